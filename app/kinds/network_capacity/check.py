"""Checks machines and flows in every scenario, and works out profit and cycle time."""

from collections import defaultdict
from collections.abc import Iterator
from math import fsum, sqrt
from typing import Any

from app.kinds.faults import Fault, pointer
from app.kinds.network_capacity.plan import EnterpriseReport, NetworkCapacityDraft, NetworkCapacityPlan
from app.kinds.network_capacity.problem import NetworkCapacityProblem, Outlook
from app.kinds.result import Kpis, Note, Verdict, first_violations, note
from app.kinds.rows import stray_row
from app.kinds.values import counted, figure, listing, passes, tidy


def _stray_rows(problem: NetworkCapacityProblem, plan: Any) -> Iterator[Note]:
    centers, products = {one.id for one in problem.work_centers}, {one.id for one in problem.products}
    for table, field, known in (("machines", "work_center", centers), ("volumes", "product", products)):
        seen = set()
        for index, row in enumerate(plan[table]):
            if row[field] not in known:
                yield stray_row(f"names no {field.replace('_', ' ')}", table, index)
            elif "scenario" in row and row["scenario"] not in problem.outlooks:
                yield stray_row("names no scenario", table, index)
            elif (row[field], row.get("scenario")) in seen:
                yield stray_row("repeats another", table, index)
            seen.add((row[field], row.get("scenario")))


class _Network:
    def __init__(self, problem: NetworkCapacityProblem, plan: Any) -> None:
        self.problem, self.broken = problem, list(_stray_rows(problem, plan))
        self.machines = {one.id: 0 for one in problem.work_centers} | {
            row["work_center"]: row["machines"] for row in plan["machines"]
        }
        self.volumes = {(row["scenario"], row["product"]): (row["made"], row["bought"]) for row in plan["volumes"]}
        self.shares: dict[tuple[int, str, int], list[tuple[str, float]]] = defaultdict(list)
        for row in plan["shares"]:
            self.shares[row["scenario"], row["product"], row["operation"]].append((row["work_center"], row["quantity"]))
        self.margins, self.cycle_times, self.process_times = list[float](), dict[str, float](), dict[str, float]()
        self.worked: dict[str, float] = defaultdict(float)
        for number, outlook in problem.outlooks.items():
            self._run(number, outlook)
        if self.shares:
            self._break("stray_row", "A row of shares names no operation of a scenario.", "plan", "shares")
        for index, center in enumerate(problem.work_centers):
            if center.max_machines is not None and self.machines[center.id] > center.max_machines:
                self._break(
                    "max_machines",
                    f"{center.id} gets more than {center.max_machines} machines.",
                    "problem",
                    "work_centers",
                    index,
                )
        self.investment = fsum(center.machine_cost * self.machines[center.id] for center in problem.work_centers)

    def _break(self, code: str, message: str, *path: str | int) -> None:
        self.broken.append(note(code, message, pointer(*path)))

    def _run(self, number: int, outlook: Outlook) -> None:
        problem, money, where = self.problem, list[float](), f"In scenario {number}"
        loads, units, used = (defaultdict[str, float](float) for _ in range(3))
        for index, (product, making) in enumerate(zip(problem.products, outlook.products, strict=True)):
            made, bought = self.volumes.get((number, product.id), (0, 0))
            if (
                min(made, bought) < 0
                or passes(made + bought, making.demand)
                or (bought and product.outsourcing_cost is None)
            ):
                self._break(
                    "demand",
                    f"{where}, more of {product.id} is made or bought than can be.",
                    "problem",
                    "products",
                    index,
                )
            elif outlook.is_nominal and passes(making.demand, made):
                self._break(
                    "demand",
                    f"For cycle_time, all {figure(making.demand)} of {product.id} must be made.",
                    "problem",
                    "products",
                    index,
                )
            money.append((made + bought) * product.price - bought * (product.outsourcing_cost or 0))
            for name, each in making.bom.items():
                used[name] += each * made
            for turn, times in enumerate(making.times, 1):
                shares = self.shares.pop(
                    (number, product.id, turn), [(next(iter(times)), made)] if len(times) == 1 else []
                )
                if passes(abs(fsum(each for _, each in shares) - made), 0, made) or any(
                    name not in times or each < 0 for name, each in shares
                ):
                    self._break(
                        "share",
                        f"{where}, operation {turn} of {product.id} is not shared among its work centers in full.",
                        "plan",
                        "shares",
                    )
                for name, each in shares:
                    loads[name] += each * times.get(name, 0)
                    units[name] += each
        for index, material in enumerate(problem.materials):
            money.append(-material.unit_cost * used[material.id])
            if material.supply is not None and passes(used[material.id], material.supply):
                self._break(
                    "supply",
                    f"{where}, {figure(used[material.id])} of {material.id} are used.",
                    "problem",
                    "materials",
                    index,
                )
        for index, center in enumerate(problem.work_centers):
            money.append(-center.time_cost * loads[center.id])
            self.worked[center.id] += loads[center.id] * (
                outlook.is_nominal if problem.asks_cycle_time else outlook.probability
            )
            if passes(loads[center.id], time := self.machines[center.id] * center.available_time):
                message = f"{where}, {center.id} has {figure(loads[center.id])} of work, but time for {figure(time)}."
                self._break("capacity", message, "problem", "work_centers", index)
        self.margins.append(outlook.probability * fsum(money))
        if outlook.is_nominal:
            self._queue(loads, units)

    def _queue(self, loads: dict[str, float], units: dict[str, float]) -> None:
        """Formula (8) without its spurious pi."""
        passed_on = None
        for index, center in enumerate(self.problem.work_centers):
            if load := loads[center.id]:
                count = self.machines[center.id]
                busy = load / (count * center.available_time) if count else 1
                if busy >= 1 or busy > center.max_utilization + 1e-9:
                    message = f"At the products' own demand, {center.id} is busy for too much of its time."
                    self._break("utilization", message, "problem", "work_centers", index)
                if busy < 1:
                    arrivals = center.arrival_cv**2 if passed_on is None else passed_on
                    process = center.squared_process_cv
                    self.process_times[center.id] = time = load / units[center.id]
                    waiting = (arrivals + process) / 2 * busy ** (sqrt(2 * (count + 1)) - 1) / (count * (1 - busy))
                    self.cycle_times[center.id] = time * (1 + waiting)
                    if self.problem.variability == "propagated":
                        passed_on = 1 + (1 - busy**2) * (arrivals - 1) + busy**2 * (process - 1) / sqrt(count)

    def utilization(self, name: str, available_time: float) -> float:
        return tidy(self.worked[name] / (self.machines[name] * available_time)) if self.machines[name] else 0

    def report(self, enterprise: str) -> EnterpriseReport:
        own = [center for center in self.problem.work_centers if center.enterprise == enterprise]
        names, made, wanted = {center.id for center in own}, 0.0, 0.0
        for number, outlook in self.problem.outlooks.items():
            for product, making in zip(self.problem.products, outlook.products, strict=True):
                if any(names & times.keys() for times in making.times):
                    made += outlook.probability * self.volumes.get((number, product.id), (0, 0))[0]
                    wanted += outlook.probability * making.demand
        busy = [self.utilization(center.id, center.available_time) for center in own if self.machines[center.id]]
        process, cycle = (
            sum(each.get(name, 0) for name in sorted(names)) for each in (self.process_times, self.cycle_times)
        )
        return {
            "enterprise": enterprise,
            "investment": tidy(fsum(center.machine_cost * self.machines[center.id] for center in own)),
            "throughput_efficiency": tidy(made / wanted) if wanted else None,
            "utilization_efficiency": tidy(sum(busy) / len(busy)) if busy else None,
            "cycle_time_efficiency": tidy(process / cycle) if cycle else None,
        }


def check(problem: NetworkCapacityProblem, plan: NetworkCapacityPlan) -> Verdict:
    network = _Network(problem, plan)
    kpis = {"profit": tidy(fsum(network.margins) - network.investment), "investment": tidy(network.investment)}
    if problem.asks_cycle_time and not any(found.code == "utilization" for found in network.broken):
        kpis["cycle_time"] = tidy(fsum(network.cycle_times.values()))
    return Verdict(first_violations(network.broken), kpis, sampled=("profit",) * bool(problem.samples))


def complete(problem: NetworkCapacityProblem, draft: NetworkCapacityDraft) -> tuple[Any, list[Fault]]:
    all_made: Any = (
        {"scenario": number, "product": product.id, "made": making.demand}
        for number, outlook in problem.outlooks.items()
        for product, making in zip(problem.products, outlook.products, strict=True)
    )
    plan: dict[str, Any] = {
        "machines": draft["machines"],
        "volumes": [{"scenario": 1, **row, "bought": row.get("bought", 0)} for row in draft.get("volumes", all_made)],
        "shares": [{"scenario": 1, **row} for row in draft.get("shares", ())],
    }
    network, time = _Network(problem, plan), {one.id: one.available_time for one in problem.work_centers}
    listed = {row["work_center"] for row in draft["machines"]}
    rows = [*draft["machines"], *({"work_center": name, "machines": 0} for name in time if name not in listed)]
    plan["machines"] = [
        {
            "work_center": (name := row["work_center"]),
            "machines": row["machines"],
            "utilization": network.utilization(name, time[name]) if name in time else 0,
            "cycle_time": tidy(network.cycle_times[name]) if name in network.cycle_times else None,
        }
        for row in rows
    ]
    plan["enterprises"] = [
        network.report(name) for name in dict.fromkeys(one.enterprise for one in problem.work_centers)
    ]
    return plan, []


def explain(problem: NetworkCapacityProblem, plan: NetworkCapacityPlan, _: Kpis) -> Iterator[Note]:
    if any(row["utilization"] for row in plan["machines"]):
        row = max(plan["machines"], key=lambda row: row["utilization"])
        index = [center.id for center in problem.work_centers].index(row["work_center"])
        machines = counted(row["machines"], "machine")
        message = (
            f"The bottleneck is {row['work_center']}: it works {row['utilization']:.1%} of its time, on {machines}."
        )
        yield note("bottleneck", message, pointer("problem", "work_centers", index))
    sold = {(row["scenario"], row["product"]): row for row in plan["volumes"]}
    for index, product in enumerate(problem.products):
        rows = [
            (one.probability, one.products[index].demand, sold.get((number, product.id)))
            for number, one in problem.outlooks.items()
        ]
        bought = sum(chance * row["bought"] for chance, _, row in rows if row)
        lost = sum(chance * (demand - (row["made"] if row else 0)) for chance, demand, row in rows) - bought
        fates = {"bought finished": bought, "lost": lost}
        if unmade := [f"{figure(round(units, 1))} are {fate}" for fate, units in fates.items() if units > 0.05]:
            message = f"Of the demand for {product.id}, {listing(unmade)}, on average."
            yield note("unmet_demand", message, pointer("problem", "products", index))
