"""The manual's tables, links, requests and commands."""

import json
import re
import subprocess
import sys
from pathlib import Path

import pytest

from app.kinds.registry import KINDS
from docs.tables import filled
from tests.support.manual import PAGES, ROOT, blocks, documented_codes
from tests.support.problems import easy
from tests.support.servers import eventually
from tests.support.solving import solve

REQUESTS = {page: one for page in PAGES for one in map(json.loads, blocks(page, "json")) if "problem" in one}
# CI itself runs `make`, and the tests of delivery run the compose file's commands.
NOT_RUN = ("make ", 'echo "POSTGRES_PASSWORD')


@pytest.mark.parametrize("page", PAGES)
def test_a_pages_tables_are_current_and_its_links_lead_somewhere(page):
    text = PAGES[page].read_text()
    assert text == filled(PAGES[page]), "run `make generate`"
    for path, anchor in re.findall(r"\]\(([^)#]*)#?([^)]*)\)", text):
        target = PAGES[page].parent / path if path else PAGES[page]
        assert target.exists(), path
        headings = re.findall(r"^#+ (.*)", target.read_text(), re.MULTILINE) if anchor else []
        assert not anchor or anchor in [re.sub(r"[^\w -]", "", one).lower().replace(" ", "-") for one in headings]


@pytest.mark.parametrize("kind", KINDS)
def test_a_kinds_page_names_its_methods_examples_and_formats(kind):
    text, its = PAGES[kind].read_text(), KINDS[kind]
    assert [name for name in (*its.methods, *its.examples(), *its.readers) if f"`{name}`" not in text] == []
    assert (kind in REQUESTS, f"<!-- fields {kind}" in text) == (True, True)
    assert f"`{kind}`" in PAGES["README"].read_text()


def test_the_listed_codes_are_those_that_the_source_gives():
    source = "".join(path.read_text() for package in ("app", "workers") for path in (ROOT / package).rglob("*.py"))
    assert [code for code in documented_codes() if f'"{code}"' not in source] == []
    assert set(re.findall(r'(?:note|broken|_break)\(\s*"(\w+)"', source)) - documented_codes() == set()


@pytest.mark.parametrize("page", REQUESTS)
def test_a_request_in_the_manual_has_a_plan(page):
    assert solve(REQUESTS[page]["problem"], REQUESTS[page]["kind"], unimproved_time=0.3)["plan"]


def typed(page, service, folder, **settings):
    """Runs a page's commands in a folder that looks like a clone, and returns what they print."""
    (folder / "examples").symlink_to(ROOT / "examples")
    (folder / ".venv").symlink_to(sys.prefix)
    script = "".join(block for block in blocks(page, "sh") if not block.startswith(NOT_RUN))
    script = script.replace("http://127.0.0.1:8000", service.url).replace(".py\n", f".py {service.url}\n")
    script = script.replace("revoke ID", "revoke $(taktplan keys list | awk '/plant-1/ {print $1}')")
    environment = service.environment(url=service.url, **settings)
    environment |= {"PATH": f"{Path(sys.executable).parent}:{environment['PATH']}", "no_proxy": "*"}
    environment["PYTHONPATH"] = str(ROOT / "openapi" / "python")
    done = subprocess.run(["bash", "-ec", script], cwd=folder, env=environment, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    return done.stdout


def test_each_page_with_commands_is_typed_below():
    pages = {page for page in PAGES for block in blocks(page, "sh") if not block.startswith(NOT_RUN)}
    assert pages == {"README", "spreadsheets", "sources", "operations", "integrating"}


@pytest.mark.full
@pytest.mark.parametrize("service", ["embedded"], indirect=True)
@pytest.mark.parametrize(
    ("page", "printed"),
    [
        ("README", ['"makespan":102082', "saved in week.html"]),
        ("spreadsheets", ["The plan makes 21 orders", "The plan makes 5 orders"]),
        ("sources", blocks("sources", "text")),
    ],
)
def test_a_newcomers_commands(service, tmp_path, page, printed):
    output = typed(page, service, tmp_path)
    assert [words for words in printed if words not in output] == []


@pytest.mark.full
def test_an_integrators_commands_with_a_key_and_a_callback(new_service, receiver, tmp_path_factory):
    service = new_service("production", callback_hosts="127.0.0.1").start()
    assert "is revoked" in typed("operations", service, tmp_path_factory.mktemp("operator"))
    service.http = service.client(key := service.run("keys", "create").stdout.strip())
    output = typed("integrating", service, tmp_path_factory.mktemp("integrator"), api_key=key)
    assert ('"kind":"lot-sizing"' in output, "saved in lots.html" in output) == (True, True)
    exec(*blocks("integrating", "python"), names := {})
    job = service.submit(easy(callback_url=receiver.url))
    _, headers, body = eventually(lambda: receiver.calls, "the callback")[0]
    assert names["job_in"](service.http.get("/v1/webhook-secret").json()["secret"], body, headers)["id"] == job["id"]
