from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.cost_piece_meta_type_0 import CostPieceMetaType0


T = TypeVar("T", bound="CostPiece")


@_attrs_define
class CostPiece:
    """
    Attributes:
        up_to_rate (float): The piece runs from the one before to this rate, in units an hour.
        meta (CostPieceMetaType0 | None | Unset): Your own data: stored with the request and otherwise ignored.
        fixed (float | Unset): Money at any rate within it. Default: 0.0.
        per_rate (float | Unset): Money on top for each unit an hour. Default: 0.0.
    """

    up_to_rate: float
    meta: CostPieceMetaType0 | None | Unset = UNSET
    fixed: float | Unset = 0.0
    per_rate: float | Unset = 0.0

    def to_dict(self) -> dict[str, Any]:
        from ..models.cost_piece_meta_type_0 import CostPieceMetaType0  # noqa: PLC0415

        up_to_rate = self.up_to_rate

        meta: dict[str, Any] | None | Unset
        if isinstance(self.meta, Unset):
            meta = UNSET
        elif isinstance(self.meta, CostPieceMetaType0):
            meta = self.meta.to_dict()
        else:
            meta = self.meta

        fixed = self.fixed

        per_rate = self.per_rate

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "up_to_rate": up_to_rate,
            }
        )
        if meta is not UNSET:
            field_dict["meta"] = meta
        if fixed is not UNSET:
            field_dict["fixed"] = fixed
        if per_rate is not UNSET:
            field_dict["per_rate"] = per_rate

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.cost_piece_meta_type_0 import CostPieceMetaType0  # noqa: PLC0415

        d = dict(src_dict)
        up_to_rate = d.pop("up_to_rate")

        def _parse_meta(data: object) -> CostPieceMetaType0 | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                meta_type_0 = CostPieceMetaType0.from_dict(data)

                return meta_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(CostPieceMetaType0 | None | Unset, data)

        meta = _parse_meta(d.pop("meta", UNSET))

        fixed = d.pop("fixed", UNSET)

        per_rate = d.pop("per_rate", UNSET)

        cost_piece = cls(
            up_to_rate=up_to_rate,
            meta=meta,
            fixed=fixed,
            per_rate=per_rate,
        )

        return cost_piece
