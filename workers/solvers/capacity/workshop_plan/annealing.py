"""Improves a plan in whole units. Rounding a linear program's plan leaves a little overtime nearly everywhere."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from workers.engine.arrays import added
from workers.engine.slices import between, cool
from workers.kernels import Floats, generator
from workers.solvers.capacity.workshop_plan.kernels import units as k
from workers.solvers.capacity.workshop_plan.shop import Flows, Shop


@dataclass(frozen=True)
class Schedule:
    heat: tuple[float, float] = (0.011, 0.003)
    """At the start and the end, in what a usual operation costs in overtime and idle time together."""
    rounding: tuple[float, float] = (30, 0.4)
    """Over how many usual operations' time the cost turns from that of idle time to that of overtime.

    With a sharp corner nearly every move costs overtime, and the heat that overcomes that would fill the stocks.
    """
    sharp: float = 1e-6
    """The rounding while quenching."""
    learning: float = 0.15
    """The share of the way to its marginal cost that a price goes after each batch of moves."""
    exchanges: int = 4
    """How many steps are tried for the second half of an exchange."""
    quenching_share: float = 0.05
    """The last share of a round takes no move that costs anything."""
    sharing_sweeps: int = 6
    spare_changes: int = 200
    """Room in the journal for handing work over."""


def _steps(shop: Shop) -> tuple[np.ndarray, np.ndarray]:
    """Their records, and their numbers in the order of their cells."""
    cells = {cell.id: at for at, cell in enumerate(shop.problem.cells)}
    cell = np.array([cells[step.cell] for *_, step in shop.steps], np.int64)
    neighbours = np.argsort(cell, kind="stable")
    steps = np.zeros(len(cell), k.STEP)
    for start, end, owners, owner in (
        ("route_start", "route_end", shop.part, shop.part),
        ("first_share", "end_share", shop.step, np.arange(len(cell))),
        ("first_center", "end_center", [cells[name] for name, _ in shop.centers], cell),
        ("first_neighbour", "end_neighbour", cell[neighbours], cell),
    ):
        steps[start] = np.searchsorted(owners, owner, "left")
        steps[end] = np.searchsorted(owners, owner, "right")
    steps["holding"] = shop.holding
    steps["is_pulled"] = shop.is_pulled
    return steps, neighbours


def _shares(shop: Shop) -> np.ndarray:
    shares = np.zeros(len(shop.step), k.SHARE)
    shares["center"] = shop.center
    shares["first_way"] = np.searchsorted(shop.operation, shop.operation)
    shares["end_way"] = shares["first_way"] + shop.ways
    shares["time"] = shop.share_time
    shares["even"] = np.where(shop.is_chosen, 0, 1 / shop.ways)
    return shares


class Annealing:
    def __init__(self, shop: Shop, seed: int, stream: int, schedule: Schedule = Schedule()) -> None:
        self.shop = shop
        self.schedule = schedule
        steps, neighbours = _steps(shop)
        choices = np.flatnonzero(shop.is_chosen & (shop.share_time > 0))
        choices = choices[np.argsort(shop.center[choices], kind="stable")]
        # An exchange books each share of two routes in two periods. Handing over stops when half the journal is full.
        changes = 4 * int(np.bincount(shop.part[shop.step]).max(initial=0)) + schedule.spare_changes
        self.floor = k.Floor(
            periods=shop.periods,
            steps=steps,
            neighbours=neighbours,
            shares=_shares(shop),
            first_choice=np.searchsorted(shop.center[choices], np.arange(len(shop.centers) + 1)),
            choices=choices,
            slots=np.zeros(shop.time.size, k.SLOT),
            made=np.zeros(shop.blanks.size),
            stock=np.zeros(shop.blanks.size),
            shared=np.zeros(len(shop.step) * shop.periods),
            journal=np.zeros(2 * changes, k.CHANGE),
            written=np.zeros(1, np.int64),
            seed=generator(seed, stream),
        )
        off_time = (shop.overtime + shop.idle)[shop.center, 0] * shop.share_time
        self.usual_time = float(shop.share_time.mean()) if shop.share_time.any() else 1.0
        self.usual_cost = float(off_time.mean()) if off_time.any() else float(shop.holding.mean())

    def _pooled_idle_costs(self, prices: Floats | None) -> Floats:
        """Idle time ends up where it is cheapest among work centers that share work, unless prices say otherwise."""
        shop = self.shop
        cheapest = np.full((len(shop.operations), shop.periods), np.inf)
        np.minimum.at(cheapest, shop.operation[shop.is_chosen], shop.idle[shop.center[shop.is_chosen]])
        pooled = shop.idle.copy()
        np.minimum.at(pooled, shop.center, cheapest[shop.operation])
        return pooled if prices is None else (-prices).clip(pooled, shop.idle)

    def start(self, flows: Flows) -> None:
        shop, floor = self.shop, self.floor
        floor.made[:] = flows.made.ravel()
        floor.stock[:] = (shop.opening[:, None] + np.cumsum(flows.came - flows.made, axis=1)).ravel()
        floor.shared[:] = flows.shares.ravel()
        loads = added(shop.center, flows.shares * shop.share_time[:, None], len(shop.centers))
        floor.slots["excess"] = (loads - shop.time).ravel()
        floor.slots["overtime_cost"] = shop.overtime.ravel()
        floor.slots["idle_cost"] = self._pooled_idle_costs(flows.prices).ravel()
        floor.slots["price"] = 0 if flows.prices is None else flows.prices.clip(-shop.idle, shop.overtime).ravel()
        k.share_out(floor, self.schedule.sharing_sweeps)

    def move(self, progress: float, moves: int) -> None:
        """`progress` is the share of the schedule that has gone."""
        schedule, slots = self.schedule, self.floor.slots
        is_quenching = progress > 1 - schedule.quenching_share
        width = self.usual_time * (schedule.sharp if is_quenching else between(schedule.rounding, progress))
        slots["stiffness"] = np.maximum(slots["overtime_cost"] + slots["idle_cost"], k.CRUMB) / width
        slots["half_give"] = 0.5 / slots["stiffness"]
        heat = 0.0 if is_quenching else self.usual_cost * between(schedule.heat, progress)
        k.anneal(self.floor, heat, schedule.exchanges, moves)
        marginal = slots["price"] + slots["stiffness"] * slots["excess"]
        marginal = marginal.clip(-slots["idle_cost"], slots["overtime_cost"])
        slots["price"] += schedule.learning * (marginal - slots["price"])

    def flows(self, prices: Floats | None) -> Flows:
        """The plan as it stands, with the chosen work shared at the true costs of idle time."""
        shop, floor = self.shop, self.floor
        floor.slots["idle_cost"] = shop.idle.ravel()
        k.share_out(floor, self.schedule.sharing_sweeps)
        made = floor.made.reshape(-1, shop.periods).copy()
        chosen = floor.shared.reshape(-1, shop.periods).clip(0)
        return Flows(shop, made, np.where(shop.is_chosen[:, None], chosen, 1), prices).mended()

    def annealed(self, flows: Flows, seconds: float, over: Callable[[], bool]) -> Flows:
        """One round from these flows. The shadow prices stay theirs."""
        self.start(flows)
        cool(over, seconds, self.move)
        return self.flows(flows.prices)
