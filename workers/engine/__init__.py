"""What all solvers share: goals, time, proofs, fronts, conflicts and checked reports."""
