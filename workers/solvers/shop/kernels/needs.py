"""Works out when each order is needed, as an MRP run would: from its due date, or from the orders that wait for it."""

from typing import NamedTuple

import numpy as np

from workers.kernels import Floats, Ints, SmallInts, inner
from workers.solvers.shop.kernels.records import NEVER, NONE, Index, Shop, Table


class Movement(NamedTuple):
    """Stock that comes in or goes out."""

    level: Index
    operation: Index
    """`NONE` for the initial stock and for a receipt."""
    at: int
    amount: int


class Need(NamedTuple):
    """Of one order."""

    due: float
    """Infinite if nobody needs it by a date."""
    weight: float


@inner
def pass_needs_back(shop: Shop, in_order: SmallInts, work_left: Floats, needs: Table) -> None:
    """Makes each order due when an order that follows it must start."""
    for position in range(len(in_order) - 1, -1, -1):
        operation = shop.operation[in_order[position]]
        if operation.is_order_end:
            need = needs[operation.order]
            for later in shop.later[operation.first_later : operation.end_later]:
                its = needs[shop.operation[later].order]
                need.due = min(need.due, its.due - work_left[later])
                need.weight = max(need.weight, its.weight)


@inner
def peg(shop: Shop, takings: Table, supplies: Table, work_left: Floats, needs: Table, served_at: Ints) -> None:
    """Gives each material's supplies to its takings, first to first. Both are sorted by level, and then by time.

    An order that supplies a taking becomes due when that must start. `served_at` gets, by operation, the moment of
    the last receipt that it must wait for.
    """
    row, level, balance = 0, NONE, 0
    for taking in takings:
        if taking.level != level:
            level, balance = taking.level, 0
            while row < len(supplies) and supplies[row].level < level:
                row += 1
        taker = needs[shop.operation[taking.operation].order]
        balance -= taking.amount
        while balance < 0 and row < len(supplies) and supplies[row].level == level:
            supply = supplies[row]
            balance += supply.amount
            row += 1
            if supply.operation != NONE and taker.due < np.inf:
                giver = needs[shop.operation[supply.operation].order]
                if shop.operation[supply.operation].order != shop.operation[taking.operation].order:
                    giver.due = min(giver.due, taker.due - work_left[taking.operation] + work_left[supply.operation])
                    giver.weight = max(giver.weight, taker.weight)
        if row > 0 and supplies[row - 1].level == level and supplies[row - 1].operation == NONE:
            served_at[taking.operation] = max(served_at[taking.operation], min(supplies[row - 1].at, NEVER))
