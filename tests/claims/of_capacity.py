"""The claims of `workshop-plan`, `line-capacity` and `network-capacity`."""

import copy

import pytest
from hypothesis import strategies as st

from tests.claims.claim import Claim, Claims
from tests.fields.capacity import NETWORK, PLANTS, WAITING, WORKSHOP
from tests.fields.change import with_values
from tests.support.programs import at
from tests.support.solving import solve
from tests.workers.solvers.capacity.line_capacity.test_against_brute_force import factories, priced
from tests.workers.solvers.capacity.network_capacity.test_against_brute_force import networks
from tests.workers.solvers.capacity.workshop_plan.test_against_brute_force import workshops

NUMBER = r"(-?[\d,]*\d(?:\.\d+)?)"


def number(text):
    return float(text.replace(",", ""))


def index_of(said):
    return int(said.note["pointers"][0].rpartition("/")[2])


def is_blamed(said, changes):
    """Whether the same cause is given once the problem is changed so."""
    explanations = solve(with_values(said.problem, changes), said.kind)["explanations"]
    return any((one["code"], one["pointers"]) == (said.note["code"], said.note["pointers"]) for one in explanations)


def each_period(problem, value):
    return [at(value, now) for now in range(problem["horizon"]["periods"])]


def so_many_blanks_are_lacking(said, match):
    index = index_of(said)
    first, *later = each_period(said.problem, said.problem["parts"][index]["blanks"])
    path, short = f"parts/{index}/blanks", number(match[1])
    assert not is_blamed(said, {path: [first + short, *later]})
    assert is_blamed(said, {path: [first + (short - 1 if said.problem.get("whole_units") else 0.9 * short), *later]})


def more_time_saves_no_more(said, match):
    problem = copy.deepcopy(said.problem)
    (cell,) = (one for one in problem["cells"] if one["id"] == match[2])
    (center,) = (one for one in cell["work_centers"] if one["id"] == match[1])
    center["available_time"] = [time + 1 for time in each_period(problem, center["available_time"])]
    saving = said.result["kpis"]["total_cost"] - solve(problem, said.kind)["kpis"]["total_cost"]
    assert saving <= number(match[3]) + 1e-6


def lines_for_the_mean_earn_that_much_less(said, match):
    problem, scenarios = copy.deepcopy(said.problem), said.problem["scenarios"]
    for product in problem["products"]:
        demands = [one.get("demand", {}).get(product["id"], product["demand"]) for one in scenarios]
        product["demand"] = [
            sum(one["probability"] * at(demand, now) for one, demand in zip(scenarios, demands, strict=True))
            for now in range(problem["horizon"]["periods"])
        ]
    builds = iter(solve(problem | {"scenarios": None}, said.kind)["plan"]["builds"])
    building = 0
    for line in problem["lines"]:
        if curve := line.pop("build_cost", None):
            rate = next(builds)["rate"]
            building += (cost := priced(curve, rate))
            as_cheap = (one["up_to_rate"] for one in curve if rate and priced(curve, one["up_to_rate"]) <= cost)
            line["max_rate"] = min(line["max_rate"], max([rate, *as_cheap]))
    earned = solve(said.problem | {"lines": problem["lines"]}, said.kind)["kpis"]["profit"] - building
    assert said.result["kpis"]["profit"] - earned == pytest.approx(number(match[1] or "0"), abs=0.006)


def so_much_demand_is_unmet(said, match):
    scenarios = said.problem.get("scenarios", [{"probability": 1}])
    (product,) = (one for one in said.problem["products"] if one["id"] == match[2])
    wanted = sum(
        one["probability"] * sum(each_period(said.problem, one.get("demand", {}).get(match[2], product["demand"])))
        for one in scenarios
    )
    runs = (row for row in said.result["plan"]["runs"] if row["product"] == match[2])
    made = sum(scenarios[row["scenario"] - 1]["probability"] * row["quantity"] for row in runs)
    assert wanted - made == pytest.approx(number(match[1]), abs=0.051)


def so_many_machines_are_needed(said, match):
    path, needed = f"work_centers/{index_of(said)}/max_machines", int(number(match[1]))
    assert not is_blamed(said, {path: needed})
    assert is_blamed(said, {path: needed - 1})


def some_utilization_is_needed(said, _):
    center = f"work_centers/{index_of(said)}"
    assert is_blamed(said, {f"{center}/max_machines": 1000})
    assert not is_blamed(said, {f"{center}/max_machines": 1000, f"{center}/max_utilization": 0.5})


def so_many_units_are_lost(said, match):
    product, scenarios = said.problem["products"][index_of(said)], said.problem.get("scenarios", [{"probability": 1}])
    rows = {row["scenario"]: row for row in said.result["plan"]["volumes"] if row["product"] == product["id"]}
    lost = sum(
        one["probability"]
        * (one.get("demand", {}).get(product["id"], product["demand"]) - rows[at]["made"] - rows[at]["bought"])
        for at, one in enumerate(scenarios, 1)
    )
    assert lost == pytest.approx(number(match[1]), abs=0.051)


def with_either(problems, field, values):
    return st.builds(lambda problem, value: problem | {field: value}, problems, st.sampled_from(values))


TWO_DEMANDS = {
    "scenarios": [{"probability": 0.5, "demand": {"A": units}} for units in (10, 60)],
    "lines/0/build_cost": [{"up_to_rate": rate, "fixed": cost, "per_rate": 0} for rate, cost in ((3.5, 10), (5, 20))],
}
CLAIMS = {
    "workshop-plan": Claims(
        with_either(workshops(), "whole_units", [False, True]),
        [
            Claim(rf"{NUMBER} short of its demand", so_many_blanks_are_lacking),
            Claim(
                rf"is (\S+) of (\S+): a time unit more in every period saves up to {NUMBER}", more_time_saves_no_more
            ),
        ],
        [WORKSHOP, with_values(WORKSHOP, {"parts/0/blanks": 4})],
    ),
    "line-capacity": Claims(
        factories(),
        [
            Claim(rf"earns (?:{NUMBER}|no) more than the best plan found", lines_for_the_mean_earn_that_much_less),
            Claim(rf"(?:: |, | and ){NUMBER} of (\w+)", so_much_demand_is_unmet),
        ],
        [with_values(PLANTS, TWO_DEMANDS)],
    ),
    "network-capacity": Claims(
        with_either(networks(is_shared=False), "objectives", [["profit"], ["investment", "cycle_time"]]),
        [
            Claim(rf"it needs at least {NUMBER} machines?", so_many_machines_are_needed),
            Claim("Its max_utilization of 0 allows none", some_utilization_is_needed),
            Claim(rf"{NUMBER} are lost", so_many_units_are_lost),
        ],
        [
            with_values(NETWORK, {"work_centers/0/max_machines": 1}),
            with_values(NETWORK, WAITING | {"work_centers/0/max_machines": 2, "work_centers/0/max_utilization": 0.6}),
            with_values(NETWORK, WAITING | {"work_centers/0/max_utilization": 0}),
        ],
    ),
}
