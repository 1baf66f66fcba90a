"""When an order ends if it has the shop to itself: a bound that no plan beats, and a plan that is checked."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import pairwise
from math import ceil, inf

from app.kinds.shop.assembly_loading.check import check
from app.kinds.shop.assembly_loading.floor import Floor, Unit
from app.kinds.shop.assembly_loading.passes import complete
from app.kinds.shop.assembly_loading.plan import AssemblyOperation
from app.kinds.shop.assembly_loading.problem import Assembly, Step
from app.schema.values import tidy


class LeastTimes:
    """Bounds on the time that units of one product take."""

    def __init__(self, floor: Floor, product: Assembly) -> None:
        self.floor = floor
        self.times = [self._by_station(step) for step in product.steps]
        self.path = sum(min(times.values()) for times in self.times) if product.uses_after else self._quickest_route()

    def _by_station(self, step: Step) -> dict[str, float]:
        stations = step.time if isinstance(step.time, dict) else self.floor.stations
        return {name: time for name in stations if (time := self.floor.time_at(step, name)) is not None}

    def _quickest_route(self) -> float:
        """Through steps that follow each other in list order, with the transport between their stations."""
        ends = self.times[0]
        for times in self.times[1:]:
            origins = sorted(ends.items(), key=lambda origin: origin[1])
            ends = {station: self._first_arrival(origins, station) + time for station, time in times.items()}
        return min(ends.values())

    def _first_arrival(self, origins: list[tuple[str, float]], station: str) -> float:
        """`origins` are stations with the moment at which the unit can leave them, earliest first."""
        arrival = inf
        for origin, leave in origins:
            if leave >= arrival:
                break
            arrival = min(arrival, leave + self.floor.travel.get((origin, station), 0))
        return arrival

    def of_order(self, quantity: int) -> float:
        """One unit's quickest way, or all units' turns at the tightest step."""
        least = self.path
        for times in self.times:
            machines = sum(len(self.floor.problem.machines_of[station]) for station in times)
            least = max(least, ceil(quantity / machines) * min(times.values()))
        return least


def _without_waits(floor: Floor, unit: Unit) -> Iterator[tuple[AssemblyOperation, float, float]]:
    """Each of the unit's rows, with its start and end if the unit enters at 0 and never waits."""
    ways = pairwise(row["station"] for row in [unit.rows[0], *unit.rows])
    end = 0.0
    for (row, time), way in zip(floor.timed_rows(unit), ways, strict=True):
        start = end + floor.travel.get(way, 0)
        end = start + time
        yield row, start, end


def _rows_alone(floor: Floor, units: list[Unit]) -> Iterator[AssemblyOperation]:
    """Each unit keeps its stations, and enters as soon as it can pass them without a wait."""
    entry = floor.problem.release_of(units[0].order)
    free: dict[tuple[str, str], float] = defaultdict(int)
    for unit in units:
        steps = list(_without_waits(floor, unit))
        machine_at = {
            station: min(floor.problem.machines_of[station], key=lambda machine: free[station, machine])
            for station in {row["station"] for row in unit.rows}
        }
        entry = max(entry, *(free[row["station"], machine_at[row["station"]]] - start for row, start, _ in steps))
        for row, start, end in steps:
            station, machine = row["station"], machine_at[row["station"]]
            leave = free[station, machine] = tidy(entry + end)
            yield AssemblyOperation(
                order=row["order"],
                unit=row["unit"],
                task=row["task"],
                station=station,
                machine=machine,
                start=tidy(entry + start),
                end=leave,
                leave=leave,
            )


def end_alone(floor: Floor, units: list[Unit]) -> float | None:
    """When an order's units end in a plan for them alone; None if that plan breaks a rule or a limit."""
    alone = floor.problem.model_copy(update={"orders": [units[0].order], "products": [units[0].product]})
    rows = list(_rows_alone(floor, units))
    tooling = [{"station": station, "task": task} for station, task in {(row["station"], row["task"]) for row in rows}]
    plan, _ = complete(alone, {"tooling": tooling, "operations": rows})
    verdict = check(alone, plan)
    return None if verdict.violations or any(alone.broken_limits(verdict.kpis)) else verdict.kpis["makespan"]
