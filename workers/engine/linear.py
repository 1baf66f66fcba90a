"""A linear model, filled a whole array at a time: declare columns and rows, then put coefficients where they meet."""

import math
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from workers.kernels import Floats, Ints

Shape = int | tuple[int, ...]


@dataclass(frozen=True)
class Sum:
    """Weighted columns plus a constant."""

    columns: Ints
    weights: Floats
    constant: float = 0

    @classmethod
    def of(cls, columns: ArrayLike = (), weights: ArrayLike = 1, constant: float = 0) -> "Sum":
        at, by = np.broadcast_arrays(np.asarray(columns, np.int64), np.asarray(weights, np.float64))
        return cls(at.ravel(), by.ravel(), constant)

    @classmethod
    def total(cls, sums: Iterable["Sum"]) -> "Sum":
        parts = [cls.of(), *sums]
        columns, weights = (np.concatenate([getattr(one, name) for one in parts]) for name in ("columns", "weights"))
        return cls(columns, weights, sum(one.constant for one in parts))

    def __add__(self, other: "Sum") -> "Sum":
        return Sum.total([self, other])

    def __mul__(self, factor: float) -> "Sum":
        return Sum(self.columns, self.weights * factor, self.constant * factor)

    def value(self, solution: Floats) -> float:
        return float((solution[self.columns] * self.weights).sum()) + self.constant


def _flat(values: ArrayLike, shape: tuple[int, ...]) -> Floats:
    return np.broadcast_to(np.asarray(values, np.float64), shape).ravel()


class Linear:
    def __init__(self) -> None:
        self.width = self.height = self.entries = 0
        self._columns: list[tuple[Floats, Floats, Floats]] = [(np.zeros(0),) * 3]
        self._rows: list[tuple[Floats, Floats]] = [(np.zeros(0),) * 2]
        self._entries: list[tuple[Ints, Ints, Floats]] = [(np.zeros(0, np.int64), np.zeros(0, np.int64), np.zeros(0))]

    def columns(self, shape: Shape, low: ArrayLike = 0, high: ArrayLike = math.inf, whole: ArrayLike = False) -> Ints:
        made = self.width + np.arange(int(np.prod(shape))).reshape(shape)
        self.width += made.size
        self._columns.append((_flat(low, made.shape), _flat(high, made.shape), _flat(whole, made.shape)))
        return made

    def choices(self, shape: Shape) -> Ints:
        return self.columns(shape, high=1, whole=True)

    def rows(self, shape: Shape, low: ArrayLike = -math.inf, high: ArrayLike = math.inf) -> Ints:
        made = self.height + np.arange(int(np.prod(shape))).reshape(shape)
        self.height += made.size
        self._rows.append((_flat(low, made.shape), _flat(high, made.shape)))
        return made

    def equations(self, shape: Shape, value: ArrayLike = 0) -> Ints:
        return self.rows(shape, value, value)

    def put(self, rows: ArrayLike, columns: ArrayLike, weights: ArrayLike = 1) -> None:
        """The three are broadcast together. Weights that meet in one place add up."""
        row, column, weight = np.broadcast_arrays(rows, columns, np.asarray(weights, np.float64))
        kept = weight != 0
        self._entries.append((row[kept].astype(np.int64), column[kept].astype(np.int64), weight[kept]))
        self.entries += int(kept.sum())

    def require(self, total: Sum, low: float = -math.inf, high: float = math.inf) -> Ints:
        row = self.rows(1, low - total.constant, high - total.constant)
        self.put(row, total.columns, total.weights)
        return row

    def column_bounds(self) -> tuple[Floats, ...]:
        """Lows, highs, and whether each column is whole."""
        return tuple(np.concatenate(part) for part in zip(*self._columns, strict=True))

    def row_bounds(self) -> tuple[Floats, ...]:
        return tuple(np.concatenate(part) for part in zip(*self._rows, strict=True))

    def is_kept_by(self, solution: Floats) -> bool:
        """To the last digits, not only within a solver's tolerance."""
        rows, columns, weights = (np.concatenate(part) for part in zip(*self._entries, strict=True))
        terms, (low, high), (least, most, _) = weights * solution[columns], self.row_bounds(), self.column_bounds()
        totals, noise = np.bincount(rows, terms, self.height), 1e-9 + 1e-12 * np.bincount(rows, abs(terms), self.height)
        is_within = (least - 1e-9 <= solution) & (solution <= most * (1 + 1e-12) + 1e-9)
        return bool(((low - noise <= totals) & (totals <= high + noise)).all() and is_within.all())

    def by_column(self) -> tuple[Ints, Ints, Floats]:
        """Where each column's entries start, their rows, and their weights."""
        rows, columns, weights = (np.concatenate(part) for part in zip(*self._entries, strict=True))
        places, merged = np.unique(columns * max(self.height, 1) + rows, return_inverse=True)
        columns, rows = np.divmod(places, max(self.height, 1))
        starts = np.searchsorted(columns, np.arange(self.width + 1)).astype(np.int64)
        return starts, rows, np.bincount(merged, weights, len(places)).astype(np.float64)
