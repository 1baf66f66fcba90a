"""What the explanations of both portfolio kinds claim."""

import copy

import pytest
from hypothesis import strategies as st

from tests.claims.claim import Claim, Claims
from tests.support.solving import codes, evaluate, solve
from tests.workers.solvers.supply.portfolio.test_against_brute_force import DYNAMIC, STATIC, dynamic, static

FIGURE = r"([\d,.]*\d)"


def number(text):
    return float(text.replace(",", ""))


def rounded(text):
    return pytest.approx(number(text), abs=0.0051)


def parts(problem):
    return sum(order["quantity"] for order in problem["orders"])


def pointed_at(said):
    return [int(place.split("/")[3]) for place in said.note["pointers"]]


def each(problem, value):
    return value if isinstance(value, list) else [value] * problem["horizon"]["periods"]


def losing_costs_that_much(said, match):
    """The plan is scored with no delay and no loss, and then with the supplier's risky deliveries surely lost."""
    (index,) = pointed_at(said)
    calm = copy.deepcopy(said.problem) | {"global_disruption_probability": 0}
    for supplier in calm["suppliers"]:
        supplier["disruption_probability"] = 0
    if said.kind == DYNAMIC:
        calm |= {"delay_model": "on-time", "scenarios": "all"}
    struck = copy.deepcopy(calm)
    chances = 1
    if said.kind == DYNAMIC:
        chances = [0] * calm["horizon"]["periods"]
        for row in said.result["plan"]["purchases"]:
            if row["supplier"] == calm["suppliers"][index]["id"] and row["loss_probability"]:
                chances[row["period"] - 1] = 1
    struck["suppliers"][index]["disruption_probability"] = chances
    before, after = (evaluate(one, said.result["plan"], said.kind)["kpis"]["expected_cost"] for one in (calm, struck))
    change = after - before if match[2] == "more" else before - after
    assert (change * parts(calm), change) == (rounded(match[1]), rounded(match[3]))


def the_cheapest_costs_that_much_less(said, match):
    limits = {name: most for name, most in said.problem.get("limits", {}).items() if name != "cvar"}
    cheapest = solve(said.problem | {"objectives": ["expected_cost"], "limits": limits}, said.kind)
    assert said.result["kpis"]["expected_cost"] - cheapest["kpis"]["expected_cost"] == rounded(match[1])


def no_delivery_holds_more(said, match):
    """Alone and free of rates, the order can be bought at that size and no larger."""
    (index,) = pointed_at(said)
    free = {name: value for name, value in said.problem.items() if not name.startswith("max_") and name != "limits"}
    for extra, status in ((0, "optimal"), (0.01, "infeasible")):
        order = said.problem["orders"][index] | {"quantity": number(match[1]) + extra}
        assert solve(free | {"orders": [order], "objectives": ["expected_cost"]}, said.kind)["status"] == status


def less_capacity_does_not_do(said, match):
    """Whichever of the named suppliers gets a little less than is lacking, in whichever period, there is no plan."""
    almost = number(match[1]) - 0.01
    for index in pointed_at(said):
        for period in range(said.problem.get("horizon", {"periods": 1})["periods"]):
            problem = copy.deepcopy(said.problem) | {"split_orders": True}
            supplier = problem["suppliers"][index]
            if said.kind == DYNAMIC:
                supplier["capacity"] = each(problem, supplier["capacity"])
                supplier["capacity"][period] += almost
            else:
                supplier["capacity"] += almost
            assert codes(solve(problem, said.kind)["explanations"]) == {"overload"}


@st.composite
def tight(draw, markets):
    problem = draw(markets)
    for order in problem["orders"]:
        order["quantity"] *= draw(st.sampled_from([1, 1, 3]))
    objective = draw(st.sampled_from(["expected_cost", "cvar"]))
    return problem | {"split_orders": draw(st.booleans()), "objectives": [objective]}


RISKY = {
    "suppliers": [{"id": "S", "disruption_probability": 0.1}, {"id": "T"}],
    "orders": [{"id": "A", "quantity": 10, "prices": {"S": 10, "T": 30}, "shortage_cost": 100}],
}
EXAMPLES = [
    RISKY,
    RISKY | {"objectives": ["cvar"]},
    RISKY | {"suppliers": [{"id": "S", "capacity": 2}, {"id": "T", "capacity": 2.5}]},
]
OF_BOTH = [
    Claim(rf"would cost {FIGURE} (more|less) than getting them on time, or {FIGURE} on every", losing_costs_that_much),
    Claim(rf"pays {FIGURE} a part more on average than the cheapest possible", the_cheapest_costs_that_much_less),
    Claim(rf"no delivery that can serve it holds more than {FIGURE}", no_delivery_holds_more),
    Claim(rf"at least {FIGURE} are lacking", less_capacity_does_not_do),
]
CLAIMS = {
    STATIC: Claims(tight(static()), OF_BOTH, EXAMPLES),
    DYNAMIC: Claims(tight(dynamic()), OF_BOTH, [one | {"horizon": {"periods": 2}} for one in EXAMPLES]),
}
