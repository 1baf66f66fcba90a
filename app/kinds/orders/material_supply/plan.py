"""The material-supply plan."""

from typing import NotRequired

from pydantic import with_config
from typing_extensions import TypedDict

from app.schema.horizon import Dated, DraftDated
from app.schema.values import CLOSED, Count, Id, Number


@with_config(CLOSED)
class OfItem(TypedDict):
    material: Id
    """The material."""
    product: NotRequired[Id]
    """The product that it is for, if it is dedicated."""


class MaterialDelivery(OfItem, Dated):
    quantity: Count
    """Units."""
    order_period: int
    """When to order: `lead_time` earlier, even if that is past."""
    order_date: NotRequired[str]
    """Its date, if the horizon has a `start`."""


class DraftMaterialDelivery(OfItem, DraftDated):
    quantity: Count
    """Units."""
    order_period: NotRequired[int]
    """Ignored."""
    order_date: NotRequired[str]
    """Ignored."""


class MaterialAccount(OfItem):
    stock: list[Number]
    """Units at each period's end."""
    order_cost: Number
    """Money for its deliveries as such."""
    delivery_cost: Number
    """Money for the units delivered."""
    holding_cost: Number
    """Money for its stock."""


class StorageUse(Dated):
    storage: Number
    """The room that all stock takes at the period's end."""


@with_config(CLOSED)
class MaterialSupplyPlan(TypedDict):
    deliveries: list[MaterialDelivery]
    """What arrives when, besides the receipts."""
    materials: list[MaterialAccount]
    """Stock and costs of each material."""
    storage: list[StorageUse]
    """A row for each period."""


@with_config(CLOSED)
class MaterialSupplyDraft(TypedDict):
    deliveries: list[DraftMaterialDelivery]
    """What arrives when, besides the receipts."""
    materials: NotRequired[list[MaterialAccount]]
    """Ignored."""
    storage: NotRequired[list[StorageUse]]
    """Ignored."""
