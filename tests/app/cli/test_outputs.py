"""No command overwrites a file that it reads."""

import pytest
import typer
from typer.testing import CliRunner

from app.cli.main import cli
from app.cli.outputs import result_path


@pytest.fixture
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    (tmp_path / "tables").mkdir()
    for name in ("month.xlsx", "orders.csv", "line.xml.json", "tables/orders.csv", "tables/plan.html"):
        (tmp_path / name).write_text("input")
    (tmp_path / "soft.xlsx").symlink_to("month.xlsx")
    (tmp_path / "hard.xlsx").hardlink_to("month.xlsx")
    return tmp_path


@pytest.mark.parametrize(
    "command",
    [
        "solve month.xlsx -o month.xlsx",
        "solve month.xlsx -o tables/../month.xlsx",
        "solve month.xlsx -o soft.xlsx",
        "solve month.xlsx -o hard.xlsx",
        "solve orders.csv --base month.xlsx -o month.xlsx",
        "solve tables -o tables/orders.csv",
        "solve line.xml.json -o line.xml",
        "submit orders.csv --base month.xlsx -o month.xlsx",
        "demo month.xlsx -o month.xlsx",
        "template month.xlsx -o month.xlsx",
    ],
)
def test_an_input_is_not_overwritten(folder, command):
    done = CliRunner().invoke(cli, command.split())
    assert (done.exit_code, "would be overwritten" in done.stderr) == (2, True)
    assert {path.read_text() for path in folder.rglob("*.*")} == {"input"}


def test_nor_is_the_file_on_standard_input(folder, monkeypatch):
    with (folder / "month.xlsx").open() as piped:
        monkeypatch.setattr("sys.stdin", piped)
        with pytest.raises(typer.Exit):
            result_path("-", folder / "month.xlsx")


def test_an_earlier_result_is_replaced(folder):
    assert result_path("tables", folder / "tables" / "plan.html").name == "plan.html"
