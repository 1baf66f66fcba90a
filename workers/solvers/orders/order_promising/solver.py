"""Gives overdue commitments their deadlines, and then solves the book with the new orders optional."""

import math
from dataclasses import replace
from fractions import Fraction
from typing import Any

import numpy as np

from app.kinds.orders.order_book.problem import Demand
from app.kinds.orders.order_promising.problem import OrderPromisingProblem
from app.schema.request import Options
from app.schema.result import Note, note
from workers.engine.aim import Aim, Row
from workers.engine.step import Step
from workers.solvers.orders.master_schedule.solver import warm
from workers.solvers.orders.order_book.book import Book, Tally, Terms, with_tolerance
from workers.solvers.orders.order_book.kernels.board import OUT, TARDINESS, TARDY
from workers.solvers.orders.order_book.planner import Planner
from workers.solvers.orders.order_book.schedule import Schedule
from workers.solvers.orders.order_book.solving import left_over, planner_for
from workers.solvers.orders.order_promising.levels import in_three_levels

__all__ = ["Solver", "warm"]


def _terms(problem: OrderPromisingProblem) -> Terms:
    orders = [problem.orders[demand.index] for demand in problem.demands]
    table = [
        (
            not one.committed,
            one.priority,
            one.quantity,
            one.unit_revenue,
            one.rejection_cost,
            *dict(one.delay_loss).values(),
        )
        for one in orders
    ]
    is_new, priority, quantity, price, penalty, fixed, per_period = np.array(table, float).reshape(-1, 7).T
    priority, quantity, count = priority * is_new, quantity * is_new, max(1, int(is_new.sum()))
    money = quantity * price
    losses = {OUT: -money - quantity * penalty, TARDY: -money * fixed, TARDINESS: -money * per_period}
    tallies = {
        "rejected_orders": Tally.of({OUT: priority}),
        "delayed_orders": Tally.of({TARDY: priority}),
        "total_delay": Tally.of({TARDINESS: priority}),
        "delayed_units": Tally.of({TARDY: quantity}),
        "revenue": Tally.of(losses, math.fsum(money)),
        "service_level": Tally({OUT: -is_new / count, TARDY: -is_new / count}, 1, Fraction(1, count)),
    }
    return Terms(tallies, promises=True)


class Solver:
    def __init__(self, problem: OrderPromisingProblem, options: Options, starts: list[Any]) -> None:
        self.problem, self.method, self.starts, self.warnings = problem, options.method, starts, list[Note]()
        self.terms, self.is_settled, self.is_proven = _terms(problem), not problem.overdue, True
        self.planner = self._planner(problem.demands, starts)

    def _planner(self, demands: list[Demand], starts: list[Any]) -> Planner:
        return planner_for(Book(self.problem, demands, self.problem.most_periods, self.terms), starts)

    def resolution(self, measure: str) -> Fraction | None:
        return self.planner.book.units.get(measure)

    def _settle_overdue(self, step: Step) -> None:
        problem, schedule = self.problem, None
        committed = {demand.id: demand for demand in problem.demands if not demand.optional}
        for turn, demand in enumerate(problem.overdue):
            own = Terms({"wait": Tally.of({TARDINESS: np.array([name == demand.id for name in committed], float)})})
            book = Book(problem, list(committed.values()), problem.most_periods, own)
            planner = Planner(book, {"wait"}, [replace(schedule, book=book)] if schedule else [])
            share = 0.5 / min(4, len(problem.overdue) - turn)
            for seconds in (step.left * share, math.inf):
                trial = step.aside(Aim((Row({"wait": Fraction(1)}),)), seconds)
                planner.improve(trial)
                if trial.best or trial.infeasible:
                    break
            if trial.value is None:
                if trial.infeasible:
                    step.prove_none(*trial.causes)
                    step.causes += left_over(step, book)
                return
            schedule, self.is_proven = planner.latest, self.is_proven and trial.proven
            committed[demand.id] = replace(demand, deadline=demand.due + int(trial.value))
        assert schedule
        demands = [committed.get(demand.id, demand) for demand in problem.demands]
        self.planner, self.is_settled = self._planner(demands, [*self.starts, schedule.draft()]), True
        if not self.is_proven:
            self.planner.admits = self._keeps_none_waiting
            message = "Time ran short to prove that the overdue commitments can end no sooner, so no bound is given."
            self.warnings.append(note("deadlines_unproven", message, "/problem/orders"))

    def _keeps_none_waiting(self, schedule: Schedule) -> bool:
        book, committed = schedule.book, schedule.only(~schedule.book.optional)
        for order in np.flatnonzero(~book.optional & (book.due < 0)):
            others = committed.only(np.arange(book.count) != order).loads
            fits = (
                others + book.times[book.product[order]] * book.quantity[order] <= with_tolerance(book.capacity)
            ).all(1)
            if fits[book.release[order] : schedule.last[order]].any():
                return False
        return True

    def improve(self, step: Step) -> None:
        if not self.is_settled:
            self._settle_overdue(step)
        if self.is_settled:
            own = step if self.is_proven else step.unproving()
            if self.method == "hierarchical":
                in_three_levels(self.planner, own)
            else:
                self.planner.improve(own)
            step.causes += left_over(step, self.planner.book)
