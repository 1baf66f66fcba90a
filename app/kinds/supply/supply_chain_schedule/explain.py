"""Names the part, supplier or stage that makes each order late."""

import math
from collections.abc import Iterator
from functools import cache

from app.kinds.orders.order_book.explain import Reasons, bottleneck, late_or_unscheduled
from app.kinds.orders.order_book.problem import Demand
from app.kinds.orders.order_book.shortfalls import best_place
from app.kinds.supply.supply_chain_schedule.check import flows_of
from app.kinds.supply.supply_chain_schedule.flows import Flows
from app.kinds.supply.supply_chain_schedule.plan import SupplyChainSchedulePlan
from app.kinds.supply.supply_chain_schedule.problem import LineSupplier, SupplyChainScheduleProblem
from app.schema.result import Kpis, Note
from app.schema.values import figure, listing, passes


def _hindrance(flows: Flows, supplier: LineSupplier, period: int) -> str:
    """What stands in the way of more from this supplier by that period."""
    first, last = 1 - supplier.head_start, period - supplier.transport_periods
    if last < first:
        return f"{supplier.id} cannot deliver before period {first + supplier.transport_periods}"
    periods = range(first, last + 1)
    sent = sum(flows.sent.get((supplier.id, at), 0) for at in periods)
    if supplier.max_shipment is not None and not passes(supplier.max_shipment * len(periods), sent):
        return f"{supplier.id}'s shipments until then are full"
    time = len(periods) * supplier.lines
    share = sum(flows.busy_lines(supplier, at) for at in periods) / time if time else 1
    return f"{supplier.id}'s lines are {share:.0%} busy until then"


def explain(problem: SupplyChainScheduleProblem, plan: SupplyChainSchedulePlan, _: Kpis) -> Iterator[Note]:
    flows, suppliers = flows_of(problem, plan), {one.id: one for one in problem.suppliers}
    hindrance = cache(lambda name, period: _hindrance(flows, suppliers[name], period))

    def lacking_parts(demand: Demand) -> str | None:
        own, wanted, lacks = flows.reading.parts[demand.id], best_place(flows.reading, demand), []
        sooner = flows.levels([*wanted.items(), *((period, -units) for period, units in own.items())])
        for part, each in problem.boms[demand.product.id].items():
            stock = flows.at_producer[flows.source.get(demand.id), part]
            short = [each * units - level for units, level in zip(sooner, stock, strict=True)]
            if passes(max(short), 0):
                period = flows.periods[next(at for at, units in enumerate(short) if passes(units, 0))]
                makers = [hindrance(name, period) for name, made in flows.lanes if made == part]
                causes = listing(makers, 4) or "no supplier makes it"
                when = problem.horizon.words(period)
                lacking = math.ceil(round(100 * max(short), 4)) / 100
                lacks.append(f"Part {part} is {figure(lacking)} short from {when} on: {causes}.")
        return " ".join(lacks) or None

    yield from bottleneck(flows.reading)
    yield from Reasons(flows.reading, plan).notes(late_or_unscheduled, lacking_parts)
