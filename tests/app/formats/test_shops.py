import pytest

from app.cli.files import read_request
from app.intake.accepting import as_document
from app.intake.importing import Upload, import_file
from app.kinds.registry import KINDS
from app.schema.faults import Invalid
from app.settings import Settings
from tests.support.solving import solve

IN2 = "3\n4\n1\n3\n1,3\n-1,-1\nfrom a book, 1993\n"


def read(text, **options):
    request, warnings = import_file(KINDS["assembly-loading"], Upload(text.encode(), **options), Settings())
    return as_document(request)["problem"], [warning.message for warning in warnings]


def steps(problem):
    return [[step["time"] for step in product["steps"]] for product in problem["products"]]


def test_job_shop_and_fjsplib_are_told_apart():
    assert steps(read("# tiny\n2 2\n0 3 1 2\n1 4 0 1\n")[0]) == [[{"M0": 3}, {"M1": 2}], [{"M1": 4}, {"M0": 1}]]
    assert steps(read("2 2 1.5\n2 2 1 3 2 5 1 2 1\n1 1 1 7\n")[0]) == [[{"M1": 3, "M2": 5}, {"M2": 1}], [{"M1": 7}]]


def test_a_file_that_reads_both_ways_needs_its_format():
    both = "1 9\n1 2 1 3 2 4\n"
    with pytest.raises(Invalid, match="name its format"):
        read(both)
    assert steps(read(both, format="fjsplib")[0]) == [[{"M1": 3, "M2": 4}]]


def test_in2_takes_its_stations_from_the_base_or_says_what_it_assumed():
    problem, warnings = read(IN2, base=b'{"problem": {"stations": [{"id": "a"}, {"id": "b"}]}}')
    assert (warnings, solve(problem, "assembly-loading")["kpis"]["max_workload"]) == ([], 4)
    assert "were assumed" in read(IN2)[1][0]


@pytest.mark.parametrize(
    ("format", "text", "cause"),
    [
        ("jobshop", "1 2\n2 3\n", "line 2: there is no machine 2"),
        ("jobshop", "2 2\n0 3\n", "expected 2 jobs, but the file has 1"),
        ("fjsplib", "1 2\n2 1 1 3 1\n", "line 2: the row ends within operation 2"),
        ("fjsplib", "1 2\n1 1 1 3 9\n", "line 2: numbers follow"),
        ("in2", "2\n1\n1\n1,3\n", "line 4: expected a precedence"),
        ("in2", "3\n1\n", "after 1 of its 3"),
        ("pdf", "1", "The choices are json .* fjsplib jobshop in2"),
    ],
)
def test_faults_name_their_line(format, text, cause):
    with pytest.raises(Invalid, match=cause):
        read(text, format=format)


@pytest.mark.parametrize(
    ("text", "makespan"), [("2 2\n0 3 1 2\n1 4 0 1\n", 6), ("2 2 1.5\n2 2 1 3 2 5 1 2 1\n1 1 1 7\n", 7)]
)
def test_the_same_files_as_work_orders(text, makespan):
    request, warnings = import_file(KINDS["work-orders"], Upload(text.encode()), Settings())
    best = solve(as_document(request)["problem"], "work-orders")["objectives"][0]
    assert (best["name"], best["value"], warnings) == ("makespan", makespan, [])


def test_on_the_command_line_a_job_shop_is_work_orders_only_if_that_is_named():
    upload = Upload(b"1 1\n0 3\n")
    assert read_request(upload)[0].name == "assembly-loading"
    assert read_request(upload, "work-orders")[0].name == "work-orders"
