"""Checks and measures a shift's schedule of lots."""

from collections.abc import Iterator
from itertools import pairwise
from math import fsum

from app.kinds.shop.shift_schedule.plan import LotOperation, ShiftScheduleDraft, ShiftSchedulePlan
from app.kinds.shop.shift_schedule.problem import Lot, ShiftScheduleProblem
from app.schema.calendar import working_time
from app.schema.faults import Fault, fault, pointer
from app.schema.result import Kpis, Note, Verdict, first_violations, note
from app.schema.rows import missing_row, stray_row
from app.schema.values import counted, exceeds, figure, tidy

Key = tuple[str, int, str]


def _wanted(problem: ShiftScheduleProblem) -> dict[Key, tuple[Lot, dict[str, int]]]:
    """Each visit of a lot to a stage, in route order, with the slots of that stage's machines."""
    routes = {product.id: problem.route(product) for product in problem.products}
    return {(lot.order, lot.number, one.id): (lot, one.slots) for lot in problem.lots for one in routes[lot.product.id]}


def _duration(lot: Lot, stage: str, slots: int) -> float:
    return lot.product.times[stage] * -(-lot.size // slots)


def _name(row: LotOperation) -> str:
    return f"Lot {row['lot']} of {row['order']} at {row['stage']}"


def _broken(problem: ShiftScheduleProblem, rows: list[LotOperation]) -> Iterator[Note]:
    wanted, found = _wanted(problem), dict[Key, int]()
    on_machine: dict[tuple[str, str], list[int]] = {}
    for index, row in enumerate(rows):
        key, place = (row["order"], row["lot"], row["stage"]), pointer("plan", "operations", index)
        if key not in wanted or found.setdefault(key, index) != index:
            yield stray_row("repeats another" if key in wanted else "names no visit of a lot", "operations", index)
        elif not (slots := wanted[key][1].get(row["machine"])):
            yield note("machine", f"{row['stage']} has no machine {row['machine']}.", place)
        else:
            on_machine.setdefault((row["stage"], row["machine"]), []).append(index)
            end = row["start"] + _duration(wanted[key][0], row["stage"], slots)
            if exceeds(end, row["end"]) or exceeds(row["end"], end):
                yield note("duration", f"{_name(row)} ends at {figure(end)}, not {figure(row['end'])}.", place)
            if exceeds(0, row["start"]) or (problem.length is not None and exceeds(row["end"], problem.length)):
                yield note("length", f"{_name(row)} lies outside the shift.", place, "/problem/length")
    for order, number, stage in wanted.keys() - found.keys():
        yield missing_row(f"lot {number} of {order} at {stage}", "operations")
    in_route = [(found[a], found[b]) for a, b in pairwise(wanted) if a[:2] == b[:2] and a in found and b in found]
    in_turn = [
        pair
        for indices in on_machine.values()
        for pair in pairwise(sorted(indices, key=lambda index: (rows[index]["start"], rows[index]["end"])))
    ]
    for code, pairs in (("arrival", in_route), ("overlap", in_turn)):
        for before, after in pairs:
            if exceeds(rows[before]["end"], rows[after]["start"]):
                message = f"{_name(rows[after])} starts before l{_name(rows[before])[1:]} ends."
                yield note(code, message, pointer("plan", "operations", after), pointer("plan", "operations", before))


def check(problem: ShiftScheduleProblem, plan: ShiftSchedulePlan) -> Verdict:
    rows = plan["operations"]
    kpis = {
        "operator_assignments": tidy(fsum(row["operators"] for row in rows)),
        "makespan": max((row["end"] for row in rows), default=0),
    }
    return Verdict(first_violations(_broken(problem, rows)), kpis)


def complete(problem: ShiftScheduleProblem, draft: ShiftScheduleDraft) -> tuple[ShiftSchedulePlan, list[Fault]]:
    wanted, rows, faults = _wanted(problem), list[LotOperation](), list[Fault]()

    def number(moment: float | str, index: int, field: str) -> float:
        try:
            return working_time(problem.calendar, moment)
        except ValueError as error:
            faults.append(fault(str(error), "operations", index, field))
            return 0

    for index, given in enumerate(draft["operations"]):
        stage, machine, start = given["stage"], given["machine"], number(given["start"], index, "start")
        lot, slots = wanted.get((given["order"], given["lot"], stage), (None, {}))
        end = tidy(start + _duration(lot, stage, slots.get(machine, 1))) if lot else start
        row: LotOperation = {
            "order": given["order"],
            "lot": given["lot"],
            "quantity": lot.size if lot else 0,
            "stage": stage,
            "machine": machine,
            "operators": lot.product.operators_at(stage, machine) if lot else 0,
            "start": start,
            "end": number(given.get("end", end), index, "end"),
        }
        if problem.calendar and (ends := problem.calendar.clock.timestamp(row["end"], end=True)):
            row["start_at"], row["end_at"] = problem.calendar.clock.timestamp(start) or ends, ends
        rows.append(row)
    return {"operations": rows}, faults


def explain(problem: ShiftScheduleProblem, plan: ShiftSchedulePlan, kpis: Kpis) -> Iterator[Note]:
    busy: dict[str, dict[str, float]] = {stage.id: {} for stage in problem.stages}
    for row in plan["operations"]:
        busy[row["stage"]][row["machine"]] = busy[row["stage"]].get(row["machine"], 0) + row["end"] - row["start"]
    if kpis["makespan"]:
        index, stage = max(enumerate(problem.stages), key=lambda one: sum(busy[one[1].id].values()) / len(one[1].slots))
        share = sum(busy[stage.id].values()) / len(stage.slots) / kpis["makespan"]
        message = (
            f"The bottleneck is {stage.id}: it works {share:.1%} of its time until the last lot ends, "
            f"on {len(busy[stage.id])} of {counted(len(stage.slots), 'machine')}."
        )
        yield note("bottleneck", message, pointer("problem", "stages", index))
        changes = sorted(
            change
            for row in plan["operations"]
            for change in ((row["start"], row["operators"]), (row["end"], -row["operators"]))
        )
        present = most = 0.0
        for _, count in changes:
            most = max(most, present := present + count)
        if most:
            yield note("crew", f"At most {counted(tidy(most), 'operator')} work at once.", "/plan/operations")
