"""Searches how to share the work at the products' own demand, on which the cycle time depends."""

from dataclasses import replace
from fractions import Fraction

import numpy as np

from workers.engine.highs import Highs
from workers.engine.linear import Sum
from workers.engine.step import Step
from workers.solvers.capacity.network_capacity.flows import Flows
from workers.solvers.capacity.network_capacity.model import TwoStage
from workers.solvers.capacity.network_capacity.network import Design, Network

HEADROOMS = (0.999, 0.9, 0.75)
MOVES_PER_WAY = 60
WHOLE_MOVES = 0.2
"""The share of the moves that take all of a way's work."""


def first_shares(network: Network, turn: int, step: Step, random: np.random.Generator) -> Flows | None:
    """Those of the most profitable plan with some headroom; in later turns, of one with random prices for the ways."""
    assert network.nominal
    model = TwoStage(network, headroom=HEADROOMS[turn % len(HEADROOMS)])
    objective = model.measures["profit"] * -1
    if turn >= len(HEADROOMS):
        times = network.nominal.ways.amount
        objective = Sum.of(model.columns[network.nominal].shares, random.random(len(times)) * times)
    highs = Highs(model.model, objective, options={"mip_rel_gap": 1e-3})
    solution = highs.solve(lambda: step.over, 0.2 * step.left).solution
    return None if solution is None else model.read(solution).nominal


def _rank(design: Design, step: Step) -> tuple[float, ...]:
    """By how much it passes the caps, then its value, then its cycle time."""
    if not np.isfinite(design.values["cycle_time"]):
        return (np.inf,)
    values = {name: Fraction(value) for name, value in design.values.items()}
    excess = sum(max(cap.value(values), Fraction(0)) for cap in step.aim.caps)
    return float(excess), float(step.aim.value(values)), design.values["cycle_time"]


def shifted(design: Design, step: Step, random: np.random.Generator) -> Design:
    """Moves work between the ways of one operation at a time, for as long as the aim gains at these machines."""
    nominal = design.nominal
    assert nominal
    operation = nominal.cases.way_operation
    best = _rank(design, step)
    for _ in range(MOVES_PER_WAY * len(operation)):
        if step.over:
            break
        way = random.integers(len(operation))
        other = random.choice(np.flatnonzero(operation == operation[way]))
        units = nominal.shares[0, way] * (1 if random.random() < WHOLE_MOVES else 10 ** random.uniform(-3, 0))
        if way == other or not units:
            continue
        shares = nominal.shares.copy()
        shares[0, way] -= units
        shares[0, other] += units
        moved = replace(nominal, shares=shares)
        trial = replace(design, nominal=moved)
        if (rank := _rank(trial, step)) < best:
            design, nominal, best = trial, moved, rank
    return design
