"""The line-capacity plan."""

from typing import NotRequired

from pydantic import with_config
from typing_extensions import TypedDict

from app.schema.horizon import Dated, DraftDated
from app.schema.values import CLOSED, Count, Id, Number


@with_config(CLOSED)
class LineRate(TypedDict):
    plant: Id
    """The line's plant."""
    product: Id
    """Its product."""
    rate: Number
    """Units an hour."""


class Running(LineRate):
    scenario: NotRequired[Count]
    """The scenario, counted from 1; the first by default."""
    normal_hours: Number
    """Hours that it runs in normal time."""
    overtime_hours: NotRequired[Number]
    """Hours that it runs in overtime."""
    quantity: NotRequired[Number]
    """Units made. `evaluate` works it out anew."""


class LineRun(Running, Dated):
    """A line in a period."""


class DraftLineRun(Running, DraftDated):
    """A line in a period."""


class ProductSales(Dated):
    scenario: int
    """The scenario, counted from 1."""
    product: Id
    """The product."""
    demand: Number
    """Units wanted."""
    shortage: Number
    """Units that are not made."""


@with_config(CLOSED)
class Uncertainty(TypedDict):
    profits: list[Number]
    """Money in each scenario."""
    profit_low: Number
    """Money: the lower end of the 95% confidence interval of a sampled `profit`; otherwise the profit."""
    profit_high: Number
    """Money: the upper end of that interval."""
    mean_demand_profit: Number | None
    """The expected profit found with lines built for the mean demand; null if time ran out first."""
    value_of_stochastic_solution: Number | None
    """Money that this plan earns more than one built for the mean demand."""


@with_config(CLOSED)
class LineCapacityPlan(TypedDict):
    builds: list[LineRate]
    """The top rate of each line that has a `build_cost`."""
    runs: list[LineRun]
    """Each line that runs, by scenario and period."""
    sales: list[ProductSales]
    """A row for each scenario, period and product."""
    uncertainty: Uncertainty | None
    """Null with only one scenario."""


@with_config(CLOSED)
class LineCapacityDraft(TypedDict):
    builds: NotRequired[list[LineRate]]
    """The top rate of each line that has a `build_cost`; 0 by default."""
    runs: list[DraftLineRun]
    """Each line that runs, by scenario and period."""
    sales: NotRequired[list[ProductSales]]
    """Ignored."""
    uncertainty: NotRequired[Uncertainty | None]
    """Only its `mean_demand_profit` is kept."""
