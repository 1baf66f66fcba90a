"""A result as a page: the answer in words, then the measures, the reasons, the pictures and the tables."""

import base64
import hashlib
from collections.abc import Collection
from functools import cache, partial
from importlib.util import find_spec
from pathlib import Path
from typing import Any

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from app.formats.tables.writing import Sheet
from app.schema.charts import Wording
from app.schema.values import about, figure
from app.web.figures import figures_of, front_figure
from app.web.solved import Solved
from app.web.standing import proof_labels, standing, varied_first
from app.web.tables import plan_tables

STATIC = Path(__file__).with_name("static")
MOST_ROWS, FRONT_ROWS = 200, 20
OPEN_NOTES = 6


def _measure(wording: Wording, name: str, value: float) -> str:
    return wording.get(name, about)(value)


def _cell(value: object, column: str = "", wording: Wording | None = None) -> str:
    if isinstance(value, int | float):
        return wording[column](value) if wording and column in wording else figure(round(value, 4))
    text = "" if value is None else str(value)
    return text[:19].replace("T", " ") if column.endswith("_at") else text


templates = Environment(
    loader=PackageLoader("app.web"), autoescape=True, undefined=StrictUndefined, trim_blocks=True, lstrip_blocks=True
)
templates.filters |= {
    "cell": _cell,
    "words": lambda name: {"cvar": "CVaR", "var": "VaR"}.get(name) or name.replace("_", " ").capitalize(),
}
templates.policies["json.dumps_kwargs"] = {"separators": (",", ":")}


def plotly_path() -> Path:
    """The package is never imported: only its script is served."""
    spec = find_spec("plotly")
    assert spec and spec.origin
    return Path(spec.origin).with_name("package_data") / "plotly.min.js"


def _with_timestamps_for_numbers(names: Collection[str]) -> dict[str, str]:
    """By heading, the column to show: `start` shows `start_at`, if there is one."""
    return {name: f"{name}_at" if f"{name}_at" in names else name for name in names if not name.endswith("_at")}


def _shown(table: Sheet, most_rows: int, only_timestamps: bool) -> dict[str, Any]:
    """Its first rows, without the columns that are empty there."""
    rows = table.rows[:most_rows]
    samples = {name: next((row[name] for row in rows if row.get(name) is not None), None) for name in table.columns}
    sources = {name: name for name, sample in samples.items() if sample is not None}
    if only_timestamps:
        sources = _with_timestamps_for_numbers(sources)
    columns = [
        {
            "heading": heading,
            "name": name,
            "meaning": table.columns[name],
            "is_number": isinstance(samples[name], int | float),
        }
        for heading, name in sources.items()
    ]
    return {"name": table.name, "count": len(table.rows), "rows": rows, "columns": columns}


def report_of(solved: Solved, opened: int = 1) -> str:
    """The part that the live page and the offline file share. Of a front, it shows the plan `opened` first."""
    kind, problem, result = solved.kind, solved.request.problem, solved.result
    most_rows = MOST_ROWS if len(solved.points) < 10 else FRONT_ROWS
    points = [
        {
            "answer": kind.view.answer(problem, point["plan"], point["kpis"]),
            "kpis": point["kpis"],
            "figures": figures_of(kind.view.charts(problem, point["plan"], point["kpis"])),
            "tables": [
                _shown(table, most_rows, kind.view.shows_only_timestamps)
                for table in plan_tables(kind, point["plan"])
                if table.rows
            ],
        }
        for point in solved.points
    ]
    objectives = [one["name"] for one in result["objectives"]]
    front = front_figure(objectives, [point["kpis"] for point in points]) if result["front"] else None
    wording = kind.view.wording(problem)
    return templates.get_template("report.html").render(
        result=result,
        name=solved.request.name,
        points=points,
        measures=problem.measures,
        wording=wording,
        in_words=partial(_measure, wording),
        explanations=varied_first(result["explanations"], OPEN_NOTES),
        open_notes=OPEN_NOTES,
        opened=opened,
        standing=standing(result),
        proof_labels=proof_labels(result),
        data={"front": front, "figures": [point["figures"] for point in points], "kpis": result["kpis"]},
        maximised=[name for name, measure in problem.measures.items() if measure.maximised],
    )


@cache
def _inline() -> dict[str, Any]:
    paths = plotly_path(), STATIC / "gantt.js", STATIC / "report.js"
    scripts = [*(path.read_text("utf-8") for path in paths), "showReport(document.body);"]
    hashes = " ".join(f"'sha256-{base64.b64encode(hashlib.sha256(one.encode()).digest()).decode()}'" for one in scripts)
    return {
        "scripts": [*map(Markup, scripts)],
        "hashes": hashes,
        "style": Markup((STATIC / "style.css").read_text("utf-8")),
    }


def offline_page(solved: Solved, opened: int) -> str:
    return templates.get_template("offline.html").render(
        title=solved.request.name or solved.kind.name, report=Markup(report_of(solved, opened)), **_inline()
    )
