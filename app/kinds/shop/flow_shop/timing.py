"""Times a bare sequence: units are placed in turn, each step on the permitted machine that ends it first."""

from collections import defaultdict
from collections.abc import Sequence
from typing import Any

from app.kinds.shop.flow_shop.line import Line, Unit, Visit
from app.kinds.shop.flow_shop.plan import FlowShopDraft, LineOperation
from app.kinds.shop.flow_shop.problem import FlowShopProblem
from app.kinds.shop.units import count_violations, later
from app.schema.faults import Fault
from app.schema.values import tidy


class Floor:
    """The line as the units placed so far have left it."""

    def __init__(self, line: Line) -> None:
        self.line = line
        self.free: dict[tuple[str, str], tuple[float, str | None]] = defaultdict(lambda: (0, None))
        self.waits: dict[str, list[tuple[float, float]]] = defaultdict(list)
        self.stage_start: dict[str, float] = defaultdict(int)
        self.ends: dict[tuple[str | None, int], float] = {}
        self.entry: float = 0

    def _after_downtimes(self, place: tuple[str, str], start: float, hold: float) -> float:
        for down_start, down_end in sorted(self.line.downtimes.get(place, ())):
            if later(start + hold, down_start) and later(down_end, start):
                start = down_end
        return start

    def _step(self, unit: Unit, visit: Visit, machine: str, ready: float) -> LineOperation:
        stage, time = visit.stage.id, visit.times[machine]
        free, product = self.free[stage, machine]
        start = max(ready, free + self.line.setup(stage, product, unit.order.product), self.stage_start[stage])
        start = tidy(self._after_downtimes((stage, machine), start, time))
        end = tidy(start + time)
        return LineOperation(
            order=unit.order.id, unit=unit.number, stage=stage, machine=machine, start=start, end=end, leave=end
        )

    def _place_free_from(self, visit: Visit, start: float) -> float:
        """The earliest moment from which a unit can wait ahead of a stage until its start there."""
        if visit.buffer is None:
            return 0
        waits = [wait for wait in self.waits[visit.stage.id] if wait[0] < start]
        changes = sorted([(min(end, start), 1) for _, end in waits] + [(begin, -1) for begin, _ in waits])
        waiting = 0
        for moment in sorted({moment for moment, _ in changes} | {start}, reverse=True):
            while changes and changes[-1][0] == moment:
                waiting += changes.pop()[1]
            if waiting >= visit.buffer:
                return moment
        return 0

    def _permitted(self, unit: Unit, visit: Visit, rows: list[LineOperation]) -> list[str]:
        """The machines that keep the unit's lane, now and further down the line."""
        machines, permitted = self.line.problem.machines_of, list(visit.times)
        for index, other in enumerate(unit.route if visit.stage.lane else ()):
            if other.stage.lane == visit.stage.lane:
                usable = [rows[index]["machine"]] if index < len(rows) else other.times
                sides = {machines[visit.stage.id][machines[other.stage.id].index(name)] for name in usable}
                permitted = [machine for machine in permitted if machine in sides]
        return permitted or list(visit.times)

    def _pass(self, unit: Unit, floors: list[float], forced: list[str]) -> list[LineOperation] | None:
        """One try at the route. If the unit would be held during a downtime, raises a floor and gives up."""
        rows: list[LineOperation] = []
        for index, visit in enumerate(unit.route):
            ready = max(floors[index], rows[-1]["end"] + visit.stage.transport_time if rows else 0)
            machines = (
                [forced[index]] if forced and forced[index] in visit.times else self._permitted(unit, visit, rows)
            )
            row = min((self._step(unit, visit, machine, ready) for machine in machines), key=lambda row: row["end"])
            if rows:
                held = rows[-1]
                arrival = self._place_free_from(visit, row["start"])
                held["leave"] = max(held["end"], tidy(arrival - visit.stage.transport_time))
                for start, end in self.line.downtimes.get((held["stage"], held["machine"]), ()):
                    if later(held["leave"], start) and later(end, held["start"]):
                        floors[index - 1] = end
                        return None
            rows.append(row)
        return rows

    def _shortest(self, unit: Unit, rows: list[LineOperation]) -> float:
        return sum(row["end"] - row["start"] for row in rows) + sum(v.stage.transport_time for v in unit.route[1:])

    def place(self, unit: Unit, forced: list[str]) -> None:
        order, problem = unit.order, self.line.problem
        floors: list[float] = [0] * len(unit.route)
        floors[0] = max(self.entry, problem.release_of(order), self.ends.get((order.after, unit.number), 0))
        life = self.line.products[order.product].max_flow_time
        while True:
            rows = self._pass(unit, floors, forced)
            if rows is None:
                continue
            start, end = rows[0]["start"], rows[-1]["end"]
            if life is None or self.line.elapsed.is_within(life, start, end):
                break
            entry = self.line.elapsed.first_start(life, start, end, self._shortest(unit, rows))
            if entry is None:
                break
            floors[0] = entry
        self._commit(unit, rows)

    def _commit(self, unit: Unit, rows: list[LineOperation]) -> None:
        unit.rows, self.entry = rows, rows[0]["start"]
        self.ends[unit.order.id, unit.number] = rows[-1]["end"]
        for index, (visit, row) in enumerate(zip(unit.route, rows, strict=True)):
            stage = visit.stage.id
            self.free[stage, row["machine"]] = row["leave"], unit.order.product
            if self.line.problem.overtaking == "never":
                self.stage_start[stage] = row["start"]
            arrival = tidy(rows[index - 1]["leave"] + visit.stage.transport_time)
            if index and visit.buffer and later(row["start"], arrival):
                pending = [wait for wait in self.waits[stage] if wait[1] > self.entry]
                self.waits[stage] = [*pending, (arrival, row["start"])]


def time_sequence(line: Line, sequence: Sequence[str]) -> list[Unit]:
    units, floor = line.units(sequence), Floor(line)
    rotation = line.rotation(units)
    for unit in units:
        model, steps = rotation.get(unit.position, (unit, 0))
        floor.place(unit, [line.moved_on(row["stage"], row["machine"], steps) for row in model.rows])
    return units


def complete(problem: FlowShopProblem, draft: FlowShopDraft) -> tuple[Any, list[Fault]]:
    if "operations" in draft:
        return draft, problem.number_rows(draft["operations"])
    if any(count_violations(problem.orders, draft["sequence"])):
        return draft, []
    rows = [row for unit in time_sequence(Line(problem), draft["sequence"]) for row in unit.rows]
    problem.stamp(rows)
    return {**draft, "operations": rows}, []
