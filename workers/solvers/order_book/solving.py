"""What the solvers of the order-book kinds share: starts, and the search for what keeps a book from having a plan."""

from collections.abc import Iterator
from dataclasses import replace
from fractions import Fraction
from typing import Any

import numpy as np

from app.kinds.faults import pointer
from app.kinds.order_book.problem import BookProblem
from app.kinds.result import Note, note
from app.kinds.values import figure, listing, tidy
from workers.engine.aim import Aim, Row
from workers.engine.step import Step
from workers.solvers.order_book.book import Book, Tally, Terms
from workers.solvers.order_book.kernels.board import OUT
from workers.solvers.order_book.planner import Planner
from workers.solvers.order_book.schedule import Schedule


def planner_for(book: Book, plans: list[Any]) -> Planner:
    """It starts from the given plans, and from the running one."""
    rows = [[(row["order"], row["period"], row["quantity"]) for row in plan["schedule"]] for plan in plans]
    running = [(one.id, period, units) for one in book.demands for period, units in (one.home or {}).items()]
    starts = [Schedule.of_rows(book, each) for each in [*[running] * bool(running), *rows]]
    return Planner(book, {*book.problem.objectives, *book.problem.limits}, starts)


def _lacks(schedule: Schedule, order: int) -> Note | None:
    book, demand = schedule.book, schedule.book.demands[order]
    periods = np.arange(book.release[order], book.latest[order] + 1)
    if not len(periods):
        return None
    lacking = np.maximum(
        0, schedule.loads[periods] + book.times[book.product[order]] * demand.quantity - book.capacity[periods]
    )
    at = int(np.argmin(lacking.sum(1)))
    stages, period = np.flatnonzero(lacking[at] > 0), int(periods[at])
    there = schedule.order[
        (schedule.period == period) & (book.times[book.product[schedule.order]][:, stages].sum(1) > 0)
    ]
    rivals = [book.demands[rival] for rival in there[np.argsort(-book.quantity[there], kind="stable")]]
    lacks = listing(
        [f"{book.problem.stages[stage].id} lacks {figure(tidy(lacking[at, stage]))}" for stage in stages.tolist()]
    )
    message = (
        f"The orders that must be made do not all fit their periods. With the others placed, {demand.id} is left over: "
        f"for it, {lacks} in {book.problem.horizon.words(period + book.offset)}, "
        f"beside {listing([one.id for one in rivals], 4) or 'no other order'}."
    )
    places = [*(pointer("problem", "stages", int(stage)) for stage in stages), *(one.pointer for one in rivals[:6])]
    return note("no_room", message, demand.pointer, *places) if len(stages) else None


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
