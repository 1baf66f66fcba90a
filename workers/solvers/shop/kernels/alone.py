"""What holds for each order even if it has the shop to itself: earliest times, and the work that follows."""

from typing import NamedTuple

from workers.helpers import helper
from workers.kernels import Floats, Ints, SmallInts, inner
from workers.solvers.shop.kernels.hours import after_work, first_fit
from workers.solvers.shop.kernels.levels import add_usage, clash_end, clear
from workers.solvers.shop.kernels.records import NEVER, NONE, PASSED_ON, Flags, Floor, Record, Shop, Table
from workers.solvers.shop.kernels.timing import start_to_keep_up


class Earliest(NamedTuple):
    """Lower bounds for one operation, over all its ways. All are `NEVER` if it cannot be done."""

    start: int
    passes_on: int
    """When an operation that overlaps it could start."""
    end: int


@helper
def _arrival(shop: Shop, earliest: Table, way: Record) -> int:
    operation = shop.operation[way.operation]
    ready = operation.release
    for index in shop.earlier[operation.first_earlier : operation.end_earlier]:
        earlier, its = shop.operation[index], earliest[index]
        if its.end >= NEVER:
            return NEVER
        if way.unit_ticks == 0 or earlier.transfer_quantity == 0:
            ready = max(ready, its.end + earlier.wait)
        else:
            ready = max(ready, its.passes_on, start_to_keep_up(shop, earlier, its.end, way))
    return int(ready)


@helper
def _first_start(shop: Shop, way: Record, ready: int, least_setup: int) -> int:
    free = 0 if way.machine == NONE else shop.machine[way.machine].free
    start = max(ready, way.pinned_start, after_work(shop, way.setup_hours, free, least_setup))
    if way.run == 0 or start >= NEVER:
        return int(start)
    return first_fit(shop, way.run_hours, start, 1 if way.is_pausable else way.run)


@helper
def _bound_operation(
    shop: Shop, floor: Floor, index: int, least_setups: Ints, is_usable: Flags, earliest: Table
) -> None:
    operation, in_stock = shop.operation[index], 0
    for flow in shop.flow[operation.first_flow : operation.end_flow]:
        if flow.amount > 0:
            in_stock = max(in_stock, clash_end(shop, floor, flow.level, flow.amount, 0, NEVER))
    found = earliest[index]
    found.start = found.passes_on = found.end = NEVER
    for way_index in range(operation.first_way, operation.end_way):
        way = shop.way[way_index]
        if not is_usable[way_index]:
            continue
        start = _first_start(shop, way, max(in_stock, _arrival(shop, earliest, way)), least_setups[way_index])
        end = after_work(shop, way.run_hours, start, way.run)
        if end >= NEVER or NONE < way.pinned_start < start:
            is_usable[way_index] = False
            continue
        passes_on = end if way.first_batch == NONE else after_work(shop, way.run_hours, start, max(way.first_batch, 0))
        found.start, found.end = min(found.start, start), min(found.end, end)
        found.passes_on = min(found.passes_on, 0 if way.first_batch == PASSED_ON else passes_on + operation.wait)


@inner
def bound_operations(
    shop: Shop,
    floor: Floor,
    in_order: SmallInts,
    givers: SmallInts,
    least_setups: Ints,
    is_usable: Flags,
    earliest: Table,
) -> None:
    """Tightens `earliest` once, and strikes the ways that cannot be used.

    `in_order` keeps all links. `givers` are the operations that add material, sorted by their earliest end so far.
    An operation may count on all that they add, as if nobody else took any.
    """
    clear(shop, floor)
    for index in givers:
        operation = shop.operation[index]
        if earliest[shop.order[operation.order].end_operation - 1].end < NEVER:
            for flow in shop.flow[operation.first_flow : operation.end_flow]:
                if flow.amount < 0:
                    add_usage(shop, floor, flow.level, flow.amount, earliest[index].end, NEVER)
    for index in in_order:
        _bound_operation(shop, floor, index, least_setups, is_usable, earliest)


@inner
def work_after(shop: Shop, in_order: SmallInts, lengths: Floats, counts_overlap: bool, after: Floats) -> None:
    """Writes by operation the longest way from its end to its order's end, given a length for each operation."""
    for position in range(len(in_order) - 1, -1, -1):
        index = in_order[position]
        operation, longest = shop.operation[index], 0.0
        if counts_overlap and operation.transfer_quantity > 0:
            after[index] = operation.wait
            continue
        for later in shop.later[operation.first_later : operation.end_later]:
            if not operation.is_order_end:
                longest = max(longest, lengths[later] + after[later])
        after[index] = operation.wait + longest
