"""The whole problem for CP-SAT (after Sawik's models FPB and GESCH). Units are numbered order by order."""

from collections.abc import Mapping
from itertools import combinations, pairwise
from typing import Any

import numpy as np
from ortools.sat.python import cp_model

from workers.engine.cp import Expression, Read, Scales
from workers.kernels import Ints
from workers.solvers.shop.flow_shop.entry import EntryOrder
from workers.solvers.shop.flow_shop.schedule import TURN, Schedule, empty_timing
from workers.solvers.shop.flow_shop.shop import Shop
from workers.solvers.shop.special.lines import line as k
from workers.solvers.shop.special.lines.line import NEVER, NONE
from workers.solvers.shop.special.lines.place import setup_time


def model_size(shop: Shop) -> int:
    """About how many constraints the model has."""
    stage = shop.line.stage
    in_pairs = len(stage) if shop.problem.overtaking != "anywhere" else 0
    in_pairs += int(stage[stage[:, k.SETUPS] != NONE, k.COUNT].sum()) * 2
    ordered = shop.problem.sequencing != "free" or bool(shop.problem.sequence_start)
    return (
        shop.units**2 * (in_pairs + ordered)
        + shop.units * int(stage[:, k.COUNT].sum()) * 2
        + shop.units * len(shop.line.down)
    )


class LineModel:
    """`extra` adds, by product and stage, a variable time to the fixed one; `scales` must allow for it."""

    def __init__(
        self, shop: Shop, extra: Mapping[tuple[int, int], Expression] | None = None, scales: Scales | None = None
    ) -> None:
        self.shop, self.line, self.extra = shop, shop.line, extra or {}
        self.ceilings = (scales or shop.scales).ceilings
        self.horizon = self.ceilings["makespan"]
        self.order_of = np.repeat(np.arange(len(shop.orders)), shop.line.order[:, k.QUANTITY])
        self.product_of: list[int] = shop.line.order[self.order_of, k.PRODUCT].tolist()
        self.routes = [np.flatnonzero(shop.visits[product]).tolist() for product in self.product_of]
        self.visitors = [[u for u, route in enumerate(self.routes) if s in route] for s in range(len(shop.line.stage))]
        self.least = shop.least_times()
        self.start: dict[tuple[int, int], Any] = {}
        self.end: dict[tuple[int, int], Any] = {}
        self.leave: dict[tuple[int, int], Any] = {}
        self.takes: dict[tuple[int, int], dict[int, Any]] = {}
        """By unit and group, a literal for each pick that is open to it."""
        self.arcs: dict[int, list[tuple[int, int, Any]]] = {}
        self.setups: list[Expression] = []

    def build(self, model: cp_model.CpModel) -> None:
        self.model = model
        self.add_operations()
        self.entry = EntryOrder(model, self.shop, self.order_of, [self.first_start(u) for u in range(self.shop.units)])
        self.add_order_rules()
        self.add_rotation()
        for stage in range(len(self.line.stage)):
            self.add_buffer(stage)
            self.add_capacity(stage)
            self.add_downtimes(stage)
            self.add_setups(stage)
        if self.shop.problem.overtaking != "anywhere":
            self.add_entry_order_on_machines()

    def moment(self) -> Any:
        return self.model.new_int_var(0, self.horizon, "")

    def first_start(self, unit: int) -> Any:
        return self.start[unit, self.routes[unit][0]]

    def last_end(self, unit: int) -> Any:
        return self.end[unit, self.routes[unit][-1]]

    def picks(self, unit: int, stage: int) -> dict[int, Any]:
        return self.takes[unit, self.line.stage[stage, k.GROUP]]

    def add_operations(self) -> None:
        model, line = self.model, self.line
        for unit, (product, route) in enumerate(zip(self.product_of, self.routes, strict=True)):
            for stage, following in zip(route, [*route[1:], None], strict=True):
                times = line.time[product, self.shop.machines(stage)].tolist()
                if (unit, group := int(line.stage[stage, k.GROUP])) not in self.takes:
                    self.takes[unit, group] = {
                        j: model.new_bool_var("") for j, time in enumerate(times) if time != NONE
                    }
                    model.add_exactly_one(self.takes[unit, group].values())
                picks = self.takes[unit, group]
                time: Expression = max(times)
                if len({times[pick] for pick in picks}) > 1:
                    time = sum(times[pick] * taken for pick, taken in picks.items())
                start, end = self.start[unit, stage], self.end[unit, stage] = self.moment(), self.moment()
                model.add(end == start + time + self.extra.get((product, stage), 0))
                self.leave[unit, stage] = end
                if following is not None and line.stage[following, k.BUFFER] != NONE:
                    self.leave[unit, stage] = self.moment()
                    model.add(self.leave[unit, stage] >= end)

    def add_order_rules(self) -> None:
        for unit, order in enumerate(self.order_of.tolist()):
            _, _, release, _, _, before, first = self.line.order[order].tolist()
            self.model.add(self.first_start(unit) >= release)
            if (life := int(self.line.product[self.product_of[unit], k.LIFE])) < self.horizon:
                self.model.add(self.last_end(unit) - self.first_start(unit) <= life)
            if len(self.line.pause) and life != NEVER:
                self.add_elapsed_life(unit)
            if before != NONE and unit - first < self.line.order[before, k.QUANTITY]:
                self.model.add(self.first_start(unit) >= self.last_end(self.line.order[before, k.UNIT] + unit - first))

    def add_elapsed_life(self, unit: int) -> None:
        """A pause counts if the unit ends after it, unless it starts after it too."""
        model, start, end = self.model, self.first_start(unit), self.last_end(unit)
        life = int(self.line.product[self.product_of[unit], k.ELAPSED_LIFE])
        elapsed = [end - start]
        for pause, following in pairwise(self.line.pause.tolist()):
            starts_after, ends_after = model.new_bool_var(""), model.new_bool_var("")
            model.add(start >= pause[k.FIRST_START]).only_enforce_if(starts_after)
            model.add(start < pause[k.FIRST_START]).only_enforce_if(~starts_after)
            model.add(end > pause[k.LAST_END]).only_enforce_if(ends_after)
            model.add(end <= pause[k.LAST_END]).only_enforce_if(~ends_after)
            length = following[k.PAUSED] - pause[k.PAUSED]
            if length > life:
                model.add_implication(ends_after, starts_after)
            else:
                elapsed.append(length * (ends_after - starts_after))
        model.add(sum(elapsed) <= life)
        model.add(end <= min(self.horizon, int(self.line.pause[-1, k.LAST_END])))

    def add_rotation(self) -> None:
        line = self.line
        for unit, order in enumerate(self.order_of.tolist() if line.rotation else []):
            back, steps = (line.order[order, k.QUANTITY] // self.shop.cycles, line.cycle) if line.cyclic else (1, 1)
            for stage in self.routes[unit] if unit - back >= line.order[order, k.UNIT] else []:
                for pick, taken in self.picks(unit - back, stage).items():
                    following = self.picks(unit, stage).get((pick + steps) % line.stage[stage, k.COUNT], False)
                    self.model.add_implication(taken, following)

    def add_buffer(self, stage: int) -> None:
        places, waits = int(self.line.stage[stage, k.BUFFER]), []
        for unit in self.visitors[stage]:
            if step := self.routes[unit].index(stage):
                arrival = self.leave[unit, self.routes[unit][step - 1]] + int(self.line.stage[stage, k.TRANSPORT])
                start = self.start[unit, stage]
                self.model.add(start == arrival if places == 0 else start >= arrival)
                if places > 0:
                    waits.append(self.model.new_interval_var(arrival, self.moment(), start, ""))
        if waits:
            self.model.add_cumulative(waits, [1] * len(waits), places)

    def is_pooled(self, stage: int) -> bool:
        """Whether it is enough to count the busy machines, and to name them afterwards."""
        pooled = self.shop.problem.overtaking == "anywhere" and self.line.stage[stage, k.POOLED]
        return bool(pooled and self.least[:, stage].all())

    def add_capacity(self, stage: int) -> None:
        model, machines, least = self.model, len(self.shop.machines(stage)), self.least
        spans = {}
        for unit in self.visitors[stage]:
            size = model.new_int_var(int(least[self.product_of[unit], stage]), self.horizon, "")
            spans[unit] = (self.start[unit, stage], size, self.leave[unit, stage])
        held = [model.new_interval_var(*span, "") for span in spans.values()]
        if machines == 1:
            model.add_no_overlap(held)
            return
        model.add_cumulative(held, [1] * len(held), machines)
        for pick in range(machines if self.shop.problem.overtaking == "anywhere" and not self.is_pooled(stage) else 0):
            takers = [(span, picks[pick]) for unit, span in spans.items() if pick in (picks := self.picks(unit, stage))]
            model.add_no_overlap([model.new_optional_interval_var(*span, taken, "") for span, taken in takers])

    def add_entry_order_on_machines(self) -> None:
        model, line = self.model, self.line
        for one, other in combinations(range(self.shop.units), 2):
            shares: dict[int, list[Any]] = {}
            for stage in set(self.routes[one]) & set(self.routes[other]):
                group, mine, theirs = line.stage[stage, k.GROUP], self.picks(one, stage), self.picks(other, stage)
                if group not in shares:
                    shares[group] = [model.new_bool_var("")] if line.stage[stage, k.COUNT] > 1 else []
                    for pick, taken in mine.items() if shares[group] else ():
                        model.add_bool_or([~taken, ~theirs[pick], *shares[group]] if pick in theirs else [True])
                        model.add_bool_or([~taken, theirs.get(pick, False), ~shares[group][0]])
                for first, second, when in self.entry.ways(one, other):
                    model.add(self.start[second, stage] >= self.leave[first, stage]).only_enforce_if(
                        when + shares[group]
                    )
                    if line.starts_at != NONE:
                        model.add(self.start[second, stage] >= self.start[first, stage]).only_enforce_if(when)

    def add_downtimes(self, stage: int) -> None:
        for unit in self.visitors[stage]:
            for pick, taken in self.picks(unit, stage).items():
                for start, end in self.shop.windows(self.shop.machines(stage)[pick]):
                    earlier = self.model.new_bool_var("")
                    self.model.add(self.leave[unit, stage] <= start).only_enforce_if([taken, earlier])
                    self.model.add(self.start[unit, stage] >= end).only_enforce_if([taken, ~earlier])

    def add_setups(self, stage: int) -> None:
        """A circuit per machine through the units that it takes; node 0 is its start."""
        model, line, table = self.model, self.line, int(self.line.stage[stage, k.SETUPS])
        for pick, machine in enumerate(self.shop.machines(stage) if table != NONE else ()):
            takers = {unit: picks[pick] for unit in self.visitors[stage] if pick in (picks := self.picks(unit, stage))}
            arcs = self.arcs[machine] = [(0, 0, model.new_bool_var(""))]
            for unit, taken in takers.items():
                model.add_implication(taken, ~arcs[0][2])
                arcs += [(unit + 1, unit + 1, ~taken), (unit + 1, 0, model.new_bool_var(""))]
                for before in (before for before in [NONE, *takers] if before != unit):
                    previous = NONE if before == NONE else self.product_of[before]
                    time = setup_time(line.setup, line.repeat, line.product, table, previous, self.product_of[unit])
                    follows, free = model.new_bool_var(""), 0 if before == NONE else self.leave[before, stage]
                    model.add(self.start[unit, stage] >= free + time).only_enforce_if(follows)
                    if before != NONE and self.shop.problem.overtaking != "anywhere":
                        model.add_implication(follows, self.entry.precedes(before, unit))
                    arcs.append((before + 1, unit + 1, follows))
                    self.setups.append(time * follows)
            model.add_circuit(arcs)

    def measures(self, names: set[str]) -> dict[str, Expression]:
        model, units = self.model, range(self.shop.units)

        def largest(expressions: list[Expression], name: str) -> Any:
            value = model.new_int_var(0, self.ceilings[name], name)
            model.add_max_equality(value, [0, *expressions])
            return value

        ends, late, tardy = [self.last_end(unit) for unit in units], [], []
        known = self.shop.problem.measures
        for _, quantity, _, due, weight, _, first in (
            self.line.order.tolist() if any(known[name].is_about_due_dates for name in names) else ()
        ):
            if due != NEVER:
                late.append((largest([end - due for end in ends[first : first + quantity]], "max_tardiness"), weight))
                tardy.append(model.new_bool_var(""))
                model.add(late[-1][0] == 0).only_enforce_if(~tardy[-1])
        builders = {
            "makespan": lambda: largest(ends, "makespan"),
            "total_completion_time": lambda: sum(ends),
            "total_tardiness": lambda: sum(lateness * weight for lateness, weight in late),
            "max_tardiness": lambda: largest([lateness for lateness, _ in late], "max_tardiness"),
            "tardy_orders": lambda: sum(tardy),
            "max_flow_time": lambda: largest([ends[unit] - self.first_start(unit) for unit in units], "max_flow_time"),
            "total_setup_time": lambda: sum(self.setups),
        }
        return {name: build() for name, build in builders.items() if name in names}  # type: ignore[no-untyped-call]

    def hint(self, schedule: Schedule, binding: bool = False) -> None:
        """With `binding`, the schedule's sequence and machines are kept, and only the times are open."""
        positions: Ints = np.argsort(schedule.orders, kind="stable")
        hints = {}
        for (unit, stage), start in self.start.items():
            machine, begins, leaves, _ = schedule.timing[:, positions[unit], stage].tolist()
            hints[start.index] = start, begins
            hints[self.leave[unit, stage].index] = self.leave[unit, stage], leaves
            for pick, taken in self.picks(unit, stage).items():
                hints[taken.index] = taken, self.shop.machines(stage)[pick] == machine
        for variable, value in hints.values():
            self.model.add_hint(variable, value)
        for unit, stage in self.start if binding else ():
            self.model.add(
                self.picks(unit, stage)[
                    schedule.timing[k.MACHINE, positions[unit], stage] - self.shop.machines(stage).start
                ]
                == 1
            )
        self.entry.hint(positions, binding)

    def read(self, value: Read) -> tuple[Ints, Ints]:
        """A solution's orders by position, and its timing."""
        timing = empty_timing(self.shop)
        for (unit, stage), start in self.start.items():
            pick = next(pick for pick, taken in self.picks(unit, stage).items() if value(taken))
            timing[:3, unit, stage] = self.shop.machines(stage)[pick], value(start), value(self.leave[unit, stage])
        for stage in filter(self.is_pooled, range(len(self.line.stage))):
            free = dict.fromkeys(self.shop.machines(stage), 0)
            for unit in sorted(self.visitors[stage], key=lambda unit: timing[k.START, unit, stage]):
                timing[k.MACHINE, unit, stage] = machine = min(free, key=free.__getitem__)
                free[machine] = timing[k.LEAVE, unit, stage]
        for machine, arcs in self.arcs.items() if self.shop.problem.overtaking == "anywhere" else ():
            following, chain = {tail: head for tail, head, used in arcs if value(used)}, [0]
            while following[chain[-1]]:
                chain.append(following[chain[-1]])
            for turn, (_, node) in enumerate(pairwise(chain)):
                timing[TURN, node - 1][timing[k.MACHINE, node - 1] == machine] = turn
        units = self.entry.read(value)
        return self.order_of[units], timing[:, units]
