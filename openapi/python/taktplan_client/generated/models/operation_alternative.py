from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.operation_alternative_crews_type_0 import OperationAlternativeCrewsType0
    from ..models.operation_alternative_meta_type_0 import OperationAlternativeMetaType0
    from ..models.operation_alternative_setup_crews_type_0 import OperationAlternativeSetupCrewsType0
    from ..models.operation_alternative_tools_type_0 import OperationAlternativeToolsType0


T = TypeVar("T", bound="OperationAlternative")


@_attrs_define
class OperationAlternative:
    """Another way to do an operation. What it leaves out is as in the operation.

    Attributes:
        meta (None | OperationAlternativeMetaType0 | Unset): Your own data: stored with the request and otherwise
            ignored.
        work_center (None | str | Unset): Where it is done instead. An alternative that gives this does not inherit
            `machine`.
        machine (None | str | Unset): The only machine there that can do it.
        setup_time (float | None | Unset): Replaces the operation's `setup_time`.
        fixed_time (float | None | Unset): Replaces the operation's `fixed_time`.
        unit_time (float | None | Unset): Replaces the operation's `unit_time`.
        setup_crews (None | OperationAlternativeSetupCrewsType0 | Unset): Replaces the operation's `setup_crews`.
        crews (None | OperationAlternativeCrewsType0 | Unset): Replaces the operation's `crews`.
        tools (None | OperationAlternativeToolsType0 | Unset): Replaces the operation's `tools`.
    """

    meta: None | OperationAlternativeMetaType0 | Unset = UNSET
    work_center: None | str | Unset = UNSET
    machine: None | str | Unset = UNSET
    setup_time: float | None | Unset = UNSET
    fixed_time: float | None | Unset = UNSET
    unit_time: float | None | Unset = UNSET
    setup_crews: None | OperationAlternativeSetupCrewsType0 | Unset = UNSET
    crews: None | OperationAlternativeCrewsType0 | Unset = UNSET
    tools: None | OperationAlternativeToolsType0 | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        from ..models.operation_alternative_crews_type_0 import OperationAlternativeCrewsType0  # noqa: PLC0415
        from ..models.operation_alternative_meta_type_0 import OperationAlternativeMetaType0  # noqa: PLC0415
        from ..models.operation_alternative_setup_crews_type_0 import OperationAlternativeSetupCrewsType0  # noqa: PLC0415
        from ..models.operation_alternative_tools_type_0 import OperationAlternativeToolsType0  # noqa: PLC0415

        meta: dict[str, Any] | None | Unset
        if isinstance(self.meta, Unset):
            meta = UNSET
        elif isinstance(self.meta, OperationAlternativeMetaType0):
            meta = self.meta.to_dict()
        else:
            meta = self.meta

        work_center: None | str | Unset
        if isinstance(self.work_center, Unset):
            work_center = UNSET
        else:
            work_center = self.work_center

        machine: None | str | Unset
        if isinstance(self.machine, Unset):
            machine = UNSET
        else:
            machine = self.machine

        setup_time: float | None | Unset
        if isinstance(self.setup_time, Unset):
            setup_time = UNSET
        else:
            setup_time = self.setup_time

        fixed_time: float | None | Unset
        if isinstance(self.fixed_time, Unset):
            fixed_time = UNSET
        else:
            fixed_time = self.fixed_time

        unit_time: float | None | Unset
        if isinstance(self.unit_time, Unset):
            unit_time = UNSET
        else:
            unit_time = self.unit_time

        setup_crews: dict[str, Any] | None | Unset
        if isinstance(self.setup_crews, Unset):
            setup_crews = UNSET
        elif isinstance(self.setup_crews, OperationAlternativeSetupCrewsType0):
            setup_crews = self.setup_crews.to_dict()
        else:
            setup_crews = self.setup_crews

        crews: dict[str, Any] | None | Unset
        if isinstance(self.crews, Unset):
            crews = UNSET
        elif isinstance(self.crews, OperationAlternativeCrewsType0):
            crews = self.crews.to_dict()
        else:
            crews = self.crews

        tools: dict[str, Any] | None | Unset
        if isinstance(self.tools, Unset):
            tools = UNSET
        elif isinstance(self.tools, OperationAlternativeToolsType0):
            tools = self.tools.to_dict()
        else:
            tools = self.tools

        field_dict: dict[str, Any] = {}

        field_dict.update({})
        if meta is not UNSET:
            field_dict["meta"] = meta
        if work_center is not UNSET:
            field_dict["work_center"] = work_center
        if machine is not UNSET:
            field_dict["machine"] = machine
        if setup_time is not UNSET:
            field_dict["setup_time"] = setup_time
        if fixed_time is not UNSET:
            field_dict["fixed_time"] = fixed_time
        if unit_time is not UNSET:
            field_dict["unit_time"] = unit_time
        if setup_crews is not UNSET:
            field_dict["setup_crews"] = setup_crews
        if crews is not UNSET:
            field_dict["crews"] = crews
        if tools is not UNSET:
            field_dict["tools"] = tools

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.operation_alternative_crews_type_0 import OperationAlternativeCrewsType0  # noqa: PLC0415
        from ..models.operation_alternative_meta_type_0 import OperationAlternativeMetaType0  # noqa: PLC0415
        from ..models.operation_alternative_setup_crews_type_0 import OperationAlternativeSetupCrewsType0  # noqa: PLC0415
        from ..models.operation_alternative_tools_type_0 import OperationAlternativeToolsType0  # noqa: PLC0415

        d = dict(src_dict)

        def _parse_meta(data: object) -> None | OperationAlternativeMetaType0 | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                meta_type_0 = OperationAlternativeMetaType0.from_dict(data)

                return meta_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | OperationAlternativeMetaType0 | Unset, data)

        meta = _parse_meta(d.pop("meta", UNSET))

        def _parse_work_center(data: object) -> None | str | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(None | str | Unset, data)

        work_center = _parse_work_center(d.pop("work_center", UNSET))

        def _parse_machine(data: object) -> None | str | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(None | str | Unset, data)

        machine = _parse_machine(d.pop("machine", UNSET))

        def _parse_setup_time(data: object) -> float | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(float | None | Unset, data)

        setup_time = _parse_setup_time(d.pop("setup_time", UNSET))

        def _parse_fixed_time(data: object) -> float | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(float | None | Unset, data)

        fixed_time = _parse_fixed_time(d.pop("fixed_time", UNSET))

        def _parse_unit_time(data: object) -> float | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(float | None | Unset, data)

        unit_time = _parse_unit_time(d.pop("unit_time", UNSET))

        def _parse_setup_crews(data: object) -> None | OperationAlternativeSetupCrewsType0 | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                setup_crews_type_0 = OperationAlternativeSetupCrewsType0.from_dict(data)

                return setup_crews_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | OperationAlternativeSetupCrewsType0 | Unset, data)

        setup_crews = _parse_setup_crews(d.pop("setup_crews", UNSET))

        def _parse_crews(data: object) -> None | OperationAlternativeCrewsType0 | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                crews_type_0 = OperationAlternativeCrewsType0.from_dict(data)

                return crews_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | OperationAlternativeCrewsType0 | Unset, data)

        crews = _parse_crews(d.pop("crews", UNSET))

        def _parse_tools(data: object) -> None | OperationAlternativeToolsType0 | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                tools_type_0 = OperationAlternativeToolsType0.from_dict(data)

                return tools_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | OperationAlternativeToolsType0 | Unset, data)

        tools = _parse_tools(d.pop("tools", UNSET))

        operation_alternative = cls(
            meta=meta,
            work_center=work_center,
            machine=machine,
            setup_time=setup_time,
            fixed_time=fixed_time,
            unit_time=unit_time,
            setup_crews=setup_crews,
            crews=crews,
            tools=tools,
        )

        return operation_alternative
