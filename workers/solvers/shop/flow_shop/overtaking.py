"""Drives the search for the makespan of lines on which units overtake freely and nothing blocks, on one thread.

Each round first looks for an entry order, with every stage serving its units as they come, and then lets each machine
depart from that rule.
"""

import heapq
from collections.abc import Callable
from functools import partial

import numpy as np

from workers.engine.slices import Sparing, between, cool, rounds
from workers.engine.step import Step
from workers.kernels import generator
from workers.lanes import WIDTH
from workers.solvers.shop.flow_shop.schedule import Schedule, empty_timing
from workers.solvers.shop.flow_shop.search import Search
from workers.solvers.shop.flow_shop.sequences import can_dispatch
from workers.solvers.shop.flow_shop.shop import Shop
from workers.solvers.shop.special.lines import line as k
from workers.solvers.shop.special.lines import pools, stagewise
from workers.solvers.shop.special.lines.stagewise import Queues, Softened, Stages

MOST_UNITS = 1000
# From the start of a round to its end, in mean times of an operation.
ORDER_HEAT, QUEUE_HEAT, SOFTNESS = (0.05, 0.005), (0.004, 0.0004), (0.12, 0.03)
LONGEST_PATH = 1200
"""In softnesses: the weights of longer ones do not fit into a double."""


def overtakes_freely(shop: Shop, step: Step) -> bool:
    timeless = not (len(shop.line.setup) or len(shop.line.down))
    free = not (shop.line.runs or shop.line.cyclic or shop.problem.sequence_start)
    return can_dispatch(shop) and timeless and free and shop.units <= MOST_UNITS and step.aim.is_only("makespan")


class Machines:
    """The search over each machine's own sequence."""

    def __init__(self, shop: Shop, step: Step, stream: int) -> None:
        self.shop, self.step, self.offer_soon = shop, step, Sparing(lambda: self.offer(self.best))
        self.seed, self.random = generator(step.seed, stream), np.random.default_rng([step.seed, stream])
        order = shop.line.order[shop.order_of]
        self.stages = Stages(shop.line.stage, shop.line.time[order[:, k.PRODUCT]].T.copy(), order[:, k.RELEASE].copy())
        self.mean_time = max(1e-3, float(self.stages.time[self.stages.time != k.NONE].mean()))
        self.best = self.new_queues()

    def new_queues(self) -> Queues:
        return Queues(np.zeros_like(self.stages.time), np.zeros(len(self.stages.time), np.int64))

    def offer(self, queues: Queues) -> None:
        timing = empty_timing(self.shop)
        stagewise.time_all(self.stages, queues, np.zeros(self.shop.units, np.int64), timing)
        entry = np.argsort(timing[k.START, :, 0], kind="stable")
        self.step.offer(Schedule(self.shop, self.shop.order_of[entry], timing[:, entry]).candidate())

    def _queues_of(self, schedule: Schedule) -> Queues:
        queues, timing = self.new_queues(), schedule.timing[:, np.argsort(schedule.orders, kind="stable")]
        for machine in range(len(queues.sizes)):
            units, stages = np.nonzero(timing[k.MACHINE] == machine)
            queues.sizes[machine] = len(units)
            queues.units[machine, : len(units)] = units[np.lexsort(timing[[k.LEAVE, k.START]][:, units, stages])]
        return queues

    def _advance(self, queues: Queues, makespan: float, progress: float, sweeps: int) -> None:
        time, stage = self.stages.time, self.stages.stage
        softness = max(self.mean_time * between(SOFTNESS, progress), makespan / LONGEST_PATH)
        with np.errstate(over="ignore"):
            softened = Softened(
                np.where(time == k.NONE, np.inf, np.exp(time / softness)),
                np.exp((self.stages.release - makespan / 2) / softness),
                np.exp(np.append(0, stage[1:, k.TRANSPORT]) / softness),
                float(np.exp(-makespan / 2 / softness)),
            )
        losses = self.random.exponential(self.mean_time * between(QUEUE_HEAT, progress), 1024)
        allowances = np.expm1(losses / softness)
        self.offer_soon(stagewise.sweep(self.stages, queues, self.best, softened, sweeps, allowances, self.seed))

    def run(self, over: Callable[[], bool], seconds: float) -> None:
        """Starts from the best plan of any thread."""
        if (best := self.step.best) and isinstance(best.state, Schedule):
            self.best, makespan = self._queues_of(best.state), float(best.values["makespan"] / self.shop.grid.step)
            cool(over, seconds, partial(self._advance, self._queues_of(best.state), makespan))
            self.offer_soon(now=True)


class EntryOrders:
    """The search over entry orders for pools of like machines. Backwards, it suits a bottleneck near the end."""

    def __init__(self, machines: Machines, backwards: bool) -> None:
        self.machines, self.way, self.offer_soon = machines, -1 if backwards else 1, Sparing(self._offer)
        stage, units = machines.stages.stage[:: self.way], machines.shop.units
        time, counts = machines.stages.time[stage[:, k.FIRST]], np.minimum(stage[:, k.COUNT], units)
        bits, longest = units.bit_length(), int((time.sum(axis=1) // counts + time.max(axis=1)).sum())
        coarseness = 1 + (longest >> (30 - bits))
        self.mean_time = machines.mean_time / coarseness
        self.pools = pools.Pools(
            ((time // coarseness << bits) + np.arange(units)).astype(np.int32),
            counts,
            bits,
            np.tile(np.argsort(time[: len(time) // 2].sum(axis=0) - time[len(time) // 2 :].sum(axis=0)), (2, 1)),
            np.full(2, np.inf),
            np.zeros((units, WIDTH), np.int32),
            np.zeros((units, WIDTH), np.int32),
            np.zeros((counts.max() + 1, WIDTH), np.int32),
            machines.seed,
        )

    def _offer(self) -> None:
        """Serves the best order just as the kernel does, but names the machines."""
        queues, bits = self.machines.new_queues(), self.pools.bits
        coming: list[int] = self.pools.orders[pools.BEST].tolist()
        firsts = self.machines.stages.stage[:: self.way, k.FIRST].tolist()
        for first, count, work in zip(firsts, self.pools.machines.tolist(), self.pools.work.tolist(), strict=True):
            pool, served, left = [(0, at) for at in range(count)], [list[int]() for _ in range(count)], []
            for key in coming:
                (free, machine), unit = pool[0], key % (1 << bits)
                left.append(heapq.heapreplace(pool, ((max(free, key) >> bits << bits) + work[unit], machine))[0])
                served[machine].append(unit)
            coming = left[count:] + sorted(key for key, _ in pool)
            for machine, units in enumerate(served, first):
                queues.sizes[machine], queues.units[machine, : len(units)] = len(units), units[:: self.way]
        self.machines.offer(queues)

    def _advance(self, progress: float, batches: int) -> None:
        self.offer_soon(pools.anneal(self.pools, batches, self.mean_time * between(ORDER_HEAT, progress)))

    def run(self, over: Callable[[], bool], seconds: float) -> None:
        cool(over, seconds, self._advance)
        self.offer_soon(now=True)


class Overtaking:
    def __init__(self, shop: Shop, step: Step, stream: int, general: Search) -> None:
        self.machines = Machines(shop, step, stream)
        is_pooled = shop.line.stage[:, k.POOLED].all() and not shop.line.order[:, k.RELEASE].any()
        self.entry = EntryOrders(self.machines, stream % 2 == 1) if is_pooled else general
        # The longer the line runs, the more its entry order matters, and the less its machines' own sequences.
        self.entry_share = float(np.clip(shop.units / len(shop.line.stage) / 12, 0.5, 0.8))

    def run(self, over: Callable[[], bool], seconds: float) -> None:
        for length in rounds(seconds, 0.1):
            self.entry.run(over, self.entry_share * length)
            self.machines.run(over, (1 - self.entry_share) * length)
