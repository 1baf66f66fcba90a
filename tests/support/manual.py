"""Reads the manual, which the tests hold to the product."""

import re
from functools import cache
from pathlib import Path

ROOT = Path(__file__).parents[2]
PAGES = {path.stem: path for path in [ROOT / "README.md", ROOT / "CHANGELOG.md", *sorted((ROOT / "docs").glob("*.md"))]}


def blocks(page, language):
    return re.findall(rf"```{language}\n(.*?)```", PAGES[page].read_text(), re.DOTALL)


@cache
def documented_codes():
    cells = re.findall(r"^\| (`[^|]*) \|", PAGES["codes"].read_text(), re.MULTILINE)
    return {code for cell in cells for code in re.findall(r"`(\w+)`", cell)}
