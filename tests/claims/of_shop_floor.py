"""What the shop-floor kinds say of late orders, and of problems that have no plan."""

import copy
import re

from hypothesis import strategies as st

from tests.claims.claim import Claim, Claims
from tests.fields.change import with_values
from tests.fields.shop_floor import LINE, PLACING, SHOP, SHORT_DAYS
from tests.support.problems import LONG_WAY
from tests.support.solving import accept, evaluate, solve
from tests.workers.solvers.shop.assembly_loading.brute import systems
from tests.workers.solvers.shop.feeder_balancing.test_against_brute_force import feeder_lines
from tests.workers.solvers.shop.flow_shop.brute import lines, paused_lines

FIGURE = r"(\d[\d,]*(?:\.\d+)?)"
MOMENT = r"(\d{4}-\S+\d|\d[\d,]*(?:\.\d+)?)"


def number(text):
    return float(text.replace(",", ""))


def moment(said, text):
    return accept(said.problem, said.kind).problem.number(text) if "T" in text else number(text)


def pointed_at(said):
    _, _, table, index, *_ = said.note["pointers"][0].split("/")
    return said.problem[table][int(index)]


def alone(said, order):
    """The problem with this order only, to be ended as early as can be."""
    problem = {name: value for name, value in said.problem.items() if name not in ("sequence_start", "tradeoff")}
    order = {name: value for name, value in order.items() if name != "after"}
    return copy.deepcopy(problem) | {"orders": [order], "objectives": ["makespan"]}


def least_end(said, problem):
    result = solve(problem, said.kind)
    assert result["status"] == "optimal"
    return result["kpis"]["makespan"]


def is_on_time_alone(said, match):
    order = pointed_at(said)
    assert least_end(said, alone(said, order)) <= moment(said, match[1]) <= order["due"]


def cannot_be_on_time(said, match):
    order = pointed_at(said)
    assert least_end(said, alone(said, order)) >= moment(said, match[1]) > order["due"]


def cannot_be_on_time_with_these_feeders(said, match):
    order, stage_of = pointed_at(said), {row["component"]: row["stage"] for row in said.result["plan"]["feeders"]}
    problem = alone(said, order)
    for component in problem["components"]:
        component["stages"] = [stage_of[component["id"]]]
    assert least_end(said, problem) >= moment(said, match[1]) > order["due"]


def ends_so_when_timed_alone(said, match):
    order = pointed_at(said)
    draft = {"sequence": [order["id"]] * order.get("quantity", 1)}
    if "feeders" in said.result["plan"]:
        draft["feeders"] = said.result["plan"]["feeders"]
    verdict = evaluate(alone(said, order), draft, said.kind)
    assert (verdict["feasible"], verdict["kpis"]["makespan"]) == (True, moment(said, match[1]))


def needs_that_long(said, match):
    product = pointed_at(said)
    problem = alone(said, {"id": "one", "product": product["id"]}) | {"objectives": ["max_flow_time"]}
    for one in problem["products"]:
        one.pop("max_flow_time", None)
    result = solve(problem, said.kind)
    assert result["status"] == "infeasible" or result["kpis"]["max_flow_time"] >= number(match[1])


def holds_that_much_work(said, match):
    def fits(work):
        product = {"id": "P", "times": {"S": work}, "max_flow_time": pointed_at(said)["max_flow_time"]}
        problem = {"stages": [{"id": "S"}], "products": [product], "orders": [{"id": "O", "product": "P"}]}
        verdict = evaluate(problem | {"calendar": said.problem["calendar"]}, {"sequence": ["O"]})
        return verdict["feasible"]

    assert (fits(number(match[1])), fits(number(match[1]) + 0.5)) == (True, False)


def names_in(listed):
    return re.split(", | and ", listed)


def lacks_that_much_room(table, field):
    """The named places hold what is said, and with what is said to be needed in each, this reason is gone."""

    def trial(said, match):
        need, room, problem = number(match["need"]), number(match["room"]), copy.deepcopy(said.problem)
        places = [place for place in problem[table] if place["id"] in names_in(match["places"])]
        join = max if "none of" in match[0] else sum
        assert join(place[field] for place in places) == room < need
        for place in places:
            place[field] = need
        assert said.note not in solve(problem, said.kind)["explanations"]

    return trial


def fits_at_no_station(said, match):
    task, rooms = pointed_at(said), {one["id"]: one.get("space") for one in said.problem["stations"]}
    stations = names_in(match[1])
    assert all(task["space"][name] > rooms[name] for name in stations)
    assert min(task["space"][name] for name in stations) == number(match[2])


NEED, ROOM, PLACES = f"(?P<need>{FIGURE})", f"(?P<room>{FIGURE})", r"(?P<places>.+?)"
TOO_LATE = rf"cannot be on time: even alone(?: on the line)? it ends no sooner than {MOMENT}"
ON_TIME_ALONE = Claim(rf"Alone (?:on the line|in the shop) it would be on time, ending at {MOMENT}", is_on_time_alone)
CANNOT_BE_ON_TIME = Claim(f"It {TOO_LATE}", cannot_be_on_time)
OF_LINES = [
    ON_TIME_ALONE,
    Claim(rf"with each step on the machine that ends it first, it ends at {MOMENT}", ends_so_when_timed_alone),
    Claim(rf"needs at least {FIGURE} [a-z ]+ to pass the line", needs_that_long),
    Claim(rf"holds at most {FIGURE} working", holds_that_much_work),
]
OF_FEEDERS = [
    Claim(f"With these feeders it {TOO_LATE}", cannot_be_on_time_with_these_feeders),
    Claim(f"need {NEED} slots, and {PLACES} can hold {ROOM}", lacks_that_much_room("stages", "feeder_slots")),
    Claim(
        f"needs {NEED} slots, and none of {PLACES} has more than {ROOM}", lacks_that_much_room("stages", "feeder_slots")
    ),
]
OF_ASSEMBLY = [
    ON_TIME_ALONE,
    CANNOT_BE_ON_TIME,
    Claim(f"need a space of {NEED} at least, and {PLACES} can hold {ROOM}", lacks_that_much_room("stations", "space")),
    Claim(rf"fits at none of (.+): it needs a space of {FIGURE} at least", fits_at_no_station),
]

RIVALS = {"orders/0/due": 4, "orders/1/due": 4}
LINE_EXAMPLES = [
    RIVALS,
    {"orders/0/due": 3},
    {"orders/0/due": 4, "setups": [{"stage": "X", "time": 1}]},
    {"orders/1/due": 4, "orders/1/after": "a"},
    SHORT_DAYS | {"products/0/max_flow_time": 10, "products/0/times/Y": 8},
]
FEEDER_EXAMPLES = [
    {"components/0/slots": 3},
    {"components/1": {"id": "plug"}},
    # The least workload puts the chip on Y and makes A late. With the chip on X, A would be through at 7.
    {
        "stages/0/feeder_slots": 2,
        "stages/1/machines": 4,
        "products/0/placements": {"chip": {"X": 3, "Y": 8}},
        "orders/0/due": 7,
        "objectives": ["max_workload"],
    },
]
ASSEMBLY_EXAMPLES = [
    RIVALS,
    {"stations/0/space": 1, "tasks": [{"id": "cut", "space": {"X": 2}}]},
    {
        "stations/0/space": 3,
        "products/1/steps/0/task": "drill",
        "tasks": [{"id": "cut", "space": {"X": 2}}, {"id": "drill", "space": {"X": 2}}],
    },
]


@st.composite
def with_tight_dates(draw, problems):
    problem = draw(problems)
    for order in problem["orders"]:
        order["due"] = draw(st.integers(5, 30))
    return problem


CLAIMS = {
    "flow-shop": Claims(
        with_tight_dates(lines() | paused_lines()),
        [*OF_LINES, CANNOT_BE_ON_TIME],
        [with_values(LINE, values) for values in LINE_EXAMPLES],
    ),
    "feeder-balancing": Claims(
        with_tight_dates(feeder_lines()),
        [*OF_LINES, *OF_FEEDERS],
        [with_values(PLACING, values) for values in LINE_EXAMPLES + FEEDER_EXAMPLES],
    ),
    "assembly-loading": Claims(
        systems(), OF_ASSEMBLY, [LONG_WAY, *(with_values(SHOP, values) for values in ASSEMBLY_EXAMPLES)]
    ),
}
