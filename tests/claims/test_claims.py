"""Whatever an explanation says would help, or would fit, does when it is applied."""

import re
from importlib import import_module
from pathlib import Path

import pytest
from hypothesis import given, settings

from tests.claims.claim import Said
from tests.support.drawing import EXAMPLES
from tests.support.solving import solve

FAMILIES = [import_module(f"tests.claims.{path.stem}") for path in sorted(Path(__file__).parent.glob("of_*.py"))]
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


@pytest.mark.parametrize("kind", CLAIMS)
def test_what_an_explanation_promises_comes_true(kind):
    its = CLAIMS[kind]
    made = set()

    def try_problem(problem):
        result = solve(problem, kind)
        for note in result["explanations"]:
            made.update(try_claims(Said(kind, problem, result, note), its.claims))

    for problem in its.examples:
        try_problem(problem)
    settings(max_examples=EXAMPLES // 2)(given(its.problems)(try_problem))()
    assert made == {claim.pattern for claim in its.claims}
