"""Tooling and routes without times (after Sawik's models B, L1 and LPB). Every loading can be scheduled."""

from collections import defaultdict
from collections.abc import Sequence
from typing import Any

from ortools.sat.python import cp_model

from workers.engine.cp import Read
from workers.solvers.shop.assembly_loading.system import Recipe, Route, System

MOST_CHOICES = 20_000


class Loading:
    """Units of a product share a route in *groups*. That loses nothing if routing is fixed or each group is one."""

    def __init__(self, system: System, model: cp_model.CpModel, groups: Sequence[Sequence[int]]) -> None:
        self.system, self.model, self.groups = system, model, groups
        self.tooled: dict[str, dict[int, Any]] = defaultdict(dict)
        self.at: list[list[dict[int, Any]]] = []
        """By group and step, a literal for each station that can do it."""
        self.turn: list[list[Any]] = []
        """By group and station, its place in the route of a system without revisits."""
        for group in groups:
            self._add_route(system.recipes[group[0]])
        self._add_tooling()

    def _add_route(self, recipe: Recipe) -> None:
        model, problem, stations = self.model, self.system.problem, len(self.system.machines)
        at = [{station: model.new_bool_var("") for station in times} for times in recipe.times]
        for task, choices in zip(recipe.tasks, at, strict=True):
            model.add_exactly_one(choices.values())
            for station, chosen in choices.items():
                if station not in self.tooled[task]:
                    self.tooled[task][station] = model.new_bool_var("")
                model.add_implication(chosen, self.tooled[task][station])
        turn, when = [], []
        if problem.layout == "line":
            when = [sum(station * chosen for station, chosen in choices.items()) for choices in at]
        elif not problem.may_revisit:
            turn = [model.new_int_var(0, stations - 1, "") for _ in range(stations)]
            when = [model.new_int_var(0, stations - 1, "") for _ in at]
            model.add_all_different(turn)
            for step, choices in enumerate(at):
                for station, chosen in choices.items():
                    model.add(when[step] == turn[station]).only_enforce_if(chosen)
        for before, step in recipe.arcs if when else ():
            model.add(when[before] <= when[step])
        self.at.append(at)
        self.turn.append(turn)

    def _add_tooling(self) -> None:
        system, taken = self.system, defaultdict(list)
        for task, tools in self.tooled.items():
            if system.problem.routing == "fixed":
                self.model.add_at_most_one(tools.values())
            for station, tool in tools.items():
                taken[station].append(system.space_of(task, station) * tool)
        for station, sizes in taken.items():
            if system.problem.stations[station].space is not None:
                self.model.add(sum(sizes) <= system.room[station])

    def workload(self) -> Any:
        system, work = self.system, defaultdict(list)
        workload = self.model.new_int_var(0, system.scales.ceilings["max_workload"], "max_workload")
        for group, at in zip(self.groups, self.at, strict=True):
            for times, choices in zip(system.recipes[group[0]].times, at, strict=True):
                for station, chosen in choices.items():
                    work[station].append(len(group) * times[station] * chosen)
        for station, terms in work.items():
            self.model.add(system.parts // len(system.machines[station]) * sum(terms) <= workload)
        return workload

    def hint(self, routes: Sequence[Route]) -> None:
        for group, at in zip(self.groups, self.at, strict=True):
            for step, station in routes[group[0]]:
                for other, chosen in at[step].items():
                    self.model.add_hint(chosen, other == station)

    def freeze(self, routes: Sequence[Route]) -> None:
        for group, at in zip(self.groups, self.at, strict=True):
            self.model.add_bool_and(at[step][station] for step, station in routes[group[0]])

    def route(self, group: int, value: Read) -> Route:
        steps = [
            (step, next(s for s, chosen in choices.items() if value(chosen)))
            for step, choices in enumerate(self.at[group])
        ]
        if self.system.problem.may_revisit:
            return tuple(steps)
        turn = [value(place) for place in self.turn[group]] or range(len(self.system.machines))
        return tuple(sorted(steps, key=lambda pair: turn[pair[1]]))

    def routes(self, value: Read) -> list[Route]:
        by_group = [self.route(group, value) for group in range(len(self.groups))]
        by_unit = {unit: route for group, route in zip(self.groups, by_group, strict=True) for unit in group}
        return [by_unit[unit] for unit in range(len(by_unit))]


def grouped(system: System) -> tuple[list[list[int]], bool]:
    """Groups for as large a model as is worth solving, and whether they lose nothing."""
    units: dict[int, list[int]] = defaultdict(list)
    for unit, recipe in enumerate(system.recipes):
        units[id(recipe)].append(unit)
    choices = sum(len(times) for recipe in system.distinct_recipes() for times in recipe.times)
    is_fixed = system.problem.routing == "fixed"
    routes = 1 if is_fixed else max(1, min(24, MOST_CHOICES // max(choices, 1)))
    groups = [own[offset::routes] for own in units.values() for offset in range(min(routes, len(own)))]
    return groups, is_fixed or len(groups) == len(system.recipes)
