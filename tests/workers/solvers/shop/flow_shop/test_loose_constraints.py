"""Constraints that cannot bind, or hardly do, and limits that no rule keeps."""

import random
from fractions import Fraction

import pytest
from hypothesis import assume, given, settings

from tests.support.drawing import EXAMPLES
from tests.support.problems import line
from tests.support.solving import evaluate, solve
from tests.workers.solvers.shop.flow_shop.brute import lines
from tests.workers.solvers.shop.flow_shop.test_against_brute_force import shop_and_step
from tests.workers.solvers.shop.flow_shop.test_special_lines import random_times
from workers.solvers.shop.flow_shop import loose_constraints
from workers.solvers.shop.flow_shop.bounds import obstacles
from workers.solvers.shop.flow_shop.limits import reach_limits
from workers.solvers.shop.flow_shop.loose_constraints import Looseness, keeps_constraints, plain_line
from workers.solvers.shop.flow_shop.overtaking import overtakes_freely
from workers.solvers.shop.flow_shop.permutation import is_permutation
from workers.solvers.shop.flow_shop.schedule import Schedule
from workers.solvers.shop.flow_shop.sequences import decode, genes_for


@pytest.mark.parametrize(
    "idle",
    [
        {"buffer": 3},
        {"setups": [{"stage": "s0", "time": 0}]},
        {"sequencing": "batch"},
        {"sequencing": "cyclic", "machine_choice": "rotation"},
        {"machine_choice": "rotation"},
    ],
)
def test_what_cannot_bind_leaves_the_special_searches_on(idle):
    problem = line([[1, 2], [2, 1], [3, 3]], **idle)
    assert is_permutation(*shop_and_step(problem))
    problem["stages"][0]["machines"] = 2
    assert overtakes_freely(*shop_and_step(problem | {"overtaking": "anywhere"}))


@settings(max_examples=EXAMPLES)
@given(lines())
def test_a_plan_of_the_plain_line_is_kept_just_if_the_checker_accepts_it(problem):
    problem.pop("setups", None)
    shop, _ = shop_and_step(problem)
    assume(not list(obstacles(shop)))
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(loose_constraints, "LOOSE", Looseness(buffer=1))
        plain = plain_line(shop, 1000)
    found = decode(plain, genes_for(plain, []))
    assume(found)
    schedule = Schedule(shop, found.orders, found.timing)
    assert keeps_constraints(schedule) == evaluate(problem, schedule.plan())["feasible"]


def test_loose_constraints_leave_a_long_line_its_proof():
    problem = line(random_times(random.Random(3), 40, 5))
    best = solve(problem)["kpis"]["makespan"]
    problem["products"][0]["max_flow_time"] = 5000
    problem["downtimes"] = [{"stage": "s1", "start": 9000, "end": 9100}]
    result = solve(problem | {"buffer": 30, "limits": {"total_completion_time": 10**6}})
    assert (result["status"], result["kpis"]["makespan"]) == ("optimal", best)


def test_the_search_for_a_limit_ends_with_a_plan_or_a_proof():
    problem = line([[1]] * 100, objectives=["total_setup_time"], limits={"makespan": 100})
    shop, step = shop_and_step(problem)
    reach_limits(shop, step, lambda trial: trial.prove(Fraction(0)))
    assert not step.over
    reach_limits(shop, step, lambda trial: trial.offer(decode(shop, genes_for(shop, [])).candidate()))
    assert step.best.values["makespan"] == 100
    shop, step = shop_and_step(problem | {"limits": {"makespan": 99}})
    reach_limits(shop, step, lambda trial: trial.prove_floors({"makespan": Fraction(100)}))
    assert step.infeasible
