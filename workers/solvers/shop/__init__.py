"""The shop floor: operations on machines, in time."""
