"""Drives the annealing of a schedule on one thread."""

from collections.abc import Callable
from dataclasses import dataclass, field

import numpy as np

from workers.engine.clock import Clock
from workers.kernels import Floats, SmallInts, generator
from workers.solvers.shop import work
from workers.solvers.shop.dispatching import open_shares
from workers.solvers.shop.goal import GoalMaker
from workers.solvers.shop.instance import Feature, Instance
from workers.solvers.shop.kernels import anneal, critical, energy, estimates, moves
from workers.solvers.shop.kernels.heap import Entry
from workers.solvers.shop.kernels.justify import advance_all
from workers.solvers.shop.kernels.records import Flags, Table, Timing, blank
from workers.solvers.shop.kernels.repair import Repair
from workers.solvers.shop.kernels.trial import Line, Mark, Place, Trial, TrialState
from workers.solvers.shop.schedule import Schedule

WORK_PER_CALL = 30_000
"""The kernel returns after so many timings, which take a few hundredths of a second."""


@dataclass(frozen=True)
class AnnealingParameters:
    """Times count in usual runs, and prices in energy per usual run. The kernels' records say what each does."""

    moves_per_operation: float = 0.8
    least_moves: int = 300
    """Of one round. After it, gaps are closed and the critical paths are found anew."""
    critical_share: float = 0.8
    """Of the moves, those whose anchor lies on a critical path."""
    returns_per_round: int = 100
    """How many of the operations that have left the baseline each round also tries to put back."""
    evicting_share: float = 0.2
    least_noise: float = 0.1
    """The noise on estimates is this plus the temperature."""
    most_delayed: int = 100
    most_relocated: int = 40
    most_timings: int = 4
    """For each operation of the instance, in one repair."""
    margin: float = 2.0
    least_weight: float = 0.2
    seeking_delay: float = 0.5
    giving_way_delay: float = 1.5
    most_places: int = 14
    most_ways: int = 6
    push_price: float = 0.05
    early_price: float = 0.003
    usual_wait: float = 1.0
    share_to_holder: float = 0.8
    mix: dict[int, float] = field(
        default_factory=lambda: {
            moves.RELOCATE: 6,
            moves.HASTEN: 2,
            moves.POSTPONE: 3,
            moves.EXCHANGE: 3,
            moves.CAMPAIGN: 1,
            moves.ANYWHERE: 0.5,
            moves.CLAIM: 0.5,
            moves.TAKE_STOCK: 0.4,
            moves.RUSH: 0.6,
            moves.TO_BASELINE: 0,
        }
    )
    """How often each move is tried, where the instance has a use for it."""


def _useful_moves(instance: Instance, mix: dict[int, float]) -> Floats:
    needs = {
        moves.CAMPAIGN: {Feature.SETUPS, Feature.LOADS},
        moves.CLAIM: {Feature.CREWS_OR_TOOLS},
        moves.TAKE_STOCK: {Feature.MATERIALS},
    }
    shares = np.array([mix[move] for move in range(moves.MOVES)], np.float64)
    for move, features in needs.items():
        if not features & instance.features:
            shares[move] = 0
    shares /= shares.sum()
    return shares


def _new_trial(start: Schedule, is_usable: Flags, seed: int, stream: int) -> Trial:
    instance = start.instance
    shop, operations = instance.shop, len(instance.shop.operation)
    most_uses = np.maximum.reduceat(shop.way["end_use"] - shop.way["first_use"], shop.operation["first_way"])
    return Trial(
        timing=start.timing.copy(),
        place=blank(Place, operations),
        line=blank(Line, len(shop.machine)),
        floor=instance.new_floor(),
        urgency=blank(critical.Urgency, operations),
        clock=np.zeros(len(start.sequence), np.int64),
        users=np.zeros(most_uses.sum() + len(shop.flow), np.int32),
        first_user=np.zeros(len(shop.level) + 1, np.int32),
        stretch=1 / open_shares(instance),
        is_usable=is_usable,
        state=blank(TrialState, 1),
        mark=blank(Mark, operations),
        pending=blank(Entry, operations),
        logged=np.zeros(operations, np.int32),
        logged_lines=np.zeros(len(shop.machine), np.int32),
        old_timing=blank(Timing, operations),
        old_place=blank(Place, operations),
        members=np.zeros(operations, np.int32),
        totals=np.zeros(energy.PULLS + 1),
        new_totals=np.zeros(energy.PULLS + 1),
        seed=generator(seed, stream),
    )


def _new_annealing(start: Schedule) -> anneal.Annealing:
    operations = len(start.timing)
    room_to_count = operations if Feature.BASELINE in start.instance.features else 0
    standing = blank(anneal.Standing, 1)
    standing["best_fine"] = np.inf
    return anneal.Annealing(
        standing=standing,
        best_timing=start.timing.copy(),
        best_keys=np.zeros(operations),
        unsaved=np.zeros(operations, np.int32),
        is_unsaved=np.zeros(operations, np.bool_),
        tops=np.zeros(room_to_count, np.int64),
        load=np.zeros(room_to_count, np.int64),
    )


def _new_repair(instance: Instance, parameters: AnnealingParameters) -> Repair:
    return Repair(
        most_delayed=parameters.most_delayed,
        most_relocated=parameters.most_relocated,
        most_timed=parameters.most_timings * len(instance.shop.operation) + parameters.most_delayed,
        margin=float(parameters.margin),
        least_weight=parameters.least_weight / instance.usual_run,
        seeking_delay=parameters.seeking_delay * instance.usual_run,
        giving_way_delay=parameters.giving_way_delay * instance.usual_run,
        spare=blank(Timing, 1),
    )


def _new_placing(instance: Instance, goals: GoalMaker, parameters: AnnealingParameters) -> estimates.Placing:
    return estimates.Placing(
        most_places=parameters.most_places,
        most_ways=parameters.most_ways,
        setup_price=goals.setup_pull(),
        cost_price=goals.price(energy.WAY_COST),
        pin_price=goals.price(energy.BROKEN_PINS),
        move_price=goals.price(energy.MOVED_OPERATIONS),
        push_price=parameters.push_price / instance.usual_run,
        early_price=parameters.early_price / instance.usual_run,
        usual_run=instance.usual_run,
        hole=blank(estimates.Hole, 1),
        best=blank(estimates.Spot, 1),
        other=blank(estimates.Spot, 1),
        passing=blank(estimates.Passing, len(instance.shop.operation)),
    )


def _new_survey(instance: Instance, parameters: AnnealingParameters) -> critical.Survey:
    return critical.Survey(
        usual_wait=int(parameters.usual_wait * instance.usual_run),
        share_to_holder=float(parameters.share_to_holder),
        by_machine=blank(critical.Limit, len(instance.shop.machine)),
        by_level=blank(critical.Limit, len(instance.shop.level)),
        spare=blank(Timing, 1),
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
        self.trial = _new_trial(start, is_usable, seed, stream)
        self.moves = 0
        """How many it has tried."""
        self._state = _new_annealing(start)
        self._repair = _new_repair(instance, parameters)
        self._placing = _new_placing(instance, goals, parameters)
        self._survey = _new_survey(instance, parameters)
        self._mix = _useful_moves(instance, parameters.mix)
        self.continue_from(start)

    @property
    def improvements(self) -> int:
        """How often it has found a plan with a better aim."""
        return int(self._state.standing[0]["improvements"])

    @property
    def best_marks(self) -> tuple[float, float]:
        """The best plan's fine and the value of its aim."""
        standing = self._state.standing[0]
        return float(standing["best_fine"]), float(standing["best_value"])

    def _by_keys(self, keys: Floats, timing: Table) -> SmallInts:
        """The sequence that keys stand for. A load's members stand together, with the first of them first."""
        planned = self._sequence
        machines = self.instance.shop.way["machine"][timing["way"][planned]]
        return planned[np.lexsort((timing["joins"][planned], machines, keys[planned]))]

    def _schedule(self, keys: Floats, timing: Table) -> Schedule:
        return Schedule(self.instance, self._by_keys(keys, timing), timing.copy(), has_sequence_times=False)

    def best(self) -> Schedule:
        return self._schedule(self._state.best_keys, self._state.best_timing)

    def present(self) -> Schedule:
        return self._schedule(self.trial.place["key"], self.trial.timing)

    def continue_from(self, schedule: Schedule) -> None:
        """The schedule must have the same orders."""
        self._sequence = schedule.sequence.copy()
        self.trial.timing[:] = schedule.timing
        self.goal = self.goals.goal(schedule)
        anneal.begin_round(self.instance.shop, self.goal, self.trial, self._state, self._sequence)

    def weights(self) -> Floats:
        """By operation, how hard the orders pull on it whose critical path leads through it."""
        critical.survey(self.instance.shop, self.goal, self.trial, self._survey, self._sequence)
        weights: Floats = np.maximum(self.trial.urgency["weight"], 0)
        return weights

    def _tidy(self) -> None:
        """Sorts the operations by time, and closes the gaps that moves have left."""
        shop, trial = self.instance.shop, self.trial
        sequence = self._by_keys(trial.place["key"], trial.timing)
        moments = np.zeros(len(trial.timing), np.int64)
        anneal.sorting_keys(shop, trial.timing, sequence, moments, np.zeros(len(shop.machine), np.int64))
        self._sequence = sequence[np.argsort(moments[sequence], kind="stable")]
        trial.clock[:] = moments[self._sequence]
        nothing_held = np.zeros(len(moments), np.bool_)
        advance_all(shop, trial.floor, trial.timing, self._sequence, nothing_held, self._repair.spare)
        anneal.begin_round(shop, self.goal, trial, self._state, self._sequence)

    def _anchor_shares(self) -> Floats:
        """By position, the chance of being a move's anchor."""
        is_work = self.instance.is_work[self._sequence]
        weights = np.sqrt(self.weights()[self._sequence]) * is_work
        share = self.parameters.critical_share if weights.any() else 0
        shares: Floats = (1 - share) * is_work / is_work.sum() + share * weights / (weights.sum() or 1)
        return shares

    def _new_round(self, temperature: float) -> anneal.Round:
        """Its anchors come in the order of time."""
        parameters = self.parameters
        count = max(parameters.least_moves, int(parameters.moves_per_operation * self.instance.size))
        bounds = np.cumsum(self._anchor_shares())
        anchors = self._sequence[np.searchsorted(bounds, np.sort(self.random.random(count)) * bounds[-1])]
        chosen = self.random.choice(moves.MOVES, count, p=self._mix)
        if Feature.BASELINE in self.instance.features and self.goals.weighs(energy.MOVED_OPERATIONS):
            present = self.present()
            returning = self.random.permutation(present.sequence[present.is_moved])[: parameters.returns_per_round]
            anchors = np.append(anchors, returning)
            chosen = np.append(chosen, np.full(len(returning), moves.TO_BASELINE))
        return anneal.Round(
            anchors=anchors,
            moves=chosen.astype(np.int32),
            temperature=float(temperature),
            noise=float(temperature + parameters.least_noise),
            evicting_share=float(parameters.evicting_share),
        )

    def run_round(self, temperature: float, clock: Clock, over: Callable[[], bool], progress: float = 0) -> None:
        """`progress` is the share of the cooling that has passed."""
        shop, trial = self.instance.shop, self.trial
        self.goal = self.goal._replace(pulls=self.goals.pulls_at(self.goal.pulls, trial.totals, progress))
        self._tidy()
        self._placing = self._placing._replace(move_price=self.goals.move_price(self.goal.pulls, trial.totals))
        this, turn = self._new_round(temperature), 0
        clock.spend(work.of_a_pass(self.instance))
        while turn < len(this.anchors) and not over():
            turn = anneal.anneal(
                shop, self.goal, trial, self._state, self._placing, self._repair, this, turn, WORK_PER_CALL
            )
            clock.spend(work.TIMING * int(self._state.standing[0]["work"]))
        self.moves += turn


def critical_weights(schedule: Schedule, goals: GoalMaker) -> Floats:
    """As `Annealer.weights`, along the links and the machines only."""
    all_ways = np.ones(len(schedule.instance.shop.way), np.bool_)
    return Annealer(schedule, all_ways, goals, AnnealingParameters(share_to_holder=0), seed=0, stream=0).weights()
