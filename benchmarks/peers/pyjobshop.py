"""PyJobShop on CP-SAT, with its default parameters. Like machines are one renewable resource, its best formulation."""

import time
from collections.abc import Callable
from functools import partial
from itertools import pairwise
from typing import Any

from ortools.sat.python import cp_model
from pyjobshop import Model
from pyjobshop.solvers.ortools import CPModel

from benchmarks.peers import Found, Plan, Problem
from workers.process import usable_cores


class _Solved(cp_model.CpSolverSolutionCallback):
    def __init__(self, take: Callable[[list[int]], None]) -> None:
        super().__init__()
        self.take = take

    def on_solution_callback(self) -> None:
        self.take(list(self.response_proto.solution))


def _solve(model: Any, end: float, found: Found, write: Callable[[list[tuple[int, int, int]]], Plan]) -> bool:
    """`write` gets each task's start, end and resource. PyJobShop's own `solve` would report only the last plan."""
    data, solver = model.data(), cp_model.CpSolver()
    built = CPModel(data)

    def plan(values: list[int]) -> Plan:
        variables = built.variables
        chosen = {
            mode.task: mode for mode, flag in zip(data.modes, variables.mode_vars, strict=True) if values[flag.index]
        }
        return write(
            [
                (values[task.start.index], values[task.end.index], chosen[at].resources[0])
                for at, task in enumerate(variables.task_vars)
            ]
        )

    solver.parameters.num_workers, solver.parameters.max_time_in_seconds = (
        usable_cores(),
        max(end - time.monotonic(), 0),
    )
    return bool(solver.solve(built.model, _Solved(lambda values: found(partial(plan, values)))) == cp_model.OPTIMAL)


def flow_shop(problem: Problem, seconds: float, found: Found) -> bool:
    """For orders of one unit that visit every stage, with no buffers or unlimited ones."""
    end, model, stages, blocks = time.monotonic() + seconds, Model(), problem["stages"], problem.get("buffer") == 0
    counts = [stage.get("machines", 1) for stage in stages]
    resources = [model.add_machine() if count == 1 else model.add_renewable(count) for count in counts]
    times = [[product["times"][stage["id"]] for stage in stages] for product in problem["products"]]
    for own in times:
        job = model.add_job()
        tasks = [model.add_task(job, allow_idle=blocks) for _ in stages]
        for task, resource, count, length in zip(tasks, resources, counts, own, strict=True):
            model.add_mode(task, resource, length, demands=int(count > 1))
        for pair in pairwise(tasks):
            (model.add_end_at_start if blocks else model.add_end_before_start)(*pair)
    # Without buffers no unit can pass another anyway.
    for pair in [] if blocks or problem.get("overtaking") == "anywhere" else pairwise(resources):
        model.add_same_sequence(*pair)

    def write(tasks: list[tuple[int, int, int]]) -> Plan:
        free, rows = [[0] * count for count in counts], list[dict[str, Any]]()
        for (start, leave, stage), at in sorted((task, at) for at, task in enumerate(tasks)):
            job, machine = at // len(stages), free[stage].index(min(free[stage]))
            free[stage][machine] = leave
            who = {"order": problem["orders"][job]["id"], "unit": 1, "stage": stages[stage]["id"]}
            rows.append(
                {**who, "machine": machine + 1, "start": start, "end": start + times[job][stage], "leave": leave}
            )
        return {"sequence": [row["order"] for row in rows if row["stage"] == stages[0]["id"]], "operations": rows}

    return _solve(model, end, found, write)


def job_shop(problem: Problem, seconds: float, found: Found) -> bool:
    """For orders of one unit, on stations of one machine."""
    end, model, steps = time.monotonic() + seconds, Model(), list[dict[str, Any]]()
    machines = {station["id"]: model.add_machine() for station in problem["stations"]}
    for product, order in zip(problem["products"], problem["orders"], strict=True):
        job = model.add_job()
        tasks = [model.add_task(job) for _ in product["steps"]]
        for task, step in zip(tasks, product["steps"], strict=True):
            steps.append({"order": order["id"], "unit": 1, "task": step["task"], "machine": 1})
            for station, length in step["time"].items():
                model.add_mode(task, machines[station], length)
        for pair in pairwise(tasks):
            model.add_end_before_start(*pair)

    def write(tasks: list[tuple[int, int, int]]) -> Plan:
        rows = [
            {**step, "station": problem["stations"][station]["id"], "start": start, "end": stop}
            for step, (start, stop, station) in zip(steps, tasks, strict=True)
        ]
        return {"tooling": [{"station": row["station"], "task": row["task"]} for row in rows], "operations": rows}

    return _solve(model, end, found, write)
