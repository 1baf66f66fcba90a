"""Checks and measures a schedule of the whole chain."""

from collections.abc import Iterable
from itertools import chain
from math import fsum

from app.kinds.orders.order_book.check import Reading
from app.kinds.orders.order_book.tables import book_tables, rows_of
from app.kinds.supply.supply_chain_schedule.flows import Flows
from app.kinds.supply.supply_chain_schedule.plan import (
    ChainStock,
    DraftPartProduction,
    DraftPartShipment,
    PartProduction,
    PartShipment,
    SupplyChainScheduleDraft,
    SupplyChainSchedulePlan,
)
from app.kinds.supply.supply_chain_schedule.problem import SupplyChainScheduleProblem
from app.schema.faults import Fault
from app.schema.result import Kpis, Verdict, first_violations
from app.schema.values import tidy


def flows_of(problem: SupplyChainScheduleProblem, plan: SupplyChainSchedulePlan) -> Flows:
    return Flows(problem, Reading(problem, plan["schedule"]), plan["sources"], plan["production"], plan["shipments"])


def _stocks(flows: Flows) -> list[ChainStock]:
    def total(levels: Iterable[list[float]]) -> list[float]:
        return [max(0, tidy(round(fsum(each), 6))) for each in zip([0] * len(flows.periods), *levels, strict=True)]

    places = (total(each.values()) for each in (flows.at_supplier, flows.in_transit, flows.at_producer))
    return [
        {
            **flows.problem.horizon.dated(period),
            "at_suppliers": made,
            "in_transit": sent,
            "at_producer": arrived,
            "finished": flows.reading.output_stock[max(period, 0)],
        }
        for period, made, sent, arrived in zip(flows.periods, *places, strict=True)
    ]


def _measures(problem: SupplyChainScheduleProblem, flows: Flows) -> Kpis:
    of_part, of_product = ({one.id: one.holding_cost for one in each} for each in (problem.parts, problem.products))
    made = [
        (problem.orders[one.index], period - one.due, units)
        for one, parts in flows.reading.made
        for period, units in parts.items()
    ]
    late = [(order, delay, units) for order, delay, units in made if delay > 0]
    held = [
        *(lane.terms.holding_cost * fsum(levels) for lane, levels in flows.at_supplier.items()),
        *(lane.terms.transit_cost * fsum(levels) for lane, levels in flows.in_transit.items()),
        *(of_part[part] * fsum(levels) for (_, part), levels in flows.at_producer.items()),
        *(of_product[order.product] * units * -delay for order, delay, units in made if delay < 0),
    ]
    startups = [(sum(map(lane.startups, flows.periods)), lane.terms.startup_cost) for lane in flows.lanes.values()]
    shipment_costs = {supplier.id: supplier.shipment_cost for supplier in problem.suppliers}
    logistics = fsum([*(count * cost for count, cost in startups), *(shipment_costs[name] for name, _ in flows.sent)])
    lost = (
        units * one.unit_revenue * (one.delay_loss.fixed + one.delay_loss.per_period * delay)
        for one, delay, units in late
    )
    levels = (*flows.at_supplier.values(), *flows.in_transit.values(), *flows.at_producer.values())
    finished = [flows.reading.output_stock[max(period, 0)] for period in flows.periods]
    return {
        "tardy_orders": len({order.id for order, _, _ in late}),
        "total_cost": max(0, tidy(fsum(held) + logistics)),
        "tardy_units": sum(units for _, _, units in late),
        "lost_revenue": tidy(fsum(lost)),
        "max_earliness": flows.reading.max_earliness,
        "holding_cost": max(0, tidy(fsum(held))),
        "logistics_cost": tidy(logistics),
        "peak_inventory": max(0, tidy(max(map(fsum, zip(finished, *levels, strict=True))))),
        "shipments": len(flows.sent),
        "startups": sum(count for count, _ in startups),
    }


def check(problem: SupplyChainScheduleProblem, plan: SupplyChainSchedulePlan) -> Verdict:
    flows = flows_of(problem, plan)
    return Verdict(first_violations(chain(flows.reading.violations(), flows.violations())), _measures(problem, flows))


def complete(
    problem: SupplyChainScheduleProblem, draft: SupplyChainScheduleDraft
) -> tuple[SupplyChainSchedulePlan, list[Fault]]:
    (rows, faults), horizon = rows_of(problem, draft), problem.horizon

    def placed(row: DraftPartProduction | DraftPartShipment, *path: str | int) -> PartProduction:
        faults.extend(horizon.date_faults(row["period"], *path, "period"))
        when = horizon.dated(horizon.at(row["period"]))
        return {"supplier": row["supplier"], "part": row["part"], **when, "quantity": row["quantity"]}  # type: ignore[typeddict-item]

    production = [placed(row, "production", index) for index, row in enumerate(draft["production"])]
    for row, given in zip(production, draft["production"], strict=True):
        if "lines" in given:
            row["lines"] = given["lines"]
    ways, shipments = {one.id: one.transport_periods for one in problem.suppliers}, list[PartShipment]()
    for index, sent in enumerate(draft["shipments"]):
        arrival = horizon.at(sent["period"]) + ways.get(sent["supplier"], 0)
        shipments.append({**placed(sent, "shipments", index), "arrival_period": arrival})  # type: ignore[typeddict-item]
        if day := horizon.date_of(arrival):
            shipments[-1]["arrival_date"] = day
    reading, sources = Reading(problem, rows), draft.get("sources", [])
    flows = Flows(problem, reading, sources, production, shipments)
    for row in production:
        if "lines" in row and (lane := flows.lanes.get((row["supplier"], row["part"]))):
            row["startups"] = lane.startups(row["period"])
    return {
        **book_tables(reading, rows),
        "sources": sources,
        "production": production,
        "shipments": shipments,
        "stocks": _stocks(flows),
    }, faults
