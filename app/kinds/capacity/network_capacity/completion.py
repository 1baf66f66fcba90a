"""Adds to machines and flows what follows from them: utilizations, each enterprise's report, the profit's interval."""

from collections.abc import Iterator
from math import fsum, sqrt
from typing import Any

from app.kinds.capacity.network_capacity.check import Accounts
from app.kinds.capacity.network_capacity.ledger import Ledger
from app.kinds.capacity.network_capacity.plan import EnterpriseReport, NetworkCapacityDraft, ProfitInterval
from app.kinds.capacity.network_capacity.problem import NetworkCapacityProblem, NetworkCenter
from app.schema.faults import Fault
from app.schema.values import tidy

STANDARD_ERRORS = 1.9624
"""Student's t for 95% confidence with 1,000 scenarios."""


def _all_demand(problem: NetworkCapacityProblem) -> Iterator[dict[str, Any]]:
    for group in filter(None, (problem.nominal, problem.free_scenarios)):
        for at, number in enumerate(group.row_numbers):
            for recipe in group.recipes:
                row = {"scenario": number, "product": problem.products[recipe.product].id, "made": recipe.demand[at]}
                if recipe.variant:
                    row["variant"] = recipe.variant
                if group.is_drawn:
                    row["made_by_scenario"] = recipe.demand
                yield row


def _with_means(row: Any, *fields: str) -> dict[str, Any]:
    row = {"scenario": 1, **row}
    for field in fields:
        if units := row.get(f"{field}_by_scenario"):
            row[field] = tidy(round(fsum(units) / len(units), 6))
        row.setdefault(field, 0)
    return dict(row)


def _utilization(accounts: Accounts, center: NetworkCenter) -> float:
    ledger = accounts.ledgers[0]
    loads = ledger.loads[center.id]
    worked = loads[0] if ledger.scenarios.is_nominal else ledger.mean(loads)
    machines = accounts.machines[center.id]
    return tidy(worked / (machines * center.available_time)) if machines else 0


def _throughputs(problem: NetworkCapacityProblem, ledger: Ledger) -> dict[str, float]:
    """By enterprise, the expected share of demand that is made, of the products that it can work on."""
    owners = {center.id: center.enterprise for center in problem.work_centers}
    made = dict.fromkeys(owners.values(), 0.0)
    wanted = made.copy()
    for recipe in ledger.scenarios.recipes:
        units = ledger.mean(ledger.made.get((problem.products[recipe.product].id, recipe.variant), ledger.nothing))
        demand = ledger.mean(recipe.demand)
        for owner in {owners[center] for operation in recipe.operations for center in operation.times}:
            made[owner] += units
            wanted[owner] += demand
    return {owner: tidy(made[owner] / demand) for owner, demand in wanted.items() if demand}


def _reports(problem: NetworkCapacityProblem, accounts: Accounts) -> Iterator[EnterpriseReport]:
    throughputs = _throughputs(problem, accounts.ledgers[-1])
    for enterprise in dict.fromkeys(center.enterprise for center in problem.work_centers):
        own = [center for center in problem.work_centers if center.enterprise == enterprise]
        busy = [_utilization(accounts, center) for center in own if accounts.machines[center.id]]
        process = fsum(accounts.process_times.get(center.id, 0) for center in own)
        cycle = fsum(accounts.cycle_times.get(center.id, 0) for center in own)
        yield {
            "enterprise": enterprise,
            "investment": tidy(fsum(center.machine_cost * accounts.machines[center.id] for center in own)),
            "throughput_efficiency": throughputs.get(enterprise),
            "utilization_efficiency": tidy(sum(busy) / len(busy)) if busy else None,
            "cycle_time_efficiency": tidy(process / cycle) if cycle else None,
        }


def _interval(accounts: Accounts) -> ProfitInterval:
    margins = accounts.ledgers[-1].margins
    count = len(margins)
    mean = fsum(margins) / count
    variance = fsum((margin - mean) ** 2 for margin in margins) / (count - 1)
    error = STANDARD_ERRORS * sqrt(variance / count)
    return {
        "scenarios": count,
        "profit_low": tidy(accounts.profit - error),
        "profit_high": tidy(accounts.profit + error),
    }


def complete(problem: NetworkCapacityProblem, draft: NetworkCapacityDraft) -> tuple[Any, list[Fault]]:
    plan: dict[str, Any] = {
        "machines": draft["machines"],
        "volumes": [_with_means(row, "made", "bought") for row in draft.get("volumes", _all_demand(problem))],
        "shares": [_with_means(row, "quantity") for row in draft.get("shares", ())],
    }
    accounts = Accounts(problem, plan)
    centers = {center.id: center for center in problem.work_centers}
    listed = {row["work_center"] for row in draft["machines"]}
    rows = [*draft["machines"], *({"work_center": name, "machines": 0} for name in centers if name not in listed)]
    plan["machines"] = [
        {
            "work_center": (name := row["work_center"]),
            "machines": row["machines"],
            "utilization": _utilization(accounts, centers[name]) if name in centers else 0,
            "cycle_time": tidy(accounts.cycle_times[name]) if name in accounts.cycle_times else None,
        }
        for row in rows
    ]
    plan["enterprises"] = list(_reports(problem, accounts))
    plan["uncertainty"] = _interval(accounts) if problem.samples else None
    return plan, []
