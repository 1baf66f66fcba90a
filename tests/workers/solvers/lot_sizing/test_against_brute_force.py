"""Every pattern of setups, with a linear program for its quantities."""

from collections import defaultdict
from itertools import product
from unittest.mock import patch

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.support.drawing import EXAMPLES, chance, fields
from tests.support.optimum import assert_best
from tests.support.programs import Program, at
from tests.support.solving import accept, evaluate, solve
from workers.engine.goals import trial_step
from workers.solvers.lot_sizing.annealing import Annealing
from workers.solvers.lot_sizing.filling import filled
from workers.solvers.lot_sizing.items import Items
from workers.solvers.lot_sizing.plants import Plants
from workers.solvers.lot_sizing.pricing import Pricing
from workers.solvers.lot_sizing.search import Search

KIND = "lot-sizing"


@st.composite
def works(draw):
    maybe, periods = chance(draw), draw(st.integers(2, 3))

    def each(*values):
        return st.sampled_from(values) | st.lists(st.sampled_from(values), min_size=periods, max_size=periods)

    pairs = draw(
        st.lists(st.sampled_from(["AF", "BG", "AG", "BF", "AH"]), min_size=2, max_size=5 - periods, unique=True)
    )
    made = sorted({item for item, _ in pairs})
    ways = maybe(st.lists(st.sampled_from(["FG", "GF", "GH", "HF", "FH"]), min_size=1, unique=True), 2) or []
    items = [{"id": item, "demand": draw(each(3, 0, 1.5, 4))} for item in made]
    items[0] |= fields(bom=maybe(st.just({"B": 0.5})) if len(made) > 1 else None, lead_time=maybe(st.just(1)))
    return {
        "horizon": {"periods": periods},
        "facilities": [
            fields(
                id=name,
                capacity=maybe(each(9, 5, 14, 2), 2),
                storage=maybe(each(2, 5), 8),
                shipping_capacity=maybe(each(6, 3), 8),
            )
            for name in "FGH"
        ],
        "items": items,
        "sources": [
            fields(
                item=item,
                facility=facility,
                unit_cost=draw(each(1, 0, 4)),
                setup_cost=draw(each(6, 0, 15)),
                holding_cost=draw(each(0.5, 0, 3)),
                shipping_cost=maybe(each(1, 2.5)),
                unit_time=maybe(st.sampled_from([0.5, 0, 2])),
                setup_time=maybe(st.sampled_from([1, 3]), 2),
                initial_stock=maybe(st.sampled_from([2, 11])),
                max_quantity=maybe(st.sampled_from([5, 0, 8]), 6),
            )
            for item, facility in pairs
        ],
        "local_demand": [
            {"item": made[0], "facility": facility, "quantity": draw(each(1, 0, 2))}
            for facility in maybe(st.sets(st.sampled_from("FGH"), min_size=1).map(sorted), 3) or []
        ],
        "transfers": [{"origin": a, "destination": b, "unit_cost": draw(each(0.5, 0, 2))} for a, b in ways],
        "objectives": ["total_cost"],
    }


def demand_of(problem, item, period):
    parent = problem["items"][0]
    later, usage = period + parent.get("lead_time", 0), parent.get("bom", {}).get(item["id"], 0)
    wanted = [parent["demand"], *(row["quantity"] for row in problem["local_demand"])]
    inherited = sum(at(one, later) for one in wanted) if later < problem["horizon"]["periods"] else 0
    return at(item["demand"], period) + usage * inherited


def cost_with(problem, setups):
    program, periods, net, used = Program(), range(problem["horizon"]["periods"]), defaultdict(int), defaultdict(int)
    for number, one in enumerate(problem["sources"]):
        item, place, had, total = one["item"], one["facility"], one.get("initial_stock", 0), 0
        for now in periods:
            is_set = setups[number * len(periods) + now]
            made = program.amount(at(one["unit_cost"], now), None if is_set else 0)
            kept, sent = (
                program.amount(at(one["holding_cost"], now)),
                program.amount(at(one.get("shipping_cost", 0), now)),
            )
            program.costs.append(is_set * at(one["setup_cost"], now))
            net[item, place, now] += had + made - kept - sent
            net[item, None, now] += sent
            used[place, "capacity", now] += one.get("unit_time", 1) * made + is_set * one.get("setup_time", 0)
            used[place, "storage", now] += kept
            used[place, "shipping_capacity", now] += sent
            had, total = kept, total + made
        program.require(total <= one.get("max_quantity", 1000))
    for item, now in product(problem["items"], periods):
        net[item["id"], None, now] -= demand_of(problem, item, now)
        for way in problem["transfers"]:
            moved = program.amount(at(way["unit_cost"], now))
            net[item["id"], way["origin"], now] -= moved
            net[item["id"], way["destination"], now] += moved
            used[way["origin"], "shipping_capacity", now] += moved
    for row, now in product(problem["local_demand"], periods):
        net[row["item"], row["facility"], now] -= at(row["quantity"], now)
    for balance in net.values():
        program.require(balance == 0)
    for (place, name, now), amount in used.items():
        program.require(amount <= at(problem["facilities"]["FGH".index(place)].get(name, 1000), now))
    return program.least()


def outcomes(problem):
    patterns = product((0, 1), repeat=len(problem["sources"]) * problem["horizon"]["periods"])
    return [{"total_cost": cost} for setups in patterns if (cost := cost_with(problem, setups)) is not None]


@given(works(), st.sampled_from([0, 60]))
@settings(max_examples=EXAMPLES)
def test_both_models_find_the_optimum(problem, small):
    with patch("workers.solvers.lot_sizing.solver.SMALL_MODEL", small):
        assert_best(KIND, problem, outcomes(problem))


@given(works())
@settings(max_examples=EXAMPLES)
def test_prices_give_a_bound_and_annealing_sound_plans(problem):
    parsed, costs = accept(problem, KIND).problem, [one["total_cost"] for one in outcomes(problem)]
    items, step = Items(Plants(parsed)), trial_step(parsed)
    if not all(one.is_served for one in items.each):
        assert not costs
    elif costs and (pricing := Pricing(items, step)).wanted:
        pricing.climb(lambda: False)
        pricing.generate(lambda: False, lambda: 60)
        pricing.tighten(50)
        assert pricing.bound <= min(costs) + 1e-6 < pricing.ceiling
        (search := Search(items.plants, step)).realise(pricing)
        setups = Annealing(pricing, 0, 0).cool(0.005, lambda: False)
        search.take(search.solve(search.current, items.plants.still_needed[:, 0] >= 0, setups, setups, 60)[0])
        for found in filter(None, [search.current.candidate()]):
            verdict = evaluate(problem, found.plan(), KIND)
            assert (verdict["violations"], verdict["kpis"]["total_cost"]) == (
                [],
                pytest.approx(float(found.values["total_cost"])),
            )


@given(works())
@settings(max_examples=EXAMPLES // 3)
def test_the_decomposition_brackets_the_optimum(problem):
    result, costs = solve(problem, KIND, method="lagrangean"), [one["total_cost"] for one in outcomes(problem)]
    assert (result["status"] == "infeasible") == (not costs)
    for found in result["objectives"]:
        assert found["bound"] - 1e-5 <= min(costs) <= found["value"] + 1e-5


@given(works())
@settings(max_examples=3 * EXAMPLES)
def test_a_plan_by_rule_is_sound_and_always_found_where_nothing_is_limited(problem):
    items = Items(Plants(accept(problem, KIND).problem))
    if all(one.is_served for one in items.each):
        lots = filled(items, lambda: False)
        assert lots or len(items.most)
        if found := lots and lots.candidate():
            verdict = evaluate(problem, found.plan(), KIND)
            assert verdict["violations"] == []
            assert verdict["kpis"]["total_cost"] == pytest.approx(float(found.values["total_cost"]))


@pytest.mark.parametrize("options", [{}, {"unimproved_time": 60}])
def test_a_stop_while_capacity_is_priced_keeps_the_plan_by_rule(options):
    """Period 2 holds 60 of the 100 units that it needs, so 40 are made a period early."""
    problem = {
        "horizon": {"periods": 2},
        "facilities": [{"id": "F", "capacity": 60}],
        "items": [{"id": at, "demand": [0, 2.5]} for at in range(40)],
        "sources": [{"item": at, "facility": "F", "holding_cost": 1} for at in range(40)],
    }
    with (
        patch.object(Pricing, "climb", lambda pricing, _: pricing.step.run.budget.stop.set()),
        patch.object(Search, "realise"),
    ):
        result = solve(problem, KIND, **options)
    assert (result["stopped_by"], result["kpis"]["total_cost"]) == ("user", 40)
