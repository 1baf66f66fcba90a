import random
import statistics

import pytest

from tests.support.solving import codes, evaluate, faults, solve

KIND, DYNAMIC = "supply-portfolio", "dynamic-supply-portfolio"


def market(first=(), **fields):
    """S is cheap and fails one time in ten; T is dear and never does."""
    return {
        "suppliers": [{"id": "S", "order_cost": 100, "disruption_probability": 0.1, **dict(first)}, {"id": "T"}],
        "orders": [{"id": "A", "quantity": 100, "prices": {"S": 10, "T": 30}, "shortage_cost": 100}],
        "confidence": 0.8,
        **fields,
    }


def plan(**shares):
    return {"allocations": [{"order": "A", "supplier": name, "quantity": units} for name, units in shares.items()]}


def test_the_tail_splits_the_atom_at_var():
    # A part costs 11 with 0.9 and 101 with 0.1; the worst fifth is half of each.
    verdict = evaluate(market(), plan(S=100), KIND)
    assert verdict["kpis"] == {"expected_cost": 20, "cvar": 56, "var": 11, "suppliers_used": 1}
    assert verdict["plan"]["distribution"] == [{"cost": 11, "probability": 0.9}, {"cost": 101, "probability": 0.1}]
    assert {tuple(case["lost"]): case["share"] for case in verdict["plan"]["tail"]} == {("S",): 0.5, (): 0.5}
    assert verdict["plan"]["purchases"][0]["loss_cost"] == 9000


@pytest.mark.parametrize(
    ("problem", "shares", "expected"),
    [
        (market(), plan(S=99), {"quantity"}),
        (market(), plan(S=50, T=50), {"split"}),
        (market(split_orders=True), plan(S=50, T=50), set()),
        (market(), plan(S=100, U=1), {"stray_row"}),
        (market({"capacity": 99}), plan(S=100), {"capacity"}),
        (market({"late_rate": [0, 0.2]}, max_late_rate=0.1), plan(S=100), {"rate_limit"}),
        (market({"late_rate": [0, 0.2]}, max_late_rate=0.1, max_bad_patterns=1), plan(S=100), set()),
        (market({"late_rate": [0, 0.2]}, max_late_rate=0.1, max_bad_probability=0.4), plan(S=100), {"rate_limit"}),
        (market(limits={"cvar": 55}), plan(S=100), {"limit"}),
    ],
)
def test_a_plan_that_breaks_a_rule(problem, shares, expected):
    assert codes(evaluate(problem, shares, KIND)["violations"]) == expected


def test_a_delivery_outside_the_orders_window():
    problem = market(horizon={"periods": 2})
    problem["orders"][0]["latest"] = 1
    late = {"allocations": [{"order": "A", "supplier": "S", "period": 2}]}
    assert "stray_row" in codes(evaluate(problem, late, DYNAMIC)["violations"])


@pytest.mark.parametrize(("delay", "cost"), [(5, 10 + 2 * 5), (10**9, 10 + 2 * 10**9)])
def test_a_delay_counts_in_full_past_the_horizon(delay, cost):
    problem = {
        "horizon": {"periods": 3},
        "suppliers": [{"id": "S", "delays": [{"periods": delay, "probability": 1}]}],
        "orders": [{"id": "A", "quantity": 100, "prices": {"S": 10}, "earliest": 3, "delay_cost": 2}],
    }
    result = solve(problem, DYNAMIC)
    assert (result["status"], result["kpis"]["expected_cost"]) == ("optimal", cost)
    verdict = evaluate(problem | {"max_mean_delay": delay * 0.9}, result["plan"], DYNAMIC)
    assert codes(verdict["violations"]) == {"rate_limit"}


def test_a_suppliers_loss_is_that_of_its_deliveries_at_risk():
    problem = market({"disruption_probability": [0, 0.1], "capacity": 50}, horizon={"periods": 2}, split_orders=True)
    said = {one["code"]: one["message"] for one in solve(problem, DYNAMIC)["explanations"]}
    assert "Losing its 50.0% that are at risk would cost 4,500 more" in said["supplier_loss"]


def test_the_risk_averse_plan_says_what_it_pays():
    (explanation,) = solve(market(objectives=["cvar"]), KIND)["explanations"]
    assert "pays 10 a part more" in explanation["message"]
    assert "26 higher" in explanation["message"]


def many(count):
    draw = random.Random(count)
    suppliers = [{"id": n, "capacity": 1, "disruption_probability": draw.uniform(0.02, 0.2)} for n in range(count)]
    orders = [{"id": n, "quantity": 1, "prices": {n: draw.uniform(10, 15)}, "shortage_cost": 100} for n in range(count)]
    return {
        "suppliers": suppliers,
        "orders": orders,
        "global_disruption_probability": 0.01,
        "confidence": 0.9,
        "objectives": ["cvar"],
    }


@pytest.mark.parametrize(("count", "method", "status"), [(8, "exact", "optimal"), (24, "sample", "feasible")])
def test_simulated_disruptions_confirm_the_risk_measures(count, method, status):
    problem, draw, costs = many(count), random.Random(1), []
    result = solve(problem, KIND)
    pairs = [
        (one["disruption_probability"], order["prices"][one["id"]])
        for one, order in zip(problem["suppliers"], problem["orders"], strict=True)
    ]
    for _ in range(100_000):
        is_global = draw.random() < 0.01
        costs.append(sum(100 if is_global or draw.random() < risk else price for risk, price in pairs) / count)
    costs.sort()
    simulated = {
        "expected_cost": statistics.fmean(costs),
        "var": costs[90_000],
        "cvar": statistics.fmean(costs[90_000:]),
    }
    assert {name: result["kpis"][name] for name in simulated} == pytest.approx(simulated, rel=0.015)
    scoring = result["plan"]["scoring"]
    assert (scoring["method"], result["status"]) == (method, status)
    assert (scoring["cvar_low"] < result["kpis"]["cvar"] < scoring["cvar_high"]) == (method == "sample")
    assert evaluate(problem, result["plan"], KIND)["kpis"] == result["kpis"]


@pytest.mark.usefixtures("fewest_draws")
def test_the_scoring_seed_fixes_the_sample():
    allocations = {"allocations": [{"order": n, "supplier": n} for n in range(20)]}
    first, second = (evaluate(many(20) | {"scoring_seed": seed}, allocations, KIND)["kpis"] for seed in (0, 1))
    assert (first["expected_cost"] == second["expected_cost"], first["cvar"] == second["cvar"]) == (True, False)


@pytest.fixture
def fewest_draws(monkeypatch):
    monkeypatch.setattr("app.kinds.supply.portfolio.sample.MOST_DRAWS", 0)


def scored(count, chance, shortage_cost, **fields):
    """The one plan of a market in which each order has a supplier of its own, at a price of 10."""
    problem = {
        "suppliers": [{"id": n, "disruption_probability": chance} for n in range(count)],
        "orders": [{"id": n, "quantity": 1, "prices": {n: 10}, "shortage_cost": shortage_cost} for n in range(count)],
        **fields,
    }
    return evaluate(problem, {"allocations": [{"order": n, "supplier": n} for n in range(count)]}, KIND)


@pytest.mark.usefixtures("fewest_draws")
def test_a_loss_too_rare_to_be_drawn_counts_with_its_true_chance():
    verdict = scored(18, 2e-7, 100_000_010)
    assert verdict["kpis"] == pytest.approx({"expected_cost": 30, "cvar": 410, "var": 10, "suppliers_used": 18})
    assert sum(row["cost"] * row["probability"] for row in verdict["plan"]["distribution"]) == pytest.approx(30)


@pytest.mark.usefixtures("fewest_draws")
def test_a_sampled_cvar_and_its_interval_are_never_below_the_mean():
    """At a confidence of 0 the true CVaR is the mean, and a sample falls short of it every other time."""
    verdicts = [scored(17, 0.1, 100, confidence=0, scoring_seed=seed) for seed in range(6)]
    for verdict in verdicts:
        kpis, scoring = verdict["kpis"], verdict["plan"]["scoring"]
        assert kpis["var"] <= kpis["expected_cost"] <= scoring["cvar_low"] <= kpis["cvar"] < scoring["cvar_high"]
    assert {verdict["kpis"]["cvar"] == 19 for verdict in verdicts} == {True, False}


@pytest.mark.parametrize("kind", [KIND, DYNAMIC])
def test_nothing_to_buy(kind):
    result = solve({"suppliers": [], "orders": []} | ({"horizon": {"periods": 2}} if kind == DYNAMIC else {}), kind)
    assert (result["status"], codes(result["warnings"])) == ("optimal", {"nothing_to_plan"})


@pytest.mark.parametrize(
    ("problem", "place", "words"),
    [
        (market({"defect_rate": 2}), "/suppliers/0/defect_rate", "5% is 0.05"),
        (market(confidence=1), "/confidence", "below 1"),
        (market(pattern_probabilities=[0.5, 0.4]), "/pattern_probabilities", "add up to 0.9"),
        (market({"defect_rate": [0, 0], "late_rate": [0]}), "/suppliers/0/late_rate", "2, not 1"),
        (
            market({"discounts": {"tiers": [{"threshold": 1, "rate": 0.2}, {"threshold": 2, "rate": 0.1}]}}),
            "/suppliers/0/discounts/tiers/1",
            "no lower a rate",
        ),
        (market(orders=[{"id": "A", "quantity": 1, "prices": {}}]), "/orders/0/prices", "Nobody can serve"),
        (market(orders=[{"id": "A", "quantity": 1, "prices": {"S": 1}}]), "/orders/0/shortage_cost", "can be lost"),
        (
            market({"delays": [{"periods": 0, "probability": 0.5}]}, horizon={"periods": 2}),
            "/suppliers/0/delays",
            "add up to 0.5",
        ),
        (
            market(orders=[{"id": "A", "quantity": 1, "prices": {"T": 1}, "earliest": 3}], horizon={"periods": 2}),
            "/orders/0",
            "Nobody can serve",
        ),
    ],
)
def test_bad_input_names_its_place_and_cause(problem, place, words):
    assert words in faults(problem, DYNAMIC if "horizon" in problem else KIND)["/problem" + place]


def test_a_price_of_an_unknown_supplier():
    problem = market(suppliers=[{"id": "S"}])
    assert faults(problem, KIND) == {"/problem/orders/0/prices/T": "There is no supplier 'T'."}
