"""Reads JSON into a type, and words Pydantic's errors as faults with pointers."""

import json
import math
from collections import Counter
from collections.abc import Iterator
from functools import cache
from typing import Any

from pydantic import BaseModel, ValidationError
from pydantic_core import ErrorDetails

from app.schema.faults import Fault, Invalid, fault, nearest
from app.schema.references import Path


class _Repeating(dict[str, Any]):
    """An object in which a key stood twice: JSON would silently drop the first value."""

    repeated: list[str]


def _object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    plain = dict(pairs)
    if len(plain) == len(pairs):
        return plain
    marked = _Repeating(plain)
    marked.repeated = [key for key, times in Counter(key for key, _ in pairs).items() if times > 1]
    return marked


def _too_deep(max_nesting: int) -> Invalid:
    return Invalid([fault(f"The JSON is nested deeper than the limit of {max_nesting} levels.")])


def _walk(node: Any, path: Path, max_nesting: int, faults: list[Fault]) -> None:
    if len(path) >= max_nesting:
        raise _too_deep(max_nesting)
    if isinstance(node, _Repeating):
        faults.extend(fault("This field is given twice.", *path, key) for key in node.repeated)
    for key, value in node.items() if isinstance(node, dict) else enumerate(node):
        if isinstance(value, dict | list):
            _walk(value, (*path, key), max_nesting, faults)
        elif isinstance(value, float) and not math.isfinite(value):
            faults.append(fault("NaN and infinity are not allowed.", *path, key))


def load(body: bytes, max_nesting: int) -> tuple[dict[str, Any], list[Fault]]:
    """The JSON object in a body, and its faults that no type would see."""
    try:
        document = json.loads(body, object_pairs_hook=_object)
        json.dumps(document, ensure_ascii=False).encode()
    except json.JSONDecodeError as error:
        raise Invalid([fault(f"Not JSON: {error.msg} at line {error.lineno}, column {error.colno}.")]) from None
    except RecursionError:
        raise _too_deep(max_nesting) from None
    except UnicodeError:
        raise Invalid([fault("Not JSON: the text is not valid UTF-8, UTF-16 or UTF-32.")]) from None
    except ValueError:
        raise Invalid([fault("A number has too many digits.")]) from None
    if not isinstance(document, dict):
        raise Invalid([fault("The body should be a JSON object.")])
    faults: list[Fault] = []
    _walk(document, (), max_nesting, faults)
    return document, faults


@cache
def _schema(model: type[BaseModel]) -> dict[str, Any]:
    return model.model_json_schema()


def _fields_at(model: type[BaseModel], path: Path) -> list[str]:
    root = _schema(model)

    def branches(schema: dict[str, Any]) -> list[dict[str, Any]]:
        if "$ref" in schema:
            return branches(root["$defs"][schema["$ref"].rpartition("/")[2]])
        options = schema.get("anyOf") or schema.get("oneOf")
        return [branch for option in options for branch in branches(option)] if options else [schema]

    found = branches(root)
    for part in path:
        inner = (one.get("items") if isinstance(part, int) else one.get("properties", {}).get(part) for one in found)
        found = [branch for schema in inner if schema for branch in branches(schema)]
    return [name for schema in found for name in schema.get("properties", {})]


def _place(document: Any, error: ErrorDetails) -> Path:
    """An error's location, less the names of union branches."""
    path, node = [], document
    for part in error["loc"]:
        if (isinstance(node, dict) and part in node) or (isinstance(node, list) and isinstance(part, int)):
            path.append(part)
            node = node[part]  # type: ignore[index]
    return (*path, error["loc"][-1]) if error["type"] == "missing" else tuple(path)


def type_faults(model: type[BaseModel], document: Any, failure: ValidationError) -> Iterator[Fault]:
    for error in failure.errors(include_url=False):
        path, given = _place(document, error), error["input"]
        if error["type"] == "extra_forbidden":
            detail = f"Unknown field '{path[-1]}'.{nearest(str(path[-1]), _fields_at(model, path[:-1]), 0.4)}"
        elif error["type"] == "missing":
            detail = "This field is required."
        elif error["type"] == "too_short":
            detail = f"There should be at least {error['ctx']['min_length']} here, not {len(given)}."
        elif error["type"] in ("model_type", "dict_type", "model_attributes_type"):
            detail = "Input should be an object."
        elif error["type"] == "value_error":
            detail = str(error["ctx"]["error"])
        elif isinstance(given, dict | list):
            detail = f"{error['msg']}."
        else:
            detail = f"{error['msg']}, not {json.dumps(given, ensure_ascii=False)[:60]}."
        yield fault(detail, *path)
