"""One solve: its clock, its best plans, and the steps in which a solver is asked for one aim at a time."""

import math
import time
from collections.abc import Callable, Iterable, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field, replace
from fractions import Fraction
from functools import partial
from threading import Event, RLock
from typing import Any, Protocol, TypeVar, runtime_checkable

from app.kinds.request import Options
from app.kinds.result import Kpis, Note, StoppedBy, gap_between
from app.kinds.values import TOLERANCE
from workers.engine.aim import Aim, Row, Values

T = TypeVar("T")
OPTIMAL_GAP = 1e-6


@dataclass(frozen=True)
class Budget:
    began: float
    """On the monotonic clock; earlier attempts count."""
    threads: int
    stop: Event = field(default_factory=Event)


@dataclass(frozen=True, eq=False)
class Candidate:
    """A plan that keeps every rule, though perhaps not the limits. It is only written out if it is reported."""

    values: Values
    plan: Callable[[], Any]
    state: Any = None
    """The solver's own form of it; None for a plan from `start_from` or an earlier attempt."""


def _noise(value: float) -> float:
    return 0.9 * TOLERANCE + (9e-10 * abs(value) if value % 1 else 0)


def on_caps(aim: Aim, candidate: Candidate) -> Candidate:
    """A value that differs from its cap by rounding noise alone counts as lying on it."""
    values = dict(candidate.values)
    for cap in aim.caps:
        for name, weight in cap.weights.items():
            edge = -cap.constant / weight
            if abs(values[name] - edge) <= _noise(max(float(values[name]), float(edge), key=lambda one: one % 1)):
                values[name] = edge
    return candidate if values == candidate.values else replace(candidate, values=values)


class Solver(Protocol):
    """Made from a problem, the options and the plans to start from, which may fit it only in part."""

    warnings: list[Note]
    """It may add to these as it goes."""

    def resolution(self, measure: str) -> Fraction | None:
        """The least difference between two plans that are best for something; None if there is no least."""

    def improve(self, step: "Step") -> None:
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
    def left(self) -> float:
        return 0 if self.budget.stop.is_set() else self.options.time_limit - self.reserve - self.seconds

    def key(self, candidate: Candidate) -> tuple[Fraction, ...]:
        return tuple(level.value(candidate) for level in self.levels)

    def offer(self, candidate: Candidate) -> None:
        with self.lock:
            if self.closed or not Aim((), self.limits).allows(candidate.values):
                return
            kept: list[Candidate] = []
            for plan in sorted([*self.plans, candidate], key=self.key):
                if not kept or (self.keeps_front and self.levels[1].value(plan) < self.levels[1].value(kept[-1])):
                    kept.append(plan)
            if kept != self.plans:
                self.plans = kept
                self.changed.set()

    def step(self, solver: Solver, level: Level, caps: tuple[Row, ...], share: float, shown: bool = True) -> "Step":
        """Gives the solver a share of the time that is left. Only a `shown` step's bound is the objective's."""
        self.current = level if level.shown and shown else self.current
        step = Step(self, Aim(level.rows, self.limits + caps), self.left * share, level if shown else None)
        for plan in self.plans:
            step.consider(plan)
        solver.improve(step)
        self.causes += step.causes
        self.reasons.add("proof" if step.proven else step.reason or "method")
        return step


class Step:
    def __init__(self, run: Run, aim: Aim, seconds: float, level: Level | None) -> None:
        self.run, self.aim, self._level = run, aim, level
        self.threads, self.seed = run.threads, run.options.seed
        self.best: Candidate | None = None
        self.value: Fraction | None = None
        self.bound: Fraction | None = None
        self.infeasible = False
        self.causes: list[Note] = []
        """Why there is no plan, where the solver can say."""
        self._improved_at = time.monotonic()
        self._deadline = time.monotonic() + seconds
        self._failed = False

    @property
    def left(self) -> float:
        """Until there is a plan at all, a step may use the whole run's time."""
        return min(self.run.left, self._deadline - time.monotonic()) if self.run.plans else self.run.left

    def _within(self, gap: float) -> bool:
        if self.value is None or self.bound is None:
            return False
        return self.value <= self.bound or (gap > 0 and gap_between(float(self.value), float(self.bound)) <= gap)

    @property
    def proven(self) -> bool:
        return self.infeasible or self._within(OPTIMAL_GAP)

    @property
    def reason(self) -> StoppedBy | None:
        """Why the step is over, if it is."""
        patience = self.run.options.unimproved_time
        if self.infeasible or self._within(0):
            return "proof"
        if self.run.budget.stop.is_set():
            return "user"
        if self._within(self.run.options.gap):
            return "gap"
        if self.left <= 0:
            return "time_limit"
        if patience and self.run.plans and time.monotonic() - self._improved_at > patience:
            return "stalled"
        return "error" if self._failed else None

    @property
    def over(self) -> bool:
        return self.reason is not None

    def until(self, seconds: float) -> Callable[[], bool]:
        """A test for the end of the step, or of a part of it that lasts these seconds."""
        end = time.monotonic() + seconds
        return lambda: self.over or time.monotonic() >= end

    def part(self, seconds: float, fixed: Values, lift: Callable[[Candidate], Candidate]) -> "Step":
        """A step for a restriction of the problem. Its plans come up through `lift`; its proofs stay its own."""
        return _Part(self, self.aim.given(fixed), seconds, lift)

    def aside(self, aim: Aim, seconds: float, passes_on: bool = False) -> "Step":
        """A step with an aim of its own. Its proofs stay its own, and so do its plans unless it `passes_on`."""
        return _Part(self, aim, seconds, (lambda found: found) if passes_on else None)

    def unproving(self) -> "Step":
        """This step, for a model that may differ from the problem: only its plans come up."""
        part = self.part(math.inf, {}, lambda found: found)
        for known in [self.best] if self.best else []:
            part.offer(known)
        return part

    def only(self, name: str, maximised: bool = False) -> "Step":
        """This step as a search for the best of one measure, where the aim and its caps know no other."""
        return _Only(self, name, -1 if maximised else 1)

    def afterwards(self, aim: Aim, seconds: float) -> "Step":
        """An aside that may run though this step is over, to find out why."""
        return _Part(Step(self.run, aim, math.inf, None), aim, seconds, None)

    def _pass_on(self, candidate: Candidate) -> None:
        self.run.offer(candidate)

    def offer(self, candidate: Candidate) -> None:
        with self.run.lock:
            self._pass_on(candidate)
            self.consider(candidate)

    def consider(self, candidate: Candidate) -> None:
        """For a plan that the run already has."""
        if self.aim.allows(candidate.values):
            value = self.aim.value(candidate.values)
            if self.value is None or value < self.value:
                self.best, self.value, self._improved_at = candidate, value, time.monotonic()
            elif value == self.value and self.best and self.best.state is None:
                self.best = candidate

    def prove(self, bound: Fraction) -> None:
        """No plan within the caps has a lower value, for the problem as asked."""
        with self.run.lock:
            if self.bound is None or bound > self.bound:
                self.bound = bound
                if self._level:
                    self._level.bound = bound
                    self.run.changed.set()

    def prove_none(self, *causes: Note) -> None:
        """No plan is within the caps; or, if one is known, none is better."""
        if self.value is not None:
            self.prove(self.value)
        else:
            self.infeasible = True
            self.causes += causes

    def prove_floors(self, floors: Values) -> None:
        """No plan is better on any measure than this."""
        if self.aim.allows(floors):
            self.prove(self.aim.value(floors))
        else:
            self.prove_none()

    def side_by_side(self, *works: Callable[[], None]) -> None:
        """Runs each work on a thread of its own. If one fails, the step ends and its error is raised."""

        def guarded(work: Callable[[], None]) -> None:
            try:
                work()
            except BaseException:
                self._failed = True
                raise

        while self.run.first_check and self.run.plans and not (self.over or self.run.first_check.wait(0.02)):
            pass
        with ThreadPoolExecutor(len(works)) as pool:
            list(pool.map(guarded, works))

    def lead(self, work: Callable[[], T], followers: Sequence[Callable[[Callable[[], bool]], None]]) -> T:
        """Each follower is run, again and again, for as long as the work lasts; it is passed a test for that end."""
        ended, answer = Event(), []

        def leader() -> None:
            try:
                answer.append(work())
            finally:
                ended.set()

        def follow(follower: Callable[[Callable[[], bool]], None]) -> None:
            while True:
                follower(lambda: ended.is_set() or self.over)
                if ended.wait(0.01):
                    return

        self.side_by_side(leader, *(partial(follow, follower) for follower in followers))
        return answer[0]


class _Part(Step):
    def __init__(self, whole: Step, aim: Aim, seconds: float, lift: Callable[[Candidate], Candidate] | None) -> None:
        super().__init__(whole.run, aim, seconds, None)
        self._whole, self._lift = whole, lift

    @property
    def left(self) -> float:
        return 0 if self._whole.over else min(self._whole.left, self._deadline - time.monotonic())

    def _pass_on(self, candidate: Candidate) -> None:
        if self._lift:
            self._whole.offer(self._lift(candidate))


class _Only(_Part):
    def __init__(self, whole: Step, name: str, sign: int) -> None:
        super().__init__(whole, Aim((Row({name: Fraction(sign)}),)), math.inf, partial(on_caps, whole.aim))
        self._name, self._sign = name, sign
        if whole.best:
            self.consider(whole.best)

    def prove(self, bound: Fraction) -> None:
        super().prove(bound)
        # A limit that the bound passes by no more than its own noise may still be met.
        nearly = {self._name: self._sign * (bound - Fraction(OPTIMAL_GAP) * max(Fraction(1), abs(bound)) / 2)}
        exactly = {self._name: self._sign * bound}
        self._whole.prove_floors(exactly if self._whole.aim.allows(exactly) else nearly)

    def prove_none(self, *causes: Note) -> None:
        super().prove_none(*causes)
        if self.infeasible:
            self._whole.prove_none(*causes)
