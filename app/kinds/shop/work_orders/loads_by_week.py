"""The time that each work center and crew works in each week, against the time that it has."""

from bisect import bisect_right
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from datetime import timedelta
from itertools import pairwise

from app.kinds.shop.work_orders.capacity import Resource
from app.kinds.shop.work_orders.floor import Machine
from app.kinds.shop.work_orders.plant import WorkCenter
from app.kinds.shop.work_orders.schedule import Schedule
from app.kinds.shop.work_orders.timeline import FOREVER, Timeline
from app.kinds.shop.work_orders.working_time import WorkingTime

MOST_WEEKS = 260
PERIODS_WITHOUT_CLOCK = 10


@dataclass(frozen=True)
class WeeklyLoad:
    """Its lists have an entry for each week, in ticks. They are summed over machines, or over people."""

    id: str
    position: int
    """Its place in the problem's `work_centers` or `crews`."""
    worked: list[float]
    """Setups and runs. A shared load counts once."""
    open: list[float]


@dataclass(frozen=True)
class LoadsByWeek:
    bounds: list[int]
    """Time 0, and then the end of each week. Without a clock, the weeks are equal parts of the plan."""
    centers: list[WeeklyLoad]
    """Unlimited work centers are not listed."""
    crews: list[WeeklyLoad]


def loads_by_week(schedule: Schedule, bounds: list[int] | None = None) -> LoadsByWeek:
    """With `bounds`, the time is cut at those moments in place of the weeks."""
    problem = schedule.problem
    bounds = bounds or week_bounds(problem.timeline, schedule.makespan)
    centers = [
        _center_load(schedule, center, position, bounds)
        for position, center in enumerate(problem.work_centers)
        if not center.unlimited
    ]
    crews = [_crew_load(schedule, crew.id, position, bounds) for position, crew in enumerate(problem.crews)]
    return LoadsByWeek(bounds, centers, crews)


def week_bounds(timeline: Timeline, end: int) -> list[int]:
    """Weeks end at midnight between Sunday and Monday. Those after `MOST_WEEKS` are dropped."""
    now = timeline.local(0)
    if now is None:
        return sorted({end * part // PERIODS_WITHOUT_CLOCK for part in range(PERIODS_WITHOUT_CLOCK + 1)})
    bounds = [0]
    monday = now.date() - timedelta(days=now.weekday())
    while bounds[-1] < end and len(bounds) <= MOST_WEEKS:
        monday += timedelta(weeks=1)
        bounds.append(timeline.moment(monday.isoformat()))
    return bounds


def _parts(bounds: list[int], start: int, end: int) -> Iterator[tuple[int, int, int]]:
    """The weeks that a stretch of time touches, each with its part of the stretch."""
    for week in range(max(0, bisect_right(bounds, start) - 1), len(bounds) - 1):
        if bounds[week] >= end:
            return
        yield week, max(start, bounds[week]), min(end, bounds[week + 1])


def _add_work(worked: list[float], bounds: list[int], hours: WorkingTime, start: int, end: int) -> None:
    for week, since, until in _parts(bounds, start, end):
        worked[week] += hours.between(since, until)


def _add_machine(worked: list[float], bounds: list[int], schedule: Schedule, machine: Machine) -> None:
    for load in schedule.loads.get(machine, ()):
        run = load.first
        next_week = bisect_right(bounds, run.begin)
        if 0 < next_week < len(bounds) and run.end <= bounds[next_week]:
            worked[next_week - 1] += load.setup + load.length
            continue
        _add_work(worked, bounds, run.hours, run.start, run.end)
        if run.setup_start is not None and run.setup_end is not None:
            _add_work(worked, bounds, run.setup_hours, run.setup_start, run.setup_end)


def _center_load(schedule: Schedule, center: WorkCenter, position: int, bounds: list[int]) -> WeeklyLoad:
    weeks = len(bounds) - 1
    load = WeeklyLoad(center.id, position, worked=[0] * weeks, open=[0] * weeks)
    machines = [schedule.floor.machines[center.id, name] for name in center.settings]
    for machine in machines:
        _add_machine(load.worked, bounds, schedule, machine)
    for hours, count in Counter(machine.hours for machine in machines).items():
        for week, (before, after) in enumerate(pairwise(map(hours.until, bounds))):
            load.open[week] += count * (after - before)
    return load


def _crew_load(schedule: Schedule, crew: str, position: int, bounds: list[int]) -> WeeklyLoad:
    weeks = len(bounds) - 1
    load = WeeklyLoad(crew, position, worked=[0] * weeks, open=[0] * weeks)
    for booking in schedule.bookings.get(Resource("crew", crew), ()):
        for week, since, until in _parts(bounds, booking.start, booking.end):
            load.worked[week] += booking.amount * (until - since)
    staff = schedule.floor.staff[crew]
    moments = staff.rota.moments[: bisect_right(staff.rota.moments, bounds[-1])]
    for (start, end), state in zip(pairwise([*moments, FOREVER]), staff.rota.states, strict=False):
        if size := staff.size_in[state]:
            for week, since, until in _parts(bounds, start, end):
                load.open[week] += size * (until - since)
    return load
