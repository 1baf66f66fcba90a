"""A timed assembly schedule, its measures, and the plan that it stands for."""

from collections import defaultdict
from dataclasses import dataclass
from fractions import Fraction
from itertools import pairwise
from typing import Any, NamedTuple

from workers.engine.candidate import Candidate
from workers.solvers.shop.assembly_loading.kernels.board import NONE
from workers.solvers.shop.assembly_loading.system import Route, System


class Stay(NamedTuple):
    """Steps that follow each other without a break from `start`. A place is `NONE` where none is passed."""

    steps: tuple[int, ...]
    machine: int
    arrive: int
    start: int
    leave: int
    depart: int
    input: int
    output: int


@dataclass(frozen=True)
class Schedule:
    system: System
    stays: list[list[Stay]]
    """By unit, in the order of work."""

    def routes(self) -> list[Route]:
        station_of = self.system.station_of
        return [tuple((step, station_of[stay.machine]) for stay in own for step in stay.steps) for own in self.stays]

    def values(self) -> dict[str, Fraction]:
        system, work, ends = self.system, [0] * len(self.system.machines), [0] * len(self.system.orders)
        for order, recipe, own in zip(system.order_of, system.recipes, self.stays, strict=True):
            for stay in own:
                station = system.station_of[stay.machine]
                work[station] += (time := sum(recipe.times[step][station] for step in stay.steps))
            ends[order] = max(ends[order], own[-1].start + time)
        steps = {
            "makespan": max(ends),
            "max_workload": max(
                time * system.parts // len(machines) for time, machines in zip(work, system.machines, strict=True)
            ),
            "total_tardiness": sum(
                max(0, end - due) * by for end, due, by in zip(ends, system.dues, system.weights, strict=True)
            ),
        }
        return {name: count * system.scales.units[name] for name, count in steps.items()}

    def _rows(self, unit: int, number: int, stay: Stay) -> list[dict[str, Any]]:
        system, real, recipe = self.system, self.system.grid.real, self.system.recipes[unit]
        station, at, rows = system.station_of[stay.machine], stay.start, list[dict[str, Any]]()
        name = system.problem.stations[station].id
        who = {"order": system.orders[system.order_of[unit]].id, "unit": number}
        for step in stay.steps:
            start, at = real(at), at + recipe.times[step][station]
            where = {"task": recipe.tasks[step], "station": name, "machine": system.machine_ids[stay.machine]}
            rows.append({**who, **where, "start": start, "end": real(at), "leave": real(at)})
        rows[-1]["leave"] = real(stay.leave)
        if system.blocks:
            rows[0]["arrive"], rows[-1]["depart"] = real(stay.arrive), real(stay.depart)
            for row, field, place in ((rows[0], "input_place", stay.input), (rows[-1], "output_place", stay.output)):
                row.update({} if place == NONE else {field: system.place_ids[place]})
        return rows

    def _with_true_times(self, unit: int, rows: list[dict[str, Any]]) -> list[dict[str, Any]]:
        """The grid rounded. A unit arrives and its work ends when they truly do, and it leaves as scheduled."""
        steps = [self.system.recipes[unit].steps[step] for stay in self.stays[unit] for step in stay.steps]
        for before, row in pairwise(rows):
            if travel := self.system.true_travel.get((before["station"], row["station"])):
                arrival = before.get("depart", before["leave"]) + travel
                row["start"] = max(row["start"], arrival)
                row.update({"arrive": arrival} if "arrive" in row else {})
        for row, step in zip(rows, steps, strict=True):
            time = step.time[row["station"]] if isinstance(step.time, dict) else step.time
            row["end"] = min(row["leave"], row["start"] + time)
        return rows

    def plan(self) -> Any:
        system, rows, entered = self.system, [], [0] * len(self.system.orders)
        for unit in sorted(range(len(self.stays)), key=lambda unit: self.stays[unit][0].start):
            entered[system.order_of[unit]] += 1
            own = [row for stay in self.stays[unit] for row in self._rows(unit, entered[system.order_of[unit]], stay)]
            rows += own if system.grid.is_exact else self._with_true_times(unit, own)
        system.problem.stamp(rows)
        tools = sorted({(system.station_index[row["station"]], row["task"]) for row in rows})
        tooling = [{"station": system.problem.stations[station].id, "task": task} for station, task in tools]
        return {"tooling": tooling, "operations": rows}

    def candidate(self) -> Candidate:
        return Candidate(self.values(), self.plan, self)


def rows_by_step(system: System, plan: Any) -> list[dict[int, Any]]:
    """By unit, the rows that an earlier plan has for its steps, in the order of work."""
    rows: dict[tuple[str, int], list[Any]] = defaultdict(list)
    for row in sorted(plan["operations"], key=lambda row: (row["start"], row["leave"])):
        rows[row["order"], row["unit"]].append(row)
    units = (rows[order.id, number + 1] for order in system.orders for number in range(order.quantity))
    by_unit = []
    for recipe, own in zip(system.recipes, units, strict=True):
        steps = recipe.steps_of(row["task"] for row in own)
        by_unit.append({step: row for step, row in zip(steps, own, strict=True) if step is not None})
    return by_unit


def from_plan(system: System, plan: Any) -> Schedule:
    """The machines and starts of a plan that fits, with each step as a stay of its own and no buffer places."""

    def stay(step: int, row: Any) -> Stay:
        machines = system.machines[system.station_index[row["station"]]]
        machine = machines[system.problem.machines_of[row["station"]].index(row["machine"])]
        start, leave = system.grid.up(row["start"]), system.grid.up(row["leave"])
        return Stay((step,), machine, start, start, leave, leave, NONE, NONE)

    return Schedule(system, [[stay(step, row) for step, row in own.items()] for own in rows_by_step(system, plan)])
