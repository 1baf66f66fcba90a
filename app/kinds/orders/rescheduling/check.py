"""Checks a new schedule as a master schedule, and lists how it differs from the baseline."""

from collections.abc import Iterator

from app.kinds.orders.master_schedule import check as master
from app.kinds.orders.order_book.check import Reading
from app.kinds.orders.order_book.explain import Reasons, bottleneck, late_or_unscheduled
from app.kinds.orders.order_book.plan import OrderPart
from app.kinds.orders.order_book.tables import rows_of
from app.kinds.orders.rescheduling.plan import Move, ReschedulingDraft, ReschedulingPlan
from app.kinds.orders.rescheduling.problem import ReschedulingProblem
from app.schema.faults import Fault
from app.schema.result import Kpis, Note, Verdict, note
from app.schema.values import counted, listing


def check(problem: ReschedulingProblem, plan: ReschedulingPlan) -> Verdict:
    reading = Reading(problem, plan["schedule"])
    verdict = master.verdict_on(reading)
    moved = sum(one.home is not None and reading.parts[one.id] != one.home for one in problem.demands)
    verdict.kpis |= {"moved_orders": moved, "periods": reading.last_period}
    verdict.is_provisional = reading.last_period > problem.fewest_periods
    return verdict


def _moves(problem: ReschedulingProblem, reading: Reading) -> Iterator[Move]:
    unchanged = {demand.id for demand in problem.demands if demand.home is not None}
    lost_days = {(part.order, part.period): part.lost_day for part in problem.running_parts if part.lost_day}
    for order in {**problem.running_plan, **reading.parts}:
        old = {at: units for at, units in problem.running_plan.get(order, {}).items() if at >= problem.first_period}
        new = reading.parts.get(order, {})
        if not new and old and min(old) > problem.most_periods and order in problem.done:
            continue
        if old != new or any((order, at) in lost_days for at in old):
            move: Move = {"order": order, "cause": "changed", "old_periods": sorted(old), "new_periods": sorted(new)}
            if order in unchanged:
                move["cause"] = "moved"
            elif order not in problem.done:
                move["cause"] = "cancelled"
            elif order not in problem.running_plan:
                move["cause"] = "new"
            if problem.horizon.start:
                move["old_dates"] = [
                    lost_days.get((order, at)) or problem.horizon.date_of(at) or "" for at in sorted(old)
                ]
                move["new_dates"] = [problem.horizon.date_of(at) or "" for at in sorted(new)]
            yield move


def complete(problem: ReschedulingProblem, draft: ReschedulingDraft) -> tuple[ReschedulingPlan, list[Fault]]:
    rows, faults = rows_of(problem, draft)
    listed = {(row["order"], row["period"]) for row in rows}
    done: list[OrderPart] = [
        {"order": order.id, "product": order.product, **problem.horizon.dated(period), "quantity": units}
        for order in problem.orders
        for period, units in problem.done[order.id].items()
        if (order.id, period) not in listed
    ]
    reading = Reading(problem, rows)
    # Added rows come last where there are violations, whose pointers count the rows as they were sent.
    rows = [*rows, *done] if any(reading.violations()) else [*sorted(done, key=lambda row: row["period"]), *rows]
    return {**master.master_tables(reading, rows), "moves": list(_moves(problem, reading))}, faults


def _span(periods: list[int]) -> str:
    return "-".join(map(str, dict.fromkeys(periods[:1] + periods[-1:]))) or "none"


def _change(old: list[int], new: list[int]) -> str:
    return f"period {_span(old)} to {_span(new)}" if old != new else f"split differently over periods {_span(old)}"


def explain(problem: ReschedulingProblem, plan: ReschedulingPlan, kpis: Kpis) -> Iterator[Note]:
    if (grown := kpis["periods"] - problem.horizon.periods) > 0:
        cause = "reach every due date" if kpis["periods"] == problem.fewest_periods else "hold all the work"
        yield note("longer_horizon", f"The horizon grows by {counted(grown, 'period')} to {cause}.", "/problem/horizon")
    moved = [
        f"{move['order']} ({_change(move['old_periods'], move['new_periods'])})"
        for move in plan["moves"]
        if move["cause"] == "moved"
    ]
    yield note("moves", f"Unchanged orders that move: {listing(moved) or 'none'}.", "/plan/moves")

    def unsettles(period: int) -> bool:
        """More time where started orders were interrupted may hold them again, and the last period's time repeats."""
        if period == problem.horizon.periods:
            return any(at >= period for at in problem.overloaded)
        return period in problem.overloaded or period > problem.horizon.periods

    reading = Reading(problem, plan["schedule"])
    yield from bottleneck(reading)
    yield from Reasons(reading, plan, unsettles).notes(late_or_unscheduled)
