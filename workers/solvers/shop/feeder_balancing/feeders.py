"""The solver's reading of the feeders, and the flow shop that each assignment of them makes."""

import math
from collections.abc import Iterator
from copy import copy
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

import numpy as np

from app.kinds.shop.feeder_balancing.problem import FeederBalancingProblem
from app.schema.faults import pointer
from app.schema.result import Note, note
from app.schema.values import figure, listing
from workers.engine.candidate import Candidate
from workers.engine.cp import Scales
from workers.engine.grid import Grid, plain
from workers.engine.packing import shortage
from workers.kernels import Ints
from workers.solvers.shop.flow_shop.bottlenecks import Bottleneck
from workers.solvers.shop.flow_shop.bounds import paths
from workers.solvers.shop.flow_shop.schedule import Schedule
from workers.solvers.shop.flow_shop.shop import Shop, grid_for
from workers.solvers.shop.special.lines import line as k
from workers.solvers.shop.special.lines.line import NONE


def _times(time: float | dict[str, float]) -> list[float]:
    return list(time.values()) if isinstance(time, dict) else [time]


class Feeders:
    """A *station* is a placement stage, numbered among those; an *assignment* is a station per component."""

    def __init__(self, problem: FeederBalancingProblem) -> None:
        self.problem, self.stations = problem, list(problem.slots_of)
        ordered = {order.product for order in problem.orders if order.quantity}
        self.boards = [board for board in problem.products if board.id in ordered]
        placings = tuple(
            {time for board in self.boards for given in board.placements.values() for time in _times(given)}
        )
        longest = max(
            (sum(max(_times(given)) for given in board.placements.values()) for board in self.boards), default=0
        )
        self.grid = grid_for(problem, placings, longest * len(self.stations))
        self.stages = np.array(
            [index for index, one in enumerate(problem.stages) if one.id in problem.slots_of], np.int64
        )
        sizes = [*(component.slots for component in problem.components), *problem.slots_of.values()]
        slot_grid = Grid.fitting(sizes, sum(sizes), 2**50)
        self.slots = np.array([slot_grid.up(component.slots) for component in problem.components], np.int64)
        self.room = np.array([slot_grid.down(slots) for slots in problem.slots_of.values()], np.int64)
        self.bare = Shop(problem, self.grid) if self.boards else None
        """The line without any placing."""
        self.is_exact = slot_grid.is_exact and (self.bare is None or self.bare.is_exact)
        self._read_placements()

    def _read_placements(self) -> None:
        problem = self.problem
        allowed = [[name in (one.stages or self.stations) for name in self.stations] for one in problem.components]
        self.allowed = np.array(allowed, np.int64).reshape(len(problem.components), len(self.stations))
        self.placing = np.zeros((*self.allowed.shape, len(self.boards)), np.int64)
        index_of = {component.id: index for index, component in enumerate(problem.components)}
        for product, board in enumerate(self.boards):
            for name, time in board.placements.items():
                if isinstance(time, dict):
                    self.allowed[index_of[name]] &= [station in time for station in self.stations]
                    self.placing[index_of[name], :, product] = [self.grid.up(time.get(one, 0)) for one in self.stations]
                else:
                    self.placing[index_of[name], :, product] = self.grid.up(time)
        boards = np.array(
            [sum(one.quantity for one in problem.orders if one.product == board.id) for board in self.boards], np.int64
        )
        self.machines = [len(problem.machines_of[name]) for name in self.stations]
        self.work = self.placing @ boards
        """By component and station, over all boards."""
        self.parts = math.lcm(*self.machines)
        """Workloads count in this many parts of a step, so that they are whole."""
        self.most = (self.placing * self.allowed[:, :, None]).sum(axis=0)
        """By station and product, the most placing there can be."""
        self.scales = self.scales_for(self.bare.line.pause if self.bare else None)

    def scales_for(self, pause: Ints | None) -> Scales:
        """The scales of the line with these of its pauses; None if no board is ordered."""
        line = Scales({}, {}) if pause is None else self.shop_with(self.most).with_pauses(pause).scales
        units = {"max_workload": self.grid.step / self.parts}
        ceilings = {"max_workload": int(self.work.sum()) * self.parts}
        return Scales({**line.units, **units}, {**line.ceilings, **ceilings})

    def obstacles(self) -> Iterator[Note]:
        components = self.problem.components
        needs = {
            one.id: {name: one.slots for name, allowed in zip(self.stations, row, strict=True) if allowed}
            for one, row in zip(components, self.allowed, strict=True)
        }
        if short := shortage(needs, self.problem.slots_of):
            places = [
                pointer("problem", "components", index)
                for index, one in enumerate(components)
                if one.id in short.things
            ]
            need, room, stages = figure(plain(short.need)), figure(plain(short.room)), listing(short.places)
            if not short.places:
                message = f"No stage can place {short.things[0]} for all the boards that need it."
            elif len(short.things) == 1:
                message = (
                    f"The feeder of {short.things[0]} needs {need} slots, and none of {stages} has more than {room}."
                )
            else:
                message = f"The components {listing(short.things)} need {need} slots, and {stages} can hold {room}."
            yield note("overload", message, *places)

    def placing_of(self, assignment: Ints) -> Ints:
        """By station and product."""
        taken = assignment[:, None] == np.arange(len(self.stations))
        placing: Ints = (self.placing * taken[:, :, None]).sum(axis=0)
        return placing

    def shop_with(self, placing: Ints) -> Shop:
        assert self.bare
        shop, time = copy(self.bare), self.bare.line.time.copy()
        for station, stage in enumerate(self.stages.tolist()):
            columns = time[:, shop.machines(stage).start : shop.machines(stage).stop]
            columns += np.where(columns == NONE, 0, placing[station, :, None])
        shop.line = shop.line._replace(time=time)
        vars(shop).pop("scales", None)
        return shop

    def least_placing(self) -> Ints:
        """What each station places under every assignment."""
        bound = self.allowed * (self.allowed.sum(axis=1, keepdims=True) == 1)
        placing: Ints = (self.placing * bound[:, :, None]).sum(axis=0)
        return placing

    def placing_bottlenecks(self) -> list[Bottleneck]:
        """All placement machines as one, with each component where it is placed fastest."""
        if self.bare is None or not len(self.slots):
            return []
        order = self.bare.line.order
        quickest = np.where(self.allowed[:, :, None] == 1, self.placing, np.inf).min(axis=1, initial=np.inf)
        _, least, tail = paths(self.bare)
        by_board = np.where(np.isfinite(quickest), quickest, 0).sum(axis=0) + least[:, self.stages].sum(axis=1)
        work = by_board[order[:, k.PRODUCT]] * order[:, k.QUANTITY]
        opening = np.array([order[:, k.RELEASE].min()], float)
        tails = tail[order[:, k.PRODUCT], self.stages[-1]]
        return [Bottleneck(work, tails, opening, np.array([sum(self.machines)], float))]

    def workload(self, assignment: Ints) -> Fraction:
        totals = [int(self.work[assignment == station, station].sum()) for station in range(len(self.stations))]
        return max(map(Fraction, totals, self.machines), default=Fraction(0)) * self.grid.step

    def greedy(self, wished: dict[str, str]) -> Ints | None:
        """Wishes first, then the most constrained and busiest components, each to the station with least work."""
        assignment, room, load = np.full(len(self.slots), NONE, np.int64), self.room.copy(), np.zeros(len(self.room))
        wishes = np.array(
            [
                self.stations.index(at) if (at := wished.get(one.id)) in self.stations else NONE
                for one in self.problem.components
            ],
            np.int64,
        )
        for component in np.lexsort((-self.work.sum(axis=1), self.allowed.sum(axis=1), wishes == NONE)):
            fits = (self.allowed[component] == 1) & (room >= self.slots[component])
            if not fits.any():
                return None
            after = np.where(fits, (load + self.work[component]) / self.machines, np.inf)
            station = wishes[component] if wishes[component] != NONE and fits[wishes[component]] else after.argmin()
            assignment[component] = station
            room[station] -= self.slots[component]
            load[station] += self.work[component, station]
        return assignment


@dataclass(frozen=True)
class Setting:
    """An assignment, and a schedule of the line that it makes; None if no board is ordered."""

    feeders: Feeders
    assignment: Ints
    schedule: Schedule | None

    def _true_times(self, stage_of: dict[str, str]) -> dict[tuple[str, str], float]:
        added: dict[tuple[str, str], float] = {}
        for board in self.feeders.boards:
            for component, time in board.placements.items():
                key = board.id, stage_of[component]
                added[key] = added.get(key, 0) + (time[key[1]] if isinstance(time, dict) else time)
        return added

    def plan(self) -> Any:
        stations, components = self.feeders.stations, self.feeders.problem.components
        stage_of = {
            one.id: stations[station] for one, station in zip(components, self.assignment.tolist(), strict=True)
        }
        line = self.schedule.plan(self._true_times(stage_of)) if self.schedule else {"sequence": [], "operations": []}
        return {"feeders": [{"component": name, "stage": stage} for name, stage in stage_of.items()], **line}

    def candidate(self) -> Candidate:
        values = self.schedule.values() if self.schedule else dict.fromkeys(k.MEASURES, Fraction(0))
        return Candidate({**values, "max_workload": self.feeders.workload(self.assignment)}, self.plan, self)
