from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.calendar import Calendar
    from ..models.chebyshev import Chebyshev
    from ..models.machine_stage import MachineStage
    from ..models.pareto import Pareto
    from ..models.shift_order import ShiftOrder
    from ..models.shift_schedule_problem_limits import ShiftScheduleProblemLimits
    from ..models.staffed_product import StaffedProduct
    from ..models.weighted import Weighted


T = TypeVar("T", bound="ShiftScheduleProblem")


@_attrs_define
class ShiftScheduleProblem:
    """
    Attributes:
        objectives (list[str] | Unset): Names of the kind's measures, most important first.
        limits (ShiftScheduleProblemLimits | Unset): By measure, the value that it may be no worse than.
        tradeoff (Chebyshev | None | Pareto | Unset | Weighted): How objectives are traded; left out, they are met in
            strict order of priority.
        stages (list[MachineStage] | Unset): The plant, from first stage to last.
        products (list[StaffedProduct] | Unset): What the plant can make.
        orders (list[ShiftOrder] | Unset): The period's orders. Each is cut into full lots and one remainder.
        length (float | None | Unset): Time units in which all must end; unlimited by default, or with `master_job` the
            period's longest time.
        calendar (Calendar | None | Unset): Lets moments be sent as timestamps, and shows timestamps in the plan.
        master_job (None | str | Unset): A job whose plant, orders and machines of `period` are copied in. Fields given
            here are laid over them by id.
        period (int | None | str | Unset): With `master_job`: the period or date.
    """

    objectives: list[str] | Unset = UNSET
    limits: ShiftScheduleProblemLimits | Unset = UNSET
    tradeoff: Chebyshev | None | Pareto | Unset | Weighted = UNSET
    stages: list[MachineStage] | Unset = UNSET
    products: list[StaffedProduct] | Unset = UNSET
    orders: list[ShiftOrder] | Unset = UNSET
    length: float | None | Unset = UNSET
    calendar: Calendar | None | Unset = UNSET
    master_job: None | str | Unset = UNSET
    period: int | None | str | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        from ..models.calendar import Calendar  # noqa: PLC0415
        from ..models.chebyshev import Chebyshev  # noqa: PLC0415
        from ..models.pareto import Pareto  # noqa: PLC0415
        from ..models.weighted import Weighted  # noqa: PLC0415

        objectives: list[str] | Unset = UNSET
        if not isinstance(self.objectives, Unset):
            objectives = self.objectives

        limits: dict[str, Any] | Unset = UNSET
        if not isinstance(self.limits, Unset):
            limits = self.limits.to_dict()

        tradeoff: dict[str, Any] | None | Unset
        if isinstance(self.tradeoff, Unset):
            tradeoff = UNSET
        elif isinstance(self.tradeoff, Weighted):
            tradeoff = self.tradeoff.to_dict()
        elif isinstance(self.tradeoff, Chebyshev):
            tradeoff = self.tradeoff.to_dict()
        elif isinstance(self.tradeoff, Pareto):
            tradeoff = self.tradeoff.to_dict()
        else:
            tradeoff = self.tradeoff

        stages: list[dict[str, Any]] | Unset = UNSET
        if not isinstance(self.stages, Unset):
            stages = []
            for stages_item_data in self.stages:
                stages_item = stages_item_data.to_dict()
                stages.append(stages_item)

        products: list[dict[str, Any]] | Unset = UNSET
        if not isinstance(self.products, Unset):
            products = []
            for products_item_data in self.products:
                products_item = products_item_data.to_dict()
                products.append(products_item)

        orders: list[dict[str, Any]] | Unset = UNSET
        if not isinstance(self.orders, Unset):
            orders = []
            for orders_item_data in self.orders:
                orders_item = orders_item_data.to_dict()
                orders.append(orders_item)

        length: float | None | Unset
        if isinstance(self.length, Unset):
            length = UNSET
        else:
            length = self.length

        calendar: dict[str, Any] | None | Unset
        if isinstance(self.calendar, Unset):
            calendar = UNSET
        elif isinstance(self.calendar, Calendar):
            calendar = self.calendar.to_dict()
        else:
            calendar = self.calendar

        master_job: None | str | Unset
        if isinstance(self.master_job, Unset):
            master_job = UNSET
        else:
            master_job = self.master_job

        period: int | None | str | Unset
        if isinstance(self.period, Unset):
            period = UNSET
        else:
            period = self.period

        field_dict: dict[str, Any] = {}

        field_dict.update({})
        if objectives is not UNSET:
            field_dict["objectives"] = objectives
        if limits is not UNSET:
            field_dict["limits"] = limits
        if tradeoff is not UNSET:
            field_dict["tradeoff"] = tradeoff
        if stages is not UNSET:
            field_dict["stages"] = stages
        if products is not UNSET:
            field_dict["products"] = products
        if orders is not UNSET:
            field_dict["orders"] = orders
        if length is not UNSET:
            field_dict["length"] = length
        if calendar is not UNSET:
            field_dict["calendar"] = calendar
        if master_job is not UNSET:
            field_dict["master_job"] = master_job
        if period is not UNSET:
            field_dict["period"] = period

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.calendar import Calendar  # noqa: PLC0415
        from ..models.chebyshev import Chebyshev  # noqa: PLC0415
        from ..models.machine_stage import MachineStage  # noqa: PLC0415
        from ..models.pareto import Pareto  # noqa: PLC0415
        from ..models.shift_order import ShiftOrder  # noqa: PLC0415
        from ..models.shift_schedule_problem_limits import ShiftScheduleProblemLimits  # noqa: PLC0415
        from ..models.staffed_product import StaffedProduct  # noqa: PLC0415
        from ..models.weighted import Weighted  # noqa: PLC0415

        d = dict(src_dict)
        objectives = cast(list[str], d.pop("objectives", UNSET))

        _limits = d.pop("limits", UNSET)
        limits: ShiftScheduleProblemLimits | Unset
        if isinstance(_limits, Unset):
            limits = UNSET
        else:
            limits = ShiftScheduleProblemLimits.from_dict(_limits)

        def _parse_tradeoff(data: object) -> Chebyshev | None | Pareto | Unset | Weighted:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                tradeoff_type_0_type_0 = Weighted.from_dict(data)

                return tradeoff_type_0_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                tradeoff_type_0_type_1 = Chebyshev.from_dict(data)

                return tradeoff_type_0_type_1
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                tradeoff_type_0_type_2 = Pareto.from_dict(data)

                return tradeoff_type_0_type_2
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(Chebyshev | None | Pareto | Unset | Weighted, data)

        tradeoff = _parse_tradeoff(d.pop("tradeoff", UNSET))

        _stages = d.pop("stages", UNSET)
        stages: list[MachineStage] | Unset = UNSET
        if _stages is not UNSET:
            stages = []
            for stages_item_data in _stages:
                stages_item = MachineStage.from_dict(stages_item_data)

                stages.append(stages_item)

        _products = d.pop("products", UNSET)
        products: list[StaffedProduct] | Unset = UNSET
        if _products is not UNSET:
            products = []
            for products_item_data in _products:
                products_item = StaffedProduct.from_dict(products_item_data)

                products.append(products_item)

        _orders = d.pop("orders", UNSET)
        orders: list[ShiftOrder] | Unset = UNSET
        if _orders is not UNSET:
            orders = []
            for orders_item_data in _orders:
                orders_item = ShiftOrder.from_dict(orders_item_data)

                orders.append(orders_item)

        def _parse_length(data: object) -> float | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(float | None | Unset, data)

        length = _parse_length(d.pop("length", UNSET))

        def _parse_calendar(data: object) -> Calendar | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                calendar_type_0 = Calendar.from_dict(data)

                return calendar_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(Calendar | None | Unset, data)

        calendar = _parse_calendar(d.pop("calendar", UNSET))

        def _parse_master_job(data: object) -> None | str | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(None | str | Unset, data)

        master_job = _parse_master_job(d.pop("master_job", UNSET))

        def _parse_period(data: object) -> int | None | str | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(int | None | str | Unset, data)

        period = _parse_period(d.pop("period", UNSET))

        shift_schedule_problem = cls(
            objectives=objectives,
            limits=limits,
            tradeoff=tradeoff,
            stages=stages,
            products=products,
            orders=orders,
            length=length,
            calendar=calendar,
            master_job=master_job,
            period=period,
        )

        return shift_schedule_problem
