"""Lets CP-SAT solve a window of a large schedule anew, while all that comes before it stays.

The window's aim is to bring forward the operations on which the orders pull, with little setup. None may end so late
that an order would be later than it is now, or than it is due. The whole sequence is then timed again.
"""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from workers.engine import cp
from workers.engine.neighbourhoods import Reach
from workers.engine.step import Step
from workers.kernels import Floats, Ints, SmallInts
from workers.solvers.shop import work
from workers.solvers.shop.annealing import critical_weights
from workers.solvers.shop.goal import GoalMaker
from workers.solvers.shop.instance import Feature, Instance
from workers.solvers.shop.kernels import energy
from workers.solvers.shop.kernels.records import NEVER, NONE, Flags, Floor, Table
from workers.solvers.shop.kernels.timing import time_sequence
from workers.solvers.shop.model.clock import Expression
from workers.solvers.shop.model.frame import Frame
from workers.solvers.shop.model.shop_model import ShopModel
from workers.solvers.shop.schedule import Schedule

SUPPORTED = frozenset(Feature) - {Feature.TRAVEL}
LARGEST_PRICE = 1000
"""The pulls on a window's operations are rounded to whole prices up to this."""


@dataclass(frozen=True)
class WindowParameters:
    least_size: int = 8
    first_size: int = 30
    most_size: int = 300
    """How many operations a window has. It grows while CP-SAT solves windows to the end."""
    seconds: float = 0.3


class Window:
    """Some successive positions of a schedule's sequence."""

    def __init__(self, schedule: Schedule, span: slice, pulls: energy.Pulls, floor: Floor) -> None:
        self.schedule, self.span, self.pulls, self.floor = schedule, span, pulls, floor
        self.instance, self.shop = schedule.instance, schedule.instance.shop
        self.operations: SmallInts = schedule.sequence[span]
        self._behind: SmallInts = schedule.sequence[span.stop :]

    @cached_property
    def _late(self) -> Table:
        """The timing in which all work is as late as it may be."""
        schedule = self.schedule
        makespan = schedule.totals[energy.MAKESPAN]
        last_end = makespan if self.pulls.to_end else 2 * makespan
        deadlines = np.maximum(np.minimum(self.shop.order["due"], last_end), schedule.order_ends)
        return schedule.late(self.floor, deadlines).timing

    def _last_ends(self) -> Ints:
        """By operation. An order's end, and an operation with followers behind the window, keep their late times."""
        shop, late_ends = self.shop, self._late["end"]
        is_behind = np.zeros(len(late_ends), np.bool_)
        is_behind[self._behind] = True
        last_ends = np.full(len(late_ends), late_ends[self.operations].max())
        for index in self.operations.tolist():
            operation = shop.operation[index]
            followers = shop.later[operation["first_later"] : operation["end_later"]]
            if operation["is_order_end"] or is_behind[followers].any():
                last_ends[index] = late_ends[index]
        return last_ends

    def _first_starts(self) -> Ints:
        shop, timing, inside = self.shop, self.schedule.timing, set(self.operations.tolist())
        first_starts: Ints = np.maximum(shop.operation["release"], timing["setup_start"][self.operations].min())
        for index in inside:
            operation = shop.operation[index]
            for earlier in set(shop.earlier[operation["first_earlier"] : operation["end_earlier"]].tolist()) - inside:
                ready = min(timing["end"][earlier] + shop.operation["wait"][earlier], timing["start"][index])
                first_starts[index] = max(first_starts[index], ready)
        return first_starts

    def _ways(self, is_usable: Flags) -> Flags:
        """No operation takes a way that breaks more pins, adds a move or costs more."""
        way, taken = self.shop.way, self.schedule.timing["way"]
        is_open = is_usable.copy()
        for name in ("broken_pins", "is_moved", "cost"):
            is_open &= way[name] <= way[name][taken[way["operation"]]]
        is_open[taken[self.operations]] = True
        return is_open

    def _leave_machines_in_time(self, whole: ShopModel) -> None:
        late = self._late[self._behind]
        needed_from = np.full(len(self.shop.machine) + 1, NEVER)
        np.minimum.at(needed_from, self.shop.way["machine"][late["way"]], late["setup_start"])
        for machine in whole.machines:
            last_end = whole.clock.steps(needed_from[machine.index])
            for task in machine.tasks:
                if task.end.high > last_end:
                    whole.model.add(task.end.value <= last_end).only_enforce_if(machine.is_here[task])

    def model(self, is_usable: Flags) -> ShopModel:
        first_starts, last_ends = self._first_starts(), self._last_ends()
        time_sequence(self.shop, self.floor, self.schedule.timing.copy(), self.schedule.sequence[: self.span.start])
        frame = Frame(
            instance=self.instance,
            operations=self.operations.tolist(),
            is_usable=self._ways(is_usable),
            first_starts=first_starts,
            last_ends=last_ends,
            first_setup=int(first_starts[self.operations].min()),
            is_optional=np.zeros(len(self.shop.order), np.bool_),
            floor=self.floor,
        )
        whole = ShopModel(frame)
        self._leave_machines_in_time(whole)
        whole.hint(self.schedule.timing)
        return whole

    def price(self, whole: ShopModel, weights: Floats, setup_pull: float) -> Expression:
        """An operation's own pull is its weight, less that of those in the window whose critical path leads to it."""
        own, causes = weights.copy(), self.schedule.timing["cause"][self.operations]
        np.subtract.at(own, causes[causes != NONE], weights[self.operations][causes != NONE])
        scale = LARGEST_PRICE / max(own[self.operations].max(), setup_pull)
        prices = np.rint(own.clip(0) * scale).astype(np.int64).tolist()
        ends = sum((1 + prices[index]) * task.end.value for index, task in whole.tasks.items())
        return ends + round(setup_pull * scale) * sum(task.setup for task in whole.tasks.values())

    def _in_new_order(self, solved: Schedule) -> list[int]:
        """By start. Loads that start together keep their old order, and so their links."""
        old_places = {index: place for place, index in enumerate(self.operations.tolist())}
        keys, leader = {}, NONE
        for index in solved.sequence.tolist():
            if not solved.timing["joins"][index]:
                leader = index
            keys[index] = solved.timing["start"][index], old_places[leader]
        return sorted(keys, key=keys.__getitem__)

    def _keeps_links(self, sequence: SmallInts) -> bool:
        """An overlapping run may start before the one that it follows, but a sequence cannot say so."""
        operation = self.shop.operation
        places = np.full(len(operation), len(sequence))
        places[sequence] = np.arange(len(sequence))
        followers = np.repeat(places, operation["end_earlier"] - operation["first_earlier"])
        return bool((places[self.shop.earlier] <= followers).all())

    def spliced(self, solved: Schedule) -> Schedule | None:
        """The whole schedule with the window's new ways and order."""
        sequence, timing = self.schedule.sequence.copy(), self.schedule.timing.copy()
        sequence[self.span] = self._in_new_order(solved)
        timing[solved.sequence] = solved.timing[solved.sequence]
        return Schedule.timed(self.instance, sequence, timing, self.floor) if self._keeps_links(sequence) else None


class Windows:
    def __init__(self, instance: Instance, is_usable: Flags, parameters: WindowParameters, seed: int) -> None:
        self.instance, self.is_usable = instance, is_usable
        self.reach = Reach(parameters.least_size, parameters.most_size, parameters.first_size, parameters.seconds)
        self.random = np.random.default_rng(seed)
        self.floor = instance.new_floor()

    def _span(self, schedule: Schedule, weights: Floats) -> slice:
        """Positions around a critical operation. No load is cut."""
        sequence, size = schedule.sequence, self.reach.size
        shares = np.sqrt(weights[sequence].clip(0)) if weights.max() > 0 else np.ones(len(sequence))
        middle = int(self.random.choice(len(sequence), p=shares / shares.sum()))
        first = max(0, min(middle - size // 2, len(sequence) - size))
        load_starts = np.append(np.flatnonzero(~schedule.timing["joins"][sequence]), len(sequence))
        start = load_starts[np.searchsorted(load_starts, first, "right") - 1]
        stop = load_starts[np.searchsorted(load_starts, min(first + size, len(sequence)))]
        return slice(int(start), int(stop))

    def solve_one(self, step: Step, schedule: Schedule, goals: GoalMaker) -> Schedule | None:
        """The schedule with one window solved anew, which may be no better; None if CP-SAT found nothing.

        The schedule must have the times that its sequence gives.
        """
        weights = critical_weights(schedule, goals)
        window = Window(schedule, self._span(schedule, weights), goals.goal(schedule).pulls, self.floor)
        whole = window.model(self.is_usable)
        step.clock.spend(work.MODELLING * len(window.operations) + 4 * work.of_a_pass(self.instance))
        price = window.price(whole, weights, goals.setup_pull())
        whole.model.minimize(price)
        found = cp.solve_aside(step, whole.model, self.reach.seconds, need_one=False)
        self.reach.learn(finished=found.infeasible or (found.value is not None and found.value(price) <= found.bound))
        return window.spliced(whole.read(found.value)) if found.value else None
