"""Searches for better schedules: annealing under a target for each peak, and a MIP over a few periods at a time."""

import math
import time
from collections.abc import Callable
from dataclasses import dataclass, field, replace

import numpy as np

from workers.engine.aim import Values
from workers.engine.candidate import Candidate, on_caps
from workers.engine.linear import Linear
from workers.engine.mip import Goal, range_of, unit_of
from workers.engine.neighbourhoods import Reach
from workers.engine.slices import Sparing
from workers.engine.step import Step
from workers.solvers.orders.order_book.book import Book, Flags
from workers.solvers.orders.order_book.kernels import pack
from workers.solvers.orders.order_book.model import Assignment
from workers.solvers.orders.order_book.packer import Packer
from workers.solvers.orders.order_book.rules import mended
from workers.solvers.orders.order_book.schedule import Schedule
from workers.solvers.orders.order_book.windows import Guide


@dataclass(frozen=True)
class Parameters:
    """Temperatures and weights are on the packer's scale, where a usual cost and an average order's overload are 1."""

    first_sweeps: float = 60
    """The first run's moves for each order. A run that finds nothing better makes the next one longer."""
    most_moves: float = 3e7
    first_heat: float = 0.12
    """Runs start at temperatures around this one, which then follows those that succeed."""
    heat_range: tuple[float, float] = (0.01, 0.5)
    cooling: float = 0.03
    """A run's last temperature, as a share of its first."""
    total_rise: float = 30
    """The weight of a limit that is broken throughout a run grows by e to this power."""
    fastest_rise: float = 0.3
    """The most that a weight grows in a sweep, as a share."""
    leniency: float = 0.2
    """How fast the weight of a limit that holds falls at a run's start, as a share of how fast a broken one rises."""
    lightest: float = 0.003
    feasibility_chance: float = 0.5
    """While there is no plan: that a run all but ignores the aim."""
    overtime: float = 2
    """While there is no plan, a run lasts up to so many times as long if `nearly_none` of the limits are broken."""
    nearly_none: int = 5


PARAMETERS = Parameters()


@dataclass
class Task:
    """One step's work on a book, as all its threads share it."""

    book: Book
    """Narrowed by the step's caps."""
    step: Step
    floors: Values
    judge: Callable[[Schedule], Candidate | None]
    start: Schedule
    """Where the search begins while the step has no plan."""
    guides: list[Guide] = field(default_factory=list)

    @property
    def best(self) -> Schedule | None:
        state = self.step.best and self.step.best.state
        return state if isinstance(state, Schedule) else None

    @property
    def peaks(self) -> set[str]:
        names = self.step.aim.measures - self.book.tallies.keys() - self.book.idle_limits.keys() - {"periods"}
        return names | {"max_earliness"} if "peak_inventory" in names else names

    def tidied(self, schedule: Schedule) -> Candidate | None:
        """Of the plans that are as good, a planner wants the one with each order near its due date."""
        found = self.judge(schedule)
        if found is None or not self.step.aim.allows((found := on_caps(self.step.aim, found)).values):
            return found
        targets = {name: schedule.measure(name) for name in self.peaks}
        packer = Packer(self.book, self.step.aim, targets, schedule, self.step.seed, 0)
        packer.place_rest(left_out=schedule.last < 0)
        packer.ask(float(self.step.aim.value(found.values)), 0, presses=False)
        neat = self.judge(packer.tidy()) if packer.board.broken[0] == 0 else None
        if neat and self.step.aim.allows((neat := on_caps(self.step.aim, neat)).values):
            return neat if self.step.aim.value(neat.values) <= self.step.aim.value(found.values) else found
        return found

    def offer(self, schedule: Schedule) -> None:
        if found := self.tidied(schedule):
            self.step.offer(found)

    def offer_if_better(self, schedule: Schedule) -> None:
        """Spares a schedule that is no better than the step's best the work of tidying it."""
        step, found = self.step, self.judge(schedule)
        if found and (step.value is None or step.aim.value(found.values) < step.value):
            self.offer(schedule)

    def limited_peaks(self) -> dict[str, float]:
        """The worst value that the caps allow of each peak that has one."""
        targets = {}
        for name in self.peaks:
            low, high = range_of(self.step.aim, name, self.book.units)
            if math.isfinite(edge := low if name.startswith("lowest") else high):
                targets[name] = float(round(edge)) if name in self.book.units else edge
        return targets


def neighbourhood(best: Schedule, random: np.random.Generator, size: int) -> tuple[Flags, Flags, Flags]:
    """A few periods, often those that an order lies in and is due in, and some of the orders in them.

    Gives those orders, those periods, and for each of the orders where it may go.
    """
    book, periods = best.book, np.zeros(best.book.periods, bool)
    astray = np.flatnonzero(np.where(book.home_first < 0, best.last != book.due, best.moved))
    seeds = random.choice(astray if len(astray) else book.count, random.integers(1, 4))
    for order in seeds:
        for centre in (best.last[order], book.due[order] if book.home_last[order] < 0 else book.home_last[order]):
            centre = min(max(centre, 0), book.periods - 1)
            periods[max(0, centre - random.integers(3)) : centre + 1 + random.integers(2)] = True
    while periods[best.last].sum() < size and not periods.all():
        periods[random.integers(book.periods)] = True
    there = np.flatnonzero(np.where(best.last < 0, True, periods[best.last] | periods[best.first]))
    free = np.zeros(book.count, bool)
    free[seeds] = free[random.permutation(there)[:size]] = True
    period = np.arange(book.periods)
    return free, periods, periods | ((period >= best.first[free, None]) & (period <= best.last[free, None]))


class Search:
    def __init__(self, task: Task, stream: int) -> None:
        self.task, self.book, self.step = task, task.book, task.step
        self.random = np.random.default_rng([task.step.seed, stream])
        self.sweeps, self.heat = PARAMETERS.first_sweeps, PARAMETERS.first_heat
        self.stride, self.guides_seen = 0.5, 0
        self.nearest = task.start
        """While the step has no plan, each run goes on from where the last one ended."""
        self.reach = Reach(least=12, most=self.book.count, start=80)
        self.spent: dict[Callable[[Callable[[], bool]], None], float] = {self.anneal: 0.0, self.resolve: 0.05}

    def run(self, over: Callable[[], bool]) -> None:
        """Shares the time between the two ways, and gives more to the one that succeeds."""
        while not over():
            is_due = self.task.best is None or self.guides_seen < len(self.task.guides)
            way = self.anneal if is_due else min(self.spent, key=self.spent.__getitem__)
            began, before = time.monotonic(), self.step.value
            way(over)
            self.spent[way] += (
                (time.monotonic() - began) * (1 if self.step.value == before else 0.3) * (1 + (way == self.resolve))
            )

    def _targets(self, guide: Guide | None) -> dict[str, float]:
        """Each peak within its caps and as in the best plan, but for one that is tightened, or loosened for a trade."""
        task, aim, best = self.task, self.step.aim, self.task.best
        targets, aimed = task.limited_peaks(), sorted(task.peaks & aim.aimed_at)
        for name in task.peaks:
            if best and (name in aimed or (name == "max_earliness" and "peak_inventory" in task.peaks)):
                targets[name] = best.measure(name)
        if "peak_inventory" in targets:
            most = int(min(targets.get("max_earliness", math.inf), self.book.due.max(initial=0)))
            targets["max_earliness"] = int(self.random.integers(max(0, most - 1) if best else 0, most + 1))
        is_alone = len(aim.aimed_at) == 1
        if best and aimed and (is_alone or self.random.random() < 0.6):
            name = aimed[self.random.integers(len(aimed))]
            unit, floor = float(self.book.units.get(name, 0)), float(task.floors[name])
            if is_alone and self.step.bound is not None:
                floor = (
                    float((self.step.bound - aim.rows[0].constant) / aim.rows[0].weights[name])
                    if len(aim.rows) == 1
                    else floor
                )
            elif task.guides:
                floor = task.guides[-1].values.get(name, floor)
            change = max(abs(targets[name] - floor) * self.stride * 10 ** -self.random.random(), unit, 2e-7)
            if guide and is_alone:
                change = max(change, abs(targets[name] - guide.values[name]) * (1 - self.random.random() ** 3))
            change = math.floor(change / unit) * unit if unit else change
            loosens = not is_alone and self.random.random() < 0.3
            targets[name] = max(0.0, targets[name] + (change if name.startswith("lowest") != loosens else -change))
        return targets

    def anneal(self, over: Callable[[], bool], start: Schedule | None = None) -> None:
        """From the given start, or else from the best plan."""
        task, step, best = self.task, self.step, self.task.best
        is_new, self.guides_seen = self.guides_seen < len(task.guides), len(task.guides)
        guide = task.guides[-1] if task.guides and (is_new or self.random.random() < 0.3) else None
        left_out = best.last < 0 if best and not start else None
        start = start or best or self.nearest
        if guide:
            keeps = self.random.random() < 0.3
            start = start.only((guide.windows[:, 0] <= start.last) & (start.last <= guide.windows[:, 1]) & keeps)
        packer = Packer(self.book, step.aim, self._targets(guide), start, step.seed, int(self.random.integers(2**31)))
        is_placed = packer.place_rest(guide.windows) if guide else packer.place_rest(left_out=left_out)
        if not is_placed:
            time.sleep(0.01)
            return
        before, unit = step.value, unit_of(step.aim, self.book.units)
        gain = float(unit) if unit else 1e-6 * max(1e-3, abs(float(before or 0)))
        presses = self.random.random() < 0.5
        packer.ask(math.inf if before is None else float(before) - 0.999 * gain, 0.999 * gain, presses=presses)
        if not best and self.random.random() < PARAMETERS.feasibility_chance:
            packer.neglect_aim()
        hottest = self.heat * 10 ** self.random.uniform(-0.6, 0.6)
        self._cool(packer, hottest, lambda: over() or self.guides_seen < len(task.guides))
        if step.value == before:
            self.sweeps, self.stride = (
                min(self.sweeps * 1.3, PARAMETERS.most_moves / self.book.count),
                max(self.stride / 1.5, 0.03),
            )
        else:
            self.stride = min(0.9, self.stride * 2)
            self.heat = float(np.clip(self.heat**0.7 * hottest**0.3, *PARAMETERS.heat_range))

    def _run_length(self, packer: Packer) -> float:
        is_nearly_first_plan = not self.step.best and packer.board.broken[0] <= PARAMETERS.nearly_none
        return self.sweeps * (PARAMETERS.overtime if is_nearly_first_plan else 1)

    def _cool(self, packer: Packer, hottest: float, over: Callable[[], bool]) -> None:
        done, settings = 0, packer.settings
        settings[pack.LIGHTEST] = PARAMETERS.lightest
        offer = Sparing(lambda: self.task.offer(packer.best()))
        while done < self._run_length(packer) and not over():
            progress = min(1, done / self.sweeps)
            settings[pack.TEMPERATURE] = hottest * PARAMETERS.cooling**progress
            settings[pack.RISE] = 1 + min(PARAMETERS.fastest_rise, PARAMETERS.total_rise / self.sweeps)
            settings[pack.FALL] = settings[pack.RISE] ** -(PARAMETERS.leniency * (1 - progress) ** 2)
            chunk = max(1, min(int(self.sweeps / 30), 200_000 // self.book.count))
            done += chunk
            is_found = packer.anneal(chunk)
            offer(is_found)
            if is_found and not settings[pack.GAIN]:
                break
            packer.shift_machines()
        offer(now=True)
        if not self.step.best:
            self.nearest = packer.current()
        if not (self.step.over and self.step.best):
            self.task.offer_if_better(mended(packer))

    def resolve(self, over: Callable[[], bool]) -> None:
        best = self.task.best
        assert best
        free, _, allowed = neighbourhood(best, self.random, self.reach.size)
        assignment = Assignment(self.book, Linear(), free, replace(best, book=self.book), allowed)
        goal = Goal(self.step, assignment.model, assignment.measures(self.step.aim.measures), self.book.units)
        outcome = goal.minimise(
            lambda solution: self.task.tidied(assignment.read(solution)),
            self.reach.seconds,
            proves=False,
            hint=assignment.hint(best),
            over=over,
        )
        self.reach.learn(outcome.finished)
