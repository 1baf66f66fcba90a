"""One good plan. Each test changes the problem or the plan so that one rule is broken."""

import pytest

from tests.support.problems import LONG_WAY, amend
from tests.support.solving import codes, evaluate, faults, solve

KIND, FIELDS = "assembly-loading", ("order", "unit", "task", "station", "start", "end", "leave")


def problem(**fields):
    lists = {name: fields.pop(name) for name in ("stations", "tasks", "products", "orders") if name in fields}
    plain = {
        "stations": [{"id": "X"}, {"id": "Y"}],
        "tasks": [{"id": "t", "space": {"X": 2, "Y": 2}}, {"id": "u", "space": {"Y": 3}}],
        "products": [
            {"id": "A", "steps": [{"task": "t", "time": 2}, {"task": "u", "time": 3}]},
            {"id": "B", "steps": [{"task": "t", "time": 1}, {"task": "v", "time": 1}, {"task": "u", "time": 1}]},
        ],
        "orders": [{"id": "A", "product": "A", "quantity": 2}, {"id": "B", "product": "B"}],
    }
    return amend(plain | fields, **lists)


def plan(changes=None, tools=("Xt", "Yt", "Yu", "Xv")):
    """B goes from Y to X and back. The second A waits for Y from 5 to 6, and B from 4 to 5."""
    rows = [
        ("A", 1, "t", "X", 0, 2, 2),
        ("A", 1, "u", "Y", 2, 5, 5),
        ("B", 1, "t", "Y", 1, 2, 2),
        ("B", 1, "v", "X", 2, 3, 3),
        ("B", 1, "u", "Y", 5, 6, 6),
        ("A", 2, "t", "X", 3, 5, 5),
        ("A", 2, "u", "Y", 6, 9, 9),
    ]
    rows = [
        dict(zip(FIELDS, row, strict=True)) | {"machine": "1"} | (changes or {}).get(at, {})
        for at, row in enumerate(rows)
    ]
    return {"tooling": [{"station": station, "task": task} for station, task in tools], "operations": rows}


def broken(changed, draft):
    return codes(evaluate(changed, draft, KIND)["violations"])


def test_the_good_plan_and_its_measures():
    verdict = evaluate(problem(orders={0: {"due": 7, "priority": 3}}), plan(), KIND)
    assert (verdict["violations"], verdict["kpis"]) == ([], {"makespan": 9, "max_workload": 8, "total_tardiness": 6})


@pytest.mark.parametrize(
    ("fields", "found"),
    [
        ({"routing": "fixed"}, {"routing"}),
        ({"revisits": False}, {"revisit"}),
        ({"layout": "line"}, {"layout", "revisit"}),
        ({"overtaking": "parallel"}, {"overtaking"}),
        ({"sequencing": "batch"}, {"batch"}),
        ({"limits": {"max_workload": 7}}, {"limit"}),
        ({"stations": {1: {"space": 4}}}, {"space"}),
        ({"stations": {0: {"output_buffer": 0}, 1: {"input_buffer": 0}}}, {"buffer"}),
        ({"tasks": {0: {"space": {"X": 2}}}}, {"station"}),
        ({"orders": {1: {"release": 2}}}, {"release"}),
        ({"transport_times": [{"origin": "Y", "destination": "X", "time": 1}]}, {"arrival"}),
    ],
)
def test_each_field_of_the_problem_is_honoured(fields, found):
    assert broken(problem(**fields), plan()) == found


@pytest.mark.parametrize(
    ("draft", "code"),
    [
        (plan(tools=("Xt", "Yu", "Xv")), "tooling"),
        (plan(tools=("Xt", "Yt", "Yu", "Xv", "Xw")), "stray_row"),
        (plan({6: {"end": 8}}), "duration"),
        (plan({6: {"leave": 8}}), "leave"),
        (plan({6: {"start": 5, "end": 8}}), "overlap"),
        (plan({6: {"machine": "2"}}), "machine"),
        (plan({2: {"task": "u"}, 4: {"task": "t"}}), "precedence"),
        (plan({2: {"leave": 2.5}, 1: {"start": 10, "end": 13, "leave": 13}}), "overlap"),
        (plan({0: {"unit": 2}, 1: {"unit": 2}, 5: {"unit": 1}, 6: {"unit": 1}}), "entry_order"),
    ],
)
def test_broken_plans(draft, code):
    assert broken(problem(), draft) == {code}


def test_buffer_places_are_found_for_a_plan_that_names_none_and_checked_where_it_does():
    shared = {"input_buffer": 0, "shared_buffers": [{"side": "input", "machines": ["1"]}]}
    one_place = problem(stations={0: {"output_buffer": 0}, 1: shared})
    assert broken(one_place, plan()) == set()
    assert broken(one_place, plan({4: {"arrive": 3, "input_place": "own-1"}})) == {"buffer"}


def test_passing_a_buffer_takes_a_free_place_even_for_zero_time():
    held_longer = plan({4: {"start": 9, "end": 10, "leave": 10}, 6: {"start": 5, "end": 8, "leave": 8}})
    assert [
        broken(problem(stations={0: {"output_buffer": 0}, 1: {"input_buffer": n}}), held_longer) for n in (1, 2)
    ] == [{"buffer"}, set()]


def test_no_plan_is_explained():
    def explained(changed):
        return solve(changed, KIND)["explanations"][0]["message"]

    assert (
        explained(problem(stations={0: {"space": 1}, 1: {"space": 3}}))
        == "The tasks t and u need a space of 5 at least, and X and Y can hold 4."
    )
    backwards = {"steps": [{"task": "u", "time": 1}, {"task": "v", "time": {"X": 1}}]}
    assert (
        explained(problem(layout="line", routing="fixed", products={1: backwards}))
        == "No plan can keep the one-way line."
    )


def test_a_late_order_is_explained():
    explanations = solve(problem(orders={1: {"due": 2}}, objectives=["total_tardiness"]), KIND)["explanations"]
    assert explanations[1]["message"] == (
        "B is 1 time unit late. It cannot be on time: even alone it ends no sooner than 3."
    )


def test_transport_counts_against_an_order_that_cannot_be_on_time():
    assert solve(LONG_WAY, KIND)["explanations"][1]["message"] == (
        "WO is 35 time units late. It cannot be on time: even alone it ends no sooner than 50. "
        "Its last unit waits longest for A: 10 time units."
    )


def test_an_order_is_said_to_fit_only_if_a_plan_for_it_alone_does():
    late = solve(LONG_WAY | {"orders": [LONG_WAY["orders"][0] | {"due": 55}]}, KIND)["explanations"][1]
    assert late["message"] == "WO is 5 time units late. Its last unit waits longest for A: 10 time units."
    rivals = [{"id": "first", "product": "P", "due": 50, "priority": 2}, {"id": "second", "product": "P", "due": 55}]
    late = solve(LONG_WAY | {"orders": rivals}, KIND)["explanations"][1]
    assert "second is 5 time units late. Alone in the shop it would be on time, ending at 50." in late["message"]


def washing(first=2, second=4):
    steps = [("wash", {"X": first}), ("turn", {"Y": 3}), ("wash", {"X": second, "Y": 9})]
    products = [{"id": "A", "steps": [{"task": task, "time": time} for task, time in steps]}]
    return problem() | {"tasks": [], "products": products, "orders": [{"id": "A", "product": "A"}]}


def washed(*rows):
    operations = [dict(zip(FIELDS, ("A", 1, *row, row[-1]), strict=True)) | {"machine": "1"} for row in rows]
    return {"tooling": [{"station": "X", "task": "wash"}, {"station": "Y", "task": "turn"}], "operations": operations}


@pytest.mark.parametrize(
    ("draft", "found"),
    [
        (washed(("wash", "X", 5, 9), ("turn", "Y", 2, 5), ("wash", "X", 0, 2)), set()),
        (washed(("wash", "X", 0, 4), ("turn", "Y", 4, 7), ("wash", "X", 7, 9)), {"duration"}),
        (washed(("wash", "X", 0, 2), ("wash", "X", 2, 6), ("turn", "Y", 6, 9)), {"precedence"}),
        (washed(("wash", "X", 0, 2), ("turn", "Y", 2, 5)), {"missing_row"}),
        (washed(("wash", "X", 0, 2), ("turn", "Y", 2, 5), ("wash", "X", 5, 9), ("wash", "X", 9, 13)), {"stray_row"}),
    ],
)
def test_the_rows_of_a_repeated_task_are_told_apart_by_time(draft, found):
    assert broken(washing(), draft) == found


def test_a_repeated_task_keeps_each_of_its_times_where_times_are_rounded():
    times = 3.14159265358979, 2.71828182845904
    rows = solve(washing(*times), KIND, unimproved_time=0.1)["plan"]["operations"]
    assert [row["end"] - row["start"] for row in rows] == pytest.approx([times[0], 3, times[1]], abs=1e-9)


def test_no_step_slips_through_the_middle_of_a_stay():
    products = {
        0: {"steps": [{"task": "t", "time": 2}, {"task": "u", "time": 3}]},
        1: {"steps": [{"task": "u", "time": 0}]},
    }
    line = problem(layout="line", products=products, orders={0: {"quantity": 1}})
    rows = [("A", 1, "t", "Y", 0, 2, 2), ("A", 1, "u", "Y", 2, 5, 5), ("B", 1, "u", "Y", 2, 2, 2)]
    draft = plan(tools=("Yt", "Yu"))
    draft["operations"] = [dict(zip(FIELDS, row, strict=True)) | {"machine": "1"} for row in rows]
    assert broken(line, draft) == {"overlap"}


def test_nothing_to_plan_times_too_fine_and_a_start():
    assert solve(problem(orders={0: {"quantity": 0}, 1: {"quantity": 0}}), KIND)["plan"] == {
        "tooling": [],
        "operations": [],
    }
    fine = problem(products={0: {"steps": [{"task": "t", "time": 3.14159265358979}]}})
    first = solve(fine, KIND, unimproved_time=0.2)
    assert codes(first["warnings"]) == {"rounded"}
    assert solve(fine, KIND, [first["plan"]], time_limit=0.001)["kpis"]["makespan"] <= first["kpis"]["makespan"]


@pytest.mark.parametrize(
    ("changed", "pointer", "cause"),
    [
        (problem(layout="line", revisits=True), "/revisits", "one way"),
        (
            problem(products={0: {"steps": [{"task": "t", "time": 1}, {"task": "t", "time": 1, "after": []}]}}),
            "/products/0/steps/1/task",
            "uses `after` may name each task only once",
        ),
        (problem(products={0: {"steps": [{"task": "t", "time": 1, "after": ["t"]}]}}), "/products/0/steps", "t > t"),
        (
            problem(products={0: {"steps": [{"task": "t", "time": {"Z": 1}}]}}),
            "/products/0/steps/0/time/Z",
            "no station",
        ),
        (
            problem(stations={0: {"shared_buffers": [{"side": "input", "machines": [2]}]}}),
            "/stations/0/shared_buffers/0/machines/0",
            "no machine",
        ),
        (problem(orders={0: {"after": "B"}}), "/orders/0/after", "Unknown field"),
    ],
)
def test_a_fault_names_its_place_and_cause(changed, pointer, cause):
    assert cause in faults(changed, KIND)[f"/problem{pointer}"]


def test_a_unit_does_its_free_steps_while_it_waits():
    # X works from 0 to 10 without a break; each unit visits Y while the other is at X.
    steps = [{"task": "u", "time": {"Y": 1}}, {"task": "t", "time": {"X": 5}, "after": []}]
    result = solve(problem(products={0: {"steps": steps}}, orders={1: {"quantity": 0}}), KIND)
    assert result["objectives"] == [{"name": "makespan", "value": 10, "bound": 10, "gap": 0}]
