"""Duplicate ids and dangling references.

These checks read the raw JSON and step over whatever has the wrong shape, so that their faults are listed together
with the faults of type and range.
"""

from collections.abc import Hashable, Iterable, Iterator, Mapping, Sequence

from app.schema.faults import Fault, fault, unknown

Path = tuple[str | int, ...]


def _find(node: object, pattern: Sequence[str], path: Path = ()) -> Iterator[tuple[Path, str]]:
    """The names at a pattern, in which `*` is any item or value and a final `{}` is an object's keys."""
    if not pattern:
        if type(node) in (str, int, float):
            yield path, str(node)
    elif isinstance(node, list) and pattern[0] == "*":
        for index, item in enumerate(node):
            yield from _find(item, pattern[1:], (*path, index))
    elif isinstance(node, dict):
        if pattern[0] == "{}":
            yield from (((*path, key), key) for key in node)
        else:
            for key in node if pattern[0] == "*" else node.keys() & {pattern[0]}:
                yield from _find(node[key], pattern[1:], (*path, key))


def _duplicates(node: object, pattern: str) -> Iterator[Fault]:
    first: dict[tuple[Path, str], Path] = {}
    for path, name in _find(node, pattern.split("/")):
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
    for pattern in unique:
        yield from _duplicates(problem, pattern)
    for pattern, target in references.items():
        known = dict.fromkeys(name for _, name in _find(problem, [target, "*", "id"]))
        for path, name in _find(problem, pattern.split("/")):
            if name not in known:
                yield fault(unknown(target.removesuffix("s"), name, known), *path)
