"""Turns objectives, limits and a trade-off into steps."""

import time
from fractions import Fraction

from app.kinds.problem import Chebyshev, Pareto, Problem, Weighted
from app.kinds.request import Options
from workers.engine.aim import Aim, Row
from workers.engine.grid import exact
from workers.engine.run import Budget, Level, Run, Solver
from workers.engine.step import Step


def _levels(problem: Problem) -> list[Level]:
    signs = {name: problem.measures[name].sign for name in problem.objectives}
    tradeoff = problem.tradeoff
    if not isinstance(tradeoff, Weighted | Chebyshev):
        return [Level(name, (Row({name: Fraction(sign)}),), sign) for name, sign in signs.items()]
    weights = {name: exact(weight) * signs[name] for name, weight in zip(signs, tradeoff.weights, strict=True)}
    if isinstance(tradeoff, Weighted):
        return [Level("weighted", (Row({name: weight for name, weight in weights.items() if weight}),))]
    reference = map(exact, tradeoff.reference or [0] * len(signs))
    distances = tuple(
        Row({name: weight} if weight else {}, -weight * origin)
        for (name, weight), origin in zip(weights.items(), reference, strict=True)
    )
    total = Row({name: Fraction(sign) for name, sign in signs.items()})
    return [Level("chebyshev", distances), Level("sum", (total,), shown=False)]


def new_run(problem: Problem, options: Options, budget: Budget) -> Run:
    limits = tuple(
        Row({name: Fraction(problem.measures[name].sign)}).at_most(problem.measures[name].sign * exact(most))
        for name, most in problem.limits.items()
    )
    return Run(options, budget, _levels(problem), limits, front=isinstance(problem.tradeoff, Pareto))


def in_priority(
    run: Run, solver: Solver, levels: list[Level], caps: tuple[Row, ...] = (), share: float = 1, shown: bool = True
) -> list[Step]:
    """Each level in turn, no worse on the earlier ones. Time is shared 3:2:1, and what one leaves passes on."""
    steps: list[Step] = []
    end = run.left * (1 - share)
    for index, level in enumerate(levels):
        part = 2 / (len(levels) - index + 1) * (1 - end / run.left if run.left > end else 0)
        steps.append(step := run.step(solver, level, caps, part, shown))
        if step.value is None:
            break
        caps += tuple(row.at_most(step.value) for row in level.rows if row.weights)
    return steps


def trial_step(problem: Problem) -> Step:
    """A step outside any solve, with which a solver can call its kernels once."""
    run = new_run(problem, Options(time_limit=3600), Budget(time.monotonic(), 1))
    return Step(run, Aim(run.levels[0].rows, run.limits), 3600, None)
