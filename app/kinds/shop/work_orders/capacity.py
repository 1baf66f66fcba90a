"""How much of a crew or a tool is free, over time."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import accumulate
from typing import Literal, NamedTuple

from app.kinds.shop.work_orders.floor import Floor
from app.kinds.shop.work_orders.hours import Span
from app.kinds.shop.work_orders.runs import Run
from app.kinds.shop.work_orders.working_time import NEVER
from app.schema.values import TOLERANCE

NOISE_SHARE = 1e-11


class Resource(NamedTuple):
    sort: Literal["crew", "tool"]
    id: str

    def __str__(self) -> str:
        return f"{self.sort} {self.id}"


class Booking(NamedTuple):
    run: Run
    amount: float
    start: int
    end: int


def bookings_of(run: Run) -> Iterator[tuple[Resource, Booking]]:
    """A crew is needed only while work goes on. A tool is also held over pauses."""
    if run.setup_start is not None and run.setup_end is not None and run.setup_start < run.setup_end:
        for crew, need in run.setup_crews.items():
            for start, end in run.setup_hours.pieces(run.setup_start, run.setup_end):
                yield Resource("crew", crew), Booking(run, need, start, end)
    if run.start < run.end:
        for crew, need in run.crews.items():
            for start, end in run.hours.pieces(run.start, run.end):
                yield Resource("crew", crew), Booking(run, need, start, end)
    if run.begin < run.end:
        for tool, need in run.tools.items():
            yield Resource("tool", tool), Booking(run, need, run.begin, run.end)


class Capacity:
    """A step function: `free[n]` holds from `moments[n]` to the next moment, and the last for ever."""

    def __init__(self, floor: Floor, resource: Resource, bookings: Iterable[Booking] = ()) -> None:
        if resource.sort == "crew":
            staff = floor.staff[resource.id]
            moments, sizes, most = staff.rota.moments, staff.sizes, staff.most
        else:
            most = floor.tool_counts[resource.id]
            moments, sizes = [0], [most]
        self.noise = TOLERANCE + NOISE_SHARE * most
        changes: dict[int, float] = defaultdict(float)
        for booking in bookings:
            changes[booking.start] -= booking.amount
            changes[booking.end] += booking.amount
        touched = bisect_right(moments, max(changes, default=0))
        for step in range(touched):
            changes[moments[step]] += sizes[step] - (sizes[step - 1] if step else 0)
        self.moments = sorted(changes)
        self.free = list(accumulate(map(changes.__getitem__, self.moments)))
        self.moments += moments[touched:]
        self.free += sizes[touched:]

    def overloads(self) -> Iterator[tuple[int, float]]:
        """The first moment of each stretch in which more is booked than there is, and how much more."""
        if min(self.free) >= -self.noise:
            return
        was_over = False
        for moment, free in zip(self.moments, self.free, strict=True):
            is_over = free < -self.noise
            if is_over and not was_over:
                yield moment, -free
            was_over = is_over

    def shortage(self, start: int, end: int, need: float) -> Span | None:
        """The first stretch that reaches between two moments, in which less than the need is free."""
        least = need - self.noise
        steps = len(self.moments)
        for first in range(bisect_right(self.moments, start) - 1, bisect_left(self.moments, end)):
            if self.free[first] < least:
                after = first + 1
                while after < steps and self.free[after] < least:
                    after += 1
                return self.moments[first], self.moments[after] if after < steps else NEVER
        return None

    def take(self, start: int, end: int, amount: float) -> None:
        """Books an amount; a negative one gives it back."""
        first = self._split(start)
        after = self._split(end)
        for step in range(first, after):
            self.free[step] -= amount
        self._join(after)
        self._join(first)

    def _split(self, moment: int) -> int:
        step = bisect_left(self.moments, moment)
        if step == len(self.moments) or self.moments[step] != moment:
            self.moments.insert(step, moment)
            self.free.insert(step, self.free[step - 1])
        return step

    def _join(self, step: int) -> None:
        if step and self.free[step] == self.free[step - 1]:
            del self.moments[step], self.free[step]
