"""Tabu search on the critical path, for the makespan where buffers are unlimited and units may overtake.

A visit moves within its critical block (Balas and Vazacopoulos) or to another machine (Mastrolilli and Gambardella).
Moves are priced from heads and tails, and only those that cannot close a cycle are tried; that needs times above 0.
"""

from typing import NamedTuple

from workers.kernels import Ints, draw, inner
from workers.solvers.assembly_loading.kernels.board import (
    END_OPTION,
    FIRST_OPTION,
    MACHINE,
    NEVER,
    NONE,
    RELEASE,
    STATION,
    TIME,
    UNIT,
    Board,
)  # fmt: skip

# Rows of `Graph.node`. A tail includes the visit's own time; a lag is the travel from the unit's visit before.
CHOICE, BEFORE, BEHIND, HEAD, TAIL, LENGTH, LAG, WAITING, QUEUE, PATH = range(10)
# Cells of `Graph.counts`.
ROUND, BEST, IDLE_ROUNDS = range(3)
# Cells of `Graph.move`: the best move so far, and one drawn from all for when every move is tabu.
VALUE, TIES, PICKED, SEEN, DRAWN = 0, 1, 2, 5, 6
SLOTS = 1 << 18


class Graph(NamedTuple):
    node: Ints
    first: Ints
    """By machine."""
    best: Ints
    """The first four rows of the best graph's nodes."""
    tabu: Ints
    """By a hash of two visits, or of a visit and an option: the round until which that may not come back."""
    counts: Ints
    move: Ints
    seed: Ints


@inner
def _slot(one: int, other: int) -> int:
    return (one * 40503 + other * 2654435761 + (one * other >> 3)) & (SLOTS - 1)


@inner
def _earlier(visits: Ints, visit: int) -> int:
    return visit - 1 if visit and visits[visit - 1, UNIT] == visits[visit, UNIT] else NONE


@inner
def _later(visits: Ints, visit: int) -> int:
    return visit + 1 if visit + 1 < len(visits) and visits[visit + 1, UNIT] == visits[visit, UNIT] else NONE


@inner
def _done(node: Ints, visit: int) -> int:
    return 0 if visit == NONE else int(node[HEAD, visit] + node[LENGTH, visit])


@inner
def _tail(node: Ints, visit: int) -> int:
    return 0 if visit == NONE else int(node[TAIL, visit])


@inner
def _ready(visits: Ints, units: Ints, node: Ints, visit: int) -> int:
    """When the unit could begin the visit, were the machine free."""
    if _earlier(visits, visit) == NONE:
        return int(units[visits[visit, UNIT], RELEASE])
    return int(_done(node, visit - 1) + node[LAG, visit])


@inner
def _rest(visits: Ints, node: Ints, visit: int) -> int:
    return 0 if _later(visits, visit) == NONE else int(node[TAIL, visit + 1] + node[LAG, visit + 1])


@inner
def _way(board: Board, one: int, other: int) -> int:
    """The travel between the machines of two options."""
    return int(
        board.travel[
            board.machine[board.option[one, MACHINE], STATION], board.machine[board.option[other, MACHINE], STATION]
        ]
    )


@inner
def _time_all(visits: Ints, units: Ints, node: Ints) -> int:
    queued, makespan = 0, 0
    for visit in range(len(visits)):
        node[WAITING, visit] = int(_earlier(visits, visit) != NONE) + int(node[BEFORE, visit] != NONE)
        if not node[WAITING, visit]:
            node[QUEUE, queued] = visit
            queued += 1
    for turn in range(len(visits)):
        visit = node[QUEUE, turn]
        node[HEAD, visit] = max(_ready(visits, units, node, visit), _done(node, node[BEFORE, visit]))
        makespan = max(makespan, _done(node, visit))
        for following in (_later(visits, visit), node[BEHIND, visit]):
            if following != NONE:
                node[WAITING, following] -= 1
                if not node[WAITING, following]:
                    node[QUEUE, queued] = following
                    queued += 1
    for turn in range(len(visits) - 1, -1, -1):
        visit = node[QUEUE, turn]
        node[TAIL, visit] = node[LENGTH, visit] + max(_rest(visits, node, visit), _tail(node, node[BEHIND, visit]))
    return makespan


@inner
def _may_lead(node: Ints, one: int, other: int) -> bool:
    """False only if there is surely no path from one visit to the other."""
    if one == NONE or other == NONE:
        return False
    return bool(
        one == other
        or (_done(node, one) <= node[HEAD, other] and node[TAIL, one] - node[LENGTH, one] >= node[TAIL, other])
    )


@inner
def _weigh(move: Ints, seed: Ints, value: int, barred: bool, visit: int, option: int, after: int) -> None:
    move[SEEN] += 1
    if draw(seed, move[SEEN]) == 0:
        move[DRAWN], move[DRAWN + 1], move[DRAWN + 2] = visit, option, after
    if not barred and value <= move[VALUE]:
        move[TIES] = move[TIES] + 1 if value == move[VALUE] else 1
        if draw(seed, move[TIES]) == 0:
            move[VALUE], move[PICKED], move[PICKED + 1], move[PICKED + 2] = value, visit, option, after


@inner
def _try_within(visits: Ints, units: Ints, graph: Graph, low: int, high: int, forward: bool) -> None:
    """Moves the visit at one end of a stretch of the critical path to its other end."""
    node = graph.node
    first, last = node[PATH, low], node[PATH, high]
    if _may_lead(node, _later(visits, first), last) if forward else _may_lead(node, first, _earlier(visits, last)):
        return
    moved, size, barred = first if forward else last, high - low + 1, False
    free, value = _done(node, node[BEFORE, first]), 0
    for index in range(size):
        visit = node[PATH, low + (index + (1 if forward else size - 1)) % size]
        free = max(free, _ready(visits, units, node, visit)) + node[LENGTH, visit]
        value = max(value, free + _rest(visits, node, visit))
        if visit != moved and graph.tabu[_slot(visit, moved) if forward else _slot(moved, visit)] > graph.counts[ROUND]:
            barred = True
    value = max(value, free + _tail(node, node[BEHIND, last]))
    after = last if forward else node[BEFORE, first]
    _weigh(graph.move, graph.seed, value, barred and value >= graph.counts[BEST], moved, node[CHOICE, moved], after)


@inner
def _try_elsewhere(board: Board, graph: Graph, visit: int) -> None:
    node, visits = graph.node, board.visit
    earlier, later = _earlier(visits, visit), _later(visits, visit)
    for option in range(visits[visit, FIRST_OPTION], visits[visit, END_OPTION]):
        if option == node[CHOICE, visit]:
            continue
        ready = _ready(visits, board.unit, node, visit)
        if earlier != NONE:
            ready += _way(board, node[CHOICE, earlier], option) - node[LAG, visit]
        rest = 0 if later == NONE else node[TAIL, later] + _way(board, option, node[CHOICE, later])
        after, ahead, best, where = NONE, graph.first[board.option[option, MACHINE]], NEVER, NONE
        while not _may_lead(node, later, after):
            value = max(ready, _done(node, after)) + board.option[option, TIME] + max(rest, _tail(node, ahead))
            if value < best and not _may_lead(node, ahead, earlier):
                best, where = value, after
            if ahead == NONE or (best < NEVER and node[TAIL, ahead] <= rest):
                break
            after, ahead = ahead, node[BEHIND, ahead]
        if best < NEVER:
            barred = graph.tabu[_slot(visit, -1 - option)] > graph.counts[ROUND] and best >= graph.counts[BEST]
            _weigh(graph.move, graph.seed, best, barred, visit, option, where)


@inner
def _critical_path(board: Board, graph: Graph, makespan: int) -> int:
    node, visit, seen, length = graph.node, NONE, 0, 0
    for start in range(len(board.visit)):
        if node[HEAD, start] + node[TAIL, start] == makespan and _earlier(board.visit, start) == NONE:
            seen += node[HEAD, start] == board.unit[board.visit[start, UNIT], RELEASE]
            if node[HEAD, start] == board.unit[board.visit[start, UNIT], RELEASE] and draw(graph.seed, seen) == 0:
                visit = start
    while visit != NONE:
        node[PATH, length] = visit
        length += 1
        rest, later, behind = node[TAIL, visit] - node[LENGTH, visit], _later(board.visit, visit), node[BEHIND, visit]
        by_unit = later != NONE and _rest(board.visit, node, visit) == rest
        by_machine = behind != NONE and node[TAIL, behind] == rest
        visit = later if by_unit and not (by_machine and draw(graph.seed, 2)) else behind if by_machine else NONE
    return length


@inner
def _apply(board: Board, graph: Graph, visit: int, option: int, after: int, until: int) -> None:
    node, old = graph.node, graph.node[CHOICE, visit]
    before, behind = node[BEFORE, visit], node[BEHIND, visit]
    if option != old:
        graph.tabu[_slot(visit, -1 - old)] = until
    else:
        forward = after != NONE and node[HEAD, after] > node[HEAD, visit]
        passed = behind if forward else before
        while passed != (node[BEHIND, after] if forward else after):
            graph.tabu[_slot(visit, passed) if forward else _slot(passed, visit)] = until
            passed = node[BEHIND if forward else BEFORE, passed]
    if before == NONE:
        graph.first[board.option[old, MACHINE]] = behind
    else:
        node[BEHIND, before] = behind
    if behind != NONE:
        node[BEFORE, behind] = before
    machine = board.option[option, MACHINE]
    behind = graph.first[machine] if after == NONE else node[BEHIND, after]
    node[CHOICE, visit], node[BEFORE, visit], node[BEHIND, visit] = option, after, behind
    if after == NONE:
        graph.first[machine] = visit
    else:
        node[BEHIND, after] = visit
    if behind != NONE:
        node[BEFORE, behind] = visit
    for changed in range(visit, min(visit + 2, len(board.visit))):
        _derive(board, node, changed)


@inner
def _derive(board: Board, node: Ints, visit: int) -> None:
    node[LENGTH, visit] = board.option[node[CHOICE, visit], TIME]
    node[LAG, visit] = (
        0 if _earlier(board.visit, visit) == NONE else _way(board, node[CHOICE, visit - 1], node[CHOICE, visit])
    )


@inner
def restore(board: Board, graph: Graph) -> None:
    """Returns to `graph.best`."""
    for machine in range(len(graph.first)):
        graph.first[machine] = NONE
    for visit in range(len(board.visit)):
        for row in (CHOICE, BEFORE, BEHIND):
            graph.node[row, visit] = graph.best[row, visit]
        _derive(board, graph.node, visit)
        if graph.node[BEFORE, visit] == NONE:
            graph.first[board.option[graph.node[CHOICE, visit], MACHINE]] = visit
    graph.counts[IDLE_ROUNDS] = 0


@inner
def search(board: Board, graph: Graph, rounds: int, tenure: int, patience: int) -> bool:
    """Returns whether `graph.best` got better. After `patience` rounds without that, it goes back to the best."""
    node, move, counts, improved = graph.node, graph.move, graph.counts, False
    for _ in range(rounds):
        if counts[IDLE_ROUNDS] > patience:
            restore(board, graph)
        counts[ROUND], counts[IDLE_ROUNDS] = counts[ROUND] + 1, counts[IDLE_ROUNDS] + 1
        makespan = _time_all(board.visit, board.unit, node)
        if makespan <= counts[BEST]:
            if makespan < counts[BEST]:
                counts[BEST], counts[IDLE_ROUNDS], improved = makespan, 1, True
            for row in range(len(graph.best)):
                for visit in range(len(board.visit)):
                    graph.best[row, visit] = node[row, visit]
        length, low = _critical_path(board, graph, makespan), 0
        move[VALUE], move[SEEN] = NEVER, 0
        for high in range(length):
            _try_elsewhere(board, graph, node[PATH, high])
            if high + 1 < length and node[BEHIND, node[PATH, high]] == node[PATH, high + 1]:
                continue
            for inside in range(low, high):
                _try_within(board.visit, board.unit, graph, inside, high, True)
                if inside + 1 < high:
                    _try_within(board.visit, board.unit, graph, inside, high, False)
                if inside > low:
                    _try_within(board.visit, board.unit, graph, low, inside, False)
                if inside > low + 1:
                    _try_within(board.visit, board.unit, graph, low, inside, True)
            low = high + 1
        if move[SEEN]:
            at = PICKED if move[VALUE] < NEVER and counts[IDLE_ROUNDS] % patience else DRAWN
            _apply(
                board, graph, move[at], move[at + 1], move[at + 2], counts[ROUND] + tenure + draw(graph.seed, tenure)
            )
    return improved
