"""Capacity: lots, workshops, lines and networks."""
