"""Whatever a caller does to a sound request or plan, the end is a result or a clear refusal, never a failure."""

import json
import random
from contextlib import suppress
from itertools import count, islice

import pytest

from app.kinds.faults import Invalid
from app.kinds.registry import KINDS
from app.kinds.solved import Solved
from app.web.report import report_of
from tests.support.drawing import EXAMPLES
from tests.support.mutating import CASES, mutated, small_problems
from tests.support.solving import accept, evaluate, solve


def accepted(kind, draw):
    problems = small_problems(kind)
    for _ in count():
        with suppress(Invalid):
            accept(problem := mutated(draw.choice(problems), draw), kind)
            yield problem


@pytest.mark.parametrize("kind", KINDS)
def test_changed_values_end_in_a_result_that_can_be_shown_and_evaluated(kind):
    draw = random.Random(kind)
    for problem in list(islice(accepted(kind, draw), EXAMPLES // 5)):
        result = solve(problem, kind, time_limit=0.3)
        request = json.dumps({"problem": problem}).encode()
        assert result["status"] in report_of(Solved.of(request, json.dumps(result).encode()))
        if not result["plan"]:
            assert result["explanations"]
            continue
        assert evaluate(problem, result["plan"], kind)["feasible"]
        with suppress(Invalid):
            verdict = evaluate(problem, mutated(result["plan"], random.Random(0)), kind)
            assert verdict["feasible"] == (not verdict["violations"])


def test_a_shortage_cost_that_means_never():
    problem = json.loads((CASES / "supply-portfolio" / "chebyshev-mean-risk-three-suppliers.json").read_text())[
        "request"
    ]["problem"]
    for order in problem["orders"]:
        order["shortage_cost"] = 1e9
    assert solve(problem, "supply-portfolio")["status"] == "optimal"
