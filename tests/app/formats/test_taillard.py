import pytest

from app.formats.taillard import read_taillard
from app.formats.text import Reading, Unreadable, decode

FILE = "number of jobs, number of machines, seed :\n  3  2  87  12  12\nprocessing times :\n 4 1 3\n 2 5 4\n"


def test_rows_are_machines_and_columns_are_jobs():
    reading = read_taillard(FILE)
    assert (reading.problem["products"][1], reading.remarks) == ({"id": "J2", "times": {"M1": 1, "M2": 5}}, [])


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32"])
@pytest.mark.parametrize("ending", ["\r\n", "\r", "\t\n\n"])
def test_files_as_other_systems_save_them(encoding, ending):
    assert read_taillard(decode(FILE.replace("\n", ending).encode(encoding))[0]) == read_taillard(FILE)


def test_further_instances_are_mentioned():
    assert read_taillard(FILE * 3) == Reading(
        read_taillard(FILE).problem, ["The file holds 3 instances; only the first was read."]
    )


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("hello", "no row of numbers"),
        ("0 2\n", "line 1: the number of jobs"),
        ("2 2\n1 2\n3\n", "line 3: expected 2 times"),
        ("2 2\n1 2\n", "ends after 1 of its 2"),
        ("2 1\n1 x\n", "line 2: 'x' is not a number"),
        ("2 1\n1 -2\n", "line 2: a time is negative"),
        ("2 1\n1 2\n3 4\n", "line 3: there are more rows"),
        ("999999999999 999999999999\n1\n", "line 2: expected"),
    ],
)
def test_faults_name_their_line(text, cause):
    with pytest.raises(Unreadable, match=cause):
        read_taillard(text)
