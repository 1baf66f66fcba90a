"""What every problem holds beside its own data: objectives, limits and the trade-off between them."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import Annotated, ClassVar, Literal

from pydantic import Field

from app.schema.faults import Fault, fault, pointer, unknown
from app.schema.result import Kpis, Note, note
from app.schema.values import TOLERANCE, Amount, Count, Model, Number, figure


@dataclass(frozen=True)
class Measure:
    description: str
    maximised: bool = False
    is_about_due_dates: bool = False
    """It is 0 if no order has a due date."""
    is_reported_only: bool = False
    """It can be neither an objective nor a limit."""

    @property
    def sign(self) -> int:
        return -1 if self.maximised else 1


class Weighted(Model):
    """The least weighted sum; a maximised measure enters negated."""

    mode: Literal["weighted"]
    """`weighted`, `chebyshev` or `pareto`."""
    weights: list[Amount]
    """One weight per objective."""


class Chebyshev(Model):
    """The least largest weighted distance from a reference; ties go to the least sum."""

    mode: Literal["chebyshev"]
    """`weighted`, `chebyshev` or `pareto`."""
    weights: list[Amount]
    """One weight per objective."""
    reference: list[Number] | None = None
    """One value per objective, in its unit; zeros by default."""


class Pareto(Model):
    """Non-dominated plans of two objectives."""

    mode: Literal["pareto"]
    """`weighted`, `chebyshev` or `pareto`."""
    points: Annotated[Count, Field(ge=2, le=200)] = 20
    """The most plans to return, both extremes included."""


@dataclass(frozen=True)
class SizeLimit:
    most: int
    counts: str
    """What is counted, in words."""


@dataclass(frozen=True)
class Size:
    count: int
    pointer: str


class Problem(Model):
    measures: ClassVar[Mapping[str, Measure]]
    unique: ClassVar[tuple[str, ...]]
    references: ClassVar[Mapping[str, str]]

    objectives: list[str] = Field(min_length=1)
    """Names of the kind's measures, most important first."""
    limits: dict[str, Number] = Field(default_factory=dict)
    """By measure, the value that it may be no worse than."""
    tradeoff: Annotated[Weighted | Chebyshev | Pareto, Field(discriminator="mode")] | None = None
    """How objectives are traded; left out, they are met in strict order of priority."""

    @property
    def overriding_objective(self) -> str | None:
        """A measure that is minimised before the objectives and their trade-off, though they do not name it."""
        return None

    @property
    def leading_objectives(self) -> tuple[str, ...]:
        """Measures that are minimised first, in this order. The limits hold among the plans that are best on them."""
        return ()

    def sizes(self) -> dict[str, Size]:
        """The counts that size limits apply to. They are cheap to take, however large they are."""
        return {}

    def plan_rows(self) -> int:
        """About how many rows a plan has, from which the time to check it is estimated."""
        return size.count if (size := self.sizes().get("operations")) else 0

    def warnings(self) -> Iterator[Note]:
        """What is accepted, though probably not meant."""
        yield from ()

    def rules(self) -> Iterator[tuple[str, str]]:
        """Pointer and wording of each optional field that can stand in the way of every plan."""
        for name, value in self.limits.items():
            yield pointer("limits", name), f"the limit of {figure(value)} on {name}"

    def faults(self) -> Iterator[Fault]:
        """Faults that only show once types and references are sound; pointers start at the problem."""
        for index, name in enumerate(self.objectives):
            if name not in self.measures:
                yield fault(self._no_measure(name), "objectives", index)
            elif self.objectives.index(name) < index:
                yield fault(f"The objective '{name}' is listed twice.", "objectives", index)
            elif self.measures[name].is_reported_only:
                yield fault(f"{name} is only reported, so it cannot be an objective.", "objectives", index)
        for name in self.limits:
            if name not in self.measures:
                yield fault(self._no_measure(name), "limits", name)
            elif self.measures[name].is_reported_only:
                yield fault(f"{name} is only reported, so it cannot have a limit.", "limits", name)
        yield from self.tradeoff_faults()

    def _no_measure(self, name: str) -> str:
        return f"{unknown('measure', name, self.measures)} The measures are {', '.join(self.measures)}."

    def tradeoff_faults(self) -> Iterator[Fault]:
        wanted = len(self.objectives)
        if isinstance(self.tradeoff, Pareto):
            if wanted != 2:
                yield fault(f"A front needs exactly two objectives, not {wanted}.", "objectives")
        elif self.tradeoff:
            for field in ("weights", "reference"):
                given = getattr(self.tradeoff, field, None)
                if given is not None and len(given) != wanted:
                    yield fault(f"Give one value per objective: {wanted}, not {len(given)}.", "tradeoff", field)
            if self.tradeoff.weights and not any(self.tradeoff.weights):
                yield fault("At least one weight should be above 0.", "tradeoff", "weights")

    def broken_limits(self, kpis: Kpis) -> Iterator[Note]:
        for name, limit in self.limits.items():
            noise = TOLERANCE + (1e-9 * abs(limit) if kpis.get(name, 0) % 1 or limit % 1 else 0)
            if name in kpis and self.measures[name].sign * (kpis[name] - limit) > noise:
                message = f"{name} is {figure(kpis[name])}, past its limit of {figure(limit)}."
                yield note("limit", message, pointer("problem", "limits", name))
