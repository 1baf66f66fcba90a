"""Loads the chain again and again, with habits that vary around those of the best loading so far."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from fractions import Fraction

import numpy as np

from workers.engine.candidate import on_caps
from workers.engine.step import Step
from workers.solvers.orders.order_book.book import Book
from workers.solvers.orders.order_book.schedule import Schedule
from workers.solvers.supply.supply_chain_schedule.chain import Chain
from workers.solvers.supply.supply_chain_schedule.levels import assembly_aim
from workers.solvers.supply.supply_chain_schedule.sourcing import USUAL_HABITS, Habits, Sourcing
from workers.solvers.supply.supply_chain_schedule.supply import Supply


@dataclass(frozen=True)
class Parameters:
    patience: int = 40
    """A round ends after so many loadings in a row that are no better."""
    feedback_chance: float = 0.3
    """That a loading follows the schedule which the best one ended with, and not the one that it set out from."""
    expediting_chance: float = 0.4
    """That a loading keeps the best one's habits, but takes an order which had to wait for its parts earlier."""
    most_expediting: int = 8
    """Periods."""


PARAMETERS = Parameters()


@dataclass(frozen=True)
class Loading:
    rank: tuple[Fraction, ...]
    """How far it passes the caps, and then its value on the aim and on all the request's objectives."""
    followed: Schedule
    habits: Habits
    plan: Supply


class Reloading:
    """A step's threads share it."""

    def __init__(self, chain: Chain, book: Book, step: Step, habits: Habits) -> None:
        """`habits` are those that served an earlier step best."""
        self.step = step
        self.sourcing = Sourcing(chain, book, step.aim, assembly_aim(step.aim))
        self.habits = habits
        self.best: Loading | None = None

    def _try(self, schedule: Schedule, habits: Habits) -> bool:
        """Offers the plan, and returns whether this is the best loading so far."""
        step, plan = self.step, self.sourcing.plan(schedule, habits)
        found = plan.candidate() if plan else None
        if found is None:
            return False
        step.offer(found := on_caps(step.aim, found))
        shares = (cap.value(found.values) / (1 + abs(cap.constant)) for cap in step.aim.caps)
        excess = sum((share for share in shares if share > 0), Fraction(0))
        rank = (excess, step.aim.value(found.values), *step.run.key(found))
        if self.best and self.best.rank <= rank:
            return False
        self.best = Loading(rank, schedule, habits, found.state)
        self.habits = habits
        return True

    def follow(self, schedule: Schedule) -> None:
        """Loads the chain for a schedule with each of the usual habits."""
        for habits in dict.fromkeys([self.habits, *USUAL_HABITS]):
            self._try(schedule, habits)
            if self.step.best and self.step.left <= 0:
                return

    def vary(self, schedule: Schedule, random: np.random.Generator, over: Callable[[], bool]) -> None:
        """One round. It follows the given schedule only while no loading has given a plan."""
        failures = 0
        while failures < PARAMETERS.patience and not over():
            failures = 0 if self._try(*self._variation(schedule, random)) else failures + 1

    def _variation(self, schedule: Schedule, random: np.random.Generator) -> tuple[Schedule, Habits]:
        best = self.best
        if best is None:
            return schedule, self.habits.varied(random)
        ends = best.plan.schedule.last
        held_up = np.flatnonzero((ends > best.followed.last) & (ends > best.followed.book.due))
        if len(held_up) and random.random() < PARAMETERS.expediting_chance:
            more = [int(random.choice(held_up))] * int(random.integers(1, PARAMETERS.most_expediting + 1))
            return best.followed, replace(best.habits, expedited=(*best.habits.expedited, *more))
        follows_result = random.random() < PARAMETERS.feedback_chance
        return best.plan.schedule if follows_result else best.followed, best.habits.varied(random)
