"""Simulated annealing over a list of lots, for any line whose sequence is not cyclic, and for any aim.

A move is timed from the last checkpoint before it, and given up once its outlook is too bad. The walk follows a
*guide*: the aim on softened measures, plus a price on time and penalties for passing the caps.
"""

from typing import NamedTuple

import numpy as np

from workers.helpers import bundle, helper
from workers.kernels import Floats, Ints, bearable, inner
from workers.solvers.shop.special.lines.line import (
    COMPLETED,
    COMPLETION,
    COUNT,
    FAULTS,
    FIRST,
    FLOW,
    FREE,
    LONGEST,
    MAKESPAN,
    MAX_TARDINESS,
    MEASURES,
    SET_UP,
    SETUP,
    TARDINESS,
    TARDY,
    Line,
)
from workers.solvers.shop.special.lines.lot_moves import Draft, vary
from workers.solvers.shop.special.lines.lots import Floor, Lots, Table, advance, record

# A *reading* has the measures, and then: what softens the two that have plateaus, the time that the machines have
# spent, when the bottleneck is free, the weight of the tardy orders, and the broken rules.
CONSTANT = len(MEASURES)
SATURATED, SQUARED, SPENT, BOTTLENECK_FREE, TARDY_WEIGHT, BROKEN, READING = range(CONSTANT, CONSTANT + 7)
BROKEN_RULE = 1e18
"""What the guide and the excess add for each unit that breaks a rule."""
SETTLING_LOTS = 2
"""This many lots behind a move, its effect on the rest of the schedule can be estimated."""
LASTING_DELAY = 0.7
"""The share of a delay that is expected to last to the end."""

STATUS = record(
    whole=("count", "best_count", "tries_within_caps"),
    real=("guide", "penalty", "best_excess", "best_value", "temperature", "softness"),
)


@bundle
class Walk(NamedTuple):
    """Arrays with a row for each checkpoint come in pairs: for the current list, and for the one on trial."""

    rows: Floats
    caps: Floats
    penalties: Floats
    """By cap, the price of passing it by one."""
    time_price: float
    tardy_scale: float
    """So much lateness weighs in the guide like one more tardy order."""
    bottleneck: int
    status: Table
    lots: Lots
    best: Lots
    stride: int
    """The lots from one checkpoint to the next."""
    saved: Ints
    tried: Ints
    saved_readings: Floats
    """Their last row is the whole schedule's."""
    tried_readings: Floats
    saved_unit_ends: Ints
    outlook: Floats


@helper
def _copy(source: Ints, target: Ints) -> None:
    for cell in range(len(source)):
        target[cell] = source[cell]


@helper
def _read(line: Line, floor: Floor, walk: Walk, reading: Floats) -> None:
    tally = floor.tally[0]
    state = floor.state
    reading[MAKESPAN] = tally.makespan
    reading[COMPLETION] = state[COMPLETED]
    reading[TARDINESS] = tally.tardiness
    reading[MAX_TARDINESS] = tally.max_tardiness
    reading[TARDY] = tally.tardy_orders
    reading[FLOW] = state[LONGEST] / floor.pallet
    reading[SETUP] = state[SET_UP]
    reading[SATURATED] = tally.saturated_lateness
    reading[SQUARED] = tally.squared_lateness
    reading[TARDY_WEIGHT] = tally.tardy_weight
    reading[BROKEN] = state[FAULTS]
    first = line.stage[walk.bottleneck, FIRST]
    count = line.stage[walk.bottleneck, COUNT]
    free = 0
    for machine in range(first, first + count):
        free += state[FREE + machine]
    reading[BOTTLENECK_FREE] = free / count
    reading[SPENT] = (free + state[SET_UP]) / count


@helper
def _weigh(weights: Floats, reading: Floats) -> float:
    total = weights[CONSTANT]
    for measure in range(CONSTANT):
        total += weights[measure] * reading[measure]
    return float(total)


@helper
def _softening(walk: Walk, weights: Floats, reading: Floats) -> float:
    """Gives a slope to the measures that most moves leave as they are."""
    return float(
        weights[TARDY] * reading[SATURATED] / walk.tardy_scale
        + weights[MAX_TARDINESS] * np.sqrt(max(0.0, reading[SQUARED]))
    )


@helper
def _guide(walk: Walk, reading: Floats) -> tuple[float, float]:
    """The guide's value, and how much of it is penalty."""
    softness = walk.status[0].softness
    value = -np.inf
    for row in range(len(walk.rows)):
        value = max(value, _weigh(walk.rows[row], reading) + softness * _softening(walk, walk.rows[row], reading))
    penalty = BROKEN_RULE * reading[BROKEN]
    for cap in range(len(walk.caps)):
        excess = _weigh(walk.caps[cap], reading)
        if excess > 0:
            penalty += walk.penalties[cap] * excess
    return value + softness * walk.time_price * reading[SPENT] + penalty, penalty


@helper
def _look_ahead(line: Line, floor: Floor, walk: Walk, checkpoint: int) -> None:
    """Estimates the final reading: the rest goes as in the current schedule, but as much later as it is here."""
    new = walk.tried_readings[checkpoint]
    old = walk.saved_readings[checkpoint]
    final = walk.saved_readings[len(walk.saved_readings) - 1]
    outlook = walk.outlook
    for cell in range(READING):
        outlook[cell] = final[cell] + new[cell] - old[cell]
    delay = min(new[MAKESPAN] - old[MAKESPAN], new[BOTTLENECK_FREE] - old[BOTTLENECK_FREE])
    if delay > 0:
        delay *= LASTING_DELAY
    outlook[MAKESPAN] = final[MAKESPAN] + delay
    outlook[SPENT] += delay - (new[BOTTLENECK_FREE] - old[BOTTLENECK_FREE])
    outlook[COMPLETION] += delay * (line.cycle - floor.pallet * floor.tally[0].position)
    outlook[TARDINESS] += delay * (final[TARDY_WEIGHT] - old[TARDY_WEIGHT])
    outlook[FLOW] = new[FLOW]
    outlook[MAX_TARDINESS] = new[MAX_TARDINESS]
    if final[MAX_TARDINESS] > old[MAX_TARDINESS]:
        outlook[MAX_TARDINESS] = max(new[MAX_TARDINESS], final[MAX_TARDINESS] + delay)
    if delay < 0:
        # Time that is gained may bring any late order in on time.
        outlook[TARDY] -= min(1.0, -delay / walk.tardy_scale) * (final[TARDY] - old[TARDY])
        outlook[SATURATED] += delay * (final[TARDY] - old[TARDY])
        outlook[SQUARED] = new[SQUARED]


@helper
def _time_draft(line: Line, floor: Floor, walk: Walk, draft: Draft, most: float) -> bool:
    """Times the draft into `walk.tried`; returns False as soon as its guide looks set to exceed `most`."""
    change = draft.change[0]
    can_estimate = not floor.held and change.count == walk.status[0].count and most < np.inf
    checkpoint = change.low // walk.stride
    _copy(walk.saved[checkpoint], floor.progress)
    _copy(walk.saved_unit_ends, floor.unit_ends)
    while True:
        checkpoint += 1
        stop = checkpoint * walk.stride
        if not advance(line, floor, draft.lots, change.count, stop):
            return False
        if stop >= change.count:
            _read(line, floor, walk, walk.tried_readings[len(walk.tried_readings) - 1])
            return True
        reading = walk.tried_readings[checkpoint]
        _read(line, floor, walk, reading)
        if _guide(walk, reading)[0] > most:
            return False
        if can_estimate and stop >= change.high + SETTLING_LOTS:
            _look_ahead(line, floor, walk, checkpoint)
            if _guide(walk, walk.outlook)[0] > most:
                return False
        _copy(floor.progress, walk.tried[checkpoint])


@helper
def _keep(floor: Floor, walk: Walk, draft: Draft) -> None:
    change = draft.change[0]
    for index in range(change.low, change.high):
        walk.lots[index] = draft.lots[index]
    walk.status[0].count = change.count
    for checkpoint in range(change.low // walk.stride + 1, (change.count - 1) // walk.stride + 1):
        _copy(walk.tried[checkpoint], walk.saved[checkpoint])
        _copy(walk.tried_readings[checkpoint], walk.saved_readings[checkpoint])
    last = len(walk.saved_readings) - 1
    _copy(walk.tried_readings[last], walk.saved_readings[last])
    _copy(floor.unit_ends, walk.saved_unit_ends)


@helper
def _note_best(walk: Walk, reading: Floats) -> bool:
    """Keeps the current list if it is the best so far, by the aim itself."""
    status = walk.status[0]
    excess = BROKEN_RULE * reading[BROKEN]
    for cap in range(len(walk.caps)):
        excess += max(0.0, _weigh(walk.caps[cap], reading))
    value = -np.inf
    for row in range(len(walk.rows)):
        value = max(value, _weigh(walk.rows[row], reading))
    if excess > status.best_excess or (excess == status.best_excess and value >= status.best_value):
        return False
    status.best_excess = excess
    status.best_value = value
    status.best_count = status.count
    for index in range(status.count):
        walk.best[index] = walk.lots[index]
    return True


@helper
def _differs(walk: Walk, draft: Draft) -> bool:
    change = draft.change[0]
    for index in range(change.low, change.high):
        old = walk.lots[index]
        new = draft.lots[index]
        if old.order != new.order or old.quantity != new.quantity or old.machines != new.machines:
            return True
    return bool(change.count != walk.status[0].count or walk.lots[0].squeeze != draft.lots[0].squeeze)


@inner
def anneal_lots(line: Line, floor: Floor, walk: Walk, draft: Draft, tries: int, losses: Floats) -> bool:
    """Returns whether `walk.best` got better.

    With no tries, the walk moves to the draft as it is. Otherwise the first tries are timed to their end, and
    `losses` gets what each of them costs, without penalties.
    """
    status = walk.status[0]
    change = draft.change[0]
    final = walk.tried_readings[len(walk.tried_readings) - 1]
    current = walk.saved_readings[len(walk.saved_readings) - 1]
    status.guide, status.penalty = _guide(walk, current)
    has_improved = False
    for attempt in range(max(1, tries)):
        most = np.inf
        change.low = 0
        change.high = change.count
        if tries:
            most = status.guide + bearable(draft.seed, status.temperature)
            change.low = change.count
            change.high = 0
            vary(line, floor, draft, current[FLOW])
            status.tries_within_caps += status.penalty == 0
        is_sampled = attempt < len(losses)
        is_new = tries == 0 or _differs(walk, draft)
        if is_new and _time_draft(line, floor, walk, draft, np.inf if is_sampled else most):
            guide, penalty = _guide(walk, final)
            if is_sampled:
                losses[attempt] = (guide - penalty) - (status.guide - status.penalty)
            if guide <= most:
                _keep(floor, walk, draft)
                status.guide = guide
                status.penalty = penalty
                has_improved |= _note_best(walk, final)
                continue
        for index in range(change.low, change.high):
            draft.lots[index] = walk.lots[index]
        change.count = status.count
    return has_improved
