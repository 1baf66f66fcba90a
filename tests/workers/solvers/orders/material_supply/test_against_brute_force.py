"""Every quantity in every period, for one or two materials."""

from itertools import accumulate, product
from unittest.mock import patch

from hypothesis import given, settings
from hypothesis import strategies as st

from tests.support.drawing import EXAMPLES, chance, fields
from tests.support.optimum import assert_best, goals
from tests.support.solving import solve
from workers.solvers.orders.material_supply.solver import Solver

KIND = "material-supply"


@st.composite
def supplies(draw, periods=3, names="xy", policies=("flexible", "flexible", "independent-cycles", "common-cycle")):
    maybe = chance(draw)
    materials = [
        fields(
            id=name,
            order_cost=draw(st.sampled_from([0, 2, 5])),
            delivery_cost=maybe(st.just(0.5), 2),
            holding_cost=draw(st.sampled_from([0.25, 1, 0])),
            min_quantity=maybe(st.sampled_from([2, 2.5, 4]), 2),
            initial_stock=maybe(st.sampled_from([1, 2.5])),
            safety_lead_time=maybe(st.integers(1, 2)),
            space=maybe(st.sampled_from([0.5, 2])),
            receipts=maybe(st.just([{"period": 2, "quantity": 1}])),
        )
        for name in names
    ]
    bom = {name: draw(st.sampled_from([1, 0.5])) for name in names}
    made = draw(st.lists(st.integers(0, 3), min_size=periods, max_size=periods))
    return fields(
        horizon={"periods": periods},
        materials=materials,
        products=[{"id": "P", "bom": bom, "production": made}],
        policy=draw(st.sampled_from(policies)),
        storage=maybe(st.integers(1, 7), 2) if len(names) > 1 else None,
    )


def plans_of(problem, material):
    """The intervals that it suits, its cost, its deliveries and its room by period."""
    (item,), periods = problem["products"], problem["horizon"]["periods"]
    used = list(accumulate(units * item["bom"][material["id"]] for units in item["production"]))
    given = [material.get("initial_stock", 0) + (at >= 1) * len(material.get("receipts", [])) for at in range(periods)]
    short = [used[min(at + material.get("safety_lead_time", 0), periods - 1)] - given[at] for at in range(periods)]
    first = next((at for at in range(periods) if short[at] > 0), None)
    most = int(max(*short, material.get("min_quantity", 0))) + 1
    sizes = [size for size in range(most + 1) if not size or size >= material.get("min_quantity", 0)]

    def grown(lots):
        if len(lots) == periods:
            yield lots
        else:
            for size in sizes if sum(lots) < max(short) or problem["policy"] != "flexible" else [0]:
                if sum(lots) + size >= short[len(lots)]:
                    yield from grown([*lots, size])

    for lots in grown([]) if first is not None else [[0] * periods]:
        start = 0 if problem["policy"] == "common-cycle" else first or 0
        cycles = {
            n
            for n in range(1, periods + 1)
            if lots == [max(lots) * (at in range(start, periods, n)) for at in range(periods)]
        }
        stock = [had + came - gone for had, came, gone in zip(given, accumulate(lots), used, strict=True)]
        count = sum(map(bool, lots))
        cost = (
            material["order_cost"] * count
            + material.get("delivery_cost", 0) * sum(lots)
            + material["holding_cost"] * sum(stock)
        )
        if cycles or problem["policy"] == "flexible":
            yield cycles, cost, count, [units * material.get("space", 1) for units in stock]


def outcomes(problem):
    found = set()
    for plans in product(*(list(plans_of(problem, one)) for one in problem["materials"])):
        cycles, costs, counts, rooms = zip(*plans, strict=True)
        peak = max(map(sum, zip(*rooms, strict=True)))
        if peak <= problem.get("storage", 999) and (problem["policy"] != "common-cycle" or set.intersection(*cycles)):
            found.add((sum(costs), sum(counts), peak))
    return [dict(zip(("total_cost", "deliveries", "peak_storage"), one, strict=True)) for one in sorted(found)]


@settings(max_examples=2 * EXAMPLES)
@given(supplies(), st.data())
def test_any_goal(problem, data):
    every = outcomes(problem)
    assert_best(KIND, problem | data.draw(goals(KIND, every)), every)


@settings(max_examples=EXAMPLES)
@given(supplies(6, "x", ["flexible"]))
def test_the_recursion_alone_is_exact(problem):
    with patch.object(Solver, "_together", side_effect=AssertionError):
        result = solve(problem, KIND)
    assert (result["status"], result["kpis"]["total_cost"]) == ("optimal", outcomes(problem)[0]["total_cost"])
