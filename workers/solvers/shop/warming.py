"""Calls each kernel of the shop model once, so that all are compiled before the first job."""

from fractions import Fraction

import numpy as np

from workers.engine.aim import Aim, Row
from workers.engine.clock import Clock
from workers.solvers.shop.annealing import Annealer, AnnealingParameters
from workers.solvers.shop.builder import ShopBuilder
from workers.solvers.shop.dispatching import Dispatcher
from workers.solvers.shop.goal import GoalMaker, Shaping
from workers.solvers.shop.instance import Instance, Units
from workers.solvers.shop.kernels import energy
from workers.solvers.shop.kernels.records import Machine, Operation, Way
from workers.solvers.shop.plans import Plans
from workers.solvers.shop.rule_search import BLENDED_RULE
from workers.solvers.shop.schedule import Schedule
from workers.solvers.shop.special.job_shop.search import warm_tabu_searches


def _one_operation() -> Instance:
    builder = ShopBuilder()
    machine = builder.add_machine(Machine())
    builder.add_way(Way(builder.add_operation(Operation(order=0)), machine, run=1))
    builder.end_order()
    return builder.build(Units(tick=Fraction(1)), {"makespan": energy.MAKESPAN})


def warm() -> None:
    plans = Plans(_one_operation())
    instance, alone = plans.instance, plans.alone
    schedule = Dispatcher(alone, plans.pegging).attempt(BLENDED_RULE, np.zeros(1), alone.is_usable, alone.is_possible)
    assert isinstance(schedule, Schedule)
    floor = instance.new_floor()
    Schedule.timed(instance, schedule.sequence, schedule.timing.copy(), floor)
    schedule.late(floor, schedule.order_ends).early(floor)
    goals = GoalMaker(instance, Aim((Row({"makespan": Fraction(1)}),)), Shaping())
    Annealer(schedule, alone.is_usable, goals, AnnealingParameters(), seed=0, stream=0).run_round(
        1, Clock(), lambda: False
    )
    warm_tabu_searches(schedule)
