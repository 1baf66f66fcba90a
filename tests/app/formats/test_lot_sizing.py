import pytest

from app.intake.accepting import as_document
from app.intake.importing import Upload, import_file
from app.kinds.registry import KINDS
from app.schema.faults import Invalid
from app.settings import Settings
from tests.support.solving import solve

TRIGEIRO = "2 3\n1\n50\n1.0 2.0 5. 30.\n0.5 1.0 4. 20.\n10 0\n20 8\n0 9\n\nBi Hi su su\n"
PLANTS = "1 2\n2\n40\n30\n1 2 50 3\n2 4 60 1\n0.5 0.25\n7 8\n9 0\n0.3\n"


def read(text, **options):
    return as_document(import_file(KINDS["lot-sizing"], Upload(text.encode(), **options), Settings())[0])["problem"]


def test_trigeiro():
    problem = read(TRIGEIRO)
    assert [item["demand"] for item in problem["items"]] == [[10, 20, 0], [0, 8, 9]]
    assert problem["sources"][1] == {
        "item": "I2",
        "facility": "F1",
        "unit_time": 0.5,
        "holding_cost": 1,
        "setup_time": 4,
        "setup_cost": 20,
    }
    assert solve(problem, "lot-sizing")["kpis"]["total_cost"] == 30 + 30 + 20 + 9


def test_multi_plant():
    problem = read(PLANTS)
    assert [row["quantity"] for row in problem["local_demand"]] == [[7, 9], [8, 0]]
    assert [(one["setup_cost"], one["unit_cost"], one["holding_cost"]) for one in problem["sources"]] == [
        (50, 3, 0.5),
        (60, 1, 0.25),
    ]
    assert [(way["origin"], way["unit_cost"]) for way in problem["transfers"]] == [("F1", 0.3), ("F2", 0.3)]


def test_demand_in_blocks_of_fifteen_items():
    blocks = [range(15), range(100, 115), range(15, 17), range(115, 117)]
    text = "17 2\n1\n900\n" + "1 1 1 1\n" * 17 + "".join(" ".join(map(str, row)) + "\n" for row in blocks)
    assert [item["demand"] for item in read(text)["items"]] == [[item, 100 + item] for item in range(17)]


@pytest.mark.parametrize(
    ("format", "text", "cause"),
    [
        ("trigeiro", TRIGEIRO.replace("20 8", "20"), "line 7: expected a period's demand: 2 numbers, not 1"),
        ("trigeiro", TRIGEIRO.replace("20 8", "20 -8"), "line 7: a number is negative"),
        ("multi-plant", PLANTS.removesuffix("0.3\n"), "the file ends before a transfer cost"),
        ("multi-plant", PLANTS + "4\n", "line 11: there are more numbers"),
    ],
)
def test_faults_name_their_line(format, text, cause):
    with pytest.raises(Invalid, match=cause):
        read(text, format=format)
