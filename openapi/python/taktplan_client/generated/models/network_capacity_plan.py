from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.center_machines import CenterMachines
    from ..models.enterprise_report import EnterpriseReport
    from ..models.product_volume import ProductVolume
    from ..models.profit_interval import ProfitInterval
    from ..models.work_share import WorkShare


T = TypeVar("T", bound="NetworkCapacityPlan")


@_attrs_define
class NetworkCapacityPlan:
    """
    Attributes:
        machines (list[CenterMachines]): A row for each work center.
        volumes (list[ProductVolume]): What is made and bought, by scenario.
        shares (list[WorkShare]): Who does the operations that have several work centers.
        enterprises (list[EnterpriseReport]): Each enterprise's investment and its efficiencies, from 0 to 1.
        uncertainty (None | ProfitInterval | Unset): How exact a profit from `samples` is; otherwise null.
    """

    machines: list[CenterMachines]
    volumes: list[ProductVolume]
    shares: list[WorkShare]
    enterprises: list[EnterpriseReport]
    uncertainty: None | ProfitInterval | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        from ..models.profit_interval import ProfitInterval  # noqa: PLC0415

        machines = []
        for machines_item_data in self.machines:
            machines_item = machines_item_data.to_dict()
            machines.append(machines_item)

        volumes = []
        for volumes_item_data in self.volumes:
            volumes_item = volumes_item_data.to_dict()
            volumes.append(volumes_item)

        shares = []
        for shares_item_data in self.shares:
            shares_item = shares_item_data.to_dict()
            shares.append(shares_item)

        enterprises = []
        for enterprises_item_data in self.enterprises:
            enterprises_item = enterprises_item_data.to_dict()
            enterprises.append(enterprises_item)

        uncertainty: dict[str, Any] | None | Unset
        if isinstance(self.uncertainty, Unset):
            uncertainty = UNSET
        elif isinstance(self.uncertainty, ProfitInterval):
            uncertainty = self.uncertainty.to_dict()
        else:
            uncertainty = self.uncertainty

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "machines": machines,
                "volumes": volumes,
                "shares": shares,
                "enterprises": enterprises,
            }
        )
        if uncertainty is not UNSET:
            field_dict["uncertainty"] = uncertainty

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.center_machines import CenterMachines  # noqa: PLC0415
        from ..models.enterprise_report import EnterpriseReport  # noqa: PLC0415
        from ..models.product_volume import ProductVolume  # noqa: PLC0415
        from ..models.profit_interval import ProfitInterval  # noqa: PLC0415
        from ..models.work_share import WorkShare  # noqa: PLC0415

        d = dict(src_dict)
        machines = []
        _machines = d.pop("machines")
        for machines_item_data in _machines:
            machines_item = CenterMachines.from_dict(machines_item_data)

            machines.append(machines_item)

        volumes = []
        _volumes = d.pop("volumes")
        for volumes_item_data in _volumes:
            volumes_item = ProductVolume.from_dict(volumes_item_data)

            volumes.append(volumes_item)

        shares = []
        _shares = d.pop("shares")
        for shares_item_data in _shares:
            shares_item = WorkShare.from_dict(shares_item_data)

            shares.append(shares_item)

        enterprises = []
        _enterprises = d.pop("enterprises")
        for enterprises_item_data in _enterprises:
            enterprises_item = EnterpriseReport.from_dict(enterprises_item_data)

            enterprises.append(enterprises_item)

        def _parse_uncertainty(data: object) -> None | ProfitInterval | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                uncertainty_type_0 = ProfitInterval.from_dict(data)

                return uncertainty_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | ProfitInterval | Unset, data)

        uncertainty = _parse_uncertainty(d.pop("uncertainty", UNSET))

        network_capacity_plan = cls(
            machines=machines,
            volumes=volumes,
            shares=shares,
            enterprises=enterprises,
            uncertainty=uncertainty,
        )

        return network_capacity_plan
