"""What the solvers of the order-book kinds share: starts, and the search for what keeps a book from having a plan."""

from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction
from typing import Any

import numpy as np

from app.kinds.orders.order_book.placing import nearest_fit
from app.kinds.orders.order_book.problem import BookProblem
from app.schema.faults import pointer
from app.schema.result import Note, note
from app.schema.values import TOLERANCE, figure, listing, tidy
from workers.engine.aim import Aim, Row
from workers.engine.step import Step
from workers.solvers.orders.order_book.book import Book, Tally, Terms, with_tolerance
from workers.solvers.orders.order_book.kernels.board import OUT
from workers.solvers.orders.order_book.planner import Planner
from workers.solvers.orders.order_book.schedule import Schedule


def planner_for(book: Book, plans: list[Any]) -> Planner:
    """It starts from the given plans, and from the running one, which also places the orders that they lack."""
    problem = book.problem
    at_home = [(one.id, period, units) for one in book.demands for period, units in (one.home or {}).items()]
    running = Schedule.of_rows(book, at_home)
    given = []
    for plan in plans:
        start = Schedule.of_rows(book, [(row["order"], row["period"], row["quantity"]) for row in plan["schedule"]])
        given += [start, start.joined(running.only(start.last < 0))] if at_home else [start]
    names = {*problem.objectives, *problem.limits}
    if problem.overriding_objective:
        names.add(problem.overriding_objective)
    planner = Planner(book, names, [running, *given] if at_home else given)
    planner.rules_are_due = True
    planner.unfinished = next((start for start in given if not start.keeps_rules()), None)
    return planner


def _lacks(schedule: Schedule, order: int) -> Note | None:
    book, demand = schedule.book, schedule.book.demands[order]
    room = book.room_of(order, with_tolerance(book.capacity) - schedule.loads)
    periods = [at for at in range(book.release[order], book.latest[order] + 1) if book.is_open(order, at)]
    lacking = np.zeros(book.capacity.shape)
    for period, units in nearest_fit(demand, {at: int(room[at]) for at in periods}).items():
        lacking[period] = schedule.loads[period] + book.times[book.product[order]] * units - book.capacity[period]
    is_short = lacking > TOLERANCE
    if not is_short.any():
        return None
    there = schedule.order[(is_short[schedule.period] & (book.times[book.product[schedule.order]] > 0)).any(1)]
    there = np.unique(there)
    rivals = [book.demands[rival] for rival in there[np.argsort(-book.quantity[there], kind="stable")]]
    stages, words = book.problem.stages, book.problem.horizon.words
    lacks = [
        f"{stages[stage].id} lacks {figure(tidy(lacking[period, stage]))} in {words(period + book.offset)}"
        for period, stage in np.argwhere(is_short).tolist()
    ]
    message = (
        f"The orders that must be made do not all fit their periods. With the others placed, {demand.id} is left over: "
        f"for it, {listing(lacks)}, beside {listing([one.id for one in rivals], 4) or 'no other order'}."
    )
    places = [pointer("problem", "stages", stage) for stage in np.flatnonzero(is_short.any(0)).tolist()]
    return note("no_room", message, demand.pointer, *places, *(one.pointer for one in rivals[:6]))


def left_over(step: Step, book: Book) -> Iterator[Note]:
    """Places as many of the orders that must be made as it can, and says what each of the others lacks."""
    problem: BookProblem = book.problem
    if step.causes or not step.infeasible or not step.aim.aimed_at or step.aim.caps or problem.rooms:
        return
    must = [one for one in book.demands if not one.optional]
    if any(one.held_by == "a pin" for one in must):
        return
    loose = [replace(one, optional=not one.pins) for one in must]
    terms = Terms({"left": Tally.of({OUT: np.ones(len(loose))})})
    planner = Planner(Book(problem, loose, book.offset + book.periods - 1, terms), {"left"}, [])
    trial = step.afterwards(Aim((Row({"left": Fraction(1)}),)), min(step.run.left / 3, 3))
    planner.improve(trial)
    for order in np.flatnonzero(planner.latest.last < 0)[:20] if trial.best else ():
        if found := _lacks(planner.latest, order):
            yield found
