"""Checks that a schedule keeps every promise, and measures the promises."""

from collections.abc import Iterator
from itertools import chain
from math import fsum

from app.kinds.orders.order_book.check import Reading
from app.kinds.orders.order_book.explain import Reasons, bottleneck
from app.kinds.orders.order_book.problem import Demand
from app.kinds.orders.order_book.tables import book_tables, rows_of
from app.kinds.orders.order_promising.plan import Decision, OrderPromisingDraft, OrderPromisingPlan, Promise
from app.kinds.orders.order_promising.problem import OrderPromisingProblem
from app.schema.faults import Fault
from app.schema.result import Kpis, Note, Verdict, first_violations, note
from app.schema.rows import stray_row
from app.schema.values import counted, exceeds, tidy

Promised = dict[str, int | None]


def _stray_promises(problem: OrderPromisingProblem, rows: list[Promise]) -> Iterator[Note]:
    known, seen = {order.id for order in problem.orders}, set()
    for index, row in enumerate(rows):
        if row["order"] in seen or row["order"] not in known:
            yield stray_row("repeats another" if row["order"] in known else "names no order", "promises", index)
        seen.add(row["order"])


def _unkept(problem: OrderPromisingProblem, reading: Reading, promised: Promised) -> Iterator[Note]:
    for demand in problem.demands:
        period, parts = promised[demand.id], reading.parts[demand.id]
        latest = problem.most_periods if demand.deadline is None else min(demand.deadline, problem.most_periods)
        if period is None and parts:
            words = "is rejected, but made"
        elif period is not None and not demand.due <= period <= latest:
            words = f"is promised for period {period}, outside periods {demand.due} to {latest}"
        elif period is not None and (not parts or max(parts) > period):
            words = f"is promised for period {period}, but not made by then"
        else:
            continue
        yield note("promise", f"{demand.id} {words}.", "/plan/promises", demand.pointer)


def _kept_waiting(problem: OrderPromisingProblem, reading: Reading, promised: Promised) -> Iterator[Note]:
    """An overdue commitment that fits earlier beside the other commitments as they are."""
    loads = reading.loads_of(made for made in reading.made if not made[0].optional) if problem.overdue else {}
    for demand in problem.overdue:
        for period in range(demand.release, min(promised[demand.id] or 0, reading.last_period + 1)):
            more = demand.quantity - reading.parts[demand.id].get(period, 0)
            if not any(
                exceeds(loads[stage][period] + time * more, problem.capacity[stage][period])
                for stage, time in demand.product.times.items()
            ):
                message = f"{demand.id} is overdue, and the other commitments leave it period {period}."
                yield note("promise", message, "/plan/promises", demand.pointer)
                break


def _measures(problem: OrderPromisingProblem, reading: Reading, promised: Promised) -> Kpis:
    new = [(problem.orders[one.index], one.due, promised[one.id]) for one in problem.demands if one.optional]
    rejected = [order for order, _, period in new if period is None]
    taken = [(order, period - due) for order, due, period in new if period is not None]
    delayed = [(order, delay) for order, delay in taken if delay > 0]
    money = [
        *(order.quantity * order.unit_revenue for order, _ in taken),
        *(
            -one.quantity * one.unit_revenue * (one.delay_loss.fixed + one.delay_loss.per_period * n)
            for one, n in delayed
        ),
        *(-order.quantity * order.rejection_cost for order in rejected),
    ]
    return {
        "rejected_orders": tidy(fsum(order.priority for order in rejected)),
        "delayed_orders": tidy(fsum(order.priority for order, _ in delayed)),
        "total_delay": tidy(fsum(order.priority * delay for order, delay in delayed)),
        "delayed_units": sum(order.quantity for order, _ in delayed),
        "max_delay": max((delay for _, delay in delayed), default=0),
        "max_earliness": max([0, *((promised[one.id] or 0) - min(parts) for one, parts in reading.made)]),
        "revenue": tidy(fsum(money)),
        "service_level": tidy((len(taken) - len(delayed)) / len(new)) if new else 1,
    }


def check(problem: OrderPromisingProblem, plan: OrderPromisingPlan) -> Verdict:
    reading, promised = Reading(problem, plan["schedule"]), {row["order"]: row["period"] for row in plan["promises"]}
    rules = (_unkept(problem, reading, promised), _kept_waiting(problem, reading, promised))
    broken = chain(_stray_promises(problem, plan["promises"]), reading.violations(), *rules)
    return Verdict(first_violations(broken), _measures(problem, reading, promised), bool(problem.overdue))


def _promise(problem: OrderPromisingProblem, order: str, demand: Demand | None, period: int | None) -> Promise:
    if period is None:
        return {"order": order, "decision": "rejected", "period": None, "delay": 0}
    delay = max(0, period - demand.due) if demand else 0
    decision: Decision = "committed" if demand and not demand.optional else "delayed" if delay else "accepted"
    row: Promise = {"order": order, "decision": decision, "period": period, "delay": delay}
    if day := problem.horizon.date_of(period):
        row["date"] = day
    return row


def complete(problem: OrderPromisingProblem, draft: OrderPromisingDraft) -> tuple[OrderPromisingPlan, list[Fault]]:
    rows, faults = rows_of(problem, draft)
    reading, promises = Reading(problem, rows), list[Promise]()
    demands = {demand.id: demand for demand in problem.demands}
    for index, row in enumerate(draft.get("promises", ())):
        faults += problem.horizon.date_faults(row["period"], "promises", index, "period")
        period = None if row["period"] is None else problem.horizon.by(row["period"])
        promises.append(_promise(problem, row["order"], demands.get(row["order"]), period))
    given = {row["order"] for row in promises}
    implied = {demand.id: max(demand.due, *parts) for demand, parts in reading.made}
    promises += (_promise(problem, name, one, implied.get(name)) for name, one in demands.items() if name not in given)
    return {"promises": promises, **book_tables(reading, rows)}, faults


def explain(problem: OrderPromisingProblem, plan: OrderPromisingPlan, _: Kpis) -> Iterator[Note]:
    def fate(demand: Demand, last: int | None) -> tuple[str, str]:
        if last is None:
            return "rejected_order", "is rejected"
        words = f"is promised for {problem.horizon.words(last)}, {counted(last - demand.due, 'period')} late"
        return "delayed_order" if demand.optional else "late_order", words

    reading = Reading(problem, plan["schedule"])
    last_overdue = max((max(reading.parts[one.id], default=0) for one in problem.overdue), default=0)
    has_grown = problem.most_periods > problem.horizon.periods

    def unsettles(period: int) -> bool:
        """An overdue commitment has the first claim to more time, and a stage's last period with time repeats."""
        return period < last_overdue or (has_grown and not all(each[period] for each in problem.capacity.values()))

    yield from bottleneck(reading)
    yield from Reasons(reading, plan, unsettles).notes(fate)
