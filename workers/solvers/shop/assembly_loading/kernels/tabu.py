"""Tabu search on the critical path, for the makespan where buffers are unlimited and units may overtake.

A visit moves within its critical block (Balas and Vazacopoulos) or to another machine (Mastrolilli and Gambardella).
Moves are priced from heads and tails, and only those that cannot close a cycle are tried; that needs times above 0.
The visits are kept in an order that all arcs follow, so a move retimes only what lies behind or before it.
"""

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from workers.kernels import Ints, draw, inlined, inner
from workers.solvers.shop.assembly_loading.kernels.board import (
    END_OPTION,
    END_VISIT,
    FIRST_OPTION,
    FIRST_VISIT,
    MACHINE,
    NEVER,
    RELEASE,
    STATION,
    TIME,
    Board,
)  # fmt: skip

NODE = np.dtype(
    [
        # The unit's visits around this one, and the machine's. Unsigned indices spare numba a test.
        *((name, np.uint32) for name in ("earlier", "later", "before", "behind", "option", "rank", "moves", "spare")),
        # The lag is the travel from the earlier visit, or the release. The tail includes the visit's own length.
        *((name, np.int64) for name in ("length", "lag", "end", "tail")),
    ]
)
Nodes = Any
"""An array of `NODE`: the visits, and then one of no length that stands for none."""
Index = Any
"""Of a visit, in whichever integer type it comes."""
Indices = NDArray[np.uint32]
# Cells of `Graph.counts`. From `LOW` on in the order, ends are out of date, and so are tails up to `HIGH`.
ROUND, BEST, IDLE_ROUNDS, LOW, HIGH = range(5)
# Cells of `Graph.move`: the best move so far, and one drawn from all for when every move is tabu.
VALUE, TIES, PICKED, SEEN, DRAWN = 0, 1, 2, 5, 6
# Rows of `Graph.best`.
CHOICE, HEAD = range(2)
SLOTS = 1 << 14


class Graph(NamedTuple):
    node: Nodes
    order: Indices
    path: Indices
    first: Indices
    """By machine."""
    best: Ints
    tabu: Ints
    """By a hash of two visits, or of a visit and an option: the round until which that may not come back."""
    counts: Ints
    move: Ints
    seed: Ints


@inlined
def _slot(one: Index, other: Index) -> Any:
    return np.uint64((np.int64(one) * 40503 + np.int64(other) * 2654435761 >> 4) & (SLOTS - 1))


@inlined
def _ready(node: Nodes, visit: Index) -> int:
    """When the unit could begin the visit, were the machine free."""
    return int(node[node[visit].earlier].end + node[visit].lag)


@inlined
def _rest(node: Nodes, visit: Index) -> int:
    return int(node[node[visit].later].tail + node[node[visit].later].lag)


@inlined
def _way(board: Board, one: int, other: int) -> int:
    """The travel between the machines of two options."""
    origin, destination = board.option[one, MACHINE], board.option[other, MACHINE]
    return int(board.travel[board.machine[origin, STATION], board.machine[destination, STATION]])


@inlined
def _retime(node: Nodes, order: Indices, low: int, high: int) -> None:
    for visit in order[low:]:
        node[visit].end = max(_ready(node, visit), node[node[visit].before].end) + node[visit].length
    for rank in range(high, -1, -1):
        visit = order[np.uint64(rank)]
        node[visit].tail = max(_rest(node, visit), node[node[visit].behind].tail) + node[visit].length


@inlined
def _may_lead(node: Nodes, one: Index, other: Index) -> bool:
    """False only if there is surely no path from one visit to the other. There is none to or from `none`."""
    a, b = node[one], node[other]
    is_in_time = (a.end <= b.end - b.length) & (a.tail - a.length >= b.tail) & (a.rank < b.rank)
    return bool((is_in_time | (one == other)) & (a.length > 0))


@inlined
def _weigh(move: Ints, seed: Ints, value: int, barred: bool, visit: Index, option: int, after: Index) -> None:
    if barred:
        move[SEEN] += 1
        if draw(seed, move[SEEN]) == 0:
            move[DRAWN], move[DRAWN + 1], move[DRAWN + 2] = visit, option, after
        return
    move[TIES] = move[TIES] + 1 if value == move[VALUE] else 1
    if draw(seed, move[TIES]) == 0:
        move[VALUE], move[PICKED], move[PICKED + 1], move[PICKED + 2] = value, visit, option, after


@inlined
def _try_within(graph: Graph, low: int, high: int, forward: bool) -> None:
    """Moves the visit at one end of a stretch of the critical path to its other end."""
    node, first, last = graph.node, graph.path[low], graph.path[high]
    if _may_lead(node, node[first].later, last) if forward else _may_lead(node, first, node[last].earlier):
        return
    moved, passed = (first, graph.path[low + 1 : high + 1]) if forward else (last, graph.path[low:high])
    free, value = node[node[first].before].end, 0
    if not forward:
        free = max(free, _ready(node, moved)) + node[moved].length
        value = free + _rest(node, moved)
    for visit in passed:
        free = max(free, _ready(node, visit)) + node[visit].length
        value = max(value, free + _rest(node, visit))
    if forward:
        free = max(free, _ready(node, moved)) + node[moved].length
        value = max(value, free + _rest(node, moved))
    value = max(value, free + node[node[last].behind].tail)
    if value <= graph.move[VALUE]:
        until = 0
        for visit in passed:
            until = max(until, graph.tabu[_slot(visit, moved) if forward else _slot(moved, visit)])
        barred = until > graph.counts[ROUND] and value >= graph.counts[BEST]
        _weigh(
            graph.move, graph.seed, value, barred, moved, node[moved].option, last if forward else node[first].before
        )


@inlined
def _try_elsewhere(board: Board, graph: Graph, visit: Index) -> None:
    node, none = graph.node, np.uint32(len(graph.order))
    earlier, later = node[visit].earlier, node[visit].later
    for option in range(board.visit[visit, FIRST_OPTION], board.visit[visit, END_OPTION]):
        if option == node[visit].option:
            continue
        ready = node[visit].lag if earlier == none else node[earlier].end + _way(board, node[earlier].option, option)
        rest = 0 if later == none else node[later].tail + _way(board, option, node[later].option)
        if ready + board.option[option, TIME] + rest > graph.move[VALUE]:
            continue
        after, ahead, best, where = none, graph.first[board.option[option, MACHINE]], NEVER, none
        while ahead != none and node[ahead].end <= node[earlier].end and node[ahead].tail > rest:
            after, ahead = ahead, node[ahead].behind
        while not _may_lead(node, later, after):
            value = max(ready, node[after].end) + board.option[option, TIME] + max(rest, node[ahead].tail)
            if value < best and not _may_lead(node, ahead, earlier):
                best, where = value, after
            if ahead == none or (best < NEVER and node[ahead].tail <= rest):
                break
            after, ahead = ahead, node[ahead].behind
        if best < NEVER and best <= graph.move[VALUE]:
            barred = graph.tabu[_slot(visit, -1 - option)] > graph.counts[ROUND] and best >= graph.counts[BEST]
            _weigh(graph.move, graph.seed, best, barred, visit, option, where)


@inlined
def _critical_path(units: Ints, graph: Graph) -> tuple[int, int]:
    """Writes one to the end of `graph.path`. Returns where it begins there, and the makespan."""
    node, makespan, ties, begin = graph.node, 0, 0, len(graph.path)
    visit = none = np.uint32(len(graph.order))
    for unit in range(len(units)):
        last = np.uint32(units[unit, END_VISIT] - 1)
        if node[last].end >= makespan:
            ties, makespan = ties + 1 if node[last].end == makespan else 1, node[last].end
            visit = last if draw(graph.seed, ties) == 0 else visit
    while visit != none:
        begin -= 1
        graph.path[begin] = visit
        by_machine = 2 * node[node[visit].before].end + draw(graph.seed, 2) > 2 * _ready(node, visit)
        visit = node[visit].before if by_machine else node[visit].earlier
    return begin, makespan


@inlined
def _restore_order(graph: Graph, visit: Index, goal: Index, step: int) -> None:
    """Takes a visit just past the rank `goal`, and with it all those between that its arcs drag along."""
    node, order, dragged, rank = graph.node, graph.order, 0, np.int64(graph.node[visit].rank)
    for at in range(rank, goal + step, step):
        one = node[order[at]]
        by_unit, by_machine = (one.earlier, one.before) if step > 0 else (one.later, one.behind)
        if order[at] == visit or node[by_unit].moves or node[by_machine].moves:
            one.moves, graph.path[dragged] = 1, order[at]
            dragged += 1
        else:
            order[rank], one.rank = order[at], rank
            rank += step
    for other in graph.path[:dragged]:
        order[rank], node[other].rank, node[other].moves = other, rank, 0
        rank += step


@inlined
def _link(graph: Graph, machine: int, before: Index, behind: Index) -> None:
    if before == len(graph.order):
        graph.first[machine] = behind
    else:
        graph.node[before].behind = behind
    if behind != len(graph.order):
        graph.node[behind].before = before


@inlined
def _derive(board: Board, node: Nodes, visit: Index) -> None:
    node[visit].length = board.option[node[visit].option, TIME]
    if node[visit].earlier != len(board.visit):
        node[visit].lag = _way(board, node[visit - 1].option, node[visit].option)


@inlined
def _apply(board: Board, graph: Graph, visit: Index, option: int, after: Index, until: int) -> None:
    node, none = graph.node, len(graph.order)
    old, rank = np.int64(node[visit].option), np.int64(node[visit].rank)
    if option != old:
        graph.tabu[_slot(visit, -1 - old)] = until
    else:
        forward = after != none and node[after].rank > rank
        passed = node[visit].behind if forward else node[visit].before
        while passed != (node[after].behind if forward else after):
            graph.tabu[_slot(visit, passed) if forward else _slot(passed, visit)] = until
            passed = node[passed].behind if forward else node[passed].before
    _link(graph, board.option[old, MACHINE], node[visit].before, node[visit].behind)
    machine = board.option[option, MACHINE]
    behind = graph.first[machine] if after == none else node[after].behind
    node[visit].option, node[visit].before, node[visit].behind = option, after, behind
    _link(graph, machine, after, visit)
    _link(graph, machine, visit, behind)
    for changed in range(visit, min(visit + 2, none)):
        _derive(board, node, changed)
    goal = rank
    if after != none and node[after].rank > rank:
        goal = np.int64(node[after].rank)
    elif behind != none and node[behind].rank < rank:
        goal = np.int64(node[behind].rank)
    _restore_order(graph, visit, goal, 1 if goal > rank else -1)
    graph.counts[LOW], graph.counts[HIGH] = min(rank, goal), max(rank, goal)


@inner
def begin(board: Board, graph: Graph, options: Ints, order: Ints) -> None:
    """Starts afresh. Each machine takes its visits in this order, which must keep each unit's own."""
    node, none = graph.node, len(graph.order)
    for unit in range(len(board.unit)):
        low, high = board.unit[unit, FIRST_VISIT], board.unit[unit, END_VISIT]
        for visit in range(low, high):
            node[visit].earlier, node[visit].later = visit - 1 if visit > low else none, visit + 1
            node[visit].option, node[visit].lag = options[visit], board.unit[unit, RELEASE]
            _derive(board, node, visit)
        node[high - 1].later = none
    for machine in range(len(graph.first)):
        graph.first[machine] = none
    for rank in range(none - 1, -1, -1):
        visit, machine = order[rank], board.option[options[order[rank]], MACHINE]
        graph.order[rank], node[visit].rank, node[visit].before = visit, rank, none
        _link(graph, machine, visit, graph.first[machine])
        graph.first[machine] = visit
    graph.counts[BEST], graph.counts[IDLE_ROUNDS], graph.counts[LOW], graph.counts[HIGH] = NEVER, 0, 0, none - 1


@inner
def search(board: Board, graph: Graph, rounds: int, tenure: int, patience: int) -> None:
    """Stops early after `patience` rounds in which `graph.best` did not get better."""
    node, path, move, counts = graph.node, graph.path, graph.move, graph.counts
    for _ in range(rounds):
        if counts[IDLE_ROUNDS] > patience:
            return
        counts[ROUND], counts[IDLE_ROUNDS] = counts[ROUND] + 1, counts[IDLE_ROUNDS] + 1
        _retime(node, graph.order, counts[LOW], counts[HIGH])
        low, makespan = _critical_path(board.unit, graph)
        if makespan < counts[BEST]:
            counts[BEST], counts[IDLE_ROUNDS] = makespan, 0
            for visit in range(len(graph.order)):
                graph.best[CHOICE, visit] = node[visit].option
                graph.best[HEAD, visit] = node[visit].end - node[visit].length
        move[VALUE], move[SEEN] = NEVER, 0
        for high in range(low, len(path)):
            if board.visit[path[high], END_OPTION] - board.visit[path[high], FIRST_OPTION] > 1:
                _try_elsewhere(board, graph, path[high])
            if high + 1 < len(path) and node[path[high]].behind == path[high + 1]:
                continue
            for inside in range(low, high):
                _try_within(graph, inside, high, True)
                if inside + 1 < high:
                    _try_within(graph, inside, high, False)
                if inside > low:
                    _try_within(graph, low, inside, False)
                if inside > low + 1:
                    _try_within(graph, low, inside, True)
            low = high + 1
        if move[VALUE] == NEVER and not move[SEEN]:
            counts[IDLE_ROUNDS] = patience + 1
            return
        at = PICKED if move[VALUE] < NEVER else DRAWN
        _apply(board, graph, move[at], move[at + 1], move[at + 2], counts[ROUND] + tenure + draw(graph.seed, tenure))
