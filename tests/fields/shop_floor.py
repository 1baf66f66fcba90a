"""The shop-floor kinds. On the line, A takes 1 and 3, and B takes 3 and 1: A before B ends at 5."""

from tests.fields.change import CALENDAR, PRICED, Change, with_values

ORDERS = [{"id": "a", "product": "A"}, {"id": "b", "product": "B"}]
LINE = {
    "stages": [{"id": "X"}, {"id": "Y"}],
    "products": [{"id": "A", "times": {"X": 1, "Y": 3}}, {"id": "B", "times": {"X": 3, "Y": 1}}],
    "orders": ORDERS,
}
TWO_EACH = {"orders/0/quantity": 2, "orders/1/quantity": 2}
OF_ORDERS = [
    *CALENDAR,
    Change("orders/0/product", "B", "duration"),
    Change("orders/0/release", 1, "release"),
    Change("orders/0/due", 1, PRICED),
    Change("orders/0/priority", 2, PRICED, {"orders/0/due": 1}),
]

# Three short units queue for Y while X does a long one.
QUEUE = {"products/0/times/Y": 2, "products/1/times/X": 6, "orders/0/quantity": 3}
SLOW_SIDE = {"stages/0/machines": 2, "products/0/times/X": {"1": 1, "2": 9}}
CROSSING = SLOW_SIDE | {"stages/1/machines": 2, "products/0/times/Y": {"1": 9, "2": 3}, "stages/0/lane": "left"}
# A unit of A that starts on the first day ends on the second.
SHORT_DAYS = {
    "calendar": {"start": "2027-03-01T12:00", "time_unit": "hour", "shifts": [{"start": "06:00", "end": "14:00"}]}
}
LONG_DAYS = SHORT_DAYS | {"calendar/start": "2027-03-01T06:00"}


def setup(**fields):
    return {"setups": [{"stage": "X", "time": 1, **fields}]}


def downtime(**fields):
    return {"downtimes": [{"stage": "Y", "start": 0, "end": 1, **fields}]}


OF_LINES = [
    *OF_ORDERS,
    Change("orders/0/quantity", 2, "quantity"),
    Change("orders/0/after", "b", "after"),
    Change("stages/2/type", "buffer", "missing_row", {"stages/2": {"id": "Z", "transport_time": 1}}),
    Change("stages/0/machines", 1, "machine", {"stages/0/machines": 2, "orders/1/quantity": 2}),
    Change("stages/1/buffer", 0, "buffer", QUEUE),
    Change("stages/1/lane", "left", "lane", CROSSING),
    Change("stages/1/transport_time", 1, "arrival"),
    Change("products/0/times", {"X": 2, "Y": 3}, "duration"),
    Change("products/0/max_flow_time", 3, "max_flow_time"),
    Change("products/0/max_flow_time", 10, "max_flow_time", SHORT_DAYS),
    Change("calendar/shifts/0/end", "09:00:00", "max_flow_time", LONG_DAYS | {"products/0/max_flow_time": 10}),
    Change("products/1/family", "red", "setup", setup(next="red") | {"products/0/family": "red"}),
    Change("buffer", 0, "buffer", QUEUE),
    Change("sequencing", "batch", "batch", TWO_EACH | {"buffer": 0}),
    Change("sequence_start", ["b"], "sequence_start"),
    Change(
        "overtaking",
        "parallel",
        "overtaking",
        {"overtaking": "anywhere", "stages/0/machines": 2, "sequence_start": ["b"]},
    ),
    Change("machine_choice", "rotation", "rotation", SLOW_SIDE | {"orders/0/quantity": 2}),
    Change("setups/0/stage", "X", "setup", setup(stage="Y", next="A")),
    Change("setups/0/previous", "A", "setup", setup(previous="B", next="B")),
    Change("setups/0/next", "B", "setup", setup(previous="A", next="A")),
    Change("setups/0/time", 1, "setup", setup(time=0)),
    Change("downtimes/0/stage", "X", "downtime", downtime()),
    Change("downtimes/0/machine", "1", "downtime", SLOW_SIDE | downtime(stage="X", machine="2")),
    Change("downtimes/0/start", 2, "downtime", downtime(start=10, end=20)),
    Change("downtimes/0/end", 2, "downtime", downtime()),
]

PLACING = with_values(LINE, {"stages/1/feeder_slots": 2, "components": [{"id": "chip", "slots": 2}]})
EITHER = {"stages/0/feeder_slots": 2, "products/0/placements": {"chip": {"X": 5, "Y": 1}}}
OF_FEEDERS = [
    Change("stages/1/feeder_slots", 1, "feeder_slots"),
    Change("components/0/slots", 3, "feeder_slots"),
    Change("components/0/stages", ["X"], "feeder_stage", EITHER),
    Change("products/0/placements", {"chip": 1}, "duration"),
]


def steps(*each):
    return [{"task": task, "time": {station: time}} for task, station, time in each]


SHOP = {
    "stations": [{"id": "X"}, {"id": "Y"}, {"id": "Z"}],
    "products": [
        {"id": "A", "steps": steps(("cut", "X", 1), ("weld", "Y", 3))},
        {"id": "B", "steps": steps(("cut", "X", 3), ("weld", "Y", 1))},
    ],
    "orders": ORDERS,
}
ROOM = {"stations/0/space": 2, "tasks": [{"id": "cut", "space": {"X": 2}}, {"id": "drill", "space": {"X": 1}}]}
NO_PLACES = {"stations/0/output_buffer": 0, "stations/1/input_buffer": 0}
CROWD = {"products/0/steps/1/time/Y": 2, "products/1/steps/0/time/X": 6, "orders/0/quantity": 3}
BACKWARDS = {"products/0/steps/0/after": ["weld"]}
ONE_PLACE = NO_PLACES | CROWD | {"stations/1/shared_buffers": [{"side": "input", "machines": ["1"]}]}
A_PLACE_EACH = ONE_PLACE | {
    "stations/1/machines": 2,
    "stations/1/shared_buffers/1": {"side": "input", "machines": ["2"]},
    "products/0/steps/1/time/Y": 4,
    "orders/0/quantity": 4,
}


def transport(origin, destination, time):
    return {"transport_times": [{"origin": origin, "destination": destination, "time": time}]}


OF_ASSEMBLY = [
    *OF_ORDERS,
    Change("orders/0/quantity", 2, "missing_row"),
    Change("stations/0/space", 1, "space", ROOM),
    Change("stations/0/machines", 1, "machine", {"stations/0/machines": 2, "orders/1/quantity": 2}),
    Change("stations/1/input_buffer", 0, "buffer", CROWD | {"stations/0/output_buffer": 0}),
    Change("stations/0/output_buffer", 0, "buffer", CROWD | {"stations/1/input_buffer": 0}),
    Change("stations/1/shared_buffers/0/side", "output", "buffer", ONE_PLACE),
    Change("stations/1/shared_buffers/1/machines", ["1"], "buffer", A_PLACE_EACH),
    Change("tasks/0/space", {"X": 3}, "space", ROOM),
    Change("products/0/steps/0/task", "drill", "missing_row", ROOM),
    Change("products/0/steps/0/time", {"X": 2}, "duration"),
    Change("products/0/steps/0/after", ["weld"], "precedence"),
    Change("layout", "line", "layout", BACKWARDS),
    Change("routing", "fixed", "routing", {"products/1/steps/0/time/Z": 3, "orders/1/quantity": 2}),
    Change("revisits", False, "revisit", {"products/0/steps/2": {"task": "trim", "time": {"X": 1}}}),
    Change("transport_times/0/origin", "X", "arrival", transport("Z", "Y", 1)),
    Change("transport_times/0/destination", "Y", "arrival", transport("X", "Z", 1)),
    Change("transport_times/0/time", 1, "arrival", transport("X", "Y", 0)),
    Change("overtaking", "parallel", "overtaking", BACKWARDS),
    Change("sequencing", "batch", "batch", TWO_EACH | NO_PLACES),
]

# Two lots of two units take 2 at each stage, and end at 6.
SHIFT = {
    "stages": [{"id": "X"}, {"id": "Y"}],
    "products": [
        {"id": "A", "times": {"X": 1, "Y": 1}, "lot_size": 2, "operators": {"X": 1}},
        {"id": "B", "times": {"X": 2, "Y": 1}, "lot_size": 2},
    ],
    "orders": [{"id": "a", "product": "A", "quantity": 4}],
}
OF_SHIFTS = [
    *CALENDAR,
    Change("stages/0/machines", 1, "machine", {"stages/0/machines": 2, "stages/1/machines": 2}),
    Change("stages/0/machines/0/slots", 1, "duration", {"stages/0/machines": [{"id": "M", "slots": 2}]}),
    Change("products/0/times", {"X": 2, "Y": 1}, "duration"),
    Change("products/0/lot_size", 4, "stray_row"),
    Change("products/0/operators", {"X": 2}, PRICED),
    Change("orders/0/product", "B", "duration"),
    Change("orders/0/quantity", 6, "missing_row"),
    Change("length", 5, "length"),
]

CASES = {
    "flow-shop": (LINE, OF_LINES),
    "feeder-balancing": (PLACING, OF_LINES + OF_FEEDERS),
    "assembly-loading": (SHOP, OF_ASSEMBLY),
    "shift-schedule": (SHIFT, OF_SHIFTS),
}
