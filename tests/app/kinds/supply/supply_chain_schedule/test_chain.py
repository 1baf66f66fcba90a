import pytest

from tests.support.books import book, rows
from tests.support.solving import codes, evaluate, faults, solve

KIND = "supply-chain-schedule"
FREE_OF_STARTUPS = {"startup_time": None, "parts": [{"part": "x", "time": 2}]}


def chain(supplier=(), orders=((30, 2), (20, 3)), **fields):
    """A line makes 50 a period, or 40 when it starts up; a shipment takes a period."""
    made = {"part": "x", "time": 2, "startup_cost": 7, "holding_cost": 0.1, "transit_cost": 0.2}
    return book(
        *orders,
        period_length=100,
        products=[{"id": "P", "times": {"line": 1}, "bom": {"x": 1}, "holding_cost": 1}],
        parts=[{"id": "x", "holding_cost": 0.5}],
        suppliers=[
            {
                "id": "S",
                "startup_time": 20,
                "transport_periods": 1,
                "shipment_cost": 3,
                "parts": [made],
                **dict(supplier),
            }
        ],
        **fields,
    )


def plan(made=((1, 40, 1), (2, 10, 1)), sent=((1, 35), (2, 15)), **more):
    of = {"supplier": "S", "part": "x"}
    return {
        "schedule": rows(A=2, B=3),
        "production": [{**of, "period": at, "quantity": units, "lines": lines} for at, units, lines in made],
        "shipments": [{**of, "period": at, "quantity": units} for at, units in sent],
        **more,
    }


def test_stock_is_charged_at_all_four_places():
    verdict = evaluate(chain(orders=((30, 3), (20, 3))), plan(), KIND)
    places = [
        [row[name] for name in ("at_suppliers", "in_transit", "at_producer", "finished")]
        for row in verdict["plan"]["stocks"]
    ]
    assert places == [[5, 35, 0, 0], [0, 15, 5, 30], [0, 0, 0, 0]]
    assert [verdict["kpis"][name] for name in ("holding_cost", "logistics_cost", "peak_inventory")] == [
        0.5 + 10 + 2.5 + 30,
        13,
        50,
    ]


@pytest.mark.parametrize(
    ("problem", "draft", "expected"),
    [
        (chain(), plan(), set()),
        (chain(), plan(made=((1, 41, 1), (2, 9, 1))), {"capacity"}),
        (chain(), plan(made=((1, 50, 2),)), {"capacity"}),
        (chain({"startup_time": None}), plan(made=((1, 50, 1),)), set()),
        (chain({"startup_time": None}), plan(made=((1, 50, 0),)), {"capacity"}),
        (chain(FREE_OF_STARTUPS), plan(made=((1, 50, 0),)), set()),
        (chain(FREE_OF_STARTUPS), plan(made=((1, 51, 0),)), {"capacity"}),
        (chain(), plan(made=((1, 30, 1), (2, 20, 1))), {"shortage"}),
        (chain(), plan(made=((0, 40, 1), (1, 40, 1), (2, 10, 1))), {"stray_row"}),
        (chain(), plan(sent=((1, 29), (2, 21))), {"shortage"}),
        (chain(), plan(sent=((1, 35), (3, 15))), {"stray_row", "shortage"}),
        (chain({"min_shipment": 16}), plan(), {"shipment"}),
        (chain({"max_shipment": 34}), plan(), {"shipment"}),
        (chain(sourcing="single"), plan(sources=[{"order": "A", "supplier": "S"}]), {"missing_row", "shortage"}),
        (
            chain(sourcing="single"),
            plan(sources=[{"order": "A", "supplier": "S"}, {"order": "B", "supplier": None}]),
            {"shortage"},
        ),
    ],
)
def test_a_plan_that_breaks_a_rule(problem, draft, expected):
    assert codes(evaluate(problem, draft, KIND)["violations"]) == expected


@pytest.mark.parametrize(
    ("problem", "cause"),
    [
        (chain(orders=[(30, 1)]), "Part x is 30 short from period 1 on: S cannot deliver before period 2."),
        (
            chain({"lines": 3, "head_start": 1}, orders=[(70, 2), (70, 2)], limits={"max_earliness": 0}),
            "line lacks 40 in period 2",
        ),
    ],
)
def test_a_late_order_names_its_cause(problem, cause):
    assert cause in solve(problem, KIND)["explanations"][-1]["message"]


def test_parts_that_cannot_come_in_time_are_named():
    (explanation,) = solve(chain(orders=[(50, 3), (50, 3)]), KIND)["explanations"]
    assert "need 100 of x, but opening stock and S can bring at most 90" in explanation["message"]


@pytest.mark.parametrize("method", ["auto", "integrated", "hierarchical"])
def test_a_large_order_is_split_by_default_and_passes_over_a_closed_period(method):
    problem = chain({"lines": 3, "head_start": 1}, orders=[(150, 3)], time=[100, 0, 100])
    result = solve(problem, KIND, method=method)
    assert [row["period"] for row in result["plan"]["schedule"]] == [1, 3]


def test_nothing_to_assemble():
    assert solve(chain(orders=()), KIND)["status"] == "optimal"


def test_shipment_limits_out_of_order():
    assert list(faults(chain({"min_shipment": 5, "max_shipment": 4}), KIND)) == ["/problem/suppliers/0/max_shipment"]
