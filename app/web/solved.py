"""A request with its result: what every export is made from."""

import json
from dataclasses import dataclass
from typing import Any

from app.kinds.registry import KINDS
from app.schema.faults import Invalid, fault
from app.schema.kind import Kind
from app.schema.request import Request


@dataclass(frozen=True)
class Solved:
    kind: Kind
    request: Request
    result: dict[str, Any]

    @classmethod
    def of(cls, request: bytes, result: bytes) -> "Solved":
        read = json.loads(result)
        return cls(kind := KINDS[read["kind"]], kind.request.model_validate_json(request), read)

    @property
    def points(self) -> list[dict[str, Any]]:
        """Each has `kpis` and a `plan`."""
        return self.result["front"] or [self.result] * bool(self.result["plan"])

    @property
    def answer(self) -> str | None:
        """The plan in a sentence."""
        plan = self.result["plan"]
        return self.kind.view.answer(self.request.problem, plan, self.result["kpis"]) if plan else None

    def at_point(self, number: int) -> "Solved":
        """Bounds and explanations are about a front's first plan, so another has none."""
        if number == 1:
            return self
        if number > len(self.points):
            raise Invalid([fault(f"The result has {len(self.points)} plans, not {number}.", "query", "point")])
        changes = {**self.points[number - 1], "objectives": [], "explanations": []}
        return Solved(self.kind, self.request, self.result | changes)
