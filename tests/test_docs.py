"""The requests and the commands that the manual shows."""

import json
import re
import subprocess
from pathlib import Path

import pytest

from tests.support.solving import solve

ROOT = Path(__file__).parents[1]
BLOCKS = [
    (page.stem, json.loads(block))
    for page in sorted((ROOT / "docs").glob("*.md"))
    for block in re.findall(r"```json\n(.*?)```", page.read_text(), re.DOTALL)
]
REQUESTS = {page: block for page, block in BLOCKS if "problem" in block}


@pytest.mark.parametrize("page", REQUESTS)
def test_a_request_in_the_manual_has_a_plan(page):
    assert solve(REQUESTS[page]["problem"], REQUESTS[page]["kind"], unimproved_time=0.3)["plan"]


def test_the_readmes_curl_commands(service):
    (commands,) = re.findall(r"```sh\n(job=.*?)```", (ROOT / "README.md").read_text(), re.DOTALL)
    script = "export no_proxy='*'\n" + commands.replace("http://127.0.0.1:8000", service.url)
    assert (
        '"makespan":102082' in subprocess.run(["bash", "-c", script], cwd=ROOT, capture_output=True, text=True).stdout
    )
