"""The part of an instance that a model covers, and the times between which its operations lie."""

from collections import defaultdict
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np

from workers.engine.aim import WholeRow
from workers.engine.step import Step
from workers.kernels import Ints
from workers.solvers.shop.alone import Alone
from workers.solvers.shop.instance import Instance
from workers.solvers.shop.kernels import energy
from workers.solvers.shop.kernels.records import NEVER, NONE, Flags, Floor, Record, Shop, Table

VARIABLES_PER_WINDOW = 6


@dataclass(frozen=True)
class Frame:
    instance: Instance
    operations: list[int]
    is_usable: Flags
    """By way."""
    first_starts: Ints
    last_ends: Ints
    """By operation."""
    first_setup: int
    """No setup begins earlier."""
    is_optional: Flags
    """By order, whether it may be left out."""
    floor: Floor
    """What the operations before the frame have left."""

    @property
    def horizon(self) -> int:
        return int(self.last_ends[self.operations].max(initial=0))

    def ways_of(self, operation: int) -> list[int]:
        its = self.instance.shop.operation[operation]
        return [way for way in range(its["first_way"], its["end_way"]) if self.is_usable[way]]

    def size(self) -> int:
        """About how many variables and pairs of operations its model has."""
        shop = self.instance.shop
        is_inside = np.zeros(len(shop.operation), np.bool_)
        is_inside[self.operations] = True
        ways = shop.way[self.is_usable & is_inside[shop.way["operation"]]]
        spans = (self.last_ends - self.first_starts)[ways["operation"]].clip(0)
        windows = shop.hours["end_window"] - shop.hours["first_window"]
        met = np.minimum(spans * shop.hours["pace"][ways["run_hours"]], windows[ways["run_hours"]])
        pairs = np.bincount(ways["machine"][ways["machine"] != NONE]).astype(np.float64) ** 2
        return int((VARIABLES_PER_WINDOW * (1 + met)).sum() + pairs.sum())


def windows_of(shop: Shop, hours: int) -> Table:
    return shop.window[shop.hours[hours]["first_window"] + 1 : shop.hours[hours]["end_window"] - 1]


class Work(NamedTuple):
    """A setup or a run."""

    hours: int
    length: int
    is_pausable: bool


def _end_of_work(shop: Shop, task: Work, moment: int) -> int:
    """When work that may begin at a moment ends. If it cannot, the latest end of work that began before."""
    windows, work, is_pausable = windows_of(shop, task.hours), task.length, task.is_pausable
    open_ones = windows[np.searchsorted(windows["close"], moment, "right") :]
    starts = np.maximum(open_ones["at"], moment)
    lengths = open_ones["close"] - starts
    done = np.cumsum(lengths) if is_pausable else lengths
    enough = np.flatnonzero(done >= work)
    if len(enough):
        return int(starts[enough[0]] + work - (done - lengths)[enough[0]])
    return int(open_ones["close"].max(initial=moment)) if is_pausable else moment + work


def longest_setup(shop: Shop, way: Record) -> int:
    if way["setup"] == NONE or way["machine"] == NONE:
        return max(int(way["setup"]), 0)
    machine = shop.machine[way["machine"]]
    return int(
        shop.changeover["time"][machine["first_changeover"] : machine["end_changeover"]].max(initial=way["setup"])
    )


def _tasks(shop: Shop, ways: Table) -> list[Work]:
    """The setups and runs that can end last: in each hours the longest that may pause, and all that may not.

    A load may not pause if one of its members may not.
    """
    longest: dict[int, int] = defaultdict(int)
    unbroken = set()
    unbroken_on = set(ways["machine"][~ways["is_pausable"]].tolist())
    for way in ways:
        run_hours, setup_hours, run = int(way["run_hours"]), int(way["setup_hours"]), int(way["run"])
        longest[setup_hours] = max(longest[setup_hours], longest_setup(shop, way))
        if way["is_pausable"]:
            longest[run_hours] = max(longest[run_hours], run)
        takes_loads = way["machine"] != NONE and shop.machine[way["machine"]]["room"] > 0
        if not way["is_pausable"] or (takes_loads and way["machine"] in unbroken_on):
            unbroken.add(Work(run_hours, run, is_pausable=False))
    tasks = [*unbroken, *(Work(hours, length, is_pausable=True) for hours, length in longest.items())]
    return [task for task in tasks if task.length > 0]


def _last_step(shop: Shop, levels: Ints) -> int:
    """The last moment at which the capacity of any of these levels changes."""
    return int(shop.capacity["at"][shop.level["end_capacity"][levels] - 2].max(initial=0))


def sure_horizon(instance: Instance, is_usable: Flags, enough: int) -> int:
    """A moment by which some best plan has ended, whatever the aim; or, if that lies past `enough`, that.

    Take any plan, and move its setups and runs as early as they go, in the order of their starts. Each then ends no
    later than it would if it began when all before it, and all receipts, releases and pinned starts, were through.
    """
    shop, ways = instance.shop, instance.shop.way[is_usable]
    last_release = max(shop.operation["release"].max(), ways["pinned_start"].max(initial=0))
    moment = max(int(last_release), _last_step(shop, shop.flow["level"]))
    setups = np.array([longest_setup(shop, way) for way in shop.way], np.int64) * is_usable
    waits = shop.operation["wait"] + shop.travel.max(initial=0)
    tasks = _tasks(shop, ways)
    last_windows = [windows_of(shop, task.hours)[-1:] for task in tasks]
    if all(len(last) and last["close"][0] == NEVER for last in last_windows):
        steady_from = max([moment, _last_step(shop, shop.use["level"]), *(last["at"][0] for last in last_windows)])
        longest = np.maximum.reduceat(shop.way["run"] * is_usable + setups, shop.operation["first_way"])
        enough = min(enough, int(steady_from + longest.sum() + waits.sum()))
    with_setup = np.count_nonzero(np.maximum.reduceat(setups, shop.operation["first_way"]))
    for _ in range(instance.size + with_setup):
        if moment >= enough:
            break
        moment = max((_end_of_work(shop, task, moment) for task in tasks), default=moment) + int(waits.max())
    return min(moment, enough)


def _most_of(cell: int, rows: list[WholeRow], instance: Instance) -> Any:
    """The most steps that a measure can have if no row is above 0; infinite if the rows do not say."""
    limits = [
        -row.constant // weight
        for row in rows
        for name, weight in row.weights.items()
        if instance.cells[name] == cell and weight > 0
    ]
    return min(limits, default=np.inf)


def deadlines(instance: Instance, step: Step) -> Ints:
    """By order, when it ends at the latest in any plan that keeps the caps and is as good as the best so far."""
    aim = step.aim.whole(instance.measure_units)
    rows = list(aim.caps)
    if step.value is not None:
        rows += [WholeRow(row.weights, row.constant - int(step.value / aim.unit)) for row in aim.rows]
    total, largest = _most_of(energy.TOTAL_TARDINESS, rows, instance), _most_of(energy.MAX_TARDINESS, rows, instance)
    if _most_of(energy.TARDY_ORDERS, rows, instance) < 1:
        largest = 0
    makespan = min(_most_of(energy.MAKESPAN, rows, instance), NEVER)
    ends = []
    for due, weight in zip(instance.shop.order["due"].tolist(), instance.weights, strict=True):
        lateness = min(largest, total // weight if total < np.inf else np.inf)
        ends.append(int(max(NONE, min(makespan, due + lateness if due < NEVER else NEVER))))
    return np.array(ends, np.int64)


def whole_frame(alone: Alone, step: Step, is_certain: Flags) -> Frame:
    """All of an instance. It shuts out no plan that could be the step's best, so what it proves holds."""
    instance, shop = alone.instance, alone.instance.shop
    order_of = shop.operation["order"]
    is_possible = alone.is_possible[order_of]
    is_usable = alone.is_usable & is_possible[shop.way["operation"]]
    last_order_ends = deadlines(instance, step)
    horizon = sure_horizon(instance, is_usable, int(last_order_ends[alone.is_possible].max(initial=0)))
    return Frame(
        instance=instance,
        operations=np.flatnonzero(is_possible).tolist(),
        is_usable=is_usable,
        first_starts=alone.earliest["start"].copy(),
        last_ends=np.minimum(last_order_ends, horizon)[order_of] - alone.tails.astype(np.int64),
        first_setup=0,
        is_optional=~is_certain,
        floor=instance.new_floor(),
    )
