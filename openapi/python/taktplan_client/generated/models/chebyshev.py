from __future__ import annotations

from collections.abc import Mapping
from typing import Any, Literal, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

T = TypeVar("T", bound="Chebyshev")


@_attrs_define
class Chebyshev:
    """The least largest weighted distance from a reference; ties go to the least sum.

    Attributes:
        mode (Literal['chebyshev']): `weighted`, `chebyshev` or `pareto`.
        weights (list[float]): One weight per objective.
        reference (list[float] | None | Unset): One value per objective, in its unit; zeros by default.
    """

    mode: Literal["chebyshev"]
    weights: list[float]
    reference: list[float] | None | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        mode = self.mode

        weights = self.weights

        reference: list[float] | None | Unset
        if isinstance(self.reference, Unset):
            reference = UNSET
        elif isinstance(self.reference, list):
            reference = self.reference

        else:
            reference = self.reference

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "mode": mode,
                "weights": weights,
            }
        )
        if reference is not UNSET:
            field_dict["reference"] = reference

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        mode = cast(Literal["chebyshev"], d.pop("mode"))
        if mode != "chebyshev":
            raise ValueError(f"mode must match const 'chebyshev', got '{mode}'")

        weights = cast(list[float], d.pop("weights"))

        def _parse_reference(data: object) -> list[float] | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, list):
                    raise TypeError()
                reference_type_0 = cast(list[float], data)

                return reference_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(list[float] | None | Unset, data)

        reference = _parse_reference(d.pop("reference", UNSET))

        chebyshev = cls(
            mode=mode,
            weights=weights,
            reference=reference,
        )

        return chebyshev
