"""Drives the annealing of a schedule on one thread."""

from collections.abc import Callable
from dataclasses import dataclass, field

import numpy as np

from workers.engine.slices import Slices
from workers.kernels import Floats, generator
from workers.solvers.shop.goal import GoalMaker
from workers.solvers.shop.instance import Feature, Instance
from workers.solvers.shop.kernels import anneal, energy, moves
from workers.solvers.shop.kernels.records import NONE, Flags, Timing, blank
from workers.solvers.shop.kernels.timing import time_sequence
from workers.solvers.shop.kernels.trial import MOST_MOVED, Mark, Trial, TrialState
from workers.solvers.shop.schedule import Schedule


@dataclass(frozen=True)
class AnnealingParameters:
    moves_per_round: int = 300
    """After so many, the sequence is sorted and the critical paths are found anew."""
    critical_share: float = 0.8
    """Of the moves, those whose anchor lies on a critical path."""
    reaches: tuple[float, ...] = (0.1, 0.1, 0.25, 1.0)
    """How far back a round's moves may go, as shares of the sequence."""
    least_reach: int = 100
    returns_per_round: int = 100
    """How many of the operations that have left the baseline each round also tries to put back."""
    mix: dict[int, float] = field(
        default_factory=lambda: {
            moves.ADVANCE: 3,
            moves.POSTPONE: 2,
            moves.OTHER_WAY: 2,
            moves.EXCHANGE: 2,
            moves.TO_FAMILY: 3,
            moves.ADVANCE_CHAIN: 3,
            moves.POSTPONE_CHAIN: 2,
            moves.SHIFT: 0.5,
            moves.TO_BASELINE: 0,
        }
    )
    """How often each move is tried, where the instance has a use for it."""


def _useful_moves(instance: Instance, mix: dict[int, float]) -> Floats:
    needs = {
        moves.OTHER_WAY: {Feature.ALTERNATIVES},
        moves.TO_FAMILY: {Feature.SETUPS, Feature.LOADS},
        moves.SHIFT: {Feature.CREWS_OR_TOOLS, Feature.MATERIALS, Feature.LOADS},
    }
    shares = np.array([mix[move] for move in range(moves.MOVES)], np.float64)
    for move, features in needs.items():
        if not features & instance.features:
            shares[move] = 0
    shares /= shares.sum()
    return shares


def new_piles(instance: Instance) -> energy.Piles:
    shop = instance.shop
    machines = shop.way["machine"][shop.way["machine"] != NONE]
    counts = np.bincount(machines, minlength=len(shop.machine))
    size = len(machines) if Feature.BASELINE in instance.features else 0
    return energy.Piles(
        first=(np.cumsum(counts) - counts).astype(np.int32),
        counts=np.zeros(len(counts), np.int32),
        tops=np.zeros(size, np.int64),
        load=np.zeros(size, np.int64),
    )


class Annealer:
    def __init__(
        self,
        start: Schedule,
        is_usable: Flags,
        goals: GoalMaker,
        parameters: AnnealingParameters,
        seed: int,
        stream: int,
    ) -> None:
        self.instance = instance = start.instance
        self.goals, self.parameters = goals, parameters
        self.random = np.random.default_rng([seed, stream])
        shop, operations = instance.shop, len(instance.shop.operation)
        mark = blank(Mark, operations)
        mark["position"], mark["target"] = len(start.sequence), NONE
        self.trial = Trial(
            sequence=start.sequence.copy(),
            timing=start.timing.copy(),
            mark=mark,
            state=blank(TrialState, 1),
            moved=np.zeros(MOST_MOVED, np.int32),
            logged=np.zeros(operations, np.int32),
            old_timing=blank(Timing, operations),
            old_sequence=np.zeros(operations, np.int32),
            is_touched=np.zeros(len(shop.machine), np.bool_),
            changed_until=np.zeros(len(shop.level), np.int64),
            looks_from=np.zeros(operations, np.int64),
            is_usable=is_usable,
            totals=np.zeros(energy.PULLS + 1),
            new_totals=np.zeros(energy.PULLS + 1),
            piles=new_piles(instance),
            seed=generator(seed, stream),
        )
        self.state = anneal.Annealing(
            base=instance.new_floor(),
            floor=instance.new_floor(),
            standing=blank(anneal.Standing, 1),
            best_sequence=start.sequence.copy(),
            best_timing=start.timing.copy(),
            spare=blank(Timing, 1),
        )
        self.state.standing["best_fine"] = np.inf
        self.goal = goals.goal(start)
        self.slices = Slices()
        self.moves = 0
        """How many it has tried."""
        self._mix = _useful_moves(instance, parameters.mix)
        self._tried, self._gained = np.zeros(moves.MOVES, np.int64), np.zeros(moves.MOVES)
        self._measure()
        anneal.keep_if_best(self.goal, self.trial, self.state)

    @property
    def improvements(self) -> int:
        """How often it has found a plan with a better aim."""
        return int(self.state.standing[0]["improvements"])

    @property
    def best_marks(self) -> tuple[float, float]:
        """The best plan's fine and the value of its aim."""
        standing = self.state.standing[0]
        return float(standing["best_fine"]), float(standing["best_value"])

    def best(self) -> Schedule:
        return Schedule(self.instance, self.state.best_sequence.copy(), self.state.best_timing.copy())

    def present(self) -> Schedule:
        return Schedule(self.instance, self.trial.sequence.copy(), self.trial.timing.copy())

    def continue_from(self, schedule: Schedule) -> None:
        """The schedule must have the same orders, and the times that its sequence gives."""
        self.trial.sequence[:], self.trial.timing[:] = schedule.sequence, schedule.timing
        self.goal = self.goals.goal(schedule)
        self._measure()
        anneal.keep_if_best(self.goal, self.trial, self.state)

    def _measure(self) -> float:
        trial = self.trial
        return energy.measure(self.instance.shop, self.goal, trial.timing, trial.sequence, trial.piles, trial.totals)

    def _aim_pulls(self, progress: float) -> None:
        """The pulls on the largest end and the largest tardiness follow the present plan."""
        totals = self.trial.totals
        pulls = self.goal.pulls._replace(
            end_target=float(totals[energy.MAKESPAN]),
            lateness_target=float(totals[energy.MAX_TARDINESS]),
            against_unrest=self.goals.against_unrest(progress),
        )
        self.goal = self.goal._replace(pulls=pulls)

    def _sort_by_time(self, temperature: float) -> None:
        """Moves find their places by time. Sorting may change who gets a crew first, and is undone if that hurts."""
        shop, trial = self.instance.shop, self.trial
        before, sequence, timing = self._measure(), trial.sequence.copy(), trial.timing.copy()
        keys = np.zeros(len(timing), np.int64)
        anneal.sorting_keys(shop, timing, sequence, keys, np.zeros(len(shop.machine), np.int64))
        trial.sequence[:] = sequence[np.argsort(keys[sequence], kind="stable")]
        is_timed = time_sequence(shop, self.state.floor, trial.timing, trial.sequence) == NONE
        if not is_timed or self._measure() > before + temperature:
            trial.sequence[:], trial.timing[:] = sequence, timing
            self._measure()

    def _anchor_shares(self) -> Floats:
        """By position, the chance of being a move's anchor."""
        shop, trial = self.instance.shop, self.trial
        weights = np.zeros(len(trial.timing))
        energy.weigh_critical_paths(
            shop, self.goal.pulls, trial.timing, trial.sequence, weights, np.zeros(len(shop.level))
        )
        is_work = self.instance.is_work[trial.sequence]
        critical = np.sqrt(np.maximum(weights[trial.sequence], 0)) * is_work
        share = self.parameters.critical_share if critical.any() else 0
        shares: Floats = (1 - share) * is_work / is_work.sum() + share * critical / (critical.sum() or 1)
        return shares

    def _new_round(self, temperature: float) -> anneal.Round:
        parameters, count = self.parameters, self.parameters.moves_per_round
        bounds = np.cumsum(self._anchor_shares())
        positions = np.searchsorted(bounds, self.random.random(count) * bounds[-1])
        chosen = self.random.choice(moves.MOVES, count, p=self._mix)
        if Feature.BASELINE in self.instance.features and self.goals.weighs(energy.MOVED_OPERATIONS):
            returning = self.random.permutation(np.flatnonzero(self.present().is_moved))[: parameters.returns_per_round]
            positions = np.append(positions, returning)
            chosen = np.append(chosen, np.full(len(returning), moves.TO_BASELINE))
        in_order = np.argsort(positions)
        return anneal.Round(
            anchors=self.trial.sequence[positions[in_order]],
            moves=chosen[in_order].astype(np.int32),
            reach=max(parameters.least_reach, int(self.random.choice(parameters.reaches) * len(bounds))),
            temperature=float(temperature),
            usual_run=self.instance.usual_run,
            tried=self._tried,
            gained=self._gained,
        )

    def run_round(self, temperature: float, over: Callable[[], bool], progress: float = 0) -> None:
        """`progress` is the share of the cooling that has passed."""
        shop = self.instance.shop
        self._aim_pulls(progress)
        self._sort_by_time(temperature)
        this, done = self._new_round(temperature), 0
        anneal.begin_round(shop, self.trial, self.state)

        def try_moves(count: int) -> None:
            anneal.anneal(shop, self.goal, self.trial, self.state, this, done, min(done + count, len(this.anchors)))

        while done < len(this.anchors) and not over():
            done += self.slices.run(try_moves, at_most=len(this.anchors))
        self.moves += min(done, len(this.anchors))
