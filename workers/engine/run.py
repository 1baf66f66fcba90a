"""One solve: its clock, its objectives and its best plans."""

import time
from collections.abc import Iterable
from dataclasses import dataclass, field
from fractions import Fraction
from threading import Event, RLock
from typing import Protocol, runtime_checkable

from app.schema.request import Options
from app.schema.result import Kpis, Note, StoppedBy
from workers.engine.aim import Aim, Row
from workers.engine.candidate import Candidate
from workers.engine.clock import Clock
from workers.engine.step import Step

STEP_SECONDS = 0.002
"""What any step counts as under the option `effort`."""


@dataclass(frozen=True)
class Budget:
    began: float
    """On the monotonic clock; earlier attempts count."""
    threads: int
    stop: Event = field(default_factory=Event)
    clock: Clock = field(default_factory=Clock)


class Solver(Protocol):
    """Made from a problem, the options and the plans to start from, which may fit it only in part."""

    warnings: list[Note]
    """It may add to these as it goes."""

    def resolution(self, measure: str) -> Fraction | None:
        """The least difference between two plans that are best for something; None if there is no least."""

    def improve(self, step: Step) -> None:
        """Offers plans and proves bounds until the step is over or the method has run out."""


@runtime_checkable
class Explaining(Protocol):
    def explain(self, kpis: Kpis) -> Iterable[Note]:
        """What only the search can say of the final plan, such as how it compares with another."""


@dataclass
class Level:
    """One objective. A maximised one has its rows negated, and `sign` turns it back."""

    name: str
    rows: tuple[Row, ...]
    sign: int = 1
    bound: Fraction | None = None
    shown: bool = True

    def value(self, candidate: Candidate) -> Fraction:
        return Aim(self.rows).value(candidate.values)


class Run:
    def __init__(
        self, options: Options, budget: Budget, levels: list[Level], limits: tuple[Row, ...], front: bool
    ) -> None:
        self.options, self.budget, self.levels, self.limits, self.keeps_front = options, budget, levels, limits, front
        self.threads = min(options.threads or budget.threads, budget.threads)
        self.lock = RLock()
        self.plans: list[Candidate] = []
        """The best plan, or all non-dominated ones, best on the first objective first."""
        self.overriding: Level | None = None
        """It comes before all levels and their trade-off."""
        self.leading: list[Level] = []
        """They come before all else, and the limits hold only among the plans that are best on them."""
        self.best_lead: tuple[Fraction, ...] | None = None
        """The best values of the leading levels in any plan so far, whether or not it keeps the limits."""
        self.settled: tuple[Row, ...] = ()
        """The caps on the leading levels, which are also among the limits."""
        self.current = levels[0]
        self.reserve = 0.02
        """Seconds kept back for the last check."""
        self.closed = False
        """Set before the last report, since a solver that is late may still be running."""
        self.infeasible = False
        self.front_proven = False
        self.certain: tuple[Level, set[Fraction]] | None = None
        """The capped objective of a front, and its values at the points that steps ended with."""
        self.reasons: set[StoppedBy] = set()
        self.causes: list[Note] = []
        self.changed = Event()
        self.first_check: Event | None = None
        """Where checking a plan takes long, the search leaves the cores to the first check until this is set."""

    @property
    def seconds(self) -> float:
        return time.monotonic() - self.budget.began

    @property
    def wall_left(self) -> float:
        return 0 if self.budget.stop.is_set() else self.options.time_limit - self.reserve - self.seconds

    @property
    def left(self) -> float:
        """Seconds by the budget's clock."""
        if self.options.effort is None or self.wall_left <= 0:
            return self.wall_left
        return self.options.effort - self.budget.clock.now()

    def options_ending_in(self, seconds: float) -> Options:
        """Those of a run on the same budget that ends sooner."""
        if self.options.effort is None:
            return self.options.model_copy(update={"time_limit": self.seconds + seconds})
        return self.options.model_copy(update={"effort": self.budget.clock.now() + seconds})

    @property
    def all_levels(self) -> list[Level]:
        return [*self.leading, *([self.overriding] if self.overriding else []), *self.levels]

    def key(self, candidate: Candidate) -> tuple[Fraction, ...]:
        return tuple(level.value(candidate) for level in self.all_levels)

    def _leads(self, candidate: Candidate) -> bool:
        """Whether no plan so far is better on the leading levels. If it beats them all, they are dropped."""
        lead = tuple(level.value(candidate) for level in self.leading)
        if self.best_lead is None or lead < self.best_lead:
            self.best_lead = lead
            self.plans = []
        return lead == self.best_lead

    def withdraw(self, candidate: Candidate) -> None:
        """Drops a plan, for which the solver is about to offer its own equal."""
        with self.lock:
            self.plans = [plan for plan in self.plans if plan is not candidate]
            self.best_lead = self.best_lead if self.plans else None

    def offer(self, candidate: Candidate) -> None:
        with self.lock:
            if self.closed or not self._leads(candidate) or not Aim((), self.limits).allows(candidate.values):
                return
            kept: list[Candidate] = []
            for plan in sorted([*self.plans, candidate], key=self.key):
                if kept and self.overriding and self.overriding.value(plan) > self.overriding.value(kept[0]):
                    break
                if not kept or (self.keeps_front and self.levels[1].value(plan) < self.levels[1].value(kept[-1])):
                    kept.append(plan)
            if kept != self.plans:
                self.plans = kept
                self.changed.set()

    def step(self, solver: Solver, level: Level, caps: tuple[Row, ...], share: float, shown: bool = True) -> Step:
        """Gives the solver a share of the time that is left. Only a `shown` step's bound is the objective's."""
        self.current = level if level.shown and shown else self.current
        limits = () if any(level is leading for leading in self.leading) else self.limits
        step = Step(self, Aim(level.rows, limits + caps), self.left * share, level if shown else None)
        for plan in self.plans:
            step.consider(plan)
        if shown and not self.keeps_front and level.bound is not None:
            step.prove(level.bound)
        solver.improve(step)
        self.budget.clock.spend(STEP_SECONDS)
        step.was_cut_short = step.reason == "time_limit" and not step.proven
        self.causes += step.causes
        self.reasons.add("proof" if step.proven else step.reason or "method")
        return step
