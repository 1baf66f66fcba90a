"""Lets CP-SAT solve a window of a large schedule anew, while all that comes before it stays."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from workers.engine import cp
from workers.engine.neighbourhoods import Reach
from workers.engine.step import Step
from workers.kernels import Floats, Ints, SmallInts
from workers.solvers.shop.instance import Feature, Instance
from workers.solvers.shop.kernels import energy
from workers.solvers.shop.kernels.records import NEVER, NONE, Flags
from workers.solvers.shop.kernels.timing import time_sequence
from workers.solvers.shop.model.frame import Frame
from workers.solvers.shop.model.shop_model import ShopModel
from workers.solvers.shop.schedule import Schedule

SUPPORTED = frozenset(Feature) - {Feature.TRAVEL}


@dataclass(frozen=True)
class WindowParameters:
    least_size: int = 8
    first_size: int = 30
    most_size: int = 300
    """How many operations a window has. It grows while CP-SAT solves windows to the end."""
    seconds: float = 0.3
    largest_price: int = 1000
    """The pulls on operations are rounded to whole prices up to this."""


class Windows:
    """A window's aim is to bring forward the operations on which the orders pull, with little setup.

    No operation may end so late that an order would be later than it is, or than it is due.
    """

    def __init__(self, instance: Instance, is_usable: Flags, parameters: WindowParameters, seed: int) -> None:
        self.instance, self.is_usable, self.parameters = instance, is_usable, parameters
        self.reach = Reach(parameters.least_size, parameters.most_size, parameters.first_size, parameters.seconds)
        self.random = np.random.default_rng(seed)
        self.floor = instance.new_floor()

    def _critical_weights(self, schedule: Schedule, pulls: energy.Pulls) -> Floats:
        shop, weights = self.instance.shop, np.zeros(len(schedule.timing))
        energy.weigh_critical_paths(shop, pulls, schedule.timing, schedule.sequence, weights, np.zeros(len(shop.level)))
        return weights

    def _span(self, schedule: Schedule, weights: Floats) -> slice:
        """Positions around a critical operation. No load is cut."""
        sequence = schedule.sequence
        shares = np.sqrt(weights[sequence].clip(0)) + (not weights.any())
        middle = int(self.random.choice(len(sequence), p=shares / shares.sum()))
        starts = np.append(np.flatnonzero(~schedule.timing["joins"][sequence]), len(sequence))
        first = max(0, min(middle - self.reach.size // 2, len(sequence) - self.reach.size))
        bounds = np.searchsorted(starts, [first, min(first + self.reach.size, len(sequence))])
        return slice(int(starts[bounds[0]]), int(starts[bounds[1]]))

    def _last_ends(self, schedule: Schedule, span: slice, pulls: energy.Pulls) -> Ints:
        """By operation, its last end if all behind the window is as late as it can be."""
        shop, makespan = self.instance.shop, schedule.totals[energy.MAKESPAN]
        last_end = makespan if pulls.to_end else 2 * makespan
        deadlines = np.maximum(np.minimum(shop.order["due"], last_end), schedule.order_ends)
        late = schedule.late(self.floor, deadlines).timing
        behind = schedule.sequence[span.stop :]
        is_behind = np.zeros(len(late), np.bool_)
        is_behind[behind] = True
        last_ends = np.full(len(late), late["end"][schedule.sequence[span]].max())
        for index in schedule.sequence[span].tolist():
            operation = shop.operation[index]
            followers = shop.later[operation["first_later"] : operation["end_later"]]
            if operation["is_order_end"] or is_behind[followers].any():
                last_ends[index] = late["end"][index]
        machines = shop.way["machine"][late["way"][behind]]
        self._needed_from = np.full(len(shop.machine) + 1, NEVER)
        np.minimum.at(self._needed_from, machines, late["setup_start"][behind])
        return last_ends

    def _first_starts(self, schedule: Schedule, span: slice) -> Ints:
        shop, timing, inside = self.instance.shop, schedule.timing, set(schedule.sequence[span].tolist())
        first_starts = np.maximum(shop.operation["release"], timing["setup_start"][schedule.sequence[span]].min())
        for index in inside:
            operation = shop.operation[index]
            for earlier in shop.earlier[operation["first_earlier"] : operation["end_earlier"]].tolist():
                if earlier not in inside:
                    ready = min(timing["end"][earlier] + shop.operation["wait"][earlier], timing["start"][index])
                    first_starts[index] = max(first_starts[index], ready)
        return first_starts

    def _frame(self, schedule: Schedule, span: slice, pulls: energy.Pulls) -> Frame:
        """An operation keeps its way where another could break a pin, add a move or cost more."""
        shop, operations = self.instance.shop, schedule.sequence[span]
        last_ends = self._last_ends(schedule, span, pulls)
        time_sequence(shop, self.floor, schedule.timing.copy(), schedule.sequence[: span.start])
        present = shop.way[schedule.timing["way"][shop.way["operation"]]]
        is_usable = self.is_usable.copy()
        for name in ("broken_pins", "is_moved", "cost"):
            is_usable &= shop.way[name] <= present[name]
        is_usable[schedule.timing["way"][operations]] = True
        first_starts = self._first_starts(schedule, span)
        return Frame(
            instance=self.instance,
            operations=operations.tolist(),
            is_usable=is_usable,
            first_starts=first_starts,
            last_ends=last_ends,
            first_setup=int(first_starts[operations].min()),
            is_optional=np.zeros(len(shop.order), np.bool_),
            floor=self.floor,
        )

    def _price(self, window: ShopModel, schedule: Schedule, weights: Floats, setup_pull: float) -> Any:
        """An operation's own pull is its weight, less that of those in the window whose critical path leads to it."""
        operations = np.array(window.frame.operations)
        own, causes = weights.copy(), schedule.timing["cause"][operations]
        np.subtract.at(own, causes[causes != NONE], weights[operations][causes != NONE])
        scale = self.parameters.largest_price / max(own[operations].max(), setup_pull, 1e-300)
        prices = np.rint(own.clip(0) * scale).astype(np.int64).tolist()
        ends = sum((1 + prices[index]) * task.end.value for index, task in window.tasks.items())
        return ends + round(setup_pull * scale) * sum(task.setup for task in window.tasks.values())

    def _spliced(self, schedule: Schedule, span: slice, solved: Schedule) -> Schedule | None:
        sequence: SmallInts = schedule.sequence.copy()
        old_places = {index: place for place, index in enumerate(sequence[span].tolist())}
        starts = solved.timing["start"].tolist()
        leaders = solved.sequence[
            np.maximum.accumulate(np.arange(len(solved.sequence)) * ~solved.timing["joins"][solved.sequence])
        ]
        keys = {
            index: (starts[index], old_places[leader])
            for index, leader in zip(solved.sequence.tolist(), leaders.tolist(), strict=True)
        }
        sequence[span] = sorted(keys, key=keys.__getitem__)
        timing = schedule.timing.copy()
        timing[solved.sequence] = solved.timing[solved.sequence]
        return Schedule.timed(self.instance, sequence, timing, self.floor) if self._keeps_links(sequence) else None

    def _keeps_links(self, sequence: SmallInts) -> bool:
        """An overlapping run may start before the one that it follows, but a sequence cannot say so."""
        shop = self.instance.shop
        places = np.full(len(shop.operation), len(sequence))
        places[sequence] = np.arange(len(sequence))
        counts = shop.operation["end_earlier"] - shop.operation["first_earlier"]
        return bool((places[shop.earlier] <= np.repeat(places, counts)).all())

    def solve_one(self, step: Step, schedule: Schedule, pulls: energy.Pulls, setup_pull: float) -> Schedule | None:
        """The schedule with one window solved anew, which may be no better; None if CP-SAT found nothing."""
        weights = self._critical_weights(schedule, pulls)
        span = self._span(schedule, weights)
        if span.start == span.stop:
            return None
        window = ShopModel(self._frame(schedule, span, pulls))
        for machine in window.machines:
            needed_from = window.clock.steps(self._needed_from[machine.index])
            for task in machine.tasks:
                if task.end.high > needed_from:
                    window.model.add(task.end.value <= needed_from).only_enforce_if(machine.is_here[task])
        window.hint(schedule.timing)
        price = self._price(window, schedule, weights, setup_pull)
        window.model.minimize(price)
        found = cp.solve_aside(step, window.model, self.reach.seconds, need_one=False)
        self.reach.learn(finished=found.infeasible or (found.value is not None and found.value(price) <= found.bound))
        return self._spliced(schedule, span, window.read(found.value)) if found.value else None
