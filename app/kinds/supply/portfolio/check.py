"""Checks an allocation of orders to suppliers, and works out its costs and its risk."""

from collections.abc import Iterator
from functools import cached_property
from math import fsum

from app.kinds.supply.portfolio.plan import Allocation, OfDelivery, PortfolioDraft, PortfolioPlan, Purchase
from app.kinds.supply.portfolio.problem import PartsOrder, PortfolioProblem
from app.kinds.supply.portfolio.risk import Risk
from app.kinds.supply.portfolio.sources import Source
from app.schema.faults import Fault, fault, pointer
from app.schema.horizon import Horizon
from app.schema.result import Note, Verdict, first_violations, note
from app.schema.rows import stray_row
from app.schema.values import figure, tidy


def _passes(amount: float, most: float) -> bool:
    """Shares of orders are fractions, whose sums are a little off."""
    return amount > most + 1e-6 + 1e-9 * most


def _words(source: Source) -> str:
    return source.name if source.period is None else f"{source.name} in period {source.period}"


class _Bought:
    """All that is ordered from one source."""

    def __init__(self, problem: PortfolioProblem, source: Source, rows: list[tuple[PartsOrder, float, float]]) -> None:
        self.quantity, self.value = fsum(units for _, units, _ in rows), fsum(units * price for _, units, price in rows)
        volume = self.value if source.by_value else self.quantity
        self.discount = max((rate for threshold, rate in source.tiers if not _passes(threshold, volume)), default=0)
        self.on_time = self.value * (1 - self.discount + source.surcharge)
        waiting = [(units, problem.lateness(order)) for order, units, _ in rows]
        self.arrived = [
            self.on_time + fsum(units * late.cost * max(0, period - late.latest) for units, late in waiting)
            for period, _ in source.arrivals
        ]
        self.lost = fsum(units * (order.shortage_cost or 0) for order, units, _ in rows)


class _Portfolio:
    def __init__(self, problem: PortfolioProblem, rows: list[Allocation]) -> None:
        self.problem, self.strays = problem, list[Note]()
        orders = {order.id: order for order in problem.orders}
        number = {(source.name, source.period): at for at, source in enumerate(problem.sources)}
        self.shares: dict[str, dict[int, float]] = {order: {} for order in orders}
        taken: dict[int, list[tuple[PartsOrder, float, float]]] = {}
        for index, row in enumerate(rows):
            order, at = orders.get(row["order"]), number.get((row["supplier"], row.get("period")))
            price = None if order is None or at is None else problem.price(order, problem.sources[at])
            if order is None or at is None or price is None:
                flaw = (
                    f"names {row['supplier']}, who cannot serve {row['order']}{' in that period' * ('period' in row)}"
                )
                self.strays.append(stray_row("names no order" if order is None else flaw, "allocations", index))
            elif row["quantity"]:
                self.shares[order.id][at] = self.shares[order.id].get(at, 0) + row["quantity"]
                taken.setdefault(at, []).append((order, row["quantity"], price))
        self.bought = {at: _Bought(problem, problem.sources[at], taken[at]) for at in sorted(taken)}
        self.parts = problem.parts or 1
        self.ordering = fsum(problem.sources[at].order_cost for at in self.bought) / self.parts

    @cached_property
    def risk(self) -> Risk:
        costs = {at: [cost / self.parts for cost in (*one.arrived, one.lost)] for at, one in self.bought.items()}
        return Risk(self.problem, self.ordering, costs, self.expected_cost())

    def expected_cost(self) -> float:
        costs = []
        for at, one in self.bought.items():
            arrived = fsum(
                cost * chance for cost, (_, chance) in zip(one.arrived, self.problem.sources[at].arrivals, strict=True)
            )
            costs.append(arrived + self.problem.loss_chances[at] * (one.lost - arrived))
        return self.ordering + fsum(costs) / self.parts

    def passed_limits(self) -> list[tuple[int, str, float, float]]:
        """Pattern, field, rate and limit."""
        rates = (
            (
                pattern,
                limit.field,
                fsum(limit.rates[at][pattern] * one.quantity for at, one in self.bought.items()) / self.parts,
                limit.most,
            )
            for limit in self.problem.rate_limits
            for pattern in range(len(self.problem.pattern_weights))
        )
        return [found for found in rates if found[2] > found[3] + 1e-8]

    def violations(self) -> Iterator[Note]:
        problem = self.problem
        yield from self.strays
        for index, order in enumerate(problem.orders):
            shares, place = self.shares[order.id], pointer("problem", "orders", index)
            if _passes(total := fsum(shares.values()), order.quantity) or _passes(order.quantity, total):
                yield note("quantity", f"{order.id} gets {figure(total)} parts, not {figure(order.quantity)}.", place)
            if len(shares) > 1 and not problem.split_orders:
                yield note("split", f"{order.id} is split, which needs `split_orders`.", place)
        for at, one in self.bought.items():
            if (source := problem.sources[at]).capacity is not None and _passes(one.quantity, source.capacity):
                message = (
                    f"{_words(source)} gets {figure(one.quantity)} parts, but can supply {figure(source.capacity)}."
                )
                yield note("capacity", message, pointer("problem", "suppliers", source.supplier, "capacity"))
        passed, (count, weight) = self.passed_limits(), problem.bad_patterns_allowed
        bad = {pattern for pattern, *_ in passed}
        if len(bad) > count or sum(problem.pattern_weights[pattern] for pattern in bad) > weight + 1e-9:
            for pattern, field, rate, most in passed:
                where = f" in pattern {pattern + 1}, one of {len(bad)} bad ones" * (len(problem.pattern_weights) > 1)
                yield note(
                    "rate_limit",
                    f"The plan's {figure(rate)} passes the {field} of {figure(most)}{where}.",
                    f"/problem/{field}",
                )


def check(problem: PortfolioProblem, plan: PortfolioPlan) -> Verdict:
    portfolio = _Portfolio(problem, plan["allocations"])
    kpis = {
        "expected_cost": tidy(portfolio.expected_cost()),
        "cvar": tidy(portfolio.risk.cvar),
        "var": tidy(portfolio.risk.var),
        "suppliers_used": len({problem.sources[at].supplier for at in portfolio.bought}),
    }
    return Verdict(first_violations(portfolio.violations()), kpis, sampled=() if portfolio.risk.is_exact else ("cvar",))


def _delivery(supplier: str, period: int | None, horizon: Horizon | None) -> OfDelivery:
    row: OfDelivery = {"supplier": supplier}
    if period is not None:
        row["period"] = period
        if day := horizon and horizon.date_of(period):
            row["date"] = day
    return row


def complete(problem: PortfolioProblem, draft: PortfolioDraft) -> tuple[PortfolioPlan, list[Fault]]:
    horizon: Horizon | None = getattr(problem, "horizon", None)
    wanted, rows, faults = {order.id: order.quantity for order in problem.orders}, list[Allocation](), list[Fault]()
    for index, given in enumerate(draft["allocations"]):
        when, path = given.get("period"), ("allocations", index, "period")
        if (when is None) != (horizon is None):
            faults.append(fault("Only a dynamic portfolio has periods, and there every row needs one.", *path))
        elif horizon and isinstance(when, str):
            faults += horizon.period_faults(when, *path)
        period = horizon.at(when) if horizon and when is not None else None
        quantity = given.get("quantity", wanted.get(given["order"], 0))
        rows.append({"order": given["order"], **_delivery(given["supplier"], period, horizon), "quantity": quantity})
    portfolio = _Portfolio(problem, rows)
    purchases: list[Purchase] = [
        {
            **_delivery(problem.sources[at].name, problem.sources[at].period, horizon),
            "quantity": tidy(one.quantity),
            "share": tidy(one.quantity / portfolio.parts),
            "value": tidy(one.value),
            "discount": one.discount,
            "loss_probability": tidy(problem.loss_chances[at]),
            "loss_cost": tidy(one.lost - one.on_time) if problem.loss_chances[at] else 0,
        }
        for at, one in portfolio.bought.items()
    ]
    return {
        "allocations": rows,
        "purchases": purchases,
        "distribution": portfolio.risk.distribution(),
        "tail": portfolio.risk.cases(),
        "scoring": portfolio.risk.scoring(),
        "bad_patterns": sorted({pattern + 1 for pattern, *_ in portfolio.passed_limits()}),
    }, faults
