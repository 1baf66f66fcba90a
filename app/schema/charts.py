"""How a kind shows a plan: in words, in pictures, and as work for an MES. The pages decide what they look like."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import date
from typing import Any, Literal

from app.formats.b2mml import Segment
from app.schema.calendar import Calendar
from app.schema.faults import Invalid, fault
from app.schema.horizon import Horizon
from app.schema.result import Kpis
from app.schema.values import about

MOST_PANELS, MOST_SERIES = 9, 10
SETUP, BLOCKED, DOWN, WAITING = "Setup", "Blocked", "Down", "In a buffer"
LATE = "Late order"
IDLE = "Open but idle"
Spans = list[tuple[int, int]]


@dataclass(frozen=True)
class Series:
    name: str
    values: Sequence[float | None]
    style: Literal["bar", "excess", "line", "limit", "steps"] = "bar"
    """Bars are stacked; an `excess` is a bar that should not be there."""


@dataclass(frozen=True)
class Chart:
    title: str
    x_title: str
    y_title: str
    x: Sequence[str] | Sequence[float]
    series: list[Series]
    is_panel: bool = False
    """One of several small ones side by side."""
    marks: Mapping[str, float] = field(default_factory=dict)
    is_logarithmic: bool = False
    is_over_periods: bool = False


@dataclass(frozen=True, slots=True)
class Bar:
    lane: tuple[str, str]
    start: float
    end: float
    group: str
    """A product; or, for a bar without a label, `SETUP`, `BLOCKED`, `DOWN` or `WAITING`."""
    label: str = ""


@dataclass(frozen=True)
class Gantt:
    title: str
    lanes: list[tuple[str, str]]
    """Stage and machine."""
    bars: list[Bar]
    calendar: Calendar | None


@dataclass(frozen=True, slots=True)
class Piece:
    """A bar of a `Timetable`."""

    start: int
    end: int
    group: str
    """It gives the colour: a product or `LATE` for work, and else `SETUP` or `DOWN`."""
    is_work: bool
    details: str
    """What pointing at it shows."""
    hours: int | None = None
    """It pauses outside the timetable's `hours` at this position."""
    label: str = ""


@dataclass(frozen=True)
class Lane:
    name: str
    section: str
    """A line is drawn between lanes of different sections."""
    hours: int
    """It is closed outside the timetable's `hours` at this position."""
    pieces: list[Piece]


@dataclass(frozen=True)
class Timetable:
    """A Gantt chart in which each lane keeps its own hours. Its moments are whole ticks from 0 to `end`."""

    title: str
    lanes: list[Lane]
    hours: list[Spans]
    """Each is listed once, however many lanes and pieces keep it."""
    end: int
    place: Callable[[int], str | float]
    """Turns a moment into a local timestamp, or into a number of time units."""
    remark: str
    """What the chart leaves out, if anything."""


Picture = Chart | Gantt | Timetable
Wording = Mapping[str, Callable[[float], str]]
"""By the name of a measure or a column, what puts its numbers into words such as `2 h 13 min`."""


def _no_wording(problem: Any) -> Wording:
    return {}


@dataclass(frozen=True)
class View:
    main_table: str
    answer: Callable[[Any, Any, Kpis], str]
    charts: Callable[[Any, Any, Kpis], Iterable[Picture]]
    segments: Callable[[Any, Any], Iterable[Segment]] | None = None
    wording: Callable[[Any], Wording] = _no_wording
    shows_only_timestamps: bool = False
    """The page's tables leave out a moment's number where its timestamp stands beside it."""


def over_periods(horizon: Horizon, title: str, unit: str, series: list[Series], is_panel: bool = False) -> Chart:
    periods = range(1, max([horizon.periods, *(len(one.values) for one in series)]) + 1)
    labels = [horizon.date_of(period) or str(period) for period in periods]
    return Chart(title, "" if horizon.start else "Period", unit, labels, series, is_panel, is_over_periods=True)


def summed(
    rows: Iterable[Any], group: Callable[[Any], str], periods: int, column: str = "quantity"
) -> dict[str, list[float]]:
    totals: dict[str, list[float]] = defaultdict(lambda: [0] * periods)
    for row in (row for row in rows if 1 <= row["period"] <= periods):
        totals[group(row)][row["period"] - 1] += row[column] or 0
    return totals


def stacked(totals: Mapping[str, Sequence[float]]) -> list[Series]:
    """The largest, and the rest as one."""
    names = sorted((name for name in totals if any(totals[name])), key=lambda name: -sum(totals[name]))
    shown = names if len(names) <= MOST_SERIES else names[: MOST_SERIES - 1]
    rest = [sum(each) for each in zip(*(totals[name] for name in names[len(shown) :]), strict=True)]
    return [
        *(Series(name, totals[name]) for name in shown),
        *[Series(f"{len(names) - len(shown)} others", rest)] * bool(rest),
    ]


def load_panels(
    horizon: Horizon, loads: Mapping[str, list[float]], limits: Mapping[str, list[float]]
) -> Iterator[Chart]:
    """Load against capacity, for the busiest."""
    busiest = sorted(loads, key=lambda name: -sum(loads[name]) / (sum(limits.get(name, ())) or 1e30))[:MOST_PANELS]
    for name in (name for name in loads if name in busiest):
        most = limits.get(name, loads[name])
        over = [load - limit if load > limit + 1e-5 else 0 for load, limit in zip(loads[name], most, strict=True)]
        series = [Series("Load", [load - more for load, more in zip(loads[name], over, strict=True)])]
        series += [Series("Overtime", over, "excess")] * any(over) + [Series("Capacity", most, "limit")] * (
            name in limits
        )
        yield over_periods(horizon, f"Load of {name}", "Time", series, is_panel=len(loads) > 1)


def no_b2mml(cause: str) -> Invalid:
    return Invalid([fault(f"There is no B2MML for this job: {cause}.", "query", "format")])


def span_of(horizon: Horizon, period: int) -> tuple[str, str]:
    """From a period's first midnight to its last."""
    if not (first := horizon.date_of(period)):
        raise no_b2mml("its problem has no calendar. Give the horizon a `start`")
    last = date.fromordinal(
        min(date.max.toordinal(), date.fromisoformat(first).toordinal() + (7 if horizon.unit == "week" else 1))
    )
    return f"{first}T00:00:00", f"{last}T00:00:00"


def timed(row: Any) -> tuple[str, str]:
    if not (row.get("start_at") and row.get("end_at")):
        raise no_b2mml("its problem has no `calendar`, or the plan reaches past it")
    return row["start_at"], row["end_at"]


def last_steps(operations: Sequence[Any], piece: str) -> set[int]:
    """The positions of the rows that end a piece of an order. `piece` is the column that numbers the pieces."""
    in_time = sorted(enumerate(operations), key=lambda entry: (entry[1]["start"], entry[1]["end"]))
    return set({(row["order"], row[piece]): position for position, row in in_time}.values())


def moment_words(calendar: Calendar | None, number: float) -> str:
    stamp = calendar and calendar.clock.timestamp(number, end=True)
    return stamp[:16].replace("T", " at ") if stamp else f"time {about(number)}"
