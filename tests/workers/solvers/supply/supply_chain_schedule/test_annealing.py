import numpy as np
import pytest

from benchmarks.supply import chain as generated
from tests.support.solving import accept
from workers.engine.goals import trial_step
from workers.solvers.orders.order_book.schedule import Schedule
from workers.solvers.supply.supply_chain_schedule.annealing import Annealing, _carriers
from workers.solvers.supply.supply_chain_schedule.chain import Chain
from workers.solvers.supply.supply_chain_schedule.levels import supply_for


@pytest.mark.parametrize(
    ("needed", "least", "expected"),
    [
        # A shipment costs 5 and a part's wait 1: two parts wait for it, and nine do not.
        ([0, 9, 2, 9], 0, [-1, 1, 1, 3]),
        # Apart, the two shipments would be 20 and 24 short of the least; together they are 14 short, and 6 wait.
        ([0, 10, 6, 0], 30, [-1, 1, 1, 1]),
        ([0, 0, 0, 0], 30, [-1, -1, -1, -1]),
    ],
)
def test_shipments_are_sent_where_they_pay(needed, least, expected):
    assert _carriers(np.array(needed, float), np.array([least, np.inf, 1]), 5, 1, 4).tolist() == expected


@pytest.mark.parametrize("sourcing", ["shared", "single"])
def test_kept_dates_and_anchors_hold(sourcing):
    document = generated(1, sourcing, orders=60, periods=6) | {"objectives": ["total_cost"]}
    problem = accept(document, "supply-chain-schedule").problem
    chain, rows = Chain(problem), [(one.id, max(1, one.due - 1), one.quantity) for one in problem.orders]
    book, start = chain.book, Schedule.of_rows(chain.book, rows)
    annealing = Annealing(book, supply_for(chain, start), trial_step(problem).aim, 0, 0, keeps_dates=True, anchors=0.3)
    annealing.cool(200, 1, 2, lambda: False)
    ends, is_large = annealing.read().schedule.last, book.quantity >= np.quantile(book.quantity, 0.7)
    assert (ends <= book.due).all()
    assert (ends == start.last)[is_large].all()
    assert (ends != start.last).any()
