"""Follows a workshop plan along each route, and prices its stock, overtime and idle time."""

from collections.abc import Iterator
from itertools import accumulate, chain, pairwise
from math import floor, fsum
from typing import Any

from app.kinds.capacity.workshop_plan.plan import WorkshopDraft, WorkshopPlan
from app.kinds.capacity.workshop_plan.problem import RoutedPart, WorkshopPlanProblem
from app.schema.faults import Fault, pointer
from app.schema.horizon import in_period
from app.schema.result import Kpis, Note, Verdict, first_violations, note
from app.schema.rows import out_of_range, stray_row
from app.schema.values import about, figure, passes, tidy


class _Floor:
    """Lists start at period 1."""

    def __init__(self, problem: WorkshopPlanProblem, plan: Any) -> None:
        self.problem, self.broken, periods = problem, list[Note](), problem.horizon.periods
        self.made = {
            (part.id, turn): [0.0] * periods for part in problem.parts for turn in range(1, len(part.route) + 1)
        }
        for index, row in enumerate(plan["production"]):
            key = row["part"], row["step"]
            if flaw := out_of_range(row, periods) if key in self.made else "names no step of a part":
                self.broken.append(stray_row(flaw, "production", index))
            else:
                self.made[key][row["period"] - 1] += row["quantity"]
        self.shares: dict[tuple[str, int, int, int], list[tuple[str, float]]] = {}
        for row in plan["shares"]:
            self.shares.setdefault((row["part"], row["step"], row["operation"], row["period"]), []).append(
                (row["work_center"], row["quantity"])
            )
        self.loads = {(cell.id, one.id): [0.0] * periods for cell in problem.cells for one in cell.work_centers}
        self.stocks = dict[tuple[str, int], list[float]]()
        self.pulled = dict[str, list[float]]()
        self.holding = list[float]()
        for index, part in enumerate(problem.parts):
            self._follow(index, part)
            self._load(part)
        if self.shares:
            flaw = "names no operation that is worked" if problem.split == "optimal" else "needs an `optimal` split"
            self._break("stray_row", f"A row of shares {flaw}.", "plan", "shares")

    def _break(self, code: str, message: str, *path: str | int) -> None:
        self.broken.append(note(code, message, pointer(*path)))

    def _follow(self, index: int, part: RoutedPart) -> None:
        if part.blanks is None:
            needed = [
                max(0, total - part.route[0].initial_stock) for total in accumulate(self.made[part.id, 1], initial=0.0)
            ]
            self.pulled[part.id] = [later - sooner for sooner, later in pairwise(needed)]
        came = self.pulled[part.id] if part.blanks is None else self.problem.horizon.each(part.blanks)
        for turn, step in enumerate(part.route, 1):
            made = self.made[part.id, turn]
            levels = list(accumulate((a - b for a, b in zip(came, made, strict=True)), initial=step.initial_stock))
            self.stocks[part.id, turn], came = levels[1:], made
            self.holding.append(step.holding_cost * fsum(levels))
            if passes(0, lowest := min(levels), sum(made)):
                message = f"Step {turn} of {part.id} is {figure(-lowest)} short by period {levels.index(lowest)}."
                self._break("shortage", message, "problem", "parts", index, "route", turn - 1)
            if self.problem.whole_units and any(units % 1 for units in made):
                self._break(
                    "whole_units", f"Step {turn} of {part.id} makes a fraction of a part.", "problem", "whole_units"
                )
        if passes(total := fsum(came), part.demand) or passes(part.demand, total):
            self._break(
                "demand",
                f"{figure(total)} of {part.id} are finished, not {figure(part.demand)}.",
                "problem",
                "parts",
                index,
            )

    def _load(self, part: RoutedPart) -> None:
        for turn, step in enumerate(part.route, 1):
            for number, operation in enumerate(step.operations, 1):
                for period, units in enumerate(self.made[part.id, turn], 1):
                    shares = (
                        self.shares.pop((part.id, turn, number, period), None)
                        if self.problem.split == "optimal"
                        else None
                    )
                    if shares and (
                        passes(abs(fsum(each for _, each in shares) - units), 0, units)
                        or any(name not in operation.work_centers or each < 0 for name, each in shares)
                    ):
                        message = f"Operation {number} of {part.id}, step {turn}, is shared wrongly in period {period}."
                        self._break("share", message, "plan", "shares")
                    elif units:
                        for name, each in shares or (
                            (name, units / len(operation.work_centers)) for name in operation.work_centers
                        ):
                            self.loads[step.cell, name][period - 1] += each * operation.time

    def centers(self) -> Iterator[tuple[Any, Any, int, float, float]]:
        """Cell, work center, period, load, and the load less the available time."""
        for cell in self.problem.cells:
            for center in cell.work_centers:
                times = zip(
                    self.loads[cell.id, center.id], self.problem.horizon.each(center.available_time), strict=True
                )
                yield from ((cell, center, period, load, load - time) for period, (load, time) in enumerate(times, 1))


def check(problem: WorkshopPlanProblem, plan: WorkshopPlan) -> Verdict:
    shop = _Floor(problem, plan)
    off_time = (max(over * center.overtime_cost, -over * center.idle_cost) for _, center, _, _, over in shop.centers())
    return Verdict(first_violations(shop.broken), {"total_cost": max(0, tidy(fsum(chain(shop.holding, off_time))))})


def complete(problem: WorkshopPlanProblem, draft: WorkshopDraft) -> tuple[Any, list[Fault]]:
    horizon, faults = problem.horizon, list[Fault]()
    cells = {(part.id, turn): step.cell for part in problem.parts for turn, step in enumerate(part.route, 1)}
    plan: dict[str, Any] = {
        "production": horizon.with_periods(draft["production"], "production", faults),
        "shares": horizon.with_periods(draft.get("shares", []), "shares", faults),
    }
    for row in chain(*plan.values()):
        row["cell"] = cells.get((row["part"], row["step"]), row["part"])
    shop = _Floor(problem, plan)
    plan["releases"] = []
    for name, each in shop.pulled.items():
        whole = [floor(total + 0.5) for total in accumulate(each, initial=0.0)]
        plan["releases"] += (
            {
                "part": name,
                **horizon.dated(period),
                "quantity": tidy(round(units, 6)),
                "rounded": whole[period] - whole[period - 1],
            }
            for period, units in enumerate(each, 1)
        )
    plan["stocks"] = [
        {
            "part": name,
            "step": turn,
            "cell": cells[name, turn],
            **horizon.dated(period),
            "quantity": tidy(round(units, 6)),
        }
        for (name, turn), levels in shop.stocks.items()
        for period, units in enumerate(levels, 1)
        if units > 1e-6
    ]
    prices = {(row["cell"], row["work_center"], row["period"]): row["shadow_price"] for row in draft.get("loads", ())}
    plan["loads"] = [
        {
            "cell": cell.id,
            "work_center": center.id,
            **horizon.dated(period),
            **{
                name: tidy(round(max(0, time), 6))
                for name, time in (("load", load), ("overtime", over), ("idle", -over))
            },
            "capacity": in_period(center.available_time, period),
            "shadow_price": prices.get((cell.id, center.id, period)),
        }
        for cell, center, period, load, over in shop.centers()
    ]
    return plan, faults


def explain(problem: WorkshopPlanProblem, plan: WorkshopPlan, kpis: Kpis) -> Iterator[Note]:
    rows = plan["loads"]
    overtime, idle = (about(sum(row[name] for row in rows)) for name in ("overtime", "idle"))
    yield note(
        "overtime", f"The work centers have {overtime} of overtime and {idle} of idle time in all.", "/plan/loads"
    )
