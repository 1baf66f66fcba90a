"""A step, in which a solver is asked for one aim: it takes the plans and proofs, and says when to stop."""

import math
from collections.abc import Callable, Sequence
from concurrent.futures import ThreadPoolExecutor
from fractions import Fraction
from functools import partial
from threading import Event
from typing import TYPE_CHECKING, TypeVar

from app.schema.result import Note, StoppedBy, gap_between
from workers.engine.aim import Aim, Row, Values
from workers.engine.candidate import Candidate, on_caps

if TYPE_CHECKING:
    from workers.engine.run import Level, Run

T = TypeVar("T")
OPTIMAL_GAP = 1e-6


class Step:
    def __init__(self, run: "Run", aim: Aim, seconds: float, level: "Level | None") -> None:
        self.run, self.aim, self._level = run, aim, level
        self.threads, self.seed = run.threads, run.options.seed
        self.clock = run.budget.clock
        self.best: Candidate | None = None
        self.value: Fraction | None = None
        self.bound: Fraction | None = None
        self.infeasible = False
        self.causes: list[Note] = []
        """Why there is no plan, where the solver can say."""
        self.was_cut_short = False
        """Once it has ended: whether its share of the time ended it."""
        self._improved_at = self.clock.now()
        self._deadline = self.clock.now() + seconds
        self._failed = self._stalled = False

    @property
    def left(self) -> float:
        """Until there is a plan at all, a step may use the whole run's time."""
        has_a_plan = self.run.plans or self.best
        return min(self.run.left, self._deadline - self.clock.now()) if has_a_plan else self.run.left

    def claim(self, share: float) -> None:
        """Lengthens the step to this share of the run's time, where later objectives can wait. Not within a front."""
        if self._level and not self.run.keeps_front:
            self._deadline = max(self._deadline, self.clock.now() + share * self.run.left)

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
        if self.infeasible or self._within(0):
            return "proof"
        if self.run.budget.stop.is_set():
            return "user"
        if self._within(self.run.options.gap):
            return "gap"
        if self.left <= 0:
            return "time_limit"
        if self._has_stalled():
            return "stalled"
        return "error" if self._failed else None

    def _has_stalled(self) -> bool:
        """A plan that a search hands in as it winds up does not take this back."""
        if patience := self.run.options.unimproved_time:
            with self.run.lock:
                self._stalled |= bool(self.run.plans) and self.clock.now() - self._improved_at > patience
        return self._stalled

    @property
    def over(self) -> bool:
        return self.reason is not None

    def until(self, seconds: float) -> Callable[[], bool]:
        """A test for the end of the step, or of a part of it that lasts these seconds."""
        end = self.clock.now() + seconds
        return lambda: self.over or self.clock.now() >= end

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
                self.best, self.value, self._improved_at = candidate, value, self.clock.now()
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

    def wait_for_first_check(self) -> None:
        """Leaves the interpreter to the check of the first plan, where that takes long."""
        while self.run.first_check and self.run.plans and not (self.over or self.run.first_check.wait(0.02)):
            pass

    def side_by_side(self, *works: Callable[[], None]) -> None:
        """Runs each work on a thread of its own. If one fails, the step ends and its error is raised."""

        def guarded(work: Callable[[], None]) -> None:
            try:
                work()
            except BaseException:
                self._failed = True
                raise

        self.wait_for_first_check()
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
        return 0 if self._whole.over else min(self._whole.left, self._deadline - self.clock.now())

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
