"""A routing as it is meant: each operation with its ways of being done, and with the operations before it."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

from app.kinds.shop.work_orders.orders import OperationAlternative, RoutingOperation
from app.kinds.shop.work_orders.plant import WorkCenter


@dataclass(frozen=True, slots=True, eq=False)
class Way:
    """An operation as it is listed, or one of its alternatives with all that it inherits."""

    alternative: int | None
    """The position from 1, or None for the operation itself."""
    center: WorkCenter
    machine: str | None
    setup_time: float
    fixed_time: float
    unit_time: float
    setup_crews: Mapping[str, float]
    crews: Mapping[str, float]
    tools: Mapping[str, int]

    @property
    def machines(self) -> Iterable[str | None]:
        """The machines that can do it. At an unlimited work center, that is None alone."""
        return self.center.settings if self.machine is None else (self.machine,)

    def allows(self, machine: str | None) -> bool:
        return machine in self.center.settings and self.machine in (None, machine)

    @property
    def takes_no_time(self) -> bool:
        return not (self.setup_time or self.fixed_time or self.unit_time)


@dataclass(frozen=True, slots=True, eq=False)
class RoutingStep:
    operation: RoutingOperation
    ways: tuple[Way, ...]
    follows: tuple[int, ...]
    """The positions of the steps directly before it."""


def place_of(operation: RoutingOperation, alternative: OperationAlternative) -> tuple[str, str | None]:
    """An alternative's work center and machine."""
    if alternative.work_center is not None:
        return alternative.work_center, alternative.machine
    return operation.work_center, alternative.machine or operation.machine


def _ways(operation: RoutingOperation, centers: Mapping[str, WorkCenter]) -> tuple[Way, ...]:
    own = Way(
        alternative=None,
        center=centers[operation.work_center],
        machine=operation.machine,
        setup_time=operation.setup_time,
        fixed_time=operation.fixed_time,
        unit_time=operation.unit_time,
        setup_crews=operation.setup_crews,
        crews=operation.crews,
        tools=operation.tools,
    )
    ways = [own]
    for position, other in enumerate(operation.alternatives, 1):
        center, machine = place_of(operation, other)
        ways.append(
            Way(
                alternative=position,
                center=centers[center],
                machine=machine,
                setup_time=own.setup_time if other.setup_time is None else other.setup_time,
                fixed_time=own.fixed_time if other.fixed_time is None else other.fixed_time,
                unit_time=own.unit_time if other.unit_time is None else other.unit_time,
                setup_crews=own.setup_crews if other.setup_crews is None else other.setup_crews,
                crews=own.crews if other.crews is None else other.crews,
                tools=own.tools if other.tools is None else other.tools,
            )
        )
    return tuple(ways)


def links_of(operations: Sequence[RoutingOperation]) -> list[tuple[int, ...]]:
    """For each operation, the positions of those directly before it."""
    if all(operation.after is None for operation in operations):
        return [(position - 1,) if position else () for position in range(len(operations))]
    positions = {operation.id: position for position, operation in enumerate(operations)}
    return [tuple(dict.fromkeys(positions[name] for name in operation.after or ())) for operation in operations]


def read_routing(operations: Sequence[RoutingOperation], centers: Mapping[str, WorkCenter]) -> list[RoutingStep]:
    links = links_of(operations)
    return [
        RoutingStep(operation, _ways(operation, centers), follows)
        for operation, follows in zip(operations, links, strict=True)
    ]
