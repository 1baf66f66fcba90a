"""Tabu search on the critical path, for the makespan. A *visit* is an operation, and a *job* a chain of them.

A visit moves within its critical block (Balas and Vazacopoulos) or to another machine (Mastrolilli and Gambardella).
Moves are priced from heads and tails, and only those that cannot close a cycle are tried; that needs times above 0.
The visits are kept in an order that all arcs follow, so a move retimes only what lies behind or before it.
"""

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from workers.helpers import bundle, hot_helper
from workers.kernels import Ints, draw, inner
from workers.solvers.shop.kernels.records import NEVER, Table
from workers.solvers.shop.kernels.records import Index as Row


class Job(NamedTuple):
    """A chain of visits."""

    first_visit: Row
    end_visit: Row
    release: int


class Visit(NamedTuple):
    first_option: Row
    end_option: Row


class Option(NamedTuple):
    machine: Row
    site: Row
    time: int


@bundle
class Board(NamedTuple):
    job: Table
    visit: Table
    option: Table
    travel: Ints
    """By the sites of two options."""


class Counts(NamedTuple):
    round: int
    best_makespan: int
    idle_rounds: int
    low: int
    high: int
    """From `low` on in the order, ends are out of date, and so are tails up to `high`."""


class Move(NamedTuple):
    value: int
    rivals: int
    """Among how many equals it was drawn."""
    visit: int
    option: int
    after: int


NODE = np.dtype(
    [
        # The job's visits around this one, and the machine's. Unsigned indices spare numba a test.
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
# Rows of `Graph.move`: the best move so far, and one drawn from all for when every move is tabu.
BEST, DRAWN = range(2)
SLOTS = 1 << 14


@bundle
class Graph(NamedTuple):
    node: Nodes
    order: Indices
    path: Indices
    first: Indices
    """By machine."""
    best_options: Ints
    best_starts: Ints
    tabu: Ints
    """By a hash of two visits, or of a visit and an option: the round until which that may not come back."""
    counts: Table
    """It has one row."""
    move: Table
    seed: Ints


@hot_helper
def slot(one: Index, other: Index) -> Any:
    return np.uint64((np.int64(one) * 40503 + np.int64(other) * 2654435761 >> 4) & (SLOTS - 1))


@hot_helper
def _ready(node: Nodes, visit: Index) -> int:
    """When the job could begin the visit, were the machine free."""
    return int(node[node[visit].earlier].end + node[visit].lag)


@hot_helper
def _rest(node: Nodes, visit: Index) -> int:
    return int(node[node[visit].later].tail + node[node[visit].later].lag)


@hot_helper
def _way(board: Board, one: int, other: int) -> int:
    """The travel between the machines of two options."""
    return int(board.travel[board.option[one].site, board.option[other].site])


@hot_helper
def _retime(node: Nodes, order: Indices, low: int, high: int) -> None:
    for visit in order[low:]:
        node[visit].end = max(_ready(node, visit), node[node[visit].before].end) + node[visit].length
    for rank in range(high, -1, -1):
        visit = order[np.uint64(rank)]
        node[visit].tail = max(_rest(node, visit), node[node[visit].behind].tail) + node[visit].length


@hot_helper
def _may_lead(node: Nodes, one: Index, other: Index) -> bool:
    """False only if there is surely no path from one visit to the other. There is none to or from `none`."""
    a, b = node[one], node[other]
    is_in_time = (a.end <= b.end - b.length) & (a.tail - a.length >= b.tail) & (a.rank < b.rank)
    return bool((is_in_time | (one == other)) & (a.length > 0))


@hot_helper
def _weigh(graph: Graph, value: int, barred: bool, visit: Index, option: int, after: Index) -> None:
    """Keeps a move that is no worse than the best so far. Equals have the same chance."""
    move = graph.move[DRAWN if barred else BEST]
    move.rivals = move.rivals + 1 if barred or value == move.value else 1
    if draw(graph.seed, move.rivals) == 0:
        move.value, move.visit, move.option, move.after = value, visit, option, after


@hot_helper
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
    if value <= graph.move[BEST].value:
        until = 0
        for visit in passed:
            until = max(until, graph.tabu[slot(visit, moved) if forward else slot(moved, visit)])
        barred = until > graph.counts[0].round and value >= graph.counts[0].best_makespan
        _weigh(graph, value, barred, moved, node[moved].option, last if forward else node[first].before)


@hot_helper
def _try_elsewhere(board: Board, graph: Graph, visit: Index) -> None:
    node, none = graph.node, np.uint32(len(graph.order))
    earlier, later = node[visit].earlier, node[visit].later
    for option in range(board.visit[visit].first_option, board.visit[visit].end_option):
        if option == node[visit].option:
            continue
        ready = node[visit].lag if earlier == none else node[earlier].end + _way(board, node[earlier].option, option)
        rest = 0 if later == none else node[later].tail + _way(board, option, node[later].option)
        if ready + board.option[option].time + rest > graph.move[BEST].value:
            continue
        after, ahead, best, where = none, graph.first[board.option[option].machine], NEVER, none
        while ahead != none and node[ahead].end <= node[earlier].end and node[ahead].tail > rest:
            after, ahead = ahead, node[ahead].behind
        while not _may_lead(node, later, after):
            value = max(ready, node[after].end) + board.option[option].time + max(rest, node[ahead].tail)
            if value < best and not _may_lead(node, ahead, earlier):
                best, where = value, after
            if ahead == none or (best < NEVER and node[ahead].tail <= rest):
                break
            after, ahead = ahead, node[ahead].behind
        if best < NEVER and best <= graph.move[BEST].value:
            barred = (
                graph.tabu[slot(visit, -1 - option)] > graph.counts[0].round and best >= graph.counts[0].best_makespan
            )
            _weigh(graph, best, barred, visit, option, where)


@hot_helper
def _critical_path(jobs: Table, graph: Graph) -> tuple[int, int]:
    """Writes one to the end of `graph.path`. Returns where it begins there, and the makespan."""
    node, makespan, ties, begin = graph.node, 0, 0, len(graph.path)
    visit = none = np.uint32(len(graph.order))
    for job in jobs:
        last = np.uint32(job.end_visit - 1)
        if node[last].end >= makespan:
            ties, makespan = ties + 1 if node[last].end == makespan else 1, node[last].end
            visit = last if draw(graph.seed, ties) == 0 else visit
    while visit != none:
        begin -= 1
        graph.path[begin] = visit
        by_machine = 2 * node[node[visit].before].end + draw(graph.seed, 2) > 2 * _ready(node, visit)
        visit = node[visit].before if by_machine else node[visit].earlier
    return begin, makespan


@hot_helper
def _restore_order(graph: Graph, visit: Index, goal: Index, step: int) -> None:
    """Takes a visit just past the rank `goal`, and with it all those between that its arcs drag along."""
    node, order, dragged, rank = graph.node, graph.order, 0, np.int64(graph.node[visit].rank)
    for at in range(rank, goal + step, step):
        one = node[order[at]]
        by_job, by_machine = (one.earlier, one.before) if step > 0 else (one.later, one.behind)
        if order[at] == visit or node[by_job].moves or node[by_machine].moves:
            one.moves, graph.path[dragged] = 1, order[at]
            dragged += 1
        else:
            order[rank], one.rank = order[at], rank
            rank += step
    for other in graph.path[:dragged]:
        order[rank], node[other].rank, node[other].moves = other, rank, 0
        rank += step


@hot_helper
def _link(graph: Graph, machine: int, before: Index, behind: Index) -> None:
    if before == len(graph.order):
        graph.first[machine] = behind
    else:
        graph.node[before].behind = behind
    if behind != len(graph.order):
        graph.node[behind].before = before


@hot_helper
def _derive(board: Board, node: Nodes, visit: Index) -> None:
    node[visit].length = board.option[node[visit].option].time
    if node[visit].earlier != len(board.visit):
        node[visit].lag = _way(board, node[visit - 1].option, node[visit].option)


@hot_helper
def _apply(board: Board, graph: Graph, visit: Index, option: int, after: Index, until: int) -> None:
    node, none = graph.node, len(graph.order)
    old, rank = np.int64(node[visit].option), np.int64(node[visit].rank)
    if option != old:
        graph.tabu[slot(visit, -1 - old)] = until
    else:
        forward = after != none and node[after].rank > rank
        passed = node[visit].behind if forward else node[visit].before
        while passed != (node[after].behind if forward else after):
            graph.tabu[slot(visit, passed) if forward else slot(passed, visit)] = until
            passed = node[passed].behind if forward else node[passed].before
    _link(graph, board.option[old].machine, node[visit].before, node[visit].behind)
    machine = board.option[option].machine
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
    graph.counts[0].low, graph.counts[0].high = min(rank, goal), max(rank, goal)


@inner
def begin(board: Board, graph: Graph, options: Ints, order: Ints) -> None:
    """Starts afresh. Each machine takes its visits in this order, which must keep each job's own."""
    node, none = graph.node, len(graph.order)
    for job in range(len(board.job)):
        low, high = board.job[job].first_visit, board.job[job].end_visit
        for visit in range(low, high):
            node[visit].earlier, node[visit].later = visit - 1 if visit > low else none, visit + 1
            node[visit].option, node[visit].lag = options[visit], board.job[job].release
            _derive(board, node, visit)
        node[high - 1].later = none
    for machine in range(len(graph.first)):
        graph.first[machine] = none
    for rank in range(none - 1, -1, -1):
        visit, machine = order[rank], board.option[options[order[rank]]].machine
        graph.order[rank], node[visit].rank, node[visit].before = visit, rank, none
        _link(graph, machine, visit, graph.first[machine])
        graph.first[machine] = visit
    counts = graph.counts[0]
    counts.best_makespan, counts.idle_rounds = NEVER, 0
    counts.low, counts.high = 0, none - 1


@inner
def search(board: Board, graph: Graph, rounds: int, tenure: int, patience: int) -> None:
    """Stops early after `patience` rounds in which the best plan did not get better."""
    node, path, move, counts = graph.node, graph.path, graph.move, graph.counts[0]
    for _ in range(rounds):
        if counts.idle_rounds > patience:
            return
        counts.round, counts.idle_rounds = counts.round + 1, counts.idle_rounds + 1
        _retime(node, graph.order, counts.low, counts.high)
        low, makespan = _critical_path(board.job, graph)
        if makespan < counts.best_makespan:
            counts.best_makespan, counts.idle_rounds = makespan, 0
            for visit in range(len(graph.order)):
                graph.best_options[visit] = node[visit].option
                graph.best_starts[visit] = node[visit].end - node[visit].length
        move[BEST].value, move[DRAWN].rivals = NEVER, 0
        for high in range(low, len(path)):
            if board.visit[path[high]].end_option - board.visit[path[high]].first_option > 1:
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
        if move[BEST].value == NEVER and not move[DRAWN].rivals:
            counts.idle_rounds = patience + 1
            return
        chosen = move[BEST if move[BEST].value < NEVER else DRAWN]
        _apply(
            board, graph, chosen.visit, chosen.option, chosen.after, counts.round + tenure + draw(graph.seed, tenure)
        )
