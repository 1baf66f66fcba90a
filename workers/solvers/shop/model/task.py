"""The variables of one operation."""

from dataclasses import dataclass, field
from typing import Any

from workers.solvers.shop.kernels.records import Record
from workers.solvers.shop.model.clock import Expression, Moment


@dataclass(frozen=True)
class Choice:
    """One of an operation's ways."""

    index: int
    way: Record
    is_taken: Any


@dataclass(eq=False)
class Task:
    index: int
    operation: Record
    is_planned: Any
    choices: list[Choice]
    start: Moment
    end: Moment
    setup_start: Moment
    setup_end: Moment
    """Without a setup, both are its start."""
    setup: Expression
    """Its length. It is 0 for a member of a load that another leads."""
    own_setup: Expression
    """What its way gives; or, for the leader of a load, the longest that any member's does."""
    run: Expression
    """Its length; in a load, the longest member's."""
    leads_loads: bool = False
    """Others can join it."""
    joins: list["Join"] = field(default_factory=list)
    """The loads that it could join."""


@dataclass(frozen=True)
class Join:
    leader: Task
    is_joined: Any
