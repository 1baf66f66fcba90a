"""Requests that many tests use."""

import random

LONG_WAY = {
    "stations": [{"id": "A"}, {"id": "B"}],
    "products": [{"id": "P", "steps": [{"task": "a", "time": {"A": 10}}, {"task": "b", "time": {"B": 10}}]}],
    "transport_times": [{"origin": "A", "destination": "B", "time": 30}],
    "orders": [{"id": "WO", "product": "P", "quantity": 2, "due": 25}],
    "objectives": ["total_tardiness"],
}
"""An assembly order whose work would fit before it is due, but for the transport."""


def line(times, **fields):
    """Stages s0, s1, ...; a product and an order of one unit for each row of times, named A, B, ..."""
    names = [chr(ord("A") + index) if len(times) <= 26 else f"J{index}" for index in range(len(times))]
    return {
        "stages": [{"id": f"s{stage}"} for stage in range(len(times[0]))],
        "products": [
            {"id": name, "times": {f"s{stage}": time for stage, time in enumerate(row) if time is not None}}
            for name, row in zip(names, times, strict=True)
        ],
        "orders": [{"id": name, "product": name} for name in names],
        **fields,
    }


def amend(problem, **lists):
    """`amend(problem, stages={1: {"machines": 2}})` adds fields to the listed things."""
    for name, changes in lists.items():
        for index, fields in changes.items():
            problem[name][index].update(fields)
    return problem


def easy(**fields):
    """Johnson's rule gives B, C, A, and the second stage works from 1 without a break: 1 + 11 = 12."""
    return {"problem": line([[4, 2], [1, 5], [3, 4]]), "options": {"time_limit": 60}, **fields}


def endless(time_limit=3600, **options):
    """A line whose optimum nobody proves, so that its job runs until it is ended."""
    draw = random.Random(1)
    times = [[draw.randint(1, 99) for _ in range(15)] for _ in range(60)]
    return {"problem": line(times, buffer=0), "options": {"time_limit": time_limit, "threads": 1, **options}}
