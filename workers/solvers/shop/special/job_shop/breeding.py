"""Drives the tabu search: a population of good schedules, which all threads share, breeds its starting points.

A child starts each visit between the moments at which its two parents do, which keeps every order that they agree on.
Members must stay apart by a distance that shrinks as the time runs out.
"""

from collections.abc import Callable
from dataclasses import dataclass
from threading import Lock

import numpy as np

from workers.engine.clock import Clock
from workers.engine.slices import Sparing
from workers.kernels import Floats, Ints, generator
from workers.solvers.shop import work
from workers.solvers.shop.kernels.records import NEVER
from workers.solvers.shop.special.job_shop.members import Member, Searchable

SECONDS_PER_CALL = 0.02


@dataclass(frozen=True)
class BreedingParameters:
    most_members: int = 24
    founding_share: float = 0.15
    """Of the time, after which the population is complete with the members that it has."""
    apart: float = 0.3
    """The distance that members must keep at first, as a share of the founders' mean distance."""
    apart_until: float = 0.9
    """The share of the time at which that distance has shrunk to nothing."""
    least_patience: int = 2000
    most_patience: int = 50_000
    """The rounds without a better plan after which a search ends. It grows with the root of the seconds."""
    parent_shares: tuple[float, float] = (0.3, 0.7)
    child_noise: float = 0.01
    founder_noise: float = 0.2
    """By how much a job is shifted at random, as a share of the makespan."""
    noisy_visits: int = 2000
    """With more visits, a search has no time to mend so much, and founders are shifted less."""
    least_tenures: tuple[int, int] = (4, 8)
    most_added_tenure: int = 10
    """A move stays tabu for one more round for each job per machine, up to this."""


class Population:
    def __init__(self, parameters: BreedingParameters, seconds_left: Callable[[], float]) -> None:
        self.parameters, self._seconds_left, self._lock = parameters, seconds_left, Lock()
        self._seconds = max(seconds_left(), 1e-3)
        patience = parameters.least_patience * self._seconds**0.5
        self.patience = int(np.clip(patience, parameters.least_patience, parameters.most_patience))
        self.members: list[Member] = []
        self.newcomers: list[Member] = []
        """Schedules that something else has found. Each starts one search."""
        self.least_makespan = NEVER
        self._spread = 0.0

    @property
    def progress(self) -> float:
        return 1 - self._seconds_left() / self._seconds

    @property
    def is_founded(self) -> bool:
        is_full = len(self.members) >= self.parameters.most_members
        return is_full or (len(self.members) > 1 and self.progress > self.parameters.founding_share)

    def admit(self, child: Member) -> None:
        with self._lock:
            members, distances = self.members, [child.distance(one) for one in self.members]
            if not self.is_founded:
                self._spread += (sum(distances) / max(1, len(members)) - self._spread) / max(1, len(members))
                self.members = [*members, child]
                return
            apart = self._spread * self.parameters.apart * max(0, 1 - self.progress / self.parameters.apart_until)
            rivals = [one for one, distance in zip(members, distances, strict=True) if distance <= apart]
            if child.makespan <= min((one.makespan for one in rivals), default=NEVER):
                loser = max(rivals or [child, *members], key=lambda one: one.makespan)
                self.members = [one for one in (*members, child) if one is not loser]

    def newcomer(self) -> Member | None:
        with self._lock:
            return self.newcomers.pop() if self.newcomers else None


class Breeder:
    """One thread's part."""

    def __init__(
        self,
        jobs: Searchable,
        population: Population,
        offer: Callable[[Member], None],
        clock: Clock,
        seed: int,
        stream: int,
    ) -> None:
        self.jobs, self.population, self.parameters = jobs, population, population.parameters
        self.clock, self.random = clock, np.random.default_rng([seed, stream])
        self.offer_soon = Sparing(lambda: offer(self.best()), clock.now)
        self.graph = jobs.new_graph(generator(seed, stream))
        self._job_count = int(jobs.job_of.max()) + 1
        self.is_busy, self.tenure = False, 0

    def best(self) -> Member:
        graph = self.graph
        return Member(int(graph.counts[0]["best_makespan"]), graph.best_options.copy(), graph.best_starts.copy())

    def _shifts(self, spread: float) -> Floats:
        """By visit, a random shift that is the same within a job."""
        shifts: Floats = self.random.normal(0, spread, self._job_count)[self.jobs.job_of]
        return shifts

    def _next_start(self, first: Member) -> tuple[Ints, Floats]:
        """The options and the starts, by visit."""
        population, parameters = self.population, self.parameters
        if newcomer := population.newcomer():
            return newcomer.options, newcomer.starts.astype(np.float64)
        if not population.is_founded:
            noise = parameters.founder_noise * min(1.0, parameters.noisy_visits / len(first.starts)) ** 2
            return first.options, first.starts + self._shifts(noise * first.makespan)
        members = population.members
        one, other = (members[at] for at in self.random.choice(len(members), 2, replace=False))
        share = self.random.uniform(*parameters.parent_shares)
        options = np.where(self.random.random(len(one.options)) < share, one.options, other.options)
        starts = share * one.starts + (1 - share) * other.starts
        return options, starts + self._shifts(parameters.child_noise * one.makespan)

    def _begin(self, first: Member) -> None:
        options, starts = self._next_start(first)
        self.jobs.begin(self.graph, options, np.argsort(starts, kind="stable"))
        jobs_per_machine = self._job_count // self.jobs.machine_count
        self.tenure = int(self.random.integers(*self.parameters.least_tenures))
        self.tenure += min(jobs_per_machine, self.parameters.most_added_tenure)

    def _search(self) -> None:
        counts, patience = self.graph.counts[0], self.population.patience
        round_seconds = self.jobs.round_seconds
        first_round = int(counts["round"])
        self.jobs.search(self.graph, 1 + int(SECONDS_PER_CALL / round_seconds), self.tenure, patience)
        self.clock.spend(work.CALL + round_seconds * (int(counts["round"]) - first_round))
        self.is_busy = counts["idle_rounds"] <= patience
        self.offer_soon(counts["best_makespan"] < self.population.least_makespan, now=not self.is_busy)

    def run(self, first: Member, over: Callable[[], bool]) -> None:
        while not over():
            if not self.is_busy:
                self._begin(first)
            self._search()
            if not self.is_busy:
                self.population.admit(self.best())
        self.offer_soon(now=True)
