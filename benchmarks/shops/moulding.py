"""Generates an injection moulder, where mould changes, moulds, setters and operators decide what can be made."""

import math
import random
from collections import Counter
from typing import Any

from benchmarks.peers import Problem

DAY = 1440
WORKING_DAYS = 15
SHIFTS = {"early": ("06:00", "14:00"), "late": ("14:00", "22:00"), "night": ("22:00", "06:00")}
HOURS = SHIFTS | {"two": ("06:00", "22:00"), "three": ("06:00", "06:00")}
MOULD_CHANGES = {"press-80t": (45, 90), "press-200t": (70, 150), "press-500t": (120, 240)}
"""By size of press, the range of minutes that a mould change takes. A mould also fits the next larger press."""
INKS = ("white", "silver", "red", "black")
RESINS = ("pp", "abs", "pa6", "pc")
PRESS_LOAD = 0.88
CREW_LOAD = 0.85
CHANGES_PER_ORDER = 0.6
"""What the plant is sized for: some orders run on the mould that is already in the press."""


def _moulding(rng: random.Random, mould: str) -> dict[str, Any]:
    sizes = list(MOULD_CHANGES)
    size = rng.choices(range(len(sizes)), [5, 3, 2])[0]
    operation: dict[str, Any] = {
        "id": "mould",
        "work_center": sizes[size],
        "family": mould,
        "setup_time": rng.randint(*MOULD_CHANGES[sizes[size]]),
        "fixed_time": 15,
        "unit_time": round(rng.uniform(0.08, 0.25) * (1 + size), 3),
        "setup_crews": {"setters": 1},
        "crews": {"operators": rng.choice([0.25, 0.5, 0.5, 1])},
        "tools": {mould: 1},
        "wait_time": 60,
    }
    if size + 1 < len(sizes) and rng.random() < 0.5:
        operation["alternatives"] = [{"work_center": sizes[size + 1], "setup_time": operation["setup_time"] + 30}]
    return operation


def _product(rng: random.Random, name: str, moulding: dict[str, Any]) -> dict[str, Any]:
    operations = [moulding]
    if rng.random() < 0.4:
        ink, unit_time = rng.choice(INKS), round(rng.uniform(0.05, 0.15), 3)
        operations.append(
            {"id": "print", "work_center": "printing", "family": ink, "unit_time": unit_time, "setup_time": 20}
        )
        operations[-1]["crews"] = {"operators": 1}
    operations.append({"id": "pack", "work_center": "packing", "unit_time": round(rng.uniform(0.01, 0.05), 3)})
    return {"id": name, "operations": operations, "bom": {rng.choice(RESINS): rng.choice([0.02, 0.05, 0.1])}}


def _minutes_needed(orders: list[Any], products: dict[str, Any]) -> dict[str, float]:
    """By work center and by crew."""
    minutes: dict[str, float] = Counter()  # type: ignore[assignment]
    for order in orders:
        for operation in products[order["product"]]["operations"]:
            run = operation.get("fixed_time", 0) + operation["unit_time"] * order["quantity"]
            setup = CHANGES_PER_ORDER * operation.get("setup_time", 0)
            minutes[operation["work_center"]] += run + setup
            minutes["operators"] += run * operation.get("crews", {}).get("operators", 0)
            minutes["setters"] += setup * ("setup_crews" in operation)
    return minutes


def _resins(rng: random.Random, orders: list[Any], products: dict[str, Any]) -> list[Any]:
    resins = []
    for resin in RESINS:
        need = sum(products[order["product"]]["bom"].get(resin, 0) * order["quantity"] for order in orders)
        receipt = {"at": rng.randint(4, 9) * DAY, "quantity": math.ceil(need / 2)}
        resins.append({"id": resin, "initial_stock": math.ceil(need / 2), "receipts": [receipt]})
    return resins


def moulder(count: int, seed: int) -> Problem:
    """Three weeks of call-offs. Each mould makes a few products, and some moulds are called for far more often."""
    rng = random.Random(seed)
    moulds = [f"mould-{number}" for number in range(max(2, count // 4))]
    products = {}
    for mould in moulds:
        moulding = _moulding(rng, mould)
        for variant in range(rng.randint(1, 3)):
            products[f"{mould}-{variant}"] = _product(rng, f"{mould}-{variant}", moulding)
    popularity = [rng.lognormvariate(0, 0.7) for _ in products]
    orders = [
        {
            "id": f"WO-{number + 1}",
            "product": product,
            "quantity": 100 * max(1, min(80, round(rng.lognormvariate(2.6, 0.7)))),
            "due": rng.randint(1, 19) * DAY + 600,
            "priority": rng.choice([1, 1, 1, 2, 4]),
        }
        for number, product in enumerate(rng.choices(list(products), popularity, k=count))
    ]
    minutes = _minutes_needed(orders, products)

    def needed(name: str, hours_a_day: int, load: float) -> int:
        return max(1, math.ceil(minutes[name] / (60 * hours_a_day * WORKING_DAYS * load)))

    setters = needed("setters", 8, CREW_LOAD)
    operators = needed("operators", 24, CREW_LOAD)
    weekdays = ["mon", "tue", "wed", "thu", "fri"]
    return {
        "clock": {"start": "2027-03-01T06:00:00", "time_zone": "Europe/Warsaw", "time_unit": "minute"},
        "calendars": [
            {"id": name, "shifts": [{"days": weekdays, "start": start, "end": end}]}
            for name, (start, end) in HOURS.items()
        ],
        "work_centers": [
            *({"id": size, "calendar": "three", "machines": needed(size, 24, PRESS_LOAD)} for size in MOULD_CHANGES),
            {"id": "printing", "calendar": "two", "machines": needed("printing", 16, 0.8)},
            {"id": "packing", "calendar": "two", "machines": needed("packing", 16, 0.7)},
        ],
        "setups": [
            {"work_center": "printing", "previous": darker, "next": lighter, "time": 60}
            for place, darker in enumerate(INKS)
            for lighter in INKS[:place]
        ],
        "crews": [
            {"id": "setters", "size": {"early": math.ceil(0.6 * setters), "late": max(1, round(0.4 * setters))}},
            {"id": "operators", "size": {"early": operators + 1, "late": operators, "night": max(1, operators - 1)}},
        ],
        "tools": [{"id": mould} for mould in moulds],
        "materials": _resins(rng, orders, products),
        "products": list(products.values()),
        "orders": orders,
    }
