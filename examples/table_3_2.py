"""Table 3.2 of Sawik's book, from a running service: how work space limits a line's makespan.

    python examples/table_3_2.py [URL]

It needs the client: `pip install ./openapi/python`.
"""

import json
import os
import sys
from pathlib import Path

from taktplan_client import Taktplan

SPACES = [(16, 16, 16), (15, 15, 15), (12, 12, 12), (8, 10, 9), (8, 8, 8), (7, 8, 8), (6, 6, 11), (6, 7, 10)]
LINE = json.loads((Path(__file__).parent / "assembly-loading" / "assembly-line.json").read_text())["problem"]
taktplan = Taktplan(sys.argv[1] if len(sys.argv) > 1 else "http://127.0.0.1:8000", os.environ.get("TAKTPLAN_API_KEY"))


def optimum(spaces: tuple[int, ...], routing: str, *objectives: str) -> list[str]:
    stations = [station | {"space": space} for station, space in zip(LINE["stations"], spaces, strict=True)]
    problem = LINE | {"stations": stations, "routing": routing, "objectives": objectives}
    result = taktplan.run("assembly-loading", {"problem": problem, "options": {"time_limit": 60}})
    return [f"{one['value']}{'' if result['status'] == 'optimal' else '?'}" for one in result["objectives"]]


def show(label: str, *cells: str) -> None:
    print(f"{label:<10}", *(f"{cell:>5}" for cell in cells))


show("space", "BAS1", "B1", "S|B", "BAS", "B", "S|B")
for spaces in SPACES:
    row = []
    for routing in ("fixed", "alternative"):
        row += optimum(spaces, routing, "makespan") + optimum(spaces, routing, "max_workload", "makespan")
    show(", ".join(map(str, spaces)), *row)
