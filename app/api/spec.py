"""Prints the OpenAPI document: `make generate`."""

import json
from functools import cache

from app.api.main import create_app
from app.settings import Settings


@cache
def spec_text() -> str:
    return json.dumps(create_app(Settings()).openapi(), indent=1) + "\n"


if __name__ == "__main__":
    print(spec_text(), end="")
