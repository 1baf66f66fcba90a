"""The scenarios on which a portfolio is scored where they are too many to list. The problem alone fixes them.

A draw would miss a very rare loss or delay, or count it far too often, however much it costs. So each such outcome is
left out of the draws, and gets one scenario of its own that has its true chance.
"""

import random
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from math import fsum

from app.kinds.supply.portfolio.sources import Fate, Source

FEWEST_DRAWS, MOST_DRAWS, MOST_STATES = 5000, 100_000, 2_000_000
RARE_BELOW_HITS = 10
"""An outcome is rare if the draws are expected to hit it fewer times than this."""
MOST_RARE_OUTCOMES, MOST_RARE_CHANCE = 2000, 0.01
"""No scenario holds two rare outcomes, which is close to the truth only while all of them together are unlikely."""


@dataclass(frozen=True)
class _Event:
    """What is drawn apart from all else: which case of a fate comes about, or when a delivery arrives."""

    name: str
    chances: Sequence[float]


@dataclass(frozen=True, order=True)
class _Outcome:
    chance: float
    event: str
    number: int


class Sample:
    def __init__(self, sources: Sequence[Source], fates: Sequence[Fate], seed: int) -> None:
        self._sources = sources
        self._fates = fates
        self._seed = seed
        self._fate_of = {source: fate for fate in fates for source in fate.sources}
        self._states: dict[int, bytes] = {}
        self.draws = max(FEWEST_DRAWS, min(MOST_DRAWS, MOST_STATES // max(1, len(sources))))

    def _loss(self, fate: Fate) -> _Event:
        first = self._sources[fate.sources[0]]
        return _Event(f"loss/{first.name}/{first.period}", [chance for chance, _ in fate.cases])

    def _delay(self, source: Source) -> _Event:
        return _Event(f"delay/{source.name}/{source.period}", [chance for _, chance in source.arrivals])

    def _outcomes(self) -> Iterator[_Outcome]:
        for event in (*map(self._loss, self._fates), *map(self._delay, self._sources)):
            for number, chance in enumerate(event.chances):
                yield _Outcome(chance, event.name, number)

    @cached_property
    def _rare(self) -> list[_Outcome]:
        """The rarest outcomes, each of which has a scenario after those that are drawn."""
        unlikely = sorted(one for one in self._outcomes() if one.chance * self.draws < RARE_BELOW_HITS)
        rare = []
        total = 0.0
        for outcome in unlikely[:MOST_RARE_OUTCOMES]:
            total += outcome.chance
            if total <= MOST_RARE_CHANCE:
                rare.append(outcome)
        return rare

    @cached_property
    def chances(self) -> list[float]:
        """By scenario, given that there is no global disruption."""
        rare = [outcome.chance for outcome in self._rare]
        return [(1 - fsum(rare)) / self.draws] * self.draws + rare

    def _draw(self, event: _Event) -> list[int]:
        """The number of the event's outcome in each scenario."""
        scenario_of = {one.number: at for at, one in enumerate(self._rare, self.draws) if one.event == event.name}
        common = [0 if number in scenario_of else chance for number, chance in enumerate(event.chances)]
        numbers = random.Random(f"{self._seed}/{event.name}").choices(range(len(common)), common, k=len(self.chances))
        for number, scenario in scenario_of.items():
            numbers[scenario] = number
        return numbers

    def states(self, source: int) -> bytes:
        """In each scenario, the index of the source's arrival, or the number of its arrivals if it is lost."""
        if source not in self._states:
            fate = self._fate_of[source]
            delivery = self._sources[source]
            is_lost_in = [source in lost for _, lost in fate.cases]
            are_lost = map(is_lost_in.__getitem__, self._draw(self._loss(fate)))
            if len(delivery.arrivals) == 1:
                self._states[source] = bytes(are_lost)
            else:
                pairs = zip(are_lost, self._draw(self._delay(delivery)), strict=True)
                self._states[source] = bytes(len(delivery.arrivals) if lost else arrival for lost, arrival in pairs)
        return self._states[source]
