"""Follows a plan's flows through a set of scenarios, a whole column at a time, to their loads and margins."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import repeat
from math import fsum
from operator import add, mul, sub
from typing import Any

from app.kinds.capacity.network_capacity.problem import NetworkCapacityProblem
from app.kinds.capacity.network_capacity.scenarios import Column, Operation, Recipe, Scenarios
from app.schema.faults import pointer
from app.schema.result import Note, note
from app.schema.rows import stray_row
from app.schema.values import FLOW_TOLERANCE, figure, passes


def _plus(total: Column, column: Column, factor: float = 1) -> Column:
    return [so_far + factor * units for so_far, units in zip(total, column, strict=True)] if factor else total


def _passing(amounts: Column, ceilings: Column) -> list[int]:
    """The scenarios in which the amount passes its ceiling."""
    if max(map(sub, amounts, ceilings)) <= FLOW_TOLERANCE:
        return []
    return [at for at, (amount, most) in enumerate(zip(amounts, ceilings, strict=True)) if passes(amount, most)]


class Ledger:
    """Of the scenarios in which one rule is broken in one place, only the first is named."""

    def __init__(self, problem: NetworkCapacityProblem, scenarios: Scenarios, plan: Any) -> None:
        self.problem = problem
        self.scenarios = scenarios
        self.broken: list[Note] = []
        self.nothing: Column = [0] * len(scenarios)
        self.made: dict[tuple[str, int | None], Column] = {}
        """By product and variant, as is `bought`."""
        self.bought: dict[tuple[str, int | None], Column] = {}
        self.shares: dict[tuple[str, int | None, int], dict[str, Column]] = defaultdict(dict)
        """By product, variant and operation, and then by work center."""
        self._read_volumes(plan["volumes"])
        self._read_shares(plan["shares"])
        self.margins = self.nothing
        self.loads = {center.id: self.nothing for center in problem.work_centers}
        self.nominal_units = {center.id: 0.0 for center in problem.work_centers}
        self._used = {material.id: self.nothing for material in problem.materials}
        for recipe in scenarios.recipes:
            self._make(recipe)
        self._pay_for_materials()
        self._pay_for_time()

    def mean(self, column: Column) -> float:
        return fsum(map(mul, self.scenarios.probabilities, column))

    def _own_rows(self, rows: list[Any]) -> Iterator[tuple[int, Any]]:
        numbers = self.scenarios.row_numbers
        return ((index, row) for index, row in enumerate(rows) if row["scenario"] in numbers)

    def _enter(self, columns: dict[Any, Column], key: Any, row: Any, field: str) -> None:
        """Adds a row's units to the column of that key."""
        if self.scenarios.is_drawn:
            units = row.get(f"{field}_by_scenario") or [row[field]] * len(self.nothing)
            columns[key] = list(map(add, columns[key], units)) if key in columns else units
            return
        if key not in columns:
            columns[key] = self.nothing.copy()
        columns[key][row["scenario"] - self.scenarios.first_number] += row[field]

    def _column_flaw(self, row: Any, *fields: str) -> str | None:
        for field in fields:
            units = row.get(name := f"{field}_by_scenario")
            if units is not None and not self.scenarios.is_drawn:
                return f"has {name}, which is only for drawn scenarios"
            if units is not None and len(units) != len(self.scenarios):
                return f"has {len(units):,} numbers in {name}, but {len(self.scenarios):,} scenarios are scored"
        return None

    def _read_volumes(self, rows: list[Any]) -> None:
        known = {(self.problem.products[one.product].id, one.variant) for one in self.scenarios.recipes}
        seen = set()
        for index, row in self._own_rows(rows):
            key = row["product"], row.get("variant")
            flaw = self._column_flaw(row, "made", "bought")
            if key not in known:
                flaw = "names no product, or no variant that is drawn"
            elif (key, row["scenario"]) in seen:
                flaw = "repeats another"
            if flaw:
                self.broken.append(stray_row(flaw, "volumes", index))
                continue
            seen.add((key, row["scenario"]))
            self._enter(self.made, key, row, "made")
            self._enter(self.bought, key, row, "bought")

    def _read_shares(self, rows: list[Any]) -> None:
        times = {
            (self.problem.products[recipe.product].id, operation.variant, operation.number): operation.times
            for recipe in self.scenarios.recipes
            for operation in recipe.operations
        }
        for index, row in self._own_rows(rows):
            key = row["product"], row.get("variant"), row["operation"]
            if flaw := self._column_flaw(row, "quantity") if key in times else "names no operation":
                self.broken.append(stray_row(flaw, "shares", index))
            elif row["work_center"] not in times[key]:
                message = f"{row['work_center']} cannot do operation {row['operation']} of {row['product']}."
                self.broken.append(note("share", message, pointer("plan", "shares", index)))
            else:
                self._enter(self.shares[key], row["work_center"], row, "quantity")

    def _break(self, code: str, at: int, what: str, *path: str | int) -> None:
        scenario = f"{'drawn ' if self.scenarios.is_drawn else ''}scenario {self.scenarios.first_number + at}"
        self.broken.append(note(code, f"In {scenario}, {what}.", pointer(*path)))

    def _make(self, recipe: Recipe) -> None:
        product = self.problem.products[recipe.product]
        made = self.made.get((product.id, recipe.variant), self.nothing)
        bought = self.bought.get((product.id, recipe.variant), self.nothing)
        self._check_demand(recipe, made, bought)
        self.margins = _plus(self.margins, made, product.price)
        if any(bought):
            self.margins = _plus(self.margins, bought, product.price - (product.outsourcing_cost or 0))
        for material, usage in recipe.bom.items():
            self._used[material] = _plus(self._used[material], made, usage)
        for operation in recipe.operations:
            for center, units in self._shared(product.id, operation, made):
                self.loads[center] = _plus(self.loads[center], units, operation.times[center])
                if self.scenarios.is_nominal:
                    self.nominal_units[center] += units[0]

    def _check_demand(self, recipe: Recipe, made: Column, bought: Column) -> None:
        product = self.problem.products[recipe.product]
        path = "problem", "products", recipe.product
        wrong = _passing(list(map(add, made, bought)), recipe.demand) + _negative(made) + _negative(bought)
        if product.outsourcing_cost is None and any(bought):
            wrong += [at for at, units in enumerate(bought) if units]
        if wrong:
            self._break("demand", min(wrong), f"more of {product.id} is made or bought than can be", *path)
        elif self.scenarios.is_nominal and passes(product.demand, made[0]):
            message = f"For cycle_time, all {figure(product.demand)} of {product.id} must be made."
            self.broken.append(note("demand", message, pointer(*path)))

    def _shared(self, product: str, operation: Operation, made: Column) -> Iterable[tuple[str, Column]]:
        """The units that each work center does. An operation with only one needs no rows."""
        due = made if operation.share == 1 else list(map(mul, made, repeat(operation.share)))
        shares = self.shares.get((product, operation.variant, operation.number), {})
        if len(operation.times) == 1 and not shares:
            return zip(operation.times, [due], strict=True)
        done: Column = list(map(sum, zip(self.nothing, *shares.values(), strict=True)))
        if len(operation.times) == 1:
            done = [units or all_units for units, all_units in zip(done, due, strict=True)]
            shares = dict.fromkeys(operation.times, done)
        wrong = _passing(done, due) + _passing(due, done) + [at for units in shares.values() for at in _negative(units)]
        if wrong:
            name = f"variant {operation.variant} of {product}" if operation.variant else product
            what = f"operation {operation.number} of {name} is not shared among its work centers in full"
            self._break("share", min(wrong), what, "plan", "shares")
        return shares.items()

    def _pay_for_materials(self) -> None:
        for index, material in enumerate(self.problem.materials):
            used = self._used[material.id]
            self.margins = _plus(self.margins, used, -material.unit_cost)
            if material.supply is not None and (wrong := _passing(used, [material.supply] * len(used))):
                what = f"{figure(used[wrong[0]])} of {material.id} are used"
                self._break("supply", wrong[0], what, "problem", "materials", index)

    def _pay_for_time(self) -> None:
        for center in self.problem.work_centers:
            self.loads[center.id] = list(map(mul, self.loads[center.id], self.scenarios.time_factors[center.id]))
            self.margins = _plus(self.margins, self.loads[center.id], -center.time_cost)

    def check_loads(self, machines: dict[str, int]) -> None:
        """The utilization at the products' own demand is checked with its queue."""
        for index, center in enumerate(self.problem.work_centers):
            loads = self.loads[center.id]
            load = max(loads)
            time = machines[center.id] * center.available_time
            allowed = time * center.max_utilization
            path = "problem", "work_centers", index
            if passes(load, time):
                what = f"{center.id} has {figure(load)} of work, but time for {figure(time)}"
                self._break("capacity", loads.index(load), what, *path)
            elif passes(load, allowed) and not self.scenarios.is_nominal:
                what = f"{center.id} has {figure(load)} of work, but its max_utilization allows {figure(allowed)}"
                self._break("utilization", loads.index(load), what, *path)


def _negative(column: Column) -> list[int]:
    return [] if min(column) >= 0 else [at for at, units in enumerate(column) if units < 0]
