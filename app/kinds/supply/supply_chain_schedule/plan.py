"""The supply-chain-schedule plan."""

from typing import NotRequired

from pydantic import with_config
from typing_extensions import TypedDict

from app.kinds.orders.order_book.plan import BookDraft, BookPlan
from app.schema.horizon import Dated, DraftDated
from app.schema.values import CLOSED, Count, Id, Number


@with_config(CLOSED)
class OrderSource(TypedDict):
    order: Id
    """The order."""
    supplier: Id | None
    """Who supplies all its parts; null for the producer's opening stock."""


@with_config(CLOSED)
class OfPart(TypedDict):
    supplier: Id
    """The supplier."""
    part: Id
    """The part."""
    quantity: Number
    """Units."""


@with_config(CLOSED)
class OnLines(OfPart):
    lines: NotRequired[Count]
    """Lines that are set up for the part, idle ones included; only where the supplier has start-ups."""
    startups: NotRequired[Count]
    """Those of them that start up in the period. `evaluate` works it out anew."""


class PartProduction(OnLines, Dated):
    """What a supplier makes of a part in a period."""


class DraftPartProduction(OnLines, DraftDated):
    """What a supplier makes of a part in a period."""


class PartShipment(OfPart, Dated):
    """A part's share of the shipment that a supplier dispatches in a period."""

    arrival_period: int
    """The period in which it arrives, and can be used."""
    arrival_date: NotRequired[str]
    """Its date, if the horizon has a `start`."""


class DraftPartShipment(OfPart, DraftDated):
    arrival_period: NotRequired[int]
    """Ignored."""
    arrival_date: NotRequired[str]
    """Ignored."""


class ChainStock(Dated):
    at_suppliers: Number
    """Parts at the suppliers at the period's end."""
    in_transit: Number
    """Parts on the way."""
    at_producer: Number
    """Parts at the producer."""
    finished: Number
    """Finished units that wait for their due date."""


class SupplyChainSchedulePlan(BookPlan):
    sources: list[OrderSource]
    """Under `single` sourcing, a row for each order that needs parts."""
    production: list[PartProduction]
    """What the suppliers make."""
    shipments: list[PartShipment]
    """What they ship."""
    stocks: list[ChainStock]
    """A row for each period, head start included."""


class SupplyChainScheduleDraft(BookDraft):
    sources: NotRequired[list[OrderSource]]
    """Under `single` sourcing, a row for each order that needs parts."""
    production: list[DraftPartProduction]
    """What the suppliers make."""
    shipments: list[DraftPartShipment]
    """What they ship."""
    stocks: NotRequired[list[ChainStock]]
    """Ignored."""
