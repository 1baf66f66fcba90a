import pytest

from app.schema.horizon import Horizon

WEEKDAYS = ["mon", "tue", "wed", "thu", "fri"]
EASTER = Horizon(periods=7, start="2027-03-22", workdays=WEEKDAYS, holidays=["2027-03-26", "2027-03-29", "2027-03-28"])


@pytest.mark.parametrize(
    ("day", "due", "release"),
    [
        ("2027-03-22", 1, 1),
        ("2027-03-25", 4, 4),
        ("2027-03-27", 4, 5),
        ("2027-03-30", 5, 5),
        ("2027-03-21", 0, 1),
        ("2027-03-12", -5, -5),
    ],
)
def test_a_day_off_rounds_a_due_date_back_and_a_release_on(day, due, release):
    assert (EASTER.by(day), EASTER.since(day)) == (due, release)


def test_dates_skip_days_off_before_the_start_too():
    assert [EASTER.date_of(period) for period in (-1, 0, 4, 5)] == [
        "2027-03-18",
        "2027-03-19",
        "2027-03-25",
        "2027-03-30",
    ]


def test_a_start_on_a_day_off_begins_with_the_next_working_day():
    assert Horizon(periods=1, start="2027-03-20", workdays=WEEKDAYS).date_of(1) == "2027-03-22"


def test_weeks_count_from_the_start():
    weeks = Horizon(periods=4, start="2027-03-24", unit="week", workdays=WEEKDAYS)
    assert [weeks.by(day) for day in ("2027-03-23", "2027-03-24", "2027-03-30", "2027-03-31")] == [0, 1, 1, 2]
    assert weeks.date_of(2) == "2027-03-31"
