"""Solves `line-capacity`."""
