"""A line as arrays, and the layout of the vectors that the kernels keep.

Machines are numbered through the whole line. A *group* is a lane or a single stage: a unit makes one choice of
machine position, a *pick*, per group. A negative pick is still open: its bits say which positions it may become, so
`NONE` allows them all.
"""

from typing import NamedTuple

from workers.helpers import bundle
from workers.kernels import Floats, Ints, inner

NEVER = 2**60
NONE = -1
PICK_BITS = 62
"""An open pick tells this many positions apart."""
FIRST_TO_END = NONE - (1 << PICK_BITS)
"""An open pick that allows all those positions, but unlike `NONE` does not spare setups."""

# Columns of `Line.stage`. A stage is pooled if its machines are alike, never down or set up, and bypassed by nobody.
FIRST, COUNT, BUFFER, PLACES, TRANSPORT, GROUP, SETUPS, IN_LANE, POOLED = range(9)
# Columns of `Line.product`. `ELAPSED_LIFE` is its `max_flow_time`, and `LIFE` the most working time within that.
STEPS, LIFE, SORT, ELAPSED_LIFE = range(4)
# Columns of `Line.pause`: the last end that is before it, the first start after it, and the length of all earlier ones.
LAST_END, FIRST_START, PAUSED = range(3)
# Columns of `Line.order`. `UNIT` numbers its first unit, when all units are listed order by order.
PRODUCT, QUANTITY, RELEASE, DUE, WEIGHT, AFTER, UNIT = range(7)
# The head of a state: what the units placed so far have added up to. Each machine's free time follows from `FREE`.
FAULTS, ENTRY, ENDED, COMPLETED, LONGEST, SET_UP, FREE = range(7)
# Rows of one unit's timing, which has a column per stage. `WISHED` is by group: its pick before it was made.
MACHINE, START, LEAVE, FLOOR, WISHED, TIMING_ROWS = range(6)

MEASURES = (
    "makespan",
    "total_completion_time",
    "total_tardiness",
    "max_tardiness",
    "tardy_orders",
    "max_flow_time",
    "total_setup_time",
)
MAKESPAN, COMPLETION, TARDINESS, MAX_TARDINESS, TARDY, FLOW, SETUP = range(7)


@bundle
class Line(NamedTuple):
    stage: Ints
    product: Ints
    order: Ints
    route: Ints
    """By product and step, the stage."""
    time: Ints
    """By product and machine; `NONE` where the machine cannot take it."""
    setup: Ints
    """By a stage's `SETUPS`, the previous product's `SORT` (the last for a machine's start) and the next one's."""
    repeat: Ints
    """By a stage's `SETUPS` and product, the setup between two of its own units."""
    down_from: Ints
    """By machine, where its rows of `down` begin."""
    down: Ints
    """Start and end of each downtime, sorted and merged."""
    pause: Ints
    """The calendar's pauses; empty if no life counts them. The last row is where the calendar ends, if it does."""
    cycle: int
    """The units of a cycle; all of them if the sequence is not cyclic."""
    cyclic: bool
    runs: bool
    rotation: bool
    starts_at: int
    """Where a state holds each stage's latest start; `NONE` unless units never overtake."""
    last_at: int
    """Where a state holds each machine's last product; its end if there are no setups."""
    width: int


class Goal(NamedTuple):
    """An aim's rows and caps: a weight per measure, then a constant."""

    rows: Floats
    caps: Floats


@inner
def cost_of(goal: Goal, measures: Floats) -> tuple[float, float]:
    """By how much the caps are passed, and the aim's value."""
    excess, cost = 0.0, -1e300
    for cap in range(len(goal.caps)):
        total = goal.caps[cap, len(measures)]
        for measure in range(len(measures)):
            total += goal.caps[cap, measure] * measures[measure]
        excess += max(total, 0.0)
    for row in range(len(goal.rows)):
        total = goal.rows[row, len(measures)]
        for measure in range(len(measures)):
            total += goal.rows[row, measure] * measures[measure]
        cost = max(cost, total)
    return excess, cost


@inner
def add_lateness(measures: Floats, late: int, weight: int) -> None:
    if late > 0:
        measures[TARDINESS] += float(late) * weight
        measures[MAX_TARDINESS] = max(measures[MAX_TARDINESS], late)
        measures[TARDY] += 1


@inner
def read_head(state: Ints, measures: Floats) -> None:
    measures[MAKESPAN], measures[COMPLETION] = state[ENDED], state[COMPLETED]
    measures[FLOW], measures[SETUP] = state[LONGEST], state[SET_UP]
    measures[TARDINESS] = measures[MAX_TARDINESS] = measures[TARDY] = 0
