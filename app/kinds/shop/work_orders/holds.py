"""What running work and the frozen zone fix: an operation's machine, and its turn there."""

from dataclasses import dataclass, field
from typing import TYPE_CHECKING

from app.kinds.shop.work_orders.work import OpenOperation

if TYPE_CHECKING:
    from app.kinds.shop.work_orders.problem import WorkOrdersProblem

Place = tuple[str, str | None]
"""A work center and a machine."""
RUNNING_TURN = 0
FREE_TURN = 2**30


@dataclass
class Holds:
    places: dict[OpenOperation, list[Place]] = field(default_factory=dict)
    """The only places at which these operations may be done."""
    turns: dict[OpenOperation, int] = field(default_factory=dict)
    """On a machine, no operation starts before one with a lower turn. Those not listed have `FREE_TURN`.

    Running work has `RUNNING_TURN`, and shares no load with other work. Frozen work has turns from 1.
    """
    given_way: list[OpenOperation] = field(default_factory=list)
    """The operations that lost their turn, because keeping it could have held up work that they wait for."""


def _allowed(operation: OpenOperation, center: str | None, machine: str | None) -> list[Place]:
    """The places of its routing that match. None matches anything."""
    places: dict[Place, None] = {}
    for way in operation.ways:
        if center in (None, way.center.id):
            machines = way.machines if machine is None else filter(way.allows, [machine])
            places |= {(way.center.id, one): None for one in machines}
    return list(places)


def stated_holds(problem: "WorkOrdersProblem") -> Holds:
    """As the reports and the freeze have them, before any turn gives way."""
    holds = Holds()
    freeze = None if problem.freeze_until is None else problem.timeline.moment(problem.freeze_until)
    frozen: dict[OpenOperation, int] = {}
    for operation in problem.work.operations:
        planned, report = operation.planned, operation.progress
        is_frozen = planned and freeze is not None and planned.start < freeze
        if planned and is_frozen and (places := _allowed(operation, planned.work_center, planned.machine)):
            holds.places[operation] = places
            if planned.machine is not None:
                frozen[operation] = planned.start
        if report and report.running:
            frozen.pop(operation, None)
            holds.turns[operation] = RUNNING_TURN
            if report.work_center is not None or report.machine is not None:
                _hold_where_it_runs(holds, operation, _allowed(operation, report.work_center, report.machine))
    turn_at = {start: turn for turn, start in enumerate(sorted(set(frozen.values())), 1)}
    holds.turns |= {operation: turn_at[start] for operation, start in frozen.items()}
    return holds


def _hold_where_it_runs(holds: Holds, operation: OpenOperation, reported: list[Place]) -> None:
    """The shop's report wins over the freeze, which only settles what the report leaves open."""
    also_frozen = [place for place in holds.places.get(operation, ()) if place in reported]
    if reported:
        holds.places[operation] = also_frozen or reported
