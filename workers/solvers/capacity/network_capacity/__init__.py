"""Solves `network-capacity`."""
