"""The network-capacity plan."""

from typing import NotRequired

from pydantic import with_config
from typing_extensions import TypedDict

from app.kinds.values import CLOSED, Count, Id, Number


@with_config(CLOSED)
class CenterMachines(TypedDict):
    work_center: Id
    """The work center."""
    machines: Count
    """How many it gets."""
    utilization: NotRequired[Number]
    """The expected share of their time that is worked; where `cycle_time` is asked, at the products' own demand."""
    cycle_time: NotRequired[Number | None]
    """Time units of waiting and work there; null unless `cycle_time` is asked for."""


@with_config(CLOSED)
class ProductVolume(TypedDict):
    scenario: NotRequired[Count]
    """Counted from 1, the default. Beside listed or drawn ones, 0 is the products' own demand."""
    product: Id
    """The product."""
    made: Number
    """Units made."""
    bought: NotRequired[Number]
    """Units bought finished."""


@with_config(CLOSED)
class WorkShare(TypedDict):
    scenario: NotRequired[Count]
    """The number of its scenario, as in `volumes`."""
    product: Id
    """The product."""
    operation: Count
    """Its operation, counted from 1."""
    work_center: Id
    """A work center that does it."""
    quantity: Number
    """For this many units."""


@with_config(CLOSED)
class EnterpriseReport(TypedDict):
    enterprise: Id
    """The enterprise."""
    investment: Number
    """Money for its machines."""
    throughput_efficiency: Number | None
    """The expected share of demand that is made, of the products that it can work on."""
    utilization_efficiency: Number | None
    """The mean utilization of its work centers that have machines."""
    cycle_time_efficiency: Number | None
    """Its process time over its cycle time; null unless `cycle_time` is asked for."""


@with_config(CLOSED)
class NetworkCapacityPlan(TypedDict):
    machines: list[CenterMachines]
    """A row for each work center."""
    volumes: list[ProductVolume]
    """What is made and bought, by scenario."""
    shares: list[WorkShare]
    """Who does the operations that have several work centers."""
    enterprises: list[EnterpriseReport]
    """Each enterprise's investment and its efficiencies, from 0 to 1."""


@with_config(CLOSED)
class NetworkCapacityDraft(TypedDict):
    machines: list[CenterMachines]
    """One that is left out gets none."""
    volumes: NotRequired[list[ProductVolume]]
    """By default, all demand is made."""
    shares: NotRequired[list[WorkShare]]
    """Who does the operations that have several work centers."""
    enterprises: NotRequired[list[EnterpriseReport]]
    """Ignored."""
