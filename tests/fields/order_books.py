"""The kinds with an order book. Each of two orders fills the period in which it is due."""

from tests.fields.change import DATES, PRICED, Change, with_values

BOOK = {
    "horizon": {"periods": 3},
    "stages": [{"id": "X", "available_time": 10}],
    "products": [{"id": "A", "times": {"X": 1}}, {"id": "B", "times": {"X": 2}}],
    "orders": [
        {"id": "a", "product": "A", "quantity": 10, "due": 1},
        {"id": "b", "product": "A", "quantity": 10, "due": 2},
    ],
}
TOGETHER = {"orders/1/due": 1}
FULL = TOGETHER | {"stages/0/available_time": 20}
SPLIT = {"orders/1/quantity": 15, "orders/1/due": 3, "orders/1/max_periods": 2}
EARLY = {"orders/1/due": 3, "stages/0/available_time": [10, 10, 0]}
LATE = {"orders/1/due": 1, "orders/1/release": 2}
OF_BOOKS = [
    *DATES,
    Change("horizon/periods", 1, "stray_row", {"horizon/periods": 5, "orders/1/due": 4, "orders/1/release": 5}),
    Change("stages/0/machines", 1, "capacity", TOGETHER | {"stages/0/machines": 2}),
    Change("stages/0/machines/0/slots", 1, "capacity", TOGETHER | {"stages/0/machines": [{"id": "M", "slots": 2}]}),
    Change("stages/0/available_time", 10, "capacity", FULL),
    Change("products/0/times", {"X": 2}, "capacity", FULL),
    Change("products/0/lot_size", 8, "split", SPLIT),
    Change("orders/0/product", "B", "capacity", FULL),
    Change("orders/0/quantity", 11, "quantity", FULL),
    Change("orders/1/release", 3, "release"),
    Change("orders/1/due", 1, PRICED),
    Change("orders/1/max_periods", 1, "split", SPLIT),
]

PINNED = {"pins": [{"order": "b", "period": 2}]}
OF_SCHEDULES = [
    *OF_BOOKS,
    Change("buffers/input", 5, "buffer"),
    Change("buffers/output", 5, "buffer", EARLY),
    Change("buffers/central", 5, "buffer"),
    Change("allow_unscheduled", False, "quantity", {"allow_unscheduled": True, "orders/1/quantity": 30}),
    Change("pins/0/order", "a", "pin", PINNED),
    Change("pins/0/period", 3, "pin", PINNED),
    Change("pins/0/quantity", 0, "pin", PINNED),
]

# The running plan makes b a period late, so b moves.
RUNNING = {"baseline": [{"order": "a", "period": 1, "quantity": 10}, {"order": "b", "period": 3, "quantity": 10}]}
OF_REPLANS = [
    Change("baseline/1/order", "cancelled", PRICED, RUNNING),
    Change("baseline/1/period", 2, PRICED, RUNNING),
    Change("baseline/1/date", "2027-03-02", PRICED, RUNNING | {"horizon/start": "2027-03-01"}),
    Change("baseline/1/quantity", 9, PRICED, RUNNING),
    Change("orders/1/changed", True, PRICED, RUNNING),
    Change("from_period", 3, "stray_row", RUNNING),
    Change("policy", "none", "pin", RUNNING),
    Change("earliness_limit", 0, "release", EARLY),
]


def of_revenue(measure):
    given = LATE | {"objectives": [measure], "orders/1/unit_revenue": 5, "orders/1/delay_loss": {"fixed": 0.1}}
    return [
        Change("orders/1/unit_revenue", 6, PRICED, given),
        Change("orders/1/delay_loss/fixed", 0.2, PRICED, given),
        Change("orders/1/delay_loss/per_period", 0.2, PRICED, given),
    ]


OF_PROMISES = [
    Change("orders/1/committed", True, "deadline", TOGETHER | {"orders/0/committed": True}),
    Change("orders/1/max_delay", 0, "promise", LATE),
    Change("orders/1/rejection_cost", 1, PRICED, {"objectives": ["revenue"], "orders/1/quantity": 40}),
    Change("orders/1/priority", 2, PRICED, LATE),
]

SUPPLIER = {"id": "S", "parts": [{"part": "board", "time": 1}]}
CHAIN = with_values(
    BOOK,
    {
        "period_length": 30,
        "parts": [{"id": "board"}, {"id": "case"}],
        "products/0/bom": {"board": 1},
        "suppliers": [SUPPLIER],
    },
)
FAR = {"suppliers/0/transport_periods": 1}
AHEAD = FAR | {"suppliers/0/head_start": 1}
STARTING = {"suppliers/0/startup_time": 0}
STOCKED = {"suppliers/0/parts/0/initial_stock": 20}
OF_CHAINS = [
    Change("period_length", 5, "capacity"),
    Change("sourcing", "single", "missing_row", {"period_length": 5, "suppliers/1": SUPPLIER | {"id": "T"}}),
    Change("parts/0/holding_cost", 1, PRICED, {"parts/0/initial_stock": 20}),
    Change("parts/0/initial_stock", 0, "shortage", FAR | {"parts/0/initial_stock": 20}),
    Change("products/0/bom", {"board": 4}, "shortage"),
    Change("products/0/holding_cost", 1, PRICED, EARLY),
    Change("suppliers/0/lines", 1, "capacity", {"suppliers/0/lines": 2, "period_length": 5}),
    Change("suppliers/0/startup_time", 25, "capacity", STARTING),
    Change("suppliers/0/transport_periods", 1, "shortage"),
    Change("suppliers/0/head_start", 0, "stray_row", AHEAD),
    Change("suppliers/0/min_shipment", 100, "shipment"),
    Change("suppliers/0/max_shipment", 5, "shipment"),
    Change("suppliers/0/shipment_cost", 1, PRICED),
    Change("suppliers/0/parts/0/part", "case", "stray_row"),
    Change("suppliers/0/parts/0/time", 6, "capacity"),
    Change("suppliers/0/parts/0/startup_cost", 1, PRICED, STARTING),
    Change("suppliers/0/parts/0/startup_cost", 2, PRICED, {"suppliers/0/parts/0/startup_cost": 1}),
    Change("suppliers/0/parts/0/holding_cost", 1, PRICED, STOCKED | {"parts/0/holding_cost": 5}),
    Change("suppliers/0/parts/0/transit_cost", 1, PRICED, AHEAD),
    Change("suppliers/0/parts/0/initial_stock", 0, "shortage", STOCKED | {"period_length": 1}),
]

CASES = {
    "order-promising": (BOOK, OF_BOOKS + OF_PROMISES + of_revenue("revenue")),
    "master-schedule": (BOOK, OF_SCHEDULES),
    "rescheduling": (BOOK | {"baseline": [], "from_period": 1}, OF_SCHEDULES + OF_REPLANS),
    "supply-chain-schedule": (CHAIN, OF_BOOKS + OF_CHAINS + of_revenue("lost_revenue")),
}
