"""Enumerates partial schedules layer by layer, in ever wider beams. A beam that drops nothing is a proof."""

import math
import time
from collections.abc import Callable

import numpy as np

from workers.engine.step import Step
from workers.kernels import Ints
from workers.solvers.shop.flow_shop.bounds import paths
from workers.solvers.shop.flow_shop.schedule import Schedule, empty_timing
from workers.solvers.shop.flow_shop.shop import Shop
from workers.solvers.shop.special.lines import line as k
from workers.solvers.shop.special.lines.layers import BOUND, GUIDE, Scratch, Shape, expand, select
from workers.solvers.shop.special.lines.line import NONE
from workers.solvers.shop.special.lines.place import clear, place

MOST_ORDERS, MOST_WAYS = 30, 256
MOST_CELLS, MOST_CHILDREN, MOST_HISTORY = 20_000_000, 200_000, 30_000_000


def _group_sizes(shop: Shop) -> Ints:
    sizes = np.zeros(shop.groups, np.int64)
    sizes[shop.line.stage[:, k.GROUP]] = shop.line.stage[:, k.COUNT]
    return sizes


def can_enumerate(shop: Shop, step: Step) -> bool:
    small = len(shop.orders) <= MOST_ORDERS and math.prod(_group_sizes(shop).tolist()) <= MOST_WAYS
    chained = (shop.line.order[:, k.AFTER] != NONE).any()
    return small and not chained and "max_flow_time" not in step.aim.aimed_at and shop.scales.fit(step)


def misses_nothing(shop: Shop, step: Step) -> bool:
    """Whether appending units as early as possible reaches a best plan.

    It does not if units may overtake on a machine, or if they can reach a finite buffer out of entry order: an
    earlier unit might then do better to leave its place to a later one.
    """
    stage = shop.line.stage
    finite = np.flatnonzero(stage[:, k.BUFFER] > 0)
    upto = finite.max(initial=-1) + 1
    in_order = (stage[:upto, k.COUNT] == 1).all() and shop.visits[:, :upto].all()
    mixed_flow = any("max_flow_time" in cap.weights and len(cap.weights) > 1 for cap in step.aim.caps)
    return bool(shop.is_exact and shop.problem.overtaking != "anywhere" and in_order and not mixed_flow)


def _shape(shop: Shop, step: Step, forced: Ints) -> Shape:
    line, sizes, measures = shop.line, _group_sizes(shop), step.aim.measures
    cycle_at = line.width + len(line.order) + 1
    turn_at = cycle_at + line.cycle * line.cyclic
    late_at = turn_at + (line.cycle if line.cyclic else len(line.order)) * shop.groups * line.rotation
    product = line.order[:, k.PRODUCT]
    head, least, tail = (part[product] for part in paths(shop))
    matters = np.zeros(k.FREE, np.int64)
    matters[k.FAULTS] = any(shop.problem.measures[name].is_about_due_dates for name in measures)
    for cell, measure in ((k.ENDED, k.MAKESPAN), (k.COMPLETED, k.COMPLETION), (k.LONGEST, k.FLOW), (k.SET_UP, k.SETUP)):
        matters[cell] = k.MEASURES[measure] in measures
    return Shape(
        cycle_at,
        turn_at,
        late_at,
        late_at + len(line.order),
        np.column_stack([sizes, [shop.alike(group) for group in range(shop.groups)], np.cumsum(sizes) - sizes]),
        np.where(shop.visits[product], np.stack([least, tail]), NONE),
        head[:, 0] + least[:, 0] + tail[:, 0],
        least.min(axis=0) if shop.visits.all() else np.full(len(line.stage), NONE),
        matters,
        forced,
        shop.squeeze(step.aim),
    )


def replay(shop: Shop, orders: Ints, picks: Ints, squeeze: int) -> Schedule:
    line, timing = shop.line, empty_timing(shop)
    state, row = np.zeros(line.width, np.int64), np.zeros((k.TIMING_ROWS, len(line.stage)), np.int64)
    clear(line, state)
    for position, (product, _, release) in enumerate(line.order[orders, :3].tolist()):
        place(line, state, product, release, squeeze, picks[position], row)
        timing[:3, position] = row[:3]
    return Schedule(shop, orders, timing)


class Beam:
    """With `sequence`, only the machines are chosen, and nothing is proven."""

    def __init__(self, shop: Shop, step: Step, sequence: Ints | None = None) -> None:
        self.shop, self.step = shop, step
        self.proves = sequence is None and misses_nothing(shop, step)
        forced = shop.frozen if sequence is None else sequence[: shop.line.cycle]
        assert forced is not None
        self.shape, self.goal = _shape(shop, step, forced), shop.goal(step.aim)
        self.unit = step.aim.whole(shop.scales.units).unit
        labels = np.concatenate([np.arange(size) for size in _group_sizes(shop)])
        self.root = np.concatenate([np.zeros(self.shape.label_at, np.int64), labels])
        self.root[shop.line.last_at : shop.line.width] = NONE
        self.root[self.shape.cycle_at - 1 : self.shape.late_at] = NONE
        room = min(MOST_CHILDREN, MOST_CELLS // len(self.root))
        self.children = np.empty((room, len(self.root)), np.int64)
        self.moves, self.ranks = np.empty((room, 2 + shop.groups), np.int64), np.empty((room, 2))
        self.scratch = Scratch(
            picks=np.zeros(shop.groups, np.int64),
            choices=np.zeros(shop.groups, np.int64),
            row=np.zeros((k.TIMING_ROWS, len(shop.line.stage)), np.int64),
            rest=np.zeros((2, len(shop.line.stage)), np.int64),
            measures=np.zeros(len(k.MEASURES)),
        )
        self.widest = min(room // 2, MOST_HISTORY // (shop.units * (2 + shop.groups)))

    def _beat(self) -> float:
        return math.inf if self.step.value is None else float(math.ceil(self.step.value / self.unit))

    def _offer(self, history: list[Ints], node: int) -> None:
        moves = []
        for layer in reversed(history):
            moves.append(layer[node])
            node = layer[node, 0]
        path = np.array(moves[::-1], np.int64)
        self.step.offer(replay(self.shop, path[:, 1].copy(), path[:, 2:].copy(), self.shape.squeeze).candidate())

    def sweep(self, width: int, over: Callable[[], bool]) -> bool:
        """One pass. Returns whether nothing that could be better was dropped."""
        line, nodes, kept = self.shop.line, self.root[None], np.zeros(width, np.int64)
        history: list[Ints] = []
        bounds, dropped = np.array([-math.inf]), math.inf
        for position in range(self.shop.units):
            if over():
                return False
            made, expanded = expand(
                line,
                self.shape,
                self.goal,
                self._beat(),
                position,
                nodes,
                self.children,
                self.moves,
                self.ranks,
                self.scratch,
            )
            by_rank = np.argsort(self.ranks[:made, GUIDE])
            buckets = np.full(4 * width + 1, NONE, np.int64)
            count, left_out = select(
                line, self.shape, self.children, self.ranks, by_rank, kept, buckets, np.empty_like(kept)
            )
            dropped = min(dropped, left_out, bounds[expanded:].min(initial=math.inf))
            nodes, bounds = self.children[kept[:count]], self.ranks[kept[:count], BOUND]
            history.append(self.moves[kept[:count]].astype(np.int32))
            if not count:
                break
        else:
            self._offer(history, int(bounds.argmin()))
        if self.proves and dropped >= self._beat():
            self.step.prove_none()
        elif self.proves and math.isfinite(dropped):
            self.step.prove(int(dropped) * self.unit)
        return dropped >= self._beat()

    def widen(self, over: Callable[[], bool], seconds: float) -> None:
        """Ends early rather than begin a pass that cannot finish."""
        width, end = 4, time.monotonic() + seconds
        while width <= self.widest:
            began = time.monotonic()
            if self.sweep(width, over) or over() or time.monotonic() + 3 * (time.monotonic() - began) > end:
                return
            width *= 4
