"""Elapsed time in whole ticks: seconds, or thousandths of a time unit in a problem without a clock."""

import math
from datetime import UTC, date, datetime, time, timedelta, tzinfo
from functools import lru_cache
from typing import NamedTuple
from zoneinfo import ZoneInfo

from app.kinds.shop.work_orders.plant import PlantClock
from app.schema.calendar import REACH_DAYS, SECONDS, parse_moment

TICKS_WITHOUT_CLOCK = 1000
FOREVER = 2**61
FARTHEST = 10**14
"""No moment of a request lies more ticks from time 0, and all its work together takes no more."""
DAYS_BEFORE = 3
"""Shifts are laid out from this many days before time 0, since one of them may still be going on."""
FLOAT_NOISE = 1e-13
SECONDS_IN_HOUR = SECONDS["hour"]
_MINUTES_AND_SECONDS = [f":{minute:02}:{second:02}" for minute in range(60) for second in range(60)]


class _HourText(NamedTuple):
    date_and_hour: str
    offset: str


@lru_cache(maxsize=256)
def _daily(first: date, time_of_day: timedelta, zone: tzinfo, origin: int) -> list[int]:
    local = datetime.combine(first, time(), zone) + time_of_day
    return [round((local + timedelta(day)).timestamp()) - origin for day in range(DAYS_BEFORE + REACH_DAYS)]


class Timeline:
    """Converts between a request's numbers and timestamps, and ticks."""

    def __init__(self, clock: PlantClock | None) -> None:
        self.clock = clock
        self.unit = SECONDS[clock.time_unit] if clock else TICKS_WITHOUT_CLOCK
        """The ticks in one time unit."""
        start = parse_moment(clock.start) if clock else datetime.fromtimestamp(0, UTC)
        self.zone: tzinfo = ZoneInfo(clock.time_zone) if clock and clock.time_zone else start.tzinfo or UTC
        self._origin = self._epoch_seconds(start)
        self.first_day = datetime.fromtimestamp(self._origin, self.zone).date() - timedelta(DAYS_BEFORE)
        self._hour_texts: dict[int, _HourText | None] = {}

    def _epoch_seconds(self, moment: datetime) -> int:
        return math.floor((moment if moment.tzinfo else moment.replace(tzinfo=self.zone)).timestamp() + 0.5)

    def moment(self, given: float | str, *, due: bool = False) -> int:
        """A number or a timestamp, to the nearest tick. A bare date is its day's end if `due`, else its start."""
        if not isinstance(given, str):
            ticks = given * self.unit
            return math.floor(ticks + 0.5 + abs(ticks) * 2e-16)
        if not self.clock:
            raise ValueError(f"'{given}' is text: send a number, or give the problem a `clock` to use timestamps.")
        is_end_of_day = due and len(given) == len("2027-03-01")
        return self._epoch_seconds(parse_moment(given) + timedelta(days=is_end_of_day)) - self._origin

    def length(self, time_units: float) -> int:
        """A length of work or waiting, rounded up to whole ticks."""
        ticks = time_units * self.unit
        return math.ceil(ticks - min(0.1, ticks * FLOAT_NOISE))

    def number(self, ticks: int) -> float:
        """Ticks as time units."""
        whole, rest = divmod(ticks, self.unit)
        return ticks / self.unit if rest else whole

    def local(self, ticks: int) -> datetime | None:
        """None without a clock, and past the last date that can be written."""
        try:
            return datetime.fromtimestamp(self._origin + ticks, self.zone) if self.clock else None
        except (ValueError, OverflowError, OSError):
            return None

    def timestamp(self, ticks: int) -> str | None:
        """A plan has many, so what is the same for a whole hour is written only once."""
        hour, seconds = divmod(self._origin + ticks, SECONDS_IN_HOUR)
        if hour not in self._hour_texts:
            self._hour_texts[hour] = self._hour_text(hour)
        if text := self._hour_texts[hour]:
            return f"{text.date_and_hour}{_MINUTES_AND_SECONDS[seconds]}{text.offset}"
        local = self.local(ticks)
        return local.isoformat() if local else None

    def _hour_text(self, hour: int) -> _HourText | None:
        """None unless this hour since 1970 is also one whole hour on the local clock."""
        start = hour * SECONDS_IN_HOUR - self._origin
        first, last = self.local(start), self.local(start + SECONDS_IN_HOUR - 1)
        if not first or not last or first.minute or first.second or first.utcoffset() != last.utcoffset():
            return None
        date_and_hour, _, offset = first.isoformat().partition(":00:00")
        return _HourText(date_and_hour, offset)

    def daily(self, time_of_day: timedelta) -> list[int]:
        """For each day from `first_day` on, the moment at which the local clock shows this time since its midnight."""
        return _daily(self.first_day, time_of_day, self.zone, self._origin)
