from benchmarks.usual import usual
from tests.support.solving import accept, solve
from workers.engine.goals import trial_step
from workers.solvers.capacity.network_capacity.flows import Cases
from workers.solvers.capacity.network_capacity.network import Network
from workers.solvers.capacity.network_capacity.rounding import Rounding


def test_rounding_alone_comes_near_the_optimum():
    problem = usual("network-capacity", 1)
    problem["scenarios"] = [{**one, "probability": 0.25} for one in problem["scenarios"][:4]]
    accepted, profits = accept(problem, "network-capacity").problem, []
    step = trial_step(accepted)
    network = Network(accepted, None, Cases(accepted, accepted.free_scenarios))
    Rounding(network, step, lambda found: profits.append(found.candidate().values["profit"])).run(lambda: False)
    best = solve(problem, "network-capacity")["kpis"]["profit"]
    assert 0.97 * best < max(profits) <= best + 1e-3
