"""What is certain of each order before any search: whether it can be made at all, and how soon."""

from functools import cached_property

import numpy as np

from workers.kernels import Floats, Ints
from workers.solvers.shop.instance import Instance
from workers.solvers.shop.kernels.alone import Earliest, bound_operations, work_after
from workers.solvers.shop.kernels.records import NEVER, NONE, THROUGHOUT, Flags, Table, blank
from workers.solvers.shop.kernels.timing import FAMILIES

MOST_PASSES = 12
"""Each pass carries the bounds up one more level of the bill of material."""


def _enough_on_hand(instance: Instance) -> Flags:
    """By way, whether each crew and tool that it needs is ever there in that number."""
    shop = instance.shop
    if not len(shop.use):
        return np.ones(len(shop.way), np.bool_)
    most = np.maximum.reduceat(shop.capacity["amount"], shop.level["first_capacity"])
    is_short = (shop.use["amount"] > most[shop.use["level"]]) & (shop.use["phase"] == THROUGHOUT)
    short_before = np.append(0, np.cumsum(is_short))
    is_short_of_tools = short_before[shop.way["end_use"]] > short_before[shop.way["first_use"]]
    flags: Flags = ~is_short_of_tools | (shop.way["run"] == 0)
    return flags


class Alone:
    def __init__(self, instance: Instance) -> None:
        self.instance = instance
        self.is_usable = _enough_on_hand(instance)
        """By way. One that is not can be in no plan, or misses its pinned start in all."""
        self.earliest = blank(Earliest, len(instance.shop.operation))
        self._settle()
        self.order_ends: Ints = self.earliest["end"][instance.order_ends]
        self.is_possible: Flags = self.order_ends < NEVER
        """By order. One that is not is left out of every plan."""

    def _settle(self) -> None:
        instance, floor = self.instance, self.instance.new_floor()
        givers = np.unique(instance.flow_owners[instance.shop.flow["amount"] < 0]).astype(np.int32)
        for _ in range(MOST_PASSES):
            before = self.earliest["end"].copy()
            givers = givers[np.argsort(before[givers])]
            bound_operations(
                instance.shop, floor, instance.in_order, givers, self.least_setups, self.is_usable, self.earliest
            )
            if not len(givers) or (before == self.earliest["end"]).all():
                return

    @cached_property
    def first_setups(self) -> Ints:
        """By way, the least setup that it takes after another family, or as the first on its machine."""
        shop = self.instance.shop
        way, machine = shop.way, shop.machine
        least: Ints = np.maximum(way["setup"], 0)
        on_machines = np.flatnonzero(way["machine"] != NONE)
        machines, families = way["machine"][on_machines], shop.operation["family"][way["operation"][on_machines]]
        least[on_machines[machine["family"][machines] == families]] = 0
        first_rows = np.where(
            machine["first_changeover"] < machine["end_changeover"], machine["first_changeover"], NONE
        )
        for first in np.unique(first_rows[first_rows != NONE]):
            its_ways = on_machines[first_rows[machines] == first]
            rows = shop.changeover[first : machine["end_changeover"][first_rows == first][0]]
            least[its_ways] = np.minimum(least[its_ways], self._least_listed(rows, its_ways))
        return least

    def _least_listed(self, changeovers: Table, ways: Ints) -> Ints:
        """By way, the shortest of the changeovers that can lead to it."""
        shop = self.instance.shop
        shortest: dict[int, int] = {}
        for following, time in zip(
            (changeovers["at"] % FAMILIES - 1).tolist(), changeovers["time"].tolist(), strict=True
        ):
            shortest[following] = min(time, shortest.get(following, time))
        families = shop.operation["family"][shop.way["operation"][ways]].tolist()
        to_any = shortest.get(NONE, NEVER)
        return np.array([min(to_any, shortest.get(family, NEVER)) for family in families], np.int64)

    @cached_property
    def least_setups(self) -> Ints:
        """By way, the least setup that it takes in any plan. It is 0 if another of its family can come before it."""
        shop = self.instance.shop
        way = shop.way
        keys = way["machine"].astype(np.int64) * FAMILIES + shop.operation["family"][way["operation"]]
        by_key = np.lexsort((way["operation"], keys))
        firsts = np.flatnonzero(np.append(True, np.diff(keys[by_key]) != 0))
        ends = np.append(firsts[1:], len(keys))
        operations = way["operation"][by_key]
        has_peer = np.empty(len(way), np.bool_)
        has_peer[by_key] = np.repeat(operations[firsts] != operations[ends - 1], ends - firsts)
        return np.where(has_peer & (way["machine"] != NONE), 0, self.first_setups)

    @cached_property
    def shortest_runs(self) -> Ints:
        """By operation; 0 for one that cannot be done."""
        runs = self.instance.least_by_operation(self.instance.shop.way["run"], self.is_usable)
        return np.where(runs < NEVER, runs, 0)

    @cached_property
    def tails(self) -> Floats:
        """By operation, the least time from its end to its order's end."""
        tails = np.zeros(len(self.earliest))
        work_after(self.instance.shop, self.instance.in_order, self.shortest_runs.astype(np.float64), True, tails)
        return tails
