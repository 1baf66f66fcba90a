"""Both portfolio kinds have one solver."""

from workers.solvers.supply.portfolio.solver import Solver, warm

__all__ = ["Solver", "warm"]
