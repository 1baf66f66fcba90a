"""The page and the files of a work-orders plan."""

import csv
import io
import json

import pytest
from lxml import etree
from python_calamine import CalamineWorkbook

from app.kinds.shop.work_orders import gantt
from app.schema.faults import Invalid
from app.web.exports import export
from app.web.figures import figures_of
from app.web.report import report_of
from app.web.standing import varied_first
from tests.support.results import solved

CLOCK = {"start": "2027-03-01T06:00:00", "time_zone": "Europe/Warsaw", "time_unit": "minute"}
META = {"customer": "Łódź <b>", "lines": [1, None]}


def order(name, center, minutes, due=None, **operation):
    step = {"id": "10", "work_center": center, "fixed_time": minutes, **operation}
    return {"id": name, "product": "P", "due": due, "operations": [step]}


def planned(**problem):
    return solved({"kind": "work-orders", "problem": problem, "options": {"method": "edd"}})


@pytest.fixture(scope="module")
def job():
    return planned(
        clock=CLOCK,
        calendars=[{"id": "days", "shifts": [{"start": "06:00", "end": "14:00"}]}, {"id": "never", "shifts": []}],
        work_centers=[
            {"id": "saw", "calendar": "days", "machines": 2},
            {"id": "plater", "unlimited": True},
            {"id": "oven", "batch_capacity": 2},
            {"id": "<i>", "calendar": "never"},
        ],
        downtimes=[{"work_center": "oven", "start": 0, "end": 60}],
        orders=[
            order("long", "saw", 600, due=600, setup_time=30) | {"meta": META},
            *(order(name, "plater", 100) for name in "ab"),
            *(order(name, "oven", 100, family="hot") for name in "cd"),
            order("stuck", "<i>", 5),
        ],
    )


def schedule_figure(job):
    return figures_of(job.kind.view.charts(job.request.problem, job.result["plan"], job.result["kpis"]))[0]


def bars(figure, group):
    return next(one["bars"] for one in figure["data"] if one["name"] == group)


def test_the_headline_counts_late_and_left_out_orders(job):
    assert job.answer == "5 orders will be done by Tuesday 2 March 08:30, with 1 late. Another 1 is left out."


def test_each_lane_has_its_own_hours_and_equal_hours_are_sent_once(job):
    figure = schedule_figure(job)
    assert figure["layout"]["yaxis"]["ticktext"] == ["saw 1", "saw 2", "oven", "&lt;i&gt;", "plater (unlimited)", ""]
    saw, other_saw, oven, never, *_ = (lane["hours"] for lane in figure["lanes"])
    assert saw == other_saw
    assert figure["hours"][saw] == [
        ["2027-03-01T06:00:00", "2027-03-01T14:00:00"],
        ["2027-03-02T06:00:00", "2027-03-02T08:30:00"],
    ]
    assert figure["hours"][oven] == [["2027-03-01T07:00:00", "2027-03-02T08:30:00"]]
    assert figure["hours"][never] == []


def test_setups_downtimes_late_work_and_loads_have_their_bars(job):
    figure = schedule_figure(job)
    assert [bar[1:3] for bar in bars(figure, "Setup")] == [["2027-03-01T06:00:00", "2027-03-01T06:30:00"]]
    assert [bar[:3] for bar in bars(figure, "Down")] == [[2, "2027-03-01T06:00:00", "2027-03-01T07:00:00"]]
    assert [bar[3] for bar in bars(figure, "Late order")] == ["long"]
    assert [(bar[0], bar[3]) for bar in bars(figure, "P")] == [(2, "2 orders, c and d"), (4, "a"), (5, "b")]


def test_a_chart_that_is_cut_says_so(monkeypatch):
    monkeypatch.setattr(gantt, "MOST_LANES", 1)
    monkeypatch.setattr(gantt, "MOST_LOADS", 2)
    orders = [order("short", "idle", 1), *(order(name, "busy", 10) for name in "abc")]
    figure = schedule_figure(planned(work_centers=[{"id": "idle"}, {"id": "busy"}], orders=orders))
    assert figure["layout"]["yaxis"]["ticktext"] == ["busy"]
    assert len(bars(figure, "P")) == 2
    assert "Of 2 machines, it shows 1 " in figure["remark"]
    assert "The chart ends at time 20," in figure["remark"]


def test_the_page_shows_dates_and_lengths_in_words(job):
    table = etree.HTML(report_of(job)).findall(".//table")[1]
    headings, first = ([cell.text for cell in row] for row in table[:2])
    row = dict(zip(headings, first, strict=True))
    assert (row["Product"], row["Due"], row["Tardiness"]) == ("P", "2027-03-01 16:00:00", "16 h 30 min")


def test_late_orders_do_not_hide_the_other_explanations():
    notes = [{"code": code} for code in ["late_order"] * 4 + ["more_orders", "purchases"]]
    assert [note["code"] for note in varied_first(notes, 3)[:3]] == ["late_order", "late_order", "purchases"]
    assert varied_first(notes, 6) == notes


def test_meta_is_json_in_the_workbook_and_the_csv(job):
    book = CalamineWorkbook.from_filelike(io.BytesIO(export(job, "xlsx", "j")))
    headings, first, *_ = book.get_sheet_by_name("orders").to_python()
    assert json.loads(first[headings.index("meta")]) == META
    rows = csv.DictReader(io.StringIO(export(job, "csv", "j", "orders").decode("utf-8-sig")))
    assert json.loads(next(rows)["meta"]) == META


def test_every_table_is_a_csv(job):
    for name, rows in job.result["plan"].items():
        assert len(export(job, "csv", "j", name).splitlines()) == 1 + len(rows)


def test_b2mml_begins_with_the_setup_and_needs_a_clock(job):
    root = etree.fromstring(export(job, "b2mml", "j"))
    segments = {one.findtext("{*}ID"): one for one in root.iterfind(".//{*}SegmentRequirement")}
    assert segments["long/1"].findtext("{*}EarliestStartTime") == "2027-03-01T06:00:00+01:00"
    assert segments["a/1"].findtext(".//{*}EquipmentID") == "plater"
    with pytest.raises(Invalid, match="no `clock`"):
        export(planned(work_centers=[{"id": "saw"}], orders=[order("a", "saw", 1)]), "b2mml", "j")


@pytest.mark.parametrize(
    ("orders", "answer"),
    [([], "No order has work left."), ([order("a", "saw", 0)], "1 order will be done by Monday 1 March 06:00.")],
)
def test_a_plan_that_takes_no_time_has_a_page(orders, answer):
    assert answer in report_of(planned(clock=CLOCK, work_centers=[{"id": "saw"}], orders=orders))
