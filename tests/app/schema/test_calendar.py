import pytest

from app.schema.calendar import Calendar

NIGHTS = [{"days": ["fri", "sat"], "start": "22:00", "end": "06:00"}]


def clock(start="2027-03-26T22:00", **fields):
    return Calendar(start=start, time_unit="hour", time_zone="Europe/Warsaw", **fields).clock


def test_the_night_on_which_clocks_change_is_an_hour_shorter_or_longer():
    assert clock(shifts=NIGHTS).number("2027-03-28T06:00") == 8 + 7
    assert clock("2027-10-29T22:00", shifts=NIGHTS).number("2027-10-31T06:00") == 8 + 9
    assert clock().timestamp(29) == "2027-03-28T04:00:00+02:00"


def test_a_night_shift_belongs_to_the_day_on_which_it_starts():
    without_saturday = clock(shifts=NIGHTS, holidays=["2027-03-27"])
    assert without_saturday.number("2027-03-27T05:00") == 7
    assert without_saturday.timestamp(8) == "2027-04-02T22:00:00+02:00"


def test_at_a_pause_an_end_is_before_it_and_a_start_after_it():
    nights = clock(shifts=NIGHTS)
    assert (nights.timestamp(8, end=True), nights.timestamp(8)) == (
        "2027-03-27T06:00:00+01:00",
        "2027-03-27T22:00:00+01:00",
    )
    assert nights.number("2027-03-27T12:00") == 8


def test_bare_dates_offsets_and_the_past():
    assert [clock().number("2027-03-27"), clock().number("2027-03-27", due=True)] == [2, 26]
    assert clock().number("2027-03-26T22:00:00Z") == 1
    assert clock(shifts=NIGHTS).number("2027-03-21T05:00") == -1


def test_overlapping_shifts_count_once():
    shifts = [{"start": "06:00", "end": "14:30"}, {"start": "14:00", "end": "24:00"}]
    assert clock("2027-03-01", shifts=shifts).number("2027-03-02") == 18


def test_shift_times_may_have_seconds():
    shifts = [{"start": "06:00:36", "end": "24:00:00"}]
    assert clock("2027-03-01", shifts=shifts).number("2027-03-02") == 17.99
    for wrong in ("06:00:60", "24:00:01", "06:00:00:00"):
        with pytest.raises(ValueError, match="not a time of day"):
            clock(shifts=[{"start": wrong, "end": "14:00"}])


def test_pauses_last_as_long_as_the_clocks_say():
    days = clock("2027-03-27T06:00", shifts=[{"start": "06:00", "end": "22:00"}])
    assert days.pauses[:2] == [(16 * 3600, 7 * 3600), (32 * 3600, 8 * 3600)]
    assert clock(holidays=["2027-03-28"]).pauses == [(26 * 3600, 23 * 3600)]
    assert clock().pauses == []


def test_the_clock_reaches_ten_years():
    assert clock().timestamp(10**6) is None
    with pytest.raises(ValueError, match="ten years"):
        clock().number("2127-01-01")
