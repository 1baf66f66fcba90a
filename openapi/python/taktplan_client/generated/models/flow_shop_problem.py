from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..models.flow_shop_problem_machine_choice import (
    FlowShopProblemMachineChoice,
    check_flow_shop_problem_machine_choice,
)
from ..models.flow_shop_problem_overtaking import FlowShopProblemOvertaking, check_flow_shop_problem_overtaking
from ..models.flow_shop_problem_sequencing import FlowShopProblemSequencing, check_flow_shop_problem_sequencing
from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.calendar import Calendar
    from ..models.chebyshev import Chebyshev
    from ..models.downtime import Downtime
    from ..models.flow_shop_problem_limits import FlowShopProblemLimits
    from ..models.line_order import LineOrder
    from ..models.pareto import Pareto
    from ..models.product import Product
    from ..models.setup import Setup
    from ..models.stage import Stage
    from ..models.weighted import Weighted


T = TypeVar("T", bound="FlowShopProblem")


@_attrs_define
class FlowShopProblem:
    """
    Attributes:
        orders (list[LineOrder]): What is to be made.
        stages (list[Stage]): The line, from first stage to last.
        products (list[Product]): What the line can make.
        objectives (list[str] | Unset): Names of the kind's measures, most important first.

            The default is `makespan`; if any order has a `due`, it is `total_tardiness` and then `makespan`.
        limits (FlowShopProblemLimits | Unset): By measure, the value that it may be no worse than.
        tradeoff (Chebyshev | None | Pareto | Unset | Weighted): How objectives are traded; left out, they are met in
            strict order of priority.
        calendar (Calendar | None | Unset): Lets moments be sent as timestamps, and shows timestamps in the plan.
        buffer (int | None | Unset): How many units may wait ahead of a stage that has no `buffer` of its own; unlimited
            by default.
        sequencing (FlowShopProblemSequencing | Unset): `batch`: each order in one run. `cyclic`: one order of the
            minimal part set, repeated. `cyclic-batch`: both.

            The minimal part set is the quantities over their greatest common divisor. Default: 'free'.
        sequence_start (list[str] | Unset): Orders that must enter first, in this order: units under `free` and
            `cyclic`, runs otherwise.

            It freezes released work.
        overtaking (FlowShopProblemOvertaking | Unset): `parallel`: units that share a machine use it in entry order.
            `never`: they also start every stage in it.

            `anywhere`: any order once they have entered. Default: 'parallel'.
        machine_choice (FlowShopProblemMachineChoice | Unset): `rotation`: an order's next unit takes the next machine;
            in cyclic modes, a unit moves on by a cycle's length. Default: 'free'.
        setups (list[Setup] | Unset): Changeover times. The most specific entry wins: 2 per product named, 1 per family,
            ties to the longest.

            Units of one product need none, unless an entry names that product on both sides.
        downtimes (list[Downtime] | Unset): When machines are out of service.
    """

    orders: list[LineOrder]
    stages: list[Stage]
    products: list[Product]
    objectives: list[str] | Unset = UNSET
    limits: FlowShopProblemLimits | Unset = UNSET
    tradeoff: Chebyshev | None | Pareto | Unset | Weighted = UNSET
    calendar: Calendar | None | Unset = UNSET
    buffer: int | None | Unset = UNSET
    sequencing: FlowShopProblemSequencing | Unset = "free"
    sequence_start: list[str] | Unset = UNSET
    overtaking: FlowShopProblemOvertaking | Unset = "parallel"
    machine_choice: FlowShopProblemMachineChoice | Unset = "free"
    setups: list[Setup] | Unset = UNSET
    downtimes: list[Downtime] | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        from ..models.calendar import Calendar  # noqa: PLC0415
        from ..models.chebyshev import Chebyshev  # noqa: PLC0415
        from ..models.pareto import Pareto  # noqa: PLC0415
        from ..models.weighted import Weighted  # noqa: PLC0415

        orders = []
        for orders_item_data in self.orders:
            orders_item = orders_item_data.to_dict()
            orders.append(orders_item)

        stages = []
        for stages_item_data in self.stages:
            stages_item = stages_item_data.to_dict()
            stages.append(stages_item)

        products = []
        for products_item_data in self.products:
            products_item = products_item_data.to_dict()
            products.append(products_item)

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

        calendar: dict[str, Any] | None | Unset
        if isinstance(self.calendar, Unset):
            calendar = UNSET
        elif isinstance(self.calendar, Calendar):
            calendar = self.calendar.to_dict()
        else:
            calendar = self.calendar

        buffer: int | None | Unset
        if isinstance(self.buffer, Unset):
            buffer = UNSET
        else:
            buffer = self.buffer

        sequencing: str | Unset = UNSET
        if not isinstance(self.sequencing, Unset):
            sequencing = self.sequencing

        sequence_start: list[str] | Unset = UNSET
        if not isinstance(self.sequence_start, Unset):
            sequence_start = self.sequence_start

        overtaking: str | Unset = UNSET
        if not isinstance(self.overtaking, Unset):
            overtaking = self.overtaking

        machine_choice: str | Unset = UNSET
        if not isinstance(self.machine_choice, Unset):
            machine_choice = self.machine_choice

        setups: list[dict[str, Any]] | Unset = UNSET
        if not isinstance(self.setups, Unset):
            setups = []
            for setups_item_data in self.setups:
                setups_item = setups_item_data.to_dict()
                setups.append(setups_item)

        downtimes: list[dict[str, Any]] | Unset = UNSET
        if not isinstance(self.downtimes, Unset):
            downtimes = []
            for downtimes_item_data in self.downtimes:
                downtimes_item = downtimes_item_data.to_dict()
                downtimes.append(downtimes_item)

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "orders": orders,
                "stages": stages,
                "products": products,
            }
        )
        if objectives is not UNSET:
            field_dict["objectives"] = objectives
        if limits is not UNSET:
            field_dict["limits"] = limits
        if tradeoff is not UNSET:
            field_dict["tradeoff"] = tradeoff
        if calendar is not UNSET:
            field_dict["calendar"] = calendar
        if buffer is not UNSET:
            field_dict["buffer"] = buffer
        if sequencing is not UNSET:
            field_dict["sequencing"] = sequencing
        if sequence_start is not UNSET:
            field_dict["sequence_start"] = sequence_start
        if overtaking is not UNSET:
            field_dict["overtaking"] = overtaking
        if machine_choice is not UNSET:
            field_dict["machine_choice"] = machine_choice
        if setups is not UNSET:
            field_dict["setups"] = setups
        if downtimes is not UNSET:
            field_dict["downtimes"] = downtimes

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.calendar import Calendar  # noqa: PLC0415
        from ..models.chebyshev import Chebyshev  # noqa: PLC0415
        from ..models.downtime import Downtime  # noqa: PLC0415
        from ..models.flow_shop_problem_limits import FlowShopProblemLimits  # noqa: PLC0415
        from ..models.line_order import LineOrder  # noqa: PLC0415
        from ..models.pareto import Pareto  # noqa: PLC0415
        from ..models.product import Product  # noqa: PLC0415
        from ..models.setup import Setup  # noqa: PLC0415
        from ..models.stage import Stage  # noqa: PLC0415
        from ..models.weighted import Weighted  # noqa: PLC0415

        d = dict(src_dict)
        orders = []
        _orders = d.pop("orders")
        for orders_item_data in _orders:
            orders_item = LineOrder.from_dict(orders_item_data)

            orders.append(orders_item)

        stages = []
        _stages = d.pop("stages")
        for stages_item_data in _stages:
            stages_item = Stage.from_dict(stages_item_data)

            stages.append(stages_item)

        products = []
        _products = d.pop("products")
        for products_item_data in _products:
            products_item = Product.from_dict(products_item_data)

            products.append(products_item)

        objectives = cast(list[str], d.pop("objectives", UNSET))

        _limits = d.pop("limits", UNSET)
        limits: FlowShopProblemLimits | Unset
        if isinstance(_limits, Unset):
            limits = UNSET
        else:
            limits = FlowShopProblemLimits.from_dict(_limits)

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

        def _parse_buffer(data: object) -> int | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(int | None | Unset, data)

        buffer = _parse_buffer(d.pop("buffer", UNSET))

        _sequencing = d.pop("sequencing", UNSET)
        sequencing: FlowShopProblemSequencing | Unset
        if isinstance(_sequencing, Unset):
            sequencing = UNSET
        else:
            sequencing = check_flow_shop_problem_sequencing(_sequencing)

        sequence_start = cast(list[str], d.pop("sequence_start", UNSET))

        _overtaking = d.pop("overtaking", UNSET)
        overtaking: FlowShopProblemOvertaking | Unset
        if isinstance(_overtaking, Unset):
            overtaking = UNSET
        else:
            overtaking = check_flow_shop_problem_overtaking(_overtaking)

        _machine_choice = d.pop("machine_choice", UNSET)
        machine_choice: FlowShopProblemMachineChoice | Unset
        if isinstance(_machine_choice, Unset):
            machine_choice = UNSET
        else:
            machine_choice = check_flow_shop_problem_machine_choice(_machine_choice)

        _setups = d.pop("setups", UNSET)
        setups: list[Setup] | Unset = UNSET
        if _setups is not UNSET:
            setups = []
            for setups_item_data in _setups:
                setups_item = Setup.from_dict(setups_item_data)

                setups.append(setups_item)

        _downtimes = d.pop("downtimes", UNSET)
        downtimes: list[Downtime] | Unset = UNSET
        if _downtimes is not UNSET:
            downtimes = []
            for downtimes_item_data in _downtimes:
                downtimes_item = Downtime.from_dict(downtimes_item_data)

                downtimes.append(downtimes_item)

        flow_shop_problem = cls(
            orders=orders,
            stages=stages,
            products=products,
            objectives=objectives,
            limits=limits,
            tradeoff=tradeoff,
            calendar=calendar,
            buffer=buffer,
            sequencing=sequencing,
            sequence_start=sequence_start,
            overtaking=overtaking,
            machine_choice=machine_choice,
            setups=setups,
            downtimes=downtimes,
        )

        return flow_shop_problem
