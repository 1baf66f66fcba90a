"""A plan's rows, read and judged once for `complete`, `check` and `explain`."""

from collections.abc import Sequence
from functools import cached_property
from operator import itemgetter

from app.kinds.shop.work_orders.drafts import MOMENTS, Draft, Row
from app.kinds.shop.work_orders.floor import Floor
from app.kinds.shop.work_orders.lists import time_lists
from app.kinds.shop.work_orders.plan import WorkOrdersPlan
from app.kinds.shop.work_orders.problem import WorkOrdersProblem
from app.kinds.shop.work_orders.rules import violations_of
from app.kinds.shop.work_orders.schedule import Schedule
from app.schema.result import Note, first_violations

_decisions_in = itemgetter("order", "operation", "work_center", "machine", "alternative", *MOMENTS)


class Reading:
    def __init__(self, floor: Floor, rows: Sequence[Row]) -> None:
        draft = Draft(floor, rows)
        self.faults = draft.faults
        runs = draft.runs
        self.gaps: list[Note] = []
        """What keeps the rows from being a whole plan with times."""
        if draft.is_timed:
            self.gaps = first_violations([*draft.gaps, *draft.missing_rows()])
        elif not draft.faults:
            runs, self.gaps = time_lists(draft, rows)
        self.schedule = None if self.faults or self.gaps else Schedule(floor, runs)
        self._decisions: list[object] | None = None

    @cached_property
    def violations(self) -> list[Note]:
        return first_violations(violations_of(self.schedule)) if self.schedule else self.gaps

    def stand_for(self, rows: Sequence[Row]) -> None:
        """Notes the complete rows that were written from this reading."""
        self._decisions = list(map(_decisions_in, rows))

    def stands_for(self, rows: Sequence[Row]) -> bool:
        """Compares the values, so that rows which were changed since are read again."""
        try:
            return self._decisions == list(map(_decisions_in, rows))
        except KeyError:
            return False


def read(problem: WorkOrdersProblem, rows: Sequence[Row]) -> Reading:
    last = problem.floor.last_reading
    return last if last and last.stands_for(rows) else Reading(problem.floor, rows)


def schedule_of(problem: WorkOrdersProblem, plan: WorkOrdersPlan) -> Schedule:
    """The runs of a plan that has passed the checker."""
    schedule = read(problem, plan["operations"]).schedule
    assert schedule is not None
    return schedule
