"""The shop as the kernels take it: tables of named records.

Each class below describes one row. `table` turns rows into an array whose fields kernels read by the same names.
A pair `first_x`, `end_x` is a range of rows in the table `x`.
"""

from collections.abc import Sequence
from functools import cache
from typing import Annotated, Any, NamedTuple, get_type_hints

import numpy as np
from numpy.typing import NDArray

from workers.helpers import bundle
from workers.kernels import Ints, SmallInts

NEVER = 2**61
NONE = -1
Index = Annotated[int, np.int32]
Table = Any
"""An array of records."""
Record = Any
"""One row of a `Table`. Writing to its fields changes the table."""
Flags = NDArray[np.bool_]

RUNNING_TURN = 0
FREE_TURN = 2**30
PASSED_ON = -2
"""As a `first_batch`: it has already gone on to the next operation."""
# When an operation needs a crew or a tool.
IN_SETUP, IN_RUN, THROUGHOUT = range(3)


class Order(NamedTuple):
    first_operation: Index
    end_operation: Index
    """Its last operation takes no time, and stands for the order's end."""
    due: int
    """`NEVER` if it has none."""
    weight: float


class Operation(NamedTuple):
    order: Index
    family: Index = NONE
    turn: Index = FREE_TURN
    """On a machine, no operation comes before one with a lower turn."""
    is_order_end: bool = False
    release: int = 0
    wait: int = 0
    """From its end until its units are ready."""
    room: int = 0
    """What it takes of a load."""
    baseline_start: int = NEVER
    """`NEVER` if it has no place in a machine's order in the baseline."""
    transfer_quantity: float = 0.0
    first_way: Index = 0
    end_way: Index = 0
    first_earlier: Index = 0
    end_earlier: Index = 0
    first_later: Index = 0
    end_later: Index = 0
    first_flow: Index = 0
    end_flow: Index = 0


class Way(NamedTuple):
    """One way to do an operation: an alternative on one machine, aiming at one pinned start or at none."""

    operation: Index
    machine: Index
    """`NONE` if it occupies no machine."""
    run: int
    setup: int = 0
    """What holds if no changeover applies. `NONE` if it never has a setup."""
    run_hours: Index = 0
    """When the machine is open and the run's crews are on shift. Hours 0 are always open."""
    setup_hours: Index = 0
    first_use: Index = 0
    end_use: Index = 0
    first_batch: int = NONE
    """The work until its first units can go on. `NONE` if they all go at once."""
    unit_ticks: float = 0.0
    """The work for one unit. It is 0 if the run cannot overlap the operation before it."""
    pinned_start: int = NONE
    """It starts no earlier."""
    cost: int = 0
    site: Index = NONE
    """Its row and column in `Shop.travel`."""
    broken_pins: Index = 0
    """The pins that it breaks even if it starts at its `pinned_start`."""
    timed_pins: Index = 0
    """The further pins that it breaks if it does not."""
    unpinned: Index = 0
    """How many rows back the same way stands without a `pinned_start`."""
    is_pausable: bool = True
    is_moved: bool = False
    """The baseline has the operation elsewhere."""


class Use(NamedTuple):
    """A need for people or tools."""

    level: Index
    phase: Index
    amount: int


class Flow(NamedTuple):
    """Material that an operation takes at its start, or, if the amount is negative, adds at its end."""

    level: Index
    amount: int


class Machine(NamedTuple):
    hours: Index = 0
    center: Index = 0
    family: Index = NONE
    """What it is set up for at first."""
    first_changeover: Index = 0
    end_changeover: Index = 0
    room: int = 0
    """In one load. It is 0 if the machine takes no loads."""
    free: int = 0
    """When it is first free."""


class Changeover(NamedTuple):
    """A setup time between two families. A machine's rows are sorted by `at`."""

    at: int
    """The `changeover_key` of the two families."""
    time: int


class Hours(NamedTuple):
    first_window: Index
    end_window: Index
    """The first and the last window are empty, and lie before and after all time."""
    pace: float
    """Windows per tick, from which a moment's window is guessed."""


class Window(NamedTuple):
    at: int
    close: int
    worked: int
    """The working time of all windows before it."""


class Level(NamedTuple):
    """A crew, a tool or a material: anything of which there is an amount over time."""

    first_capacity: Index
    end_capacity: Index
    """For a material, the capacity is its stock and receipts so far. The last step lies at `NEVER`."""
    pace: float
    first_usage: Index
    """Where its rows begin in `Floor.usage` and `Floor.shortcuts`. Its first two are the steps at 0 and at `NEVER`."""
    shortcut_mask: Index
    shortcut_pace: float
    """A moment times this, cut to the bits of the mask, is its shortcut."""


class Step(NamedTuple):
    """An amount that holds from a moment until the next step."""

    at: int
    amount: int


@bundle
class Shop(NamedTuple):
    order: Table
    operation: Table
    way: Table
    earlier: SmallInts
    """The operations directly before each operation."""
    later: SmallInts
    use: Table
    flow: Table
    machine: Table
    changeover: Table
    hours: Table
    window: Table
    level: Table
    capacity: Table
    travel: Ints
    """By the sites of two successive operations."""


class MachineState(NamedTuple):
    free: int
    family: Index
    turn: Index
    last: Index
    """The operation that it did last."""


class Usage(NamedTuple):
    """A `Step` of what is used of a level, linked to its neighbours in time. A row that is not in use is at `NONE`."""

    at: int
    amount: int
    before: Index
    behind: Index


class LevelState(NamedTuple):
    finger: Index
    """The step that was last looked for."""
    dropped: Index
    """The first of the rows that are free again, which are linked through `behind`."""
    unused: Index
    """The first row that has never been in use."""


@bundle
class Floor(NamedTuple):
    """The state of the shop once some operations are placed."""

    machine: Table
    usage: Table
    level: Table
    shortcuts: SmallInts
    """Each is the step that was last found for some stretch of time. It may be out of date."""
    wanted: Ints
    """By level, room to add up what the members of a load take. It is 0 between calls."""


class Timing(NamedTuple):
    """Where and when an operation is done. With no setup, both moments of the setup are the run's start."""

    way: Index = NONE
    cause: Index = NONE
    """The operation that it waits for last, if that is known."""
    joins: bool = False
    """It shares the load of the operation before it in the sequence."""
    waits_for_stock: bool = False
    setup: int = 0
    """The working time of its setup. Of a load's members, only the first has it."""
    setup_start: int = 0
    setup_end: int = 0
    start: int = 0
    end: int = 0
    ready: int = 0
    """When its units, its materials and its machine are there."""


@cache
def dtype_of(row: type) -> np.dtype[np.void]:
    plain = {int: np.int64, float: np.float64, bool: np.bool_, Index: np.int32}
    hints = get_type_hints(row, include_extras=True)
    return np.dtype([(name, plain[hint]) for name, hint in hints.items()], align=True)


def table(row: type, rows: Sequence[tuple[Any, ...]]) -> Table:
    return np.array(rows, dtype_of(row)) if rows else blank(row, 0)


def blank(row: type, count: int) -> Table:
    """A table of zeros."""
    return np.zeros(count, dtype_of(row))
