"""The tables that every plan of an order book has."""

from typing import NotRequired

from pydantic import with_config
from typing_extensions import TypedDict

from app.schema.horizon import Dated, DraftDated
from app.schema.values import CLOSED, Id, Number, Units


class OrderPart(Dated):
    order: Id
    """The order."""
    product: Id
    """Its product."""
    quantity: int
    """Units made in the period."""


class DraftOrderPart(DraftDated):
    order: Id
    """The order."""
    product: NotRequired[Id]
    """Ignored."""
    quantity: NotRequired[Units]
    """Units made in the period; all by default."""


class StageLoad(Dated):
    stage: Id
    """The stage."""
    load: Number
    """Time units of work."""
    capacity: Number
    """Time units that all its machines and slots offer."""
    machines: int
    """The fewest machines that hold the load, those with the most slots first."""


class Shortfall(Dated):
    """With all of an order's shortfalls made up, the stages have time for it beside the other orders."""

    order: Id
    """An order that is late or left out."""
    stage: Id
    """A stage that lacks time for it in the period."""
    time: Number
    """Time units that the stage lacks."""
    available_time: Number
    """The stage's `available_time` in the period that would do."""


@with_config(CLOSED)
class BookPlan(TypedDict):
    schedule: list[OrderPart]
    """What is made when, by period."""
    loads: list[StageLoad]
    """A row for each stage and period."""
    shortfalls: list[Shortfall]
    """What each late or unmade order lacks."""
    beyond_horizon: list[Id]
    """The orders that are set aside as due after the horizon."""


@with_config(CLOSED)
class BookDraft(TypedDict):
    schedule: list[DraftOrderPart]
    """What is made when."""
    loads: NotRequired[list[StageLoad]]
    """Ignored."""
    shortfalls: NotRequired[list[Shortfall]]
    """Ignored."""
    beyond_horizon: NotRequired[list[Id]]
    """Ignored."""


class CriticalLoad(Dated):
    stage: Id
    """The stage."""
    load_index: Number | None
    """The worst ratio of work to time in a window that ends here; null where there is work but no time."""


@with_config(CLOSED)
class BookAnalysis(TypedDict):
    load_index: list[CriticalLoad]
    """Sawik's critical load index, by stage and period. Above 1, some order due by then must be late."""
