"""Writes flows as a plan's rows: one for each listed scenario, and one for all drawn ones."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from workers.engine.arrays import cleaned
from workers.kernels import Floats
from workers.solvers.capacity.network_capacity.flows import Flows

Row = dict[str, Any]


def _named(flows: Flows, recipe: int, variant: int | None) -> Row:
    cases = flows.cases
    name = cases.problem.products[cases.scenarios.recipes[recipe].product].id
    return {"product": name, "variant": variant} if variant else {"product": name}


def _drawn(field: str, units: Floats) -> Row:
    """The mean is worked out when the plan is completed."""
    return {field: 0, f"{field}_by_scenario": cleaned(units)} if units.any() else {field: 0}


def volume_rows(flows: Flows) -> Iterator[Row]:
    scenarios = flows.cases.scenarios
    names = [_named(flows, at, recipe.variant) for at, recipe in enumerate(scenarios.recipes)]
    if scenarios.is_drawn:
        for name, made, bought in zip(names, flows.made.T, flows.bought.T, strict=True):
            yield name | _drawn("made", made) | _drawn("bought", bought)
        return
    for number, all_made, all_bought in zip(scenarios.row_numbers, flows.made, flows.bought, strict=True):
        for name, units, outsourced in zip(names, cleaned(all_made), cleaned(all_bought), strict=True):
            yield {"scenario": number, **name, "made": units, "bought": outsourced}


def share_rows(flows: Flows) -> Iterator[Row]:
    scenarios = flows.cases.scenarios
    ways = [
        _named(flows, recipe, operation.variant) | {"operation": operation.number, "work_center": center}
        for recipe, operation in flows.cases.shared
        for center in operation.times
    ]
    if scenarios.is_drawn:
        for way in np.flatnonzero(flows.shares.any(0)).tolist():
            yield ways[way] | _drawn("quantity", flows.shares[:, way])
        return
    is_used = flows.shares > 0
    for (at, way), units in zip(np.argwhere(is_used).tolist(), cleaned(flows.shares[is_used]), strict=True):
        yield {"scenario": scenarios.first_number + at, **ways[way], "quantity": units}
