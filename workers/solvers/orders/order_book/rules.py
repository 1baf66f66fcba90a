"""First schedules by a planner's rules of finite loading. They keep the stages' time, the buffers and the targets."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from workers.kernels import Floats, Ints
from workers.solvers.orders.order_book.kernels import board as b
from workers.solvers.orders.order_book.kernels import loading
from workers.solvers.orders.order_book.packer import Packer
from workers.solvers.orders.order_book.schedule import Schedule


@dataclass(frozen=True)
class Rule:
    ranks: tuple[str, ...]
    """What decides which order is loaded first, the most important first. See `_ranks`."""
    is_backward: bool
    """An order goes as near before its due date as it fits, and not as early as it fits."""
    defers_late: bool = True
    """Orders that cannot be on time wait until the others are loaded."""


MENDING = Rule(("worth", "smallest"), is_backward=True)
RULES = (
    Rule(("earliest due", "largest"), is_backward=False, defers_late=False),
    Rule(("largest",), is_backward=True),
    MENDING,
    Rule(("earliest due", "smallest"), is_backward=False),
    Rule(("latest due", "largest"), is_backward=True),
    Rule(("earliest due", "largest"), is_backward=True, defers_late=False),
    Rule(("earliest release", "largest"), is_backward=False),
)


def _ranks(packer: Packer) -> dict[str, Floats | Ints]:
    """By order; the lowest is loaded first. An order's worth is the cost of failing it, for the time that it takes."""
    book, size = packer.book, packer.sizes()
    costs = packer.board.costs.sum(axis=1)
    per_order = costs[:, [b.OUT, b.TARDY, b.TARDINESS]].sum(axis=1)
    per_unit = costs[:, [b.LATE_UNITS, b.UNIT_LATENESS, b.UNIT_EARLINESS]].sum(axis=1)
    return {
        "earliest due": book.due,
        "latest due": -book.due,
        "earliest release": book.release,
        "smallest": size,
        "largest": -size,
        "worth": -(per_order + per_unit * book.quantity) / np.maximum(size, 1e-9),
    }


def _groups(packer: Packer, sequence: Ints) -> Iterator[Ints]:
    """Pinned orders are loaded first. Then come those that must be made and cannot be late, and then the others."""
    book = packer.book
    is_pinned = book.pin_last >= 0
    has_deadline = ~book.optional & (~book.can_be_late | (book.latest <= book.due) & (book.latest < book.periods - 1))
    group = np.select([is_pinned, has_deadline], [0, 1], 2)[sequence]
    return (sequence[group == turn] for turn in range(3))


def loaded(packer: Packer, rule: Rule) -> Schedule:
    """Relieves the packer's board and loads the orders that it then lacks. One that fits nowhere stays unmade."""
    book, board = packer.book, packer.board
    loading.relieve(board)
    ranks = _ranks(packer)
    soonest = book.release.clip(0)
    on_time = np.minimum(book.due, book.latest)
    late = np.maximum(soonest, book.due + 1)
    for sequence in _groups(packer, np.lexsort([ranks[name] for name in reversed(rule.ranks)])):
        runs = [sequence] if rule.defers_late else np.split(sequence, np.flatnonzero(np.diff(book.due[sequence])) + 1)
        for orders in runs:
            loading.load(board, orders, soonest, on_time, rule.is_backward, packer.seed)
            loading.load(board, orders, late, book.latest, False, packer.seed)
    return packer.current()


def mended(packer: Packer) -> Schedule:
    """The board as annealing left it, without its overloads, and with what was left out taken in where it fits."""
    packer.unplace_left_out()
    return loaded(packer, MENDING)
