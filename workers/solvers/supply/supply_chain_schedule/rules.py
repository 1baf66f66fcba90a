"""Constructive rules for the supply side: which supplier serves each order, and how its lines then work."""

import numpy as np

from workers.kernels import Floats, Ints
from workers.solvers.orders.order_book.schedule import Schedule
from workers.solvers.supply.supply_chain_schedule.chain import OPENING, Chain
from workers.solvers.supply.supply_chain_schedule.supply import Supply

COMFORTABLE = 0.75


class _Allotment:
    """Hands out needs period by period: to the cheapest supplier with time to spare, else the least busy."""

    def __init__(self, chain: Chain) -> None:
        self.chain, self.wanted = chain, np.zeros((len(chain.part), chain.periods))
        self.stock, self.work, self.sent = chain.stock.copy(), np.zeros(len(chain.lines)), np.zeros(len(chain.lines))
        self.worked = np.cumsum(chain.can_ship, axis=1)

    def give(self, parts: Ints, units: Floats, period: int) -> int:
        chain = self.chain
        lanes = chain.pool_of[:OPENING, parts] - len(chain.opening)
        able = np.flatnonzero((lanes >= 0).all(1) & chain.can_ship.any(1))
        if not len(able):
            return OPENING
        lanes, dispatch = lanes[able], period - chain.transport[able]
        work = (np.maximum(units - self.stock[lanes], 0) / np.maximum(chain.running[lanes], 1e-9)).sum(1)
        worked = np.maximum(self.worked[able, dispatch.clip(0)] * (dispatch >= 0), 1e-3)
        busy = np.maximum(
            (self.work[able] + work) / np.maximum(chain.lines[able], 1e-9),
            (self.sent[able] + units.sum()) / np.maximum(chain.most[able], 1e-9),
        )
        is_new = (self.wanted[lanes].sum(2) == 0).sum(1) * chain.sets_up[able]
        price = (units * chain.transit[lanes]).sum(1) * chain.transport[able] + is_new * chain.startup_cost[lanes].max(
            1
        )
        best = np.lexsort(
            (
                busy / worked,
                is_new,
                price,
                np.maximum((busy + 0.02 * is_new) / worked, COMFORTABLE) + 1e3 * (worked < 1),
            )
        )[0]
        supplier, own = int(able[best]), lanes[best]
        self.wanted[own, max(dispatch[best], chain.begins[supplier])] += units
        self.stock[own] = np.maximum(self.stock[own] - units, 0)
        self.work[supplier] += work[best]
        self.sent[supplier] += units.sum()
        return supplier


def allot(chain: Chain, schedule: Schedule) -> tuple[Ints, Floats]:
    """Each order's source, and by lane and period what must have been dispatched. Opening stock goes first."""
    allotment, opening, needs = _Allotment(chain), chain.opening.copy(), chain.needs
    source, is_bound = np.full(chain.book.count, OPENING), ~chain.sources[:, :OPENING].any(1) & chain.is_single
    for order in np.lexsort((-chain.book.quantity, schedule.first, ~is_bound)):
        parts, period = np.flatnonzero(needs[order]), int(schedule.first[order]) + chain.lead
        if not chain.is_single:
            lacking = np.maximum(needs[order] - opening, 0)
            opening -= needs[order] - lacking
            for part in np.flatnonzero(lacking):
                allotment.give(np.array([part]), lacking[part, None], period)
        elif (needs[order] <= opening + 1e-9).all():
            opening -= needs[order]
        else:
            source[order] = allotment.give(parts, needs[order, parts], period)
    return source, np.cumsum(allotment.wanted, axis=1)


def _work(chain: Chain, supplier: int, wanted: Floats, ahead: int) -> Floats:
    """Made, shipped and lines by lane and period. Needs are met most urgent first, up to `ahead` periods early."""
    lanes = np.flatnonzero(chain.supplier == supplier)
    running, starting, least = chain.running[lanes], chain.starting[lanes], chain.least[supplier]
    found = np.zeros((3, *wanted.shape))
    had = chain.stock[lanes].copy()
    sent = np.zeros(len(lanes))
    before = np.zeros(len(lanes))
    for period in np.flatnonzero(chain.can_ship[supplier]).tolist():
        made, shipped, lines = found[:, :, period]
        goal = wanted[:, min(period + ahead, chain.periods - 1)].copy()
        if 1e-7 < (due := (goal - sent).clip(0).sum()) < least:
            further = min(int(np.searchsorted(np.maximum(wanted - sent[:, None], 0).sum(0), least)), chain.periods - 1)
            goal, due = wanted[:, further].copy(), (wanted[:, further] - sent).clip(0).sum()
            goal[np.argmax((goal - sent) * (running > 0))] += max(0, least - due)
        time = chain.lines[supplier]
        while time > 1e-9 and (short := (goal - had > 1e-7) & (running > 0)).any():
            urgency = np.maximum((wanted <= had[:, None] + 1e-7).sum(1), period)
            lane = int(np.argmin(np.where(short, urgency - 1.5 * (lines < before), np.inf)))
            if chain.sets_up[supplier]:
                units = min(goal[lane] - had[lane], (running if lines[lane] < before[lane] else starting)[lane])
                time = time - 1
                lines[lane] += 1
            else:
                units = min(
                    min(
                        goal[lane],
                        max(
                            wanted[lane, min(urgency[lane], chain.periods - 1)],
                            goal[lane] * (urgency[lane] >= chain.periods),
                        ),
                    )
                    - had[lane],
                    time * running[lane],
                )
                time -= units / running[lane]
            made[lane], had[lane] = made[lane] + units, had[lane] + units
        for lane in np.flatnonzero(before > lines).tolist():
            kept = min(before[lane] - lines[lane], time)
            lines[lane], time = lines[lane] + kept, time - kept
        ready = np.minimum(np.column_stack([wanted, goal]), np.minimum(goal, had)[:, None])
        ready = (np.column_stack([sent, ready[:, :-1], np.minimum(goal, had)]) - sent[:, None]).clip(0)
        totals, size = ready.sum(0), min(ready[:, -1].sum(), chain.most[supplier])
        if size >= max(least - 1e-7, 1e-7):
            shipped[:] = [np.interp(size, totals, each) for each in ready]
        sent, before = sent + shipped, lines.copy()
    return found


def serve(chain: Chain, schedule: Schedule, source: Ints, wanted: Floats) -> Supply:
    """Each supplier works as little ahead as meets its needs; one that cannot meet them works flat out."""
    plan = np.zeros((3, *wanted.shape))
    for supplier in range(len(chain.lines)):
        lanes = chain.supplier == supplier
        for ahead in (0, 1, 3, 9, chain.periods) if wanted[lanes].any() else ():
            plan[:, lanes] = _work(chain, supplier, wanted[lanes], ahead)
            if (np.cumsum(plan[1, lanes], axis=1) >= wanted[lanes] - 1e-6).all():
                break
    return Supply(chain, schedule, source, *plan)
