"""Tries the annealing searches against each other, since which of them suits a line cannot be told beforehand."""

import math
import time
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import partial
from itertools import count

from workers.engine.step import Step
from workers.solvers.shop.flow_shop.lot_search import LotSearch
from workers.solvers.shop.flow_shop.lots import LotPlanner
from workers.solvers.shop.flow_shop.rules import by_rules
from workers.solvers.shop.flow_shop.schedule import Schedule
from workers.solvers.shop.flow_shop.search import Search
from workers.solvers.shop.flow_shop.shop import Shop

Contender = LotSearch | Search


@dataclass(frozen=True)
class RaceParameters:
    trial_share: float = 0.25
    """Of the time, for all contenders together."""
    refining_share: float = 0.15
    """Of the time, for a last cool round from the best plan."""
    trial_warmth: float = 0.4
    """A warmth scales the temperature at which a search starts."""
    main_warmths: tuple[float, ...] = (1.0, 0.3)
    """By thread. A hot search finds new patterns, and a cool one keeps a good start."""
    refining_warmth: float = 0.12
    most_units_to_refine: int = 2000
    """On a longer line, moves of single units are too slow to find anything."""


PARAMETERS = RaceParameters()
STREAMS = 1000
"""A race takes its random streams from a range of this length, apart from those of the threads."""


class Race:
    """Making one offers the plans of all rules. `by_unit` is a search over single units that has tried its own."""

    def __init__(self, shop: Shop, step: Step, stream: int, by_unit: Search, sequences: list[list[int]]) -> None:
        self.shop = shop
        self.step = step
        self.by_unit = by_unit
        self.streams = count(STREAMS * (stream + 1))
        self.planner = LotPlanner(shop)
        self.by_lot: list[LotSearch] = []
        for holding in self.planner.holdings():
            search = LotSearch(self.planner, holding, step, next(self.streams))
            search.consider_rules(sequences)
            self.by_lot.append(search)

    @property
    def best_by_lot(self) -> LotSearch:
        return min(self.by_lot, key=lambda search: search.standing)

    def _in_cycles(self) -> list[Search]:
        """Without setups, a repeated cycle is a good mix, and much quicker to search than all units."""
        shop = self.shop
        is_free = not (shop.line.runs or shop.line.rotation or shop.problem.sequence_start)
        if not is_free or len(shop.line.setup) or (cyclic := shop.in_cycles()).cycles == 1:
            return []
        part = self.step.part(
            math.inf, {}, lambda found: Schedule(shop, found.state.orders, found.state.timing).candidate()
        )
        search = Search(cyclic, part, next(self.streams))
        for orders in by_rules(cyclic):
            search.consider_sequence(orders)
        search.offer()
        return [search]

    def _contenders(self) -> list[Contender]:
        """Where setups count, single units have a chance only if they may overtake."""
        has_chance = self.by_unit.moves.dispatches or not len(self.shop.line.setup)
        by_unit = [self.by_unit] if has_chance else []
        return [*by_unit, *self._in_cycles(), *self.by_lot]

    def _twin(self, search: Contender) -> Contender:
        """A search of the same sort for another thread, from the same best plan."""
        if isinstance(search, LotSearch):
            return search.twin(next(self.streams))
        twin = Search(search.shop, search.step, next(self.streams))
        twin.consider(search.walk.best)
        return twin

    def _run(self, searches: Sequence[Contender], warmths: Sequence[float], seconds: float) -> None:
        """Searches share a thread in turn, or have twins on the threads that are spare."""
        threads = self.step.threads
        searches = [
            *searches,
            *(self._twin(searches[spare % len(searches)]) for spare in range(threads - len(searches))),
        ]

        def in_turn(own: Sequence[Contender], warmth: float) -> None:
            share = seconds / len(own)
            for search in own:
                search.run(self.step.until(share), share, warmth)

        works: list[Callable[[], None]] = [
            partial(in_turn, searches[thread::threads], warmths[thread % len(warmths)]) for thread in range(threads)
        ]
        if not self.step.over:
            self.step.side_by_side(*works)

    def _refiners(self, winner: Contender) -> list[Contender]:
        by_lot = self.best_by_lot
        by_lot.adopt_best()
        if self.shop.units > PARAMETERS.most_units_to_refine:
            return [by_lot if isinstance(winner, LotSearch) else winner]
        if not isinstance(winner, LotSearch):
            return [self.by_unit]
        return [by_lot, Search(self.shop, self.step, next(self.streams), may_dispatch=False)]

    def run(self, seconds: float) -> None:
        end = time.monotonic() + seconds
        for search in self.by_lot:
            search.adopt_best()
        contenders = self._contenders()
        self._run(contenders, [PARAMETERS.trial_warmth], PARAMETERS.trial_share * seconds)
        winner = min(contenders, key=lambda search: search.standing)
        main_seconds = end - time.monotonic() - PARAMETERS.refining_share * seconds
        if isinstance(winner, LotSearch):
            winner.adopt_best()
            self._run([winner], PARAMETERS.main_warmths, main_seconds)
        else:
            rivals = [self.best_by_lot] if len(self.shop.line.setup) else []
            self._run([winner, *rivals], [1], main_seconds)
        if not self.step.over:
            self._run(self._refiners(winner), [PARAMETERS.refining_warmth], end - time.monotonic())
