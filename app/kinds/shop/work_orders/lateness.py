"""Why an order is late, and whether it can be on time at all."""

from collections.abc import Iterator
from itertools import islice

from app.kinds.shop.work_orders.alone import Alone
from app.kinds.shop.work_orders.chains import OWN_WAITS, Awaited, Chain, Chains, Wait
from app.kinds.shop.work_orders.schedule import Schedule, TimedOrder
from app.kinds.shop.work_orders.waits import WaitWords
from app.kinds.shop.work_orders.work import OpenOrder
from app.schema.values import listing

MOST_WAITS = 3
MOST_NEEDED_NAMED = 2
LEAST_SHARE = 0.25
"""A wait is told only if it is at least this share of the longest, or of the time by which the order is late."""
HOLD_THE_START = frozenset({Awaited.MATERIAL, Awaited.EARLIER_ORDER, Awaited.PIN})


class Lateness:
    """The plan must keep all rules."""

    def __init__(self, schedule: Schedule) -> None:
        self._schedule = schedule
        self._words = schedule.floor.words
        self._chains = Chains(schedule)
        self._wait_words = WaitWords(schedule)
        self._alone = Alone(schedule.floor)

    def cause(self, timed: TimedOrder) -> str:
        """The main cause of a late order, in a few words."""
        order = timed.order
        assert order.due is not None
        chain = self._chains.of(timed)
        hindrances = self._hindrances(timed, chain)
        longest = next(self._chains.longest(hindrances or chain.waits, quick=True), None)
        if longest and hindrances:
            return self._wait_words.short(longest)
        if order.due <= 0 and (not longest or longest.length < -order.due):
            return "a due date that is already past"
        if chain.starts_at_release and order.release >= order.due:
            return "a release that is not before its due date"
        if longest and longest.length > chain.work:
            return self._wait_words.short(longest)
        if chain.starts_at_release:
            return "its release and its own work"
        return "its own work" if chain.work or not longest else self._wait_words.short(longest)

    def story(self, timed: TimedOrder) -> str:
        """How late the order is, where its time goes, and whether it can be on time."""
        order, words = timed.order, self._words
        assert order.due is not None
        chain = self._chains.of(timed)
        dates = f"it ends {words.at(timed.end)}, and is due {words.due(order.due)}"
        sentences = [f"Order {order.given.id} is {words.length(timed.tardiness)} late: {dates}."]
        if chain.starts_at_release:
            sentences.append(f"It is released {words.at(order.release)}.")
        for wait in self._worth_telling(timed, chain):
            sentences.append(self._wait_words.long(wait))
            sentences += self._in_turn(order, wait)
        sentences += self._prospect(order, order.due)
        return " ".join(sentences)

    def _hindrances(self, timed: TimedOrder, chain: Chain) -> list[Wait]:
        """The waits that other work or a decision causes, if these can explain why the order is late.

        They can if they are long enough together. Short ones can too, by pushing work past the end of a shift.
        """
        order = timed.order
        assert order.due is not None
        waits = [wait for wait in chain.waits if wait.awaited not in OWN_WAITS]
        if not waits or sum(wait.length for wait in waits) >= timed.tardiness:
            return waits
        if order.release < order.due and self._alone.earliest(order).end <= order.due:
            return waits + [wait for wait in chain.waits if wait.awaited is Awaited.SETUP]
        return []

    def _worth_telling(self, timed: TimedOrder, chain: Chain) -> list[Wait]:
        """The longest waits, in the order of time. What holds up the chain's start is always among them."""
        longest = list(islice(self._chains.longest(self._hindrances(timed, chain) or chain.waits), MOST_WAITS))
        least = LEAST_SHARE * min(timed.tardiness, longest[0].length) if longest else 0
        told = [wait for wait in longest if wait.length >= least and wait.awaited not in HOLD_THE_START]
        told += [wait for wait in chain.waits if wait.awaited in HOLD_THE_START]
        return sorted(told, key=lambda wait: wait.end)

    def _in_turn(self, order: OpenOrder, wait: Wait) -> Iterator[str]:
        """What the order that is awaited waits for itself."""
        other = self._wait_words.other_order(wait)
        if other is None or other is order:
            return
        waits = self._chains.of(self._schedule.orders[other]).waits
        if longest := next(self._chains.longest(waits), None):
            yield f"The longest wait of {other.given.id} is for {self._wait_words.short(longest)}."

    def _prospect(self, order: OpenOrder, due: int) -> Iterator[str]:
        bound = self._alone.earliest(order).end
        soonest = self._words.moment(bound)
        if bound > due:
            yield f"It cannot be on time: even if it has every machine to itself, no plan ends it before {soonest}."
        elif (trial := self._alone.trial(order)) and not trial.orders[order].tardiness:
            needed = [other.given.id for other in trial.orders if other is not order]
            planned = listing(["this order", *needed])
            if len(needed) > MOST_NEEDED_NAMED:
                planned = f"this order and the {len(needed)} orders that it needs"
            yield f"In a plan of only {planned}, it would be on time and end {self._words.at(trial.orders[order].end)}."
        elif bound:
            yield f"Even if it has every machine to itself, no plan ends it before {soonest}."
