"""Orders that the deliveries cannot hold, whatever they cost."""

from collections.abc import Iterator

import numpy as np

from app.schema.faults import pointer
from app.schema.result import Note, note
from app.schema.values import figure, listing
from workers.solvers.supply.portfolio.market import Market

MOST_GROUPS, MOST_POINTERS = 200, 50


def _too_large(market: Market, sources_by_order: list[frozenset[int]]) -> Iterator[Note]:
    places = {order.id: pointer("problem", "orders", index) for index, order in enumerate(market.problem.orders)}
    for order, sources in zip(market.orders, sources_by_order, strict=True):
        most = market.capacity[list(sources)].max()
        if order.quantity > market.lenient(most):
            message = (
                f"{order.id} needs {figure(order.quantity)} parts in one delivery, since split_orders is off, "
                f"but no delivery that can serve it holds more than {figure(most)}."
            )
            yield note("impossible_order", message, places[order.id])


def _overload(market: Market, sources_by_order: list[frozenset[int]]) -> Note | None:
    """Orders that the same sources can serve, with those that only some of them can, must fit those sources."""
    groups = {*list(dict.fromkeys(sources_by_order))[:MOST_GROUPS], frozenset(market.source.tolist())}
    for sources in sorted(groups, key=len):
        within = [order for order, own in zip(market.orders, sources_by_order, strict=True) if own <= sources]
        needed = sum(order.quantity for order in within)
        offered = market.capacity[list(sources)].sum()
        if needed > market.lenient(offered) + 1e-6 * len(sources):
            suppliers = sorted(set(market.supplier[list(sources)].tolist()))
            message = (
                f"{listing([order.id for order in within])} need {figure(needed)} parts, but the deliveries of "
                f"{listing([market.problem.suppliers[at].id for at in suppliers])} that can serve them hold "
                f"{figure(offered)}: at least {figure(needed - offered)} are lacking."
            )
            places = (pointer("problem", "suppliers", at, "capacity") for at in suppliers[:MOST_POINTERS])
            return note("overload", message, *places)
    return None


def obstacles(market: Market) -> Iterator[Note]:
    if not market.orders:
        return
    by_order = np.split(market.source, np.flatnonzero(np.diff(market.order)) + 1)
    sources_by_order = [frozenset(sources.tolist()) for sources in by_order]
    if not market.problem.split_orders:
        yield from _too_large(market, sources_by_order)
    if overload := _overload(market, sources_by_order):
        yield overload
