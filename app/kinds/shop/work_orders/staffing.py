"""How many people each crew has on shift, and when that is enough for a piece of work."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

from app.kinds.shop.work_orders.hours import ALWAYS, Hours, Span, Windows
from app.kinds.shop.work_orders.plant import Crew
from app.kinds.shop.work_orders.timeline import FOREVER

PEOPLE_NOISE = 1e-9


class Rota:
    """Which of some calendars are open, from each moment of change on. Crews with the same calendars share one."""

    def __init__(self, calendars: Sequence[Windows]) -> None:
        flips: dict[int, int] = defaultdict(int, {0: 0})
        for number, calendar in enumerate(calendars):
            for moment in (*calendar.opens, *calendar.closes):
                flips[moment] ^= 1 << number
        flips.pop(FOREVER, None)
        self.moments = sorted(flips)
        self.states: list[int] = []
        """For each moment, a bit for each calendar that is open."""
        state = 0
        for moment in self.moments:
            state ^= flips[moment]
            self.states.append(state)

    def spans_outside(self, states: frozenset[int]) -> list[Span]:
        ends = [*self.moments[1:], FOREVER]
        stretches = zip(self.moments, ends, self.states, strict=True)
        return [(start, end) for start, end, state in stretches if state not in states]


@dataclass(frozen=True)
class Staffed:
    """The times at which a crew has enough people for some need."""

    rota: Rota
    states: frozenset[int]


@dataclass(frozen=True)
class Staff:
    """One crew's size over time."""

    rota: Rota
    size_in: dict[int, float]
    """By the rota's state."""

    @property
    def most(self) -> float:
        return max(self.size_in.values())

    @cached_property
    def sizes(self) -> list[float]:
        """The size from each of the rota's moments on."""
        return list(map(self.size_in.__getitem__, self.rota.states))

    def with_at_least(self, need: float) -> Staffed:
        enough = (state for state, size in self.size_in.items() if size >= need - PEOPLE_NOISE)
        return Staffed(self.rota, frozenset(enough))


def staff_of(crews: Sequence[Crew], hours: Hours) -> dict[str, Staff]:
    rotas: dict[tuple[Windows, ...], Rota] = {}
    staff = {}
    for crew in crews:
        if isinstance(crew.size, dict):
            calendars = tuple(hours.of_calendar(name) for name in crew.size)
            sizes = list(crew.size.values())
        else:
            calendars = (ALWAYS,)
            sizes = [crew.size]
        if calendars not in rotas:
            rotas[calendars] = Rota(calendars)
        rota = rotas[calendars]
        staff[crew.id] = Staff(rota, {state: _size_in(state, sizes) for state in set(rota.states)})
    return staff


def _size_in(state: int, sizes: list[float]) -> float:
    return sum(size for number, size in enumerate(sizes) if state >> number & 1)


def while_staffed(calendar: Windows, staffed: Staffed) -> Windows:
    """The part of a calendar in which a crew has enough people."""
    short = Windows.covering(staffed.rota.spans_outside(staffed.states))
    opens: list[int] = []
    closes: list[int] = []
    gap = 0
    for start, end in calendar.spans():
        while start < end:
            while gap < len(short.opens) and short.closes[gap] <= start:
                gap += 1
            is_cut = gap < len(short.opens) and short.opens[gap] < end
            until = short.opens[gap] if is_cut else end
            if start < until:
                opens.append(start)
                closes.append(until)
            start = short.closes[gap] if is_cut else end
    return Windows(opens, closes)
