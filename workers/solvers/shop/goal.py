"""States a step's aim for the annealing, in an energy of which 1 is about what one careless move costs."""

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from workers.engine.aim import Aim, WholeRow
from workers.engine.slices import between
from workers.kernels import Floats
from workers.solvers.shop.instance import ABOUT_DUE_DATES, Instance
from workers.solvers.shop.kernels import energy
from workers.solvers.shop.kernels.energy import Goal, Pulls
from workers.solvers.shop.kernels.records import NEVER
from workers.solvers.shop.schedule import Schedule


@dataclass(frozen=True)
class Shaping:
    """How strongly each pull acts, beside the aim itself. Times count in usual runs."""

    softness: float = 2.0
    to_due: float = 0.3
    to_due_for_a_count: float = 0.05
    """Where only the number of late orders matters."""
    to_largest: float = 0.3
    """On the orders that are about to set the makespan or the largest tardiness."""
    for_a_cap: float = 0.2
    """The share of its pull that a measure keeps if it is only capped."""
    to_chain: float = 0.1
    """On each operation of an order that is behind time."""
    to_chain_until: float = 0.8
    """The share of a cooling at which that pull has faded away."""
    to_pin: float = 10.0
    against_setups: float = 0.4
    is_calm: bool = False
    """The search then keeps only plans that move few operations, beyond those that must change their machine."""
    calm_share: float = 0.048
    least_calm_moves: int = 30
    """Few is that share of the operations, or that number if it is larger."""
    calm_prices: tuple[float, float] = (1.0, 15.0)
    """What the last of these moves must gain, at the start of a cooling and at its end. Earlier ones must gain less."""
    calm_fine: float = 30.0
    """For each move beyond the few."""
    fine: float = 20.0
    """For passing a cap by one careless move."""
    least_fine: float = 2.0


class Marks(NamedTuple):
    """A schedule's standing, in energy. The less the better."""

    fine: float
    value: float


class GoalMaker:
    def __init__(self, instance: Instance, aim: Aim, shaping: Shaping) -> None:
        self.instance, self.shaping = instance, shaping
        whole = aim.whole(instance.measure_units)
        self._rows, self._caps = self._matrix(whole.rows), self._matrix(whole.caps)
        if instance.last_end < NEVER:
            self._add_cap(energy.MAKESPAN, instance.last_end)
        self._usual_weight = float(instance.shop.order["weight"].mean())
        self._forced_moves = float(instance.least_by_operation(instance.shop.way["is_moved"].astype(np.int64)).sum())
        self._usual_steps = self._usual_changes()
        self._row_energy = 1 / max(self._usual_change(row) for row in self._rows)
        self._fines = np.array([shaping.fine / self._usual_change(cap) for cap in self._caps])
        self._calm_moves = max(int(shaping.calm_share * instance.size), shaping.least_calm_moves)
        if shaping.is_calm:
            self._add_cap(energy.MOVED_OPERATIONS, self._forced_moves + self._calm_moves)
            self._fines = np.append(self._fines, shaping.calm_fine)

    def is_calm(self, schedule: Schedule) -> bool:
        return schedule.totals[energy.MOVED_OPERATIONS] <= self._forced_moves + self._calm_moves

    def _add_cap(self, cell: int, most: float) -> None:
        cap = np.zeros(energy.PULLS + 1)
        cap[[cell, energy.PULLS]] = 1, -most
        self._caps = np.vstack([self._caps, cap])

    def _against_unrest(self, progress: float) -> float:
        """It rises during a cooling, so that the search first finds what helps and then keeps what helps most."""
        return between(self.shaping.calm_prices, progress) / (3 * self._calm_moves**2) if self.shaping.is_calm else 0.0

    def pulls_at(self, pulls: Pulls, totals: Floats, progress: float) -> Pulls:
        """At this share of a cooling. The pulls on the largest end and the largest tardiness follow these totals."""
        shaping = self.shaping
        return pulls._replace(
            end_target=float(totals[energy.MAKESPAN]),
            lateness_target=float(totals[energy.MAX_TARDINESS]),
            against_unrest=self._against_unrest(progress),
            to_chain=shaping.to_chain * max(0.0, 1 - progress / shaping.to_chain_until),
        )

    def move_price(self, pulls: Pulls, totals: Floats) -> float:
        """About the energy of one moved operation more or less."""
        unrest = max(0.0, totals[energy.MOVED_OPERATIONS] - pulls.forced_moves)
        is_restless = self.shaping.is_calm and unrest > self._calm_moves
        fine = self.shaping.calm_fine if is_restless else 0.0
        return float(self.price(energy.MOVED_OPERATIONS) + 3 * pulls.against_unrest * unrest**2 + fine)

    def weighs(self, cell: int) -> bool:
        """Whether a measure is in the aim or in a cap."""
        return bool(self._rows[:, cell].any() or self._caps[:, cell].any())

    @property
    def minds_due_dates(self) -> bool:
        has_dates = (self.instance.shop.order["due"] < NEVER).any()
        return bool(has_dates) and any(map(self.weighs, ABOUT_DUE_DATES))

    def marks(self, schedule: Schedule) -> Marks:
        totals = self._totals(schedule)
        excess = self._caps @ totals
        fine = ((self.shaping.least_fine + self._fines * excess) * (excess > 0)).sum()
        return Marks(float(fine), float((self._rows @ totals).max() * self._row_energy))

    def price(self, cell: int) -> float:
        """About the energy of one step of a measure. A cap counts as much as an aim of its own."""
        is_capped = (self._caps[:, cell] > 0).any()
        return float(max(self._rows[:, cell].max() * self._row_energy, is_capped / self._usual_steps[cell]))

    def setup_pull(self) -> float:
        """The energy of one tick of setup."""
        return self.price(energy.TOTAL_SETUP_TIME) + self.shaping.against_setups / self.instance.usual_run

    @staticmethod
    def _totals(schedule: Schedule) -> Floats:
        return np.array([*(float(schedule.totals[cell]) for cell in range(energy.PULLS)), 1.0])

    def _matrix(self, rows: list[WholeRow]) -> Floats:
        matrix = np.zeros((len(rows), energy.PULLS + 1))
        for index, row in enumerate(rows):
            for name, weight in row.weights.items():
                matrix[index, self.instance.cells[name]] = weight
            matrix[index, energy.PULLS] = row.constant
        return matrix

    def _usual_changes(self) -> Floats:
        """By measure, about how much one move changes it."""
        instance, steps = self.instance, np.ones(energy.PULLS)
        steps[[energy.MAX_TARDINESS, energy.MAKESPAN]] = instance.usual_run
        steps[energy.TOTAL_TARDINESS] = instance.usual_run * self._usual_weight
        steps[energy.BROKEN_PINS] = 1 / self.shaping.to_pin
        steps[energy.UNSCHEDULED_ORDERS] = self._usual_weight
        steps[energy.TOTAL_SETUP_TIME] = instance.usual_setup
        steps[energy.WAY_COST] = instance.usual_cost
        return steps

    def _usual_change(self, row: Floats) -> float:
        return float(np.abs(row[: energy.PULLS]) @ self._usual_steps) or 1.0

    def _share(self, cell: int, start: Schedule) -> float:
        """How much a measure matters, from 0 to 1."""
        in_aim = self._rows[:, cell].max() * self._usual_steps[cell] * self._row_energy
        caps = self._caps[self._caps[:, cell] > 0]
        if (caps @ self._totals(start) > 0).any():
            return 1.0
        return float(max(in_aim, self.shaping.for_a_cap if len(caps) else 0))

    def goal(self, start: Schedule) -> Goal:
        """The pulls on the largest end and the largest tardiness aim a little below those of this schedule."""
        shaping, usual_run = self.shaping, self.instance.usual_run
        softness = shaping.softness * usual_run
        to_due = max(
            shaping.to_due * self._share(energy.TOTAL_TARDINESS, start),
            shaping.to_due_for_a_count * self._share(energy.TARDY_ORDERS, start),
        )
        pulls = Pulls(
            softness=softness,
            to_due=to_due / (usual_run * self._usual_weight),
            to_end=shaping.to_largest * self._share(energy.MAKESPAN, start) / usual_run,
            end_target=float(start.totals[energy.MAKESPAN]),
            to_lateness=shaping.to_largest * self._share(energy.MAX_TARDINESS, start) / usual_run,
            lateness_target=float(start.totals[energy.MAX_TARDINESS]),
            to_pin=shaping.to_pin / usual_run,
            against_setups=shaping.against_setups / usual_run,
            against_unrest=self._against_unrest(0),
            forced_moves=self._forced_moves,
            to_chain=shaping.to_chain,
            per_late_tick=self.price(energy.TOTAL_TARDINESS),
        )
        return Goal(self._rows, self._caps, self._row_energy, self._fines, shaping.least_fine, pulls)
