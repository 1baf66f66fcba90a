"""Sound requests and plans with a few values changed, as a careless caller would."""

import copy
import json
from pathlib import Path

from app.kinds.registry import KINDS

CONFORMANCE = Path(__file__).parents[1] / "conformance"
NUMBERS = [0, 0, 1, 1, 2, 0.5, 1e-9, 1e-300, 0.1 + 0.2, 1 / 3, 999_999_999, 1e9, 1e6, 1e15, -1, -1e9]


def small_problems(kind, most_bytes=2500):
    paths = [*KINDS[kind].examples().values(), *sorted((CONFORMANCE / kind).glob("*.json"))]
    requests = [(one := json.loads(path.read_text())).get("request", one) for path in paths]
    return [one["problem"] for one in requests if len(json.dumps(one["problem"])) <= most_bytes]


def _places(node):
    for key, value in node.items() if isinstance(node, dict) else enumerate(node) if isinstance(node, list) else ():
        yield node, key
        yield from _places(value)


def _changed(value, names, draw):
    if isinstance(value, bool):
        return not value
    if isinstance(value, int | float):
        return draw.choice([*NUMBERS, value * 1000, value / 1000, value + 1])
    if isinstance(value, list):
        return draw.choice([[], value[:1], value[:1], value[1:], value[::-1], value + value[:1]])
    if isinstance(value, dict):
        return draw.choice([{}, dict([*value.items()][:1]), value | {draw.choice(names): 1}])
    return draw.choice([*names, "unknown", "0001-01-01", "9999-12-31"])


def mutated(document, draw):
    """One change in three sets every field of one name alike: all times 0, or all costs huge."""
    document = copy.deepcopy(document)
    for _ in range(draw.randint(1, 2)):
        if not (places := list(_places(document))):
            break
        names = ["unknown", *(node[key] for node, key in places if isinstance(node[key], str))]
        (node, key), way = draw.choice(places), draw.randrange(6)
        if way == 0:
            del node[key]
            continue
        sort, value = type(node[key]), _changed(node[key], names, draw)
        alike = [one for one, name in places if name == key and type(one[name]) is sort and key != "id"]
        for one in [node, *alike * (way < 3)]:
            one[key] = copy.deepcopy(value)
    return document
