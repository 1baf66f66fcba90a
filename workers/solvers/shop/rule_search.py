"""Searches among dispatching rules: first over a rule's parameters, then over how urgent each order is."""

import math
from dataclasses import dataclass, replace

import numpy as np

from workers.kernels import Floats
from workers.solvers.shop.dispatching import Dispatcher, Priority, Rule
from workers.solvers.shop.goal import GoalMaker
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
TUNED = (
    "slack_scale",
    "setup_scale",
    "idle_scale",
    "weight_power",
    "run_power",
    "lateness_slope",
    "queue_time",
    "lookahead",
    "waste_weight",
    "load_wait",
)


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

    def _dispatch(self, best: Dispatched, rule: Rule, dues: Floats) -> Dispatched | None:
        schedule = self.dispatcher.attempt(rule, dues, best.is_usable, best.schedule.is_planned)
        return Dispatched(rule, dues, best.is_usable, schedule) if isinstance(schedule, Schedule) else None

    def with_other_rule(self, best: Dispatched) -> Dispatched | None:
        parameters = self.parameters
        rule = best.rule if best.rule.priority is Priority.TARDINESS_COST else BLENDED_RULE
        changes = {}
        for name in self.random.choice(TUNED, parameters.changed_parameters, replace=False).tolist():
            usual = getattr(BLENDED_RULE, name)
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
        targets = instance.shop.order["due"][orders] if self.goals.minds_due_dates else schedule.totals[energy.MAKESPAN]
        slack = np.minimum(targets, schedule.totals[energy.MAKESPAN]) - schedule.order_ends[orders]
        reach = (
            np.where(slack > 0, slack / 2, slack)
            + np.where(slack > 0, 1, -1) * self.parameters.least_shift * instance.usual_run
        )
        dues = best.dues.copy()
        dues[orders] += reach * self.random.normal(0.4, 0.7, count)
        return self._dispatch(best, best.rule, dues)
