"""A workshop as arrays, and plans of it. A share is one work center of one operation."""

from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from app.kinds.capacity.workshop_plan.problem import WorkshopPlanProblem
from workers.engine.arrays import added, by_period, cleaned, within
from workers.engine.candidate import Candidate, losing_ties
from workers.engine.grid import exact
from workers.kernels import Floats


class Shop:
    def __init__(self, problem: WorkshopPlanProblem) -> None:
        self.problem, self.periods = problem, problem.horizon.periods
        self.centers = [(cell.id, one) for cell in problem.cells for one in cell.work_centers]
        self.steps = [(part, turn, step) for part in problem.parts for turn, step in enumerate(part.route, 1)]
        centers = [one for _, one in self.centers]
        steps = [step for *_, step in self.steps]
        parts = [part for part, *_ in self.steps]
        self.time, self.overtime, self.idle = (
            by_period(centers, name, self.periods) for name in ("available_time", "overtime_cost", "idle_cost")
        )
        self.holding, self.opening = (by_period(steps, name, 1)[:, 0] for name in ("holding_cost", "initial_stock"))
        self.is_first = np.array([turn == 1 for _, turn, _ in self.steps], bool)
        self.is_last, blanks = np.roll(self.is_first, -1), by_period(parts, "blanks", self.periods)
        turns = np.array([turn for _, turn, _ in self.steps], np.int64)
        self.by_turn = [np.flatnonzero(turns == turn) for turn in np.unique(turns)]
        self.part = np.cumsum(self.is_first) - 1
        self.is_pulled = self.is_first & np.isinf(blanks[:, 0])
        self.blanks = np.where((self.is_first & ~self.is_pulled)[:, None], blanks, 0)
        self.least = by_period(parts, "demand", 1)[:, 0]
        """What each step must make in all."""
        for at in np.flatnonzero(~self.is_last)[::-1]:
            needed = max(0, self.least[at + 1] - self.opening[at + 1])
            self.least[at] = np.ceil(needed - 1e-9) if problem.whole_units else needed
        number = {(cell, one.id): at for at, (cell, one) in enumerate(self.centers)}
        self.operations = [
            (at, turn, one) for at, step in enumerate(steps) for turn, one in enumerate(step.operations, 1)
        ]
        shares = [
            (index, at, number[steps[at].cell, name], len(one.work_centers))
            for index, (at, _, one) in enumerate(self.operations)
            for name in one.work_centers
        ]
        self.operation, self.step, self.center, self.ways = np.array(shares, np.int64).reshape(-1, 4).T
        self.share_time = np.array([one.time for *_, one in self.operations], float)[self.operation]
        self.is_chosen = (self.ways > 1) & (problem.split == "optimal")

    def straight_through(self) -> "Flows":
        """Pulled parts go at an even pace, pushed ones as they come; each step passes on what is needed at once."""
        done, pace = np.zeros(self.blanks.shape), np.arange(1, self.periods + 1) / self.periods
        for at in range(len(done)):
            came = np.cumsum(self.blanks[at]) if self.is_first[at] else done[at - 1]
            able = self.least[at] * pace if self.is_pulled[at] else came + self.opening[at]
            done[at] = np.minimum(np.floor(able + 1e-9) if self.problem.whole_units else able, self.least[at])
        made = np.diff(done, axis=1, prepend=0)
        return Flows(self, made, made[self.step] / self.ways[:, None])


@dataclass(frozen=True, eq=False)
class Flows:
    shop: Shop
    made: Floats
    """By step and period."""
    shares: Floats
    prices: Floats | None = None
    """By work center and period."""

    @cached_property
    def came(self) -> Floats:
        return np.where(self.shop.is_first[:, None], self.shop.blanks, np.roll(self.made, 1, axis=0))

    @cached_property
    def stocks(self) -> Floats:
        levels = self.shop.opening[:, None] + np.cumsum(self.came - self.made, axis=1)
        return np.where(self.shop.is_pulled[:, None], levels.clip(0), levels)

    def mended(self) -> "Flows":
        """Flows that keep the rules only nearly, or are not whole, made to keep them."""
        shop, is_whole = self.shop, self.shop.problem.whole_units

        def within_supply(done: Floats) -> Floats:
            for steps in shop.by_turn:
                came = np.where(shop.is_first[steps, None], shop.blanks[steps].cumsum(1), done[steps - 1])
                able = np.where(shop.is_pulled[steps, None], np.inf, came + shop.opening[steps, None])
                done[steps] = np.minimum(done[steps], np.floor(able + 1e-9) if is_whole else able)
            return done

        done = within_supply(np.round((self.made * (self.made > 1e-6)).cumsum(1), 0 if is_whole else 9))
        done[shop.is_last] = np.minimum(done[shop.is_last], shop.least[shop.is_last, None])
        done[:, -1] = np.maximum(done[:, -1], shop.least)
        made = np.diff(within_supply(done), axis=1, prepend=0)
        made *= made > 1e-10
        weights = self.shares + 1e-30
        parts = weights / added(shop.operation, weights, len(shop.operations))[shop.operation]
        return Flows(shop, made, made[shop.step] * np.where(parts > 1e-12, parts, 0), self.prices)

    def cost(self) -> float:
        shop, over = self.shop, -self.shop.time.copy()
        np.add.at(over, shop.center, self.shares * shop.share_time[:, None])
        return float(
            (shop.holding * (shop.opening + self.stocks.sum(1))).sum()
            + np.maximum(over * shop.overtime, -over * shop.idle).sum()
        )

    def draft(self) -> dict[str, Any]:
        shop, chosen = self.shop, self.shares * self.shop.is_chosen[:, None]
        steps = [{"part": part.id, "step": turn} for part, turn, _ in shop.steps]
        made, shared = (
            zip(np.argwhere(each).tolist(), cleaned(each[each != 0]), strict=True) for each in (self.made, chosen)
        )
        return {
            "production": [{**steps[at], "period": period + 1, "quantity": units} for (at, period), units in made],
            "shares": [
                {
                    **steps[shop.step[at]],
                    "operation": shop.operations[shop.operation[at]][1],
                    "work_center": shop.centers[shop.center[at]][1].id,
                    "period": period + 1,
                    "quantity": units,
                }
                for (at, period), units in shared
            ],
            "loads": [
                {"cell": cell, "work_center": one.id, "period": period, "shadow_price": round(price, 6) + 0.0}
                for (cell, one), prices in zip(
                    shop.centers, [] if self.prices is None else self.prices.tolist(), strict=False
                )
                for period, price in enumerate(prices, 1)
            ],
        }

    def candidate(self) -> Candidate | None:
        shop, totals = self.shop, self.made.sum(1)
        if not (
            within(0, self.stocks, totals[:, None]).all()
            and within(abs(totals - shop.least), 0, totals)[shop.is_last].all()
        ):
            return None
        cost = exact(round(max(0, self.cost()), 9))
        ranked = losing_ties(cost, sign=1) if self.prices is None else cost
        return Candidate({"total_cost": ranked}, self.draft, self)
