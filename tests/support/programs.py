"""A plain linear program on GLOP, which no solver under test uses."""

from ortools.linear_solver import pywraplp


class Program:
    def __init__(self):
        self.solver, self.costs, self.is_possible = pywraplp.Solver.CreateSolver("GLOP"), [], True

    def amount(self, cost=0, most=None):
        made = self.solver.NumVar(0, self.solver.infinity() if most is None else most, "")
        self.costs.append(cost * made)
        return made

    def require(self, rule):
        if isinstance(rule, bool):
            self.is_possible &= rule
        else:
            self.solver.Add(rule)

    def least(self):
        """None if nothing keeps the rules."""
        self.solver.Minimize(self.solver.Sum(self.costs))
        is_solved = self.is_possible and self.solver.Solve() == self.solver.OPTIMAL
        return self.solver.Objective().Value() if is_solved else None


def at(value, period):
    """A field's value in a period that counts from 0."""
    return value[period] if isinstance(value, list) else value
