"""Turns setups into lots, item by item from parents to components, and keeps count of cost and load.

A setup has an `allowance`: the most that its lot may be, and 0 where there is no setup. Each requirement is served from
arrivals first, and then from the nearest earlier lot that has some of its allowance left.
"""

from typing import NamedTuple

import numpy as np

from workers.kernels import Floats, Ints, inlined, inner
from workers.solvers.capacity.lot_sizing.kernels.location import FAR

CAPACITY, STORAGE, SHIPPING = range(3)
ALLOWANCE, MADE, STOCK, SENT = range(4)
"""The layers of a plan's `flows`. What is sent is all that leaves a source."""
UNIT_COST, SETUP_COST, HOLDING, SHIPPING_COST, LARGEST, ARRIVAL, HOLDING_TO_END = range(7)
"""The layers of the works' `terms`."""
MOST, MULTIPLIER, STIFFNESS, WEIGHT = range(4)
"""What `limits` holds for each ceiling, facility and period."""
CRUMB = 1e-10
"""A rest of this share of a requirement is a rounding error."""

SOURCE = np.dtype(
    [
        ("item", np.int64),
        ("place", np.int64),
        ("unit_time", float),
        ("setup_time", float),
        ("opening", float),
        ("quota", float),
        # The rest is scratch for `_serve`.
        ("at_hand", float),
        ("quota_left", float),
        ("latest", np.int64),
        ("early", float),
    ]
)
ITEM = np.dtype(
    [
        ("first_source", np.int64),
        ("end_source", np.int64),
        ("first_entry", np.int64),
        ("end_entry", np.int64),
        ("first_local", np.int64),
        ("end_local", np.int64),
        ("lead_time", np.int64),
        ("holding", float),
        ("usual_cost", float),
        ("is_queued", np.int64),
        ("has_new_setup", np.int64),
    ]
)
ENTRY = np.dtype([("component", np.int64), ("usage", float), ("share", float)])
"""`share` is the part of the component's requirements that is due to this parent."""


class Works(NamedTuple):
    """Items are numbered with parents before components, and sources in the order of their items."""

    items: np.ndarray
    sources: np.ndarray
    entries: np.ndarray
    terms: Floats
    """By source, layer and period."""
    local: Floats
    local_place: Ints
    far: Floats
    """As in `Roads`."""
    limits: Floats
    ceilings: int
    """How many of the three kinds of ceiling are counted."""


class Plan(NamedTuple):
    flows: Floats
    """By source, layer and period."""
    required: Floats
    """By item, before period 1 and then by period: its demand and what its parents take."""
    costs: Floats
    """By item."""
    used: Floats
    """By ceiling, facility and period."""


@inlined
def _distance(works: Works, source: int, place: int, period: int) -> float:
    """The cost of bringing a unit to a facility. Place -1 stands for the item's shipments, which any source serves."""
    origin = works.sources[source].place
    if place < 0 or place == origin:
        return 0.0
    return float(works.far[period, origin, place]) if len(works.far) else FAR


@inlined
def _room(works: Works, flows: Floats, source: int, period: int) -> float:
    most = min(flows[source, ALLOWANCE, period], works.terms[source, LARGEST, period])
    return float(min(most - flows[source, MADE, period], works.sources[source].quota_left))


@inlined
def _from_arrivals(works: Works, item: int, place: int, period: int) -> int:
    """The source whose arrivals it is best to use, or -1."""
    best, least = -1, FAR / 2
    for source in range(works.items[item].first_source, works.items[item].end_source):
        if works.sources[source].at_hand > 0:
            cost = _distance(works, source, place, period) - works.terms[source, HOLDING_TO_END, period]
            if place < 0:
                cost += works.terms[source, SHIPPING_COST, period]
            if cost < least:
                best, least = source, cost
    return best


@inlined
def _from_lots(works: Works, flows: Floats, item: int, place: int, period: int) -> int:
    """The source whose latest lot with room is nearest, or -1. Of two as near, the smaller allowance is used first."""
    best, least, smallest = -1, FAR / 2, 0.0
    for source in range(works.items[item].first_source, works.items[item].end_source):
        latest = works.sources[source].latest
        while latest >= 0 and _room(works, flows, source, latest) <= 0:
            latest -= 1
        works.sources[source].latest = latest
        if latest >= 0:
            cost = _distance(works, source, place, period) + works.items[item].holding * (period - latest)
            if cost < least or (cost == least and flows[source, ALLOWANCE, latest] < smallest):
                best, least, smallest = source, cost, flows[source, ALLOWANCE, latest]
    return best


@inlined
def _set_up(works: Works, flows: Floats, item: int, place: int, period: int, units: float) -> int:
    """Frees the latest and then cheapest setup that can make more, and returns its source, or -1."""
    best, least = -1, FAR / 2
    for when in range(period, -1, -1):
        for source in range(works.items[item].first_source, works.items[item].end_source):
            one = works.sources[source]
            if one.quota_left > 0 and flows[source, MADE, when] < works.terms[source, LARGEST, when] * (1 - CRUMB):
                price = works.limits[CAPACITY, one.place, when, MULTIPLIER]
                cost = works.terms[source, UNIT_COST, when] + price * one.unit_time
                if flows[source, MADE, when] == 0:
                    cost += (works.terms[source, SETUP_COST, when] + price * one.setup_time) / units
                cost += _distance(works, source, place, period)
                if cost < least:
                    best, least = source, cost
        if best >= 0:
            if flows[best, ALLOWANCE, when] < np.inf:
                works.items[item].has_new_setup = 1
            flows[best, ALLOWANCE, when] = np.inf
            works.sources[best].latest = when
            break
    return best


@inlined
def _take_early(works: Works, item: int, units: float) -> float:
    """Takes what is required before period 1 from the opening stocks. Returns the cost, or FAR if they run out."""
    cost, lacking = 0.0, units
    while lacking > CRUMB * units:
        source = _from_arrivals(works, item, -1, 0)
        if source < 0:
            return FAR
        taken = min(lacking, works.sources[source].at_hand)
        works.sources[source].at_hand -= taken
        works.sources[source].early += taken
        cost += taken * works.terms[source, SHIPPING_COST, 0]
        lacking -= taken
    return cost


@inlined
def _deliver(works: Works, flows: Floats, item: int, outlet: int, period: int, units: float, routed: Floats) -> float:
    """Serves one requirement: a row of local demand, or with outlet -1 the shipments. Returns the cost of the way."""
    place = works.local_place[outlet] if outlet >= 0 else -1
    cost, lacking = 0.0, units
    while lacking > CRUMB * units:
        source = _from_arrivals(works, item, place, period)
        if source >= 0:
            taken = min(lacking, works.sources[source].at_hand)
            works.sources[source].at_hand -= taken
        else:
            source = _from_lots(works, flows, item, place, period)
            if source < 0:
                source = _set_up(works, flows, item, place, period, lacking)
            if source < 0:
                return FAR
            latest = works.sources[source].latest
            room = _room(works, flows, source, latest)
            taken = min(lacking, room)
            flows[source, MADE, latest] += taken
            works.sources[source].quota_left -= taken
            if taken == room:
                works.sources[source].latest -= 1
        if place < 0:
            cost += taken * works.terms[source, SHIPPING_COST, period]
        else:
            cost += taken * _distance(works, source, place, period)
        if place != works.sources[source].place:
            flows[source, SENT, period] += taken
        if len(routed):
            routed[source, 0 if outlet < 0 else 1 + outlet - works.items[item].first_local, period] += taken
        flows[source, STOCK, period] -= taken
        lacking -= taken
    return cost


@inlined
def _serve(works: Works, plan: Plan, item: int, routed: Floats) -> float:
    """Writes the item's flows from its allowances and requirements. Returns its cost, or FAR if it runs short."""
    one, flows, periods = works.items[item], plan.flows, plan.flows.shape[2]
    for source in range(one.first_source, one.end_source):
        its = works.sources[source]
        its.at_hand = its.opening
        its.quota_left = its.quota
        its.latest = -1
        its.early = 0.0
        for period in range(periods):
            flows[source, MADE, period] = flows[source, STOCK, period] = flows[source, SENT, period] = 0.0
        if len(routed):
            for outlet in range(routed.shape[1]):
                for period in range(periods):
                    routed[source, outlet, period] = 0.0
    cost = _take_early(works, item, plan.required[item, 0])
    for period in range(periods):
        for source in range(one.first_source, one.end_source):
            works.sources[source].at_hand += works.terms[source, ARRIVAL, period]
            if flows[source, ALLOWANCE, period] > 0:
                works.sources[source].latest = period
        for row in range(one.first_local, one.end_local + 1):
            is_local = row < one.end_local
            units = works.local[row, period] if is_local else plan.required[item, period + 1]
            if units > 0:
                cost += _deliver(works, flows, item, row if is_local else -1, period, units, routed)
    for source in range(one.first_source, one.end_source):
        stock = works.sources[source].opening - works.sources[source].early
        for period in range(periods):
            made = flows[source, MADE, period]
            stock += works.terms[source, ARRIVAL, period] + made + flows[source, STOCK, period]
            flows[source, STOCK, period] = stock
            cost += stock * works.terms[source, HOLDING, period] + made * works.terms[source, UNIT_COST, period]
            if made > 0:
                cost += works.terms[source, SETUP_COST, period]
    return cost


@inlined
def _penalty(limits: Floats, ceiling: int, place: int, period: int, used: float) -> float:
    """An augmented Lagrangean's term, and a weight on what passes the ceiling."""
    excess = used - limits[ceiling, place, period, MOST]
    stiffness = limits[ceiling, place, period, STIFFNESS]
    price = limits[ceiling, place, period, MULTIPLIER] + stiffness * excess
    penalty = price * price / (2 * stiffness) if price > 0 and stiffness > 0 else 0.0
    return float(penalty + max(excess, 0.0) * limits[ceiling, place, period, WEIGHT])


@inlined
def _use(works: Works, plan: Plan, ceiling: int, place: int, period: int, amount: float) -> float:
    """Returns by how much the penalty rises."""
    before = plan.used[ceiling, place, period]
    plan.used[ceiling, place, period] = before + amount
    after = _penalty(works.limits, ceiling, place, period, before + amount)
    return after - _penalty(works.limits, ceiling, place, period, before)


@inlined
def enqueue(works: Works, queue: Ints, item: int) -> None:
    """`queue` holds the count of the items that a trial touches, and then those items in their order."""
    if works.items[item].is_queued:
        return
    works.items[item].is_queued = 1
    queue[0] += 1
    at = queue[0]
    while at > 1 and queue[at - 1] > item:
        queue[at] = queue[at - 1]
        at -= 1
    queue[at] = item


@inlined
def _require(works: Works, plan: Plan, queue: Ints, item: int, period: int, more: float) -> None:
    """Passes a change in one of the item's lots on to its components."""
    column = max(0, period + 1 - works.items[item].lead_time)
    for at in range(works.items[item].first_entry, works.items[item].end_entry):
        component = works.entries[at].component
        before = plan.required[component, column]
        after = before + more * works.entries[at].usage
        plan.required[component, column] = after if after > CRUMB * before else 0.0
        enqueue(works, queue, component)


@inner
def follow(works: Works, current: Plan, trial: Plan, queue: Ints, routed: Floats) -> float:
    """Serves the queued items of the trial anew, and the components that this affects. Returns the rise in cost."""
    rise, at = 0.0, 0
    while at < queue[0]:
        at += 1
        item = queue[at]
        # A setup that had to be added may serve other requirements too, so the lots are only final once none is.
        works.items[item].has_new_setup = 1
        while works.items[item].has_new_setup:
            works.items[item].has_new_setup = 0
            trial.costs[item] = _serve(works, trial, item, routed)
            if trial.costs[item] >= FAR / 2:
                return FAR
        rise += trial.costs[item] - current.costs[item]
        for source in range(works.items[item].first_source, works.items[item].end_source):
            one = works.sources[source]
            for period in range(trial.flows.shape[2]):
                before, after = current.flows[source, MADE, period], trial.flows[source, MADE, period]
                if abs(after - before) > CRUMB * before:
                    time = (after - before) * one.unit_time + (int(after > 0) - int(before > 0)) * one.setup_time
                    rise += _use(works, trial, CAPACITY, one.place, period, time)
                    _require(works, trial, queue, item, period, after - before)
            for ceiling in range(STORAGE, works.ceilings):
                layer = STOCK if ceiling == STORAGE else SENT
                for period in range(trial.flows.shape[2]):
                    more = trial.flows[source, layer, period] - current.flows[source, layer, period]
                    if more != 0:
                        rise += _use(works, trial, ceiling, one.place, period, more)
    return rise


@inlined
def settle(works: Works, queue: Ints, right: Plan, other: Plan) -> None:
    """Ends a trial: copies the queued items from the plan that is `right` into the other, and empties the queue."""
    periods = right.flows.shape[2]
    for at in range(1, queue[0] + 1):
        item = queue[at]
        works.items[item].is_queued = 0
        other.costs[item] = right.costs[item]
        for column in range(periods + 1):
            other.required[item, column] = right.required[item, column]
        for source in range(works.items[item].first_source, works.items[item].end_source):
            place = works.sources[source].place
            for layer in range(4):
                for period in range(periods):
                    other.flows[source, layer, period] = right.flows[source, layer, period]
            for ceiling in range(works.ceilings):
                for period in range(periods):
                    other.used[ceiling, place, period] = right.used[ceiling, place, period]
    queue[0] = 0


@inner
def adopt(works: Works, current: Plan, trial: Plan, queue: Ints, item: int, routed: Floats) -> bool:
    """Makes the trial's allowances of an item current, unless something then runs short."""
    enqueue(works, queue, item)
    is_served = follow(works, current, trial, queue, routed) < FAR / 2
    settle(works, queue, trial if is_served else current, current if is_served else trial)
    return is_served
