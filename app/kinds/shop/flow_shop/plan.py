"""The flow-shop plan."""

from typing import NotRequired

from pydantic import with_config
from typing_extensions import TypedDict

from app.kinds.shop.units import DraftRow, TimedRow
from app.schema.values import CLOSED, Id


class LineOperation(TimedRow):
    """One unit at one stage. It holds its machine from `start` to `leave`."""

    stage: Id
    """The stage."""


@with_config(CLOSED)
class FlowShopPlan(TypedDict):
    sequence: list[Id]
    """An order id per unit, in entry order."""
    operations: list[LineOperation]
    """A row for each stage that each unit visits."""


class DraftLineOperation(DraftRow):
    stage: Id
    """The stage."""


@with_config(CLOSED)
class FlowShopDraft(TypedDict):
    sequence: list[Id]
    """An order id per unit, in entry order."""
    operations: NotRequired[list[DraftLineOperation]]
    """Left out, the units are placed in turn, each step on the permitted machine that ends it first."""
