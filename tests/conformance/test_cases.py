"""Requests whose answers were computed by separate programs. Only cases that end by proof or by method are kept here,
and they get ample time, so that the outcome does not depend on the machine's speed."""

import json
from pathlib import Path

import pytest

from tests.support.solving import solve

CASES = sorted(Path(__file__).parent.glob("*/*.json"))


@pytest.mark.parametrize("path", CASES, ids=lambda path: f"{path.parent.name}/{path.stem}")
def test_case(path):
    case = json.loads(path.read_text())
    request, expect = case["request"], case["expect"]
    result = solve(request["problem"], request["kind"], **{**request["options"], "time_limit": 300})
    close = {"rel": expect.get("tolerance", 1e-6), "abs": 1e-6}
    values = result["kpis"] | {one["name"]: one["value"] for one in result["objectives"]}
    assert (result["status"] == "infeasible") == expect.get("infeasible", False)
    assert result["status"] == "optimal" or not expect.get("proven")
    assert {name: values[name] for name in expect.get("kpis", {})} == pytest.approx(expect.get("kpis", {}), **close)
    assert all(low - 1e-6 <= values[name] <= high + 1e-6 for name, (low, high) in expect.get("ranges", {}).items())
    front = [[point["kpis"][name] for name in request["problem"]["objectives"]] for point in result["front"] or []]
    assert front == [pytest.approx(point, **close) for point in expect.get("front", [])]
