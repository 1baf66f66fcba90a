"""Copies another job's schedule and pins into a rescheduling problem."""

from collections.abc import Iterator
from typing import Any

from pydantic import BaseModel, ValidationError

from app.kinds.orders.master_schedule.problem import MasterScheduleProblem
from app.schema.faults import Invalid, fault
from app.schema.horizon import Horizon, Period
from app.schema.links import Source
from app.schema.values import Id


class _Named(BaseModel):
    id: Id


class _Frame(BaseModel):
    """What copying needs to know of the new problem."""

    horizon: Horizon
    from_period: Period
    orders: list[_Named]


def _baseline(frame: _Frame, source: Source) -> Iterator[dict[str, Any]]:
    for row in source.plan["schedule"]:
        part = {"order": row["order"], "period": row["period"], "quantity": row["quantity"]}
        if frame.horizon.start and "date" in row:
            part |= {"period": frame.horizon.at(row["date"]), "date": row["date"]}
        yield part


def _pins(frame: _Frame, master: MasterScheduleProblem) -> Iterator[dict[str, Any]]:
    """Those that still bind: their order is in the book, and their period can still change."""
    horizon = frame.horizon
    booked = {order.id for order in frame.orders}
    for pin in master.pins:
        period = master.horizon.at(pin.period)
        when = (horizon.start and master.horizon.date_of(period)) or period
        if pin.order not in booked or horizon.is_before(when, frame.from_period):
            continue
        faults = list(horizon.period_faults(when, last=2 * horizon.periods))
        if not faults:
            yield pin.model_dump(exclude_unset=True) | {"period": horizon.at(when)}
        elif pin.quantity != 0:
            detail = f"That job's pin of {pin.order} cannot be kept: {faults[0].detail} Send `pins` in its place."
            raise Invalid([fault(detail, "baseline_job")])


def copy_baseline(problem: dict[str, Any], source: Source) -> dict[str, Any]:
    if problem.get("baseline") is not None:
        raise Invalid([fault("Give `baseline` or `baseline_job`, not both.", "baseline_job")])
    try:
        frame = _Frame.model_validate(problem)
    except ValidationError:
        # The problem is about to be refused, with each of its faults in its own place.
        return {**problem, "baseline": []}
    copied = {**problem, "baseline": list(_baseline(frame, source))}
    if "pins" not in problem and isinstance(source.problem, MasterScheduleProblem) and source.problem.pins:
        copied["pins"] = list(_pins(frame, source.problem))
    return copied
