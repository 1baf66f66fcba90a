from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

T = TypeVar("T", bound="Buffers")


@_attrs_define
class Buffers:
    """
    Attributes:
        input_ (float | None | Unset): Units of released material that may wait at a period's end; unlimited by default.
        output (float | None | Unset): Finished units that may wait for their due date at a period's end; unlimited by
            default.
        central (float | None | Unset): Units of both together; unlimited by default.
    """

    input_: float | None | Unset = UNSET
    output: float | None | Unset = UNSET
    central: float | None | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        input_: float | None | Unset
        if isinstance(self.input_, Unset):
            input_ = UNSET
        else:
            input_ = self.input_

        output: float | None | Unset
        if isinstance(self.output, Unset):
            output = UNSET
        else:
            output = self.output

        central: float | None | Unset
        if isinstance(self.central, Unset):
            central = UNSET
        else:
            central = self.central

        field_dict: dict[str, Any] = {}

        field_dict.update({})
        if input_ is not UNSET:
            field_dict["input"] = input_
        if output is not UNSET:
            field_dict["output"] = output
        if central is not UNSET:
            field_dict["central"] = central

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)

        def _parse_input_(data: object) -> float | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(float | None | Unset, data)

        input_ = _parse_input_(d.pop("input", UNSET))

        def _parse_output(data: object) -> float | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(float | None | Unset, data)

        output = _parse_output(d.pop("output", UNSET))

        def _parse_central(data: object) -> float | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(float | None | Unset, data)

        central = _parse_central(d.pop("central", UNSET))

        buffers = cls(
            input_=input_,
            output=output,
            central=central,
        )

        return buffers
