from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define
from attrs import field as _attrs_field

if TYPE_CHECKING:
    from ..models.board_placements_additional_property_type_1 import BoardPlacementsAdditionalPropertyType1


T = TypeVar("T", bound="BoardPlacements")


@_attrs_define
class BoardPlacements:
    """Time units of placing per board by component, or by component and stage (only those can place it)."""

    additional_properties: dict[str, BoardPlacementsAdditionalPropertyType1 | float] = _attrs_field(
        init=False, factory=dict
    )

    def to_dict(self) -> dict[str, Any]:
        from ..models.board_placements_additional_property_type_1 import BoardPlacementsAdditionalPropertyType1  # noqa: PLC0415

        field_dict: dict[str, Any] = {}
        for prop_name, prop in self.additional_properties.items():
            if isinstance(prop, BoardPlacementsAdditionalPropertyType1):
                field_dict[prop_name] = prop.to_dict()
            else:
                field_dict[prop_name] = prop

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.board_placements_additional_property_type_1 import BoardPlacementsAdditionalPropertyType1  # noqa: PLC0415

        d = dict(src_dict)
        board_placements = cls()

        additional_properties = {}
        for prop_name, prop_dict in d.items():

            def _parse_additional_property(data: object) -> BoardPlacementsAdditionalPropertyType1 | float:
                try:
                    if not isinstance(data, dict):
                        raise TypeError()
                    additional_property_type_1 = BoardPlacementsAdditionalPropertyType1.from_dict(data)

                    return additional_property_type_1
                except (TypeError, ValueError, AttributeError, KeyError):
                    pass
                return cast(BoardPlacementsAdditionalPropertyType1 | float, data)

            additional_property = _parse_additional_property(prop_dict)

            additional_properties[prop_name] = additional_property

        board_placements.additional_properties = additional_properties
        return board_placements

    @property
    def additional_keys(self) -> list[str]:
        return list(self.additional_properties.keys())

    def __getitem__(self, key: str) -> BoardPlacementsAdditionalPropertyType1 | float:
        return self.additional_properties[key]

    def __setitem__(self, key: str, value: BoardPlacementsAdditionalPropertyType1 | float) -> None:
        self.additional_properties[key] = value

    def __delitem__(self, key: str) -> None:
        del self.additional_properties[key]

    def __contains__(self, key: str) -> bool:
        return key in self.additional_properties
