"""Solves `work-orders` on the shop model."""
