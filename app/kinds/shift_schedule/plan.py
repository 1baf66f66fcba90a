"""The shift-schedule plan."""

from typing import NotRequired

from pydantic import with_config
from typing_extensions import TypedDict

from app.kinds.values import CLOSED, Count, Id, Number


@with_config(CLOSED)
class LotStart(TypedDict):
    order: Id
    """The order."""
    lot: Count
    """Its lot, counted from 1; the remainder is last."""
    stage: Id
    """The stage."""
    machine: Id
    """The machine that the lot has to itself."""
    start: Number
    """When the lot starts, in time units."""
    start_at: NotRequired[str]
    """The timestamp of `start`, with a calendar."""
    end_at: NotRequired[str]
    """The timestamp of `end`."""


class LotOperation(LotStart):
    end: Number
    """When the lot ends, in time units."""
    quantity: Count
    """Units in the lot."""
    operators: Number
    """Operators that it takes here."""


class DraftLotOperation(LotStart):
    end: NotRequired[Number]
    """When the lot ends, in time units; by default, as it must."""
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
