"""Checks deliveries against needs, store and policy, and prices them."""

from collections.abc import Iterator
from itertools import accumulate, chain
from math import fsum

from app.kinds.orders.material_supply.plan import MaterialDelivery, MaterialSupplyDraft, MaterialSupplyPlan, OfItem
from app.kinds.orders.material_supply.problem import Item, MaterialSupplyProblem
from app.schema.faults import Fault, pointer
from app.schema.result import Kpis, Note, Verdict, first_violations, note
from app.schema.rows import out_of_range, stray_row
from app.schema.values import TOLERANCE, about, counted, exceeds, figure, listing, tidy


class _Account:
    def __init__(self, item: Item, arrivals: dict[int, int]) -> None:
        self.item, self.arrivals, material = item, arrivals, item.material
        changes = [receipt - used for receipt, used in zip(item.receipts, item.uses, strict=True)]
        changes[0] += item.opening
        self.noise = TOLERANCE + 1e-13 * sum(item.uses)
        unaided = self._less_reserved(list(accumulate(changes)))
        self.first_need = next((at for at, left in enumerate(unaided, 1) if left < -self.noise), None)
        for period, quantity in arrivals.items():
            changes[period - 1] += quantity
        self.stock = list(accumulate(changes))
        self.spare = self._less_reserved(self.stock)
        self.ordering = material.order_cost * len(arrivals)
        self.delivery = material.delivery_cost * sum(arrivals.values())
        self.holding = material.holding_cost * fsum(self.stock)

    def _less_reserved(self, stock: list[float]) -> list[float]:
        if not self.item.ahead:
            return stock
        used = list(accumulate(self.item.uses))
        needed = used[self.item.ahead :] + used[-1:] * self.item.ahead
        return [units - (soon - now) for units, now, soon in zip(stock, used, needed, strict=True)]

    def broken(self, code: str, words: str) -> Note:
        return note(code, f"{self.item.name} {words}.", pointer("problem", "materials", self.item.index))

    def intervals(self, first: int) -> set[int]:
        """Those with which the deliveries are a cycle from `first` to the horizon's end."""
        periods, last = sorted(self.arrivals), len(self.stock)
        if len(set(self.arrivals.values())) != 1 or periods[0] != first:
            return set()
        if len(periods) == 1:
            return set(range(last - first + 1, last + 1))
        return {periods[1] - first} if periods == list(range(first, last + 1, periods[1] - first)) else set()


class _Ledger:
    def __init__(self, problem: MaterialSupplyProblem, rows: list[MaterialDelivery]) -> None:
        self.problem, self.strays = problem, list[Note]()
        arrivals: dict[tuple[str, str | None], dict[int, int]] = {
            (one.material.id, one.product): {} for one in problem.items
        }
        for index, row in enumerate(rows):
            own = arrivals.get((row["material"], row.get("product")))
            if own is None or row["period"] in own:
                flaw = "names nothing that is stocked" if own is None else "repeats another"
                self.strays.append(stray_row(flaw, "deliveries", index))
            elif outside := out_of_range(row, problem.horizon.periods):
                self.strays.append(stray_row(outside, "deliveries", index))
            elif row["quantity"]:
                own[row["period"]] = row["quantity"]
        self.accounts = [_Account(item, own) for item, own in zip(problem.items, arrivals.values(), strict=True)]
        rooms = ([one.item.material.space * units for units in one.stock] for one in self.accounts)
        self.storage = [tidy(fsum(each)) for each in zip([0] * problem.horizon.periods, *rooms, strict=True)]

    def violations(self) -> Iterator[Note]:
        problem, words = self.problem, self.problem.horizon.words
        for account in self.accounts:
            if (lowest := min(account.spare)) < -account.noise:
                when = words(account.spare.index(lowest) + 1)
                yield account.broken("shortage", f"is {figure(-lowest)} short in {when}")
            least = account.item.material.min_quantity
            for period, quantity in account.arrivals.items():
                if quantity < least:
                    yield account.broken(
                        "min_quantity", f"gets {quantity:,} in {words(period)}, less than {figure(least)}"
                    )
            if account.arrivals and account.first_need is None:
                yield account.broken("no_need", "is delivered, though none is needed")
        for period, room in enumerate(self.storage, 1):
            if problem.storage is not None and exceeds(room, problem.storage):
                message = (
                    f"Stock takes {figure(room)} after {words(period)}, but the store holds {figure(problem.storage)}."
                )
                yield note("storage", message, "/problem/storage")

    def off_cycle(self) -> Iterator[Note]:
        is_common, shared = self.problem.policy == "common-cycle", set(range(1, self.problem.horizon.periods + 1))
        for account in self.accounts if self.problem.policy != "flexible" else ():
            if account.first_need and account.arrivals:
                first = 1 if is_common else account.first_need
                if not (intervals := account.intervals(first)):
                    yield account.broken(
                        "cycle", f"does not come in one quantity at one interval from period {first} on"
                    )
                elif is_common and not intervals & shared:
                    yield account.broken("cycle", "has another interval than the materials before it")
                else:
                    shared = shared & intervals or shared


def check(problem: MaterialSupplyProblem, plan: MaterialSupplyPlan) -> Verdict:
    ledger = _Ledger(problem, plan["deliveries"])
    cost = fsum(one.ordering + one.delivery + one.holding for one in ledger.accounts)
    units = sum(sum(problem.horizon.each(product.production or 0)) for product in problem.products)
    kpis = {
        "total_cost": tidy(cost),
        "deliveries": sum(len(one.arrivals) for one in ledger.accounts),
        "peak_storage": max(ledger.storage),
        "cost_per_product": tidy(min(cost / units, 1e30)) if units else 0,
    }
    return Verdict(first_violations(chain(ledger.strays, ledger.violations(), ledger.off_cycle())), kpis)


def _of(material: str, product: str | None) -> OfItem:
    return {"material": material} if product is None else {"material": material, "product": product}


def complete(problem: MaterialSupplyProblem, draft: MaterialSupplyDraft) -> tuple[MaterialSupplyPlan, list[Fault]]:
    horizon, lead_times = problem.horizon, {material.id: material.lead_time for material in problem.materials}
    rows, faults = list[MaterialDelivery](), list[Fault]()
    for index, given in enumerate(draft["deliveries"]):
        if isinstance(given["period"], str):
            faults += horizon.period_faults(given["period"], "deliveries", index, "period")
        period = horizon.at(given["period"])
        row: MaterialDelivery = {
            "material": given["material"],
            "period": period,
            "quantity": given["quantity"],
            "order_period": period - lead_times.get(given["material"], 0),
        }
        if "product" in given:
            row["product"] = given["product"]
        if day := horizon.date_of(period):
            row["date"] = day
        if day := horizon.date_of(row["order_period"]):
            row["order_date"] = day
        rows.append(row)
    ledger = _Ledger(problem, rows)
    return {
        "deliveries": rows,
        "materials": [
            {
                **_of(one.item.material.id, one.item.product),
                "stock": [units if type(units) is int else tidy(units) for units in one.stock],
                "order_cost": tidy(one.ordering),
                "delivery_cost": tidy(one.delivery),
                "holding_cost": tidy(one.holding),
            }
            for one in ledger.accounts
        ],
        "storage": [{**horizon.dated(period), "storage": room} for period, room in enumerate(ledger.storage, 1)],
    }, faults


def explain(problem: MaterialSupplyProblem, plan: MaterialSupplyPlan, kpis: Kpis) -> Iterator[Note]:
    accounts = plan["materials"]
    if kpis["total_cost"]:
        causes = {"ordering": "order_cost", "delivery": "delivery_cost", "holding": "holding_cost"}
        costs = [f"{about(sum(one[field] for one in accounts))} for {cause}" for cause, field in causes.items()]  # type: ignore[literal-required]
        message = f"The cost is {listing(costs)}."
        yield note("costs", message, "/plan/materials")
    if kpis["peak_storage"] and problem.storage is not None:
        period = max(plan["storage"], key=lambda row: row["storage"])["period"]
        rooms = {
            item.name: item.material.space * one["stock"][period - 1]
            for item, one in zip(problem.items, accounts, strict=True)
        }
        message = (
            f"The store is fullest after {problem.horizon.words(period)}, at {figure(kpis['peak_storage'])} of "
            f"{figure(problem.storage)}; {max(rooms, key=rooms.__getitem__)} takes the most."
        )
        yield note("bottleneck", message, "/problem/storage")
    if past := [row["material"] for row in plan["deliveries"] if row["order_period"] < 1]:
        message = (
            f"The lead time puts {counted(len(past), 'order')} before period 1, "
            f"so these are urgent: {listing(list(dict.fromkeys(past)))}."
        )
        yield note("overdue_purchase", message, "/plan/deliveries")
