"""A planning horizon: its periods, their dates, and the values that are given per period."""

from bisect import bisect_left
from collections.abc import Iterable, Iterator
from datetime import date
from functools import cached_property
from typing import Annotated, Any, Literal, NotRequired, get_args

from pydantic import Discriminator, Field, Tag, TypeAdapter, ValidationError, WithJsonSchema, with_config
from typing_extensions import TypedDict

from app.schema.calendar import Day, Weekday
from app.schema.faults import Fault, fault
from app.schema.values import CLOSED, Amount, Count, Model, Whole, one_or_list

MAX_PERIODS = 1000
Period = Annotated[
    Annotated[Whole, Field(ge=-(10**6), le=10**6), Tag("<number>")] | Annotated[Day, Tag("<text>")],
    Discriminator(lambda value: "<text>" if isinstance(value, str) else "<number>"),
    WithJsonSchema({"anyOf": [{"type": "integer"}, {"type": "string"}]}),
]
PerPeriod = Annotated[float | list[float], one_or_list(Amount, "period")]
_DAY: TypeAdapter[str] = TypeAdapter(Day)


def is_date(text: str) -> bool:
    try:
        _DAY.validate_python(text)
    except ValidationError:
        return False
    return True


def in_period(value: float | list[float], period: int) -> float:
    return value[period - 1] if isinstance(value, list) else value


@with_config(CLOSED)
class Dated(TypedDict):
    period: int
    """The period, counted from 1."""
    date: NotRequired[str]
    """Its date, or its week's first, if the horizon has a `start`."""


@with_config(CLOSED)
class DraftDated(TypedDict):
    period: Period
    """The period: its number or its date."""
    date: NotRequired[str]
    """Ignored."""


class Horizon(Model):
    """The periods that are planned. With a `start`, any period may be sent as a date."""

    periods: Annotated[Count, Field(ge=1, le=MAX_PERIODS)]
    """How many periods there are."""
    start: Day | None = None
    """The date of period 1; under `day`, the first working day from it."""
    unit: Literal["day", "week"] = "day"
    """A period is a working day, or a week counted from `start`."""
    workdays: list[Weekday] = Field(default=list(get_args(Weekday)), min_length=1)
    """The days of the week that are worked; all seven by default."""
    holidays: list[Day] = Field(default_factory=list, max_length=5000)
    """Dates that are not worked."""

    @cached_property
    def _weekdays(self) -> list[int]:
        return sorted({get_args(Weekday).index(name) for name in self.workdays})

    @cached_property
    def _days_off(self) -> list[int]:
        days = {date.fromisoformat(day) for day in self.holidays}
        return sorted(day.toordinal() for day in days if day.weekday() in self._weekdays)

    @cached_property
    def _first(self) -> int:
        return date.fromisoformat(self.start or "2001-01-01").toordinal()

    @cached_property
    def _dates(self) -> dict[int, str | None]:
        return {}

    def _worked_before(self, ordinal: int) -> int:
        weeks, weekday = divmod(ordinal - 1, 7)
        return weeks * len(self._weekdays) + bisect_left(self._weekdays, weekday) - bisect_left(self._days_off, ordinal)

    def _working_day(self, count: int) -> int:
        """The day with which that many have been worked."""
        return bisect_left(range(date.max.toordinal() + 2), count, key=lambda day: self._worked_before(day + 1))

    def _period(self, count: int) -> int:
        if self.unit == "week":
            return (self._working_day(count) - self._first) // 7 + 1
        return count - self._worked_before(self._first)

    def by(self, period: int | str) -> int:
        """The period of a due date: a day off means the working day before."""
        if isinstance(period, int):
            return period
        return self._period(self._worked_before(date.fromisoformat(period).toordinal() + 1))

    def since(self, period: int | str) -> int:
        """The period of a release or an arrival: a day off means the working day after."""
        if isinstance(period, int):
            return period
        return self._period(self._worked_before(date.fromisoformat(period).toordinal()) + 1)

    def at(self, period: int | str) -> int:
        """The period in which something happens."""
        if isinstance(period, str) and self.unit == "week":
            return (date.fromisoformat(period).toordinal() - self._first) // 7 + 1
        return self.by(period)

    def is_day_off(self, period: int | str) -> bool:
        """Whether it is a date that lies in no period."""
        return self.unit == "day" and self.by(period) != self.since(period)

    def is_before(self, period: int | str, first: int | str) -> bool:
        """Whether it is past, for a plan that can change from `first` on. Either may be a day off."""
        if isinstance(period, str) and isinstance(first, str) and self.unit == "day":
            return date.fromisoformat(period) < date.fromisoformat(first)
        return self.at(period) < self.since(first)

    def date_of(self, period: int) -> str | None:
        if self.start is not None and period not in self._dates:
            day = self._first + 7 * (period - 1)
            if self.unit == "day":
                day = self._working_day(self._worked_before(self._first) + period)
            self._dates[period] = date.fromordinal(day).isoformat() if 1 <= day <= date.max.toordinal() else None
        return self._dates.get(period)

    def dated(self, period: int) -> Dated:
        day = self.date_of(period)
        return {"period": period, "date": day} if day else {"period": period}

    def with_periods(self, rows: Iterable[Any], table: str, faults: list[Fault]) -> list[Any]:
        """A draft's rows as a plan's, each with its period's number and date. What is wrong is added to `faults`."""
        found = []
        for index, row in enumerate(rows):
            faults += self.date_faults(row["period"], table, index, "period")
            found.append({key: row[key] for key in row if key != "date"} | dict(self.dated(self.at(row["period"]))))
        return found

    def words(self, first: int, last: int | None = None) -> str:
        """`period 3 (2027-03-03)` or `periods 3 to 5`, for messages."""
        ends = [first] if last in (None, first) else [first, last or 0]
        days = [day for end in ends if (day := self.date_of(end))]
        return f"period{'s' * (len(ends) - 1)} {' to '.join(map(str, ends))}" + f" ({' to '.join(days)})" * bool(days)

    def each(self, value: float | list[float]) -> list[float]:
        return value if isinstance(value, list) else [value] * self.periods

    def faults(self) -> Iterator[Fault]:
        if self.start is None:
            for name, has_days_off in (("workdays", len(self._weekdays) < 7), ("holidays", bool(self.holidays))):
                if has_days_off:
                    yield fault(f"The horizon needs a `start` for its {name} to mean anything.", "horizon", name)

    def date_faults(self, period: int | str | None, *path: str | int) -> Iterator[Fault]:
        if isinstance(period, str) and self.start is None:
            yield fault("A date needs the horizon's `start`; without one, send the period's number.", *path)

    def period_faults(self, period: int | str, *path: str | int, last: int | None = None) -> Iterator[Fault]:
        """For a period in which something happens: it is worked, and lies in the horizon or up to `last`."""
        last = last or self.periods
        if isinstance(period, str) and self.start is None:
            yield from self.date_faults(period, *path)
        elif self.is_day_off(period):
            yield fault(f"{period} is a day off.", *path)
        elif not 1 <= self.at(period) <= last:
            yield fault(f"{period} lies outside {self.words(1, last)}.", *path)

    def length_faults(self, value: object, *path: str | int) -> Iterator[Fault]:
        if isinstance(value, list) and len(value) != self.periods:
            yield fault(f"Give one number, or one for each period: {self.periods}, not {len(value)}.", *path)
