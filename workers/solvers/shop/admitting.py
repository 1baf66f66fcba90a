"""Looks for a plan that leaves out less: with another choice of orders, or with orders taken back one by one."""

from dataclasses import replace

import numpy as np

from workers.engine.step import Step
from workers.solvers.shop import work
from workers.solvers.shop.dispatching import Priority, Rule
from workers.solvers.shop.kernels import energy
from workers.solvers.shop.plans import Plans
from workers.solvers.shop.rule_search import Dispatched

SELECTION_SHARE = 0.5
"""Of the step's time, for CP-SAT's choice among the orders that compete for material."""


def fullest(plans: Plans) -> Dispatched:
    return min(plans.dispatched, key=lambda one: one.schedule.totals[energy.UNSCHEDULED_ORDERS])


def choose_by_stock(plans: Plans, step: Step, rule: Rule) -> int:
    """Plans the weightiest orders for which the materials reach. Returns the least weight that must be left out."""
    best = plans.selection.best(step, SELECTION_SHARE * step.left, fullest(plans).schedule.is_planned)
    if best.is_planned is not None:
        plans.dispatch(step, rule, best.is_planned)
    return best.least_left_out


def dispatch_by_weight(plans: Plans, step: Step, rule: Rule) -> None:
    """Where the calendars end before all work is done, the weightiest orders go first."""
    by_weight = replace(rule, priority=Priority.DUE_DATE, saves_stock=True)
    plans.dispatch(step, by_weight, plans.alone.is_possible, dues=-plans.instance.shop.order["weight"])


def take_back(plans: Plans, step: Step) -> None:
    """Tries each order that is left out, the weightiest first."""
    best = fullest(plans)
    left_out = np.flatnonzero(plans.alone.is_possible & ~best.schedule.is_planned)
    for order in left_out[np.argsort(-plans.instance.shop.order["weight"][left_out], kind="stable")]:
        if step.over:
            return
        wanted = best.schedule.is_planned.copy()
        wanted[order] = True
        if (plans.selection.within_stock(wanted) == wanted).all():
            outcome = plans.dispatch_all(best.rule, best.dues, wanted, best.is_usable)
            step.clock.spend(work.of_dispatching(plans.instance))
            if isinstance(outcome, Dispatched):
                best = outcome
                plans.add_dispatched(step, best)
