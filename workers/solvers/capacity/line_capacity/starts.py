"""What still fits of a plan to start from: the top rates of its lines, and how they run."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from workers.kernels import Floats
from workers.solvers.capacity.line_capacity.block import Works


@dataclass(frozen=True)
class Start:
    tops: Floats
    """By line."""
    rates: Floats
    """By scenario, period and line."""
    quantities: Floats
    """By scenario, period, line and sort of hours."""


def start_of(works: Works, plan: Any) -> Start:
    """If there are more scenarios now, the plan's are repeated. A line to be built gets the fastest rate it had."""
    problem = works.problem
    lines = {(line.plant, line.product): at for at, line in enumerate(problem.lines)}
    scenarios = len(problem.cases)
    rates = np.zeros((scenarios, problem.horizon.periods, len(lines)))
    quantities = np.zeros((*rates.shape, 2))
    known = max((row.get("scenario", 1) for row in plan["runs"]), default=1)
    for row in plan["runs"]:
        line = lines.get((row["plant"], row["product"]))
        if line is not None and 1 <= row["period"] <= problem.horizon.periods:
            place = slice(row.get("scenario", 1) - 1, None, known), row["period"] - 1, line
            rates[place] = row["rate"]
            quantities[place] = row["rate"] * row["normal_hours"], row["rate"] * row.get("overtime_hours", 0)
    fastest = rates.max((0, 1))
    for row in plan.get("builds", ()):
        if (line := lines.get((row["plant"], row["product"]))) is not None:
            fastest[line] = max(fastest[line], row["rate"])
    tops = works.tops.copy()
    for line in works.builds:
        tops[line] = min(tops[line], fastest[line])
    return Start(tops, rates, quantities)
