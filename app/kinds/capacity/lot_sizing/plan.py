"""The lot-sizing plan."""

from typing import NotRequired

from pydantic import with_config
from typing_extensions import TypedDict

from app.schema.horizon import Dated, DraftDated
from app.schema.values import CLOSED, Id, Number


@with_config(CLOSED)
class OfSource(TypedDict):
    item: Id
    """The item."""
    facility: Id
    """The facility."""
    quantity: Number
    """Units."""


class SourceUnits(OfSource, Dated):
    """Units of an item at a facility in a period."""


class DraftSourceUnits(OfSource, DraftDated):
    """Units of an item at a facility in a period."""


@with_config(CLOSED)
class OfWay(TypedDict):
    item: Id
    """The item."""
    origin: Id
    """The facility that it leaves."""
    destination: Id
    """The facility that it reaches."""
    quantity: Number
    """Units."""


class MovedUnits(OfWay, Dated):
    """Units that take a transfer in a period."""


class DraftMovedUnits(OfWay, DraftDated):
    """Units that take a transfer in a period."""


class FacilityLoad(Dated):
    facility: Id
    """The facility."""
    load: Number
    """Time units of work, setups included."""
    setup_time: Number
    """Time units of setups."""
    capacity: Number | None
    """Time units that it has; null if unlimited."""
    stock: Number
    """Units in stock at the period's end."""
    shipped: Number
    """Units that leave it."""


@with_config(CLOSED)
class LotCosts(TypedDict):
    production: Number
    """Money for the units made."""
    setups: Number
    """Money for setups."""
    holding: Number
    """Money for stock."""
    shipping: Number
    """Money for shipments."""
    transfers: Number
    """Money for transfers."""


@with_config(CLOSED)
class LotSizingPlan(TypedDict):
    lots: list[SourceUnits]
    """What is made."""
    shipments: list[SourceUnits]
    """From where each item goes to its `demand` and its parents' lots. Period 0 is all the time before period 1."""
    transfers: list[MovedUnits]
    """What moves between facilities."""
    stocks: list[SourceUnits]
    """What is in stock at a period's end."""
    loads: list[FacilityLoad]
    """A row for each facility and period."""
    costs: LotCosts
    """The cost by cause."""


@with_config(CLOSED)
class LotSizingDraft(TypedDict):
    lots: list[DraftSourceUnits]
    """What is made."""
    shipments: NotRequired[list[DraftSourceUnits]]
    """From where each item goes to its `demand` and its parents' lots. An item with one source needs no rows."""
    transfers: NotRequired[list[DraftMovedUnits]]
    """What moves between facilities."""
    stocks: NotRequired[list[SourceUnits]]
    """Ignored."""
    loads: NotRequired[list[FacilityLoad]]
    """Ignored."""
    costs: NotRequired[LotCosts]
    """Ignored."""
