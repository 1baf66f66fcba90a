"""Remembers the cell that each value came from, so that a fault in the request can name it."""

from collections.abc import Mapping
from dataclasses import dataclass, field

from app.formats.tables.shapes import Path
from app.formats.tables.workbooks import letters


@dataclass(frozen=True)
class Cell:
    sheet: str
    row: int | None = None
    column: int | None = None
    heading: str = ""

    def __str__(self) -> str:
        parts = [f"Sheet '{self.sheet}'", *([f"row {self.row}"] if self.row else [])]
        if self.column is not None:
            parts.append(f"column {letters(self.column)}" + (f" ({self.heading})" if self.heading else ""))
        return ", ".join(parts)


@dataclass
class Places:
    rows: dict[tuple[str, ...], tuple[Cell, Mapping[Path, tuple[int, str]]]] = field(default_factory=dict)

    def note(self, path: Path, cell: Cell, columns: Mapping[Path, tuple[int, str]] | None = None) -> None:
        self.rows[tuple(map(str, path))] = cell, columns or {}

    def find(self, pointer: str) -> Cell | None:
        path = tuple(part.replace("~1", "/").replace("~0", "~") for part in pointer.split("/")[1:])
        for length in range(len(path), 0, -1):
            if path[:length] in self.rows:
                (cell, columns), rest = self.rows[path[:length]], path[length:]
                for inner, (column, heading) in columns.items() if rest else ():
                    if all(str(a) == b for a, b in zip(inner, rest, strict=False)):
                        return Cell(cell.sheet, cell.row, column, heading)
                return cell
        return None
