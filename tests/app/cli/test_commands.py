import json
import signal
import subprocess

import pytest

from tests.support.problems import easy, endless
from tests.support.service import TAKTPLAN, Service


@pytest.fixture
def shell(tmp_path):
    """A folder with an `app` package of the user's own, which must not shadow ours."""
    (tmp_path / "app").mkdir()
    (tmp_path / "app" / "__init__.py").write_text("raise SystemExit('shadowed')")
    return Service(tmp_path)


def write(shell, request):
    (shell.folder / "line.json").write_text(json.dumps({"kind": "flow-shop", **request}))
    return "line.json"


def saved(shell, name="line"):
    return json.loads((shell.folder / f"{name}.result.json").read_text())


@pytest.mark.full
def test_demo(shell):
    printed = shell.run("demo").stdout
    assert "102,082" in printed
    assert "smt-line.result.json" in printed
    assert len(saved(shell, "smt-line")["plan"]["sequence"]) == 920


@pytest.mark.full
def test_demo_of_a_plant(shell):
    assert "300 orders will be done by" in shell.run("demo", "--orders", "300").stdout
    assert len(saved(shell, "plant-300")["plan"]["orders"]) == 300


@pytest.mark.full
def test_solve_reads_a_taillard_file_and_can_start_from_its_result(shell):
    (shell.folder / "ta.txt").write_text("3 2\n4 1 3\n2 5 4\n")
    assert "optimal" in shell.run("solve", "ta.txt").stdout
    again = shell.run("solve", "ta.txt", "--start-from", "ta.result.json", "--time-limit", "0.001", "-o", "-")
    assert json.loads(again.stdout)["plan"] == saved(shell, "ta")["plan"]


def test_examples_are_listed_and_printed(shell):
    assert "blocking-line" in shell.run("examples").stdout
    assert json.loads(shell.run("examples", "blocking-line").stdout)["kind"] == "flow-shop"


def test_submit(shell, service):
    request = easy()
    request["problem"]["limits"] = {"makespan": 3}
    done = shell.run("submit", write(shell, request), "--url", service.url, check=False)
    assert (done.returncode, saved(shell)["status"]) == (3, "infeasible")
    assert "limit of 3 on makespan" in done.stdout


@pytest.mark.full
@pytest.mark.parametrize("command", ["solve", "submit"])
def test_ctrl_c_keeps_the_best_plan(shell, service, command):
    with subprocess.Popen(
        [*TAKTPLAN, command, write(shell, endless())],
        env=shell.environment(url=service.url),
        cwd=shell.folder,
        stderr=subprocess.PIPE,
        text=True,
    ) as process:
        assert any("%" in row for row in iter(process.stderr.readline, ""))
        process.send_signal(signal.SIGINT)
        process.communicate(timeout=120)
    assert (process.returncode, saved(shell)["status"], saved(shell)["stopped_by"]) == (0, "feasible", "user")


@pytest.mark.full
def test_mistakes_get_a_message_and_no_traceback(shell):
    request = easy()
    request["problem"]["orders"][0]["product"] = "[bold]X"
    for arguments, message in [
        (["solve", write(shell, request)], "/problem/orders/0/product: There is no product '[bold]X'."),
        (["solve", "smt-lien"], "Did you mean 'smt-line'?"),
        (["solve", "smt-line", "-o", "nowhere/plan.json"], "Cannot write"),
        (["submit", "smt-line", "--url", shell.url], "No service answers"),
    ]:
        done = shell.run(*arguments, check=False)
        assert (done.returncode > 0, message in done.stderr, "Traceback" in done.stderr) == (True, True, False), (
            done.stderr
        )
    shell.settings["max_sizes"] = '{"flow-shop": {"unit": 5}}'
    assert "Did you mean 'units'?" in shell.run("migrate", check=False).stderr
    shell.settings["slots"] = "many"
    assert "TAKTPLAN_SLOTS" in shell.run("worker", check=False).stderr


@pytest.mark.full
def test_the_result_is_saved_though_nobody_reads_the_summary(shell):
    command = [*TAKTPLAN, "solve", write(shell, easy())]
    with subprocess.Popen(command, cwd=shell.folder, env=shell.environment(), stdout=subprocess.PIPE) as process:
        process.stdout.close()
    assert saved(shell)["status"] == "optimal"


@pytest.mark.full
def test_a_result_that_cannot_take_its_format_is_saved_as_json(shell):
    done = shell.run("solve", write(shell, easy()), "--output", "line.xml", check=False)
    assert (done.returncode, "no `calendar`" in done.stderr) == (2, True)
    assert json.loads((shell.folder / "line.xml.json").read_text())["status"] == "optimal"
