"""Completes the descriptions in JSON schemas."""

import sys
from collections.abc import Iterator
from typing import Any

from pydantic import TypeAdapter
from typing_extensions import is_typeddict


def _ancestors(row: Any) -> Iterator[Any]:
    for base in filter(is_typeddict, row.__orig_bases__):
        yield from (base, *_ancestors(base))


def describe_inherited_fields(schemas: dict[str, Any]) -> None:
    """Pydantic drops the docstrings of the fields that a TypedDict inherits."""
    modules = [module for name, module in sys.modules.copy().items() if name.startswith("app.kinds.")]
    rows = {
        name: one for module in modules for name, one in vars(module).items() if is_typeddict(one) and name in schemas
    }
    for name, row in rows.items():
        for base in _ancestors(row):
            for field, inherited in TypeAdapter(base).json_schema()["properties"].items():
                if "description" in inherited:
                    schemas[name]["properties"][field].setdefault("description", inherited["description"])
