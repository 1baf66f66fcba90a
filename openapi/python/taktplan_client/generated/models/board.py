from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.board_meta_type_0 import BoardMetaType0
    from ..models.board_placements import BoardPlacements
    from ..models.board_times import BoardTimes


T = TypeVar("T", bound="Board")


@_attrs_define
class Board:
    """
    Attributes:
        id (str): The name by which the rest of the request and the plan refer to it.
        meta (BoardMetaType0 | None | Unset): Your own data: stored with the request and otherwise ignored.
        times (BoardTimes | Unset): Time units per board by stage, or by stage and machine. At a placement stage,
            placing adds to it.
        max_flow_time (float | None | Unset): The most time units from a unit's first start to its last end. It is
            elapsed time, so pauses count.
        family (None | str | Unset): A name that `setups` may use in place of the product.
        placements (BoardPlacements | Unset): Time units of placing per board by component, or by component and stage
            (only those can place it).
    """

    id: str
    meta: BoardMetaType0 | None | Unset = UNSET
    times: BoardTimes | Unset = UNSET
    max_flow_time: float | None | Unset = UNSET
    family: None | str | Unset = UNSET
    placements: BoardPlacements | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        from ..models.board_meta_type_0 import BoardMetaType0  # noqa: PLC0415

        id = self.id

        meta: dict[str, Any] | None | Unset
        if isinstance(self.meta, Unset):
            meta = UNSET
        elif isinstance(self.meta, BoardMetaType0):
            meta = self.meta.to_dict()
        else:
            meta = self.meta

        times: dict[str, Any] | Unset = UNSET
        if not isinstance(self.times, Unset):
            times = self.times.to_dict()

        max_flow_time: float | None | Unset
        if isinstance(self.max_flow_time, Unset):
            max_flow_time = UNSET
        else:
            max_flow_time = self.max_flow_time

        family: None | str | Unset
        if isinstance(self.family, Unset):
            family = UNSET
        else:
            family = self.family

        placements: dict[str, Any] | Unset = UNSET
        if not isinstance(self.placements, Unset):
            placements = self.placements.to_dict()

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "id": id,
            }
        )
        if meta is not UNSET:
            field_dict["meta"] = meta
        if times is not UNSET:
            field_dict["times"] = times
        if max_flow_time is not UNSET:
            field_dict["max_flow_time"] = max_flow_time
        if family is not UNSET:
            field_dict["family"] = family
        if placements is not UNSET:
            field_dict["placements"] = placements

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.board_meta_type_0 import BoardMetaType0  # noqa: PLC0415
        from ..models.board_placements import BoardPlacements  # noqa: PLC0415
        from ..models.board_times import BoardTimes  # noqa: PLC0415

        d = dict(src_dict)
        id = d.pop("id")

        def _parse_meta(data: object) -> BoardMetaType0 | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                meta_type_0 = BoardMetaType0.from_dict(data)

                return meta_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(BoardMetaType0 | None | Unset, data)

        meta = _parse_meta(d.pop("meta", UNSET))

        _times = d.pop("times", UNSET)
        times: BoardTimes | Unset
        if isinstance(_times, Unset):
            times = UNSET
        else:
            times = BoardTimes.from_dict(_times)

        def _parse_max_flow_time(data: object) -> float | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(float | None | Unset, data)

        max_flow_time = _parse_max_flow_time(d.pop("max_flow_time", UNSET))

        def _parse_family(data: object) -> None | str | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(None | str | Unset, data)

        family = _parse_family(d.pop("family", UNSET))

        _placements = d.pop("placements", UNSET)
        placements: BoardPlacements | Unset
        if isinstance(_placements, Unset):
            placements = UNSET
        else:
            placements = BoardPlacements.from_dict(_placements)

        board = cls(
            id=id,
            meta=meta,
            times=times,
            max_flow_time=max_flow_time,
            family=family,
            placements=placements,
        )

        return board
