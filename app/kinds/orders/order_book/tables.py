"""Writes out what follows from a bare schedule, and from the orders alone."""

from collections.abc import Iterable
from itertools import accumulate

from app.kinds.orders.order_book.check import Reading
from app.kinds.orders.order_book.plan import BookAnalysis, BookDraft, BookPlan, CriticalLoad, OrderPart
from app.kinds.orders.order_book.problem import BookProblem, Demand
from app.kinds.orders.order_book.shortfalls import shortfalls
from app.schema.faults import Fault
from app.schema.values import exceeds, tidy


def rows_of(problem: BookProblem, draft: BookDraft) -> tuple[list[OrderPart], list[Fault]]:
    """The schedule with its dates as periods and its quantities filled in."""
    horizon, faults = problem.horizon, list[Fault]()
    products = {order.id: order.product for order in problem.orders}
    wanted = {order.id: order.quantity for order in problem.orders} | {one.id: one.quantity for one in problem.demands}
    rows: list[OrderPart] = []
    for index, row in enumerate(draft["schedule"]):
        if isinstance(row["period"], str):
            faults += horizon.period_faults(row["period"], "schedule", index, "period", last=problem.most_periods)
        order, quantity = row["order"], row.get("quantity", wanted.get(row["order"], 1))
        when = horizon.dated(horizon.at(row["period"]))
        rows.append({"order": order, "product": products.get(order, order), **when, "quantity": quantity})
    return rows, faults


def book_tables(reading: Reading, rows: list[OrderPart]) -> BookPlan:
    problem = reading.problem
    return {
        "schedule": rows,
        "loads": [
            {
                "stage": stage.id,
                **problem.horizon.dated(period),
                "load": tidy(reading.loads[stage.id][period]),
                "capacity": tidy(problem.capacity[stage.id][period]),
                "machines": reading.machines[stage.id][period],
            }
            for stage in problem.stages
            for period in reading.periods
        ],
        "shortfalls": list(shortfalls(reading)),
        "beyond_horizon": [demand.id for demand in problem.beyond_horizon],
    }


def _work(problem: BookProblem, demands: Iterable[Demand]) -> dict[str, dict[int, dict[int, float]]]:
    """By stage, due period and release. What cannot be on time counts as due when it is released."""
    work: dict[str, dict[int, dict[int, float]]] = {stage.id: {} for stage in problem.stages}
    for demand in demands:
        for stage, time in demand.product.times.items():
            released = work[stage].setdefault(max(demand.due, demand.release), {})
            released[demand.release] = released.get(demand.release, 0) + time * demand.quantity
    return work


def load_index(problem: BookProblem, committed: frozenset[str] = frozenset()) -> BookAnalysis:
    """(5.3). The work of `committed` orders is taken off the time instead of being added to the load."""
    first, last, rows = problem.first_period, problem.fewest_periods, list[CriticalLoad]()
    asked = _work(problem, (demand for demand in problem.demands if demand.id not in committed))
    taken = _work(problem, (demand for demand in problem.demands if demand.id in committed))
    starts = sorted({first, *(demand.release for demand in problem.demands)}, reverse=True)
    for stage in problem.stages:
        offered = list(accumulate(problem.capacity[stage.id]))
        new, old = dict.fromkeys(starts, 0.0), dict.fromkeys(starts, 0.0)
        for due in range(first, last + 1):
            for total, more in ((new, asked), (old, taken)):
                for release, work in more[stage.id].get(due, {}).items():
                    total[release] += work
            load = reserved = worst = 0.0
            for start in (start for start in starts if start <= due):
                load, reserved = load + new[start], reserved + old[start]
                time = offered[due] - offered[start - 1]
                if exceeds(time, reserved):
                    worst = max(worst, load / (time - reserved))
                elif exceeds(load + reserved, time):
                    worst = float("inf")
            index = round(worst, 6) if worst < 1e29 else None
            rows.append({"stage": stage.id, **problem.horizon.dated(due), "load_index": index})
    return {"load_index": rows}
