import pytest

from app.schema.result import gap_between
from app.web.standing import proof_labels, standing


def stopped(front=None, warnings=(), **objectives):
    """Each objective is a value and a bound."""
    listed = [{"name": name, "value": v, "bound": b, "gap": gap_between(v, b)} for name, (v, b) in objectives.items()]
    notes = {"warnings": [{"code": code} for code in warnings], "explanations": []}
    return {"status": "feasible", "stopped_by": "user", "plan": {"a": 1}, "front": front, "objectives": listed, **notes}


@pytest.mark.parametrize(
    ("result", "sentence"),
    [
        (stopped(makespan=(100, 90)), "No plan can be more than 10.00% better on makespan."),
        (stopped(makespan=(300, 200)), "No plan can be more than 33.34% better on makespan."),
        (stopped(profit=(100, 150)), "No plan can be more than 50.00% better on profit."),
        (stopped(makespan=(100, 10)), "A better plan may exist."),
        (
            stopped(tardy_orders=(2, 2), makespan=(100, 99)),
            "No plan that is as good on tardy orders can be more than 1.00% better on makespan.",
        ),
        (stopped([{}, {}], investment=(5, 5), cycle_time=(100, 99.99)), "Further or better trade-offs may exist."),
    ],
)
def test_the_room_for_a_better_plan_is_never_understated(result, sentence):
    assert standing(result) == f"The search was stopped. {sentence}"


def test_a_later_objective_is_best_only_at_the_earlier_ones_and_an_estimate_never():
    assert proof_labels(stopped(investment=(5, 5), cycle_time=(9, 9), profit=(1, 2))) == {
        "investment": "proven best",
        "cycle_time": "proven best, given the investment",
    }
    assert proof_labels(stopped(warnings=["sampled"], cvar=(5, 5))) == {}
