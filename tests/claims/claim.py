"""What an explanation says would help or would fit, and the trial that holds it to its word."""

from collections.abc import Callable
from dataclasses import dataclass, field

from hypothesis.strategies import SearchStrategy


@dataclass(frozen=True)
class Said:
    """One explanation, with the problem and the result that it belongs to."""

    kind: str
    problem: dict
    result: dict
    note: dict


@dataclass(frozen=True)
class Claim:
    pattern: str
    """A regular expression for the words of the claim."""
    trial: Callable
    """Takes a `Said` and the match. It applies the claim to the problem, and asserts that it comes true."""


@dataclass(frozen=True)
class Claims:
    """What one kind may claim."""

    problems: SearchStrategy
    """Small problems, many of them tight or impossible."""
    claims: list[Claim]
    examples: list[dict] = field(default_factory=list)
    """Further problems, so that each claim is made at least once."""
