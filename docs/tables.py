"""Writes the manual's tables from the types: `make generate`.

A page asks for one with a line such as `<!-- fields flow-shop -->`, and the table follows it. `a & b` keeps the rows
that two kinds share, and `a - b` leaves those out.
"""

import json
import re
from collections.abc import Callable, Iterator
from pathlib import Path
from typing import Any

from app.kinds.registry import KINDS
from app.schema.calendar import Calendar
from app.schema.horizon import Horizon
from app.schema.request import Options
from app.schema.values import Model

Schema = dict[str, Any]
HERE = Path(__file__).parent
BLOCK = re.compile(r"^<!-- (\w+) (.+) -->\n(?:\|.*\n)*", re.MULTILINE)
SHARED: dict[str, type[Model]] = {"calendar": Calendar, "horizon": Horizon, "options": Options}
LINKS = {"calendar": "[calendar](shop-floor-time.md)", "horizon": "[horizon](periods.md)"}
EVERYWHERE = ("id", "meta", "objectives", "limits", "tradeoff")
REPEATED = ("orders[].operations",)
"""Lists whose fields stand elsewhere in the same table."""
WORDS = {"string": "text", "integer": "whole number", "number": "number", "boolean": "true or false"}


def _branches(schema: Schema, root: Schema) -> Iterator[Schema]:
    if "$ref" in schema:
        yield root["$defs"][schema["$ref"].rpartition("/")[2]]
    elif options := schema.get("anyOf") or schema.get("oneOf"):
        for option in options:
            yield from _branches(option, root)
    elif schema.get("type") != "null":
        yield schema


def _sort(schema: Schema, root: Schema) -> str:
    def one(branch: Schema) -> str:
        if choices := [branch["const"]] if "const" in branch else branch.get("enum"):
            return ", ".join(f"`{choice}`" for choice in choices)
        if "items" in branch:
            inner = _sort(branch["items"], root)
            has_ids = any("id" in item.get("properties", ()) for item in _branches(branch["items"], root))
            return (
                "list with ids" if has_ids else "list" if inner == "object" or len(branches) > 1 else f"list of {inner}"
            )
        if isinstance(branch.get("additionalProperties"), dict):
            return "numbers by id"
        return WORDS.get(branch["type"], "object")

    branches = list(_branches(schema, root))
    words = " or ".join(dict.fromkeys(map(one, branches)))
    return {"whole number or text": "period or date", "number or text": "number or timestamp"}.get(words, words)


def _objects(schema: Schema, root: Schema, path: str) -> Iterator[tuple[str, Schema]]:
    for branch in _branches(schema, root):
        if "properties" in branch:
            yield f"{path}.", branch
        elif "items" in branch:
            yield from _objects(branch["items"], root, f"{path}[]")


def _field_rows(schema: Schema, root: Schema, path: str = "") -> Iterator[str]:
    for name, field in schema["properties"].items():
        if name not in EVERYWHERE:
            default = field.get("default")
            given = "" if default is None or isinstance(default, list) else f"`{json.dumps(default).strip(chr(34))}`"
            given = "required" if name in schema.get("required", ()) else given
            link = None if path else LINKS.get(name)
            sort = link or _sort(field, root)
            yield f"| `{path}{name}` | {sort} | {given} | {' '.join(field['description'].split())} |"
            if not link and path + name not in REPEATED:
                for inner, each in _objects(field, root, path + name):
                    yield from _field_rows(each, root, inner)


def fields(name: str) -> Iterator[str]:
    schema = (SHARED.get(name) or KINDS[name].problem).model_json_schema()
    return _field_rows(schema, schema)


def measures(name: str) -> Iterator[str]:
    problem = KINDS[name].problem
    default = problem.model_fields["objectives"].default
    for one, measure in problem.measures.items():
        rank = default.index(one) + 1 if one in default else ""
        yield f"| `{one}` | {rank} | {'Maximised. ' * measure.maximised}{measure.description} |"


def meanings(name: str) -> Iterator[str]:
    """The measures without ranks, for a kind whose default objectives depend on the problem."""
    for one, measure in KINDS[name].problem.measures.items():
        yield f"| `{one}` | {measure.description} |"


def plan(name: str) -> Iterator[str]:
    for table, shape in KINDS[name].result_shape.fields["plan"].fields.items():
        columns = ", ".join(f"`{column}`" for column in (shape.items or shape).fields)
        yield f"| `{table}` | {shape.description} | {columns} |"


def limits(name: str) -> Iterator[str]:
    for size, limit in KINDS[name].size_limits.items():
        yield f"| `{size}` | {limit.most:,} | {limit.counts[0].upper()}{limit.counts[1:]} |"


TABLES: dict[str, tuple[Callable[[str], Iterator[str]], list[str]]] = {
    "fields": (fields, ["Field", "Type", "Default", "Meaning"]),
    "measures": (measures, ["Measure", "Default rank", "Meaning"]),
    "meanings": (meanings, ["Measure", "Meaning"]),
    "plan": (plan, ["In `plan`", "Holds", "Columns"]),
    "limits": (limits, ["Size", "At most", "Counts"]),
}


def _gist(row: str) -> tuple[str, str]:
    """A row's first cell and its last."""
    return row.partition(" | ")[0], row.rpartition(" | ")[2]


def _table(asked: re.Match[str]) -> str:
    (rows_of, headings), (first, *others) = TABLES[asked[1]], asked[2].split()
    rows = list(dict.fromkeys(rows_of(first)))
    for sign, name in zip(others[::2], others[1::2], strict=True):
        theirs = set(map(_gist, rows_of(name)))
        rows = [row for row in rows if (_gist(row) in theirs) == (sign == "&")]
    head = [f"<!-- {asked[1]} {asked[2]} -->", f"| {' | '.join(headings)} |", "|---" * len(headings) + "|"]
    return "\n".join([*head, *rows, ""])


def filled(page: Path) -> str:
    return BLOCK.sub(_table, page.read_text("utf-8"))


if __name__ == "__main__":
    for each in HERE.glob("*.md"):
        each.write_text(filled(each), "utf-8")
