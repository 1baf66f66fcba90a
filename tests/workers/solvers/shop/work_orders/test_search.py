"""Each part of the search on plants too large for brute force, with the checker as the judge."""

from fractions import Fraction

import numpy as np
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.support.drawing import EXAMPLES
from tests.support.solving import accept, evaluate
from tests.workers.solvers.shop.work_orders.drawing import larger_plant
from workers.engine.aim import Aim, Row
from workers.engine.clock import Clock
from workers.engine.goals import trial_step
from workers.solvers.shop.annealing import Annealer, AnnealingParameters
from workers.solvers.shop.goal import GoalMaker, Shaping
from workers.solvers.shop.kernels import energy
from workers.solvers.shop.kernels.justify import advance_all
from workers.solvers.shop.kernels.records import NEVER, Timing, blank
from workers.solvers.shop.plans import Plans
from workers.solvers.shop.proving import Prover
from workers.solvers.shop.windows import WindowParameters, Windows
from workers.solvers.shop.work_orders.translation import CELLS, Translation

KIND = "work-orders"
EVERYTHING = Aim((Row(dict.fromkeys(CELLS, Fraction(1))),))
SO_HOT_THAT_ALL_IS_TAKEN = 1e6
seeds = st.integers(0, 2**32)


class Drawn:
    def __init__(self, seed, **changes):
        self.problem = larger_plant(seed) | changes
        accepted = accept(self.problem, KIND).problem
        self.step, self.instance = trial_step(accepted), Translation(accepted).instance
        self.plans, self.floor = Plans(self.instance), self.instance.new_floor()
        self.goals = GoalMaker(self.instance, EVERYTHING, Shaping())
        wanted = self.plans.alone.is_possible
        self.dispatched = [self.plans.dispatch(self.step, rule, wanted).schedule for rule, _ in self.plans.all_rules()]

    def checked(self, schedule):
        """The checker's measures of a schedule that it accepts."""
        verdict = evaluate(self.problem, self.instance.write(schedule), KIND)
        assert verdict["violations"] == []
        return verdict["kpis"]

    def assert_is_measured_right(self, schedule):
        """A run may meet a pinned start by chance, which only the checker sees."""
        kpis, values = self.checked(schedule), {name: float(value) for name, value in schedule.values.items()}
        assert kpis.pop("broken_pins") <= values["broken_pins"]
        del kpis["total_flow_time"]
        assert kpis == pytest.approx({name: values[name] for name in kpis})


@settings(max_examples=EXAMPLES)
@given(seeds)
def test_every_rule_gives_a_valid_plan_above_the_bounds(seed):
    drawn = Drawn(seed)
    for schedule in drawn.dispatched:
        drawn.assert_is_measured_right(schedule)
        drawn.assert_is_measured_right(schedule.early(drawn.floor))
        for name in CELLS:
            no_more_left_out = Row({"unscheduled_orders": Fraction(1)}).at_most(schedule.values["unscheduled_orders"])
            step = drawn.step.aside(Aim((Row({name: Fraction(1)}),), (no_more_left_out,)), 3600)
            Prover(drawn.plans).prove_bounds(step)
            assert step.bound <= schedule.values[name], name


def claims_on(floor, shop):
    """By level, the steps of what is used."""
    levels = [
        floor.usage[first:end] for first, end in zip(shop.level["first_usage"], floor.level["unused"], strict=True)
    ]
    return [sorted(steps[(steps["at"] >= 0) & (steps["at"] < NEVER)][["at", "amount"]].tolist()) for steps in levels]


@pytest.mark.parametrize("temperature", [0.3, SO_HOT_THAT_ALL_IS_TAKEN])
@settings(max_examples=EXAMPLES)
@given(seeds)
def test_repairing_only_what_a_move_disturbs_keeps_the_plan_its_totals_and_its_claims_right(temperature, seed):
    drawn = Drawn(seed)
    start = max(drawn.dispatched, key=lambda one: len(one.sequence))
    if not len(start.sequence):
        return
    shop = drawn.instance.shop
    annealer = Annealer(start, drawn.plans.alone.is_usable, drawn.goals, AnnealingParameters(), seed, stream=0)
    for _ in range(3):
        annealer.run_round(temperature, Clock(), lambda: False)
        present = annealer.present()
        drawn.assert_is_measured_right(present)
        for cell in set(range(energy.PULLS)) - {energy.MOVED_OPERATIONS}:
            assert annealer.trial.totals[cell] == present.totals[cell]
        assert annealer.trial.totals[energy.MOVED_OPERATIONS] >= present.totals[energy.MOVED_OPERATIONS]
        all_held = np.ones(len(present.timing), np.bool_)
        advance_all(shop, drawn.floor, present.timing, present.sequence, all_held, blank(Timing, 1))
        assert claims_on(annealer.trial.floor, shop) == claims_on(drawn.floor, shop)
    drawn.assert_is_measured_right(annealer.best().early(drawn.floor))
    assert drawn.goals.marks(annealer.best()) <= drawn.goals.marks(start)


@settings(max_examples=EXAMPLES)
@given(seeds)
def test_late_timing_is_valid_and_makes_no_measure_but_the_makespan_worse(seed):
    early, late = Drawn(seed), Drawn(seed, timing="late")
    before, after = (drawn.checked(drawn.dispatched[0].early(drawn.floor)) for drawn in (early, late))
    assert after["makespan"] >= before["makespan"]
    for name in before.keys() - {"makespan", "total_flow_time", "broken_pins"}:
        assert after[name] == before[name], name
    assert after["broken_pins"] <= late.dispatched[0].values["broken_pins"]


def test_windows_give_valid_plans_and_some_better_ones():
    gains = []
    for seed in range(max(6, EXAMPLES // 2)):
        drawn = Drawn(seed)
        start = drawn.dispatched[-1]
        if len(start.sequence):
            parameters = WindowParameters(first_size=8, seconds=60)
            windows = Windows(drawn.instance, drawn.plans.alone.is_usable, parameters, seed)
            found = windows.solve_one(drawn.step, start, drawn.goals)
            if found:
                drawn.assert_is_measured_right(found)
                gains.append(drawn.goals.marks(start).value - drawn.goals.marks(found).value)
    assert np.max(gains) > 0
