"""The checker's reading of an assembly plan: each unit's rows in the order of work, and grouped into stays."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any

from app.kinds.assembly_loading.plan import AssemblyLoadingPlan, AssemblyOperation
from app.kinds.assembly_loading.problem import Assembly, AssemblyLoadingProblem, Side
from app.kinds.faults import pointer
from app.kinds.result import Note, first_violations, note
from app.kinds.rows import missing_row
from app.kinds.shop_floor import ShopOrder, later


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
        self.times = {one.id: {step.task: step.time for step in one.steps} for one in problem.products}
        self.row_number = {id(row): index for index, row in enumerate(plan["operations"])}
        products = {product.id: product for product in problem.products}
        self.units = [Unit(one, n + 1, products[one.product]) for one in problem.orders for n in range(one.quantity)]
        self.gaps = first_violations(self._attach_rows())
        for unit in self.units if not self.gaps else ():
            unit.rows.sort(key=lambda row: (round(row["start"], 7), round(row["leave"], 7), self.row_number[id(row)]))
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

    def time_at(self, product: str, task: str, station: str) -> float | None:
        """None if the station cannot do the step."""
        time = self.times[product][task]
        if station not in self.spaces.get(task, self.stations):
            return None
        return time.get(station) if isinstance(time, dict) else time

    def _attach_rows(self) -> Iterator[Note]:
        rows: dict[tuple[str, int, str], AssemblyOperation] = {}
        for row in self.plan["operations"]:
            if (first := rows.setdefault((row["order"], row["unit"], row["task"]), row)) is not row:
                yield self.broken(
                    "stray_row", f"unit {row['unit']} of {row['order']} does {row['task']} twice.", first, row
                )
        for unit in self.units:
            for task in self.times[unit.product.id]:
                found = rows.pop((unit.order.id, unit.number, task), None)
                if found is None:
                    yield missing_row(f"{task} of {unit}", "operations")
                elif self.time_at(unit.product.id, task, found["station"]) is None:
                    yield self.broken("station", f"station {found['station']} cannot do {task} for {unit}.", found)
                elif found["machine"] not in self.problem.machines_of[found["station"]]:
                    yield self.broken(
                        "machine", f"station {found['station']} has no machine {found['machine']}.", found
                    )
                else:
                    unit.rows.append(found)
        for row in rows.values():
            yield self.broken("stray_row", f"no unit {row['unit']} of {row['order']} has {row['task']}.", row)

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
