"""Runs a mixed integer program for a step: sets its aim, offers its plans, and passes on what it proves."""

import math
from collections.abc import Callable, Mapping
from fractions import Fraction
from typing import Any

import numpy as np

from app.schema.values import TOLERANCE
from workers.engine.aim import Aim, Row, Values
from workers.engine.candidate import Candidate, on_caps
from workers.engine.highs import Highs, Hint, Outcome
from workers.engine.linear import Linear, Sum
from workers.engine.step import Step
from workers.kernels import Floats


def unit_of(aim: Aim, units: Values) -> Fraction | None:
    """The least difference between two values of the aim, if each measure in it moves in steps."""
    return Aim(aim.rows).whole(units).unit if aim.aimed_at <= units.keys() else None


def range_of(aim: Aim, name: str, units: Values) -> tuple[float, float]:
    """The least and the most that the caps allow of a measure, on its steps if it has any."""
    ends = [math.inf, math.inf]
    for cap in aim.caps:
        if weight := cap.weights.get(name):
            most = -cap.constant / abs(weight)
            if name in units:
                most = (most + Fraction(0.9 * TOLERANCE)) // units[name] * units[name]
            ends[weight > 0] = min(ends[weight > 0], float(most) + 1e-10 * max(1.0, abs(float(most))))
    return -ends[0], ends[1]


class Goal:
    """A step's aim, stated in a model. `units` holds the steps of those measures that move in steps."""

    def __init__(self, step: Step, model: Linear, measures: Mapping[str, Sum], units: Values) -> None:
        self.step, self.model, self.measures, self.unit = step, model, measures, unit_of(step.aim, units)
        self.cap_rows = {
            name: int(model.require(measures[name], *range_of(step.aim, name, units))[0])
            for name in sorted({name for cap in step.aim.caps for name in cap.weights})
        }
        self._loose = {row: range_of(step.aim, name, units) for name, row in self.cap_rows.items() if name not in units}
        self._constants = {row: measures[name].constant for name, row in self.cap_rows.items()}
        rows = [self._total(row) for row in step.aim.rows]
        largest = max(float(np.abs(row.weights).max(initial=0)) for row in rows) or 1.0
        # HiGHS prunes far more when it sees an objective of whole numbers.
        self.counts_steps = bool(self.unit and largest / self.unit < 1e6)
        self.scale = (
            1 / float(self.unit) if self.unit and self.counts_steps else min(max(1, 100 / largest), 1e6 / largest)
        )
        self.objective = rows[0] * self.scale
        self.value_rows: list[int] = []
        is_whole = model.column_bounds()[2][rows[0].columns] * np.isclose(
            self.objective.weights, np.rint(self.objective.weights)
        )
        if len(rows) > 1 or (self.counts_steps and not is_whole[self.objective.weights != 0].all()):
            self.objective = Sum.of(model.columns(1, -math.inf, whole=self.counts_steps))
            self.value_rows = [int(model.require(row * self.scale + self.objective * -1, high=0)[0]) for row in rows]

    def _total(self, row: Row) -> Sum:
        terms = (self.measures[name] * float(weight) for name, weight in row.weights.items())
        return Sum.total([*terms, Sum.of(constant=float(row.constant))])

    def price_of(self, name: str, duals: Floats) -> float:
        """What a unit more of a measure adds to the relaxed objective, by the duals of the aim's rows and caps."""
        shares = [-duals[row] for row in self.value_rows] or [1.0]
        aimed = sum(
            share * float(row.weights.get(name, 0)) for share, row in zip(shares, self.step.aim.rows, strict=True)
        )
        return float(aimed * self.scale - (duals[self.cap_rows[name]] if name in self.cap_rows else 0))

    def demand_better(self) -> None:
        """Shuts out all that is no better than the step's best plan."""
        if self.step.value is not None:
            self.model.require(self.objective, high=float(self.step.value) * self.scale - 0.99 * self.counts_steps)

    def solver(self, *, relaxed: bool = False, is_tight: bool = False, **options: Any) -> Highs:
        """A cap that the best plans just meet misleads HiGHS, so only a model that `is_tight` has no room in it."""
        gap = {"mip_abs_gap": 0.99} if self.counts_steps else {}
        tolerance = {"primal_feasibility_tolerance": 1e-9} if is_tight else {}
        options = {"random_seed": self.step.seed, **gap, **tolerance, **options}
        highs = Highs(self.model, self.objective, relaxed=relaxed, options=options)
        for row, ends in {} if is_tight else self._loose.items():
            low, high = (end + sign * TOLERANCE * (1 + abs(end)) for end, sign in zip(ends, (-1, 1), strict=True))
            highs.bound_row(row, low - self._constants[row], high - self._constants[row])
        return highs

    def prove(self, bound: float) -> None:
        """`bound` is on the model's objective, and the model loses no plan that is better than the step's best."""
        step = self.step
        if bound == math.inf:
            step.prove_none()
        elif math.isfinite(bound):
            proven = Fraction(bound / self.scale)
            if self.unit:
                proven = math.ceil((proven - abs(proven) / 10**9) / self.unit - Fraction(1, 10**4)) * self.unit
            if step.value is not None and step.value - proven <= 2e-6 / max(self.scale, 1) + 6e-7 * abs(step.value):
                proven = step.value
            step.prove(proven)

    def _polish(self, solution: Floats, take: Callable[[Floats], bool]) -> None:
        """With its whole columns made truly whole, a linear program gives the others to the last digits."""
        whole = np.flatnonzero(self.model.column_bounds()[2])
        highs = self.solver(relaxed=True, is_tight=True)
        highs.bound(whole, np.rint(solution[whole]), np.rint(solution[whole]))
        if (polished := highs.solve(lambda: False, 1).solution) is not None:
            take(polished)

    def minimise(
        self,
        candidate: Callable[[Floats], Candidate | None],
        seconds: float,
        *,
        proves: bool,
        hint: Hint | None = None,
        over: Callable[[], bool] = lambda: False,
        **options: Any,
    ) -> Outcome:
        """`candidate` gives None for a solution that keeps the rules only within HiGHS's tolerance.

        Only a model that loses no plan `proves` anything.
        """
        step, timed_out = self.step, self.step.until(seconds)

        def take(solution: Floats) -> bool:
            if found := candidate(solution):
                step.offer(found := on_caps(step.aim, found))
            return found is not None and step.aim.allows(found.values)

        def take_or_polish(solution: Floats) -> None:
            if not take(solution):
                self._polish(solution, take)

        outcome = self.solver(**options).solve(
            lambda: timed_out() or over(),
            min(seconds, step.left),
            hint=hint,
            on_solution=take_or_polish,
            on_bound=self.prove if proves else None,
        )
        if outcome.solution is not None:
            take_or_polish(outcome.solution)
        if proves:
            self.prove(outcome.bound)
        return outcome
