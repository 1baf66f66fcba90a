import io
import json
import zipfile
from datetime import date
from pathlib import Path

import pytest
from xlsxwriter import Workbook

from app.formats.tables.grids import open_grids
from app.intake.accepting import as_document
from app.intake.importing import Upload, import_file
from app.kinds.registry import KINDS
from app.schema.faults import Invalid
from app.settings import Settings

FREPPLE = Path(__file__).parents[5] / "shared" / "benchmarks" / "erp_frepple_samples"
PLANT = {
    "horizon": {"periods": 40, "start": "2027-03-01"},
    "stages": [{"id": "Print", "available_time": 9000}],
    "products": [{"id": name, "times": {"Print": 1}} for name in ("007", "1E5", "Gehäuse")],
}
CLEAN = "id,product,quantity,due,unit_revenue\nSO-1,007,1200,2027-03-04,1.5\nSO-2,Gehäuse,30,2027-03-25,2\n"


def read(content, base=PLANT, kind="order-promising", settings=None, **options):
    content = content.encode() if isinstance(content, str) else content
    upload = Upload(content, base=base and json.dumps({"problem": base}).encode(), **options)
    request, warnings = import_file(KINDS[kind], upload, settings or Settings())
    return as_document(request)["problem"], [one.message for one in warnings if one.code == "import"]


def refusal(content, **options):
    with pytest.raises(Invalid) as caught:
        read(content, **options)
    return caught.value.faults


def workbook(**sheets):
    with Workbook(saved := io.BytesIO(), {"default_date_format": "dd/mm/yy"}) as book:
        for name, rows in sheets.items():
            page = book.add_worksheet(name)
            for number, row in enumerate(rows):
                page.write_row(number, 0, row)
    return saved.getvalue()


def zipped(**files):
    with zipfile.ZipFile(saved := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for name, text in files.items():
            archive.writestr(f"export/{name}.csv", text)
    return saved.getvalue()


def ods(rows, repeats=1):
    """As LibreOffice writes it, with a million empty rows at the end."""

    def row(cells):
        texts = (
            f'<table:table-cell office:value-type="string"><text:p>{one}</text:p></table:table-cell>' for one in cells
        )
        return f'<table:table-row table:number-rows-repeated="{repeats}">{"".join(texts)}</table:table-row>'

    empty = '<table:table-cell table:number-columns-repeated="1024"/>'
    rest = f'<table:table-row table:number-rows-repeated="1048000">{empty}</table:table-row>'
    table = f'<table:table table:name="orders">{"".join(map(row, rows))}{rest}</table:table>'
    with zipfile.ZipFile(saved := io.BytesIO(), "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest:manifest/>")
        archive.writestr("content.xml", f"<office:spreadsheet>{table}</office:spreadsheet>")
    return saved.getvalue()


CELLS = [
    ["id", "product", "quantity", "due", "unit_revenue"],
    ["SO-1", "007", 1200, date(2027, 3, 4), 1.5],
    ["SO-2", "Gehäuse", "30", "25 Mar 2027", 2],
]
VARIANTS = {
    "bom": CLEAN.encode("utf-8-sig"),
    "utf-16": CLEAN.replace(",", "\t").encode("utf-16"),
    "code page": CLEAN.encode("cp1252"),
    "german": "sep=;\r\nid;product;quantity;due;unit_revenue\r\n"
    "SO-1;007;1.200;04.03.2027;1,5\r\nSO-2;Gehäuse;30;25.03.27;2\r\n",
    "american": "id,product,quantity,due,unit_revenue\n"
    'SO-1,007,"1,200",3/4/2027,$1.50\nSO-2,Gehäuse,30,3/25/2027 12:00 AM,2\n',
    "report": "Open orders, March\n\n,Order No., Item ,Qty,Delivery date,UNIT REVENUE,Customer\n"
    ",SO-1,007,1 200,04/03/2027,1.5,Acme\n\n"
    ",SO-2,Gehäuse,30,25/03/2027,2,\n,Total,,1230,,,\n",
    "workbook": workbook(Sheet1=[["Orders"], [], *CELLS], notes=[]),
    "accents apart": CLEAN.replace("ä", "a\u0308").encode(),
    "ods": ods(CELLS),
    "zip": zipped(Orders=CLEAN),
}


@pytest.mark.parametrize("variant", VARIANTS)
def test_files_as_people_save_them(variant):
    assert read(VARIANTS[variant])[0] == read(CLEAN)[0]


def test_the_clean_file():
    assert read(CLEAN)[0]["orders"][0] == {
        "id": "SO-1",
        "product": "007",
        "quantity": 1200,
        "due": "2027-03-04",
        "unit_revenue": 1.5,
    }


def test_what_is_guessed_or_ignored_is_listed():
    remarks = "\n".join(read(VARIANTS["report"], name="orders.csv")[1])
    for words in ("'Qty' was read as quantity", "column G (Customer) was ignored", "row 7 was ignored"):
        assert words in remarks


@pytest.mark.parametrize(
    ("row", "column", "option", "field", "value"),
    [
        ("A;1E5;5;03/04/2027", "D", {"date_order": "dmy"}, "due", "2027-04-03"),
        ("A;1E5;1,234;3", "C", {"decimal": "point"}, "quantity", 1234),
    ],
)
def test_what_is_ambiguous_names_its_cell_and_the_option_that_settles_it(row, column, option, field, value):
    (found,) = refusal(text := f"id;product;quantity;due\n{row}", name="orders.csv")
    assert (found.pointer, found.cell.model_dump()) == (
        f"/problem/orders/0/{field}",
        {"sheet": "orders", "row": 2, "column": column},
    )
    assert "ambiguous" in found.detail
    assert next(iter(option)) in found.detail
    assert read(text, **option)[0]["orders"][0][field] == value


def test_settings_are_found_by_their_headings():
    content = workbook(orders=CELLS, settings=[["meaning", "value", "setting"], ["", 50, "horizon.periods"]])
    assert read(content)[0]["horizon"] == {"periods": 50, "start": "2027-03-01"}


def test_a_list_of_purchases_is_not_taken_for_times():
    content = "Reference,Item,Location,Supplier,Quantity,Status,Receipt\nPO-1,007,Print,Acme,5,open,2027-03-04"
    assert "No sheet holds a table" in refusal(content)[0].detail


def test_a_fault_in_the_request_names_its_cell():
    faults = refusal(workbook(orders=[["Title"], CELLS[0], ["A", "7", "many"]], settings=[["horizon.periods", 0]]))
    assert {one.detail.partition(":")[0] for one in faults} == {
        "Sheet 'orders', row 3, column B (product)",
        "Sheet 'orders', row 3, column C (quantity)",
        "Sheet 'orders', row 3, column D (due)",
        "Sheet 'settings', row 1, column B (horizon.periods)",
    }


@pytest.mark.parametrize(
    "files",
    [
        {"products": "id,times.print,TIMES place\nA,10,20"},
        {"products": "Product,print,Place\nA,10,20"},
        {"products": "id\nA", "routing": "Item,Work center,Time (s)\nA,print,10\nA,place,20"},
    ],
)
def test_times_side_by_side_or_a_row_each(files):
    content = zipped(stages="id\nprint\nplace", orders="id,product\n1,A", **files)
    assert read(content, None, "flow-shop")[0]["products"] == [{"id": "A", "times": {"print": 10, "place": 20}}]


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        ("colour,size\nred,3", "No sheet holds a table"),
        (zipped(orders="id,product,due\nA,007,1"), "lacks the column quantity"),
        (CLEAN.replace("unit_revenue", "Quantity"), "already gives this value"),
        (VARIANTS["workbook"][:900], "damaged"),
        (b"\xd0\xcf\x11\xe0 and no more", "damaged"),
        (zipped(orders="0" * 2**21), "unpacks to more than the limit of 1 MB"),
        (workbook(orders=[[None] * 16_000 + ["x"], *[[1]] * 2000]), "the limit is 20,000,000 cells"),
        (ods([range(50)], repeats=10**6), "reaches to cell AX1000000"),
    ],
    ids=range(8),
)
def test_refusals(content, cause):
    assert cause in refusal(content, settings=Settings(max_body_mb=1))[0].detail


def test_a_table_alone_says_what_else_is_needed():
    assert "The file gives no stages" in str(refusal(CLEAN, base=None))


@pytest.mark.skipif(not FREPPLE.exists(), reason="frePPLe's samples are not beside the checkout")
def test_another_tools_workbooks():
    with_orders = 0
    for path in sorted(FREPPLE.glob("*/*.xlsx")):
        content = path.read_bytes()
        grids = {one.name: one.rows for one in open_grids(content, "", None, 2**24)[0]}
        if not (rows := grids.get("sales order") or grids.get("demand")):
            assert "No sheet holds a table" in refusal(content)[0].detail
            continue
        column = next(at for at, heading in rows[0][1].items() if heading.lower() == "item")
        products = [{"id": name, "times": {"Print": 1}} for name in {cells[column] for _, cells in rows[1:]}]
        assert len(read(content, PLANT | {"products": products}, "master-schedule")[0]["orders"]) == len(rows) - 1
        with_orders += 1
    assert with_orders > 10
