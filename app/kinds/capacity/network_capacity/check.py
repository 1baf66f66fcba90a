"""Checks machines and flows in every scenario, and works out profit and cycle time."""

from collections.abc import Iterator
from math import fsum, sqrt
from typing import Any

from app.kinds.capacity.network_capacity.ledger import Ledger
from app.kinds.capacity.network_capacity.plan import NetworkCapacityPlan
from app.kinds.capacity.network_capacity.problem import NetworkCapacityProblem
from app.schema.faults import pointer
from app.schema.result import Note, Verdict, first_violations, note
from app.schema.rows import stray_row
from app.schema.values import tidy


class Accounts:
    """What follows from a plan's machines and flows."""

    def __init__(self, problem: NetworkCapacityProblem, plan: Any) -> None:
        self.problem = problem
        self.machines = {center.id: 0 for center in problem.work_centers}
        self.machines |= {row["work_center"]: row["machines"] for row in plan["machines"]}
        self.investment = fsum(center.machine_cost * self.machines[center.id] for center in problem.work_centers)
        self.ledgers = [Ledger(problem, group, plan) for group in (problem.nominal, problem.free_scenarios) if group]
        """That of the products' own demand comes first, and that which the profit is scored on last."""
        self.profit = self.ledgers[-1].mean(self.ledgers[-1].margins) - self.investment
        self.broken = [*self._stray_rows(plan), *self._too_many_machines()]
        for ledger in self.ledgers:
            ledger.check_loads(self.machines)
            self.broken += ledger.broken
        self.cycle_times: dict[str, float] = {}
        self.process_times: dict[str, float] = {}
        self.has_cycle_time = problem.asks_cycle_time
        if problem.asks_cycle_time:
            self._queue(self.ledgers[0])

    def _stray_rows(self, plan: Any) -> Iterator[Note]:
        centers = {center.id for center in self.problem.work_centers}
        seen = set()
        for index, row in enumerate(plan["machines"]):
            if row["work_center"] not in centers:
                yield stray_row("names no work center", "machines", index)
            elif row["work_center"] in seen:
                yield stray_row("repeats another", "machines", index)
            seen.add(row["work_center"])
        numbers = {number for ledger in self.ledgers for number in ledger.scenarios.row_numbers}
        for table in ("volumes", "shares"):
            for index, row in enumerate(plan[table]):
                if row["scenario"] not in numbers:
                    yield stray_row("names no scenario", table, index)

    def _too_many_machines(self) -> Iterator[Note]:
        for index, center in enumerate(self.problem.work_centers):
            if center.max_machines is not None and self.machines[center.id] > center.max_machines:
                message = f"{center.id} gets more than {center.max_machines} machines."
                yield note("max_machines", message, pointer("problem", "work_centers", index))

    def _queue(self, nominal: Ledger) -> None:
        """Formula (8) without its spurious pi."""
        passed_on = None
        for index, center in enumerate(self.problem.work_centers):
            if load := nominal.loads[center.id][0]:
                count = self.machines[center.id]
                busy = load / (count * center.available_time) if count else 1
                if not 0 < busy < 1 or busy > center.max_utilization + 1e-9:
                    message = f"At the products' own demand, {center.id} is busy for too much of its time."
                    self.broken.append(note("utilization", message, pointer("problem", "work_centers", index)))
                    self.has_cycle_time = False
                if 0 < busy < 1 and nominal.nominal_units[center.id] > 0:
                    arrivals = center.arrival_cv**2 if passed_on is None else passed_on
                    process = center.squared_process_cv
                    self.process_times[center.id] = time = load / nominal.nominal_units[center.id]
                    waiting = (arrivals + process) / 2 * busy ** (sqrt(2 * (count + 1)) - 1) / (count * (1 - busy))
                    self.cycle_times[center.id] = time * (1 + waiting)
                    if self.problem.variability == "propagated":
                        passed_on = 1 + (1 - busy**2) * (arrivals - 1) + busy**2 * (process - 1) / sqrt(count)


def check(problem: NetworkCapacityProblem, plan: NetworkCapacityPlan) -> Verdict:
    accounts = Accounts(problem, plan)
    kpis = {"profit": tidy(accounts.profit), "investment": tidy(accounts.investment)}
    if accounts.has_cycle_time:
        kpis["cycle_time"] = tidy(fsum(accounts.cycle_times.values()))
    return Verdict(first_violations(accounts.broken), kpis, sampled=("profit",) if problem.samples else ())
