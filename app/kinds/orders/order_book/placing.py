"""For explanations: where one order comes nearest to fitting, or why it never does."""

import math
from bisect import bisect_right
from collections.abc import Mapping
from itertools import accumulate

from app.kinds.orders.order_book.problem import BookProblem, Demand
from app.schema.values import figure


def unit_too_long(problem: BookProblem, demand: Demand) -> str:
    """Why an order whose unit fits no period cannot be made."""
    needed = math.fsum(demand.product.times.values())
    return (
        f"One unit of {demand.product.id} takes {figure(needed)} to pass its stages, but the longest available_time is "
        f"{figure(problem.longest_period)}, and a unit is made within one period. "
        "Plan in longer periods, such as weeks, or schedule its operations with the kind work-orders."
    )


def _shared_among(demand: Demand, room: Mapping[int, int], periods: list[int]) -> dict[int, int]:
    """Each period takes a lot, later ones are filled first, and the roomiest takes what finds no room."""
    parts = dict.fromkeys(periods, min(demand.lot, demand.quantity))
    rest = demand.quantity - sum(parts.values())
    for period in reversed(periods):
        more = max(0, min(rest, room[period] - parts[period]))
        parts[period] += more
        rest -= more
    parts[max(periods, key=room.__getitem__)] += rest
    return parts


def units_without_room(parts: Mapping[int, int], room: Mapping[int, int]) -> int:
    return sum(max(0, units - room[period]) for period, units in parts.items())


def nearest_fit(demand: Demand, room: Mapping[int, int]) -> dict[int, int]:
    """The order's units by period, so that few lack room: none, if that can be. Of equal places it takes the latest.

    `room` holds the units that fit into each period that the order may use and cannot pass over, in their order.
    """
    periods = list(room)
    if not periods:
        return {}
    lot = max(demand.lot, 1)
    most_parts = max(1, min(demand.max_periods, demand.quantity // lot))
    held = [0, *accumulate(max(units, lot) for units in room.values())]
    below_lot = [0, *accumulate(max(0, lot - units) for units in room.values())]

    def lacking(span: tuple[int, int]) -> int:
        start, stop = span
        if stop - start == 1:
            return max(0, demand.quantity - room[periods[start]])
        return below_lot[stop] - below_lot[start] + max(0, demand.quantity - held[stop] + held[start])

    spans = []
    for stop in range(len(periods), 0, -1):
        holding_all = bisect_right(held, held[stop] - demand.quantity) - 1
        start = max(0, holding_all, stop - most_parts)
        spans += [(stop - 1, stop), (min(start + 1, stop - 1), stop), (start, stop)]
    start, stop = min(spans, key=lacking)
    return _shared_among(demand, room, periods[start:stop])
