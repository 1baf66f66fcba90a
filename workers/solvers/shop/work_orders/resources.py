"""States a plant's machines, hours, crews and tools in the shop model."""

from collections import defaultdict
from collections.abc import Hashable, Mapping
from typing import NamedTuple

import numpy as np

from app.kinds.shop.work_orders import routing
from app.kinds.shop.work_orders.hours import Windows
from app.kinds.shop.work_orders.plant import Crew, WorkCenter
from app.kinds.shop.work_orders.problem import WorkOrdersProblem
from app.kinds.shop.work_orders.work import Family
from workers.kernels import Ints
from workers.solvers.shop.builder import ShopBuilder
from workers.solvers.shop.kernels.records import IN_RUN, IN_SETUP, NEVER, NONE, THROUGHOUT, Machine, Use
from workers.solvers.shop.work_orders.amounts import Scale


class Steps(NamedTuple):
    """An amount that holds from each moment until the next."""

    moments: Ints
    amounts: Ints


class Station(NamedTuple):
    """One way of a routing on one machine, as far as that does not depend on the order."""

    name: str | None
    machine: int
    speed: float
    run_hours: int
    setup_hours: int
    uses: range


def _summed(parts: list[tuple[Ints, Ints, int]]) -> Steps:
    """Each part has opens, closes and an amount, which counts while it is open."""
    moments = np.concatenate([[0], *(edges for opens, closes, _ in parts for edges in (opens, closes))])
    changes = np.concatenate([[0], *(np.full(len(opens), sign * one) for opens, _, one in parts for sign in (1, -1))])
    distinct, places = np.unique(moments.astype(np.int64), return_inverse=True)
    net = np.zeros(len(distinct), np.int64)
    np.add.at(net, places, changes.astype(np.int64))
    is_kept = ((net != 0) | (distinct == 0)) & (distinct < NEVER)
    return Steps(distinct[is_kept], np.cumsum(net)[is_kept])


def _while_at_least(steps: Steps, least: int) -> tuple[Ints, Ints]:
    """The opens and closes of the times at which the amount is at least this."""
    is_enough = np.concatenate([[False], steps.amounts >= least, [False]])
    edges = np.append(steps.moments, NEVER)[np.flatnonzero(np.diff(is_enough))]
    return edges[::2], edges[1::2]


def _edges(windows: Windows) -> tuple[Ints, Ints]:
    return np.array(windows.opens, np.int64), np.array(windows.closes, np.int64)


class Resources:
    def __init__(self, problem: WorkOrdersProblem, builder: ShopBuilder) -> None:
        self.problem, self.builder = problem, builder
        self._families: dict[Family, int] = {}
        self._hours: dict[tuple[Windows, tuple[tuple[str, float], ...]], int] = {}
        self._stations: dict[Hashable, list[Station]] = {}
        ways = {way for operation in problem.work.operations for way in operation.ways}
        self._crew_scales = self._scale_crews(ways)
        self._sizes = {crew.id: self._size_of(crew) for crew in problem.crews if crew.id in self._crew_scales}
        self._crew_levels = {name: builder.add_level(*steps) for name, steps in self._sizes.items()}
        self._tool_levels = {
            tool.id: builder.add_level(np.array([0]), np.array([tool.count])) for tool in problem.tools
        }
        self.room_scales = self._scale_rooms()
        self._machines = self._add_machines()

    def family(self, family: Family | None) -> int:
        return NONE if family is None else self._families.setdefault(family, len(self._families))

    def _scale_crews(self, ways: set[routing.Way]) -> dict[str, Scale]:
        """For the crews that any operation needs."""
        amounts: dict[str, set[float]] = defaultdict(set)
        for way in ways:
            for name, people in (*way.setup_crews.items(), *way.crews.items()):
                amounts[name].add(people)
        scales = {}
        for crew in self.problem.crews:
            if crew.id in amounts:
                sizes = crew.size.values() if isinstance(crew.size, dict) else [crew.size]
                scales[crew.id] = Scale.fitting([*amounts[crew.id], *sizes])
        return scales

    def _size_of(self, crew: Crew) -> Steps:
        scale, hours = self._crew_scales[crew.id], self.problem.hours
        sizes = crew.size.items() if isinstance(crew.size, dict) else [(None, crew.size)]
        return _summed([(*_edges(hours.of_calendar(name)), scale.supply(size)) for name, size in sizes])

    def _scale_rooms(self) -> Scale:
        """One scale serves all work centers with loads, since an operation may have alternatives at several."""
        capacities = {center.batch_capacity for center in self.problem.work_centers if center.batch_capacity}
        rooms = {
            operation.given.space * operation.quantity
            for operation in (self.problem.work.operations if capacities else ())
            if any(way.center.batch_capacity for way in operation.ways)
        }
        largest = max(capacities, default=0)
        return Scale.fitting([*capacities, *(room for room in rooms if room <= largest)])

    def _add_machines(self) -> dict[tuple[str, str | None], int]:
        problem, builder = self.problem, self.builder
        times: dict[str, dict[tuple[int, int], int]] = defaultdict(dict)
        for entry in problem.setups:
            pair, its = (self.family(entry.previous), self.family(entry.next)), times[entry.work_center]
            its[pair] = max(its.get(pair, 0), problem.timeline.length(entry.time))
        machines: dict[tuple[str, str | None], int] = {}
        for position, center in enumerate(problem.work_centers):
            changeovers = builder.add_changeovers(times.get(center.id, {}))
            for name, settings in center.settings.items():
                if name is None:
                    continue
                machine = Machine(
                    hours=self._working_hours(center, name, {}),
                    center=position,
                    family=self.family(settings.set_up_for),
                    first_changeover=changeovers.start,
                    end_changeover=changeovers.stop,
                    room=self.room_scales.supply(center.batch_capacity or 0),
                )
                machines[center.id, name] = builder.add_machine(machine)
        return machines

    def _working_hours(self, center: WorkCenter, machine: str | None, crews: Mapping[str, float]) -> int:
        """When a machine is open and each crew has that many people on shift."""
        windows = self.problem.hours.of_machine(center, machine)
        key = windows, tuple(crews.items())
        if key not in self._hours:
            conditions = [_edges(windows)]
            for name, people in crews.items():
                conditions.append(_while_at_least(self._sizes[name], self._crew_scales[name].need(people)))
            met = _summed([(opens, closes, 1) for opens, closes in conditions])
            self._hours[key] = self.builder.add_hours(*_while_at_least(met, len(conditions)))
        return self._hours[key]

    def _uses(self, way: routing.Way) -> list[Use]:
        uses = [
            Use(self._crew_levels[name], phase, self._crew_scales[name].need(people))
            for phase, crews in ((IN_SETUP, way.setup_crews), (IN_RUN, way.crews))
            for name, people in crews.items()
        ]
        uses += [Use(self._tool_levels[name], THROUGHOUT, count) for name, count in way.tools.items()]
        return [use for use in uses if use.amount > 0]

    def stations(self, way: routing.Way) -> list[Station]:
        """One for each machine that can do a way. Crews and tools do not count at a work center with loads."""
        key = (
            way.center.id,
            way.machine,
            *way.setup_crews.items(),
            IN_RUN,
            *way.crews.items(),
            THROUGHOUT,
            *way.tools.items(),
        )
        if key not in self._stations:
            center, has_loads = way.center, way.center.batch_capacity is not None
            uses = self.builder.add_uses(() if has_loads else self._uses(way))
            self._stations[key] = [
                Station(
                    name=name,
                    machine=self._machines.get((center.id, name), NONE),
                    speed=center.settings[name].speed,
                    run_hours=self._working_hours(center, name, {} if has_loads else way.crews),
                    setup_hours=self._working_hours(center, name, {} if has_loads else way.setup_crews),
                    uses=uses,
                )
                for name in way.machines
            ]
        return self._stations[key]
