"""Drives the tabu search: a population of good schedules, which all threads share, breeds its starting points.

A child starts each visit between the moments at which its two parents do, which keeps every order that they agree on.
Members must stay apart by a distance that shrinks as the time runs out.
"""

from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from threading import Lock

import numpy as np

from workers.engine.slices import Slices, Sparing
from workers.engine.step import Step
from workers.kernels import Floats, Ints, generator
from workers.solvers.shop.instance import Feature
from workers.solvers.shop.kernels import energy
from workers.solvers.shop.kernels.records import NEVER, Flags, blank
from workers.solvers.shop.plans import Plans
from workers.solvers.shop.schedule import Schedule
from workers.solvers.shop.special.job_shop import tabu
from workers.solvers.shop.special.job_shop.jobs import Jobs, Member

SUPPORTED = frozenset({Feature.ALTERNATIVES, Feature.RELEASES, Feature.TRAVEL})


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
    least_tenures: tuple[int, int] = (4, 8)
    most_added_tenure: int = 10
    """A move stays tabu for one more round for each job per machine, up to this."""
    many_visits: int = 400
    """With more visits and a choice of machines, moves of single visits are too slow to put the jobs in order."""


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
        self, jobs: Jobs, population: Population, offer: Callable[[Member], None], seed: int, stream: int
    ) -> None:
        self.jobs, self.population, self.parameters = jobs, population, population.parameters
        self.random, self.slices = np.random.default_rng([seed, stream]), Slices()
        self.offer_soon = Sparing(lambda: offer(self.best()))
        visits = len(jobs.board.visit)
        self.graph = tabu.Graph(
            node=np.zeros(visits + 1, tabu.NODE),
            order=np.zeros(visits, np.uint32),
            path=np.zeros(visits, np.uint32),
            first=np.zeros(jobs.machine_count, np.uint32),
            best_options=np.zeros(visits, np.int64),
            best_starts=np.zeros(visits, np.int64),
            tabu=np.zeros(tabu.SLOTS, np.int64),
            counts=blank(tabu.Counts, 1),
            move=blank(tabu.Move, 2),
            seed=generator(seed, stream),
        )
        self.is_busy, self.tenure = False, 0

    def best(self) -> Member:
        graph = self.graph
        return Member(int(graph.counts[0]["best_makespan"]), graph.best_options.copy(), graph.best_starts.copy())

    def _shifts(self, spread: float) -> Floats:
        """By visit, a random shift that is the same within a job."""
        shifts: Floats = self.random.normal(0, spread, len(self.jobs.board.job))[self.jobs.job_of]
        return shifts

    def _next_start(self, first: Member) -> tuple[Ints, Floats]:
        """The options and the starts, by visit."""
        population, parameters = self.population, self.parameters
        if newcomer := population.newcomer():
            return newcomer.options, newcomer.starts.astype(np.float64)
        if not population.is_founded:
            return first.options, first.starts + self._shifts(parameters.founder_noise * first.makespan)
        members = population.members
        one, other = (members[at] for at in self.random.choice(len(members), 2, replace=False))
        share = self.random.uniform(*parameters.parent_shares)
        options = np.where(self.random.random(len(one.options)) < share, one.options, other.options)
        starts = share * one.starts + (1 - share) * other.starts
        return options, starts + self._shifts(parameters.child_noise * one.makespan)

    def _begin(self, first: Member) -> None:
        options, starts = self._next_start(first)
        tabu.begin(self.jobs.board, self.graph, options, np.argsort(starts, kind="stable"))
        jobs_per_machine = len(self.jobs.board.job) // self.jobs.machine_count
        self.tenure = int(self.random.integers(*self.parameters.least_tenures))
        self.tenure += min(jobs_per_machine, self.parameters.most_added_tenure)

    def _search(self, rounds: int) -> None:
        counts, patience = self.graph.counts[0], self.population.patience
        tabu.search(self.jobs.board, self.graph, rounds, self.tenure, patience)
        self.is_busy = counts["idle_rounds"] <= patience
        self.offer_soon(counts["best_makespan"] < self.population.least_makespan, now=not self.is_busy)

    def run(self, first: Member, over: Callable[[], bool]) -> None:
        while not over():
            if not self.is_busy:
                self._begin(first)
            self.slices.run(self._search, at_most=self.population.patience)
            if not self.is_busy:
                self.population.admit(self.best())
        self.offer_soon(now=True)


class JobShopSearch:
    def __init__(self, plans: Plans, step: Step, is_usable: Flags) -> None:
        self.plans, self.step, self.jobs = plans, step, Jobs(plans.instance, is_usable)
        self.population = Population(BreedingParameters(), lambda: step.left)
        self.breeders = [
            Breeder(self.jobs, self.population, self._offer, step.seed, one) for one in range(step.threads)
        ]
        board = self.jobs.board
        has_choices = len(board.option) > 2 * len(board.visit)
        self.needs_a_good_start = has_choices and len(board.visit) > self.population.parameters.many_visits

    @classmethod
    def for_step(cls, plans: Plans, step: Step) -> "JobShopSearch | None":
        """None unless the instance uses only what this search supports, and nothing but the makespan can change."""
        instance = plans.instance
        if not instance.features <= SUPPORTED or not plans.alone.is_possible.all():
            return None
        is_usable = plans.ways_to_search(step)
        varying = plans.varying_cells(is_usable)
        aimed_at, capped = (
            {instance.cells[name] for name in names} for names in (step.aim.aimed_at, step.aim.measures)
        )
        return cls(plans, step, is_usable) if aimed_at & varying == capped & varying == {energy.MAKESPAN} else None

    def _offer(self, member: Member) -> None:
        if member.makespan < self.population.least_makespan:
            self.population.least_makespan = member.makespan
            self.plans.offer(self.step, self.jobs.schedule(member))

    def run(self, start: Schedule, over: Callable[[], bool]) -> None:
        first = self.jobs.member(start)
        if first.makespan < self.population.least_makespan:
            self.population.newcomers = [first]
        self.step.side_by_side(*(partial(breeder.run, first, over) for breeder in self.breeders))


def warm_tabu_search(schedule: Schedule) -> None:
    jobs = Jobs(schedule.instance, np.ones(len(schedule.instance.shop.way), np.bool_))
    breeder = Breeder(jobs, Population(BreedingParameters(), lambda: 1), lambda _: None, seed=0, stream=0)
    answers = iter([False, True])
    breeder.run(jobs.member(schedule), lambda: next(answers))
