"""What is said about a given plan."""

import pytest

from tests.app.kinds.shop.work_orders.plants import (
    DAYS,
    KIND,
    day_plant,
    down,
    explained,
    feasible,
    of,
    order,
    plant,
    row,
    step,
)
from tests.support.solving import accept

FITTER = [{"id": "fitters", "size": 1}]
JIG = [{"id": "jig"}]
B_FIRST = [row("B/10", "saw"), row("A/10", "saw")]
ON_THE_MILLS = [row("B/10", "mill/1"), row("A/10", "mill/2")]
ONLY_A = [row("A/10", "saw")]
SHORT = order("A", step("saw", 1), due=2)
LONG = order("B", step("saw", 5))
WEEKS = [order("A", step("saw", 76, crews={"fitters": 0.5})), order("B", step("mill", 10))]


def on_mills(**needs):
    return order("A", step("mill", 1, **needs), due=2), order("B", step("mill", 5, **needs))


def needing(material):
    return order("A", step("saw", 1), due=2, bom={material: 1})


LATE = {
    "the queue at work center saw": (
        plant(SHORT, LONG),
        B_FIRST,
        "waits 5 time units, until time 5, for work center saw, behind 1 operation of B. In a plan of only this order",
    ),
    "the queue at work center oven": (
        day_plant(order("A", step("oven", 1), step("saw", 7), due=8), order("B", step("oven", 0.25))),
        [row("B/10", "oven"), row("A/10", "oven"), row("A/20", "saw")],
        "Operation 10 waits 15 min, until Monday 1 March 06:15, for work center oven",
    ),
    "frozen work on work center saw": (
        plant(SHORT, LONG, baseline=[row("B/10", "saw", 0)], freeze_until=1),
        B_FIRST,
        "That is frozen work, which must come first.",
    ),
    "crew fitters": (
        plant(*on_mills(crews={"fitters": 1}), crews=FITTER),
        ON_THE_MILLS,
        "waits 5 time units, until time 5, for crew fitters, which is busy with B.",
    ),
    "tool jig": (plant(*on_mills(tools={"jig": 1}), tools=JIG), ON_THE_MILLS, "for tool jig, which is busy with B."),
    "material bar": (
        plant(needing("bar"), materials=[{"id": "bar", "receipts": [{"at": 7, "quantity": 1}]}]),
        ONLY_A,
        "lacks material bar until time 7, when a receipt arrives. It cannot be on time",
    ),
    "material PB from order B": (
        plant(needing("PB"), order("B", step("oven", 1)), order("C", step("oven", 6)), materials=[{"id": "PB"}]),
        [*ONLY_A, row("C/10", "oven"), row("B/10", "oven")],
        "when order B delivers it. The longest wait of B is for the queue at work center oven. "
        "In a plan of only this order and B, it would be on time and end at time 2.",
    ),
    "earlier order B": (
        plant(SHORT | {"after": ["B"]}, LONG),
        B_FIRST,
        "It follows order B, which ends at time 5. It cannot be on time",
    ),
    "the pinned start of operation 10": (
        plant(SHORT, pins=[of("A/10", start=6)]),
        ONLY_A,
        "Operation 10 is pinned to start at time 6. Even if",
    ),
    "a shared load on work center oven": (
        plant(order("A", step("oven", 1, family="hot"), due=2), order("B", step("oven", 1, family="hot"), release=6)),
        [row("A/10", "oven", load=1), row("B/10", "oven", load=1)],
        "to share a load with operation 10 of B",
    ),
    "a downtime of work center saw": (
        plant(SHORT, downtimes=[down("saw", 0, 9)]),
        ONLY_A,
        "because work center saw is closed. There is a downtime from time 0 to time 9.",
    ),
    "the closed hours of work center saw": (
        day_plant(order("A", step("saw", 9), due="2027-03-01")),
        ONLY_A,
        "is 7 h late: it ends on Tuesday 2 March 07:00, and is due at the end of Monday 1 March. "
        "Operation 10 pauses for 16 h in all, while work center saw is closed.",
    ),
    "unbroken working time on work center saw": (
        day_plant(order("A", step("saw", 6, pausable=False), release=3, due=12)),
        ONLY_A,
        "needs 6 h of working time without a pause",
    ),
    "the setup of work center saw": (
        plant(order("A", step("saw", 1, setup_time=5), due=2)),
        ONLY_A,
        "first needs a setup of 5 time units of working time. Even if",
    ),
    "the planned start of operation 10": (
        plant(SHORT),
        [row("A/10", "saw", 8)],
        "starts at time 8, although it and work center saw are ready 8 time units before.",
    ),
    "its own work": (plant(order("A", step("saw", 3), due=2)), ONLY_A, "no plan ends it before time 3."),
    "a release that is not before its due date": (plant(SHORT | {"release": 4}), ONLY_A, "It is released at time 4."),
    "a due date that is already past": (plant(SHORT | {"due": -5}), ONLY_A, "is 6 time units late"),
}


@pytest.mark.parametrize("cause", LATE)
def test_why_an_order_is_late(cause):
    problem, rows, words = LATE[cause]
    (message,) = explained(problem, *rows)["late_order"]
    assert words in message
    assert feasible(problem, *rows)["plan"]["orders"][0]["cause"] == cause


def test_only_the_worst_late_orders_get_a_note_but_all_a_cause():
    problem = plant(*(order(f"W{number}", step("saw", 1), due=1) for number in range(30)))
    rows = [row(f"W{number}/10", "saw") for number in range(30)]
    messages = explained(problem, *rows)
    assert [message.split()[1] for message in messages["late_order"]] == [f"W{29 - rank}" for rank in range(20)]
    assert messages["more_orders"][0].startswith("9 more orders are late.")
    assert sum(one["cause"] is not None for one in feasible(problem, *rows)["plan"]["orders"]) == 29


LEFT_OUT = {
    "work center saw never opens": day_plant(SHORT, calendars=[{"id": "days", "shifts": []}]),
    "it needs 2 of crew fitters, which never has more than 1 on shift": plant(
        order("A", step("saw", 1, crews={"fitters": 2})), crews=FITTER
    ),
    "its setup needs 2 of crew fitters": plant(
        order("A", step("saw", 1, setup_time=1, setup_crews={"fitters": 2})), crews=FITTER
    ),
    "so many are never on shift while work center saw is open": day_plant(
        order("A", step("saw", 1, crews={"owls": 1})),
        calendars=[DAYS, {"id": "nights", "shifts": [{"start": "22:00", "end": "06:00"}]}],
        crews=[{"id": "owls", "size": {"nights": 1}}],
    ),
    "it must run for 9 h without a pause, and work center saw never works for more than 8 h": day_plant(
        order("A", step("saw", 9, pausable=False))
    ),
    "it needs 2 of tool jig, and the plant has 1": plant(order("A", step("saw", 1, tools={"jig": 2})), tools=JIG),
    "It needs 1 of material bar, and stock, receipts and other orders supply none": plant(
        needing("bar"), materials=[{"id": "bar"}]
    ),
    "Order B, which makes that material, is left out too": plant(needing("PB"), LONG, materials=[{"id": "PB"}]),
    "It follows B, which is left out": plant(SHORT | {"after": ["B"]}, LONG),
    "No single machine, crew, tool or material was found": plant(SHORT),
}


@pytest.mark.parametrize("words", LEFT_OUT)
def test_why_an_order_is_left_out(words):
    assert words in explained(LEFT_OUT[words])["unscheduled_order"][0]


def test_an_order_is_left_out_because_others_take_its_material():
    problem = plant(needing("bar"), LONG | {"bom": {"bar": 1}}, materials=[{"id": "bar", "initial_stock": 1}])
    (left_out,) = feasible(problem, row("B/10", "saw"))["plan"]["unscheduled"]
    assert left_out["reason"].startswith("It needs 1 of material bar, and the planned orders leave none.")


@pytest.mark.parametrize(
    ("pin", "fields", "words"),
    [
        ({"machine": "sold"}, {}, "There is no machine sold."),
        ({"work_center": "laser"}, {}, "There is no work center laser."),
        ({"work_center": "oven"}, {}, "Its routing does not have work center oven."),
        ({"start": 0.5}, {}, "not ready before time 1 in any plan."),
        ({"start": 30}, {"downtimes": [down("saw", 20, 40)]}, "Work center saw is closed at time 30."),
        ({"start": 2}, {}, "In this plan, operation 10 of B has work center saw until time 5."),
        ({"start": 2}, {"progress": [of("B/10", running=True)]}, "Operation 10 of B is running and comes first"),
        ({"start": 9}, {"pins": [of("A/20", start=5)]}, "Another pin of the same operation contradicts it"),
        (
            {"start": 9},
            {"pins": [of("A/30", start=6)]},
            "Operation 30 comes after it, and is pinned to start at time 6",
        ),
        ({"start": 9}, {}, "No single cause was found. The plan starts it at time 5 on work center saw."),
    ],
)
def test_why_a_pin_is_broken(pin, fields, words):
    problem = plant(order("A", step("plater", 1), step("saw", 1), step("plater", 1)), LONG, **fields)
    problem["pins"] = [of("A/20", **pin), *problem.get("pins", [])]
    rows = [row("B/10", "saw", 0), row("A/10", "plater", 0), row("A/20", "saw", 5), row("A/30", "plater", 6)]
    (broken,) = feasible(problem, *rows)["plan"]["broken_pins"]
    assert broken["pin"] == 1
    assert words in broken["reason"]
    assert explained(problem, *rows)["broken_pin"] == [f"A pin of operation 20 of A is not kept. {broken['reason']}"]


def test_the_least_slack():
    problem = day_plant(order("A", step("saw", 1), due=60), order("B", step("saw", 1), due=3.25))
    assert explained(problem, *B_FIRST)["least_slack"] == [
        "Of the orders that are on time, B (2 h 15 min) and A (2 days 10 h) have the least slack before the due date."
    ]


def test_the_bottlenecks_by_week():
    problem = day_plant(*WEEKS, crews=[{"id": "fitters", "size": {"days": 0.5}}])
    first, second = explained(problem, *ONLY_A, row("B/10", "mill/1"))["bottleneck"]
    assert first.startswith("In the week from Monday 1 March, the busiest work center is saw, which works 40 h of 40 h")
    assert second == (
        "In the week from Monday 8 March, the busiest work center is saw, which works 36 h of 40 h of open machine "
        "time (90%). The busiest crew is fitters, whose people together work 18 h of 20 h on shift (90%)."
    )


def test_the_busiest_work_center_without_a_clock():
    (message,) = explained(plant(*on_mills()), *ON_THE_MILLS)["bottleneck"]
    assert "Over the whole plan, the busiest work center is mill, which works 6 time units of 10 time units" in message


def test_what_to_buy():
    problem = day_plant(order("A", step("saw", 1), bom={"bar": 3}), materials=[{"id": "bar", "lead_time": 20}])
    assert explained(problem, *ONLY_A)["purchases"] == [
        "The plan needs 1 purchase. You must order 3 of bar by Monday 1 March 10:00."
    ]


def test_what_moved():
    problem = plant(*on_mills(), baseline=[row("A/10", "mill/1", 0)])
    (message,) = explained(problem, *ON_THE_MILLS)["moves"]
    assert message.endswith("operation 10 of A goes from machine 1 of mill to machine 2 of mill.")


@pytest.mark.parametrize(
    ("seconds", "words"),
    [(45, "45 s"), (75, "1 min 15 s"), (7980, "2 h 13 min"), (90_000, "25 h"), (262_800, "3 days 1 h")],
)
def test_lengths_in_words(seconds, words):
    assert accept(day_plant(), KIND).problem.floor.words.length(seconds) == words
