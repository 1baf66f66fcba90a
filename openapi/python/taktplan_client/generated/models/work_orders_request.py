from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, Literal, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.options import Options
    from ..models.work_orders_problem import WorkOrdersProblem


T = TypeVar("T", bound="WorkOrdersRequest")


@_attrs_define
class WorkOrdersRequest:
    """
    Attributes:
        problem (WorkOrdersProblem):
        kind (Literal['work-orders'] | Unset): The kind of problem; may be left out on the kind's own routes. Default:
            'work-orders'.
        name (None | str | Unset): Your label for the job; the job list can be filtered by it.
        options (Options | Unset):
        callback_url (None | str | Unset): Called with a signed POST when the job ends. Its host must be on the
            operator's allow-list.
    """

    problem: WorkOrdersProblem
    kind: Literal["work-orders"] | Unset = "work-orders"
    name: None | str | Unset = UNSET
    options: Options | Unset = UNSET
    callback_url: None | str | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        problem = self.problem.to_dict()

        kind = self.kind

        name: None | str | Unset
        if isinstance(self.name, Unset):
            name = UNSET
        else:
            name = self.name

        options: dict[str, Any] | Unset = UNSET
        if not isinstance(self.options, Unset):
            options = self.options.to_dict()

        callback_url: None | str | Unset
        if isinstance(self.callback_url, Unset):
            callback_url = UNSET
        else:
            callback_url = self.callback_url

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "problem": problem,
            }
        )
        if kind is not UNSET:
            field_dict["kind"] = kind
        if name is not UNSET:
            field_dict["name"] = name
        if options is not UNSET:
            field_dict["options"] = options
        if callback_url is not UNSET:
            field_dict["callback_url"] = callback_url

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.options import Options  # noqa: PLC0415
        from ..models.work_orders_problem import WorkOrdersProblem  # noqa: PLC0415

        d = dict(src_dict)
        problem = WorkOrdersProblem.from_dict(d.pop("problem"))

        kind = cast(Literal["work-orders"] | Unset, d.pop("kind", UNSET))
        if kind != "work-orders" and not isinstance(kind, Unset):
            raise ValueError(f"kind must match const 'work-orders', got '{kind}'")

        def _parse_name(data: object) -> None | str | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(None | str | Unset, data)

        name = _parse_name(d.pop("name", UNSET))

        _options = d.pop("options", UNSET)
        options: Options | Unset
        if isinstance(_options, Unset):
            options = UNSET
        else:
            options = Options.from_dict(_options)

        def _parse_callback_url(data: object) -> None | str | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(None | str | Unset, data)

        callback_url = _parse_callback_url(d.pop("callback_url", UNSET))

        work_orders_request = cls(
            problem=problem,
            kind=kind,
            name=name,
            options=options,
            callback_url=callback_url,
        )

        return work_orders_request
