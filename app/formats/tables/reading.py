"""Writes the cells of sheets into a request, which may already hold a standing plant."""

from collections import defaultdict
from collections.abc import Iterator
from difflib import get_close_matches
from typing import Any

from app.formats.tables.grids import Grid
from app.formats.tables.headers import Laid, by_columns, by_name, lay
from app.formats.tables.names import is_name_of, path_of, plain
from app.formats.tables.places import Cell, Places
from app.formats.tables.shapes import Path, Shape, Table, tables_in
from app.formats.tables.spellings import Spellings, Unclear, as_text
from app.formats.text import Unreadable

MOST_FAULTS = 1000
_TWICE = "Another cell already gives this value."


def _ids(node: Any) -> Iterator[str]:
    if isinstance(node, dict):
        yield from [str(node["id"])] if "id" in node else ()
    for inner in node.values() if isinstance(node, dict) else node if isinstance(node, list) else ():
        yield from _ids(inner) if isinstance(inner, dict | list) else ()


def _put(node: Any, path: Path, value: Any, replaces: bool = False) -> None:
    key, rest = path[0], path[1:]
    if isinstance(key, int):
        node += [None] * (key + 1 - len(node))
    held = node[key] if isinstance(key, int) else node.get(key)
    wanted = list if rest and isinstance(rest[0], int) else dict
    if held is not None and not replaces and not (rest and isinstance(held, wanted)):
        raise Unclear(_TWICE)
    node[key] = value if not rest else held if isinstance(held, wanted) else wanted()
    if rest:
        _put(node[key], rest, value, replaces)


def _get(node: Any, path: Path) -> Any:
    for key in path:
        node = node.get(key) if isinstance(node, dict) else None
    return node


def _suggestion(name: str, known: list[str]) -> str:
    return "".join(f" (did you mean '{one}'?)" for one in get_close_matches(name.lower()[:60], known, 1, 0.75))


def settings_in(grids: list[Grid]) -> Iterator[tuple[Grid, int, int, str, Any]]:
    """Each setting's sheet, row, value's column, name and value. Without headings, the first two columns hold them."""
    for grid in (one for one in grids if plain(one.name) in ("settings", "setting")):
        first = next((cells for _, cells in grid.rows if len(cells) > 1), {0: "", 1: ""})
        headed = {plain(as_text(cell)): at for at, cell in first.items()}
        names, values = (headed["setting"], headed["value"]) if {"setting", "value"} <= headed.keys() else [*first][:2]
        for number, cells in grid.rows:
            if names in cells and values in cells and plain(as_text(cells[values])) != "value":
                yield grid, number, values, as_text(cells[names]), cells[values]


class Sheets:
    def __init__(self, root: Shape, document: dict[str, Any], spellings: Spellings) -> None:
        self.root, self.document, self.spellings, self.tables = root, document, spellings, list(tables_in(root))
        self.places, self.remarks, self.faults = Places(), list[str](), list[tuple[Path, Cell, str]]()
        self.ids: dict[str, list[str]] = defaultdict(list)
        self._owners: dict[Table, dict[tuple[str, ...], tuple[Path, Any] | None]] = {}

    def read(self, grids: list[Grid], only: str | None) -> None:
        """`only` names the table of a file with one sheet."""
        settings, laid = list(settings_in(grids)), list[Laid]()
        grids = [one for one in grids if one.rows and plain(one.name) not in ("settings", "setting")]
        # The first round finds the ids that headings in the second may name.
        for _ in range(2):
            named = (
                as_text(cells[at])
                for one in laid
                for at, found in one.columns.items()
                if found.path == ("id",)
                for _, cells in one.body()
                if at in cells
            )
            self.ids.clear()
            for name in dict.fromkeys([*_ids(self.document), *named]):
                self.ids[plain(name)].append(name)
            laid = self._laid(grids, only, has_settings=bool(settings))
        if not laid and not settings:
            raise self._nothing_in(grids)
        self.remarks += [
            f"Sheet '{one.name}' was ignored: it holds no table of this kind."
            for one in grids
            if all(one is not each.grid for each in laid)
        ]
        for one in laid:
            for _, cells in one.body():
                for column in cells.keys() & one.columns.keys():
                    self.spellings.learn((one, column), cells[column], one.shape(column))
        self._read_settings(settings)
        for one in sorted(laid, key=lambda one: self.tables.index(one.table)):
            self._read_table(one)

    def _laid(self, grids: list[Grid], only: str | None, has_settings: bool) -> list[Laid]:
        if only:
            (table,) = (one for one in self.tables if one.name == only)
            return (
                [max((lay(grid, table, self.ids) for grid in grids), key=lambda one: (not one.missing, one.fit))]
                if grids
                else []
            )
        laid = [one for grid in grids for one in by_name(grid, self.tables, self.ids)]
        if not laid and not has_settings and len(grids) == 1:
            laid = by_columns(grids[0], self.tables, self.ids)
            if len(laid) > 1:
                raise Unreadable(f"The columns fit {' and '.join(one.table.name for one in laid)}: set `table`.")
        for at, one in enumerate(laid):
            if twin := next((other for other in laid[:at] if other.table is one.table), None):
                raise Unreadable(f"The sheets '{twin.grid.name}' and '{one.grid.name}' both hold {one.table.name}.")
        return laid

    def _nothing_in(self, grids: list[Grid]) -> Unreadable:
        tables = [one for one in self.tables if not one.parent]
        nearest = max(
            (lay(grid, one, self.ids) for grid in grids for one in tables), key=lambda one: one.fit, default=None
        )
        lacks = nearest and nearest.columns and nearest.missing
        hint = (
            f" As {nearest.table.name}, '{nearest.grid.name}' lacks the column {', '.join(lacks)}."
            if nearest and lacks
            else ""
        )
        return Unreadable(
            f"No sheet holds a table of this kind, which has {', '.join(one.name for one in tables)}.{hint}"
        )

    def _read_settings(self, settings: list[tuple[Grid, int, int, str, Any]]) -> None:
        problem, found = self.root.fields["problem"], {}
        scopes = [
            ("problem",),
            (),
            ("options",),
            *(("problem", name) for name in ("horizon", "calendar", "clock") if name in problem.fields),
        ]
        for grid, number, column, name, value in settings:
            paths = [(*scope, *path) for scope in scopes if (path := path_of(name, self.root.at(scope), {}))]
            if not paths:
                self.remarks.append(f"The setting '{name}' was ignored{_suggestion(name, [*problem.fields])}.")
            elif paths[0] in found:
                self.faults.append((paths[0], Cell(grid.name, number, column, name), _TWICE))
            else:
                found[paths[0]] = grid, Cell(grid.name, number, column, name), value
                self.spellings.learn(None, value, self.root.at(paths[0]))
        for path, (grid, cell, value) in found.items():
            self.places.note(path, cell)
            try:
                if (read := self.spellings.read(value, self.root.at(path), None, grid.has_commas)) is not None:
                    _put(self.document, path, read, replaces=True)
            except Unclear as why:
                self.faults.append((path, cell, str(why)))

    def _remark_on(self, laid: Laid, rows: list[tuple[int, dict[int, Any]]]) -> None:
        sheet = f"Sheet '{laid.grid.name}'"
        keys = [*laid.table.owners, laid.table]
        filled = {at for _, cells in rows for at in cells}
        if not is_name_of(laid.grid.name, laid.table):
            self.remarks.append(f"{sheet} was read as {laid.table.name}.")
        for column, one in laid.columns.items():
            if one.rank:
                field = keys[one.path[0]].key if isinstance(one.path[0], int) else ".".join(map(str, one.path))
                self.remarks.append(f"{sheet}: the column '{laid.headings[column]}' was read as {field}.")
        for column in sorted((filled | laid.headings.keys()) - laid.columns.keys()):
            heading = laid.headings.get(column, "")
            meant = _suggestion(heading, [*laid.table.row.fields])
            self.remarks.append(f"{Cell(laid.grid.name, None, column, heading)} was ignored{meant}.")

    def _rows_of(self, table: Table | None) -> dict[tuple[str, ...], tuple[Path, Any] | None]:
        """By their keys and their owners'; None where two share them."""
        if table is None:
            return {(): ((), self.document)}
        if table not in self._owners:
            self._owners[table] = {
                (*keys, str(row.get("id", at + 1))): ((*owner[0], *table.inner, at), row)
                for keys, owner in self._rows_of(table.parent).items()
                if owner and isinstance(rows := _get(owner[1], table.inner), list)
                for at, row in enumerate(rows)
                if isinstance(row, dict)
            }
        return self._owners[table]

    def _read_table(self, laid: Laid) -> None:
        table, sheet, rows = laid.table, laid.grid.name, laid.body()
        self._remark_on(laid, rows)
        if not laid.columns or (
            rows
            and (missing := [name for name in laid.missing if not table.row.fields.get(name, Shape()).is_container])
        ):
            headings = f"a row of headings, such as {', '.join(sorted(table.row.required))}"
            lacks = f"the column {', '.join(missing)}" if laid.columns else headings
            self.faults.append((table.path, Cell(sheet, laid.grid.rows[laid.header][0]), f"The sheet lacks {lacks}."))
            return
        if not table.parent and (rows or table.is_required):
            _put(self.document, table.path, [], replaces=True)
            self.places.note(table.path, Cell(sheet))
        columns = {one.path: (at, laid.headings[at]) for at, one in laid.columns.items()}
        owners, own, begun = self._rows_of(table.parent), dict[tuple[str, ...], tuple[Path, Any] | None](), set[Path]()
        for number, cells in rows:
            if laid.is_totals(cells) or not cells.keys() & laid.columns.keys():
                self.remarks.append(f"{Cell(sheet, number)} was ignored as a total or a remark.")
                continue
            keys = tuple(as_text(cells.get(columns[at,][0], "")) for at in range(len(table.owners)))
            if not (owner := owners.get(keys)):
                cell = Cell(sheet, number, *columns[len(keys) - 1,])
                self.faults.append((table.path, cell, f"There is not exactly one {table.owners[-1].key} '{keys[-1]}'."))
                continue
            if (path := (*owner[0], *table.inner)) not in begun:
                begun.add(path)
                _put(owner[1], table.inner, {} if table.is_map else [], replaces=True)
            held = _get(owner[1], table.inner)
            row = self._row(laid, number, cells, path if table.is_map else (*path, len(held)))
            if table.is_map:
                self._enter(held, row, path, Cell(sheet, number, *columns["value",]))
            else:
                counted = columns.get((len(keys),), (-1,))[0]
                key = (*keys, str(row.get("id", as_text(cells.get(counted, len(held) + 1)))))
                own[key] = None if key in own and "id" not in row else own.get(key) or ((*path, len(held)), row)
                self.places.note((*path, len(held)), Cell(sheet, number), columns)
                held.append(row)
        self._owners |= {table: own} if rows and not table.is_map else {}
        for column in (at for at in laid.columns if (laid, at) in self.spellings.serials):
            self.remarks.append(
                f"{Cell(sheet, None, column, laid.headings[column])}: numbers were read as Excel's dates."
            )

    def _row(self, laid: Laid, number: int, cells: dict[int, Any], path: Path) -> dict[str, Any]:
        row: dict[str, Any] = {}
        for column, cell in cells.items():
            if (found := laid.columns.get(column)) and isinstance(found.path[0], str):
                try:
                    if (
                        value := self.spellings.read(cell, laid.shape(column), (laid, column), laid.grid.has_commas)
                    ) is not None:
                        _put(row, found.path, value)
                except Unclear as why:
                    if len(self.faults) < MOST_FAULTS:
                        self.faults.append(
                            (
                                (*path, *found.path),
                                Cell(laid.grid.name, number, column, laid.headings[column]),
                                str(why),
                            )
                        )
        return row

    def _enter(self, values: dict[str, Any], row: dict[str, Any], path: Path, cell: Cell) -> None:
        inner = (row.get("key", ""), *([row["machine"]] if "machine" in row else []))
        self.places.note((*path, *inner), cell)
        try:
            _put(values, inner, row.get("value"))
        except Unclear as why:
            self.faults.append(((*path, *inner), cell, str(why)))
