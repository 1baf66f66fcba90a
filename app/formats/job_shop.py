"""Reads job shops and flexible job shops. Both begin with the numbers of jobs and machines, then have a row per job.

A job shop's row is `machine time` pairs, with machines from 0. An FJSPLIB row is the number of operations and, for
each, the number of options and that many pairs, with machines from 1.
"""

from collections.abc import Callable
from typing import Any, NamedTuple

from app.formats.text import Reading, Row, Unreadable, rows

MOST_MACHINES = 100_000
Options = dict[str, float]
"""An operation's time on each machine that can do it."""


class _Shop(NamedTuple):
    machines: list[str]
    routes: dict[str, list[Options]]
    """By job."""


def _option(row: Row, machine: float, time: float, first: int, machines: int) -> Options:
    if machine != int(machine) or not first <= machine < first + machines:
        raise row.refuse(f"there is no machine {machine}; they count from {first} to {first + machines - 1}")
    if time < 0:
        raise row.refuse("a time is negative")
    return {f"M{int(machine)}": time}


def _pairs(row: Row, machines: int) -> list[Options]:
    numbers = row.numbers()
    if len(numbers) % 2:
        raise row.refuse("expected pairs of a machine and a time")
    return [_option(row, *pair, 0, machines) for pair in zip(numbers[::2], numbers[1::2], strict=True)]


def _flexible(row: Row, machines: int) -> list[Options]:
    numbers, operations = row.numbers()[::-1], []
    try:
        for _ in range(row.count(numbers.pop(), "the number of operations")):
            options: Options = {}
            for _ in range(row.count(numbers.pop(), "the number of options")):
                for name, time in _option(row, numbers.pop(), numbers.pop(), 1, machines).items():
                    options[name] = min(time, options.get(name, time))
            operations.append(options)
    except IndexError:
        raise row.refuse(f"the row ends within operation {len(operations) + 1}") from None
    if numbers:
        raise row.refuse(f"numbers follow the job's {len(operations)} operations")
    return operations


def _read(text: str, first: int, most_sizes: int, read_job: Callable[[Row, int], list[Options]]) -> _Shop:
    data = [row for row in rows(text) if not row.is_caption]
    if not data:
        raise Unreadable("there is no row of numbers.")
    head, sizes = data[0], data[0].numbers()
    if not 2 <= len(sizes) <= most_sizes or sizes[1] > MOST_MACHINES:
        raise head.refuse("expected the numbers of jobs and machines")
    jobs, machines = head.count(sizes[0], "the number of jobs"), head.count(sizes[1], "the number of machines")
    routes = [read_job(row, machines) for row in data[1 : jobs + 1]]
    if len(data) - 1 != jobs:
        raise data[min(jobs + 1, len(data) - 1)].refuse(f"expected {jobs} jobs, but the file has {len(data) - 1}")
    return _Shop(
        machines=[f"M{first + machine}" for machine in range(machines)],
        routes={f"J{job}": route for job, route in enumerate(routes, 1)},
    )


def _job_shop(text: str) -> _Shop:
    return _read(text, first=0, most_sizes=2, read_job=_pairs)


def _fjsplib(text: str) -> _Shop:
    return _read(text, first=1, most_sizes=3, read_job=_flexible)


def _as_assembly_loading(shop: _Shop) -> Reading:
    products = [
        {"id": job, "steps": [{"task": f"{job}.{step}", "time": time} for step, time in enumerate(route, 1)]}
        for job, route in shop.routes.items()
    ]
    return Reading(
        {
            "stations": [{"id": machine} for machine in shop.machines],
            "products": products,
            "orders": [{"id": job, "product": job} for job in shop.routes],
        }
    )


def _operation(step: int, options: Options) -> dict[str, Any]:
    first, *others = ({"work_center": machine, "fixed_time": time} for machine, time in options.items())
    operation: dict[str, Any] = {"id": str(step), **first}
    if others:
        operation["alternatives"] = others
    return operation


def _as_work_orders(shop: _Shop) -> Reading:
    """Each machine is a work center, and each job an order with a routing of its own."""
    orders = [
        {"id": job, "product": job, "operations": [_operation(step, one) for step, one in enumerate(route, 1)]}
        for job, route in shop.routes.items()
    ]
    remarks = []
    if any(0 in options.values() for route in shop.routes.values() for options in route):
        remarks.append("An operation with a time of 0 is a milestone: it does not wait for its machine to be free.")
    return Reading({"work_centers": [{"id": machine} for machine in shop.machines], "orders": orders}, remarks)


def read_job_shop(text: str) -> Reading:
    return _as_assembly_loading(_job_shop(text))


def read_fjsplib(text: str) -> Reading:
    return _as_assembly_loading(_fjsplib(text))


def read_job_shop_orders(text: str) -> Reading:
    return _as_work_orders(_job_shop(text))


def read_fjsplib_orders(text: str) -> Reading:
    return _as_work_orders(_fjsplib(text))
