"""Solves `material-supply`."""
