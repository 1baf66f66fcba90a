"""What the solvers rely on HiGHS for."""

import numpy as np

from workers.engine.highs import Highs
from workers.engine.linear import Linear, Sum


def test_no_bound_comes_from_completing_a_poor_hint():
    # A dear switch is hinted on, and a hard knapsack is left to be completed. Off, the whole costs less than 0.
    draw, model = np.random.default_rng(1), Linear()
    switch, items = model.choices(1), model.choices(30)
    weights = draw.integers(100, 999, (5, 30))
    model.put(model.rows(5, high=weights.sum(1) // 2)[:, None], items, weights)
    highs, bounds = Highs(model, Sum.of(switch, 1e6) + Sum.of(items, -weights.sum(0) - draw.integers(500, size=30))), []
    outcome = highs.solve(lambda: False, 300, hint=(switch, np.ones(1)), on_bound=bounds.append)
    assert outcome.finished
    assert max(bounds) < 0


def test_weights_that_meet_in_one_place_add_up():
    model = Linear()
    column = model.columns(1)
    model.put(model.rows(1, 6), [column[0], column[0]], [1, 2])
    assert Highs(model, Sum.of(column)).solve(lambda: False, 300).bound == 2
