"""Scales decimals exactly to the whole numbers that kernels and CP-SAT work in."""

import math
from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache

from app.schema.result import Note, note

FINEST = 5 * 10**6
"""Steps in a unit. One step is then still more than the checkers' tolerance."""


@lru_cache(maxsize=2**16)
def exact(number: float) -> Fraction:
    """The decimal that was written, or the simple fraction that it stands for: 20 minutes are 1/3 of an hour."""
    written = Fraction(number if isinstance(number, int) else f"{number:.15g}")
    simple = written.limit_denominator(3600)
    return simple if written.denominator > FINEST and abs(simple - written) < 1e-9 and simple else written


def common_step(numbers: Iterable[float]) -> Fraction | None:
    """The largest step of which all are whole multiples, unless it is too fine for doubles to count in."""
    values = {exact(float(number)) for number in set(numbers)}
    bottom = 1
    for value in values:
        if (bottom := math.lcm(bottom, value.denominator)) > FINEST:
            return None
    step = Fraction(math.gcd(*(int(value * bottom) for value in values)) or bottom, bottom)
    return step if max(map(abs, values), default=0) < 1e12 * step else None


@dataclass(frozen=True)
class Grid:
    step: Fraction
    is_exact: bool

    @classmethod
    def fitting(cls, numbers: Iterable[float], largest: float, room: float) -> "Grid":
        """The coarsest grid on which all numbers lie, if `largest` is then at most `room` steps.

        Otherwise the finest power of ten that leaves that room, and the caller must round to the safe side.
        """
        steps = 1
        for number in set(numbers):
            if number != int(number) and (steps := math.lcm(steps, exact(number).denominator)) > FINEST:
                break
        if steps <= FINEST and largest * steps <= room:
            return cls(Fraction(1, steps), True)
        digits = min(6, math.floor(math.log10(room / max(largest, 1))))
        return cls(Fraction(10) ** -digits, False)

    def up(self, number: float) -> int:
        if type(number) is int and self.step.numerator == 1:
            return number * self.step.denominator
        return math.ceil(exact(number) / self.step)

    def down(self, number: float) -> int:
        return -self.up(-number)

    def holds(self, numbers: Iterable[float]) -> bool:
        return all(self.up(number) == self.down(number) for number in numbers)

    def real(self, steps: int) -> float:
        whole, rest = divmod(steps * self.step.numerator, self.step.denominator)
        return steps * self.step.numerator / self.step.denominator if rest else whole


def plain(value: Fraction) -> float:
    return value.numerator if value.denominator == 1 else round(float(value), 9)


def rounding_warnings(grid: Grid, is_exact: bool) -> list[Note]:
    message = (
        f"The numbers have more digits than the solver can hold, so it rounded times to steps of {float(grid.step):g}, "
        "always to the safe side. The plan is checked, and the bounds hold, for the numbers as given."
    )
    return [] if is_exact else [note("rounded", message, "/problem")]
