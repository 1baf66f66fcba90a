"""Chooses the tabu search that an instance and a step allow, and runs it on all threads."""

from collections.abc import Callable
from functools import partial

import numpy as np

from workers.engine.clock import Clock
from workers.engine.step import Step
from workers.solvers.shop.kernels import energy
from workers.solvers.shop.plans import Plans
from workers.solvers.shop.schedule import Schedule
from workers.solvers.shop.special.job_shop import jobs, networks
from workers.solvers.shop.special.job_shop.breeding import Breeder, BreedingParameters, Population
from workers.solvers.shop.special.job_shop.diving import dive
from workers.solvers.shop.special.job_shop.members import Member, Searchable

SUPPORTED = jobs.SUPPORTED | networks.SUPPORTED
"""Each search supports a part of these."""
MANY_VISITS = 400
"""With more visits and a choice of machines, moves of single visits are too slow to put the jobs in order."""
LARGE = 3000
"""From so many visits on, the search begins with a dive for the bound."""
DIVE_SHARE = 0.4
DIVE_PATIENCE = 0.08
"""Of the step's time: the most that the dive takes, and how long it goes on without getting farther."""
FOR_NETWORKS = BreedingParameters(least_patience=600, least_tenures=(20, 60))
"""That search bars only the arcs between neighbours, so it must bar them for longer."""


class JobShopSearch:
    def __init__(self, plans: Plans, step: Step, shop: Searchable, parameters: BreedingParameters) -> None:
        self.plans, self.step, self.shop = plans, step, shop
        self.population = Population(parameters, lambda: step.left)
        self.breeders = [
            Breeder(shop, self.population, self._offer, step.clock, step.seed, one) for one in range(step.threads)
        ]
        visits = len(shop.visits.operations)
        has_choices = len(shop.visits.ways) > 2 * visits
        self.needs_a_good_start = visits >= LARGE or (has_choices and visits > MANY_VISITS)

    @classmethod
    def for_step(cls, plans: Plans, step: Step) -> "JobShopSearch | None":
        """None unless the instance uses only what one search supports, and nothing but the makespan can change."""
        instance = plans.instance
        are_chains = instance.features <= jobs.SUPPORTED
        if not (are_chains or instance.features <= networks.SUPPORTED) or not plans.alone.is_possible.all():
            return None
        is_usable = plans.ways_to_search(step)
        varying = plans.varying_cells(is_usable)
        aimed_at, capped = (
            {instance.cells[name] for name in names} for names in (step.aim.aimed_at, step.aim.measures)
        )
        if not aimed_at & varying == capped & varying == {energy.MAKESPAN}:
            return None
        if are_chains:
            return cls(plans, step, jobs.Jobs(instance, is_usable), BreedingParameters())
        return cls(plans, step, networks.Network(instance, is_usable), FOR_NETWORKS)

    def _offer(self, member: Member) -> None:
        if member.makespan < self.population.least_makespan:
            self.population.least_makespan = member.makespan
            self.plans.offer(self.step, self.shop.visits.schedule(member))

    def dive_for_the_bound(self, start: Schedule) -> None:
        step = self.step
        if isinstance(self.shop, jobs.Jobs) and len(self.shop.job_of) >= LARGE:
            member, over = self.shop.visits.member(start), step.until(DIVE_SHARE * step.left)
            found = dive(self.shop, member, step.clock, DIVE_PATIENCE * step.left, over)
            if found:
                self._offer(found)

    def run(self, start: Schedule, over: Callable[[], bool]) -> None:
        first = self.shop.visits.member(start)
        if first.makespan < self.population.least_makespan:
            self.population.newcomers = [first]
        self.step.side_by_side(*(partial(breeder.run, first, over) for breeder in self.breeders))


def warm_tabu_searches(schedule: Schedule) -> None:
    all_ways = np.ones(len(schedule.instance.shop.way), np.bool_)
    chains = jobs.Jobs(schedule.instance, all_ways)
    dive(chains, chains.visits.member(schedule), Clock(), 0, lambda: True)
    for shop in (chains, networks.Network(schedule.instance, all_ways)):
        breeder = Breeder(shop, Population(BreedingParameters(), lambda: 1), lambda _: None, Clock(), seed=0, stream=0)
        breeder.run(shop.visits.member(schedule), iter([False, True]).__next__)
