from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.consumer_bom import ConsumerBom
    from ..models.consumer_meta_type_0 import ConsumerMetaType0


T = TypeVar("T", bound="Consumer")


@_attrs_define
class Consumer:
    """
    Attributes:
        id (str): The name by which the rest of the request and the plan refer to it.
        meta (ConsumerMetaType0 | None | Unset): Your own data: stored with the request and otherwise ignored.
        bom (ConsumerBom | Unset): Units of each material in a unit.
        production (float | list[float] | None | Unset): Units made per period. With `master_job` it is copied in.
        production_before (float | Unset): Units that are made before the horizon, or are done already. They get no
            material, and a warning gives them. Default: 0.0.
        production_after (float | Unset): Units that are made after the horizon. They get no material, and a warning
            gives them. Default: 0.0.
    """

    id: str
    meta: ConsumerMetaType0 | None | Unset = UNSET
    bom: ConsumerBom | Unset = UNSET
    production: float | list[float] | None | Unset = UNSET
    production_before: float | Unset = 0.0
    production_after: float | Unset = 0.0

    def to_dict(self) -> dict[str, Any]:
        from ..models.consumer_meta_type_0 import ConsumerMetaType0  # noqa: PLC0415

        id = self.id

        meta: dict[str, Any] | None | Unset
        if isinstance(self.meta, Unset):
            meta = UNSET
        elif isinstance(self.meta, ConsumerMetaType0):
            meta = self.meta.to_dict()
        else:
            meta = self.meta

        bom: dict[str, Any] | Unset = UNSET
        if not isinstance(self.bom, Unset):
            bom = self.bom.to_dict()

        production: float | list[float] | None | Unset
        if isinstance(self.production, Unset):
            production = UNSET
        elif isinstance(self.production, list):
            production = self.production

        else:
            production = self.production

        production_before = self.production_before

        production_after = self.production_after

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "id": id,
            }
        )
        if meta is not UNSET:
            field_dict["meta"] = meta
        if bom is not UNSET:
            field_dict["bom"] = bom
        if production is not UNSET:
            field_dict["production"] = production
        if production_before is not UNSET:
            field_dict["production_before"] = production_before
        if production_after is not UNSET:
            field_dict["production_after"] = production_after

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.consumer_bom import ConsumerBom  # noqa: PLC0415
        from ..models.consumer_meta_type_0 import ConsumerMetaType0  # noqa: PLC0415

        d = dict(src_dict)
        id = d.pop("id")

        def _parse_meta(data: object) -> ConsumerMetaType0 | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                meta_type_0 = ConsumerMetaType0.from_dict(data)

                return meta_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(ConsumerMetaType0 | None | Unset, data)

        meta = _parse_meta(d.pop("meta", UNSET))

        _bom = d.pop("bom", UNSET)
        bom: ConsumerBom | Unset
        if isinstance(_bom, Unset):
            bom = UNSET
        else:
            bom = ConsumerBom.from_dict(_bom)

        def _parse_production(data: object) -> float | list[float] | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, list):
                    raise TypeError()
                production_type_0_type_1 = cast(list[float], data)

                return production_type_0_type_1
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(float | list[float] | None | Unset, data)

        production = _parse_production(d.pop("production", UNSET))

        production_before = d.pop("production_before", UNSET)

        production_after = d.pop("production_after", UNSET)

        consumer = cls(
            id=id,
            meta=meta,
            bom=bom,
            production=production,
            production_before=production_before,
            production_after=production_after,
        )

        return consumer
