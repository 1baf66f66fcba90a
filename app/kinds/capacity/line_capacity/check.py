"""Checks lines' rates and hours in every scenario, and works out the profit."""

import statistics
from collections import defaultdict
from collections.abc import Iterator
from math import fsum
from typing import Any

from app.kinds.capacity.line_capacity.plan import LineCapacityDraft, LineCapacityPlan, LineRun
from app.kinds.capacity.line_capacity.problem import CostPiece, LineCapacityProblem, RatedLine
from app.schema.faults import Fault, pointer
from app.schema.horizon import in_period
from app.schema.result import Kpis, Note, Verdict, first_violations, note
from app.schema.rows import out_of_range, stray_row
from app.schema.values import about, figure, listing, passes, tidy

STUDENT_T = {1: 12.707, 2: 4.303, 3: 3.183, 4: 2.777}
"""For 95% confidence, by degrees of freedom, where they are too few for the series."""


def _standard_errors(samples: int) -> float:
    """How many of them a 95% confidence interval reaches to each side: Student's t, by its Cornish-Fisher series."""
    freedom = samples - 1
    return STUDENT_T.get(freedom, 1.96 + 2.3723 / freedom + 2.8226 / freedom**2 + 2.5559 / freedom**3)


def _cost(curve: list[CostPiece], rate: float) -> float:
    starts = [0, *(piece.up_to_rate for piece in curve)]
    within = (piece for piece, start in zip(curve, starts, strict=False) if start <= rate <= piece.up_to_rate)
    return min((piece.fixed + piece.per_rate * rate for piece in within), default=0) if rate else 0


class _Books:
    def __init__(self, problem: LineCapacityProblem, plan: Any) -> None:
        self.problem, self.broken = problem, list[Note]()
        self.lines = {(line.plant, line.product): line for line in problem.lines}
        self.prices = {product.id: product.price for product in problem.products}
        self.tops = {key: 0 if line.build_cost else line.top_rate for key, line in self.lines.items()}
        building = []
        for index, row in enumerate(plan["builds"]):
            line = self.lines.get(key := (row["plant"], row["product"]))
            if not line or not line.build_cost or self.tops[key]:
                cause = "repeats another" if line and line.build_cost else "names no line with a build_cost"
                self.broken.append(stray_row(cause, "builds", index))
            elif not 0 <= row["rate"] <= line.top_build:
                message = f"{line.plant} can be built for {line.product} at up to {figure(line.top_build)} an hour."
                self.broken.append(note("rate", message, pointer("plan", "builds", index)))
            else:
                self.tops[key] = row["rate"]
                building.append(_cost(line.build_cost, row["rate"]))
        self.money = [[-fsum(building)] for _ in problem.cases]
        self.hours: dict[tuple[int, int, str, str], float] = defaultdict(float)
        self.made: dict[tuple[int, int, str], float] = defaultdict(float)
        seen = set()
        for index, row in enumerate(plan["runs"]):
            key, when = (row["plant"], row["product"]), (row["scenario"], row["period"])
            if flaw := "repeats another" if (key, when) in seen else self._flaw(row):
                self.broken.append(stray_row(flaw, "runs", index))
            else:
                seen.add((key, when))
                self._book(index, row, self.lines[key])
        self.sales = list(self._sales())

    def _flaw(self, row: LineRun) -> str | None:
        if (row["plant"], row["product"]) not in self.lines:
            return "names no line"
        if not 1 <= row["scenario"] <= len(self.problem.cases):
            return "names no scenario"
        if min(row["rate"], row["normal_hours"], row["overtime_hours"]) < 0:
            return "has a negative rate or negative hours"
        return out_of_range(row, self.problem.horizon.periods)

    def _book(self, index: int, row: LineRun, line: RatedLine) -> None:
        case, period, rate = row["scenario"], row["period"], row["rate"]
        if rate > (top := min(self.tops[line.plant, line.product], line.top_rate)):
            message = f"{line.plant} makes {line.product} at {figure(rate)} an hour, but its top rate is {figure(top)}."
            self.broken.append(note("rate", message, pointer("plan", "runs", index)))
        late_labor = line.labor_cost if line.overtime_labor_cost is None else line.overtime_labor_cost
        margin = in_period(self.prices[line.product], period) - in_period(line.unit_cost, period)
        for name, hours, labor in (
            ("normal_hours", row["normal_hours"], line.labor_cost),
            ("overtime_hours", row["overtime_hours"], late_labor),
        ):
            self.hours[case, period, line.plant, name] += hours
            self.made[case, period, line.product] += rate * hours
            self.money[case - 1].append(rate * hours * (margin - in_period(labor, period)))
        self.money[case - 1].append(-_cost(line.setup_cost, rate))

    def _sales(self) -> Iterator[tuple[int, int, str, float, float]]:
        """Scenario, period, product, demand and shortage; books the penalties."""
        for case, scenario in enumerate(self.problem.cases, 1):
            for product, demands in zip(self.problem.products, scenario.demand, strict=True):
                for period, demand in enumerate(demands, 1):
                    short = demand - self.made.get((case, period, product.id), 0)
                    self.money[case - 1].append(
                        -short * product.shortage_penalty * self.problem.penalty_discount ** (period - 1)
                    )
                    yield case, period, product.id, demand, short

    @property
    def profit(self) -> float:
        return tidy(
            fsum(case.probability * fsum(each) for case, each in zip(self.problem.cases, self.money, strict=True))
        )

    def violations(self) -> Iterator[Note]:
        yield from self.broken
        plants = {plant.id: (index, plant) for index, plant in enumerate(self.problem.plants)}
        for (case, period, name, field), hours in self.hours.items():
            if passes(hours, most := in_period(getattr(plants[name][1], field), period)):
                message = (
                    f"In period {period} of scenario {case}, {name} runs {figure(hours)} of its {figure(most)} {field}."
                )
                yield note("capacity", message, pointer("problem", "plants", plants[name][0], field))
        for case, period, name, demand, short in self.sales:
            if passes(demand - short, demand):
                yield note(
                    "demand",
                    f"In period {period} of scenario {case}, {figure(-short)} of {name} find no demand.",
                    "/plan/runs",
                )


def check(problem: LineCapacityProblem, plan: LineCapacityPlan) -> Verdict:
    books = _Books(problem, plan)
    return Verdict(
        first_violations(books.violations()), {"profit": books.profit}, sampled=("profit",) * problem.is_sampled
    )


def complete(problem: LineCapacityProblem, draft: LineCapacityDraft) -> tuple[Any, list[Fault]]:
    faults = list[Fault]()
    runs = [
        {"scenario": 1, **row, "overtime_hours": row.get("overtime_hours", 0)}
        for row in problem.horizon.with_periods(draft["runs"], "runs", faults)
    ]
    for row in runs:
        row["quantity"] = tidy(round(min(1e30, abs(row["rate"] * (row["normal_hours"] + row["overtime_hours"]))), 6))
    plan: dict[str, Any] = {"builds": draft.get("builds", []), "runs": runs, "uncertainty": None}
    books = _Books(problem, plan)
    plan["sales"] = [
        {
            "scenario": case,
            **problem.horizon.dated(period),
            "product": name,
            "demand": demand,
            "shortage": tidy(round(max(0, short), 6)),
        }
        for case, period, name, demand, short in books.sales
    ]
    if len(problem.cases) > 1:
        profits, given = [tidy(fsum(each)) for each in books.money], draft.get("uncertainty")
        margin = _standard_errors(len(profits)) * statistics.stdev(profits) / len(profits) ** 0.5 * problem.is_sampled
        naive = given["mean_demand_profit"] if given else None
        plan["uncertainty"] = {
            "profits": profits,
            "profit_low": tidy(books.profit - margin),
            "profit_high": tidy(books.profit + margin),
            "mean_demand_profit": naive,
            "value_of_stochastic_solution": None if naive is None else tidy(round(books.profit - naive, 4)),
        }
    return plan, faults


def explain(problem: LineCapacityProblem, plan: LineCapacityPlan, _: Kpis) -> Iterator[Note]:
    if (spread := plan["uncertainty"]) and problem.is_sampled:
        message = (
            f"The profit is scored on a sample of {problem.samples:,} scenarios. "
            f"With 95% confidence it lies from {about(spread['profit_low'])} to {about(spread['profit_high'])}."
        )
        yield note("sampled", message, "/plan/uncertainty")
    if spread and plan["builds"] and (gain := spread["value_of_stochastic_solution"]) is not None:
        more = f"{about(gain)} more than" if gain >= 0.005 else "no more than"
        message = f"This plan earns {more} the best plan found with lines built for the mean demand."
        yield note("value_of_stochastic_solution", message, "/plan/uncertainty")
    chances, short = [case.probability for case in problem.cases], defaultdict[str, float](float)
    for row in plan["sales"]:
        short[row["product"]] += chances[row["scenario"] - 1] * row["shortage"]
    if lacking := [f"{figure(round(units, 1))} of {name}" for name, units in short.items() if units > 0.05]:
        yield note(
            "unmet_demand",
            f"Demand left unmet{', on average' if spread else ''}: {listing(lacking)}.",
            "/plan/sales",
        )
    for index, plant in enumerate(problem.plants):
        if hours := sum(
            chances[row["scenario"] - 1] * row["overtime_hours"] for row in plan["runs"] if row["plant"] == plant.id
        ):
            yield note(
                "overtime",
                f"{plant.id} works {figure(round(hours, 1))} hours of overtime.",
                pointer("problem", "plants", index),
            )
