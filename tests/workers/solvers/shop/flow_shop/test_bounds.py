"""Bounds from relaxed bottlenecks and dedicated machines."""

from hypothesis import given, settings
from hypothesis import strategies as st

from tests.support.drawing import EXAMPLES
from tests.support.problems import line
from tests.workers.solvers.shop.flow_shop.brute import Brute
from tests.workers.solvers.shop.flow_shop.test_against_brute_force import MEASURES, shop_and_step
from workers.solvers.shop.flow_shop.bounds import floors


@st.composite
def crowded_stages(draw):
    """One stage with more work than its due dates allow, where the relaxation is often exact."""
    machines = draw(st.integers(1, 2))
    time = st.integers(1, 9)
    times = st.dictionaries(st.sampled_from("12"[:machines]), time, min_size=1)
    problem = line([[draw(times)] for _ in range(5 - machines)])
    problem["stages"][0]["machines"] = machines
    for product, order in zip(problem["products"], problem["orders"], strict=True):
        product["family"] = draw(st.sampled_from("FG"))
        order["quantity"] = 1
        order["product"] = draw(st.sampled_from([product["id"], product["id"], problem["products"][0]["id"]]))
        order |= {
            "due": draw(st.integers(0, 14)),
            "priority": draw(st.integers(0, 4)),
            "release": draw(st.integers(0, 2)),
        }
    side = st.sampled_from([None, *(product[name] for product in problem["products"] for name in ("id", "family"))])
    setup = st.fixed_dictionaries({"stage": st.just("s0"), "previous": side, "next": side, "time": time})
    down = st.fixed_dictionaries({"stage": st.just("s0"), "machine": st.just("1"), "start": time, "end": st.just(9)})
    return problem | {"setups": draw(st.lists(setup, max_size=3)), "downtimes": draw(st.lists(down, max_size=1))}


def floors_of(problem):
    return floors(shop_and_step(problem)[0])


@settings(max_examples=EXAMPLES)
@given(crowded_stages())
def test_no_plan_is_better_than_a_bound(problem):
    outcomes = list(Brute(problem).outcomes())
    least = floors_of(problem)
    for name in MEASURES:
        assert least[name] <= min(kpis[name] for kpis in outcomes)


def test_orders_that_are_each_on_time_alone_are_late_together():
    problem = line([[10]] * 3)
    for order in problem["orders"]:
        order["due"] = 10
    least = floors_of(problem)
    assert (least["total_tardiness"], least["max_tardiness"], least["tardy_orders"]) == (30, 20, 2)
    problem["downtimes"] = [{"stage": "s0", "start": 10, "end": 110}]
    assert floors_of(problem)["total_tardiness"] == 230


def test_a_machine_that_alone_can_make_some_products_bounds_the_makespan():
    problem = line([[{"1": 10}], [{"1": 20}], [5]], setups=[{"stage": "s0", "time": 100}])
    problem["stages"][0]["machines"] = 3
    assert floors_of(problem)["makespan"] == 230
