"""Follows a plan's lots through stocks, transfers and shipments, checks every ceiling, and prices it."""

from collections import Counter, defaultdict
from collections.abc import Iterator
from itertools import accumulate
from math import fsum
from typing import Any

from app.kinds.capacity.lot_sizing.plan import FacilityLoad, LotCosts, LotSizingDraft, LotSizingPlan, SourceUnits
from app.kinds.capacity.lot_sizing.problem import LotSizingProblem
from app.schema.faults import Fault, pointer
from app.schema.horizon import in_period
from app.schema.result import Kpis, Note, Verdict, first_violations, note
from app.schema.rows import out_of_range, stray_row
from app.schema.values import about, counted, figure, listing, passes, tidy


def _required(problem: LotSizingProblem, lots: list[SourceUnits]) -> dict[str, list[float]]:
    """By item and period from 0 on, what must be shipped: its own demand, and what the lots of its parents take."""
    items = {item.id: item for item in problem.items}
    sources = {(one.item, one.facility) for one in problem.sources}
    required = {item.id: [0, *problem.horizon.each(item.demand)] for item in problem.items}
    for lot in lots:
        if (lot["item"], lot["facility"]) in sources and not out_of_range(lot, problem.horizon.periods):
            parent = items[lot["item"]]
            for component, usage in parent.bom.items():
                required[component][max(0, lot["period"] - parent.lead_time)] += usage * lot["quantity"]
    return required


def _differ(shipped: float, wanted: float) -> bool:
    return shipped != wanted and (passes(shipped, wanted) or passes(wanted, shipped))


class _Ledger:
    """Lists start at period 1, but those of `required` and `met` at period 0: the time before the horizon."""

    def __init__(self, problem: LotSizingProblem, plan: Any) -> None:
        self.problem, self.strays, periods = problem, list[Note](), problem.horizon.periods
        self.sources = {(one.item, one.facility): one for one in problem.sources}
        self.changes: dict[tuple[str, str], list[float]] = defaultdict(lambda: [0] * periods)
        self.met: dict[str, list[float]] = defaultdict(lambda: [0] * (periods + 1))
        self.totals = {
            name: {one.id: [0.0] * periods for one in problem.facilities}
            for name in ("load", "setup_time", "stock", "shipped")
        }
        self.costs: dict[str, list[float]] = {name: [] for name in LotCosts.__annotations__}
        self.made: dict[tuple[str, str], float] = defaultdict(float)
        self.required = _required(problem, plan["lots"])
        self.sent_early: dict[tuple[str, str], float] = defaultdict(float)
        self._book_lots(plan["lots"])
        self._book_shipments(plan["shipments"])
        self._book_transfers(plan["transfers"])
        for key, each in problem.needed_at.items():
            self.changes[key] = [had - needed for had, needed in zip(self.changes[key], each, strict=True)]
        for key, source in self.sources.items():
            if source.initial_stock:
                self.changes[key][0] += source.initial_stock
            if source.receipts:
                for period, units in enumerate(problem.horizon.each(source.receipts)):
                    self.changes[key][period] += units
        self.stocks = {key: list(accumulate(each)) for key, each in self.changes.items()}
        for key, levels in self.stocks.items():
            for period, units in enumerate(levels) if key in self.sources else ():
                if units:
                    self.totals["stock"][key[1]][period] += units
                    self.costs["holding"].append(units * in_period(self.sources[key].holding_cost, period + 1))

    def _sound(self, rows: list[Any], table: str, known: Any, *names: str) -> Iterator[tuple[Any, Any]]:
        for index, row in enumerate(rows):
            terms = known.get((row[names[0]], row[names[1]]))
            if terms is None or row["item"] not in self.required:
                what = "item" if terms else f"{'source' if 'item' in names else 'transfer'} of the problem"
                self.strays.append(stray_row(f"names no {what}", table, index))
            elif flaw := out_of_range(row, self.problem.horizon.periods, first=0 if table == "shipments" else 1):
                self.strays.append(stray_row(flaw, table, index))
            elif row["quantity"]:
                yield row, terms

    def _book_lots(self, lots: list[SourceUnits]) -> None:
        set_up = set()
        for row, source in self._sound(lots, "lots", self.sources, "item", "facility"):
            key, period, units = (row["item"], row["facility"]), row["period"], row["quantity"]
            self.changes[key][period - 1] += units
            self.made[key] += units
            self.totals["load"][key[1]][period - 1] += units * source.unit_time
            self.costs["production"].append(units * in_period(source.unit_cost, period))
            if (key, period) not in set_up:
                set_up.add((key, period))
                self.costs["setups"].append(in_period(source.setup_cost, period))
                for name in ("load", "setup_time"):
                    self.totals[name][key[1]][period - 1] += source.setup_time

    def _book_shipments(self, shipments: list[SourceUnits]) -> None:
        for row, source in self._sound(shipments, "shipments", self.sources, "item", "facility"):
            key, period, units = (row["item"], row["facility"]), row["period"], row["quantity"]
            booked_in = max(period, 1)
            self.changes[key][booked_in - 1] -= units
            self.met[row["item"]][period] += units
            self.costs["shipping"].append(units * in_period(source.shipping_cost, booked_in))
            if period:
                self.totals["shipped"][row["facility"]][period - 1] += units
            else:
                self.sent_early[key] += units

    def _book_transfers(self, transfers: list[Any]) -> None:
        ways = {(one.origin, one.destination): one for one in self.problem.transfers}
        for row, way in self._sound(transfers, "transfers", ways, "origin", "destination"):
            self.changes[row["item"], row["origin"]][row["period"] - 1] -= row["quantity"]
            self.changes[row["item"], row["destination"]][row["period"] - 1] += row["quantity"]
            self.totals["shipped"][row["origin"]][row["period"] - 1] += row["quantity"]
            self.costs["transfers"].append(row["quantity"] * in_period(way.unit_cost, row["period"]))

    def _shipment_violations(self) -> Iterator[Note]:
        for index, item in enumerate(self.problem.items):
            where = pointer("problem", "items", index)
            for period, (shipped, needed) in enumerate(zip(self.met[item.id], self.required[item.id], strict=True)):
                if _differ(shipped, needed):
                    when = f"in {self.problem.horizon.words(period)}" if period else "before period 1"
                    message = f"{figure(shipped)} of {item.id} are shipped {when}, but {figure(needed)} are needed."
                    yield note("demand", message, where)
        for index, source in enumerate(self.problem.sources):
            sent = self.sent_early.get((source.item, source.facility), 0)
            if passes(sent, source.initial_stock):
                message = (
                    f"{source.facility} ships {figure(sent)} of {source.item} before period 1, "
                    f"but its initial_stock is {figure(source.initial_stock)}."
                )
                yield note("shortage", message, pointer("problem", "sources", index))

    def violations(self) -> Iterator[Note]:
        problem, words = self.problem, self.problem.horizon.words
        yield from self.strays
        yield from self._shipment_violations()
        for (name, place), levels in self.stocks.items():
            scale = (
                self.made.get((name, place), 0)
                + sum(self.required[name])
                + sum(problem.needed_at.get((name, place), ()))
            )
            if passes(0, lowest := min(levels), scale):
                yield note(
                    "shortage",
                    f"{place} is {figure(-lowest)} short of {name} in {words(levels.index(lowest) + 1)}.",
                    "/plan/lots",
                )
            elif (name, place) not in self.sources and passes(max(levels), 0, scale):
                yield note("storage", f"{place} is no source of {name}, so it cannot hold any.", "/plan/transfers")
        for index, source in enumerate(problem.sources):
            if source.max_quantity is not None and passes(
                made := self.made[source.item, source.facility], source.max_quantity
            ):
                message = f"{source.facility} makes {figure(made)} of {source.item}, more than its max_quantity."
                yield note("max_quantity", message, pointer("problem", "sources", index))
        for index, facility in enumerate(problem.facilities):
            for name, field in (("load", "capacity"), ("stock", "storage"), ("shipped", "shipping_capacity")):
                for period, used in enumerate(
                    self.totals[name][facility.id] if (most := getattr(facility, field)) is not None else (), 1
                ):
                    if passes(used, in_period(most, period)):
                        limit = figure(in_period(most, period))
                        message = f"{facility.id} needs {figure(used)} in {words(period)}, but its {field} is {limit}."
                        yield note(field, message, pointer("problem", "facilities", index, field))


def check(problem: LotSizingProblem, plan: LotSizingPlan) -> Verdict:
    ledger = _Ledger(problem, plan)
    return Verdict(
        first_violations(ledger.violations()), {"total_cost": max(0, tidy(fsum(map(fsum, ledger.costs.values()))))}
    )


def _implied_shipments(problem: LotSizingProblem, plan: Any) -> Iterator[Any]:
    """For the items that have one source and no rows."""
    counts = Counter(source.item for source in problem.sources)
    listed = {row["item"] for row in plan["shipments"]}
    required = _required(problem, plan["lots"])
    for source in problem.sources:
        if counts[source.item] == 1 and source.item not in listed:
            for period, units in enumerate(required[source.item]):
                if units:
                    row = {"item": source.item, "facility": source.facility, "quantity": units}
                    yield row | dict(problem.horizon.dated(period))


def complete(problem: LotSizingProblem, draft: LotSizingDraft) -> tuple[Any, list[Fault]]:
    horizon, faults = problem.horizon, list[Fault]()
    tables: dict[str, list[Any]] = {
        "lots": draft["lots"],
        "shipments": draft.get("shipments", []),
        "transfers": draft.get("transfers", []),
    }
    plan: dict[str, Any] = {table: horizon.with_periods(rows, table, faults) for table, rows in tables.items()}
    plan["shipments"] += list(_implied_shipments(problem, plan))
    ledger = _Ledger(problem, plan)
    plan["stocks"] = [
        {"item": item, "facility": facility, **horizon.dated(period), "quantity": tidy(round(units, 6))}
        for (item, facility), levels in ledger.stocks.items()
        for period, units in enumerate(levels, 1)
        if units > 1e-6
    ]
    loads: list[FacilityLoad] = [
        {
            "facility": one.id,
            **horizon.dated(period),
            "load": tidy(round(ledger.totals["load"][one.id][period - 1], 6)),
            "setup_time": tidy(ledger.totals["setup_time"][one.id][period - 1]),
            "capacity": None if one.capacity is None else in_period(one.capacity, period),
            "stock": tidy(round(ledger.totals["stock"][one.id][period - 1], 6)),
            "shipped": tidy(round(ledger.totals["shipped"][one.id][period - 1], 6)),
        }
        for one in problem.facilities
        for period in range(1, horizon.periods + 1)
    ]
    return plan | {
        "loads": loads,
        "costs": {name: tidy(round(fsum(each), 6)) for name, each in ledger.costs.items()},
    }, faults


def explain(problem: LotSizingProblem, plan: Any, kpis: Kpis) -> Iterator[Note]:
    if causes := [f"{about(cost)} for {name}" for name, cost in plan["costs"].items() if cost]:
        yield note("costs", f"The cost is {listing(causes)}.", "/plan/costs")
    for index, facility in enumerate(problem.facilities):
        rows = plan["loads"][index * problem.horizon.periods :][: problem.horizon.periods]
        if full := sum(bool(row["capacity"]) and row["load"] > 0.999 * row["capacity"] for row in rows):
            share = sum(row["load"] for row in rows) / sum(row["capacity"] for row in rows)
            message = f"A bottleneck is {facility.id}: it works {share:.1%} of its time"
            message += f", and all of it in {counted(full, 'period')}."
            yield note("bottleneck", message, pointer("problem", "facilities", index))
