import random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.fields.change import with_values
from tests.support.drawing import EXAMPLES
from tests.support.solving import accept, evaluate
from workers.engine.goals import trial_step
from workers.solvers.shop.assembly_loading.solver import Solver
from workers.solvers.shop.instance import Feature
from workers.solvers.shop.plans import Plans
from workers.solvers.shop.special.job_shop.breeding import SUPPORTED, JobShopSearch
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
    breeder.run(special.jobs.member(search.plans.starts()[0]), lambda: next(answers, True))
    assert population.is_founded
    for member in population.members[-3:]:
        plan = search._lift(special.jobs.schedule(member).candidate()).plan()
        verdict = evaluate(problem, plan, "assembly-loading")
        assert (verdict["violations"], verdict["kpis"]["makespan"]) == ([], member.makespan)
        assert solver.floors["makespan"] <= member.makespan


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
    Feature.WAITS: {f"{FIRST}/wait_time": 1},
    Feature.BRANCHES: {"orders/1/after": ["A"]},
    Feature.HOURS: {"downtimes": [{"work_center": "mill", "start": 1, "end": 2}]},
    Feature.SETUPS: {f"{FIRST}/setup_time": 1},
    Feature.CREWS_OR_TOOLS: {"tools": [{"id": "jig"}], f"{FIRST}/tools": {"jig": 1}},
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
