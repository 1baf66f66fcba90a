"""Sawik's window test (5.14) as a relaxation: each order takes a window of periods, and no window holds too much.

It proves bounds at any size, and its choice of windows guides the search. A window's row is added once it is broken.
"""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from workers.engine.aim import Values
from workers.engine.linear import Linear, Sum
from workers.engine.mip import Goal
from workers.engine.step import Step
from workers.kernels import Floats, Ints
from workers.solvers.orders.order_book.book import Book, Flags, with_tolerance
from workers.solvers.orders.order_book.kernels import board as b
from workers.solvers.orders.order_book.schedule import priced, span_traits, unit_traits

MOST_CHOICES = 40_000
MOST_CALENDARS = 3
"""How many sets of open periods get a window test of their own at a stage, beside that of all its products."""
PACED = ("peak_production", "peak_utilization", "peak_machines")


def excess(first: Ints, last: Ints, work: Floats, offered: Floats) -> Floats:
    """By first and last period, how far the work that lies within that window passes what the window offers."""
    periods, total = len(offered), np.cumsum([0, *offered])
    exactly = np.bincount(first * periods + last, work, periods**2).reshape(periods, periods)
    within = np.cumsum(np.cumsum(exactly[::-1], 0)[::-1], 1)
    return np.where(np.tri(periods, dtype=bool).T, within - (total[1:] - total[:-1, None]), -np.inf)


def usable_time(book: Book, stage: int) -> Iterator[tuple[Floats, Floats]]:
    """For groups of products, the stage's time per unit by product and what it offers them by period.

    Its time is of no use to a product while another of the product's stages is closed. The first group is all.
    """
    times, is_open = book.times[:, stage], book.calendar.is_open
    ordered = np.unique(book.product[times[book.product] > 0])
    open_to_any = is_open[ordered].any(0)
    yield times, book.capacity[:, stage] * open_to_any
    narrower = is_open[ordered][(is_open[ordered] != open_to_any).any(1)]
    for calendar, _ in Counter(periods.tobytes() for periods in narrower).most_common(MOST_CALENDARS):
        periods = np.frombuffer(calendar, bool)
        is_confined = ~(is_open & ~periods).any(1)
        yield times * is_confined, book.capacity[:, stage] * periods


@dataclass(frozen=True)
class Guide:
    windows: Ints
    """By order, the first and last period in which it should end; -1 for one that should be left out."""
    values: dict[str, float]


@dataclass(frozen=True)
class _Resource:
    work: Floats
    """By choice."""
    offered: Floats
    """By period; with a `peak`, per unit of that column."""
    peak: int | None = None


class Windows:
    def __init__(self, book: Book, step: Step, floors: Values) -> None:
        self.book, self.step, self.model = book, step, Linear()
        model, names = self.model, step.aim.measures
        self.order, self.soonest, self.last = self._choices(
            {trait for name in names & book.tallies.keys() for trait in book.tallies[name].rates}
        )
        self.first = book.earliest_start(self.order, self.soonest)
        self.taken, self.optional = model.choices(len(self.order)), np.flatnonzero(book.optional)
        self.left_out, once = model.choices(len(self.optional)), model.equations(book.count, 1)
        model.put(once[self.order], self.taken)
        model.put(once[self.optional], self.left_out)
        self.resources = [
            self._resource(times, with_tolerance(offered))
            for stage in range(book.times.shape[1])
            for times, offered in usable_time(book, stage)
        ]
        self.measures = {name: self._measure(name, float(floors[name])) for name in sorted(names)}
        self.goal = Goal(step, model, self.measures, book.units)

    def _choices(self, traits: set[int]) -> tuple[Ints, Ints, Ints]:
        """Each order's possible last periods, in runs of equal cost. If those are too many, long delays share one."""
        book, period = self.book, np.arange(self.book.periods)
        late, ends = period - book.due[:, None], book.ends()
        label = (late > 0).astype(np.int64)
        if traits & {b.TARDINESS, b.UNIT_LATENESS}:
            fineness = max(1.0, 2.0 * MOST_CHOICES / max(1, book.count) / np.log(book.periods + 1) - 1)
            label = label + np.floor(fineness * np.log1p(np.maximum(late - 1, 0) / fineness)).astype(np.int64)
        if b.EARLY in traits:
            label = label - (late < 0)
        if b.MOVED in traits:
            label = 3 * label + np.sign(period - book.home_last[:, None])
        order, end = np.nonzero(ends)
        is_new: Flags = np.ones(len(order), bool)
        is_new[1:] = (order[1:] != order[:-1]) | (np.diff(label[order, end]) != 0)
        return order[is_new], end[is_new], end[np.roll(is_new, -1)]

    def _resource(self, use: Floats, offered: Floats, peak: int | None = None) -> _Resource:
        return _Resource(self.book.quantity[self.order] * use[self.book.product[self.order]], offered, peak)

    def _measure(self, name: str, floor: float) -> Sum:
        book, order = self.book, self.order
        if name in book.tallies:
            rates, had_home = book.tallies[name].rates, book.home_first >= 0
            is_away = (book.home_last[order] < self.soonest) | (book.home_last[order] > self.last)
            traits = {**span_traits(book, order, self.last, self.soonest), b.MOVED: had_home[order] & is_away}
            least = unit_traits(book, order, self.first) | {
                b.UNIT_EARLINESS: np.maximum(0, book.due[order] - self.last)
            }
            costs = priced(rates, order, traits) + book.quantity[order] * priced(rates, order, least)
            dropped = priced(rates, self.optional, {b.OUT: 1, b.MOVED: had_home[self.optional]})
            return Sum.of(self.taken, costs, book.tallies[name].constant) + Sum.of(self.left_out, dropped)
        if name not in PACED or name in book.idle_limits:
            return Sum.of(constant=floor)
        peak = int(self.model.columns(1, floor, whole=name in book.units)[0])
        if name == "peak_machines":
            largest = book.machine_time.max(0) * [slots[1] for slots in book.slots]
            use, scale = (book.times / np.where(largest > 0, largest, np.inf)).sum(1), np.ones(book.periods)
        else:
            use, scale = book.pace(name)
        can_make = book.calendar.is_open[np.unique(book.product)].any(0)
        self.resources.append(self._resource(use, scale * can_make, peak))
        return Sum.of(peak)

    def _add_broken(self, solution: Floats) -> bool:
        height, shares = self.model.height, solution[self.taken]
        for resource in self.resources:
            offered = resource.offered * (1 if resource.peak is None else solution[resource.peak])
            over = excess(self.first, self.last, resource.work * shares, offered)
            worst, starts = over.max(0), over.argmax(0)
            is_summit = (worst >= np.roll(worst, 1)) & (worst > np.roll(worst, -1)) | (worst == worst.max())
            summits = np.flatnonzero(is_summit & (worst > 1e-6 * (1 + offered.sum())))
            for last in summits[np.argsort(-worst[summits])][:6]:
                inside = (self.first >= starts[last]) & (self.last <= last)
                work = Sum.of(self.taken[inside], resource.work[inside])
                time = resource.offered[starts[last] : last + 1].sum()
                self.model.require(
                    work + (Sum.of(constant=-time) if resource.peak is None else Sum.of(resource.peak, -time)), high=0
                )
        return self.model.height > height

    def _guide(self, solution: Floats) -> Guide:
        windows, shares = np.full((self.book.count, 2), -1), solution[self.taken]
        turn = np.argsort(shares, kind="stable")
        windows[self.order[turn]] = np.stack([self.soonest, self.last], axis=1)[turn]
        windows[self.optional[solution[self.left_out] > 0.5]] = -1
        return Guide(windows, {name: measure.value(solution) for name, measure in self.measures.items()})

    def solve(self, seconds: float, *, whole: bool) -> Guide | None:
        """Proves what it can in the time. Unless `whole`, orders may take shares of windows, which is far quicker."""
        step, over, guide = self.step, self.step.until(seconds), None
        end = step.left - seconds
        while not over():
            highs = self.goal.solver(relaxed=not whole)
            outcome = highs.solve(over, step.left - end, on_bound=self.goal.prove)
            self.goal.prove(outcome.bound)
            if outcome.solution is None:
                break
            guide = self._guide(outcome.solution)
            if not self._add_broken(outcome.solution):
                break
        return guide
