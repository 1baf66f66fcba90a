"""Tabu search for the makespan where links branch and join, and a visit may hold a worker beside its machine.

A *worker* is any crew or tool that serves one visit at a time. A move takes a visit of the critical path out, and puts
it back on any of its options at one cut through the lists of that machine and that worker. Its price is the longest
path through the new place, from heads and tails that are corrected near the old one. All times must be above 0.
"""

from typing import NamedTuple

import numpy as np

from workers.helpers import bundle, helper, hot_helper
from workers.kernels import Ints, SmallInts, draw, inner
from workers.solvers.shop.kernels.records import NEVER, NONE, Index, Record, Table
from workers.solvers.shop.special.job_shop.tabu import BEST, DRAWN, slot

LOOKED_AT = 2
"""The row of `Graph.move` beside `BEST` and `DRAWN`."""
CORRECTED = 8
"""On each side of a visit that is taken out, how many on its machine and its worker get new heads or tails."""


class Visit(NamedTuple):
    first_option: Index
    end_option: Index
    first_earlier: Index
    end_earlier: Index
    first_later: Index
    end_later: Index
    release: int
    wait: int


class Option(NamedTuple):
    machine: Index
    worker: Index
    """Counted on from the machines, or `NONE`."""
    time: int


@bundle
class Board(NamedTuple):
    visit: Table
    option: Table
    earlier: SmallInts
    later: SmallInts
    longer_run_share: float


class Node(NamedTuple):
    """The last node has no length, and stands for no visit."""

    machine_before: Index
    machine_behind: Index
    worker_before: Index
    worker_behind: Index
    option: Index
    rank: Index
    is_dragged: bool
    length: int
    ready: int
    rest: int
    """When its links let it start, and how long they need after its end."""
    end: int
    tail: int
    """It includes the visit's own length."""
    end_without: int
    tail_without: int
    """The same two, if the visit that is being looked at were taken out."""


class Move(NamedTuple):
    value: float
    rivals: int
    """Among how many equals it was drawn."""
    visit: Index
    option: Index
    machine_before: Index
    worker_before: Index


@bundle
class Graph(NamedTuple):
    node: Table
    order: SmallInts
    """All arcs follow it."""
    path: SmallInts
    first: SmallInts
    """By machine, and then by worker."""
    best_options: Ints
    best_starts: Ints
    tabu: Ints
    """By a hash of an arc, the round until which it may not come back."""
    counts: Table
    move: Table
    seed: Ints


@helper
def _retime(board: Board, graph: Graph, low: int, high: int) -> None:
    """Ends from the rank `low` on, and tails up to the rank `high`."""
    node = graph.node
    for index in graph.order[low:]:
        visit, its = board.visit[index], node[index]
        its.ready = visit.release
        for earlier in board.earlier[visit.first_earlier : visit.end_earlier]:
            its.ready = max(its.ready, node[earlier].end + board.visit[earlier].wait)
        its.end = its.end_without = (
            max(its.ready, node[its.machine_before].end, node[its.worker_before].end) + its.length
        )
    for rank in range(high, -1, -1):
        visit, its = board.visit[graph.order[rank]], node[graph.order[rank]]
        rest = 0
        for later in board.later[visit.first_later : visit.end_later]:
            rest = max(rest, node[later].tail)
        its.rest = rest + visit.wait
        its.tail = its.tail_without = (
            max(its.rest, node[its.machine_behind].tail, node[its.worker_behind].tail) + its.length
        )


@helper
def _critical_path(board: Board, graph: Graph) -> tuple[int, int]:
    """Writes a random one into `graph.path`. Returns its size and the makespan."""
    node, none = graph.node, len(graph.order)
    makespan, ties, index = 0, 0, none
    for visit in range(none):
        its = node[visit]
        if its.end - its.length == board.visit[visit].release and its.end - its.length + its.tail >= makespan:
            ties = ties + 1 if its.end - its.length + its.tail == makespan else 1
            makespan = its.end - its.length + its.tail
            index = visit if draw(graph.seed, ties) == 0 else index
    size = 0
    while index != none:
        graph.path[size] = index
        size += 1
        visit, its = board.visit[index], node[index]
        after, ties, index = its.tail - its.length, 0, none
        for follower in (its.machine_behind, its.worker_behind):
            if follower != none and node[follower].tail == after:
                ties += 1
                index = follower if draw(graph.seed, ties) == 0 else index
        for follower in board.later[visit.first_later : visit.end_later]:
            if node[follower].tail + visit.wait == after:
                ties += 1
                index = follower if draw(graph.seed, ties) == 0 else index
    return size, makespan


@hot_helper
def _may_lead(node: Table, one: int, other: int) -> bool:
    """False only if there is surely no path from one visit to the other. There is none to or from no visit."""
    a, b = node[one], node[other]
    is_in_time = (a.end <= b.end - b.length) & (a.tail - a.length >= b.tail) & (a.rank < b.rank)
    return bool((is_in_time | (one == other)) & (a.length > 0))


@helper
def _may_close_circle(
    board: Board, graph: Graph, index: int, spot: Record, machine_behind: int, worker_behind: int
) -> bool:
    node, visit = graph.node, board.visit[index]
    if _may_lead(node, machine_behind, spot.worker_before) or _may_lead(node, worker_behind, spot.machine_before):
        return True
    for earlier in board.earlier[visit.first_earlier : visit.end_earlier]:
        if _may_lead(node, machine_behind, earlier) or _may_lead(node, worker_behind, earlier):
            return True
    for later in board.later[visit.first_later : visit.end_later]:
        if _may_lead(node, later, spot.machine_before) or _may_lead(node, later, spot.worker_before):
            return True
    return False


@hot_helper
def _join_on_machine(graph: Graph, machine: int, before: int, behind: int) -> None:
    if before == len(graph.order):
        graph.first[machine] = behind
    else:
        graph.node[before].machine_behind = behind
    if behind != len(graph.order):
        graph.node[behind].machine_before = before


@hot_helper
def _join_at_worker(graph: Graph, worker: int, before: int, behind: int) -> None:
    if before != len(graph.order):
        graph.node[before].worker_behind = behind
    elif worker != NONE:
        graph.first[worker] = behind
    if behind != len(graph.order):
        graph.node[behind].worker_before = before


@helper
def _take_out(board: Board, graph: Graph, index: int) -> None:
    """The visit's own node still names its old neighbours."""
    its = graph.node[index]
    _join_on_machine(graph, board.option[its.option].machine, its.machine_before, its.machine_behind)
    _join_at_worker(graph, board.option[its.option].worker, its.worker_before, its.worker_behind)


@helper
def _put_in(board: Board, graph: Graph, index: int, option_index: int, machine_before: int, worker_before: int) -> None:
    node, option, none = graph.node, board.option[option_index], len(graph.order)
    its = node[index]
    its.option, its.length = option_index, option.time
    its.machine_before = its.machine_behind = its.worker_before = its.worker_behind = none
    behind = graph.first[option.machine] if machine_before == none else node[machine_before].machine_behind
    _join_on_machine(graph, option.machine, machine_before, index)
    _join_on_machine(graph, option.machine, index, behind)
    if option.worker != NONE:
        behind = graph.first[option.worker] if worker_before == none else node[worker_before].worker_behind
        _join_at_worker(graph, option.worker, worker_before, index)
        _join_at_worker(graph, option.worker, index, behind)


@helper
def _correct_near(graph: Graph, index: int, is_taken_out: bool) -> None:
    """Sets the heads behind a visit and the tails before it to what they are without it; or back."""
    node, none = graph.node, len(graph.order)
    on_machine, at_worker = node[index].machine_behind, node[index].worker_behind
    for _ in range(CORRECTED):
        is_machine_next = at_worker == none or (on_machine != none and node[on_machine].rank <= node[at_worker].rank)
        other = on_machine if is_machine_next else at_worker
        if other == none:
            break
        its = node[other]
        start = max(its.ready, node[its.machine_before].end_without, node[its.worker_before].end_without)
        its.end_without = start + its.length if is_taken_out else its.end
        on_machine = its.machine_behind if other == on_machine else on_machine
        at_worker = its.worker_behind if other == at_worker else at_worker
    on_machine, at_worker = node[index].machine_before, node[index].worker_before
    for _ in range(CORRECTED):
        is_machine_next = at_worker == none or (on_machine != none and node[on_machine].rank >= node[at_worker].rank)
        other = on_machine if is_machine_next else at_worker
        if other == none:
            break
        its = node[other]
        after = max(its.rest, node[its.machine_behind].tail_without, node[its.worker_behind].tail_without)
        its.tail_without = after + its.length if is_taken_out else its.tail
        on_machine = its.machine_before if other == on_machine else on_machine
        at_worker = its.worker_before if other == at_worker else at_worker


@hot_helper
def _arc_slot(graph: Graph, resource: int, one: int, other: int) -> int:
    """The start and the end of a list count as visits of their own."""
    none = len(graph.order)
    return int(slot(none + resource if one == none else one, none + resource if other == none else other))


@hot_helper
def _barred_until(graph: Graph, resource: int, index: int, before: int, behind: int) -> int:
    if resource == NONE:
        return 0
    return int(
        max(
            graph.tabu[_arc_slot(graph, resource, before, index)], graph.tabu[_arc_slot(graph, resource, index, behind)]
        )
    )


@helper
def _weigh(board: Board, graph: Graph, spot: Record, length: int, machine_behind: int, worker_behind: int) -> None:
    """Keeps a move that is no worse than the best so far. Equals have the same chance."""
    index, option, counts = spot.visit, board.option[spot.option], graph.counts[0]
    its = graph.node[index]
    old = board.option[its.option]
    keeps_machine = option.machine == old.machine and spot.machine_before == its.machine_before
    keeps_worker = option.worker == old.worker and spot.worker_before == its.worker_before
    if spot.option == its.option and (length == its.end - its.length + its.tail or (keeps_machine and keeps_worker)):
        return
    if _may_close_circle(board, graph, index, spot, machine_behind, worker_behind):
        return
    until = 0 if keeps_machine else _barred_until(graph, option.machine, index, spot.machine_before, machine_behind)
    if not keeps_worker:
        until = max(until, _barred_until(graph, option.worker, index, spot.worker_before, worker_behind))
    if spot.option != its.option:
        until = max(until, graph.tabu[slot(index, -1 - spot.option)])
    is_barred = until > counts.round and length >= counts.best_makespan
    kept = DRAWN if is_barred else BEST
    spot.rivals = graph.move[kept].rivals + 1 if is_barred or spot.value == graph.move[kept].value else 1
    graph.move[kept].rivals = spot.rivals
    if draw(graph.seed, spot.rivals) == 0:
        graph.move[kept] = spot


@helper
def _try_option(board: Board, graph: Graph, spot: Record) -> None:
    """Tries each cut from the last that costs no head to the first that costs no tail."""
    node, none, option = graph.node, len(graph.order), board.option[spot.option]
    its = node[spot.visit]
    extra = board.longer_run_share * (option.time - its.length)
    if its.ready + option.time + its.rest + extra > graph.move[BEST].value:
        return
    machine_before = worker_before = none
    machine_behind = graph.first[option.machine]
    worker_behind = none if option.worker == NONE else graph.first[option.worker]
    start = its.ready
    while start + option.time + its.rest + extra <= graph.move[BEST].value:
        while machine_behind != none and node[machine_behind].end_without <= start:
            machine_before, machine_behind = machine_behind, node[machine_behind].machine_behind
        while worker_behind != none and node[worker_behind].end_without <= start:
            worker_before, worker_behind = worker_behind, node[worker_behind].worker_behind
        after = max(node[machine_behind].tail_without, node[worker_behind].tail_without)
        length = start + option.time + max(after, its.rest)
        if length + extra <= graph.move[BEST].value:
            spot.value, spot.machine_before, spot.worker_before = length + extra, machine_before, worker_before
            _weigh(board, graph, spot, length, machine_behind, worker_behind)
        if after <= its.rest:
            return
        longer = machine_behind if node[machine_behind].tail_without == after else worker_behind
        start = node[longer].end_without


@helper
def _try_visit(board: Board, graph: Graph, index: int) -> None:
    its, spot = graph.node[index], graph.move[LOOKED_AT]
    _take_out(board, graph, index)
    _correct_near(graph, index, True)
    spot.visit = index
    for option in range(board.visit[index].first_option, board.visit[index].end_option):
        spot.option = option
        _try_option(board, graph, spot)
    _correct_near(graph, index, False)
    _put_in(board, graph, index, its.option, its.machine_before, its.worker_before)


@helper
def _restore_order(board: Board, graph: Graph, index: int) -> None:
    """Within the ranks that a moved visit's arcs now run against, it and all that it leads to go last."""
    node, order, none = graph.node, graph.order, len(graph.order)
    its = node[index]
    low = high = its.rank
    for behind in (its.machine_behind, its.worker_behind):
        low = low if behind == none else min(low, node[behind].rank)
    for before in (its.machine_before, its.worker_before):
        high = high if before == none else max(high, node[before].rank)
    its.is_dragged, graph.path[0] = True, index
    dragged, rank = 1, low
    for other in order[low : high + 1]:
        visit, one = board.visit[other], node[other]
        if other == index:
            continue
        one.is_dragged = node[one.machine_before].is_dragged or node[one.worker_before].is_dragged
        for earlier in board.earlier[visit.first_earlier : visit.end_earlier]:
            one.is_dragged |= node[earlier].is_dragged
        if one.is_dragged:
            graph.path[dragged] = other
            dragged += 1
        else:
            order[rank], one.rank = other, rank
            rank += 1
    for other in graph.path[:dragged]:
        order[rank], node[other].rank, node[other].is_dragged = other, rank, False
        rank += 1
    graph.counts[0].low, graph.counts[0].high = low, high


@helper
def _apply(board: Board, graph: Graph, move: Record, until: int) -> None:
    index, its = move.visit, graph.node[move.visit]
    old, new = board.option[its.option], board.option[move.option]
    if new.machine != old.machine or move.machine_before != its.machine_before:
        graph.tabu[_arc_slot(graph, old.machine, its.machine_before, index)] = until
        graph.tabu[_arc_slot(graph, old.machine, index, its.machine_behind)] = until
    if old.worker != NONE and (new.worker != old.worker or move.worker_before != its.worker_before):
        graph.tabu[_arc_slot(graph, old.worker, its.worker_before, index)] = until
        graph.tabu[_arc_slot(graph, old.worker, index, its.worker_behind)] = until
    if move.option != its.option:
        graph.tabu[slot(index, -1 - its.option)] = until
    _take_out(board, graph, index)
    _put_in(board, graph, index, move.option, move.machine_before, move.worker_before)
    _restore_order(board, graph, index)


@inner
def begin(board: Board, graph: Graph, options: Ints, order: Ints) -> None:
    none = len(graph.order)
    for resource in range(len(graph.first)):
        graph.first[resource] = none
    for rank in range(none - 1, -1, -1):
        index = order[rank]
        graph.order[rank], graph.node[index].rank = index, rank
        _put_in(board, graph, index, options[index], none, none)
    counts = graph.counts[0]
    counts.best_makespan, counts.idle_rounds = NEVER, 0
    counts.low, counts.high = 0, none - 1


@inner
def search(board: Board, graph: Graph, rounds: int, tenure: int, patience: int) -> None:
    node, move, counts = graph.node, graph.move, graph.counts[0]
    for _ in range(rounds):
        if counts.idle_rounds > patience:
            return
        counts.round += 1
        counts.idle_rounds += 1
        _retime(board, graph, counts.low, counts.high)
        size, makespan = _critical_path(board, graph)
        if makespan < counts.best_makespan:
            counts.best_makespan, counts.idle_rounds = makespan, 0
            for index in range(len(graph.order)):
                graph.best_options[index] = node[index].option
                graph.best_starts[index] = node[index].end - node[index].length
        move[BEST].value, move[DRAWN].rivals = np.inf, 0
        for index in graph.path[:size]:
            _try_visit(board, graph, index)
        if move[BEST].value == np.inf and not move[DRAWN].rivals:
            counts.idle_rounds = patience + 1
            return
        until = counts.round + tenure + draw(graph.seed, tenure)
        _apply(board, graph, move[BEST if move[BEST].value < np.inf else DRAWN], until)
