"""The checker's reading of an assembly plan: each unit's rows in the order of work, and grouped into stays."""

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import chain, pairwise
from typing import Any

from app.kinds.shop.assembly_loading.plan import AssemblyLoadingPlan, AssemblyOperation
from app.kinds.shop.assembly_loading.problem import Assembly, AssemblyLoadingProblem, Side, Step
from app.kinds.shop.units import ShopOrder, later
from app.schema.faults import pointer
from app.schema.result import Note, first_violations, note
from app.schema.rows import missing_row


@dataclass(slots=True)
class Stay:
    """Steps in a row on one machine, which the unit holds throughout."""

    first: Any
    last: Any

    @property
    def arrive(self) -> float:
        return float(self.first.get("arrive", self.first["start"]))

    @property
    def depart(self) -> float:
        return float(self.last.get("depart", self.last["leave"]))


@dataclass(slots=True, eq=False)
class Unit:
    order: ShopOrder
    number: int
    product: Assembly
    rows: list[AssemblyOperation] = field(default_factory=list)
    steps: list[int] = field(default_factory=list)
    """For each row, the position of its step in the product."""
    stays: list[Stay] = field(default_factory=list)

    def __str__(self) -> str:
        return f"unit {self.number} of {self.order.id}"


class Floor:
    """`gaps` lists what keeps the plan from being whole. Steps of no length at one instant go in row order."""

    def __init__(self, problem: AssemblyLoadingProblem, plan: AssemblyLoadingPlan) -> None:
        self.problem, self.plan = problem, plan
        self.stations = {station.id: station for station in problem.stations}
        self.spaces = {task.id: task.space for task in problem.tasks if task.space}
        self.travel = {(way.origin, way.destination): way.time for way in problem.transport_times}
        self.row_number = {id(row): index for index, row in enumerate(plan["operations"])}
        products = {product.id: product for product in problem.products}
        self.units = [Unit(one, n + 1, products[one.product]) for one in problem.orders for n in range(one.quantity)]
        self.gaps = first_violations(self._attach_rows())
        for unit in self.units if not self.gaps else ():
            unit.steps.sort(key=lambda step: self._turn(unit.rows[step]))
            unit.rows = [unit.rows[step] for step in unit.steps]
            unit.stays = [Stay(unit.rows[0], unit.rows[0])]
            for before, row in pairwise(unit.rows):
                same = (before["station"], before["machine"]) == (row["station"], row["machine"])
                if same and not later(row["start"], before["leave"]):
                    unit.stays[-1].last = row
                else:
                    unit.stays.append(Stay(row, row))

    def broken(self, code: str, message: str, *rows: Any) -> Note:
        pointers = (pointer("plan", "operations", self.row_number[id(row)]) for row in rows)
        return note(code, message[0].upper() + message[1:], *pointers)

    def time_at(self, step: Step, station: str) -> float | None:
        """None if the station cannot do the step."""
        if station not in self.spaces.get(step.task, self.stations):
            return None
        return step.time.get(station) if isinstance(step.time, dict) else step.time

    def timed_rows(self, unit: Unit) -> Iterator[tuple[AssemblyOperation, float]]:
        """Each of the unit's rows, with the time that its step takes at its station."""
        for row, step in zip(unit.rows, unit.steps, strict=True):
            yield row, self.time_at(unit.product.steps[step], row["station"]) or 0

    def _turn(self, row: AssemblyOperation) -> tuple[float, float, int]:
        return round(row["start"], 7), round(row["leave"], 7), self.row_number[id(row)]

    def _attach_rows(self) -> Iterator[Note]:
        """Where a product names a task more than once, its rows go to those steps by their order in time."""
        waiting: dict[tuple[str, int, str], list[AssemblyOperation]] = defaultdict(list)
        for row in self.plan["operations"]:
            waiting[row["order"], row["unit"], row["task"]].append(row)
        for rows in waiting.values():
            if len(rows) > 1:
                rows.sort(key=self._turn, reverse=True)
        for unit in self.units:
            for position, step in enumerate(unit.product.steps):
                rows = waiting[unit.order.id, unit.number, step.task]
                if not rows:
                    yield missing_row(f"{step.task} of {unit}", "operations")
                    continue
                row = rows.pop()
                if self.time_at(step, row["station"]) is None:
                    yield self.broken("station", f"station {row['station']} cannot do {step.task} for {unit}.", row)
                elif row["machine"] not in self.problem.machines_of[row["station"]]:
                    yield self.broken("machine", f"station {row['station']} has no machine {row['machine']}.", row)
                else:
                    unit.rows.append(row)
                    unit.steps.append(position)
        for row in chain.from_iterable(waiting.values()):
            message = f"no unit {row['unit']} of {row['order']} has a step {row['task']} left for this row."
            yield self.broken("stray_row", message, row)

    def places(self, row: Any, side: Side) -> list[str] | None:
        """The places that a row's machine may use; None if they are unlimited."""
        station = self.stations[row["station"]]
        if (own := station.own_places(side)) is None:
            return None
        shared = enumerate(station.shared_buffers, 1)
        return [f"own-{number + 1}" for number in range(min(own, len(self.units)))] + [
            f"shared-{number}" for number, one in shared if one.side == side and row["machine"] in one.machines
        ]

    def place_name(self, row: Any, side: Side, place: str) -> str:
        owner = f"machine {row['machine']} of " if place.startswith("own") else ""
        return f"{side} place {place} of {owner}{row['station']}"
