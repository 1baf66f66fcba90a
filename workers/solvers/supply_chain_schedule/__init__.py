"""Solves `supply-chain-schedule`."""
