"""Placement lines whose components hide a set of feeders that balances every board and nearly fills the slots."""

from random import Random
from typing import Any

from benchmarks.peers import Problem
from benchmarks.planted.case import Case
from benchmarks.planted.flow_shop import plant
from benchmarks.planted.line_data import KEY_STAGE, RandomLine, Shape
from benchmarks.planted.line_rules import Planner

Feeders = dict[str, str]
"""The stage by component."""
SPARE_SLOTS = 1.1


def _draw_shape(draw: Random) -> Shape:
    machines = [draw.choice([1, 1, 2])] * draw.randint(4, 6)
    shapes = [
        Shape("long runs", machines, 12, draw.randint(10, 25), [20, 50, 100], 900),
        Shape("high mix", machines, 25, draw.randint(30, 70), list(range(1, 12)), 200),
    ]
    return draw.choice(shapes)


def _add_components(line: RandomLine, stations: list[dict[str, Any]]) -> Feeders:
    draw = line.draw
    names = [station["id"] for station in stations]
    hidden = {f"C{number}": draw.choice(names) for number in range(len(names) * draw.randint(20, 50))}
    components: list[dict[str, Any]] = [{"id": name, "slots": draw.choice([1, 1, 1, 2, 3])} for name in hidden]
    if line.has("restricted components", 0.5):
        for component in draw.sample(components, len(components) // 5):
            component["stages"] = sorted({hidden[component["id"]], draw.choice(names)})
    for station in stations:
        taken = sum(one["slots"] for one in components if hidden[one["id"]] == station["id"])
        station["feeder_slots"] = round(SPARE_SLOTS * taken)
    line.problem["components"] = components
    return hidden


def _add_placements(line: RandomLine, stations: list[str], hidden: Feeders) -> None:
    """With the hidden feeders, a board takes about its time at the key stage at every placement stage."""
    draw = line.draw
    differs_by_stage = line.has("times by stage", 0.4)
    for board in line.problem["products"]:
        given = board["times"][KEY_STAGE]
        cycle_time = min(given.values()) if isinstance(given, dict) else given
        board["placements"] = {}
        for station in stations:
            board["times"][station] = dict.fromkeys(given, 2) if isinstance(given, dict) else 2
            own = [name for name, stage in hidden.items() if stage == station]
            shares = {name: draw.expovariate(1) for name in draw.sample(own, min(len(own), draw.randint(4, 10)))}
            for name, share in shares.items():
                time = round(cycle_time * share / sum(shares.values()), 1)
                elsewhere = {other: round(time * draw.uniform(0.9, 1.5), 1) for other in stations}
                board["placements"][name] = elsewhere | {station: time} if differs_by_stage else time
        if "max_flow_time" in board:
            board["max_flow_time"] += 2 * cycle_time * len(stations)


def _placing(board: dict[str, Any], component: str, stage: str) -> float:
    time = board["placements"].get(component, 0)
    return float(time[stage] if isinstance(time, dict) else time)


def _as_flow_shop(problem: Problem, feeders: Feeders) -> Problem:
    products = []
    for board in problem["products"]:
        times = dict(board["times"])
        for stage in set(feeders.values()):
            added = sum(_placing(board, name, stage) for name in board["placements"] if feeders[name] == stage)
            own = times[stage]
            times[stage] = {name: time + added for name, time in own.items()} if isinstance(own, dict) else own + added
        products.append(_without(board, "placements") | {"times": times})
    stages = [_without(stage, "feeder_slots") for stage in problem["stages"]]
    return _without(problem, "components") | {"products": products, "stages": stages}


def _without(thing: dict[str, Any], field: str) -> dict[str, Any]:
    return {name: value for name, value in thing.items() if name != field}


def _busiest_first(problem: Problem) -> Feeders:
    """Each component goes to the stage with the least work that has room. Restricted and wide ones choose first."""
    room = {stage["id"]: stage["feeder_slots"] for stage in problem["stages"] if "feeder_slots" in stage}
    boards = {board["id"]: board for board in problem["products"]}
    load = dict.fromkeys(room, 0.0)

    def work(name: str, stage: str) -> float:
        return float(sum(one["quantity"] * _placing(boards[one["product"]], name, stage) for one in problem["orders"]))

    def rank(component: dict[str, Any]) -> tuple[int, int, float]:
        return len(component.get("stages", room)), -component["slots"], -work(component["id"], KEY_STAGE)

    feeders = {}
    for component in sorted(problem["components"], key=rank):
        name = component["id"]
        choices = [
            (room[stage] < component["slots"], load[stage] + work(name, stage), stage)
            for stage in component.get("stages", room)
        ]
        _, total, stage = min(choices)
        feeders[name] = stage
        load[stage] = total
        room[stage] -= component["slots"]
    return feeders


def _rows(feeders: Feeders) -> dict[str, Any]:
    return {"feeders": [{"component": name, "stage": stage} for name, stage in feeders.items()]}


def case(seed: int) -> Case:
    draw = Random(seed)
    line = RandomLine(draw, _draw_shape(draw))
    stations = [stage for stage in line.problem["stages"] if stage["id"].startswith("S")][:-2]
    hidden = _add_components(line, stations)
    _add_placements(line, [station["id"] for station in stations], hidden)
    planted = plant(line, _as_flow_shop(line.problem, hidden)) | _rows(hidden)
    by_load = _busiest_first(line.problem)
    plans = Planner(_as_flow_shop(line.problem, by_load), KEY_STAGE).by_rule()
    if "tradeoff" not in line.problem and draw.random() < 0.15:
        line.problem["objectives"] = ["max_workload", "makespan"]
    by_rule = {name: plan | _rows(by_load) for name, plan in plans.items()}
    return Case(line.problem, planted, by_rule, tuple(line.features))
