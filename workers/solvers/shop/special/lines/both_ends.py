"""One layer of a beam search that builds a permutation from both ends, for unlimited buffers.

After Libralesso, Focke, Secardin and Jost: a node grows at the end that leaves it fewer children, and children are
ranked by their bound and, while few units are placed, by the share of time that their machines have idled. Each lane
is one product that could come next.
"""

from typing import NamedTuple

import numpy as np

from workers.kernels import SmallFloats, SmallInts, inlined, inner
from workers.lanes import WIDTH, any_below, load, spread, store, where_below

# Rows of a node, which has a column per stage. The two ends are 0 and 1, and the second counts its stages backwards.
BUSY, IDLE, LEFT, ROWS = 0, 2, 4, 5
# Rows of `Children.moves`.
PARENT, END, PRODUCT = range(3)
ZERO, ENDLESS = np.float32(0), np.float32(np.inf)


class Layer(NamedTuple):
    times: SmallFloats
    """By end, stage and product. The products are padded to whole lanes."""
    nodes: SmallFloats
    left: SmallFloats
    """By node and product, the units still to be placed."""


class Children(NamedTuple):
    guides: SmallFloats
    moves: SmallInts
    bounds: SmallFloats
    """Room to work in: by end and product."""
    cells: SmallFloats


@inlined
def _bound_children(layer: Layer, parent: int, end: int, beat: float, children: Children) -> tuple[float, float]:
    """Returns how many can beat the makespan, and the sum of their bounds."""
    nodes, (_, stages, products) = layer.nodes, layer.times.shape
    count = total = spread(ZERO)
    for block in range(0, products, WIDTH):
        at = bound = spread(ZERO)
        for s in range(stages):
            rest = nodes[parent, LEFT, stages - 1 - s if end else s] + nodes[parent, BUSY + 1 - end, stages - 1 - s]
            at = max(at, nodes[parent, BUSY + end, s])
            bound = max(bound, at + rest)
            at += load(layer.times, (end * stages + s) * products + block)
        bound = where_below(load(layer.left, parent * products + block), 1, ENDLESS, bound)
        store(children.bounds, end * products + block, bound)
        count, total = count + where_below(bound, beat, 1, 0), total + where_below(bound, beat, bound, 0)
    store(children.cells, 0, count)
    store(children.cells, WIDTH, total)
    many = high = 0.0
    for lane in range(WIDTH):
        many, high = many + children.cells[lane], high + children.cells[WIDTH + lane]
    return many, high


@inner
def branch(
    layer: Layer, first: int, beat: float, by_bound: float, by_idling: float, cut: float, children: Children, made: int
) -> tuple[int, int]:
    """Lists children that can beat a makespan and whose guide is below the cut, until there is no more room.

    Returns the next parent and the length of the list.
    """
    nodes, (_, stages, products), tiny = layer.nodes, layer.times.shape, np.float32(1e-3)
    for parent in range(first, len(nodes)):
        if made + products > len(children.guides):
            return parent, made
        many, high = _bound_children(layer, parent, 0, beat, children)
        more, higher = _bound_children(layer, parent, 1, beat, children) if many else (0.0, 0.0)
        if not (many and more):
            continue
        end, other = 0 if many < more or (many == more and high > higher) else 1, ZERO
        for s in range(stages):
            other += (nodes[parent, IDLE + 1 - end, s] + tiny) / (nodes[parent, BUSY + 1 - end, s] + tiny)
        for block in range(0, products, WIDTH):
            bound = load(children.bounds, end * products + block)
            if not any_below(bound, beat):
                continue
            at, share = spread(ZERO), spread(other)
            for s in range(stages):
                busy = nodes[parent, BUSY + end, s]
                start = max(at, busy)
                at = start + load(layer.times, (end * stages + s) * products + block)
                share += (start + (nodes[parent, IDLE + end, s] - busy)) / (at + tiny)
            guide = where_below(bound, beat, bound * (share * by_idling + by_bound), ENDLESS)
            if any_below(guide, cut):
                store(children.cells, 0, guide)
                for lane in range(WIDTH):
                    children.guides[made], children.moves[made, PARENT] = children.cells[lane], parent
                    children.moves[made, END], children.moves[made, PRODUCT] = end, block + lane
                    made += children.cells[lane] < cut
    return len(nodes), made


@inner
def grow(layer: Layer, moves: SmallInts, grown: Layer) -> None:
    nodes, (_, stages, products) = layer.nodes, layer.times.shape
    for child in range(len(moves)):
        parent, end, product, at = moves[child, PARENT], moves[child, END], moves[child, PRODUCT], ZERO
        for block in range(0, products, WIDTH):
            store(grown.left, child * products + block, load(layer.left, parent * products + block))
        grown.left[child, product] -= 1
        old, new = nodes[parent], grown.nodes[child]
        for s in range(stages):
            start = max(at, old[BUSY + end, s])
            at = start + layer.times[end, s, product]
            new[BUSY + end, s], new[IDLE + end, s] = at, old[IDLE + end, s] + start - old[BUSY + end, s]
            new[BUSY + 1 - end, s], new[IDLE + 1 - end, s] = old[BUSY + 1 - end, s], old[IDLE + 1 - end, s]
            new[LEFT, s] = old[LEFT, s] - layer.times[0, s, product]
