"""Reads the baseline, and plans to start from, in the terms of the shop model."""

from collections.abc import Iterable, Iterator
from typing import Any, NamedTuple

import numpy as np

from workers.kernels import Floats
from workers.solvers.shop.dispatching import preferred_ways
from workers.solvers.shop.kernels.records import NONE, Flags
from workers.solvers.shop.listing import Wishes, with_loads_and_ends
from workers.solvers.shop.plans import Plans
from workers.solvers.shop.rule_search import BLENDED_RULE
from workers.solvers.shop.schedule import Schedule, untimed
from workers.solvers.shop.work_orders.translation import Translation, index_of

ANY_ALTERNATIVE = -1


class OldRow(NamedTuple):
    operation: int
    work_center: str
    machine: str | None
    alternative: int | None
    start: int


class EarlierPlans:
    def __init__(self, translation: Translation, plans: Plans) -> None:
        self.translation, self.plans, self.problem = translation, plans, translation.problem
        self.shop = translation.instance.shop

    def baseline_rows(self) -> list[OldRow]:
        return [
            OldRow(index_of(one), one.planned.work_center, one.planned.machine, ANY_ALTERNATIVE, one.planned.start)
            for one in self.problem.work.operations
            if one.planned
        ]

    def rows_of(self, plan: Any) -> list[OldRow]:
        """Those of a plan's rows whose operation is still open. As in a baseline, a timestamp wins over a number."""
        rows = []
        for row in plan["operations"]:
            if operation := self.problem.work.operation_named.get((row["order"], row["operation"])):
                start = self.problem.timeline.moment((self.problem.clock and row.get("start_at")) or row["start"])
                rows.append(OldRow(index_of(operation), row["work_center"], row["machine"], row["alternative"], start))
        return rows

    def _ways_for(self, row: OldRow) -> Iterator[int]:
        operation = self.shop.operation[row.operation]
        for way in range(operation["first_way"], operation["end_way"]):
            place = self.translation.places[self.translation.way_places[way]]
            is_there = place.work_center == row.work_center and row.machine in (None, place.machine)
            if is_there and row.alternative in (ANY_ALTERNATIVE, place.alternative):
                yield way

    def _starts_for_new_work(self, dispatched: Schedule) -> Iterator[Floats]:
        """Work that an earlier plan lacks goes in just in time, at once, or behind all other."""
        plans, order_of = self.plans, self.shop.operation["order"]
        work_left = plans.dispatcher.work_left(BLENDED_RULE)
        dues = plans.pegging.needs(plans.pegging.own_dues, work_left, dispatched.is_planned).dues
        soonest = plans.alone.earliest["start"].astype(np.float64)
        last = soonest + dispatched.timing["end"].max(initial=0) * 2
        yield np.clip(dues[order_of] - work_left, soonest, last)
        yield soonest
        yield last

    def wishes(self, rows: Iterable[OldRow], dispatched: Schedule) -> Iterator[Wishes]:
        """Each operation keeps its place and its turn, unless a pin or a hold says otherwise."""
        is_preferred: Flags = preferred_ways(self.plans.alone)
        ways, starts = dispatched.timing["way"].copy(), np.full(len(self.shop.operation), np.nan)
        starts[self.translation.instance.order_ends] = -np.inf
        for row in rows:
            starts[row.operation] = row.start
            kept = [way for way in self._ways_for(row) if is_preferred[way]]
            if kept and ways[row.operation] not in kept:
                ways[row.operation] = min(kept, key=self.shop.way["run"].__getitem__)
        pinned_starts = self.shop.way["pinned_start"][ways]
        starts = np.where((ways != NONE) & (pinned_starts != NONE), pinned_starts, starts)
        is_new = np.isnan(starts)
        for new_starts in self._starts_for_new_work(dispatched):
            yield Wishes(np.where(is_new, new_starts, starts), ways)
            if not is_new[dispatched.sequence].any():
                return

    def schedule_of(self, plan: Any) -> Schedule:
        """A plan that the checker has passed for this very problem, with its own times."""
        instance, moment = self.translation.instance, self.problem.timeline.moment
        timing, keys = untimed(instance), []
        for position, (old, row) in enumerate(zip(self.rows_of(plan), plan["operations"], strict=True)):
            found, start = timing[old.operation], moment(row["start"])
            ways = (way for way in self._ways_for(old) if self.shop.way["pinned_start"][way] in (NONE, start))
            found["way"], found["start"], found["end"] = max(ways), start, moment(row["end"])
            for name in ("setup_start", "setup_end"):
                found[name] = start if row[name] is None else moment(row[name])
            machine = self.shop.way["machine"][found["way"]]
            keys.append((start, found["end"], machine, found["setup_start"], position, old.operation))
        sequence = [key[-1] for key in sorted(keys)]
        return with_loads_and_ends(instance, sequence, timing)
