"""A timed plan of an instance, and its exact measures."""

from bisect import bisect_right
from collections.abc import Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property, partial

import numpy as np

from workers.engine.candidate import Candidate
from workers.kernels import Ints, SmallInts
from workers.solvers.shop.instance import Feature, Instance
from workers.solvers.shop.kernels import energy
from workers.solvers.shop.kernels.justify import advance_all, postpone_all
from workers.solvers.shop.kernels.records import (
    NEVER,
    NONE,
    Flags,
    Floor,
    Table,
    Timing,
    blank,
)
from workers.solvers.shop.kernels.timing import time_sequence

MOST_PASSES = 50
"""Of moving operations earlier or later. Only chains that run against the sequence need more than two."""


def untimed(instance: Instance) -> Table:
    timing = blank(Timing, len(instance.shop.operation))
    timing["way"] = timing["cause"] = NONE
    return timing


def longest_rising(values: list[int]) -> list[int]:
    """The places of a longest subsequence that never falls, from the last to the first."""
    tops: list[int] = []
    lengths = []
    for value in values:
        lengths.append(bisect_right(tops, value))
        tops[lengths[-1] : lengths[-1] + 1] = [value]
    places, wanted = [], len(tops) - 1
    for place in reversed(range(len(values))):
        if lengths[place] == wanted:
            places.append(place)
            wanted -= 1
    return places


@dataclass(frozen=True, eq=False)
class Schedule:
    instance: Instance
    sequence: SmallInts
    """The operations of the planned orders. Each machine takes its own in this order."""
    timing: Table
    """By operation. That of an order which is left out has no way."""
    has_sequence_times: bool = True
    """Its times are those that timing its sequence gives."""
    is_in_order: bool = True
    """Its sequence keeps all links and turns, so that a search can start from it."""

    @classmethod
    def timed(cls, instance: Instance, sequence: SmallInts, timing: Table, floor: Floor) -> "Schedule | None":
        """Times a sequence whose ways and loads `timing` gives. None if an operation then fits nowhere."""
        return (
            cls(instance, sequence, timing) if time_sequence(instance.shop, floor, timing, sequence) == NONE else None
        )

    @cached_property
    def is_planned(self) -> Flags:
        """By order."""
        flags: Flags = self.timing["way"][self.instance.order_ends] != NONE
        return flags

    @cached_property
    def order_ends(self) -> Ints:
        """By order; 0 for one that is left out."""
        return np.where(self.is_planned, self.timing["end"][self.instance.order_ends], 0)

    @cached_property
    def is_moved(self) -> Flags:
        """By position: it is on another machine than in the baseline, or among the fewest that are out of its order.

        Equal starts are in any order, so they are sorted by the baseline.
        """
        ways = self.instance.shop.way[self.timing["way"][self.sequence]]
        old_starts = self.instance.shop.operation["baseline_start"][self.sequence]
        staying = np.flatnonzero((ways["machine"] != NONE) & ~ways["is_moved"] & (old_starts != NEVER))
        machines = ways["machine"][staying]
        staying = staying[np.lexsort((old_starts[staying], self.timing["start"][self.sequence][staying], machines))]
        is_moved: Flags = ways["is_moved"].copy()
        is_moved[staying] = True
        for positions in np.split(staying, np.flatnonzero(np.diff(ways["machine"][staying])) + 1):
            is_moved[positions[longest_rising(old_starts[positions].tolist())]] = False
        return is_moved

    @cached_property
    def totals(self) -> dict[int, int]:
        """By cell, each measure in whole steps."""
        instance, timing = self.instance, self.timing[self.sequence]
        ways = instance.shop.way[timing["way"]]
        lateness = np.where(self.is_planned, np.maximum(self.order_ends - instance.shop.order["due"], 0), 0)
        late = np.flatnonzero(lateness).tolist()
        misses_its_pin = (ways["pinned_start"] != NONE) & (ways["pinned_start"] != timing["start"])
        return {
            energy.UNSCHEDULED_ORDERS: sum(instance.weights[order] for order in np.flatnonzero(~self.is_planned)),
            energy.BROKEN_PINS: int(ways["broken_pins"].sum() + ways["timed_pins"][misses_its_pin].sum()),
            energy.TOTAL_TARDINESS: sum(instance.weights[order] * int(lateness[order]) for order in late),
            energy.TARDY_ORDERS: len(late),
            energy.MAX_TARDINESS: int(lateness.max(initial=0)),
            energy.MAKESPAN: int(self.order_ends.max(initial=0)),
            energy.TOTAL_SETUP_TIME: int(timing["setup"].sum()),
            energy.MOVED_OPERATIONS: int(self.is_moved.sum()) if Feature.BASELINE in instance.features else 0,
            energy.WAY_COST: int(ways["cost"].sum()),
        }

    @cached_property
    def values(self) -> dict[str, Fraction]:
        units = self.instance.measure_units
        return {name: self.totals[cell] * units[name] for name, cell in self.instance.cells.items()}

    def candidate(self) -> Candidate:
        return Candidate(self.values, partial(self.instance.write, self), self)

    def _tied_out_of_turn(self) -> Flags:
        """By operation: it starts with another on its machine, and their order only holds while they do."""
        instance = self.instance
        is_tied = np.zeros(len(self.timing), np.bool_)
        has_order_to_keep = instance.features & {Feature.TURNS, Feature.BASELINE}
        if not has_order_to_keep or Feature.RUNS_OF_NO_LENGTH not in instance.features:
            return is_tied
        ties: dict[tuple[int, int], list[int]] = {}
        timing = self.timing[self.sequence]
        machines = instance.shop.way["machine"][timing["way"]].tolist()
        for index, machine, start in zip(self.sequence.tolist(), machines, timing["start"].tolist(), strict=True):
            if machine != NONE:
                ties.setdefault((machine, start), []).append(index)
        for tied in ties.values():
            if len(tied) > 1 and not self.timing["joins"][tied[1:]].all():
                turns, old_starts = (instance.shop.operation[name][tied] for name in ("turn", "baseline_start"))
                is_tied[tied] = (np.diff(turns) < 0).any() or (np.diff(old_starts[old_starts != NEVER]) < 0).any()
        return is_tied

    def _with_their_loads(self, is_marked: Flags) -> Flags:
        """By operation, whether it or another member of its load is marked."""
        loads = np.cumsum(~self.timing["joins"][self.sequence])
        spread = np.zeros_like(is_marked)
        spread[self.sequence] = np.isin(loads, loads[is_marked[self.sequence]])
        return spread

    def _could_use_later_stock(self, floor: Floor) -> bool:
        """Whether an operation can start earlier on material that is added behind it in the sequence."""
        shop = self.instance.shop
        if not (shop.flow["amount"] < 0).any():
            return False
        takes = np.zeros(len(self.timing), np.bool_)
        takes[self.instance.flow_owners[shop.flow["amount"] > 0]] = True
        is_held = ~self._with_their_loads(takes)
        return advance_all(shop, floor, self.timing.copy(), self.sequence, is_held, blank(Timing, 1))

    def early(self, floor: Floor) -> "Schedule":
        """With no run later than it must be, and each setup as close before its run as it can be."""
        shop, ways = self.instance.shop, self.timing["way"][self.sequence]
        pinned_starts = shop.way["pinned_start"][ways]
        misses_its_pin = (pinned_starts != NONE) & (pinned_starts != self.timing["start"][self.sequence])
        if self.has_sequence_times and not misses_its_pin.any() and not self._could_use_later_stock(floor):
            return self
        timing = self.timing.copy()
        timing["way"][self.sequence[misses_its_pin]] -= shop.way["unpinned"][ways[misses_its_pin]]
        is_held = self._tied_out_of_turn()
        for _ in range(MOST_PASSES):
            if not advance_all(shop, floor, timing, self.sequence, is_held, blank(Timing, 1)):
                break
        return replace(self, timing=timing, has_sequence_times=False)

    def late(self, floor: Floor, deadlines: Ints, staying: Sequence[int] = ()) -> "Schedule":
        """With all work as late as the orders' deadlines allow. Kept pins and the `staying` operations stay."""
        shop, timing = self.instance.shop, self.timing.copy()
        is_held = self._tied_out_of_turn()
        is_held[list(staying)] = True
        is_held = self._with_their_loads(is_held | (shop.way["pinned_start"][timing["way"]] == timing["start"]))
        for _ in range(MOST_PASSES):
            if not postpone_all(shop, floor, timing, self.sequence, deadlines, is_held, blank(Timing, 1)):
                break
        return replace(self, timing=timing, has_sequence_times=False)
