"""What the explanations of `shift-schedule` claim."""

import copy

from hypothesis import strategies as st

from tests.claims.claim import Claim, Claims
from tests.support.solving import accept, solve
from tests.workers.solvers.shop.shift_schedule.test_against_brute_force import KIND, shifts

ENOUGH = 3
"""No problem here has more lots."""


def pointed_at(said):
    return [int(place.split("/")[3]) for place in said.note["pointers"] if place != "/problem/length"]


def fits(problem):
    return solve(problem | {"limits": {}, "objectives": ["makespan"]}, KIND)["plan"] is not None


def a_lot_fits_alone(said, size):
    (index,) = pointed_at(said)
    products = [product | {"lot_size": size} for product in said.problem["products"]]
    return fits(said.problem | {"products": products, "orders": [said.problem["orders"][index] | {"quantity": size}]})


def only_such_lots_fit(said, match):
    assert a_lot_fits_alone(said, int(match[1]))
    assert not a_lot_fits_alone(said, int(match[1]) + 1)


def no_lot_fits(said, _):
    assert not a_lot_fits_alone(said, 1)


def fewer_machines_do_not_do(said, match):
    (index,) = pointed_at(said)
    problem = copy.deepcopy(said.problem)
    added = [{"id": f"new{number}", "slots": int(match[2] or 1)} for number in range(int(match[1]) - 1)]
    own = accept(problem, KIND).problem.stages[index].slots
    problem["stages"][index]["machines"] = [*({"id": name, "slots": slots} for name, slots in own.items()), *added]
    assert not fits(problem)


def the_stage_cannot_end_sooner(said, match):
    result = solve(said.problem | {"length": None, "limits": {}, "objectives": ["makespan"]}, KIND)
    assert result["kpis"]["makespan"] >= float(match[1])


def enough_machines_do(said, _):
    problem = copy.deepcopy(said.problem)
    for index in pointed_at(said):
        machines = problem["stages"][index]["machines"]
        machines += [one | {"id": f"{one['id']}-{number}"} for one in machines for number in range(ENOUGH)]
    assert fits(problem)


@st.composite
def tight(draw):
    limits = draw(st.sampled_from([{}, {"operator_assignments": 8}]))
    return draw(shifts()) | {"length": draw(st.integers(3, 22)), "limits": limits}


def three_lots(length, lot_size=1):
    """Each unit takes 2 on one of two machines."""
    return {
        "stages": [{"id": "a", "machines": [{"id": "left"}, {"id": "right"}]}],
        "products": [{"id": "P", "times": {"a": 2}, "lot_size": lot_size}],
        "orders": [{"id": "A", "product": "P", "quantity": 3 * lot_size}],
        "length": length,
    }


CLAIMS = {
    KIND: Claims(
        tight(),
        [
            Claim(r"Only a lot of up to (\d+) units? is quick enough", only_such_lots_fit),
            Claim(r"Not even one unit is quick enough", no_lot_fits),
            Claim(r"needs at least (\d+) more machines?(?: of (\d+) slots)?", fewer_machines_do_not_do),
            Claim(r"cannot end before ([\d.]+),", the_stage_cannot_end_sooner),
            Claim(r"With enough further machines at .*, like those that are there, they would", enough_machines_do),
        ],
        [three_lots(1), three_lots(2), three_lots(3), three_lots(5, lot_size=4)],
    )
}
