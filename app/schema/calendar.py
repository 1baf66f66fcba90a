"""A shop's calendar, and the clock that converts between timestamps and working time."""

import math
import re
from bisect import bisect_left, bisect_right
from datetime import UTC, date, datetime, time, timedelta, tzinfo
from functools import cache, cached_property, lru_cache
from typing import Annotated, Literal, NamedTuple, get_args
from zoneinfo import ZoneInfo, available_timezones

from pydantic import AfterValidator, Field

from app.schema.faults import unknown
from app.schema.values import Listed, Model, tidy

Weekday = Literal["mon", "tue", "wed", "thu", "fri", "sat", "sun"]
SECONDS = {"second": 1, "minute": 60, "hour": 3600}
REACH_DAYS = 3660
WEEK_SECONDS = 7 * 86_400
_zone_names = cache(available_timezones)


def parse_moment(text: str) -> datetime:
    try:
        if re.match(r"\d{4}-\d\d-\d\d", text) and 1900 < (parsed := datetime.fromisoformat(text)).year < 9000:
            return parsed
    except ValueError:
        pass
    raise ValueError(f"'{text}' is not a date or timestamp such as 2027-03-01 or 2027-03-01T06:00:00+01:00.")


def _timestamp(text: str) -> str:
    parse_moment(text)
    return text


def _day(text: str) -> str:
    if len(text) != len("2027-03-01"):
        raise ValueError(f"'{text}' is not a date such as 2027-03-01.")
    return _timestamp(text)


def _time_of_day(text: str) -> str:
    if not re.fullmatch(r"([01]?[0-9]|2[0-3])(:[0-5][0-9]){1,2}|24(:00){1,2}", text):
        raise ValueError(f"'{text}' is not a time of day such as 06:00 or 06:00:00.")
    return text


def _zone(name: str) -> str:
    if name not in _zone_names():
        raise ValueError(
            unknown("time zone", name, [zone for zone in _zone_names() if zone[:3].lower() == name[:3].lower()])
        )
    return name


def since_midnight(text: str) -> timedelta:
    hours, minutes, *seconds = map(int, text.split(":"))
    return timedelta(hours=hours, minutes=minutes, seconds=sum(seconds))


Day = Annotated[str, AfterValidator(_day)]
Timestamp = Annotated[str, AfterValidator(_timestamp)]
TimeZone = Annotated[str, AfterValidator(_zone)]


class Shift(Listed):
    days: list[Weekday] = Field(default=list(get_args(Weekday)), min_length=1)
    """The days on which the shift starts; all seven by default."""
    start: Annotated[str, AfterValidator(_time_of_day)]
    """Local time of day, such as `06:00` or `06:00:00`."""
    end: Annotated[str, AfterValidator(_time_of_day)]
    """Local time of day. One that is not after `start` lies on the next day."""


class Calendar(Model):
    """Ties working time to real dates. The whole shop pauses outside its shifts and then resumes."""

    start: Timestamp
    """The timestamp of time 0."""
    time_unit: Literal["second", "minute", "hour"] = "second"
    """The unit of every duration and number of time in the problem and the plan."""
    time_zone: TimeZone | None = None
    """An IANA name such as `Europe/Warsaw`. By default the fixed offset of `start`, or else UTC."""
    shifts: list[Shift] | None = Field(None, min_length=1, max_length=50)
    """When the shop works; round the clock by default."""
    holidays: list[Day] = Field(default_factory=list)
    """Dates on which no shift starts."""

    @cached_property
    def clock(self) -> "Clock":
        return _clock_of(self.model_dump_json())


class Pause(NamedTuple):
    """A time in which the whole shop stands still."""

    at: float
    """The seconds of working time from time 0 to the pause."""
    length: float
    """In seconds. It is infinite at the end of the calendar's reach, past which nobody knows the pauses."""


class Clock:
    """Working time within ten years of the calendar's start, either way."""

    def __init__(self, calendar: Calendar) -> None:
        start = parse_moment(calendar.start)
        self.zone: tzinfo = ZoneInfo(calendar.time_zone) if calendar.time_zone else start.tzinfo or UTC
        self.unit = SECONDS[calendar.time_unit]
        self.origin = self._instant(start)
        self.opens: list[float] = []
        self.closes: list[float] = []
        for opens, closes in sorted(self._shifts(calendar, start.date())):
            if self.closes and opens <= self.closes[-1]:
                self.closes[-1] = max(self.closes[-1], closes)
            elif opens < closes:
                self.opens.append(opens)
                self.closes.append(closes)
        self.worked = [0.0]
        for opens, closes in zip(self.opens, self.closes, strict=True):
            self.worked.append(self.worked[-1] + closes - opens)
        self.zero = self._worked_by(self.origin)

    def _instant(self, moment: datetime) -> float:
        return (moment if moment.tzinfo else moment.replace(tzinfo=self.zone)).timestamp()

    def _shifts(self, calendar: Calendar, first: date) -> list[tuple[float, float]]:
        holidays = {parse_moment(day).date() for day in calendar.holidays}
        days = [day for n in range(-REACH_DAYS, REACH_DAYS) if (day := first + timedelta(n)) not in holidays]
        spans = []
        for shift in calendar.shifts or [Shift(start="00:00", end="24:00")]:
            opens, closes = since_midnight(shift.start), since_midnight(shift.end)
            closes += timedelta(closes <= opens)
            weekdays = {get_args(Weekday).index(name) for name in shift.days}
            midnights = (datetime.combine(day, time()) for day in days if day.weekday() in weekdays)
            spans += [(self._instant(midnight + opens), self._instant(midnight + closes)) for midnight in midnights]
        return spans

    def _worked_by(self, instant: float) -> float:
        span = bisect_right(self.opens, instant) - 1
        return self.worked[span] + min(instant, self.closes[span]) - self.opens[span] if span >= 0 else 0

    @cached_property
    def pauses(self) -> list[Pause]:
        """The pauses after time 0, in order."""
        pauses = [
            Pause(round(worked - self.zero, 6), opens - closes)
            for worked, closes, opens in zip(self.worked[1:], self.closes, self.opens[1:], strict=False)
            if closes > self.origin
        ]
        pauses_every_week = self.opens and self.closes[-1] - self.opens[-1] < WEEK_SECONDS
        if pauses_every_week:
            pauses.append(Pause(round(self.worked[-1] - self.zero, 6), math.inf))
        return pauses

    def is_before(self, first: str, second: str) -> bool:
        """Compares two timestamps in elapsed time, in which the moments of one pause differ."""
        return self._instant(parse_moment(first)) < self._instant(parse_moment(second))

    def number(self, text: str, *, due: bool = False) -> float:
        """The working time of a timestamp. A bare date is that day's end for a due date, else its start."""
        instant = self._instant(parse_moment(text) + timedelta(due and len(text) == len("2027-03-01")))
        if abs(instant - self.origin) > (REACH_DAYS - 3) * 86_400:
            raise ValueError(f"'{text}' is more than ten years from the calendar's start.")
        return tidy(self._worked_by(instant) - self.zero) / self.unit

    def timestamp(self, number: float, *, end: bool = False) -> str | None:
        """At a pause, an end is shown before it and a start after it. None past the calendar's reach."""
        worked = self.zero + round(number * self.unit, 3)
        span = (bisect_left if end and number > 0 else bisect_right)(self.worked, worked) - 1
        if not 0 <= span < len(self.opens):
            return None
        return datetime.fromtimestamp(self.opens[span] + worked - self.worked[span], self.zone).isoformat()


@lru_cache(maxsize=4)
def _clock_of(calendar_json: str) -> Clock:
    """Laying out twenty years of shifts is slow, and a shop sends the same calendar again and again."""
    return Clock(Calendar.model_validate_json(calendar_json))


def working_time(calendar: Calendar | None, moment: float | str, *, due: bool = False) -> float:
    if not isinstance(moment, str):
        return moment
    if calendar is None:
        raise ValueError(f"'{moment}' is text: send a number, or give the problem a calendar to use timestamps.")
    return calendar.clock.number(moment, due=due)
