"""Drives the tabu search: a population of good schedules, which all threads share, breeds its starting points.

A child starts each visit between the moments at which its two parents do, which keeps every order that they agree on.
Members must stay apart by a distance that shrinks as the time runs out.
"""

from collections.abc import Callable
from dataclasses import dataclass
from threading import Lock
from typing import Any

import numpy as np
from numpy.typing import NDArray

from workers.engine.slices import Slices, Sparing
from workers.engine.step import Step
from workers.kernels import Ints, generator
from workers.solvers.shop.assembly_loading.kernels import board as b
from workers.solvers.shop.assembly_loading.kernels import tabu
from workers.solvers.shop.assembly_loading.kernels.board import NEVER, NONE
from workers.solvers.shop.assembly_loading.schedule import from_plan
from workers.solvers.shop.assembly_loading.work import Work

MOST_MEMBERS, FOUNDING_SHARE = 24, 0.15
APART = 0.3
"""At first, as a share of the founders' mean distance."""


def can_breed(work: Work, step: Step) -> bool:
    board = work.board
    on_path = board.fills_gaps and not board.batch and board.option[:, b.TIME].all()
    return bool(on_path and step.aim.measures - {"max_workload"} == {"makespan"})


@dataclass(frozen=True, eq=False)
class Member:
    makespan: int
    options: Ints
    starts: Ints

    def distance(self, other: "Member") -> float:
        return float(np.abs(self.starts - other.starts).mean())


class Population:
    def __init__(self, work: Work, step: Step) -> None:
        self.work, self.step, self._seconds, self._lock = work, step, max(step.left, 1e-3), Lock()
        self.patience = int(np.clip(2000 * self._seconds**0.5, 2000, 50_000))
        """The rounds without a better plan after which a search ends."""
        self.members: list[Member] = []
        self.least, self._spread, self._adopted = NEVER, 0.0, object()

    @property
    def progress(self) -> float:
        return 1 - self.step.left / self._seconds

    @property
    def is_founded(self) -> bool:
        return len(self.members) >= MOST_MEMBERS or (len(self.members) > 1 and self.progress > FOUNDING_SHARE)

    def admit(self, child: Member) -> None:
        with self._lock:
            members, distances = self.members, [child.distance(one) for one in self.members]
            if not self.is_founded:
                self._spread += (sum(distances) / max(1, len(members)) - self._spread) / max(1, len(members))
                self.members = [*members, child]
                return
            apart = self._spread * APART * max(0, 1 - self.progress / 0.9)
            rivals = [one for one, distance in zip(members, distances, strict=True) if distance <= apart]
            if child.makespan <= min((one.makespan for one in rivals), default=NEVER):
                loser = max(rivals or [child, *members], key=lambda one: one.makespan)
                self.members = [one for one in (*members, child) if one is not loser]

    def offer(self, member: Member) -> None:
        if member.makespan < self.least:
            self.least, board = member.makespan, self.work.board
            timing = np.full((len(board.visit), 7), NONE, np.int64)
            timing[:, b.OPTION], timing[:, b.ARRIVE], timing[:, b.START] = member.options, member.starts, member.starts
            timing[:, b.LEAVE] = timing[:, b.DEPART] = member.starts + board.option[member.options, b.TIME]
            self.step.offer(self.work.schedule(timing).candidate())

    def newcomer(self) -> Ints | None:
        """The timing of the step's best plan, once, if something else has found it."""
        with self._lock:
            best, system = self.step.best, self.work.system
            if not best or best is self._adopted or best.values["makespan"] >= self.least * system.grid.step:
                return None
            self._adopted = best
        return self.work.timing_of(best.state or from_plan(system, best.plan()))


class Breeder:
    """One thread's part."""

    def __init__(self, population: Population, stream: int, first: Ints) -> None:
        """`first` is the timing of any schedule."""
        self.population, self.board, seed = population, population.work.board, population.step.seed
        self.random, self.slices, self.first = np.random.default_rng([seed, stream]), Slices(), first
        self.offer_soon = Sparing(lambda: population.offer(self._best()))
        visits = len(self.board.visit)
        self.graph = tabu.Graph(
            np.zeros(visits + 1, tabu.NODE),
            np.zeros(visits, np.uint32),
            np.zeros(visits, np.uint32),
            np.zeros(len(self.board.machine), np.uint32),
            np.zeros((2, visits), np.int64),
            np.zeros(tabu.SLOTS, np.int64),
            np.zeros(5, np.int64),
            np.zeros(9, np.int64),
            generator(seed, stream),
        )
        self.is_busy, self.tenure = False, 0

    def _best(self) -> Member:
        return Member(int(self.graph.counts[tabu.BEST]), *self.graph.best.copy())

    def _begin(self) -> None:
        population, random, unit = self.population, self.random, self.board.visit[:, b.UNIT]
        members, timing = population.members, population.newcomer()
        starts: NDArray[Any]
        if timing is not None:
            options, starts = timing[:, b.OPTION].copy(), timing[:, b.START]
        elif population.is_founded:
            one, other = (members[at] for at in random.choice(len(members), 2, replace=False))
            share = random.uniform(0.3, 0.7)
            options = np.where(random.random(len(unit)) < share, one.options, other.options)
            starts = share * one.starts + (1 - share) * other.starts
            starts += random.normal(0, 0.01 * one.makespan, len(self.board.unit))[unit]
        else:
            options, starts = self.first[:, b.OPTION].copy(), self.first[:, b.START]
            starts = starts + random.normal(0, 0.2 * starts.max(), len(self.board.unit))[unit] * bool(members)
        tabu.begin(self.board, self.graph, options, np.argsort(starts, kind="stable"))
        self.tenure = int(random.integers(4, 8)) + min(len(self.board.unit) // len(self.board.machine), 10)

    def _search(self, rounds: int) -> None:
        counts, patience = self.graph.counts, self.population.patience
        tabu.search(self.board, self.graph, rounds, self.tenure, patience)
        self.is_busy = counts[tabu.IDLE_ROUNDS] <= patience
        self.offer_soon(counts[tabu.BEST] < self.population.least, now=not self.is_busy)

    def run(self, over: Callable[[], bool], _seconds: float) -> None:
        while not over():
            if not self.is_busy:
                self._begin()
            self.slices.run(self._search, at_most=self.population.patience)
            if not self.is_busy:
                self.population.admit(self._best())
        self.offer_soon(now=True)
