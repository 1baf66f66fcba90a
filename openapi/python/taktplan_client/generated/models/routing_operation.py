from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.operation_alternative import OperationAlternative
    from ..models.routing_operation_bom import RoutingOperationBom
    from ..models.routing_operation_by_products import RoutingOperationByProducts
    from ..models.routing_operation_crews import RoutingOperationCrews
    from ..models.routing_operation_meta_type_0 import RoutingOperationMetaType0
    from ..models.routing_operation_setup_crews import RoutingOperationSetupCrews
    from ..models.routing_operation_tools import RoutingOperationTools


T = TypeVar("T", bound="RoutingOperation")


@_attrs_define
class RoutingOperation:
    """One step of a routing. If all three of its times are 0, it is a milestone, which occupies nothing.

    Attributes:
        id (str): The name by which the rest of the request and the plan refer to it.
        work_center (str): Where it is done.
        meta (None | RoutingOperationMetaType0 | Unset): Your own data: stored with the request and otherwise ignored.
        machine (None | str | Unset): The only machine there that can do it. If you leave this out, any can.
        setup_time (float | Unset): Time units to set the machine up, unless it last ran the same family or an entry of
            `setups` applies. Default: 0.0.
        fixed_time (float | Unset): Time units of the run that do not depend on the quantity. Default: 0.0.
        unit_time (float | Unset): Time units of the run for each unit. Default: 0.0.
        family (None | str | Unset): Operations of one family need no setup between them. By default, the same operation
            of the same product.
        setup_crews (RoutingOperationSetupCrews | Unset): By crew, how many people its setup needs.
        crews (RoutingOperationCrews | Unset): By crew, how many people its run needs: 0.5 is one person who minds two
            machines.
        tools (RoutingOperationTools | Unset): By tool, how many it holds from the start of its setup to its end.
        alternatives (list[OperationAlternative] | Unset): Other ways to do it.
        after (list[str] | None | Unset): The operations that come before it. If no operation of the routing has this,
            they follow the list's order.
        wait_time (float | Unset): Elapsed time units after its end until its units are ready, such as cooling or
            transport. Default: 0.0.
        transfer_quantity (float | None | Unset): Its units go on in batches of this size, so that the next operation
            can overlap it.
        pausable (bool | Unset): With `false`, its run must fit into unbroken working time. A setup can always pause.
            Default: True.
        bom (RoutingOperationBom | Unset): By material, how much it takes for each unit, at the start of its run.
        by_products (RoutingOperationByProducts | Unset): By material, how much it adds to the stock for each unit, at
            its end.
        space (float | Unset): The room that one unit takes in a load, at a work center with `batch_capacity`. Default:
            1.0.
    """

    id: str
    work_center: str
    meta: None | RoutingOperationMetaType0 | Unset = UNSET
    machine: None | str | Unset = UNSET
    setup_time: float | Unset = 0.0
    fixed_time: float | Unset = 0.0
    unit_time: float | Unset = 0.0
    family: None | str | Unset = UNSET
    setup_crews: RoutingOperationSetupCrews | Unset = UNSET
    crews: RoutingOperationCrews | Unset = UNSET
    tools: RoutingOperationTools | Unset = UNSET
    alternatives: list[OperationAlternative] | Unset = UNSET
    after: list[str] | None | Unset = UNSET
    wait_time: float | Unset = 0.0
    transfer_quantity: float | None | Unset = UNSET
    pausable: bool | Unset = True
    bom: RoutingOperationBom | Unset = UNSET
    by_products: RoutingOperationByProducts | Unset = UNSET
    space: float | Unset = 1.0

    def to_dict(self) -> dict[str, Any]:
        from ..models.routing_operation_meta_type_0 import RoutingOperationMetaType0  # noqa: PLC0415

        id = self.id

        work_center = self.work_center

        meta: dict[str, Any] | None | Unset
        if isinstance(self.meta, Unset):
            meta = UNSET
        elif isinstance(self.meta, RoutingOperationMetaType0):
            meta = self.meta.to_dict()
        else:
            meta = self.meta

        machine: None | str | Unset
        if isinstance(self.machine, Unset):
            machine = UNSET
        else:
            machine = self.machine

        setup_time = self.setup_time

        fixed_time = self.fixed_time

        unit_time = self.unit_time

        family: None | str | Unset
        if isinstance(self.family, Unset):
            family = UNSET
        else:
            family = self.family

        setup_crews: dict[str, Any] | Unset = UNSET
        if not isinstance(self.setup_crews, Unset):
            setup_crews = self.setup_crews.to_dict()

        crews: dict[str, Any] | Unset = UNSET
        if not isinstance(self.crews, Unset):
            crews = self.crews.to_dict()

        tools: dict[str, Any] | Unset = UNSET
        if not isinstance(self.tools, Unset):
            tools = self.tools.to_dict()

        alternatives: list[dict[str, Any]] | Unset = UNSET
        if not isinstance(self.alternatives, Unset):
            alternatives = []
            for alternatives_item_data in self.alternatives:
                alternatives_item = alternatives_item_data.to_dict()
                alternatives.append(alternatives_item)

        after: list[str] | None | Unset
        if isinstance(self.after, Unset):
            after = UNSET
        elif isinstance(self.after, list):
            after = self.after

        else:
            after = self.after

        wait_time = self.wait_time

        transfer_quantity: float | None | Unset
        if isinstance(self.transfer_quantity, Unset):
            transfer_quantity = UNSET
        else:
            transfer_quantity = self.transfer_quantity

        pausable = self.pausable

        bom: dict[str, Any] | Unset = UNSET
        if not isinstance(self.bom, Unset):
            bom = self.bom.to_dict()

        by_products: dict[str, Any] | Unset = UNSET
        if not isinstance(self.by_products, Unset):
            by_products = self.by_products.to_dict()

        space = self.space

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "id": id,
                "work_center": work_center,
            }
        )
        if meta is not UNSET:
            field_dict["meta"] = meta
        if machine is not UNSET:
            field_dict["machine"] = machine
        if setup_time is not UNSET:
            field_dict["setup_time"] = setup_time
        if fixed_time is not UNSET:
            field_dict["fixed_time"] = fixed_time
        if unit_time is not UNSET:
            field_dict["unit_time"] = unit_time
        if family is not UNSET:
            field_dict["family"] = family
        if setup_crews is not UNSET:
            field_dict["setup_crews"] = setup_crews
        if crews is not UNSET:
            field_dict["crews"] = crews
        if tools is not UNSET:
            field_dict["tools"] = tools
        if alternatives is not UNSET:
            field_dict["alternatives"] = alternatives
        if after is not UNSET:
            field_dict["after"] = after
        if wait_time is not UNSET:
            field_dict["wait_time"] = wait_time
        if transfer_quantity is not UNSET:
            field_dict["transfer_quantity"] = transfer_quantity
        if pausable is not UNSET:
            field_dict["pausable"] = pausable
        if bom is not UNSET:
            field_dict["bom"] = bom
        if by_products is not UNSET:
            field_dict["by_products"] = by_products
        if space is not UNSET:
            field_dict["space"] = space

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.operation_alternative import OperationAlternative  # noqa: PLC0415
        from ..models.routing_operation_bom import RoutingOperationBom  # noqa: PLC0415
        from ..models.routing_operation_by_products import RoutingOperationByProducts  # noqa: PLC0415
        from ..models.routing_operation_crews import RoutingOperationCrews  # noqa: PLC0415
        from ..models.routing_operation_meta_type_0 import RoutingOperationMetaType0  # noqa: PLC0415
        from ..models.routing_operation_setup_crews import RoutingOperationSetupCrews  # noqa: PLC0415
        from ..models.routing_operation_tools import RoutingOperationTools  # noqa: PLC0415

        d = dict(src_dict)
        id = d.pop("id")

        work_center = d.pop("work_center")

        def _parse_meta(data: object) -> None | RoutingOperationMetaType0 | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                meta_type_0 = RoutingOperationMetaType0.from_dict(data)

                return meta_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | RoutingOperationMetaType0 | Unset, data)

        meta = _parse_meta(d.pop("meta", UNSET))

        def _parse_machine(data: object) -> None | str | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(None | str | Unset, data)

        machine = _parse_machine(d.pop("machine", UNSET))

        setup_time = d.pop("setup_time", UNSET)

        fixed_time = d.pop("fixed_time", UNSET)

        unit_time = d.pop("unit_time", UNSET)

        def _parse_family(data: object) -> None | str | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(None | str | Unset, data)

        family = _parse_family(d.pop("family", UNSET))

        _setup_crews = d.pop("setup_crews", UNSET)
        setup_crews: RoutingOperationSetupCrews | Unset
        if isinstance(_setup_crews, Unset):
            setup_crews = UNSET
        else:
            setup_crews = RoutingOperationSetupCrews.from_dict(_setup_crews)

        _crews = d.pop("crews", UNSET)
        crews: RoutingOperationCrews | Unset
        if isinstance(_crews, Unset):
            crews = UNSET
        else:
            crews = RoutingOperationCrews.from_dict(_crews)

        _tools = d.pop("tools", UNSET)
        tools: RoutingOperationTools | Unset
        if isinstance(_tools, Unset):
            tools = UNSET
        else:
            tools = RoutingOperationTools.from_dict(_tools)

        _alternatives = d.pop("alternatives", UNSET)
        alternatives: list[OperationAlternative] | Unset = UNSET
        if _alternatives is not UNSET:
            alternatives = []
            for alternatives_item_data in _alternatives:
                alternatives_item = OperationAlternative.from_dict(alternatives_item_data)

                alternatives.append(alternatives_item)

        def _parse_after(data: object) -> list[str] | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, list):
                    raise TypeError()
                after_type_0 = cast(list[str], data)

                return after_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(list[str] | None | Unset, data)

        after = _parse_after(d.pop("after", UNSET))

        wait_time = d.pop("wait_time", UNSET)

        def _parse_transfer_quantity(data: object) -> float | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(float | None | Unset, data)

        transfer_quantity = _parse_transfer_quantity(d.pop("transfer_quantity", UNSET))

        pausable = d.pop("pausable", UNSET)

        _bom = d.pop("bom", UNSET)
        bom: RoutingOperationBom | Unset
        if isinstance(_bom, Unset):
            bom = UNSET
        else:
            bom = RoutingOperationBom.from_dict(_bom)

        _by_products = d.pop("by_products", UNSET)
        by_products: RoutingOperationByProducts | Unset
        if isinstance(_by_products, Unset):
            by_products = UNSET
        else:
            by_products = RoutingOperationByProducts.from_dict(_by_products)

        space = d.pop("space", UNSET)

        routing_operation = cls(
            id=id,
            work_center=work_center,
            meta=meta,
            machine=machine,
            setup_time=setup_time,
            fixed_time=fixed_time,
            unit_time=unit_time,
            family=family,
            setup_crews=setup_crews,
            crews=crews,
            tools=tools,
            alternatives=alternatives,
            after=after,
            wait_time=wait_time,
            transfer_quantity=transfer_quantity,
            pausable=pausable,
            bom=bom,
            by_products=by_products,
            space=space,
        )

        return routing_operation
