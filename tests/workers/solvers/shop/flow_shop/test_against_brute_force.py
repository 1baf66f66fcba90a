"""Features are drawn in random combinations. Every plan that `solve` returns has passed the checker."""

from itertools import permutations

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.support.drawing import EXAMPLES
from tests.support.problems import line
from tests.support.solving import accept, evaluate, solve
from tests.workers.solvers.shop.flow_shop.brute import Brute, lines, paused_lines
from workers.engine.goals import trial_step
from workers.solvers.shop.flow_shop import book
from workers.solvers.shop.flow_shop.bounds import floors, obstacles
from workers.solvers.shop.flow_shop.enumeration import Beam, can_enumerate, misses_nothing
from workers.solvers.shop.flow_shop.permutation import IteratedGreedy
from workers.solvers.shop.flow_shop.portfolio import Portfolio
from workers.solvers.shop.flow_shop.shop import Shop, grid_for

MEASURES = ["makespan", "total_completion_time", "total_tardiness", "max_tardiness", "tardy_orders", "total_setup_time"]
any_lines = lines() | paused_lines()
objectives = st.lists(st.sampled_from(MEASURES), min_size=2, max_size=2, unique=True)
limits = st.dictionaries(
    st.sampled_from(["makespan", "max_flow_time", "max_tardiness"]), st.integers(10, 40), max_size=1
)


def shop_and_step(problem):
    accepted = accept(problem).problem
    return Shop(accepted, grid_for(accepted)), trial_step(accepted)


@settings(max_examples=EXAMPLES * 2)
@given(any_lines, objectives, limits)
def test_priorities(problem, names, limits):
    problem |= {"objectives": names, "limits": limits}
    best = min(([kpis[name] for name in names] for kpis in Brute(problem).outcomes()), default=None)
    result = solve(problem)
    assert result["status"] == ("optimal" if best else "infeasible")
    assert [result["kpis"].get(name) for name in names] == (best or [None, None])
    assert result["explanations"] or result["kpis"]["makespan"] == 0


@settings(max_examples=EXAMPLES * 2)
@given(any_lines, st.sampled_from(MEASURES), limits)
def test_each_prover_alone(problem, name, limits):
    """In `auto`, whichever proves first hides the others' mistakes."""
    problem |= {"objectives": [name], "limits": limits}
    outcomes = list(Brute(problem).outcomes())
    best = min((kpis[name] for kpis in outcomes), default=None)
    shop, step = shop_and_step(problem)
    if list(obstacles(shop)):
        assert best is None
        return
    assert all(floors(shop)[measure] <= kpis[measure] for kpis in outcomes[:1] for measure in MEASURES)
    assert best is None or floors(shop)[name] <= best
    portfolio = Portfolio(shop, step, 0, [])
    portfolio.step = step = shop_and_step(problem)[1]
    portfolio.prove(100)
    assert (step.value, step.proven) == (best, True)
    step = shop_and_step(problem)[1]
    if can_enumerate(shop, step) and misses_nothing(shop, step):
        assert Beam(shop, step).sweep(5000, lambda: False)
        assert (step.value, step.proven) == (best, True)


@settings(max_examples=EXAMPLES // 2)
@given(any_lines, objectives)
def test_front(problem, names):
    points = {tuple(kpis[name] for name in names) for kpis in Brute(problem).outcomes()}
    front = sorted(p for p in points if not any(q != p and q[0] <= p[0] and q[1] <= p[1] for q in points))
    result = solve(problem | {"objectives": names, "tradeoff": {"mode": "pareto", "points": 50}})
    assert [tuple(point["kpis"][name] for name in names) for point in result["front"] or []] == front
    assert result["status"] == ("optimal" if front else "infeasible")


@settings(max_examples=EXAMPLES // 2)
@given(any_lines, objectives, st.sampled_from(["weighted", "chebyshev"]))
def test_weights(problem, names, mode):
    weights, reference = [2.5, 1], [3, 7] if mode == "chebyshev" else [0, 0]
    tradeoff = {"mode": mode, "weights": weights} | ({"reference": reference} if mode == "chebyshev" else {})

    def rank(kpis):
        terms = [weight * (kpis[name] - origin) for name, weight, origin in zip(names, weights, reference, strict=True)]
        return (max(terms), sum(kpis[name] for name in names)) if mode == "chebyshev" else (sum(terms),)

    best = min(map(rank, Brute(problem).outcomes()), default=None)
    result = solve(problem | {"objectives": names, "tradeoff": tradeoff})
    assert result["status"] == ("optimal" if best else "infeasible")
    if best:
        assert rank(result["kpis"]) == best
        assert [(one["name"], one["value"]) for one in result["objectives"]] == [(mode, best[0])]


@st.composite
def lines_that_any_sequence_fits(draw):
    """Without the rules that can leave a method that never looks back with no plan."""
    problem = draw(any_lines)
    problem.pop("sequence_start", None)
    for made in problem["products"]:
        made["times"] = {
            stage: max(time.values()) if isinstance(time, dict) else time for stage, time in made["times"].items()
        }
        if "max_flow_time" in made:
            work = sum(made["times"].values()) + sum(stage.get("transport_time", 0) for stage in problem["stages"])
            made["max_flow_time"] = 2 * work if "calendar" in problem else work
    return problem


@pytest.mark.parametrize("method", [book.ritm, book.tabu])
@settings(max_examples=EXAMPLES)
@given(problem=lines_that_any_sequence_fits())
def test_the_books_methods_make_valid_plans_and_know_their_measures(method, problem):
    shop, step = shop_and_step(problem)
    method(shop, step)
    verdict = evaluate(problem, step.best.plan())
    assert (verdict["violations"], verdict["kpis"]) == ([], step.best.values)


@pytest.mark.parametrize("method", ["ritm", "tabu"])
@settings(max_examples=EXAMPLES // 2)
@given(problem=any_lines)
def test_the_books_methods_claim_no_more_than_is_true(method, problem):
    best = min((kpis["makespan"] for kpis in Brute(problem).outcomes()), default=None)
    result = solve(problem | {"objectives": ["makespan"]}, method=method)
    if result["plan"]:
        assert result["objectives"][0]["bound"] <= best <= result["kpis"]["makespan"]
    else:
        assert result["status"] == "unknown" or (result["status"], best) == ("infeasible", None)


@settings(max_examples=EXAMPLES)
@given(
    st.lists(st.lists(st.integers(0, 20), min_size=4, max_size=4), min_size=2, max_size=5),
    st.lists(st.sampled_from([None, 0, 1, 2]), min_size=4, max_size=4),
)
def test_iterated_greedy_prices_insertions_rightly_for_any_buffers(times, buffers):
    problem = line(times)
    for stage, buffer in zip(problem["stages"], buffers, strict=True):
        stage["buffer"] = buffer
    names = [order["id"] for order in problem["orders"]]
    best = min(evaluate(problem, {"sequence": order})["kpis"]["makespan"] for order in permutations(names))
    shop, step = shop_and_step(problem)
    search = IteratedGreedy(shop, step, 0)
    search.run(lambda: step.value == best or step.run.seconds > 60, 0.01)
    assert step.value == search.values[1] == best
