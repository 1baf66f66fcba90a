"""Lengths of time, moments and operations, as a planner reads them."""

from datetime import datetime, time, timedelta

from app.kinds.shop.work_orders.timeline import Timeline
from app.kinds.shop.work_orders.work import OpenOperation
from app.schema.values import counted, figure

MINUTE = 60
HOUR = 60 * MINUTE
DAY = 24 * HOUR
SECONDS_MATTER_BELOW = 10 * MINUTE
DAYS_COUNT_FROM = 2 * DAY
YEAR_IS_CLEAR_WITHIN = timedelta(days=180)
WEEKDAYS = ("Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday", "Sunday")
MONTHS = (
    *("January", "February", "March", "April", "May", "June"),
    *("July", "August", "September", "October", "November", "December"),
)


def named(operation: OpenOperation) -> str:
    return f"operation {operation.given.id} of {operation.order.given.id}"


def sentence(words: str) -> str:
    return f"{words[0].upper()}{words[1:]}."


def _two_units(large: str, small: int, unit: str) -> str:
    return f"{large} {small} {unit}" if small else large


class Words:
    """Takes ticks. Without a clock, it speaks of time units."""

    def __init__(self, timeline: Timeline) -> None:
        self._timeline = timeline
        self._now = timeline.local(0)

    def length(self, ticks: int) -> str:
        """Elapsed time in its two largest units, rounded down: `2 h 13 min`, or `3 days 4 h`."""
        if self._now and ticks >= DAYS_COUNT_FROM:
            return _two_units(counted(ticks // DAY, "day"), ticks % DAY // HOUR, "h")
        return self.work(ticks)

    def work(self, ticks: int) -> str:
        """Working time, rounded down. It is never in days, which a reader may take for shifts: `76 h 30 min`."""
        if not self._now:
            return counted(self._timeline.number(ticks), "time unit")
        if ticks >= HOUR:
            return _two_units(f"{ticks // HOUR:,} h", ticks % HOUR // MINUTE, "min")
        if ticks >= SECONDS_MATTER_BELOW:
            return f"{ticks // MINUTE} min"
        if ticks >= MINUTE:
            return _two_units(f"{ticks // MINUTE} min", ticks % MINUTE, "s")
        return f"{ticks} s"

    def exactly(self, ticks: int) -> str:
        """Working time to the tick, for lengths that are compared: `2 h 13 min 5 s`."""
        if not self._now or ticks < SECONDS_MATTER_BELOW:
            return self.work(ticks)
        return _two_units(self.work(ticks), ticks % MINUTE, "s")

    def moment(self, ticks: int, *, exact: bool = False) -> str:
        """`Monday 1 March 14:00`, or `time 12.5`. Only an exact moment shows its seconds."""
        local = self._timeline.local(ticks)
        if local is None:
            return f"time {figure(self._timeline.number(ticks))}"
        seconds = f":{local.second:02}" if exact and local.second else ""
        return f"{self._date(local)} {local.hour:02}:{local.minute:02}{seconds}"

    def at(self, ticks: int, *, exact: bool = False) -> str:
        """`on Monday 1 March 14:00`, or `at time 12.5`."""
        return f"{'on' if self._timeline.local(ticks) else 'at'} {self.moment(ticks, exact=exact)}"

    def due(self, ticks: int) -> str:
        """`at the end of Monday 1 March` for the midnight that a bare date means, and else as `at`."""
        local = self._timeline.local(ticks)
        if local and local.time() == time():
            return f"at the end of {self.day(ticks - 1)}"
        return self.at(ticks)

    def day(self, ticks: int) -> str:
        """`Monday 1 March`."""
        local = self._timeline.local(ticks)
        return self._date(local) if local else self.moment(ticks)

    def _date(self, local: datetime) -> str:
        date = f"{WEEKDAYS[local.weekday()]} {local.day} {MONTHS[local.month - 1]}"
        is_near = self._now is not None and abs(local - self._now) < YEAR_IS_CLEAR_WITHIN
        return date if is_near else f"{date} {local.year}"
