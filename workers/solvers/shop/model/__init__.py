"""The shop as a CP-SAT model: all of a small instance, or a window of a large one."""
