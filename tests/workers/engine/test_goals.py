"""How objectives share the time."""

from fractions import Fraction
from types import SimpleNamespace

import pytest

from app.schema.request import Options
from tests.support.problems import line
from tests.support.solving import accept
from workers.engine.candidate import Candidate
from workers.engine.goals import meet_objectives, new_run
from workers.engine.run import Budget


@pytest.fixture
def clock(monkeypatch):
    clock = SimpleNamespace(now=0.0)
    for module in ("run", "clock"):
        monkeypatch.setattr(f"workers.engine.{module}.time", SimpleNamespace(monotonic=lambda: clock.now))
    return clock


def plan(makespan, flow_time):
    return Candidate({"makespan": Fraction(makespan), "max_flow_time": Fraction(flow_time)}, dict)


def run_with(improve):
    problem = accept(line([[1]], objectives=["makespan", "max_flow_time"])).problem
    run = new_run(problem, Options(time_limit=90), Budget(0, 1))
    meet_objectives(run, SimpleNamespace(improve=improve))
    return run


def test_time_that_a_later_objective_leaves_goes_back_to_an_earlier_one(clock):
    asked = []

    def improve(step):
        asked.append((*step.aim.aimed_at, step.bound))
        if len(asked) == 1:
            step.offer(plan(9, 4))
            step.prove(Fraction(7))
            clock.now += step.left + 0.001
        elif len(asked) == 3:
            step.offer(plan(7, 5))
        else:
            step.prove_none()

    run = run_with(improve)
    assert asked == [("makespan", None), ("max_flow_time", None), ("makespan", 7), ("max_flow_time", 4)]
    assert (run.plans[0].values, [level.bound for level in run.levels]) == (plan(7, 5).values, [7, 5])


def test_a_method_that_has_run_its_course_is_not_run_again(clock):
    asked = []

    def improve(step):
        asked.extend(step.aim.aimed_at)
        step.offer(plan(9, 4))
        clock.now += 35

    run_with(improve)
    assert asked == ["makespan", "max_flow_time"]
