from hypothesis import given, settings

from tests.support.problems import amend, line
from tests.support.solving import codes, evaluate
from tests.workers.solvers.shop.flow_shop.brute import Brute, lines


def rows(problem, sequence):
    reply = evaluate(problem, {"sequence": list(sequence)})
    assert reply["violations"] == []
    return [(row["machine"], row["start"], row["leave"]) for row in reply["plan"]["operations"]]


def test_each_step_takes_the_machine_that_ends_it_first_and_ties_go_to_the_first():
    problem = amend(line([[4], [{"1": 1, "2": 6}], [3]]), stages={0: {"machines": 2}})
    assert rows(problem, "ABC") == [("1", 0, 4), ("1", 4, 5), ("2", 4, 7)]


def test_a_full_buffer_blocks_the_machine_before():
    # B waits from 2 to 11 in the one place, so C is held until then.
    assert rows(line([[1, 10], [1, 1], [1, 1]], buffer=1), "ABC")[4:] == [("1", 2, 11), ("1", 12, 13)]


def test_a_unit_that_would_be_held_in_a_downtime_starts_after_it():
    problem = line([[1, 10], [1, 1]], buffer=0, downtimes=[{"stage": "s0", "start": 5, "end": 6}])
    assert rows(problem, "AB")[2] == ("1", 6, 11)


@settings(max_examples=200)
@given(lines())
def test_a_timed_sequence_breaks_only_rules_that_timing_cannot_mend(problem):
    for units in list(Brute(problem).sequences())[:2]:
        verdict = evaluate(problem, {"sequence": [name for name, _ in units]})
        assert codes(verdict["violations"]) <= {"after", "max_flow_time", "lane", "rotation"}
        assert verdict["kpis"] == evaluate(problem, verdict["plan"])["kpis"]
