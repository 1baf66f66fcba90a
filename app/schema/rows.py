"""The violations that every kind's plan can have: a row that belongs nowhere, and a row that is missing."""

from typing import Any

from app.schema.faults import pointer
from app.schema.result import Note, note


def stray_row(flaw: str, table: str, index: int) -> Note:
    return note("stray_row", f"This row of {table} {flaw}.", pointer("plan", table, index))


def missing_row(what: str, table: str) -> Note:
    return note("missing_row", f"There is no row for {what}.", pointer("plan", table))


def out_of_range(row: Any, last: int, first: int = 1) -> str | None:
    """The flaw, if any, in a row's period and quantity."""
    if not first <= row["period"] <= last:
        return f"lies in period {row['period']}, outside periods {first} to {last}"
    return "has a negative quantity" if row["quantity"] < 0 else None
