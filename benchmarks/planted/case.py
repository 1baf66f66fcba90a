"""What a generator of planted problems gives: `case(seed)` in the module that is named after its kind."""

from dataclasses import dataclass
from importlib import import_module
from typing import Any

from app.kinds.registry import KINDS
from benchmarks.peers import Plan, Problem


@dataclass(frozen=True)
class Case:
    problem: Problem
    planted: Plan
    """The plan that the data were built around, as `evaluate` takes it. It proves that there is a plan."""
    by_rule: dict[str, Plan]
    """The plans of a planner's rules. One that breaks a constraint is not counted."""
    features: tuple[str, ...]
    """What this seed mixed in, for the reader of the report."""


def generated(kind: str, seed: int) -> Case:
    module: Any = import_module(f"benchmarks.planted.{KINDS[kind].module}")
    case: Case = module.case(seed)
    return case
