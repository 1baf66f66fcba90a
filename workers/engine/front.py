"""Finds non-dominated plans of two objectives, unsupported ones included, by capping one of them.

That is the second, unless only the first moves in steps. Its widest unexplored range is split first, so that a front
cut short is evenly spread.
"""

from dataclasses import dataclass
from fractions import Fraction

from workers.engine.candidate import Candidate
from workers.engine.goals import in_priority
from workers.engine.run import Run, Solver


@dataclass(frozen=True)
class _Range:
    """Values of the capped objective, both ends included, at which a point may still lie."""

    low: Fraction
    high: Fraction
    split: bool = True


def _explore(run: Run, solver: Solver, points: int, first_round: bool) -> bool:
    """One round over the front. Returns whether every step of it was proven."""
    first, second = run.levels
    steps = in_priority(run, solver, [first, second], share=1 / min(points, 4), shown=first_round)
    if not run.plans:
        run.infeasible = steps[0].infeasible
        return run.infeasible
    ends = steps[-1:]
    steps += in_priority(run, solver, [second, first], share=1 / min(points - 1, 3), shown=False)
    ends += steps[-1:]
    if solver.resolution(first.name) and not solver.resolution(second.name):
        first, second = second, first
    low, high = sorted(second.value(plan) for plan in (run.plans[0], run.plans[-1]))
    apart = solver.resolution(second.name) or (high - low) / 1000
    ranges, found = [_Range(low + apart, high - apart)] if low < high else [], 2
    while (ranges := [one for one in ranges if one.low <= one.high]) and found < points and run.left > 0:
        ranges.remove(widest := max(ranges, key=lambda one: one.high - one.low))
        cap = widest.low + (widest.high - widest.low) // (2 * apart) * apart if widest.split else widest.high
        caps = (second.rows[0].at_most(cap),)
        steps += in_priority(run, solver, [first, second], caps, 1 / min(points - found, 8), shown=False)
        ends.append(steps[-1])
        reached = steps[-1].value
        is_new = reached is not None and reached >= widest.low
        ranges.append(_Range(cap + apart, widest.high, split=is_new))
        if reached is not None and is_new:
            ranges.append(_Range(widest.low, reached - apart))
            found += 1
    complete = found >= points or not ranges
    proven = all(step.proven for step in steps)
    if not complete:
        run.reasons.add("time_limit")
    run.front_proven = complete and proven and bool(solver.resolution(second.name))
    run.certain = second, {second.value(step.best) for step in ends if step.best}
    return proven or not any(step.reason == "time_limit" for step in steps)


def find_front(run: Run, solver: Solver, points: int) -> None:
    settled = _explore(run, solver, points, first_round=True)
    while not settled and run.left > 0.05:
        settled = _explore(run, solver, points, first_round=False)


def spread(run: Run, points: int) -> list[Candidate]:
    """At most that many plans: the extremes, then the farthest from those chosen; of a proven front, proven ones."""
    with run.lock:
        plans = list(run.plans)
    if run.front_proven and run.certain:
        plans = [plan for plan in plans if run.certain[0].value(plan) in run.certain[1]] or plans
    if len(plans) <= points:
        return plans
    heights = [float(run.levels[1].value(plan)) for plan in plans]
    chosen = {0, len(plans) - 1}
    while len(chosen) < points:
        rest = set(range(len(plans))) - chosen
        chosen.add(max(rest, key=lambda index: min(abs(heights[index] - heights[other]) for other in chosen)))
    return [plans[index] for index in sorted(chosen)]
