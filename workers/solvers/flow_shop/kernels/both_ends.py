"""One layer of a beam search that builds a permutation from both ends, for unlimited buffers.

After Libralesso, Focke, Secardin and Jost: a node grows at the end that leaves it fewer children, and children are
ranked by their bound and, while few units are placed, by the share of time that their machines have idled.
"""

import numpy as np

from workers.kernels import Floats, Ints, inner, kernel

# Rows of a node, which has a column per stage. The two ends are 0 and 1, and the second counts its stages backwards.
BUSY, IDLE, LEFT = 0, 2, 4


@inner
def _bound(times: Ints, node: Ints, end: int, unit: int) -> int:
    at, bound, last = 0, 0, times.shape[2] - 1
    for s in range(last + 1):
        at = max(at, node[BUSY + end, s])
        bound = max(bound, at + node[LEFT + end, s] + node[BUSY + 1 - end, last - s])
        at += times[end, unit, s]
    return bound


@inner
def _idle_share(times: Ints, node: Ints, end: int, unit: int) -> float:
    at, share = 0, 0.0
    for s in range(times.shape[2]):
        idle = node[IDLE + end, s] + max(0, at - node[BUSY + end, s])
        at = max(at, node[BUSY + end, s]) + times[end, unit, s]
        share += idle / at if at else 1.0
    return share


@kernel
def branch(times: Ints, nodes: Ints, units: Ints, placed: int, beat: int, guides: Floats, moves: Ints) -> int:
    """Lists the children that can beat a makespan. `units` holds, by node, those that are left."""
    left, made, done = units.shape[1] - placed, 0, (placed + 1) / units.shape[1]
    bounds = np.zeros((2, left), np.int64)
    for parent in range(len(nodes)):
        node, more, higher = nodes[parent], 0, 0
        for end in range(2):
            for index in range(left):
                bounds[end, index] = _bound(times, node, end, units[parent, index])
                if bounds[end, index] < beat:
                    more, higher = more + 1 - 2 * end, higher + (1 - 2 * end) * bounds[end, index]
        end, other = 0 if more < 0 or (more == 0 and higher > 0) else 1, 0.0
        for s in range(times.shape[2]):
            other += node[IDLE + 1 - end, s] / node[BUSY + 1 - end, s] if node[BUSY + 1 - end, s] else 1.0
        for index in range(left):
            if bounds[end, index] < beat:
                share = other + _idle_share(times, node, end, units[parent, index])
                guides[made] = bounds[end, index] * (done + (1 - done) * share)
                moves[made, 0], moves[made, 1], moves[made, 2] = parent, end, index
                made += 1
    return made


@inner
def grow(times: Ints, nodes: Ints, units: Ints, placed: int, moves: Ints) -> None:
    """Applies each move to its own copy of its parent, and writes the unit that it places into the move."""
    last, left = times.shape[2] - 1, units.shape[1] - placed
    for child in range(len(nodes)):
        node, end, index, at = nodes[child], moves[child, 1], moves[child, 2], 0
        unit = moves[child, 2] = units[child, index]
        units[child, index] = units[child, left - 1]
        for s in range(last + 1):
            node[IDLE + end, s] += max(0, at - node[BUSY + end, s])
            at = node[BUSY + end, s] = max(at, node[BUSY + end, s]) + times[end, unit, s]
            node[LEFT + end, s] -= times[end, unit, s]
            node[LEFT + 1 - end, last - s] -= times[end, unit, s]
