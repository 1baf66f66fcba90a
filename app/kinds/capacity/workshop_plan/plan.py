"""The workshop plan."""

from typing import NotRequired

from pydantic import with_config
from typing_extensions import TypedDict

from app.schema.horizon import Dated, DraftDated
from app.schema.values import CLOSED, Count, Id, Number


@with_config(CLOSED)
class OfStep(TypedDict):
    part: Id
    """The part."""
    step: Count
    """The step of its route, counted from 1."""
    quantity: Number
    """Parts."""
    cell: NotRequired[Id]
    """The step's cell. `evaluate` ignores it."""


class StepUnits(OfStep, Dated):
    """Parts at a step in a period."""


class DraftStepUnits(OfStep, DraftDated):
    """Parts at a step in a period."""


class OfShare(OfStep):
    operation: Count
    """The step's operation, counted from 1."""
    work_center: Id
    """The work center that does it for this many parts."""


class OperationShare(OfShare, Dated):
    """A work center's share of an operation in a period."""


class DraftOperationShare(OfShare, DraftDated):
    """A work center's share of an operation in a period."""


class BlankRelease(Dated):
    part: Id
    """A part that is pulled."""
    quantity: Number
    """Blanks that it needs."""
    rounded: int
    """In whole blanks, with the rounding carried forward."""


class CenterLoad(Dated):
    cell: Id
    """The cell."""
    work_center: Id
    """Its work center."""
    load: Number
    """Time units of work."""
    capacity: Number
    """Time units that it has."""
    overtime: Number
    """Time units above that."""
    idle: Number
    """Time units below it."""
    shadow_price: Number | None
    """Money that a time unit more of available time would save; null unless a linear program was solved."""


@with_config(CLOSED)
class WorkshopPlan(TypedDict):
    production: list[StepUnits]
    """What each step makes."""
    shares: list[OperationShare]
    """Under an `optimal` split, the shares of operations with several work centers."""
    releases: list[BlankRelease]
    """The blanks to release for pulled parts."""
    stocks: list[StepUnits]
    """What waits in front of each step at a period's end."""
    loads: list[CenterLoad]
    """A row for each work center and period."""


@with_config(CLOSED)
class WorkshopDraft(TypedDict):
    production: list[DraftStepUnits]
    """What each step makes."""
    shares: NotRequired[list[DraftOperationShare]]
    """An operation with no share in a period is split evenly."""
    releases: NotRequired[list[BlankRelease]]
    """Ignored: blanks are pulled when they are needed."""
    stocks: NotRequired[list[StepUnits]]
    """Ignored."""
    loads: NotRequired[list[CenterLoad]]
    """Only the shadow prices are kept."""
