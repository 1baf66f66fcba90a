from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.draft_order_part import DraftOrderPart
    from ..models.move import Move
    from ..models.period_total import PeriodTotal
    from ..models.shortfall import Shortfall
    from ..models.stage_load import StageLoad


T = TypeVar("T", bound="ReschedulingDraft")


@_attrs_define
class ReschedulingDraft:
    """Rows for what is done may be left out.

    Attributes:
        schedule (list[DraftOrderPart]): What is made when.
        loads (list[StageLoad] | Unset): Ignored.
        shortfalls (list[Shortfall] | Unset): Ignored.
        beyond_horizon (list[str] | Unset): Ignored.
        unscheduled (list[str] | Unset): Ignored: an order that is not in the schedule is unscheduled.
        totals (list[PeriodTotal] | Unset): Ignored.
        moves (list[Move] | Unset): Ignored.
    """

    schedule: list[DraftOrderPart]
    loads: list[StageLoad] | Unset = UNSET
    shortfalls: list[Shortfall] | Unset = UNSET
    beyond_horizon: list[str] | Unset = UNSET
    unscheduled: list[str] | Unset = UNSET
    totals: list[PeriodTotal] | Unset = UNSET
    moves: list[Move] | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        schedule = []
        for schedule_item_data in self.schedule:
            schedule_item = schedule_item_data.to_dict()
            schedule.append(schedule_item)

        loads: list[dict[str, Any]] | Unset = UNSET
        if not isinstance(self.loads, Unset):
            loads = []
            for loads_item_data in self.loads:
                loads_item = loads_item_data.to_dict()
                loads.append(loads_item)

        shortfalls: list[dict[str, Any]] | Unset = UNSET
        if not isinstance(self.shortfalls, Unset):
            shortfalls = []
            for shortfalls_item_data in self.shortfalls:
                shortfalls_item = shortfalls_item_data.to_dict()
                shortfalls.append(shortfalls_item)

        beyond_horizon: list[str] | Unset = UNSET
        if not isinstance(self.beyond_horizon, Unset):
            beyond_horizon = self.beyond_horizon

        unscheduled: list[str] | Unset = UNSET
        if not isinstance(self.unscheduled, Unset):
            unscheduled = self.unscheduled

        totals: list[dict[str, Any]] | Unset = UNSET
        if not isinstance(self.totals, Unset):
            totals = []
            for totals_item_data in self.totals:
                totals_item = totals_item_data.to_dict()
                totals.append(totals_item)

        moves: list[dict[str, Any]] | Unset = UNSET
        if not isinstance(self.moves, Unset):
            moves = []
            for moves_item_data in self.moves:
                moves_item = moves_item_data.to_dict()
                moves.append(moves_item)

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "schedule": schedule,
            }
        )
        if loads is not UNSET:
            field_dict["loads"] = loads
        if shortfalls is not UNSET:
            field_dict["shortfalls"] = shortfalls
        if beyond_horizon is not UNSET:
            field_dict["beyond_horizon"] = beyond_horizon
        if unscheduled is not UNSET:
            field_dict["unscheduled"] = unscheduled
        if totals is not UNSET:
            field_dict["totals"] = totals
        if moves is not UNSET:
            field_dict["moves"] = moves

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.draft_order_part import DraftOrderPart  # noqa: PLC0415
        from ..models.move import Move  # noqa: PLC0415
        from ..models.period_total import PeriodTotal  # noqa: PLC0415
        from ..models.shortfall import Shortfall  # noqa: PLC0415
        from ..models.stage_load import StageLoad  # noqa: PLC0415

        d = dict(src_dict)
        schedule = []
        _schedule = d.pop("schedule")
        for schedule_item_data in _schedule:
            schedule_item = DraftOrderPart.from_dict(schedule_item_data)

            schedule.append(schedule_item)

        _loads = d.pop("loads", UNSET)
        loads: list[StageLoad] | Unset = UNSET
        if _loads is not UNSET:
            loads = []
            for loads_item_data in _loads:
                loads_item = StageLoad.from_dict(loads_item_data)

                loads.append(loads_item)

        _shortfalls = d.pop("shortfalls", UNSET)
        shortfalls: list[Shortfall] | Unset = UNSET
        if _shortfalls is not UNSET:
            shortfalls = []
            for shortfalls_item_data in _shortfalls:
                shortfalls_item = Shortfall.from_dict(shortfalls_item_data)

                shortfalls.append(shortfalls_item)

        beyond_horizon = cast(list[str], d.pop("beyond_horizon", UNSET))

        unscheduled = cast(list[str], d.pop("unscheduled", UNSET))

        _totals = d.pop("totals", UNSET)
        totals: list[PeriodTotal] | Unset = UNSET
        if _totals is not UNSET:
            totals = []
            for totals_item_data in _totals:
                totals_item = PeriodTotal.from_dict(totals_item_data)

                totals.append(totals_item)

        _moves = d.pop("moves", UNSET)
        moves: list[Move] | Unset = UNSET
        if _moves is not UNSET:
            moves = []
            for moves_item_data in _moves:
                moves_item = Move.from_dict(moves_item_data)

                moves.append(moves_item)

        rescheduling_draft = cls(
            schedule=schedule,
            loads=loads,
            shortfalls=shortfalls,
            beyond_horizon=beyond_horizon,
            unscheduled=unscheduled,
            totals=totals,
            moves=moves,
        )

        return rescheduling_draft
