"""The plant: its hours, machines, people, tools and materials."""

from functools import cached_property
from typing import Annotated, Literal, NamedTuple

from pydantic import Field, Tag

from app.schema.calendar import Day, Shift, Timestamp, TimeZone
from app.schema.values import (
    Amount,
    AmountOrById,
    Count,
    Flag,
    Id,
    Listed,
    Model,
    Moment,
    Positive,
    Thing,
    Units,
    shapes,
)

MOST_MACHINES = 10_000


class PlantClock(Model):
    """Ties the numbers of time to real dates. They count elapsed time, nights and weekends included."""

    start: Timestamp
    """The timestamp of time 0, which is now. Nothing is planned before it."""
    time_unit: Literal["second", "minute", "hour"]
    """The unit of every duration and number of time in the problem and the plan."""
    time_zone: TimeZone | None = None
    """An IANA name such as `Europe/Warsaw`. By default the fixed offset of `start`, or else UTC."""


class TimeWindow(Listed):
    start: Moment
    """When the window begins."""
    end: Moment
    """When the window ends."""


class WorkCalendar(Thing):
    """Working hours, which machines and crews refer to by name."""

    shifts: list[Shift] | None = Field(None, max_length=50)
    """The weekly hours; they need a `clock`. If you leave this out, the calendar is open round the clock."""
    holidays: list[Day] = Field(default_factory=list)
    """Dates on which no shift starts; they need a `clock`."""
    extra: list[TimeWindow] = Field(default_factory=list)
    """Further working time, such as one Saturday."""
    closed: list[TimeWindow] = Field(default_factory=list)
    """Time in which nobody works, whatever `shifts` and `extra` say."""


class MachineDowntime(TimeWindow):
    """Work pauses over a downtime as it does over a night."""

    work_center: Id
    """The work center."""
    machine: Id | None = None
    """The machine that is down. If you leave this out, the whole work center is."""


class WorkCenterMachine(Thing):
    calendar: Id | None = None
    """Its own hours, in place of the work center's."""
    speed: Positive | None = None
    """Its own speed, in place of the work center's."""
    set_up_for: Id | None = None
    """The family that it is set up for now."""


class MachineSettings(NamedTuple):
    """What holds for one machine, whether it says so itself or its work center does."""

    calendar: str | None
    speed: float
    set_up_for: str | None


class WorkCenter(Thing):
    machines: Annotated[
        Annotated[Count, Field(ge=1, le=MOST_MACHINES), Tag("<plain>")]
        | Annotated[list[WorkCenterMachine], Field(min_length=1, max_length=MOST_MACHINES), Tag("<list>")],
        shapes("a count, or a list of machines"),
    ] = 1
    """A count, or a list of machines. Counted machines are named `1`, `2` and so on."""
    calendar: Id | None = None
    """The hours of its machines. If you leave this out, they are always open."""
    speed: Positive = 1
    """Run times are divided by this: at 2, a run takes half as long. It does not change setups."""
    unlimited: Flag = False
    """It takes any number of operations at once, as a subcontractor does. It then has no machines."""
    batch_capacity: Positive | None = None
    """The room in one load of each machine, as in an oven. Operations of one family may then share a load."""

    @property
    def machine_count(self) -> int:
        return self.machines if isinstance(self.machines, int) else len(self.machines)

    @cached_property
    def settings(self) -> dict[str | None, MachineSettings]:
        """By machine. An unlimited work center has one entry, under None."""
        shared = MachineSettings(self.calendar, self.speed, None)
        if self.unlimited:
            return {None: shared}
        if isinstance(self.machines, int):
            return {str(number + 1): shared for number in range(self.machines)}
        return {
            one.id: MachineSettings(one.calendar or self.calendar, one.speed or self.speed, one.set_up_for)
            for one in self.machines
        }


class FamilySetup(Listed):
    """The time to change a machine from one family to another."""

    work_center: Id
    """The work center whose machines it holds for."""
    previous: Id | None = None
    """The family that ran before. If you leave this out, any does, and so does the start of the plan."""
    next: Id | None = None
    """The family that runs next. If you leave this out, any does."""
    time: Amount
    """The working time of the setup, in time units."""


class Crew(Thing):
    """People, or anything else that is needed only while work goes on."""

    size: AmountOrById
    """How many there are: one number for all times, or one per calendar, summed over the calendars that are open."""


class PlantTool(Thing):
    """A fixture, mould or kit. An operation holds it from the start of its setup to its end, pauses included."""

    count: Units = 1
    """How many there are."""


class StockReceipt(Listed):
    at: Moment
    """When it arrives. An overdue receipt arrives at time 0."""
    quantity: Amount
    """How many units arrive."""


class StockedMaterial(Thing):
    """A raw material, or a sub-assembly: an order adds its quantity to the material that has its product's id."""

    initial_stock: Amount = 0
    """The units that are there at time 0."""
    receipts: list[StockReceipt] = Field(default_factory=list)
    """Purchases that are already placed."""
    lead_time: Amount | None = None
    """Elapsed time units from ordering to arrival. With it, a shortfall is bought; without it, orders are left out."""
