"""The plant as the checker sees it: machines, the hours in which work goes on, and the length of setups."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import TYPE_CHECKING

from app.kinds.shop.work_orders.holds import Place
from app.kinds.shop.work_orders.hours import Windows
from app.kinds.shop.work_orders.plant import WorkCenter
from app.kinds.shop.work_orders.staffing import Staff, Staffed, staff_of, while_staffed
from app.kinds.shop.work_orders.supplies import Supplies
from app.kinds.shop.work_orders.words import Words
from app.kinds.shop.work_orders.work import Family
from app.kinds.shop.work_orders.working_time import WorkingTime

if TYPE_CHECKING:
    from app.kinds.shop.work_orders.problem import WorkOrdersProblem
    from app.kinds.shop.work_orders.reading import Reading

SetupTable = dict[tuple[Family | None, Family | None], int]
"""The longest entry in ticks, by its previous and its next family."""


@dataclass(slots=True, eq=False)
class Machine:
    """A machine, or a whole work center that is unlimited."""

    center: WorkCenter
    id: str | None
    speed: float
    set_up_for: str | None
    batch_capacity: float | None
    setups: SetupTable
    hours: WorkingTime
    hours_with: dict[tuple[tuple[str, float], ...], WorkingTime] = field(default_factory=dict)
    """By the crews that a piece of work needs."""

    @property
    def place(self) -> Place:
        return self.center.id, self.id

    def __str__(self) -> str:
        if self.id is None or self.center.machine_count == 1:
            return f"work center {self.center.id}"
        return f"machine {self.id} of {self.center.id}"

    def listed_setup(self, previous: Family | None, family: Family) -> int | None:
        """The setup between two families; None if the operation's own `setup_time` applies."""
        if previous == family:
            return self.setups.get((family, family), 0)
        if not self.setups:
            return None
        if (previous, family) in self.setups and previous is not None:
            return self.setups[previous, family]
        sides = [(None, family)] if previous is None else [(None, family), (previous, None)]
        one_sided = [self.setups[side] for side in sides if side in self.setups]
        return max(one_sided) if one_sided else self.setups.get((None, None))


class Floor:
    """What follows from a problem alone. It is worked out once, however many plans are checked."""

    def __init__(self, problem: "WorkOrdersProblem") -> None:
        self.problem = problem
        self.timeline = problem.timeline
        self.words = Words(problem.timeline)
        self.tool_counts = {tool.id: tool.count for tool in problem.tools}
        self.last_reading: Reading | None = None
        """A plan is completed, checked and explained in turn, and is read only once for that."""
        self._working_times: dict[Windows, WorkingTime] = {}
        self._staffed_calendars: dict[tuple[Windows, Staffed], Windows] = {}
        self.machines = self._read_machines()

    @cached_property
    def staff(self) -> dict[str, Staff]:
        return staff_of(self.problem.crews, self.problem.hours)

    @cached_property
    def supplies(self) -> Supplies:
        return Supplies(self.problem)

    def _read_machines(self) -> dict[Place, Machine]:
        tables: dict[str, SetupTable] = defaultdict(dict)
        for entry in self.problem.setups:
            table = tables[entry.work_center]
            sides = entry.previous, entry.next
            table[sides] = max(table.get(sides, 0), self.timeline.length(entry.time))
        machines = {}
        for center in self.problem.work_centers:
            for name, settings in center.settings.items():
                machines[center.id, name] = Machine(
                    center=center,
                    id=name,
                    speed=settings.speed,
                    set_up_for=settings.set_up_for,
                    batch_capacity=center.batch_capacity,
                    setups=tables[center.id],
                    hours=self._working_time(self.problem.hours.of_machine(center, name)),
                )
        return machines

    def _working_time(self, windows: Windows) -> WorkingTime:
        if windows not in self._working_times:
            self._working_times[windows] = WorkingTime(windows)
        return self._working_times[windows]

    def hours_of(self, machine: Machine, crews: Mapping[str, float]) -> WorkingTime:
        """When the machine is open and each of the crews has enough people on shift."""
        if not crews:
            return machine.hours
        key = tuple(crews.items())
        if key not in machine.hours_with:
            machine.hours_with[key] = self._staffed_hours(machine, crews)
        return machine.hours_with[key]

    def _staffed_hours(self, machine: Machine, crews: Mapping[str, float]) -> WorkingTime:
        hours = self.problem.hours
        calendar = hours.of_calendar(machine.center.settings[machine.id].calendar)
        for crew, need in crews.items():
            key = calendar, self.staff[crew].with_at_least(need)
            if key not in self._staffed_calendars:
                self._staffed_calendars[key] = while_staffed(*key)
            calendar = self._staffed_calendars[key]
        return self._working_time(calendar.without(hours.downtimes_of(machine.center, machine.id)))
