"""Random changes to a list of lots: lots and whole campaigns move, swap, change machines, split and merge."""

from typing import NamedTuple

from workers.helpers import bundle, helper
from workers.kernels import Ints, draw
from workers.solvers.shop.special.lines.line import PRODUCT, Line
from workers.solvers.shop.special.lines.lots import Floor, Lots, Table, record
from workers.solvers.shop.special.lines.place import setup_time

CHANGE = record(("count", "low", "high"))
"""How many lots the changed list has, and the range of it that the move touched."""
KIN_DRAWS = 5
"""A move that looks for a short setup compares this many places."""
LONGEST_BLOCK = 4
SQUEEZE_HALVINGS = 8


@bundle
class Draft(NamedTuple):
    """The list that moves work on."""

    lots: Lots
    change: Table
    spare: Lots
    able: Ints
    """By order, the bits of the machines that can make it."""
    choices: Ints
    """The groups whose machines a move may change."""
    short_setup: float
    """Lots belong to one campaign as long as the setups between them are no longer."""
    reassigning: int
    """The percentage of moves that change machines."""
    splitting: int
    """The percentage that split or merge."""
    squeezing: int
    """The percentage that change the squeeze."""
    seed: Ints


@helper
def _touch(draft: Draft, low: int, high: int) -> None:
    change = draft.change[0]
    change.low = min(change.low, low)
    change.high = max(change.high, high)


@helper
def _setups_between(line: Line, draft: Draft, earlier: int, later: int) -> int:
    previous = line.order[draft.lots[earlier].order, PRODUCT]
    following = line.order[draft.lots[later].order, PRODUCT]
    total = 0
    for table in range(len(line.setup)):
        total += setup_time(line.setup, line.repeat, line.product, table, previous, following)
    return total


@helper
def _swap_blocks(draft: Draft, first: int, first_end: int, second: int, second_end: int) -> None:
    """Either block may be empty, which moves the other."""
    for index in range(first, second_end):
        draft.spare[index] = draft.lots[index]
    target = first
    for low, high in ((second, second_end), (first_end, second), (first, first_end)):
        for index in range(low, high):
            draft.lots[target] = draft.spare[index]
            target += 1
    _touch(draft, first, second_end)


@helper
def _neighbour(floor: Floor, draft: Draft, index: int, direction: int) -> int:
    """The next lot in that direction on the same machines, or an index outside the lots that may move."""
    held = draft.lots[index].machines & floor.held
    index += direction
    while held and floor.frozen <= index < draft.change[0].count and not draft.lots[index].machines & held:
        index += direction
    return index


@helper
def _block_at(line: Line, floor: Floor, draft: Draft, index: int) -> tuple[int, int]:
    """Draws one lot, a few in a row, or a campaign or its rest, and gathers them into the range that it returns."""
    if draw(draft.seed, 2):
        return index, index + 1
    is_campaign = len(line.setup) > 0 and draw(draft.seed, 4) > 0
    goes_back = is_campaign and draw(draft.seed, 3) > 0
    while goes_back:
        previous = _neighbour(floor, draft, index, -1)
        if previous < floor.frozen or _setups_between(line, draft, previous, index) > draft.short_setup:
            break
        index = previous
    end = index + 1
    for _ in range(draft.change[0].count if is_campaign else 1 + draw(draft.seed, LONGEST_BLOCK - 1)):
        following = _neighbour(floor, draft, end - 1, 1)
        if following >= draft.change[0].count:
            break
        if is_campaign and _setups_between(line, draft, end - 1, following) > draft.short_setup:
            break
        if following > end:
            _swap_blocks(draft, end, end, following, following + 1)
        end += 1
    return index, end


@helper
def _near(floor: Floor, draft: Draft, first: int, end: int) -> int:
    """A lot outside the block, or `first` if there is none. Each doubling of the distance is about equally likely."""
    before = first - floor.frozen
    behind = draft.change[0].count - end
    if before + behind == 0:
        return first
    is_earlier = behind == 0 or (before > 0 and draw(draft.seed, 2) == 0)
    room = before if is_earlier else behind
    doublings = 1
    while 2 << doublings < room:
        doublings += 1
    distance = draw(draft.seed, min(room, 4 << draw(draft.seed, doublings)))
    return first - 1 - distance if is_earlier else end + distance


@helper
def _take_machines(floor: Floor, draft: Draft, first: int, end: int, machines: int, mask: int) -> None:
    """Within the mask, each lot of the block gets those of these machines that can make it, if any can."""
    for index in range(first, end):
        lot = draft.lots[index]
        for group in range(len(floor.groups)):
            bits = floor.groups[group].mask & mask
            usable = machines & bits & draft.able[lot.order]
            if usable or not (machines | floor.held) & bits:
                lot.machines = lot.machines & ~bits | usable
    _touch(draft, first, end)


@helper
def _relocate(line: Line, floor: Floor, draft: Draft, first: int, end: int) -> None:
    """Puts the block beside another lot, often one with a short setup, and often on that lot's machines."""
    target = _near(floor, draft, first, end)
    goes_behind = target >= end
    if len(line.setup) and draw(draft.seed, 2):
        goes_behind = draw(draft.seed, 2) == 0
        least = -1
        for _ in range(KIN_DRAWS):
            other = _near(floor, draft, first, end)
            if goes_behind:
                setup = _setups_between(line, draft, other, first)
            else:
                setup = _setups_between(line, draft, end - 1, other)
            if least < 0 or setup < least:
                target = other
                least = setup
    if draw(draft.seed, 4) < (3 if floor.held else 1):
        _take_machines(floor, draft, first, end, draft.lots[target].machines, floor.held if floor.held else -1)
    gap = target + goes_behind
    if gap < first:
        _swap_blocks(draft, gap, gap, first, end)
    elif gap > end:
        _swap_blocks(draft, first, end, gap, gap)


@helper
def _exchange(line: Line, floor: Floor, draft: Draft, first: int, end: int) -> None:
    """Swaps the block with another, held machines included."""
    other, other_end = _block_at(line, floor, draft, _near(floor, draft, first, end))
    if other < end and first < other_end:
        return
    if floor.held:
        machines = draft.lots[first].machines
        _take_machines(floor, draft, first, end, draft.lots[other].machines, floor.held)
        _take_machines(floor, draft, other, other_end, machines, floor.held)
    if first < other:
        _swap_blocks(draft, first, end, other, other_end)
    else:
        _swap_blocks(draft, other, other_end, first, end)


@helper
def _reassign(floor: Floor, draft: Draft, first: int, end: int) -> None:
    """At one group, the block gets one machine, one more or less, all of them, or a free choice."""
    group = floor.groups[draft.choices[draw(draft.seed, len(draft.choices))]]
    count = 1
    while group.mask >> (group.first + count):
        count += 1
    old = draft.lots[first].machines
    machines = 1 << (group.first + draw(draft.seed, count))
    way = draw(draft.seed, 8)
    if way < 2:
        machines ^= old if old & group.mask else group.mask
    elif way == 2:
        machines = group.mask
    elif way == 3:
        machines = 0
    _take_machines(floor, draft, first, end, machines, group.mask)


@helper
def _split(line: Line, floor: Floor, draft: Draft, index: int) -> None:
    """A part of the lot becomes a lot of its own, which moves or changes machines."""
    change = draft.change[0]
    if draft.lots[index].quantity < 2 or change.count == len(draft.lots):
        return
    part = 1 + draw(draft.seed, draft.lots[index].quantity - 1)
    draft.lots[index].quantity -= part
    draft.lots[change.count] = draft.lots[index]
    draft.lots[change.count].quantity = part
    change.count += 1
    _swap_blocks(draft, index, index, change.count - 1, change.count)
    if len(draft.choices) and draw(draft.seed, 3) == 0:
        _reassign(floor, draft, index, index + 1)
    else:
        _relocate(line, floor, draft, index, index + 1)


@helper
def _merge(floor: Floor, draft: Draft, index: int) -> None:
    """The lot gives some or all of its units to the nearest lot of its order on one side."""
    change = draft.change[0]
    direction = 2 * draw(draft.seed, 2) - 1
    other = index + direction
    while floor.frozen <= other < change.count and draft.lots[other].order != draft.lots[index].order:
        other += direction
    if not floor.frozen <= other < change.count:
        return
    given = draft.lots[index].quantity
    if draw(draft.seed, 2):
        given = 1 + draw(draft.seed, 1 + draw(draft.seed, given))
    draft.lots[other].quantity += given
    draft.lots[index].quantity -= given
    _touch(draft, min(index, other), max(index, other) + 1)
    if not draft.lots[index].quantity:
        _swap_blocks(draft, index, index + 1, change.count, change.count)
        change.count -= 1


@helper
def _squeeze(draft: Draft, flow_time: float) -> None:
    """All lots get a squeeze near the longest flow time. Each halving of the distance is equally likely."""
    reach = 1 + (int(flow_time) >> draw(draft.seed, SQUEEZE_HALVINGS))
    squeeze = max(0, int(flow_time + reach * (draw(draft.seed, 2001) / 1000 - 1)))
    for index in range(draft.change[0].count):
        draft.lots[index].squeeze = squeeze
    _touch(draft, 0, draft.change[0].count)


@helper
def vary(line: Line, floor: Floor, draft: Draft, flow_time: float) -> None:
    """Makes one move, which may come to nothing. `flow_time` is the longest in the current schedule."""
    change = draft.change[0]
    index = draw(draft.seed, change.count)
    way = draw(draft.seed, 100)
    if draft.squeezing and draw(draft.seed, 100) < draft.squeezing:
        _squeeze(draft, flow_time)
    elif index < floor.frozen:
        if way < draft.reassigning:
            _reassign(floor, draft, index, index + 1)
    elif way >= 100 - draft.splitting:
        if draw(draft.seed, 5) == 0:
            _split(line, floor, draft, index)
        else:
            _merge(floor, draft, index)
    else:
        first, end = _block_at(line, floor, draft, index)
        if way < draft.reassigning:
            _reassign(floor, draft, first, end)
        elif draw(draft.seed, 4):
            _relocate(line, floor, draft, first, end)
        else:
            _exchange(line, floor, draft, first, end)
