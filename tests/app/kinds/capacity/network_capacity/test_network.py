import heapq
import random

import pytest

from tests.support.solving import codes, evaluate, faults, solve

KIND = "network-capacity"
QUEUED = {"objectives": ["cycle_time"]}
SLOWER = [{"probability": 0.5}, {"probability": 0.5, "time_factor": 1.2}]
LONGER = [{"probability": 0.75}, {"probability": 0.25, "operations": [{"times": {"x": 5}}]}]
SHARED = [{"probability": 0.75}, {"probability": 0.25, "operations": [{"times": {"x": 1, "y": 1}}]}]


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
        (network({"max_utilization": 0.7}), machines(), "utilization"),
        (network({"max_utilization": 0.9}, scenarios=SLOWER), machines(), "utilization"),
        (network(product={"variants": LONGER}), machines(), "capacity"),
        (network(product={"variants": SHARED}), machines(), "share"),
        (network(samples=2), machines(made=0, made_by_scenario=[80] * 999 + [81]), "demand"),
        (network(samples=2), machines(1, made=0, made_by_scenario=[50] * 999 + [51]), "capacity"),
        (network(samples=2), machines(made=0, made_by_scenario=[80, 80]), "stray_row"),
        (network(samples=2), machines(made=80, scenario=2), "stray_row"),
        (network(samples=2), machines(made=80, variant=1), "stray_row"),
        (network(), machines(made=80, made_by_scenario=[80]), "stray_row"),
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
    first, second = (row["made_by_scenario"] for row in result["plan"]["volumes"])
    assert len({*first, *second} - {0}) == 1000
    assert all(bool(one) != bool(other) for one, other in zip(first, second, strict=True))
    assert result["plan"]["volumes"][0]["made"] == pytest.approx(sum(first) / 1000)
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


def test_variants_count_at_their_expected_values():
    problem = network(product={"variants": LONGER}, **QUEUED)
    expected = network(product={"operations": [{"times": {"x": 2.75}}]}, **QUEUED)
    assert evaluate(problem, machines(3), KIND)["kpis"] == evaluate(expected, machines(3), KIND)["kpis"]
    assert solve(problem, KIND)["warnings"] == []


@pytest.mark.parametrize("scenarios", [None, SLOWER])
@pytest.mark.parametrize("scale", [1, 10**4])
def test_a_limit_at_the_least_cycle_time_gives_a_plan(scale, scenarios):
    product = {"operations": [{"times": {"x": 2 * scale}}]}
    problem = network({"available_time": 100 * scale}, product, scenarios=scenarios)
    least = evaluate(problem | QUEUED, machines(500), KIND)["kpis"]["cycle_time"]
    assert solve(problem | {"limits": {"cycle_time": least}}, KIND)["plan"]


def test_a_limit_on_profit_does_not_cut_the_flows_short():
    result = solve(network(objectives=["investment"], limits={"profit": 1}), KIND)
    assert (result["status"], result["kpis"]) == ("optimal", {"investment": 50, "profit": 150})


def test_an_enterprise_is_reported():
    (report,) = evaluate(network(**QUEUED), machines(), KIND)["plan"]["enterprises"]
    assert (report["investment"], report["throughput_efficiency"], report["utilization_efficiency"]) == (100, 1, 0.8)
    assert report["cycle_time_efficiency"] == pytest.approx(1 / (1 + 0.8 ** (6**0.5 - 1) / 0.4))


def test_bad_input():
    assert "from 0 to 1" in faults(network({"max_utilization": 90}), KIND)["/problem/work_centers/0/max_utilization"]
    assert "not both" in faults(network(samples=3, scenarios=[{"probability": 1}]), KIND)["/problem/samples"]
