"""Finds how much more time would let a late or unmade order fit, with every other order left where it is."""

import math
from collections.abc import Iterator

from app.kinds.order_book.check import Parts, Reading
from app.kinds.order_book.plan import Shortfall
from app.kinds.order_book.problem import BookProblem, Demand
from app.kinds.values import exceeds, tidy

MOST_ORDERS = 500


def missed(reading: Reading) -> list[Demand]:
    return [one for one in reading.problem.demands if not (parts := reading.parts[one.id]) or max(parts) > one.due]


def wanted_periods(reading: Reading, demand: Demand) -> range:
    """Where it would be on time; or, if it is unmade and cannot be on time, where it may be made at all."""
    limit = reading.problem.limits.get("max_earliness")
    first = demand.release if limit is None else max(demand.release, math.ceil(demand.due - limit))
    last = demand.due
    if last < first and not reading.parts[demand.id]:
        last = reading.last_period if demand.deadline is None else demand.deadline
    return range(0) if demand.pins else range(first, min(last, reading.last_period) + 1)


def _spread(demand: Demand, room: dict[int, float], first: int, count: int) -> Parts:
    parts = dict.fromkeys(range(first, first + count), min(demand.lot, demand.quantity))
    rest = demand.quantity - sum(parts.values())
    for period in reversed(parts):
        more = max(0, min(rest, math.floor(room[period]) - parts[period]))
        parts[period], rest = parts[period] + more, rest - more
    parts[max(parts, key=room.__getitem__)] += rest
    return parts


def best_place(reading: Reading, demand: Demand) -> Parts:
    """The parts, in the wanted periods, that leave the fewest of its units without time."""
    capacity, own = reading.problem.capacity, reading.parts[demand.id]
    free = [(capacity[stage], reading.loads[stage], time) for stage, time in demand.product.times.items() if time]
    room = {
        period: min([demand.quantity, *((has[period] - load[period]) / time for has, load, time in free)])
        + own.get(period, 0)
        for period in wanted_periods(reading, demand)
    }
    longest = max(1, min(demand.max_periods, demand.quantity // max(demand.lot, 1), len(room), 30))
    places = (
        _spread(demand, room, first, count)
        for count in sorted({1, min(2, longest), longest})
        for first in reversed(room)
        if first + count - 1 in room
    )
    return min(places, key=lambda parts: sum(max(0, parts[at] - room[at]) for at in parts), default={})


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
