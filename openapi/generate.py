"""Generates the Python client from the spec, into the folder that is named or else in place: `make generate`."""

import json
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

HERE, TOOLS = Path(__file__).parent, Path(sys.executable).parent
PACKAGE = HERE / "python" / "taktplan_client"
HEAD = '''"""Each kind's request with its result. Generated."""

from typing import Any, overload

from .generated import models
from .transport import Transport


class Solving(Transport):
'''
OPTIONS = "idempotency_key: str | None = None, timeout: float | None = None"
SIGNATURE = "    def solve(self, request: {}, *, " + OPTIONS + ") -> {}:"
BODY = '''
        """Submits with an idempotency key, rides out outages, waits for the job, and returns its typed result.

        Pass an `idempotency_key` of your own to make a repeat of the whole call safe. After `timeout` seconds it raises
        `TimeoutError`; the job goes on.
        """
        kind, result = _KINDS[type(request)]
        return result.from_dict(self.run(kind, request.to_dict(), idempotency_key=idempotency_key, timeout=timeout))
'''


def _solving(spec: dict[str, dict[str, object]]) -> str:
    kinds = [path.split("/")[2] for path in spec["paths"] if path.endswith("/validate")]
    types = {
        kind: [f"models.{kind.title().replace('-', '')}{part}" for part in ("Request", "Result")] for kind in kinds
    }
    overloads = "".join(f"    @overload\n{SIGNATURE.format(*pair)} ...\n" for pair in types.values())
    table = ", ".join(f'{request}: ("{kind}", {result})' for kind, (request, result) in types.items())
    method = SIGNATURE.format("Any", "Any") + BODY
    return f"{HEAD}{overloads}{method}\n\n_KINDS: dict[type, tuple[str, Any]] = {{{table}}}\n"


def generate(package: Path) -> None:
    spec = json.loads((HERE / "openapi.json").read_text())
    shutil.rmtree(package / "generated", ignore_errors=True)
    with tempfile.TemporaryDirectory() as folder:
        generator: list[str | Path] = [
            TOOLS / "openapi-python-client",
            "generate",
            "--fail-on-warning",
            "--meta",
            "none",
        ]
        places: list[str | Path] = ["--path", HERE / "openapi.json", "--config", HERE / "python" / "generator.yml"]
        subprocess.run([*generator, *places, "--output-path", Path(folder) / "generated"], check=True)
        shutil.copytree(Path(folder) / "generated", package / "generated")
    (package / "solving.py").write_text(_solving(spec))
    for command in (["check", "--fix"], ["format"]):
        rules: list[str | Path] = ["--quiet", "--no-cache", "--config", HERE / "python" / "pyproject.toml"]
        subprocess.run([TOOLS / "ruff", *command, *rules, package / "generated", package / "solving.py"], check=True)


if __name__ == "__main__":
    generate(Path(sys.argv[1]) if len(sys.argv) > 1 else PACKAGE)
