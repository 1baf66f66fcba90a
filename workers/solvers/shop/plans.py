"""The plans that are known for an instance: those by rule, those that follow earlier plans, and the best since."""

from collections.abc import Iterable
from dataclasses import replace
from threading import Lock

import numpy as np

from workers.engine.step import Step
from workers.kernels import Floats
from workers.solvers.shop import work
from workers.solvers.shop.alone import Alone
from workers.solvers.shop.dispatching import TEXTBOOK_RULES, Dispatcher, Priority, Rule, preferred_ways
from workers.solvers.shop.goal import GoalMaker
from workers.solvers.shop.instance import ABOUT_DUE_DATES, Feature, Instance
from workers.solvers.shop.kernels import energy
from workers.solvers.shop.kernels.records import NEVER, Flags
from workers.solvers.shop.listing import Wishes, follow
from workers.solvers.shop.needs import Pegging
from workers.solvers.shop.rule_search import BLENDED_RULE, LONGEST_FIRST_RULE, Dispatched
from workers.solvers.shop.schedule import Schedule
from workers.solvers.shop.selection import Selection

MOST_KEPT = 12
"""Of the schedules that searches find."""


class Plans:
    def __init__(self, instance: Instance) -> None:
        self.instance = instance
        self.alone = Alone(instance)
        self.pegging, self.selection = Pegging(self.alone), Selection(self.alone)
        self.dispatcher = Dispatcher(self.alone, self.pegging)
        self.has_due_dates = bool((instance.shop.order["due"] < NEVER).any())
        self.has_baseline = Feature.BASELINE in instance.features
        self.dispatched: list[Dispatched] = []
        self._followed: list[Schedule] = []
        self._found: list[Schedule] = []
        self._lock = Lock()
        self._floor = instance.new_floor()

    def offer(self, step: Step, schedule: Schedule) -> None:
        """Gives a schedule to the step, with early timing, and keeps it as a start for later searches."""
        with self._lock:
            early = schedule.early(self._floor)
            step.clock.spend(2 * work.of_a_pass(self.instance))
            if schedule.is_in_order and all(schedule is not known for known in self.starts()):
                self._found = [*self._found[1 - MOST_KEPT :], schedule]
        if early.totals[energy.MAKESPAN] <= self.instance.last_end:
            step.offer(early.candidate())

    def starts(self) -> list[Schedule]:
        return [*self._found, *self._followed, *(one.schedule for one in self.dispatched)]

    def follow(self, wishes: Wishes, is_planned: Flags) -> Schedule | None:
        with self._lock:
            return follow(self.instance, wishes, is_planned, self._floor)

    def add_followed(self, step: Step, wishes: Iterable[Wishes], is_planned: Flags) -> None:
        """Offers the schedules that keep to earlier plans. The first is made however short the time."""
        for wish in wishes:
            if schedule := self.follow(wish, is_planned):
                self._followed.append(schedule)
                self.offer(step, schedule)
            if step.run.left <= 0:
                return

    def best_start(self, step: Step, goals: GoalMaker) -> Schedule:
        """Of the schedules that leave out the least. One that just passes a cap may beat one that keeps all badly."""
        starts = self.starts()
        if self._followed and self.has_baseline and goals.weighs(energy.MOVED_OPERATIONS):
            # A rule's plan may beat the baseline before that is repaired, but no search gets it back into order.
            starts = [*self._found, *self._followed]
        known = step.best.state if step.best else None
        if isinstance(known, Schedule) and known.instance is self.instance and not known.is_in_order:
            retimed = self.follow(Wishes.of(known), known.is_planned)
            starts += [retimed] if retimed else []
        return min(starts, key=lambda one: (one.totals[energy.UNSCHEDULED_ORDERS], sum(goals.marks(one))))

    def _order_by_order(self, dues: Floats, is_usable: Flags) -> Wishes:
        """Each order is done whole before the next, so none holds material that another needs in order to end."""
        instance, way = self.instance, self.instance.shop.way
        quickest = np.lexsort((way["run"], ~is_usable, way["operation"]))[instance.shop.operation["first_way"]]
        ranks = np.argsort(np.argsort(dues, kind="stable"))[instance.shop.operation["order"]]
        starts = np.argsort(np.lexsort((ranks, instance.shop.operation["turn"])))
        return Wishes(starts.astype(np.float64), quickest.astype(np.int32))

    def dispatch_all(self, rule: Rule, dues: Floats, wanted: Flags, is_usable: Flags) -> Dispatched | Flags:
        """A plan for all these orders; or, if none is found, by order whether the rule got through with it."""
        choices = [is_usable] if (is_usable == self.alone.is_usable).all() else [is_usable, self.alone.is_usable]
        for ways in choices:
            outcome = self.dispatcher.attempt(rule, dues, ways, wanted)
            if isinstance(outcome, Schedule):
                return Dispatched(rule, dues, ways, outcome)
            has_ended = outcome
        if len(self.instance.shop.flow) and (serial := self.follow(self._order_by_order(dues, is_usable), wanted)):
            return Dispatched(rule, dues, is_usable, serial)
        return has_ended

    def dispatch(self, step: Step, rule: Rule, wanted: Flags, dues: Floats | None = None) -> Dispatched:
        """Offers the rule's plan for as many of the wanted orders as it gets through with."""
        dues = self.own_dues() if dues is None else dues
        is_usable = preferred_ways(self.alone)
        outcome: Dispatched | Flags = wanted
        while not isinstance(outcome, Dispatched):
            wanted = self.selection.within_stock(wanted & outcome)
            outcome = self.dispatch_all(rule, dues, wanted, is_usable)
            step.clock.spend(work.of_dispatching(self.instance))
        self.add_dispatched(step, outcome)
        return outcome

    def add_dispatched(self, step: Step, dispatched: Dispatched) -> None:
        self.dispatched.append(dispatched)
        self.offer(step, dispatched.schedule)

    def own_dues(self) -> Floats:
        """Without any due date, all orders count as due at once."""
        return self.pegging.own_dues if self.has_due_dates else np.zeros(len(self.instance.weights))

    def all_rules(self) -> list[tuple[Rule, Floats | None]]:
        """The rules that a search starts from, each with the dates that it is told if they are not the orders' own."""
        at_once = np.zeros(len(self.instance.weights))
        textbook = [(rule, None) for rule in reversed(TEXTBOOK_RULES.values())]
        return [*textbook, (BLENDED_RULE, None), (LONGEST_FIRST_RULE, at_once), (Rule(Priority.LONGEST_TAIL), at_once)]

    def dispatch_by_all_rules(self, step: Step, cost_price: float = 0) -> None:
        """For an instance in which every order finds a place. One rule is applied however short the time."""
        for rule, dues in self.all_rules():
            self.dispatch(step, replace(rule, cost_price=cost_price), self.alone.is_possible, dues)
            if step.run.left <= 0:
                return

    def _is_capped_at_its_least(self, step: Step, cell: int, field: str) -> bool:
        """Whether a measure that is a sum over ways is capped at the least that the usable ways give."""
        instance = self.instance
        by_operation = instance.least_by_operation(instance.shop.way[field].astype(np.int64), self.alone.is_usable)
        least = int(by_operation[by_operation < NEVER].sum()) * instance.units.of(cell)
        return any(step.aim.cap_on(name) == least for name, its in instance.cells.items() if its == cell)

    def ways_to_search(self, step: Step) -> Flags:
        """The usable ways, less those for which the caps leave no room.

        While pins are the aim, no way gives one up, since the search would then lose its pull towards it.
        """
        if self._is_capped_at_its_least(step, energy.WAY_COST, "cost"):
            return preferred_ways(self.alone, self.instance.shop.way["cost"].astype(np.float64))
        aims_at_pins = {self.instance.cells[name] for name in step.aim.aimed_at} == {energy.BROKEN_PINS}
        if aims_at_pins or self._is_capped_at_its_least(step, energy.BROKEN_PINS, "broken_pins"):
            return preferred_ways(self.alone)
        return self.alone.is_usable

    def varying_cells(self, is_usable: Flags) -> set[int]:
        """The measures in which two plans of the same orders with these ways can differ."""
        instance, costs = self.instance, self.instance.shop.way["cost"]
        can_vary = {
            energy.MAKESPAN: True,
            energy.BROKEN_PINS: Feature.PINS in instance.features,
            energy.TOTAL_SETUP_TIME: Feature.SETUPS in instance.features,
            energy.MOVED_OPERATIONS: self.has_baseline,
            energy.WAY_COST: (
                instance.least_by_operation(costs, is_usable) != -instance.least_by_operation(-costs, is_usable)
            ).any(),
        } | dict.fromkeys(ABOUT_DUE_DATES, self.has_due_dates)
        return {cell for cell, varies in can_vary.items() if varies}

    def show_to(self, step: Step) -> None:
        """Lets a new step know the plans that the run has not kept, since they broke a limit or were not the best."""
        for schedule in self.starts():
            is_better = step.value is None or step.aim.value(schedule.values) < step.value
            if is_better and step.aim.allows(schedule.values):
                self.offer(step, schedule)
