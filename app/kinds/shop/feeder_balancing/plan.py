"""The feeder-balancing plan."""

from pydantic import with_config
from typing_extensions import TypedDict

from app.kinds.shop.flow_shop.plan import FlowShopDraft, FlowShopPlan
from app.schema.values import CLOSED, Id


@with_config(CLOSED)
class Feeder(TypedDict):
    component: Id
    """The component."""
    stage: Id
    """The placement stage on whose machines its feeder is."""


class FeederBalancingPlan(FlowShopPlan):
    feeders: list[Feeder]
    """One row per component."""


class FeederBalancingDraft(FlowShopDraft):
    feeders: list[Feeder]
    """One row per component."""
