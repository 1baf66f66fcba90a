"""The network-capacity plan."""

from typing import NotRequired

from pydantic import with_config
from typing_extensions import TypedDict

from app.schema.values import CLOSED, Count, Id, Number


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
    """Counted from 1, the default; 1 stands for all drawn ones. Beside those or listed ones, 0 is the own demand."""
    product: Id
    """The product."""
    made: Number
    """Units made; for drawn scenarios, the mean."""
    bought: NotRequired[Number]
    """Units bought finished; for drawn scenarios, the mean."""
    variant: NotRequired[Count]
    """The variant, counted from 1; only for drawn scenarios of a product that has variants."""
    made_by_scenario: NotRequired[list[Number]]
    """Units made in each scenario of the draw that is scored. Left out, `made` holds in each."""
    bought_by_scenario: NotRequired[list[Number]]
    """Units bought finished in each of them. Left out, `bought` holds in each."""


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
    """For this many units; for drawn scenarios, the mean."""
    variant: NotRequired[Count]
    """The variant that the operation belongs to, counted from 1; left out for the product's own operations."""
    quantity_by_scenario: NotRequired[list[Number]]
    """Units in each scenario of the draw that is scored. Left out, `quantity` holds in each."""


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
class ProfitInterval(TypedDict):
    scenarios: Count
    """How many drawn scenarios the profit is scored on."""
    profit_low: Number
    """Money: the lower end of the 95% confidence interval of `profit`."""
    profit_high: Number
    """Money: the upper end of that interval."""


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
    uncertainty: NotRequired[ProfitInterval | None]
    """How exact a profit from `samples` is; otherwise null."""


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
    uncertainty: NotRequired[ProfitInterval | None]
    """Ignored."""
