"""Drives the annealing of lots on one thread. On a line with many units, most of it runs on pallets."""

import time
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from functools import partial
from itertools import chain

import numpy as np

from workers.engine.slices import Slices, Sparing, between
from workers.engine.step import Step
from workers.kernels import generator
from workers.solvers.shop.flow_shop.bounds import paths
from workers.solvers.shop.flow_shop.lot_walk import LotWalk
from workers.solvers.shop.flow_shop.lots import Holding, LotPlanner
from workers.solvers.shop.flow_shop.schedule import Schedule
from workers.solvers.shop.flow_shop.sequences import decode
from workers.solvers.shop.special.lines.line import NEVER
from workers.solvers.shop.special.lines.lots import Lots


@dataclass(frozen=True)
class Cooling:
    heat: tuple[float, float] = (0.7, 0.03)
    """From the start of a round to its end, as shares of a worse move's usual loss."""
    softness: tuple[float, float] = (1.0, 0.2)
    """The weight of what the guide adds to the aim, likewise."""
    saturation: tuple[float, float] = (1.0, 0.05)
    """As shares of the bottleneck's load: for `tardy_orders`, an order that is much later than this is given up."""
    usual_loss: float = 0.3
    """The quantile of the sampled losses that counts as usual."""
    remembered_losses: int = 200
    tries_per_sample: int = 100
    """One in this many tries is timed to its end, to learn its loss."""
    least_slices: int = 30
    """A round lowers its temperature at least this often."""
    tries_for_full_heat: float = 10
    """Times the square of the lots. A round with fewer tries starts cooler."""
    first_round: float = 100
    """The most tries of the first round, times the square of the lots. Each later round may be twice as long."""
    penalty_factor: float = 1.3
    """By this, penalties rise after a slice that was mostly outside the caps, and otherwise fall."""
    penalty_range: tuple[float, float] = (1e-9, 1e12)
    least_pallets: int = 400
    pallets_per_order: int = 6
    """Pallets are as large as they can be while there are this many in all, and this many for each order."""
    pallet_share: float = 0.65
    """Of the time, for the walk on pallets."""
    warmth_after_pallets: float = 0.3
    """The walk on single units only refines the result, so it starts no warmer than this."""


COOLING = Cooling()


class LotSearch:
    def __init__(self, planner: LotPlanner, holding: Holding, step: Step, stream: int) -> None:
        self.planner = planner
        self.holding = holding
        self.step = step
        self.shop = shop = planner.shop
        self.seed = generator(step.seed, stream)
        self.goal = shop.goal(step.aim)
        self.pallet = shop.units // max(COOLING.least_pallets, COOLING.pallets_per_order * len(shop.orders))
        self.scorer = self._new_walk()
        """It never anneals. It times the other walks' lists unit by unit, and keeps the best."""
        self.by_rules: list[Lots] = []

    def _squeezed(self, lots: Lots) -> Iterator[Lots]:
        """The lots within any limit on the flow time, and where that is aimed at, also with no wait at all."""
        aim = self.step.aim
        lots = lots.copy()
        if "max_flow_time" in aim.measures:
            lots["squeeze"] = min(lots["squeeze"][0], self.shop.squeeze(aim))
        else:
            lots["squeeze"] = NEVER
        yield lots
        if "max_flow_time" in aim.aimed_at:
            head, least, tail = paths(self.shop)
            lots = lots.copy()
            lots["squeeze"] = (head + least + tail).max()
            yield lots

    def _new_walk(self, pallet: int = 1) -> LotWalk:
        return LotWalk(self.planner, self.holding, self.goal, self.seed, pallet)

    @property
    def standing(self) -> tuple[float, float]:
        return self.scorer.standing

    def consider(self, lists: Iterable[Lots]) -> None:
        """Offers the best of these lists, if it is better than all before."""
        improvements = [self.scorer.move_to(lots) for lots in lists]
        if any(improvements):
            self._offer()

    def _offer(self) -> None:
        if len(best := self.scorer.best):
            genes = self.planner.genes(self.scorer.by_position(best))
            if schedule := decode(self.shop, genes, lots=best):
                self.step.offer(schedule.candidate())

    def consider_rules(self, sequences: Iterable[list[int]] = ()) -> None:
        """Also considers earlier plans' sequences of orders, each as a ranking. Once the step is over, it stops."""
        earlier = (self.planner.in_turn(orders) for orders in sequences)
        for lots in chain(earlier, self.planner.by_rules(self.holding)):
            for squeezed in self._squeezed(lots):
                self.by_rules.append(squeezed)
                self.scorer.move_to(squeezed)
            if self.step.over:
                break
        self._offer()

    def twin(self, stream: int) -> "LotSearch":
        """A search for another thread, which knows the same lists."""
        twin = LotSearch(self.planner, self.holding, self.step, stream)
        twin.by_rules = self.by_rules
        twin.scorer.move_to(self.scorer.best)
        return twin

    def adopt_best(self) -> None:
        """Considers the best plan of any thread."""
        if self.step.best and isinstance(best := self.step.best.state, Schedule):
            lots = self.planner.in_sequence(best.orders) if best.lots is None else best.lots
            self.consider(self._squeezed(lots))

    def _advance(self, walk: LotWalk, losses: deque[float], heat: float, offer_soon: Sparing, tries: int) -> None:
        usual_loss = float(np.quantile(losses, COOLING.usual_loss)) if losses else 0
        walk.status["temperature"] = heat * usual_loss
        walk.status["tries_within_caps"] = 0
        is_calibrated = len(losses) > COOLING.remembered_losses // 4
        sampled = np.zeros(1 + tries // COOLING.tries_per_sample if is_calibrated else tries)
        offer_soon(walk.anneal(tries, sampled))
        losses.extend(sampled[sampled > 0].tolist())
        is_mostly_outside = 2 * walk.status["tries_within_caps"] < tries
        factor = COOLING.penalty_factor if is_mostly_outside else 1 / COOLING.penalty_factor
        np.clip(walk.walk.penalties * factor, *COOLING.penalty_range, out=walk.walk.penalties)

    def _cool(self, walk: LotWalk, starts: list[Lots], over: Callable[[], bool], seconds: float, warmth: float) -> None:
        """Anneals in rounds from the best list. A round is long enough to cool well, or as long as the time allows."""
        end = time.monotonic() + seconds
        slices = Slices()
        losses: deque[float] = deque(maxlen=COOLING.remembered_losses)
        offer_soon = Sparing(lambda: self.consider([walk.best]))
        squared_lots = (len(self.shop.orders) + 3) ** 2
        wanted = COOLING.first_round * squared_lots
        starts = [*starts, self.scorer.best]
        while len(starts[-1]) and not over() and (length := end - time.monotonic()) > 0:
            walk.set_guide(COOLING.softness[0], COOLING.saturation[0])
            walk.move_to(min(starts, key=walk.guide_of))
            began = time.monotonic()
            done = 0
            progress = 0.0
            while progress < 1 and not over():
                affordable = min(1, (slices.rate * length / (COOLING.tries_for_full_heat * squared_lots)) ** 0.5)
                heat = between((warmth * affordable * COOLING.heat[0], COOLING.heat[1] * affordable), progress)
                walk.set_guide(between(COOLING.softness, progress), between(COOLING.saturation, progress))
                walk.retime()
                done += slices.run(
                    partial(self._advance, walk, losses, heat, offer_soon), at_most=wanted / COOLING.least_slices
                )
                progress = max(done / wanted, (time.monotonic() - began) / length)
            starts = [walk.best]
            wanted *= 2
        offer_soon(now=True)

    def run(self, over: Callable[[], bool], seconds: float, warmth: float = 1) -> None:
        """`warmth` scales the temperature at which each round starts."""
        seconds = min(seconds, self.step.left)
        end = time.monotonic() + seconds
        starts = self.by_rules
        if self.pallet > 1:
            self._cool(self._new_walk(self.pallet), starts, over, COOLING.pallet_share * seconds, warmth)
            starts = []
            warmth = min(warmth, COOLING.warmth_after_pallets)
        self._cool(self._new_walk(), starts, over, end - time.monotonic(), warmth)
