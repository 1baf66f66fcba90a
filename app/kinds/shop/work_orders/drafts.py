"""Reads the rows of a draft or a plan into runs, and works out what they leave open."""

from collections import defaultdict
from collections.abc import Collection, Iterator, Mapping, Sequence
from typing import Any

from app.kinds.shop.work_orders.floor import Floor
from app.kinds.shop.work_orders.runs import Run
from app.kinds.shop.work_orders.words import named, sentence
from app.kinds.shop.work_orders.work import OpenOperation
from app.kinds.shop.work_orders.working_time import NEVER
from app.schema.faults import Fault, fault, pointer
from app.schema.result import Note, note
from app.schema.rows import missing_row, stray_row

Row = Mapping[str, Any]
MOMENTS = ("setup_start", "setup_end", "start", "end")


class Draft:
    """Rows as runs. `faults` says why they cannot be read, and `gaps` why they are no whole plan."""

    def __init__(self, floor: Floor, rows: Sequence[Row]) -> None:
        self.floor = floor
        self.is_timed = not rows or rows[0].get("start") is not None
        self.runs: list[Run] = []
        self.faults: list[Fault] = []
        self.gaps: list[Note] = []
        self.listed: set[OpenOperation] = set()
        self._open_ended: list[Run] = []
        for index, row in enumerate(rows):
            self._read(index, row)
        self._end_loads_together()

    def missing_rows(self, optional: Collection[OpenOperation] = ()) -> Iterator[Note]:
        """For the orders that have only some of their rows."""
        work = self.floor.problem.work
        if len(self.listed) == len(work.operations):
            return
        begun = {operation.order for operation in self.listed}
        for operation in work.operations:
            if operation.order in begun and operation not in self.listed and operation not in optional:
                yield missing_row(named(operation), "operations")

    def _read(self, index: int, row: Row) -> None:
        setup_start, setup_end, start, end = self._moments(index, row)
        operation = self.floor.problem.work.operation_named.get((row["order"], row["operation"]))
        if operation is None:
            flaw = f"names operation {row['operation']} of {row['order']}, which is finished or does not exist"
            self.gaps.append(stray_row(flaw, "operations", index))
            return
        if operation in self.listed:
            self.gaps.append(stray_row(f"repeats {named(operation)}", "operations", index))
            return
        self.listed.add(operation)
        choices = self._choices(operation, row)
        if not choices:
            self.gaps.append(note("machine", self._misplaced(operation, row), pointer("plan", "operations", index)))
            return
        run = choices[0] if len(choices) == 1 or start is None or end is None else _best_fit(choices, start, end)
        run.row = index
        self.runs.append(run)
        if start is not None:
            run.setup_start = setup_start
            run.setup_end = setup_end
            run.start = start
            run.end = self._natural_end(run) if end is None else end

    def _moments(self, index: int, row: Row) -> list[int | None]:
        """The row's four moments in ticks."""
        moments: list[int | None] = []
        for column in MOMENTS:
            given = row.get(column)
            try:
                moments.append(None if given is None else self.floor.timeline.moment(given))
            except ValueError as error:
                self.faults.append(fault(str(error), "operations", index, column))
                moments.append(0)
        if None in moments or not self.is_timed:
            self._check_columns(index, row, moments)
        return moments

    def _check_columns(self, index: int, row: Row, moments: list[int | None]) -> None:
        setup_start, setup_end, start, end = moments
        if (start is not None) != self.is_timed:
            first = "has one" if self.is_timed else "has none"
            detail = f"Give a `start` in every row, or in none. The first row {first}."
            self.faults.append(fault(detail, "operations", index, "start"))
        elif start is None and (setup_start, setup_end, end, row.get("start_at")) != (None, None, None, None):
            detail = (
                "This row has times but no `start`. Give a `start`, or leave out all times to have them worked out."
            )
            self.faults.append(fault(detail, "operations", index, "start"))
        elif (setup_start is None) != (setup_end is None):
            lacking = "setup_start" if setup_start is None else "setup_end"
            self.faults.append(
                fault("Give both `setup_start` and `setup_end`, or neither.", "operations", index, lacking)
            )

    def _choices(self, operation: OpenOperation, row: Row) -> list[Run]:
        """The ways that fit the row's place. A null `alternative` means the operation's own way, if that is one."""
        center, machine, alternative = row["work_center"], row.get("machine"), row.get("alternative")
        choices = []
        for way in operation.ways if alternative is None else operation.ways[1:][alternative - 1 : alternative]:
            if way.center.id != center:
                continue
            name = machine
            if name is None and (way.machine or way.center.machine_count == 1 or operation.is_milestone(way)):
                name = next(iter(way.machines))
            if way.machine in (None, name) and (found := self.floor.machines.get((center, name))):
                choices.append(Run(self.floor, operation, way, found))
                if way.alternative is None and "alternative" in row:
                    break
        return choices

    def _misplaced(self, operation: OpenOperation, row: Row) -> str:
        """Why no way fits the row."""
        center, machine, alternative = row["work_center"], row.get("machine"), row.get("alternative")
        subject = named(operation)
        ways = operation.ways
        if alternative is not None:
            if not 0 < alternative < len(ways):
                return sentence(f"{subject} has no alternative {alternative}")
            subject = f"alternative {alternative} of {subject}"
            ways = (ways[alternative],)
        if all(way.center.id != center for way in ways):
            return sentence(f"{subject} cannot be done at work center {center}")
        if machine is None:
            return sentence(f"the row of {subject} must say which machine of {center} does it")
        return sentence(f"{subject} cannot be done on machine {machine} of {center}")

    def _natural_end(self, run: Run) -> int:
        if run.machine.batch_capacity is not None and (run.length or run.setup_start is not None):
            self._open_ended.append(run)
        end = run.hours.end_of(run.start, run.length)
        return run.start + run.length if end == NEVER else end

    def _end_loads_together(self) -> None:
        """On a batch machine, a row with no `end` lasts as long as the longest that starts with it."""
        if not self._open_ended:
            return
        ends: dict[object, int] = defaultdict(int)
        for run in self.runs:
            key = run.machine, run.begin, run.start
            ends[key] = max(ends[key], run.end)
        for run in self._open_ended:
            run.end = ends[run.machine, run.begin, run.start]


def _best_fit(choices: list[Run], start: int, end: int) -> Run:
    """The first way of that length; else the first that is short enough to share a load of that length."""
    for run in choices:
        if run.length == run.hours.between(start, end):
            return run
    for run in choices:
        if run.machine.batch_capacity is not None and run.length < run.hours.between(start, end):
            return run
    return choices[0]
