"""States a work-orders problem in the shop model, and a schedule of it as a plan."""

import math
from collections.abc import Iterator
from fractions import Fraction
from typing import Any, NamedTuple

import numpy as np

from app.kinds.shop.work_orders import routing
from app.kinds.shop.work_orders.problem import WorkOrdersProblem
from app.kinds.shop.work_orders.work import OpenOperation, OpenOrder
from app.schema.problem import Pareto
from workers.engine.grid import exact
from workers.solvers.shop.builder import ShopBuilder
from workers.solvers.shop.instance import Units
from workers.solvers.shop.kernels import energy
from workers.solvers.shop.kernels.records import FREE_TURN, NEVER, NONE, PASSED_ON, Operation, Way
from workers.solvers.shop.schedule import Schedule
from workers.solvers.shop.work_orders.resources import Resources, Station
from workers.solvers.shop.work_orders.stock import Stock

CELLS = {
    "unscheduled_orders": energy.UNSCHEDULED_ORDERS,
    "broken_pins": energy.BROKEN_PINS,
    "total_tardiness": energy.TOTAL_TARDINESS,
    "tardy_orders": energy.TARDY_ORDERS,
    "max_tardiness": energy.MAX_TARDINESS,
    "makespan": energy.MAKESPAN,
    "total_setup_time": energy.TOTAL_SETUP_TIME,
    "moved_operations": energy.MOVED_OPERATIONS,
}
ROOM_NOISE = 1e-9


class Place(NamedTuple):
    """What a way stands for in a plan."""

    work_center: str
    machine: str | None
    alternative: int | None


def index_of(operation: OpenOperation) -> int:
    """An operation's index in the shop, where each order is followed by its end."""
    return operation.index + operation.order.index


class Translation:
    def __init__(self, problem: WorkOrdersProblem) -> None:
        self.problem, self._builder = problem, ShopBuilder()
        self._length = problem.timeline.length
        self._resources = Resources(problem, self._builder)
        self._stock = Stock(problem, self._builder)
        self._places: dict[Place, int] = {}
        self._way_places: list[int] = []
        priorities = [exact(order.given.priority) for order in problem.work.orders]
        weight_unit = Fraction(1, math.lcm(*{priority.denominator for priority in priorities}))
        for order, priority in zip(problem.work.orders, priorities, strict=True):
            self._add_order(order, int(priority / weight_unit))
        units = Units(tick=Fraction(1, problem.timeline.unit), weight=weight_unit)
        self.instance = self._builder.build(units, CELLS, self.draft)
        self.places = list(self._places)
        self.way_places = np.array(self._way_places, np.int32)
        """By way, its index in `places`; `NONE` for an order's end."""
        del self._builder, self._resources, self._stock, self._way_places

    def _add_order(self, order: OpenOrder, weight: int) -> None:
        builder = self._builder
        for operation in order.operations:
            self._add_operation(operation)
            for earlier in operation.follows:
                builder.link(index_of(earlier), index_of(operation))
            if not operation.is_running:
                for earlier_order in order.follows:
                    builder.link(index_of(earlier_order.operations[-1]) + 1, index_of(operation))
        builder.end_order(NEVER if order.due is None else order.due, weight)
        self._way_places.append(NONE)
        for flow in self._stock.flows.get(order, ()):
            builder.add_flow(flow)

    def _add_operation(self, operation: OpenOperation) -> None:
        given, planned, holds = operation.given, operation.planned, self.problem.holds
        has_old_turn = planned and planned.machine is not None and not operation.is_running
        room = self._resources.room_scales.need(given.space * operation.quantity)
        self._builder.add_operation(
            Operation(
                order=operation.order.index,
                family=self._resources.family(operation.family),
                turn=holds.turns.get(operation, FREE_TURN),
                release=0 if operation.is_running else operation.order.release,
                wait=self._length(given.wait_time),
                room=min(room, NEVER),
                baseline_start=planned.start if planned and has_old_turn else NEVER,
                transfer_quantity=given.transfer_quantity or 0.0,
            )
        )
        for flow in self._stock.flows.get(operation, ()):
            self._builder.add_flow(flow)
        held = holds.places.get(operation)
        for way in operation.ways:
            for station in self._resources.stations(way):
                if held is None or (way.center.id, station.name) in held:
                    self._add_way(operation, way, station)

    def _add_way(self, operation: OpenOperation, given: routing.Way, station: Station) -> None:
        place = Place(given.center.id, station.name, given.alternative)
        way = self._way(operation, given, station)
        if (planned := operation.planned) and not operation.is_running:
            is_there = planned.work_center == place.work_center and planned.machine in (None, place.machine)
            way = way._replace(is_moved=not is_there)
        for variant in _with_pins(operation, place, way) if operation.pins else (way,):
            self._builder.add_way(variant)
            self._way_places.append(self._places.setdefault(place, len(self._places)))

    def _way(self, operation: OpenOperation, given: routing.Way, station: Station) -> Way:
        capacity = given.center.batch_capacity
        unit_ticks = 0.0 if capacity else given.unit_time / station.speed * self.problem.timeline.unit
        if operation.is_milestone(given):
            first_batch = NONE if capacity else self._first_batch(operation, given, station, 0)
            return Way(index_of(operation), machine=NONE, run=0, setup=NONE, first_batch=first_batch)
        loads = 1
        if capacity:
            loads = max(1, math.ceil(operation.given.space * operation.quantity / capacity - ROOM_NOISE))
        if operation.remaining_time is None:
            run = self._length((given.fixed_time * loads + given.unit_time * operation.quantity) / station.speed)
        else:
            run = self._length(operation.remaining_time)
        return Way(
            operation=index_of(operation),
            machine=station.machine,
            run=run,
            setup=NONE if operation.is_running else self._length(given.setup_time),
            run_hours=station.run_hours,
            setup_hours=station.setup_hours,
            first_use=station.uses.start,
            end_use=station.uses.stop,
            first_batch=NONE if capacity else self._first_batch(operation, given, station, run),
            unit_ticks=unit_ticks,
            is_pausable=operation.given.pausable or loads > 1,
        )

    def _first_batch(self, operation: OpenOperation, given: routing.Way, station: Station, run: int) -> int:
        if (batch := operation.given.transfer_quantity) is None:
            return NONE
        if operation.done >= batch:
            return PASSED_ON
        return min(run, self._length((given.fixed_time + given.unit_time * (batch - operation.done)) / station.speed))

    def _timed_as_asked(self, schedule: Schedule) -> Schedule:
        """Late timing leaves running work early, and keeps a limit on the makespan; in a front, the makespan."""
        problem = self.problem
        if problem.timing == "early":
            return schedule
        dues = self.instance.shop.order["due"]
        deadlines = np.where(dues < NEVER, dues, 0)
        if "makespan" in problem.limits:
            last_end = math.floor(exact(problem.limits["makespan"]) * problem.timeline.unit)
            deadlines = np.minimum(deadlines, min(last_end, NEVER))
        if isinstance(problem.tradeoff, Pareto) and "makespan" in problem.objectives:
            deadlines = np.minimum(deadlines, schedule.totals[energy.MAKESPAN])
        running = [index_of(operation) for operation in problem.work.operations if operation.is_running]
        return schedule.late(self.instance.new_floor(), np.maximum(deadlines, schedule.order_ends), running)

    def draft(self, schedule: Schedule) -> dict[str, Any]:
        """The rows are in the order of the sequence, which tells apart those that tie on a machine."""
        schedule = self._timed_as_asked(schedule)
        number, operations = self.problem.timeline.number, self.problem.work.operations
        sequence = schedule.sequence[self.instance.is_work[schedule.sequence]]
        timing = schedule.timing[sequence]
        columns = zip(
            (sequence - self.instance.shop.operation["order"][sequence]).tolist(),
            self.way_places[timing["way"]].tolist(),
            *(timing[name].tolist() for name in ("setup_start", "setup_end", "start", "end")),
            strict=True,
        )
        rows = []
        for index, place_index, setup_start, setup_end, start, end in columns:
            operation, place, has_setup = operations[index], self.places[place_index], setup_start < setup_end
            rows.append(
                {
                    "order": operation.order.given.id,
                    "operation": operation.given.id,
                    "work_center": place.work_center,
                    "machine": place.machine,
                    "alternative": place.alternative,
                    "setup_start": number(setup_start) if has_setup else None,
                    "setup_end": number(setup_end) if has_setup else None,
                    "start": number(start),
                    "end": number(end),
                }
            )
        return {"operations": rows}


def _with_pins(operation: OpenOperation, place: Place, way: Way) -> Iterator[Way]:
    """A way as it is, and then once for each start that a pin asks for there."""
    here = [
        pin
        for pin in operation.pins
        if pin.work_center in (None, place.work_center) and pin.machine in (None, place.machine)
    ]
    broken = len(operation.pins) - sum(pin.start is None for pin in here)
    yield way._replace(broken_pins=broken)
    starts = [pin.start for pin in here if pin.start is not None]
    for rows_back, start in enumerate(sorted(set(starts)), 1):
        kept = starts.count(start)
        yield way._replace(pinned_start=start, broken_pins=broken - kept, timed_pins=kept, unpinned=rows_back)
