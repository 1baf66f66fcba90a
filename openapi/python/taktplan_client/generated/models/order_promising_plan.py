from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

if TYPE_CHECKING:
    from ..models.order_part import OrderPart
    from ..models.promise import Promise
    from ..models.shortfall import Shortfall
    from ..models.stage_load import StageLoad


T = TypeVar("T", bound="OrderPromisingPlan")


@_attrs_define
class OrderPromisingPlan:
    """
    Attributes:
        schedule (list[OrderPart]): What is made when, by period.
        loads (list[StageLoad]): A row for each stage and period.
        shortfalls (list[Shortfall]): What each late or unmade order lacks.
        beyond_horizon (list[str]): The orders that are set aside as due after the horizon.
        promises (list[Promise]): A row for each commitment, and for each new order that is due in the horizon.
    """

    schedule: list[OrderPart]
    loads: list[StageLoad]
    shortfalls: list[Shortfall]
    beyond_horizon: list[str]
    promises: list[Promise]

    def to_dict(self) -> dict[str, Any]:
        schedule = []
        for schedule_item_data in self.schedule:
            schedule_item = schedule_item_data.to_dict()
            schedule.append(schedule_item)

        loads = []
        for loads_item_data in self.loads:
            loads_item = loads_item_data.to_dict()
            loads.append(loads_item)

        shortfalls = []
        for shortfalls_item_data in self.shortfalls:
            shortfalls_item = shortfalls_item_data.to_dict()
            shortfalls.append(shortfalls_item)

        beyond_horizon = self.beyond_horizon

        promises = []
        for promises_item_data in self.promises:
            promises_item = promises_item_data.to_dict()
            promises.append(promises_item)

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "schedule": schedule,
                "loads": loads,
                "shortfalls": shortfalls,
                "beyond_horizon": beyond_horizon,
                "promises": promises,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.order_part import OrderPart  # noqa: PLC0415
        from ..models.promise import Promise  # noqa: PLC0415
        from ..models.shortfall import Shortfall  # noqa: PLC0415
        from ..models.stage_load import StageLoad  # noqa: PLC0415

        d = dict(src_dict)
        schedule = []
        _schedule = d.pop("schedule")
        for schedule_item_data in _schedule:
            schedule_item = OrderPart.from_dict(schedule_item_data)

            schedule.append(schedule_item)

        loads = []
        _loads = d.pop("loads")
        for loads_item_data in _loads:
            loads_item = StageLoad.from_dict(loads_item_data)

            loads.append(loads_item)

        shortfalls = []
        _shortfalls = d.pop("shortfalls")
        for shortfalls_item_data in _shortfalls:
            shortfalls_item = Shortfall.from_dict(shortfalls_item_data)

            shortfalls.append(shortfalls_item)

        beyond_horizon = cast(list[str], d.pop("beyond_horizon"))

        promises = []
        _promises = d.pop("promises")
        for promises_item_data in _promises:
            promises_item = Promise.from_dict(promises_item_data)

            promises.append(promises_item)

        order_promising_plan = cls(
            schedule=schedule,
            loads=loads,
            shortfalls=shortfalls,
            beyond_horizon=beyond_horizon,
            promises=promises,
        )

        return order_promising_plan
