"""When calendars and machines are open, as windows of ticks from time 0 on.

Shifts are laid out for ten years. A calendar with shifts is closed after that.
"""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from datetime import date, timedelta
from typing import get_args

from app.kinds.shop.work_orders.plant import MachineDowntime, TimeWindow, WorkCalendar, WorkCenter
from app.kinds.shop.work_orders.timeline import FOREVER, Timeline
from app.schema.calendar import Shift, Weekday, since_midnight

Span = tuple[int, int]
WEEKDAYS = get_args(Weekday)


@dataclass(frozen=True, eq=False)
class Windows:
    """Open time, in order. No two windows touch. Machines with the same hours share one object."""

    opens: list[int]
    closes: list[int]

    @classmethod
    def covering(cls, spans: Iterable[Span]) -> "Windows":
        opens: list[int] = []
        closes: list[int] = []
        for start, end in sorted(spans):
            if end <= max(start, 0):
                continue
            if closes and start <= closes[-1]:
                closes[-1] = max(closes[-1], end)
            else:
                opens.append(max(start, 0))
                closes.append(end)
        return cls(opens, closes)

    def spans(self) -> Iterator[Span]:
        return zip(self.opens, self.closes, strict=True)

    def without(self, closed: Iterable[Span]) -> "Windows":
        gaps = Windows.covering(closed)
        if not gaps.opens:
            return self
        opens, closes = list(self.opens), list(self.closes)
        for start, end in gaps.spans():
            first, stop = bisect_right(closes, start), bisect_left(opens, end)
            if first < stop:
                ends = (opens[first], start), (end, closes[stop - 1])
                kept = [(since, until) for since, until in ends if since < until]
                opens[first:stop] = [since for since, _ in kept]
                closes[first:stop] = [until for _, until in kept]
        return Windows(opens, closes)


ALWAYS = Windows([0], [FOREVER])


class Hours:
    """Lays out each calendar and each machine's hours once, when they are first asked for."""

    def __init__(
        self, timeline: Timeline, calendars: Sequence[WorkCalendar], downtimes: Sequence[MachineDowntime]
    ) -> None:
        self._timeline = timeline
        self._calendars = {calendar.id: calendar for calendar in calendars}
        self._downtimes: dict[tuple[str, str | None], list[Span]] = defaultdict(list)
        for downtime in downtimes:
            self._downtimes[downtime.work_center, downtime.machine].append(self._span(downtime))
        self._by_name: dict[str | None, Windows] = {None: ALWAYS}
        self._by_content: dict[str, Windows] = {}
        self._with_downtimes: dict[tuple[Windows, tuple[Span, ...]], Windows] = {}

    def of_calendar(self, name: str | None) -> Windows:
        """None stands for no calendar, which is always open."""
        if name is not None and name not in self._by_name:
            calendar = self._calendars[name]
            content = calendar.model_dump_json(exclude={"id", "meta"})
            if content not in self._by_content:
                self._by_content[content] = self._laid_out(calendar)
            self._by_name[name] = self._by_content[content]
        return self._by_name[name]

    def downtimes_of(self, center: WorkCenter, machine: str | None) -> list[Span]:
        """Those of the whole work center, and the machine's own."""
        own = self._downtimes.get((center.id, machine), []) if machine is not None else []
        return self._downtimes.get((center.id, None), []) + own

    def of_machine(self, center: WorkCenter, machine: str | None) -> Windows:
        """Its calendar less its downtimes. `machine` is None at an unlimited work center."""
        calendar = self.of_calendar(center.settings[machine].calendar)
        key = calendar, tuple(self.downtimes_of(center, machine))
        if key not in self._with_downtimes:
            self._with_downtimes[key] = calendar.without(key[1])
        return self._with_downtimes[key]

    def _span(self, window: TimeWindow) -> Span:
        return self._timeline.moment(window.start), self._timeline.moment(window.end)

    def _laid_out(self, calendar: WorkCalendar) -> Windows:
        holidays = {date.fromisoformat(day) for day in calendar.holidays}
        if calendar.shifts is None:
            moment = self._timeline.moment
            days_off = ((moment(day.isoformat()), moment(day.isoformat(), due=True)) for day in holidays)
            regular = list(ALWAYS.without(days_off).spans())
        else:
            regular = [span for shift in calendar.shifts for span in self._worked(shift, holidays)]
        opened = Windows.covering([*regular, *map(self._span, calendar.extra)])
        return opened.without(map(self._span, calendar.closed))

    def _worked(self, shift: Shift, holidays: set[date]) -> Iterator[Span]:
        """A night shift belongs to the day on which it starts."""
        start, end = since_midnight(shift.start), since_midnight(shift.end)
        if end <= start:
            end += timedelta(days=1)
        first_day = self._timeline.first_day
        opens, closes = self._timeline.daily(start), self._timeline.daily(end)
        days_off = {(day - first_day).days for day in holidays}
        for weekday in set(shift.days):
            first = (WEEKDAYS.index(weekday) - first_day.weekday()) % 7
            yield from ((opens[day], closes[day]) for day in range(first, len(opens), 7) if day not in days_off)
