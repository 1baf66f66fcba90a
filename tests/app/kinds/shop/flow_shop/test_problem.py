import pytest

from tests.support.problems import amend, line
from tests.support.solving import accept, codes, faults

TIMES = [[1, 2], [3, 4]]


@pytest.mark.parametrize(
    ("problem", "pointer", "cause"),
    [
        (line(TIMES, stages=[], products=[], orders=[]), "/stages", "at least 1"),
        (line([[1, 2], [None, None]]), "/products/1/times", "visits no stage"),
        (line([[True, 2]]), "/products/0/times/s0", "should be a number"),
        (line([[{"2": 1}, 2]]), "/products/0/times/s0/2", "no machine at stage 's0'"),
        (amend(line(TIMES), stages={0: {"machines": 0}}), "/stages/0/machines", "greater than or equal to 1"),
        (
            amend(line(TIMES), stages={0: {"machines": [{"id": 1}, {"id": "1"}]}}),
            "/stages/0/machines/1/id",
            "already used",
        ),
        (amend(line(TIMES), stages={0: {"machines": [{"id": 1, "mta": {}}]}}), "/stages/0/machines/0/mta", "'meta'"),
        (
            amend(line(TIMES), stages={0: {"lane": "L"}, 1: {"lane": "L", "machines": 2}}),
            "/stages/1/machines",
            "equally many",
        ),
        (amend(line(TIMES), orders={0: {"quantity": 1.5}}), "/orders/0/quantity", "integer"),
        (amend(line(TIMES), orders={0: {"after": "B"}, 1: {"after": "A"}}), "/orders/0/after", "follow itself"),
        (amend(line(TIMES), orders={0: {"due": "2027-03-01"}}), "/orders/0/due", "calendar"),
        (
            amend(line(TIMES, calendar={"start": "2027-03-01"}), orders={0: {"due": "1/3/27"}}),
            "/orders/0/due",
            "not a date",
        ),
        (
            line(TIMES, calendar={"start": "2027-03-01", "time_zone": "Europe/Warsw"}),
            "/calendar/time_zone",
            "Europe/Warsaw",
        ),
        (line(TIMES, sequence_start=["A", "A"]), "/sequence_start/1", "more often"),
        (line(TIMES, setups=[{"stage": "s0", "next": "Z", "time": 1}]), "/setups/0/next", "no product or family"),
        (line(TIMES, downtimes=[{"stage": "s0", "start": 5, "end": 4}]), "/downtimes/0/end", "before it starts"),
        (line(TIMES, objectives=["make_span"]), "/objectives/0", "Did you mean 'makespan'?"),
        (line(TIMES, limits={"cost": 1}), "/limits/cost", "no measure"),
        (line(TIMES, tradeoff={"mode": "pareto"}), "/objectives", "exactly two"),
        (line(TIMES, tradeoff={"mode": "weighted", "weights": [1, 2]}), "/tradeoff/weights", "one value per objective"),
        (line(TIMES, tradeoff={"mode": "pareto", "pionts": 3}), "/tradeoff/pionts", "'points'"),
    ],
)
def test_a_fault_names_its_place_and_cause(problem, pointer, cause):
    found = faults(problem)
    assert list(found) == [f"/problem{pointer}"]
    assert cause in found[f"/problem{pointer}"]


def test_an_unknown_method_lists_the_known_ones():
    assert "ritm, tabu" in faults(line(TIMES), method="genetic")["/options/method"]


def test_ids_are_text_and_meta_is_kept():
    orders = [{"id": 7, "product": "A", "meta": {"erp": [1]}}, {"id": "007", "product": "B", "quantity": 2.0}]
    accepted = accept(line(TIMES, orders=orders)).problem.orders
    assert [(order.id, order.quantity, order.meta) for order in accepted] == [("7", 1, {"erp": [1]}), ("007", 2, None)]


def test_what_is_probably_not_meant_gets_a_warning():
    problem = amend(line(TIMES, objectives=["tardy_orders"]), orders={1: {"after": "A", "quantity": 2}})
    assert codes(note.model_dump() for note in accept(problem).problem.warnings()) == {
        "no_due_dates",
        "after_is_shorter",
    }
