"""Lot sizing."""

from tests.fields.change import DATES, PRICED, Change

# One lot of 8 costs 8 + 10, and 4 to hold.
FACTORIES = {
    "horizon": {"periods": 2},
    "facilities": [{"id": "F"}, {"id": "G", "capacity": 4}, {"id": "H"}],
    "items": [{"id": "pump", "demand": 4}, {"id": "motor"}],
    "sources": [
        {"item": "pump", "facility": "F", "unit_cost": 1, "setup_cost": 10, "holding_cost": 1},
        {"item": "motor", "facility": "F", "unit_cost": 2},
    ],
}
TIGHT = {"facilities/0/capacity": 8}
AT_F = {"local_demand": [{"item": "pump", "facility": "F", "quantity": 1}]}
TO_G = AT_F | {"local_demand/0/facility": "G", "transfers": [{"origin": "F", "destination": "G", "unit_cost": 1}]}
OF_LOTS = [
    *DATES,
    Change("horizon/periods", 1, "stray_row"),
    Change("facilities/0/capacity", 5, "capacity"),
    Change("facilities/0/storage", 2, "storage"),
    Change("facilities/0/shipping_capacity", 3, "shipping_capacity"),
    Change("items/0/demand", 5, "demand"),
    Change("items/0/bom", {"motor": 1}, "shortage"),
    Change("items/0/lead_time", 1, "demand", {"items/0/bom": {"motor": 1}}),
    Change("sources/2/item", "motor", "stray_row", {"sources/2": {"item": "pump", "facility": "G"}}),
    Change("sources/0/facility", "G", "stray_row"),
    Change("sources/0/unit_cost", 2, PRICED),
    Change("sources/0/setup_cost", 11, PRICED),
    Change("sources/0/holding_cost", 2, PRICED),
    Change("sources/0/shipping_cost", 1, PRICED),
    Change("sources/0/unit_time", 2, "capacity", TIGHT),
    Change("sources/0/setup_time", 1, "capacity", TIGHT),
    Change("sources/0/initial_stock", 0, "shortage", {"sources/0/initial_stock": 8}),
    Change("sources/0/receipts", 0, "shortage", {"sources/0/receipts": [0, 4]}),
    Change("sources/0/max_quantity", 5, "max_quantity"),
    Change("local_demand/0/item", "motor", "shortage", AT_F),
    Change("local_demand/0/facility", "F", "shortage", TO_G),
    Change("local_demand/0/quantity", 2, "shortage", AT_F),
    Change("transfers/0/origin", "H", "stray_row", TO_G),
    Change("transfers/0/destination", "H", "stray_row", TO_G),
    Change("transfers/0/unit_cost", 2, PRICED, TO_G),
]

CASES = {"lot-sizing": (FACTORIES, OF_LOTS)}
