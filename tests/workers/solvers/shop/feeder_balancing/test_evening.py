"""The estimate by which feeders are evened out, and the bound from all placement machines together."""

from itertools import permutations, product

import numpy as np
from hypothesis import given, settings
from hypothesis import strategies as st

from app.schema.request import Options
from tests.support.drawing import EXAMPLES
from tests.support.solving import accept, evaluate
from workers.engine.goals import trial_step
from workers.solvers.shop.feeder_balancing.evening import Evening
from workers.solvers.shop.feeder_balancing.feeders import Feeders
from workers.solvers.shop.feeder_balancing.solver import Solver

KIND = "feeder-balancing"


def two_stages(placements, slots, **order):
    components = sorted({name for own in placements.values() for name in own})
    return {
        "stages": [{"id": name, "feeder_slots": slots} for name in "xy"],
        "components": [{"id": name} for name in components],
        "products": [{"id": name, "placements": own} for name, own in placements.items()],
        "orders": [{"id": name, "product": name, **order} for name in placements],
    }


def test_each_board_is_balanced_and_not_only_the_totals():
    problem = accept(two_stages({"A": {"a": 5, "b": 5}, "B": {"c": 5, "d": 5}}, slots=2, quantity=50), KIND).problem
    feeders = Feeders(problem)
    evening = Evening(feeders, np.array([0, 0, 1, 1]), trial_step(problem), coupling=1.0, stream=0)
    evening.advance(1, 200)
    assert (feeders.placing_of(evening.assignment) == 5).all()


times = st.integers(1, 9)
placements = st.fixed_dictionaries({"a": times | st.fixed_dictionaries({"x": times, "y": times}), "b": times})


@settings(max_examples=EXAMPLES // 4)
@given(placements, placements, st.integers(0, 12))
def test_no_feeders_are_better_than_the_bounds(first, second, due):
    problem = two_stages({"A": first, "B": second}, slots=2, due=due)
    least = Solver(accept(problem, KIND).problem, Options(), []).floors
    assert least["makespan"] > 0
    for stages, sequence in product(product("xy", repeat=2), permutations("AB")):
        feeders = [{"component": name, "stage": stage} for name, stage in zip("ab", stages, strict=True)]
        kpis = evaluate(problem, {"feeders": feeders, "sequence": sequence}, KIND)["kpis"]
        assert all(least[name] <= value for name, value in kpis.items())
