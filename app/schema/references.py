"""Duplicate ids and dangling references.

These checks read the raw JSON and step over whatever has the wrong shape, so that their faults are listed together
with the faults of type and range.
"""

from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence
from typing import Any

from app.schema.faults import Fault, fault, unknown

Path = tuple[str | int, ...]
Found = list[tuple[Path, Any]]


def _below(parents: Found, part: str) -> Found:
    """`*` is any item or value, and `{}` an object's keys."""
    if part == "{}":
        return [((*path, key), key) for path, node in parents if isinstance(node, dict) for key in node]
    if part != "*":
        return [((*path, part), node[part]) for path, node in parents if isinstance(node, dict) and part in node]
    found: Found = []
    for path, node in parents:
        if isinstance(node, list | dict):
            found += [
                ((*path, key), item) for key, item in (node.items() if isinstance(node, dict) else enumerate(node))
            ]
    return found


class _Document:
    """Patterns that begin alike share the walk to their common part."""

    def __init__(self, problem: object) -> None:
        self._found: dict[str, Found] = {"": [((), problem)]}

    def _nodes(self, pattern: str) -> Found:
        if pattern not in self._found:
            parent, _, last = pattern.rpartition("/")
            self._found[pattern] = _below(self._nodes(parent), last)
        return self._found[pattern]

    def names(self, pattern: str) -> Iterator[tuple[Path, str]]:
        parent, _, last = pattern.rpartition("/")
        return (
            (path, str(node)) for path, node in _below(self._nodes(parent), last) if type(node) in (str, int, float)
        )


def _duplicates(document: _Document, pattern: str) -> Iterator[Fault]:
    first: dict[tuple[Path, str], Path] = {}
    for path, name in document.names(pattern):
        earlier = first.setdefault((path[:-2], name), path)
        if earlier != path:
            yield fault(f"The {path[-1]} '{name}' is already used by item {earlier[-2]} of this list.", *path)


def repeated(keys: Iterable[Hashable], table: str, what: str) -> Iterator[Fault]:
    """For a table whose rows are known by a pair of ids."""
    first: dict[Hashable, int] = {}
    for index, key in enumerate(keys):
        if first.setdefault(key, index) != index:
            yield fault(f"This {what} is already given by item {first[key]} of this list.", table, index)


def reference_faults(problem: object, unique: Sequence[str], references: Mapping[str, str]) -> Iterator[Fault]:
    """`references` maps a pattern to the list whose ids it may name."""
    document = _Document(problem)
    for pattern in unique:
        yield from _duplicates(document, pattern)
    ids = {
        target: dict.fromkeys(name for _, name in document.names(f"{target}/*/id")) for target in {*references.values()}
    }
    for pattern, target in references.items():
        known = ids[target]
        for path, name in document.names(pattern):
            if name not in known:
                yield fault(unknown(target.removesuffix("s"), name, known), *path)
