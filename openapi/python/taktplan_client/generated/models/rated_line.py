from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.cost_piece import CostPiece
    from ..models.rated_line_meta_type_0 import RatedLineMetaType0


T = TypeVar("T", bound="RatedLine")


@_attrs_define
class RatedLine:
    """
    Attributes:
        plant (str): Its plant.
        product (str): What it makes.
        meta (None | RatedLineMetaType0 | Unset): Your own data: stored with the request and otherwise ignored.
        max_rate (float | None | Unset): The most units an hour. It may be left out where a cost curve ends.
        unit_cost (float | list[float] | Unset): Money per unit, per period. Default: 0.0.
        labor_cost (float | list[float] | Unset): Money per unit in normal hours, per period. Default: 0.0.
        overtime_labor_cost (float | list[float] | None | Unset): Replaces `labor_cost` in overtime.
        setup_cost (list[CostPiece] | Unset): Paid by its rate, in every period in which it runs. Where two pieces meet,
            the cheaper counts.
        build_cost (list[CostPiece] | Unset): If given, the line's top rate is decided and paid for once, before demand
            is known.
    """

    plant: str
    product: str
    meta: None | RatedLineMetaType0 | Unset = UNSET
    max_rate: float | None | Unset = UNSET
    unit_cost: float | list[float] | Unset = 0.0
    labor_cost: float | list[float] | Unset = 0.0
    overtime_labor_cost: float | list[float] | None | Unset = UNSET
    setup_cost: list[CostPiece] | Unset = UNSET
    build_cost: list[CostPiece] | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        from ..models.rated_line_meta_type_0 import RatedLineMetaType0  # noqa: PLC0415

        plant = self.plant

        product = self.product

        meta: dict[str, Any] | None | Unset
        if isinstance(self.meta, Unset):
            meta = UNSET
        elif isinstance(self.meta, RatedLineMetaType0):
            meta = self.meta.to_dict()
        else:
            meta = self.meta

        max_rate: float | None | Unset
        if isinstance(self.max_rate, Unset):
            max_rate = UNSET
        else:
            max_rate = self.max_rate

        unit_cost: float | list[float] | Unset
        if isinstance(self.unit_cost, Unset):
            unit_cost = UNSET
        elif isinstance(self.unit_cost, list):
            unit_cost = self.unit_cost

        else:
            unit_cost = self.unit_cost

        labor_cost: float | list[float] | Unset
        if isinstance(self.labor_cost, Unset):
            labor_cost = UNSET
        elif isinstance(self.labor_cost, list):
            labor_cost = self.labor_cost

        else:
            labor_cost = self.labor_cost

        overtime_labor_cost: float | list[float] | None | Unset
        if isinstance(self.overtime_labor_cost, Unset):
            overtime_labor_cost = UNSET
        elif isinstance(self.overtime_labor_cost, list):
            overtime_labor_cost = self.overtime_labor_cost

        else:
            overtime_labor_cost = self.overtime_labor_cost

        setup_cost: list[dict[str, Any]] | Unset = UNSET
        if not isinstance(self.setup_cost, Unset):
            setup_cost = []
            for setup_cost_item_data in self.setup_cost:
                setup_cost_item = setup_cost_item_data.to_dict()
                setup_cost.append(setup_cost_item)

        build_cost: list[dict[str, Any]] | Unset = UNSET
        if not isinstance(self.build_cost, Unset):
            build_cost = []
            for build_cost_item_data in self.build_cost:
                build_cost_item = build_cost_item_data.to_dict()
                build_cost.append(build_cost_item)

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "plant": plant,
                "product": product,
            }
        )
        if meta is not UNSET:
            field_dict["meta"] = meta
        if max_rate is not UNSET:
            field_dict["max_rate"] = max_rate
        if unit_cost is not UNSET:
            field_dict["unit_cost"] = unit_cost
        if labor_cost is not UNSET:
            field_dict["labor_cost"] = labor_cost
        if overtime_labor_cost is not UNSET:
            field_dict["overtime_labor_cost"] = overtime_labor_cost
        if setup_cost is not UNSET:
            field_dict["setup_cost"] = setup_cost
        if build_cost is not UNSET:
            field_dict["build_cost"] = build_cost

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.cost_piece import CostPiece  # noqa: PLC0415
        from ..models.rated_line_meta_type_0 import RatedLineMetaType0  # noqa: PLC0415

        d = dict(src_dict)
        plant = d.pop("plant")

        product = d.pop("product")

        def _parse_meta(data: object) -> None | RatedLineMetaType0 | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                meta_type_0 = RatedLineMetaType0.from_dict(data)

                return meta_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | RatedLineMetaType0 | Unset, data)

        meta = _parse_meta(d.pop("meta", UNSET))

        def _parse_max_rate(data: object) -> float | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(float | None | Unset, data)

        max_rate = _parse_max_rate(d.pop("max_rate", UNSET))

        def _parse_unit_cost(data: object) -> float | list[float] | Unset:
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, list):
                    raise TypeError()
                unit_cost_type_1 = cast(list[float], data)

                return unit_cost_type_1
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(float | list[float] | Unset, data)

        unit_cost = _parse_unit_cost(d.pop("unit_cost", UNSET))

        def _parse_labor_cost(data: object) -> float | list[float] | Unset:
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, list):
                    raise TypeError()
                labor_cost_type_1 = cast(list[float], data)

                return labor_cost_type_1
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(float | list[float] | Unset, data)

        labor_cost = _parse_labor_cost(d.pop("labor_cost", UNSET))

        def _parse_overtime_labor_cost(data: object) -> float | list[float] | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, list):
                    raise TypeError()
                overtime_labor_cost_type_0_type_1 = cast(list[float], data)

                return overtime_labor_cost_type_0_type_1
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(float | list[float] | None | Unset, data)

        overtime_labor_cost = _parse_overtime_labor_cost(d.pop("overtime_labor_cost", UNSET))

        _setup_cost = d.pop("setup_cost", UNSET)
        setup_cost: list[CostPiece] | Unset = UNSET
        if _setup_cost is not UNSET:
            setup_cost = []
            for setup_cost_item_data in _setup_cost:
                setup_cost_item = CostPiece.from_dict(setup_cost_item_data)

                setup_cost.append(setup_cost_item)

        _build_cost = d.pop("build_cost", UNSET)
        build_cost: list[CostPiece] | Unset = UNSET
        if _build_cost is not UNSET:
            build_cost = []
            for build_cost_item_data in _build_cost:
                build_cost_item = CostPiece.from_dict(build_cost_item_data)

                build_cost.append(build_cost_item)

        rated_line = cls(
            plant=plant,
            product=product,
            meta=meta,
            max_rate=max_rate,
            unit_cost=unit_cost,
            labor_cost=labor_cost,
            overtime_labor_cost=overtime_labor_cost,
            setup_cost=setup_cost,
            build_cost=build_cost,
        )

        return rated_line
