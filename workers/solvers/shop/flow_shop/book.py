"""The book's own procedures, as the methods `ritm` and `tabu`."""

from collections import deque
from itertools import groupby

import numpy as np

from workers.engine.step import Step
from workers.kernels import Ints
from workers.solvers.shop.flow_shop.schedule import Schedule
from workers.solvers.shop.flow_shop.search import Search
from workers.solvers.shop.flow_shop.sequences import decode, genes_for, in_runs
from workers.solvers.shop.flow_shop.shop import Shop
from workers.solvers.shop.special.lines import anneal as a
from workers.solvers.shop.special.lines import line as k
from workers.solvers.shop.special.lines.line import NONE
from workers.solvers.shop.special.lines.place import clear, place

TABU_PAIRS, PATIENCE = 7, 1000


def _earliest_free(shop: Shop, state: Ints, product: int) -> Ints:
    """The route of the machines that are free first. A lane goes by its first stage."""
    picks = np.full(shop.groups, NONE, np.int64)
    for stage in np.flatnonzero(shop.visits[product])[::-1]:
        machines = shop.machines(stage)
        free = np.where(
            shop.line.time[product, machines] == NONE, k.NEVER, state[k.FREE + machines.start : k.FREE + machines.stop]
        )
        picks[shop.line.stage[stage, k.GROUP]] = free.argmin()
    return picks


def _idle_time(shop: Shop, state: Ints, product: int, row: Ints) -> int:
    """How long the route's machines wait for the unit or are blocked by it; buffers do not count."""
    stages = [s for s in np.flatnonzero(shop.visits[product]).tolist() if shop.problem.stages[s].type == "machine"]
    machines = row[k.MACHINE, stages]
    return int((row[k.LEAVE, stages] - state[k.FREE + machines] - shop.line.time[product, machines]).sum())


def ritm(shop: Shop, step: Step) -> None:
    """Section 1.3: load the order that idles its route least; ties go to the longest total time."""
    line, squeeze = shop.line, shop.squeeze(step.aim)
    state, row = np.zeros(line.width, np.int64), np.zeros((k.TIMING_ROWS, len(line.stage)), np.int64)
    clear(line, state)
    per_cycle, placed = line.order[:, k.QUANTITY] // shop.cycles, np.zeros(len(line.order), np.int64)
    by_length = np.argsort(-shop.least_times().sum(axis=1)[line.order[:, k.PRODUCT]], kind="stable").tolist()
    frozen, routes = [] if shop.frozen is None else shop.frozen.tolist(), []
    sequence: list[int] = []

    def is_open(order: int) -> bool:
        before = line.order[order, k.AFTER]
        waits = before != NONE and placed[before] < (
            per_cycle[before] if line.runs else min(placed[order] + 1, per_cycle[before])
        )
        return bool(placed[order] < per_cycle[order] and not waits)

    def trial(order: int) -> tuple[int, int, Ints, Ints]:
        product, _, release = line.order[order, :3].tolist()
        after, picks = state.copy(), _earliest_free(shop, state, product)
        place(line, after, product, release, squeeze, picks, row)
        return _idle_time(shop, state, product, row), order, after, picks

    while len(sequence) < line.cycle and not (step.over and len(sequence) > 50):
        in_run = sequence[-1:] if line.runs and sequence and placed[sequence[-1]] < per_cycle[sequence[-1]] else []
        choices = frozen[len(sequence) :][:1] or in_run or list(filter(is_open, by_length))
        _, order, state, picks = min(map(trial, choices), key=lambda found: found[0])
        placed[order] += 1
        sequence.append(order)
        routes.append(picks)
    genes = genes_for(shop, sequence, squeeze)
    genes.pins[genes.tokens[: len(routes)]] = routes
    if schedule := decode(shop, genes) or decode(shop, genes_for(shop, sequence, squeeze)):
        step.offer(schedule.candidate())


def _campbell(shop: Shop) -> list[int]:
    """Johnson's order for the two stages with the most work."""
    least = shop.least_times()[shop.line.order[:, k.PRODUCT]]
    busiest = np.sort(np.argsort(-(shop.line.order[:, k.QUANTITY] @ least), kind="stable")[:2])
    first, second = least[:, busiest[0]], least[:, busiest[-1]]
    return in_runs(shop, np.lexsort((np.where(first < second, first, -second), first >= second)))


def tabu(shop: Shop, step: Step) -> None:
    """Section 2.5: exchange two boards, or two batches, unless that puts one back where it recently was.

    Each iteration tries as many random exchanges as there are boards, takes the first that improves, or else the
    best, and the search ends after 1,000 sequences without a new best. It goes on from the plan that an earlier
    objective or `start_from` gave, and without one from Campbell's sequence.
    """
    search, random = Search(shop, step, 0), np.random.default_rng(step.seed)
    known = step.best and step.best.state
    genes = genes_for(shop, known.orders.tolist() if isinstance(known, Schedule) else _campbell(shop), search.squeeze)
    tokens = genes.tokens[search.moves.frozen :].tolist()
    pieces = [list(run) for _, run in groupby(tokens, lambda token: shop.order_of[token] if shop.line.runs else token)]
    recent: deque[tuple[int, int]] = deque(maxlen=TABU_PAIRS)
    unimproved = 0

    def score(order: list[list[int]]) -> tuple[float, float]:
        nonlocal unimproved
        genes.tokens[search.moves.frozen :] = [token for piece in order for token in piece]
        unimproved += 1
        if search.consider(genes):
            unimproved = 0
            search.offer()
        return search.walk.scores[a.EXCESS], search.walk.scores[a.COST]

    current = score(pieces)
    while len(pieces) > 1 and unimproved < PATIENCE and not step.over:
        tried = []
        for _ in pieces:
            one, other = random.choice(len(pieces), 2, replace=False).tolist()
            same = shop.order_of[pieces[one][0]] == shop.order_of[pieces[other][0]]
            if same or (pieces[one][0], other) in recent or (pieces[other][0], one) in recent:
                unimproved += 1
                continue
            swapped = pieces.copy()
            swapped[one], swapped[other] = pieces[other], pieces[one]
            tried.append((score(swapped), one, other))
            if tried[-1][0] < current or step.over:
                break
        if tried:
            current, one, other = min(tried)
            recent += [(pieces[one][0], one), (pieces[other][0], other)]
            pieces[one], pieces[other] = pieces[other], pieces[one]
        elif recent:
            recent.popleft()
