"""A timed schedule in arrays, its measures, and the plan that it stands for."""

from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction
from itertools import pairwise
from typing import Any

import numpy as np

from app.kinds.shop.flow_shop.plan import FlowShopPlan
from workers.engine.candidate import Candidate
from workers.kernels import Ints
from workers.solvers.shop.flow_shop.shop import Shop
from workers.solvers.shop.special.lines import line as k
from workers.solvers.shop.special.lines.decode import Genes
from workers.solvers.shop.special.lines.line import MEASURES, NONE
from workers.solvers.shop.special.lines.lots import Lots

TURN = 3


def empty_timing(shop: Shop) -> Ints:
    timing = np.zeros((4, shop.units, len(shop.line.stage)), np.int64)
    timing[k.MACHINE] = NONE
    return timing


@dataclass(frozen=True)
class Schedule:
    shop: Shop
    orders: Ints
    """By position."""
    timing: Ints
    """Machine, start, leave and turn, by position and stage. The turn settles ties between passes of no length."""
    genes: Genes | None = None
    """What it was decoded from, if anything."""
    lots: Lots | None = None
    """The lots that it was made from, perhaps with later changes to single units."""

    @property
    def products(self) -> Ints:
        return self.shop.line.order[:, k.PRODUCT].take(self.orders)

    def _setup_time(self) -> int:
        line, total = self.shop.line, 0
        for stage in np.flatnonzero(line.stage[:, k.SETUPS] != NONE):
            machine, start, leave, turn = self.timing[:, :, stage]
            turns = np.lexsort((turn, leave, start, machine))
            turns = turns[machine[turns] != NONE]
            product, table = self.products[turns], line.stage[stage, k.SETUPS]
            previous = np.where(np.diff(machine[turns], prepend=NONE) == 0, np.roll(product, 1), NONE)
            before = np.where(previous == NONE, -1, line.product[previous, k.SORT])
            changes = line.setup[table, before, line.product[product, k.SORT]]
            total += int(np.where(previous == product, line.repeat[table, product], changes).sum())
        return total

    def values(self) -> dict[str, Fraction]:
        line, product, unit = self.shop.line, self.products, np.arange(self.shop.units)
        first, last = line.route[product, 0], line.route[product, line.product[product, k.STEPS] - 1]
        ends = self.timing[k.START, unit, last] + line.time[product, self.timing[k.MACHINE, unit, last]]
        order_ends = np.zeros(len(line.order), np.int64)
        np.maximum.at(order_ends, self.orders, ends)
        late = np.maximum(0, order_ends - line.order[:, k.DUE])
        tardiness = sum(a * b for a, b in zip(late.tolist(), line.order[:, k.WEIGHT].tolist(), strict=True))
        flow = (ends - self.timing[k.START, unit, first]).max()
        steps = (ends.max(), ends.sum(), tardiness, late.max(), (late > 0).sum(), flow, self._setup_time())
        return {name: int(count) * self.shop.scales.units[name] for name, count in zip(MEASURES, steps, strict=True)}

    def plan(self, added: Mapping[tuple[str, str], float] | None = None) -> FlowShopPlan:
        """`added` is, by product and stage id, any time that the line holds beyond the product's own."""
        shop, real = self.shop, self.shop.grid.real
        stages, entered = [stage.id for stage in shop.problem.stages], [0] * len(shop.orders)
        ends = self.timing[k.START] + shop.line.time[self.products[:, None], self.timing[k.MACHINE]]
        moments = np.stack([self.timing[k.START], ends, self.timing[k.LEAVE]]).tolist()
        if shop.grid.step != 1:
            moments = [[[real(moment) for moment in unit] for unit in field] for field in moments]
        rows: list[Any] = []
        for order, machines, *times in zip(
            self.orders.tolist(), self.timing[k.MACHINE].tolist(), *moments, strict=True
        ):
            entered[order] += 1
            name, number = shop.orders[order].id, entered[order]
            rows += [
                {
                    "order": name,
                    "unit": number,
                    "stage": stage,
                    "machine": shop.machine_ids[machine],
                    "start": start,
                    "end": end,
                    "leave": leave,
                }
                for stage, machine, start, end, leave in zip(stages, machines, *times, strict=True)
                if machine != NONE
            ]
        if not shop.grid.is_exact:
            self._restore_durations(rows, added or {})
        visited = self.timing[k.MACHINE] != NONE
        if len(shop.line.setup) and (self.timing[k.START] == self.timing[k.LEAVE])[visited].any():
            rows = [rows[index] for index in np.argsort(self.timing[TURN][visited], kind="stable")]
        shop.problem.stamp(rows)
        return {"sequence": [shop.orders[order].id for order in self.orders.tolist()], "operations": rows}

    def _restore_durations(self, rows: list[Any], added: Mapping[tuple[str, str], float]) -> None:
        """The grid rounded. The work ends when it truly does, and the unit arrives as scheduled."""
        grid = self.shop.grid
        lost = {
            one.id: one.transport_time - grid.real(grid.down(one.transport_time)) for one in self.shop.problem.stages
        }
        for row, following in pairwise(rows):
            if (row["order"], row["unit"]) == (following["order"], following["unit"]):
                row["leave"] -= lost[following["stage"]]
        products = {product.id: product for product in self.shop.products}
        made = {order.id: products[order.product] for order in self.shop.orders}
        for row in rows:
            product = made[row["order"]]
            time = product.times.get(row["stage"], 0)
            time = (time[row["machine"]] if isinstance(time, dict) else time) + added.get((product.id, row["stage"]), 0)
            row["end"] = min(row["leave"], row["start"] + time)

    def candidate(self) -> Candidate:
        return Candidate(self.values(), self.plan, self)
