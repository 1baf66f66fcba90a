"""Reads numbers, dates and flags as people write them. What could mean two things is refused, never guessed."""

import json
import re
from collections import defaultdict
from collections.abc import Hashable
from datetime import date, datetime, time, timedelta
from decimal import Decimal
from functools import lru_cache
from typing import Any

from dateutil import parser

from app.formats.tables.names import plain
from app.formats.tables.shapes import Shape

_BLANK = {"-", "n/a", "na", "null", "none"}
_FLAGS = dict.fromkeys(["true", "yes", "y", "x", "1", "wahr", "ja", "vrai"], True) | dict.fromkeys(
    ["false", "no", "n", "0", "falsch", "nein", "faux"], False
)
_NUMBERS = {
    mark: re.compile(rf"[-+]?([1-9]\d{{0,2}}([{other} ']\d{{3}})+|\d*)([{mark}]\d*)?([eE][-+]?\d{{1,3}})?", re.ASCII)
    for mark, other in (".,", ",.")
}
_NUMERIC_DATE = re.compile(r"(\d{1,2})([-./]) ?(\d{1,2})\2 ?(\d{4}|\d\d)\b(.*)", re.ASCII)
_DAY_ZERO, _SERIALS = datetime(1899, 12, 30), range(36_526, 73_051)


class Unclear(Exception):
    """Why a cell cannot be read."""


def _readings(text: str) -> dict[str, float]:
    """By decimal mark."""
    text = re.sub(r"\s", " ", text.replace("\u2212", "-").replace("\u2019", "'"))
    text, scale = text.strip("$€£¥% "), 100 if text.endswith("%") else 1
    found: dict[str, float] = {}
    for mark, pattern in _NUMBERS.items() if len(text) < 60 and re.match(r"[-+]?[.,]?[0-9]", text) else ():
        if pattern.fullmatch(text):
            digits = re.sub(rf"[^-+\deE{mark}]", "", text).replace(",", ".")
            if abs(value := float(Decimal(digits) / scale)) < 1e300:
                found[mark] = _whole(value)
    return found


def _whole(value: float) -> float:
    return int(value) if float(value).is_integer() and abs(value) < 1e16 else value


@lru_cache(4096)
def _moment(text: str) -> datetime | None:
    """Only if the text has a year, a month and a day."""
    try:
        first, second = (parser.parse(text, default=datetime(n, n, n), tzinfos={"UTC": 0}) for n in (1, 2))
    except (ValueError, OverflowError, ArithmeticError):
        return None
    return first if first == second else None


def _dates(text: str) -> dict[str, datetime]:
    """By the order of its parts. Dots stand between day and month wherever they are used."""
    if not (parts := _NUMERIC_DATE.fullmatch(text)):
        return dict.fromkeys(("dmy", "mdy", "ymd"), found) if len(text) < 60 and (found := _moment(text)) else {}
    first, _, second, third, rest = parts.groups()
    orders = {"dmy": (third, second, first), "mdy": (third, first, second), "ymd": (first, second, third)}
    read = {
        order: _moment(f"{int(year) + 2000 * (len(year) < 4)}-{month:0>2}-{day:0>2}{rest}")
        for order, (year, month, day) in orders.items()
        if int(month) <= 12 and len(day) <= 2 <= len(year)
    }
    return {order: moment for order, moment in read.items() if moment}


def _time_of_day(cell: time | timedelta) -> str:
    """With seconds only if it has any."""
    since_midnight = cell if isinstance(cell, timedelta) else datetime.combine(date.min, cell) - datetime.min
    minutes, seconds = divmod(round(since_midnight.total_seconds()), 60)
    clock = "{:02}:{:02}".format(*divmod(minutes, 60))
    return f"{clock}:{seconds:02}" if seconds else clock


def _iso(moment: date, shape: Shape) -> str:
    if isinstance(moment, datetime) and "integer" not in shape.types and (moment.time() != time() or moment.tzinfo):
        return moment.isoformat()
    return moment.isoformat()[:10]


def as_text(cell: object) -> str:
    """Text in double quotes is a JSON string, which keeps its spaces."""
    if not isinstance(cell, str):
        return str(cell).lower() if isinstance(cell, bool) else str(_whole(cell) if isinstance(cell, float) else cell)
    if len(cell) > 1 and cell[0] == cell[-1] == '"':
        try:
            return str(json.loads(cell).encode().decode())
        except ValueError:
            pass
    return cell


class Spellings:
    """A column's clear cells settle its unclear ones; failing that, those of the whole file, if they agree."""

    def __init__(self, decimal: str | None, date_order: str | None) -> None:
        self.decimal, self.date_order, self.serials = decimal, date_order, set[Hashable]()
        self._clues: dict[Hashable, set[str]] = defaultdict(set)

    def _date_options(self, text: str) -> dict[str, datetime]:
        found = _dates(text)
        if not self.date_order and len(set(found.values())) > 1:
            found.pop("ymd", None)
            return {"dmy": found["dmy"]} if "." in text[:3] and "dmy" in found else found
        return found

    def learn(self, column: Hashable, cell: object, shape: Shape) -> None:
        if isinstance(cell, str) and not cell.isdigit():
            options = (shape.is_numeric and _readings(cell)) or (shape.takes_dates and self._date_options(cell)) or {}
            for key in (column, None) if len(options) == 1 else ():
                self._clues[key] |= set(options)

    def _settled(self, options: dict[str, Any], given: str | None, column: Hashable) -> Any:
        if given or len(set(options.values())) == 1:
            return options.get(given or next(iter(options)))
        clues = self._clues[column] & options.keys() or self._clues[None] & options.keys()
        return options[clues.pop()] if len(clues) == 1 else None

    def _number(self, text: str, options: dict[str, float], column: Hashable, has_commas: bool) -> float:
        found: float | None = self._settled(options, self.decimal, column)
        if found is None and not self.decimal and has_commas and "," not in text:
            return options["."]
        if found is None and self.decimal:
            raise Unclear(f"'{text}' is not a number with the decimal mark '{self.decimal}'.")
        if found is None:
            raise Unclear(f"'{text}' is ambiguous: {options['.']} or {options[',']}. Set `decimal` to point or comma.")
        return found

    def _date(self, text: str, options: dict[str, datetime], column: Hashable) -> datetime:
        found: datetime | None = self._settled(options, self.date_order, column)
        if found is None and self.date_order:
            raise Unclear(f"'{text}' is not a date in the order {self.date_order}.")
        if found is None:
            days = " or ".join(f"{one.day} {one:%B %Y}" for one in options.values())
            raise Unclear(f"'{text}' is ambiguous: {days}. Set `date_order` to dmy or mdy.")
        return found

    def _from_number(self, number: float, shape: Shape, column: Hashable) -> Any:
        if shape.takes_dates and "number" not in shape.types:
            if int(number) in _SERIALS:
                self.serials.add(column)
                return _iso(_DAY_ZERO + timedelta(number), shape)
            if 19_000_101 <= number <= 21_991_231 and (moment := _moment(str(number))):
                return _iso(moment, shape)
        return number

    def _container(self, cell: Any, shape: Shape, column: Hashable) -> Any:
        if isinstance(cell, str) and cell[0] in "[{":
            try:
                json.dumps(found := json.loads(cell), allow_nan=False, ensure_ascii=False).encode()
            except (ValueError, RecursionError):
                raise Unclear("A cell that begins with a bracket should be JSON.") from None
            return found
        assert shape.items
        marks = ";" if ";" in str(cell) or shape.items.is_numeric else ",\n"
        parts = filter(None, map(str.strip, re.split(f"[{marks}]", cell))) if isinstance(cell, str) else [cell]
        if shape.items.fields:
            return [{"id": as_text(part)} for part in parts]
        return [self.read(part, shape.items, column) for part in parts]

    def read(self, cell: Any, shape: Shape, column: Hashable, has_commas: bool = False) -> Any:
        """None for a blank. In a file that `has_commas` between its cells, a point is a decimal point."""
        text = cell if isinstance(cell, str) else ""
        is_listed = shape.items and (
            not shape.types or ";" in text or (shape.items.fields and not text.isdigit() and text)
        )
        if (shape.is_container and text[:1] in ("[", "{")) or is_listed:
            return self._container(cell, shape, column)
        if shape.is_name or shape.is_free:
            return _whole(cell) if shape.is_free and isinstance(cell, float) else as_text(cell)
        if shape.choices:
            return next((one for one in shape.choices if plain(one) in (plain(text), plain(text)[:3])), as_text(cell))
        if text.lower() in _BLANK:
            return None
        if "boolean" in shape.types:
            return _FLAGS.get(as_text(cell).lower(), as_text(cell))
        if isinstance(cell, date):
            return _iso(cell, shape)
        if isinstance(cell, time | timedelta):
            return _time_of_day(cell)
        if not text:
            return cell if isinstance(cell, bool) else self._from_number(_whole(cell), shape, column)
        if options := _readings(text):
            return self._from_number(self._number(text, options, column, has_commas), shape, column)
        is_iso_moment = "integer" not in shape.types and re.fullmatch(r"\d{4}-\d\d-\d\d(T.*)?", text)
        if shape.takes_dates and not is_iso_moment and (dates := self._date_options(text)):
            return _iso(self._date(text, dates, column), shape)
        return text
