from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define
from attrs import field as _attrs_field

if TYPE_CHECKING:
    from ..models.product_times_additional_property_type_1 import ProductTimesAdditionalPropertyType1


T = TypeVar("T", bound="ProductTimes")


@_attrs_define
class ProductTimes:
    """Time units per unit by stage, or by stage and machine. A machine stage that is left out is bypassed.

    A time of 0 still needs a free machine. Times by machine shut out the others.

    """

    additional_properties: dict[str, float | ProductTimesAdditionalPropertyType1] = _attrs_field(
        init=False, factory=dict
    )

    def to_dict(self) -> dict[str, Any]:
        from ..models.product_times_additional_property_type_1 import ProductTimesAdditionalPropertyType1  # noqa: PLC0415

        field_dict: dict[str, Any] = {}
        for prop_name, prop in self.additional_properties.items():
            if isinstance(prop, ProductTimesAdditionalPropertyType1):
                field_dict[prop_name] = prop.to_dict()
            else:
                field_dict[prop_name] = prop

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.product_times_additional_property_type_1 import ProductTimesAdditionalPropertyType1  # noqa: PLC0415

        d = dict(src_dict)
        product_times = cls()

        additional_properties = {}
        for prop_name, prop_dict in d.items():

            def _parse_additional_property(data: object) -> float | ProductTimesAdditionalPropertyType1:
                try:
                    if not isinstance(data, dict):
                        raise TypeError()
                    additional_property_type_1 = ProductTimesAdditionalPropertyType1.from_dict(data)

                    return additional_property_type_1
                except (TypeError, ValueError, AttributeError, KeyError):
                    pass
                return cast(float | ProductTimesAdditionalPropertyType1, data)

            additional_property = _parse_additional_property(prop_dict)

            additional_properties[prop_name] = additional_property

        product_times.additional_properties = additional_properties
        return product_times

    @property
    def additional_keys(self) -> list[str]:
        return list(self.additional_properties.keys())

    def __getitem__(self, key: str) -> float | ProductTimesAdditionalPropertyType1:
        return self.additional_properties[key]

    def __setitem__(self, key: str, value: float | ProductTimesAdditionalPropertyType1) -> None:
        self.additional_properties[key] = value

    def __delitem__(self, key: str) -> None:
        del self.additional_properties[key]

    def __contains__(self, key: str) -> bool:
        return key in self.additional_properties
