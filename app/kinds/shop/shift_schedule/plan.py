"""The shift-schedule plan."""

from typing import NotRequired

from pydantic import with_config
from typing_extensions import TypedDict

from app.schema.values import CLOSED, Count, Id, Moment, Number


@with_config(CLOSED)
class LotRow(TypedDict):
    order: Id
    """The order."""
    lot: Count
    """Its lot, counted from 1; the remainder is last."""
    stage: Id
    """The stage."""
    machine: Id
    """The machine that the lot has to itself."""
    start_at: NotRequired[str]
    """`start` as a timestamp, if the problem has a calendar."""
    end_at: NotRequired[str]
    """`end` as a timestamp, if the problem has a calendar."""


class LotOperation(LotRow):
    start: Number
    """When the lot starts, in time units."""
    end: Number
    """When the lot ends, in time units."""
    quantity: Count
    """Units in the lot."""
    operators: Number
    """Operators that it takes here."""


class DraftLotOperation(LotRow):
    start: Moment
    """When the lot starts."""
    end: NotRequired[Moment]
    """When the lot ends; by default, as it must."""
    quantity: NotRequired[Count]
    """Ignored."""
    operators: NotRequired[Number]
    """Ignored."""


@with_config(CLOSED)
class ShiftSchedulePlan(TypedDict):
    operations: list[LotOperation]
    """A row for each stage that each lot visits."""


@with_config(CLOSED)
class ShiftScheduleDraft(TypedDict):
    operations: list[DraftLotOperation]
    """A row for each stage that each lot visits."""
