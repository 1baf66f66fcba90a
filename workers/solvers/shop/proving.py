"""Proves what it can of an instance: bounds at any size, and with CP-SAT the optimum of a small one."""

from fractions import Fraction

import numpy as np

from workers.engine import cp
from workers.engine.candidate import Candidate
from workers.engine.step import Step
from workers.solvers.shop import work
from workers.solvers.shop.bounds import Bounds
from workers.solvers.shop.instance import Feature
from workers.solvers.shop.kernels import energy
from workers.solvers.shop.kernels.records import Flags
from workers.solvers.shop.model.frame import Frame, whole_frame
from workers.solvers.shop.model.measures import Measures, scales_of
from workers.solvers.shop.model.shop_model import ShopModel
from workers.solvers.shop.plans import Plans
from workers.solvers.shop.schedule import Schedule

MODELLED = frozenset(Feature) - {Feature.TRAVEL}
SUMS_OF_CHOICES = (energy.UNSCHEDULED_ORDERS, energy.TOTAL_SETUP_TIME, energy.MOVED_OPERATIONS, energy.WAY_COST)
"""A linear relaxation bounds these measures well, and those that follow from times badly."""
MOST_OPERATIONS = 600
LARGEST_MODEL = 60_000
"""In the variables and pairs that `Frame.size` counts."""


class Prover:
    def __init__(self, plans: Plans) -> None:
        self.plans, self.alone, self.instance = plans, plans.alone, plans.instance
        self._impossible = sum(self.instance.weights[order] for order in np.flatnonzero(~self.alone.is_possible))
        self.least_left_out = self._impossible
        """No plan leaves out less weight."""
        self._known: dict[bytes, Bounds] = {}

    def _certain(self, step: Step) -> Flags:
        """By order, whether it is in every plan that the step could still take."""
        for name, cell in self.instance.cells.items():
            if cell == energy.UNSCHEDULED_ORDERS:
                most = step.value if step.aim.is_only(name) else step.aim.cap_on(name)
                if most is None:
                    return np.zeros_like(self.alone.is_possible)
                spare = most / self.instance.units.weight - self._impossible
                is_too_weighty: Flags = np.array([weight > spare for weight in self.instance.weights])
                return self.alone.is_possible & is_too_weighty
        return self.alone.is_possible

    def _bounds(self, step: Step) -> dict[int, int]:
        if all(self.instance.cells[name] == energy.UNSCHEDULED_ORDERS for name in step.aim.measures):
            return {}
        is_certain = self._certain(step)
        if is_certain.tobytes() not in self._known:
            horizon = max(start.totals[energy.MAKESPAN] for start in self.plans.starts())
            self._known[is_certain.tobytes()] = Bounds(self.alone, is_certain, horizon)
        return self._known[is_certain.tobytes()].totals({self.instance.cells[name] for name in step.aim.measures})

    def prove_bounds(self, step: Step) -> None:
        totals = self._bounds(step) | {energy.UNSCHEDULED_ORDERS: self.least_left_out}
        units = self.instance.measure_units
        step.prove_floors({name: totals.get(cell, 0) * units[name] for name, cell in self.instance.cells.items()})

    def frame(self, step: Step) -> Frame | None:
        """The whole instance, if it is small enough for a model whose numbers are exact."""
        if self.instance.size > MOST_OPERATIONS or not self.instance.features <= MODELLED:
            return None
        frame = whole_frame(self.alone, step, self._certain(step))
        return frame if frame.operations and frame.size() <= LARGEST_MODEL and scales_of(frame).fit(step) else None

    def solve(self, step: Step, frame: Frame, seconds: float) -> bool:
        """Returns whether the model was solved to the end."""
        over, whole, floor = step.until(seconds), ShopModel(frame), self.instance.new_floor()
        stated = Measures(whole)
        measures = {name: stated.of(self.instance.cells[name]) for name in step.aim.measures}
        if step.best and isinstance(step.best.state, Schedule):
            whole.hint(step.best.state.timing)
        step.clock.spend(work.MODELLING * len(frame.operations))
        if whole.model.validate():
            return False

        def candidate(value: cp.Read) -> Candidate:
            return whole.read(value).early(floor).candidate()

        is_about_choices = any(self.instance.cells[name] in SUMS_OF_CHOICES for name in step.aim.aimed_at)
        return cp.minimise(
            step,
            whole.model,
            measures,
            scales_of(frame),
            candidate,
            slack=Fraction(0),
            over=over,
            seconds=seconds,
            uses_relaxation=is_about_choices,
        )
