"""The plan of a supply portfolio. Rows have a `period` only in the dynamic kind."""

from typing import Literal, NotRequired

from pydantic import with_config
from typing_extensions import TypedDict

from app.schema.horizon import Period
from app.schema.values import CLOSED, Amount, Id, Number


@with_config(CLOSED)
class OfDelivery(TypedDict):
    supplier: Id
    """The supplier."""
    period: NotRequired[int]
    """The period that the delivery is planned for."""
    date: NotRequired[str]
    """Its date, if the horizon has a `start`."""


class Allocation(OfDelivery):
    order: Id
    """The order."""
    quantity: Number
    """Parts."""


@with_config(CLOSED)
class DraftAllocation(TypedDict):
    order: Id
    """The order."""
    supplier: Id
    """The supplier."""
    period: NotRequired[Period]
    """The period or date that the delivery is planned for."""
    date: NotRequired[str]
    """Ignored."""
    quantity: NotRequired[Amount]
    """Parts; all by default."""


class Purchase(OfDelivery):
    quantity: Number
    """Parts ordered."""
    share: Number
    """Its share, 0 to 1, of all parts."""
    value: Number
    """Money at list prices."""
    discount: Number
    """The rate of the tier that it reaches."""
    loss_probability: Number
    """The chance that it never comes."""
    loss_cost: Number
    """Money that its loss costs, over what it costs on time."""


@with_config(CLOSED)
class CostChance(TypedDict):
    cost: Number
    """Money per part."""
    probability: Number
    """Its chance."""


@with_config(CLOSED)
class TailCase(TypedDict):
    lost: list[Id]
    """The suppliers that lose a delivery."""
    share: Number
    """The share, 0 to 1, of the tail that such cases make up."""
    cost: Number
    """Their mean cost per part in it."""


@with_config(CLOSED)
class Scoring(TypedDict):
    method: Literal["exact", "sample"]
    """How `cvar`, `var` and the distribution are found. `expected_cost` is always exact."""
    scenarios: int
    """How many were listed or drawn, besides a global disruption."""
    cvar_low: Number
    """Money per part: the lower end of the 95% confidence interval of `cvar`."""
    cvar_high: Number
    """Money per part: the upper end of that interval."""


@with_config(CLOSED)
class PortfolioPlan(TypedDict):
    allocations: list[Allocation]
    """Who supplies how much of each order."""
    purchases: list[Purchase]
    """A row for each delivery that is ordered."""
    distribution: list[CostChance]
    """The cost per part, lowest first. Past 2,000 values, near ones are merged at their mean."""
    tail: list[TailCase]
    """The failures that make up most of the tail beyond `var`."""
    scoring: Scoring
    """Whether the risk is exact."""
    bad_patterns: list[int]
    """The delivery patterns, counted from 1, in which a rate passes its limit."""


@with_config(CLOSED)
class PortfolioDraft(TypedDict):
    allocations: list[DraftAllocation]
    """Who supplies how much of each order."""
    purchases: NotRequired[list[Purchase]]
    """Ignored, like the rest."""
    distribution: NotRequired[list[CostChance]]
    """Ignored."""
    tail: NotRequired[list[TailCase]]
    """Ignored."""
    scoring: NotRequired[Scoring]
    """Ignored."""
    bad_patterns: NotRequired[list[int]]
    """Ignored."""
