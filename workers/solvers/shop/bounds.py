"""Lower bounds at any size: from each order alone, and from the load of machines, crews and tools."""

from collections import Counter
from collections.abc import Iterator
from functools import cached_property

import numpy as np

from workers.kernels import Ints
from workers.solvers.shop.alone import Alone
from workers.solvers.shop.kernels import energy
from workers.solvers.shop.kernels.records import IN_SETUP, NEVER, NONE, Flags, Shop
from workers.solvers.shop.kernels.timing import FAMILIES
from workers.solvers.shop.loads import Capacity, Load
from workers.solvers.shop.overload import Overload

MOST_TO_ROUND = 5000
"""With more operations, it is not worth finding the time step to which a bound can be rounded up."""


def _grouped(keys: Ints) -> Iterator[tuple[int, Ints]]:
    """Each key but `NONE`, with the places at which it stands."""
    places = np.argsort(keys, kind="stable")
    for group in np.split(places, np.flatnonzero(np.diff(keys[places])) + 1):
        if len(group) and keys[group[0]] != NONE:
            yield int(keys[group[0]]), group


def _linked_centers(shop: Shop) -> Ints:
    """By machine, a label that it shares with all machines to which an operation could go instead."""
    way = shop.way[shop.way["machine"] != NONE]
    centers = shop.machine["center"][way["machine"]]
    is_pair = (np.diff(way["operation"]) == 0) & (np.diff(centers) != 0)
    parents = list(range(int(shop.machine["center"].max(initial=0)) + 1))

    def root(center: int) -> int:
        while parents[center] != center:
            parents[center] = center = parents[parents[center]]
        return center

    for one, other in set(zip(centers[:-1][is_pair].tolist(), centers[1:][is_pair].tolist(), strict=True)):
        parents[root(one)] = root(other)
    return np.array([root(center) for center in shop.machine["center"].tolist()], np.int64)


class Bounds:
    """They hold for all plans that include the `is_certain` orders. No finish is looked for past the horizon."""

    def __init__(self, alone: Alone, is_certain: Flags, horizon: int) -> None:
        self.alone, self.is_certain, self.horizon = alone, is_certain, max(horizon, 1)
        self.instance, self.shop = alone.instance, alone.instance.shop
        self._counts = is_certain[self.shop.operation["order"]]
        self._linked = _linked_centers(self.shop)
        self._capacities: dict[frozenset[tuple[int, int]], Capacity] = {}

    def _sum_of_least(self, by_way: Ints) -> int:
        return int(self.instance.least_by_operation(by_way.astype(np.int64), self.alone.is_usable)[self._counts].sum())

    def _only_label(self, labels: Ints) -> Ints:
        """By operation that counts, the label that all its usable machines have; else `NONE`."""
        by_way = np.append(labels, NONE)[self.shop.way["machine"]].astype(np.int64)
        least = self.instance.least_by_operation(by_way, self.alone.is_usable)
        most = -self.instance.least_by_operation(-by_way, self.alone.is_usable)
        return np.where((least == most) & self._counts, least, NONE)

    def _setups(self) -> int:
        """Each family is set up once at least, and work at an unlimited center is each time."""
        shop, way = self.shop, self.shop.way
        on_machines = way["machine"] != NONE
        keys = self._linked[way["machine"][on_machines]] * FAMILIES
        keys += shop.operation["family"][way["operation"][on_machines]]
        distinct, places = np.unique(keys, return_inverse=True)
        least = np.full(len(distinct), NEVER)
        np.minimum.at(least, places, self.alone.first_setups[on_machines])
        labels = self._only_label(self._linked)
        needed = (labels * FAMILIES + shop.operation["family"])[labels != NONE]
        unlimited = self._sum_of_least(np.where(on_machines, 0, self.alone.first_setups))
        by_family = int(least[np.isin(distinct, needed)].sum()) + unlimited
        takes_loads = np.append(shop.machine["room"], 0)[way["machine"]] > 0
        return max(by_family, self._sum_of_least(np.where(takes_loads, 0, self.alone.least_setups)))

    def _machine_capacity(self, machines: Ints) -> Capacity:
        counts = Counter(self.shop.machine["hours"][machines].tolist())
        key = frozenset(counts.items())
        if key not in self._capacities:
            moments, changes = [np.array([0, self.horizon])], [np.zeros(2)]
            for hours, count in counts.items():
                its = self.shop.hours[hours]
                windows = self.shop.window[its["first_window"] + 1 : its["end_window"]]
                windows = windows[: np.searchsorted(windows["at"], self.horizon)]
                moments += [windows["at"], np.minimum(windows["close"], self.horizon)]
                changes += [np.full(len(windows), count), np.full(len(windows), -count)]
            distinct, places = np.unique(np.concatenate(moments), return_inverse=True)
            rates = np.cumsum(np.bincount(places, np.concatenate(changes)))
            self._capacities[key] = Capacity(distinct.astype(np.float64), rates.astype(np.float64))
        return self._capacities[key]

    def _machine_loads(self) -> Iterator[Load]:
        """Of each machine, each work center, and each group of work centers that are alternatives to each other."""
        shop, way = self.shop, self.shop.way
        room = np.append(shop.machine["room"], 0)[way["machine"]]
        share_of_load = np.where(
            room > 0, np.minimum(shop.operation["room"][way["operation"]] / np.maximum(room, 1), 1), 1
        )
        work = self.instance.least_by_operation(way["run"] * share_of_load, self.alone.is_usable)
        seen: set[bytes] = set()
        for labels in (np.arange(len(shop.machine)), shop.machine["center"].astype(np.int64), self._linked):
            machines_of = dict(_grouped(labels))
            for label, operations in _grouped(np.where(work > 0, self._only_label(labels), NONE)):
                if (machines := machines_of[label]).tobytes() not in seen:
                    seen.add(machines.tobytes())
                    yield Load(self._machine_capacity(machines), operations, work[operations])

    def _level_loads(self) -> Iterator[Load]:
        """Of each crew and tool, by the runs that need it whichever way they go."""
        shop, way = self.shop, self.shop.way
        counts = np.where(self.alone.is_usable & self._counts[way["operation"]], way["end_use"] - way["first_use"], 0)
        ways = np.repeat(np.arange(len(way)), counts)
        uses = shop.use[way["first_use"][ways] + np.arange(len(ways)) - np.repeat(np.cumsum(counts) - counts, counts)]
        usable_ways = np.bincount(way["operation"][self.alone.is_usable], minlength=len(shop.operation))
        for level, places in _grouped(np.where(uses["phase"] == IN_SETUP, NONE, uses["level"])):
            work = uses["amount"][places] * way["run"][ways[places]].astype(np.float64)
            operations, firsts, using = np.unique(way["operation"][ways[places]], return_index=True, return_counts=True)
            least = np.minimum.reduceat(work, firsts)
            is_bound = (using == usable_ways[operations]) & (least > 0)
            steps = shop.capacity[shop.level[level]["first_capacity"] : shop.level[level]["end_capacity"]]
            steps = steps[steps["at"] < self.horizon]
            capacity = Capacity(
                np.append(steps["at"], self.horizon).astype(np.float64), np.append(steps["amount"], 0.0)
            )
            if is_bound.any():
                yield Load(capacity, operations[is_bound], least[is_bound])

    def _makespan_by(self, load: Load) -> float:
        """All work that cannot begin before a moment has to be done after it, and its order has then still to end."""
        heads = self.alone.earliest["start"][load.operations].astype(np.float64)
        last_first = np.argsort(-heads)
        ends = load.capacity.finish(heads[last_first], np.cumsum(load.work[last_first]))
        return float((ends + np.minimum.accumulate(self.alone.tails[load.operations[last_first]])).max())

    def _lateness_by(self, load: Load) -> float:
        """Of all work that should be done by a moment, some is done no earlier than all of it can be."""
        dues = self.shop.order["due"][self.shop.operation["order"][load.operations]]
        targets = dues - self.alone.tails[load.operations]
        in_turn = np.argsort(targets)
        heads = np.minimum.accumulate(self.alone.earliest["start"][load.operations[in_turn]]).astype(np.float64)
        return float((load.capacity.finish(heads, np.cumsum(load.work[in_turn])) - targets[in_turn]).max())

    @cached_property
    def _loads(self) -> list[Load]:
        return [*self._machine_loads(), *self._level_loads()]

    @cached_property
    def _overload(self) -> Overload:
        return Overload(self.alone, self._loads, self.horizon)

    def totals(self, wanted: set[int]) -> dict[int, int]:
        """By cell, a lower bound on each measure but the orders that are left out. `wanted` ones get more work."""
        totals = dict(self._quick_totals)
        if energy.TOTAL_TARDINESS in wanted:
            with_overload = self._tardiness_alone + self._overload.added_tardiness
            totals[energy.TOTAL_TARDINESS] = max(totals[energy.TOTAL_TARDINESS], with_overload)
        if energy.TARDY_ORDERS in wanted:
            with_overload = int(np.count_nonzero(self._lateness_alone)) + self._overload.added_tardy_orders
            totals[energy.TARDY_ORDERS] = max(totals[energy.TARDY_ORDERS], with_overload)
        return totals

    @cached_property
    def _lateness_alone(self) -> Ints:
        return np.where(self.is_certain, np.maximum(self.alone.order_ends - self.shop.order["due"], 0), 0)

    @cached_property
    def _tardiness_alone(self) -> int:
        late = np.flatnonzero(self._lateness_alone).tolist()
        return sum(self.instance.weights[order] * int(self._lateness_alone[order]) for order in late)

    @cached_property
    def _quick_totals(self) -> dict[int, int]:
        instance, way = self.instance, self.shop.way
        ends = np.where(self.is_certain, self.alone.order_ends, 0)
        lateness, loads = self._lateness_alone, self._loads
        makespan = int(max([ends.max(), *map(self._makespan_by, loads)]))
        max_tardiness = int(max([lateness.max(), *map(self._lateness_by, loads)]))
        if instance.size <= MOST_TO_ROUND:
            makespan += -makespan % instance.time_step
            max_tardiness += -max_tardiness % instance.time_step
        return {
            energy.BROKEN_PINS: self._sum_of_least(way["broken_pins"]),
            energy.TOTAL_TARDINESS: max(self._tardiness_alone, min(instance.weights) * max_tardiness),
            energy.TARDY_ORDERS: max(int(np.count_nonzero(lateness)), int(max_tardiness > 0)),
            energy.MAX_TARDINESS: max_tardiness,
            energy.MAKESPAN: makespan,
            energy.TOTAL_SETUP_TIME: self._setups(),
            energy.MOVED_OPERATIONS: self._sum_of_least(way["is_moved"]),
            energy.WAY_COST: self._sum_of_least(way["cost"]),
        }
