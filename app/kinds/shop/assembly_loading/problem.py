"""The assembly-loading problem: stations with room for tooling, and products that are made in steps."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from graphlib import CycleError, TopologicalSorter
from itertools import pairwise
from typing import ClassVar, Literal

from pydantic import Field

from app.kinds.shop.units import MAKESPAN, TOTAL_TARDINESS, ShopOrder, ShopProblem
from app.schema.faults import Fault, fault, pointer, unknown
from app.schema.problem import Measure, Size
from app.schema.values import Amount, AmountOrById, Count, Id, Listed, Machines, Thing, figure, machine_ids

Side = Literal["input", "output"]


class SharedBuffer(Listed):
    side: Side
    """Whether the place is ahead of the machines or behind them."""
    machines: list[Id] = Field(min_length=1)
    """The station's machines that may use it."""


class Station(Thing):
    space: Amount | None = None
    """Room for tooling on each machine; unlimited by default."""
    machines: Machines = 1
    """The machines that work side by side here, all tooled alike: a count or a list."""
    input_buffer: Count | None = None
    """Places ahead of each machine; unlimited by default. Passing takes a free one, even for zero time."""
    output_buffer: Count | None = None
    """Places behind each machine; unlimited by default. With none, a finished unit blocks its machine."""
    shared_buffers: list[SharedBuffer] = Field(default_factory=list, max_length=200)
    """Further places, one per entry."""

    def own_places(self, side: Side) -> int | None:
        return self.input_buffer if side == "input" else self.output_buffer


class Task(Thing):
    space: dict[Id, Amount] | None = Field(None, min_length=1)
    """The room that its tooling takes at each station that can do it.

    If you leave this out, the task needs no space and any station can do it.
    """


class Step(Listed):
    task: Id
    """The task; it need not be listed in `tasks`. A product that does not use `after` may name it more than once."""
    time: AmountOrById
    """Time units: one number, or one per station that can do it."""
    after: list[Id] | None = None
    """Tasks that must be done first. If any step of a product has this, only these precedences hold."""


class Assembly(Thing):
    steps: list[Step] = Field(min_length=1)
    """In the order in which they are done, unless any has `after`."""

    @property
    def uses_after(self) -> bool:
        return any(step.after is not None for step in self.steps)

    @cached_property
    def precedences(self) -> list[tuple[int, int]]:
        """Pairs of positions in `steps`, of which the first must be done first."""
        if not self.uses_after:
            return list(pairwise(range(len(self.steps))))
        position = {step.task: index for index, step in enumerate(self.steps)}
        return [(position[before], index) for index, step in enumerate(self.steps) for before in step.after or ()]


class Transport(Listed):
    origin: Id
    """The station that a unit leaves."""
    destination: Id
    """The next station that it visits."""
    time: Amount
    """Time units of travel, this way only."""


class AssemblyLoadingProblem(ShopProblem):
    measures: ClassVar[Mapping[str, Measure]] = {
        "makespan": MAKESPAN,
        "max_workload": Measure("The largest task time of a station, over all units, divided by its machines."),
        "total_tardiness": TOTAL_TARDINESS,
    }
    unique: ClassVar[tuple[str, ...]] = (
        "stations/*/id",
        "stations/*/machines/*/id",
        "tasks/*/id",
        "products/*/id",
        "orders/*/id",
    )
    references: ClassVar[Mapping[str, str]] = {
        "tasks/*/space/{}": "stations",
        "products/*/steps/*/time/{}": "stations",
        "orders/*/product": "products",
        "transport_times/*/origin": "stations",
        "transport_times/*/destination": "stations",
    }

    stations: list[Station] = Field(min_length=1)
    """In a `line`, from first to last."""
    tasks: list[Task] = Field(default_factory=list)
    """The tasks whose tooling takes room."""
    products: list[Assembly]
    """What can be made."""
    orders: Sequence[ShopOrder]
    """What is to be made."""
    layout: Literal["line", "system"] = "system"
    """`line`: units move one way through the stations. `system`: any way."""
    routing: Literal["fixed", "alternative"] = "alternative"
    """`fixed`: a task is tooled at one station. `alternative`: at several, and each unit picks."""
    revisits: bool | None = Field(None, strict=True)
    """False forbids returning to a station: a unit does its steps there in one stay. A `line` never allows it."""
    transport_times: list[Transport] = Field(default_factory=list)
    """Travel between successive stations; unlisted is 0. A unit occupies nothing on the way and cannot wait."""
    overtaking: Literal["anywhere", "parallel"] = "anywhere"
    """`parallel`: each pair of units keeps one order on all machines and buffer places that it shares."""
    sequencing: Literal["free", "batch"] = "free"
    """`batch`: units start their first steps order by order."""

    @cached_property
    def machines_of(self) -> dict[str, list[str]]:
        return {station.id: machine_ids(station.machines) for station in self.stations}

    @property
    def may_revisit(self) -> bool:
        return self.layout == "system" and self.revisits is not False

    def sizes(self) -> dict[str, Size]:
        steps = {product.id: len(product.steps) for product in self.products}
        largest = max(range(len(self.orders)), key=lambda index: self.orders[index].quantity, default=0)
        machines = sum(one.machines if isinstance(one.machines, int) else len(one.machines) for one in self.stations)
        return {
            "machines": Size(machines, "/stations"),
            "units": Size(sum(order.quantity for order in self.orders), pointer("orders", largest, "quantity")),
            "operations": Size(sum(order.quantity * steps.get(order.product, 0) for order in self.orders), "/orders"),
            "step_machine_pairs": Size(sum(steps.values()) * machines, "/products"),
        }

    def faults(self) -> Iterator[Fault]:
        yield from super().faults()
        if self.layout == "line" and self.revisits:
            yield fault("Units move one way through a line: use the layout 'system' for revisits.", "revisits")
        yield from self._buffer_faults()
        yield from self._transport_faults()
        for index, product in enumerate(self.products):
            if product.uses_after:
                yield from self._repeat_faults(index, product)
                yield from self._precedence_faults(index, product)

    def _buffer_faults(self) -> Iterator[Fault]:
        for index, station in enumerate(self.stations):
            known = self.machines_of[station.id]
            for number, shared in enumerate(station.shared_buffers):
                for place, machine in enumerate(shared.machines):
                    if machine not in known:
                        path = ("stations", index, "shared_buffers", number, "machines", place)
                        yield fault(unknown(f"machine at station '{station.id}' named", machine, known), *path)

    def _transport_faults(self) -> Iterator[Fault]:
        first: dict[tuple[str, str], int] = {}
        for index, way in enumerate(self.transport_times):
            if (earlier := first.setdefault((way.origin, way.destination), index)) != index:
                yield fault(f"This way is already given by item {earlier}.", "transport_times", index)
            if way.origin == way.destination and way.time:
                yield fault("There is no travel from a station to itself.", "transport_times", index, "time")

    def _repeat_faults(self, index: int, product: Assembly) -> Iterator[Fault]:
        first: dict[str, int] = {}
        for number, step in enumerate(product.steps):
            if (earlier := first.setdefault(step.task, number)) != number:
                detail = (
                    f"The task '{step.task}' is already used by item {earlier} of this list. "
                    "A product that uses `after` may name each task only once."
                )
                yield fault(detail, "products", index, "steps", number, "task")

    def _precedence_faults(self, index: int, product: Assembly) -> Iterator[Fault]:
        graph = {step.task: step.after or [] for step in product.steps}
        for number, step in enumerate(product.steps):
            for place, before in enumerate(step.after or ()):
                if before not in graph:
                    detail = unknown(f"step of '{product.id}' with the task", before, graph)
                    yield fault(detail, "products", index, "steps", number, "after", place)
        try:
            TopologicalSorter(graph).prepare()
        except CycleError as error:
            yield fault(f"These steps wait for each other: {' > '.join(error.args[1])}.", "products", index, "steps")

    def rules(self) -> Iterator[tuple[str, str]]:
        yield from super().rules()
        if self.routing == "fixed":
            yield "/routing", "fixed routing"
        if self.layout == "line":
            yield "/layout", "the one-way line"
        if self.revisits is False:
            yield "/revisits", "the ban on revisits"
        if self.sequencing == "batch":
            yield "/sequencing", "batch sequencing"
        if self.overtaking == "parallel":
            yield "/overtaking", "the ban on overtaking"
        for index, station in enumerate(self.stations):
            if station.space is not None:
                yield pointer("stations", index, "space"), f"the space of {figure(station.space)} at {station.id}"
