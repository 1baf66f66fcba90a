"""Solves a master schedule as an order book with Sawik's counts of orders."""

from fractions import Fraction
from typing import Any

import numpy as np

from app.kinds.orders.master_schedule.problem import MasterScheduleProblem
from app.schema.request import Options
from app.schema.result import Note
from workers.engine.goals import trial_step
from workers.engine.step import Step
from workers.solvers.orders.order_book.book import Book, Tally, Terms
from workers.solvers.orders.order_book.kernels.board import EARLY, MOVED, OUT, TARDINESS, TARDY
from workers.solvers.orders.order_book.packer import Packer
from workers.solvers.orders.order_book.rules import mended
from workers.solvers.orders.order_book.solving import left_over, planner_for

TRAITS = {
    "tardy_orders": TARDY,
    "total_tardiness": TARDINESS,
    "early_orders": EARLY,
    "unscheduled_orders": OUT,
    "moved_orders": MOVED,
}


def book_of(problem: MasterScheduleProblem, last_period: int) -> Book:
    each = np.ones(len(problem.demands))
    tallies = {name: Tally({trait: each}, unit=Fraction(1)) for name, trait in TRAITS.items()}
    return Book(problem, problem.demands, last_period, Terms(tallies))


class Solver:
    def __init__(self, problem: MasterScheduleProblem, options: Options, starts: list[Any]) -> None:
        self.warnings: list[Note] = []
        self.planner = planner_for(book_of(problem, problem.fewest_periods), starts)

    def resolution(self, measure: str) -> Fraction | None:
        return self.planner.book.units.get(measure)

    def improve(self, step: Step) -> None:
        self.planner.improve(step)
        step.causes += left_over(step, self.planner.book)


def warm() -> None:
    problem = MasterScheduleProblem.model_validate(
        {
            "horizon": {"periods": 1},
            "stages": [{"id": "a", "available_time": 1}],
            "products": [{"id": "A", "times": {"a": 1}}],
            "orders": [{"id": "A", "product": "A", "quantity": 1, "due": 1}],
        }
    )
    planner = Solver(problem, Options(), []).planner
    packer = Packer(planner.book, trial_step(problem).aim, {}, planner.latest, 0, 0)
    packer.place_rest()
    packer.anneal(1)
    packer.tidy()
    mended(packer)
