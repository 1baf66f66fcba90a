"""Finds which table a sheet holds, the row of its headings, and the field of each column."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from app.formats.tables.grids import Grid
from app.formats.tables.names import Match, is_total, match, named_tables
from app.formats.tables.shapes import Shape, Table
from app.formats.tables.spellings import as_text

TITLE_ROWS = 20


@dataclass(frozen=True, eq=False)
class Laid:
    """A sheet as a table."""

    grid: Grid
    table: Table
    header: int
    headings: dict[int, str]
    columns: dict[int, Match]

    @property
    def missing(self) -> list[str]:
        given, row = {one.path[0] for one in self.columns.values()}, self.table.row
        owners = [one.key for at, one in enumerate(self.table.owners) if at not in given]
        return [*owners, *(name for name in row.fields if name in row.required - given)]

    @property
    def fit(self) -> tuple[int, int]:
        return len(self.columns), -sum(one.rank > 0 for one in self.columns.values())

    def shape(self, column: int) -> Shape:
        path = self.columns[column].path
        return Shape(types={"string"}, is_name=True) if isinstance(path[0], int) else self.table.row.at(path)

    def is_totals(self, cells: dict[int, Any]) -> bool:
        """A label such as `Total`, or none at all, and no other name."""
        names = [cell for at, cell in cells.items() if at in self.columns and self.shape(at).is_name]
        return any(map(is_total, cells.values())) and all(map(is_total, names))

    def body(self) -> list[tuple[int, dict[int, Any]]]:
        """Without repeated headings, as printed reports have them."""
        return [row for row in self.grid.rows[self.header + 1 :] if row[1] != self.grid.rows[self.header][1]]


def lay(grid: Grid, table: Table, ids: Mapping[str, list[str]]) -> Laid:
    found = [Laid(grid, table, 0, {}, {})]
    for at, (_, cells) in enumerate(grid.rows[:TITLE_ROWS]):
        headings, columns, taken = {column: as_text(cell) for column, cell in cells.items()}, {}, set()
        matches = {column: one for column, text in headings.items() if (one := match(text, table, ids))}
        for column, one in sorted(matches.items(), key=lambda item: item[1].rank):
            if one.path not in taken or not one.rank:
                columns[column] = one
                taken.add(one.path)
        found.append(Laid(grid, table, at, headings, dict(sorted(columns.items()))))
        if len(columns) == len(headings) > 1 and not any(one.rank for one in columns.values()):
            break
    return max(
        found, key=lambda one: (not one.missing, sum(not each.rank for each in one.columns.values()), len(one.columns))
    )


def by_name(grid: Grid, tables: list[Table], ids: Mapping[str, list[str]]) -> list[Laid]:
    """A name that only resembles a table's counts if the columns bear it out."""
    named, is_own = named_tables(grid.name, tables)
    return [one for table in named if not (one := lay(grid, table, ids)).missing or is_own][:1]


def by_columns(grid: Grid, tables: list[Table], ids: Mapping[str, list[str]]) -> list[Laid]:
    """The tables that its columns fit best. At least two must be understood, and lack nothing that is required.

    Nearly any list has an item and a quantity, so a table within another needs most of the columns to be understood.
    """
    whole = (one for table in tables if not (one := lay(grid, table, ids)).missing)
    fitting = [one for one in whole if len(one.columns) > max(1, len(one.headings) / 2 if one.table.parent else 0)]
    return [one for one in fitting if one.fit == max(other.fit for other in fitting)]
