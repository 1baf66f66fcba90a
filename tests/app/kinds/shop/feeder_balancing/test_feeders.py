import pytest

from tests.support.problems import amend
from tests.support.solving import codes, evaluate, faults, solve

KIND = "feeder-balancing"


def problem(**lists):
    plain = {
        "stages": [{"id": "P", "feeder_slots": 3}, {"id": "Q", "feeder_slots": 2, "machines": 2}, {"id": "oven"}],
        "components": [{"id": "chip", "slots": 2}, {"id": "coil", "slots": 2}],
        "products": [{"id": "A", "times": {"P": 1, "oven": 1}, "placements": {"chip": 3, "coil": {"P": 4, "Q": 6}}}],
        "orders": [{"id": "A", "product": "A", "quantity": 2}],
    }
    return amend(plain, **lists)


def plan(**stages):
    return {"sequence": ["A", "A"], "feeders": [{"component": name, "stage": at} for name, at in stages.items()]}


def test_times_add_to_placing_but_not_to_the_workload():
    # P takes 1 + 3 a board, so the second leaves it at 8, is placed until 14 and baked until 15.
    kpis = evaluate(problem(), plan(chip="P", coil="Q"), KIND)["kpis"]
    assert (kpis["makespan"], kpis["max_workload"]) == (15, 6)


@pytest.mark.parametrize(
    ("changed", "feeders", "code"),
    [
        (problem(), plan(chip="P", coil="P"), "feeder_slots"),
        (problem(), plan(chip="P"), "missing_row"),
        (problem(), plan(chip="P", coil="Q", nut="P"), "stray_row"),
        (problem(), plan(chip="oven", coil="Q"), "feeder_stage"),
        (problem(components={0: {"stages": ["Q"]}}), plan(chip="P", coil="Q"), "feeder_stage"),
        (problem(products={0: {"placements": {"coil": {"P": 4}}}}), plan(chip="P", coil="Q"), "feeder_stage"),
    ],
)
def test_broken_feeders(changed, feeders, code):
    assert codes(evaluate(changed, feeders, KIND)["violations"]) == {code}


def test_a_schedule_must_match_its_feeders():
    timed = evaluate(problem(), plan(chip="P", coil="Q"), KIND)["plan"] | plan(chip="Q", coil="P")
    assert codes(evaluate(problem(), timed, KIND)["violations"]) == {"duration"}


def test_too_few_slots_are_counted():
    (explanation,) = solve(problem(components={0: {"slots": 3}, 1: {"slots": 3}}), KIND)["explanations"]
    assert explanation["message"] == "The components chip and coil need 6 slots, and P and Q can hold 5."


def test_with_no_order_the_feeders_are_still_placed():
    result = solve(problem(orders={0: {"quantity": 0}}), KIND)
    assert (result["status"], sorted(row["stage"] for row in result["plan"]["feeders"])) == ("optimal", ["P", "Q"])


def test_times_too_fine_for_the_grid():
    result = solve(
        problem(products={0: {"placements": {"chip": 3.14159265358979, "coil": 2.718281828459}}}),
        KIND,
        unimproved_time=0.2,
    )
    assert (bool(result["plan"]), codes(result["warnings"])) == (True, {"rounded"})


def test_faults():
    assert list(faults(problem(components={0: {"stages": ["oven"]}}), KIND)) == ["/problem/components/0/stages/0"]
    assert (
        "'chip'"
        in faults(problem(products={0: {"placements": {"chipp": 1}}}), KIND)["/problem/products/0/placements/chipp"]
    )
