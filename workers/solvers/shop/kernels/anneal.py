"""Simulated annealing of a timed sequence, in rounds that each go once from its start to its end."""

from typing import NamedTuple

from workers.helpers import bundle, helper
from workers.kernels import Floats, Ints, SmallInts, bearable, inner
from workers.solvers.shop.kernels.energy import (
    MOVED_OPERATIONS,
    Goal,
    aim_value,
    energy,
    fine,
    out_of_turn,
    take_maxima,
    tally,
)
from workers.solvers.shop.kernels.levels import clear
from workers.solvers.shop.kernels.moves import propose
from workers.solvers.shop.kernels.records import NONE, Floor, Shop, Table
from workers.solvers.shop.kernels.timing import settle_all
from workers.solvers.shop.kernels.trial import Trial, conclude, index_sequence, retime, rewrite


class Standing(NamedTuple):
    struck: int
    """The present plan's operations that are out of the baseline's order."""
    best_fine: float
    best_value: float
    best_energy: float
    improvements: int


@bundle
class Annealing(NamedTuple):
    base: Floor
    floor: Floor
    standing: Table
    """It has one row."""
    best_sequence: SmallInts
    best_timing: Table
    spare: Table
    """Room for one timing."""


@bundle
class Round(NamedTuple):
    anchors: SmallInts
    """In the order of the sequence."""
    moves: SmallInts
    reach: int
    """How many positions before its anchor a move may touch."""
    temperature: float
    usual_run: float
    tried: Ints
    gained: Floats
    """By move, how often it was timed and how much energy it saved."""


@inner
def keep_if_best(goal: Goal, trial: Trial, annealing: Annealing) -> None:
    """The best plan is that with the least fine, then the best aim, then the least energy."""
    standing = annealing.standing[0]
    marks = fine(goal, trial.totals), aim_value(goal, trial.totals), energy(goal, trial.totals)
    if marks < (standing.best_fine, standing.best_value, standing.best_energy):
        standing.improvements += marks[:2] < (standing.best_fine, standing.best_value)
        standing.best_fine, standing.best_value, standing.best_energy = marks
        for position in range(len(trial.sequence)):
            annealing.best_sequence[position] = trial.sequence[position]
        for operation in range(len(trial.timing)):
            annealing.best_timing[operation] = trial.timing[operation]


@inner
def begin_round(shop: Shop, trial: Trial, annealing: Annealing) -> None:
    """The trial's sequence must be timed and measured."""
    trial.state[0].base = 0
    clear(shop, annealing.base)
    conclude(shop, trial, True)
    index_sequence(shop, trial)
    if len(trial.piles.tops):
        annealing.standing[0].struck = out_of_turn(shop, trial.timing, trial.sequence, trial.piles)


@helper
def _move_base(shop: Shop, trial: Trial, base: Floor, position: int) -> None:
    state = trial.state[0]
    while position > state.base and trial.timing[trial.sequence[position]].joins:
        position -= 1
    if position > state.base:
        settle_all(shop, base, trial.timing, trial.sequence[state.base : position])
        state.base = position


@helper
def _is_bearable(shop: Shop, goal: Goal, trial: Trial, annealing: Annealing, most: float) -> bool:
    """Measures the retimed plan into `new_totals`. Returns whether its energy is at most this."""
    state, totals = trial.state[0], trial.new_totals
    for cell in range(len(totals)):
        totals[cell] = trial.totals[cell]
    for place in range(state.logged):
        operation = trial.logged[place]
        tally(shop, goal.pulls, operation, trial.old_timing[place], -1.0, totals)
        tally(shop, goal.pulls, operation, trial.timing[operation], 1.0, totals)
    if state.has_new_order_end:
        take_maxima(shop, trial.timing, totals)
    if len(trial.piles.tops) == 0:
        return energy(goal, totals) <= most
    # At best, each moved operation has come back into the baseline's order. Counting is only worth it if that would do.
    struck = annealing.standing[0].struck
    restored = min(struck, state.moved)
    totals[MOVED_OPERATIONS] -= restored
    if energy(goal, totals) > most:
        return False
    now_struck = out_of_turn(shop, trial.timing, trial.sequence, trial.piles)
    totals[MOVED_OPERATIONS] += restored + now_struck - struck
    if energy(goal, totals) > most:
        return False
    annealing.standing[0].struck = now_struck
    return True


@inner
def anneal(shop: Shop, goal: Goal, trial: Trial, annealing: Annealing, this: Round, first: int, end: int) -> None:
    """Tries the round's moves from `first` to before `end`."""
    for turn in range(first, end):
        anchor, move = int(this.anchors[turn]), int(this.moves[turn])
        if trial.mark[anchor].position < trial.state[0].base:
            continue
        _move_base(shop, trial, annealing.base, trial.mark[anchor].position - this.reach)
        propose(shop, trial, move, anchor, this.usual_run)
        before = energy(goal, trial.totals)
        is_kept = rewrite(shop, trial)
        this.tried[move] += is_kept
        is_kept = is_kept and retime(shop, annealing.base, annealing.floor, trial, annealing.spare)
        is_kept = is_kept and _is_bearable(
            shop, goal, trial, annealing, before + bearable(trial.seed, this.temperature)
        )
        conclude(shop, trial, is_kept)
        if is_kept:
            for cell in range(len(trial.totals)):
                trial.totals[cell] = trial.new_totals[cell]
            this.gained[move] += max(0.0, before - energy(goal, trial.totals))
            keep_if_best(goal, trial, annealing)


@inner
def sorting_keys(shop: Shop, timing: Table, sequence: SmallInts, keys: Ints, last_on: Ints) -> None:
    """Writes by operation a moment by which to sort the sequence. It keeps all links, loads and machines' orders.

    It is the setup's start where that is possible, since crews are then claimed in the order in which they work.
    `last_on` is room for a key per machine.
    """
    for machine in range(len(last_on)):
        last_on[machine] = 0
    position = 0
    while position < len(sequence):
        end = position + 1
        while end < len(sequence) and timing[sequence[end]].joins:
            end += 1
        found = timing[sequence[position]]
        machine = shop.way[found.way].machine
        key = found.setup_start if machine == NONE else max(found.setup_start, last_on[machine])
        for member in sequence[position:end]:
            operation = shop.operation[member]
            if operation.first_flow < operation.end_flow:
                key = max(key, found.start)
            for earlier in shop.earlier[operation.first_earlier : operation.end_earlier]:
                key = max(key, keys[earlier])
        for member in sequence[position:end]:
            keys[member] = key
        if machine != NONE:
            last_on[machine] = key
        position = end
