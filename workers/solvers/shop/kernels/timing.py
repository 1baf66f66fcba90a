"""Times operations: each starts as early as its order, its machine, its crews, its tools and the stock allow.

A plan is a *sequence* of operations, each with its way. They are placed one after another. Each goes behind all that
its machine has so far, and into the first gap that the operations before it leave in the crews, tools and stock.
The members of a load stand together in the sequence and are placed as one; any other operation is a load of one.
"""

import math

from workers.helpers import helper, hot_helper
from workers.kernels import SmallInts, inner
from workers.solvers.shop.kernels.hours import after_work, before_work, first_fit, locate
from workers.solvers.shop.kernels.levels import (
    add_usage,
    add_work,
    clash_end,
    clear,
    work_clash_end,
    work_clash_start,
)
from workers.solvers.shop.kernels.records import (
    IN_RUN,
    IN_SETUP,
    NEVER,
    NONE,
    PASSED_ON,
    RUNNING_TURN,
    THROUGHOUT,
    Floor,
    Record,
    Shop,
    Table,
)

FLOAT_NOISE = 1e-13
FAMILIES = 2**31


@helper
def changeover_key(previous: int, following: int) -> int:
    """`NONE` stands for a side that is left open."""
    return (previous + 1) * FAMILIES + following + 1


@helper
def _changeover(changeovers: Table, machine: Record, previous: int, following: int) -> int:
    key = changeover_key(previous, following)
    first, end = int(machine.first_changeover), int(machine.end_changeover)
    row = changeovers[locate(changeovers, first, end, (first + end) // 2, key)]
    return int(row.time) if row.at == key else NONE


@helper
def _listed_setup(changeovers: Table, machine: Record, previous: int, family: int, own: int) -> int:
    both = _changeover(changeovers, machine, previous, family) if previous != NONE else NONE
    if previous == family:
        return max(both, 0)
    if both != NONE:
        return both
    one_side = _changeover(changeovers, machine, NONE, family)
    if previous != NONE:
        one_side = max(one_side, _changeover(changeovers, machine, previous, NONE))
    if one_side != NONE:
        return one_side
    neither = _changeover(changeovers, machine, NONE, NONE)
    return own if neither == NONE else neither


@hot_helper
def setup_time(shop: Shop, way: Record, previous: int) -> int:
    """The length of a way's setup on a machine that is set up for the family `previous`."""
    if way.setup == NONE or way.machine == NONE:
        return int(max(way.setup, 0))
    machine, family = shop.machine[way.machine], shop.operation[way.operation].family
    if machine.first_changeover < machine.end_changeover:
        return _listed_setup(shop.changeover, machine, int(previous), int(family), way.setup)
    return 0 if previous == family else int(way.setup)


@helper
def last_batch(transfer_quantity: float, unit_ticks: float, run: int) -> int:
    """The work that a run must still have left when the operation that it overlaps has passed on all units."""
    ticks = unit_ticks * transfer_quantity
    if ticks > run:
        return run
    return int(math.ceil(ticks - min(0.1, ticks * FLOAT_NOISE)))  # noqa: RUF046


@hot_helper
def travel_time(shop: Shop, origin: Record, destination: Record) -> int:
    if origin.site == NONE or destination.site == NONE:
        return 0
    return int(shop.travel[origin.site, destination.site])


@helper
def start_to_keep_up(shop: Shop, earlier: Record, its_end: int, way: Record) -> int:
    """The first start at which a way that overlaps `earlier` does not run out of units."""
    work_left = last_batch(earlier.transfer_quantity, way.unit_ticks, way.run)
    if work_left == 0:
        return 0
    end = after_work(shop, way.run_hours, its_end + earlier.wait, work_left)
    return NEVER if end >= NEVER else before_work(shop, way.run_hours, end, way.run)


@hot_helper
def units_arrive(shop: Shop, earlier: Record, its_timing: Record, way: Record) -> int:
    """The first start that one earlier operation allows."""
    its_way = shop.way[its_timing.way]
    if its_way.first_batch == NONE or way.unit_ticks == 0:
        return int(its_timing.end + earlier.wait + travel_time(shop, its_way, way))
    start = start_to_keep_up(shop, earlier, its_timing.end, way)
    if its_way.first_batch == PASSED_ON:
        return start
    return int(max(start, after_work(shop, its_way.run_hours, its_timing.start, its_way.first_batch) + earlier.wait))


@hot_helper
def ready_time(shop: Shop, timing: Table, way: Record) -> tuple[int, int]:
    """When a way could start if it needed nothing from the shop, and the earlier operation that decides this."""
    operation = shop.operation[way.operation]
    ready, cause = max(operation.release, way.pinned_start), NONE
    for earlier in shop.earlier[operation.first_earlier : operation.end_earlier]:
        arrival = units_arrive(shop, shop.operation[earlier], timing[earlier], way)
        if arrival >= ready:
            ready, cause = arrival, earlier
    return ready, cause


@helper
def stock_time(shop: Shop, floor: Floor, members: SmallInts, ready: int, until: int) -> int:
    """The first moment from `ready` on from which the members' materials are free until `until`."""
    for member in members:
        for flow in shop.flow[shop.operation[member].first_flow : shop.operation[member].end_flow]:
            floor.wanted[flow.level] += max(flow.amount, 0)
    for member in members:
        for flow in shop.flow[shop.operation[member].first_flow : shop.operation[member].end_flow]:
            if floor.wanted[flow.level] > 0:
                clash = clash_end(shop, floor, flow.level, floor.wanted[flow.level], ready, until)
                ready = max(ready, min(clash, until))
                floor.wanted[flow.level] = 0
    return ready


@hot_helper
def _first_slot(
    shop: Shop, floor: Floor, way: Record, phase: int, start: int, work: int, unbroken: int
) -> tuple[int, int]:
    """The first start and end of a setup or a run that its hours and its crews allow. The end may be `NEVER`."""
    hours = way.setup_hours if phase == IN_SETUP else way.run_hours
    while work > 0 and start < NEVER:
        start = first_fit(shop, hours, start, unbroken)
        end = after_work(shop, hours, start, work)
        clash = NONE
        for use in shop.use[way.first_use : way.end_use]:
            if use.phase == phase and end < NEVER:
                clash = max(clash, work_clash_end(shop, floor, use, hours, start, end))
        if clash == NONE:
            return start, end
        start = clash
    return start, start


@hot_helper
def crew_clash_start(shop: Shop, floor: Floor, way: Record, phase: int, start: int, end: int) -> int:
    """When the first shortage of people in a setup or a run begins, or `NEVER`."""
    hours = way.setup_hours if phase == IN_SETUP else way.run_hours
    clash = NEVER
    for use in shop.use[way.first_use : way.end_use]:
        if use.phase == phase:
            clash = min(clash, work_clash_start(shop, floor, use, hours, start, end))
    return clash


@hot_helper
def last_setup(shop: Shop, floor: Floor, way: Record, setup: int, not_before: int, ends_by: int) -> tuple[int, int]:
    """The last start and end of a setup between two moments. The start is `NONE` if it does not fit there."""
    while setup > 0:
        start = before_work(shop, way.setup_hours, ends_by, setup)
        if start < not_before:
            return NONE, NONE
        end = after_work(shop, way.setup_hours, start, setup)
        ends_by = crew_clash_start(shop, floor, way, IN_SETUP, start, end)
        if ends_by == NEVER:
            return start, end
    return ends_by, ends_by


@hot_helper
def _tool_clash_end(shop: Shop, floor: Floor, way: Record, since: int, until: int) -> int:
    clash = NONE
    for use in shop.use[way.first_use : way.end_use]:
        if use.phase == THROUGHOUT:
            clash = max(clash, clash_end(shop, floor, use.level, use.amount, since, until))
    return clash


@hot_helper
def _place(shop: Shop, floor: Floor, way: Record, found: Record, free: int, run: int, unbroken: int) -> bool:
    """Moves `found.start` to the first moment at which the run fits, with a setup after `free` and with its tools."""
    start = found.start
    while True:
        start, end = _first_slot(shop, floor, way, IN_RUN, start, run, unbroken)
        if end >= NEVER:
            return False
        setup_start, setup_end = last_setup(shop, floor, way, found.setup, free, start)
        if setup_start == NONE:
            since = max(free, before_work(shop, way.setup_hours, start, found.setup))
            start = _first_slot(shop, floor, way, IN_SETUP, since, found.setup, 1)[1]
            continue
        tool_is_free = _tool_clash_end(shop, floor, way, setup_start, end)
        if tool_is_free == NONE:
            found.setup_start, found.setup_end = setup_start, setup_end
            found.start, found.end = start, end
            return True
        free = tool_is_free
        start = max(start, free)


@hot_helper
def load_run(shop: Shop, timing: Table, members: SmallInts) -> tuple[int, int]:
    """The length of a load's run, and how much of it must be free of pauses."""
    run, is_pausable = 0, True
    for member in members:
        run = max(run, shop.way[timing[member].way].run)
        is_pausable &= shop.way[timing[member].way].is_pausable
    return run, 1 if is_pausable else run


@hot_helper
def share_times(timing: Table, members: SmallInts) -> None:
    """Gives all members of a load the times of its first."""
    leader = timing[members[0]]
    for member in members[1:]:
        its = timing[member]
        its.setup = 0
        its.setup_start, its.setup_end = leader.setup_start, leader.setup_end
        its.start, its.end = leader.start, leader.end
        its.cause = leader.cause
        its.joins = True


@helper
def fit(shop: Shop, floor: Floor, timing: Table, members: SmallInts, stock_until: int) -> bool:
    """Writes the earliest times of a load into `timing`, and books nothing. Returns whether there are any.

    Its materials must be free from its start until `stock_until`.
    """
    found = timing[members[0]]
    way = shop.way[found.way]
    free, family, turn, cause = 0, NONE, 0, NONE
    if way.machine != NONE:
        state = floor.machine[way.machine]
        free, family, turn, cause = state.free, state.family, state.turn, state.last
    setup, takes_part_in_flows = 0, False
    for member in members:
        operation = shop.operation[member]
        if operation.turn < turn:
            return False
        setup = max(setup, setup_time(shop, shop.way[timing[member].way], family))
        takes_part_in_flows |= operation.first_flow < operation.end_flow
    ready, decisive = free, free + setup
    for member in members:
        arrival, earlier = ready_time(shop, timing, shop.way[timing[member].way])
        ready = max(ready, arrival)
        if arrival >= decisive:
            decisive, cause = arrival, earlier
    found.ready = stock_time(shop, floor, members, ready, stock_until) if takes_part_in_flows else ready
    found.start = found.ready
    found.waits_for_stock = found.start > decisive
    found.cause = NONE if found.waits_for_stock else cause
    found.setup = setup
    found.joins = False
    run, unbroken = load_run(shop, timing, members)
    is_no_load = len(members) > 1 and run == 0 and setup == 0
    if is_no_load or not _place(shop, floor, way, found, free, run, unbroken):
        return False
    share_times(timing, members)
    return True


@helper
def book_uses(shop: Shop, floor: Floor, found: Record, sign: int) -> None:
    """Books an operation's crews and tools; or, with a sign of -1, takes that back."""
    way = shop.way[found.way]
    for use in shop.use[way.first_use : way.end_use]:
        amount = sign * use.amount
        if use.phase == THROUGHOUT:
            add_usage(shop, floor, use.level, amount, found.setup_start, found.end)
        elif use.phase == IN_SETUP:
            add_work(shop, floor, use.level, amount, way.setup_hours, found.setup_start, found.setup_end)
        else:
            add_work(shop, floor, use.level, amount, way.run_hours, found.start, found.end)


@hot_helper
def book_flows(shop: Shop, floor: Floor, operation: Record, found: Record, sign: int) -> None:
    for flow in shop.flow[operation.first_flow : operation.end_flow]:
        add_usage(shop, floor, flow.level, sign * flow.amount, found.start if flow.amount > 0 else found.end, NEVER)


@hot_helper
def occupy(shop: Shop, floor: Floor, operation: int, found: Record) -> None:
    """Makes an operation the last on its machine."""
    machine = shop.way[found.way].machine
    if machine != NONE:
        state = floor.machine[machine]
        state.free = found.end
        state.family = shop.operation[operation].family
        state.turn = max(state.turn, shop.operation[operation].turn)
        state.last = operation


@hot_helper
def settle(shop: Shop, floor: Floor, operation: int, found: Record) -> None:
    """Books all that a timed operation needs."""
    occupy(shop, floor, operation, found)
    book_uses(shop, floor, found, 1)
    book_flows(shop, floor, shop.operation[operation], found, 1)


@helper
def settle_all(shop: Shop, floor: Floor, timing: Table, operations: SmallInts) -> None:
    for operation in operations:
        settle(shop, floor, operation, timing[operation])


@helper
def may_join(shop: Shop, members: SmallInts, room: int, machine: int, way: Record) -> bool:
    """Whether a way may be added to a load on a machine. `room` is what the members take."""
    operation, leader = shop.operation[way.operation], shop.operation[members[0]]
    if way.machine != machine or machine == NONE or shop.machine[machine].room == 0:
        return False
    if operation.family != leader.family or room + operation.room > shop.machine[machine].room:
        return False
    if (operation.turn == RUNNING_TURN) != (leader.turn == RUNNING_TURN):
        return False
    for member in members:
        for earlier in shop.earlier[operation.first_earlier : operation.end_earlier]:
            if earlier == member:
                return False
    return True


@hot_helper
def load_end(shop: Shop, timing: Table, sequence: SmallInts, position: int) -> int:
    """Where the load that begins at this position ends. An operation that cannot join it begins the next."""
    end = position + 1
    if end < len(sequence) and timing[sequence[end]].joins:
        machine = shop.way[timing[sequence[position]].way].machine
        room = shop.operation[sequence[position]].room
        while end < len(sequence) and timing[sequence[end]].joins:
            if not may_join(shop, sequence[position:end], room, machine, shop.way[timing[sequence[end]].way]):
                break
            room += shop.operation[sequence[end]].room
            end += 1
    return end


@inner
def time_sequence(shop: Shop, floor: Floor, timing: Table, sequence: SmallInts) -> int:
    """Times a whole sequence. Returns the first operation that fits nowhere, or `NONE`."""
    clear(shop, floor)
    position = 0
    while position < len(sequence):
        members = sequence[position : load_end(shop, timing, sequence, position)]
        if not fit(shop, floor, timing, members, NEVER):
            return int(members[0])
        settle_all(shop, floor, timing, members)
        position += len(members)
    return NONE
