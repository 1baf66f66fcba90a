import pytest

from tests.support.solving import codes, evaluate, faults, solve

KIND = "lot-sizing"


def works(facility=(), source=(), **changes):
    return {
        "horizon": {"periods": 2},
        "facilities": [{"id": "F", **dict(facility)}, {"id": "G"}],
        "items": [{"id": "A", "demand": [3, 4]}],
        "sources": [
            {"item": "A", "facility": "F", "unit_cost": 2, "setup_cost": 10, "holding_cost": 1, **dict(source)}
        ],
        "transfers": [{"origin": "F", "destination": "G", "unit_cost": 0.5}],
    } | changes


def lot(quantity=7, period=1, facility="F"):
    return {"item": "A", "facility": facility, "period": period, "quantity": quantity}


def test_lots_alone_are_completed_and_priced():
    verdict = evaluate(works(source={"setup_time": 2}), {"lots": [lot()]}, KIND)
    assert verdict["plan"]["costs"] == {"production": 14, "setups": 10, "holding": 4, "shipping": 0, "transfers": 0}
    assert (verdict["feasible"], verdict["kpis"], verdict["plan"]["loads"][0]["load"]) == (True, {"total_cost": 28}, 9)


@pytest.mark.parametrize(
    ("problem", "plan", "code"),
    [
        (works(), {"lots": [lot(period=2)]}, "shortage"),
        (works(), {"lots": [lot(), lot(facility="G")]}, "stray_row"),
        (works(), {"lots": [lot()], "shipments": [lot(3)]}, "demand"),
        (works({"capacity": 8}, {"setup_time": 2}), {"lots": [lot()]}, "capacity"),
        (works({"storage": 3}), {"lots": [lot()]}, "storage"),
        (works({"shipping_capacity": 3}), {"lots": [lot()]}, "shipping_capacity"),
        (works(source={"max_quantity": 6}), {"lots": [lot()]}, "max_quantity"),
        (works(local_demand=[{"item": "A", "facility": "G", "quantity": 1}]), {"lots": [lot(9)]}, "shortage"),
        (
            works(),
            {
                "lots": [lot(8)],
                "transfers": [{"item": "A", "origin": "F", "destination": "G", "period": 1, "quantity": 1}],
            },
            "storage",
        ),
    ],
)
def test_broken_plans(problem, plan, code):
    assert codes(evaluate(problem, plan, KIND)["violations"]) == {code}


def carts(lead_time=1, facility=(), **axles):
    """A takes two of B."""
    items = [{"id": "A", "demand": [3, 4], "bom": {"B": 2}, "lead_time": lead_time}, {"id": "B"}]
    sources = [{"item": "A", "facility": "G"}, {"item": "B", "facility": "F", **axles}]
    return works(facility, items=items, sources=sources)


def axles(quantity, period):
    return lot(quantity, period) | {"item": "B"}


LOT_FOR_LOT = [lot(3, 1, "G"), lot(4, 2, "G")]


def test_what_is_taken_before_period_1_pays_its_shipping_cost_but_no_holding_and_uses_no_shipping_capacity():
    problem = carts(facility={"shipping_capacity": 8}, initial_stock=6, shipping_cost=[0.5, 9], holding_cost=1)
    verdict = evaluate(problem, {"lots": [*LOT_FOR_LOT, axles(8, 1)]}, KIND)
    assert [row for row in verdict["plan"]["shipments"] if row["item"] == "B"] == [axles(6, 0), axles(8, 1)]
    assert (verdict["violations"], verdict["kpis"]) == ([], {"total_cost": 7})


@pytest.mark.parametrize(
    ("problem", "plan", "code"),
    [
        (carts(0), {"lots": [lot(7, 1, "G"), axles(6, 1), axles(8, 2)]}, "shortage"),
        (carts(0), {"lots": [lot(7, 1, "G"), axles(14, 1)], "shipments": [axles(6, 1), axles(8, 2)]}, "demand"),
        (carts(), {"lots": [*LOT_FOR_LOT, axles(14, 1)]}, "shortage"),
        (carts(receipts=[14, 0]), {"lots": LOT_FOR_LOT}, "shortage"),
        (carts(initial_stock=14), {"lots": LOT_FOR_LOT, "shipments": [axles(8, 1)]}, "demand"),
        (carts(initial_stock=14), {"lots": [*LOT_FOR_LOT, axles(1, 0)]}, "stray_row"),
        (carts(0, {"shipping_capacity": 7}, initial_stock=14), {"lots": LOT_FOR_LOT}, "shipping_capacity"),
        (works(source={"receipts": [0, 7]}), {"lots": []}, "shortage"),
    ],
)
def test_plans_whose_components_or_receipts_are_not_there(problem, plan, code):
    assert codes(evaluate(problem, plan, KIND)["violations"]) == {code}


def test_receipts_are_held_but_take_no_components_capacity_or_setup():
    problem = carts(facility={"capacity": 0})
    problem["sources"][0] |= {"facility": "F", "receipts": [7, 0], "setup_cost": 10, "holding_cost": 1}
    result = solve(problem, KIND)
    assert (result["status"], result["kpis"], result["plan"]["lots"]) == ("optimal", {"total_cost": 4}, [])
    assert not result["warnings"]


def test_a_lead_time_that_the_stock_does_not_cover_leaves_no_plan():
    (reason,) = solve(carts(initial_stock=2), KIND)["explanations"]
    assert "take B before period 1. Its initial_stock is 4 units too small" in reason["message"]
    assert reason["pointers"] == ["/problem/sources/1"]


def test_the_shortage_that_is_named_is_what_is_missing():
    (reason,) = solve(works({"capacity": [4, 1]}), KIND)["explanations"]
    assert "period 2" in reason["message"]
    assert "at least 2 units" in reason["message"]
    assert solve(works({"capacity": [4, 3]}), KIND)["status"] == "optimal"


def test_prices_prove_that_a_large_problem_has_no_plan():
    items = [{"id": item, "demand": [3, 4]} for item in range(600)]
    sources = [{"item": item, "facility": "F", "setup_cost": 5} for item in range(600)]
    assert solve(works({"capacity": 2000}, items=items, sources=sources), KIND)["status"] == "infeasible"


def test_bad_input():
    cycle = [{"id": "A", "bom": {"B": 1}}, {"id": "B", "bom": {"A": 2}}]
    assert "cycle: A > B > A" in faults(works(items=cycle), KIND)["/problem/items/0/bom"]
    assert "already given" in faults(works(sources=works()["sources"] * 2), KIND)["/problem/sources/1"]
    assert "2, not 3" in faults(works({"capacity": [1, 2, 3]}), KIND)["/problem/facilities/0/capacity"]
