"""A horizon of plain periods or of working days, for the kinds that plan by period."""

import random
from dataclasses import dataclass
from datetime import date, timedelta
from typing import Any

FIRST_MONDAY = date(2027, 3, 1)
HOLIDAY = date(2027, 3, 10)
WORKDAYS = ["mon", "tue", "wed", "thu", "fri"]


@dataclass(frozen=True)
class Horizon:
    periods: int
    unit: str | None
    """`day` or `week`; None for a horizon without dates."""

    @classmethod
    def drawn(cls, draw: random.Random, periods: int) -> "Horizon":
        return cls(periods, draw.choice([None, None, "day", "week"]))

    def stated(self) -> dict[str, Any]:
        if self.unit is None:
            return {"periods": self.periods}
        dated = {"periods": self.periods, "start": FIRST_MONDAY.isoformat(), "unit": self.unit}
        if self.unit == "day":
            return {**dated, "workdays": WORKDAYS, "holidays": [HOLIDAY.isoformat()]}
        return dated

    def when(self, period: int) -> int | str:
        """The period as a planner would send it: a date, if there are dates and it is not past."""
        if self.unit is None or period < 1:
            return period
        if self.unit == "week":
            return (FIRST_MONDAY + timedelta(weeks=period - 1)).isoformat()
        days = (FIRST_MONDAY + timedelta(days=offset) for offset in range(2 * period + 7))
        working = [day for day in days if day.weekday() < len(WORKDAYS) and day != HOLIDAY]
        return working[period - 1].isoformat()
