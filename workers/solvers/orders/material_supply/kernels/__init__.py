"""The compiled recursion for one material, and the annealing of all that share a store."""
