"""Which work centers and crews are the busiest, week by week."""

from collections.abc import Iterator
from itertools import islice
from typing import NamedTuple

from app.kinds.shop.work_orders.loads_by_week import LoadsByWeek, WeeklyLoad, loads_by_week
from app.kinds.shop.work_orders.schedule import Schedule
from app.kinds.shop.work_orders.words import Words
from app.schema.faults import pointer
from app.schema.result import Note, note
from app.schema.values import listing, tidy

TIGHT_SHARE = 0.85
"""From this share of its open time on, a work center or a crew is a bottleneck."""
MOST_WEEKS_TOLD = 6
MOST_NAMED = 3


class _Use(NamedTuple):
    load: WeeklyLoad
    worked: float
    open: float

    @property
    def share(self) -> float:
        return self.worked / self.open

    @property
    def percent(self) -> str:
        """Rounded down, so that 100% means that no time is left."""
        return f"{int(tidy(100 * self.share))}%"


def _busiest_first(loads: list[WeeklyLoad], weeks: slice) -> list[_Use]:
    uses = [_Use(load, sum(load.worked[weeks]), sum(load.open[weeks])) for load in loads]
    return sorted((use for use in uses if use.worked and use.open), key=lambda use: (-use.share, -use.worked))


def _tight(uses: list[_Use]) -> list[_Use]:
    return [use for use in uses if use.share >= TIGHT_SHARE]


def _hours(words: Words, use: _Use, available: str) -> str:
    return f"{words.work(round(use.worked))} of {words.work(round(use.open))} {available} ({use.percent})"


def _note(words: Words, when: str, centers: list[_Use], crews: list[_Use]) -> Note:
    sentences = []
    if centers:
        hours = _hours(words, centers[0], "of open machine time")
        sentences.append(f"the busiest work center is {centers[0].load.id}, which works {hours}.")
    if others := [f"{use.load.id} ({use.percent})" for use in centers[1:]]:
        sentences.append(f"Next {'comes' if len(others) == 1 else 'come'} {listing(others, MOST_NAMED)}.")
    if crews:
        article = "The" if sentences else "the"
        hours = _hours(words, crews[0], "on shift")
        sentences.append(f"{article} busiest crew is {crews[0].load.id}, whose people together work {hours}.")
    pointers = [pointer("problem", "work_centers", use.load.position) for use in centers[: 1 + MOST_NAMED]]
    pointers += [pointer("problem", "crews", use.load.position) for use in crews[:1]]
    return note("bottleneck", f"{when}, {' '.join(sentences)}", *pointers)


def _tight_weeks(words: Words, loads: LoadsByWeek) -> Iterator[Note]:
    for week, start in enumerate(loads.bounds[:-1]):
        centers = _tight(_busiest_first(loads.centers, slice(week, week + 1)))
        crews = _tight(_busiest_first(loads.crews, slice(week, week + 1)))
        if centers or crews:
            yield _note(words, f"In the week from {words.day(start)}", centers, crews)


def bottlenecks(schedule: Schedule) -> Iterator[Note]:
    """The first weeks that have a bottleneck. If none has, or there is no clock, the busiest of the whole plan."""
    words = schedule.floor.words
    loads = loads_by_week(schedule)
    if schedule.problem.clock and (weekly := list(islice(_tight_weeks(words, loads), MOST_WEEKS_TOLD))):
        yield from weekly
        return
    if schedule.problem.clock:
        loads = loads_by_week(schedule, [0, schedule.makespan])
    centers = _busiest_first(loads.centers, slice(None))
    crews = _busiest_first(loads.crews, slice(None))
    if centers or crews:
        yield _note(words, "Over the whole plan", [*centers[:1], *_tight(centers[1:])], crews)
