"""The rules and the measures of a work-orders plan, slot by slot."""

from bisect import bisect_left
from collections import defaultdict
from dataclasses import dataclass
from functools import cached_property
from itertools import combinations, pairwise, permutations
from typing import NamedTuple

from tests.workers.solvers.shop.work_orders.reading import keeps, whole

NOISE = 1e-9


class Times(NamedTuple):
    setup_start: int | None
    setup_end: int | None
    start: int
    end: int

    @property
    def begin(self):
        """From when the machine and the tools are held."""
        return self.start if self.setup_start is None else self.setup_start


@dataclass(eq=False)
class Load:
    """Options that are done together. Most loads have one."""

    members: tuple

    @property
    def first(self):
        """It speaks for all on the place, the family, the hours, the crews and the tools."""
        return self.members[0]

    @cached_property
    def length(self):
        return max(member.length for member in self.members)

    @cached_property
    def is_pausable(self):
        return all(member.is_pausable for member in self.members)

    def setup_length(self, plant, previous):
        return max(plant.setup_length(member, previous and previous.first) for member in self.members)

    def is_allowed(self):
        operations = [member.operation for member in self.members]
        if len(operations) == 1:
            return True
        is_alike = len({(operation.family, operation.is_running) for operation in operations}) == 1
        return is_alike and sum(operation.room for operation in operations) <= (self.first.capacity or -1)


class Overlap(NamedTuple):
    work_before: int | None
    """What the earlier run works before the later one may start; None if the first batch is through."""
    work_after: int
    """What the later run still works once the earlier one has ended and waited."""


def overlap_of(earlier, later):
    """None where the usual precedence holds between the two options."""
    batch = earlier.operation.given.get("transfer_quantity")
    if batch is None or earlier.capacity or later.capacity or not later.unit_time:
        return None
    work_after = min(whole(later.unit_time * batch / later.speed), later.length)
    missing = batch - earlier.operation.done
    if missing <= 0:
        return Overlap(None, work_after)
    first_batch = whole((earlier.fixed_time + earlier.unit_time * missing) / earlier.speed)
    return Overlap(min(first_batch, earlier.length), work_after)


def between(slots, start, end):
    return slots[bisect_left(slots, start) : bisect_left(slots, end)]


def span(slots, not_before, length, is_pausable=True):
    """The start and the end of the earliest work of this length, or None if the slots run out."""
    if length == 0:
        return not_before, not_before
    for first in range(bisect_left(slots, not_before), len(slots) - length + 1):
        start, end = slots[first], slots[first + length - 1] + 1
        if is_pausable or end - start == length:
            return start, end
    return None


class Use(NamedTuple):
    load: Load
    part: str
    """The field of `Times` that must move past a slot to end this use there."""
    amount: float


class Plan:
    """Loads with their times. The order of `times` settles ties on a machine."""

    def __init__(self, plant, times):
        self.plant = plant
        self.times = times
        self.option_of = {member.operation: member for load in times for member in load.members}
        self.times_of = {member.operation: times[load] for load in times for member in load.members}
        self.orders = [order for order in plant.orders if any(one in self.times_of for one in order.operations)]

    def end_of(self, order):
        return max(self.times_of[operation].end + operation.wait for operation in order.operations)

    def lines(self):
        """By machine, its loads in order."""
        lines = defaultdict(list)
        for load in sorted(self.times, key=lambda load: (self.times[load].begin, self.times[load].end)):
            if load.first.is_in_line:
                lines[load.first.place].append(load)
        return lines

    def setup_slots(self, load):
        times = self.times[load]
        return [] if times.setup_start is None else between(load.first.setup_slots, times.setup_start, times.setup_end)

    def run_slots(self, operation):
        times = self.times_of[operation]
        return between(self.option_of[operation].run_slots, times.start, times.end)

    def overloads(self):
        """By slot and by crew or tool, its uses, wherever they come to more than there is."""
        uses = defaultdict(list)
        for load, times in self.times.items():
            option = load.first
            for crew, people in option.setup_crews.items():
                for slot in self.setup_slots(load):
                    uses[slot, "crew", crew].append(Use(load, "setup_start", people))
            for crew, people in option.crews.items():
                for slot in self.run_slots(option.operation):
                    uses[slot, "crew", crew].append(Use(load, "start", people))
            for tool, count in option.tools.items():
                for slot in range(times.begin, times.end):
                    uses[slot, "tool", tool].append(
                        Use(load, "start" if times.setup_start is None else "setup_start", count)
                    )
        return {
            key: found for key, found in uses.items() if sum(use.amount for use in found) > self._supply(*key) + NOISE
        }

    def _supply(self, slot, sort, name):
        return self.plant.crews[name][slot] if sort == "crew" else self.plant.tools[name]

    def arrivals(self):
        """Triples of a moment, a material and a quantity."""
        made = [(self.end_of(order), order.product, order.quantity) for order in self.orders]
        left_over = [(times.end, *given) for operation, times in self.times_of.items() for given in operation.gives]
        return self.plant.arrivals + made + left_over

    def shortages(self):
        """Pairs of a moment and a material whose stock is then below 0."""
        takes = [(times.start, *taken) for operation, times in self.times_of.items() for taken in operation.takes]
        arrivals = self.arrivals() if takes else []

        def total(events, moment, material):
            return sum(units for at, name, units in events if name == material and at <= moment)

        return [(at, name) for at, name, _ in takes if total(takes, at, name) > total(arrivals, at, name) + NOISE]

    def starts(self):
        return {option: self.times_of[operation].start for operation, option in self.option_of.items()}

    def measures_of_ends(self):
        late = {order: max(0, self.end_of(order) - order.due) for order in self.orders if order.due is not None}
        return {
            "total_tardiness": sum(order.priority * time for order, time in late.items()),
            "tardy_orders": sum(time > 0 for time in late.values()),
            "max_tardiness": max(late.values(), default=0),
            "makespan": max(map(self.end_of, self.orders), default=0),
        }

    def measures(self):
        first_starts = [min(self.times_of[one].start for one in order.operations) for order in self.orders]
        return {
            "unscheduled_orders": sum(order.priority for order in self.plant.orders if order not in self.orders),
            "broken_pins": broken_pins(self.starts()),
            **self.measures_of_ends(),
            "total_setup_time": sum(len(self.setup_slots(load)) for load in self.times),
            "moved_operations": moved_operations(self.starts()),
            "total_flow_time": sum(map(self.end_of, self.orders)) - sum(first_starts),
        }

    def rows(self):
        return [row_of(member, times) for load, times in self.times.items() for member in load.members]


def row_of(option, times):
    order, operation = option.operation.name
    work_center, machine = option.place
    way = {"work_center": work_center, "machine": machine, "alternative": option.alternative}
    return {"order": order, "operation": operation, **way, "quantity": option.operation.left, **times._asdict()}


def broken_pins(starts):
    """`starts` is by option."""
    return sum(not keeps(pin, option, start) for option, start in starts.items() for pin in option.operation.pins)


def _fewest_to_strike(pairs):
    """Of pairs of an old and a new start, so that no two of the rest have changed their order."""
    for size in range(len(pairs), 0, -1):
        for rest in combinations(pairs, size):
            if not any(one[0] < other[0] and one[1] > other[1] for one, other in permutations(rest, 2)):
                return len(pairs) - size
    return 0


def moved_operations(starts):
    """`starts` is by option."""
    elsewhere = 0
    lines = defaultdict(list)
    for option, start in starts.items():
        planned = option.operation.planned
        if not planned or option.operation.is_running:
            continue
        if planned["place"] != option.place:
            elsewhere += 1
        elif option.is_in_line:
            lines[option.place].append((planned["start"], start))
    return elsewhere + sum(map(_fewest_to_strike, lines.values()))


def option_in(plant, row):
    """None if the row names no open operation, or no way to do it."""
    named = (row["order"], row["operation"]), (row["work_center"], row["machine"]), row["alternative"]
    options = (option for operation in plant.operations for option in operation.options)
    return next((one for one in options if (one.operation.name, one.place, one.alternative) == named), None)


def times_in(row):
    return Times(*(None if row[name] is None else whole(row[name]) for name in Times._fields))


def plan_of(plant, rows):
    """Rows with the same machine and times are a load, unless they take no time at all."""
    members = defaultdict(list)
    for number, row in enumerate(rows):
        option, times = option_in(plant, row), times_in(row)
        can_share = option.capacity and option.is_in_line and times.begin < times.end
        members[option.place if can_share else number, times].append(option)
    return Plan(plant, {Load(tuple(options)): times for (_, times), options in members.items()})


def _check_rows(plant, rows):
    options = [option_in(plant, row) for row in rows]
    if None in options:
        yield "a row names no way to do an open operation"
        return
    operations = [option.operation for option in options]
    for order in {operation.order for operation in operations}:
        if any(operations.count(operation) != 1 for operation in order.operations):
            yield f"{order.id} does not have one row for each operation"
    for option, row in zip(options, rows, strict=True):
        if option.place not in option.operation.places:
            yield f"{option.operation.name} has left the machine to which it is held"
        if (row["setup_start"] is None) != (row["setup_end"] is None):
            yield f"{option.operation.name} has half a setup"
        if times_in(row).begin < 0:
            yield f"{option.operation.name} begins before time 0"


def _check_lengths(plan):
    previous = {later: earlier for line in plan.lines().values() for earlier, later in pairwise(line)}
    for load, times in plan.times.items():
        name = load.first.operation.name
        if not load.is_allowed():
            yield f"{name} is in a load that may not be shared"
        if span(load.first.run_slots, times.start, load.length, load.is_pausable) != (times.start, times.end):
            yield f"the run of {name} does not fit its working time"
        length = load.setup_length(plan.plant, previous.get(load))
        setup = span(load.first.setup_slots, times.begin, length) if length else (None, None)
        if setup != (times.setup_start, times.setup_end):
            yield f"the setup of {name} does not fit its working time"
        if times.setup_end is not None and times.setup_end > times.start:
            yield f"the setup of {name} ends after its run starts"


def _check_machines(plan):
    for place, line in plan.lines().items():
        if any(plan.times[later].begin < plan.times[earlier].end for earlier, later in pairwise(line)):
            yield f"{place} does two things at once"
        for one, other in permutations([member.operation for load in line for member in load.members], 2):
            if one.turn > other.turn and plan.times_of[one].start < plan.times_of[other].start:
                yield f"{one.name} starts before {other.name}, whose turn it is"


def _follows(plan, earlier, later):
    before, after = plan.times_of[earlier], plan.times_of[later]
    overlap = overlap_of(plan.option_of[earlier], plan.option_of[later])
    if overlap is None:
        return after.start >= before.end + earlier.wait
    if sum(slot >= before.end + earlier.wait for slot in plan.run_slots(later)) < overlap.work_after:
        return False
    if overlap.work_before is None:
        return True
    sent = after.start - earlier.wait
    return sent >= before.start and sum(slot < sent for slot in plan.run_slots(earlier)) >= overlap.work_before


def _check_precedence(plan):
    for operation, times in plan.times_of.items():
        for earlier in operation.after:
            if not _follows(plan, earlier, operation):
                yield f"{operation.name} does not wait for {earlier.name}"
        if operation.is_running:
            continue
        if times.start < operation.order.release:
            yield f"{operation.name} starts before its release"
        for order in operation.order.after:
            if order not in plan.orders or times.start < plan.end_of(order):
                yield f"{operation.name} does not wait for {order.id}"


def _check_supplies(plan):
    for slot, _, name in plan.overloads():
        yield f"there are too few of {name} at {slot}"
    for moment, material in plan.shortages():
        yield f"{material} runs out at {moment}"


def violations(plant, rows):
    """The broken rules of the first sort that has any."""
    if found := list(_check_rows(plant, rows)):
        return found
    plan = plan_of(plant, rows)
    for check in (_check_lengths, _check_machines, _check_precedence, _check_supplies):
        if found := list(check(plan)):
            return found
    return []


def measures(plant, rows):
    return plan_of(plant, rows).measures()
