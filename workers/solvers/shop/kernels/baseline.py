"""Counts the operations that a trial's machines have out of the baseline's order."""

from workers.helpers import helper
from workers.kernels import Ints
from workers.solvers.shop.kernels.lines import next_member
from workers.solvers.shop.kernels.records import NEVER, NONE, Shop
from workers.solvers.shop.kernels.trial import Trial


@helper
def _insert_sorted(starts: Ints, count: int, start: int) -> None:
    while count > 0 and starts[count - 1] > start:
        starts[count] = starts[count - 1]
        count -= 1
    starts[count] = start


@helper
def count_struck(shop: Shop, trial: Trial, machine: int, tops: Ints, load: Ints) -> int:
    """How many operations must be struck from a machine for the rest to stand in the baseline's order.

    This is patience sorting, and the members of a load are in any order. `tops` and `load` are room for all operations.
    """
    piles = staying = in_load = 0
    operation = trial.line[machine].first
    while operation != NONE:
        old_start = shop.operation[operation].baseline_start
        if old_start != NEVER and not shop.way[trial.timing[operation].way].is_moved:
            _insert_sorted(load, in_load, old_start)
            in_load += 1
        if next_member(trial, operation) == NONE:
            for member_start in load[:in_load]:
                pile = piles
                while pile > 0 and tops[pile - 1] > member_start:
                    pile -= 1
                tops[pile] = member_start
                piles += pile == piles
            staying, in_load = staying + in_load, 0
        operation = trial.place[operation].behind
    return staying - piles
