"""Follows a plan's parts from the suppliers' lines to the producer's assembly, and checks each step."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from itertools import accumulate
from math import fsum

from app.kinds.orders.order_book.check import Reading
from app.kinds.supply.supply_chain_schedule.plan import OrderSource, PartProduction, PartShipment
from app.kinds.supply.supply_chain_schedule.problem import LineSupplier, SuppliedPart, SupplyChainScheduleProblem
from app.schema.faults import pointer
from app.schema.result import Note, note
from app.schema.rows import missing_row, out_of_range, stray_row
from app.schema.values import figure, passes

Pool = tuple[str | None, str]
"""Parts that the producer may use alike: their supplier, where that matters, and the part."""


class Lane:
    """One part at one supplier, by period."""

    def __init__(self, index: int, supplier: LineSupplier, terms: SuppliedPart, rates: tuple[int, int]) -> None:
        self.running, self.starting = rates
        self.supplier, self.terms, self.place = supplier, terms, pointer("problem", "suppliers", index)
        self.made: dict[int, float] = defaultdict(float)
        self.shipped: dict[int, float] = defaultdict(float)
        self.lines: Counter[int] = Counter()

    def startups(self, period: int) -> int:
        return max(0, self.lines[period] - self.lines[period - 1]) if self.supplier.has_startups else 0


class Flows:
    """Lists by period start with the first of the head start."""

    def __init__(
        self,
        problem: SupplyChainScheduleProblem,
        reading: Reading,
        sources: Sequence[OrderSource],
        production: Sequence[PartProduction],
        shipments: Sequence[PartShipment],
    ) -> None:
        self.problem, self.reading, self.strays = problem, reading, list[Note]()
        self.periods = range(1 - problem.head_start, problem.horizon.periods + 1)
        self.lanes = {
            (one.id, made.part): Lane(at, one, made, problem.line_rates(one, made))
            for at, one in enumerate(problem.suppliers)
            for made in one.parts
        }
        for index, row in enumerate(production):
            if lane := self._lane(row, 0, "production", index):
                lane.made[row["period"]] += row["quantity"]
                lane.lines[row["period"]] += row.get("lines", 0)
        self.sent: dict[tuple[str, int], float] = defaultdict(float)
        for index, sent in enumerate(shipments):
            if (lane := self._lane(sent, sent["arrival_period"] - sent["period"], "shipments", index)) and sent[
                "quantity"
            ]:
                lane.shipped[sent["period"]] += sent["quantity"]
                self.sent[sent["supplier"], sent["period"]] += sent["quantity"]
        self.source: dict[str, str | None] = {}
        orders, suppliers = {one.id for one in problem.orders}, {None, *(one.id for one in problem.suppliers)}
        for index, given in enumerate(sources if problem.sourcing == "single" else ()):
            if given["order"] in self.source:
                self.strays.append(stray_row("repeats another", "sources", index))
            elif given["order"] not in orders or given["supplier"] not in suppliers:
                self.strays.append(
                    stray_row(f"names no {'supplier' if given['order'] in orders else 'order'}", "sources", index)
                )
            else:
                self.source[given["order"]] = given["supplier"]
        self.at_supplier, self.in_transit = dict[Lane, list[float]](), dict[Lane, list[float]]()
        self._follow()

    def _lane(self, row: PartProduction | PartShipment, on_the_way: int, table: str, index: int) -> Lane | None:
        if (lane := self.lanes.get((row["supplier"], row["part"]))) is None:
            self.strays.append(stray_row("names no part that this supplier makes", table, index))
        elif flaw := out_of_range(row, self.periods[-1] - on_the_way, 1 - lane.supplier.head_start):
            self.strays.append(stray_row(flaw, table, index))
        else:
            return lane
        return None

    def levels(self, changes: Sequence[tuple[int, float]]) -> list[float]:
        steps = [0.0] * (len(self.periods) + 1)
        for period, amount in changes:
            steps[min(period, self.periods.stop) - self.periods.start] += amount
        return list(accumulate(steps))[:-1]

    def _follow(self) -> None:
        problem = self.problem
        changes: dict[Pool, list[tuple[int, float]]] = {
            (None, part.id): [(1, part.initial_stock)] for part in problem.parts
        }
        for lane in self.lanes.values():
            gone = [(period, -units) for period, units in lane.shipped.items()]
            arrived = [(period + lane.supplier.transport_periods, units) for period, units in lane.shipped.items()]
            self.at_supplier[lane] = self.levels(
                [(1 - lane.supplier.head_start, lane.terms.initial_stock), *lane.made.items(), *gone]
            )
            self.in_transit[lane] = self.levels(
                [*lane.shipped.items(), *((period, -units) for period, units in arrived)]
            )
            changes.setdefault(
                (lane.supplier.id if problem.sourcing == "single" else None, lane.terms.part), []
            ).extend(arrived)
        for demand, parts in self.reading.made:
            for part, each in problem.boms[demand.product.id].items():
                used = ((period, -each * units) for period, units in parts.items())
                changes.setdefault((self.source.get(demand.id), part), []).extend(used)
        self.at_producer = {pool: self.levels(each) for pool, each in changes.items()}
        self.turnover = {pool: sum(abs(units) for _, units in each) for pool, each in changes.items()}

    def busy_lines(self, supplier: LineSupplier, period: int) -> float:
        """As in (14.6), a unit takes its share of the whole units that a line makes in a period."""
        lanes = [self.lanes[supplier.id, made.part] for made in supplier.parts]
        starting = (
            sum(lane.startups(period) for lane in lanes) * (supplier.startup_time or 0) / self.problem.period_length
        )
        return starting + fsum(lane.made.get(period, 0) / (lane.running or 1e-9) for lane in lanes)

    def _line_violations(self, index: int, supplier: LineSupplier) -> Iterator[Note]:
        place = pointer("problem", "suppliers", index)
        lanes = [self.lanes[supplier.id, made.part] for made in supplier.parts]
        for period in self.periods:
            if not supplier.has_startups:
                if passes(1000 * (busy := self.busy_lines(supplier, period)), 1000 * supplier.lines):
                    message = f"{supplier.id} needs {figure(busy)} lines in period {period}, but has {supplier.lines}."
                    yield note("capacity", message, place)
            elif (count := sum(lane.lines[period] for lane in lanes)) > supplier.lines:
                yield note(
                    "capacity",
                    f"{supplier.id} sets up {count} lines in period {period}, but has {supplier.lines}.",
                    place,
                )
        for lane in lanes if supplier.has_startups else ():
            running, starting = lane.running, lane.starting
            for period, units in lane.made.items():
                if passes(units, most := running * lane.lines[period] - (running - starting) * lane.startups(period)):
                    message = (
                        f"{supplier.id} makes {figure(units)} of {lane.terms.part} in period {period}, "
                        f"but its lines for it can make {most:,}."
                    )
                    yield note("capacity", message, place)

    def violations(self) -> Iterator[Note]:
        problem, suppliers = self.problem, {one.id: (index, one) for index, one in enumerate(self.problem.suppliers)}
        yield from self.strays
        for index, supplier in suppliers.values():
            yield from self._line_violations(index, supplier)
        for (name, period), units in self.sent.items():
            index, supplier = suppliers[name]
            if passes(supplier.min_shipment, units) or (
                supplier.max_shipment is not None and passes(units, supplier.max_shipment)
            ):
                message = f"{name} ships {figure(units)} in period {period}, outside its limits."
                yield note("shipment", message, pointer("problem", "suppliers", index))
        for lane, levels in self.at_supplier.items():
            if passes(0, lowest := min(levels), sum(lane.shipped.values())):
                period = self.periods[levels.index(lowest)]
                message = f"By period {period}, {lane.supplier.id} lacks {figure(-lowest)} of {lane.terms.part}."
                yield note("shortage", message, lane.place)
        for demand in problem.demands if problem.sourcing == "single" else ():
            if problem.boms[demand.product.id] and demand.id not in self.source:
                yield missing_row(f"the source of {demand.id}", "sources")
        for (source, part), levels in self.at_producer.items():
            if passes(0, lowest := min(levels), self.turnover[source, part]):
                whose = "" if problem.sourcing == "shared" else f" from {source or 'opening stock'}"
                message = (
                    f"By period {self.periods[levels.index(lowest)]}, {figure(-lowest)} of {part}{whose} are lacking."
                )
                yield note("shortage", message, "/plan/shipments")
