"""Lays a request out as sheets: one for its settings, and one for each table. Reading them back loses nothing."""

import json
import unicodedata
from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from app.formats.tables.names import is_total
from app.formats.tables.shapes import LONGEST_SHEET_NAME, Shape, Table, tables_in

WIDEST_MAP = 60


@dataclass
class Sheet:
    name: str
    columns: dict[str, str]
    """Each heading with its meaning."""
    rows: list[dict[str, Any]] = field(default_factory=list)
    texts: set[str] = field(default_factory=set)
    """The columns in which `007` must stay as it is typed."""
    dates: set[str] = field(default_factory=set)


def _is_plain(text: str) -> bool:
    return (
        text == text.strip() != ""
        and text.isprintable()
        and unicodedata.is_normalized("NFC", text)
        and text[0] not in '"[{'
        and not is_total(text)
        and "_x" not in text
    )


def _cell(value: Any, shape: Shape) -> Any:
    if isinstance(value, str):
        return value if _is_plain(value) or not shape.is_name else json.dumps(value).replace("_x", "\\u005fx")
    if (
        isinstance(value, list)
        and value
        and all(isinstance(one, str) and _is_plain(one) and not {",", ";"} & set(one) for one in value)
    ):
        return "; ".join(value)
    if isinstance(value, list | dict):
        return (
            text
            if unicodedata.is_normalized("NFC", text := json.dumps(value, ensure_ascii=False))
            else json.dumps(value)
        )
    return value


def _headings(shape: Shape, prefix: str = "") -> Iterator[tuple[str, Shape]]:
    """The columns that every such sheet has."""
    for name, inner in shape.fields.items():
        if inner.fields:
            yield from _headings(inner, f"{prefix}{name}.")
        elif inner.types or (inner.items and not inner.items.fields):
            yield prefix + name, inner


class _Layout:
    def __init__(self, root: Shape, long: set[str]) -> None:
        self.tables, self.long = {one.path: one for one in tables_in(root)}, long
        self.rows: dict[Table, list[dict[str, Any]]] = {one: [] for one in self.tables.values()}
        self.shapes: dict[Table | None, dict[str, Shape]] = {None: {}, **{one: {} for one in self.rows}}

    def spread(
        self, node: dict[str, Any], shape: Shape, path: tuple[str, ...], within: Table | None, keys: dict[str, Any]
    ) -> Iterator[tuple[str, Any]]:
        """Yields a row's cells, and adds the rows that it owns to their tables."""
        for name, value in node.items():
            inner, table = shape.fields[name], self.tables.get(here := (*path, name))
            heading = ".".join(here[len(within.path) if within else here[0] == "problem" :])
            if table and isinstance(value, list) and (value or (table.is_required and not within)):
                self._add_rows(table, value, keys)
            elif table and table.name in self.long and len(table.name) > LONGEST_SHEET_NAME and value is not None:
                # Its sheet's name would be cut to that of its owner's, so it stays in one cell.
                self.shapes[within][heading] = inner
                yield heading, _cell(value, inner)
            elif table and table.name in self.long and isinstance(value, dict) and value:
                self.rows[table] += (
                    {**keys, "key": _cell(key, table.row.fields["key"]), "value": _cell(each, Shape())}
                    for key, each in value.items()
                )
            elif inner.fields and value:
                yield from self.spread(value, inner, here, within, keys)
            elif value is not None:
                for column, cell in self._cells(heading, value, inner, within is not None):
                    self.shapes[within][column] = inner
                    yield column, cell

    def _cells(self, heading: str, value: Any, shape: Shape, is_in_row: bool) -> Iterator[tuple[str, Any]]:
        if (
            isinstance(value, dict)
            and shape.values
            and value
            and all(_is_plain(key) and "." not in key for key in value)
        ):
            for key, each in value.items():
                yield from self._cells(f"{heading}.{key}", each, shape.values, False)
        elif isinstance(value, list) and value and is_in_row and shape.items and shape.items.is_numeric:
            yield from ((f"{heading}.{number}", each) for number, each in enumerate(value, 1))
        else:
            yield heading, _cell(value, shape)

    def _add_rows(self, table: Table, things: list[Any], keys: dict[str, Any]) -> None:
        has_tables = any(one.parent is table and (not one.is_map or one.name in self.long) for one in self.rows)
        for number, thing in enumerate(things, 1):
            own = {table.key: _cell(thing["id"], table.row.fields["id"]) if "id" in thing else number}
            row = keys | (own if has_tables and "id" not in thing else {})
            self.rows[table].append(row)
            row |= dict(self.spread(thing, table.row, table.path, table, keys | own))

    def sheet(self, table: Table) -> Sheet:
        rows, shapes = self.rows[table], dict(_headings(table.row)) | self.shapes[table]
        owners = {one.key: f"Its row in the sheet {one.name}." for one in table.owners}
        own = (
            {table.key: "The number by which other sheets refer to this row."}
            if rows and table.key in rows[0] and table.key.endswith("_number")
            else {}
        )
        order = [*table.row.fields]
        ordered = sorted(shapes, key=lambda name: (name == "meta", name != "id", order.index(name.partition(".")[0])))
        texts = {name for name, one in shapes.items() if one.is_name} | {
            key for key in owners if not key.endswith("_number")
        }
        return Sheet(table.name, owners | own | {name: shapes[name].description for name in ordered}, rows, texts)


def sheets_of(root: Shape, document: dict[str, Any], offered: Mapping[str, str]) -> list[Sheet]:
    """Numbers by id stand side by side, unless there are many: then they get a sheet with a row each.

    `offered` holds further settings that get a row, with their meanings.
    """
    layout = _Layout(root, set())
    settings = dict(layout.spread(document, root, (), None, {}))
    widths = Counter(f"{table.name}.{name.partition('.')[0]}" for table in layout.rows for name in layout.shapes[table])
    if long := {table.name for table in layout.rows if table.is_map and widths[table.name] > WIDEST_MAP}:
        layout = _Layout(root, long)
        settings = dict(layout.spread(document, root, (), None, {}))
    known = {name.removeprefix("problem."): shape for name, shape in _headings(root)} | layout.shapes[None]
    meanings = {**{name: shape.description for name, shape in known.items()}, **offered}
    rows = [{"setting": name, "value": settings.get(name), "meaning": words} for name, words in meanings.items()]
    rows.sort(key=lambda row: row["value"] is None)
    front = Sheet("settings", {"setting": "", "value": "Leave it empty for the default.", "meaning": ""}, rows)
    return [front, *(layout.sheet(table) for table, rows in layout.rows.items() if rows or not table.is_map)]
