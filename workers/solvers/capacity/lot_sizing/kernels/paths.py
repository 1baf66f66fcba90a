"""The cheapest ways for one item's units, through stocks and transfers, from where they are made to a demand."""

from typing import NamedTuple

from workers.kernels import Floats, Ints, inner
from workers.solvers.capacity.lot_sizing.kernels.location import FAR

SHIPPED, KEPT = -1, -2


class Roads(NamedTuple):
    far: Floats
    """By period, origin and destination: the cheapest way. Empty without transfers."""
    first_leg: Ints
    """The transfer that this way begins with."""
    destination: Ints


class Stores(NamedTuple):
    """An item's sources, its options to have units, and its demands."""

    place: Ints
    holding: Floats
    shipping: Floats
    options: Ints
    """Source and period."""
    demands: Ints
    """Period, and the facility or SHIPPED. The last is KEPT: opening stock that is never used."""
    reach: Floats
    """Scratch, by period and source, like `via`."""
    via: Ints


@inner
def _between(roads: Roads, period: int, origin: int, destination: int) -> float:
    if origin == destination:
        return 0.0
    return float(roads.far[period, origin, destination]) if len(roads.far) else FAR


@inner
def _spread(roads: Roads, stores: Stores, option: int) -> None:
    start, begins = stores.options[option, 0], stores.options[option, 1]
    for period in range(begins, len(stores.reach)):
        for source in range(len(stores.place)):
            stores.reach[period, source] = FAR
        for source in range(len(stores.place)):
            had = 0.0 if source == start else FAR
            if period > begins:
                had = stores.reach[period - 1, source] + stores.holding[source, period - 1]
            for other in range(len(stores.place) if had < FAR else 0):
                cost = had + _between(roads, period, stores.place[source], stores.place[other])
                if cost < stores.reach[period, other] or (cost == stores.reach[period, other] and other == source):
                    stores.reach[period, other], stores.via[period, other] = cost, source


@inner
def _nearest(roads: Roads, stores: Stores, demand: int) -> tuple[float, int]:
    period, where = stores.demands[demand, 0], stores.demands[demand, 1]
    least, best = FAR, 0
    for source in range(len(stores.place)):
        leg = stores.shipping[source, period] if where == SHIPPED else stores.holding[source, period]
        if where >= 0:
            leg = _between(roads, period, stores.place[source], where)
        if stores.reach[period, source] + leg < least:
            least, best = stores.reach[period, source] + leg, source
    return least, best


@inner
def price(roads: Roads, stores: Stores, costs: Floats) -> None:
    """Fills the cost per unit, by demand and option."""
    for option in range(len(stores.options)):
        _spread(roads, stores, option)
        for demand in range(len(stores.demands)):
            is_in_time = stores.demands[demand, 0] >= stores.options[option, 1]
            costs[demand, option] = _nearest(roads, stores, demand)[0] if is_in_time else FAR


@inner
def _move(roads: Roads, period: int, origin: int, destination: int, units: float, moved: Floats) -> None:
    while origin != destination:
        way = roads.first_leg[period, origin, destination]
        moved[way, period] += units
        origin = roads.destination[way]


@inner
def send(roads: Roads, stores: Stores, pairs: Ints, units: Floats, flows: Floats, moved: Floats) -> None:
    """Books units by option and demand: `flows` gets stocks and shipments by source and period."""
    for pair in range(len(units)):
        option, demand = pairs[pair, 0], pairs[pair, 1]
        if not pair or option != pairs[pair - 1, 0]:
            _spread(roads, stores, option)
        last, where, source = stores.demands[demand, 0], stores.demands[demand, 1], _nearest(roads, stores, demand)[1]
        if where >= 0:
            _move(roads, last, stores.place[source], where, units[pair], moved)
        else:
            flows[int(where == SHIPPED), source, last] += units[pair]
        for period in range(last, stores.options[option, 1] - 1, -1):
            _move(roads, period, stores.place[stores.via[period, source]], stores.place[source], units[pair], moved)
            source = stores.via[period, source]
            if period > stores.options[option, 1]:
                flows[0, source, period - 1] += units[pair]
