"""A product's life counts the calendar's pauses. Time 0 is on a Friday, 45 minutes before the weekend."""

import random

import pytest

from tests.support.problems import amend, line
from tests.support.solving import accept, codes, evaluate, solve
from workers.engine.goals import trial_step
from workers.solvers.shop.flow_shop.bounds import floors
from workers.solvers.shop.flow_shop.portfolio import Portfolio
from workers.solvers.shop.flow_shop.rules import by_rules
from workers.solvers.shop.flow_shop.search import Search
from workers.solvers.shop.flow_shop.shop import Shop, grid_for

WEEKDAYS = [{"days": ["mon", "tue", "wed", "thu", "fri"], "start": "06:00", "end": "22:00"}]
WEEKEND = 56 * 60


def board(life, times=(30, 30), start="2027-03-05T21:15", **fields):
    calendar = {"start": start, "time_unit": "minute", "time_zone": "Europe/Berlin", "shifts": WEEKDAYS}
    return amend(line([list(times)], calendar=calendar, **fields), products={0: {"max_flow_time": life}})


def started_at(start):
    rows = [("s0", start, start + 30), ("s1", start + 30, start + 60)]
    operations = [
        {"order": "A", "unit": 1, "machine": "1", "stage": stage, "start": begin, "end": end}
        for stage, begin, end in rows
    ]
    return {"sequence": ["A"], "operations": operations}


def test_the_checker_counts_the_weekend_and_the_measure_does_not():
    verdict = evaluate(board(240), started_at(0))
    assert [note["message"] for note in verdict["violations"]] == [
        "Unit 1 of A takes 3,420 minutes, of which the line pauses for 3,360. Its max_flow_time is 240."
    ]
    assert verdict["kpis"]["max_flow_time"] == 60


def test_a_unit_may_end_at_a_pause_or_start_at_it():
    assert evaluate(board(60), started_at(45))["feasible"]
    assert evaluate(board(60, start="2027-03-05T21:00"), started_at(0))["feasible"]


@pytest.mark.parametrize(
    ("start", "weekend"),
    [("2027-03-05T21:15", WEEKEND), ("2027-03-26T21:15", WEEKEND - 60), ("2027-10-29T21:15", WEEKEND + 60)],
)
def test_a_weekend_is_as_long_as_the_clocks_say(start, weekend):
    for life, makespan in ((weekend + 60, 60), (weekend + 59, 105)):
        problem = board(life, start=start)
        assert evaluate(problem, started_at(0))["feasible"] == (makespan == 60)
        assert evaluate(problem, {"sequence": ["A"]})["kpis"]["makespan"] == makespan
        assert solve(problem)["objectives"] == [{"name": "makespan", "value": makespan, "bound": makespan, "gap": 0}]


@pytest.mark.parametrize("method", ["search", "exact", "ritm", "tabu"])
def test_every_method_waits_for_monday(method):
    assert solve(board(240), method=method)["plan"]["operations"][0]["start_at"] == "2027-03-08T06:00:00+01:00"


def test_times_that_are_rounded_keep_the_life_too():
    result = solve(board(240, times=(3.14159265358979, 50), start="2027-03-05T21:14:59"), unimproved_time=0.1)
    assert codes(result["warnings"]) == {"rounded"}
    assert result["plan"]["operations"][0]["start"] == pytest.approx(45 + 1 / 60, abs=1e-5)


def test_a_plan_that_dries_over_the_weekend_only_guides_the_search():
    result = solve(board(240), starts=[started_at(0)])
    assert (result["kpis"]["makespan"], codes(result["warnings"])) == (105, {"start_fits_in_part"})


def test_a_product_that_fits_between_no_two_pauses_has_no_plan():
    problem = board(1000, times=(500, 470))
    result = solve(problem)
    assert result["status"] == "infeasible"
    assert result["explanations"][0]["message"] == (
        "A needs at least 970 working minutes to pass the line, but its max_flow_time of 1,000 minutes "
        "holds at most 960 working minutes, because the calendar's pauses count."
    )
    assert codes(evaluate(problem, {"sequence": ["A"]})["violations"]) == {"max_flow_time"}


def test_cp_sat_alone_finds_the_one_night_that_is_long_enough():
    problem = board(540, times=(270, 270), start="2027-10-01T22:00")
    problem["calendar"]["shifts"] = [{"start": "22:00", "end": "06:00"}]
    accepted = accept(problem).problem
    portfolio = Portfolio(Shop(accepted, grid_for(accepted)), trial_step(accepted), 0, [])
    portfolio.step = step = trial_step(accepted)
    assert portfolio.prove(100)
    assert (step.proven, step.best.plan()["operations"][0]["start_at"]) == (True, "2027-10-30T22:00:00+02:00")


def test_a_last_step_of_no_length_is_shown_before_the_pause():
    last = solve(board(45, times=(45, 0)))["plan"]["operations"][-1]
    assert {last["start_at"], last["end_at"], last["leave_at"]} == {"2027-03-05T22:00:00+01:00"}


def test_maintenance_within_a_pause_needs_the_machine_empty():
    saturday = [{"stage": "s1", "start": "2027-03-06T08:00", "end": "2027-03-06T12:00"}]
    problem = board(None, downtimes=saturday)
    assert codes(evaluate(problem, started_at(0))["violations"]) == {"downtime"}
    assert solve(problem)["kpis"]["makespan"] == evaluate(problem, {"sequence": ["A"]})["kpis"]["makespan"] == 75


def test_lateness_is_said_to_be_working_time():
    late = solve(amend(board(240), orders={0: {"due": "2027-03-06T12:00"}}))["explanations"][1]
    assert late["message"].startswith(
        "A is 60 working minutes late. It cannot be on time: even alone on the line it ends no sooner than "
        "2027-03-08T07:00:00+01:00."
    )


def test_the_first_plan_of_a_factory_loses_little_more_than_the_draining_before_each_night():
    draw = random.Random(1)
    problem = line([[1, draw.randint(8, 10), draw.randint(2, 4)] for _ in range(20)], buffer=10)
    problem["calendar"], problem["stages"][1]["machines"] = board(None)["calendar"], 2
    for product, order in zip(problem["products"], problem["orders"], strict=True):
        product["max_flow_time"], order["quantity"] = 60, 150
    accepted = accept(problem).problem
    shop, step = Shop(accepted, grid_for(accepted)), trial_step(accepted)
    search = Search(shop, step, 0)
    search.consider_sequence(next(by_rules(shop)))
    search.offer()
    assert evaluate(problem, step.best.plan())["violations"] == []
    assert 2 * 5 * 960 < step.value < 1.02 * floors(shop)["makespan"]
