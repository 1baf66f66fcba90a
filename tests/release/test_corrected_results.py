"""A result that a later release would not give, or whose plan it would reject, still opens and exports as it was."""

import gzip
import json
from types import SimpleNamespace

import pytest

from app.kinds.registry import KINDS
from app.schema.faults import Invalid
from app.web.exports import export
from app.web.solved import Solved
from tests.release.corrections import corrections_of
from tests.release.interface import HERE
from tests.release.replies import READERS, differences
from tests.support.solving import evaluate, solve
from workers.engine.goals import trial_step

STORED = {
    f"{path.parent.name}/{name}": job
    for path in sorted(HERE.glob("*/corrected.json.gz"))
    for name, job in json.loads(gzip.decompress(path.read_bytes())).items()
}
WITH_A_PLAN = [name for name, job in STORED.items() if job["result"]["plan"]]


def exported(solved, format):
    try:
        content = export(solved, format, "job")
    except Invalid:
        return 422
    return READERS[f"/result?format={format}"](SimpleNamespace(content=content, text=content.decode(errors="ignore")))


@pytest.mark.parametrize("name", STORED)
def test_it_opens_and_exports_as_it_was(name):
    job = STORED[name]
    solved = Solved.of(json.dumps(job["request"]).encode(), json.dumps(job["result"]).encode())
    solved.kind.result.model_validate(job["result"])
    assert solved.answer == job["answer"]
    exports = {format: exported(solved, format) for format in job["exports"]}
    assert list(differences(job["exports"], exports, corrections_of(name.split("/")[0]).values)) == []


@pytest.mark.parametrize("name", WITH_A_PLAN)
def test_a_new_job_can_start_from_it(name):
    kind, problem = STORED[name]["request"]["kind"], STORED[name]["request"]["problem"] | {"tradeoff": None}
    result = solve(problem, kind, starts=[STORED[name]["result"]["plan"]], unimproved_time=0.1)
    assert result["status"] == "infeasible" or evaluate(problem, result["plan"], kind)["feasible"]


def test_a_queued_front_of_default_objectives_that_have_changed_fails_with_the_cause():
    request = KINDS["rescheduling"].request.model_validate(
        STORED["1.0.0/rescheduling/front-of-the-default-objectives"]["request"]
    )
    with pytest.raises(ValueError, match=r"tardy_orders, moved_orders and total_tardiness\. A front needs exactly two"):
        trial_step(request.problem)
