"""What the kinds that copy from another job's schedule share."""

from app.schema.links import Source

SCHEDULING_KINDS = ("master-schedule", "rescheduling", "order-promising")


def periods_of(source: Source) -> int:
    return int(max(row["period"] for row in source.plan["loads"]))
