"""Reads the baseline, and plans to start from, in the terms of the shop model."""

from collections.abc import Iterator, Sequence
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
PIN_LEAD = 2
"""In usual runs."""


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
        """In the order in which they were sent."""
        planned = sorted((one.planned, index_of(one)) for one in self.problem.work.operations if one.planned)
        return [OldRow(index, row.work_center, row.machine, ANY_ALTERNATIVE, row.start) for row, index in planned]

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

    def _kept(self, rows: list[OldRow], dispatched: Schedule) -> Wishes:
        """Each operation keeps its place, unless a pin or a hold says otherwise. New work has no start."""
        is_preferred: Flags = preferred_ways(self.plans.alone)
        ways, starts = dispatched.timing["way"].copy(), np.full(len(self.shop.operation), np.nan)
        starts[self.translation.instance.order_ends] = -np.inf
        for row in rows:
            starts[row.operation] = row.start
            kept = [way for way in self._ways_for(row) if is_preferred[way]]
            if kept:
                ways[row.operation] = min(kept, key=self.shop.way["run"].__getitem__)
        return Wishes(starts, ways)

    def _claims_by_row(self, rows: list[OldRow], kept: Wishes) -> Floats:
        """A result lists its rows in the order of its sequence, so that order gives its times again."""
        claims, listed = kept.starts.copy(), [row.operation for row in rows]
        claims[listed] = np.maximum.accumulate(claims[listed]) + np.arange(len(listed)) / len(listed)
        return claims

    def _claims_by_setup(self, rows: list[OldRow], kept: Wishes) -> Floats:
        """For rows in any order: about when each setup began, and so claimed its crew."""
        claims, way = kept.starts.copy(), self.shop.way[kept.ways]
        family, last_on = self.shop.operation["family"], dict[int, OldRow]()
        for row in sorted(rows, key=lambda one: one.start):
            machine = int(way["machine"][row.operation])
            before = last_on.get(machine) if machine != NONE else None
            if before and before.start == row.start:
                claims[row.operation] = claims[before.operation]
            elif before and family[before.operation] != family[row.operation]:
                is_free = min(before.start + way["run"][before.operation], row.start)
                claims[row.operation] = max(is_free, row.start - max(0, way["setup"][row.operation]))
            last_on[machine] = row
        return claims

    def wishes(self, rows: list[OldRow], dispatched: Schedule) -> Iterator[Wishes]:
        """Several ways to keep to an earlier plan, the likeliest first."""
        kept = self._kept(rows, dispatched)
        pinned_starts = self.shop.way["pinned_start"][kept.ways]
        is_new = np.isnan(kept.starts)
        for_new_work: Sequence[Floats | float]
        for_new_work = list(self._starts_for_new_work(dispatched)) if is_new[dispatched.sequence].any() else [0.0]
        for claims_of in (self._claims_by_row, self._claims_by_setup):
            claims = claims_of(rows, kept)
            # Work that is pinned to a new start goes before all that could still be in its way then.
            is_repinned = (kept.ways != NONE) & (pinned_starts != NONE) & (pinned_starts != kept.starts)
            claims[is_repinned] = pinned_starts[is_repinned] - PIN_LEAD * self.translation.instance.usual_run
            for new_starts in for_new_work:
                yield Wishes(kept.starts, kept.ways, np.where(np.isnan(claims), new_starts, claims))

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
