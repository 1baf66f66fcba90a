"""Solves `shift-schedule`."""
