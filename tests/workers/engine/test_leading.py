"""Objectives that come before the limits."""

import time
from fractions import Fraction
from types import SimpleNamespace

from app.kinds.registry import KINDS
from app.schema.request import Options
from tests.support.solving import accept
from workers.engine import solve as solving
from workers.engine.candidate import Candidate
from workers.engine.goals import new_run
from workers.engine.report import Reporter
from workers.engine.run import Budget

KIND = "work-orders"
PROBLEM = {"work_centers": [], "orders": [], "objectives": ["makespan"], "limits": {"makespan": 5}}


def plan(left_out, broken_pins, makespan):
    values = {"unscheduled_orders": left_out, "broken_pins": broken_pins, "makespan": makespan}
    return Candidate({name: Fraction(value) for name, value in values.items()}, dict)


def fresh_run():
    return new_run(accept(PROBLEM, KIND).problem, Options(), Budget(time.monotonic(), 1))


def test_a_plan_does_not_keep_a_limit_by_leaving_more_out():
    run = fresh_run()
    run.offer(short := plan(1, 0, 4))
    assert run.plans == [short]
    run.offer(plan(0, 1, 9))
    run.offer(short)
    run.offer(plan(0, 2, 4))
    assert run.plans == []
    run.offer(whole := plan(0, 1, 5))
    assert run.plans == [whole]


def is_infeasible(monkeypatch, least_left_out):
    """A solver finds a plan that leaves 2 out and passes the limit, and proves that no such plan keeps it."""

    def improve(step):
        step.offer(plan(2, 0, 9))
        step.prove_floors(plan(least_left_out, 0, 9).values)

    solver = SimpleNamespace(improve=improve)
    monkeypatch.setattr(solving, "solver_module", lambda _: SimpleNamespace(Solver=lambda *_: solver))
    monkeypatch.setattr(solving, "explain_conflict", lambda *_, **__: ())
    request, run = accept(PROBLEM, KIND), fresh_run()
    solving._search(Reporter(KINDS[KIND], request.problem, run), request, [])
    return run.infeasible


def test_infeasible_needs_the_proof_that_no_plan_leaves_less_out(monkeypatch):
    assert is_infeasible(monkeypatch, least_left_out=2)
    assert not is_infeasible(monkeypatch, least_left_out=1)
