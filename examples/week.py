"""A planner's week against a running service: quote, plan, a rush order, replan, the day's shift, the deliveries.

    python examples/week.py [URL]

It needs only Python. Each plan feeds the next by its job id.
"""

import json
import os
import sys
import urllib.request
from pathlib import Path
from typing import Any

URL = sys.argv[1] if len(sys.argv) > 1 else "http://127.0.0.1:8000"


def call(path: str, body: object = None) -> Any:
    headers = {"Content-Type": "application/json"}
    if key := os.environ.get("TAKTPLAN_API_KEY"):
        headers["Authorization"] = f"Bearer {key}"
    data = None if body is None else json.dumps(body).encode()
    with urllib.request.urlopen(urllib.request.Request(URL + path, data, headers)) as reply:
        return json.load(reply)


def solve(title: str, kind: str, problem: dict[str, Any]) -> tuple[str, Any]:
    job = call(
        f"/v1/{kind}/jobs", {"name": title, "problem": problem, "options": {"time_limit": 10, "unimproved_time": 1}}
    )
    while job["state"] in ("queued", "running"):
        job = call(f"/v1/jobs/{job['id']}?wait=30")
    result = call(f"/v1/jobs/{job['id']}/result")
    print(
        f"\n{title}: {result['status']}", *(f"{one['name']} {one['value']}" for one in result["objectives"]), sep=", "
    )
    for explanation in result["explanations"]:
        print("  " + explanation["message"])
    return job["id"], result["plan"]


def example(name: str) -> Any:
    return json.loads((Path(__file__).parent / f"{name}.json").read_text())["problem"]


enquiries = example("order-promising/three-enquiries")
_, quote = solve("Monday, quote", "order-promising", enquiries)

promised = {row["order"]: row["date"] for row in quote["promises"] if row["decision"] != "rejected"}
orders = [
    {name: order[name] for name in ("id", "product", "quantity", "max_periods") if name in order}
    | {"due": promised[order["id"]]}
    for order in enquiries["orders"]
    if order["id"] in promised
]
month, _ = solve("Monday, plan", "master-schedule", {**enquiries, "orders": orders})

rush = {"id": "RUSH-1", "product": "router", "quantity": 600, "due": "2027-03-26"}
changed = {**enquiries, "orders": [*orders, rush], "baseline_job": month, "from_period": "2027-03-24"}
replan, _ = solve("Wednesday, a rush order", "rescheduling", changed)

crews = [{"id": one["id"], "operators": one["operators"]} for one in example("shift-schedule/ten-hours")["products"]]
day = {"master_job": replan, "period": "2027-03-24", "length": 57_600, "products": crews}
solve("Wednesday, the day's lots", "shift-schedule", day)

store = example("material-supply/one-store")
boms = [{"id": one["id"], "bom": one["bom"]} for one in store["products"]]
solve(
    "Wednesday, deliveries",
    "material-supply",
    {"master_job": replan, "materials": store["materials"], "products": boms},
)
