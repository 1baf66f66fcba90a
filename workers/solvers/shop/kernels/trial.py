"""A timed plan under a change that can be taken back.

Each machine's operations are a linked list. All operations also have a *key*, which rises along every link and every
machine, so that no circle can form. Keys are about in the order of time, and the members of a load share one.
"""

from typing import NamedTuple

from workers.helpers import bundle, helper, hot_helper
from workers.kernels import Floats, Ints, SmallInts
from workers.solvers.shop.kernels import heap
from workers.solvers.shop.kernels.records import NONE, Flags, Floor, Index, Shop, Table

# What an operation does before it is timed anew.
STAY, SEEK, LEAVE = range(3)
"""It keeps its place, takes the best place, or takes the best other place."""
NO_KEY = -1.0
"""It lies below all keys."""
KEY_STEP = 1e-6


class Place(NamedTuple):
    key: float
    before: Index
    behind: Index


class Mark(NamedTuple):
    """What the present change knows of one operation. It holds only while `is_logged`."""

    is_logged: bool
    is_pending: bool
    """It is still to be timed anew."""
    is_withdrawn: bool
    """It has no claim on crews and tools, and no part in the new totals."""
    is_relocated: bool
    """It has a new place, and is not yet timed there."""
    takes_followers_along: bool
    """It chooses its place as if the rest of its order could move with it."""
    hastens: bool
    """The operations that follow it seek earlier places too."""
    evicts: bool
    """It takes crews and tools from others."""
    is_timed: bool
    """It has been timed in this change, and is evicted no more."""
    has_given_way: bool
    """It has sought a later place, since it would have held up its machine while waiting for a crew or a tool."""
    wish: Index
    only_way: Index
    """`NONE` if it may choose."""
    looks_from: int
    """It seeks among the places from this moment on."""
    not_before: int
    """As far as is known, its crews and tools let it start no earlier."""
    takes_at: int
    gives_at: int
    """The moments at which its materials are booked."""
    expected: float
    """While it is pending, the energy that its new times are expected to add."""


class Line(NamedTuple):
    """One machine's list."""

    first: Index
    finger: Index
    """An operation that was lately looked at, and may still be on the machine."""
    struck: Index
    """Its operations that are out of the baseline's order."""
    is_logged: bool
    old_first: Index
    new_struck: Index
    hole: float
    """The highest key that an operation has left there in the present change."""


class TrialState(NamedTuple):
    logged: int
    logged_lines: int
    pending: int
    timed: int
    """How often an operation was placed or timed."""
    relocated: int
    delayed: int
    """How often an operation was given a later end."""
    expected: float
    """The sum over the pending operations."""
    overrun: float
    """The most energy that one operation is expected to add by passing its last end."""
    haste: float
    """A factor on the worth of an early end, for operations that hasten."""
    evicts: bool
    """The anchor, and all that hasten, take crews and tools from others."""
    noise: float
    """The most energy that is added at random to the estimate for a place."""


@bundle
class Trial(NamedTuple):
    timing: Table
    place: Table
    line: Table
    floor: Floor
    """It holds the claims of all operations."""
    urgency: Table
    """By operation, as `critical.survey` found it before the round."""
    clock: Ints
    """By key as it was before the round, about when that operation began."""
    users: SmallInts
    """Level by level, the operations that held or took it before the round, in the order of time."""
    first_user: SmallInts
    """By level, with one more entry for the end."""
    stretch: Floats
    """By hours, the elapsed time that a tick of work takes on average."""
    is_usable: Flags
    """By way."""
    state: Table
    """It has one row."""
    mark: Table
    pending: Table
    """A heap of operations, by key."""
    logged: SmallInts
    logged_lines: SmallInts
    old_timing: Table
    old_place: Table
    """Both by operation."""
    members: SmallInts
    """Room for one load."""
    totals: Floats
    new_totals: Floats
    seed: Ints


@hot_helper
def machine_of(shop: Shop, trial: Trial, operation: int) -> int:
    return int(shop.way[trial.timing[operation].way].machine)


@helper
def _begin_log(trial: Trial, operation: int) -> None:
    mark, state, found = trial.mark[operation], trial.state[0], trial.timing[operation]
    mark.is_logged = True
    mark.is_pending = mark.is_withdrawn = mark.is_relocated = False
    mark.takes_followers_along = mark.hastens = mark.evicts = False
    mark.is_timed = mark.has_given_way = False
    mark.wish, mark.only_way = STAY, NONE
    mark.looks_from = mark.not_before = 0
    mark.expected = 0.0
    mark.takes_at, mark.gives_at = found.start, found.end
    trial.logged[state.logged] = operation
    trial.old_timing[operation] = found
    trial.old_place[operation] = trial.place[operation]
    state.logged += 1


@hot_helper
def log(trial: Trial, operation: int) -> None:
    """Remembers an operation's timing and place before their first change."""
    if not trial.mark[operation].is_logged:
        _begin_log(trial, operation)


@hot_helper
def log_line(trial: Trial, machine: int) -> None:
    line, state = trial.line[machine], trial.state[0]
    if not line.is_logged:
        line.is_logged, line.old_first = True, line.first
        trial.logged_lines[state.logged_lines] = machine
        state.logged_lines += 1


@helper
def disturb_at(trial: Trial, operation: int, key: float) -> None:
    """Has an operation timed anew, once those that are pending with lower keys are."""
    log(trial, operation)
    if not trial.mark[operation].is_pending:
        trial.mark[operation].is_pending = True
        trial.state[0].pending = heap.push(trial.pending, 0, trial.state[0].pending, key, operation)


@hot_helper
def disturb(trial: Trial, operation: int) -> None:
    disturb_at(trial, operation, trial.place[operation].key)


@helper
def seek_anew(trial: Trial, operation: int, key: float, hastens: bool) -> None:
    """Has an operation look for a place that suits the new times of what it waits for, which has this key."""
    disturb_at(trial, operation, key + KEY_STEP)
    mark = trial.mark[operation]
    mark.wish = max(mark.wish, SEEK)
    mark.takes_followers_along = True
    mark.hastens |= hastens
    mark.evicts |= hastens and trial.state[0].evicts


@hot_helper
def set_expected(trial: Trial, operation: int, energy: float) -> None:
    trial.state[0].expected += energy - trial.mark[operation].expected
    trial.mark[operation].expected = energy


@hot_helper
def expect(trial: Trial, operation: int, energy: float) -> None:
    """Notes what a pending operation's new times may cost. Of several causes, the dearest counts."""
    if trial.mark[operation].expected == 0 or energy > trial.mark[operation].expected:
        set_expected(trial, operation, energy)


@helper
def forget(trial: Trial) -> None:
    """Clears all marks of the change."""
    state = trial.state[0]
    for operation in trial.logged[: state.logged]:
        trial.mark[operation].is_logged = False
    for machine in trial.logged_lines[: state.logged_lines]:
        trial.line[machine].is_logged, trial.line[machine].hole = False, NO_KEY
    state.logged = state.logged_lines = state.pending = state.timed = state.relocated = state.delayed = 0
    state.expected = state.overrun = 0.0
