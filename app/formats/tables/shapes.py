"""What a JSON schema allows at each place, and the tables into which it falls."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

Path = tuple[str | int, ...]
LONGEST_SHEET_NAME = 31
"""A workbook cuts a longer name short."""


@dataclass(eq=False)
class Shape:
    """The branches of a union are merged: `machines` has both a type and items."""

    description: str = ""
    types: set[str] = field(default_factory=set)
    choices: list[str] = field(default_factory=list)
    is_name: bool = False
    """Text that is taken as it is, however much it looks like a number or a date."""
    items: "Shape | None" = None
    values: "Shape | None" = None
    fields: dict[str, "Shape"] = field(default_factory=dict)
    required: set[str] = field(default_factory=set)
    is_free: bool = False

    @property
    def is_container(self) -> bool:
        return bool(self.items or self.values or self.fields or self.is_free)

    @property
    def is_numeric(self) -> bool:
        return bool(self.types & {"integer", "number"})

    @property
    def takes_dates(self) -> bool:
        return "string" in self.types and not self.is_name and not self.choices

    def at(self, path: Path) -> "Shape":
        if not path or self.is_free:
            return self
        inner = self.items if isinstance(path[0], int) else self.values or self.fields[path[0]]
        assert inner
        return inner.at(path[1:])


def shape_of(schema: dict[str, Any]) -> Shape:
    def merge(node: dict[str, Any], into: Shape) -> Shape:
        into.description = into.description or " ".join(node.get("description", "").split())
        if "$ref" in node:
            return merge(schema["$defs"][node["$ref"].rpartition("/")[2]], into)
        for branch in node.get("anyOf") or node.get("oneOf") or ():
            merge(branch, into)
        if "properties" in node:
            required = set(node.get("required", ()))
            into.required = into.required & required if into.fields else required
            for name, inner in node["properties"].items():
                merge(inner, into.fields.setdefault(name, Shape()))
        elif isinstance(values := node.get("additionalProperties"), dict):
            into.values = merge(values, into.values or Shape())
        elif "items" in node:
            into.items = merge(node["items"], into.items or Shape())
        elif node.get("type") == "object":
            into.is_free = True
        elif node.get("type", "null") != "null":
            into.types.add(node["type"])
            into.choices += node.get("enum") or ([node["const"]] if "const" in node else [])
            into.is_name |= "maxLength" in node
        return into

    return merge(schema, Shape())


def singular(name: str) -> str:
    return name.removesuffix("ies") + "y" if name.endswith("ies") else name.removesuffix("s")


@dataclass(frozen=True, eq=False)
class Table:
    """A list of things; or, within a table, numbers by id, which may have a row each."""

    path: tuple[str, ...]
    parent: "Table | None"
    shape: Shape
    is_required: bool

    @cached_property
    def name(self) -> str:
        return ".".join(self.path[1:])

    @property
    def is_map(self) -> bool:
        return self.shape.values is not None

    @property
    def inner(self) -> tuple[str, ...]:
        """The way to it from its parent's row."""
        return self.path[len(self.parent.path) if self.parent else 0 :]

    @cached_property
    def row(self) -> Shape:
        if self.shape.values:
            fields = {
                "key": Shape("The id that the value is for.", {"string"}, is_name=True),
                "value": self.shape.values,
            }
            if self.shape.values.values:
                fields["machine"] = Shape("The machine, where the value differs by machine.", {"string"}, is_name=True)
            return Shape(fields=fields, required={"key", "value"})
        assert self.shape.items
        return self.shape.items

    @cached_property
    def key(self) -> str:
        """The column by which other sheets refer to its rows."""
        return singular(self.path[-1]) + ("" if "id" in self.row.fields else "_number")

    @cached_property
    def owners(self) -> list["Table"]:
        return [*self.parent.owners, self.parent] if self.parent else []


def tables_in(shape: Shape, path: tuple[str, ...] = (), parent: Table | None = None) -> Iterator[Table]:
    """Each comes after its parent."""
    for name, inner in shape.fields.items():
        table = Table((*path, name), parent, inner, name in shape.required)
        if inner.items and inner.items.fields:
            yield table
            yield from tables_in(inner.items, table.path, table)
        elif inner.values and parent:
            yield table
        else:
            yield from tables_in(inner, table.path, parent)
