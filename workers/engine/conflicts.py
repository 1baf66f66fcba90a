"""Finds the few rules that together leave no plan, by dropping rules and solving again."""

from collections.abc import Iterator
from typing import NamedTuple

from app.schema.kind import Kind
from app.schema.problem import Problem
from app.schema.result import Note, note
from app.schema.values import figure, listing
from workers.engine.best_possible import best_possible
from workers.engine.trials import Trials, without


class Rule(NamedTuple):
    pointer: str
    wording: str

    @property
    def limited_measure(self) -> str | None:
        return self.pointer.removeprefix("/limits/") if self.pointer.startswith("/limits/") else None


def _conflicting(problem: Problem, rules: list[Rule], trials: Trials) -> list[Rule]:
    """A rule is dropped only if what remains is proven to have no plan, so the answer is true even if cut short."""
    dropped: list[Rule] = []
    groups = [rules] if rules else []
    while groups and trials.have_time:
        group = groups.pop()
        if trials.has_no_plan(without(problem, (rule.pointer for rule in dropped + group))):
            dropped += group
        elif len(group) > 1:
            groups += [group[: len(group) // 2], group[len(group) // 2 :]]
    return [rule for rule in rules if rule not in dropped]


def _conflict(rules: list[Rule], advice: str = "", value: float | None = None) -> Note:
    together = " together" if len(rules) > 1 else ""
    return Note(
        code="conflict",
        message=f"No plan can keep {listing([rule.wording for rule in rules])}{together}. {advice}".strip(),
        pointers=[f"/problem{rule.pointer}" for rule in rules],
        best_possible=value,
    )


def _with_advice(kind: Kind, problem: Problem, rules: list[Rule], trials: Trials) -> Note:
    """Names the first of the conflict's limits that gives a plan when it alone is changed."""
    hopeless = []
    for rule in rules:
        if not (measure := rule.limited_measure):
            continue
        best = best_possible(kind, problem, measure, trials)
        if best.value is not None:
            how = "possible" if best.is_proven else "found"
            advice = f"With everything else kept, the best {measure} {how} is {figure(best.value)}."
            return _conflict([rule, *(other for other in rules if other != rule)], advice, best.value)
        if best.is_proven:
            hopeless.append(measure)
    advice = f"Without the limit on {hopeless[0]}, other rules still leave no plan." if hopeless else ""
    return _conflict(rules, advice)


def explain_conflict(kind: Kind, problem: Problem, trials: Trials, has_cause: bool) -> Iterator[Note]:
    """Yields ever better explanations, since time may run out. Beside a solver's own cause, only limits are news."""
    rules = [Rule(*rule) for rule in problem.rules()]
    if has_cause and (not problem.limits or trials.has_no_plan(without(problem, [], limits={}))):
        return
    conflicting = _conflicting(problem, rules, trials)
    if not conflicting:
        yield note("no_plan", "No plan keeps all the rules of the problem, whatever its limits.", "/problem")
        return
    yield _conflict(conflicting)
    yield _with_advice(kind, problem, conflicting, trials)
