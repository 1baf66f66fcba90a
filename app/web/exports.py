"""A result or a request as a file."""

import json
from dataclasses import dataclass
from typing import Any, Literal

from app.formats.b2mml import operations_schedule
from app.formats.tables.saving import Unwritable, as_csv, as_workbook
from app.formats.tables.writing import Sheet, sheets_of
from app.schema.charts import no_b2mml
from app.schema.faults import Invalid, fault, unknown
from app.schema.kind import Kind
from app.web.report import offline_page
from app.web.solved import Solved
from app.web.tables import result_tables

Format = Literal["json", "xlsx", "csv", "html", "b2mml"]


@dataclass(frozen=True)
class FileType:
    media_type: str
    suffix: str


FILE_TYPES: dict[Format, FileType] = {
    "json": FileType("application/json", ".json"),
    "xlsx": FileType("application/vnd.openxmlformats-officedocument.spreadsheetml.sheet", ".xlsx"),
    "csv": FileType("text/csv", ".csv"),
    "html": FileType("text/html", ".html"),
    "b2mml": FileType("application/xml", ".xml"),
}


def _workbook(sheets: list[Sheet]) -> bytes:
    try:
        return as_workbook(sheets)
    except Unwritable as why:
        raise Invalid([fault(str(why), "query", "format")]) from None


def request_workbook(kind: Kind, document: dict[str, Any]) -> bytes:
    limits = {
        f"limits.{name}": f"At {'least' if measure.maximised else 'most'} this: {measure.description}"
        for name, measure in kind.problem.measures.items()
    }
    return _workbook(sheets_of(kind.shape, document, limits))


def _csv(solved: Solved, name: str | None) -> bytes:
    tables = {one.name: one for one in result_tables(solved)}
    name = name or (solved.kind.view.main_table if solved.points else "explanations")
    if name not in tables:
        raise Invalid(
            [fault(f"{unknown('table', name, tables)} The tables are {', '.join(tables)}.", "query", "table")]
        )
    return as_csv(tables[name])


def _b2mml(solved: Solved, name: str) -> bytes:
    if not (segments := solved.kind.view.segments):
        raise no_b2mml(f"{solved.kind.name} makes no production schedule")
    if not solved.points:
        raise no_b2mml("it has no plan")
    work = segments(solved.request.problem, solved.result["plan"])
    if not (document := operations_schedule(name, solved.request.name or solved.kind.name, work)):
        raise no_b2mml("its schedule is empty")
    return document


def export(solved: Solved, format: Format, name: str, table: str | None = None, point: int = 1) -> bytes:
    """`name` becomes a schedule's id, and `point` picks a plan of a front."""
    chosen = solved.at_point(point)
    match format:
        case "xlsx":
            return _workbook(result_tables(chosen))
        case "csv":
            return _csv(chosen, table)
        case "html":
            return offline_page(solved, point).encode()
        case "b2mml":
            return _b2mml(chosen, name)
    return json.dumps(chosen.result).encode()
