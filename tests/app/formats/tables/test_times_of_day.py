from datetime import time, timedelta

import pytest

from app.formats.tables.spellings import Spellings
from app.kinds.registry import KINDS

SHIFT = KINDS["flow-shop"].shape.fields["problem"].fields["calendar"].fields["shifts"].items


@pytest.mark.parametrize(
    ("cell", "text"),
    [
        (time(6), "06:00"),
        (time(6, 0, 30), "06:00:30"),
        (time(5, 59, 59, 999_000), "06:00"),
        (timedelta(days=1), "24:00"),
        ("06:00:30", "06:00:30"),
    ],
)
def test_a_shifts_time_keeps_its_seconds(cell, text):
    assert Spellings(decimal=None, date_order=None).read(cell, SHIFT.fields["start"], "start") == text
