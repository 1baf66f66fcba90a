"""What the readers of text files share: decoding, and rows of numbers that know their line."""

import codecs
import re
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

from charset_normalizer import from_bytes

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_NUMBER = re.compile(r"[-+]?[0-9]{1,15}(\.[0-9]{0,15})?")


@dataclass(frozen=True)
class Reading:
    problem: dict[str, Any]
    remarks: list[str] = field(default_factory=list)
    assumed: dict[str, tuple[Any, str]] = field(default_factory=dict)
    """Fields that the format lacks: a value to use unless the base has one, and the remark that goes with it."""


Reader = Callable[[str], Reading]


class Unreadable(Exception):
    """A file that is not of the format; the message names the line and the cause."""


def decode(content: bytes, encoding: str | None = None) -> tuple[str, list[str]]:
    """The text of a file, with a remark if its encoding had to be guessed."""
    if not content.strip():
        raise Unreadable("The file is empty.")
    named = encoding or next((name for mark, name in _MARKS if content.startswith(mark)), None)
    if not named and b"\0" in content[:2]:
        named = "utf-16-be" if content[0] == 0 else "utf-16-le"
    try:
        text = content.decode(named or "utf-8").removeprefix("\ufeff")
        text.encode()
    except UnicodeError:
        guess = None if named else from_bytes(content).best()
        if guess is None:
            raise Unreadable(f"The file is not text in {named or 'any known encoding'}.") from None
        return str(guess), [f"The file is not UTF-8 and was read as {guess.encoding}; name its encoding to be sure."]
    except (LookupError, ValueError):
        raise Unreadable(f"There is no text encoding '{encoding}'.") from None
    return text, []


@dataclass(frozen=True)
class Row:
    line: int
    words: list[str]

    @property
    def is_caption(self) -> bool:
        return not any(_NUMBER.fullmatch(word) for word in self.words) or self.words[0].startswith("#")

    def refuse(self, cause: str) -> Unreadable:
        return Unreadable(f"line {self.line}: {cause}.")

    def numbers(self) -> list[float]:
        for word in self.words:
            if not _NUMBER.fullmatch(word):
                raise self.refuse(f"'{word[:30]}' is not a number")
        return [float(word) if "." in word else int(word) for word in self.words]

    def count(self, value: float, what: str) -> int:
        if value != int(value) or value < 1:
            raise self.refuse(f"{what} should be a whole number from 1, not {value}")
        return int(value)


def rows(text: str) -> list[Row]:
    """The lines that are not blank, split at spaces."""
    lines = text.replace("\x1a", "").splitlines()
    return [Row(number, words) for number, line in enumerate(lines, 1) if (words := line.split())]
