"""All that a caller can read of a job, in a form that can be stored and compared."""

import csv
import io
import re

from python_calamine import CalamineWorkbook


def _sheets(reply):
    book = CalamineWorkbook.from_filelike(io.BytesIO(reply.content))
    grids = {name: book.get_sheet_by_name(name).to_python() for name in book.sheet_names}
    return {
        name: [{heading: str(cell) for heading, cell in zip(grid[0], row, strict=True)} for row in grid[1:]]
        for name, grid in grids.items()
    }


def _result_workbook(reply):
    """Without the words that a release writes anew."""
    sheets = _sheets(reply)
    measures = [{name: cell for name, cell in row.items() if name != "meaning"} for row in sheets["measures"]]
    return sheets | {
        "summary": {row["fact"]: row["value"] for row in sheets["summary"] if row["fact"] != "answer"},
        "measures": measures,
    }


def _request_workbook(reply):
    sheets = _sheets(reply)
    return sheets | {"settings": {row["setting"]: row["value"] for row in sheets["settings"] if row["value"]}}


READERS = {
    "": lambda reply: reply.json(),
    "/request": lambda reply: reply.json(),
    "/request?format=xlsx": _request_workbook,
    "/deliveries": lambda reply: reply.json(),
    "/result": lambda reply: reply.json(),
    "/result?format=xlsx": _result_workbook,
    "/result?format=csv": lambda reply: list(csv.DictReader(io.StringIO(reply.content.decode("utf-8-sig")))),
    "/result?format=b2mml": lambda reply: re.findall(r"<(\w+)[^>]*>([^<]+)</\1>", reply.text),
    "/result?format=html": lambda reply: "<table" in reply.text,
}


def replies(http, job):
    """By link, what it gives, or the status with which it refuses."""
    found = {}
    for link, read in READERS.items():
        reply = http.get(job["links"]["self"] + link)
        found[link] = read(reply) if reply.is_success else reply.status_code
    if job["ended_at"]:
        found["/events"] = http.get(job["links"]["events"]).text.split("\n\n")
    return found


def differences(old, new, corrected=(), path=""):
    """Where `new` lacks or changes something of `old`, but for the `corrected` pairs. It may have further fields."""
    if (old, new) in corrected:
        return
    if isinstance(old, dict) and isinstance(new, dict):
        for name, value in old.items():
            yield from differences(value, new[name], corrected, f"{path}/{name}") if name in new else [f"{path}/{name}"]
    elif isinstance(old, list) and isinstance(new, list | tuple) and len(old) == len(new):
        for index, pair in enumerate(zip(old, new, strict=True)):
            yield from differences(*pair, corrected, f"{path}/{index}")
    elif old != new:
        yield path
