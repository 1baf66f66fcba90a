"""Small helpers for Hypothesis strategies of problems."""

import os

from hypothesis import strategies as st

EXAMPLES = int(os.environ.get("EXAMPLES", "30"))
"""Raise it in the environment for a longer hunt."""


def fields(**given):
    return {name: value for name, value in given.items() if value is not None}


def chance(draw):
    """`maybe(strategy, 4)` draws from the strategy one time in four, and otherwise gives None."""
    return lambda strategy, one_in=4: draw(strategy) if draw(st.integers(1, one_in)) == one_in else None
