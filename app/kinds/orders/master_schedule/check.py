"""Checks and measures a master schedule."""

from collections.abc import Iterator
from itertools import chain

from app.kinds.orders.master_schedule.plan import MasterScheduleDraft, MasterSchedulePlan, PeriodTotal
from app.kinds.orders.master_schedule.problem import MasterScheduleProblem
from app.kinds.orders.order_book.check import Reading
from app.kinds.orders.order_book.explain import Reasons, bottleneck, late_or_unscheduled
from app.kinds.orders.order_book.plan import OrderPart
from app.kinds.orders.order_book.tables import book_tables, rows_of
from app.schema.faults import Fault, pointer
from app.schema.result import Kpis, Note, Verdict, first_violations, note
from app.schema.values import exceeds, figure, tidy


def _totals(reading: Reading) -> Iterator[PeriodTotal]:
    problem, input_stock = reading.problem, reading.input_stock()
    for period in reading.periods:
        capacity = sum(each[period] for each in problem.capacity.values())
        yield {
            **problem.horizon.dated(period),
            "production": reading.production[period],
            "utilization": tidy(sum(each[period] for each in reading.loads.values()) / capacity) if capacity else None,
            "machines": sum(each[period] for each in reading.machines.values()),
            "input_stock": input_stock[period],
            "output_stock": reading.output_stock[period],
        }


def _overfull(reading: Reading, totals: list[PeriodTotal]) -> Iterator[Note]:
    for name, room in reading.problem.rooms.items():
        for row in totals:
            held = row["input_stock"] * (name != "output") + row["output_stock"] * (name != "input")
            if exceeds(held, room):
                when = reading.problem.horizon.words(row["period"])
                message = f"The {name} buffer holds {figure(held)} after {when}, but has room for {figure(room)}."
                yield note("buffer", message, pointer("problem", "buffers", name))


def _measures(reading: Reading, totals: list[PeriodTotal]) -> Kpis:
    late = [max(parts) - demand.due for demand, parts in reading.made if max(parts) > demand.due]
    working = [row for row in totals if row["utilization"] is not None]
    just_in_time = reading.input_stock(reading.max_earliness)
    return {
        "tardy_orders": len(late),
        "max_earliness": reading.max_earliness,
        "peak_production": max((row["production"] for row in totals), default=0),
        "unscheduled_orders": len(reading.parts) - len(reading.made),
        "early_orders": sum(min(parts) < demand.due for demand, parts in reading.made),
        "max_tardiness": max(late, default=0),
        "total_tardiness": sum(late),
        "peak_utilization": max((row["utilization"] or 0 for row in working), default=0),
        "peak_machines": max((row["machines"] for row in totals), default=0),
        "peak_input_stock": max((row["input_stock"] for row in totals), default=0),
        "peak_output_stock": max((row["output_stock"] for row in totals), default=0),
        "peak_stock": max((row["input_stock"] + row["output_stock"] for row in totals), default=0),
        "peak_inventory": max((just_in_time[at] + reading.output_stock[at] for at in reading.periods), default=0),
        "lowest_production": min((row["production"] for row in working), default=0),
        "lowest_utilization": min((row["utilization"] or 0 for row in working), default=0),
        "lowest_machines": min((row["machines"] for row in working), default=0),
    }


def verdict_on(reading: Reading) -> Verdict:
    totals = list(_totals(reading))
    return Verdict(
        first_violations(chain(reading.violations(), _overfull(reading, totals))), _measures(reading, totals)
    )


def check(problem: MasterScheduleProblem, plan: MasterSchedulePlan) -> Verdict:
    return verdict_on(Reading(problem, plan["schedule"]))


def master_tables(reading: Reading, rows: list[OrderPart]) -> MasterSchedulePlan:
    unscheduled = [order for order, parts in reading.parts.items() if not parts]
    return {**book_tables(reading, rows), "unscheduled": unscheduled, "totals": list(_totals(reading))}


def complete(problem: MasterScheduleProblem, draft: MasterScheduleDraft) -> tuple[MasterSchedulePlan, list[Fault]]:
    rows, faults = rows_of(problem, draft)
    return master_tables(Reading(problem, rows), rows), faults


def explain(problem: MasterScheduleProblem, plan: MasterSchedulePlan, _: Kpis) -> Iterator[Note]:
    reading = Reading(problem, plan["schedule"])
    yield from bottleneck(reading)
    yield from Reasons(reading, plan).notes(late_or_unscheduled)
