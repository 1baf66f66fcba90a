"""The dispatching rules, and the dispatcher that applies them."""

from dataclasses import dataclass
from enum import Enum

import numpy as np

from workers.kernels import Floats, SmallInts
from workers.solvers.shop.alone import Alone
from workers.solvers.shop.instance import Instance
from workers.solvers.shop.kernels import dispatch as kernel
from workers.solvers.shop.kernels.heap import Entry
from workers.solvers.shop.kernels.records import FREE_TURN, NONE, Flags, Table, blank
from workers.solvers.shop.needs import Needs, Pegging
from workers.solvers.shop.schedule import Schedule, untimed

NEVER_IDLE = 1e6
"""An `idle_scale` of one over this keeps a machine from waiting while other work is ready."""
PIN_BONUS = 1e3
"""The score that lets the work for a pinned start go before all other work."""


class Priority(Enum):
    DUE_DATE = "edd"
    CRITICAL_RATIO = "critical-ratio"
    TARDINESS_COST = "atcs"
    LONGEST_TAIL = "longest-tail"
    """The most work that is left after the operation, which is the rule for a makespan."""


@dataclass(frozen=True)
class Rule:
    """The defaults are the textbook's rules. Times count in usual runs, and setups in usual setups."""

    priority: Priority
    slack_scale: float = 3.0
    """Under the apparent tardiness cost, this much slack lowers the index by a factor of e."""
    setup_scale: float = 1.0
    """So does a setup of this length."""
    idle_scale: float = 1 / NEVER_IDLE
    """So does leaving the machine idle for this long."""
    weight_power: float = 1.0
    run_power: float = 1.0
    """The index is the order's weight to the first power, over the operation's run to the second."""
    lateness_slope: float = 0.0
    """How much negative slack counts, as a share of how much positive slack does."""
    queue_time: float = 0.0
    """What is allowed for waiting before each operation that is still to come."""
    lookahead: float = 0.0
    """How far ahead a machine sees the work that is on its way."""
    waste_weight: float = 0.0
    """In choosing a machine: how much later an end may be for each tick of work that it saves."""
    cost_price: float = 0.0
    """And how much later it may be to save a usual way's cost."""
    load_wait: float = 0.0
    """How long a load waits for a further member."""
    saves_stock: bool = False
    """Stock is kept for the more urgent orders, in place of going to the first that asks."""


TEXTBOOK_RULES = {priority.value: Rule(priority) for priority in Priority if priority is not Priority.LONGEST_TAIL}


def open_shares(instance: Instance) -> Floats:
    """By hours, the share of all time that they are open, up to their last close."""
    shop = instance.shop
    last = shop.hours["end_window"] - 1
    shares: Floats = np.maximum(shop.window["worked"][last], 1) / np.maximum(shop.window["close"][last - 1], 1)
    return shares


def preferred_ways(alone: Alone, prices: Floats | None = None) -> Flags:
    """The usable ways that break the fewest pins; and among those, with `prices`, the cheapest."""
    instance, way = alone.instance, alone.instance.shop.way
    is_preferred = alone.is_usable.copy()
    for by_way in [way["broken_pins"]] if prices is None else [way["broken_pins"], prices]:
        is_preferred &= by_way == instance.least_by_operation(by_way.astype(np.float64), is_preferred)[way["operation"]]
    return is_preferred


class Dispatcher:
    """It has room for one run at a time, so each thread needs its own."""

    def __init__(self, alone: Alone, pegging: Pegging) -> None:
        self.alone, self.pegging = alone, pegging
        self.instance = instance = alone.instance
        self.floor = instance.new_floor()
        way = instance.shop.way
        elapsed = (way["run"] + np.maximum(way["setup"], 0)) / open_shares(instance)[way["run_hours"]]
        self._elapsed: Floats = instance.least_by_operation(elapsed)
        self._takes_a_machine = instance.least_by_operation(way["machine"]) != NONE
        ways_by_machine = np.bincount(way["machine"][way["machine"] != NONE], minlength=len(instance.shop.machine))
        self._first_entries = np.cumsum(ways_by_machine) - ways_by_machine
        self._entries = blank(Entry, len(way))

    def work_left(self, rule: Rule) -> Floats:
        """By operation, about how long its order takes from its start on, pauses and queues included."""
        return self.pegging.work_left(self._elapsed + self._takes_a_machine * rule.queue_time * self.instance.usual_run)

    def _urgency(self, rule: Rule, needs: Needs, work_left: Floats, is_usable: Flags) -> Table:
        instance, shop = self.instance, self.instance.shop
        order_of, dated = shop.operation["order"], np.isfinite(needs.dues)
        # Work that nobody needs by a date comes after all that somebody does.
        dues = np.where(dated, needs.dues, needs.dues[dated].max() + work_left.max() if dated.any() else 0)
        urgency = blank(kernel.Urgency, len(order_of))
        urgency["due"], urgency["work_left"] = dues[order_of], np.maximum(work_left, 1)
        if rule.priority is Priority.DUE_DATE:
            ranks = np.argsort(np.argsort(dues, kind="stable"))[order_of]
            urgency["value"], urgency["rank"] = -ranks / len(dues), ranks
        elif rule.priority is Priority.LONGEST_TAIL:
            urgency["value"] = (work_left - self._elapsed) / instance.usual_run
            urgency["rank"] = -urgency["value"]
        else:
            urgency["rank"] = urgency["due"] - work_left
        if rule.priority is Priority.TARDINESS_COST:
            runs = np.maximum(self.alone.shortest_runs, 1)
            urgency["value"] = rule.weight_power * np.log(needs.weights[order_of]) - rule.run_power * np.log(runs)
            urgency["rank"] = np.maximum(urgency["rank"], 0) + rule.lateness_slope * np.minimum(urgency["rank"], 0)
            urgency["rank"] -= urgency["value"] * rule.slack_scale * instance.usual_run
        if rule.saves_stock:
            urgency["not_before"] = needs.served_at
        self._put_first_what_is_fixed(urgency, is_usable)
        return urgency

    def _put_first_what_is_fixed(self, urgency: Table, is_usable: Flags) -> None:
        """Running and frozen work heads the queues, and then all work that leads to a pinned start."""
        shop = self.instance.shop
        pinned = shop.way["operation"][is_usable & (shop.way["pinned_start"] != NONE)]
        turns = shop.operation["turn"]
        if not len(pinned) and (turns == FREE_TURN).all():
            return
        last_pinned = np.full(len(shop.order), NONE)
        np.maximum.at(last_pinned, shop.operation["order"][pinned], pinned)
        leads_to_a_pin = np.arange(len(turns)) <= last_pinned[shop.operation["order"]]
        urgency["value"] += PIN_BONUS * leads_to_a_pin
        urgency["value"][pinned] += PIN_BONUS
        urgency["not_before"][leads_to_a_pin | (turns != FREE_TURN)] = 0
        urgency["rank"] = np.argsort(np.lexsort((urgency["rank"], ~leads_to_a_pin, turns)))

    def _kernel_rule(self, rule: Rule) -> kernel.Rule:
        usual_run, weighs = self.instance.usual_run, rule.priority is Priority.TARDINESS_COST
        slack_weight = 1 / (rule.slack_scale * usual_run) if weighs else 0.0
        return kernel.Rule(
            is_critical_ratio=rule.priority is Priority.CRITICAL_RATIO,
            slack_weight=slack_weight,
            lateness_weight=slack_weight * rule.lateness_slope,
            setup_weight=1 / (rule.setup_scale * self.instance.usual_setup) if weighs else 0.0,
            idle_weight=1 / (rule.idle_scale * usual_run),
            lookahead=int(rule.lookahead * usual_run),
            waste_weight=float(rule.waste_weight),
            cost_weight=rule.cost_price * usual_run / self.instance.usual_cost,
            load_wait=int(rule.load_wait * usual_run),
        )

    def _queues(self, is_usable: Flags) -> tuple[Table, SmallInts, SmallInts]:
        """Each machine's queue, and the tables of turns and pinned ways that it points into.

        An operation has its turn, or its pinned start, on the first machine that can do it.
        """
        shop = self.instance.shop
        way, turn = shop.way, shop.operation["turn"]
        is_fixed = is_usable & ((turn[way["operation"]] != FREE_TURN) | (way["pinned_start"] != NONE))
        fixed = np.flatnonzero(is_fixed)
        fixed = fixed[np.unique(way["operation"][fixed], return_index=True)[1]]
        fixed = fixed[way["machine"][fixed] != NONE]
        turns, pinned = fixed[turn[way["operation"][fixed]] != FREE_TURN], fixed[way["pinned_start"][fixed] != NONE]
        turns = turns[np.lexsort((turn[way["operation"][turns]], way["machine"][turns]))]
        pinned = pinned[np.lexsort((way["pinned_start"][pinned], way["machine"][pinned]))]
        queue = blank(kernel.Queue, len(shop.machine))
        queue["first_entry"] = self._first_entries
        for name, ways in (("turn", turns), ("pinned", pinned)):
            bounds = np.searchsorted(way["machine"][ways], np.arange(len(queue) + 1))
            queue[f"first_{name}"], queue[f"end_{name}"] = bounds[:-1], bounds[1:]
        return queue, way["operation"][turns], pinned.astype(np.int32)

    def attempt(self, rule: Rule, dues: Floats, is_usable: Flags, is_planned: Flags) -> Schedule | Flags:
        """The rule's plan for these orders; or, if some of them found no place, by order whether it did."""
        shop = self.instance.shop
        operations, is_wanted = len(shop.operation), is_planned[shop.operation["order"]]
        is_usable = is_usable & is_wanted[shop.way["operation"]]
        work_left = self.work_left(rule)
        queue, turns, pinned = self._queues(is_usable)
        work = kernel.Dispatch(
            urgency=self._urgency(rule, self.pegging.needs(dues, work_left, is_planned), work_left, is_usable),
            is_usable=is_usable,
            turns=turns,
            pinned=pinned,
            queue=queue,
            progress=blank(kernel.Progress, operations),
            entries=self._entries,
            is_queued=np.zeros(len(shop.way), np.bool_),
            in_need=np.full(len(shop.level), NONE, np.int32),
            events=blank(Entry, operations + len(queue) + len(pinned)),
            candidates=blank(kernel.Candidate, kernel.LOOKED_AT),
            counts=blank(kernel.Counts, 1),
            timing=untimed(self.instance),
            sequence=np.zeros(operations + 1, np.int32),
        )
        placed = kernel.dispatch(shop, self.floor, work, self._kernel_rule(rule), is_planned)
        if placed < is_wanted.sum():
            has_ended: Flags = work.progress["stage"][self.instance.order_ends] == kernel.PLACED
            return has_ended
        return Schedule(self.instance, work.sequence[:placed], work.timing)
