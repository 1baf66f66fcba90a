"""Says why a lot-sizing problem has no plan."""

import math
from collections.abc import Iterator

import numpy as np

from app.schema.faults import pointer
from app.schema.result import Note, note
from app.schema.values import counted, listing
from workers.engine.aim import Aim, Row
from workers.engine.arrays import within
from workers.engine.highs import Highs
from workers.engine.linear import Sum
from workers.engine.step import Step
from workers.solvers.capacity.lot_sizing.model import LotModel
from workers.solvers.capacity.lot_sizing.plants import Plants

MOST_NAMED = 20
WHOLE_SETUPS_CELLS = 5000
"""With more sources times periods, setups may be fractions while a shortage is looked for."""


def lacking_components(plants: Plants) -> list[Note]:
    """The components of which even the latest lots take more than there is. Each proves that no plan exists."""
    requirements, items = plants.requirements, plants.problem.items
    early, opening = requirements.taken[:, 0], plants.opening_by_item
    has_source = np.isin(np.arange(plants.items), plants.item)
    notes = []
    for at in np.flatnonzero(~has_source & ~within(requirements.taken.sum(1), 0))[:MOST_NAMED].tolist():
        message = f"Lots that must be made take {items[at].id}, but it has no source."
        notes.append(note("shortage", message, pointer("problem", "items", at)))
    for at in np.flatnonzero(has_source & ~within(early, opening))[:MOST_NAMED].tolist():
        lacking = math.ceil(round((early[at] - opening[at]) * 1e6, 3)) / 1e6
        message = (
            f"Because of their lead_time, lots that cannot wait take {items[at].id} before period 1. "
            f"Its initial_stock is {counted(lacking, 'unit')} too small for them."
        )
        sources = np.flatnonzero(plants.item == at).tolist()
        notes.append(note("shortage", message, *(pointer("problem", "sources", source) for source in sources)))
    return notes


def first_shortage(plants: Plants, step: Step) -> Iterator[Note]:
    """Bisects for the first period whose demand cannot be met with all before it, and finds its least shortage."""
    low, high, found = 0, plants.periods - 1, None
    trial = step.afterwards(Aim((Row({}),)), min(step.run.left / 2, 20))
    while low <= high and not trial.over:
        period = (low + high) // 2
        model = LotModel(plants, np.ones(plants.items, bool), True, False, plants.ceilings)
        short = model.add_shortage(period)[:, period]
        highs = Highs(model.model, Sum.of(short), relaxed=plants.largest.size > WHOLE_SETUPS_CELLS)
        outcome = highs.solve(lambda: trial.over, trial.left / 2)
        if outcome.bound > 1e-6:
            high = period - 1
            found = found if outcome.solution is None else (period, outcome.bound, outcome.solution[short])
        else:
            low = period + 1
    if found:
        period, least, by_row = found
        short_items = np.append(plants.local_item, np.arange(plants.items))[by_row > 1e-6].tolist()
        names = [plants.problem.items[at].id for at in dict.fromkeys(short_items)]
        digits = 10 ** (3 if least >= 1 else 6)
        message = (
            f"Demand cannot be met in {plants.problem.horizon.words(period + 1)}: with all earlier demand met, "
            f"it is short by at least {counted(math.floor(round(least * digits, 3)) / digits, 'unit')}"
            f"{f', for example of {listing(names)}' if names else ''}."
        )
        facilities = range(min(plants.places, MOST_NAMED))
        yield note("shortage", message, *(pointer("problem", "facilities", at) for at in facilities))
