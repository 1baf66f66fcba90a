"""Loads the orders' parts onto the suppliers' lines, one order after another, from the cheapest supplier that has time.

Parts are made as late as the time that is left allows. Each try is written in a journal, so that it can be taken back.
"""

from typing import Any, NamedTuple

import numpy as np

from workers.helpers import bundle, helper
from workers.kernels import Floats, Ints, inner

NONE = -1
DUST = 1e-7
NEVER = 1e300
LOOK_BACK = 3
"""For how many periods a line that is set up is worth joining, and a small shipment waits for further orders."""

LANE = np.dtype(
    [
        ("supplier", np.int64),
        ("pool", np.int64),
        ("running", np.float64),
        ("starting", np.float64),
        ("stock", np.float64),
        ("unit_price", np.float64),
        ("startup_price", np.float64),
        ("holding", np.float64),
        ("holding_at_producer", np.float64),
    ]
)
SUPPLIER = np.dtype(
    [
        ("first_lane", np.int64),
        ("end_lane", np.int64),
        ("lines", np.int64),
        ("sets_up", np.int64),
        ("begins", np.int64),
        ("transport", np.int64),
        ("least", np.float64),
        ("most", np.float64),
        ("shipment_price", np.float64),
        ("line_price", np.float64),
    ]
)
ORDER = np.dtype(
    [
        ("product", np.int64),
        ("quantity", np.float64),
        ("wanted", np.int64),
        ("due", np.int64),
        ("ready", np.int64),
        ("source", np.int64),
    ]
)
"""Its parts are `wanted` in one period, and are there in period `ready`. `due` is the last that leaves it on time."""
ENTRY = np.dtype(
    [
        ("lane", np.int64),
        ("period", np.int64),
        ("lines", np.int64),
        ("made", np.float64),
        ("shipped", np.float64),
        ("from_stock", np.float64),
    ]
)
BOOKS = np.dtype([("entries", np.int64), ("cost", np.float64)])


@bundle
class Works(NamedTuple):
    is_single: bool
    lane: Any
    supplier: Any
    order: Any
    """In the sequence of loading."""
    bom: Floats
    lane_of: Ints
    """By supplier and part, or `NONE`."""
    made: Floats
    """By lane and period, like `shipped` and `lines`."""
    shipped: Floats
    lines: Floats
    busy: Floats
    """By supplier and period, like `sent`: the lines that are set up, or else their time that is taken."""
    sent: Floats
    fills_at_once: Ints
    """By supplier and period, 1 if the shipment is brought to its minimum as soon as it is opened. That brings parts
    too early, so the others wait until their orders are loaded. One for which that is too late is marked here."""
    spare: Floats
    """By pool and period, the parts at the producer that no order has claimed. Opening stocks come first."""
    journal: Any
    books: Any
    """One record: the journal's length, and the price of the try under way."""


@helper
def _apply(works: Works, index: int, sign: int) -> None:
    entry = works.journal[index]
    lane = works.lane[entry.lane]
    works.made[entry.lane, entry.period] += sign * entry.made
    works.lines[entry.lane, entry.period] += sign * entry.lines
    works.shipped[entry.lane, entry.period] += sign * entry.shipped
    works.sent[lane.supplier, entry.period] += sign * entry.shipped
    lane.stock -= sign * entry.from_stock
    if works.supplier[lane.supplier].sets_up:
        works.busy[lane.supplier, entry.period] += sign * entry.lines
    elif entry.made:
        works.busy[lane.supplier, entry.period] += sign * entry.made / lane.running


@helper
def _write(works: Works, lane: int, period: int, lines: int, made: float, shipped: float, from_stock: float) -> bool:
    """Returns whether the journal had room."""
    index = works.books[0].entries
    if index == len(works.journal):
        return False
    entry = works.journal[index]
    entry.lane = lane
    entry.period = period
    entry.lines = lines
    entry.made = made
    entry.shipped = shipped
    entry.from_stock = from_stock
    works.books[0].entries += 1
    _apply(works, index, 1)
    return True


@helper
def _take_back(works: Works, entries: int) -> None:
    while works.books[0].entries > entries:
        works.books[0].entries -= 1
        _apply(works, works.books[0].entries, -1)
    works.books[0].cost = 0.0


@helper
def _startups(works: Works, number: int, period: int, added: int) -> float:
    """In that period and the next, if it had so many more lines."""
    lines = works.lines[number, period] + added
    before = works.lines[number, period - 1] if period else 0.0
    after = works.lines[number, period + 1] if period + 1 < works.lines.shape[1] else 0.0
    return float(max(0.0, lines - before) + max(0.0, after - lines))


@helper
def _room(works: Works, number: int, period: int, added: int) -> float:
    """The further units that the lane could make then, with so many more lines."""
    lane = works.lane[number]
    supplier = works.supplier[lane.supplier]
    if not supplier.sets_up:
        return float((supplier.lines - works.busy[lane.supplier, period]) * lane.running)
    lines = works.lines[number, period] + added
    starting = max(0.0, lines - (works.lines[number, period - 1] if period else 0.0))
    return float(lines * lane.running - starting * (lane.running - lane.starting) - works.made[number, period])


@helper
def _make(works: Works, number: int, dispatch: int, units: float, earliest: int, sets_up: bool) -> float:
    """Makes as many of the units as it can, from the dispatch back, on further lines if it `sets_up`."""
    lane = works.lane[number]
    supplier = works.supplier[lane.supplier]
    rest = units
    for period in range(dispatch, max(earliest, supplier.begins) - 1, -1):
        if rest <= DUST or lane.running == 0:
            break
        added = 0
        idle = supplier.lines - works.busy[lane.supplier, period] if sets_up else 0.0
        while added < idle and _room(works, number, period, added) < rest - DUST:
            added += 1
        made = min(rest, _room(works, number, period, added))
        startups = _startups(works, number, period, added) - _startups(works, number, period, 0)
        if made > DUST and _write(works, number, period, added, made, 0.0, 0.0):
            waiting = made * lane.holding * (dispatch - period)
            works.books[0].cost += waiting + added * supplier.line_price + startups * lane.startup_price
            rest -= made
    return units - rest


@helper
def _ship(works: Works, number: int, dispatch: int, units: float) -> float:
    """Adds as many of the units to a shipment as it can: from stock, from lines that are set up, or from new ones."""
    lane = works.lane[number]
    supplier = works.supplier[lane.supplier]
    units = min(units, supplier.most - works.sent[lane.supplier, dispatch])
    from_stock = min(units, lane.stock)
    shipped = from_stock + _make(works, number, dispatch, units - from_stock, dispatch + 1 - LOOK_BACK, False)
    shipped += _make(works, number, dispatch, units - shipped, 0, supplier.sets_up > 0)
    is_opened = works.sent[lane.supplier, dispatch] <= DUST
    if shipped <= DUST or not _write(works, number, dispatch, 0, 0.0, shipped, from_stock):
        return 0.0
    works.books[0].cost += (shipped - from_stock) * lane.unit_price + is_opened * supplier.shipment_price
    return float(shipped)


@helper
def _fill_up(works: Works, source: int, dispatch: int) -> bool:
    """Brings a shipment to its minimum, if it can, first with the parts that it holds already."""
    supplier = works.supplier[source]
    if works.sent[source, dispatch] <= DUST:
        return True
    for takes_any in range(2):
        for number in range(supplier.first_lane, supplier.end_lane):
            short = supplier.least - works.sent[source, dispatch]
            if short > DUST and (takes_any or works.shipped[number, dispatch] > DUST):
                _ship(works, number, dispatch, short)
    return bool(works.sent[source, dispatch] >= supplier.least - DUST)


@helper
def _can_fill_up(works: Works, since: int) -> bool:
    """For the shipments in the journal from that entry on. The filling itself is not charged to the try."""
    entries, cost = works.books[0].entries, works.books[0].cost
    can_fill = True
    for index in range(since, entries):
        entry = works.journal[index]
        source = works.lane[entry.lane].supplier
        if entry.shipped and can_fill:
            before = works.books[0].entries
            can_fill = _fill_up(works, source, entry.period)
            if not works.fills_at_once[source, entry.period]:
                _take_back(works, before)
    works.books[0].cost = cost
    return can_fill


@helper
def _deliver(works: Works, number: int, period: int, ahead: int, units: float) -> float:
    """Has as many of the units as it can arrive at least `ahead` periods before they are needed."""
    lane = works.lane[number]
    supplier = works.supplier[lane.supplier]
    rest = units
    for dispatch in range(period - ahead - supplier.transport, supplier.begins - 1, -1):
        shipped = _ship(works, number, dispatch, rest)
        works.books[0].cost += shipped * lane.holding_at_producer * (period - supplier.transport - dispatch)
        rest -= shipped
        if rest <= DUST or works.sent[lane.supplier, dispatch] < supplier.most - DUST:
            break
    return units - rest


@helper
def _lacking(works: Works, pool: int, period: int, units: float) -> float:
    spare = units
    for later in range(period, works.spare.shape[1]):
        spare = min(spare, works.spare[pool, later])
    return units - spare


@helper
def _ahead(works: Works, source: int, period: int, joins: int) -> int:
    """Parts go with the last shipment that is in time, or they join the last earlier one that is sent anyway.

    Gives by how many periods that is early, or `NONE` if there is none to join.
    """
    if not joins:
        return 0
    latest = period - works.supplier[source].transport
    for dispatch in range(latest - 1, -1, -1):
        if works.sent[source, dispatch] > DUST:
            return int(latest - dispatch)
    return NONE


@helper
def _from_one(works: Works, index: int, source: int, period: int, ahead: int) -> bool:
    """Has all of an order's parts come from one supplier, or with `NONE` from the opening stock."""
    order = works.order[index]
    for part in range(works.bom.shape[1]):
        if works.bom[order.product, part]:
            number = works.lane_of[source, part] if source != NONE else NONE
            if number == NONE and source != NONE:
                return False
            pool = part if source == NONE else works.lane[number].pool
            units = _lacking(works, pool, period, order.quantity * works.bom[order.product, part])
            if units > DUST and (source == NONE or _deliver(works, number, period, ahead, units) < units - DUST):
                return False
    return _can_fill_up(works, 0)


@helper
def _source_singly(works: Works, index: int, period: int) -> bool:
    best_cost, best_source, best_ahead = NEVER, NONE, 0
    for source in range(NONE, len(works.supplier)):
        for joins in range(1 if source == NONE else 2):
            ahead = _ahead(works, source, period, joins)
            if ahead != NONE:
                if _from_one(works, index, source, period, ahead) and works.books[0].cost < best_cost:
                    best_cost, best_source, best_ahead = works.books[0].cost, source, ahead
                _take_back(works, 0)
    works.order[index].source = best_source
    return best_cost < NEVER and _from_one(works, index, best_source, period, best_ahead)


@helper
def _source_part(works: Works, part: int, period: int, units: float) -> bool:
    """Takes up to a period of one supplier's lines at a time, from whichever is cheapest for a unit."""
    while units > DUST:
        entries = works.books[0].entries
        best_price, best_lane, best_ahead, best_units = NEVER, NONE, 0, 0.0
        for source in range(len(works.supplier)):
            number = works.lane_of[source, part]
            for joins in range(0 if number == NONE else 2):
                ahead = _ahead(works, source, period, joins)
                if ahead != NONE:
                    most = works.lane[number].running * works.supplier[source].lines + works.lane[number].stock
                    works.books[0].cost = 0.0
                    came = _deliver(works, number, period, ahead, min(units, most))
                    if came > DUST and _can_fill_up(works, entries) and works.books[0].cost / came < best_price:
                        best_price, best_lane, best_ahead, best_units = works.books[0].cost / came, number, ahead, came
                    _take_back(works, entries)
        if best_lane == NONE:
            return False
        came = _deliver(works, best_lane, period, best_ahead, best_units)
        if came <= DUST or not _can_fill_up(works, entries):
            return False
        units -= came
    return True


@helper
def _add_to_pool(works: Works, pool: int, period: int, units: float) -> None:
    for later in range(period, works.spare.shape[1]):
        works.spare[pool, later] += units


@helper
def _settle(works: Works) -> None:
    """Brings what the journal has shipped to the producer, and closes the journal."""
    for index in range(works.books[0].entries):
        entry = works.journal[index]
        lane = works.lane[entry.lane]
        if entry.shipped:
            _add_to_pool(works, lane.pool, entry.period + works.supplier[lane.supplier].transport, entry.shipped)
    works.books[0].entries = 0
    works.books[0].cost = 0.0


@helper
def _source(works: Works, index: int, period: int) -> bool:
    """Has all of the order's parts there by that period, or else changes nothing."""
    order = works.order[index]
    is_sourced = not works.is_single or _source_singly(works, index, period)
    for part in range(0 if works.is_single else works.bom.shape[1]):
        if is_sourced and works.bom[order.product, part]:
            units = _lacking(works, part, period, order.quantity * works.bom[order.product, part])
            is_sourced = _source_part(works, part, period, units)
    if not is_sourced:
        _take_back(works, 0)
        return False
    _settle(works)
    for part in range(works.bom.shape[1]):
        if works.bom[order.product, part]:
            pool = part if order.source == NONE else works.lane[works.lane_of[order.source, part]].pool
            _add_to_pool(works, pool, period, -order.quantity * works.bom[order.product, part])
    order.ready = period
    return True


@helper
def _source_soonest(works: Works, index: int, first: int, last: int) -> bool:
    """Tries the periods from `first` to `last`, in steps that grow with the delay."""
    period = first
    while period <= last:
        if _source(works, index, period):
            return True
        period = max(period + 1, min(last, period + (period - first) // 3))
    return False


@helper
def _fill_up_all(works: Works, until: int) -> None:
    """The shipments that arrive before that period."""
    for source in range(len(works.supplier)):
        for dispatch in range(until - works.supplier[source].transport):
            if not _fill_up(works, source, dispatch):
                works.fills_at_once[source, dispatch] = 1
            _settle(works)


@helper
def _keep_idle_lines_set_up(works: Works) -> None:
    for period in range(1, works.lines.shape[1]):
        for number in range(len(works.lane)):
            source = works.lane[number].supplier
            idle = works.supplier[source].lines - works.busy[source, period]
            kept = min(idle, works.lines[number, period - 1] - works.lines[number, period])
            if kept > 0:
                works.lines[number, period] += kept
                works.busy[source, period] += kept


@inner
def load_orders(works: Works) -> bool:
    """Orders whose parts cannot come in time wait until the others are loaded. Returns whether all have their parts."""
    periods = works.spare.shape[1]
    filled = 0
    for waited in range(2):
        for index in range(len(works.order)):
            order = works.order[index]
            if order.ready != NONE:
                continue
            if order.wanted > filled + LOOK_BACK:
                filled = order.wanted - LOOK_BACK
                _fill_up_all(works, filled)
            last = periods - 1 if waited else max(order.wanted, order.due)
            if not _source_soonest(works, index, order.wanted, last) and waited:
                return False
        _fill_up_all(works, periods)
    _keep_idle_lines_set_up(works)
    return True
