"""Cells that the reading library alone would take for empty."""

import io
import zipfile

import pytest
import xlwt
from xlsxwriter import Workbook

from app.formats.tables.grids import open_grids
from app.formats.text import Unreadable
from app.intake.importing import Upload, import_file
from app.kinds.registry import KINDS
from app.schema.faults import Invalid
from app.settings import Settings

BASE = b'{"problem": {"stages": [{"id": "s"}], "products": [{"id": "A", "times": {"s": 1}}]}}'


def orders(write_releases):
    with Workbook(saved := io.BytesIO()) as book:
        sheet = book.add_worksheet("orders")
        for number, row in enumerate([["id", "product", "release", "note"], ["a", "A"], ["b", "A"], ["c", "A"]]):
            sheet.write_row(number, 0, row)
        sheet.write_formula("D2", "=NA()", None, "#N/A")
        write_releases(sheet)
    request, warnings = import_file(KINDS["flow-shop"], Upload(saved.getvalue(), base=BASE), Settings())
    return [order.release for order in request.problem.orders], " ".join(one.message for one in warnings)


@pytest.mark.parametrize(("value", "shown"), [("#N/A", "#N/A"), ("#DIV/0!", "#DIV/0!"), ("", "#NOT CALCULATED")])
def test_a_formula_without_a_number_is_refused_in_its_cell(value, shown):
    with pytest.raises(Invalid) as refusal:
        orders(lambda sheet: sheet.write_formula("C3", "=X9/0", None, value))
    (found,) = refusal.value.faults
    assert (found.cell.row, found.cell.column, shown in found.detail) == (3, "C", True)


def test_a_formula_counts_with_its_value_and_an_error_in_an_ignored_column_does_no_harm():
    assert orders(lambda sheet: sheet.write_formula("C3", "=2+3", None, 5))[0] == [0, 5, 0]


def test_a_merged_cell_counts_in_each_of_its_rows():
    releases, warnings = orders(lambda sheet: sheet.merge_range("C2:C3", 7))
    assert (releases, "merged cell C2" in warnings) == ([7, 7, 0], True)


def test_an_error_and_a_merged_cell_in_ods():
    cell = (
        '<table:table-cell table:number-rows-spanned="2" office:value-type="string" office:string-value=""'
        ' calcext:value-type="error"><text:p>#N/A</text:p></table:table-cell>'
    )
    with zipfile.ZipFile(saved := io.BytesIO(), "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest/>")
        row = f"<table:table-row>{cell}</table:table-row>"
        archive.writestr("content.xml", f'<table:table table:name="orders">{row}</table:table>')
    (grid,), (remark,) = open_grids(saved.getvalue(), "orders.ods", None, 10**6)
    assert (grid.rows, "first row only" in remark) == ([(1, {0: "#N/A"})], True)


def test_an_error_in_xls(monkeypatch):
    sheet = (book := xlwt.Workbook()).add_sheet("orders")
    sheet.write(1, 1, "a")
    sheet.row(2).set_cell_error(3, "#DIV/0!")
    book.save(saved := io.BytesIO())
    (grid,), remarks = open_grids(saved.getvalue(), "orders.xls", None, 10**6)
    assert (grid.rows, remarks) == ([(2, {1: "a"}), (3, {3: "#DIV/0!"})], [])
    monkeypatch.setattr("xlrd.open_workbook", lambda **_: 1 / 0)
    assert "may have been read as empty" in open_grids(saved.getvalue(), "orders.xls", None, 10**6)[1][0]


def test_no_sheet_is_dropped_in_silence():
    with Workbook(saved := io.BytesIO()) as book:
        for _ in range(201):
            book.add_worksheet()
    with pytest.raises(Unreadable, match="201 sheets; the limit is 200"):
        open_grids(saved.getvalue(), "many.xlsx", None, 10**7)
