"""Makes up a make-to-order machine shop of any size, as a `work-orders` problem. Times are in minutes.

The shop consists of cells, each with a work center for every process. It gets enough machines and people for about
four weeks of work. Benchmarks compare with values that were recorded for these plants, so the order in which random
numbers are drawn must not change.
"""

import math
from collections import Counter, defaultdict
from dataclasses import dataclass
from itertools import permutations
from random import Random
from typing import Any, NamedTuple

Json = dict[str, Any]

HOUR = 60
DAY = 24 * HOUR
SHIFT = 8 * HOUR
CLOCK = {"start": "2027-03-15T06:00:00", "time_zone": "Europe/Warsaw", "time_unit": "minute"}
HOLIDAY = "2027-03-29"
WEEKDAYS = ("mon", "tue", "wed", "thu", "fri")
WORKING_DAYS = 20


class Hours(NamedTuple):
    start: str
    end: str
    minutes_a_day: int


CALENDARS = {
    "early": Hours("06:00", "14:00", SHIFT),
    "late": Hours("14:00", "22:00", SHIFT),
    "two": Hours("06:00", "22:00", 2 * SHIFT),
    "three": Hours("06:00", "06:00", 3 * SHIFT),
}


class Process(NamedTuple):
    setup_times: tuple[int, int]
    """The least and the most, as are `unit_times`."""
    unit_times: tuple[float, float]
    calendars: tuple[str, ...]
    """Those that its work centers may keep."""


PROCESSES = {
    "saw": Process((5, 20), (0.3, 2), ("early", "two")),
    "lathe": Process((30, 120), (1, 6), ("two", "three")),
    "mill": Process((40, 150), (1, 8), ("two", "three")),
    "drill": Process((10, 40), (0.3, 2), ("early", "two")),
    "grind": Process((20, 60), (0.5, 4), ("early", "two")),
    "weld": Process((10, 40), (1, 6), ("early", "two")),
    "paint": Process((15, 15), (0.3, 1.5), ("two",)),
    "assemble": Process((10, 30), (2, 9), ("two",)),
    "inspect": Process((0, 10), (0.1, 1), ("early", "two")),
}

# The size of the shop.
ORDERS_PER_CELL = 130
ORDERS_PER_PART = 2
ORDERS_PER_ASSEMBLY = 12
FEWEST_PARTS = 9
FEWEST_ASSEMBLIES = 2
PARTS_PER_COMPONENT = 3
"""One part in so many goes into assemblies. The others are sold."""
BARS_PER_CELL = 5
FIXTURES_PER_CELL = 4
DOWNTIMES_PER_CELL = 2

# Routings. A pair is the least and the most; a longer tuple lists values that are equally likely.
MACHINING_WEIGHTS = {"lathe": 3, "mill": 3, "drill": 2, "weld": 1}
MACHINING_STEPS = (2, 6)
FINISHING_CHANCES = {"oven": 0.4, "grind": 0.5, "plater": 0.15, "paint": 0.3, "inspect": 1}
COMPONENTS_PER_ASSEMBLY = (1, 3)
HOME_CELL_CHANCE = 0.8
WAIT_TIMES = (0, 15, 30)
SET_BY_SETTERS = ("lathe", "mill", "grind")
KITS_PER_PROCESS = 12
ALTERNATIVE_CHANCE = 0.4
ALTERNATIVE_SLOWDOWN = 1.25
FIXTURE_CHANCE = 0.3
FITTERS_NEEDED = (1, 1, 2)
OVERLAPPING = ("saw", "drill")
OVERLAP_CHANCE = 0.3
TRANSFER_QUANTITY = 20
RECIPE_TIMES = (3 * HOUR, 5 * HOUR, 7 * HOUR)
COOLING_TIME = 2 * HOUR
SPACES = (0.5, 1, 2)
OVEN_CAPACITY = 300
PLATING_DAYS = (1, 2)
COLOURS = ("white", "yellow", "red", "blue", "black")
"""From light to dark."""
DARKER_SETUP = 15
LIGHTER_SETUP = 30
SETUP_PER_SHADE = 15

# Orders and materials.
LOG_QUANTITY_MEAN = 3.6
LARGEST_QUANTITY = 500
DUE_DAYS = (2, 30)
DUE_TIME_OF_DAY = 10 * HOUR
"""Counted from the clock's start, so it is 16:00 in winter."""
PRIORITIES = (1, 1, 1, 2, 4)
ASSEMBLY_CHANCE = 0.15
RELEASE_CHANCE = 0.15
RELEASE_BEFORE_DUE = 12 * DAY
STARTED_IF_DUE_WITHIN = 9 * DAY
STARTED_CHANCE = 0.8
LEAD_DAYS = (8, 14)
RECEIPT_DAYS = (3, 9)
PERCENT_IN_STOCK = 50
PERCENT_ON_ORDER = 40

# Machines and people.
SHARE_OF_SETUPS_NEEDED = 0.8
MACHINE_UTILIZATION = (0.8, 1)
SPEEDS = (1, 1, 1.25)
NO_NIGHTS_CHANCE = 0.3
DOWNTIMES_WITHIN_DAYS = 18
CREW_UTILIZATION = 0.75
EARLY_SHARE = 0.65
LATE_SHARE = 0.35


@dataclass
class Workload:
    """Estimated minutes of work."""

    by_center: dict[str, float]
    by_crew: dict[str, float]


def _heat_treatment(rng: Random, cell: int) -> Json:
    recipe = rng.randrange(len(RECIPE_TIMES))
    return {
        "work_center": f"oven-{cell}",
        "fixed_time": RECIPE_TIMES[recipe],
        "family": f"heat-{recipe}",
        "space": rng.choice(SPACES),
        "pausable": False,
        "wait_time": COOLING_TIME,
    }


def _operation(rng: Random, process: str, cell: int, cells: int) -> Json:
    if process == "oven":
        return _heat_treatment(rng, cell)
    if process == "plater":
        return {"work_center": "plater", "fixed_time": rng.choice(PLATING_DAYS) * DAY}
    step: Json = {
        "work_center": f"{process}-{cell}",
        "setup_time": rng.randint(*PROCESSES[process].setup_times),
        "unit_time": round(rng.uniform(*PROCESSES[process].unit_times), 1),
        "wait_time": rng.choice(WAIT_TIMES),
    }
    if process in SET_BY_SETTERS:
        step["setup_crews"] = {"setters": 1}
        step["family"] = f"{process}-kit-{rng.randrange(KITS_PER_PROCESS)}"
        if cells > 1 and rng.random() < ALTERNATIVE_CHANCE:
            other_cell = (cell + rng.randrange(1, cells)) % cells
            slower = round(step["unit_time"] * ALTERNATIVE_SLOWDOWN, 1)
            step["alternatives"] = [{"work_center": f"{process}-{other_cell}", "unit_time": slower}]
    if process == "paint":
        step["family"] = rng.choice(COLOURS)
    if process == "assemble":
        step["crews"] = {"fitters": rng.choice(FITTERS_NEEDED)}
    if process in OVERLAPPING and rng.random() < OVERLAP_CHANCE:
        step["transfer_quantity"] = TRANSFER_QUANTITY
    return step


def _routing(rng: Random, route: list[str], cells: int) -> list[Json]:
    """Most of a product's operations are done in one cell."""
    home = rng.randrange(cells)
    steps = []
    for process in route:
        cell = home if rng.random() < HOME_CELL_CHANCE else rng.randrange(cells)
        steps.append(_operation(rng, process, cell, cells))
    for number, step in enumerate(steps, 1):
        step["id"] = f"{number}0"
        if step["work_center"].startswith("mill") and rng.random() < FIXTURE_CHANCE:
            step["tools"] = {f"fixture-{rng.randrange(FIXTURES_PER_CELL * cells)}": 1}
    return steps


def _part(rng: Random, number: int, cells: int) -> Json:
    steps = rng.randint(*MACHINING_STEPS)
    machining = rng.choices(list(MACHINING_WEIGHTS), list(MACHINING_WEIGHTS.values()), k=steps)
    finishing = [process for process, chance in FINISHING_CHANCES.items() if rng.random() < chance]
    operations = _routing(rng, ["saw", *machining, *finishing], cells)
    bar = f"bar-{rng.randrange(BARS_PER_CELL * cells)}"
    return {"id": f"part-{number}", "operations": operations, "bom": {bar: 1}}


def _assembly(rng: Random, number: int, cells: int, components: list[Json]) -> Json:
    welding = ["weld"] if rng.randint(0, 1) else []
    painting = ["paint"] if rng.randint(0, 1) else []
    operations = _routing(rng, [*welding, "assemble", *painting, "assemble", "inspect"], cells)
    parts = rng.sample(components, rng.randint(*COMPONENTS_PER_ASSEMBLY))
    return {"id": f"unit-{number}", "operations": operations, "bom": {part["id"]: 1 for part in parts}}


def _order_book(rng: Random, count: int, sold_parts: list[Json], assemblies: list[Json]) -> list[Json]:
    """An assembly's order comes with orders for its parts, which have no date of their own."""
    orders: list[Json] = []
    while len(orders) < count:
        quantity = max(1, min(LARGEST_QUANTITY, round(rng.lognormvariate(LOG_QUANTITY_MEAN, 1))))
        due = rng.randint(*DUE_DAYS) * DAY + DUE_TIME_OF_DAY
        is_assembly = rng.random() < ASSEMBLY_CHANCE
        product = rng.choice(assemblies if is_assembly else sold_parts)
        order = {"product": product["id"], "quantity": quantity, "due": due, "priority": rng.choice(PRIORITIES)}
        if rng.random() < RELEASE_CHANCE:
            order["release"] = max(0, due - RELEASE_BEFORE_DUE)
        orders.append(order)
        if is_assembly:
            orders += [{"product": part, "quantity": quantity * each} for part, each in product["bom"].items()]
    return [{"id": f"WO-{number:05}", **order} for number, order in enumerate(orders, 1)]


def _workload(orders: list[Json], products: dict[str, Json]) -> Workload:
    """Two operations are taken to share each oven load."""
    work = Workload(by_center=defaultdict(float), by_crew=defaultdict(float))
    for order in orders:
        for step in products[order["product"]]["operations"]:
            run = step.get("unit_time", 0) * order["quantity"] + step.get("fixed_time", 0) / 2
            setup = step.get("setup_time", 0)
            work.by_center[step["work_center"]] += run + SHARE_OF_SETUPS_NEEDED * setup
            work.by_crew["setters"] += setup * step.get("setup_crews", {}).get("setters", 0)
            work.by_crew["fitters"] += run * step.get("crews", {}).get("fitters", 0)
    return work


def _work_center(rng: Random, process: str, cell: int, work: Workload) -> Json:
    name = f"{process}-{cell}"
    calendar = rng.choice(PROCESSES[process].calendars)
    minutes_of_one = CALENDARS[calendar].minutes_a_day * WORKING_DAYS * rng.uniform(*MACHINE_UTILIZATION)
    count = max(1, math.ceil(work.by_center[name] / minutes_of_one))
    machines: list[Json] = [
        {"id": f"{process[0].upper()}{cell}{number}", "speed": rng.choice(SPEEDS)} for number in range(1, count + 1)
    ]
    if count > 1 and calendar == "three" and rng.random() < NO_NIGHTS_CHANCE:
        machines[-1]["calendar"] = "two"
    return {"id": name, "calendar": calendar, "machines": machines}


def _work_centers(rng: Random, cells: int, work: Workload) -> list[Json]:
    centers: list[Json] = [{"id": "plater", "unlimited": True}]
    for cell in range(cells):
        centers.append({"id": f"oven-{cell}", "batch_capacity": OVEN_CAPACITY, "calendar": "three"})
        centers += [_work_center(rng, process, cell, work) for process in PROCESSES]
    return centers


def _downtimes(rng: Random, centers: list[Json], cells: int) -> list[Json]:
    downtimes = []
    for center in rng.sample([one for one in centers if "machines" in one], DOWNTIMES_PER_CELL * cells):
        start = rng.randrange(DOWNTIMES_WITHIN_DAYS) * DAY
        machine = center["machines"][0]["id"]
        downtimes.append({"work_center": center["id"], "machine": machine, "start": start, "end": start + SHIFT})
    return downtimes


def _colour_changes(cell: int) -> list[Json]:
    """A lighter colour needs more cleaning, the more so the lighter it is."""
    setups = []
    for previous, following in permutations(COLOURS, 2):
        shades_lighter = COLOURS.index(previous) - COLOURS.index(following)
        time = LIGHTER_SETUP + SETUP_PER_SHADE * shades_lighter if shades_lighter > 0 else DARKER_SETUP
        setups.append({"work_center": f"paint-{cell}", "previous": previous, "next": following, "time": time})
    return setups


def _crew(name: str, minutes: float) -> Json:
    people = math.ceil(minutes / (SHIFT * WORKING_DAYS * CREW_UTILIZATION))
    early = max(2, math.ceil(EARLY_SHARE * people))
    late = max(1, round(LATE_SHARE * people))
    return {"id": name, "size": {"early": early, "late": late}}


def _bar_stock(rng: Random, name: str, need: int) -> Json:
    """Most of it is there or on order. The rest must be bought."""
    return {
        "id": name,
        "initial_stock": need * PERCENT_IN_STOCK // 100,
        "lead_time": rng.randint(*LEAD_DAYS) * DAY,
        "receipts": [{"at": rng.randint(*RECEIPT_DAYS) * DAY, "quantity": need * PERCENT_ON_ORDER // 100}],
    }


def _materials(rng: Random, orders: list[Json], products: dict[str, Json]) -> list[Json]:
    needs = Counter[str]()
    for order in orders:
        for material, each in products[order["product"]]["bom"].items():
            needs[material] += each * order["quantity"]
    names = sorted({material for product in products.values() for material in product["bom"]})
    return [{"id": name} if name in products else _bar_stock(rng, name, needs[name]) for name in names]


def _progress(rng: Random, orders: list[Json], products: dict[str, Json]) -> list[Json]:
    """Most of the parts that are due soon are under way."""
    reports = []
    for order in orders:
        is_due_soon = order.get("due", math.inf) < STARTED_IF_DUE_WITHIN
        may_have_started = is_due_soon and order["product"].startswith("part") and "release" not in order
        if may_have_started and rng.random() < STARTED_CHANCE:
            finished = rng.choice(products[order["product"]]["operations"][1:-1])
            reports.append({"order": order["id"], "operation": finished["id"], "done": order["quantity"]})
    return reports


def _calendar(name: str, hours: Hours) -> Json:
    shift = {"days": list(WEEKDAYS), "start": hours.start, "end": hours.end}
    return {"id": name, "shifts": [shift], "holidays": [HOLIDAY]}


def plant(orders: int, seed: int) -> dict[str, Any]:
    """A problem with at least so many orders, and at most three more. Each has about seven operations."""
    rng = Random(seed)
    cells = max(1, round(orders / ORDERS_PER_CELL))
    parts = [_part(rng, number, cells) for number in range(max(FEWEST_PARTS, orders // ORDERS_PER_PART))]
    components = parts[: len(parts) // PARTS_PER_COMPONENT]
    assembly_count = max(FEWEST_ASSEMBLIES, orders // ORDERS_PER_ASSEMBLY)
    assemblies = [_assembly(rng, number, cells, components) for number in range(assembly_count)]
    products = {product["id"]: product for product in parts + assemblies}
    book = _order_book(rng, orders, parts[len(components) :], assemblies)
    work = _workload(book, products)
    centers = _work_centers(rng, cells, work)
    return {
        "clock": dict(CLOCK),
        "calendars": [_calendar(name, hours) for name, hours in CALENDARS.items()],
        "work_centers": centers,
        "setups": [setup for cell in range(cells) for setup in _colour_changes(cell)],
        "downtimes": _downtimes(rng, centers, cells),
        "crews": [_crew(name, minutes) for name, minutes in work.by_crew.items()],
        "tools": [{"id": f"fixture-{number}"} for number in range(FIXTURES_PER_CELL * cells)],
        "materials": _materials(rng, book, products),
        "products": list(products.values()),
        "orders": book,
        "progress": _progress(rng, book, products),
    }
