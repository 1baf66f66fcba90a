"""Valid entry sequences, and their decoding into schedules."""

from collections.abc import Iterable
from itertools import groupby
from typing import Any

import numpy as np

from workers.kernels import Ints
from workers.solvers.shop.flow_shop.schedule import Schedule, empty_timing
from workers.solvers.shop.flow_shop.shop import Shop
from workers.solvers.shop.special.lines import line as k
from workers.solvers.shop.special.lines.decode import Bench, Genes, Trace, append, dispatch
from workers.solvers.shop.special.lines.line import NEVER, NONE
from workers.solvers.shop.special.lines.lots import Lots

CHECKPOINTS = 64


def new_bench(shop: Shop) -> Bench:
    line = shop.line
    return Bench(
        shop.order_of,
        -(-shop.units // CHECKPOINTS),
        np.zeros(line.width, np.int64),
        np.zeros((k.TIMING_ROWS, len(line.stage)), np.int64),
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

    The frozen start comes first, in place of its orders' first wishes. Runs stay whole, and no unit enters before the
    one that it follows.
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
    already = placed.copy()
    for index, run in groupby(wishes):
        wished = len(list(run))
        skipped = min(wished, already[index])
        already[index] -= skipped
        if skipped < wished and placed[index] < per_cycle[index]:
            enter_in_turn(index, placed[index] + wished - skipped)
    for index, units in enumerate(per_cycle):
        enter_in_turn(index, units)
    pins = np.full((len(tokens), shop.groups), NONE, np.int64)
    return Genes(np.array(tokens, np.int64), pins, np.array([squeeze], np.int64))


def pinned_genes(shop: Shop, schedule: Schedule, squeeze: int) -> Genes:
    """The schedule's sequence, with each unit of its first cycle pinned to the machines that it has there."""
    genes = genes_for(shop, schedule.orders[: shop.line.cycle].tolist(), squeeze)
    for stage, row in enumerate(shop.line.stage):
        machines = schedule.timing[k.MACHINE, : shop.line.cycle, stage]
        visited = machines != NONE
        genes.pins[genes.tokens[visited], row[k.GROUP]] = machines[visited] - row[k.FIRST]
    return genes


def decode(shop: Shop, genes: Genes, dispatches: bool = False, lots: Lots | None = None) -> Schedule | None:
    """None if the sequence or its picks break a rule."""
    bench, trace, timing = new_bench(shop), new_trace(shop), empty_timing(shop)
    if dispatches:
        dispatch(shop.line, genes, bench, timing)
    else:
        append(shop.line, genes, bench, trace, trace, 0, timing)
    orders = np.tile(shop.order_of[genes.tokens], shop.cycles)
    if bench.state[k.FAULTS]:
        return None
    return Schedule(shop, orders, timing, Genes(*(part.copy() for part in genes)), lots)


def in_runs(shop: Shop, ranking: Ints) -> list[int]:
    runs: list[int] = np.repeat(ranking, shop.line.order[ranking, k.QUANTITY] // shop.cycles).tolist()
    return runs


def from_plan(shop: Shop, plan: Any) -> list[int]:
    """What is left of an earlier plan's sequence."""
    return [shop.order_index[name] for name in plan["sequence"] if name in shop.order_index]
