"""Floors for a shift's measures, and the stages that keep it from fitting its length."""

from bisect import bisect_right
from collections.abc import Iterator
from fractions import Fraction

from app.kinds.shop.shift_schedule.problem import Lot, StaffedProduct
from app.schema.faults import pointer
from app.schema.result import Note, note
from app.schema.values import counted, figure
from workers.solvers.shop.shift_schedule.shift import Shift

MOST_MORE_MACHINES = 20


def stage_floor(shift: Shift, stage: int, more_machines: int = 0) -> int:
    """However many machines are used, each waits for a lot to reach it, and its last lot has still to go on."""
    heads, tails, work = [], [], 0
    for route in shift.routes:
        for visit in route:
            if visit.stage == stage:
                heads.append(sum(other.quickest for other in route if other.stage < stage))
                tails.append(sum(other.quickest for other in route if other.stage > stage))
                work += visit.quickest
    machines, floors = len(shift.problem.stages[stage].slots) + more_machines, []
    for used, (head, tail) in enumerate(zip(sorted(heads)[:machines], sorted(tails), strict=False), 1):
        work += head + tail
        floors.append(-(-work // used))
    return min(floors, default=0)


def floors(shift: Shift) -> dict[str, Fraction]:
    longest = [sum(visit.quickest for visit in route) for route in shift.routes]
    makespan = max([*longest, *(stage_floor(shift, stage) for stage in range(len(shift.problem.stages)))])
    operators = sum(visit.fewest for visit in shift.visits)
    return {"makespan": makespan * shift.grid.step, "operator_assignments": operators * shift.crew_grid.step}


def _way_time(shift: Shift, product: StaffedProduct, size: int) -> int:
    """What a lot of that size takes through all its stages, if it never waits."""
    stages = shift.problem.route(product)
    return sum(shift.grid.down(product.times[one.id] * -(-size // max(one.slots.values()))) for one in stages)


def _too_long(shift: Shift, lot: Lot, length: float) -> str:
    """Says that the lot cannot end in time even alone, and what size can."""
    most = shift.grid.down(length)
    largest = bisect_right(range(1, lot.size), most, key=lambda size: _way_time(shift, lot.product, size))
    time = shift.grid.real(_way_time(shift, lot.product, lot.size))
    remedy = "Not even one unit is quick enough."
    if largest:
        remedy = f"Only a lot of up to {counted(largest, 'unit')} is quick enough."
    return (
        f"A lot of {lot.order} takes {figure(time)} on its way even if it never waits, "
        f"but the length is {figure(length)}. {remedy}"
    )


def _long_lots(shift: Shift, length: float) -> Iterator[Note]:
    first_lots = {lot.order: lot for lot in shift.problem.lots if lot.number == 1}
    for index, order in enumerate(shift.problem.orders):
        lot = first_lots.get(order.id)
        if lot and _way_time(shift, lot.product, lot.size) > shift.grid.down(length):
            place = pointer("problem", "orders", index)
            yield note("impossible_order", _too_long(shift, lot, length), place, "/problem/length")


def _overloads(shift: Shift, length: float) -> Iterator[Note]:
    most = shift.grid.down(length)
    for index, stage in enumerate(shift.problem.stages):
        if (floor := stage_floor(shift, index)) > most:
            counts = range(1, MOST_MORE_MACHINES)
            more = next((count for count in counts if stage_floor(shift, index, count) <= most), MOST_MORE_MACHINES)
            slots = max(stage.slots.values())
            size = f" of {slots} slots" if slots > 1 else ""
            message = (
                f"{stage.id} needs at least {counted(more, 'more machine')}{size}: on its {len(stage.slots)} the lots "
                f"cannot end before {figure(shift.grid.real(floor))}, but the length is {figure(length)}."
            )
            yield note("overload", message, pointer("problem", "stages", index), "/problem/length")


def obstacles(shift: Shift) -> list[Note]:
    """`shift` has its times rounded down, if at all."""
    length = shift.problem.length
    if length is None:
        return []
    return list(_long_lots(shift, length)) or list(_overloads(shift, length))
