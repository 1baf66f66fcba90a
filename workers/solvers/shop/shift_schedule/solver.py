"""Searches a shift's lots on the shop model, and lets CP-SAT improve and prove."""

import copy
from dataclasses import replace
from fractions import Fraction
from typing import Any

from ortools.sat.python import cp_model

from app.kinds.shop.shift_schedule.problem import ShiftScheduleProblem
from app.schema.faults import pointer
from app.schema.request import Options
from app.schema.result import Note, note
from app.schema.values import figure, listing
from workers.engine import cp
from workers.engine.aim import Aim, Row
from workers.engine.grid import rounding_warnings
from workers.engine.step import Step
from workers.solvers.shop.shift_schedule.bounds import floors, obstacles, stage_floor
from workers.solvers.shop.shift_schedule.model import ShiftModel
from workers.solvers.shop.shift_schedule.on_shop import ShiftOnShop
from workers.solvers.shop.shift_schedule.shift import Pool, Schedule, Shift, Way
from workers.solvers.shop.warming import warm

__all__ = ["Solver", "warm"]

LARGEST_MODEL = 20_000
SEARCH_SHARE = 0.4
SEARCH_SECONDS = 1e-5
"""Times the square of the number of visits: the most time that the search gets before CP-SAT has its turn."""
MODEL_SHARE = 0.6


def _assigned(shift: Shift, step: Step) -> Shift | None:
    """Model MA: each lot has one machine per stage, with the fewest operators and then the most even workloads."""
    fixed, model = copy.copy(shift), cp_model.CpModel()
    fixed.pools = [Pool(pool.stage, (name,)) for pool in shift.pools for name in pool.machines]
    firsts = [sum(len(pool.machines) for pool in shift.pools[:index]) for index in range(len(shift.pools))]
    taken = [[model.new_bool_var("") for _ in visit.ways] for visit in shift.visits]
    work, operators = [list[Any]() for _ in shift.pools], []
    for visit, choice in zip(shift.visits, taken, strict=True):
        model.add_exactly_one(choice)
        for way, is_taken in zip(visit.ways, choice, strict=True):
            work[way.pool].append(way.time * is_taken)
            operators.append(way.operators * is_taken)
    for pool, terms in zip(shift.pools, work, strict=True):
        model.add(sum(terms) <= shift.length * len(pool.machines))
    model.minimize(sum(operators))
    if not (value := cp.solve_aside(step, model, 0.2 * step.left, need_one=False).value):
        return None
    loads, visits = [0] * len(fixed.pools), list(shift.visits)
    for index in sorted(range(len(visits)), key=lambda index: -visits[index].quickest):
        way = next(way for way, one in zip(visits[index].ways, taken[index], strict=True) if value(one))
        machine = min(
            range(firsts[way.pool], firsts[way.pool] + len(shift.pools[way.pool].machines)), key=loads.__getitem__
        )
        loads[machine] += way.time
        visits[index] = replace(visits[index], ways=(Way(machine, way.time, way.operators),))
    fixed.visits, fixed.routes = visits, [[] for _ in shift.routes]
    for visit in visits:
        fixed.routes[visit.lot].append(visit)
    return fixed


class Solver:
    def __init__(self, problem: ShiftScheduleProblem, options: Options, starts: list[Any]) -> None:
        self.shift, self.method = Shift(problem), options.method
        self.warnings = rounding_warnings(self.shift.grid, self.shift.is_exact)
        hopeful = self.shift if self.shift.is_exact else Shift(problem, hopeful=True)
        self.obstacles, self.floors = obstacles(hopeful), floors(hopeful)
        self.entries = [
            {(row["order"], row["lot"]): row["start"] for row in plan["operations"][::-1]} for plan in starts
        ]
        self.assigned: Shift | None = None
        self.searches: dict[Shift, ShiftOnShop] = {}

    def resolution(self, measure: str) -> Fraction | None:
        return self.shift.scales.units[measure] if self.shift.is_exact else None

    def improve(self, step: Step) -> None:
        if self.obstacles:
            step.prove_none(*self.obstacles)
            return
        step.prove_floors(self.floors)
        if self.method == "hierarchical" and self.shift.visits:
            self.assigned = self.assigned or _assigned(self.shift, step)
            if self.assigned:
                self._schedule(self.assigned, step.part(step.left * (1 if step.best else 0.5), {}, lambda found: found))
        if self.method == "auto" or not step.best:
            self._schedule(self.shift, step)
        if step.infeasible and step.aim.aimed_at and not step.run.plans and self._never_fits(step):
            step.causes.append(self._short_stages(step))

    def _never_fits(self, step: Step) -> bool:
        """Whether it is proven that the lots overrun the length, whatever the caps of this step without a plan."""
        if not step.aim.caps:
            return True
        if self.shift.problem.length is None:
            return False
        trial = step.afterwards(Aim((Row({}),)), step.run.left / 4)
        trial.prove(Fraction(0))
        self._schedule(self.shift, trial)
        return trial.infeasible

    def _schedule(self, shift: Shift, step: Step) -> None:
        """The shop's search comes first and last, and CP-SAT between where the shift is small enough."""
        if not shift.visits:
            step.offer(Schedule(shift, [], []).candidate())
            return
        if shift not in self.searches:
            self.searches[shift] = ShiftOnShop(shift, self.entries)
        search = self.searches[shift].search_for(step)
        if sum(len(visit.ways) for visit in shift.visits) <= LARGEST_MODEL and shift.scales.fit(step):
            search(min(SEARCH_SHARE * step.left, SEARCH_SECONDS * len(shift.visits) ** 2))
            if step.over or self._solve_model(shift, step, MODEL_SHARE * step.left if step.best else step.left):
                return
        search(step.left)

    def _solve_model(self, shift: Shift, step: Step, seconds: float) -> bool:
        over, whole = step.until(seconds), ShiftModel(shift, shift.length)
        if step.best and isinstance(step.best.state, Schedule) and step.best.state.shift is shift:
            whole.hint(step.best.state)
        return cp.minimise(
            step,
            whole.model,
            whole.measures(),
            shift.scales,
            lambda value: whole.read(value).candidate(),
            slack=Fraction(0) if shift.is_exact else None,
            over=over,
        )

    def _short_stages(self, step: Step) -> Note:
        """With machines enough everywhere the lots fit. Stages go back to their own, loosest first, while they do."""
        shift, stages = self.shift, self.shift.problem.stages
        short = sorted(range(len(stages)), key=lambda stage: stage_floor(shift, stage))
        for stage in short.copy():
            others, trial = set(short) - {stage}, step.afterwards(Aim((Row({}),)), min(step.run.left / 4, 2))
            model = ShiftModel(shift, shift.length, others).model if others and not trial.over else None
            if model and cp.solve_aside(trial, model, trial.left, need_one=False).value:
                short.remove(stage)
        message = (
            f"The lots do not fit the length of {figure(shift.problem.length or 0)}. "
            f"With enough further machines at {listing([stages[stage].id for stage in reversed(short)], len(short))}, "
            "like those that are there, they would."
        )
        return note("overload", message, *(pointer("problem", "stages", stage) for stage in short), "/problem/length")
