"""Solves `rescheduling`."""
