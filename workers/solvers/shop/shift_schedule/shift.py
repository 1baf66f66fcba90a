"""A shift's lots and machines in whole steps, and schedules of them. Machines that are alike form one pool."""

from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from app.kinds.shop.shift_schedule.problem import ShiftScheduleProblem
from workers.engine.candidate import Candidate
from workers.engine.cp import Scales
from workers.engine.grid import Grid


@dataclass(frozen=True)
class Pool:
    stage: int
    machines: tuple[str, ...]


@dataclass(frozen=True)
class Way:
    """A pool that can take a visit."""

    pool: int
    time: int
    operators: int


@dataclass(frozen=True)
class Visit:
    lot: int
    stage: int
    ways: tuple[Way, ...]

    @property
    def quickest(self) -> int:
        return min(way.time for way in self.ways)

    @property
    def fewest(self) -> int:
        return min(way.operators for way in self.ways)


class Shift:
    def __init__(self, problem: ShiftScheduleProblem, hopeful: bool = False) -> None:
        """Numbers off the grid are rounded up, so that plans hold; or if `hopeful` down, so that bounds do."""
        self.problem, products = problem, list({lot.product.id: lot.product for lot in problem.lots}.values())
        times = [time for product in products for time in product.times.values()]
        crews = [
            one.operators_at(stage.id, name) for one in products for stage in problem.stages for name in stage.slots
        ]
        self.grid = Grid.fitting(times, sum(lot.size * sum(lot.product.times.values()) for lot in problem.lots), 2**44)
        self.crew_grid = Grid.fitting(crews, max(crews, default=0) * len(problem.lots) * len(problem.stages), 2**44)
        self.is_exact = self.grid.is_exact and self.crew_grid.is_exact
        steps, heads = (grid.down if hopeful else grid.up for grid in (self.grid, self.crew_grid))
        self.pools: list[Pool] = []
        for at, stage in enumerate(problem.stages):
            alike: dict[tuple[float, ...], list[str]] = {}
            for name, slots in stage.slots.items():
                alike.setdefault((slots, *(one.operators_at(stage.id, name) for one in products)), []).append(name)
            self.pools += (Pool(at, tuple(names)) for names in alike.values())
        self.routes: list[list[Visit]] = []
        for number, lot in enumerate(problem.lots):
            ways: dict[int, list[Way]] = {}
            for index, pool in enumerate(self.pools):
                stage, machine = problem.stages[pool.stage], pool.machines[0]
                if time := lot.product.times.get(stage.id):
                    time = steps(time * -(-lot.size // stage.slots[machine]))
                    ways.setdefault(pool.stage, []).append(
                        Way(index, time, heads(lot.product.operators_at(stage.id, machine)))
                    )
            self.routes.append([Visit(number, stage, tuple(each)) for stage, each in ways.items()])
        self.visits = [visit for route in self.routes for visit in route]
        ceilings = {
            "makespan": sum(max(way.time for way in visit.ways) for visit in self.visits),
            "operator_assignments": sum(max(way.operators for way in visit.ways) for visit in self.visits),
        }
        self.scales = Scales({"makespan": self.grid.step, "operator_assignments": self.crew_grid.step}, ceilings)
        self.length = (
            ceilings["makespan"]
            if problem.length is None
            else min(self.grid.down(problem.length), ceilings["makespan"])
        )


@dataclass(frozen=True)
class Schedule:
    """A way and a start for each visit, in the order of the shift's visits."""

    shift: Shift
    ways: list[Way]
    starts: list[int]

    @property
    def makespan(self) -> int:
        return max((start + way.time for start, way in zip(self.starts, self.ways, strict=True)), default=0)

    @property
    def values(self) -> dict[str, Fraction]:
        operators = sum(way.operators for way in self.ways) * self.shift.crew_grid.step
        return {"makespan": self.makespan * self.shift.grid.step, "operator_assignments": operators}

    def machines(self) -> list[int]:
        """By visit, its machine's place in its pool: the first that is free."""
        free = [[0] * len(pool.machines) for pool in self.shift.pools]
        machines = [0] * len(self.ways)
        for index in sorted(range(len(self.ways)), key=self.starts.__getitem__):
            way, start = self.ways[index], self.starts[index]
            machines[index] = next(at for at, end in enumerate(free[way.pool]) if end <= start)
            free[way.pool][machines[index]] = start + way.time
        return machines

    def draft(self) -> dict[str, Any]:
        """Each visit starts as soon as its machine and its lot are free."""
        shift, problem, machines, rows = self.shift, self.shift.problem, self.machines(), []
        free = dict[tuple[int, int], int]()
        ready = dict[int, int]()
        for index in sorted(range(len(self.ways)), key=self.starts.__getitem__):
            visit, way, machine = shift.visits[index], self.ways[index], machines[index]
            lot = problem.lots[visit.lot]
            start = max(free.get((way.pool, machine), 0), ready.get(visit.lot, 0))
            free[way.pool, machine] = ready[visit.lot] = start + way.time
            place = {"stage": problem.stages[visit.stage].id, "machine": shift.pools[way.pool].machines[machine]}
            rows.append({"order": lot.order, "lot": lot.number, **place, "start": shift.grid.real(start)})
        return {"operations": rows}

    def candidate(self) -> Candidate:
        return Candidate(self.values, self.draft, self)
