"""Solves `workshop-plan`."""
