"""A plan as a Gantt chart in elapsed time, with each machine's own hours."""

from collections import defaultdict
from collections.abc import Iterator
from heapq import nsmallest

from app.kinds.shop.work_orders.floor import Machine
from app.kinds.shop.work_orders.hours import Windows
from app.kinds.shop.work_orders.runs import Load, Run
from app.kinds.shop.work_orders.schedule import Schedule
from app.kinds.shop.work_orders.working_time import WorkingTime
from app.schema.charts import DOWN, LATE, MOST_SERIES, SETUP, Lane, Piece, Spans, Timetable
from app.schema.values import counted, figure, listing

MOST_LANES = 150
MOST_LOADS = 10_000
MOST_WINDOWS = 400
"""Of one machine's working time: more than a year of daily shifts."""
MOST_LANES_IF_UNLIMITED = 12
MOST_NAMED = 8
NOT_LATE = "Not late"


def _rows_side_by_side(loads: list[Load]) -> list[list[Load]]:
    """Spreads the work of an unlimited work center over as few rows as it needs."""
    rows: list[list[Load]] = []
    for load in loads:
        row = next((row for row in rows if row[-1].first.end <= load.first.begin), None)
        if row is None and len(rows) == MOST_LANES_IF_UNLIMITED:
            row = min(rows, key=lambda row: row[-1].first.end)
        if row is None:
            rows.append([load])
        else:
            row.append(load)
    return rows or [[]]


def _lane_name(machine: Machine) -> str:
    if machine.id is None:
        return f"{machine.center.id} (unlimited)"
    return machine.center.id if machine.center.machine_count == 1 else f"{machine.center.id} {machine.id}"


def _busiest_machines(schedule: Schedule) -> list[Machine]:
    """In the problem's order, with unlimited work centers last. Work centers are chosen whole, as far as they fit."""
    machines = sorted(schedule.floor.machines.values(), key=lambda machine: machine.center.unlimited)
    if len(machines) <= MOST_LANES:
        return machines
    shares: dict[str, float] = defaultdict(float)
    for machine, loads in schedule.loads.items():
        if not machine.center.unlimited:
            worked = sum(load.setup + load.length for load in loads)
            open_time = machine.hours.until(schedule.makespan) or 1
            shares[machine.center.id] += worked / open_time / machine.center.machine_count
    chosen = set(nsmallest(MOST_LANES, machines, key=lambda one: (one not in schedule.loads, -shares[one.center.id])))
    return [machine for machine in machines if machine in chosen]


def _last_moment(schedule: Schedule, machines: list[Machine]) -> int:
    """The plan's end, or else the moment at which the chart is full."""
    loads = [load for machine in machines for load in schedule.loads.get(machine, ())]
    moments = [schedule.makespan]
    if len(loads) > MOST_LOADS:
        moments.append(sorted(load.first.begin for load in loads)[MOST_LOADS])
    all_hours = {machine.hours for machine in machines} | {load.first.hours for load in loads}
    moments += [hours.opens[MOST_WINDOWS] for hours in all_hours if len(hours.opens) > MOST_WINDOWS]
    return min(moments) or schedule.makespan


class _Drawing:
    def __init__(self, schedule: Schedule) -> None:
        self.schedule = schedule
        self.words = schedule.floor.words
        self.machines = _busiest_machines(schedule)
        self.end = _last_moment(schedule, self.machines)
        self.has_few_products = len({order.given.product for order in schedule.orders}) < MOST_SERIES
        self.hours: list[Spans] = []
        self._positions: dict[WorkingTime, int] = {}
        self.is_crowded = False
        """Whether an unlimited work center does more at once than it has lanes."""

    def _position_of(self, hours: WorkingTime) -> int:
        if hours not in self._positions:
            self._positions[hours] = len(self.hours)
            self.hours.append(list(hours.pieces(0, self.end)))
        return self._positions[hours]

    def _describe(self, run: Run) -> str:
        order = run.operation.order
        amount = f"{figure(run.operation.quantity)} of {order.given.product}"
        words = f"{order.given.id}, operation {run.operation.given.id}: {amount}"
        tardiness = self.schedule.orders[order].tardiness
        return f"{words}; the order is {self.words.length(tardiness)} late" if tardiness else words

    def _details(self, load: Load) -> str:
        lines = [self._describe(run) for run in load.runs[:MOST_NAMED]]
        if len(load.runs) > MOST_NAMED:
            lines.append(f"and {len(load.runs) - MOST_NAMED} more")
        if capacity := load.first.machine.batch_capacity:
            room = sum(run.room for run in load.runs)
            lines.append(f"It takes a room of {figure(room)}, and one load holds {figure(capacity)}")
        lines.append(f"Work: {self.words.work(load.length)}")
        return "\n".join(lines)

    def _pieces_of(self, load: Load) -> Iterator[Piece]:
        run = load.first
        orders = list(dict.fromkeys(one.operation.order for one in load.runs))
        names = [order.given.id for order in orders]
        if run.setup_start is not None and run.setup_end is not None:
            details = f"Setup for {listing(names)}: {self.words.work(load.setup)}"
            hours = self._position_of(run.setup_hours)
            yield Piece(run.setup_start, run.setup_end, SETUP, is_work=False, details=details, hours=hours)
        group = orders[0].given.product if self.has_few_products else NOT_LATE
        if any(self.schedule.orders[order].tardiness for order in orders):
            group = LATE
        label = names[0] if len(names) == 1 else f"{counted(len(names), 'order')}, {listing(names)}"
        hours = self._position_of(run.hours)
        yield Piece(run.start, run.end, group, is_work=True, details=self._details(load), hours=hours, label=label)

    def _downtimes(self, machine: Machine) -> Iterator[Piece]:
        downtimes = self.schedule.problem.hours.downtimes_of(machine.center, machine.id)
        for start, end in Windows.covering(downtimes).spans():
            if start < self.end:
                yield Piece(start, min(end, self.end), DOWN, is_work=False, details="Downtime")

    def lanes(self) -> Iterator[Lane]:
        for machine in self.machines:
            loads = [load for load in self.schedule.loads.get(machine, ()) if load.first.begin < self.end]
            rows = _rows_side_by_side(loads) if machine.center.unlimited else [loads]
            self.is_crowded |= len(rows) == MOST_LANES_IF_UNLIMITED
            for number, row in enumerate(rows):
                pieces = [piece for load in row for piece in self._pieces_of(load)]
                yield Lane(
                    name="" if number else _lane_name(machine),
                    section=machine.center.id,
                    hours=self._position_of(machine.hours),
                    pieces=[*self._downtimes(machine), *pieces],
                )

    def remark(self) -> str:
        """Says what the chart leaves out."""
        sentences = []
        total = len(self.schedule.floor.machines)
        if len(self.machines) < total:
            sentences.append(f"Of {total:,} machines, it shows {len(self.machines)} of the busiest work centers.")
        if self.end < self.schedule.makespan:
            sentences.append(f"The chart ends {self.words.at(self.end)}, before the plan does.")
        if self.is_crowded:
            sentences.append(f"An unlimited work center gets {MOST_LANES_IF_UNLIMITED} rows, so bars may overlap.")
        if sentences:
            sentences.append("The workbook has every operation.")
        return " ".join(sentences)


def timetable(schedule: Schedule) -> Timetable:
    drawing = _Drawing(schedule)
    timeline = schedule.problem.timeline
    lanes = list(drawing.lanes())
    has_dates = timeline.local(schedule.makespan) is not None

    def place(ticks: int) -> str | float:
        timestamp = timeline.timestamp(ticks) if has_dates else None
        return timestamp or timeline.number(ticks)

    return Timetable("Schedule", lanes, drawing.hours, drawing.end, place, drawing.remark())
