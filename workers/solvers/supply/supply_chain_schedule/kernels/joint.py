"""Anneals orders' periods and sources together with the suppliers' lines.

Each pool of parts is made as late as its lines allow, and what would have to be made before the first period is a
backlog. Backlogs and overloads are allowed, at weights that rise while they last. Shipments are given.
"""

from typing import NamedTuple

from workers.kernels import Floats, Ints, bearable, draw, inner

PRODUCT, PERIOD, SOURCE, FIRST, LAST, DUE, PARTS_FROM, PARTS_TO = range(8)
SUPPLIER, POOL, OPENS, KIN, KIN_COUNT = range(5)
RUNNING, LOSS, STARTUP = range(3)
DEMAND, CAPACITY, STOCK = range(3)
HOLDING, WEIGHT, USUAL, COST, BACKLOG = range(5)
LOAD, MOST = 0, 3
LEAST, LARGEST, WAITING = range(3)
STRANDED = 1e4


class Joint(NamedTuple):
    """Periods are those in which parts arrive, and count from the first of the head start."""

    orders: Ints
    """By due date. A split order stays where it is: its FIRST and LAST are its PERIOD."""
    parts: Ints
    """Periods after the order's own, and units."""
    warmth: Floats
    """By order, and last for the lines, a factor on the temperature, so that all settle at about one time."""
    costs: Floats
    """By order and period."""
    sources: Ints
    """By order and source, 1 where it may be picked."""
    times: Floats
    loads: Floats
    bom: Floats
    pool_of: Ints
    flows: Floats
    """By pool and period."""
    pools: Floats
    unit_costs: Floats
    """By pool."""
    sent: Floats
    """By source and period, the parts that arrive from it then."""
    carrier: Ints
    """By source and period, when the last shipment until then arrives; -1 before the first."""
    shipping: Floats
    """By source: its least and largest shipment, and the cost of a part that waits a period at the producer."""
    lanes: Ints
    """KIN is the first lane of the same supplier."""
    rates: Floats
    lines: Ints
    idle: Ints
    """By supplier and period."""


@inner
def _price(joint: Joint, pool: int) -> float:
    """Returns the change in the pool's energy."""
    flows, terms = joint.flows[pool], joint.pools[pool]
    spare = carried = held = 0.0
    for period in range(len(flows)):
        spare += flows[period, STOCK] - flows[period, DEMAND]
    for period in range(len(flows) - 1, -1, -1):
        held += max(carried, spare)
        spare -= flows[period, STOCK] - flows[period, DEMAND]
        carried = max(0.0, carried + flows[period, DEMAND] - flows[period, CAPACITY] - flows[period, STOCK])
    change = held * terms[HOLDING] - terms[COST] + terms[WEIGHT] * (carried - terms[BACKLOG])
    terms[COST], terms[BACKLOG] = held * terms[HOLDING], carried
    return float(change)


@inner
def _shipping(terms: Floats, units: float) -> float:
    return float(terms[WAITING] * (4 * max(0.0, terms[LEAST] - units) + 15 * max(0.0, units - terms[LARGEST])))


@inner
def put_order(joint: Joint, order: int, sign: int) -> float:
    row = joint.orders[order]
    change = sign * joint.costs[order, row[PERIOD]]
    for part in range(row[PARTS_FROM], row[PARTS_TO]):
        period, units = row[PERIOD] + joint.parts[part, 0], sign * joint.parts[part, 1]
        for stage in range(joint.times.shape[1]):
            load = joint.loads[period, stage]
            before = max(0.0, load[LOAD] - load[MOST])
            load[LOAD] += units * joint.times[row[PRODUCT], stage]
            change += load[WEIGHT] * (max(0.0, load[LOAD] - load[MOST]) - before)
        source, arrival = row[SOURCE], joint.carrier[row[SOURCE], period]
        if arrival < 0:
            change, arrival = change + sign * STRANDED, period
        change -= _shipping(joint.shipping[source], joint.sent[source, arrival])
        for needed in range(joint.bom.shape[1]):
            if joint.bom[row[PRODUCT], needed]:
                pool, parts = joint.pool_of[source, needed], units * joint.bom[row[PRODUCT], needed]
                joint.sent[source, arrival] += parts
                joint.flows[pool, arrival, DEMAND] += parts
                change += parts * (joint.unit_costs[pool] + (period - arrival) * joint.shipping[source, WAITING])
        change += _shipping(joint.shipping[source], joint.sent[source, arrival])
    return float(change)


@inner
def _reprice(joint: Joint, product: int, source: int, other: int) -> float:
    change = 0.0
    for needed in range(joint.bom.shape[1]):
        if joint.bom[product, needed]:
            change += _price(joint, joint.pool_of[source, needed])
            if other != source:
                change += _price(joint, joint.pool_of[other, needed])
    return change


@inner
def _move(joint: Joint, order: int, period: int, source: int) -> float:
    change, row = put_order(joint, order, -1), joint.orders[order]
    before, row[PERIOD], row[SOURCE] = row[SOURCE], period, source
    change += put_order(joint, order, 1)
    return change + _reprice(joint, row[PRODUCT], source, before)


@inner
def put_lane(joint: Joint, lane: int, sign: int) -> float:
    before, startups, rates, pool = 0, 0, joint.rates[lane], joint.lanes[lane, POOL]
    for period in range(joint.lines.shape[1]):
        lines = joint.lines[lane, period]
        joint.flows[pool, period, CAPACITY] += sign * (lines * rates[RUNNING] - max(0, lines - before) * rates[LOSS])
        joint.idle[joint.lanes[lane, SUPPLIER], period] -= sign * lines
        startups, before = startups + max(0, lines - before), lines
    return float(sign * startups * rates[STARTUP])


@inner
def _try_lines(joint: Joint, most: float, saved: Ints, seed: Ints) -> None:
    """For a run of periods, a lane gives up a line, or takes one that is idle or another lane's."""
    lane, periods = draw(seed, len(joint.lanes)), joint.lines.shape[1]
    other, opens, way = (
        joint.lanes[lane, KIN] + draw(seed, joint.lanes[lane, KIN_COUNT]),
        joint.lanes[lane, OPENS],
        draw(seed, 6),
    )
    if opens >= periods:
        return
    first = opens + draw(seed, periods - opens)
    last = min(periods, first + 1 + draw(seed, 1 + draw(seed, periods)) * draw(seed, 2))
    count, change = 1 + (other != lane and way > 1), 0.0
    for turn in range(count):
        one = other if turn else lane
        change += put_lane(joint, one, -1)
        for period in range(first, last):
            saved[turn, period] = joint.lines[one, period]
    for period in range(first, last):
        spare = joint.idle[joint.lanes[lane, SUPPLIER], period] - joint.lines[lane, period]
        if count == 2 and joint.lines[other, period]:
            joint.lines[other, period] -= 1
            joint.lines[lane, period] += 1
        elif way == 0:
            joint.lines[lane, period] = max(0, joint.lines[lane, period] - 1)
        elif spare > 0:
            joint.lines[lane, period] += 1
    for undoes in range(2):
        for turn in range(count):
            change += put_lane(joint, other if turn else lane, 1)
        for turn in range(count):
            change += _price(joint, joint.lanes[other if turn else lane, POOL])
        if undoes or change <= most:
            return
        for turn in range(count):
            put_lane(joint, other if turn else lane, -1)
            for period in range(first, last):
                joint.lines[other if turn else lane, period] = saved[turn, period]


@inner
def _try_orders(joint: Joint, most: float, seed: Ints) -> None:
    """An order takes another period or source; often another order, which was there, takes its place."""
    orders, order = joint.orders, draw(seed, len(joint.orders))
    row, way = orders[order], draw(seed, 8)
    most *= joint.warmth[order]
    period, source, was_in, was_from = row[PERIOD], row[SOURCE], row[PERIOD], row[SOURCE]
    if way < 3:
        source = draw(seed, joint.sources.shape[1])
        source = source if joint.sources[order, source] else was_from
    if way > 1 or source == was_from:
        near = row[DUE] - draw(seed, 2) if way < 5 else period - 2 + draw(seed, 5)
        period = max(row[FIRST], min(row[LAST], near if draw(seed, 8) else draw(seed, len(joint.loads))))
    if period == was_in and source == was_from:
        return
    other = -1
    for _ in range(40 * draw(seed, 2)):
        one = max(0, min(len(orders) - 1, order + draw(seed, 2 * len(orders) // 5 + 1) - len(orders) // 5))
        if one != order and orders[one, PERIOD] == period and orders[one, FIRST] <= was_in <= orders[one, LAST]:
            other = one
            if period != was_in or (orders[one, SOURCE] == source and orders[one, PRODUCT] == row[PRODUCT]):
                break
    change, its_source = _move(joint, order, period, source), orders[other, SOURCE]
    if other >= 0:
        swaps = its_source == source and joint.sources[other, was_from]
        change += _move(joint, other, was_in, was_from if swaps else its_source)
    if change > most:
        _move(joint, order, was_in, was_from)
        if other >= 0:
            _move(joint, other, period, its_source)


@inner
def _reweigh(terms: Floats, is_broken: bool, rise: float, fall: float) -> int:
    terms[WEIGHT] = min(max(terms[WEIGHT] * (rise if is_broken else fall), terms[USUAL] * 0.01), terms[USUAL] * 1e6)
    return int(is_broken)


@inner
def anneal(joint: Joint, sweeps: int, temperature: float, rise: float, fall: float, saved: Ints, seed: Ints) -> int:
    """Returns how many limits are broken at its end."""
    broken, moves = 0, len(joint.orders) + joint.lines.size // 2
    for pool in range(len(joint.pools)):
        _price(joint, pool)
    for _ in range(sweeps):
        for _ in range(moves):
            most = bearable(seed, temperature)
            if draw(seed, moves) < len(joint.orders):
                _try_orders(joint, most, seed)
            else:
                _try_lines(joint, most * joint.warmth[-1], saved, seed)
        broken = 0
        for pool in range(len(joint.pools)):
            broken += _reweigh(joint.pools[pool], joint.pools[pool, BACKLOG] > 1e-6, rise, fall)
        for period in range(len(joint.loads)):
            for stage in range(joint.loads.shape[1]):
                load = joint.loads[period, stage]
                broken += _reweigh(load, load[LOAD] > load[MOST], rise, fall)
    return broken


@inner
def put_all(joint: Joint, sign: int) -> None:
    for order in range(len(joint.orders)):
        put_order(joint, order, sign)
    for lane in range(len(joint.lanes)):
        put_lane(joint, lane, sign)
