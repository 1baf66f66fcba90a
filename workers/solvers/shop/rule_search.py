"""Searches among dispatching rules: first over a rule's parameters, then over how urgent each order is."""

import math
from dataclasses import dataclass, replace

import numpy as np

from workers.kernels import Floats
from workers.solvers.shop.dispatching import Dispatcher, Priority, Rule
from workers.solvers.shop.goal import GoalMaker
from workers.solvers.shop.instance import Feature, Instance
from workers.solvers.shop.kernels import energy
from workers.solvers.shop.kernels.records import Flags
from workers.solvers.shop.schedule import Schedule

BLENDED_RULE = Rule(
    Priority.TARDINESS_COST,
    slack_scale=14,
    setup_scale=1,
    idle_scale=1,
    weight_power=0.5,
    run_power=0.4,
    lateness_slope=0.05,
    queue_time=1.5,
    lookahead=0.3,
    waste_weight=0.5,
    load_wait=0.3,
    saves_stock=True,
)
"""A rule that also saves stock for urgent orders, and lets a machine wait a little for one."""
LONGEST_FIRST_RULE = replace(
    BLENDED_RULE, weight_power=0.01, run_power=0.05, lateness_slope=1, slack_scale=3, queue_time=0.1
)
"""Without due dates, this prefers the order with the most work left."""
USUAL_VALUES = vars(replace(BLENDED_RULE, cost_price=1))


def _tuned_parameters(instance: Instance) -> list[str]:
    """Those that make a difference to this instance."""
    matters = {
        "setup_scale": Feature.SETUPS in instance.features,
        "waste_weight": Feature.ALTERNATIVES in instance.features,
        "load_wait": Feature.LOADS in instance.features,
        "cost_price": instance.shop.way["cost"].any(),
        "weight_power": len(set(instance.weights)) > 1,
    }
    always = ["slack_scale", "idle_scale", "run_power", "lateness_slope", "queue_time", "lookahead"]
    return always + [name for name, does in matters.items() if does]


@dataclass(frozen=True)
class RuleSearchParameters:
    changed_parameters: int = 3
    spread: float = 0.6
    """Of the logarithm of the factor by which a parameter changes."""
    widest_factor: float = 1000.0
    """No parameter strays farther from the blended rule's."""
    changed_orders: float = 0.04
    """The largest share of the orders whose due dates, as the rule sees them, change at once."""
    least_shift: float = 4.0
    """The scale of such a change beyond the order's lateness or slack, in usual runs."""
    shift_mean: float = 0.4
    shift_spread: float = 0.7
    """A change is that scale times a normal draw, so that it sometimes goes the other way."""


@dataclass(frozen=True)
class Dispatched:
    rule: Rule
    dues: Floats
    """By order, as the rule was told them."""
    is_usable: Flags
    schedule: Schedule


class RuleSearch:
    """One thread's part. Each trial changes the best so far."""

    def __init__(
        self, dispatcher: Dispatcher, goals: GoalMaker, parameters: RuleSearchParameters, seed: int, stream: int
    ) -> None:
        self.dispatcher, self.goals, self.parameters = dispatcher, goals, parameters
        self.random = np.random.default_rng([seed, stream])
        self._tuned = _tuned_parameters(dispatcher.instance)

    def _dispatch(self, best: Dispatched, rule: Rule, dues: Floats) -> Dispatched | None:
        schedule = self.dispatcher.attempt(rule, dues, best.is_usable, best.schedule.is_planned)
        return Dispatched(rule, dues, best.is_usable, schedule) if isinstance(schedule, Schedule) else None

    def with_other_rule(self, best: Dispatched) -> Dispatched | None:
        parameters = self.parameters
        rule = best.rule
        if rule.priority is not Priority.TARDINESS_COST or not rule.saves_stock:
            rule = replace(BLENDED_RULE, cost_price=rule.cost_price)
        changes = {}
        for name in self.random.choice(self._tuned, parameters.changed_parameters, replace=False).tolist():
            usual = USUAL_VALUES[name]
            value = (getattr(rule, name) or usual) * math.exp(self.random.normal(0, parameters.spread))
            changes[name] = min(max(value, usual / parameters.widest_factor), usual * parameters.widest_factor)
        return self._dispatch(best, replace(rule, **changes), best.dues)

    def with_other_dues(self, best: Dispatched) -> Dispatched | None:
        """Late orders mostly become more urgent, and those with slack less."""
        instance, schedule = self.dispatcher.instance, best.schedule
        dated = np.flatnonzero(np.isfinite(best.dues) & schedule.is_planned)
        if not len(dated):
            return self.with_other_rule(best)
        count = max(1, int(len(dated) * self.parameters.changed_orders * self.random.random()))
        orders = self.random.choice(dated, count)
        targets = np.full(count, schedule.totals[energy.MAKESPAN])
        if self.goals.minds_due_dates:
            targets = np.minimum(targets, instance.shop.order["due"][orders])
        slack = targets - schedule.order_ends[orders]
        least_shift = self.parameters.least_shift * instance.usual_run
        shifts = np.where(slack > 0, slack / 2 + least_shift, slack - least_shift)
        dues = best.dues.copy()
        dues[orders] += shifts * self.random.normal(self.parameters.shift_mean, self.parameters.shift_spread, count)
        return self._dispatch(best, best.rule, dues)
