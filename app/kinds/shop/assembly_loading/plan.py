"""The assembly-loading plan."""

from typing import NotRequired

from pydantic import with_config
from typing_extensions import TypedDict

from app.kinds.shop.units import DraftRow, TimedRow
from app.schema.values import CLOSED, Id, Number


@with_config(CLOSED)
class Tool(TypedDict):
    station: Id
    """The station."""
    task: Id
    """A task that its machines are tooled for."""


@with_config(CLOSED)
class StepFields(TypedDict):
    task: Id
    """The step's task."""
    station: Id
    """The station that does it."""
    arrive: NotRequired[Number]
    """When the unit reaches the station, in time units. Only on a stay's first row, and only with finite buffers."""
    depart: NotRequired[Number]
    """When it sets off from the station, in time units. Only on a stay's last row, and only with finite buffers."""
    input_place: NotRequired[Id]
    """The place held from `arrive` to `start`: `own-2` is the machine's second, `shared-1` the station's first."""
    output_place: NotRequired[Id]
    """The place held from `leave` to `depart`."""


class AssemblyOperation(TimedRow, StepFields):
    """One step of one unit. It holds its machine from `start` to `leave`."""


@with_config(CLOSED)
class AssemblyLoadingPlan(TypedDict):
    tooling: list[Tool]
    """Which station is tooled for which task."""
    operations: list[AssemblyOperation]
    """A row for each step of each unit."""


class DraftAssemblyOperation(DraftRow, StepFields):
    """Where the buffer fields are left out, the unit takes the first places that are free for it."""


@with_config(CLOSED)
class AssemblyLoadingDraft(TypedDict):
    tooling: list[Tool]
    """Which station is tooled for which task."""
    operations: list[DraftAssemblyOperation]
    """A row for each step of each unit."""
