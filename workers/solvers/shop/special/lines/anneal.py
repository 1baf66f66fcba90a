"""Simulated annealing over the entry sequence and the machine picks, for any line and any aim."""

from typing import NamedTuple

from workers.kernels import Floats, Ints, accepts, draw, inner
from workers.solvers.shop.special.lines.decode import Bench, Genes, Trace, append, dispatch
from workers.solvers.shop.special.lines.line import (
    COMPLETION,
    COUNT,
    FAULTS,
    FIRST,
    FLOW,
    FREE,
    GROUP,
    NEVER,
    NONE,
    Goal,
    Line,
    cost_of,
)  # fmt: skip

# Cells of `Walk.scores`: the current sequence's, the best one's, and how much a worse move usually costs.
EXCESS, COST, BEST_EXCESS, BEST_COST, USUAL_LOSS, CURRENT_FLOW = range(6)
FAULT_WEIGHT = 1e15


class Walk(NamedTuple):
    genes: Genes
    best: Genes
    kept: Trace
    tried: Trace
    spare: Ints
    """The tokens as they were before a move."""
    scores: Floats
    seed: Ints
    no_timing: Ints


class Moves(NamedTuple):
    frozen: int
    """How many tokens at the start stay where they are."""
    pinned: int
    """The percentage of moves that change a pick."""
    squeezed: int
    """The percentage that change the squeeze."""
    dispatches: bool
    smoothing: float
    """The weight of a tie-breaker that gives slope to an aim's plateaus."""


@inner
def copy_genes(source: Genes, target: Genes) -> None:
    for token in range(len(source.tokens)):
        target.tokens[token] = source.tokens[token]
        for group in range(source.pins.shape[1]):
            target.pins[token, group] = source.pins[token, group]
    target.squeeze[0] = source.squeeze[0]


@inner
def score(
    line: Line, goal: Goal, moves: Moves, walk: Walk, bench: Bench, changed: int
) -> tuple[float, float, float, int]:
    """The excess, the aim's value, that value smoothed, and the position from which `walk.tried` is written."""
    resume = 0
    if moves.dispatches:
        dispatch(line, walk.genes, bench, walk.no_timing)
    else:
        resume = append(line, walk.genes, bench, walk.kept, walk.tried, changed, walk.no_timing)
    excess, cost = cost_of(goal, bench.measures)
    last, busy_until = len(line.stage) - 1, 0.0
    for machine in range(line.stage[last, FIRST], line.stage[last, FIRST] + line.stage[last, COUNT]):
        busy_until += bench.state[FREE + machine] / line.stage[last, COUNT]
    slope = busy_until + 0.1 * bench.measures[COMPLETION] / len(walk.kept.ends)
    return excess + FAULT_WEIGHT * bench.state[FAULTS], cost, cost + moves.smoothing * slope, resume


@inner
def keep(walk: Walk, bench: Bench, resume: int) -> None:
    kept, tried = walk.kept, walk.tried
    for position in range(resume, len(kept.ends)):
        kept.ends[position] = tried.ends[position]
        for group in range(kept.picks.shape[1]):
            kept.picks[position, group] = tried.picks[position, group]
    for index in range(resume // bench.stride, len(kept.states)):
        for cell in range(kept.states.shape[1]):
            kept.states[index, cell] = tried.states[index, cell]


@inner
def _run_around(tokens: Ints, order_of: Ints, position: int, frozen: int) -> tuple[int, int]:
    low, high, order = position, position + 1, order_of[tokens[position]]
    while low > frozen and order_of[tokens[low - 1]] == order:
        low -= 1
    while high < len(tokens) and order_of[tokens[high]] == order:
        high += 1
    return low, high


@inner
def _somewhere(seed: Ints, low: int, high: int) -> int:
    """A position. The two ends are drawn more often, since they fill and drain the line."""
    near = draw(seed, min(high - low, 12))
    way = draw(seed, 6)
    return low + near if way == 0 else high - 1 - near if way == 1 else low + draw(seed, high - low)


@inner
def _reorder(line: Line, moves: Moves, walk: Walk, order_of: Ints) -> tuple[int, int]:
    """Moves or swaps units, runs or parts of runs. Returns the range of positions that changed."""
    tokens, seed, size = walk.genes.tokens, walk.seed, len(walk.genes.tokens)
    one = _somewhere(seed, moves.frozen, size)
    a, b = _run_around(tokens, order_of, one, moves.frozen)
    other = _somewhere(seed, moves.frozen, size)
    if draw(seed, 2):
        reach = 1 + draw(seed, 6 * (b - a))
        other = min(size - 1, b - 1 + reach) if draw(seed, 2) else max(moves.frozen, a - reach)
    c, d = _run_around(tokens, order_of, other, moves.frozen)
    if not line.runs:
        way = draw(seed, 8)
        if way < 2 or (way < 5 and size < 200):
            a, b, c, d = one, one + 1, other, other + 1
        elif way == 5:
            a, b = (a, one + 1) if other < one else (one, b)
    forward = a < c
    if not forward:
        a, b, c, d = c, d, a, b
    if c < b:
        return 0, 0
    if draw(seed, 3):
        # An insertion is a swap with an empty run.
        b, c = (b, d) if forward else (a, c)
    for position in range(a, d):
        walk.spare[position] = tokens[position]
    target = a
    for low, high in ((c, d), (b, c), (a, b)):
        for position in range(low, high):
            tokens[target] = walk.spare[position]
            target += 1
    return a, d


@inner
def _pin_target(line: Line, walk: Walk, order_of: Ints) -> tuple[int, int, int]:
    """A position, a group and the pick to force there. Under rotation only an order's first unit has a choice."""
    tokens, stage = walk.genes.tokens, draw(walk.seed, len(line.stage))
    while line.stage[stage, COUNT] == 1:
        stage = draw(walk.seed, len(line.stage))
    position = draw(walk.seed, len(tokens))
    if line.rotation and not line.cyclic:
        order, position = order_of[tokens[position]], 0
        while order_of[tokens[position]] != order:
            position += 1
    group = line.stage[stage, GROUP]
    if walk.genes.pins[tokens[position], group] != NONE and draw(walk.seed, 2):
        return position, group, NONE
    return position, group, draw(walk.seed, line.stage[stage, COUNT])


@inner
def anneal(line: Line, goal: Goal, moves: Moves, walk: Walk, bench: Bench, tries: int, heat: float) -> bool:
    """Returns whether `walk.best` got better. The temperature is `heat` times the usual loss of a worse move."""
    genes, scores, seed, improved = walk.genes, walk.scores, walk.seed, False
    for attempt in range(tries + 1):
        way, low, high, token, group, pin, squeeze = draw(seed, 100), 0, 0, 0, 0, genes.pins[0, 0], genes.squeeze[0]
        if attempt == 0:
            scores[EXCESS] = 1e300
        elif way < moves.pinned:
            low, group, pick = _pin_target(line, walk, bench.order_of)
            high, token = low, genes.tokens[low]
            pin, genes.pins[token, group] = genes.pins[token, group], pick
        elif way < moves.pinned + moves.squeezed:
            flow = int(scores[CURRENT_FLOW])
            genes.squeeze[0] = max(
                0, min(NEVER, flow + (draw(seed, 2001) - 1000) * (1 + (flow >> draw(seed, 8))) // 1000)
            )
        elif moves.frozen < len(genes.tokens):
            low, high = _reorder(line, moves, walk, bench.order_of)
            if low == high:
                continue
        excess, cost, smoothed, resume = score(line, goal, moves, walk, bench, low)
        loss = smoothed - scores[COST]
        if excess == scores[EXCESS] and loss > 0:
            scores[USUAL_LOSS] += (min(loss, 3 * scores[USUAL_LOSS] + 1e-3) - scores[USUAL_LOSS]) * 0.02
        # While a cap is passed, the walk may also go uphill in how far it is passed.
        nearer = excess < scores[EXCESS] or (
            0 < scores[EXCESS] < excess and accepts(seed, excess / scores[EXCESS] - 1, heat)
        )
        if nearer or (excess == scores[EXCESS] and accepts(seed, loss, heat * scores[USUAL_LOSS])):
            scores[EXCESS], scores[COST], scores[CURRENT_FLOW] = excess, smoothed, bench.measures[FLOW]
            if not moves.dispatches:
                keep(walk, bench, resume)
            if excess < scores[BEST_EXCESS] or (excess == scores[BEST_EXCESS] and cost < scores[BEST_COST]):
                scores[BEST_EXCESS], scores[BEST_COST], improved = excess, cost, True
                copy_genes(genes, walk.best)
        else:
            genes.pins[token, group], genes.squeeze[0] = pin, squeeze
            for position in range(low, high):
                genes.tokens[position] = walk.spare[position]
    return improved
