"""The changes that the annealing tries. Each starts from one operation, its *anchor*, and the repair does the rest."""

import numpy as np

from workers.helpers import helper
from workers.kernels import Ints, draw, share
from workers.solvers.shop.kernels.claims import book_materials, has_uses
from workers.solvers.shop.kernels.energy import Goal
from workers.solvers.shop.kernels.estimates import Placing, may_share
from workers.solvers.shop.kernels.lines import last_member, last_to_end_by, leader_of, next_behind, next_member
from workers.solvers.shop.kernels.placing import least_key, relocate
from workers.solvers.shop.kernels.records import NEVER, NONE, Record, Shop
from workers.solvers.shop.kernels.trial import LEAVE, NO_KEY, SEEK, Trial, disturb_at, expect, machine_of, seek_anew

MOVES = 10
RELOCATE, HASTEN, POSTPONE, EXCHANGE, CAMPAIGN, ANYWHERE, CLAIM, TAKE_STOCK, RUSH, TO_BASELINE = range(MOVES)
FARTHEST_NEIGHBOUR = 12
"""How many operations on a machine a short move passes at most."""
LOOKS_AHEAD = 0.15
"""The share of the short moves that look only behind the anchor."""
LONGEST_CAMPAIGN = 12
TAKERS_COMPARED = 4
HASTE = (0.5, 8.0)
"""The range of the factor by which an order that hastens overrates its end."""


@helper
def _few(seed: Ints, most: int) -> int:
    """A random number from 1 to `most`. Small ones are likelier."""
    return int((most + 1.0) ** share(seed))


@helper
def _any_way(shop: Shop, trial: Trial, anchor: int) -> int:
    """A random usable way, or else the one that it has."""
    operation = shop.operation[anchor]
    way = operation.first_way + draw(trial.seed, operation.end_way - operation.first_way)
    return int(way if trial.is_usable[way] else trial.timing[anchor].way)


@helper
def _leave(trial: Trial, anchor: int, looks_from: int) -> None:
    disturb_at(trial, anchor, NO_KEY)
    trial.mark[anchor].wish, trial.mark[anchor].looks_from = LEAVE, looks_from
    trial.mark[anchor].evicts = trial.state[0].evicts


@helper
def _relocate(shop: Shop, trial: Trial, anchor: int, usual_run: float) -> None:
    """To the best other place nearby, on any of its machines or on a random one."""
    found = trial.timing[anchor]
    reach = FARTHEST_NEIGHBOUR * usual_run * trial.stretch[shop.way[found.way].run_hours]
    _leave(trial, anchor, int(found.start - reach * (share(trial.seed) - LOOKS_AHEAD)))
    trial.mark[anchor].takes_followers_along = draw(trial.seed, 3) == 0
    if draw(trial.seed, 2):
        trial.mark[anchor].only_way = _any_way(shop, trial, anchor)


@helper
def _one_earlier(shop: Shop, trial: Trial, index: int) -> int:
    """The operation directly before this one that ends last, or `NONE`."""
    operation, last = shop.operation[index], NONE
    for earlier in shop.earlier[operation.first_earlier : operation.end_earlier]:
        if last == NONE or trial.timing[earlier].end > trial.timing[last].end:
            last = earlier
    return last


@helper
def _hasten(shop: Shop, trial: Trial, anchor: int) -> None:
    """The rest of an order seeks earlier places, from the anchor or from some operations before it."""
    for _ in range(_few(trial.seed, FARTHEST_NEIGHBOUR) - 1):
        if _one_earlier(shop, trial, anchor) != NONE:
            anchor = _one_earlier(shop, trial, anchor)
    seek_anew(trial, anchor, NO_KEY, True)
    found = trial.timing[anchor]
    if draw(trial.seed, 2):
        trial.mark[anchor].looks_from = int(found.start * np.sqrt(share(trial.seed)))


@helper
def _rush(shop: Shop, trial: Trial, anchor: int) -> bool:
    """An order that is behind time seeks earlier places from its beginning, and so do those that make its parts."""
    order = shop.order[shop.operation[anchor].order]
    if trial.urgency[order.end_operation - 1].taker != NONE:
        order = shop.order[shop.operation[trial.urgency[order.end_operation - 1].taker].order]
    if trial.timing[order.end_operation - 1].end <= trial.urgency[order.end_operation - 1].chain_last_end:
        return False
    _hasten_whole(shop, trial, order)
    for operation in range(order.first_operation, order.end_operation):
        giver = trial.urgency[operation].first_giver
        while giver != NONE:
            _hasten_whole(shop, trial, shop.order[shop.operation[giver].order])
            giver = trial.urgency[giver].next_giver
    return True


@helper
def _hasten_whole(shop: Shop, trial: Trial, order: Record) -> None:
    for index in range(order.first_operation, order.end_operation - 1):
        operation = shop.operation[index]
        if operation.first_earlier == operation.end_earlier:
            has_givers = trial.urgency[index].first_giver != NONE
            seek_anew(trial, index, trial.place[index].key if has_givers else NO_KEY, True)
            urgency = trial.urgency[index]
            expect(trial, index, -urgency.chain_price * max(0, trial.timing[index].end - urgency.chain_last_end))


@helper
def _postpone(trial: Trial, anchor: int, usual_run: float) -> None:
    """To a later place. The rest of its order follows as far as it must."""
    found, last_end = trial.timing[anchor], trial.urgency[anchor].chain_last_end
    slack = min(last_end, trial.clock[len(trial.clock) - 1]) - found.end
    longest_delay = max(slack, 0) + 4 * FARTHEST_NEIGHBOUR * usual_run
    _leave(trial, anchor, int(found.end + longest_delay * share(trial.seed) ** 2))
    trial.mark[anchor].takes_followers_along = True


@helper
def _load_nearby(shop: Shop, trial: Trial, anchor: int, machine: int, farthest: int) -> int:
    """The leader of a load on a machine, a few loads before or behind the anchor's start; or `NONE`."""
    before = last_to_end_by(shop, trial, machine, trial.timing[anchor].start)
    if draw(trial.seed, 2):
        for _ in range(_few(trial.seed, farthest) - 1):
            if before != NONE and trial.place[leader_of(trial, before)].before != NONE:
                before = trial.place[leader_of(trial, before)].before
        return NONE if before == NONE else leader_of(trial, before)
    behind = next_behind(trial, machine, before)
    for _ in range(_few(trial.seed, farthest) - (machine != machine_of(shop, trial, anchor))):
        if behind != NONE and trial.place[last_member(trial, behind)].behind != NONE:
            behind = trial.place[last_member(trial, behind)].behind
    return behind


@helper
def _exchange(shop: Shop, goal: Goal, trial: Trial, placing: Placing, anchor: int) -> bool:
    """Takes the place of an operation nearby on any of its machines, which then seeks another."""
    way = _any_way(shop, trial, anchor)
    if shop.way[way].machine == NONE:
        return False
    other = _load_nearby(shop, trial, anchor, shop.way[way].machine, 6)
    if other == NONE or trial.place[other].key == trial.place[anchor].key:
        return False
    looks_from = min(trial.timing[anchor].setup_start, trial.timing[other].setup_start)
    is_behind = trial.place[other].key > trial.place[anchor].key
    before = last_member(trial, other) if is_behind else trial.place[other].before
    if before == anchor or not relocate(shop, goal, trial, placing, anchor, way, before, False):
        return False
    _leave(trial, other, int(looks_from - placing.usual_run))
    trial.mark[other].wish = SEEK
    return True


@helper
def _way_on(shop: Shop, trial: Trial, operation: int, machine: int) -> int:
    """An operation's present way if that is on a machine, or else its last usable way there, or `NONE`."""
    if machine_of(shop, trial, operation) == machine:
        return int(trial.timing[operation].way)
    for way in range(shop.operation[operation].end_way - 1, shop.operation[operation].first_way - 1, -1):
        if shop.way[way].machine == machine and trial.is_usable[way]:
            return way
    return NONE


@helper
def _is_of_family(shop: Shop, operation: int, family: int) -> bool:
    return bool(operation != NONE and shop.operation[operation].family == family)


@helper
def _list_campaign(shop: Shop, trial: Trial, anchor: int, takes_loads: bool) -> int:
    """Lists the anchor's load; or its neighbours of one family, which now and then leaves out the first few."""
    family, member = shop.operation[anchor].family, leader_of(trial, anchor)
    while not takes_loads and _is_of_family(shop, trial.place[member].before, family) and draw(trial.seed, 8):
        member = trial.place[member].before
    size = 0
    while _is_of_family(shop, member, family) and size < LONGEST_CAMPAIGN:
        trial.members[size] = member
        size += 1
        member = next_member(trial, member) if takes_loads else trial.place[member].behind
    return size


@helper
def _campaign_target(shop: Shop, trial: Trial, anchor: int, machine: int) -> int:
    """The end of another load or campaign nearby, every other time of the anchor's family; or `NONE`."""
    family = shop.operation[anchor].family
    target = mate = _load_nearby(shop, trial, anchor, machine, FARTHEST_NEIGHBOUR)
    if target == NONE:
        return NONE
    is_behind = trial.place[target].key > trial.place[anchor].key
    for _ in range(2 * FARTHEST_NEIGHBOUR * draw(trial.seed, 2)):
        if mate != NONE and not _is_of_family(shop, mate, family):
            mate = trial.place[mate].behind if is_behind else trial.place[mate].before
    last = last_member(trial, mate if _is_of_family(shop, mate, family) else target)
    while shop.machine[machine].room == 0 and _is_of_family(
        shop, trial.place[last].behind, shop.operation[last].family
    ):
        last = trial.place[last].behind
    return int(last)


@helper
def _campaign(shop: Shop, goal: Goal, trial: Trial, placing: Placing, anchor: int) -> bool:
    """Moves the anchor together with the neighbours of its family, as far as their orders allow."""
    machine = shop.way[_any_way(shop, trial, anchor)].machine
    if machine == NONE or machine_of(shop, trial, anchor) == NONE:
        return False
    members = trial.members[: _list_campaign(shop, trial, anchor, shop.machine[machine].room > 0)]
    before = _campaign_target(shop, trial, anchor, machine)
    if before == NONE or before == trial.place[members[0]].before:
        return False
    for member in members:
        if member == before:
            return False
    for member in members:
        way, low = _way_on(shop, trial, member, machine), least_key(shop, trial, member)
        behind = trial.place[before].behind
        if way == NONE or (behind != NONE and trial.place[behind].key <= low):
            continue
        joins = trial.place[before].key > low and may_share(shop, trial, shop.way[way], leader_of(trial, before))
        if not relocate(shop, goal, trial, placing, member, way, before, joins):
            return False
        before = member
    return True


@helper
def _anywhere(shop: Shop, goal: Goal, trial: Trial, placing: Placing, anchor: int) -> bool:
    """To a random place nearby, whatever the estimates say."""
    way = _any_way(shop, trial, anchor)
    machine, before, joins = shop.way[way].machine, NONE, False
    other = NONE if machine == NONE else _load_nearby(shop, trial, anchor, machine, FARTHEST_NEIGHBOUR)
    if other != NONE:
        joins = may_share(shop, trial, shop.way[way], other) and draw(trial.seed, 2) == 0
        before = last_member(trial, other) if joins or draw(trial.seed, 2) else trial.place[other].before
    return before != anchor and relocate(shop, goal, trial, placing, anchor, way, before, joins)


@helper
def _claim(shop: Shop, trial: Trial, anchor: int) -> bool:
    """Lets an operation, and the rest of its order, have the crews and tools that they wait for."""
    if not has_uses(shop.way[trial.timing[anchor].way]):
        return False
    disturb_at(trial, anchor, NO_KEY)
    trial.mark[anchor].evicts = trial.mark[anchor].hastens = trial.state[0].evicts = True
    return True


@helper
def _take_stock(shop: Shop, trial: Trial, anchor: int) -> bool:
    """Lets an operation that waits for a material have that of one that starts earlier."""
    operation, found = shop.operation[anchor], trial.timing[anchor]
    if operation.first_flow == operation.end_flow:
        return False
    flow = shop.flow[operation.first_flow + draw(trial.seed, operation.end_flow - operation.first_flow)]
    first, end = trial.first_user[flow.level], trial.first_user[flow.level + 1]
    giving_way, last_end = NONE, -NEVER
    for _ in range(TAKERS_COMPARED if flow.amount > 0 else 0):
        taker = trial.users[first + draw(trial.seed, end - first)]
        starts_earlier = trial.timing[taker].start < found.ready and taker != anchor
        if starts_earlier and trial.urgency[taker].chain_last_end > last_end:
            giving_way, last_end = taker, trial.urgency[taker].chain_last_end
    if giving_way == NONE:
        return False
    seek_anew(trial, anchor, NO_KEY, True)
    seek_anew(trial, giving_way, trial.place[anchor].key, False)
    book_materials(shop, trial, giving_way, NEVER, trial.mark[giving_way].gives_at)
    return True


@helper
def _to_baseline(shop: Shop, goal: Goal, trial: Trial, placing: Placing, anchor: int) -> bool:
    """Puts an operation back on the baseline's machine, before the first one there that was to start later."""
    operation, low = shop.operation[anchor], least_key(shop, trial, anchor)
    for way in range(operation.first_way, operation.end_way):
        machine = shop.way[way].machine
        if trial.is_usable[way] and not shop.way[way].is_moved and machine != NONE:
            before, behind = NONE, trial.line[machine].first
            while behind != NONE:
                was_later = operation.baseline_start < shop.operation[behind].baseline_start < NEVER
                if was_later and trial.place[behind].key > low and not trial.timing[behind].joins:
                    break
                before, behind = before if behind == anchor else behind, trial.place[behind].behind
            is_in_place = way == trial.timing[anchor].way and before == trial.place[anchor].before
            return not is_in_place and relocate(shop, goal, trial, placing, anchor, way, before, False)
    return False


@helper
def propose(shop: Shop, goal: Goal, trial: Trial, placing: Placing, move: int, anchor: int) -> bool:
    """Begins a change. Returns False if this move finds nothing to do, or leaves the plan in no state to go on."""
    trial.state[0].haste = HASTE[0] * (HASTE[1] / HASTE[0]) ** share(trial.seed)
    if move == RELOCATE:
        _relocate(shop, trial, anchor, placing.usual_run)
    elif move == HASTEN:
        _hasten(shop, trial, anchor)
    elif move == POSTPONE:
        _postpone(trial, anchor, placing.usual_run)
    elif move == CLAIM:
        return _claim(shop, trial, anchor)
    elif move == RUSH:
        return _rush(shop, trial, anchor)
    elif move == EXCHANGE:
        return _exchange(shop, goal, trial, placing, anchor)
    elif move == CAMPAIGN:
        return _campaign(shop, goal, trial, placing, anchor)
    elif move == ANYWHERE:
        return _anywhere(shop, goal, trial, placing, anchor)
    elif move == TAKE_STOCK:
        return _take_stock(shop, trial, anchor)
    else:
        return _to_baseline(shop, goal, trial, placing, anchor)
    return True
