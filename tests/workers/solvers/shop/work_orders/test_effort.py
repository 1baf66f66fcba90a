"""With the option `effort`, a run repeats exactly."""

import random
import time

import pytest

from app.demo.machine_shop import plant
from tests.support.solving import accept, faults, solve
from tests.workers.solvers.shop.test_job_shop import branching_shop_with_workers
from workers.engine.clock import WorkClock

KIND = "work-orders"
FRONT = {"objectives": ["total_tardiness", "total_setup_time"], "tradeoff": {"mode": "pareto", "points": 3}}
PROBLEMS = {
    "annealing": plant(60, 2),
    "annealing and CP-SAT": plant(12, 3) | {"objectives": ["total_setup_time", "makespan"]},
    "tabu search": branching_shop_with_workers(random.Random(1)),
    "a front": plant(30, 2) | FRONT,
}


def without_seconds(result):
    return {name: part for name, part in result.items() if name != "seconds"}


@pytest.mark.parametrize("name", PROBLEMS)
def test_a_slower_machine_gives_the_same_result(name, monkeypatch):
    first = solve(PROBLEMS[name], KIND, effort=0.15, threads=2)
    spend, pauses = WorkClock.spend, random.Random(0)

    def spend_slowly(clock, seconds):
        time.sleep(pauses.choice([0, 0, 0.005]))
        spend(clock, seconds)

    monkeypatch.setattr(WorkClock, "spend", spend_slowly)
    assert without_seconds(solve(PROBLEMS[name], KIND, effort=0.15, threads=2)) == without_seconds(first)
    assert first["stopped_by"] in ("method", "proof")


def test_more_effort_gives_a_better_plan_and_another_seed_another():
    little, much, other = (
        solve(PROBLEMS["annealing"], KIND, **options)
        for options in ({"effort": 0.001}, {"effort": 0.2}, {"effort": 0.2, "seed": 1})
    )
    assert much["kpis"]["total_tardiness"] < little["kpis"]["total_tardiness"]
    assert other["plan"] != much["plan"]


def test_the_time_limit_still_ends_the_run_and_the_result_says_so():
    assert solve(PROBLEMS["annealing"], KIND, effort=10**4, time_limit=0.3)["stopped_by"] == "time_limit"


def test_the_default_time_limit_leaves_room_for_the_effort():
    request = type(accept(PROBLEMS["tabu search"], KIND))
    options = request.model_validate({"problem": PROBLEMS["tabu search"], "options": {"effort": 100}}).options
    assert options.time_limit == 530
    assert options.model_dump(exclude_unset=True) == {"effort": 100}


def test_another_kind_refuses_it():
    line = {"stages": [{"id": "saw"}], "products": [], "orders": []}
    assert "has no `effort`" in faults(line, "flow-shop", effort=1)["/options/effort"]
