"""Entry sequences by rule, and their decoding into schedules."""

from collections.abc import Iterable, Iterator
from typing import Any

import numpy as np

from workers.kernels import Ints
from workers.solvers.shop.flow_shop.bounds import paths
from workers.solvers.shop.flow_shop.schedule import Schedule, empty_timing
from workers.solvers.shop.flow_shop.shop import Shop
from workers.solvers.shop.special.lines import line as k
from workers.solvers.shop.special.lines.decode import Bench, Genes, Trace, append, dispatch
from workers.solvers.shop.special.lines.line import NEVER, NONE

CHECKPOINTS = 64


def new_bench(shop: Shop) -> Bench:
    line = shop.line
    return Bench(
        shop.order_of,
        -(-shop.units // CHECKPOINTS),
        np.zeros(line.width, np.int64),
        np.zeros((4, len(line.stage)), np.int64),
        np.zeros((3, len(line.order)), np.int64),
        np.zeros((5, shop.units), np.int64),
        np.zeros(len(k.MEASURES)),
    )


def new_trace(shop: Shop) -> Trace:
    states = np.zeros((min(shop.units, CHECKPOINTS), shop.line.width), np.int64)
    return Trace(states, np.zeros(shop.units, np.int64), np.zeros((shop.units, shop.groups), np.int64))


def can_dispatch(shop: Shop) -> bool:
    line = shop.line
    plain = (line.stage[:, k.BUFFER] == NONE).all() and not line.stage[:, k.IN_LANE].any() and not line.rotation
    unbound = (line.product[:, k.LIFE] == NEVER).all() and (line.order[:, k.AFTER] == NONE).all()
    return bool(shop.problem.overtaking == "anywhere" and plain and unbound and shop.visits[:, 0].all())


def genes_for(shop: Shop, wishes: Iterable[int], squeeze: int = NEVER) -> Genes:
    """The valid cycle nearest to a wished sequence of orders, which may be too long or too short.

    The frozen start comes first, runs stay whole, and no unit enters before the one that it follows.
    """
    order = shop.line.order
    per_cycle, after = (order[:, k.QUANTITY] // shop.cycles).tolist(), order[:, k.AFTER].tolist()
    firsts, placed = (order[:, k.UNIT] // shop.cycles).tolist(), [0] * len(order)
    tokens: list[int] = []

    def enter(index: int, upto: int) -> None:
        upto = per_cycle[index] if shop.line.runs else min(upto, per_cycle[index])
        tokens.extend(range(firsts[index] + placed[index], firsts[index] + upto))
        placed[index] = max(placed[index], upto)

    def enter_in_turn(index: int, upto: int) -> None:
        chain = [index]
        while after[chain[-1]] != NONE and placed[after[chain[-1]]] < min(upto, per_cycle[after[chain[-1]]]):
            chain.append(after[chain[-1]])
        for link in reversed(chain):
            enter(link, upto)

    for index in [] if shop.frozen is None else shop.frozen.tolist():
        enter(index, placed[index] + 1)
    for index in wishes:
        if placed[index] < per_cycle[index]:
            enter_in_turn(index, placed[index] + 1)
    for index, units in enumerate(per_cycle):
        enter_in_turn(index, units)
    pins = np.full((len(tokens), shop.groups), NONE, np.int64)
    return Genes(np.array(tokens, np.int64), pins, np.array([squeeze], np.int64))


def decode(shop: Shop, genes: Genes, dispatches: bool = False) -> Schedule | None:
    """None if the sequence or its picks break a rule."""
    bench, trace, timing = new_bench(shop), new_trace(shop), empty_timing(shop)
    if dispatches:
        dispatch(shop.line, genes, bench, timing)
    else:
        append(shop.line, genes, bench, trace, trace, 0, timing)
    orders = np.tile(shop.order_of[genes.tokens], shop.cycles)
    return None if bench.state[k.FAULTS] else Schedule(shop, orders, timing)


def in_runs(shop: Shop, ranking: Ints) -> list[int]:
    runs: list[int] = np.repeat(ranking, shop.line.order[ranking, k.QUANTITY] // shop.cycles).tolist()
    return runs


def _by_nearest_setup(shop: Shop) -> Ints:
    """Sorts in a chain of cheapest changeovers; within a sort, products stay together."""
    line, cost = shop.line, shop.line.setup.sum(axis=0)
    rank, at = np.full(len(cost) - 1, NONE), -1
    for turn in range(len(rank)):
        at = int(np.where(rank == NONE, cost[at, :-1], NEVER).argmin())
        rank[at] = turn
    product = line.order[:, k.PRODUCT]
    return np.lexsort((line.order[:, k.DUE], product, rank[line.product[product, k.SORT]]))


def by_rules(shop: Shop) -> Iterator[list[int]]:
    """Sequences by dispatching rules, each good for some measure."""
    order = shop.line.order
    head, least, tail = (part[order[:, k.PRODUCT]] for part in paths(shop))
    load = least / shop.line.stage[:, k.COUNT]
    work, release, due = load.max(axis=1) * order[:, k.QUANTITY], order[:, k.RELEASE], order[:, k.DUE]
    bottleneck = int((order[:, k.QUANTITY] @ load).argmax())
    before, behind = head[:, bottleneck], tail[:, bottleneck]
    yield in_runs(shop, np.lexsort((np.where(before < behind, before, -behind), before >= behind, release)))
    yield in_runs(shop, np.lexsort((load.max(axis=1), release)))
    if (due != NEVER).any():
        yield in_runs(shop, np.lexsort((release, due)))
        yield in_runs(shop, np.lexsort((due, release)))
        yield in_runs(shop, np.lexsort((work / (order[:, k.WEIGHT] + 1e-9), release)))
    if len(shop.line.setup):
        yield in_runs(shop, _by_nearest_setup(shop))
    if not shop.line.runs and shop.line.cycle > len(order):
        share = np.concatenate([(np.arange(units) + 0.5) / units for units in order[:, k.QUANTITY] // shop.cycles])
        yield shop.order_of[np.lexsort((share, release[shop.order_of]))].tolist()


def from_plan(shop: Shop, plan: Any) -> list[int]:
    """What is left of an earlier plan's sequence."""
    return [shop.order_index[name] for name in plan["sequence"] if name in shop.order_index]
