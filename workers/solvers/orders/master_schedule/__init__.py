"""Solves `master-schedule`."""
