"""What the kinds that copy from another job's schedule share."""

from typing import Any

from pydantic import ValidationError

from app.kinds.horizon import Horizon
from app.kinds.links import Source

SCHEDULING_KINDS = ("master-schedule", "rescheduling", "order-promising")


def periods_of(source: Source) -> int:
    return int(max(row["period"] for row in source.plan["loads"]))


def shift_to(problem: dict[str, Any], source: Source) -> dict[int, int]:
    """For each period of the source's schedule, the problem's period: by date where both have dates."""
    periods = {row["period"]: row.get("date") for row in source.plan["schedule"]}
    try:
        horizon = Horizon.model_validate(problem.get("horizon"))
    except ValidationError:
        return {period: period for period in periods}
    return {period: horizon.at(day) if day and horizon.start else period for period, day in periods.items()}
