"""What a solver is asked for in one step: the least largest of some sums of measures, under caps on others.

One objective, a weighted sum, a Chebyshev distance, limits and earlier priorities all take this form.
"""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction

import numpy as np

from workers.kernels import Floats

Values = Mapping[str, Fraction]


@dataclass(frozen=True)
class Row:
    """A weighted sum of measures plus a constant. As a cap, it must be 0 or less."""

    weights: Values
    constant: Fraction = Fraction(0)

    def value(self, values: Values) -> Fraction:
        return sum((weight * values[name] for name, weight in self.weights.items()), self.constant)

    def given(self, fixed: Values) -> "Row":
        known = sum(weight * fixed[name] for name, weight in self.weights.items() if name in fixed)
        return Row({name: weight for name, weight in self.weights.items() if name not in fixed}, self.constant + known)

    def at_most(self, most: Fraction) -> "Row":
        return Row(self.weights, self.constant - most)


@dataclass(frozen=True)
class WholeRow:
    weights: dict[str, int]
    constant: int


@dataclass(frozen=True)
class WholeAim:
    """An aim over measures that count whole steps. One step of its value is worth `unit`."""

    rows: list[WholeRow]
    caps: list[WholeRow]
    unit: Fraction

    def size(self, ceilings: Mapping[str, int]) -> int:
        """The largest magnitude that a row can reach."""
        return max(
            abs(row.constant) + sum(abs(weight) * max(1, ceilings[name]) for name, weight in row.weights.items())
            for row in [*self.rows, *self.caps]
        )


@dataclass(frozen=True)
class Aim:
    rows: tuple[Row, ...]
    caps: tuple[Row, ...] = ()

    def value(self, values: Values) -> Fraction:
        return max(row.value(values) for row in self.rows)

    def allows(self, values: Values) -> bool:
        return all(cap.value(values) <= 0 for cap in self.caps)

    @property
    def aimed_at(self) -> set[str]:
        return {name for row in self.rows for name in row.weights}

    @property
    def measures(self) -> set[str]:
        return self.aimed_at | {name for cap in self.caps for name in cap.weights}

    def is_only(self, name: str) -> bool:
        """Whether less of this one measure is all that matters."""
        return self.measures == {name}

    def given(self, fixed: Values) -> "Aim":
        """The aim where some measures are already decided."""
        return Aim(tuple(row.given(fixed) for row in self.rows), tuple(cap.given(fixed) for cap in self.caps))

    def cap_on(self, name: str) -> Fraction | None:
        """The tightest cap on this measure alone."""
        return min((-cap.constant / cap.weights[name] for cap in self.caps if set(cap.weights) == {name}), default=None)

    def whole(self, units: Values) -> WholeAim:
        """`units` says what one step of each measure is worth."""

        def common_unit(numbers: list[Fraction]) -> Fraction:
            top, bottom = math.gcd(*(n.numerator for n in numbers)), math.lcm(*(n.denominator for n in numbers))
            return Fraction(top or 1, bottom)

        def in_steps(row: Row) -> list[Fraction]:
            return [weight * units[name] for name, weight in row.weights.items()]

        def scaled(row: Row, unit: Fraction) -> WholeRow:
            weights = {name: int(weight * units[name] / unit) for name, weight in row.weights.items()}
            return WholeRow(weights, math.ceil(row.constant / unit))

        unit = common_unit([number for row in self.rows for number in (*in_steps(row), row.constant)])
        caps = [scaled(cap, common_unit(in_steps(cap))) for cap in self.caps]
        return WholeAim([scaled(row, unit) for row in self.rows], caps, unit)


def as_matrix(rows: Sequence[WholeRow], names: Sequence[str]) -> Floats:
    """For kernels: a row's weights in the order of `names`, then its constant."""
    cells = [[*(float(row.weights.get(name, 0)) for name in names), float(row.constant)] for row in rows]
    return np.array(cells, np.float64).reshape(len(rows), len(names) + 1)
