"""Work orders. A takes 1 on X and then 3 on Y, and B takes 3 and then 1: with A before B, all ends at 5."""

from tests.fields.change import INERT, PRICED, SOLVED, Change


def routing(on_x, on_y):
    return [{"id": "10", "work_center": "X", "fixed_time": on_x}, {"id": "20", "work_center": "Y", "fixed_time": on_y}]


PLANT = {
    "work_centers": [{"id": "X"}, {"id": "Y"}],
    "products": [{"id": "A", "operations": routing(1, 3)}, {"id": "B", "operations": routing(3, 1)}],
    "orders": [{"id": "a", "product": "A"}, {"id": "b", "product": "B"}],
}
A_ON_X, A_ON_Y, B_ON_X = "products/0/operations/0", "products/0/operations/1", "products/1/operations/0"


def hours_of_x(**fields):
    return {"calendars": [{"id": "usual", **fields}], "work_centers/0/calendar": "usual"}


CLOCK = {"clock": {"start": "2027-03-01T06:00:00Z", "time_unit": "hour"}}
MORNINGS = CLOCK | hours_of_x(shifts=[{"start": "06:00", "end": "14:00"}])
ONE_WINDOW = hours_of_x(shifts=[], extra=[{"start": 0, "end": 9}])
OF_HOURS = [
    Change("clock/start", "2027-03-01T05:00:00Z", "working_time", MORNINGS),
    Change(
        "clock/time_unit",
        "hour",
        "duration",
        MORNINGS | {"clock/time_unit": "minute", "calendars/0/shifts/0/end": "08:00"},
    ),
    Change("clock/time_zone", "America/Sao_Paulo", "working_time", MORNINGS),
    Change("calendars/0/shifts/0/days", ["tue"], "working_time", MORNINGS),
    Change("calendars/0/shifts/0/start", "07:00", "working_time", MORNINGS),
    Change("calendars/0/shifts/0/end", "08:00", "duration", MORNINGS),
    Change("calendars/0/holidays", ["2027-03-01"], "working_time", MORNINGS),
    Change("calendars/0/extra/0/start", 1, "working_time", ONE_WINDOW),
    Change("calendars/0/extra/0/end", 3, "duration", ONE_WINDOW),
    Change("calendars/0/closed/0/start", 0, "working_time", hours_of_x(closed=[{"start": 8, "end": 9}])),
    Change("calendars/0/closed/0/end", 1, "working_time", hours_of_x(closed=[{"start": -1, "end": 0}])),
]

OPENS_AT_1 = {"calendars": [{"id": "from-1", "closed": [{"start": 0, "end": 1}]}]}
ONE_LISTED = {"work_centers/0/machines": [{"id": "M"}]}
SLOW_MACHINE = {"work_centers/0/machines": [{"id": "M"}, {"id": "N", "speed": 0.25}]}
SLOW_CENTER = {"work_centers/2": {"id": "Z", "speed": 0.5}}
LONG_B = {f"{B_ON_X}/fixed_time": 5}
RED_A = {f"{A_ON_X}/family": "red"}
SET_UP_FOR_A = ONE_LISTED | RED_A | {f"{A_ON_X}/setup_time": 1, "work_centers/0/machines/0/set_up_for": "red"}


def one_load(first):
    """X is an oven, in which B shares a load of 5 with the operation at this path."""
    with_b = LONG_B | {f"{B_ON_X}/family": "red", "work_centers/0/batch_capacity": 2}
    return with_b | {f"{first}/family": "red", f"{first}/fixed_time": 5}


def downtime(**fields):
    return {"downtimes": [{"work_center": "Y", "start": 0, "end": 1, **fields}]}


def setup(**fields):
    return RED_A | {"setups": [{"work_center": "X", "time": 1, **fields}]}


def bar(**fields):
    return {"materials": [{"id": "bar", **fields}]}


def both_at_once(field, supply):
    """A on Y and B on X work at the same time, and each needs one of the supply."""
    return {field: [supply], f"{A_ON_Y}/{field}": {supply["id"]: 1}, f"{B_ON_X}/{field}": {supply["id"]: 1}}


A_TAKES_A_BAR = {"products/0/bom": {"bar": 1}}
RECEIPT = A_TAKES_A_BAR | bar(receipts=[{"at": 0, "quantity": 1}])
OF_THE_PLANT = [
    Change("work_centers/0/machines", 1, "machine", LONG_B | {"work_centers/0/machines": 2}),
    Change("work_centers/0/machines/0/calendar", "from-1", "working_time", ONE_LISTED | OPENS_AT_1),
    Change("work_centers/0/machines/0/speed", 0.5, "duration", ONE_LISTED),
    Change("work_centers/0/machines/0/set_up_for", "blue", "setup", SET_UP_FOR_A),
    Change("work_centers/0/calendar", "from-1", "working_time", OPENS_AT_1),
    Change("work_centers/0/speed", 0.5, "duration"),
    Change("work_centers/0/unlimited", False, "overlap", LONG_B | {"work_centers/0/unlimited": True}),
    Change("work_centers/0/batch_capacity", 1, "load", one_load(A_ON_X)),
    Change("downtimes/0/work_center", "X", "working_time", downtime()),
    Change("downtimes/0/machine", "M", "working_time", SLOW_MACHINE | downtime(work_center="X", machine="N")),
    Change("downtimes/0/start", 1, "working_time", downtime(start=8, end=9)),
    Change("downtimes/0/end", 2, "working_time", downtime()),
    Change("setups/0/work_center", "X", "setup", setup(work_center="Y", next="red")),
    Change("setups/0/previous", "red", "setup", setup(previous="blue")),
    Change("setups/0/next", "red", "setup", setup(next="blue")),
    Change("setups/0/time", 1, "setup", setup(time=0)),
    Change("crews/0/size", 1, "crew", both_at_once("crews", {"id": "fitters", "size": 2})),
    Change("tools/0/count", 1, "tool", both_at_once("tools", {"id": "jig", "count": 2})),
    Change("materials/0/initial_stock", 0, "shortage", A_TAKES_A_BAR | bar(initial_stock=1)),
    Change("materials/0/receipts/0/at", 1, "shortage", RECEIPT),
    Change("materials/0/receipts/0/quantity", 0.5, "shortage", RECEIPT),
    Change("materials/0/lead_time", 1, "shortage", A_TAKES_A_BAR | bar(lead_time=0)),
]

LATE_CREW = OPENS_AT_1 | {"crews": [{"id": "fitters", "size": {"from-1": 1}}]}


def of_a_way(way, given):
    """The fields that an operation and an alternative share. The way at this path is how A is best done on X."""
    return [
        Change(f"{way}/work_center", "Z", "machine", given | SLOW_CENTER),
        Change(f"{way}/machine", "N", "machine", given | SLOW_MACHINE),
        Change(f"{way}/setup_time", 1, "setup", given),
        Change(f"{way}/fixed_time", 2, "duration", given),
        Change(f"{way}/unit_time", 1, "duration", given),
        Change(f"{way}/setup_crews", {"fitters": 1}, "working_time", given | LATE_CREW | {f"{way}/setup_time": 1}),
        Change(f"{way}/crews", {"fitters": 1}, "working_time", given | LATE_CREW),
        Change(f"{way}/tools", {"jig": 2}, "tool", given | {"tools": [{"id": "jig"}]}),
    ]


def of_a_routing(owner):
    """The routing of order a, which the product or the order itself may own."""
    first, second = f"{owner}/operations/0", f"{owner}/operations/1"
    own = {f"{owner}/operations": routing(1, 3)}
    quicker_way = {f"{first}/fixed_time": 9, f"{first}/alternatives": [{"fixed_time": 1}]}
    one_setup = {
        f"{first}/setup_time": 1,
        f"{first}/family": "red",
        f"{B_ON_X}/setup_time": 1,
        f"{B_ON_X}/family": "red",
    }
    by_the_unit = {"orders/0/quantity": 2, f"{first}/unit_time": 1, f"{second}/unit_time": 1}
    feeds_b = bar(lead_time=9) | {f"{first}/by_products": {"bar": 1}, "products/1/bom": {"bar": 1}}
    return [
        *of_a_way(first, own),
        *of_a_way(f"{first}/alternatives/0", own | quicker_way),
        Change(f"{first}/family", "blue", "setup", own | one_setup),
        Change(f"{second}/after", ["10"], "precedence", own | {f"{second}/after": []}),
        Change(f"{first}/wait_time", 1, "precedence", own),
        Change(f"{first}/transfer_quantity", 2, "precedence", own | by_the_unit | {f"{first}/transfer_quantity": 1}),
        Change(f"{second}/pausable", False, "pausable", own | downtime(start=2, end=3)),
        Change(f"{second}/bom", {"bar": 1}, "shortage", own | bar(lead_time=2)),
        Change(f"{first}/by_products", {"bar": 0.5}, "shortage", own | feeds_b),
        Change(f"{first}/space", 2, "load", own | one_load(first)),
        Change(f"{owner}/bom", {"bar": 1}, "shortage", bar(lead_time=1)),
    ]


OF_THE_WORK = [
    *of_a_routing("products/0"),
    *of_a_routing("orders/0"),
    Change("orders/0/product", "B", "duration"),
    Change("orders/0/quantity", 2, "duration", {f"{A_ON_X}/unit_time": 1}),
    Change("orders/0/release", 1, "release"),
    Change("orders/0/due", 1, PRICED, {"orders/0/due": 9}),
    Change("orders/0/priority", 2, PRICED, {"orders/0/due": 1}),
    Change("orders/0/after", ["b"], "after"),
]


def about_a_on_x(table, **fields):
    return {table: [{"order": "a", "operation": "10", **fields}]}


def baseline(**fields):
    """It has A on X at 2. The fields belong to a second row, which by default has B there at 3."""
    row = {"order": "a", "operation": "10", "work_center": "X", "machine": "1", "start": 2}
    return {
        "baseline": [row, row | {"order": "b", "start": 3, **fields}],
        "objectives": ["moved_operations", "makespan"],
    }


SLOW_WAY = SLOW_CENTER | {f"{A_ON_X}/alternatives": [{"work_center": "Z"}]}
TWO_TO_GO = about_a_on_x("progress", remaining_time=2)
AT_ONCE = about_a_on_x("pins", start=0)
B_FIRST = baseline(start=1) | {"objectives": ["makespan"]}
NOON = "2027-03-01T12:00:00Z"
RESULT_COLUMNS = {"alternative": 1, "quantity": 7, "setup_start": 0, "setup_end": 1, "end": 1}
RESULT_COLUMNS |= dict.fromkeys(["setup_start_at", "setup_end_at", "end_at"], NOON)
OF_A_RUNNING_PLANT = [
    Change("progress/0/order", "b", "duration", TWO_TO_GO),
    Change("progress/0/operation", "20", "duration", TWO_TO_GO),
    Change("progress/0/remaining_time", 3, "duration", TWO_TO_GO),
    Change("progress/0/done", 1, "stray_row", about_a_on_x("progress")),
    Change("progress/0/running", True, "running", about_a_on_x("progress", order="b")),
    Change(
        "progress/0/work_center", "Z", "running", SLOW_WAY | about_a_on_x("progress", running=True, work_center="X")
    ),
    Change("progress/0/machine", "N", "running", SLOW_MACHINE | about_a_on_x("progress", running=True, machine="M")),
    Change("pins/0/order", "b", PRICED, AT_ONCE),
    Change("pins/0/operation", "20", PRICED, AT_ONCE),
    Change("pins/0/start", 1, PRICED, AT_ONCE),
    Change("pins/0/work_center", "Z", PRICED, SLOW_WAY | about_a_on_x("pins", work_center="X")),
    Change("pins/0/machine", "N", PRICED, SLOW_MACHINE | about_a_on_x("pins", machine="M")),
    Change("baseline/1/order", "b", PRICED, baseline(order="gone", start=1)),
    Change("baseline/1/operation", "10", PRICED, baseline(operation="99", start=1)),
    Change("baseline/1/work_center", "Y", PRICED, baseline()),
    Change("baseline/1/machine", "2", PRICED, baseline()),
    Change("baseline/1/start", 1, PRICED, baseline()),
    Change("baseline/1/start_at", "2027-03-01T07:00:00Z", PRICED, CLOCK | baseline(start_at=NOON)),
    *(Change(f"baseline/1/{column}", value, INERT, CLOCK | baseline()) for column, value in RESULT_COLUMNS.items()),
    Change("freeze_until", 2, "freeze", B_FIRST | {"freeze_until": 1}),
    Change("timing", "late", SOLVED, {"orders/0/due": 9, "orders/1/due": 9}),
]

CASES = {"work-orders": (PLANT, [*OF_HOURS, *OF_THE_PLANT, *OF_THE_WORK, *OF_A_RUNNING_PLANT])}
