"""The order-book kinds on Sawik's plant, at his size and far beyond."""

import random
import time
from typing import Any

import typer

from benchmarks import rig
from benchmarks.books import Problem, order_book


def changed_book(problem: Problem, seed: int, first: int) -> Problem:
    """A twentieth of the orders, all still open, are cancelled, enlarged, pulled in or ordered again."""
    draw, orders = random.Random(seed), [dict(order) for order in problem["orders"]]
    for turn, order in enumerate(draw.sample([one for one in orders if one["due"] > first + 2], len(orders) // 20)):
        if turn % 4 == 0:
            orders.remove(order)
        elif turn % 4 == 1:
            order["quantity"] = min(6500, round(order["quantity"] * 1.4))
        elif turn % 4 == 2:
            order |= {"due": order["due"] - 2, "changed": True}
        else:
            orders.append({**order, "id": f"{order['id']}-again"})
    return {**problem, "orders": orders, "from_period": first}


def materials(seed: int, count: int = 2000, periods: int = 90) -> Problem:
    draw = random.Random(seed)
    return {
        "horizon": {"periods": periods},
        "materials": [
            {
                "id": n,
                "order_cost": draw.choice([100, 400]),
                "delivery_cost": draw.choice([0.01, 0.05, 0.1]),
                "holding_cost": round(draw.uniform(0.0002, 0.02), 5),
                "min_quantity": draw.choice([0, 1000, 5000, 20_000]),
                "initial_stock": draw.randrange(5000),
                "safety_lead_time": draw.randrange(3),
            }
            for n in range(count)
        ],
        "products": [
            {
                "id": n,
                "bom": {material: draw.randint(1, 4) for material in draw.sample(range(count), count // 20)},
                "production": [draw.randrange(3000) * (draw.random() < 0.6) for _ in range(periods)],
            }
            for n in range(100)
        ],
    }


def _quote(service: Any, problem: Problem, plan: Any, seed: int) -> None:
    """The commitments are 800 orders that a plan has on time; the enquiry is for a large order, due within a week."""
    late = {row["order"] for row in plan["shortfalls"]}
    book = [{**order, "committed": True} for order in problem["orders"] if order["id"] not in late][:800]
    enquiry = {"id": "RFQ", "product": book[seed]["product"], "quantity": 3000, "due": 6}
    request = {
        "kind": "order-promising",
        "problem": {**problem, "orders": [*book, enquiry]},
        "options": {"time_limit": 1.8},
    }
    began = time.monotonic()
    result = service.solve(request)
    print(
        f"quote, seed {seed}: {time.monotonic() - began:.2f} s, {result['status']}, {rig.standing(result)}", flush=True
    )


def main(seeds: int = 4, first_seed: int = 8) -> None:
    print(rig.hardware())
    with rig.service() as service:
        service.start()
        for seed in range(first_seed, first_seed + seeds):
            problem = order_book(seed)
            two = {**problem, "objectives": ["tardy_orders", "max_earliness"]}
            plan = rig.show(service, f"816 orders, seed {seed}", "master-schedule", two, 30)["plan"]
            rig.show(service, f"816 orders levelled, seed {seed}", "master-schedule", problem, 60)
            _quote(service, problem, plan, seed)
            replan = {**changed_book(problem, seed, 6), "baseline": plan["schedule"]}
            rig.show(service, f"replan, seed {seed}", "rescheduling", replan, 10)
        for seed in range(first_seed, first_seed + max(1, seeds // 2)):
            rig.show(service, f"8,000 orders, seed {seed}", "master-schedule", order_book(seed, 8000, 90, 2), 60)
            rig.show(service, f"2,000 materials, seed {seed}", "material-supply", materials(seed), 10)


if __name__ == "__main__":
    typer.run(main)
