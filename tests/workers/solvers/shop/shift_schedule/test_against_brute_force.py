"""Stage by stage, every choice of machines and every order on them."""

from itertools import permutations, product

from hypothesis import given, settings
from hypothesis import strategies as st

from tests.support.drawing import EXAMPLES, chance, fields
from tests.support.optimum import assert_best, goals
from tests.support.solving import solve

KIND = "shift-schedule"


@st.composite
def shifts(draw):
    maybe, slots = chance(draw), st.lists(st.integers(1, 3), min_size=1, max_size=2)
    stages = [
        {"id": name, "machines": [{"id": f"m{n}", "slots": s} for n, s in enumerate(draw(slots))]} for name in "abc"
    ]
    crews = {
        one["id"]: st.integers(0, 2) | st.fixed_dictionaries({m["id"]: st.integers(0, 3) for m in one["machines"]})
        for one in stages
    }
    times = st.dictionaries(st.sampled_from("abc"), st.sampled_from([0, 1, 2.5, 4]), min_size=2)
    products = [
        fields(id=name, times=draw(times), operators=draw(st.fixed_dictionaries(crews)), lot_size=size)
        for name, size in (("P", 3), ("Q", None))
    ]
    orders = [{"id": name, "product": name, "quantity": draw(st.integers(0, 6))} for name in "PQ"]
    return fields(stages=stages, products=products, orders=orders, length=maybe(st.integers(8, 30), 2))


def outcomes(problem):
    lots = [
        (item, min(size, order["quantity"] - before))
        for item, order in zip(problem["products"], problem["orders"], strict=True)
        for size in [item.get("lot_size", 99)]
        for before in range(0, order["quantity"], size)
    ]
    states = {((0,) * len(lots), 0)}
    for stage in problem["stages"]:
        here, after = [at for at, (item, _) in enumerate(lots) if item["times"].get(stage["id"])], set()
        for (ready, crew), turn, machines in product(
            states, permutations(here), product(stage["machines"], repeat=len(here))
        ):
            ends, free = list(ready), {}
            for at, machine in zip(turn, machines, strict=True):
                (item, size), name = lots[at], machine["id"]
                time, count = item["times"][stage["id"]] * -(-size // machine["slots"]), item["operators"][stage["id"]]
                ends[at] = free[name] = max(ends[at], free.get(name, 0)) + time
                crew += count[name] if isinstance(count, dict) else count
            after.add((tuple(ends), crew))
        states = after
    found = sorted({(max(ends, default=0), crew) for ends, crew in states})
    return [{"makespan": end, "operator_assignments": crew} for end, crew in found if end <= problem.get("length", 999)]


@settings(max_examples=EXAMPLES)
@given(shifts(), st.data())
def test_any_goal(problem, data):
    every = outcomes(problem)
    assert_best(KIND, problem | data.draw(goals(KIND, every)), every)


@settings(max_examples=EXAMPLES // 2)
@given(shifts())
def test_the_hierarchy_has_a_plan_whenever_there_is_one(problem):
    assert bool(solve(problem, KIND, method="hierarchical")["plan"]) == bool(outcomes(problem))
