import random

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.support.drawing import EXAMPLES
from tests.support.solving import accept, evaluate, solve
from tests.workers.solvers.shop.assembly_loading.brute import Brute, systems
from workers.engine.candidate import Candidate
from workers.engine.goals import trial_step
from workers.solvers.shop.assembly_loading.filling import filled_line
from workers.solvers.shop.assembly_loading.solver import Solver
from workers.solvers.shop.assembly_loading.system import System

KIND = "assembly-loading"
objectives = st.lists(
    st.sampled_from(["makespan", "max_workload", "total_tardiness"]), min_size=2, max_size=2, unique=True
)


@settings(max_examples=EXAMPLES * 2)
@given(systems(), objectives)
def test_priorities(problem, names):
    best = min(([kpis[name] for name in names] for kpis in Brute(problem).outcomes()), default=None)
    result = solve(problem | {"objectives": names}, KIND)
    assert result["status"] == ("optimal" if best else "infeasible")
    assert [result["kpis"].get(name) for name in names] == (best or [None, None])


@settings(max_examples=EXAMPLES)
@given(systems())
def test_the_model_alone_and_the_hierarchy(problem):
    problem |= {"objectives": ["makespan"]}
    outcomes, request = list(Brute(problem).outcomes()), accept(problem, KIND)
    solver, step = Solver(request.problem, request.options, []), trial_step(request.problem)
    if outcomes:
        solver._solve_model(step, 100, None)
        assert step.proven
        assert step.value == min(kpis["makespan"] for kpis in outcomes) >= solver.floors["makespan"]
        assert evaluate(problem, step.best.plan(), KIND)["violations"] == []
        two_levels = solve(problem, KIND, method="hierarchical")
        assert two_levels["kpis"]["max_workload"] == min(kpis["max_workload"] for kpis in outcomes)
        assert two_levels["objectives"][0]["bound"] <= step.value


@pytest.mark.parametrize("seed", range(16))
def test_the_searches_keep_every_rule_on_systems_too_large_for_brute_force(seed):
    draw, names = random.Random(seed), list("WXYZ")
    buffers = [{}, {}, {"input_buffer": 1, "output_buffer": 0}, {"input_buffer": 0, "output_buffer": 2}][seed % 4]
    problem = {
        "stations": [{"id": name, "machines": draw.randint(1, 2), **buffers} for name in names],
        "products": [
            {
                "id": made,
                "steps": [
                    {"task": f"{made}{step}", "time": {at: draw.randint(1, 9) for at in draw.sample(names, 3)}}
                    for step in range(4)
                ],
            }
            for made in "ABCDEF"
        ],
        "orders": [
            {"id": made, "product": made, "quantity": 9, "release": draw.randint(0, 20), "due": 60} for made in "ABCDEF"
        ],
        "transport_times": [
            {"origin": a, "destination": b, "time": draw.randint(0, 4)} for a in names for b in names if a != b
        ],
        **[
            {},
            {"revisits": False},
            {"sequencing": "batch", "objectives": ["total_tardiness"]},
            {"overtaking": "parallel"},
        ][seed // 4],
    }
    request = accept(problem, KIND)
    solver, step = Solver(request.problem, request.options, []), trial_step(request.problem)
    solver._search(step, solver._balance(step, 0), reroutes=True).run(0.1)
    verdict = evaluate(problem, step.best.plan(), KIND)
    assert (verdict["violations"], verdict["kpis"]) == ([], step.best.values)


def test_tabu_search_goes_on_from_the_plan_to_start_from():
    draw = random.Random(1)
    routes = [
        [{"task": f"{job}{at}", "time": {at: draw.randint(1, 30)}} for at in draw.sample("VWXYZ", 5)]
        for job in range(6)
    ]
    problem = {
        "stations": [{"id": name} for name in "VWXYZ"],
        "products": [{"id": job, "steps": steps} for job, steps in enumerate(routes)],
        "orders": [{"id": job, "product": job} for job in range(6)],
    }
    earlier, request = solve(problem, KIND), accept(problem, KIND)
    solver, step = Solver(request.problem, request.options, []), trial_step(request.problem)
    search = solver._search(step, solver.loadings[0], reroutes=True)
    by_rule = step.value
    step.offer(Candidate(earlier["kpis"], lambda: earlier["plan"]))
    search.run(0)
    assert min(start.values["makespan"] for start in search.plans.starts()) == earlier["kpis"]["makespan"] < by_rule


def test_filling_balances_a_line():
    # 4 + 1 and 3 + 2 is the only even split, and it needs the tasks out of their listed order.
    steps = [{"task": task, "time": time, "after": []} for task, time in zip("abcd", (4, 3, 2, 1), strict=True)]
    problem = {"layout": "line", "stations": [{"id": "X"}, {"id": "Y"}], "products": [{"id": "A", "steps": steps}]}
    system = System(accept(problem | {"orders": [{"id": "A", "product": "A"}]}, KIND).problem)
    assert filled_line(system, lambda: False) == [((0, 0), (3, 0), (1, 1), (2, 1))]
