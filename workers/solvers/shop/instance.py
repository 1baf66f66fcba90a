"""The shop model: operations on machines, with hours, setups, crews, tools, loads and stock.

A kind states its problem as an `Instance`, and every search, bound and proof in this package works on that alone.
"""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from enum import Enum, auto
from fractions import Fraction
from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np

from workers.kernels import Floats, Ints, SmallInts
from workers.solvers.shop.kernels import energy
from workers.solvers.shop.kernels.levels import empty_floor
from workers.solvers.shop.kernels.records import (
    FREE_TURN,
    IN_SETUP,
    NEVER,
    NONE,
    Flags,
    Floor,
    LevelState,
    MachineState,
    Record,
    Shop,
    Usage,
    blank,
)
from workers.solvers.shop.kernels.timing import last_batch

if TYPE_CHECKING:
    from workers.solvers.shop.schedule import Schedule

IN_TICKS = (energy.MAX_TARDINESS, energy.MAKESPAN, energy.TOTAL_SETUP_TIME)
ABOUT_DUE_DATES = (energy.TOTAL_TARDINESS, energy.TARDY_ORDERS, energy.MAX_TARDINESS)


def last_batch_of(earlier: Record, way: Record) -> int:
    """The kernels' `last_batch`, for Python."""
    return int(last_batch.py_func(earlier["transfer_quantity"], way["unit_ticks"], way["run"]))  # type: ignore[attr-defined]


class Feature(Enum):
    """What an instance may use beyond chains of operations on machines that are always open."""

    ALTERNATIVES = auto()
    RELEASES = auto()
    TRAVEL = auto()
    WAITS = auto()
    BRANCHES = auto()
    LINKED_ORDERS = auto()
    HOURS = auto()
    SETUPS = auto()
    CREWS_OR_TOOLS = auto()
    SHARED_CREWS_OR_TOOLS = auto()
    """An operation needs several, or one that does not always serve exactly one operation at a time."""
    MATERIALS = auto()
    LOADS = auto()
    OVERLAP = auto()
    UNLIMITED_MACHINES = auto()
    RUNS_OF_NO_LENGTH = auto()
    TURNS = auto()
    PINS = auto()
    BASELINE = auto()


@dataclass(frozen=True)
class Units:
    """What one step of the shop's whole numbers is worth in the problem."""

    tick: Fraction
    weight: Fraction = Fraction(1)
    cost: Fraction = Fraction(1)

    def of(self, cell: int) -> Fraction:
        """The worth of one step of a measure."""
        if cell == energy.TOTAL_TARDINESS:
            return self.tick * self.weight
        if cell == energy.UNSCHEDULED_ORDERS:
            return self.weight
        if cell == energy.WAY_COST:
            return self.cost
        return self.tick if cell in IN_TICKS else Fraction(1)


@dataclass(frozen=True, eq=False)
class Instance:
    shop: Shop
    weights: list[int]
    """By order, its exact weight."""
    units: Units
    cells: Mapping[str, int]
    """By the kind's name of a measure, its cell in a plan's totals."""
    write: Callable[["Schedule"], Any]
    """Turns a schedule into the kind's plan."""
    in_order: SmallInts
    """All operations, each after those that it follows."""
    usage_steps: int
    """The most steps that the usage of all levels can have."""
    last_end: int = NEVER
    """A schedule that ends later is no plan, though a search may pass through it."""

    def new_floor(self) -> Floor:
        levels = len(self.shop.level)
        floor = Floor(
            machine=blank(MachineState, len(self.shop.machine)),
            usage=blank(Usage, self.usage_steps),
            level=blank(LevelState, levels),
            shortcuts=np.zeros(self.usage_steps, np.int32),
            wanted=np.zeros(levels, np.int64),
        )
        empty_floor(self.shop, floor)
        return floor

    @cached_property
    def measure_units(self) -> dict[str, Fraction]:
        return {name: self.units.of(cell) for name, cell in self.cells.items()}

    @cached_property
    def order_ends(self) -> SmallInts:
        """By order, the operation that stands for its end."""
        ends: SmallInts = self.shop.order["end_operation"] - 1
        return ends

    @cached_property
    def is_work(self) -> Flags:
        """By operation, whether it is more than an order's end."""
        flags: Flags = ~self.shop.operation["is_order_end"]
        return flags

    @cached_property
    def size(self) -> int:
        return int(self.is_work.sum())

    @cached_property
    def flow_owners(self) -> Ints:
        """By flow, its operation."""
        operation = self.shop.operation
        return np.repeat(np.arange(len(operation)), operation["end_flow"] - operation["first_flow"])

    def least_by_operation(self, by_way: Ints | Floats, is_usable: Flags | None = None) -> Any:
        """The least value among each operation's usable ways; `NEVER` if it has none."""
        values = by_way if is_usable is None else np.where(is_usable, by_way, NEVER)
        return np.minimum.reduceat(values, self.shop.operation["first_way"])

    @cached_property
    def usual_run(self) -> float:
        """The mean of the shortest runs, among the operations on machines if there are any."""
        way = self.shop.way
        runs = self.least_by_operation(way["run"])
        on_machines = self.least_by_operation(way["machine"]) != NONE
        chosen = runs[(runs > 0) & on_machines] if runs[on_machines].any() else runs[runs > 0]
        return float(chosen.mean()) if len(chosen) else 1.0

    @cached_property
    def usual_setup(self) -> float:
        setups = np.concatenate([self.shop.way["setup"], self.shop.changeover["time"]])
        return float(setups[setups > 0].mean()) if (setups > 0).any() else 1.0

    @cached_property
    def usual_cost(self) -> float:
        costs = self.shop.way["cost"]
        return float(costs[costs > 0].mean()) if costs.any() else 1.0

    @cached_property
    def time_step(self) -> int:
        """The ticks of which every length and moment is a multiple. So is every time of an early schedule."""
        shop, way = self.shop, self.shop.way
        times = [
            *(np.maximum(way[name], 0) for name in ("run", "setup", "first_batch", "pinned_start")),
            *(shop.operation[name] for name in ("release", "wait")),
            *(np.maximum(shop.window[name], 0) for name in ("at", "close")),
            shop.order["due"],
            shop.changeover["time"],
            shop.capacity["at"],
            shop.travel.ravel(),
            self._last_batches(),
        ]
        every = np.concatenate(times)
        return int(np.gcd.reduce(every[every != NEVER].astype(np.int64))) or 1

    def _last_batches(self) -> Ints:
        operation, batches = self.shop.operation, [0]
        for earlier in operation[operation["transfer_quantity"] > 0]:
            for later in operation[self.shop.later[earlier["first_later"] : earlier["end_later"]]]:
                batches += [last_batch_of(earlier, way) for way in self.shop.way[later["first_way"] : later["end_way"]]]
        return np.array(batches, np.int64)

    def _shares_crews_or_tools(self) -> bool:
        shop = self.shop
        level = shop.level[shop.use["level"]]
        size, amount = shop.capacity["amount"][level["first_capacity"]], shop.use["amount"]
        is_steady = level["end_capacity"] - level["first_capacity"] == 2
        serves_one = is_steady & (amount <= size) & (size < 2 * amount) & (shop.use["phase"] != IN_SETUP)
        return bool((shop.way["end_use"] - shop.way["first_use"] > 1).any() or not serves_one.all())

    @cached_property
    def features(self) -> frozenset[Feature]:
        shop = self.shop
        operation = shop.operation
        way = shop.way[self.is_work[shop.way["operation"]]]
        earlier = operation["end_earlier"] - operation["first_earlier"]
        later = operation["end_later"] - operation["first_later"]
        is_used = {
            Feature.ALTERNATIVES: len(shop.way) > len(operation),
            Feature.RELEASES: operation["release"].any(),
            Feature.TRAVEL: shop.travel.any(),
            Feature.WAITS: operation["wait"].any(),
            Feature.BRANCHES: (earlier[self.is_work] > 1).any() or (later > 1).any(),
            Feature.LINKED_ORDERS: later[self.order_ends].any(),
            Feature.HOURS: way["run_hours"].any() or shop.machine["free"].any(),
            Feature.SETUPS: (way["setup"] > 0).any() or len(shop.changeover) > 0,
            Feature.CREWS_OR_TOOLS: len(shop.use) > 0,
            Feature.SHARED_CREWS_OR_TOOLS: self._shares_crews_or_tools(),
            Feature.MATERIALS: len(shop.flow) > 0,
            Feature.LOADS: shop.machine["room"].any(),
            Feature.OVERLAP: (way["first_batch"] != NONE).any(),
            Feature.UNLIMITED_MACHINES: (way["machine"] == NONE).any(),
            Feature.RUNS_OF_NO_LENGTH: (way["run"] == 0).any(),
            Feature.TURNS: (operation["turn"] != FREE_TURN).any(),
            Feature.PINS: way["broken_pins"].any() or way["timed_pins"].any(),
            Feature.BASELINE: way["is_moved"].any() or (operation["baseline_start"] != NEVER).any(),
        }
        return frozenset(feature for feature in Feature if is_used[feature])
