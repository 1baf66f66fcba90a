"""The feeder-balancing problem: a flow shop whose placing times depend on where each component's feeder is."""

from collections.abc import Iterator, Mapping, Sequence
from functools import cached_property
from typing import ClassVar

from pydantic import Field

from app.kinds.shop.flow_shop.problem import FlowShopProblem, Product, Stage
from app.schema.faults import Fault, fault, pointer
from app.schema.problem import Measure, Size
from app.schema.values import Amount, AmountOrById, Id, Thing


class FeederStage(Stage):
    feeder_slots: Amount | None = None
    """Makes it a placement stage. Each of its machines has this many slots, and the same feeders."""


class Component(Thing):
    slots: Amount = 1
    """The slots that its feeder takes."""
    stages: list[Id] | None = Field(None, min_length=1)
    """The placement stages that can place it; all by default."""


class Board(Product):
    times: dict[Id, AmountOrById] = Field(default_factory=dict)
    """Time units per board by stage, or by stage and machine. At a placement stage, placing adds to it."""
    placements: dict[Id, AmountOrById] = Field(default_factory=dict)
    """Time units of placing per board by component, or by component and stage (only those can place it)."""


class FeederBalancingProblem(FlowShopProblem):
    measures: ClassVar[Mapping[str, Measure]] = {
        **FlowShopProblem.measures,
        "max_workload": Measure("The largest placing time of a stage, over all boards, divided by its machines."),
    }
    unique: ClassVar[tuple[str, ...]] = (*FlowShopProblem.unique, "components/*/id")
    references: ClassVar[Mapping[str, str]] = {
        **FlowShopProblem.references,
        "components/*/stages/*": "stages",
        "products/*/placements/{}": "components",
        "products/*/placements/*/{}": "stages",
    }

    stages: Sequence[FeederStage] = Field(min_length=1)
    """The line, from first stage to last. A board passes through every placement stage."""
    products: Sequence[Board]
    """The boards that the line can make."""
    components: list[Component]
    """Each goes to exactly one placement stage. That holds for those that no ordered board needs, too."""

    @cached_property
    def slots_of(self) -> dict[str, float]:
        """By placement stage."""
        return {stage.id: stage.feeder_slots for stage in self.stages if stage.feeder_slots is not None}

    def visits(self, product: Product, stage: Stage) -> bool:
        return stage.id in self.slots_of or super().visits(product, stage)

    def sizes(self) -> dict[str, Size]:
        triples = len(self.components) * len(self.products) * len(self.slots_of)
        return {**super().sizes(), "component_board_stage_triples": Size(triples, "/components")}

    def faults(self) -> Iterator[Fault]:
        yield from super().faults()
        if self.components and not self.slots_of:
            yield fault("No stage has feeder_slots, so none can hold the components.", "stages")
            return
        for index, stage in enumerate(self.stages):
            if stage.type == "buffer" and stage.id in self.slots_of:
                yield fault("A buffer places nothing, so it has no feeder slots.", "stages", index, "feeder_slots")
        for index, component in enumerate(self.components):
            for place, name in enumerate(component.stages or ()):
                yield from self._placement_faults(name, "components", index, "stages", place)
        for index, board in enumerate(self.products):
            for component_id, time in board.placements.items():
                for name in time if isinstance(time, dict) else ():
                    yield from self._placement_faults(name, "products", index, "placements", component_id, name)

    def _placement_faults(self, stage: str, *path: str | int) -> Iterator[Fault]:
        if stage not in self.slots_of:
            yield fault(f"Stage '{stage}' has no feeder_slots, so it places nothing.", *path)

    def rules(self) -> Iterator[tuple[str, str]]:
        yield from super().rules()
        for index, component in enumerate(self.components):
            if component.stages:
                yield pointer("components", index, "stages"), f"the stages allowed for {component.id}"
