"""By kind, a problem small enough to solve in the head, and a change for each of its fields."""

import json
from functools import cache

from tests.fields import capacity, lot_sizing, order_books, shop_floor, supply, work_orders
from tests.fields.change import with_values
from tests.support.solving import solve

CASES = shop_floor.CASES | order_books.CASES | supply.CASES | capacity.CASES | lot_sizing.CASES | work_orders.CASES


def variants(kind):
    """The kind's problem with each of its changes, so that every field is in play in one."""
    problem, changes = CASES[kind]
    return [with_values(with_values(problem, one.given), {one.path: one.value, **one.also}) for one in changes]


@cache
def _solved(kind, text):
    result = solve(json.loads(text), kind)
    assert result["stopped_by"] in ("proof", "method")
    return json.dumps(result)


def best(kind, problem):
    return json.loads(_solved(kind, json.dumps(problem)))
