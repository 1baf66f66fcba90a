import random
from collections import Counter
from graphlib import CycleError, TopologicalSorter
from itertools import product

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from app.kinds.shop.work_orders.problem import WorkOrdersProblem
from tests.support.drawing import EXAMPLES
from tests.support.optimum import assert_best, goals
from tests.support.solving import evaluate, solve
from tests.workers.solvers.shop.work_orders.brute import TRADED, best_plans
from tests.workers.solvers.shop.work_orders.changing import mutated, rough_plans, with_closer_setup, with_run_at
from tests.workers.solvers.shop.work_orders.drawing import plants
from tests.workers.solvers.shop.work_orders.reading import Plant
from tests.workers.solvers.shop.work_orders.rules import measures, plan_of, violations

KIND = "work-orders"
LEADING = ("unscheduled_orders", "broken_pins")
RULES = ("edd", "critical-ratio", "atcs")
MUTATIONS = 20


def given_way(problem):
    """Which turns give way in a circle is the product's own choice, and all that the brute force takes from it."""
    return {(one.order.given.id, one.given.id) for one in WorkOrdersProblem.model_validate(problem).holds.given_way}


def read(problem):
    return Plant(problem, given_way(problem))


def outcomes_of(plant):
    return [plan.measures() for plan in best_plans(plant)]


def measures_that_apply(problem):
    return [name for name in TRADED if name != "moved_operations" or problem.get("baseline")]


def values(kpis, names):
    return [kpis[name] for name in names]


def assert_sound(plant, rows, kpis):
    assert violations(plant, rows) == []
    assert {*LEADING, "makespan", "total_setup_time", "total_flow_time"} <= kpis.keys()
    expected = measures(plant, rows)
    assert dict.fromkeys(expected, 0) | kpis == pytest.approx(expected)


def solved(plant, problem, **options):
    """The result's plan, once the brute force has accepted it."""
    result = solve(problem, KIND, threads=1, **options)
    assert_sound(plant, result["plan"]["operations"], result["kpis"])
    return plan_of(plant, result["plan"]["operations"])


@st.composite
def hard_goals(draw, problem, outcomes):
    """One time in four, the limits ask for just more than some plan gives."""
    goal = draw(goals(KIND, outcomes, measures_that_apply(problem)))
    if "limits" in goal and draw(st.integers(1, 4)) == 4:
        goal["limits"] = {name: max(0, most - 1) for name, most in goal["limits"].items()}
    return goal


@pytest.mark.parametrize("method", ["auto", "exact"])
@settings(max_examples=EXAMPLES * 2)
@given(plants(), st.data())
def test_the_optimum(method, problem, data):
    plant = read(problem)
    outcomes = outcomes_of(plant)
    result = assert_best(KIND, problem | data.draw(hard_goals(problem, outcomes)), outcomes, method=method)
    if result["status"] == "infeasible":
        return
    for point in result["front"] or [result]:
        assert_sound(plant, point["plan"]["operations"], point["kpis"])
        assert values(point["kpis"], LEADING) == values(outcomes[0], LEADING)
    above_zero = [name for name in LEADING if outcomes[0][name]]
    listed = [one["name"] for one in result["objectives"]]
    assert listed[: len(above_zero)] == above_zero == [name for name in listed if name in LEADING]


def is_covered(kpis, outcomes):
    """Whether a plan that the enumeration found is at least as good."""
    if values(kpis, LEADING) != values(outcomes[0], LEADING):
        return values(kpis, LEADING) > values(outcomes[0], LEADING)
    return any(all(one[name] <= kpis[name] for name in TRADED) for one in outcomes)


@settings(max_examples=EXAMPLES * 2)
@given(plants(), st.integers(0, 2**32))
def test_the_checker(problem, seed):
    plant, draw = read(problem), random.Random(seed)
    best = best_plans(plant)
    outcomes = [plan.measures() for plan in best]
    tried = [plan.rows() for plan in (*best, *rough_plans(plant, draw, 4))]
    if sound := [rows for rows in tried if rows and not violations(plant, rows)]:
        tried += [mutated(plant, draw.choice(sound), draw) for _ in range(MUTATIONS)]
    for rows in tried:
        verdict, broken = evaluate(problem, {"operations": rows}, KIND), violations(plant, rows)
        assert verdict["feasible"] == (not broken), (rows, broken, verdict["violations"])
        if not broken:
            assert_sound(plant, rows, verdict["kpis"])
            assert is_covered(measures(plant, rows), outcomes), rows


@pytest.mark.parametrize("rule", RULES)
@settings(max_examples=EXAMPLES)
@given(plants(), st.data())
def test_a_dispatching_rule(rule, problem, data):
    plant, names = read(problem), data.draw(st.permutations(measures_that_apply(problem)))[:2]
    result = solve(problem | {"objectives": names}, KIND, method=rule)
    assert_sound(plant, result["plan"]["operations"], result["kpis"])
    ranked = [*LEADING, *names]
    optimum = min(outcomes_of(plant), key=lambda one: values(one, ranked))
    bounds = {one["name"]: one["bound"] or 0 for one in result["objectives"]}
    for name in ranked:
        assert bounds.get(name, 0) <= optimum[name] + 1e-6
        # A later bound holds only among the plans that are no worse on the earlier measures.
        if optimum[name] > result["kpis"][name]:
            break
    assert result["status"] != "optimal" or values(result["kpis"], ranked) == values(optimum, ranked)


def is_as_good(other, plan):
    """Whether the other plan keeps the rules, the loads and the pins, and adds no move."""
    rows = other.rows()
    if violations(plan.plant, rows) or len(plan_of(plan.plant, rows).times) != len(plan.times):
        return False
    new, old = other.measures(), plan.measures()
    return all(new[name] <= old[name] for name in ("broken_pins", "moved_operations"))


def free_loads(plan):
    """Two that start together on a machine stay as they are, where a baseline or a turn may rest on that tie."""
    problem = plan.plant.problem
    starts = Counter((load.first.place, times.start) for load, times in plan.times.items())
    has_turns = problem.get("baseline") or problem.get("progress")
    return {
        load: times for load, times in plan.times.items() if not has_turns or starts[load.first.place, times.start] == 1
    }


def assert_setups_are_close(plan):
    for load in free_loads(plan):
        assert [other.rows() for other in with_closer_setup(plan, load) if is_as_good(other, plan)] == []


@settings(max_examples=EXAMPLES * 2)
@given(plants(), st.data())
def test_early_timing(problem, data):
    objective = data.draw(st.sampled_from(measures_that_apply(problem)))
    method = data.draw(st.sampled_from(["auto", "exact", *RULES]))
    plan = solved(read(problem), problem | {"objectives": [objective]}, method=method)
    assert_setups_are_close(plan)
    for load, times in free_loads(plan).items():
        earlier = (other for start in range(times.start) for other in with_run_at(plan, load, start))
        in_turn = (other for other in earlier if other.lines() == plan.lines())
        assert [other.rows() for other in in_turn if is_as_good(other, plan)][:1] == [], plan.rows()


def later_plans(plan, deadlines):
    """Those in which one load starts later, with the same order on its machine and no order past its deadline."""
    for load, times in free_loads(plan).items():
        is_pinned = any(pin.get("start") == times.start for pin in plan.plant.problem.get("pins", ()))
        # Work of no length can be served by what its own order adds at that very moment, which holds it there.
        feeds_itself = times.start == times.end and could_wait_for(load.first.operation, load.first.operation)
        if load.first.operation.is_running or is_pinned or feeds_itself:
            continue
        for start in range(times.start + 1, deadlines[load.first.operation.order] + 1):
            for other in with_run_at(plan, load, start):
                if other.lines() == plan.lines() and all(other.end_of(one) <= deadlines[one] for one in plan.orders):
                    yield other


@settings(max_examples=EXAMPLES * 2)
@given(plants(), st.data())
def test_late_timing(problem, data):
    plant, names = read(problem), data.draw(st.permutations(measures_that_apply(problem)))[:2]
    problem = problem | {"objectives": names}
    most = plant.horizon
    if data.draw(st.booleans()):
        most = outcomes_of(plant)[0]["makespan"] + data.draw(st.integers(0, 3))
        problem["limits"] = {"makespan": most}
    early = solved(plant, problem)
    late = solved(plant, problem | {"timing": "late"}, starts=[{"operations": early.rows()}])
    assert late.orders == early.orders
    for name in {*LEADING, *names} - {"makespan"}:
        assert late.measures()[name] <= early.measures()[name]
    deadlines = {order: min(most, max(early.end_of(order), order.due or 0)) for order in early.orders}
    assert all(early.end_of(order) <= late.end_of(order) <= deadlines[order] for order in early.orders)
    assert all(late.times_of[one] == times for one, times in early.times_of.items() if one.is_running)
    assert_setups_are_close(late)
    assert [other.rows() for other in later_plans(late, deadlines) if is_as_good(other, late)][:1] == [], late.rows()


def could_wait_for(later, earlier):
    """Whether a routing, an order's `after`, a material or a turn could make one operation wait for the other."""
    supplied = {earlier.order.product, *dict(earlier.gives)}
    shared_machines = {place for place in later.places & earlier.places if place[1] is not None}
    return bool(
        earlier in later.after
        or earlier.order in later.order.after
        or supplied & dict(later.takes).keys()
        or (shared_machines and earlier.turn < later.turn)
    )


def could_have_a_circle(plant):
    """An operation that takes what it adds makes one by itself."""
    links = TopologicalSorter()
    for later, earlier in product(plant.operations, repeat=2):
        if could_wait_for(later, earlier):
            links.add(later, earlier)
    try:
        links.prepare()
    except CycleError:
        return True
    return False


def held_plants(without=()):
    frozen = ("baseline", "freeze")
    return plants(*frozen, without=without) | plants(*frozen, "progress", "materials", without=without)


@settings(max_examples=EXAMPLES * 4)
@given(held_plants(without=("windows", "crews", "tools")))
def test_turns_leave_no_order_out(problem):
    """With hours that end, or a setup that can never be done, a turn could do so without any circle."""
    plant = read(problem)
    with_no_turns = Plant(problem, given_way={operation.name for operation in plant.operations})
    assert outcomes_of(plant)[0]["unscheduled_orders"] == outcomes_of(with_no_turns)[0]["unscheduled_orders"]


@settings(max_examples=EXAMPLES * 4)
@given(held_plants().filter(lambda problem: not could_have_a_circle(Plant(problem))))
def test_no_turn_gives_way_without_a_circle(problem):
    assert given_way(problem) == set()
