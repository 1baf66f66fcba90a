import json
import re
import shutil
import subprocess
import sys
from pathlib import Path

import httpx
import pytest
from taktplan_client import JobFailed, Refused, Taktplan, models
from taktplan_client.generated.api.jobs import get_job
from taktplan_client.generated.api.lot_sizing import submit_lot_sizing

from app.kinds.registry import KINDS
from tests.support.problems import easy
from tests.support.results import quick_example

ROOT = Path(__file__).parents[2]
JOB = {"id": "j", "state": "succeeded", "error": None, "links": {"self": "/job", "result": "/result"}}
embedded = pytest.mark.parametrize("service", ["embedded"], indirect=True)


@embedded
@pytest.mark.parametrize("kind", KINDS)
def test_an_example_of_each_kind(service, kind):
    name, example = kind.title().replace("-", ""), quick_example(kind)
    request = getattr(models, f"{name}Request").from_dict(example)
    assert request.to_dict() == example
    with Taktplan(service.url) as taktplan:
        result = taktplan.solve(request)
    assert isinstance(result, getattr(models, f"{name}Result"))
    assert type(result.plan).__name__.endswith("Plan")


@embedded
def test_the_generated_calls_and_a_refusal(service):
    taktplan, request = Taktplan(service.url), models.LotSizingRequest.from_dict(quick_example("lot-sizing"))
    job = submit_lot_sizing.sync(client=taktplan.client, body=request)
    assert get_job.sync(job.id, client=taktplan.client, wait=120).state == "succeeded"
    request.problem.sources[0].item = "pimp"
    with pytest.raises(Refused, match="/problem/sources/0/item: There is no item 'pimp'"):
        taktplan.solve(request)


@embedded
def test_the_manuals_program(service):
    (program,) = re.findall(r"```python\n(.*?)```", (ROOT / "docs" / "clients.md").read_text(), re.DOTALL)
    exec(program.replace("http://127.0.0.1:8000", service.url), names := {})
    assert names["result"].kpis["makespan"] == 70


def scripted(*replies):
    seen, waiting = [], iter(replies)

    def answer(request):
        seen.append(request)
        if isinstance(reply := next(waiting), Exception):
            raise reply
        return reply

    return Taktplan("http://127.0.0.1:1", "secret", transport=httpx.MockTransport(answer)), seen


def test_a_lost_reply_is_retried_under_the_same_key():
    busy = httpx.Response(503, headers={"Retry-After": "0"})
    taktplan, seen = scripted(
        busy, httpx.ReadError("lost"), httpx.Response(202, json=JOB), httpx.Response(200, json={"a": 1})
    )
    assert taktplan.run("flow-shop", easy()) == {"a": 1}
    assert len({(one.headers["Idempotency-Key"], one.headers["Authorization"]) for one in seen[:3]}) == 1


def test_a_failed_job_and_a_late_one_raise():
    with pytest.raises(JobFailed, match="no memory"):
        scripted(httpx.Response(202, json=JOB | {"state": "failed", "error": {"message": "no memory"}}))[0].run(
            "flow-shop", {}
        )
    with pytest.raises(TimeoutError, match="still running"):
        scripted(httpx.Response(202, json=JOB | {"state": "running"}))[0].run("flow-shop", {}, timeout=0)


@pytest.mark.full
def test_the_committed_client_is_current(tmp_path):
    def sources(package):
        paths = [package / "solving.py", *(package / "generated").rglob("*.py")]
        return {str(path.relative_to(package)): path.read_text() for path in paths}

    subprocess.run([sys.executable, ROOT / "openapi" / "generate.py", tmp_path], check=True)
    fresh, committed = sources(tmp_path), sources(ROOT / "openapi" / "python" / "taktplan_client")
    assert [name for name in fresh | committed if fresh.get(name) != committed.get(name)] == [], "run `make generate`"


@pytest.mark.full
@embedded
def test_the_client_installs_alone(service, tmp_path):
    uv, python = Path(sys.executable).with_name("uv"), tmp_path / "bin" / "python"
    subprocess.run([uv, "venv", "--quiet", "--python", sys.executable, tmp_path], check=True)
    subprocess.run([uv, "pip", "install", "--quiet", "--python", python, ROOT / "openapi" / "python"], check=True)
    call = f"Taktplan('{service.url}').run('flow-shop', {json.dumps(easy())})"
    program = f"from taktplan_client import Taktplan; print({call}['status'])"
    assert subprocess.check_output([python, "-I", "-c", program], text=True) == "optimal\n"
    assert not list(tmp_path.glob("lib/*/site-packages/ortools"))


@pytest.mark.full
@embedded
def test_a_typescript_caller_compiles_and_runs(service, tmp_path):
    shutil.copy(ROOT / "openapi" / "openapi.json", tmp_path)
    folder = shutil.copytree(
        ROOT / "openapi" / "typescript", tmp_path / "typescript", ignore=shutil.ignore_patterns("node_modules")
    )
    subprocess.run("npm ci --no-audit --no-fund && npm run build", shell=True, cwd=folder, check=True)
    assert subprocess.check_output(["node", "caller.js", service.url], cwd=folder, text=True) == "optimal 70\n"
