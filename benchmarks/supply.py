"""The supplier kinds on Sawik's recipes (sections 9.4, 9.8, 10.6 and 13.7), at his sizes and far beyond."""

import math
import random

import typer

from benchmarks import rig
from benchmarks.books import Problem, order_book


def risky(seed: int, suppliers: int, orders: int, periods: int = 0) -> Problem:
    """With `periods`, each delivery is on time one time in three, and otherwise late by the whole horizon."""
    draw, quantities = random.Random(seed), random.Random(-seed).choices(range(100, 501), k=orders)

    def each(low: float, high: float) -> float | list[float]:
        values = [round(draw.uniform(low, high), 4) for _ in range(periods or 1)]
        return values if periods else values[0]

    delays = (
        {"delays": [{"periods": 0, "probability": 1 / 3}, {"periods": periods, "probability": 2 / 3}]}
        if periods
        else {}
    )
    terms = {"capacity": math.ceil(2 * sum(quantities) / suppliers), "order_cost": 500, **delays}
    return {
        **({"horizon": {"periods": periods}} if periods else {"global_disruption_probability": 0.01}),
        "suppliers": [
            {"id": n, **terms, "defect_rate": each(0.0003, 0.03), "disruption_probability": each(0, 0.06)}
            for n in range(suppliers)
        ],
        "orders": [
            {
                "id": n,
                "quantity": quantity,
                "shortage_cost": 100,
                "prices": {at: each(10, 15) for at in range(suppliers)},
            }
            | ({"latest": draw.randint(1, periods), "delay_cost": 10} if periods else {})
            for n, quantity in enumerate(quantities)
        ],
        "split_orders": True,
        "confidence": 0.9,
        "objectives": ["cvar"],
    }


def discounted(seed: int, orders: int = 100) -> Problem:
    draw = random.Random(seed)
    quantities = [draw.randint(100, 5000) for _ in range(orders)]
    capacity = math.ceil(sum(quantities) / 10)
    rates = [[[round(draw.uniform(0, most), 4) for _ in range(30)] for most in (0.08, 0.1)] for _ in range(20)]
    tiers = [{"threshold": math.ceil(tier * capacity / 3) + 1, "rate": 0.05 * tier} for tier in (1, 2)]
    cheaper = [1 - max(map(sum, zip(*own, strict=True))) for own in rates]
    return {
        "suppliers": [
            {
                "id": n,
                "capacity": capacity,
                "order_cost": 5000,
                "defect_rate": bad,
                "late_rate": late,
                "discounts": {"tiers": tiers},
            }
            for n, (bad, late) in enumerate(rates)
        ],
        "orders": [
            {
                "id": n,
                "quantity": quantity,
                "prices": {at: round(draw.uniform(10, 15) * factor, 2) for at, factor in enumerate(cheaper)},
            }
            for n, quantity in enumerate(quantities)
        ],
        "max_defect_rate": 0.05,
        "max_late_rate": 0.06,
        "max_bad_patterns": 1,
    }


def chain(seed: int, sourcing: str, orders: int = 521, periods: int = 14, suppliers: int = 3) -> Problem:
    """Each product needs its own board. Three suppliers make all ten; of more, each makes five, on fewer lines."""
    draw, book = random.Random(seed), order_book(seed, orders, periods)
    parts = [product["id"] for product in book["products"]]
    return {
        **book,
        "sourcing": sourcing,
        "period_length": 64_800,
        "parts": [{"id": part, "holding_cost": 0.002} for part in parts],
        "products": [{**product, "bom": {product["id"]: 1}, "holding_cost": 0.004} for product in book["products"]],
        "suppliers": [
            {
                "id": n,
                "lines": math.ceil(33 / suppliers),
                "transport_periods": 1 + n % 3,
                "head_start": 2,
                "min_shipment": 15_000 // suppliers,
                "max_shipment": 50_000,
                "shipment_cost": 1 + n % 3,
                **({"startup_time": draw.choice([8000, 9000, 10_000])} if sourcing == "single" else {}),
                "parts": [
                    {
                        "part": part,
                        "time": draw.randrange(60, 101, 5),
                        "holding_cost": 0.001,
                        "transit_cost": 0.0015,
                        "startup_cost": 0.5 * (sourcing == "single"),
                    }
                    for part in (parts if suppliers <= 3 else (parts * 2)[n * 3 % 10 :][:5])
                ],
            }
            for n in range(suppliers)
        ],
    }


def main(seeds: int = 2, first_seed: int = 8) -> None:
    print(rig.hardware())
    with rig.service() as service:
        service.start()
        for seed in range(first_seed, first_seed + seeds):
            rig.show(service, f"10 suppliers, seed {seed}", "supply-portfolio", risky(seed, 10, 50), 30)
            rig.show(service, f"over time, seed {seed}", "dynamic-supply-portfolio", risky(seed, 3, 50, 3), 30)
            rig.show(service, f"discounts, seed {seed}", "supply-portfolio", discounted(seed), 60, gap=0.002)
            print(
                rig.show(service, f"40 suppliers, seed {seed}", "supply-portfolio", risky(seed, 40, 500), 30)["plan"][
                    "scoring"
                ]
            )
            sourcing = ("shared", "single")[seed % 2]
            rig.show(
                service, f"521 orders, {sourcing}, seed {seed}", "supply-chain-schedule", chain(seed, sourcing), 60
            )
            rig.show(
                service,
                f"5,000 orders, {sourcing}, seed {seed}",
                "supply-chain-schedule",
                chain(seed, sourcing, 5000, 60, 20),
                30,
            )


if __name__ == "__main__":
    typer.run(main)
