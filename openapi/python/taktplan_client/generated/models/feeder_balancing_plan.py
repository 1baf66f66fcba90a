from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

if TYPE_CHECKING:
    from ..models.feeder import Feeder
    from ..models.line_operation import LineOperation


T = TypeVar("T", bound="FeederBalancingPlan")


@_attrs_define
class FeederBalancingPlan:
    """
    Attributes:
        sequence (list[str]): An order id per unit, in entry order.
        operations (list[LineOperation]): A row for each stage that each unit visits.
        feeders (list[Feeder]): One row per component.
    """

    sequence: list[str]
    operations: list[LineOperation]
    feeders: list[Feeder]

    def to_dict(self) -> dict[str, Any]:
        sequence = self.sequence

        operations = []
        for operations_item_data in self.operations:
            operations_item = operations_item_data.to_dict()
            operations.append(operations_item)

        feeders = []
        for feeders_item_data in self.feeders:
            feeders_item = feeders_item_data.to_dict()
            feeders.append(feeders_item)

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "sequence": sequence,
                "operations": operations,
                "feeders": feeders,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.feeder import Feeder  # noqa: PLC0415
        from ..models.line_operation import LineOperation  # noqa: PLC0415

        d = dict(src_dict)
        sequence = cast(list[str], d.pop("sequence"))

        operations = []
        _operations = d.pop("operations")
        for operations_item_data in _operations:
            operations_item = LineOperation.from_dict(operations_item_data)

            operations.append(operations_item)

        feeders = []
        _feeders = d.pop("feeders")
        for feeders_item_data in _feeders:
            feeders_item = Feeder.from_dict(feeders_item_data)

            feeders.append(feeders_item)

        feeder_balancing_plan = cls(
            sequence=sequence,
            operations=operations,
            feeders=feeders,
        )

        return feeder_balancing_plan
