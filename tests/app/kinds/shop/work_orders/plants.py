"""Short ways to write small plants and their plans."""

from app.kinds.shop.work_orders.kind import WORK_ORDERS
from tests.support import solving

KIND = "work-orders"
CLOCK = {"start": "2027-03-01T06:00:00", "time_zone": "Europe/Warsaw", "time_unit": "hour"}
"""A Monday."""
DAYS = {"id": "days", "shifts": [{"days": ["mon", "tue", "wed", "thu", "fri"], "start": "06:00", "end": "14:00"}]}
CENTERS = [
    {"id": "saw"},
    {"id": "mill", "machines": 2},
    {"id": "oven", "batch_capacity": 3},
    {"id": "plater", "unlimited": True},
]


def step(work_center, fixed_time=0, **fields):
    return {"work_center": work_center, "fixed_time": fixed_time, **fields}


def order(name, *steps, **fields):
    """Its operations are named 10, 20 and so on."""
    operations = [{"id": str(10 * number), **one} for number, one in enumerate(steps, 1)]
    return {"id": name, "product": f"P{name}", "operations": operations, **fields}


def plant(*orders, **fields):
    return {"work_centers": CENTERS, "orders": list(orders), **fields}


def day_plant(*orders, **fields):
    """The saw works on weekdays from 06:00 to 14:00, and time counts in hours from Monday 06:00."""
    centers = [{"id": "saw", "calendar": "days"}, *CENTERS[1:]]
    return plant(*orders, **{"work_centers": centers, "clock": CLOCK, "calendars": [DAYS], **fields})


def down(work_center, start, end):
    return {"work_center": work_center, "start": start, "end": end}


def of(name, **fields):
    """`A/10` as the order and the operation of a row, a pin or a report."""
    order_id, operation = name.split("/")
    return {"order": order_id, "operation": operation, **fields}


def row(name, place, start=None, end=None, setup=None, **fields):
    """`place` is a work center, or `mill/2` for a machine."""
    work_center, _, machine = place.partition("/")
    setup_start, setup_end = setup or (None, None)
    columns = {"machine": machine or None, "start": start, "end": end}
    columns |= {"setup_start": setup_start, "setup_end": setup_end}
    given = {column: value for column, value in columns.items() if value is not None}
    return of(name, work_center=work_center, **given, **fields)


def evaluate(problem, *rows):
    return solving.evaluate(problem, {"operations": list(rows)}, KIND)


def feasible(problem, *rows):
    """The reply to a plan that must keep all rules."""
    reply = evaluate(problem, *rows)
    assert reply["violations"] == []
    return reply


def explained(problem, *rows):
    """The messages about a feasible plan, by their code."""
    reply = feasible(problem, *rows)
    messages = {}
    for note in WORK_ORDERS.explain(solving.accept(problem, KIND).problem, reply["plan"], reply["kpis"]):
        messages.setdefault(note.code, []).append(note.message)
    return messages
