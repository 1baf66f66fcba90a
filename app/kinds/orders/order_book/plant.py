"""The stages of a plant and the products that pass them."""

from collections.abc import Mapping
from functools import cached_property
from typing import Annotated

from pydantic import Field, Tag

from app.schema.horizon import PerPeriod
from app.schema.values import LARGEST, MAX_MACHINES, TOLERANCE, Amount, Count, Id, Thing, Units, shapes


class SlotMachine(Thing):
    slots: Annotated[Count, Field(ge=1, le=10**6)] = 1
    """How many units it works on at once."""


class MachineStage(Thing):
    machines: Annotated[
        Annotated[Count, Field(ge=1, le=MAX_MACHINES), Tag("<plain>")]
        | Annotated[list[SlotMachine], Field(min_length=1, max_length=MAX_MACHINES), Tag("<list>")],
        shapes("a count, or a list of machines"),
    ] = 1
    """The machines that work side by side here: a count or a list."""

    @cached_property
    def slots(self) -> dict[str, int]:
        """By machine, those with the most slots first."""
        if isinstance(self.machines, int):
            return {str(number + 1): 1 for number in range(self.machines)}
        return {machine.id: machine.slots for machine in sorted(self.machines, key=lambda one: -one.slots)}

    @cached_property
    def all_slots(self) -> int:
        return sum(self.slots.values())


class PlantStage(MachineStage):
    available_time: PerPeriod
    """Time units per machine and period. A machine with slots offers that many times as much."""


class PlantProduct(Thing):
    times: dict[Id, Amount]
    """Time units per unit, by stage. A stage that is left out is bypassed."""
    lot_size: Annotated[Units, Field(ge=1)] | None = None
    """Units in a lot: no part of a split order is smaller, and a shift cuts orders into such lots."""

    @cached_property
    def work(self) -> dict[str, float]:
        """Time units per unit, by the stages that it needs."""
        return {stage: time for stage, time in self.times.items() if time}

    def units_in(self, free: Mapping[str, float]) -> int:
        """The whole units that fit into this much time at each stage."""
        units = float(LARGEST)
        for stage, time in self.work.items():
            if free[stage] <= 0:
                return 0
            units = min(units, (free[stage] * (1 + 5e-13) + TOLERANCE / 2) / time)
        return int(units)
