"""What the engine does for every kind, seen through the flow shop."""

import json
import math
import time
from fractions import Fraction

import pytest

from app.kinds.registry import KINDS
from app.schema.request import Options
from tests.support.problems import amend, endless, line
from tests.support.solving import accept, codes, evaluate, solve
from workers.engine.candidate import Candidate
from workers.engine.goals import trial_step
from workers.engine.grid import Grid
from workers.engine.report import PlanRejected
from workers.solvers.shop.flow_shop.schedule import Schedule


def test_a_plan_that_fails_the_checker_never_leaves(monkeypatch):
    monkeypatch.setattr(Schedule, "plan", lambda _: {"sequence": [], "operations": []})
    with pytest.raises(PlanRejected, match="stands 0 times"):
        solve(line([[1, 2]]))


def test_a_plan_that_comes_as_a_stalled_search_winds_up_leaves_it_stalled():
    step = trial_step(accept(line([[1]])).problem)
    step.run.options = Options(time_limit=3600, unimproved_time=0.05)
    step.offer(Candidate({"makespan": Fraction(3)}, dict))
    while not step.over:
        time.sleep(0.01)
    step.offer(Candidate({"makespan": Fraction(2)}, dict))
    assert (step.value, step.reason) == (2, "stalled")


def test_nothing_to_plan():
    result = solve(amend(line([[1]]), orders={0: {"quantity": 0}}))
    assert (result["status"], result["plan"]["sequence"], codes(result["warnings"])) == (
        "optimal",
        [],
        {"nothing_to_plan"},
    )


@pytest.mark.parametrize(("numbers", "steps"), [([2, 3], 1), ([12.5, 0.00072], 12_500), ([1 / 3, 0.1 + 0.2], 30)])
def test_decimals_and_simple_fractions_scale_exactly(numbers, steps):
    assert Grid.fitting(numbers, 100, 2**44) == Grid(Fraction(1, steps), True)


def test_numbers_too_fine_are_rounded_safely_and_the_result_says_so():
    result = solve(line([[3.14159265358979, 2.71828182845904], [1.4142135623731, 5]], buffer=0), unimproved_time=0.2)
    true_optimum = 1.4142135623731 + 5 + 2.71828182845904
    assert codes(result["warnings"]) == {"rounded"}
    assert result["objectives"][0]["bound"] <= true_optimum <= result["kpis"]["makespan"] <= true_optimum + 1e-5


@pytest.mark.parametrize("scale", [0, 0.000001, 10**8])
def test_very_small_and_very_large_times(scale):
    result = solve(line([[4 * scale, 2 * scale], [scale, 5 * scale], [3 * scale, 4 * scale]]))
    assert (result["status"], result["kpis"]["makespan"]) == ("optimal", pytest.approx(12 * scale))


def test_flow_time_is_minimised_by_holding_units_back():
    # With B, C, A and the makespan at 12, C can start at 3 and A at 6 without waiting: the longest flow is C's 7.
    result = solve(line([[4, 2], [1, 5], [3, 4]], objectives=["makespan", "max_flow_time"]))
    assert (result["status"], result["kpis"]["makespan"], result["kpis"]["max_flow_time"]) == ("optimal", 12, 7)


def test_no_plan_names_the_few_rules_that_conflict():
    problem = line([[2], [5]], sequence_start=["B"], sequencing="batch", limits={"makespan": 99, "max_tardiness": 1})
    result = solve(amend(problem, orders={0: {"due": 2}}))
    (explanation,) = result["explanations"]
    assert explanation["pointers"] == ["/problem/limits/max_tardiness", "/problem/sequence_start"]
    assert "the best max_tardiness possible is 5" in explanation["message"]


def test_late_orders_and_the_bottleneck_are_explained():
    problem = amend(line([[1, 6], [1, 3]], sequence_start=["A"]), orders={0: {"due": 5}, 1: {"due": 6}})
    assert [note["message"] for note in solve(problem)["explanations"]] == [
        "The bottleneck is s1: it works 90.0% of its time, is set up 0.0%, blocked 0.0% and idle 10.0%.",
        "A is 2 time units late. It cannot be on time: even alone on the line it ends no sooner than 7.",
        "B is 4 time units late. Alone on the line it would be on time, ending at 4. "
        "It waits 1 time unit to enter, behind A. Its last unit waits longest for s1: 5 time units.",
    ]


def test_a_start_that_fits_in_part_guides_the_search():
    result = solve(line([[4, 2], [1, 5], [3, 4]]), starts=[solve(line([[4, 2], [1, 5]]))["plan"]])
    assert (result["kpis"]["makespan"], codes(result["warnings"])) == (12, {"start_fits_in_part"})


def test_a_front_cut_to_fewer_points_keeps_both_extremes():
    times = [[time] for time in (1, 2, 4, 8, 16)]
    problem = amend(
        line(times, objectives=["total_completion_time", "max_tardiness"]),
        orders={n: {"due": 31 - 2**n} for n in range(5)},
    )

    def front(points):
        result = solve({**problem, "tradeoff": {"mode": "pareto", "points": points}})
        assert (result["status"], result["plan"]) == ("optimal", result["front"][0]["plan"])
        return [(point["kpis"]["total_completion_time"], point["kpis"]["max_tardiness"]) for point in result["front"]]

    whole, cut = front(50), front(3)
    assert (len(whole) > 3, len(cut), cut[0], cut[-1], cut[1] in whole) == (True, 3, whole[0], whole[-1], True)


@pytest.mark.parametrize(
    ("method", "reason"), [("ritm", "method"), ("tabu", "method"), ("search", "stalled"), ("exact", "stalled")]
)
def test_every_method_gives_a_plan_and_says_why_it_ended(method, reason):
    patience = {"unimproved_time": 0.1} if reason == "stalled" else {}
    result = solve(endless()["problem"], method=method, **patience)
    assert (result["status"], result["stopped_by"]) == ("feasible", reason)


@pytest.mark.parametrize(
    "path", [path for kind in KINDS.values() for path in kind.examples().values()], ids=lambda path: path.stem
)
def test_every_example_gives_a_plan_that_evaluate_agrees_with(path):
    request = json.loads(path.read_text())
    result = solve(request["problem"], request["kind"], unimproved_time=0.3)
    verdict = evaluate(request["problem"], result["plan"], request["kind"])
    assert (verdict["violations"], verdict["kpis"]) == ([], result["kpis"])


@pytest.mark.parametrize(
    ("kind", "problem"),
    [
        ("flow-shop", amend(line([[3, 5], [4, 1]], buffer=0), stages={1: {"transport_time": math.pi}})),
        (
            "assembly-loading",
            {
                "stations": [{"id": "X", "output_buffer": 0}, {"id": "Y", "input_buffer": 1}],
                "products": [{"id": "A", "steps": [{"task": "t", "time": {"X": 1}}, {"task": "u", "time": {"Y": 3}}]}],
                "orders": [{"id": "A", "product": "A", "quantity": 3}],
                "transport_times": [{"origin": "X", "destination": "Y", "time": math.pi}],
            },
        ),
    ],
)
def test_rounded_travel_leaves_no_unit_waiting_on_the_way(kind, problem):
    # Without travel, the line ends at 3 + 5 + 1 = 9, and the system at 1 + 3 * 3 = 10.
    best = math.pi + (9 if kind == "flow-shop" else 10)
    (objective,) = solve(problem, kind)["objectives"]
    assert objective["bound"] <= best <= objective["value"] + 1e-9 <= best + 1e-4
