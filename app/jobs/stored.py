"""A result as it is stored and as it passes between processes: a small summary, and the plans packed."""

import json
import zlib
from dataclasses import dataclass, replace
from typing import Any

from pydantic_core import to_json


def pack(document: object) -> bytes:
    return zlib.compress(to_json(document), 1)


@dataclass(frozen=True)
class StoredResult:
    summary: str
    plans: bytes

    @classmethod
    def without_plan(cls, kind: str) -> "StoredResult":
        empty = {"objectives": [], "kpis": {}, "explanations": [], "warnings": [], "seconds": 0}
        summary = {"kind": kind, "status": "unknown", "stopped_by": None, **empty}
        return cls(json.dumps(summary), pack({"plan": None, "front": None}))

    @property
    def status(self) -> str:
        return str(json.loads(self.summary)["status"])

    def changed(self, **fields: Any) -> "StoredResult":
        return replace(self, summary=json.dumps({**json.loads(self.summary), **fields}))

    def as_json(self) -> bytes:
        return self.summary.encode()[:-1] + b"," + zlib.decompress(self.plans)[1:]


def plans_in(packed: bytes) -> list[Any]:
    plans = json.loads(zlib.decompress(packed))
    return [point["plan"] for point in plans["front"] or []] or ([plans["plan"]] if plans["plan"] else [])
