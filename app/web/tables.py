"""A result as tables, for workbooks, CSV files and pages."""

import json
from collections.abc import Iterator
from typing import Any

from app.formats.tables.shapes import Shape, singular
from app.formats.tables.writing import Sheet
from app.schema.kind import Kind
from app.web.solved import Solved


def _is_date(name: str) -> bool:
    return name.endswith(("date", "_at"))


def _is_json_only(name: str) -> bool:
    """A number for each of thousands of drawn scenarios fits no cell."""
    return name.endswith("_by_scenario")


def _in_one_cell(value: Any) -> Any:
    if isinstance(value, list):
        return "; ".join(map(str, value))
    if isinstance(value, dict):
        return json.dumps(value, ensure_ascii=False)
    return value


def _flat(row: dict[str, Any]) -> dict[str, Any]:
    return {name: _in_one_cell(value) for name, value in row.items()}


def _sheet(name: str, shape: Shape, value: Any) -> Sheet:
    row = shape.items or shape
    if not row.fields:
        rows = [{"number": number, singular(name): one} for number, one in enumerate(value, 1)]
        return Sheet(name, {"number": "Its place in the list.", singular(name): shape.description}, rows)
    rows = value if isinstance(value, list) else [value] if value else []
    if any(map(_is_json_only, row.fields)):
        rows = [{name: cell for name, cell in one.items() if not _is_json_only(name)} for one in rows]
    rows = [*map(_flat, rows)] if any(one.items or one.is_free for one in row.fields.values()) else rows
    given = row.required.union(*rows)
    # Names first, then the period, then figures, and timestamps last.
    ordered = sorted(
        given & row.fields.keys(),
        key=lambda one: (
            one.endswith("_at"),
            not row.fields[one].is_name,
            one == "machine",
            one not in ("period", "date"),
            [*row.fields].index(one),
        ),
    )
    return Sheet(name, {one: row.fields[one].description for one in ordered}, rows, dates={*filter(_is_date, ordered)})


def plan_tables(kind: Kind, plan: dict[str, Any]) -> list[Sheet]:
    """The main one first. A plan of an earlier release may lack some."""
    shapes = kind.result_shape.fields["plan"].fields
    names = sorted(shapes, key=lambda name: name != kind.view.main_table)
    return [_sheet(name, shapes[name], plan[name]) for name in names if name in plan]


def _about(solved: Solved) -> Iterator[Sheet]:
    result, measures = solved.result, solved.request.problem.measures
    facts = {
        "answer": solved.answer,
        "name": solved.request.name,
        **{name: result[name] for name in ("kind", "status", "stopped_by", "seconds")},
    }
    yield Sheet(
        "summary",
        {"fact": "", "value": ""},
        [{"fact": name, "value": value} for name, value in facts.items() if value is not None],
    )
    rows = {one["name"]: one for one in result["objectives"]}
    rows |= {name: {"name": name, "value": value} for name, value in result["kpis"].items() if name not in rows}
    described = [
        row | {"meaning": measures[name].description if name in measures else None} for name, row in rows.items()
    ]
    yield Sheet("measures", dict.fromkeys(("name", "value", "bound", "gap", "meaning"), ""), described)
    for name in ("explanations", "warnings"):
        columns = ["code", "message", "pointers", *(column for note in result[name] for column in note)]
        yield Sheet(name, dict.fromkeys(columns, ""), [*map(_flat, result[name])])
    if front := result["front"]:
        points = [{"point": number, **point["kpis"]} for number, point in enumerate(front, 1)]
        yield Sheet("front", dict.fromkeys((name for point in points for name in point), ""), points)


def result_tables(solved: Solved) -> list[Sheet]:
    kind, result = solved.kind, solved.result
    analysis = [
        _sheet(name, kind.result_shape.at(("analysis", name)), rows)
        for name, rows in (result.get("analysis") or {}).items()
    ]
    summary, measures, *notes = _about(solved)
    return [summary, measures, *(plan_tables(kind, result["plan"]) if result["plan"] else ()), *analysis, *notes]
