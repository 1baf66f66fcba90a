"""Anneals the deliveries of all materials: a move takes a few out of the store and plans each again in the room left.

The *resources* are the room in each period, then money, then deliveries. Their targets may be passed, at a weight that
rises while they are.
"""

from typing import Any, NamedTuple

import numpy as np

from workers.helpers import bundle, helper
from workers.kernels import Floats, Ints, bearable, draw, inner
from workers.solvers.orders.material_supply.kernels.lots import Recursion, cheapest_lots

MOST_LIFTED = 4
MOVES_BETWEEN_WEIGHINGS = 32
WEIGHT_RISE = 1.03
WEIGHT_FALL = 0.99
WEIGHT_RANGE = (0.02, 1e4)
"""As multiples of a resource's usual weight."""

ITEM = np.dtype(
    [
        ("order_cost", np.float64),
        ("unit_cost", np.float64),
        ("holding", np.float64),
        ("space", np.float64),
        ("least", np.int64),
        ("differs_from_best", np.int64),
    ]
)
RESOURCE = np.dtype(
    [
        ("used", np.float64),
        ("used_before", np.float64),
        ("limit", np.float64),
        ("target", np.float64),
        ("price", np.float64),
        ("weight", np.float64),
        ("usual_weight", np.float64),
    ]
)
AIM_ROW = np.dtype([("cost", np.float64), ("deliveries", np.float64), ("peak", np.float64), ("constant", np.float64)])


@bundle
class Stockroom(NamedTuple):
    item: Any
    resource: Any
    """A plan counts if it keeps each `limit`. The search steers by `target`, which may be lower."""
    aim: Any
    wanted: Ints
    """By item and period, like `lots` and `best`."""
    lots: Ints
    best: Ints
    best_value: Floats
    """One number."""
    lifted: Ints
    """The items of the move under way."""
    trial: Ints
    """Their new lots."""
    seed: Ints


@helper
def _between(seed: Ints, low: float, high: float) -> float:
    return low + (high - low) * draw(seed, 1 << 20) / (1 << 20)


@helper
def _add(room: Stockroom, number: int, lots: Ints, sign: int) -> None:
    """Counts what the lots use beyond the least that is wanted. So a lifted item still holds the room that it must."""
    item = room.item[number]
    periods = len(lots)
    came = count = held = 0
    for period in range(periods):
        came += lots[period]
        count += lots[period] > 0
        held += came
        room.resource[period].used += sign * item.space * (came - room.wanted[number, period])
    room.resource[periods].used += sign * (item.order_cost * count + item.unit_cost * came + item.holding * held)
    room.resource[periods + 1].used += sign * count


@helper
def _value(room: Stockroom, peak: float) -> float:
    periods = room.lots.shape[1]
    cost = room.resource[periods].used
    deliveries = room.resource[periods + 1].used
    value = -np.inf
    for index in range(len(room.aim)):
        row = room.aim[index]
        value = max(value, row.cost * cost + row.deliveries * deliveries + row.peak * peak + row.constant)
    return value


@helper
def _energy(room: Stockroom, guidance: float) -> float:
    """The aim, mixed with the price of all that is used. That gives spare room a worth before anything fills it."""
    energy = (1 - guidance) * _value(room, min(room.resource[0].target, 1e18))
    for index in range(len(room.resource)):
        resource = room.resource[index]
        energy += guidance * resource.price * resource.used
        energy += resource.weight * max(0.0, resource.used - resource.target)
    return energy


@helper
def _asking_price(room: Stockroom, index: int, scale: float, pressure: float) -> float:
    resource = room.resource[index]
    return float(scale * resource.price + pressure * resource.weight * (resource.used_before > resource.target))


@helper
def _plan_again(room: Stockroom, work: Recursion, turn: int, bearable_loss: float) -> bool:
    """Gives a lifted item its cheapest lots at randomly scaled prices, with no more overflow than is bearable."""
    number = room.lifted[turn]
    item = room.item[number]
    periods = room.lots.shape[1]
    pressure = _between(room.seed, 0.0, 1.0)
    money = _asking_price(room, periods, 1.0, pressure)
    delivery = _asking_price(room, periods + 1, _between(room.seed, 0.5, 1.5), pressure)
    rent_scale = 3 * _between(room.seed, 0.0, 1.0) ** 2
    unit = money * item.unit_cost
    ceiling = np.inf
    for period in range(periods - 1, -1, -1):
        resource = room.resource[period]
        rent = _asking_price(room, period, rent_scale * _between(room.seed, 0.7, 1.3), pressure)
        unit += money * item.holding + rent * item.space
        if item.space > 0:
            free = max(resource.target, resource.used_before) + bearable_loss / resource.weight - resource.used
            ceiling = min(ceiling, room.wanted[number, period] + free / item.space + 1e-7)
        work.unit[period] = unit
        work.ceiling[period] = ceiling
    return cheapest_lots(work, room.wanted[number], item.least, money * item.order_cost + delivery, room.trial[turn])


@helper
def _lift(room: Stockroom) -> int:
    """Takes a few different items out, and returns how many."""
    count = 0
    for _ in range(1 + draw(room.seed, MOST_LIFTED)):
        number = draw(room.seed, len(room.item))
        is_new = True
        for turn in range(count):
            is_new &= room.lifted[turn] != number
        if is_new:
            room.lifted[count] = number
            _add(room, number, room.lots[number], -1)
            count += 1
    return count


@helper
def _move(room: Stockroom, work: Recursion, temperature: float, guidance: float) -> bool:
    for index in range(len(room.resource)):
        room.resource[index].used_before = room.resource[index].used
    bearable_loss = bearable(room.seed, temperature)
    most = _energy(room, guidance) + bearable_loss
    count = _lift(room)
    planned = 0
    while planned < count and _plan_again(room, work, planned, bearable_loss):
        _add(room, room.lifted[planned], room.trial[planned], 1)
        planned += 1
    if planned < count or _energy(room, guidance) > most:
        for index in range(len(room.resource)):
            room.resource[index].used = room.resource[index].used_before
        return False
    for turn in range(count):
        room.item[room.lifted[turn]].differs_from_best = 1
        for period in range(room.lots.shape[1]):
            room.lots[room.lifted[turn], period] = room.trial[turn, period]
    return True


@helper
def _keep_if_best(room: Stockroom) -> bool:
    periods = room.lots.shape[1]
    peak = 0.0
    for index in range(len(room.resource)):
        if room.resource[index].used > room.resource[index].limit:
            return False
        if index < periods:
            peak = max(peak, room.resource[index].used)
    value = _value(room, peak)
    if value + 1e-10 * abs(value) >= room.best_value[0]:
        return False
    room.best_value[0] = value
    for number in range(len(room.item)):
        if room.item[number].differs_from_best:
            room.item[number].differs_from_best = 0
            for period in range(periods):
                room.best[number, period] = room.lots[number, period]
    return True


@helper
def _reweigh(room: Stockroom) -> None:
    lightest, heaviest = WEIGHT_RANGE
    for index in range(len(room.resource)):
        resource = room.resource[index]
        weight = resource.weight * (WEIGHT_RISE if resource.used > resource.target else WEIGHT_FALL)
        resource.weight = min(max(weight, lightest * resource.usual_weight), heaviest * resource.usual_weight)


@inner
def anneal(room: Stockroom, work: Recursion, moves: int, temperature: float, guidance: float) -> bool:
    """Returns whether it found a better plan, which is then in `best`."""
    found = False
    for move in range(moves):
        if _move(room, work, temperature, guidance):
            found |= _keep_if_best(room)
        if move % MOVES_BETWEEN_WEIGHINGS == 0:
            _reweigh(room)
    return found
