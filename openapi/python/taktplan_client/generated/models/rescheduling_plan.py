from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

if TYPE_CHECKING:
    from ..models.move import Move
    from ..models.order_part import OrderPart
    from ..models.period_total import PeriodTotal
    from ..models.shortfall import Shortfall
    from ..models.stage_load import StageLoad


T = TypeVar("T", bound="ReschedulingPlan")


@_attrs_define
class ReschedulingPlan:
    """Its `schedule` also holds what is done, so that it can be the next baseline.

    Attributes:
        schedule (list[OrderPart]): What is made when, by period.
        loads (list[StageLoad]): A row for each stage and period.
        shortfalls (list[Shortfall]): What each late or unmade order lacks.
        beyond_horizon (list[str]): The orders that are set aside as due after the horizon.
        unscheduled (list[str]): The orders that stay unmade.
        totals (list[PeriodTotal]): A row for each period.
        moves (list[Move]): Each order that is made otherwise than in the baseline.
    """

    schedule: list[OrderPart]
    loads: list[StageLoad]
    shortfalls: list[Shortfall]
    beyond_horizon: list[str]
    unscheduled: list[str]
    totals: list[PeriodTotal]
    moves: list[Move]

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

        unscheduled = self.unscheduled

        totals = []
        for totals_item_data in self.totals:
            totals_item = totals_item_data.to_dict()
            totals.append(totals_item)

        moves = []
        for moves_item_data in self.moves:
            moves_item = moves_item_data.to_dict()
            moves.append(moves_item)

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "schedule": schedule,
                "loads": loads,
                "shortfalls": shortfalls,
                "beyond_horizon": beyond_horizon,
                "unscheduled": unscheduled,
                "totals": totals,
                "moves": moves,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.move import Move  # noqa: PLC0415
        from ..models.order_part import OrderPart  # noqa: PLC0415
        from ..models.period_total import PeriodTotal  # noqa: PLC0415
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

        unscheduled = cast(list[str], d.pop("unscheduled"))

        totals = []
        _totals = d.pop("totals")
        for totals_item_data in _totals:
            totals_item = PeriodTotal.from_dict(totals_item_data)

            totals.append(totals_item)

        moves = []
        _moves = d.pop("moves")
        for moves_item_data in _moves:
            moves_item = Move.from_dict(moves_item_data)

            moves.append(moves_item)

        rescheduling_plan = cls(
            schedule=schedule,
            loads=loads,
            shortfalls=shortfalls,
            beyond_horizon=beyond_horizon,
            unscheduled=unscheduled,
            totals=totals,
            moves=moves,
        )

        return rescheduling_plan
