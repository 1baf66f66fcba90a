"""Chooses, for one step on an order book, which of the searches and provers run, and for how long."""

import math
import time
from collections.abc import Callable
from dataclasses import replace
from fractions import Fraction
from functools import partial
from itertools import product

import numpy as np

from workers.engine.aim import Aim, Row
from workers.engine.candidate import Candidate, on_caps
from workers.engine.linear import Linear
from workers.engine.mip import Goal
from workers.engine.step import Step
from workers.kernels import Floats
from workers.solvers.orders.order_book.book import Book
from workers.solvers.orders.order_book.bounds import floors
from workers.solvers.orders.order_book.limits import without_idle_limits
from workers.solvers.orders.order_book.model import Assignment, model_size
from workers.solvers.orders.order_book.obstacles import has_obstacle, obstacles
from workers.solvers.orders.order_book.packer import Packer
from workers.solvers.orders.order_book.rules import RULES, loaded
from workers.solvers.orders.order_book.schedule import Schedule
from workers.solvers.orders.order_book.search import Search, Task
from workers.solvers.orders.order_book.windows import Guide, Windows

SMALL_MODEL, LARGEST_MODEL, FIRST_GRAINS = 400, 80_000, 120
ANY_PLAN = (Row({}),)
RULES_SHARE = 0.2
"""Of a step's time, after which no further rule is tried."""


class Planner:
    def __init__(self, book: Book, names: set[str], starts: list[Schedule]) -> None:
        """`names` are the measures that its plans are valued by."""
        self.book, self.names, self.starts, self.streams = book, names, starts, 0
        self.latest = starts[0] if starts else Schedule.of_rows(book, [])
        self.unfinished: Schedule | None = None
        """A start that is no plan as it stands. The first search completes and mends it, whatever else is known."""
        self.admits: Callable[[Schedule], bool] = lambda _: True
        self.rules_are_due = not starts
        """Whether the next step tries the rules even though it has a plan."""

    def judge(self, schedule: Schedule) -> Candidate | None:
        schedule = replace(schedule, book=self.book)
        return schedule.candidate(self.names) if self.admits(schedule) else None

    def improve(self, step: Step) -> None:
        for start in self.starts:
            if found := self.judge(start):
                step.offer(found)
        book = without_idle_limits(self.book.within(step.aim), step.aim)
        if has_obstacle(book):
            step.prove_none(*obstacles(self.book))
            return
        task = Task(book, step, floors(book, step.aim.measures), self.judge, self.latest)
        step.prove_floors(task.floors)
        if not book.count:
            task.offer(self.latest)
            step.prove_none()
        elif not step.infeasible and not (step.over and step.best):
            if self.rules_are_due or not step.best:
                self._offer_by_rule(task)
            if not (step.over and step.best):
                self._solve(task)
        self.latest = task.best or self.latest

    def _offer_by_rule(self, task: Task) -> None:
        """Each rule loads the orders around each start, and then into the empty plant."""
        step, targets = task.step, task.limited_peaks()
        targets.pop("peak_inventory", None)
        end = time.monotonic() + RULES_SHARE * step.left
        self.rules_are_due = not step.aim.aimed_at
        for start, rule in product([*self.starts, Schedule.of_rows(self.book, [])], RULES):
            schedule = loaded(Packer(task.book, step.aim, targets, start, step.seed, 0), rule)
            if found := self.judge(schedule):
                # The tidied plan comes first and so wins a tie. The plain one may be better on a later objective.
                task.offer_if_better(schedule)
                step.offer(on_caps(step.aim, found))
            if time.monotonic() >= end or (step.best and not step.aim.aimed_at):
                break

    def _solve(self, task: Task) -> None:
        step, size = task.step, model_size(task.book)
        self.streams += step.threads
        searches = [Search(task, self.streams + thread) for thread in range(step.threads)]
        followers = [one.run for one in searches[1:]]
        if self.unfinished:
            searches[0].anneal(lambda: step.over, self.unfinished)
            self.unfinished = None
        if not step.best:
            searches[0].anneal(lambda: step.best is not None or step.run.budget.stop.is_set())
        if size <= SMALL_MODEL and self._prove(task, 0.3 * step.left):
            return
        step.lead(partial(self._relax, task), followers)
        if step.best and len(step.aim.rows) == 1 and [name[:4] for name in step.aim.aimed_at] == ["max_"]:
            self._bisect(step)
        seconds, grains = min(0.05 * step.left, 0.0005 * task.book.count), FIRST_GRAINS
        while not step.over:
            step.side_by_side(*(partial(one.run, step.until(seconds)) for one in searches))
            if size <= LARGEST_MODEL and grains < task.book.count / 2:
                step.lead(partial(self._sift, task, grains, 0.3 * step.left), followers)
                grains *= 2
            elif size <= LARGEST_MODEL:
                finished = step.lead(partial(self._prove, task, max(0.5 * step.left, min(step.left, 2))), followers)
                if finished:
                    return
            seconds = max(min(3 * seconds, 0.1 * step.left) if size <= LARGEST_MODEL else step.left, 0.01)

    def _relax(self, task: Task) -> bool:
        step = task.step
        if not step.over:
            windows = Windows(task.book, step, task.floors)
            for whole, share in ((False, 0.3), (True, 0.1)):
                if guide := windows.solve(share * step.left, whole=whole):
                    task.guides.append(guide)
        return step.over

    def _sift(self, task: Task, grains: int, seconds: float) -> bool:
        """The MIP in which only that many orders, the largest, stay whole. It proves bounds, and guides the search."""
        book, step = task.book, task.step
        size = (book.times / np.maximum(book.capacity.max(0), 1e-9)).max(1)[book.product] * book.quantity
        assignment = Assignment(book, Linear(), np.ones(book.count, bool), sand=size < np.sort(size)[-grains])
        goal = Goal(step, assignment.model, assignment.measures(step.aim.measures), book.units)
        goal.demand_better()

        def guide(solution: Floats) -> None:
            values = {name: measure.value(solution) for name, measure in goal.measures.items()}
            task.guides.append(Guide(np.stack([assignment.ends(solution)] * 2, axis=1), values))

        outcome = goal.solver().solve(step.until(seconds), seconds, on_solution=guide, on_bound=goal.prove)
        goal.prove(outcome.bound)
        return outcome.finished

    def _prove(self, task: Task, seconds: float) -> bool:
        """The MIP of the whole book. Returns whether it came to an end."""
        step, best = task.step, task.best
        if step.over:
            return False
        assignment = Assignment(task.book, Linear(), np.ones(task.book.count, bool))
        goal = Goal(step, assignment.model, assignment.measures(step.aim.measures), task.book.units)
        hint = assignment.hint(best) if best else None
        return goal.minimise(
            lambda found: task.tidied(assignment.read(found)), seconds, proves=True, hint=hint
        ).finished

    def _bisect(self, step: Step) -> None:
        """A cap on the largest earliness or lateness narrows every window, which is far easier than minimising it."""
        (row,), undecided = step.aim.rows, -1
        ((name, weight),) = row.weights.items()
        # Any plan within the caps ends a trial, but HiGHS needs an objective to branch well: the last capped tally.
        rows = tuple(cap for cap in step.aim.caps if cap.weights.keys() <= self.book.tallies.keys())[-1:] or ANY_PLAN
        while not step.over and step.value is not None and step.bound is not None:
            low, high = (math.ceil((end - row.constant) / weight) for end in (step.bound, step.value))
            low, undecided = (undecided + 1, undecided) if low <= undecided < high - 1 else (low, -1)
            most = low + (high - 1 - low) // 3
            caps = (*step.aim.caps, Row({name: Fraction(1)}).at_most(Fraction(most)))
            trial = step.aside(Aim(rows, caps), step.left if high - low == 1 and undecided < 0 else step.left / 3, True)
            trial.prove(Fraction(0))
            self.latest = step.best.state if step.best and step.best.state else self.latest
            self.improve(trial)
            if trial.infeasible:
                step.prove(row.value({name: Fraction(most + 1)}))
            elif not trial.best:
                undecided = most
