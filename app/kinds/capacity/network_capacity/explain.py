"""Says how exact a sampled profit is, where the bottleneck is, and what becomes of the demand that is not made."""

from collections import defaultdict
from collections.abc import Iterator
from operator import mul

from app.kinds.capacity.network_capacity.plan import NetworkCapacityPlan
from app.kinds.capacity.network_capacity.problem import NetworkCapacityProblem
from app.kinds.capacity.network_capacity.scenarios import Scenarios
from app.schema.faults import pointer
from app.schema.result import Kpis, Note, note
from app.schema.values import about, counted, figure, listing


def _bottleneck(problem: NetworkCapacityProblem, plan: NetworkCapacityPlan) -> Iterator[Note]:
    """The work center that comes nearest to its own `max_utilization`."""
    indices = {center.id: index for index, center in enumerate(problem.work_centers)}
    ceilings = {center.id: center.max_utilization for center in problem.work_centers}
    if busy := [row for row in plan["machines"] if row["utilization"] and ceilings[row["work_center"]]]:
        row = max(busy, key=lambda row: row["utilization"] / ceilings[row["work_center"]])
        name = row["work_center"]
        machines = counted(row["machines"], "machine")
        message = f"The bottleneck is {name}: it works {row['utilization']:.1%} of its time, on {machines}."
        if ceilings[name] < 1:
            message += f" Its max_utilization is {ceilings[name]:.1%}."
        yield note("bottleneck", message, pointer("problem", "work_centers", indices[name]))


def _unmet_demand(problem: NetworkCapacityProblem, plan: NetworkCapacityPlan, scenarios: Scenarios) -> Iterator[Note]:
    lost = defaultdict[str, float](float)
    bought = defaultdict[str, float](float)
    for recipe in scenarios.recipes:
        lost[problem.products[recipe.product].id] += sum(map(mul, scenarios.probabilities, recipe.demand))
    weights = {1: 1.0} if scenarios.is_drawn else dict(enumerate(scenarios.probabilities, 1))
    for row in plan["volumes"]:
        weight = weights.get(row["scenario"], 0)
        bought[row["product"]] += weight * row["bought"]
        lost[row["product"]] -= weight * (row["made"] + row["bought"])
    for index, product in enumerate(problem.products):
        fates = {"bought finished": bought[product.id], "lost": lost[product.id]}
        if unmade := [f"{figure(round(units, 1))} are {fate}" for fate, units in fates.items() if units > 0.05]:
            message = f"Of the demand for {product.id}, {listing(unmade)}, on average."
            yield note("unmet_demand", message, pointer("problem", "products", index))


def explain(problem: NetworkCapacityProblem, plan: NetworkCapacityPlan, _: Kpis) -> Iterator[Note]:
    if interval := plan.get("uncertainty"):
        message = (
            f"The profit is scored on a draw of {interval['scenarios']:,} scenarios. "
            f"With 95% confidence it lies from {about(interval['profit_low'])} to {about(interval['profit_high'])}."
        )
        yield note("sampled", message, "/plan/uncertainty")
    yield from _bottleneck(problem, plan)
    if problem.free_scenarios:
        yield from _unmet_demand(problem, plan, problem.free_scenarios)
