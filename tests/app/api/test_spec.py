import json
import subprocess
import sys
from pathlib import Path

import pytest

from app.api.spec import spec_text
from app.kinds.registry import KINDS
from tests.support.servers import eventually

SPEC = Path(__file__).parents[3] / "openapi" / "openapi.json"


def test_the_committed_spec_is_current():
    assert json.loads(SPEC.read_text()) == json.loads(spec_text()), "run `make generate`"


def test_each_kind_has_its_own_readable_operations():
    names = {
        operation["operationId"] for path in json.loads(spec_text())["paths"].values() for operation in path.values()
    }
    for kind in KINDS.values():
        assert {f"{verb}_{kind.module}" for verb in ("submit", "validate", "evaluate", "import")} <= names


@pytest.mark.full
def test_schemathesis_finds_no_500_and_no_reply_outside_its_schema(new_service):
    """No worker runs, so generated requests cost no solving. Their jobs are cancelled, which ends any stream."""
    service = new_service("production").start_gateway()
    config = service.folder / "schemathesis.toml"
    config.write_text('[parameters]\n"query.wait" = 0\n')
    checks = "not_a_server_error,status_code_conformance,content_type_conformance,response_schema_conformance"
    command = [
        Path(sys.executable).with_name("schemathesis"),
        "--config-file",
        config,
        "run",
        SPEC,
        "--url",
        service.url,
    ]
    options = ["--checks", checks, "--phases", "examples,fuzzing", "--max-examples", "30", "--seed", "1", "--no-shrink"]
    options += ["--suppress-health-check", "all", "--generation-database", "none", "--request-timeout", "120"]
    with open(service.folder / "report", "w") as report:
        run = subprocess.Popen([*command, *options], cwd=service.folder, stdout=report, stderr=report)
    service.processes.append(run)

    def cancel_jobs_until_done():
        for job in service.http.get("/v1/jobs", params={"state": "queued"}).json()["items"]:
            service.http.post(f"{job['links']['self']}/cancel")
        return run.poll() is not None

    eventually(cancel_jobs_until_done, "Schemathesis", seconds=900)
    assert run.returncode == 0, (service.folder / "report").read_text()[-8000:]


def test_every_field_is_described_and_every_submit_has_an_example():
    spec = json.loads(SPEC.read_text())
    schemas = spec["components"]["schemas"].items()
    assert [
        (name, field)
        for name, one in schemas
        for field, its in one.get("properties", {}).items()
        if "description" not in its
    ] == []
    for kind in KINDS:
        assert spec["paths"][f"/v1/{kind}/jobs"]["post"]["requestBody"]["content"]["application/json"]["examples"]
