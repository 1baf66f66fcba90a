"""The product as it is shipped: the wheel, and the compose file's own commands."""

import json
import os
import re
import subprocess
import sys
from pathlib import Path

import pytest
import yaml

from app.settings import Settings
from tests.support.problems import easy
from tests.support.service import Service

ROOT = Path(__file__).parents[1]
COMPOSE = yaml.safe_load((ROOT / "docker-compose.yml").read_text())["services"]


def test_only_the_gateway_publishes_a_port_and_no_password_has_a_default():
    assert [name for name, service in COMPOSE.items() if "ports" in service] == ["api"]
    assert set(re.findall(r"\$\{POSTGRES_PASSWORD(..)", json.dumps(COMPOSE))) == {":?"}


def test_the_operations_page_lists_every_setting():
    page = (ROOT / "docs" / "operations.md").read_text()
    assert [name for name in Settings.model_fields if f"`TAKTPLAN_{name.upper()}`" not in page] == []


@pytest.mark.full
def test_the_compose_files_commands_and_settings_as_plain_processes(tmp_path, postgres, redis):
    """Only addresses are replaced: the containers' by loopback."""
    service = Service(tmp_path)
    addresses = {
        r"taktplan:\$\{POSTGRES_PASSWORD.*": postgres.new_database().removeprefix("postgresql://"),
        r"redis://redis:6379/0": redis.new_database(),
        r"\$\{\w+:-\}": "",
        r"0\.0\.0\.0": "127.0.0.1",
        r"\b8000\b": str(service.port),
    }

    def here(text):
        return re.sub(
            "|".join(f"({old})" for old in addresses), lambda hit: list(addresses.values())[hit.lastindex - 1], text
        )

    def command(name):
        service.settings = {
            key.removeprefix("TAKTPLAN_"): here(value) for key, value in COMPOSE[name]["environment"].items()
        }
        assert COMPOSE[name]["command"][0] == "taktplan"
        return map(here, COMPOSE[name]["command"][1:])

    with service:
        service.run(*command("migrate"))
        for name in ("api", "worker", "worker"):
            service.spawn(*command(name))
        service.await_ready(workers=2)
        probe = map(here, COMPOSE["api"]["healthcheck"]["test"][2:])
        subprocess.run([sys.executable, *probe], check=True, env={"no_proxy": "*"})
        service.http = service.client(service.run("keys", "create").stdout.strip())
        assert service.solve(easy())["status"] == "optimal"


@pytest.mark.full
def test_the_wheel_works_outside_the_checkout(tmp_path):
    """The wheel is installed ahead of the checkout, whose dependencies it borrows."""
    uv = Path(sys.executable).with_name("uv")
    subprocess.run([uv, "build", "--quiet", "--wheel", "--out-dir", tmp_path, ROOT], check=True)
    install = [uv, "pip", "install", "--quiet", "--python", sys.executable, "--no-deps", "--target", tmp_path / "site"]
    subprocess.run([*install, *tmp_path.glob("*.whl")], check=True)

    def run(*command):
        environment = {
            **os.environ,
            "PYTHONPATH": str(tmp_path / "site"),
            "TAKTPLAN_CACHE_DIR": str(tmp_path / "cache"),
        }
        return subprocess.run(command, env=environment, cwd=tmp_path, check=True, capture_output=True, text=True).stdout

    assert (
        run(sys.executable, "-c", "from app.resources import *; print(EXAMPLES, MIGRATIONS)").count("site/app/shipped")
        == 2
    )
    assert "optimal" in run(tmp_path / "site" / "bin" / "taktplan", "demo", "blocking-line")
