"""Solves `dynamic-supply-portfolio`."""
