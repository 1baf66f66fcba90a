"""What the explanations of `work-orders` claim."""

import re
from datetime import datetime

from app.kinds.shop.work_orders.timeline import Timeline
from tests.app.kinds.shop.work_orders.plants import KIND, day_plant, of, order, plant, step
from tests.claims.claim import Claim, Claims
from tests.support.solving import accept, codes, evaluate, solve
from tests.workers.solvers.shop.work_orders.drawing import plants

MOMENT = r"(time [\d.]*\d|\w+day \d+ \w+ \d\d:\d\d)"
ABOVE_ALL = 10**6
"""A priority for which all other orders are left out, if that helps."""
LONG_AGO = -1


def number_of(said, words):
    """A moment of a message, in time units."""
    if words.startswith("time "):
        return float(words.removeprefix("time "))
    timeline = Timeline(accept(said.problem, KIND).problem.clock)
    local = datetime.strptime(f"{timeline.local(0).year} {words}", "%Y %A %d %B %H:%M")
    return timeline.number(timeline.moment(local.isoformat()))


def pointed_at(said, things):
    (place,) = said.note["pointers"]
    return said.problem[things][int(place.split("/")[3])]


def hurried(problem, name):
    """The order's row in a plan that ends it as soon as can be, or None if it must be left out."""
    orders = [
        one | ({"due": LONG_AGO, "priority": ABOVE_ALL} if one["id"] == name else {"due": None})
        for one in problem["orders"]
    ]
    goal = {"objectives": ["max_tardiness"], "limits": {}, "tradeoff": None, "timing": "early"}
    plan = solve(problem | goal | {"orders": orders}, KIND)["plan"]
    return next((row for row in plan["orders"] if row["order"] == name), None)


def with_purchases_placed(said, arrival):
    """The materials, with each purchase as a receipt at the moment that `arrival` gives for it."""
    bought = {row["material"]: row for row in said.result["plan"]["purchases"]}
    materials = []
    for material in said.problem.get("materials", []):
        receipts = list(material.get("receipts", []))
        if row := bought.get(material["id"]):
            receipts.append({"at": arrival(material, row), "quantity": row["quantity"]})
        materials.append(material | {"receipts": receipts, "lead_time": None})
    return materials


def no_plan_ends_it_sooner(said, match):
    soonest = hurried(said.problem | {"pins": []}, pointed_at(said, "orders")["id"])
    assert soonest["end"] >= number_of(said, match[1])


def it_is_always_late(said, _):
    name = pointed_at(said, "orders")["id"]
    (row,) = (one for one in said.result["plan"]["orders"] if one["order"] == name)
    assert hurried(said.problem | {"pins": []}, name)["end"] > row["due"]


def it_is_on_time_alone(said, match):
    name = pointed_at(said, "orders")["id"]
    kept = {name, *re.split(", | and ", match[1])}
    orders = [
        one | {"after": [other for other in one.get("after", []) if other in kept]}
        for one in said.problem["orders"]
        if one["id"] in kept
    ]
    progress = [report for report in said.problem.get("progress", []) if report["order"] in kept]
    materials = with_purchases_placed(said, lambda material, _: material["lead_time"])
    alone = said.problem | {"orders": orders, "progress": progress, "materials": materials}
    (row,) = (one for one in said.result["plan"]["orders"] if one["order"] == name)
    assert hurried(alone, name)["end"] <= number_of(said, match[2]) <= row["due"]


def no_plan_has_it(said, _):
    assert hurried(said.problem, pointed_at(said, "orders")["id"]) is None


def no_plan_keeps_the_pin(said, _):
    pin = pointed_at(said, "pins")
    result = solve(said.problem | {"pins": [pin], "limits": {}}, KIND)
    left_out = [row["order"] for row in result["plan"]["unscheduled"]]
    assert result["kpis"]["broken_pins"] == 1 or pin["order"] in left_out


def ordering_then_is_just_in_time(said, _):
    def violations(delay):
        materials = with_purchases_placed(said, lambda one, row: (row["order_by"] or 0) + one["lead_time"] + delay)
        return codes(evaluate(said.problem | {"materials": materials}, said.result["plan"], KIND)["violations"])

    assert violations(0) == set()
    assert violations(0.01) == {"shortage"}


SAWN = order("A", step("saw", 4), due=4)

CLAIMS = {
    KIND: Claims(
        plants(),
        [
            Claim(rf"no plan ends it before {MOMENT}", no_plan_ends_it_sooner),
            Claim(r"It cannot be on time", it_is_always_late),
            Claim(rf"In a plan of only (.*), it would be on time and end (?:on|at) {MOMENT}", it_is_on_time_alone),
            Claim(r"cannot be done(?!.*its setup)|stock, receipts and other orders supply", no_plan_has_it),
            Claim(
                r"is not kept\. (There is no|Its routing|Its order is released|[^.]* is closed|[^.]* in any plan)",
                no_plan_keeps_the_pin,
            ),
            Claim(r"You must order", ordering_then_is_just_in_time),
        ],
        [
            day_plant(order("A", step("saw", 9), due=12), pins=[of("A/10", start=10)]),
            plant(SAWN, SAWN | {"id": "B"}),
            plant(SAWN | {"bom": {"bar": 1}}, materials=[{"id": "bar"}]),
            plant(SAWN | {"bom": {"bar": 1}, "release": 5}, materials=[{"id": "bar", "lead_time": 2}]),
        ],
    )
}
