import json
import subprocess
import sys
from pathlib import Path

import pytest

from app.api.spec import spec_text
from app.kinds.registry import KINDS

SPEC = Path(__file__).parents[3] / "openapi" / "openapi.json"


def test_the_committed_spec_is_current():
    assert json.loads(SPEC.read_text()) == json.loads(spec_text()), "run `make openapi`"


def test_each_kind_has_its_own_readable_operations():
    names = {
        operation["operationId"] for path in json.loads(spec_text())["paths"].values() for operation in path.values()
    }
    for kind in KINDS.values():
        assert {f"{verb}_{kind.module}" for verb in ("submit", "validate", "evaluate", "import")} <= names


@pytest.mark.full
def test_schemathesis_finds_no_500_and_no_reply_outside_its_schema(new_service):
    """No worker runs, so that generated requests cost no solving; and no call waits for one."""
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
    options = ["--checks", checks, "--phases", "examples,fuzzing", "--max-examples", "15", "--seed", "1", "--no-shrink"]
    options += ["--suppress-health-check", "all", "--generation-database", "none", "--request-timeout", "120"]
    run = subprocess.run([*command, *options], cwd=service.folder, capture_output=True, text=True)
    assert run.returncode == 0, run.stdout[-6000:] + run.stderr[-2000:]
