"""The whole problem for CP-SAT (after Sawik's models BAS, LAS1 and LASPB).

A *node* is a step where revisits are allowed. Elsewhere it is a unit's one possible stay at a station, whose steps
follow each other at once, since a pause within a stay helps nobody.
"""

from collections import defaultdict
from dataclasses import dataclass, field
from itertools import combinations, pairwise, permutations
from typing import Any

from ortools.sat.python import cp_model

from workers.engine.cp import Expression, Read
from workers.solvers.shop.assembly_loading.kernels.board import NEVER, NONE
from workers.solvers.shop.assembly_loading.loading import Loading
from workers.solvers.shop.assembly_loading.schedule import Schedule, Stay
from workers.solvers.shop.assembly_loading.system import Route, System


@dataclass(eq=False)
class Node:
    unit: int
    key: int
    """Its step, or its station."""
    present: Any
    at: dict[int, Any]
    """A literal by station."""
    on: dict[int, Any]
    """A literal by machine."""
    start: Any
    end: Any
    leave: Any
    arrive: Any
    depart: Any
    comes: Any = None
    """Whether it begins a stay."""
    goes: Any = None
    """Whether it ends one."""
    places: list[dict[int, Any]] = field(default_factory=lambda: [{}, {}])


def model_size(system: System) -> int:
    """About how many constraints the model has."""
    problem, size, nodes = system.problem, 0, 0
    for recipe in system.recipes:
        count = len(recipe.tasks) if problem.may_revisit else len(system.machines)
        nodes += count
        size += sum(len(system.machines[station]) for times in recipe.times for station in times)
        size += count**2 * (
            not (problem.may_revisit and recipe.is_chain)
            and (system.blocks or bool(system.travel.any()) or not problem.may_revisit)
        )
    width = 1 + (len(system.place_ids) + len(system.machine_ids)) // len(system.machines)
    pairs = nodes**2 // len(system.machines) * (problem.overtaking == "parallel")
    return int(size + (pairs + nodes) * width + len(system.orders) ** 2 * (problem.sequencing == "batch"))


class SystemModel:
    def __init__(self, system: System, frozen: list[Route] | None = None) -> None:
        self.system, self.model, self.frozen = system, cp_model.CpModel(), frozen
        self.loading = Loading(system, self.model, [[unit] for unit in range(len(system.recipes))])
        self.uses: dict[tuple[str, int], list[tuple[Node, Any, Any, Any]]] = defaultdict(list)
        """By machine or place: who may hold it, whether they do, from when and until when."""
        self.spans: dict[tuple[str, int], list[Any]] = defaultdict(list)
        self.follows: dict[tuple[Node, Node], Any] = {}
        self.first: list[Any] = []
        self.last: list[Any] = []
        self.nodes = [self.add_unit(unit) for unit in range(len(system.recipes))]
        for spans in self.spans.values():
            self.model.add_no_overlap(spans)
        self.add_entries()
        if frozen:
            self.loading.freeze(frozen)
        if system.problem.overtaking == "parallel":
            self.add_one_order_per_pair()

    def moment(self) -> Any:
        return self.model.new_int_var(0, self.system.horizon, "")

    def hold(self, node: Node, resource: tuple[str, int], held: Any, begin: Any, size: Any, end: Any) -> None:
        self.uses[resource].append((node, held, begin, end))
        self.spans[resource].append(self.model.new_optional_interval_var(begin, size, end, held, ""))

    def add_node(self, unit: int, key: int, present: Any, at: dict[int, Any], times: dict[int, Any]) -> Node:
        system, model, on = self.system, self.model, dict[int, Any]()
        for station, there in at.items():
            machines = system.machines[station]
            on |= {machine: there if len(machines) == 1 else model.new_bool_var("") for machine in machines}
            model.add(sum(on[machine] for machine in machines) == there)
        start, end = self.moment(), self.moment()
        leave, arrive, depart = (self.moment() for _ in range(3)) if system.blocks else (end, start, end)
        node = Node(unit, key, present, at, on, start, end, leave, arrive, depart, present, present)
        if system.blocks:
            for earlier, later in pairwise((arrive, start, end, leave, depart)):
                model.add(earlier <= later)
        held = self.moment() if system.blocks else None
        for machine, taken in on.items():
            self.hold(
                node,
                ("machine", machine),
                taken,
                start,
                times[system.station_of[machine]] if held is None else held,
                leave,
            )
        return node

    def add_step_nodes(self, unit: int) -> list[Node]:
        model, recipe, nodes, spans = self.model, self.system.recipes[unit], [], []
        for step, (times, at) in enumerate(zip(recipe.times, self.loading.at[unit], strict=True)):
            nodes.append(node := self.add_node(unit, step, model.new_constant(1), at, times))
            time = model.new_int_var_from_domain(cp_model.Domain.from_values(list(times.values())), "")
            model.add(time == sum(times[station] * there for station, there in at.items()))
            spans.append(model.new_interval_var(node.start, time, node.end, ""))
        for before, step in recipe.arcs:
            model.add(nodes[step].start >= nodes[before].leave)
        if not recipe.is_chain:
            model.add_no_overlap(spans)
        return nodes

    def add_stay_nodes(self, unit: int) -> list[Node]:
        model, recipe, nodes = self.model, self.system.recipes[unit], []
        for station in sorted({station for times in recipe.times for station in times}):
            steps = [
                (times[station], at[station])
                for times, at in zip(recipe.times, self.loading.at[unit], strict=True)
                if station in at
            ]
            present, time = model.new_bool_var(""), model.new_int_var(0, sum(time for time, _ in steps), "")
            model.add_max_equality(present, [there for _, there in steps])
            model.add(time == sum(time * there for time, there in steps))
            nodes.append(node := self.add_node(unit, station, present, {station: present}, {station: time}))
            model.add(node.end == node.start + time)
        return nodes

    def add_unit(self, unit: int) -> list[Node]:
        system, model, recipe = self.system, self.model, self.system.recipes[unit]
        revisits = system.problem.may_revisit
        nodes = self.add_step_nodes(unit) if revisits else self.add_stay_nodes(unit)
        first, last = self.moment(), self.moment()
        model.add(first >= system.releases[system.order_of[unit]])
        model.add(
            last
            >= first
            + sum(
                times[s] * there
                for times, at in zip(recipe.times, self.loading.at[unit], strict=True)
                for s, there in at.items()
            )
        )
        for node in nodes:
            model.add(node.start >= first).only_enforce_if(node.present)
            model.add(node.end <= last).only_enforce_if(node.present)
        if revisits and recipe.is_chain:
            model.add(first == nodes[0].start)
            self.follows |= dict.fromkeys(pairwise(nodes), model.new_constant(1))
        elif revisits and not (system.blocks or system.travel.any()):
            model.add_min_equality(first, [node.start for node in nodes])
        else:
            self.add_way(unit, nodes, first)
        self.add_moves(nodes)
        for node in nodes if system.blocks else ():
            self.add_buffer(node, 0, node.comes, node.arrive, node.start)
            self.add_buffer(node, 1, node.goes, node.leave, node.depart)
        self.first.append(first)
        self.last.append(last)
        return nodes

    def add_way(self, unit: int, nodes: list[Node], first: Any) -> None:
        """A circuit through the unit's nodes. Turns keep it in line with the precedences even where times are 0."""
        model, problem, arcs = self.model, self.system.problem, []
        turn = self.loading.turn[unit] or list(range(len(self.system.machines)))
        if problem.may_revisit:
            turn = [model.new_int_var(0, len(nodes), "") for _ in nodes]
            for before, step in self.system.recipes[unit].arcs:
                model.add(turn[before] < turn[step])
        for index, node in enumerate(nodes, 1):
            opens = model.new_bool_var("")
            model.add(first == node.start).only_enforce_if(opens)
            arcs += [(0, index, opens), (index, 0, model.new_bool_var("")), (index, index, ~node.present)]
        for (i, one), (j, other) in (combinations if problem.layout == "line" else permutations)(
            enumerate(nodes, 1), 2
        ):
            follows = self.follows[one, other] = model.new_bool_var("")
            model.add(turn[one.key] < turn[other.key]).only_enforce_if(follows)
            arcs.append((i, j, follows))
            if problem.layout == "line":
                model.add(other.start >= one.leave).only_enforce_if([one.present, other.present])
        model.add_circuit(arcs)

    def add_moves(self, nodes: list[Node]) -> None:
        """Between two nodes a unit either stays on its machine, or passes the buffers and travels without a wait."""
        system, model = self.system, self.model
        can_stay = system.blocks and system.problem.may_revisit
        stays: dict[tuple[Node, int], list[Any]] = defaultdict(list)
        for one, other in (pair for pair in permutations(nodes, 2) if pair in self.follows):
            when = [self.follows[one, other]]
            model.add(other.start >= one.leave).only_enforce_if(when)
            if can_stay and one.at.keys() & other.at.keys():
                stay = model.new_bool_var("")
                model.add_implication(stay, when[0])
                model.add(other.start == one.leave).only_enforce_if(stay)
                for machine, taken in one.on.items():
                    model.add_bool_or([~stay, ~taken, other.on.get(machine, False)])
                stays[one, 1].append(stay)
                stays[other, 0].append(stay)
                when.append(~stay)
            ways = [([a, b], int(system.travel[s, t])) for s, a in one.at.items() for t, b in other.at.items()]
            for there, travel in ways if system.travel.any() else [([], 0)]:
                arrival = one.depart + travel
                model.add(other.arrive == arrival if system.blocks else other.arrive >= arrival).only_enforce_if(
                    when + there
                )
        for node in nodes if can_stay else ():
            node.comes, node.goes = model.new_bool_var(""), model.new_bool_var("")
            model.add_exactly_one([node.comes, *stays[node, 0]])
            model.add_exactly_one([node.goes, *stays[node, 1]])

    def add_buffer(self, node: Node, side: int, passes: Any, begin: Any, end: Any) -> None:
        model, chosen, size = self.model, node.places[side], self.moment()
        for machine, taken in node.on.items():
            places = self.system.places[machine][side]
            for place in set(places or ()) - chosen.keys():
                chosen[place] = model.new_bool_var("")
                self.hold(node, ("place", place), chosen[place], begin, size, end + self.system.pad * (side == 0))
            if places:
                model.add_bool_or([~taken, ~passes, *(chosen[place] for place in places)])
            elif places is not None:
                model.add(begin == end).only_enforce_if(taken)
        for place, held in chosen.items():
            model.add_bool_or(
                [
                    ~held,
                    *(
                        taken
                        for machine, taken in node.on.items()
                        if place in (self.system.places[machine][side] or ())
                    ),
                ]
            )
        model.add(sum(chosen.values()) <= passes)

    def add_entries(self) -> None:
        system, model = self.system, self.model
        units: dict[int, list[Any]] = defaultdict(list)
        for order, first in zip(system.order_of, self.first, strict=True):
            units[order].append(first)
        runs = []
        for starts in units.values():
            # An order's units are interchangeable, unless each has a frozen route.
            for one, other in pairwise(() if self.frozen else starts):
                model.add(one <= other)
            if system.problem.sequencing == "batch":
                runs.append(model.new_interval_var(begin := self.moment(), self.moment(), end := self.moment(), ""))
                model.add_min_equality(begin, starts)
                model.add_max_equality(end, starts)
        model.add_no_overlap(runs)

    def add_one_order_per_pair(self) -> None:
        model = self.model
        ahead = {pair: model.new_bool_var("") for pair in combinations(range(len(self.nodes)), 2)}
        for uses in self.uses.values():
            for (one, held, begin, end), (other, also, other_begin, other_end) in combinations(uses, 2):
                if one.unit != other.unit:
                    model.add(other_begin >= end).only_enforce_if([held, also, ahead[one.unit, other.unit]])
                    model.add(begin >= other_end).only_enforce_if([held, also, ~ahead[one.unit, other.unit]])

    def measures(self, names: set[str]) -> dict[str, Expression]:
        system, model, makespan = self.system, self.model, self.moment()
        model.add_max_equality(makespan, self.last)
        workload = self.loading.workload()
        model.add(makespan * system.parts >= workload)
        late = [model.new_int_var(0, max(0, system.horizon - due), "") for due in system.dues]
        for order, last in zip(system.order_of, self.last, strict=True):
            if system.dues[order] != NEVER and "total_tardiness" in names:
                model.add(late[order] >= last - system.dues[order])
        tardiness = sum(weight * lateness for weight, lateness in zip(system.weights, late, strict=True))
        return {"makespan": makespan, "max_workload": workload, "total_tardiness": tardiness}

    def hint(self, schedule: Schedule) -> None:
        system, hints = self.system, {}
        units = sorted(range(len(self.nodes)), key=lambda unit: (system.order_of[unit], schedule.stays[unit][0].start))
        for nodes, unit in zip(self.nodes, sorted(units) if self.frozen else units, strict=True):
            by_key = {node.key: node for node in nodes}
            for stay in schedule.stays[unit]:
                station, start = system.station_of[stay.machine], stay.start
                for key in stay.steps if system.problem.may_revisit else [station]:
                    hints[by_key[key].start.index] = by_key[key].start, start
                    hints |= {
                        taken.index: (taken, machine == stay.machine) for machine, taken in by_key[key].on.items()
                    }
                    start += system.recipes[unit].times[key][station] if system.problem.may_revisit else 0
        for variable, value in hints.values():
            self.model.add_hint(variable, value)

    def _in_order(self, nodes: list[Node], value: Read) -> list[Node]:
        present = [node for node in nodes if value(node.present)]
        following = {
            one: other
            for one, other in permutations(present, 2)
            if (one, other) in self.follows and value(self.follows[one, other])
        }
        if not following:
            return sorted(present, key=lambda node: (value(node.start), value(node.end), node.key))
        way = [next(node for node in present if node not in following.values())]
        while way[-1] in following:
            way.append(following[way[-1]])
        return way

    def read(self, value: Read) -> Schedule:
        def picked(literals: dict[int, Any]) -> int:
            return next((key for key, literal in literals.items() if value(literal)), NONE)

        stays = []
        for unit, nodes in enumerate(self.nodes):
            route, own = self.loading.route(unit, value), []
            for node in self._in_order(nodes, value):
                steps = (
                    (node.key,)
                    if self.system.problem.may_revisit
                    else tuple(step for step, at in route if at == node.key)
                )
                moments = (value(moment) for moment in (node.arrive, node.start, node.leave, node.depart))
                own.append(Stay(steps, picked(node.on), *moments, *map(picked, node.places)))
            stays.append(own)
        return Schedule(self.system, stays)
