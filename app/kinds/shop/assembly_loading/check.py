"""Checks an assembly plan against every rule of its problem, and measures it. Shares no code with the solver."""

from collections import defaultdict
from collections.abc import Iterator
from graphlib import CycleError, TopologicalSorter
from itertools import chain, combinations, pairwise
from typing import Any, NamedTuple

from app.kinds.shop.assembly_loading.floor import Floor, Stay, Unit
from app.kinds.shop.assembly_loading.plan import AssemblyLoadingPlan
from app.kinds.shop.assembly_loading.problem import AssemblyLoadingProblem, Side
from app.kinds.shop.units import later
from app.schema.faults import pointer
from app.schema.result import Kpis, Note, Verdict, first_violations, note
from app.schema.rows import stray_row
from app.schema.values import figure, tidy


class Use(NamedTuple):
    """A unit on a machine or in a buffer place."""

    begin: float
    end: float
    unit: Unit
    row: Any


def _tooling(floor: Floor) -> Iterator[Note]:
    products = {unit.product.id: unit.product for unit in floor.units}
    ordered = {step.task for product in products.values() for step in product.steps}
    tooled: dict[str, set[str]] = defaultdict(set)
    used: dict[str, float] = defaultdict(int)
    for index, tool in enumerate(floor.plan["tooling"]):
        station, task, place = tool["station"], tool["task"], pointer("plan", "tooling", index)
        if task not in ordered or station in tooled[task]:
            flaw = "repeats another" if task in ordered else f"names {task}, which no order needs"
            yield stray_row(flaw, "tooling", index)
            continue
        if station not in floor.spaces.get(task, floor.stations):
            yield stray_row(f"names {station}, which cannot be tooled for {task}", "tooling", index)
            continue
        if tooled[task] and floor.problem.routing == "fixed":
            yield note("routing", f"Routing is fixed, but {task} is tooled at several stations.", place)
        tooled[task].add(station)
        used[station] += floor.spaces.get(task, {}).get(station, 0)
    for station, taken in used.items():
        if (space := floor.stations[station].space) is not None and later(taken, space):
            yield note("space", f"The tooling of {station} takes {figure(taken)} of {figure(space)}.", "/plan/tooling")
    for row in floor.plan["operations"]:
        if row["station"] not in tooled[row["task"]]:
            yield floor.broken("tooling", f"station {row['station']} is not tooled for {row['task']}.", row)


def _steps(floor: Floor) -> Iterator[Note]:
    for unit in floor.units:
        for row, time in floor.timed_rows(unit):
            if later(row["start"] + time, row["end"]) or later(row["end"], row["start"] + time):
                yield floor.broken(
                    "duration", f"{row['task']} of {unit} needs {figure(time)} at {row['station']}.", row
                )
            if later(row["end"], row["leave"]):
                yield floor.broken("leave", f"{unit} leaves {row['station']} before {row['task']} ends.", row)
        for before, row in pairwise(unit.rows):
            if later(before["leave"], row["start"]):
                yield floor.broken("overlap", f"{unit} is in {before['task']} and {row['task']} at once.", before, row)
        turn = {step: index for index, step in enumerate(unit.steps)}
        for first, second in unit.product.precedences:
            if turn[first] > turn[second]:
                early, late = unit.rows[turn[second]], unit.rows[turn[first]]
                yield floor.broken("precedence", f"{unit} does {early['task']} before {late['task']}.", early)


def _ways(floor: Floor) -> Iterator[Note]:
    position = {name: index for index, name in enumerate(floor.stations)}
    for unit in floor.units:
        seen = {unit.stays[0].first["station"]}
        for before, stay in pairwise(unit.stays):
            origin, station = before.last["station"], stay.first["station"]
            if station in seen and not floor.problem.may_revisit:
                yield floor.broken("revisit", f"{unit} has a second stay at {station}.", stay.first)
            elif floor.problem.layout == "line" and position[station] < position[origin]:
                yield floor.broken("layout", f"{unit} goes back from {origin} to {station}.", stay.first)
            seen.add(station)
            arrival = before.depart + floor.travel.get((origin, station), 0)
            if later(arrival, stay.arrive) and not later(before.last["leave"], stay.first["start"]):
                yield floor.broken("arrival", f"{unit} cannot reach {station} before {figure(arrival)}.", stay.first)
            elif later(stay.arrive, arrival):
                sides = floor.stations[origin].output_buffer, floor.stations[station].input_buffer
                if None not in sides:
                    yield floor.broken("buffer", f"{unit} waits on the way from {origin} to {station}.", stay.first)


def _entries(floor: Floor) -> Iterator[Note]:
    spans: dict[str, list[float]] = defaultdict(list)
    for unit in floor.units:
        first, starts = unit.rows[0], spans[unit.order.id]
        if later(release := floor.problem.release_of(unit.order), first["start"]):
            yield floor.broken("release", f"{unit} starts before its release at {figure(release)}.", first)
        if starts and later(starts[-1], first["start"]):
            yield floor.broken("entry_order", f"{unit} starts before the unit with the number before it.", first)
        starts.append(first["start"])
    runs = sorted((min(starts), max(starts), name) for name, starts in spans.items())
    for (_, last, one), (begin, _, other) in pairwise(runs if floor.problem.sequencing == "batch" else ()):
        if later(last, begin):
            yield note("batch", f"Order {other} starts before all of {one} has.", "/problem/sequencing")


def _passes(floor: Floor) -> Iterator[tuple[Side, Use]]:
    if any(one.input_buffer is not None or one.output_buffer is not None for one in floor.problem.stations):
        for unit in floor.units:
            for stay in unit.stays:
                yield "input", Use(stay.arrive, stay.first["start"], unit, stay.first)
                yield "output", Use(stay.last["leave"], stay.depart, unit, stay.last)


def _buffers(floor: Floor, uses: dict[str, list[Use]]) -> Iterator[Note]:
    """Also adds each pass of a place to `uses`."""
    for side, use in _passes(floor):
        places, place, station = floor.places(use.row, side), use.row.get(f"{side}_place"), use.row["station"]
        if later(use.begin, use.end):
            yield floor.broken("buffer", f"{use.unit} leaves the {side} buffer of {station} before it enters.", use.row)
        elif places and place in places:
            uses[floor.place_name(use.row, side, place)].append(use)
        elif places or (places == [] and later(use.end, use.begin)):
            yield floor.broken("buffer", f"{use.unit} has no {side} place at {station}.", use.row)


def _overlaps(floor: Floor, uses: dict[str, list[Use]]) -> Iterator[Note]:
    for name, turns in uses.items():
        turns.sort(key=lambda use: (round(use.begin, 7), round(use.end, 7), use.unit.rows[0]["start"]))
        holder = turns[0]
        for use in turns[1:]:
            if later(holder.end, use.begin) and use.unit is not holder.unit:
                code = "overlap" if name.startswith("machine") else "buffer"
                yield floor.broken(code, f"{name} takes {use.unit} while it holds {holder.unit}.", use.row, holder.row)
            holder = use if use.end >= holder.end else holder


def _overtaking(floor: Floor, uses: dict[str, list[Use]]) -> Iterator[Note]:
    """One order of all units settles it quickly. The rule is weaker, so failing that, each pair is compared."""
    graph: TopologicalSorter[Unit] = TopologicalSorter()
    for turns in uses.values():
        for before, use in pairwise(turns):
            graph.add(use.unit, *{before.unit} - {use.unit})
    try:
        graph.prepare()
    except CycleError:
        ahead: dict[tuple[Unit, Unit], Use] = {}
        for name, turns in uses.items():
            for before, use in combinations(turns, 2):
                if before.unit is not use.unit and later(use.end, before.begin):
                    ahead[before.unit, use.unit] = use
                    if other := ahead.get((use.unit, before.unit)):
                        message = f"{before.unit} and {use.unit} change places by {name}."
                        yield floor.broken("overtaking", message, use.row, other.row)


def _sharing(floor: Floor) -> Iterator[Note]:
    """Without revisits a unit cannot make way between two steps of a stay, even for a step of no length."""
    uses: dict[str, list[Use]] = defaultdict(list)
    for unit in floor.units:
        held = [Stay(row, row) for row in unit.rows] if floor.problem.may_revisit else unit.stays
        for stay in held:
            machine = f"machine {stay.first['machine']} of {stay.first['station']}"
            uses[machine].append(Use(stay.first["start"], stay.last["leave"], unit, stay.first))
    yield from _buffers(floor, uses)
    yield from _overlaps(floor, uses)
    if floor.problem.overtaking == "parallel":
        yield from _overtaking(floor, uses)


def _measures(floor: Floor) -> Kpis:
    work: dict[str, float] = defaultdict(int)
    ends: dict[str, float] = defaultdict(int)
    for unit in floor.units:
        for row, time in floor.timed_rows(unit):
            work[row["station"]] += time
            ends[unit.order.id] = max(ends[unit.order.id], row["end"])
    dues = [(order, floor.problem.due_of(order)) for order in floor.problem.orders if order.quantity]
    kpis = {
        "makespan": max(ends.values(), default=0),
        "max_workload": max((time / len(floor.problem.machines_of[name]) for name, time in work.items()), default=0),
        "total_tardiness": sum(one.priority * max(0, ends[one.id] - due) for one, due in dues if due is not None),
    }
    return {name: tidy(value) for name, value in kpis.items()}


def check(problem: AssemblyLoadingProblem, plan: AssemblyLoadingPlan) -> Verdict:
    floor = Floor(problem, plan)
    if floor.gaps:
        return Verdict(floor.gaps, {})
    rules = (_tooling, _steps, _ways, _entries, _sharing)
    return Verdict(first_violations(chain.from_iterable(rule(floor) for rule in rules)), _measures(floor))
