"""The changes that the annealing tries. Each starts from one operation, its *anchor*, and notes what goes where."""

import numpy as np

from workers.helpers import helper
from workers.kernels import Ints, draw
from workers.solvers.shop.kernels.records import NEVER, NONE, Shop
from workers.solvers.shop.kernels.timing import ready_time
from workers.solvers.shop.kernels.trial import Trial, put

ADVANCE, POSTPONE, OTHER_WAY, EXCHANGE, TO_FAMILY, ADVANCE_CHAIN, POSTPONE_CHAIN, SHIFT, TO_BASELINE = range(9)
MOVES = 9
FARTHEST_NEIGHBOUR = 12
"""How many operations on a machine a move passes at most."""


@helper
def _share(seed: Ints) -> float:
    """A random number between 0 and 1."""
    return (draw(seed, 1 << 30) + 0.5) / (1 << 30)


@helper
def _few(seed: Ints, most: int) -> int:
    """A random number from 1 to `most`. Small ones are likelier."""
    return int((most + 1.0) ** _share(seed))


@helper
def _machine_at(shop: Shop, trial: Trial, position: int) -> int:
    return int(shop.way[trial.timing[trial.sequence[position]].way].machine)


@helper
def _neighbour(shop: Shop, trial: Trial, machine: int, position: int, step: int) -> int:
    """The position of the next load on a machine in the direction of `step`, or `NONE`."""
    position += step
    while trial.state[0].base <= position < len(trial.sequence):
        if _machine_at(shop, trial, position) == machine and not trial.timing[trial.sequence[position]].joins:
            return position
        position += step
    return NONE


@helper
def _load_end(trial: Trial, position: int) -> int:
    position += 1
    while position < len(trial.sequence) and trial.timing[trial.sequence[position]].joins:
        position += 1
    return position


@helper
def _load_start(trial: Trial, position: int) -> int:
    while trial.timing[trial.sequence[position]].joins:
        position -= 1
    return position


@helper
def _position_at(trial: Trial, moment: float) -> int:
    """About where the operations begin that start at this moment or later."""
    low, high = trial.state[0].base, len(trial.sequence)
    while low < high:
        middle = (low + high) // 2
        if trial.timing[trial.sequence[middle]].start < moment:
            low = middle + 1
        else:
            high = middle
    return int(low)


@helper
def _after_its_links(shop: Shop, trial: Trial, anchor: int) -> int:
    """The first position to which an operation can go without taking others along."""
    position = trial.state[0].base
    for earlier in shop.earlier[shop.operation[anchor].first_earlier : shop.operation[anchor].end_earlier]:
        position = max(position, trial.mark[earlier].position + 1)
    return int(position)


@helper
def _put_load(trial: Trial, position: int, target: int) -> None:
    """Moves the operation at a position; or, every other time, its whole load."""
    first, end = _load_start(trial, position), _load_end(trial, position)
    if end - first > 1 and draw(trial.seed, 2):
        first, end = position, position + 1
    for member in trial.sequence[first:end]:
        put(trial, member, target)
    for member in trial.sequence[first + 1 : end]:
        trial.timing[member].joins = True


@helper
def _pass_neighbours(shop: Shop, trial: Trial, anchor: int, step: int) -> None:
    """Moves an operation past a few others on its machine."""
    position = int(trial.mark[anchor].position)
    machine, passed = _machine_at(shop, trial, position), _load_start(trial, position)
    first_position = _after_its_links(shop, trial, anchor)
    for _ in range(_few(trial.seed, FARTHEST_NEIGHBOUR)):
        neighbour = _neighbour(shop, trial, machine, passed, step)
        if neighbour == NONE:
            break
        passed = neighbour
        if passed < first_position:
            break
    if passed != _load_start(trial, position):
        _put_load(trial, position, passed if step < 0 else _load_end(trial, passed))


@helper
def _any_way(shop: Shop, trial: Trial, anchor: int) -> int:
    """A random other way, or the quicker of two; or else the one that it has."""
    operation, chosen = shop.operation[anchor], int(trial.timing[anchor].way)
    for _ in range(1 + draw(trial.seed, 2)):
        way = operation.first_way + draw(trial.seed, operation.end_way - operation.first_way)
        is_better = chosen == trial.timing[anchor].way or shop.way[way].run < shop.way[chosen].run
        if trial.is_usable[way] and way != trial.timing[anchor].way and is_better:
            chosen = way
    return chosen


@helper
def _some_time_to_start(shop: Shop, trial: Trial, anchor: int, way: int) -> float:
    """A random moment from when a way could start to a little after the operation starts now."""
    ready = ready_time(shop, trial.timing, shop.way[way])[0]
    latest = max(ready, trial.timing[anchor].start) + shop.way[way].run // 2
    return float(ready + (latest - ready) * np.sqrt(_share(trial.seed)))


@helper
def _other_way(shop: Shop, trial: Trial, anchor: int) -> None:
    way = _any_way(shop, trial, anchor)
    if way != trial.timing[anchor].way:
        pinned_start = shop.way[way].pinned_start
        moment = _some_time_to_start(shop, trial, anchor, way) if pinned_start == NONE else pinned_start
        put(trial, anchor, max(_position_at(trial, moment), _after_its_links(shop, trial, anchor)))
        trial.timing[anchor].way = way


@helper
def _way_on(shop: Shop, trial: Trial, operation: int, machine: int) -> int:
    """The last usable way of an operation on a machine, or `NONE`."""
    for way in range(shop.operation[operation].end_way - 1, shop.operation[operation].first_way - 1, -1):
        if shop.way[way].machine == machine and trial.is_usable[way]:
            return way
    return NONE


@helper
def _exchange(shop: Shop, trial: Trial, anchor: int) -> None:
    """Lets an operation change places with one nearby on any of its machines."""
    position, way = int(trial.mark[anchor].position), _any_way(shop, trial, anchor)
    if shop.way[way].machine == NONE:
        return
    other_position, step = position, 2 * draw(trial.seed, 2) - 1
    for _ in range(_few(trial.seed, 3)):
        if other_position != NONE:
            other_position = _neighbour(shop, trial, int(shop.way[way].machine), other_position, step)
    if other_position == NONE or trial.sequence[other_position] == anchor:
        return
    other = trial.sequence[other_position]
    other_way = _way_on(shop, trial, other, _machine_at(shop, trial, position))
    if other_way != NONE:
        put(trial, anchor, other_position)
        put(trial, other, position)
        trial.timing[anchor].way, trial.timing[other].way = way, other_way


@helper
def _to_family(shop: Shop, trial: Trial, anchor: int) -> None:
    """Brings an operation together with the nearest of its family on one of its machines, in one load if it can."""
    position = int(trial.mark[anchor].position)
    way = _any_way(shop, trial, anchor) if draw(trial.seed, 2) else int(trial.timing[anchor].way)
    machine, found, step = int(shop.way[way].machine), _load_start(trial, position), 2 * draw(trial.seed, 2) - 1
    if machine == NONE:
        return
    for _ in range(FARTHEST_NEIGHBOUR):
        found = _neighbour(shop, trial, machine, found, step)
        if found == NONE:
            return
        if shop.operation[trial.sequence[found]].family == shop.operation[anchor].family:
            takes_loads, end = shop.machine[machine].room > 0, _load_end(trial, found)
            if way == trial.timing[anchor].way and draw(trial.seed, 3) == 0:
                _put_load(trial, found, _load_end(trial, position))
                trial.timing[trial.moved[0]].joins = takes_loads
            else:
                is_first = not takes_loads and draw(trial.seed, 2) == 0
                put(trial, anchor, found if is_first else end)
                trial.timing[anchor].way, trial.timing[anchor].joins = way, takes_loads
            return


@helper
def _next_in_chain(shop: Shop, trial: Trial, index: int) -> int:
    """One of the planned operations directly after this one, or `NONE`."""
    operation = shop.operation[index]
    count = operation.end_later - operation.first_later
    later = int(shop.later[operation.first_later + draw(trial.seed, count)]) if count else NONE
    return later if later != NONE and trial.timing[later].way != NONE else NONE


@helper
def _advance_chain(shop: Shop, trial: Trial, anchor: int) -> None:
    """Lets an operation start earlier, and some of those after it in its order too."""
    ready = ready_time(shop, trial.timing, shop.way[trial.timing[anchor].way])[0]
    moment = ready + (trial.timing[anchor].start - ready) * _share(trial.seed)
    gain = trial.timing[anchor].start - moment
    if draw(trial.seed, 2):
        gain = np.inf
    index, position = anchor, _after_its_links(shop, trial, anchor)
    for _ in range(1 + draw(trial.seed, FARTHEST_NEIGHBOUR)):
        found = trial.timing[index]
        moment = max(moment, found.start - gain)
        position = max(position, _position_at(trial, moment))
        if position < trial.mark[index].position:
            put(trial, index, position)
        else:
            position = trial.mark[index].position + 1
        moment += found.end - found.start + shop.operation[index].wait + found.setup * _share(trial.seed)
        index = _next_in_chain(shop, trial, index)
        if index == NONE:
            return


@helper
def _postpone_chain(shop: Shop, trial: Trial, anchor: int, usual_run: float) -> None:
    """Lets an operation start later, and those after it in its order as far as they must."""
    order = shop.order[shop.operation[anchor].order]
    slack = (
        min(order.due, 2 * trial.timing[trial.sequence[len(trial.sequence) - 1]].end)
        - trial.timing[order.end_operation - 1].end
    )
    longest_delay = max(slack, 0) + FARTHEST_NEIGHBOUR * usual_run
    moment = trial.timing[anchor].start + longest_delay * _share(trial.seed) ** 2
    index, position = anchor, 0
    while index != NONE:
        position = max(position, _position_at(trial, moment))
        if position <= trial.mark[index].position + 1:
            return
        found = trial.timing[index]
        moment += found.end - found.start + shop.operation[index].wait + usual_run * _share(trial.seed)
        put(trial, index, position)
        index = _next_in_chain(shop, trial, index)


@helper
def _shift(shop: Shop, trial: Trial, anchor: int) -> None:
    """Moves an operation a random distance, which changes who has the first claim to crews, tools and stock."""
    position = int(trial.mark[anchor].position)
    if draw(trial.seed, 2):
        room = position - trial.state[0].base
        if draw(trial.seed, 4):
            room = position - _after_its_links(shop, trial, anchor)
        target = position - _few(trial.seed, room) if room else position
    else:
        target = min(len(trial.sequence), position + 1 + _few(trial.seed, len(trial.sequence) - position))
    _put_load(trial, position, target)


@helper
def _to_baseline(shop: Shop, trial: Trial, anchor: int) -> None:
    """Puts an operation back on the baseline's machine, before the first one there that was to start later."""
    operation = shop.operation[anchor]
    for way in range(operation.first_way, operation.end_way):
        if trial.is_usable[way] and not shop.way[way].is_moved and operation.baseline_start != NEVER:
            machine = int(shop.way[way].machine)
            position = _neighbour(shop, trial, machine, _after_its_links(shop, trial, anchor) - 1, 1)
            while position != NONE:
                if operation.baseline_start < shop.operation[trial.sequence[position]].baseline_start < NEVER:
                    break
                position = _neighbour(shop, trial, machine, position, 1)
            is_in_place = way == trial.timing[anchor].way and position == _neighbour(
                shop, trial, machine, int(trial.mark[anchor].position), 1
            )
            if not is_in_place:
                put(trial, anchor, trial.mark[anchor].position if position == NONE else position)
                trial.timing[anchor].way = way
            return


@helper
def propose(shop: Shop, trial: Trial, move: int, anchor: int, usual_run: float) -> None:
    """Notes a change in the trial; or none, if this move finds nothing to do."""
    has_machine = shop.way[trial.timing[anchor].way].machine != NONE
    if move == OTHER_WAY:
        _other_way(shop, trial, anchor)
    elif move == ADVANCE_CHAIN:
        _advance_chain(shop, trial, anchor)
    elif move == POSTPONE_CHAIN:
        _postpone_chain(shop, trial, anchor, usual_run)
    elif move == SHIFT or not has_machine:
        _shift(shop, trial, anchor)
    elif move == EXCHANGE:
        _exchange(shop, trial, anchor)
    elif move == TO_FAMILY:
        _to_family(shop, trial, anchor)
    elif move == TO_BASELINE:
        _to_baseline(shop, trial, anchor)
    else:
        _pass_neighbours(shop, trial, anchor, -1 if move == ADVANCE else 1)
