"""The first plans by rule, and the annealing of shares."""

from hypothesis import given, settings

from benchmarks.planted.network_capacity import case
from tests.support.drawing import EXAMPLES
from tests.support.solving import accept, evaluate
from tests.workers.solvers.capacity.network_capacity.test_against_brute_force import KIND, networks, outcomes
from workers.engine.goals import trial_step
from workers.solvers.capacity.network_capacity.flows import Cases
from workers.solvers.capacity.network_capacity.marginal import machines_by_rule
from workers.solvers.capacity.network_capacity.network import Design, Network
from workers.solvers.capacity.network_capacity.rules import Sizing, cheapest_flows
from workers.solvers.capacity.network_capacity.walk import Walk


def at_own_demand(problem):
    parsed = accept(problem, KIND).problem
    network = Network(parsed, Cases(parsed, parsed.nominal), None)
    return network, cheapest_flows(network, network.nominal), trial_step(parsed)


def test_work_goes_where_time_and_machines_cost_least():
    """An hour costs 1 + 10 / 10 at the old mill, and 100 / 10 at the fast one. The broken one can have no machine."""
    centers = [
        {"id": "fast", "machine_cost": 100},
        {"id": "old", "machine_cost": 10, "time_cost": 1},
        {"id": "broken", "max_machines": 0},
    ]
    problem = {
        "work_centers": [center | {"available_time": 10} for center in centers],
        "products": [{"id": "A", "demand": 12, "operations": [{"times": {"fast": 1, "old": 2, "broken": 1}}]}],
        "objectives": ["cycle_time"],
    }
    network, flows, _ = at_own_demand(problem)
    assert flows.shares.tolist() == [[0, 12, 0]]
    assert Sizing(network, network.nominal).machines(1).tolist() == [0, 3, 0]


def test_sizing_finds_the_fewest_machines_that_keep_a_limit_on_profit():
    """Each machine makes 10 units, and earns 10 more than it costs."""
    problem = {
        "work_centers": [{"id": "mill", "machine_cost": 10, "available_time": 10}],
        "products": [{"id": "A", "price": 2, "demand": 500, "operations": [{"times": {"mill": 1}}]}],
        "objectives": ["investment"],
        "limits": {"profit": 365},
    }
    parsed = accept(problem, KIND).problem
    cases, step = Cases(parsed, parsed.free_scenarios), trial_step(parsed)
    Sizing(Network(parsed, None, cases), cases).search(step, lambda: False)
    assert step.value == 370


@given(networks(is_shared=False))
@settings(max_examples=EXAMPLES)
def test_marginal_analysis_finds_the_best_machines_for_a_weighted_sum(problem):
    for name in ("scenarios", "variability"):
        problem.pop(name, None)
    problem["materials"][0].pop("supply", None)
    problem |= {"objectives": ["investment", "cycle_time"], "tradeoff": {"mode": "weighted", "weights": [1, 9]}}
    network, flows, step = at_own_demand(problem)
    machines = machines_by_rule(network, network.queues(flows), step.aim, 0, lambda: False)
    sums = [one["investment"] + 9 * one["cycle_time"] for one in outcomes(problem, is_queued=True)]
    assert (machines is not None) == bool(sums and flows.loads.any())
    if machines is not None:
        values = Design(network, machines, flows, None).candidate().values
        assert values["investment"] + 9 * values["cycle_time"] <= min(sums) + 1e-6


def test_annealed_shares_keep_a_limit_on_cycle_time_with_less_investment_than_the_planted_plan():
    planted = case(23)
    assert {"subcontracting", "propagated", "limit on cycle_time"} <= set(planted.features)
    network, flows, step = at_own_demand(planted.problem)
    Walk(network, step, flows, 0).round()
    found, known = (evaluate(planted.problem, plan, KIND) for plan in (step.best.plan(), planted.planted))
    assert found["feasible"]
    assert found["kpis"]["investment"] < known["kpis"]["investment"]
