"""Small helpers for Hypothesis strategies of problems."""

import os

from hypothesis import strategies as st

EXAMPLES = int(os.environ.get("EXAMPLES", "12"))
"""Raise it in the environment for a longer hunt."""
ROUNDS = max(1, EXAMPLES // 30)
"""Scales the tests that draw for every kind. It is never 0, so each of them tries something."""


def fields(**given):
    return {name: value for name, value in given.items() if value is not None}


def chance(draw):
    """`maybe(strategy, 4)` draws from the strategy one time in four, and otherwise gives None."""
    return lambda strategy, one_in=4: draw(strategy) if draw(st.integers(1, one_in)) == one_in else None
