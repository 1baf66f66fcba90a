"""Lists of lots for a line: which machines lots hold, lists by rule, and the units that a list stands for."""

from collections.abc import Iterator
from itertools import groupby

import numpy as np

from workers.kernels import Floats, Ints
from workers.solvers.shop.flow_shop.rules import rankings
from workers.solvers.shop.flow_shop.shop import Shop
from workers.solvers.shop.special.lines import line as k
from workers.solvers.shop.special.lines.decode import Genes
from workers.solvers.shop.special.lines.line import NEVER, NONE, PICK_BITS
from workers.solvers.shop.special.lines.lots import GROUP_BITS, LOT, Lots
from workers.solvers.shop.special.lines.place import setup_time

Holding = tuple[int, ...]
"""The groups at which a lot keeps its machines to itself. With none, lots enter one after the other."""
MOST_LOADED_ORDERS = 5000
"""Past this many orders, rules leave the choice of machines to each unit."""


def _runs_of(orders: list[int]) -> list[tuple[int, int, int, int]]:
    return [(order, len(list(run)), 0, NEVER) for order, run in groupby(orders)]


class LotPlanner:
    def __init__(self, shop: Shop) -> None:
        self.shop = shop
        line = shop.line
        self.products = line.order[:, k.PRODUCT]
        self.setups = self._mean_setups()
        """By stage, the mean setup between two orders."""
        work = line.order[:, k.QUANTITY] @ shop.least_times()[self.products]
        self.loads = (work + len(line.order) * self.setups / 2) / line.stage[:, k.COUNT]
        """By stage, about how long each machine is busy."""
        self.key_stages = self._key_stages()
        """By group that has bits, its stage with the longest setups or the most work. The weightiest come first."""
        self.groups = np.zeros(shop.groups, GROUP_BITS)
        self.able = np.zeros(len(line.order), np.int64)
        """By order, the bits of the machines that can make it."""
        self._give_bits()
        self.frozen = _runs_of([] if shop.frozen is None else shop.frozen.tolist())

    def _mean_setups(self) -> Floats:
        line = self.shop.line
        shares = np.bincount(line.product[self.products, k.SORT], minlength=line.setup.shape[1]) / len(self.products)
        means = [0 if table == NONE else shares @ line.setup[table] @ shares for table in line.stage[:, k.SETUPS]]
        return np.array(means, float)

    def _key_stages(self) -> dict[int, int]:
        """Lots can avoid each other only at a group with several machines, or at one that some of them bypass."""
        key_stages: dict[int, int] = {}
        bits = 0
        for stage in np.lexsort((-self.loads, -self.setups)).tolist():
            group = int(self.shop.line.stage[stage, k.GROUP])
            count = len(self.shop.machines(stage))
            can_avoid = count > 1 or not self.shop.visits[:, stage].all()
            if can_avoid and group not in key_stages and bits + count <= PICK_BITS:
                key_stages[group] = stage
                bits += count
        return key_stages

    def _give_bits(self) -> None:
        first = 0
        for group, key_stage in self.key_stages.items():
            bits = 1 << (first + np.arange(len(self.shop.machines(key_stage))))
            self.groups[group] = first, bits.sum()
            for stage in self.stages_of((group,)):
                self.able |= ((self.shop.line.time[:, self.shop.machines(stage)] != NONE) @ bits)[self.products]
            first += len(bits)

    def stages_of(self, groups: Holding) -> Ints:
        return np.flatnonzero(np.isin(self.shop.line.stage[:, k.GROUP], groups))

    def mask_of(self, groups: Holding) -> int:
        return int(self.groups["mask"][list(groups)].sum())

    def _with_setups(self) -> Holding:
        return tuple(group for group, stage in self.key_stages.items() if self.setups[stage])

    def holdings(self) -> list[Holding]:
        """The ways to share the line that are worth a trial."""
        line = self.shop.line
        if line.runs or line.rotation or self.shop.units == len(line.order):
            return [()]
        weightiest = tuple(self.key_stages)[:1]
        return list(dict.fromkeys([(), weightiest, self._with_setups() or weightiest]))

    def in_turn(self, ranking: list[int]) -> Lots:
        """A lot for each order, behind the frozen start. A second pass comes behind its first."""
        order = self.shop.line.order
        left = order[:, k.QUANTITY].tolist()
        first_pass = order[:, k.AFTER].tolist()
        lots = list(self.frozen)
        for index, quantity, *_ in self.frozen:
            left[index] -= quantity
        for index in [*ranking, *range(len(order))]:
            chain = []
            while index != NONE and left[index]:
                chain.append((index, left[index], 0, NEVER))
                left[index] = 0
                index = first_pass[index]
            lots += reversed(chain)
        return np.array(lots, LOT)

    def in_sequence(self, orders: Ints) -> Lots:
        """A lot for each run of a valid entry sequence."""
        frozen_units = sum(quantity for _, quantity, *_ in self.frozen)
        return np.array(self.frozen + _runs_of(orders[frozen_units:].tolist()), LOT)

    def loaded(self, lots: Lots, groups: Holding) -> Lots:
        """At these groups, each lot in turn gets the machine that ends it first, counting the setup."""
        line = self.shop.line
        lots = lots.copy()
        for group in groups:
            stage = self.key_stages[group]
            machines = self.shop.machines(stage)
            times = line.time[:, machines].tolist()
            table = int(line.stage[stage, k.SETUPS])
            free = [0] * len(machines)
            last = [NONE] * len(machines)
            for index, (order, quantity, *_) in enumerate(lots.tolist()):
                product = int(self.products[order])
                ends = {}
                for pick, time in enumerate(times[product]):
                    if time != NONE:
                        ready = free[pick]
                        if table != NONE:
                            ready += setup_time(line.setup, line.repeat, line.product, table, last[pick], product)
                        ends[pick] = max(ready, int(line.order[order, k.RELEASE])) + quantity * time
                if ends:
                    pick = min(ends, key=ends.__getitem__)
                    free[pick] = ends[pick]
                    last[pick] = product
                    lots["machines"][index] |= 1 << (self.groups["first"][group] + pick)
        return lots

    def by_rules(self, holding: Holding) -> Iterator[Lots]:
        """Each ranking as it is, and loaded on one machine a lot; both with and without sparing other setups."""
        groups = holding or self._with_setups()
        for ranking in rankings(self.shop):
            variants = [self.in_turn(ranking.tolist())]
            if groups and len(ranking) <= MOST_LOADED_ORDERS:
                variants.append(self.loaded(variants[0], groups))
            for lots in variants:
                yield lots
                if self.key_stages:
                    yield self.spelled_out(lots, tuple(self.key_stages))

    def spelled_out(self, lots: Lots, groups: Holding) -> Lots:
        """At these groups, a lot with a free choice gets all machines that can make it, and does not spare setups."""
        lots = lots.copy()
        for mask in self.groups["mask"][list(groups)]:
            lots["machines"] |= np.where(lots["machines"] & mask, 0, self.able[lots["order"]] & mask)
        return lots

    def genes(self, lot_by_position: Lots) -> Genes:
        tokens = np.empty(len(lot_by_position), np.int64)
        tokens[np.argsort(lot_by_position["order"], kind="stable")] = np.arange(len(tokens))
        positions = (lot_by_position["machines"][:, None] & self.groups["mask"]) >> self.groups["first"]
        pins = np.empty_like(positions)
        pins[tokens] = np.where(positions, positions - (1 << PICK_BITS), NONE)
        return Genes(tokens, pins, lot_by_position["squeeze"][:1].copy())
