"""The work to be scheduled, as arrays. A *visit* is one or more steps that a unit does in one stay on one machine."""

from typing import NamedTuple

from workers.kernels import Ints

NEVER = 2**60
NONE = -1

# Columns of `Board.unit`.
ORDER, RELEASE, FIRST_VISIT, END_VISIT = range(4)
# Columns of `Board.visit`.
UNIT, FIRST_OPTION, END_OPTION = range(3)
# Columns of `Board.option`.
MACHINE, TIME = range(2)
# Columns of `Board.machine`. Each side's places are a range of `Board.place`, which is `NONE` where unlimited.
STATION, INPUTS, INPUTS_END, OUTPUTS, OUTPUTS_END = range(5)
# Columns of `Board.order`.
DUE, WEIGHT = range(2)
# Columns of a timing, which has a row per visit.
OPTION, ARRIVE, START, LEAVE, DEPART, INPUT, OUTPUT = range(7)


class Board(NamedTuple):
    unit: Ints
    visit: Ints
    option: Ints
    machine: Ints
    place: Ints
    order: Ints
    travel: Ints
    """By station and station."""
    pad: int
    """How long an input place stays taken after its unit has started."""
    batch: bool
    fills_gaps: bool
    """Whether a unit may pass earlier ones by using a machine's idle time; only where no buffer is finite."""
