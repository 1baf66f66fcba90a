"""Finds the few rules that together leave no plan, by dropping rules and solving again."""

from collections.abc import Callable
from typing import Any

from app.kinds.problem import Problem
from app.kinds.result import Note, note
from app.kinds.values import figure, listing
from workers.engine.aim import Row
from workers.engine.goals import new_run
from workers.engine.grid import plain
from workers.engine.run import Budget, Level, Run, Solver
from workers.engine.step import Step

Rule = tuple[str, str]


def _without(problem: Problem, rules: list[Rule], **changes: Any) -> Problem:
    document = problem.model_dump(mode="json", exclude_unset=True)
    lists = []
    for pointer, _ in rules:
        *path, last = (part.replace("~1", "/").replace("~0", "~") for part in pointer[1:].split("/"))
        node: Any = document
        for part in path:
            node = node[int(part) if isinstance(node, list) else part]
        if isinstance(node, list):
            lists.append((node, int(last)))
        else:
            del node[last]
    for node, index in sorted(lists, key=lambda item: -item[1]):
        del node[index]
    return type(problem).model_validate({**document, "tradeoff": None, **changes})


class _Trials:
    def __init__(self, run: Run, make_solver: Callable[[Problem], Solver]) -> None:
        self.run, self.make_solver = run, make_solver

    def solve(self, problem: Problem, any_plan: bool) -> Step:
        options = self.run.options.model_copy(update={"time_limit": self.run.seconds + min(self.run.left / 3, 10)})
        trial = new_run(problem, options, Budget(self.run.budget.began, self.run.threads, self.run.budget.stop))
        level = Level("any", (Row({}),)) if any_plan else trial.levels[0]
        return trial.step(self.make_solver(problem), level, (), 1)


def explain_conflict(run: Run, problem: Problem, make_solver: Callable[[Problem], Solver]) -> Note:
    """A rule is dropped only if what remains is proven to have no plan, so the answer is true even if cut short."""
    trials, rules = _Trials(run, make_solver), list(problem.rules())
    dropped: list[Rule] = []
    groups = [rules] if rules else []
    while groups and run.left > 0.05:
        group = groups.pop()
        if trials.solve(_without(problem, dropped + group), any_plan=True).infeasible:
            dropped += group
        elif len(group) > 1:
            groups += [group[: len(group) // 2], group[len(group) // 2 :]]
    needed = [rule for rule in rules if rule not in dropped]
    if not needed:
        return note("no_plan", "No plan keeps all the rules of the problem, whatever its limits.", "/problem")
    together = " together" if len(needed) > 1 else ""
    message = f"No plan can keep {listing([wording for _, wording in needed])}{together}."
    limit = next((rule for rule in needed if rule[0].startswith("/limits/")), None)
    if limit and run.left > 0.05:
        name = limit[0].removeprefix("/limits/")
        best = trials.solve(_without(problem, [*dropped, limit], objectives=[name]), any_plan=False)
        if best.value is not None:
            value = figure(plain(best.value * problem.measures[name].sign))
            scope = "With the rest of these kept, the" if together else "The"
            message += f" {scope} best {name} {'possible' if best.proven else 'found'} is {value}."
    return note("conflict", message, *(f"/problem{pointer}" for pointer, _ in needed))
