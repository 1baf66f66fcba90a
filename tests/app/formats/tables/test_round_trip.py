import json
from pathlib import Path

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from app.demo.machine_shop import plant
from app.intake.accepting import accept_document, as_document
from app.intake.importing import Upload, import_file
from app.kinds.registry import KINDS
from app.settings import Settings
from app.web.exports import request_workbook
from tests.support.drawing import EXAMPLES

ROOT = Path(__file__).parents[4]
FILES = sorted([*ROOT.glob("tests/conformance/*/*.json"), *ROOT.glob("examples/*/*.json")])


def assert_nothing_is_lost(document):
    kind = KINDS[document["kind"]]
    request = accept_document(kind, document, Settings())
    again, warnings = import_file(kind, Upload(request_workbook(kind, as_document(request))), Settings())
    assert again.model_dump() == request.model_dump()
    assert [one.message for one in warnings if one.code == "import"] == []


@pytest.mark.parametrize("path", FILES, ids=lambda path: f"{path.parent.name}/{path.stem}")
def test_every_case_and_example(path):
    document = json.loads(path.read_text())
    assert_nothing_is_lost(document.get("request", document))


AWKWARD = [
    "007",
    "1E5",
    "Total",
    "a.b",
    " x",
    '"q"',
    "[1]",
    "=A1",
    "1,5",
    "a;b",
    "id",
    "null",
    "_x0041_",
    "2027-03-01",
    "value",
]
IDS = st.sampled_from(AWKWARD) | st.text(min_size=1, max_size=6)


@given(st.lists(IDS, min_size=3, max_size=3, unique=True), st.floats(0, 1e9), st.sampled_from([2, 70]))
@settings(max_examples=3 * EXAMPLES)
def test_any_id_and_any_number(ids, number, width):
    stages = [
        {"id": ids[0], "machines": [{"id": name} for name in ids]},
        {"id": ids[1]},
        *({"id": f"stage {at}"} for at in range(width)),
    ]
    times = {ids[0]: dict.fromkeys(ids[1:], number), **{stage["id"]: number for stage in stages[1:]}}
    problem = {
        "stages": stages,
        "products": [{"id": name, "times": times, "family": ids[2] + "f", "meta": {ids[0]: [1, None]}} for name in ids],
        "orders": [{"id": name, "product": ids[1], "due": number} for name in ids],
        "sequence_start": ids[:2],
    }
    assert_nothing_is_lost({"kind": "flow-shop", "problem": problem})


def test_a_made_up_plant():
    assert_nothing_is_lost({"kind": "work-orders", "problem": plant(200, 1)})


@pytest.mark.parametrize("width", [1, 70])
def test_empty_differs_from_left_out_at_every_depth_of_a_plant(width):
    """So many numbers by id get a sheet of their own, if its name is short enough."""
    names = [f"x{number}" for number in range(width)]
    amounts = dict.fromkeys(names, 1)
    alternatives = [{"crews": {}}, {}, {"crews": amounts, "tools": amounts, "setup_crews": {}}, {"setup_time": 0}]
    routing = [
        {"id": "10", "work_center": "w", "after": [], "crews": amounts, "alternatives": alternatives},
        {"id": "20", "work_center": "w", "alternatives": [{"unit_time": 2}]},
        {"id": "30", "work_center": "w", "after": ["10", "20"], "pausable": False},
    ]
    problem = {
        "clock": {"start": "2027-03-01T00:00:00", "time_unit": "hour"},
        "calendars": [{"id": "never", "shifts": []}, {"id": "always"}],
        "work_centers": [{"id": "w", "machines": [{"id": "1"}]}, {"id": "v", "machines": 2}],
        "crews": [{"id": name, "size": {"always": 1}} for name in names],
        "tools": [{"id": name} for name in names],
        "materials": [{"id": name} for name in names],
        "products": [{"id": "A", "bom": amounts, "operations": routing}],
        "orders": [
            {"id": "A", "product": "A", "bom": {}, "due": "2027-03-08"},
            {"id": "B", "product": "A", "operations": routing[:2], "due": "2027-03-08T00:00:00"},
            {"id": "C", "product": "A", "bom": amounts, "after": ["A"]},
        ],
        "baseline": [],
    }
    assert_nothing_is_lost({"kind": "work-orders", "problem": problem})
