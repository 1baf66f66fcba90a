import pytest

from tests.support.solving import codes, evaluate, faults, solve

KIND = "material-supply"


def supply(material=(), **fields):
    """Each material is needed 10 times in periods 2 and 4."""
    return {
        "horizon": {"periods": 4},
        "materials": [
            {"id": "x", "order_cost": 5, "delivery_cost": 0.5, "holding_cost": 1, **dict(material)},
            {"id": "y"},
        ],
        "products": [{"id": "P", "bom": {"x": 1, "y": 1}, "production": [0, 10, 0, 10]}],
        **fields,
    }


def plan(x, y=None):
    lots = {"x": x, "y": y or {1: 10, 3: 10}}
    return {
        "deliveries": [
            {"material": name, "period": at, "quantity": units} for name in lots for at, units in lots[name].items()
        ]
    }


def test_the_measures_of_a_plan():
    # x: one order, 20 units, and 10 held twice.
    kpis = evaluate(supply(), plan({2: 20}), KIND)["kpis"]
    assert kpis == {"total_cost": 5 + 10 + 20, "deliveries": 3, "peak_storage": 20, "cost_per_product": 1.75}


@pytest.mark.parametrize(
    ("problem", "deliveries", "expected"),
    [
        (supply(), plan({2: 19}), {"shortage"}),
        (supply({"safety_lead_time": 1}), plan({2: 20}), {"shortage"}),
        (supply({"min_quantity": 11}), plan({2: 10, 4: 11}), {"min_quantity"}),
        (supply({"initial_stock": 20}), plan({2: 1}), {"no_need"}),
        (supply({"space": 2}, storage=29), plan({2: 20}), {"storage"}),
        (supply(), plan({2: 20, 5: 1}), {"stray_row"}),
        (supply({"dedicated": True}), plan({2: 20}), {"stray_row", "shortage"}),
        (supply(policy="independent-cycles"), plan({2: 20}, {2: 10, 4: 10}), set()),
        (supply(policy="independent-cycles"), plan({2: 20}), {"cycle"}),
        (supply(policy="independent-cycles"), plan({2: 10, 3: 10}, {2: 20}), {"cycle"}),
        (supply(policy="independent-cycles"), plan({2: 10, 4: 11}, {2: 20}), {"cycle"}),
        (supply(policy="common-cycle"), plan({1: 10, 3: 10}), set()),
        (supply(policy="common-cycle"), plan({1: 20}), {"cycle"}),
    ],
)
def test_a_plan_that_breaks_a_rule(problem, deliveries, expected):
    assert codes(evaluate(problem, deliveries, KIND)["violations"]) == expected


def test_the_plan_says_when_to_order_even_if_that_is_past():
    horizon = {"periods": 4, "start": "2027-03-01", "workdays": ["mon", "tue", "wed", "thu", "fri"]}
    result = solve(supply({"lead_time": 2}, horizon=horizon), KIND)
    first = next(row for row in result["plan"]["deliveries"] if row["material"] == "x")
    assert (first["date"], first["order_period"], first["order_date"]) == ("2027-03-02", 0, "2027-02-26")
    assert "overdue_purchase" in codes(result["explanations"])


def test_a_store_too_small_for_the_opening_stock_says_by_how_much():
    (explanation,) = solve(supply({"initial_stock": 50}, storage=40), KIND)["explanations"]
    assert "at least 50 after period 1" in explanation["message"]


def test_dedicated_stock_and_receipts_serve_only_their_product():
    own = {"dedicated": True, "initial_stock": {"Q": 99}, "receipts": [{"period": 0, "quantity": 10, "product": "P"}]}
    problem = supply(own)
    problem["products"].append({"id": "Q", "bom": {"x": 1}, "production": 1})
    result = solve(problem, KIND)
    assert [(row["product"], row["period"]) for row in result["plan"]["deliveries"] if row["material"] == "x"] == [
        ("P", 4)
    ]
    assert codes(result["warnings"]) == {"overdue_receipt"}


@pytest.mark.parametrize(
    ("problem", "place"),
    [
        (supply({"dedicated": True, "initial_stock": 5}), "/materials/0/initial_stock"),
        (supply({"dedicated": True, "receipts": [{"period": 1, "quantity": 1}]}), "/materials/0/receipts/0/product"),
        (supply(horizon={"periods": 5}), "/products/0/production"),
        (supply(products=[{"id": "P", "bom": {"z": 1}, "production": 1}]), "/products/0/bom/z"),
        ({"materials": [], "products": []}, "/horizon"),
    ],
)
def test_bad_input_names_its_place(problem, place):
    assert list(faults(problem, KIND)) == ["/problem" + place]
