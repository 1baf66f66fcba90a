"""Copies another job's plan into a work-orders problem, as its baseline."""

from typing import Any

from app.schema.faults import Invalid, fault
from app.schema.links import Source

COPIED = ("order", "operation", "work_center", "machine", "start", "start_at")


def copy_baseline(problem: dict[str, Any], source: Source) -> dict[str, Any]:
    if problem.get("baseline") is not None:
        raise Invalid([fault("Give `baseline` or `baseline_job`, not both.", "baseline_job")])
    baseline = [{name: row[name] for name in COPIED if row.get(name) is not None} for row in source.plan["operations"]]
    return {**problem, "baseline": baseline}
