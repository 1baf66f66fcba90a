from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..models.work_orders_problem_timing import WorkOrdersProblemTiming, check_work_orders_problem_timing
from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.baseline_operation import BaselineOperation
    from ..models.chebyshev import Chebyshev
    from ..models.crew import Crew
    from ..models.family_setup import FamilySetup
    from ..models.machine_downtime import MachineDowntime
    from ..models.operation_pin import OperationPin
    from ..models.operation_progress import OperationProgress
    from ..models.pareto import Pareto
    from ..models.plant_clock import PlantClock
    from ..models.plant_tool import PlantTool
    from ..models.routed_product import RoutedProduct
    from ..models.stocked_material import StockedMaterial
    from ..models.weighted import Weighted
    from ..models.work_calendar import WorkCalendar
    from ..models.work_center import WorkCenter
    from ..models.work_order import WorkOrder
    from ..models.work_orders_problem_limits import WorkOrdersProblemLimits


T = TypeVar("T", bound="WorkOrdersProblem")


@_attrs_define
class WorkOrdersProblem:
    """
    Attributes:
        work_centers (list[WorkCenter]): The groups of machines.
        orders (list[WorkOrder]): The work orders.
        objectives (list[str] | Unset): Names of the kind's measures, most important first. `unscheduled_orders` and
            `broken_pins` come before them.

            The default is `total_tardiness`, `total_setup_time`, `makespan`. If no order has a `due`, it is `makespan`,
            `total_setup_time`. With a baseline, it is the weighted sum of `total_tardiness` and `moved_operations`, in
            which a
            move weighs one hour, or 1 without a clock.
        limits (WorkOrdersProblemLimits | Unset): By measure, the value that it may be no worse than.
        tradeoff (Chebyshev | None | Pareto | Unset | Weighted): How objectives are traded; left out, they are met in
            strict order of priority.
        clock (None | PlantClock | Unset): Lets moments be sent as timestamps, and shows timestamps in the plan. Shifts
            and holidays need it.
        calendars (list[WorkCalendar] | Unset): Named working hours.
        downtimes (list[MachineDowntime] | Unset): When machines are out of service.
        setups (list[FamilySetup] | Unset): Setup times between families. The entry that names the most sides wins, and
            among those the longest.
        crews (list[Crew] | Unset): The groups of people that setups and runs need.
        tools (list[PlantTool] | Unset): The fixtures, moulds and kits that operations hold.
        materials (list[StockedMaterial] | Unset): The stocks that operations take from and add to.
        products (list[RoutedProduct] | Unset): Routings and bills of material.
        progress (list[OperationProgress] | Unset): What is finished, partly done or running now.
        pins (list[OperationPin] | Unset): The planner's own decisions. Pins of work that no longer exists are ignored.
        baseline (list[BaselineOperation] | None | Unset): The plan in force, from which the new plan should stray
            little. An empty list is no baseline.
        baseline_job (None | str | Unset): A job whose plan is copied in as the `baseline`.
        freeze_until (float | None | str | Unset): Baseline operations that start before this moment keep their machine
            and their order on it.
        timing (WorkOrdersProblemTiming | Unset): `early`: no run starts later than it must. `late`: work is then moved
            as late as due dates allow. Default: 'early'.
    """

    work_centers: list[WorkCenter]
    orders: list[WorkOrder]
    objectives: list[str] | Unset = UNSET
    limits: WorkOrdersProblemLimits | Unset = UNSET
    tradeoff: Chebyshev | None | Pareto | Unset | Weighted = UNSET
    clock: None | PlantClock | Unset = UNSET
    calendars: list[WorkCalendar] | Unset = UNSET
    downtimes: list[MachineDowntime] | Unset = UNSET
    setups: list[FamilySetup] | Unset = UNSET
    crews: list[Crew] | Unset = UNSET
    tools: list[PlantTool] | Unset = UNSET
    materials: list[StockedMaterial] | Unset = UNSET
    products: list[RoutedProduct] | Unset = UNSET
    progress: list[OperationProgress] | Unset = UNSET
    pins: list[OperationPin] | Unset = UNSET
    baseline: list[BaselineOperation] | None | Unset = UNSET
    baseline_job: None | str | Unset = UNSET
    freeze_until: float | None | str | Unset = UNSET
    timing: WorkOrdersProblemTiming | Unset = "early"

    def to_dict(self) -> dict[str, Any]:
        from ..models.chebyshev import Chebyshev  # noqa: PLC0415
        from ..models.pareto import Pareto  # noqa: PLC0415
        from ..models.plant_clock import PlantClock  # noqa: PLC0415
        from ..models.weighted import Weighted  # noqa: PLC0415

        work_centers = []
        for work_centers_item_data in self.work_centers:
            work_centers_item = work_centers_item_data.to_dict()
            work_centers.append(work_centers_item)

        orders = []
        for orders_item_data in self.orders:
            orders_item = orders_item_data.to_dict()
            orders.append(orders_item)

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

        clock: dict[str, Any] | None | Unset
        if isinstance(self.clock, Unset):
            clock = UNSET
        elif isinstance(self.clock, PlantClock):
            clock = self.clock.to_dict()
        else:
            clock = self.clock

        calendars: list[dict[str, Any]] | Unset = UNSET
        if not isinstance(self.calendars, Unset):
            calendars = []
            for calendars_item_data in self.calendars:
                calendars_item = calendars_item_data.to_dict()
                calendars.append(calendars_item)

        downtimes: list[dict[str, Any]] | Unset = UNSET
        if not isinstance(self.downtimes, Unset):
            downtimes = []
            for downtimes_item_data in self.downtimes:
                downtimes_item = downtimes_item_data.to_dict()
                downtimes.append(downtimes_item)

        setups: list[dict[str, Any]] | Unset = UNSET
        if not isinstance(self.setups, Unset):
            setups = []
            for setups_item_data in self.setups:
                setups_item = setups_item_data.to_dict()
                setups.append(setups_item)

        crews: list[dict[str, Any]] | Unset = UNSET
        if not isinstance(self.crews, Unset):
            crews = []
            for crews_item_data in self.crews:
                crews_item = crews_item_data.to_dict()
                crews.append(crews_item)

        tools: list[dict[str, Any]] | Unset = UNSET
        if not isinstance(self.tools, Unset):
            tools = []
            for tools_item_data in self.tools:
                tools_item = tools_item_data.to_dict()
                tools.append(tools_item)

        materials: list[dict[str, Any]] | Unset = UNSET
        if not isinstance(self.materials, Unset):
            materials = []
            for materials_item_data in self.materials:
                materials_item = materials_item_data.to_dict()
                materials.append(materials_item)

        products: list[dict[str, Any]] | Unset = UNSET
        if not isinstance(self.products, Unset):
            products = []
            for products_item_data in self.products:
                products_item = products_item_data.to_dict()
                products.append(products_item)

        progress: list[dict[str, Any]] | Unset = UNSET
        if not isinstance(self.progress, Unset):
            progress = []
            for progress_item_data in self.progress:
                progress_item = progress_item_data.to_dict()
                progress.append(progress_item)

        pins: list[dict[str, Any]] | Unset = UNSET
        if not isinstance(self.pins, Unset):
            pins = []
            for pins_item_data in self.pins:
                pins_item = pins_item_data.to_dict()
                pins.append(pins_item)

        baseline: list[dict[str, Any]] | None | Unset
        if isinstance(self.baseline, Unset):
            baseline = UNSET
        elif isinstance(self.baseline, list):
            baseline = []
            for baseline_type_0_item_data in self.baseline:
                baseline_type_0_item = baseline_type_0_item_data.to_dict()
                baseline.append(baseline_type_0_item)

        else:
            baseline = self.baseline

        baseline_job: None | str | Unset
        if isinstance(self.baseline_job, Unset):
            baseline_job = UNSET
        else:
            baseline_job = self.baseline_job

        freeze_until: float | None | str | Unset
        if isinstance(self.freeze_until, Unset):
            freeze_until = UNSET
        else:
            freeze_until = self.freeze_until

        timing: str | Unset = UNSET
        if not isinstance(self.timing, Unset):
            timing = self.timing

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "work_centers": work_centers,
                "orders": orders,
            }
        )
        if objectives is not UNSET:
            field_dict["objectives"] = objectives
        if limits is not UNSET:
            field_dict["limits"] = limits
        if tradeoff is not UNSET:
            field_dict["tradeoff"] = tradeoff
        if clock is not UNSET:
            field_dict["clock"] = clock
        if calendars is not UNSET:
            field_dict["calendars"] = calendars
        if downtimes is not UNSET:
            field_dict["downtimes"] = downtimes
        if setups is not UNSET:
            field_dict["setups"] = setups
        if crews is not UNSET:
            field_dict["crews"] = crews
        if tools is not UNSET:
            field_dict["tools"] = tools
        if materials is not UNSET:
            field_dict["materials"] = materials
        if products is not UNSET:
            field_dict["products"] = products
        if progress is not UNSET:
            field_dict["progress"] = progress
        if pins is not UNSET:
            field_dict["pins"] = pins
        if baseline is not UNSET:
            field_dict["baseline"] = baseline
        if baseline_job is not UNSET:
            field_dict["baseline_job"] = baseline_job
        if freeze_until is not UNSET:
            field_dict["freeze_until"] = freeze_until
        if timing is not UNSET:
            field_dict["timing"] = timing

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.baseline_operation import BaselineOperation  # noqa: PLC0415
        from ..models.chebyshev import Chebyshev  # noqa: PLC0415
        from ..models.crew import Crew  # noqa: PLC0415
        from ..models.family_setup import FamilySetup  # noqa: PLC0415
        from ..models.machine_downtime import MachineDowntime  # noqa: PLC0415
        from ..models.operation_pin import OperationPin  # noqa: PLC0415
        from ..models.operation_progress import OperationProgress  # noqa: PLC0415
        from ..models.pareto import Pareto  # noqa: PLC0415
        from ..models.plant_clock import PlantClock  # noqa: PLC0415
        from ..models.plant_tool import PlantTool  # noqa: PLC0415
        from ..models.routed_product import RoutedProduct  # noqa: PLC0415
        from ..models.stocked_material import StockedMaterial  # noqa: PLC0415
        from ..models.weighted import Weighted  # noqa: PLC0415
        from ..models.work_calendar import WorkCalendar  # noqa: PLC0415
        from ..models.work_center import WorkCenter  # noqa: PLC0415
        from ..models.work_order import WorkOrder  # noqa: PLC0415
        from ..models.work_orders_problem_limits import WorkOrdersProblemLimits  # noqa: PLC0415

        d = dict(src_dict)
        work_centers = []
        _work_centers = d.pop("work_centers")
        for work_centers_item_data in _work_centers:
            work_centers_item = WorkCenter.from_dict(work_centers_item_data)

            work_centers.append(work_centers_item)

        orders = []
        _orders = d.pop("orders")
        for orders_item_data in _orders:
            orders_item = WorkOrder.from_dict(orders_item_data)

            orders.append(orders_item)

        objectives = cast(list[str], d.pop("objectives", UNSET))

        _limits = d.pop("limits", UNSET)
        limits: WorkOrdersProblemLimits | Unset
        if isinstance(_limits, Unset):
            limits = UNSET
        else:
            limits = WorkOrdersProblemLimits.from_dict(_limits)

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

        def _parse_clock(data: object) -> None | PlantClock | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, dict):
                    raise TypeError()
                clock_type_0 = PlantClock.from_dict(data)

                return clock_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(None | PlantClock | Unset, data)

        clock = _parse_clock(d.pop("clock", UNSET))

        _calendars = d.pop("calendars", UNSET)
        calendars: list[WorkCalendar] | Unset = UNSET
        if _calendars is not UNSET:
            calendars = []
            for calendars_item_data in _calendars:
                calendars_item = WorkCalendar.from_dict(calendars_item_data)

                calendars.append(calendars_item)

        _downtimes = d.pop("downtimes", UNSET)
        downtimes: list[MachineDowntime] | Unset = UNSET
        if _downtimes is not UNSET:
            downtimes = []
            for downtimes_item_data in _downtimes:
                downtimes_item = MachineDowntime.from_dict(downtimes_item_data)

                downtimes.append(downtimes_item)

        _setups = d.pop("setups", UNSET)
        setups: list[FamilySetup] | Unset = UNSET
        if _setups is not UNSET:
            setups = []
            for setups_item_data in _setups:
                setups_item = FamilySetup.from_dict(setups_item_data)

                setups.append(setups_item)

        _crews = d.pop("crews", UNSET)
        crews: list[Crew] | Unset = UNSET
        if _crews is not UNSET:
            crews = []
            for crews_item_data in _crews:
                crews_item = Crew.from_dict(crews_item_data)

                crews.append(crews_item)

        _tools = d.pop("tools", UNSET)
        tools: list[PlantTool] | Unset = UNSET
        if _tools is not UNSET:
            tools = []
            for tools_item_data in _tools:
                tools_item = PlantTool.from_dict(tools_item_data)

                tools.append(tools_item)

        _materials = d.pop("materials", UNSET)
        materials: list[StockedMaterial] | Unset = UNSET
        if _materials is not UNSET:
            materials = []
            for materials_item_data in _materials:
                materials_item = StockedMaterial.from_dict(materials_item_data)

                materials.append(materials_item)

        _products = d.pop("products", UNSET)
        products: list[RoutedProduct] | Unset = UNSET
        if _products is not UNSET:
            products = []
            for products_item_data in _products:
                products_item = RoutedProduct.from_dict(products_item_data)

                products.append(products_item)

        _progress = d.pop("progress", UNSET)
        progress: list[OperationProgress] | Unset = UNSET
        if _progress is not UNSET:
            progress = []
            for progress_item_data in _progress:
                progress_item = OperationProgress.from_dict(progress_item_data)

                progress.append(progress_item)

        _pins = d.pop("pins", UNSET)
        pins: list[OperationPin] | Unset = UNSET
        if _pins is not UNSET:
            pins = []
            for pins_item_data in _pins:
                pins_item = OperationPin.from_dict(pins_item_data)

                pins.append(pins_item)

        def _parse_baseline(data: object) -> list[BaselineOperation] | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            try:
                if not isinstance(data, list):
                    raise TypeError()
                baseline_type_0 = []
                _baseline_type_0 = data
                for baseline_type_0_item_data in _baseline_type_0:
                    baseline_type_0_item = BaselineOperation.from_dict(baseline_type_0_item_data)

                    baseline_type_0.append(baseline_type_0_item)

                return baseline_type_0
            except (TypeError, ValueError, AttributeError, KeyError):
                pass
            return cast(list[BaselineOperation] | None | Unset, data)

        baseline = _parse_baseline(d.pop("baseline", UNSET))

        def _parse_baseline_job(data: object) -> None | str | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(None | str | Unset, data)

        baseline_job = _parse_baseline_job(d.pop("baseline_job", UNSET))

        def _parse_freeze_until(data: object) -> float | None | str | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(float | None | str | Unset, data)

        freeze_until = _parse_freeze_until(d.pop("freeze_until", UNSET))

        _timing = d.pop("timing", UNSET)
        timing: WorkOrdersProblemTiming | Unset
        if isinstance(_timing, Unset):
            timing = UNSET
        else:
            timing = check_work_orders_problem_timing(_timing)

        work_orders_problem = cls(
            work_centers=work_centers,
            orders=orders,
            objectives=objectives,
            limits=limits,
            tradeoff=tradeoff,
            clock=clock,
            calendars=calendars,
            downtimes=downtimes,
            setups=setups,
            crews=crews,
            tools=tools,
            materials=materials,
            products=products,
            progress=progress,
            pins=pins,
            baseline=baseline,
            baseline_job=baseline_job,
            freeze_until=freeze_until,
            timing=timing,
        )

        return work_orders_problem
