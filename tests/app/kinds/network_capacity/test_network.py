import heapq
import random

import pytest

from tests.support.solving import codes, evaluate, faults, solve

KIND = "network-capacity"
QUEUED = {"objectives": ["cycle_time"]}


def network(center=(), product=(), **changes):
    return {
        "work_centers": [
            {"id": "x", "machine_cost": 50, "available_time": 100, **dict(center)},
            {"id": "y", "available_time": 9},
        ],
        "products": [{"id": "A", "price": 4, "demand": 80, "operations": [{"times": {"x": 2}}], **dict(product)}],
    } | changes


def machines(count=2, **volume):
    return {"machines": [{"work_center": "x", "machines": count}]} | (
        {"volumes": [{"product": "A", **volume}]} if volume else {}
    )


@pytest.mark.parametrize(("count", "arrival_cv", "process_cv"), [(1, 1, 1), (3, 1, 1), (2, 1, 0.5), (4, 0.8, 1.3)])
def test_the_cycle_time_is_that_of_a_simulated_queue(count, arrival_cv, process_cv):
    draw, free, now, times = random.Random(1), [0] * count, 0, []
    for _ in range(150_000):
        now += draw.gammavariate(arrival_cv**-2, arrival_cv**2) * 100 / (40 * count)
        done = max(now, heapq.heappop(free)) + 2 * draw.gammavariate(process_cv**-2, process_cv**2)
        heapq.heappush(free, done)
        times.append(done - now)
    problem = network({"arrival_cv": arrival_cv, "process_cv": process_cv}, {"demand": 40 * count}, **QUEUED)
    assert evaluate(problem, machines(count), KIND)["kpis"]["cycle_time"] == pytest.approx(
        sum(times) / len(times), rel=0.06
    )


@pytest.mark.parametrize(
    ("problem", "plan", "code"),
    [
        (network(), machines(1), "capacity"),
        (network({"max_machines": 1}), machines(), "max_machines"),
        (network(), machines(made=81), "demand"),
        (network(), machines(made=70, bought=10), "demand"),
        (network(**QUEUED), machines(made=70), "demand"),
        (network({"max_utilization": 0.7}, **QUEUED), machines(), "utilization"),
        (network(product={"demand": 100}, **QUEUED), machines(), "utilization"),
        (network(product={"operations": [{"times": {"x": 2, "y": 1}}]}), machines(), "share"),
        (network(product={"bom": {"M": 1}}, materials=[{"id": "M", "supply": 79}]), machines(), "supply"),
    ],
)
def test_broken_plans(problem, plan, code):
    assert codes(evaluate(problem, plan, KIND)["violations"]) == {code}


def test_drawn_scenarios_follow_variants_and_demand():
    variants = [{"probability": 0.5, "bom": {"M": 1}}, {"probability": 0.5}]
    problem = network(
        {"machine_cost": 0},
        {"demand_cv": 0.2, "variants": variants},
        materials=[{"id": "M", "unit_cost": 2}],
        samples=400,
    )
    result = solve(problem, KIND)
    assert len({row["made"] for row in result["plan"]["volumes"]}) == 400
    assert result["kpis"]["profit"] == pytest.approx(80 * 3, rel=0.05)


@pytest.mark.parametrize(
    ("goal", "status", "bounds"),
    [
        ({}, "feasible", [None]),
        ({"limits": {"profit": 1e6}}, "unknown", []),
        ({"objectives": ["investment"], "limits": {"profit": 0}}, "feasible", [None]),
        ({"objectives": ["profit", "investment"], "tradeoff": {"mode": "pareto"}}, "feasible", [None, None]),
        ({"objectives": ["investment"]}, "optimal", [0]),
    ],
)
def test_a_sampled_profit_proves_nothing(goal, status, bounds):
    result = solve(network({}, {"demand_cv": 0.2}, samples=20, **goal), KIND)
    assert (result["status"], [one["bound"] for one in result["objectives"]]) == (status, bounds)


def test_an_enterprise_is_reported():
    (report,) = evaluate(network(**QUEUED), machines(), KIND)["plan"]["enterprises"]
    assert (report["investment"], report["throughput_efficiency"], report["utilization_efficiency"]) == (100, 1, 0.8)
    assert report["cycle_time_efficiency"] == pytest.approx(1 / (1 + 0.8 ** (6**0.5 - 1) / 0.4))


def test_bad_input():
    assert "from 0 to 1" in faults(network({"max_utilization": 90}), KIND)["/problem/work_centers/0/max_utilization"]
    assert "not both" in faults(network(samples=3, scenarios=[{"probability": 1}]), KIND)["/problem/samples"]
