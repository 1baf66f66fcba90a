"""Solves `order-promising`."""
