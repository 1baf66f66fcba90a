from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.route_step import RouteStep
    from ..models.routed_part_meta_type_0 import RoutedPartMetaType0


T = TypeVar("T", bound="RoutedPart")


@_attrs_define
class RoutedPart:
    """
    Attributes:
        id (str): The name by which the rest of the request and the plan refer to it.
        route (list[RouteStep]): Its steps. It may return to a cell, and pass all of them in one period.
        meta (None | RoutedPartMetaType0 | Unset): Your own data: stored with the request and otherwise ignored.
        demand (float | Unset): Parts for the whole horizon: the last step makes exactly that many. Default: 0.0.
        blanks (float | list[float] | None | Unset): Blanks that come per period. Left out, the plan pulls as many as it
            needs.
    """

    id: str
    route: list[RouteStep]
    meta: None | RoutedPartMetaType0 | Unset = UNSET
    demand: float | Unset = 0.0
    blanks: float | list[float] | None | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        from ..models.routed_part_meta_type_0 import RoutedPartMetaType0  # noqa: PLC0415

        id = self.id

        route = []
        for route_item_data in self.route:
            route_item = route_item_data.to_dict()
            route.append(route_item)

        meta: dict[str, Any] | None | Unset
        if isinstance(self.meta, Unset):
            meta = UNSET
        elif isinstance(self.meta, RoutedPartMetaType0):
            meta = self.meta.to_dict()
        else:
            meta = self.meta

        demand = self.demand

        blanks: float | list[float] | None | Unset
        if isinstance(self.blanks, Unset):
            blanks = UNSET
        elif isinstance(self.blanks, list):
            blanks = self.blanks

        else:
            blanks = self.blanks

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "id": id,
                "route": route,
            }
        )
        if meta is not UNSET:
            field_dict["meta"] = meta
        if demand is not UNSET:
            field_dict["demand"] = demand
        if blanks is not UNSET:
            field_dict["blanks"] = blanks

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.route_step import RouteStep  # noqa: PLC0415
        from ..models.routed_part_meta_type_0 import RoutedPartMetaType0  # noqa: PLC0415

        d = dict(src_dict)
        id = d.pop("id")

        route = []
        _route = d.pop("route")
        for route_item_data in _route:
            route_item = RouteStep.from_dict(route_item_data)

            route.append(route_item)

        def _parse_meta(data: object) -> None | RoutedPartMetaType0 | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                meta_type_0 = RoutedPartMetaType0.from_dict(data)

                return meta_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | RoutedPartMetaType0 | Unset, data)

        meta = _parse_meta(d.pop("meta", UNSET))

        demand = d.pop("demand", UNSET)

        def _parse_blanks(data: object) -> float | list[float] | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, list):
                    raise TypeError()
                blanks_type_0_type_1 = cast(list[float], data)

                return blanks_type_0_type_1
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(float | list[float] | None | Unset, data)

        blanks = _parse_blanks(d.pop("blanks", UNSET))

        routed_part = cls(
            id=id,
            route=route,
            meta=meta,
            demand=demand,
            blanks=blanks,
        )

        return routed_part
