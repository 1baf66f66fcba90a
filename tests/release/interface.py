"""All that is public beside the spec, as lines. A later release may add lines, and drops none."""

import inspect
import re
from pathlib import Path

import taktplan_client
from typer.main import get_command

from app.cli.main import cli
from app.formats.tables.shapes import tables_in
from app.intake.importing import formats_of
from app.kinds.registry import KINDS
from app.settings import Settings
from tests.support.manual import documented_codes

HERE = Path(__file__).parent
RELEASES = sorted(path.parent for path in HERE.glob("*/interface.json"))


def _commands(command, path):
    for number, one in enumerate(command.params):
        names = one.opts if one.param_type_name == "option" else [f"argument {number + 1}"]
        default = "required" if one.required else repr(one.default)
        yield from (f"{path} {name}: {one.type.name}, {default}, from {one.envvar}" for name in names)
    yield f"{path} needs {sum(one.required for one in command.params)} values"
    for name, inner in getattr(command, "commands", {}).items():
        yield from _commands(inner, f"{path} {name}")


def _kind(kind):
    yield from (f"measure {name}, maximised {one.maximised}" for name, one in kind.problem.measures.items())
    named = {
        "method": kind.methods,
        "size": kind.size_limits,
        "import format": formats_of(kind),
        "example": kind.examples(),
        "sheet": [table.name for table in tables_in(kind.shape)],
        "main table": [kind.view.main_table],
    }
    yield from (f"{what} {name}" for what, names in named.items() for name in names)


def _client():
    yield from taktplan_client.__all__
    for name in ("__init__", "solve", "run"):
        for number, one in enumerate(inspect.signature(getattr(taktplan_client.Taktplan, name)).parameters.values()):
            place = number if one.kind == one.POSITIONAL_OR_KEYWORD else one.kind.name
            yield f"{name} {one.name}: {place}, {'required' if one.default is one.empty else one.default}"


def interface():
    metrics = re.findall(r'"(taktplan_\w+)"', (HERE.parents[1] / "app" / "api" / "metrics.py").read_text())
    limits = {f"{kind.name} {name}": one.most for kind in KINDS.values() for name, one in kind.size_limits.items()}
    settings = {name: field.default for name, field in Settings.model_fields.items()}
    lines = [
        *_commands(get_command(cli), "taktplan"),
        *(f"setting {name}: {default}" for name, default in settings.items()),
        *(f"{kind.name} {line}" for kind in KINDS.values() for line in _kind(kind)),
        *(f"code {code}" for code in documented_codes()),
        *(f"metric {name}" for name in metrics),
        *(f"client {line}" for line in _client()),
    ]
    return {"lines": sorted(lines), "limits": limits}
