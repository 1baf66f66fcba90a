"""Solves `supply-portfolio`."""
