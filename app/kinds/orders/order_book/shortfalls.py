"""Finds how much more time would let a late or unmade order fit, with every other order left where it is."""

import math
from collections.abc import Iterator

from app.kinds.orders.order_book.check import Parts, Reading
from app.kinds.orders.order_book.placing import nearest_fit
from app.kinds.orders.order_book.plan import Shortfall
from app.kinds.orders.order_book.problem import BookProblem, Demand
from app.schema.values import exceeds, tidy

MOST_ORDERS = 500


def missed(reading: Reading) -> list[Demand]:
    return [one for one in reading.problem.demands if not (parts := reading.parts[one.id]) or max(parts) > one.due]


def wanted_periods(reading: Reading, demand: Demand) -> range:
    """Where it would be on time; or, if it is unmade and cannot be on time, where it may be made at all."""
    if demand.pins or reading.problem.fits_no_period(demand.product):
        return range(0)
    limit = reading.problem.limits.get("max_earliness")
    first = demand.release if limit is None else max(demand.release, math.ceil(demand.due - limit))
    last = demand.due
    if last < first and not reading.parts[demand.id]:
        last = reading.last_period if demand.deadline is None else demand.deadline
    return range(first, min(last, reading.last_period) + 1)


def best_place(reading: Reading, demand: Demand) -> Parts:
    """The parts, in the wanted periods, that leave the fewest of its units without time.

    It passes over closed periods, and asks for time in one only if there is no other.
    """
    problem, product, own = reading.problem, demand.product, reading.parts[demand.id]
    wanted = wanted_periods(reading, demand)
    room = {}
    for period in wanted:
        if not problem.is_closed(product, period):
            free = {
                stage: problem.capacity[stage][period] - reading.loads[stage][period] + time * own.get(period, 0)
                for stage, time in product.work.items()
            }
            room[period] = product.units_in(free)
    if wanted and not room:
        return {wanted[-1]: demand.quantity}
    return nearest_fit(demand, room)


def _rows(problem: BookProblem, reading: Reading, demand: Demand) -> Iterator[Shortfall]:
    for period, units in best_place(reading, demand).items():
        for stage in problem.stages:
            time, capacity = demand.product.times.get(stage.id, 0), problem.capacity[stage.id][period]
            load = reading.loads[stage.id][period] + time * (units - reading.parts[demand.id].get(period, 0))
            if time and exceeds(load, capacity):
                yield {
                    "order": demand.id,
                    "stage": stage.id,
                    **problem.horizon.dated(period),
                    "time": tidy(load - capacity),
                    "available_time": tidy(math.ceil(tidy(load / stage.all_slots * 100)) / 100),
                }


def shortfalls(reading: Reading) -> Iterator[Shortfall]:
    for demand in missed(reading)[:MOST_ORDERS]:
        yield from _rows(reading.problem, reading, demand)
