import random

from hypothesis import given, settings
from hypothesis import strategies as st

from tests.support.drawing import EXAMPLES
from tests.support.solving import accept, evaluate
from workers.engine.goals import trial_step
from workers.solvers.shop.assembly_loading.solver import Solver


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
    _, (breeder,) = solver._improvers(trial_step(request.problem), solver.loadings[0], reroutes=True)
    population, answers = breeder.population, iter([False] * 90)
    population.patience = 30
    breeder.run(lambda: next(answers, True), 1)
    assert population.is_founded
    for member in population.members[-3:]:
        population.step, population.least = trial_step(request.problem), member.makespan + 1
        population.offer(member)
        verdict = evaluate(problem, population.step.best.plan(), "assembly-loading")
        assert (verdict["violations"], verdict["kpis"]["makespan"]) == ([], member.makespan)
        assert solver.floors["makespan"] <= member.makespan
