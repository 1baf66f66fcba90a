"""For each kind, a generated problem of its source's largest size, or of some times that size."""

import json
import random
from collections.abc import Callable
from typing import Any

from benchmarks.books import LOTS, STAGES, TIMES, Problem, order_book
from benchmarks.capacity import lines, network, workshop, wu
from benchmarks.orders import changed_book, materials
from benchmarks.scale import day_of_boards
from benchmarks.supply import chain, discounted, risky


def _boards(seed: int, times: int) -> Problem:
    problem = day_of_boards(seed)
    return {**problem, "orders": [{**order, "quantity": order["quantity"] * times} for order in problem["orders"]]}


def _feeders(seed: int, times: int) -> Problem:
    """Section 3.3.3: two pairs of placement machines between shuttles, 200 components and three batches of ten."""
    draw, stages = random.Random(seed), list[Problem]([{"id": "print"}, {"id": "conveyor", "type": "buffer"}])
    for lane in ("a", "b"):
        place, side = {"machines": 2, "lane": lane}, {"type": "buffer"}
        stages += [{"id": f"shuttle-{lane}", **side}, {"id": f"in-{lane}", **place, **side}]
        stages += [{"id": f"place-{lane}", **place, "feeder_slots": 280}, {"id": f"out-{lane}", **place, **side}]
    return {
        "sequencing": "batch",
        "buffer": 0,
        "stages": [*stages, {"id": "shuttle", "type": "buffer"}, {"id": "inspect"}],
        "components": [{"id": at, "slots": draw.randint(1, 3)} for at in range(200)],
        "products": [
            {"id": at, "times": {"print": 10, "inspect": 20}}
            | {"placements": {part: draw.randint(6, 10) for part in draw.sample(range(200), draw.randint(120, 160))}}
            for at in range(3)
        ],
        "orders": [{"id": at, "product": at, "quantity": 10 * times} for at in range(3)],
    }


def _assembly(seed: int, times: int) -> Problem:
    """56 units of seven products, with 20 tasks that each fit two of five stations."""
    draw = random.Random(seed)
    return {
        "stations": [{"id": at, "space": 16, "machines": draw.randint(2, 3)} for at in range(5)],
        "tasks": [{"id": at, "space": dict.fromkeys(draw.sample(range(5), 2), draw.randint(1, 3))} for at in range(20)],
        "products": [
            {
                "id": at,
                "steps": [{"task": task, "time": draw.randint(2, 8)} for task in sorted(draw.sample(range(20), 14))],
            }
            for at in range(7)
        ],
        "orders": [{"id": at, "product": at, "quantity": 8 * times} for at in range(7)],
    }


def _book(seed: int, times: int) -> Problem:
    """Demand decreases, so that some orders must be late."""
    return order_book(4 * seed + 1, 816 * times, 30, times)


def _baseline(problem: Problem) -> list[Problem]:
    """The largest orders first, each as near to its due date as there is room."""
    periods = range(1, problem["horizon"]["periods"] + 1)
    times = {one["id"]: one["times"] for one in problem["products"]}
    room = {(one["id"], at): one["machines"] * one["available_time"] for one in problem["stages"] for at in periods}
    rows = []
    for order in sorted(problem["orders"], key=lambda order: -order["quantity"]):
        work = {stage: time * order["quantity"] for stage, time in times[order["product"]].items()}
        for period in sorted(periods, key=lambda at: (at > order["due"], abs(at - order["due"]))):
            if all(room[stage, period] >= time for stage, time in work.items()):
                room |= {(stage, period): room[stage, period] - time for stage, time in work.items()}
                rows.append({"order": order["id"], "period": period, "quantity": order["quantity"]})
                break
    return rows


def _replan(seed: int, times: int) -> Problem:
    problem = order_book(4 * seed + 2, 816 * times, 30, times, load=0.85)
    changed = changed_book(problem, seed, 6)
    return {**changed, "baseline": _baseline(problem), "earliness_limit": 5, "objectives": ["tardy_orders"]}


def _shift(seed: int, times: int) -> Problem:
    """Section 11.5: some 34 lots in 18 hours. A flashing machine with more slots takes more operators."""
    draw = random.Random(seed)
    slots = {name: [8, 8, 8, 8, 4, 4, 4, 2] if "flash" in name else [1] * 6 for name in STAGES}
    machines = {
        name: [{"id": at, "slots": count} for at, count in enumerate(own * times)] for name, own in slots.items()
    }
    operators = {
        name: {one["id"]: max(1, one["slots"].bit_length() - 1) for one in own} for name, own in machines.items()
    }
    products: list[Any] = [{name: time for name, time in zip(STAGES, own, strict=True) if time} for own in TIMES]
    return {
        "length": 64_800,
        "stages": [{"id": name, "machines": own} for name, own in machines.items()],
        "products": [
            {"id": at, "times": own, "lot_size": 500, "operators": {name: operators[name] for name in own}}
            for at, own in enumerate(products)
        ],
        "orders": [
            {"id": at, "product": draw.randrange(len(LOTS)), "quantity": draw.randrange(100, 1400, 5)}
            for at in range(18 * times)
        ],
    }


def _network(seed: int, times: int) -> Problem:
    """The paper gives no size: 20 work centers, 10 products and 100 scenarios."""
    draw = random.Random(seed)
    products: list[Problem] = [
        {"id": made, "price": draw.randrange(700, 1500, 10), "demand": draw.randrange(300, 700, 50)}
        | {"operations": [{"times": {at: draw.randint(8, 30) / 10}} for at in range(20)]}
        for made in range(10)
    ]
    scenarios = [
        {"probability": 0.01 / times, "time_factor": draw.choice([0.9, 1, 1.2])}
        | {"demand": {one["id"]: round(one["demand"] * draw.uniform(0.5, 1.5)) for one in products}}
        for _ in range(100 * times)
    ]
    return {"work_centers": network(seed, 20)["work_centers"], "products": products, "scenarios": scenarios}


def _weighted(problem: Problem, **weights: float) -> Problem:
    return {**problem, "objectives": list(weights), "tradeoff": {"mode": "weighted", "weights": list(weights.values())}}


MAKERS: dict[str, Callable[[int, int], Problem]] = {
    "flow-shop": _boards,
    "feeder-balancing": _feeders,
    "assembly-loading": _assembly,
    "order-promising": lambda *size: _weighted(_book(*size), rejected_orders=1000, delayed_orders=10, total_delay=1),
    "master-schedule": lambda *size: {**_book(*size), "objectives": ["tardy_orders"]},
    "rescheduling": _replan,
    "shift-schedule": _shift,
    "material-supply": lambda seed, times: materials(seed, 40 * times, 30),
    "supply-portfolio": lambda seed, times: discounted(seed, 100 * times),
    "dynamic-supply-portfolio": lambda seed, times: risky(seed, 3, 50 * times, 3),
    "supply-chain-schedule": lambda seed, times: _weighted(
        chain(seed, "shared", 521 * times), tardy_orders=100, total_cost=1
    ),
    "lot-sizing": lambda seed, times: wu(seed, 100 * times, 10, holding=(20, 29)),
    "workshop-plan": workshop,
    "line-capacity": lambda seed, times: lines(seed, True, periods=12 * times),
    "network-capacity": _network,
}


def as_sent(problem: Problem) -> Problem:
    """As it arrives over HTTP, with text for every id."""
    names = {"id", "product", "item", "facility", "plant", "cell", "task", "order"}

    def with_text_ids(thing: Problem) -> Problem:
        thing |= {name: str(thing[name]) for name in names & thing.keys()}
        return thing | (
            {"work_centers": list(map(str, thing["work_centers"]))}
            if "time" in thing and "work_centers" in thing
            else {}
        )

    sent: Problem = json.loads(json.dumps(problem), object_hook=with_text_ids)
    return sent


def usual(kind: str, seed: int, times: int = 1) -> Problem:
    return as_sent(MAKERS[kind](seed, times))
