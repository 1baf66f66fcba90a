import random
from itertools import pairwise

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.fields.change import with_values
from tests.support.drawing import EXAMPLES
from tests.support.solving import accept, evaluate
from workers.engine.clock import Clock
from workers.engine.goals import trial_step
from workers.solvers.shop.assembly_loading.solver import Solver
from workers.solvers.shop.instance import Feature
from workers.solvers.shop.plans import Plans
from workers.solvers.shop.special.job_shop.diving import dive
from workers.solvers.shop.special.job_shop.networks import Network
from workers.solvers.shop.special.job_shop.search import SUPPORTED, JobShopSearch
from workers.solvers.shop.work_orders.translation import Translation


def flexible_shop(draw):
    stations = [{"id": f"S{at}", "machines": draw.randint(1, 2)} for at in range(draw.randint(1, 4))]
    names = [station["id"] for station in stations]

    def step(task):
        return {"task": task, "time": {draw.choice(names): draw.randint(1, 30) for _ in range(draw.randint(1, 3))}}

    return {
        "stations": stations,
        "products": [{"id": n, "steps": [step(f"{n}.{at}") for at in range(draw.randint(1, 6))]} for n in range(6)],
        "orders": [{"id": n, "product": n, "quantity": 1 + n % 2, "release": draw.choice([0, 40])} for n in range(6)],
        "transport_times": [
            {"origin": one, "destination": other, "time": draw.choice([0, 3, 50])}
            for one in names
            for other in names
            if one != other
        ],
    }


@settings(max_examples=EXAMPLES)
@given(st.integers(0, 10**6))
def test_every_member_is_a_valid_schedule_of_its_makespan(seed):
    problem = flexible_shop(random.Random(seed))
    request = accept(problem, "assembly-loading")
    solver = Solver(request.problem, request.options, [])
    search = solver._search(trial_step(request.problem), solver.loadings[0], reroutes=True)
    special = JobShopSearch.for_step(search.plans, search._part)
    population, (breeder,) = special.population, special.breeders
    population.patience, answers = 30, iter([False] * 90)
    breeder.run(special.shop.visits.member(search.plans.starts()[0]), lambda: next(answers, True))
    assert population.is_founded
    for member in population.members[-3:]:
        plan = search._lift(special.shop.visits.schedule(member).candidate()).plan()
        verdict = evaluate(problem, plan, "assembly-loading")
        assert (verdict["violations"], verdict["kpis"]["makespan"]) == ([], member.makespan)
        assert solver.floors["makespan"] <= member.makespan


def branching_shop_with_workers(draw):
    def way():
        needs = draw.choice([{}, {"crews": {draw.choice("ab"): 1}}, {"tools": {"jig": 1}}])
        return {"work_center": draw.choice("XYZ"), "fixed_time": draw.randint(1, 20), "crews": {}, "tools": {}, **needs}

    def operation(number):
        after = draw.sample(range(number), min(number, draw.randint(0, 2)))
        alternatives = [way() for _ in range(draw.randint(0, 3))]
        return {
            "id": number,
            "after": after,
            "wait_time": draw.choice([0, 0, 9]),
            "alternatives": alternatives,
            **way(),
        }

    return {
        "work_centers": [{"id": "X", "machines": 2}, {"id": "Y"}, {"id": "Z"}],
        "crews": [{"id": "a", "size": 1}, {"id": "b", "size": 1.5}],
        "tools": [{"id": "jig"}],
        "orders": [
            {"id": n, "product": n, "release": draw.choice([0, 25]), "operations": list(map(operation, range(n + 2)))}
            for n in range(5)
        ],
    }


def first_search(problem):
    accepted = accept(problem, "work-orders").problem
    plans, step = Plans(Translation(accepted).instance), trial_step(accepted)
    plans.dispatch_by_all_rules(step)
    return JobShopSearch.for_step(plans, step)


def checked_makespan(problem, search, member):
    verdict = evaluate(problem, search.plans.instance.write(search.shop.visits.schedule(member)), "work-orders")
    assert verdict["violations"] == []
    return 1000 * verdict["kpis"]["makespan"]


@settings(max_examples=EXAMPLES)
@given(st.integers(0, 10**6))
def test_every_member_with_branches_and_workers_is_valid_and_keeps_each_worker_to_one_visit(seed):
    problem = branching_shop_with_workers(random.Random(seed))
    search = first_search(problem)
    assert isinstance(search.shop, Network)
    population, (breeder,), answers = search.population, search.breeders, iter([False] * 30)
    population.patience = 30
    first = search.shop.visits.member(search.plans.starts()[0])
    population.newcomers = [first]
    breeder.run(first, lambda: next(answers, True))
    assert min(member.makespan for member in population.members) <= first.makespan
    ways = search.plans.instance.shop.way[search.shop.visits.ways]
    for member in population.members[-3:]:
        # A worker's gaps are filled when the member is timed as a sequence, which never makes it longer.
        assert checked_makespan(problem, search, member) <= member.makespan
        ends, options = member.starts + ways["run"][member.options], search.shop.board.option[member.options]
        for worker in set(options["worker"].tolist()) - {-1}:
            its = options["worker"] == worker
            assert all(
                start >= end for start, end in zip(sorted(member.starts[its])[1:], sorted(ends[its]), strict=False)
            )


def shop_without_idle_time(draw, machines=6, length=300):
    """Each machine's time is cut into pieces, and each piece follows a random one that has ended by its start."""
    pieces = []
    for machine in range(machines):
        cuts = [0, *sorted(draw.sample(range(1, length), 14)), length]
        pieces += [(start, end, machine) for start, end in pairwise(cuts)]
    jobs = []
    for start, end, machine in sorted(pieces):
        job = max((job for job in jobs if job[-1][1] <= start), key=lambda job: job[-1][1], default=None)
        if job is None:
            jobs.append(job := [])
        job.append((start, end, machine))
    routes = [[{"work_center": machine, "fixed_time": end - start} for start, end, machine in job] for job in jobs]
    return {
        "work_centers": [{"id": machine} for machine in range(machines)],
        "orders": [
            {"id": n, "product": n, "operations": [{"id": at, **one} for at, one in enumerate(route)]}
            for n, route in enumerate(routes)
        ],
    }


@settings(max_examples=EXAMPLES)
@given(st.integers(0, 10**6))
def test_the_dive_keeps_all_machines_busy_where_a_plan_does(seed):
    problem = shop_without_idle_time(random.Random(seed))
    search = first_search(problem)
    found = dive(search.shop, search.shop.visits.member(search.plans.starts()[0]), Clock(), 60, lambda: False)
    assert checked_makespan(problem, search, found) == found.makespan == 300_000


JOB_SHOP = {
    "work_centers": [{"id": "saw", "machines": 2}, {"id": "mill"}],
    "products": [
        {
            "id": "P",
            "operations": [
                {"id": "10", "work_center": "saw", "fixed_time": 2},
                {"id": "20", "work_center": "mill", "unit_time": 3},
            ],
        }
    ],
    "orders": [{"id": "A", "product": "P"}, {"id": "B", "product": "P", "release": 1}],
}
FIRST = "products/0/operations/0"
OTHER_FEATURES = {
    Feature.LINKED_ORDERS: {"orders/1/after": ["A"]},
    Feature.HOURS: {"downtimes": [{"work_center": "mill", "start": 1, "end": 2}]},
    Feature.SETUPS: {f"{FIRST}/setup_time": 1},
    Feature.SHARED_CREWS_OR_TOOLS: {"tools": [{"id": "jig", "count": 2}], f"{FIRST}/tools": {"jig": 1}},
    Feature.MATERIALS: {"materials": [{"id": "bar", "lead_time": 1}], f"{FIRST}/bom": {"bar": 1}},
    Feature.LOADS: {"work_centers/1/batch_capacity": 2},
    Feature.OVERLAP: {f"{FIRST}/transfer_quantity": 1},
    Feature.UNLIMITED_MACHINES: {"work_centers/1/unlimited": True},
    Feature.RUNS_OF_NO_LENGTH: {"progress": [{"order": "A", "operation": "10", "remaining_time": 0}]},
    Feature.TURNS: {"progress": [{"order": "A", "operation": "10", "running": True}]},
    Feature.PINS: {"pins": [{"order": "A", "operation": "10", "start": 1}]},
    Feature.BASELINE: {"baseline": [{"order": "A", "operation": "20", "work_center": "mill", "start": 1}]},
}


def special_search(changes):
    problem = accept(with_values(JOB_SHOP, {"objectives": ["makespan"]} | changes), "work-orders").problem
    plans = Plans(Translation(problem).instance)
    return plans.instance.features, JobShopSearch.for_step(plans, trial_step(problem))


def test_the_tabu_search_takes_a_flexible_job_shop():
    features, search = special_search({})
    assert features == {Feature.ALTERNATIVES, Feature.RELEASES}
    assert search is not None


@pytest.mark.parametrize("feature", sorted(set(Feature) - SUPPORTED, key=str))
def test_the_tabu_search_leaves_each_other_feature_alone(feature):
    features, search = special_search(OTHER_FEATURES[feature])
    assert feature in features
    assert search is None


def test_the_tabu_search_leaves_due_dates_alone():
    assert special_search({"orders/0/due": 3, "limits": {"total_tardiness": 2}})[1] is None
