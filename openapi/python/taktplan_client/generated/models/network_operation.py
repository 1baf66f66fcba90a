from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.network_operation_meta_type_0 import NetworkOperationMetaType0
    from ..models.network_operation_times import NetworkOperationTimes


T = TypeVar("T", bound="NetworkOperation")


@_attrs_define
class NetworkOperation:
    """
    Attributes:
        times (NetworkOperationTimes): Time units per unit at each work center that can do it. The plan shares the work.
        meta (NetworkOperationMetaType0 | None | Unset): Your own data: stored with the request and otherwise ignored.
    """

    times: NetworkOperationTimes
    meta: NetworkOperationMetaType0 | None | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        from ..models.network_operation_meta_type_0 import NetworkOperationMetaType0  # noqa: PLC0415

        times = self.times.to_dict()

        meta: dict[str, Any] | None | Unset
        if isinstance(self.meta, Unset):
            meta = UNSET
        elif isinstance(self.meta, NetworkOperationMetaType0):
            meta = self.meta.to_dict()
        else:
            meta = self.meta

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "times": times,
            }
        )
        if meta is not UNSET:
            field_dict["meta"] = meta

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.network_operation_meta_type_0 import NetworkOperationMetaType0  # noqa: PLC0415
        from ..models.network_operation_times import NetworkOperationTimes  # noqa: PLC0415

        d = dict(src_dict)
        times = NetworkOperationTimes.from_dict(d.pop("times"))

        def _parse_meta(data: object) -> NetworkOperationMetaType0 | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                meta_type_0 = NetworkOperationMetaType0.from_dict(data)

                return meta_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(NetworkOperationMetaType0 | None | Unset, data)

        meta = _parse_meta(d.pop("meta", UNSET))

        network_operation = cls(
            times=times,
            meta=meta,
        )

        return network_operation
