"""Floors for a shift's measures, and the stages that keep it from fitting its length."""

from collections.abc import Iterator
from fractions import Fraction

from app.kinds.faults import pointer
from app.kinds.result import Note, note
from app.kinds.values import counted, figure
from workers.solvers.shift_schedule.shift import Shift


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


def obstacles(shift: Shift) -> Iterator[Note]:
    problem = shift.problem
    if problem.length is None:
        return
    length, most = figure(problem.length), shift.grid.down(problem.length)
    too_long: dict[str, int] = {}
    for lot, route in zip(problem.lots, shift.routes, strict=True):
        if (time := sum(visit.quickest for visit in route)) > most:
            too_long.setdefault(lot.order, time)
    for index, order in enumerate(problem.orders):
        if order.id in too_long:
            message = (
                f"A lot of {order.id} takes {figure(shift.grid.real(too_long[order.id]))} on its way even if it never "
                f"waits, but the length is {length}: it needs smaller lots."
            )
            yield note("impossible_order", message, pointer("problem", "orders", index), "/problem/length")
    for index, stage in enumerate(problem.stages if not too_long else ()):
        if (floor := stage_floor(shift, index)) > most:
            more = next((count for count in range(1, 20) if stage_floor(shift, index, count) <= most), 20)
            message = (
                f"{stage.id} needs at least {counted(more, 'more machine')}: on its {len(stage.slots)} the lots cannot "
                f"end before {figure(shift.grid.real(floor))}, but the length is {length}."
            )
            yield note("overload", message, pointer("problem", "stages", index), "/problem/length")
