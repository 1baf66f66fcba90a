"""The solver's reading of a problem: whole numbers on a grid, in the arrays that the kernels take."""

import math
from collections import Counter
from collections.abc import Callable, Iterator
from copy import copy
from fractions import Fraction
from functools import cached_property

import numpy as np

from app.kinds.shop.flow_shop.problem import FlowShopProblem
from workers.engine.aim import Aim, as_matrix
from workers.engine.cp import Scales
from workers.engine.grid import FINEST, Grid
from workers.kernels import Ints
from workers.solvers.shop.flow_shop.pauses import Pauses, most_working_time
from workers.solvers.shop.flow_shop.setups import setup_tables
from workers.solvers.shop.special.lines import line as k
from workers.solvers.shop.special.lines.line import MEASURES, NEVER, NONE, Goal, Line

ROOM = 2**44
FINE_UNITS = 12


def _durations(problem: FlowShopProblem) -> Iterator[float]:
    for product in problem.products:
        for time in product.times.values():
            yield from time.values() if isinstance(time, dict) else (time,)
    yield from (stage.transport_time for stage in problem.stages)
    yield from (setup.time for setup in problem.setups)


def grid_for(problem: FlowShopProblem, more: tuple[float, ...] = (), more_work: float = 0) -> Grid:
    """`more` are further durations that must lie on it, and `more_work` is the most that they add to one unit."""
    durations, units = set(_durations(problem)), sum(order.quantity for order in problem.orders)
    moments = [problem.release_of(order) for order in problem.orders]
    moments += [problem.number(moment) for down in problem.downtimes for moment in (down.start, down.end)]
    moments += [due for order in problem.orders if (due := problem.due_of(order)) is not None]
    lives = [product.max_flow_time or 0 for product in problem.products] + [problem.limits.get("max_flow_time", 0)]
    work = units * (3 * len(problem.stages) * max(durations) + more_work)
    largest = max(map(abs, moments), default=0) + work
    grid = Grid.fitting([*durations, *moments, *lives, *more, Pauses(problem).finest_step], largest, ROOM)
    if "max_flow_time" in problem.objectives and grid.is_exact and units <= FINE_UNITS:
        # Traded against another measure, the least flow time can lie between two steps; see `Shop.slack`.
        finer = 2520 * math.ceil(2000 / max(1, *(grid.up(time) for time in (*durations, *more))))
        finer = min(finer, int(FINEST * grid.step))
        if largest * finer / grid.step <= ROOM:
            return Grid(grid.step / finer, True)
    return grid


class Shop:
    """Where the grid is not exact, numbers are rounded against the plan, or with `hopeful` in its favour.

    `line` leaves out what cannot bind, such as runs of one unit, a single cycle, or rotation over one machine.
    """

    def __init__(self, problem: FlowShopProblem, grid: Grid, hopeful: bool = False) -> None:
        self.problem, self.grid = problem, grid
        self.more: Callable[[float], int] = grid.down if hopeful else grid.up
        self.less: Callable[[float], int] = grid.up if hopeful else grid.down
        self.pad = int(not hopeful and not grid.holds(stage.transport_time for stage in problem.stages))
        """A travelling unit cannot wait, so travel is rounded down, and each stage gets a step to leave earlier in."""
        self.orders = [order for order in problem.orders if order.quantity]
        ordered = {order.product for order in self.orders}
        self.products = [product for product in problem.products if product.id in ordered]
        self.units = sum(order.quantity for order in self.orders)
        self.cycles = math.gcd(*(order.quantity for order in self.orders)) if "cyclic" in problem.sequencing else 1
        priorities = [order.priority for order in self.orders]
        self.priority_grid = Grid.fitting(priorities, max(priorities), 2**40)
        self.is_exact = grid.is_exact and self.priority_grid.is_exact
        self.machine_ids = [name for stage in problem.stages for name in problem.machines_of[stage.id]]
        visits = [[problem.visits(product, one) for one in problem.stages] for product in self.products]
        self.visits = np.array(visits, bool)
        pause = Pauses(problem).table(grid, relaxed=hopeful)
        self.line = self._line(self.priority_grid.down if hopeful else self.priority_grid.up, pause)
        self.groups = int(self.line.stage[:, k.GROUP].max()) + 1
        for index, row in enumerate(self.line.stage):
            plain = row[k.SETUPS] == NONE and not row[k.IN_LANE] and not self.windows(row[k.FIRST])
            row[k.POOLED] = plain and self.visits[:, index].all() and self.alike(row[k.GROUP])
        self.order_of = np.repeat(np.arange(len(self.orders)), self.line.order[:, k.QUANTITY] // self.cycles)
        """By token, which is a unit of one cycle."""

    def _line(self, weigh: Callable[[float], int], pause: Ints) -> Line:
        problem = self.problem
        tables, sorts, setup, repeat = setup_tables(problem, self.products, self.more)
        stage, places_end = self._stages(tables)
        time = self._times(stage)
        lives = [
            NEVER if one.max_flow_time is None else min(NEVER, self.less(one.max_flow_time)) for one in self.products
        ]
        working = {life: most_working_time(pause, life) for life in set(lives)}
        has_choices = bool((stage[:, k.COUNT] > 1).any())
        never = problem.overtaking == "never" and has_choices
        has_runs = self.units > len(self.orders)
        repeats = self.cycles > 1 if "cyclic" in problem.sequencing else has_runs
        last_at = places_end + len(stage) * never
        return Line(
            stage,
            np.column_stack([self.visits.sum(axis=1), [working[life] for life in lives], sorts, lives]).astype(
                np.int64
            ),
            self._orders(weigh),
            np.argsort(~self.visits, axis=1, kind="stable").astype(np.int64),
            time,
            setup,
            repeat,
            *self._downtimes(stage),
            pause=pause,
            cycle=self.units // self.cycles,
            cyclic=self.cycles > 1,
            runs="batch" in problem.sequencing and has_runs,
            rotation=problem.machine_choice == "rotation" and has_choices and repeats,
            starts_at=places_end if never else NONE,
            last_at=last_at,
            width=last_at + len(self.machine_ids) * bool(tables),
        )

    def _arrivals(self) -> Ints:
        """By stage, how many units come to it from an earlier one. A buffer with that many places never fills."""
        ordered: Counter[str] = Counter()
        for order in self.orders:
            ordered[order.product] += order.quantity
        arrives = self.visits & (self.visits.cumsum(axis=1) > 1)
        return np.asarray(np.array([ordered[product.id] for product in self.products]) @ arrives)

    def _stages(self, tables: dict[str, int]) -> tuple[Ints, int]:
        problem, rows = self.problem, []
        lanes = Counter(stage.lane for stage in problem.stages)
        arrivals = self._arrivals()
        groups: dict[object, int] = {}
        first, places = 0, k.FREE + len(self.machine_ids)
        for index, stage in enumerate(problem.stages):
            count, buffer = len(problem.machines_of[stage.id]), problem.buffer_of(stage)
            buffer = NONE if buffer is None or buffer >= arrivals[index] else buffer
            group = groups.setdefault(stage.lane or index, len(groups))
            in_lane = bool(stage.lane and lanes[stage.lane] > 1 and count > 1)
            rows.append(
                [
                    first,
                    count,
                    buffer,
                    places,
                    self.grid.down(stage.transport_time),
                    group,
                    tables.get(stage.id, NONE),
                    in_lane,
                    0,
                ]
            )
            first, places = first + count, places + max(buffer, 0)
        return np.array(rows, np.int64), places

    def _times(self, stage: Ints) -> Ints:
        """A machine is closed to a product if any stage of its lane is."""
        time = np.full((len(self.products), len(self.machine_ids)), NONE, np.int64)
        for index, product in enumerate(self.products):
            row: list[int] = []
            for one in self.problem.stages:
                given = product.times.get(one.id, 0 if self.problem.visits(product, one) else {})
                machines = self.problem.machines_of[one.id]
                if isinstance(given, dict):
                    row += [self.more(given[name]) if name in given else NONE for name in machines]
                else:
                    row += [self.more(given)] * len(machines)
            time[index] = row
        time[time != NONE] += self.pad
        for group in np.unique(stage[stage[:, k.IN_LANE] == 1, k.GROUP]):
            lane = [time[:, first : first + count] for first, count in stage[stage[:, k.GROUP] == group, :2]]
            closed = np.any([(part == NONE) & (part != NONE).any(axis=1, keepdims=True) for part in lane], axis=0)
            for part in lane:
                part[closed] = NONE
        return time

    def _orders(self, weigh: Callable[[float], int]) -> Ints:
        products = {product.id: index for index, product in enumerate(self.products)}
        self.order_index = {order.id: index for index, order in enumerate(self.orders)}
        rows, unit = [], 0
        for order in self.orders:
            due, release = self.problem.due_of(order), self.more(self.problem.release_of(order))
            due_step, after = NEVER if due is None else self.less(due), self.order_index.get(order.after or "", NONE)
            rows.append(
                [products[order.product], order.quantity, release, due_step, weigh(order.priority), after, unit]
            )
            unit += order.quantity
        return np.array(rows, np.int64)

    def _downtimes(self, stage: Ints) -> tuple[Ints, Ints]:
        problem = self.problem
        firsts = dict(zip(problem.machines_of, stage[:, k.FIRST].tolist(), strict=True))
        windows: list[list[list[int]]] = [[] for _ in self.machine_ids]
        lasting = [(window, down) for down in problem.downtimes if (window := problem.window_of(down))]
        for (start, end), down in sorted(lasting, key=lambda pair: pair[0]):
            for offset, name in enumerate(problem.machines_of[down.stage]):
                own = windows[firsts[down.stage] + offset]
                if down.machine in (None, name):
                    if own and self.less(start) < own[-1][1]:
                        own[-1][1] = max(own[-1][1], self.more(end))
                    else:
                        own.append([self.less(start), self.more(end)])
        rows = [window for own in windows for window in own]
        return np.cumsum([0, *map(len, windows)]), np.array(rows, np.int64).reshape(-1, 2)

    def machines(self, stage: int) -> range:
        first, count = self.line.stage[stage, :2].tolist()
        return range(first, first + count)

    def windows(self, machine: int) -> list[list[int]]:
        rows: list[list[int]] = self.line.down[self.line.down_from[machine] : self.line.down_from[machine + 1]].tolist()
        return rows

    def least_times(self) -> Ints:
        """By product and stage; 0 where it is bypassed."""
        time = np.where(self.line.time == NONE, NEVER, self.line.time)
        least = np.minimum.reduceat(time, self.line.stage[:, k.FIRST], axis=1)
        return np.where(least == NEVER, 0, least)

    def alike(self, group: int) -> bool:
        """Whether a group's machines can stand in for each other."""
        for stage in np.flatnonzero(self.line.stage[:, k.GROUP] == group).tolist():
            machines = self.machines(stage)
            times = self.line.time[:, machines.start : machines.stop]
            if (times != times[:, :1]).any() or any(self.windows(m) != self.windows(machines[0]) for m in machines):
                return False
        return not self.line.rotation

    @cached_property
    def frozen(self) -> Ints | None:
        """The orders of the first positions; None if the frozen start does not fit the cycles."""
        named = [self.order_index[name] for name in self.problem.sequence_start]
        per_cycle = self.line.order[:, k.QUANTITY] // self.cycles
        start = np.repeat(named, per_cycle[named] if self.line.runs else 1).astype(np.int64)
        cycle = start[: self.line.cycle]
        fits = (np.bincount(cycle, minlength=len(per_cycle)) <= per_cycle).all()
        return cycle if fits and (np.resize(cycle, len(start)) == start).all() else None

    def with_pauses(self, pause: Ints) -> "Shop":
        shop = copy(self)
        shop.line = self.line._replace(pause=pause)
        vars(shop).pop("scales", None)
        return shop

    def in_cycles(self) -> "Shop":
        """The stricter line that repeats its minimal part set. It must have no rotation and no frozen start."""
        shop = copy(self)
        quantities = self.line.order[:, k.QUANTITY]
        shop.cycles = math.gcd(*quantities.tolist())
        shop.line = self.line._replace(cycle=self.units // shop.cycles, cyclic=shop.cycles > 1)
        shop.order_of = np.repeat(np.arange(len(self.orders)), quantities // shop.cycles)
        return shop

    def last_fixed_moment(self) -> int:
        """The last release or end of a downtime."""
        return max(int(self.line.order[:, k.RELEASE].max()), int(self.line.down.max(initial=0)))

    def horizon(self) -> int:
        """No unit of a schedule without needless waits ends later. A unit may have to wait for the last pause."""
        line = self.line
        longest = np.maximum.reduceat(line.time, line.stage[:, k.FIRST], axis=1).clip(0).sum(axis=1)
        setups = sum(int(max(table.max(), own.max())) for table, own in zip(line.setup, line.repeat, strict=True))
        work = int(longest[line.order[:, k.PRODUCT]] @ line.order[:, k.QUANTITY])
        pause_moments = line.pause[:, [k.LAST_END, k.FIRST_START]]
        latest = int(pause_moments[pause_moments != NEVER].max(initial=self.last_fixed_moment()))
        return latest + work + self.units * (setups + int(line.stage[:, k.TRANSPORT].sum()))

    @cached_property
    def scales(self) -> Scales:
        horizon, step, order = self.horizon(), self.grid.step, self.line.order
        late = horizon - min(0, int(order[:, k.DUE].min()))
        weights = sum(order[:, k.WEIGHT].tolist())
        units = (step, step, step * self.priority_grid.step, step, Fraction(1), step, step)
        ceilings = (horizon, horizon * self.units, late * weights, late, len(order), horizon, horizon)
        return Scales(dict(zip(MEASURES, units, strict=True)), dict(zip(MEASURES, ceilings, strict=True)))

    def goal(self, aim: Aim) -> Goal:
        whole = aim.whole(self.scales.units)
        return Goal(as_matrix(whole.rows, MEASURES), as_matrix(whole.caps, MEASURES))

    def squeeze(self, aim: Aim) -> int:
        cap = aim.cap_on("max_flow_time")
        return NEVER if cap is None else max(0, min(NEVER, math.floor(cap / self.grid.step)))

    def slack(self, aim: Aim) -> Fraction | None:
        """How much better than on the grid the aim can be; None if the grid proves nothing.

        Earliest schedules lie on the grid, but the least flow time can fall between two steps. Rounding it up to
        the next step makes no other measure worse.
        """
        if not self.is_exact:
            return None
        return max(row.weights.get("max_flow_time", 0) for row in aim.rows) * self.grid.step
