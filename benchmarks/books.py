"""Order books for Sawik's electronics plant (section 6.4.3), with his four demand patterns, made from seeds."""

import math
import random
from collections.abc import Callable
from typing import Any

Problem = dict[str, Any]
PATTERNS: dict[str, Callable[[float], float]] = {
    "increasing": lambda share: 0.7 + 0.6 * share,
    "decreasing": lambda share: 1.3 - 0.6 * share,
    "unimodal": lambda share: 0.6 + 0.8 * math.sin(math.pi * share) ** 2,
    "bimodal": lambda share: 0.6 + 0.8 * math.sin(2 * math.pi * share) ** 2,
}
STAGES = {
    "prepare": (10, 28_600),
    "postpone": (10, 33_200),
    "flash-a": (20, 58_200),
    "flash-b": (20, 59_000),
    "flash-c": (20, 59_000),
    "pack": (10, 28_600),
}
TIMES = [
    (20, 0, 120, 0, 0, 15),
    (20, 0, 140, 0, 0, 15),
    (10, 0, 160, 0, 0, 10),
    (15, 5, 0, 120, 0, 15),
    (15, 10, 0, 140, 0, 15),
    (10, 5, 0, 160, 0, 10),
    (15, 10, 0, 180, 0, 15),
    (20, 5, 0, 0, 120, 15),
    (15, 0, 0, 0, 140, 10),
    (15, 0, 0, 0, 160, 10),
]
LOTS = [200, 200, 300, 100, 100, 100, 200, 200, 300, 100]


def order_book(seed: int, orders: int = 816, periods: int = 30, halls: int = 1, load: float = 0.94) -> Problem:
    """The seed picks the pattern too. Each hall has the six stages and ten products; every other product crosses over
    to the next hall for packing. The busiest stage gets `load` of its time."""
    draw, pattern = random.Random(seed), list(PATTERNS.values())[seed % 4]
    products: list[Problem] = [
        {
            "id": f"P{hall}{number}",
            "lot_size": LOTS[number],
            "times": {
                f"{stage}-{(hall + (stage == 'pack') * number) % halls}": time
                for stage, time in zip(STAGES, times, strict=True)
                if time
            },
        }
        for hall in range(halls)
        for number, times in enumerate(TIMES)
    ]
    stages: list[Problem] = [
        {"id": f"{name}-{hall}", "machines": machines, "available_time": time}
        for hall in range(halls)
        for name, (machines, time) in STAGES.items()
    ]
    dues = sorted(draw.choices(range(1, periods + 1), [pattern(day / periods) for day in range(periods)], k=orders))
    wanted = [(draw.choice(products), min(draw.lognormvariate(0, 1.25), 16)) for _ in dues]
    scale = load / max(
        sum(product["times"].get(one["id"], 0) * size for product, size in wanted)
        / (one["machines"] * one["available_time"] * periods)
        for one in stages
    )
    return {
        "horizon": {"periods": periods},
        "stages": stages,
        "products": products,
        "orders": [
            {
                "id": f"SO-{n}",
                "product": product["id"],
                "quantity": min(6500, 5 * math.ceil(size * scale / 5 - 0.5) or 5),
                "due": due,
            }
            for n, ((product, size), due) in enumerate(zip(wanted, dues, strict=True))
        ],
    }
