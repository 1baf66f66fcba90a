"""Fills in the buffer fields that a planner's own plan leaves out, unit by unit in the order of their starts."""

from collections import defaultdict
from typing import Any

from app.kinds.shop.assembly_loading.floor import Floor, Stay
from app.kinds.shop.assembly_loading.problem import AssemblyLoadingProblem, Side
from app.kinds.shop.units import later
from app.schema.faults import Fault
from app.schema.values import tidy

_FIELDS = {"arrive", "depart", "input_place", "output_place"}


class _Places:
    def __init__(self, floor: Floor) -> None:
        self.floor = floor
        self.held: dict[str, list[tuple[float, float]]] = defaultdict(list)

    def _spans(self, row: Any, side: Side, place: str) -> list[tuple[float, float]]:
        return self.held[self.floor.place_name(row, side, place)]

    def _free(self, row: Any, side: Side, begin: float, end: float) -> str | None:
        """A place that is free for that time; the empty name if none is needed."""
        places = self.floor.places(row, side)
        if places is None or not (places or later(end, begin)):
            return ""
        free = (
            one for one in places if not any(later(b, begin) and later(end, a) for a, b in self._spans(row, side, one))
        )
        return next(free, None)

    def take(self, row: Any, side: Side, begin: float, end: float) -> None:
        if place := self._free(row, side, begin, end):
            row[f"{side}_place"] = place
            self._spans(row, side, place).append((begin, end))

    def move(self, before: Stay, stay: Stay) -> None:
        """The unit sets off at the first moment for which both stations have a place."""
        left, row = before.last, stay.first
        travel = self.floor.travel.get((left["station"], row["station"]), 0)
        earliest, latest = left["leave"], max(left["leave"], row["start"] - travel)
        freed = [
            end - travel for one in self.floor.places(row, "input") or () for _, end in self._spans(row, "input", one)
        ]
        moments = sorted({earliest, latest, *(moment for moment in freed if earliest < moment < latest)})
        if self.floor.places(left, "output") is None:
            moments = [latest]

        def fits(moment: float) -> bool:
            return None not in (
                self._free(left, "output", earliest, moment),
                self._free(row, "input", moment + travel, row["start"]),
            )

        depart = next(filter(fits, moments), latest)
        left["depart"], row["arrive"] = tidy(depart), min(row["start"], tidy(depart + travel))
        self.take(left, "output", earliest, depart)
        self.take(row, "input", row["arrive"], row["start"])


def complete(problem: AssemblyLoadingProblem, draft: Any) -> tuple[Any, list[Fault]]:
    rows = draft["operations"]
    faults = problem.number_rows(rows)
    finite = any(one.input_buffer is not None or one.output_buffer is not None for one in problem.stations)
    if finite and not faults and not any(row.keys() & _FIELDS for row in rows):
        places = _Places(Floor(problem, draft))
        units = [unit for unit in places.floor.units if unit.stays]
        for unit in units:
            first, last = unit.stays[0].first, unit.stays[-1].last
            places.take(first, "input", first["start"], first["start"])
            places.take(last, "output", last["leave"], last["leave"])
        moves = [pair for unit in units for pair in zip(unit.stays, unit.stays[1:], strict=False)]
        for before, stay in sorted(moves, key=lambda pair: pair[1].first["start"]):
            places.move(before, stay)
    return draft, faults
