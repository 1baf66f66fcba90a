"""Each way to a first plan of whole orders, alone, on a market with discounts and rate limits."""

import pytest

from benchmarks.supply import discounted
from tests.support.solving import accept, evaluate
from workers.engine.goals import trial_step
from workers.solvers.supply.portfolio.cuts import Cuts
from workers.solvers.supply.portfolio.market import Market
from workers.solvers.supply.portfolio.search import Search


@pytest.mark.parametrize("way", ["spread", "dive"])
def test_whole_orders_are_fitted_within_every_rule(way):
    problem = discounted(3, 60)
    accepted = accept(problem, "supply-portfolio").problem
    market, step = Market(accepted), trial_step(accepted)
    search = Search(market, step, Cuts(market, is_sampled=False), [], 0)
    relaxed = search.converge(lambda: False)
    while not step.best and step.run.seconds < 100:
        search.spread(*relaxed, 10) if way == "spread" else search.dive(10, noise=0.5)
    verdict = evaluate(problem, step.best.plan(), "supply-portfolio")
    assert verdict["violations"] == []
    assert verdict["kpis"]["expected_cost"] == pytest.approx(float(step.value))
    assert step.bound <= step.value < (1.1 if way == "spread" else 1.03) * step.bound
