"""Lower bounds that need no solver, and the reasons for which a line plainly has no plan."""

from collections.abc import Iterator, Sequence
from fractions import Fraction

import numpy as np
from numpy.typing import NDArray

from app.schema.faults import pointer
from app.schema.result import Note, note
from app.schema.values import counted
from workers.kernels import Ints
from workers.solvers.shop.flow_shop.bottlenecks import Bottleneck, bottlenecks_at
from workers.solvers.shop.flow_shop.shop import Shop
from workers.solvers.shop.special.lines import line as k
from workers.solvers.shop.special.lines.line import MEASURES, NEVER, NONE
from workers.solvers.shop.special.lines.pauses import first_entry

BUSIEST_STAGES = 3
"""So many stages are relaxed as bottlenecks."""
MOST_MACHINE_SETS = 10
Flags = NDArray[np.bool_]


def paths(shop: Shop) -> tuple[Ints, Ints, Ints]:
    """By product and stage, the least time before it, in it and after it."""
    least, travel = shop.least_times(), shop.visits * shop.line.stage[:, k.TRANSPORT]
    travel[np.arange(len(travel)), shop.line.route[:, 0]] = 0
    through = np.cumsum(least + travel, axis=1)
    return through - least, least, through[:, -1:] - through


def _least_setups(shop: Shop, stage: int, is_counted: Flags) -> tuple[int, int]:
    """At a stage, the least total of setups before these products, and the least that is not a machine's first.

    Each product is set up once at least, and each sort is entered from another sort or from a machine's start.
    """
    line = shop.line
    table, made = line.stage[stage, k.SETUPS], np.flatnonzero(shop.visits[:, stage])
    if table == NONE or not len(made):
        return 0, 0
    sorts, sort_of = np.unique(line.product[made, k.SORT], return_inverse=True)
    counted = np.bincount(sort_of[is_counted[made]], minlength=len(sorts))
    between, start = line.setup[table][np.ix_(sorts, sorts)].copy(), line.setup[table, -1, sorts]
    within = between.diagonal().copy()
    np.fill_diagonal(between, NEVER)
    entering = between.min(axis=0)
    is_entered = counted > 0
    further = counted - is_entered
    again = np.repeat(np.minimum(within, entering), further)
    total = np.minimum(entering, start)[is_entered].sum() + np.minimum(again, np.repeat(start, further)).sum()
    changes = np.sort(np.concatenate([entering[is_entered], again]))
    return int(total), int(changes[: max(0, len(changes) - line.stage[stage, k.COUNT])].sum())


def _stage_bound(heads: Ints, work: int, tails: Ints, machines: int) -> int:
    """Each machine in use waits for some unit's head and is followed by some unit's tail (Sawik, 1.48, sharpened)."""
    used = np.arange(1, min(machines, len(heads)) + 1)
    ends = np.cumsum(np.sort(heads)[: len(used)] + np.sort(tails)[: len(used)])
    return int((-(-(ends + work) // used)).min())


def _dedicated_bound(shop: Shop, stage: int, least: Ints, tails: Ints) -> int:
    """The products that only some machines can make keep those busy with their work and setups.

    `least` and `tails` are by order, at this stage.
    """
    order = shop.line.order
    is_able = shop.line.time[:, shop.machines(stage)] != NONE
    visits = shop.visits[:, stage] & is_able.any(axis=1)
    bound = 0
    for machines in sorted(np.unique(is_able[visits], axis=0), key=np.sum)[:MOST_MACHINE_SETS]:
        is_dedicated = visits & ~(is_able & ~machines).any(axis=1)
        orders = is_dedicated[order[:, k.PRODUCT]]
        busy = int(least[orders] @ order[orders, k.QUANTITY]) + _least_setups(shop, stage, is_dedicated)[0]
        bound = max(bound, -(-busy // int(machines.sum())) + int(tails[orders].min()))
    return bound


def _earliest_entries(shop: Shop, path: Ints) -> Ints:
    """By order, its release, or the first moment after that from which a unit can be through within its life."""
    line, entries = shop.line, shop.line.order[:, k.RELEASE].copy()
    product = line.product[line.order[:, k.PRODUCT]]
    if len(line.pause):
        for index in np.flatnonzero((path <= product[:, k.LIFE]) & (product[:, k.LIFE] != NEVER)):
            release = entries[index]
            entry = first_entry(line.pause, product[index, k.ELAPSED_LIFE], release, release, path[index])
            entries[index] = max(release, entry)
    return entries


def _earliest_ends(shop: Shop, entries: Ints, path: Ints, least: Ints) -> Ints:
    """By order, when its last unit can end at the earliest."""
    order = shop.line.order
    first = entries + path
    for index in np.flatnonzero(order[:, k.AFTER] != NONE):
        before = order[index, k.AFTER]
        first[index] = max(first[index], entries[before] + path[before] + path[index])
    able = np.add.reduceat(shop.line.time != NONE, shop.line.stage[:, k.FIRST], axis=1, dtype=np.int64)
    turns = -(-order[:, k.QUANTITY, None] // able[order[:, k.PRODUCT]].clip(1)) - 1
    return np.asarray(np.maximum(first, entries + path + (turns * least).max(axis=1)))


def _busiest_stages(shop: Shop, least: Ints) -> list[int]:
    loads = shop.line.order[:, k.QUANTITY] @ least / shop.line.stage[:, k.COUNT]
    stages: list[int] = np.argsort(-loads)[:BUSIEST_STAGES].tolist()
    return stages


def _bottleneck_bounds(shop: Shop, ends: Ints, bottleneck: Bottleneck) -> dict[int, int]:
    """By measure. Each order is as late as its earliest end makes it, and the bottleneck adds to that."""
    due = shop.line.order[:, k.DUE]
    weights = shop.line.order[:, k.WEIGHT]
    bounds = {k.MAKESPAN: bottleneck.max_tardiness(np.zeros_like(due))}
    if (due != NEVER).any():
        is_late = ends > due
        added = bottleneck.total_tardiness(np.maximum(due, ends), weights)
        bounds[k.TARDINESS] = _weighted_sum(np.maximum(0, ends - due), weights) + added
        bounds[k.MAX_TARDINESS] = bottleneck.max_tardiness(due)
        bounds[k.TARDY] = int(is_late.sum()) + bottleneck.tardy_orders(np.where(is_late, NEVER, due))
    return bounds


def _weighted_sum(values: Ints, weights: Ints) -> int:
    """In Python's numbers, which cannot overflow."""
    return sum(value * weight for value, weight in zip(values.tolist(), weights.tolist(), strict=True))


def floors(shop: Shop, more_bottlenecks: Sequence[Bottleneck] = ()) -> dict[str, Fraction]:
    """No plan has less of any measure."""
    line, order = shop.line, shop.line.order
    head, least, tail = (part[order[:, k.PRODUCT]] for part in paths(shop))
    path, quantity, due = head[:, 0] + least[:, 0] + tail[:, 0], order[:, k.QUANTITY], order[:, k.DUE]
    entries = _earliest_entries(shop, path)
    ends = _earliest_ends(shop, entries, path, least)
    late, alone = np.maximum(0, ends - due), (entries + path) * quantity
    makespan, completion, latest, setups = int(ends.max()), int(alone.sum()), int(late.max()), 0
    for stage, machines in enumerate(line.stage[:, k.COUNT].tolist()):
        here = shop.visits[order[:, k.PRODUCT], stage]
        if not here.any():
            continue
        heads, times, tails, dues = (
            np.repeat(column[here], quantity[here])
            for column in (entries + head[:, stage], least[:, stage], tail[:, stage], due)
        )
        total, changes = _least_setups(shop, stage, shop.visits[:, stage])
        setups += total
        makespan = max(makespan, _stage_bound(heads, int(times.sum()) + changes, tails, machines))
        # Shortest first is the best that identical machines can do for the sum of ends.
        waits = np.sort(times)[::-1] @ (np.arange(len(times)) // machines + 1)
        completion = max(completion, int(heads.min() * len(times) + waits + tails.sum() + alone[~here].sum()))
        # All the work that is due here by some moment must be done before the last of it can go on.
        by_due = np.argsort(dues - tails, kind="stable")
        done = heads.min() - (-np.cumsum(times[by_due]) // machines)
        latest = max(latest, int((done - (dues - tails)[by_due]).max()))
    tardiness = _weighted_sum(late, order[:, k.WEIGHT])
    steps = [makespan, completion, tardiness, latest, int((late > 0).sum()), int(path.max()), setups]
    bottlenecks = list(more_bottlenecks)
    for stage in _busiest_stages(shop, least):
        steps[k.MAKESPAN] = max(steps[k.MAKESPAN], _dedicated_bound(shop, stage, least[:, stage], tail[:, stage]))
        bottlenecks += bottlenecks_at(shop, stage, entries + head[:, stage], tail[:, stage])
    for bottleneck in bottlenecks:
        for measure, bound in _bottleneck_bounds(shop, ends, bottleneck).items():
            steps[measure] = max(steps[measure], bound)
    steps[k.TARDINESS] = max(steps[k.TARDINESS], steps[k.MAX_TARDINESS] * int(order[:, k.WEIGHT].min()))
    steps[k.TARDY] = max(steps[k.TARDY], int(steps[k.MAX_TARDINESS] > 0))
    return {name: count * shop.scales.units[name] for name, count in zip(MEASURES, steps, strict=True)}


def _too_slow(shop: Shop, index: int, path: int) -> str:
    problem, product, row = shop.problem, shop.products[index], shop.line.product[index]
    need = f"{product.id} needs at least {problem.span(shop.grid.real(path))} to pass the line"
    life = counted(product.max_flow_time or 0, problem.time_unit)
    if path > row[k.ELAPSED_LIFE]:
        return f"{need}, but its max_flow_time is {life}."
    working = problem.span(shop.grid.real(int(row[k.LIFE])))
    return f"{need}, but its max_flow_time of {life} holds at most {working}, because the calendar's pauses count."


def obstacles(shop: Shop) -> Iterator[Note]:
    problem, line = shop.problem, shop.line
    if shop.frozen is None:
        message = f"The frozen start cannot be part of one cycle of {line.cycle} units that is repeated."
        yield note("conflict", message, "/problem/sequence_start", "/problem/sequencing")
    head, least, tail = paths(shop)
    path = head[:, 0] + least[:, 0] + tail[:, 0]
    closed = shop.visits & (np.maximum.reduceat(line.time, line.stage[:, k.FIRST], axis=1) == NONE)
    for index in np.flatnonzero(closed.any(axis=1) | (path > line.product[:, k.LIFE])):
        product = shop.products[index]
        place = pointer("problem", "products", problem.products.index(product))
        if closed[index].any():
            lane = problem.stages[int(closed[index].argmax())].lane
            yield note(
                "impossible_order",
                f"No side of lane {lane} has machines for all steps of {product.id}.",
                f"{place}/times",
            )
        else:
            yield note("impossible_order", _too_slow(shop, int(index), int(path[index])), f"{place}/max_flow_time")
