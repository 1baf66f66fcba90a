from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar, cast

from attrs import define as _attrs_define

T = TypeVar("T", bound="EnterpriseReport")


@_attrs_define
class EnterpriseReport:
    """
    Attributes:
        enterprise (str): The enterprise.
        investment (float): Money for its machines.
        throughput_efficiency (float | None): The expected share of demand that is made, of the products that it can
            work on.
        utilization_efficiency (float | None): The mean utilization of its work centers that have machines.
        cycle_time_efficiency (float | None): Its process time over its cycle time; null unless `cycle_time` is asked
            for.
    """

    enterprise: str
    investment: float
    throughput_efficiency: float | None
    utilization_efficiency: float | None
    cycle_time_efficiency: float | None

    def to_dict(self) -> dict[str, Any]:
        enterprise = self.enterprise

        investment = self.investment

        throughput_efficiency: float | None
        throughput_efficiency = self.throughput_efficiency

        utilization_efficiency: float | None
        utilization_efficiency = self.utilization_efficiency

        cycle_time_efficiency: float | None
        cycle_time_efficiency = self.cycle_time_efficiency

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "enterprise": enterprise,
                "investment": investment,
                "throughput_efficiency": throughput_efficiency,
                "utilization_efficiency": utilization_efficiency,
                "cycle_time_efficiency": cycle_time_efficiency,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        enterprise = d.pop("enterprise")

        investment = d.pop("investment")

        def _parse_throughput_efficiency(data: object) -> float | None:
            if data is None:
                return data
            return cast(float | None, data)

        throughput_efficiency = _parse_throughput_efficiency(d.pop("throughput_efficiency"))

        def _parse_utilization_efficiency(data: object) -> float | None:
            if data is None:
                return data
            return cast(float | None, data)

        utilization_efficiency = _parse_utilization_efficiency(d.pop("utilization_efficiency"))

        def _parse_cycle_time_efficiency(data: object) -> float | None:
            if data is None:
                return data
            return cast(float | None, data)

        cycle_time_efficiency = _parse_cycle_time_efficiency(d.pop("cycle_time_efficiency"))

        enterprise_report = cls(
            enterprise=enterprise,
            investment=investment,
            throughput_efficiency=throughput_efficiency,
            utilization_efficiency=utilization_efficiency,
            cycle_time_efficiency=cycle_time_efficiency,
        )

        return enterprise_report
