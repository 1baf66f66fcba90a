"""Checks a flow-shop plan against every rule of its problem, and measures it. Shares no code with the solver."""

from collections import defaultdict
from collections.abc import Iterator
from itertools import chain, groupby, pairwise
from math import isinf

from app.kinds.shop.flow_shop.line import Line, Unit
from app.kinds.shop.flow_shop.plan import FlowShopPlan, LineOperation
from app.kinds.shop.flow_shop.problem import FlowShopProblem
from app.kinds.shop.units import count_violations, later
from app.schema.faults import pointer
from app.schema.result import Kpis, Note, Verdict, first_violations, note
from app.schema.rows import missing_row
from app.schema.values import TOLERANCE, counted, figure, tidy

Turn = tuple[Unit, LineOperation]


class Schedule:
    """A plan's rows, sorted to their units and machines. `gaps` lists what keeps it from being whole."""

    def __init__(self, problem: FlowShopProblem, plan: FlowShopPlan) -> None:
        self.problem, self.plan, self.line = problem, plan, Line(problem)
        self.row_number = {id(row): index for index, row in enumerate(plan.get("operations", []))}
        self.units: list[Unit] = []
        self.turns: dict[tuple[str, str], list[Turn]] = defaultdict(list)
        self.gaps = first_violations(count_violations(problem.orders, plan["sequence"]))
        if not self.gaps:
            self.units = self.line.units(plan["sequence"])
            self.gaps = first_violations(self._attach_rows())
        if not self.gaps:
            self._sort_turns()

    def broken(self, code: str, message: str, *rows: LineOperation) -> Note:
        pointers = (pointer("plan", "operations", self.row_number[id(row)]) for row in rows)
        return note(code, message[0].upper() + message[1:], *pointers)

    def _attach_rows(self) -> Iterator[Note]:
        rows: dict[tuple[str, int, str], LineOperation] = {}
        for row in self.plan.get("operations", []):
            if (first := rows.setdefault((row["order"], row["unit"], row["stage"]), row)) is not row:
                message = f"unit {row['unit']} of {row['order']} has two rows at {row['stage']}."
                yield self.broken("stray_row", message, first, row)
        for unit in self.units:
            for visit in unit.route:
                found = rows.pop((unit.order.id, unit.number, visit.stage.id), None)
                if found is None:
                    yield missing_row(f"{unit} at {visit.stage.id}", "operations")
                elif found["machine"] not in visit.times:
                    message = f"machine {found['machine']} of {visit.stage.id} cannot take {unit}."
                    yield self.broken("machine", message, found)
                else:
                    unit.rows.append(found)
        for row in rows.values():
            message = f"no unit {row['unit']} of {row['order']} visits {row['stage']}."
            yield self.broken("stray_row", message, row)

    def _sort_turns(self) -> None:
        """Units that pass a machine in the same instant do so in entry order, or under `anywhere` in row order."""
        for unit in self.units:
            for row in unit.rows:
                self.turns[row["stage"], row["machine"]].append((unit, row))
        for turns in self.turns.values():
            if self.problem.overtaking == "anywhere":
                turns.sort(key=lambda turn: self.row_number[id(turn[1])])
            turns.sort(key=lambda turn: (round(turn[1]["start"], 7), round(turn[1]["leave"], 7)))

    def setups(self, stage: str, machine: str) -> list[float]:
        """The setup before each turn on a machine."""
        products = [unit.order.product for unit, _ in self.turns[stage, machine]]
        if stage not in self.line.setups:
            return [0] * len(products)
        return [self.line.setup(stage, *pair) for pair in zip([None, *products], products, strict=False)]

    def order_ends(self) -> dict[str, Unit]:
        """By order, its last unit to end."""
        return {unit.order.id: unit for unit in sorted(self.units, key=lambda unit: unit.rows[-1]["end"])}


def _sequencing(schedule: Schedule) -> Iterator[Note]:
    problem, sequence, length = schedule.problem, schedule.plan["sequence"], schedule.line.cycle_length
    if sequence[length:] != sequence[: len(sequence) - length]:
        message = f"The sequence does not repeat its first {length} units."
        yield note("cycle", message, "/plan/sequence", "/problem/sequencing")
    entries = sequence
    if "batch" in problem.sequencing:
        entries = [name for name, _ in groupby(sequence[:length])]
        if len(entries) > len(set(entries)):
            yield note("batch", "An order is split into several runs.", "/plan/sequence", "/problem/sequencing")
    if entries[: len(problem.sequence_start)] != problem.sequence_start:
        message = "The sequence does not begin with its frozen start."
        yield note("sequence_start", message, "/plan/sequence", "/problem/sequence_start")
    for before, unit in pairwise(schedule.units):
        if later(before.rows[0]["start"], unit.rows[0]["start"]):
            message = f"{unit} starts before {before}, which precedes it in the sequence."
            yield schedule.broken("entry_order", message, unit.rows[0], before.rows[0])


def _routes(schedule: Schedule) -> Iterator[Note]:
    for unit in schedule.units:
        left = None
        for visit, row in zip(unit.route, unit.rows, strict=True):
            start, end, time = row["start"], row["end"], visit.times[row["machine"]]
            if start + time != end and (later(start + time, end) or later(end, start + time)):
                message = f"{unit} needs {figure(time)} at {row['stage']}, not {figure(end - start)}."
                yield schedule.broken("duration", message, row)
            if end > row["leave"] and later(end, row["leave"]):
                yield schedule.broken("leave", f"{unit} leaves {row['stage']} before its work ends.", row)
            if left is not None and later(arrival := left + visit.stage.transport_time, start):
                message = f"{unit} starts at {row['stage']} before it arrives at {figure(arrival)}."
                yield schedule.broken("arrival", message, row)
            left = row["leave"]


def _past_its_life(schedule: Schedule, unit: Unit, life: float) -> str:
    start, end = unit.rows[0]["start"], unit.rows[-1]["end"]
    paused = schedule.line.elapsed.paused(start, end)
    if isinf(paused):
        return f"{unit} ends past the calendar's reach of ten years, where its max_flow_time cannot be checked."
    taken = counted(end - start + paused, schedule.problem.time_unit)
    pauses = f", of which the line pauses for {figure(paused)}" if paused else ""
    return f"{unit} takes {taken}{pauses}. Its max_flow_time is {figure(life)}."


def _orders(schedule: Schedule) -> Iterator[Note]:
    releases = {order.id: schedule.problem.release_of(order) for order in schedule.problem.orders}
    numbered = {(unit.order.id, unit.number): unit for unit in schedule.units}
    for unit in schedule.units:
        first, last = unit.rows[0], unit.rows[-1]
        if later(release := releases[unit.order.id], first["start"]):
            yield schedule.broken("release", f"{unit} starts before its release at {figure(release)}.", first)
        life = schedule.line.products[unit.order.product].max_flow_time
        if life is not None and not schedule.line.elapsed.is_within(life, first["start"], last["end"]):
            yield schedule.broken("max_flow_time", _past_its_life(schedule, unit, life), first, last)
        before = numbered.get((unit.order.after or "", unit.number))
        if before and later(before.rows[-1]["end"], first["start"]):
            yield schedule.broken("after", f"{unit} starts before {before} ends.", first, before.rows[-1])


def _machines(schedule: Schedule) -> Iterator[Note]:
    in_entry_order = schedule.problem.overtaking != "anywhere"
    for (stage, machine), turns in schedule.turns.items():
        place = f"machine {machine} of {stage}"
        free, holder = 0.0, None
        for (unit, row), setup in zip(turns, schedule.setups(stage, machine), strict=True):
            if holder and later(free, row["start"]):
                yield schedule.broken("overlap", f"{place} takes {unit} while it holds {holder}.", row)
            elif setup and later(free + setup, row["start"]):
                yield schedule.broken("setup", f"{place} needs a setup of {figure(setup)} before {unit}.", row)
            if in_entry_order and holder and holder.position > unit.position:
                yield schedule.broken("overtaking", f"{holder} overtakes {unit} on {place}.", row)
            if row["leave"] >= free or holder is None:
                free = row["leave"]
            holder = unit
            for start, end in schedule.line.downtimes.get((stage, machine), ()):
                if later(row["leave"], start) and later(end, row["start"]):
                    message = f"{place} holds {unit} during its downtime from {figure(start)} to {figure(end)}."
                    yield schedule.broken("downtime", message, row)


def _never_overtaking(schedule: Schedule) -> Iterator[Note]:
    latest: dict[str, Turn] = {}
    for unit in schedule.units if schedule.problem.overtaking == "never" else ():
        for row in unit.rows:
            before, its_row = latest.get(row["stage"], (unit, row))
            if later(its_row["start"], row["start"]):
                yield schedule.broken("overtaking", f"{unit} overtakes {before} at {row['stage']}.", row, its_row)
            latest[row["stage"]] = unit, row


def _buffers(schedule: Schedule) -> Iterator[Note]:
    changes: dict[tuple[str, int], list[tuple[float, int, Unit, LineOperation]]] = defaultdict(list)
    for unit in schedule.units:
        for visit, before, row in zip(unit.route[1:], unit.rows, unit.rows[1:], strict=False):
            if visit.buffer is not None and later(
                row["start"], arrival := before["leave"] + visit.stage.transport_time
            ):
                noise = max(TOLERANCE, arrival * 1e-14)
                changes[row["stage"], visit.buffer] += [(arrival + noise, 1, unit, row), (row["start"], -1, unit, row)]
    for (stage, places), events in changes.items():
        waiting = 0
        for moment, change, unit, row in sorted(events, key=lambda event: event[0]):
            waiting += change
            if change > 0 and waiting > places:
                message = f"{unit} waits ahead of {stage} at {figure(moment)}, where only {places} may wait."
                yield schedule.broken("buffer", message, row)


def _machine_choice(schedule: Schedule) -> Iterator[Note]:
    rotation = schedule.line.rotation(schedule.units)
    laned = any(stage.lane for stage in schedule.problem.stages)
    for unit in schedule.units:
        lanes: dict[str, int] = {}
        for visit, row in zip(unit.route, unit.rows, strict=True) if laned else ():
            if lane := visit.stage.lane:
                position = schedule.problem.machines_of[row["stage"]].index(row["machine"])
                if lanes.setdefault(lane, position) != position:
                    yield schedule.broken("lane", f"{unit} changes sides in lane {lane} at {row['stage']}.", row)
        if unit.position in rotation:
            model, steps = rotation[unit.position]
            for earlier, row in zip(model.rows, unit.rows, strict=True):
                if row["machine"] != (due := schedule.line.moved_on(row["stage"], earlier["machine"], steps)):
                    yield schedule.broken(
                        "rotation", f"by rotation, {unit} takes machine {due} of {row['stage']}.", row
                    )


def _measures(schedule: Schedule) -> Kpis:
    ends = [unit.rows[-1]["end"] for unit in schedule.units]
    late = []
    for unit in schedule.order_ends().values():
        due, end = schedule.problem.due_of(unit.order), unit.rows[-1]["end"]
        if due is not None and later(end, due):
            late.append((end - due, unit.order.priority))
    kpis = {
        "makespan": max(ends, default=0),
        "total_completion_time": sum(ends),
        "total_tardiness": sum(lateness * priority for lateness, priority in late),
        "max_tardiness": max((lateness for lateness, _ in late), default=0),
        "tardy_orders": len(late),
        "max_flow_time": max((unit.rows[-1]["end"] - unit.rows[0]["start"] for unit in schedule.units), default=0),
        "total_setup_time": sum(sum(schedule.setups(*place)) for place in schedule.turns),
    }
    return {name: tidy(value) for name, value in kpis.items()}


def check(problem: FlowShopProblem, plan: FlowShopPlan) -> Verdict:
    schedule = Schedule(problem, plan)
    if schedule.gaps:
        return Verdict(schedule.gaps, {})
    rules = (_sequencing, _routes, _orders, _machines, _never_overtaking, _buffers, _machine_choice)
    return Verdict(first_violations(chain.from_iterable(rule(schedule) for rule in rules)), _measures(schedule))
