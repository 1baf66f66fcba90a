from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.draft_order_part import DraftOrderPart
    from ..models.draft_promise import DraftPromise
    from ..models.shortfall import Shortfall
    from ..models.stage_load import StageLoad


T = TypeVar("T", bound="OrderPromisingDraft")


@_attrs_define
class OrderPromisingDraft:
    """
    Attributes:
        schedule (list[DraftOrderPart]): What is made when.
        loads (list[StageLoad] | Unset): Ignored.
        shortfalls (list[Shortfall] | Unset): Ignored.
        beyond_horizon (list[str] | Unset): Ignored.
        promises (list[DraftPromise] | Unset): An order with no row is promised for `due` or its last period, whichever
            is later; or rejected, if unmade.
    """

    schedule: list[DraftOrderPart]
    loads: list[StageLoad] | Unset = UNSET
    shortfalls: list[Shortfall] | Unset = UNSET
    beyond_horizon: list[str] | Unset = UNSET
    promises: list[DraftPromise] | Unset = UNSET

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

        promises: list[dict[str, Any]] | Unset = UNSET
        if not isinstance(self.promises, Unset):
            promises = []
            for promises_item_data in self.promises:
                promises_item = promises_item_data.to_dict()
                promises.append(promises_item)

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
        if promises is not UNSET:
            field_dict["promises"] = promises

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.draft_order_part import DraftOrderPart  # noqa: PLC0415
        from ..models.draft_promise import DraftPromise  # noqa: PLC0415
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

        _promises = d.pop("promises", UNSET)
        promises: list[DraftPromise] | Unset = UNSET
        if _promises is not UNSET:
            promises = []
            for promises_item_data in _promises:
                promises_item = DraftPromise.from_dict(promises_item_data)

                promises.append(promises_item)

        order_promising_draft = cls(
            schedule=schedule,
            loads=loads,
            shortfalls=shortfalls,
            beyond_horizon=beyond_horizon,
            promises=promises,
        )

        return order_promising_draft
