from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING, Any, TypeVar, cast

from attrs import define as _attrs_define

from ..models.assembly_loading_problem_layout import AssemblyLoadingProblemLayout, check_assembly_loading_problem_layout
from ..models.assembly_loading_problem_overtaking import (
    AssemblyLoadingProblemOvertaking,
    check_assembly_loading_problem_overtaking,
)
from ..models.assembly_loading_problem_routing import (
    AssemblyLoadingProblemRouting,
    check_assembly_loading_problem_routing,
)
from ..models.assembly_loading_problem_sequencing import (
    AssemblyLoadingProblemSequencing,
    check_assembly_loading_problem_sequencing,
)
from ..types import UNSET, Unset

if TYPE_CHECKING:
    from ..models.assembly import Assembly
    from ..models.assembly_loading_problem_limits import AssemblyLoadingProblemLimits
    from ..models.calendar import Calendar
    from ..models.chebyshev import Chebyshev
    from ..models.pareto import Pareto
    from ..models.shop_order import ShopOrder
    from ..models.station import Station
    from ..models.task import Task
    from ..models.transport import Transport
    from ..models.weighted import Weighted


T = TypeVar("T", bound="AssemblyLoadingProblem")


@_attrs_define
class AssemblyLoadingProblem:
    """
    Attributes:
        orders (list[ShopOrder]): What is to be made.
        stations (list[Station]): In a `line`, from first to last.
        products (list[Assembly]): What can be made.
        objectives (list[str] | Unset): Names of the kind's measures, most important first.

            The default is `makespan`; if any order has a `due`, it is `total_tardiness` and then `makespan`.
        limits (AssemblyLoadingProblemLimits | Unset): By measure, the value that it may be no worse than.
        tradeoff (Chebyshev | None | Pareto | Unset | Weighted): How objectives are traded; left out, they are met in
            strict order of priority.
        calendar (Calendar | None | Unset): Lets moments be sent as timestamps, and shows timestamps in the plan.
        tasks (list[Task] | Unset): The tasks whose tooling takes room.
        layout (AssemblyLoadingProblemLayout | Unset): `line`: units move one way through the stations. `system`: any
            way. Default: 'system'.
        routing (AssemblyLoadingProblemRouting | Unset): `fixed`: a task is tooled at one station. `alternative`: at
            several, and each unit picks. Default: 'alternative'.
        revisits (bool | None | Unset): False forbids returning to a station: a unit does its steps there in one stay. A
            `line` never allows it.
        transport_times (list[Transport] | Unset): Travel between successive stations; unlisted is 0. A unit occupies
            nothing on the way and cannot wait.
        overtaking (AssemblyLoadingProblemOvertaking | Unset): `parallel`: each pair of units keeps one order on all
            machines and buffer places that it shares. Default: 'anywhere'.
        sequencing (AssemblyLoadingProblemSequencing | Unset): `batch`: units start their first steps order by order.
            Default: 'free'.
    """

    orders: list[ShopOrder]
    stations: list[Station]
    products: list[Assembly]
    objectives: list[str] | Unset = UNSET
    limits: AssemblyLoadingProblemLimits | Unset = UNSET
    tradeoff: Chebyshev | None | Pareto | Unset | Weighted = UNSET
    calendar: Calendar | None | Unset = UNSET
    tasks: list[Task] | Unset = UNSET
    layout: AssemblyLoadingProblemLayout | Unset = "system"
    routing: AssemblyLoadingProblemRouting | Unset = "alternative"
    revisits: bool | None | Unset = UNSET
    transport_times: list[Transport] | Unset = UNSET
    overtaking: AssemblyLoadingProblemOvertaking | Unset = "anywhere"
    sequencing: AssemblyLoadingProblemSequencing | Unset = "free"

    def to_dict(self) -> dict[str, Any]:
        from ..models.calendar import Calendar  # noqa: PLC0415
        from ..models.chebyshev import Chebyshev  # noqa: PLC0415
        from ..models.pareto import Pareto  # noqa: PLC0415
        from ..models.weighted import Weighted  # noqa: PLC0415

        orders = []
        for orders_item_data in self.orders:
            orders_item = orders_item_data.to_dict()
            orders.append(orders_item)

        stations = []
        for stations_item_data in self.stations:
            stations_item = stations_item_data.to_dict()
            stations.append(stations_item)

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

        tasks: list[dict[str, Any]] | Unset = UNSET
        if not isinstance(self.tasks, Unset):
            tasks = []
            for tasks_item_data in self.tasks:
                tasks_item = tasks_item_data.to_dict()
                tasks.append(tasks_item)

        layout: str | Unset = UNSET
        if not isinstance(self.layout, Unset):
            layout = self.layout

        routing: str | Unset = UNSET
        if not isinstance(self.routing, Unset):
            routing = self.routing

        revisits: bool | None | Unset
        if isinstance(self.revisits, Unset):
            revisits = UNSET
        else:
            revisits = self.revisits

        transport_times: list[dict[str, Any]] | Unset = UNSET
        if not isinstance(self.transport_times, Unset):
            transport_times = []
            for transport_times_item_data in self.transport_times:
                transport_times_item = transport_times_item_data.to_dict()
                transport_times.append(transport_times_item)

        overtaking: str | Unset = UNSET
        if not isinstance(self.overtaking, Unset):
            overtaking = self.overtaking

        sequencing: str | Unset = UNSET
        if not isinstance(self.sequencing, Unset):
            sequencing = self.sequencing

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "orders": orders,
                "stations": stations,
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
        if tasks is not UNSET:
            field_dict["tasks"] = tasks
        if layout is not UNSET:
            field_dict["layout"] = layout
        if routing is not UNSET:
            field_dict["routing"] = routing
        if revisits is not UNSET:
            field_dict["revisits"] = revisits
        if transport_times is not UNSET:
            field_dict["transport_times"] = transport_times
        if overtaking is not UNSET:
            field_dict["overtaking"] = overtaking
        if sequencing is not UNSET:
            field_dict["sequencing"] = sequencing

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        from ..models.assembly import Assembly  # noqa: PLC0415
        from ..models.assembly_loading_problem_limits import AssemblyLoadingProblemLimits  # noqa: PLC0415
        from ..models.calendar import Calendar  # noqa: PLC0415
        from ..models.chebyshev import Chebyshev  # noqa: PLC0415
        from ..models.pareto import Pareto  # noqa: PLC0415
        from ..models.shop_order import ShopOrder  # noqa: PLC0415
        from ..models.station import Station  # noqa: PLC0415
        from ..models.task import Task  # noqa: PLC0415
        from ..models.transport import Transport  # noqa: PLC0415
        from ..models.weighted import Weighted  # noqa: PLC0415

        d = dict(src_dict)
        orders = []
        _orders = d.pop("orders")
        for orders_item_data in _orders:
            orders_item = ShopOrder.from_dict(orders_item_data)

            orders.append(orders_item)

        stations = []
        _stations = d.pop("stations")
        for stations_item_data in _stations:
            stations_item = Station.from_dict(stations_item_data)

            stations.append(stations_item)

        products = []
        _products = d.pop("products")
        for products_item_data in _products:
            products_item = Assembly.from_dict(products_item_data)

            products.append(products_item)

        objectives = cast(list[str], d.pop("objectives", UNSET))

        _limits = d.pop("limits", UNSET)
        limits: AssemblyLoadingProblemLimits | Unset
        if isinstance(_limits, Unset):
            limits = UNSET
        else:
            limits = AssemblyLoadingProblemLimits.from_dict(_limits)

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

        _tasks = d.pop("tasks", UNSET)
        tasks: list[Task] | Unset = UNSET
        if _tasks is not UNSET:
            tasks = []
            for tasks_item_data in _tasks:
                tasks_item = Task.from_dict(tasks_item_data)

                tasks.append(tasks_item)

        _layout = d.pop("layout", UNSET)
        layout: AssemblyLoadingProblemLayout | Unset
        if isinstance(_layout, Unset):
            layout = UNSET
        else:
            layout = check_assembly_loading_problem_layout(_layout)

        _routing = d.pop("routing", UNSET)
        routing: AssemblyLoadingProblemRouting | Unset
        if isinstance(_routing, Unset):
            routing = UNSET
        else:
            routing = check_assembly_loading_problem_routing(_routing)

        def _parse_revisits(data: object) -> bool | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(bool | None | Unset, data)

        revisits = _parse_revisits(d.pop("revisits", UNSET))

        _transport_times = d.pop("transport_times", UNSET)
        transport_times: list[Transport] | Unset = UNSET
        if _transport_times is not UNSET:
            transport_times = []
            for transport_times_item_data in _transport_times:
                transport_times_item = Transport.from_dict(transport_times_item_data)

                transport_times.append(transport_times_item)

        _overtaking = d.pop("overtaking", UNSET)
        overtaking: AssemblyLoadingProblemOvertaking | Unset
        if isinstance(_overtaking, Unset):
            overtaking = UNSET
        else:
            overtaking = check_assembly_loading_problem_overtaking(_overtaking)

        _sequencing = d.pop("sequencing", UNSET)
        sequencing: AssemblyLoadingProblemSequencing | Unset
        if isinstance(_sequencing, Unset):
            sequencing = UNSET
        else:
            sequencing = check_assembly_loading_problem_sequencing(_sequencing)

        assembly_loading_problem = cls(
            orders=orders,
            stations=stations,
            products=products,
            objectives=objectives,
            limits=limits,
            tradeoff=tradeoff,
            calendar=calendar,
            tasks=tasks,
            layout=layout,
            routing=routing,
            revisits=revisits,
            transport_times=transport_times,
            overtaking=overtaking,
            sequencing=sequencing,
        )

        return assembly_loading_problem
