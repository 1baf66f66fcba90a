"""Which operations have moved against the baseline."""

from bisect import bisect_right
from collections import defaultdict
from typing import NamedTuple

from app.kinds.shop.work_orders.floor import Machine
from app.kinds.shop.work_orders.runs import Run


class _Stayer(NamedTuple):
    """A run that is still on its machine."""

    start: int
    old_start: int
    run: Run


def moved_among(runs: list[Run]) -> list[Run]:
    """Those on another machine, and the fewest others without which each machine keeps the baseline's order."""
    moved = []
    stayers: dict[Machine, list[_Stayer]] = defaultdict(list)
    for run in runs:
        planned = run.operation.planned
        if planned is None or run.operation.is_running:
            continue
        if run.has_left_its_place:
            moved.append(run)
        elif run.has_turn and planned.machine is not None:
            stayers[run.machine].append(_Stayer(run.start, planned.start, run))
    for on_machine in stayers.values():
        on_machine.sort(key=lambda stayer: (stayer.start, stayer.old_start))
        kept = _longest_in_order([stayer.old_start for stayer in on_machine])
        moved += [stayer.run for position, stayer in enumerate(on_machine) if position not in kept]
    return sorted(moved, key=lambda run: (run.start, run.operation.index))


def _longest_in_order(values: list[int]) -> set[int]:
    """The positions of a longest subsequence that never falls."""
    least_ends: list[int] = []
    end_positions: list[int] = []
    previous: list[int] = []
    for position, value in enumerate(values):
        length = bisect_right(least_ends, value)
        previous.append(end_positions[length - 1] if length else -1)
        least_ends[length : length + 1] = [value]
        end_positions[length : length + 1] = [position]
    kept = set()
    position = end_positions[-1]
    while position >= 0:
        kept.add(position)
        position = previous[position]
    return kept
