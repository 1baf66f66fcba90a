"""Every plan in whole units. With whole data the flows form a network, so no fractional plan is better."""

from itertools import accumulate, product
from unittest.mock import patch

from hypothesis import given, settings
from hypothesis import strategies as st

from tests.support.drawing import EXAMPLES, chance, fields
from tests.support.optimum import assert_best
from tests.support.solving import solve
from workers.solvers.supply.supply_chain_schedule import solver

KIND, PERIODS = "supply-chain-schedule", [0, 1, 2]
SUMS = [
    "tardy_orders",
    "total_cost",
    "tardy_units",
    "lost_revenue",
    "holding_cost",
    "logistics_cost",
    "shipments",
    "startups",
]


@st.composite
def chains(draw):
    maybe, cost, stock = chance(draw), st.sampled_from([0, 0.5, 2]), st.sampled_from([0, 0, 1])
    suppliers = [
        fields(
            id=name,
            lines=draw(st.integers(1, 2)) if name == "S" else 1,
            startup_time=maybe(st.sampled_from([0, 2]), 2),
            transport_periods=draw(st.integers(0, 1)),
            head_start=draw(st.integers(0, 1)),
            min_shipment=maybe(st.just(2)),
            max_shipment=maybe(st.integers(2, 3)),
            shipment_cost=draw(cost),
            parts=[
                {"part": part, "time": 2, "initial_stock": draw(stock)}
                | {one: draw(cost) for one in ("startup_cost", "holding_cost", "transit_cost")}
                for part in parts
            ],
        )
        for name, parts in (("S", "xy"), ("T", "x"))
    ]
    loss = {"unit_revenue": 4, "delay_loss": {"fixed": 0.25, "per_period": 0.5}}
    return {
        "horizon": {"periods": 2},
        "period_length": 5,
        "stages": [{"id": "a", "available_time": draw(st.integers(2, 3))}],
        "parts": [{"id": part, "holding_cost": draw(cost), "initial_stock": draw(stock)} for part in "xy"],
        "products": [
            {"id": "P", "times": {"a": 1}, "bom": {"x": 1}, "holding_cost": draw(cost)},
            {
                "id": "Q",
                "times": {"a": 1},
                "bom": draw(st.sampled_from([{"y": 1}, {"x": 1, "y": 1}])),
                "holding_cost": 1,
            },
        ],
        "orders": [
            {
                "id": name,
                "product": name,
                "quantity": draw(st.integers(1, most)),
                "due": draw(st.integers(1, 2)),
                **loss,
            }
            for name, most in (("P", 2), ("Q", 1))
        ],
        "suppliers": suppliers,
        "sourcing": draw(st.sampled_from(["shared", "single"])),
    }


def supplier_plans(supplier):
    """Arrivals by period and part, then holding, logistics, shipments and start-ups. Three of a part are enough."""
    parts, way = supplier["parts"], supplier["transport_periods"]
    nothing, lost = (0,) * len(parts), supplier.get("startup_time")
    if lost is None and any(one["startup_cost"] for one in parts):
        lost = 0
    states = {(nothing, nothing, (), (0, 0, 0, 0))}
    for period in PERIODS:
        after, works = set(), period > -supplier["head_start"]
        setups = [each for each in product(range(3), repeat=len(parts)) if sum(each) <= supplier["lines"]]
        for (stock, before, sent, sums), lines in product(states, setups if works and lost is not None else [nothing]):
            started = [max(0, now - then) for now, then in zip(lines, before, strict=True)]
            most = [
                2 * supplier["lines"] * works if lost is None else 2 * n - new * (lost > 0)
                for n, new in zip(lines, started, strict=True)
            ]
            opening = [one["initial_stock"] * (period == 1 - supplier["head_start"]) for one in parts]
            for goes in product(range(4 * (works and period + way <= 2) or 1), repeat=len(parts)):
                if sum(goes) and not supplier.get("min_shipment", 0) <= sum(goes) <= supplier.get("max_shipment", 9):
                    continue
                for made in product(*(range(min(each, 3) + 1) for each in most)):
                    left = tuple(map(lambda a, b, c, d: a + b + c - d, stock, opening, made, goes))
                    totals = [sum(each) for each in zip(left, goes, *sent, strict=True)]
                    if min(left) >= 0 and max(totals) <= 4 and sum(made) <= 2 * supplier["lines"]:
                        held = sum(
                            one["holding_cost"] * a + one["transit_cost"] * b * way
                            for one, a, b in zip(parts, left, goes, strict=True)
                        )
                        paid = supplier["shipment_cost"] * any(goes) + sum(
                            one["startup_cost"] * n for one, n in zip(parts, started, strict=True)
                        )
                        after.add(
                            (
                                left,
                                lines,
                                (*sent, goes),
                                tuple(map(sum, zip(sums, (held, paid, any(goes), sum(started)), strict=True))),
                            )
                        )
        states = after
    return {(((nothing,) * way + sent)[:3], sums) for _, _, sent, sums in states}


def best_by(names, found):
    """Of plans that bring the same, only the best for these objectives can matter."""
    best = {}
    for came, (held, paid, sent, started) in found:
        kpis = {
            "holding_cost": held,
            "logistics_cost": paid,
            "total_cost": held + paid,
            "shipments": sent,
            "startups": started,
        }
        best[came] = min(best.get(came, kpis), kpis, key=lambda one: [one.get(name, 0) for name in names])
    return best.items()


def outcomes(problem):
    items, orders = {one["id"]: one for one in problem["products"]}, problem["orders"]
    is_single, found = problem["sourcing"] == "single", []
    plans = [best_by(problem["objectives"], supplier_plans(one)) for one in problem["suppliers"]]
    for periods, sources in product(
        product((1, 2), repeat=2), product((None, "S", "T") if is_single else [None], repeat=2)
    ):
        if periods[0] == periods[1] and sum(one["quantity"] for one in orders) > problem["stages"][0]["available_time"]:
            continue
        late = [(one, at - one["due"]) for one, at in zip(orders, periods, strict=True)]
        finished = sum(items[one["id"]]["holding_cost"] * one["quantity"] for one, delay in late if delay < 0)
        units = sum(one["quantity"] for one, delay in late if delay > 0)
        for chosen in product(*plans):
            flows = {(None, one["id"]): [0, one["initial_stock"], 0] for one in problem["parts"]}
            for supplier, (came, _) in zip(problem["suppliers"], chosen, strict=True):
                for (at, made), period in product(enumerate(supplier["parts"]), PERIODS):
                    flows.setdefault((supplier["id"] if is_single else None, made["part"]), [0, 0, 0])[period] += came[
                        period
                    ][at]
            for order, period, source in zip(orders, periods, sources, strict=True):
                for part in items[order["id"]]["bom"]:
                    flows.setdefault((source, part), [0, 0, 0])[period] -= order["quantity"]
            if all(min(accumulate(each)) >= 0 for each in flows.values()):
                held = finished + sum(
                    problem["parts"][part == "y"]["holding_cost"] * sum(accumulate(each))
                    for (_, part), each in flows.items()
                )
                kpis = {
                    name: chosen[0][1][name] + chosen[1][1][name] + held * (name in ("holding_cost", "total_cost"))
                    for name in chosen[0][1]
                }
                found.append(
                    kpis
                    | {
                        "tardy_orders": sum(delay > 0 for _, delay in late),
                        "tardy_units": units,
                        "lost_revenue": 3 * units,
                    }
                )
    return found


@settings(max_examples=EXAMPLES // 2)
@given(chains(), st.lists(st.sampled_from(SUMS), min_size=2, max_size=2, unique=True), st.booleans())
def test_priorities_and_the_hierarchy(problem, names, as_large):
    problem |= {"objectives": names}
    every = outcomes(problem)
    with patch.object(solver, "SMALL_MODEL", -1 if as_large else solver.SMALL_MODEL):
        assert_best(KIND, problem, every)
    assert bool(solve(problem, KIND, method="hierarchical")["plan"]) == bool(every)
