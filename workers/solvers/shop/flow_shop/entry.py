"""The entry order in the CP-SAT model: who precedes whom, under each mode of sequencing (Sawik, section 1.2.6)."""

from itertools import combinations, pairwise
from typing import Any

import numpy as np
from ortools.sat.python import cp_model

from workers.engine.cp import Read
from workers.kernels import Ints
from workers.solvers.shop.flow_shop.shop import Shop
from workers.solvers.shop.special.lines import line as k


class EntryOrder:
    """Only *pieces* are ordered: the runs or the units of one cycle. A unit's place follows from its piece's."""

    def __init__(self, model: cp_model.CpModel, shop: Shop, order_of: Ints, starts: list[Any]) -> None:
        self.model, self.starts, self.order_of = model, starts, order_of
        order, problem = shop.line.order, shop.problem
        number = np.arange(shop.units) - order[order_of, k.UNIT]
        cycle, within = np.divmod(number, order[order_of, k.QUANTITY] // shop.cycles)
        self.cycle: list[int] = cycle.tolist()
        self.piece: list[int] = (
            order_of if shop.line.runs else order[order_of, k.UNIT] // shop.cycles + within
        ).tolist()
        self.earlier: dict[tuple[int, int], Any] = {}
        self.ranks: list[Any] = []
        for one, other in pairwise(range(shop.units)):
            if order_of[one] == order_of[other]:
                model.add(starts[one] <= starts[other])
        # Where nothing else depends on the entry order, it is simply that of the first starts.
        if problem.overtaking != "anywhere" or problem.sequencing != "free" or problem.sequence_start:
            self._add_ranks(shop)
            for one, other in combinations(range(shop.units), 2):
                for first, second, when in self.ways(one, other):
                    model.add(starts[first] <= starts[second]).only_enforce_if(when)

    def _add_ranks(self, shop: Shop) -> None:
        """Ranks keep the order free of loops, which units that start together would otherwise allow."""
        model, count = self.model, max(self.piece) + 1
        owner = np.arange(count) if shop.line.runs else shop.order_of
        self.ranks = [model.new_int_var(0, count - 1, "") for _ in range(count)]
        for one, other in combinations(range(count), 2):
            earlier = self.earlier[one, other] = model.new_bool_var("")
            model.add(self.ranks[one] < self.ranks[other]).only_enforce_if(earlier)
            model.add(self.ranks[one] > self.ranks[other]).only_enforce_if(~earlier)
            if owner[one] == owner[other]:
                model.add(earlier == 1)
        frozen = [] if shop.frozen is None else shop.frozen.tolist()
        pieces = {order: iter(np.flatnonzero(owner == order)) for order in frozen}
        for rank, order in enumerate(dict.fromkeys(frozen) if shop.line.runs else frozen):
            model.add(self.ranks[next(pieces[order])] == rank)

    def precedes(self, one: int, other: int) -> Any:
        """A literal, or a bool where the answer is fixed."""
        if self.order_of[one] == self.order_of[other]:
            return one < other
        if self.cycle[one] != self.cycle[other]:
            return self.cycle[one] < self.cycle[other]
        mine, theirs = self.piece[one], self.piece[other]
        return self.earlier[mine, theirs] if mine < theirs else ~self.earlier[theirs, mine]

    def ways(self, one: int, other: int) -> list[tuple[int, int, list[Any]]]:
        """Each order in which two units can enter, with the literals under which they do."""
        precedes = self.precedes(one, other)
        if isinstance(precedes, bool):
            return [(one, other, []) if precedes else (other, one, [])]
        return [(one, other, [precedes]), (other, one, [~precedes])]

    def hint(self, positions: Ints, binding: bool) -> None:
        first = np.full(len(self.ranks), len(positions))
        if self.ranks:
            np.minimum.at(first, self.piece, positions)
        for rank, piece in enumerate(np.argsort(first)):
            self.model.add_hint(self.ranks[piece], rank)
            if binding:
                self.model.add(self.ranks[piece] == rank)
        for (one, other), earlier in self.earlier.items():
            self.model.add_hint(earlier, bool(first[one] < first[other]))

    def read(self, value: Read) -> list[int]:
        """The units in entry order."""
        if not self.ranks:
            return sorted(range(len(self.starts)), key=lambda unit: value(self.starts[unit]))
        return sorted(range(len(self.starts)), key=lambda unit: (self.cycle[unit], value(self.ranks[self.piece[unit]])))
