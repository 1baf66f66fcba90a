"""Solves `lot-sizing`."""
