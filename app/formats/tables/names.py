"""Finds the field that a column's heading means, and the table that a sheet's name means."""

import re
from collections.abc import Mapping
from dataclasses import dataclass

from app.formats.tables.shapes import LONGEST_SHEET_NAME, Path, Shape, Table, singular

LONGEST_LIST = 10_000
_THINGS = "item article sku material part artikel"
_COLUMNS = {
    "id": "number no nr code key name",
    "product": f"{_THINGS} finishedgood",
    "item": f"product {_THINGS}",
    "part": f"product {_THINGS}",
    "order": "salesorder workorder productionorder customerorder wo so job auftrag",
    "supplier": "vendor",
    "stage": "workcenter workcentre resource station operation",
    "facility": "plant site location",
    "quantity": "qty orderqty orderquantity openqty openquantity orderedquantity quantityordered units pcs menge",
    "due": "duedate deliverydate delivery deadline requesteddate requireddate needdate dueperiod dueby liefertermin",
    "release": "releasedate releaseperiod earlieststart startdate",
    "latest": "due duedate deliverydate",
    "period": "date",
    "priority": "prio",
    "unit_revenue": "price unitprice",
    "initial_stock": "stock onhand openingstock",
    "lot_size": "batchsize",
    "key": "stage station workcenter material component part supplier task",
    "value": "time quantity qty price usage duration",
}
_SHEETS = {
    "orders": "salesorder workorder productionorder customerorder openorder orderbook demand job",
    "products": "item article",
    "items": "product article",
    "stages": "workcenter workcentre",
    "suppliers": "vendor",
    "times": "routing processingtime",
    "bom": "billofmaterial",
}
_TOTAL = re.compile(
    r"((grand|sub) ?)?(totals?|sum|summe|gesamt|gesamtsumme|suma|razem|totale|totaal)\s*:?", re.IGNORECASE
)


def plain(text: str) -> str:
    return "".join(letter for letter in text.casefold() if letter.isalnum())


def is_total(cell: object) -> bool:
    return isinstance(cell, str) and bool(_TOTAL.fullmatch(cell.strip()))


@dataclass(frozen=True)
class Match:
    path: Path
    rank: int = 0
    """Above 0 it is a guess; of two columns for one field, the lower rank wins."""


def known_id(text: str, ids: Mapping[str, list[str]]) -> str:
    """An id from a heading, whose case or spacing may have been changed. `ids` are listed by their plain form."""
    alike = ids.get(plain(text), [])
    return alike[0] if len(alike) == 1 else text


def path_of(text: str, shape: Shape, ids: Mapping[str, list[str]]) -> Path | None:
    """`times.print`, `Demand 3` or `delay_loss.fixed`, as the way to it."""
    if shape.is_free:
        return (text,)
    if shape.values:
        key, _, rest = text.partition(".")
        inner = path_of(rest, shape.values, ids) if rest and text not in ids.get(plain(text), ()) else None
        return (known_id(key, ids), *inner) if inner else (known_id(text, ids),)
    if shape.items and not shape.items.fields:
        number = re.fullmatch(r"(?:p|w|period|week|day)?\s*([0-9]{1,5})\]?", text, re.IGNORECASE)
        return (int(number[1]) - 1,) if number and 1 <= int(number[1]) <= LONGEST_LIST else None
    fields = {plain(singular(name)): name for name in shape.fields if shape.fields[name].is_container}
    fields |= {plain(name): name for name in shape.fields}
    for gap in list(re.finditer(r"[.\s_:/\[-]+", text[:60])):
        name, rest = fields.get(plain(text[: gap.start()])), text[gap.end() :]
        rest = text[gap.start() + 1 :] if gap[0].startswith(".") else rest
        is_field = plain(text) in fields and not gap[0].startswith(".")
        if name and rest and not is_field and (inner := path_of(rest, shape.fields[name], ids)):
            return (name, *inner)
    return (fields[plain(text)],) if plain(text) in fields else None


def _aliases(field: str, table: Table) -> list[str]:
    own = singular(table.path[-1])
    things = [own, *_COLUMNS.get(own, "").split()] if field == "id" else [field, *_COLUMNS.get(field, "").split()]
    endings = ("", "id", "number", "no", "nr", "code", "name")
    return [
        *(plain(thing) + ending for ending in endings for thing in things),
        *_COLUMNS["id"].split() * (field == "id"),
    ]


def match(heading: str, table: Table, ids: Mapping[str, list[str]]) -> Match | None:
    """A path that begins with a number stands for the key of that owner, or of the table itself."""
    row, keys = table.row, [one.key for one in (*table.owners, table)]
    if plain(heading) in (numbered := [plain(key) for key in keys[: -1 if "id" in row.fields else None]]):
        return Match((numbered.index(plain(heading)),))
    if path := path_of(heading, row, ids):
        return Match(path)
    bare = plain(re.sub(r"\(.*\)|\[.*\]", "", heading).replace("#", "no"))
    maps = [name for name, one in row.fields.items() if one.values]
    maps = [name for name in maps if name in row.required] or maps
    if len(maps) == 1 and plain(heading) in ids:
        return Match((maps[0], known_id(heading, ids)), 1)
    named: list[tuple[str | int, str]] = [*enumerate(keys[:-1]), *((name, name) for name in row.fields)]
    found = [Match((at,), 1 + aliases.index(bare)) for at, name in named if bare in (aliases := _aliases(name, table))]
    return min(found, key=lambda one: one.rank, default=None)


def is_name_of(name: str, table: Table) -> bool:
    """Whether it is the table's own name, whole or as a workbook cuts it short."""
    if plain(name) == plain(table.name):
        return True
    is_cut = len(table.name) > LONGEST_SHEET_NAME and not table.is_map
    return is_cut and plain(name) == plain(table.name[:LONGEST_SHEET_NAME])


def named_tables(name: str, tables: list[Table]) -> tuple[list[Table], bool]:
    """The tables that a sheet's name may mean, and whether it is one's own name."""
    if own := [one for one in tables if is_name_of(name, one)]:
        return own, True
    word = singular(plain(name))
    return [
        one for one in tables if word in (plain(singular(one.path[-1])), *_SHEETS.get(one.path[-1], "").split())
    ], False
