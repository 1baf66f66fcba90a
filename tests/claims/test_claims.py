"""Whatever an explanation says would help, or would fit, does when it is applied."""

import json
import random
import re
from importlib import import_module
from pathlib import Path

import pytest
from hypothesis import given, settings

from app.kinds.registry import KINDS
from tests.claims.claim import Said
from tests.claims.limits import BEST_POSSIBLE, OF_LIMITS, with_limit
from tests.fields.cases import best, variants
from tests.support.drawing import ROUNDS
from tests.support.solving import solve

HERE = Path(__file__).parent
FAMILIES = [import_module(f"tests.claims.{path.stem}") for path in sorted(HERE.glob("of_*.py"))]
CLAIMS = {kind: claims for family in FAMILIES for kind, claims in family.CLAIMS.items()}
PROMISING_WORDS = re.compile(r"\b(would|could|to be|add|allow|let|raise|lower|try|use)\b", re.IGNORECASE)


def try_claims(said, claims):
    """Returns the patterns that the explanation matches. No promising word may lie outside them."""
    message = untried = said.note["message"]
    made = set()
    for claim in claims:
        for match in re.finditer(claim.pattern, message):
            claim.trial(said, match)
            made.add(claim.pattern)
            untried = untried.replace(match[0], "")
    assert not PROMISING_WORDS.search(untried), f"No trial covers all of: {message}"
    return made


@pytest.mark.parametrize("kind", KINDS)
def test_what_an_explanation_promises_comes_true(kind):
    its = CLAIMS[kind]
    made = set()

    def try_problem(problem):
        result = solve(problem, kind)
        for note in result["explanations"]:
            made.update(try_claims(Said(kind, problem, result, note), [*its.claims, *OF_LIMITS]))

    for problem in its.examples:
        try_problem(problem)
    settings(max_examples=15 * ROUNDS)(given(its.problems)(try_problem))()
    assert made >= {claim.pattern for claim in its.claims}


@pytest.mark.parametrize("kind", KINDS)
def test_a_limit_that_cannot_be_kept_comes_with_a_value_that_can(kind):
    """Limits one or two measures, objectives or not, beyond what a known plan has."""
    draw, measures = random.Random(kind), KINDS[kind].problem.measures
    problems = [one for one in variants(kind) if "samples" not in one]
    answered = 0
    for problem in draw.choices(problems, k=6 * ROUNDS):
        known = best(kind, problem)["kpis"]
        names = sorted(known.keys() & measures.keys())
        for measure in draw.sample(names, min(len(names), draw.choice([1, 1, 2]))):
            beyond = measures[measure].sign * draw.choice([0.01, 0.5, 3]) * max(1, abs(known[measure]))
            problem = with_limit(problem, measure, round(known[measure] - beyond, 6))
        result = solve(problem, kind)
        made = set()
        for note in result["explanations"]:
            made |= try_claims(Said(kind, problem, result, note), [*CLAIMS[kind].claims, *OF_LIMITS])
        if known and result["status"] == "infeasible" and len(problem["limits"]) == 1:
            assert BEST_POSSIBLE.pattern in made, problem
        answered += BEST_POSSIBLE.pattern in made
    assert answered


@pytest.mark.parametrize(("name", "value"), [("too-low", 4758.566), ("rounded-down", 8.419478)])
def test_the_best_possible_keeps_all_other_rules_and_is_rounded_to_the_safe_side(name, value):
    request = json.loads((HERE / "requests" / f"best-possible-{name}.json").read_text())
    result = solve(request["problem"], request["kind"])
    (note,) = result["explanations"]
    assert note["best_possible"] == value
    assert try_claims(Said(request["kind"], request["problem"], result, note), OF_LIMITS) == {BEST_POSSIBLE.pattern}
