"""Every plan of a tiny work-orders problem that can be best.

An outline fixes all but the times: who is left out, ways, machines, loads, their order, and the starts that are pinned.
Within one outline no measure gains from a later time, so everything is timed as early as it can be. Where a crew, a
tool or a stock is then overdrawn, one of its users must begin later, and each of them is tried.
"""

import math
from bisect import bisect_left
from collections import defaultdict, deque
from dataclasses import dataclass
from itertools import combinations, groupby, pairwise, product
from typing import NamedTuple

from tests.support.schedules import earliest
from tests.workers.solvers.shop.work_orders.reading import keeps
from tests.workers.solvers.shop.work_orders.rules import (
    Load,
    Plan,
    Times,
    broken_pins,
    moved_operations,
    overlap_of,
    span,
    violations,
)

TRADED = ("total_tardiness", "tardy_orders", "max_tardiness", "makespan", "total_setup_time", "moved_operations")
"""The measures that can be objectives or limits."""


class Delay(NamedTuple):
    """A load's `setup_start` or `start` is no earlier than a moment."""

    load: Load
    part: str
    moment: int


class Wait(NamedTuple):
    """A load's run starts no earlier than a time after the end of another."""

    load: Load
    earlier: Load
    time: int


def _subsets(things):
    return [subset for size in range(len(things) + 1) for subset in combinations(things, size)]


def _lines(options):
    """Every way to split one machine's options into loads, in every order."""
    if not options:
        yield []
    for members in _subsets(options)[1:]:
        if (load := Load(members)).is_allowed():
            for rest in _lines([one for one in options if one not in members]):
                yield [load, *rest]


class Layout:
    """The loads of a plan, and their order on each machine."""

    def __init__(self, plant, lines, others):
        self.plant = plant
        self.lines = lines
        self.loads = [load for line in lines for load in line] + others
        self.previous = {later: earlier for line in lines for earlier, later in pairwise(line)}
        self.setups = {load: load.setup_length(plant, self.previous.get(load)) for load in self.loads}
        self.load_of = {member.operation: load for load in self.loads for member in load.members}
        self.option_of = {member.operation: member for load in self.loads for member in load.members}

    def turns(self):
        """Pairs of loads of which the second may not start before the first."""
        for line in self.lines:
            operations = [member.operation for load in line for member in load.members]
            for one, other in product(operations, operations):
                if one.turn < other.turn:
                    yield self.load_of[one], self.load_of[other]

    def waits(self):
        """What routings and orders ask for, where no overlap takes its place."""
        for operation, option in self.option_of.items():
            in_routing = [one for one in operation.after if overlap_of(self.option_of[one], option) is None]
            orders = [] if operation.is_running else operation.order.after
            for earlier in in_routing + [one for order in orders for one in order.operations]:
                yield Wait(self.load_of[operation], self.load_of[earlier], earlier.wait)

    def has_circle(self, waits):
        """It finds the plain ones, which would otherwise be timed later and later, up to the horizon."""
        arcs = [(earlier, later, earlier.length) for later, earlier in self.previous.items()]
        arcs += [(first, second, 0) for first, second in self.turns()]
        arcs += [(wait.earlier, wait.load, wait.earlier.length + wait.time) for wait in waits]
        return earliest(arcs) is None

    def is_possible(self):
        for load in self.loads:
            takes_time = load.length + self.setups[load] > 0
            if len(load.members) > 1 and not takes_time:
                return False
            if takes_time and any(count > self.plant.tools[tool] for tool, count in load.first.tools.items()):
                return False
        return not self.has_circle(self.waits())

    def possible_ties(self):
        """A run of no length may start with the next one, and so avoid a move."""
        if not self.plant.problem.get("baseline"):
            return []
        return [later for later, earlier in self.previous.items() if earlier.length + self.setups[later] == 0]

    def possible_pins(self, load):
        """The starts that would keep a pin of the load, and then None for a free start."""
        pins = [pin for member in load.members for pin in member.operation.pins if keeps(pin, member, pin["start"])]
        return [*sorted({pin["start"] for pin in pins} - {None}), None]


@dataclass
class Outline:
    layout: Layout
    pinned: dict
    """By load, its start or None."""
    tied: tuple
    """The loads that start together with the one before them."""

    def __post_init__(self):
        self.not_before = defaultdict(list)
        for first, second in self.layout.turns():
            self.not_before[second].append(first)
        for load in self.tied:
            self.not_before[self.layout.previous[load]].append(load)

    def fixed_measures(self):
        """Those that do not depend on the times, but for luck that another outline covers."""
        ranks = {}
        for load in self.layout.loads:
            ranks[load] = ranks[self.layout.previous[load]] if load in self.tied else len(ranks)
        return {
            "broken_pins": broken_pins({one: start for load, start in self.pinned.items() for one in load.members}),
            "moved_operations": moved_operations({one: rank for load, rank in ranks.items() for one in load.members}),
            "total_setup_time": sum(self.layout.setups.values()),
        }

    def _overlap_bounds(self, earlier, later, before):
        """The moments before which the later option cannot start, given the times of the earlier one."""
        overlap, wait = overlap_of(earlier, later), earlier.operation.wait
        if overlap and overlap.work_before is not None:
            yield span(earlier.run_slots, before.start, overlap.work_before)[1] + wait
        if overlap and overlap.work_after:
            first = bisect_left(later.run_slots, before.end + wait) + overlap.work_after - later.length
            if first >= 0:
                yield later.run_slots[first] if first < len(later.run_slots) else math.inf

    def _run_bounds(self, load, times, waits):
        """The moments before which its run cannot start, as far as the times of others are known."""
        yield self.pinned[load] or 0
        yield from (times[other].start for other in self.not_before[load] if other in times)
        yield from (times[one.earlier].end + one.time for one in waits if one.load is load and one.earlier in times)
        for member in load.members:
            if not member.operation.is_running:
                yield member.operation.order.release
            for earlier in member.operation.after:
                if before := times.get(self.layout.load_of[earlier]):
                    yield from self._overlap_bounds(self.layout.option_of[earlier], member, before)

    def _earliest_times(self, load, times, delays, waits):
        def delay_of(part):
            return max((delay.moment for delay in delays if delay.load is load and delay.part == part), default=0)

        before = times.get(self.layout.previous.get(load))
        free = before.end if before else 0
        setup = None, None
        if length := self.layout.setups[load]:
            setup = span(load.first.setup_slots, max(free, delay_of("setup_start")), length)
            if setup is None:
                return None
            free = setup[1]
        ready = max(free, delay_of("start"), *self._run_bounds(load, times, waits))
        run = span(load.first.run_slots, ready, load.length, load.is_pausable)
        if run is None or run[1] > self.layout.plant.horizon or self.pinned[load] not in (None, run[0]):
            return None
        return Times(*setup, *run)

    def earliest_plan(self, delays, waits):
        """None if there is none. It may overdraw crews, tools and stocks."""
        times, known = {}, None
        while times != known:
            known = dict(times)
            for load in self.layout.loads:
                times[load] = self._earliest_times(load, times, delays, waits)
                if times[load] is None:
                    return None
        return Plan(self.layout.plant, times)

    def _against_shortage(self, plan, moment, material):
        """One of those that have taken the material by then must wait for some of it that comes later."""
        load_of = self.layout.load_of
        coming = [at for at, name, _ in plan.plant.arrivals if name == material and at > moment]
        givers = [one for one, times in plan.times_of.items() if times.end > moment and material in dict(one.gives)]
        makers = [order for order in plan.orders if order.product == material and plan.end_of(order) > moment]
        for taker, times in plan.times_of.items():
            if times.start > moment or material not in dict(taker.takes):
                continue
            if coming:
                yield {Delay(load_of[taker], "start", min(coming))}, set()
            for giver in givers:
                yield set(), {Wait(load_of[taker], load_of[giver], 0)}
            for order in makers:
                yield set(), {Wait(load_of[taker], load_of[one], one.wait) for one in order.operations}

    def _against_overload(self, overloads):
        """One of the users must begin after a slot in which they are too many. Any such slot would do."""
        slot, *resource = min(overloads)
        uses = overloads[slot, *resource]
        while overloads.get((slot + 1, *resource)) == uses:
            slot += 1
        return [({Delay(use.load, use.part, slot + 1)}, set()) for use in uses]

    def _remedies(self, plan):
        """Pairs of delays and waits, one of which every later plan without this conflict keeps. None if all is well."""
        if shortages := plan.shortages():
            return self._against_shortage(plan, *min(shortages))
        if overloads := plan.overloads():
            return self._against_overload(overloads)
        return None

    def plans(self, is_wanted):
        """The earliest plans that keep all rules, but none whose measures are not wanted."""
        fixed = self.fixed_measures()
        untried = deque([(frozenset(), frozenset(self.layout.waits()))])
        seen = set()
        while untried:
            delays, waits = untried.popleft()
            plan = self.earliest_plan(delays, waits)
            if plan is None or (key := (waits, *plan.times.values())) in seen:
                continue
            seen.add(key)
            if not is_wanted(fixed | plan.measures_of_ends()):
                continue
            remedies = self._remedies(plan)
            if remedies is None:
                yield plan
                continue
            for more_delays, more_waits in remedies:
                if not more_waits or not self.layout.has_circle(waits | more_waits):
                    untried.append((delays | more_delays, waits | more_waits))


def _can_stand_alone(orders):
    """Whether no work of these orders waits for an order that is left out."""
    waiting = [order for order in orders if not all(operation.is_running for operation in order.operations)]
    return all(earlier in orders for order in waiting for earlier in order.after)


def outlines(plant, orders):
    if not _can_stand_alone(orders):
        return
    operations = [operation for order in orders for operation in order.operations]
    choices = [[one for one in operation.options if one.place in operation.places] for operation in operations]
    for options in product(*choices):
        in_line = [one for one in options if one.is_in_line]
        places = sorted({one.place for one in in_line})
        others = [Load((one,)) for one in options if not one.is_in_line]
        for lines in product(*(_lines([one for one in in_line if one.place == place]) for place in places)):
            layout = Layout(plant, lines, others)
            if layout.is_possible():
                for starts in product(*map(layout.possible_pins, layout.loads)):
                    for tied in _subsets(layout.possible_ties()):
                        yield Outline(layout, dict(zip(layout.loads, starts, strict=True)), tied)


def _is_no_worse(one, other):
    if one["broken_pins"] != other["broken_pins"]:
        return one["broken_pins"] < other["broken_pins"]
    return all(one[name] <= other[name] for name in TRADED)


def best_plans(plant):
    """Among the plans that are best on left-out orders and then on pins, one for each point that no other beats."""
    front = {}

    def is_wanted(measures):
        return not any(_is_no_worse(known, measures) for known in front.values())

    def priority_of(orders):
        return sum(order.priority for order in orders)

    for _, choices in groupby(sorted(_subsets(plant.orders), key=priority_of, reverse=True), priority_of):
        for outline in (outline for orders in choices for outline in outlines(plant, orders)):
            for plan in outline.plans(is_wanted):
                assert violations(plant, plan.rows()) == []
                found = plan.measures()
                front = {other: known for other, known in front.items() if not _is_no_worse(found, known)}
                front[plan] = found
        if front:
            break
    return list(front)
