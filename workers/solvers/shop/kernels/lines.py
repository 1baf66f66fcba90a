"""The linked lists of a trial's machines, and the index of each level's users."""

from workers.helpers import helper, hot_helper
from workers.kernels import SmallInts
from workers.solvers.shop.kernels.records import NONE, Shop
from workers.solvers.shop.kernels.trial import NO_KEY, Trial, log, log_line, machine_of


@hot_helper
def _join(trial: Trial, machine: int, before: int, behind: int) -> None:
    if before == NONE:
        trial.line[machine].first = behind
    else:
        log(trial, before)
        trial.place[before].behind = behind
    if behind != NONE:
        log(trial, behind)
        trial.place[behind].before = before


@helper
def unlink(shop: Shop, trial: Trial, operation: int) -> None:
    """Takes an operation off its machine. Its own place still names its old neighbours."""
    log(trial, operation)
    machine, place = machine_of(shop, trial, operation), trial.place[operation]
    if machine != NONE:
        log_line(trial, machine)
        _join(trial, machine, place.before, place.behind)
        if place.behind != NONE:
            trial.timing[place.behind].joins &= trial.timing[operation].joins
        trial.line[machine].finger = place.before if place.behind == NONE else place.behind


@hot_helper
def next_behind(trial: Trial, machine: int, before: int) -> int:
    """The operation behind one on a machine; or with `NONE`, the machine's first."""
    return int(trial.line[machine].first if before == NONE else trial.place[before].behind)


@helper
def link(trial: Trial, operation: int, machine: int, before: int) -> None:
    """Puts an unlinked operation behind another on a machine."""
    trial.place[operation].before = trial.place[operation].behind = NONE
    if machine != NONE:
        log_line(trial, machine)
        behind = next_behind(trial, machine, before)
        _join(trial, machine, before, operation)
        _join(trial, machine, operation, behind)


@hot_helper
def leader_of(trial: Trial, operation: int) -> int:
    """The first member of an operation's load."""
    while trial.timing[operation].joins:
        operation = trial.place[operation].before
    return operation


@hot_helper
def next_member(trial: Trial, operation: int) -> int:
    """The next member of an operation's load, or `NONE`."""
    behind = trial.place[operation].behind
    return int(behind) if behind != NONE and trial.timing[behind].joins else NONE


@hot_helper
def last_member(trial: Trial, operation: int) -> int:
    while next_member(trial, operation) != NONE:
        operation = trial.place[operation].behind
    return operation


@helper
def last_to_end_by(shop: Shop, trial: Trial, machine: int, moment: int) -> int:
    """The last operation on a machine that ends by this moment, or `NONE`."""
    line = trial.line[machine]
    before = line.finger if line.finger != NONE and machine_of(shop, trial, line.finger) == machine else NONE
    while before != NONE and trial.timing[before].end > moment:
        before = trial.place[before].before
    behind = next_behind(trial, machine, before)
    while behind != NONE and trial.timing[behind].end <= moment:
        before, behind = behind, trial.place[behind].behind
    line.finger = before
    return NONE if before == NONE else last_member(trial, before)


@helper
def key_at(trial: Trial, moment: int) -> float:
    """A key that suits an operation which begins at this moment."""
    low, high = 0, len(trial.clock)
    while low < high:
        middle = (low + high) // 2
        if trial.clock[middle] < moment:
            low = middle + 1
        else:
            high = middle
    return low - 0.5


@helper
def index_sequence(shop: Shop, trial: Trial, sequence: SmallInts) -> None:
    """Works out all places, and each level's users."""
    for line in trial.line:
        line.first = line.finger = NONE
        line.hole = NO_KEY
    for level in range(len(trial.first_user)):
        trial.first_user[level] = 0
    for position in range(len(sequence)):
        operation = sequence[position]
        place, machine = trial.place[operation], machine_of(shop, trial, operation)
        place.key, place.before, place.behind = position, NONE, NONE
        if machine != NONE:
            line = trial.line[machine]
            place.before, line.finger = line.finger, operation
            if place.before == NONE:
                line.first = operation
            else:
                trial.place[place.before].behind = operation
            if trial.timing[operation].joins:
                place.key = trial.place[place.before].key
        _list_as_user(shop, trial, operation, 1)
    for level in range(1, len(trial.first_user)):
        trial.first_user[level] += trial.first_user[level - 1]
    for position in range(len(sequence) - 1, -1, -1):
        _list_as_user(shop, trial, sequence[position], -1)


@helper
def _list_as_user(shop: Shop, trial: Trial, operation: int, step: int) -> None:
    """One half of a counting sort: a step of 1 counts the operation, and one of -1 writes it."""
    way, its = shop.way[trial.timing[operation].way], shop.operation[operation]
    for use in shop.use[way.first_use : way.end_use]:
        trial.first_user[use.level] += step
        if step < 0:
            trial.users[trial.first_user[use.level]] = operation
    for flow in shop.flow[its.first_flow : its.end_flow]:
        if flow.amount > 0:
            trial.first_user[flow.level] += step
            if step < 0:
                trial.users[trial.first_user[flow.level]] = operation
