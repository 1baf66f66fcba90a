"""Binary heaps with the least key on top, each in a part of one table."""

from typing import NamedTuple

from workers.helpers import helper, hot_helper
from workers.solvers.shop.kernels.records import Table


class Entry(NamedTuple):
    key: float
    item: int
    """Among equal keys, the least item comes first."""


@hot_helper
def _is_before(key: float, item: int, other_key: float, other_item: int) -> bool:
    return key < other_key or (key == other_key and item < other_item)


@helper
def _sift(entries: Table, first: int, size: int, place: int, key: float, item: int) -> None:
    """Puts an entry into the hole at `place`, or wherever above or below it belongs."""
    while place > 0:
        parent = entries[first + (place - 1) // 2]
        if not _is_before(key, item, parent.key, parent.item):
            break
        entries[first + place] = parent
        place = (place - 1) // 2
    while 2 * place + 1 < size:
        child = 2 * place + 1
        if child + 1 < size:
            left, right = entries[first + child], entries[first + child + 1]
            child += _is_before(right.key, right.item, left.key, left.item)
        if not _is_before(entries[first + child].key, entries[first + child].item, key, item):
            break
        entries[first + place] = entries[first + child]
        place = child
    entries[first + place].key = key
    entries[first + place].item = item


@helper
def push(entries: Table, first: int, size: int, key: float, item: int) -> int:
    """Returns the new size."""
    _sift(entries, int(first), int(size) + 1, int(size), float(key), int(item))
    return size + 1


@helper
def remove(entries: Table, first: int, size: int, place: int) -> int:
    """Removes the entry at a place, counted from the top. Returns the new size."""
    last = entries[first + size - 1]
    if place < size - 1:
        _sift(entries, int(first), int(size) - 1, int(place), last.key, last.item)
    return size - 1
