"""Anneals the feeders alone, for an estimate of the time that the line needs. That is far quicker than timing it."""

from typing import NamedTuple

from workers.helpers import helper
from workers.kernels import Floats, Ints, accepts, inner
from workers.solvers.shop.feeder_balancing.kernels.rebalance import Rack, exchange, shift
from workers.solvers.shop.special.lines.line import COUNT, FIRST, Line

SPREAD = 0.3
"""The weight of the mean square over all stages, which gives a slope where the slowest stage does not change."""


class Estimate(NamedTuple):
    boards: Floats
    """By product, how many are ordered."""
    setups: Floats
    """By stage, about how long each machine is set up in all."""
    coupling: float
    """At 1, each board runs at the pace of its slowest stage. At 0, buffers even that out, and only totals count."""
    most_workload: float
    loads: Floats
    """Room for each stage's total."""


@helper
def _needed_time(line: Line, estimate: Estimate) -> float:
    loads = estimate.loads
    stages = len(loads)
    for stage in range(stages):
        loads[stage] = estimate.setups[stage]
    in_runs = 0.0
    for product in range(len(line.time)):
        slowest = 0.0
        squares = 0.0
        for stage in range(stages):
            first = line.stage[stage, FIRST]
            rate = 0.0
            for machine in range(first, first + line.stage[stage, COUNT]):
                if line.time[product, machine] > 0:
                    rate += 1 / line.time[product, machine]
            time = estimate.boards[product] / rate if rate else 0.0
            loads[stage] += time
            slowest = max(slowest, time)
            squares += time * time
        in_runs += slowest + SPREAD * (squares / stages) ** 0.5
    busiest = 0.0
    squares = 0.0
    for stage in range(stages):
        busiest = max(busiest, loads[stage])
        squares += loads[stage] * loads[stage]
    in_total = busiest + SPREAD * (squares / stages) ** 0.5
    return float(estimate.coupling * in_runs + (1 - estimate.coupling) * in_total)


@inner
def even_out(line: Line, rack: Rack, estimate: Estimate, seed: Ints, heat: float, tries: int) -> None:
    """Changes `rack.station_of` and the line's times. The temperature is `heat` times the estimate."""
    current = _needed_time(line, estimate)
    for _ in range(tries):
        moved = exchange(line, rack, seed)
        fits = moved > 0
        for station in range(len(rack.stages)):
            fits = fits and rack.room[station] >= 0 and rack.workload[station] <= estimate.most_workload
        if fits:
            needed = _needed_time(line, estimate)
            if accepts(seed, needed - current, heat * current):
                current = needed
                continue
        for index in range(moved - 1, -1, -1):
            shift(line, rack, rack.undo[index, 0], rack.undo[index, 1])
