"""What the pieces of the shop's search count as under the option `effort`: about their seconds on one usual core."""

from workers.solvers.shop.instance import Instance

CALL = 4e-4
"""The Python around one pass over a plan."""
TIMING = 7e-7
"""Placing or timing one operation."""
DISPATCHING = 2e-6
"""One operation in the dispatcher."""
TABU_STEP = 6e-9
"""For each operation and each way, in one move of the tabu search."""
NETWORK_STEP = 3e-8
"""The same in the tabu search for branches and workers."""
FEEDING = 8e-9
"""Looking at one waiting task in a dive."""
MODELLING = 3e-4
"""Stating one operation for CP-SAT."""


def of_a_pass(instance: Instance) -> float:
    return CALL + TIMING * len(instance.shop.operation)


def of_dispatching(instance: Instance) -> float:
    return CALL + DISPATCHING * len(instance.shop.operation)
