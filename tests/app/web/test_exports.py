import csv
import io
import json
import zipfile
from collections import Counter
from datetime import datetime
from pathlib import Path

import pytest
from lxml import etree
from python_calamine import CalamineWorkbook

from app.kinds.registry import KINDS
from app.schema.faults import Invalid
from app.web.exports import export
from tests.support.results import quick_example, solved, solved_example

SCHEMA = Path(__file__).parents[4] / "shared" / "b2mml" / "B2MML-OperationsSchedule.xsd"
SCHEDULING = [name for name, kind in KINDS.items() if kind.view.segments]
NAMES = ["=1+1", "+a", "-b", "@c", "<script>&\x01"]


def sheets(content):
    book = CalamineWorkbook.from_filelike(io.BytesIO(content))
    return {name: book.get_sheet_by_name(name).to_python() for name in book.sheet_names}


def line(names=NAMES, **more):
    orders = [{"id": name, "product": "P"} for name in names]
    problem = {"stages": [{"id": "s"}], "products": [{"id": "P", "times": {"s": 60}}], "orders": orders, **more}
    return solved({"kind": "flow-shop", "problem": problem})


@pytest.mark.parametrize("kind", KINDS)
def test_every_table_of_a_plan_is_in_the_workbook_and_the_main_one_in_the_csv(kind):
    job, main = solved_example(kind), KINDS[kind].view.main_table
    book, plan = sheets(export(job, "xlsx", "j")), job.result["plan"]
    assert all(len(book[name]) == 1 + len(rows) for name, rows in plan.items() if isinstance(rows, list))
    assert book["summary"][1] == ["answer", job.kind.view.answer(job.request.problem, plan, job.result["kpis"])]
    rows = list(csv.DictReader(io.StringIO(export(job, "csv", "j").decode())))
    assert [{name: cell for name, cell in row.items() if cell} for row in rows] == [
        {name: str(value) for name, value in row.items() if value is not None} for row in plan[main]
    ]


def test_text_stays_text():
    job = line()
    book = export(job, "xlsx", "j")
    assert {row[0] for row in sheets(book)["operations"][1:]} == set(NAMES)
    with zipfile.ZipFile(io.BytesIO(book)) as archive:
        assert not any(b"<f>" in archive.read(name) for name in archive.namelist())
    assert {row[0] for row in csv.reader(io.StringIO(export(job, "csv", "j").decode()))} >= {
        f"'{name}" for name in NAMES[:4]
    }
    assert b"<script>&" not in export(job, "html", "j")


def test_timestamps_are_date_cells_in_local_time():
    (headings, row) = sheets(export(line(["A"], calendar={"start": "2027-03-01T06:00:00+01:00"}), "xlsx", "j"))[
        "operations"
    ]
    assert row[headings.index("end_at")] == datetime(2027, 3, 1, 6, 1)


def test_a_point_of_a_front_and_another_table():
    job = solved(quick_example("network-capacity", "investment-or-cycle-time"))
    assert (
        f"investment,{job.result['front'][2]['kpis']['investment']},"
        in export(job, "csv", "j", "measures", point=3).decode()
    )
    third = json.loads(export(job, "json", "j", point=3))
    assert {"kpis": third["kpis"], "plan": third["plan"]} == job.result["front"][2] != job.result["front"][0]
    page = etree.HTML(export(job, "html", "j", point=3), etree.HTMLParser(huge_tree=True))
    assert ["hidden" in plan.attrib for plan in page.iterfind(".//div[@class='plan']")].index(False) == 2
    assert page.findtext(".//h1").strip() == job.at_point(3).answer
    with pytest.raises(Invalid, match="Did you mean 'volumes'"):
        export(job, "csv", "j", "volume")


@pytest.mark.skipif(not SCHEMA.exists(), reason="MESA's schemas are not beside the checkout")
@pytest.mark.parametrize("kind", SCHEDULING)
def test_b2mml_is_valid(kind):
    etree.XMLSchema(etree.parse(SCHEMA)).assertValid(etree.fromstring(export(solved_example(kind), "b2mml", "j")))


def test_b2mml_has_a_request_per_order_and_a_segment_per_operation():
    root = etree.fromstring(export(line(NAMES[-2:], calendar={"start": "2027-03-01T06:00:00+01:00"}), "b2mml", "j"))
    assert {one.text for one in root.findall("{*}OperationsRequest/{*}ID")} == {"@c", "<script>&\ufffd"}
    first = root.find(".//{*}SegmentRequirement")
    assert [first.findtext(f".//{{*}}{name}") for name in ("EquipmentID", "LatestEndTime", "QuantityString")] == [
        "s/1",
        "2027-03-01T06:01:00+01:00",
        "1",
    ]


def units_made(job):
    """By order, or by what stands for one, from the problem where it says so and else from the plan."""
    problem, plan = job.request.problem, job.result["plan"]
    if "operations" in plan:
        return {order.id: order.quantity for order in problem.orders}
    if job.kind.name == "workshop-plan":
        return {part.id: part.demand for part in problem.parts}
    table, column = {"lot-sizing": ("lots", "item"), "line-capacity": ("runs", "product")}.get(
        job.kind.name, ("schedule", "order")
    )
    units = Counter()
    for row in plan[table]:
        units[row[column]] += row["quantity"]
    return dict(units)


@pytest.mark.parametrize("kind", SCHEDULING)
def test_b2mml_counts_each_unit_as_produced_once(kind):
    job = solved_example(kind)
    produced = {
        request.findtext("{*}ID"): sum(
            float(material.findtext(".//{*}QuantityString"))
            for material in request.iterfind(".//{*}MaterialRequirement")
            if material.findtext("{*}MaterialUse") == "Produced"
        )
        for request in etree.fromstring(export(job, "b2mml", "j")).iterfind("{*}OperationsRequest")
    }
    assert produced == pytest.approx(units_made(job))


def test_b2mml_marks_the_steps_before_the_last_as_work_in_process():
    route = {"stages": [{"id": "s"}, {"id": "t"}], "products": [{"id": "P", "times": {"s": 60, "t": 0}}]}
    job = line(["a"], calendar={"start": "2027-03-01T06:00:00+01:00"}, **route)
    uses = etree.fromstring(export(job, "b2mml", "j")).iterfind(".//{*}MaterialUse")
    assert [(use.text, use.get("OtherValue")) for use in uses] == [("Other", "Work in process"), ("Produced", None)]


def test_why_there_is_no_b2mml():
    with pytest.raises(Invalid, match="no `calendar`"):
        export(line(), "b2mml", "j")
    with pytest.raises(Invalid, match="makes no production schedule"):
        export(solved_example("supply-portfolio"), "b2mml", "j")


@pytest.mark.parametrize("format", ["xlsx", "csv", "html"])
def test_a_result_without_a_plan_gives_its_reason(format):
    content = export(line(limits={"makespan": 1}), format, "j")
    assert "limit of 1 on makespan" in (str(sheets(content)) if format == "xlsx" else content.decode())
