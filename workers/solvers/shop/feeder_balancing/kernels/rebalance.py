"""Anneals feeders and schedule together: moves of components take turns with the flow shop's own moves."""

from typing import NamedTuple

from workers.kernels import Floats, Ints, accepts, draw, inner
from workers.solvers.shop.special.lines.anneal import (
    BEST_COST,
    BEST_EXCESS,
    COST,
    EXCESS,
    Moves,
    Walk,
    anneal,
    copy_genes,
    score,
)
from workers.solvers.shop.special.lines.decode import Bench
from workers.solvers.shop.special.lines.line import COUNT, FIRST, NONE, Goal, Line

FEEDER_MOVES, LINE_MOVES, MOST_MOVED = 30, 10, 4


class Rack(NamedTuple):
    """Here a *station* is a placement stage, numbered among those."""

    placing: Ints
    """By component, station and product."""
    allowed: Ints
    slots: Ints
    stages: Ints
    work: Floats
    """By component and station, what it adds to the workload."""
    station_of: Ints
    best: Ints
    room: Ints
    workload: Floats
    terms: Floats
    """For each of the goal's rows and then its caps: the weight of the workload, and the constant without it."""
    undo: Ints
    usual_loss: Floats


@inner
def shift(line: Line, rack: Rack, component: int, target: int) -> None:
    for station, sign in ((rack.station_of[component], -1), (target, 1)):
        rack.room[station] -= sign * rack.slots[component]
        rack.workload[station] += sign * rack.work[component, station]
        first, count = line.stage[rack.stages[station], FIRST], line.stage[rack.stages[station], COUNT]
        for product in range(len(line.time)):
            for machine in range(first, first + count):
                if line.time[product, machine] != NONE:
                    line.time[product, machine] += sign * rack.placing[component, station, product]
    rack.station_of[component] = target


@inner
def weigh(goal: Goal, rack: Rack) -> None:
    """The line's kernels know no workload, so it enters the goal's constants."""
    workload = 0.0
    for station in range(len(rack.stages)):
        workload = max(workload, rack.workload[station])
    for row in range(len(goal.rows)):
        goal.rows[row, -1] = rack.terms[row, 1] + rack.terms[row, 0] * workload
    for cap in range(len(goal.caps)):
        goal.caps[cap, -1] = rack.terms[len(goal.rows) + cap, 1] + rack.terms[len(goal.rows) + cap, 0] * workload


@inner
def exchange(line: Line, rack: Rack, seed: Ints) -> int:
    """Passes a few components back and forth between two stations; returns how many."""
    component, target, moved = draw(seed, len(rack.slots)), draw(seed, len(rack.stages)), 0
    wanted = 1 + draw(seed, MOST_MOVED)
    for _ in range(12 * wanted):
        origin = rack.station_of[component]
        if origin != target and rack.allowed[component, target] and (not moved or origin == rack.undo[moved - 1, 2]):
            rack.undo[moved, 0], rack.undo[moved, 1] = component, origin
            shift(line, rack, component, target)
            rack.undo[moved, 2], target = (target, origin) if draw(seed, 5) else (origin, target)
            moved += 1
            if moved == wanted:
                break
        component = draw(seed, len(rack.slots))
    return moved


@inner
def rebalance(
    line: Line, goal: Goal, moves: Moves, walk: Walk, bench: Bench, rack: Rack, rounds: int, heat: float
) -> bool:
    """Returns whether `walk.best` and `rack.best` got better."""
    improved, scores = False, walk.scores
    for _ in range(rounds):
        weigh(goal, rack)
        better = anneal(line, goal, moves, walk, bench, LINE_MOVES, heat)
        for attempt in range(FEEDER_MOVES + 1):
            if better:
                improved, better = True, False
                for component in range(len(rack.slots)):
                    rack.best[component] = rack.station_of[component]
            moved = exchange(line, rack, walk.seed) if attempt < FEEDER_MOVES and len(rack.slots) else 0
            fits = moved > 0
            for station in range(len(rack.stages)):
                fits = fits and rack.room[station] >= 0
            if fits:
                weigh(goal, rack)
                excess, cost, smoothed, _ = score(line, goal, moves, walk, bench, 0)
                loss = smoothed - scores[COST]
                if excess == scores[EXCESS] and loss > 0:
                    rack.usual_loss[0] += (min(loss, 3 * rack.usual_loss[0] + 1e-3) - rack.usual_loss[0]) * 0.02
                if excess < scores[EXCESS] or (
                    excess == scores[EXCESS] and accepts(walk.seed, loss, heat * rack.usual_loss[0])
                ):
                    scores[EXCESS], scores[COST], moved = excess, smoothed, 0
                    if excess < scores[BEST_EXCESS] or (excess == scores[BEST_EXCESS] and cost < scores[BEST_COST]):
                        scores[BEST_EXCESS], scores[BEST_COST], better = excess, cost, True
                        copy_genes(walk.genes, walk.best)
            for index in range(moved - 1, -1, -1):
                shift(line, rack, rack.undo[index, 0], rack.undo[index, 1])
    return improved
