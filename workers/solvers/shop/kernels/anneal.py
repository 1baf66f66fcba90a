"""Simulated annealing of a timed plan, in rounds of moves."""

from typing import NamedTuple

from workers.helpers import bundle, helper
from workers.kernels import Floats, Ints, SmallInts, bearable, inner, share
from workers.solvers.shop.kernels.baseline import count_struck
from workers.solvers.shop.kernels.claims import undo
from workers.solvers.shop.kernels.energy import (
    MAKESPAN,
    MAX_TARDINESS,
    MOVED_OPERATIONS,
    Goal,
    aim_value,
    energy,
    fine,
    measure,
    take_maxima,
)
from workers.solvers.shop.kernels.estimates import Placing
from workers.solvers.shop.kernels.lines import index_sequence
from workers.solvers.shop.kernels.moves import TO_BASELINE, propose
from workers.solvers.shop.kernels.records import NONE, Flags, Shop, Table
from workers.solvers.shop.kernels.repair import Repair, repair_plan
from workers.solvers.shop.kernels.trial import Trial, forget


class Standing(NamedTuple):
    best_fine: float
    best_value: float
    best_energy: float
    improvements: int
    unsaved: int
    """How many operations differ from the best plan."""
    work: int
    """In the last call: the moves that it has tried, and how often it has timed or placed an operation in them."""


@bundle
class Annealing(NamedTuple):
    standing: Table
    """It has one row."""
    best_timing: Table
    best_keys: Floats
    unsaved: SmallInts
    is_unsaved: Flags
    tops: Ints
    load: Ints
    """Room for `count_struck`. Both are empty if there is no baseline."""


@bundle
class Round(NamedTuple):
    anchors: SmallInts
    moves: SmallInts
    temperature: float
    noise: float
    """The most energy that is added at random to the estimate for a place."""
    evicting_share: float
    """Of the moves, those in which the anchor takes crews and tools from others."""


@helper
def _keep_if_best(goal: Goal, trial: Trial, annealing: Annealing, changed: SmallInts) -> None:
    """The best plan is that with the least fine, then the best aim, then the least energy."""
    standing = annealing.standing[0]
    for operation in changed:
        if not annealing.is_unsaved[operation]:
            annealing.is_unsaved[operation] = True
            annealing.unsaved[standing.unsaved] = operation
            standing.unsaved += 1
    marks = fine(goal, trial.totals), aim_value(goal, trial.totals), energy(goal, trial.totals)
    if marks < (standing.best_fine, standing.best_value, standing.best_energy):
        standing.improvements += marks[:2] < (standing.best_fine, standing.best_value)
        standing.best_fine, standing.best_value, standing.best_energy = marks
        for operation in annealing.unsaved[: standing.unsaved]:
            annealing.best_timing[operation] = trial.timing[operation]
            annealing.best_keys[operation] = trial.place[operation].key
            annealing.is_unsaved[operation] = False
        standing.unsaved = 0


@inner
def begin_round(shop: Shop, goal: Goal, trial: Trial, annealing: Annealing, sequence: SmallInts) -> None:
    """Takes up the plan that the trial's timing and this sequence make."""
    index_sequence(shop, trial, sequence)
    measure(shop, goal, trial.timing, sequence, trial.totals)
    for machine in range(len(trial.line) if len(annealing.tops) else 0):
        trial.line[machine].struck = count_struck(shop, trial, machine, annealing.tops, annealing.load)
        trial.totals[MOVED_OPERATIONS] += trial.line[machine].struck
    _keep_if_best(goal, trial, annealing, sequence)


@helper
def _update_maxima(shop: Shop, trial: Trial) -> None:
    """All orders are looked at only if one that has set a maximum has moved."""
    totals = trial.new_totals
    for index in trial.logged[: trial.state[0].logged]:
        old_end, end = trial.old_timing[index].end, trial.timing[index].end
        if shop.operation[index].is_order_end and end != old_end:
            due = shop.order[shop.operation[index].order].due
            if old_end == trial.totals[MAKESPAN] or old_end - due == trial.totals[MAX_TARDINESS]:
                take_maxima(shop, trial.timing, totals)
                return
            totals[MAKESPAN] = max(totals[MAKESPAN], end)
            totals[MAX_TARDINESS] = max(totals[MAX_TARDINESS], end - due)


@helper
def _is_bearable(shop: Shop, goal: Goal, trial: Trial, annealing: Annealing, most: float) -> bool:
    """Completes `new_totals`. Returns whether their energy is at most this."""
    _update_maxima(shop, trial)
    for machine in trial.logged_lines[: trial.state[0].logged_lines if len(annealing.tops) else 0]:
        line = trial.line[machine]
        line.new_struck = count_struck(shop, trial, machine, annealing.tops, annealing.load)
        trial.new_totals[MOVED_OPERATIONS] += line.new_struck - line.struck
    return energy(goal, trial.new_totals) <= most


@helper
def _keep_change(goal: Goal, trial: Trial, annealing: Annealing) -> None:
    state = trial.state[0]
    for cell in range(len(trial.totals)):
        trial.totals[cell] = trial.new_totals[cell]
    for machine in trial.logged_lines[: state.logged_lines]:
        trial.line[machine].struck = trial.line[machine].new_struck
    _keep_if_best(goal, trial, annealing, trial.logged[: state.logged])


@inner
def anneal(
    shop: Shop,
    goal: Goal,
    trial: Trial,
    annealing: Annealing,
    placing: Placing,
    repair: Repair,
    this: Round,
    turn: int,
    most_work: int,
) -> int:
    """Tries the round's moves from this turn on, until they end or this much work is done. Returns the next turn."""
    state, standing = trial.state[0], annealing.standing[0]
    standing.work = 0
    while turn < len(this.moves) and standing.work < most_work:
        for cell in range(len(trial.totals)):
            trial.new_totals[cell] = trial.totals[cell]
        most = energy(goal, trial.totals) + bearable(trial.seed, this.temperature)
        state.noise = this.noise * share(trial.seed)
        state.evicts = share(trial.seed) < this.evicting_share
        # The repair does not count the operations that are back in the baseline's order.
        hope = placing.move_price if this.moves[turn] == TO_BASELINE else 0.0
        is_kept = (
            propose(shop, goal, trial, placing, this.moves[turn], this.anchors[turn])
            and repair_plan(shop, goal, trial, placing, repair, most + hope)
            and _is_bearable(shop, goal, trial, annealing, most)
        )
        if is_kept:
            _keep_change(goal, trial, annealing)
        else:
            undo(shop, trial)
        standing.work += 1 + state.timed
        forget(trial)
        turn += 1
    return turn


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
