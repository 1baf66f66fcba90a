"""Moves each operation of a timed plan as early or as late as all the others allow. Machines keep their order."""

from workers.helpers import helper
from workers.kernels import Ints, SmallInts, inner
from workers.solvers.shop.kernels.hours import after_work, before_work, last_fit
from workers.solvers.shop.kernels.levels import add_usage, clash_start, clear
from workers.solvers.shop.kernels.records import (
    IN_RUN,
    NEVER,
    NONE,
    PASSED_ON,
    THROUGHOUT,
    Flags,
    Floor,
    Record,
    Shop,
    Table,
)
from workers.solvers.shop.kernels.timing import (
    book_uses,
    crew_clash_start,
    fit,
    last_batch,
    last_setup,
    load_run,
    occupy,
    settle_all,
    share_times,
    travel_time,
)


@helper
def _book_uses(shop: Shop, floor: Floor, found: Record, sign: int) -> None:
    book_uses(shop, floor, found, sign)


@helper
def _shift_flows(shop: Shop, floor: Floor, members: SmallInts, old: Record, new: Record) -> None:
    """Moves what a load takes and adds from its old times to its new ones."""
    for member in members:
        for flow in shop.flow[shop.operation[member].first_flow : shop.operation[member].end_flow]:
            before, after = (old.start, new.start) if flow.amount > 0 else (old.end, new.end)
            amount = flow.amount if after < before else -flow.amount
            add_usage(shop, floor, flow.level, amount, min(before, after), max(before, after))


@helper
def _has_moved(old: Record, new: Record) -> bool:
    return bool(old.start != new.start or old.setup_start != new.setup_start)


@helper
def _advance(shop: Shop, floor: Floor, timing: Table, members: SmallInts, spare: Table) -> bool:
    """Moves one load to its earliest times. Returns whether they are new."""
    found = timing[members[0]]
    spare[0] = found
    old = spare[0]
    _book_uses(shop, floor, found, -1)
    if not fit(shop, floor, timing, members, old.start) or found.start > old.start:
        timing[members[0]] = old
        share_times(timing, members)
    _book_uses(shop, floor, found, 1)
    _shift_flows(shop, floor, members, old, found)
    return _has_moved(old, found)


@inner
def advance_all(shop: Shop, floor: Floor, timing: Table, sequence: SmallInts, is_held: Flags, spare: Table) -> bool:
    """One pass towards time 0, with each setup as close to its run as it can be. Returns whether anything moved.

    The operations that `is_held` marks stay. `spare` is room for one timing.
    """
    clear(shop, floor)
    settle_all(shop, floor, timing, sequence)
    for machine in range(len(shop.machine)):
        state = floor.machine[machine]
        state.free, state.family = shop.machine[machine].free, shop.machine[machine].family
        state.turn, state.last = 0, NONE
    has_moved, position = False, 0
    while position < len(sequence):
        end = position + 1
        while end < len(sequence) and timing[sequence[end]].joins:
            end += 1
        if not is_held[sequence[position]]:
            has_moved |= _advance(shop, floor, timing, sequence[position:end], spare)
        for member in sequence[position:end]:
            occupy(shop, floor, member, timing[member])
        position = end
    return has_moved


@helper
def _limits_by_links(shop: Shop, timing: Table, member: int) -> tuple[int, int]:
    """The last start and the last end that the operations after this one allow."""
    operation, way = shop.operation[member], shop.way[timing[member].way]
    last_start = last_end = NEVER - 1
    for later in shop.later[operation.first_later : operation.end_later]:
        if timing[later].way == NONE:
            continue
        its_timing, its_way = timing[later], shop.way[timing[later].way]
        needed = its_timing.start - operation.wait
        if way.first_batch == NONE or its_way.unit_ticks == 0:
            last_end = min(last_end, needed - travel_time(shop, way, its_way))
            continue
        if way.first_batch != PASSED_ON:
            last_start = min(last_start, before_work(shop, way.run_hours, needed, way.first_batch))
        work_left = last_batch(operation.transfer_quantity, its_way.unit_ticks, its_way.run)
        if work_left > 0:
            last_end = min(last_end, before_work(shop, its_way.run_hours, its_timing.end, work_left) - operation.wait)
    return last_start, last_end


@helper
def _limit_by_stock(shop: Shop, floor: Floor, members: SmallInts, end: int) -> int:
    """The last moment at which a load that now ends at `end` can add its materials."""
    last_end = NEVER
    for member in members:
        for flow in shop.flow[shop.operation[member].first_flow : shop.operation[member].end_flow]:
            floor.wanted[flow.level] += max(-flow.amount, 0)
    for member in members:
        for flow in shop.flow[shop.operation[member].first_flow : shop.operation[member].end_flow]:
            if floor.wanted[flow.level] > 0:
                last_end = min(last_end, clash_start(shop, floor, flow.level, floor.wanted[flow.level], end, NEVER))
                floor.wanted[flow.level] = 0
    return max(last_end, end)


@helper
def _tool_clash_start(shop: Shop, floor: Floor, way: Record, since: int, until: int) -> int:
    clash = NEVER
    for use in shop.use[way.first_use : way.end_use]:
        if use.phase == THROUGHOUT:
            clash = min(clash, clash_start(shop, floor, use.level, use.amount, since, until))
    return clash


@helper
def _place_late(shop: Shop, floor: Floor, timing: Table, members: SmallInts, last_start: int, last_end: int) -> None:
    """Gives a load whose crews and tools are not booked its last times within two limits, if they are later."""
    found = timing[members[0]]
    way = shop.way[found.way]
    run, unbroken = load_run(shop, timing, members)
    while True:
        start = min(last_start, before_work(shop, way.run_hours, last_end, run))
        if run > 0:
            start = last_fit(shop, way.run_hours, start, unbroken)
        if start < found.start:
            return
        end = after_work(shop, way.run_hours, start, run)
        setup_start, setup_end = last_setup(shop, floor, way, found.setup, found.setup_start, start)
        crew_clash = crew_clash_start(shop, floor, way, IN_RUN, start, end)
        last_end = min(crew_clash, _tool_clash_start(shop, floor, way, setup_start, end))
        if last_end == NEVER:
            found.setup_start, found.setup_end = setup_start, setup_end
            found.start, found.end = start, end
            share_times(timing, members)
            return


@helper
def _postpone(shop: Shop, floor: Floor, timing: Table, members: SmallInts, last_end: int, spare: Table) -> bool:
    """Moves one load to its last times. Returns whether they are new."""
    found = timing[members[0]]
    last_start = NEVER - 1
    for member in members:
        by_links = _limits_by_links(shop, timing, member)
        last_start, last_end = min(last_start, by_links[0]), min(last_end, by_links[1])
    last_end = min(last_end, _limit_by_stock(shop, floor, members, found.end))
    spare[0] = found
    _book_uses(shop, floor, found, -1)
    _place_late(shop, floor, timing, members, last_start, last_end)
    _book_uses(shop, floor, found, 1)
    _shift_flows(shop, floor, members, spare[0], found)
    return _has_moved(spare[0], found)


@helper
def _end_orders(shop: Shop, timing: Table, sequence: SmallInts) -> None:
    """Sets the operation that stands for each order's end to the moment at which the order really ends."""
    for index in sequence:
        operation, found = shop.operation[index], timing[index]
        if operation.is_order_end:
            end = operation.release
            for earlier in shop.earlier[operation.first_earlier : operation.end_earlier]:
                end = max(end, timing[earlier].end + shop.operation[earlier].wait)
            found.setup_start = found.setup_end = found.start = found.end = end


@inner
def postpone_all(
    shop: Shop, floor: Floor, timing: Table, sequence: SmallInts, deadlines: Ints, is_held: Flags, spare: Table
) -> bool:
    """One pass towards the orders' deadlines. The operations that `is_held` marks stay. Returns whether anything moved.

    While it runs, a machine's `free` is the moment at which its next operation needs it.
    """
    clear(shop, floor)
    settle_all(shop, floor, timing, sequence)
    for machine in range(len(shop.machine)):
        floor.machine[machine].free = NEVER
    has_moved, end = False, len(sequence)
    while end > 0:
        position = end - 1
        while timing[sequence[position]].joins:
            position -= 1
        operation, found = shop.operation[sequence[position]], timing[sequence[position]]
        machine = shop.way[found.way].machine
        last_end = deadlines[operation.order]
        if machine != NONE:
            last_end = min(last_end, floor.machine[machine].free)
        if not is_held[sequence[position]]:
            is_later = _postpone(shop, floor, timing, sequence[position:end], last_end, spare)
            has_moved |= is_later and not operation.is_order_end
        if machine != NONE:
            floor.machine[machine].free = found.setup_start
        end = position
    _end_orders(shop, timing, sequence)
    return has_moved
