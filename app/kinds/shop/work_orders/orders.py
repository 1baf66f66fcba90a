"""The work to be done: products, their routings, and work orders."""

from typing import Annotated

from pydantic import Field

from app.schema.values import Amount, Flag, Id, Listed, Moment, Positive, Thing, Units


class OperationAlternative(Listed):
    """Another way to do an operation. What it leaves out is as in the operation."""

    work_center: Id | None = None
    """Where it is done instead. An alternative that gives this does not inherit `machine`."""
    machine: Id | None = None
    """The only machine there that can do it."""
    setup_time: Amount | None = None
    """Replaces the operation's `setup_time`."""
    fixed_time: Amount | None = None
    """Replaces the operation's `fixed_time`."""
    unit_time: Amount | None = None
    """Replaces the operation's `unit_time`."""
    setup_crews: dict[Id, Amount] | None = None
    """Replaces the operation's `setup_crews`."""
    crews: dict[Id, Amount] | None = None
    """Replaces the operation's `crews`."""
    tools: dict[Id, Units] | None = None
    """Replaces the operation's `tools`."""


class RoutingOperation(Thing):
    """One step of a routing. If all three of its times are 0, it is a milestone, which occupies nothing."""

    work_center: Id
    """Where it is done."""
    machine: Id | None = None
    """The only machine there that can do it. If you leave this out, any can."""
    setup_time: Amount = 0
    """Time units to set the machine up, unless it last ran the same family or an entry of `setups` applies."""
    fixed_time: Amount = 0
    """Time units of the run that do not depend on the quantity."""
    unit_time: Amount = 0
    """Time units of the run for each unit."""
    family: Id | None = None
    """Operations of one family need no setup between them. By default, the same operation of the same product."""
    setup_crews: dict[Id, Amount] = Field(default_factory=dict)
    """By crew, how many people its setup needs."""
    crews: dict[Id, Amount] = Field(default_factory=dict)
    """By crew, how many people its run needs: 0.5 is one person who minds two machines."""
    tools: dict[Id, Units] = Field(default_factory=dict)
    """By tool, how many it holds from the start of its setup to its end."""
    alternatives: list[OperationAlternative] = Field(default_factory=list)
    """Other ways to do it."""
    after: list[Id] | None = None
    """The operations that come before it. If no operation of the routing has this, they follow the list's order."""
    wait_time: Amount = 0
    """Elapsed time units after its end until its units are ready, such as cooling or transport."""
    transfer_quantity: Positive | None = None
    """Its units go on in batches of this size, so that the next operation can overlap it."""
    pausable: Flag = True
    """With `false`, its run must fit into unbroken working time. A setup can always pause."""
    bom: dict[Id, Amount] = Field(default_factory=dict)
    """By material, how much it takes for each unit, at the start of its run."""
    by_products: dict[Id, Amount] = Field(default_factory=dict)
    """By material, how much it adds to the stock for each unit, at its end."""
    space: Amount = 1
    """The room that one unit takes in a load, at a work center with `batch_capacity`."""


Operations = Annotated[list[RoutingOperation], Field(min_length=1)]


class RoutedProduct(Thing):
    operations: Operations | None = None
    """Its routing. It may be left out if each of its orders brings its own."""
    bom: dict[Id, Amount] = Field(default_factory=dict)
    """By material, how much one unit takes. The first operation in the list takes it."""


class WorkOrder(Thing):
    product: Id
    """What it makes. With its own `operations`, this needs no entry in `products`."""
    quantity: Positive = 1
    """How many units it makes."""
    release: Moment = 0
    """None of its runs starts before this moment. A setup may."""
    due: Moment | None = None
    """The moment by which it should end. A bare date means the end of that day."""
    priority: Positive = 1
    """Its weight in `total_tardiness` and `unscheduled_orders`."""
    after: list[Id] = Field(default_factory=list)
    """Orders that must have ended before any of its runs starts."""
    operations: Operations | None = None
    """Its own routing, in place of the product's."""
    bom: dict[Id, Amount] | None = None
    """Its own materials for each unit, in place of the product's."""
