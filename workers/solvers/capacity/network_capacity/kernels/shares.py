"""Anneals how operations are shared at the products' own demand, for a weighted sum of money and cycle time.

After each move, a work center takes the machines that suit its new load best. The variation of its arrivals is given.
"""

import math
from typing import NamedTuple

import numpy as np

from workers.helpers import bundle, helper, hot_helper
from workers.kernels import Ints, accepts, draw, inner

CRUMB = 1e-7
"""Fewer units than these are none."""
NEVER = 1e200
SHIFT, PASS_ON, EMPTY = range(3)
MOVES = np.repeat([SHIFT, PASS_ON, EMPTY], [24, 24, 1])
"""Each as often as it is drawn."""

WAY = np.dtype(
    [
        ("center", np.int64),
        ("first_sibling", np.int64),
        ("end_sibling", np.int64),
        ("time", float),
        ("cost", float),
        ("units", float),
    ]
)
"""Its siblings are the ways of its operation, and it is among them."""
CENTER = np.dtype(
    [
        ("first_way", np.int64),
        ("end_way", np.int64),
        ("machine_cost", float),
        ("time", float),
        ("max_utilization", float),
        ("variation", float),
        ("fewest", float),
        ("most", float),
        ("sole_units", float),
        ("load", float),
        ("units", float),
        ("machines", float),
        ("score", float),
        ("tried_machines", float),
        ("tried_score", float),
    ]
)
"""`variation` is half the sum of both squared coefficients. `sole_units` are those that no other can take."""
TRANSFER = np.dtype([("origin", np.int64), ("goal", np.int64), ("units", float)])


class Weights(NamedTuple):
    investment: float
    time_cost: float
    cycle_time: float
    overload: float
    """For a work center that its most machines cannot serve, and again for each machine that it lacks."""


@bundle
class Web(NamedTuple):
    ways: np.ndarray
    centers: np.ndarray
    ways_by_center: Ints
    journal: np.ndarray
    """The transfers of the move in hand."""
    seed: Ints


@hot_helper
def _score_with(web: Web, weights: Weights, center: int, machines: float) -> float:
    one = web.centers[center]
    busy = one.load / (machines * one.time)
    waiting = one.variation * busy ** (math.sqrt(2 * (machines + 1)) - 1) / (machines * (1 - busy))
    cycle_time = one.load / one.units * (1 + waiting)
    return float(weights.investment * one.machine_cost * machines + weights.cycle_time * cycle_time)


@helper
def _try_machines(web: Web, weights: Weights, center: int) -> None:
    """Writes the best count near the present one, and its score."""
    one = web.centers[center]
    if one.units <= CRUMB or one.load <= 0:
        one.tried_machines = one.fewest
        one.tried_score = weights.investment * one.machine_cost * one.fewest
        return
    busy = one.load / one.time * (1 + 1e-9)
    needed = busy / max(one.max_utilization, 1e-9)
    least = max(one.fewest, np.floor(busy) + 1, np.ceil(needed))
    if least > one.most:
        one.tried_machines = one.most
        one.tried_score = weights.overload * (1 + min(needed - one.most, 1e3 + busy))
        return
    present = min(max(one.machines, least), one.most)
    one.tried_score = NEVER
    for change in range(-1, 2):
        if least <= present + change <= one.most:
            score = _score_with(web, weights, center, present + change)
            if score < one.tried_score:
                one.tried_machines = present + change
                one.tried_score = score


@hot_helper
def _add(web: Web, way: int, units: float) -> None:
    one = web.ways[way]
    one.units += units
    web.centers[one.center].units += units
    web.centers[one.center].load += units * one.time


@helper
def _transfer(web: Web, written: int, way: int, units: float) -> int:
    """Moves units to a sibling, and returns the new length of the journal."""
    one = web.ways[way]
    count = one.end_sibling - one.first_sibling
    entry = web.journal[written]
    entry.origin = way
    entry.goal = one.first_sibling + (way - one.first_sibling + 1 + draw(web.seed, count - 1)) % count
    entry.units = units if units < one.units - 1e3 * CRUMB else one.units
    _add(web, entry.origin, -entry.units)
    _add(web, entry.goal, entry.units)
    return written + 1


@helper
def _propose(web: Web) -> int:
    """Makes a move, and returns the number of its transfers."""
    way = draw(web.seed, len(web.ways))
    one = web.ways[way]
    move = MOVES[draw(web.seed, len(MOVES))]
    center = web.centers[one.center]
    if one.units <= 0 or (move == EMPTY and center.sole_units):
        return 0
    written = 0
    if move == EMPTY:
        for at in range(center.first_way, center.end_way):
            if web.ways[web.ways_by_center[at]].units > 0:
                written = _transfer(web, written, web.ways_by_center[at], NEVER)
        return written
    share = 1.0 if draw(web.seed, 3) == 0 else 0.5 ** (draw(web.seed, 800) / 100)
    written = _transfer(web, written, way, max(share * one.units, 1e3 * CRUMB))
    if move == PASS_ON:
        # The work center that receives gives away as much time of another operation.
        received = web.ways[web.journal[0].goal]
        center = web.centers[received.center]
        other = web.ways_by_center[center.first_way + draw(web.seed, center.end_way - center.first_way)]
        if web.ways[other].units > 0 and web.ways[other].time * received.time > 0:
            units = web.journal[0].units * received.time / web.ways[other].time
            written = _transfer(web, written, other, max(units, 1e3 * CRUMB))
    return written


@hot_helper
def _end_of(web: Web, end: int) -> int:
    """The work centers at both ends of the journal's transfers, one after the other."""
    entry = web.journal[end // 2]
    return int(web.ways[entry.goal if end % 2 else entry.origin].center)


@inner
def anneal(web: Web, weights: Weights, heat: float, moves: int) -> None:
    """Between moves, no work center has a `tried_score` below NEVER."""
    for center in range(len(web.centers)):
        _try_machines(web, weights, center)
        web.centers[center].machines = web.centers[center].tried_machines
        web.centers[center].score = web.centers[center].tried_score
        web.centers[center].tried_score = NEVER
    for _ in range(moves):
        written = _propose(web)
        rise = 0.0
        for at in range(written):
            entry = web.journal[at]
            rise += weights.time_cost * entry.units * (web.ways[entry.goal].cost - web.ways[entry.origin].cost)
        for end in range(2 * written):
            one = web.centers[_end_of(web, end)]
            if one.tried_score == NEVER:
                _try_machines(web, weights, _end_of(web, end))
                rise += one.tried_score - one.score
        is_kept = accepts(web.seed, rise, heat)
        for end in range(2 * written):
            one = web.centers[_end_of(web, end)]
            if is_kept and one.tried_score < NEVER:
                one.machines = one.tried_machines
                one.score = one.tried_score
            one.tried_score = NEVER
        for at in range(0 if is_kept else written):
            entry = web.journal[written - 1 - at]
            _add(web, entry.goal, -entry.units)
            _add(web, entry.origin, entry.units)
