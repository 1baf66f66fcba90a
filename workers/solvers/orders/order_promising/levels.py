"""Sawik's hierarchy for promising orders (sections 5.4 and 5.5): AR, DD and SCO, with a repair where SCO fails."""

import copy
from dataclasses import replace
from fractions import Fraction

import numpy as np

from workers.engine.aim import Aim, Row
from workers.engine.step import Step
from workers.kernels import Ints
from workers.solvers.orders.order_book.book import Book, Tally
from workers.solvers.orders.order_book.bounds import floors
from workers.solvers.orders.order_book.kernels.board import OUT, TARDINESS, TARDY
from workers.solvers.orders.order_book.obstacles import obstacles
from workers.solvers.orders.order_book.planner import Planner
from workers.solvers.orders.order_book.windows import Windows


def _by_windows(book: Book, step: Step, tally: Tally) -> Ints | None:
    """The last period of each order's window where the tally is least; -1 for an order that is left out."""
    book = copy.copy(book)
    book.tallies, book.units = {"level": tally}, {"level": tally.unit} if tally.unit else {}
    trial = step.aside(Aim((Row({"level": Fraction(1)}),)), 0.25 * step.left)
    guide = Windows(book, trial, {"level": Fraction(0)}).solve(trial.left, whole=True)
    return guide.windows[:, 1] if guide else None


def _dates(book: Book, step: Step) -> Ints | None:
    names = step.run.levels[0].rows[0].weights.keys() | set(book.problem.objectives)
    weight = book.tallies["delayed_units" if "delayed_units" in names else "delayed_orders"].rates[TARDY]
    accepting = copy.copy(book)
    accepting.latest = np.where(book.optional, np.minimum(book.latest, book.due), book.latest)
    kept = _by_windows(accepting, step, Tally.of({OUT: weight}))
    if kept is None:
        return None
    dating, priority = copy.copy(book), book.tallies["total_delay"].rates[TARDINESS]
    dating.latest, dating.optional = np.where(kept >= 0, accepting.latest, book.latest), kept < 0
    return _by_windows(dating, step, Tally.of({TARDINESS: priority, OUT: book.periods * priority}))


def in_three_levels(planner: Planner, step: Step) -> None:
    book = planner.book
    if causes := obstacles(book):
        step.prove_none(*causes)
        return
    step.prove_floors(floors(book, step.aim.measures))
    if step.best or step.infeasible:
        return
    dates = _dates(book, step) if book.count else None
    if dates is not None:
        dated = copy.copy(book)
        dated.latest, dated.optional = np.where(dates >= 0, dates, -1), dates < 0
        scheduler = Planner(dated, planner.names | {"max_earliness"}, [replace(planner.latest, book=dated)])
        scheduler.admits = planner.admits
        scheduler.improve(step.aside(Aim((Row({"max_earliness": Fraction(1)}),), step.aim.caps), 0.5 * step.left, True))
    if not step.best:
        planner.improve(step)
