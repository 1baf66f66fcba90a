"""Setup entries as tables. Products that no entry tells apart share one *sort*, which keeps the tables small."""

from collections.abc import Callable, Sequence

import numpy as np

from app.kinds.shop.flow_shop.problem import FlowShopProblem, Product
from workers.kernels import Ints


def setup_tables(
    problem: FlowShopProblem, products: Sequence[Product], steps: Callable[[float], int]
) -> tuple[dict[str, int], list[int], Ints, Ints]:
    """The table number by stage id, the sort by product, and `Line.setup` and `Line.repeat`.

    A stage has no table if none of its setups between these products takes any time.
    """
    tables = {stage: index for index, stage in enumerate(dict.fromkeys(entry.stage for entry in problem.setups))}
    named = {name for entry in problem.setups for name in (entry.previous, entry.next) if name}
    sorts: dict[tuple[str | None, str | None], int] = {}
    keys = [(one.id if one.id in named else None, one.family if one.family in named else None) for one in products]
    sort_of = [sorts.setdefault(key, len(sorts)) for key in keys]

    # By name, the sorts that it matches and how specifically. The extra sort is a machine's start.
    matches: dict[str | None, dict[int, int]] = {None: dict.fromkeys(range(len(sorts) + 1), 0)}
    for (product, family), sort in sorts.items():
        for name, rank in ((family, 1), (product, 2)):
            if name:
                matches.setdefault(name, {})[sort] = rank
    sides = {name: (np.array(list(ranks)), np.array(list(ranks.values()))) for name, ranks in matches.items()}

    index_of = {product.id: index for index, product in enumerate(products)}
    setup = np.zeros((len(tables), len(sorts) + 1, len(sorts) + 1), np.int64)
    won_by = np.full(setup.shape, -1, np.int8)
    repeat = np.zeros((len(tables), len(products)), np.int64)
    for entry in sorted(problem.setups, key=lambda entry: entry.time):
        if entry.previous in sides and entry.next in sides:
            table, time = tables[entry.stage], steps(entry.time)
            (rows, row_ranks), (columns, column_ranks) = sides[entry.previous], sides[entry.next]
            cells, ranks = (table, rows[:, None], columns), row_ranks[:, None] + column_ranks
            setup[cells] = np.where(ranks >= won_by[cells], time, setup[cells])
            won_by[cells] = np.maximum(ranks, won_by[cells])
            if entry.previous == entry.next and entry.next in index_of:
                repeat[table, index_of[entry.next]] = time
    takes_time = np.asarray(setup[:, :, :-1].any(axis=(1, 2)) | repeat.any(axis=1))
    stages = [stage for stage, table in tables.items() if takes_time[table]]
    return {stage: table for table, stage in enumerate(stages)}, sort_of, setup[takes_time], repeat[takes_time]
