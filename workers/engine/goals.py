"""Turns objectives, limits and a trade-off into steps."""

import time
from fractions import Fraction

from app.schema.problem import Chebyshev, Pareto, Problem, Weighted
from app.schema.request import Options
from app.schema.values import listing
from workers.engine.aim import Aim, Row
from workers.engine.grid import exact
from workers.engine.run import Budget, Level, Run, Solver
from workers.engine.step import Step

LEAST_SHARE_TO_RESUME = 0.1
"""Of the time limit. With less left, beginning a search again is not worth it."""
LEADING_SHARE = 0.3
"""Of the time that is left, for each leading objective."""


def _levels(problem: Problem) -> list[Level]:
    """A job that was queued before an upgrade may have a trade-off for other default objectives."""
    for fault in problem.tradeoff_faults():
        raise ValueError(f"The tradeoff does not fit the objectives {listing(problem.objectives)}. {fault.detail}")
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
    run = Run(options, budget, _levels(problem), limits, front=isinstance(problem.tradeoff, Pareto))
    if name := problem.overriding_objective:
        run.overriding = Level(name, (Row({name: Fraction(1)}),), shown=problem.tradeoff is None)
    run.leading = [Level(name, (Row({name: Fraction(1)}),), shown=False) for name in problem.leading_objectives]
    return run


def settle_leading(run: Run, solver: Solver) -> bool:
    """Minimises the leading objectives whatever the limits, and makes their values limits for all later steps.

    Returns whether they have values, which they lack only if no plan was found in time.
    """
    caps: tuple[Row, ...] = ()
    for level in run.leading:
        step = run.step(solver, level, caps, LEADING_SHARE)
        if step.value is None:
            return False
        caps += (level.rows[0].at_most(step.value),)
    run.settled = tuple(
        level.rows[0].at_most(best) for level, best in zip(run.leading, run.best_lead or (), strict=True)
    )
    run.limits += run.settled
    return True


def is_lead_proven(run: Run) -> bool:
    """Whether the caps on the leading objectives shut out none of the plans that are best on them."""
    bests = zip(run.leading[:-1], run.best_lead or (), strict=False)
    return all(level.bound is not None and level.bound >= best for level, best in bests)


def settle_overriding(run: Run, solver: Solver, level: Level) -> Step:
    """Minimises the overriding objective, and makes its value a limit for all later steps."""
    step = run.step(solver, level, (), 2 / (len(run.levels) + 2))
    if step.value is not None:
        run.limits += (level.rows[0].at_most(step.value),)
    return step


def _around_best_plan(run: Run, last: Level) -> tuple[Row, ...]:
    """Caps on the levels up to this one, at the best plan's values. A step may have bettered an earlier level."""
    levels = run.levels[: next(index for index, level in enumerate(run.levels) if level is last) + 1]
    best = run.plans[0]
    return tuple(row.at_most(level.value(best)) for level in levels for row in level.rows if row.weights)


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
        if shown and run.plans and not run.keeps_front:
            caps = _around_best_plan(run, level)
    return steps


def meet_objectives(run: Run, solver: Solver) -> None:
    """In priority. Time that the later objectives leave goes back to the first that ran out of its share."""
    steps = in_priority(run, solver, run.levels)
    run.infeasible = steps[0].infeasible
    while run.left > LEAST_SHARE_TO_RESUME * (run.options.effort or run.options.time_limit):
        first = next((index for index, step in enumerate(steps) if step.was_cut_short), None)
        if first is None:
            return
        caps = tuple(cap for cap in steps[first].aim.caps if cap not in run.limits)
        steps[first:] = in_priority(run, solver, run.levels[first:], caps)


def trial_step(problem: Problem) -> Step:
    """A step outside any solve, with which a solver can call its kernels once."""
    run = new_run(problem, Options(time_limit=3600), Budget(time.monotonic(), 1))
    return Step(run, Aim(run.levels[0].rows, run.limits), 3600, None)
