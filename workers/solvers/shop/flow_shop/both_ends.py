"""Drives the beam search from both ends of a permutation. A beam that drops nothing is a proof."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from workers.kernels import Ints, SmallInts
from workers.lanes import WIDTH
from workers.solvers.shop.special.lines.both_ends import BUSY, LEFT, PRODUCT, ROWS, Children, Layer, branch, grow

MOST_CELLS = 2 * 10**7
EXACT = 2**24
"""Up to here, the kernel's floats hold whole numbers exactly."""


@dataclass(frozen=True)
class Swept:
    products: list[int]
    """The best sequence found; empty if none beats the makespan."""
    is_complete: bool
    """Whether no sequence is better."""


class BothEnds:
    def __init__(self, times: Ints, units: Ints) -> None:
        """Takes the times by product and stage, and the units by product."""
        self.times, self.units = np.stack([times.T, times.T[::-1]]).astype(np.float32), units
        self.widest = max(1, MOST_CELLS // (2 * ROWS * times.shape[1] + 2 * len(units) + 3 * int(units.sum())))

    def _without_placed(self, layer: Layer, products: Ints) -> tuple[Layer, Ints]:
        """Leaves out the products that no node has left."""
        is_open = layer.left.any(axis=0)
        kept = np.argsort(~is_open, kind="stable")[: -(-int(is_open.sum()) // WIDTH) * WIDTH]
        if len(kept) == len(products):
            return layer, products
        return Layer(layer.times.take(kept, 2), layer.nodes, layer.left.take(kept, 1)), products[kept]

    def _root(self) -> Layer:
        spare, nodes = -len(self.units) % WIDTH, np.zeros((1, ROWS, self.times.shape[1]), np.float32)
        nodes[0, LEFT] = self.times[0] @ self.units
        left = np.pad(self.units, (0, spare)).astype(np.float32)[None]
        return Layer(np.ascontiguousarray(np.pad(self.times, ((0, 0), (0, 0), (0, spare)))), nodes, left)

    def _best_children(
        self, layer: Layer, room: Children, width: int, beat: int, guide: tuple[float, float]
    ) -> tuple[SmallInts, bool]:
        """And whether they are all."""
        parent, made, cut = 0, 0, np.inf
        while parent < len(layer.nodes):
            parent, made = branch(layer, parent, float(beat), *guide, cut, room, made)
            if made > width:
                kept = np.sort(np.argpartition(room.guides[:made], width - 1)[:width])
                room.guides[:width], room.moves[:width], made = room.guides[kept], room.moves.take(kept, 0), width
                cut = float(room.guides[:width].max())
        return room.moves[:made].copy(), cut == np.inf

    def sweep(self, width: int, beat: int, idling: float, over: Callable[[], bool]) -> Swept:
        """`idling` weighs idle machines against the bound."""
        layer, count, history, is_complete = self._root(), int(self.units.sum()), [], beat < EXACT
        products = np.arange(layer.left.shape[1])
        size, work = 3 * width + 4 * len(products), np.zeros((2, 2 * len(products)), np.float32)
        room = Children(np.zeros(size, np.float32), np.zeros((size, 3), np.int32), *work)
        # Two layers' memory is used in turn.
        nodes = np.empty((2, width, *layer.nodes.shape[1:]), np.float32)
        left = np.empty((2, width * len(products)), np.float32)
        for placed in range(count):
            done = ((placed + 1) / count) ** 0.4
            moves, are_all = self._best_children(layer, room, width, beat, (done, (1 - done) * idling))
            is_complete &= are_all
            if not len(moves) or over():
                return Swept([], is_complete and not len(moves))
            own = left[placed % 2, : len(moves) * len(products)].reshape(len(moves), -1)
            grow(layer, moves, layer := Layer(layer.times, nodes[placed % 2, : len(moves)], own))
            moves[:, PRODUCT] = products[moves[:, PRODUCT]]
            history.append(moves)
            if placed % WIDTH == WIDTH - 1 and placed < count - 1:
                layer, products = self._without_placed(layer, products)
        node = (layer.nodes[:, BUSY] + layer.nodes[:, BUSY + 1, ::-1]).max(axis=1).argmin()
        ends = list[int](), list[int]()
        for moves in reversed(history):
            node, end, product = moves[node].tolist()
            ends[end].append(product)
        return Swept(ends[0][::-1] + ends[1], is_complete)
