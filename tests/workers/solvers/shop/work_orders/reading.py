"""A work-orders problem, read from its plain JSON by the contract's words alone.

Time is a grid of whole units. The slot `t` lasts from the moment `t` to the moment `t + 1`.
"""

import math
from dataclasses import dataclass, field
from datetime import date, datetime, time, timedelta
from zoneinfo import ZoneInfo

from tests.workers.solvers.shop.work_orders.drawing import machines_of

SECONDS = {"second": 1, "minute": 60, "hour": 3600}
WEEKDAYS = ["mon", "tue", "wed", "thu", "fri", "sat", "sun"]
DAYS_AHEAD = 21
"""How far plans may reach where there are shifts."""
RUNNING, FROZEN, FREE = range(3)


class OffGrid(Exception):
    """The problem has a length or a moment that is not a whole number."""


def whole(number):
    if abs(number - round(number)) > 1e-9:
        raise OffGrid(number)
    return round(number)


@dataclass(eq=False)
class Order:
    id: str
    product: str
    quantity: float
    release: int
    due: int | None
    priority: float
    operations: list = field(default_factory=list)
    """Those that are not finished."""
    after: list = field(default_factory=list)


@dataclass(eq=False)
class Operation:
    order: Order
    given: dict
    report: dict
    takes: list
    """Pairs of a material and a quantity, as is `gives`."""
    gives: list
    wait: int
    after: list = field(default_factory=list)
    options: list = field(default_factory=list)
    pins: list = field(default_factory=list)
    planned: dict | None = None
    places: set = field(default_factory=set)
    """Those that the routing, a report and the freeze leave to it."""
    turn: tuple = (FREE, 0)

    @property
    def name(self):
        return self.order.id, self.given["id"]

    @property
    def family(self):
        return self.given.get("family", (self.order.product, self.given["id"]))

    @property
    def is_running(self):
        return self.report.get("running", False)

    @property
    def done(self):
        return self.report.get("done", 0)

    @property
    def left(self):
        return self.order.quantity - self.done

    @property
    def room(self):
        return self.given.get("space", 1) * self.left


@dataclass(eq=False)
class Option:
    """One way to do an operation, on one machine."""

    operation: Operation
    alternative: int | None
    place: tuple
    """A work center and a machine."""
    capacity: float | None
    speed: float
    is_milestone: bool
    is_pausable: bool
    setup_time: int
    fixed_time: float
    unit_time: float
    length: int
    setup_crews: dict
    crews: dict
    tools: dict
    setup_slots: list
    """When its setup can work, in order."""
    run_slots: list

    @property
    def is_in_line(self):
        """Whether it has a place in a machine's order."""
        return self.place[1] is not None and not self.is_milestone


def _is_at(place, wanted):
    """Whether the place has the `work_center` and the `machine` that are named, if any are."""
    return wanted.get("work_center") in (None, place[0]) and wanted.get("machine") in (None, place[1])


def keeps(pin, option, start):
    return _is_at(option.place, pin) and pin["start"] in (None, start)


def links_of(routing):
    """By operation id, the ids directly before it."""
    if any("after" in operation for operation in routing):
        return {operation["id"]: operation.get("after", []) for operation in routing}
    ids = [operation["id"] for operation in routing]
    return {name: ids[:position][-1:] for position, name in enumerate(ids)}


def _finished(routing, reports, quantity):
    links = links_of(routing)

    def all_before(name):
        return {one for earlier in links[name] for one in (earlier, *all_before(earlier))}

    finished = {name for name, report in reports.items() if report.get("done", 0) >= quantity}
    reached = finished | {name for name, report in reports.items() if report.get("running")}
    return finished | {earlier for name in reached for earlier in all_before(name) if earlier not in reports}


def _ways(operation):
    """Pairs of the alternative's position and all fields that hold for it."""
    yield None, operation
    for position, alternative in enumerate(operation.get("alternatives", []), 1):
        elsewhere = {"machine": None} if "work_center" in alternative else {}
        yield position, operation | elsewhere | alternative


def _values_named(node, names):
    """Every value in the document whose field has one of the names."""
    for key, value in node.items() if isinstance(node, dict) else enumerate(node):
        if isinstance(value, dict | list):
            yield from _values_named(value, names)
        elif key in names and value is not None:
            yield value


class Plant:
    """`given_way` names the operations that have no turn on their machine, since it would make a circle."""

    def __init__(self, problem, given_way=()):
        self.problem = problem
        self.clock = problem.get("clock")
        self.centers = {center["id"]: center for center in problem["work_centers"]}
        self.tools = {tool["id"]: tool.get("count", 1) for tool in problem.get("tools", [])}
        self.orders = self._open_orders()
        self.operations = [operation for order in self.orders for operation in order.operations]
        self.horizon = self._horizon()
        # A plan that is judged may reach further than any that is worth finding.
        self.slots = range(2 * self.horizon)
        self.calendars = {one["id"]: self._open_slots(one) for one in problem.get("calendars", [])}
        self.crews = {crew["id"]: self._sizes(crew["size"]) for crew in problem.get("crews", [])}
        self.arrivals = [arrival for one in problem.get("materials", []) for arrival in self._arrivals(one)]
        self._known_slots = {}
        for operation in self.operations:
            operation.options = list(self._options(operation))
            self._read_decisions(operation)
            self._hold(operation)
            if operation.name in given_way:
                operation.turn = (FREE, 0)

    def _instant(self, local):
        if local.tzinfo is None:
            start = datetime.fromisoformat(self.clock["start"])
            zone = ZoneInfo(self.clock["time_zone"]) if "time_zone" in self.clock else start.tzinfo
            local = local.replace(tzinfo=zone or ZoneInfo("UTC"))
        return local.timestamp()

    def _elapsed(self, local):
        seconds = self._instant(local) - self._instant(datetime.fromisoformat(self.clock["start"]))
        return whole(seconds / SECONDS[self.clock["time_unit"]])

    def moment(self, given, is_due=False):
        if not isinstance(given, str):
            return None if given is None else whole(given)
        is_end_of_day = is_due and "T" not in given
        return self._elapsed(datetime.fromisoformat(given) + timedelta(days=1 if is_end_of_day else 0))

    def _open_orders(self):
        orders = {given["id"]: self._order(given) for given in self.problem["orders"]}
        for given in self.problem["orders"]:
            orders[given["id"]].after = [orders[name] for name in given.get("after", []) if orders[name].operations]
        return [order for order in orders.values() if order.operations]

    def _order(self, given):
        product = next((one for one in self.problem.get("products", []) if one["id"] == given["product"]), {})
        routing = given.get("operations") or product["operations"]
        order = Order(
            id=given["id"],
            product=given["product"],
            quantity=given.get("quantity", 1),
            release=self.moment(given.get("release", 0)),
            due=self.moment(given.get("due"), is_due=True),
            priority=given.get("priority", 1),
        )
        reports = {row["operation"]: row for row in self.problem.get("progress", []) if row["order"] == order.id}
        finished = _finished(routing, reports, order.quantity)
        operations = {}
        for step in routing:
            if step["id"] not in finished:
                bom = given.get("bom", product.get("bom", {})) if step is routing[0] else {}
                operations[step["id"]] = self._operation(order, step, reports.get(step["id"], {}), bom)
        for name, operation in operations.items():
            operation.after = [operations[one] for one in links_of(routing)[name] if one in operations]
        order.operations = list(operations.values())
        return order

    def _operation(self, order, step, report, bom_of_order):
        has_begun = report.get("running") or report.get("done", 0) > 0
        bom = [] if has_begun else [*step.get("bom", {}).items(), *bom_of_order.items()]
        takes = [(material, each * order.quantity) for material, each in bom]
        gives = [(material, each * order.quantity) for material, each in step.get("by_products", {}).items()]
        return Operation(order, step, report, takes, gives, wait=whole(step.get("wait_time", 0)))

    def _horizon(self):
        """No plan that is worth finding ends later: after the last moment named, all work could be done in a row."""
        rest = {name: value for name, value in self.problem.items() if name not in ("clock", "calendars", "baseline")}
        windows = [one.get(name, []) for one in self.problem.get("calendars", []) for name in ("extra", "closed")]
        moments = _values_named([rest, windows], {"start", "end", "release", "due", "at", "lead_time"})
        horizon = 1 + max([0, *(self.moment(one, is_due=True) for one in moments)])
        slowest = min([1, *_values_named(self.problem["work_centers"], {"speed"})])
        longest_setup = max([0, *_values_named(rest, {"setup_time", "time"})])
        for operation in self.operations:
            runs = [self._work(operation, way) / slowest for _, way in _ways(operation.given)]
            horizon += longest_setup + max(*runs, operation.report.get("remaining_time", 0)) + operation.wait
        if any(one.get("shifts") or one.get("holidays") for one in self.problem.get("calendars", [])):
            horizon += DAYS_AHEAD * 24 * 3600 / SECONDS[self.clock["time_unit"]]
        return math.ceil(horizon)

    def _covered(self, windows):
        return {slot for one in windows for slot in range(self.moment(one["start"]), self.moment(one["end"]))}

    def _shift_slots(self, shifts, holidays):
        first_day = datetime.fromisoformat(self.clock["start"]).date()
        days = len(self.slots) * SECONDS[self.clock["time_unit"]] // (24 * 3600)
        for day in (first_day + timedelta(days=number) for number in range(-1, days + 2)):
            for shift in shifts:
                if day in holidays or WEEKDAYS[day.weekday()] not in shift.get("days", WEEKDAYS):
                    continue
                start = datetime.combine(day, time.fromisoformat(shift["start"]))
                end = datetime.combine(day, time.fromisoformat(shift["end"]))
                if end <= start:
                    end += timedelta(days=1)
                yield from range(self._elapsed(start), self._elapsed(end))

    def _open_slots(self, calendar):
        holidays = {date.fromisoformat(day) for day in calendar.get("holidays", [])}
        if "shifts" not in calendar and not holidays:
            regular = set(self.slots)
        elif shifts := calendar.get("shifts", [{"start": "00:00", "end": "00:00"}]):
            regular = set(self._shift_slots(shifts, holidays))
        else:
            regular = set()
        return (regular | self._covered(calendar.get("extra", []))) - self._covered(calendar.get("closed", []))

    def _sizes(self, size):
        """A crew's size in each slot."""
        if not isinstance(size, dict):
            return [size] * len(self.slots)
        return [sum(people for name, people in size.items() if slot in self.calendars[name]) for slot in self.slots]

    def _arrivals(self, material):
        """Triples of a moment, the material and a quantity, for all that comes from outside."""
        name = material["id"]
        arrivals = [(0, name, material.get("initial_stock", 0))]
        arrivals += [(max(0, self.moment(one["at"])), name, one["quantity"]) for one in material.get("receipts", [])]
        needed = sum(units for one in self.operations for taken, units in one.takes if taken == name)
        supplied = sum(units for _, _, units in arrivals)
        supplied += sum(units for one in self.operations for given, units in one.gives if given == name)
        supplied += sum(order.quantity for order in self.orders if order.product == name)
        if needed > supplied and "lead_time" in material:
            arrivals.append((whole(material["lead_time"]), name, needed - supplied))
        return arrivals

    def setting(self, place, name, default=None):
        """What the machine says, or else its work center."""
        center = self.centers[place[0]]
        listed = center["machines"] if isinstance(center.get("machines"), list) else []
        machine = next((one for one in listed if one["id"] == place[1]), {})
        return machine.get(name, center.get(name, default))

    def _working_slots(self, place, crews):
        key = (place, *crews.items())
        if key not in self._known_slots:
            calendar = self.setting(place, "calendar")
            down = self._covered(one for one in self.problem.get("downtimes", []) if _is_at(place, one))
            slots = set(self.slots) - down
            if calendar:
                slots &= self.calendars[calendar]
            for crew, people in crews.items():
                slots = {slot for slot in slots if self.crews[crew][slot] >= people}
            self._known_slots[key] = sorted(slots)
        return self._known_slots[key]

    def _loads_needed(self, operation, way):
        capacity = self.centers[way["work_center"]].get("batch_capacity")
        return max(1, math.ceil(operation.room / capacity)) if capacity else 1

    def _work(self, operation, way):
        """The length of its run at speed 1."""
        return way.get("fixed_time", 0) * self._loads_needed(operation, way) + way.get("unit_time", 0) * operation.left

    def _options(self, operation):
        for alternative, way in _ways(operation.given):
            for machine in machines_of(self.centers[way["work_center"]]):
                if way.get("machine") in (None, machine):
                    yield self._option(operation, alternative, way, (way["work_center"], machine))

    def _option(self, operation, alternative, way, place):
        capacity = self.setting(place, "batch_capacity")
        speed = self.setting(place, "speed", 1)
        has_times = any(way.get(name) for name in ("setup_time", "fixed_time", "unit_time"))
        is_milestone = not has_times and "remaining_time" not in operation.report
        needs = {} if capacity or is_milestone else way
        return Option(
            operation=operation,
            alternative=alternative,
            place=place,
            capacity=capacity,
            speed=speed,
            is_milestone=is_milestone,
            is_pausable=way.get("pausable", True) or self._loads_needed(operation, way) > 1,
            setup_time=whole(way.get("setup_time", 0)),
            fixed_time=way.get("fixed_time", 0),
            unit_time=way.get("unit_time", 0),
            length=whole(operation.report.get("remaining_time", self._work(operation, way) / speed)),
            setup_crews=needs.get("setup_crews", {}),
            crews=needs.get("crews", {}),
            tools=needs.get("tools", {}),
            setup_slots=self._working_slots(place, needs.get("setup_crews", {})),
            run_slots=self._working_slots(place, needs.get("crews", {})),
        )

    def _read_decisions(self, operation):
        def rows_in(table):
            return [row for row in self.problem.get(table, []) if (row["order"], row["operation"]) == operation.name]

        for pin in rows_in("pins"):
            start = self.moment(pin.get("start"))
            operation.pins.append(pin | {"start": None if start is None or start < 0 else start})
        for row in rows_in("baseline"):
            start = row["start_at"] if self.clock and row.get("start_at") else row["start"]
            operation.planned = {"place": (row["work_center"], row.get("machine")), "start": self.moment(start)}

    def _hold(self, operation):
        """Narrows its places by its report and then by the freeze, each only if a place is left."""
        operation.places = {option.place for option in operation.options}
        planned = operation.planned
        freeze = self.moment(self.problem.get("freeze_until"))
        if operation.is_running:
            operation.turn = (RUNNING, 0)
            reported = {place for place in operation.places if _is_at(place, operation.report)}
            operation.places = reported or operation.places
        if planned and freeze is not None and planned["start"] < freeze and planned["place"] in operation.places:
            operation.places = {planned["place"]}
            operation.turn = min(operation.turn, (FROZEN, planned["start"]))

    def setup_length(self, option, previous):
        """`previous` is the option that the machine did before, or None at the start of the plan."""
        if option.is_milestone or option.operation.is_running:
            return 0
        if not option.is_in_line:
            return option.setup_time
        before = previous.operation.family if previous else self.setting(option.place, "set_up_for")
        family = option.operation.family
        matches = [
            (("previous" in entry) + ("next" in entry), whole(entry["time"]))
            for entry in self.problem.get("setups", [])
            if entry["work_center"] == option.place[0]
            if entry.get("previous", before) == before and entry.get("next", family) == family
        ]
        sides, length = max(matches, default=(0, option.setup_time))
        return 0 if before == family and sides < 2 else length
