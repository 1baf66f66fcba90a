"""Small lot-sizing problems, and every pattern of their setups with a linear program for its quantities."""

from collections import defaultdict
from itertools import product

from hypothesis import strategies as st

from tests.support.drawing import chance, fields
from tests.support.programs import Program, at


@st.composite
def works(draw, has_levels=None):
    """With levels, A takes B, and C goes into either or both."""
    maybe, periods = chance(draw), draw(st.integers(2, 3))
    has_levels = draw(st.booleans()) if has_levels is None else has_levels

    def each(*values):
        return st.sampled_from(values) | st.lists(st.sampled_from(values), min_size=periods, max_size=periods)

    if has_levels:
        third = draw(st.sampled_from(["CF", "BF", "CG", "AG"]))
        pairs = ["AF", "BG", third][: 5 - periods]
    else:
        any_pair = st.sampled_from(["AF", "BG", "AG", "BF", "AH"])
        pairs = draw(st.lists(any_pair, min_size=2, max_size=5 - periods, unique=True))
    made = sorted({item for item, _ in pairs})
    ways = maybe(st.lists(st.sampled_from(["FG", "GF", "GH", "HF", "FH"]), min_size=1, unique=True), 2) or []
    items = [{"id": item, "demand": draw(each(3, 0, 1.5, 4))} for item in made]
    for number, parent in enumerate(items[:-1] if has_levels else []):
        usages = {name: draw(st.sampled_from([1, 0.5, 2])) for name in made[number + 1 :]}
        parent["bom"] = {name: usage for name, usage in usages.items() if name == "B" or draw(st.booleans())}
        parent["lead_time"] = draw(st.sampled_from([0, 1, 0, 1, 4]))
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
                initial_stock=maybe(st.sampled_from([11, 2]), 2 if has_levels else 4),
                receipts=maybe(each(2, 0, 5)),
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


def cost_with(problem, setups, short_from=None):
    """With `short_from`, demand may go unmet from that period on, and the result is the least shortage in it."""
    program, periods, net, used = Program(), range(problem["horizon"]["periods"]), defaultdict(int), defaultdict(int)
    items = {item["id"]: item for item in problem["items"]}
    shortages = []

    def served(demand, now):
        if short_from is None or now < short_from:
            return demand
        short = program.amount(most=demand)
        if now == short_from:
            shortages.append(short)
        return demand - short

    for number, one in enumerate(problem["sources"]):
        item, place, total = one["item"], one["facility"], 0
        early = program.amount(at(one.get("shipping_cost", 0), 0), one.get("initial_stock", 0))
        net[item, None, -1] += early
        had = one.get("initial_stock", 0) - early
        for now in periods:
            is_set = setups[number * len(periods) + now]
            made = program.amount(at(one.get("unit_cost", 0), now), None if is_set else 0)
            kept = program.amount(at(one.get("holding_cost", 0), now))
            sent = program.amount(at(one.get("shipping_cost", 0), now))
            program.costs.append(is_set * at(one.get("setup_cost", 0), now))
            net[item, place, now] += had + at(one.get("receipts", 0), now) + made - kept - sent
            net[item, None, now] += sent
            for component, usage in items[item].get("bom", {}).items():
                net[component, None, max(-1, now - items[item].get("lead_time", 0))] -= usage * made
            used[place, "capacity", now] += one.get("unit_time", 1) * made + is_set * one.get("setup_time", 0)
            used[place, "storage", now] += kept
            used[place, "shipping_capacity", now] += sent
            had, total = kept, total + made
        program.require(total <= one.get("max_quantity", 1000))
    for item, now in product(problem["items"], periods):
        net[item["id"], None, now] -= served(at(item.get("demand", 0), now), now)
        for way in problem.get("transfers", []):
            moved = program.amount(at(way["unit_cost"], now))
            net[item["id"], way["origin"], now] -= moved
            net[item["id"], way["destination"], now] += moved
            used[way["origin"], "shipping_capacity", now] += moved
    for row, now in product(problem.get("local_demand", []), periods):
        net[row["item"], row["facility"], now] -= served(at(row["quantity"], now), now)
    for balance in net.values():
        program.require(balance == 0)
    for (place, name, now), amount in used.items():
        program.require(amount <= at(problem["facilities"]["FGH".index(place)].get(name, 1000), now))
    if short_from is not None:
        program.costs = shortages
    return program.least()


def costs(problem, short_from=None):
    """Of each pattern of setups that has a plan."""
    patterns = product((0, 1), repeat=len(problem["sources"]) * problem["horizon"]["periods"])
    return [cost for setups in patterns if (cost := cost_with(problem, setups, short_from)) is not None]
