"""Turns rows without times into timed runs, or says why they cannot be timed."""

from collections.abc import Iterator, Sequence

from app.kinds.shop.work_orders.drafts import Draft, Row
from app.kinds.shop.work_orders.floor import Floor, Machine
from app.kinds.shop.work_orders.obstacles import run_obstacle, setup_obstacle
from app.kinds.shop.work_orders.rules import broken
from app.kinds.shop.work_orders.runs import Load, Run, choices_of
from app.kinds.shop.work_orders.timing import Job, ListTiming
from app.kinds.shop.work_orders.work import OpenOperation, OpenOrder
from app.schema.result import Note, first_violations
from app.schema.values import figure, listing

MOST_NAMED = 12


def time_lists(draft: Draft, rows: Sequence[Row]) -> tuple[list[Run], list[Note]]:
    """The runs in the order of their rows and then those that need no row; or else what is in the way."""
    floor = draft.floor
    unlisted = _unlisted_runs(draft)
    if gaps := first_violations([*draft.gaps, *draft.missing_rows(unlisted)]):
        return [], gaps
    listed_orders = {run.operation.order for run in draft.runs}
    listed_loads = _loads(draft.runs, rows)
    while True:
        timing = ListTiming(floor, [*listed_loads, *map(Load, unlisted.values())])
        stuck = timing.stuck
        if not stuck:
            for row, run in enumerate(unlisted.values(), len(rows)):
                run.row = row
            return [*draft.runs, *unlisted.values()], []
        left_out = _in_the_way(timing, stuck, listed_orders)
        if not left_out:
            return [], first_violations(_causes(timing, stuck))
        unlisted = {operation: run for operation, run in unlisted.items() if operation.order not in left_out}


def _in_the_way(timing: ListTiming, stuck: list[Job], listed: set[OpenOrder]) -> set[OpenOrder]:
    """The orders without a row that are stuck; or else those that have taken a material that other work lacks."""
    unlisted = {job.load.first.operation.order for job in stuck} - listed
    if unlisted:
        return unlisted
    lacking = {job.lacks for job in stuck}
    return {job.load.first.operation.order for job in timing.jobs if not lacking.isdisjoint(job.takes)} - listed


def _needs_no_machine(operation: OpenOperation) -> bool:
    own = operation.ways[0]
    return own.center.unlimited or operation.is_milestone(own)


def _unlisted_runs(draft: Draft) -> dict[OpenOperation, Run]:
    """Milestones and work at unlimited work centers. An order that has nothing else is planned if it can be."""
    runs: dict[OpenOperation, Run] = {}
    for order in draft.floor.problem.work.orders:
        unlisted = [operation for operation in order.operations if operation not in draft.listed]
        if len(unlisted) < len(order.operations) or all(map(_needs_no_machine, unlisted)):
            its_runs = [run for operation in unlisted if (run := _run_without_turn(draft.floor, operation))]
            if len(its_runs) == len(unlisted) or len(unlisted) < len(order.operations):
                runs |= {run.operation: run for run in its_runs}
    return runs


def _run_without_turn(floor: Floor, operation: OpenOperation) -> Run | None:
    """The first choice that can be done, keeps the most pins, and stays where the baseline has it."""

    def flaws(run: Run) -> tuple[bool, int, bool]:
        is_impossible = run_obstacle(run, 0) is not None
        return is_impossible, sum(not run.is_at(pin) for pin in operation.pins), run.has_left_its_place

    return min((run for run in choices_of(floor, operation) if not run.has_turn), key=flaws, default=None)


def _loads(runs: list[Run], rows: Sequence[Row]) -> list[Load]:
    loads = []
    last_on: dict[Machine, tuple[str | None, Load]] = {}
    for run in runs:
        if run.machine.batch_capacity is None or run.is_milestone or run.row is None:
            loads.append(Load(run))
            continue
        label = rows[run.row].get("load")
        last_label, last = last_on.get(run.machine, (None, None))
        if last and label is not None and label == last_label:
            last.add(run)
        else:
            loads.append(Load(run))
            last_on[run.machine] = label, loads[-1]
    return [part for load in loads for part in _split_if_empty(load)]


def _split_if_empty(load: Load) -> list[Load]:
    """Runs of no length follow each other."""
    return [load] if load.length or len(load.runs) == 1 else [Load(run) for run in load.runs]


def _causes(timing: ListTiming, stuck: list[Job]) -> Iterator[Note]:
    """Names the jobs that are stuck for a reason of their own. The others only wait for these."""
    stuck_in = {run.operation.order: job for job in stuck for run in job.load.runs}
    blockers: dict[Job, Job] = {}
    for job in stuck:
        run = job.load.first
        if job.has_no_time:
            yield broken("working_time", f"{run} cannot be timed: {_no_time(job)}", run)
        elif job.lacks is not None:
            yield _shortage(timing, job, job.lacks, stuck_in)
        elif blocker := _blocker(timing, job, stuck_in):
            blockers[job] = blocker
        else:
            yield from _follows_left_out(timing, job)
    for circle in _circles(blockers):
        runs = [job.load.first for job in circle]
        names = listing([str(run) for run in runs], MOST_NAMED)
        if len(runs) == 1:
            yield broken("precedence", f"the load of {names} holds work that must follow other work in it", *runs)
        else:
            circle_words = f"the machines' lists and the routings make a circle: {names} each wait for the next"
            yield broken("precedence", f"{circle_words}, and the last for the first", *runs)


def _no_time(job: Job) -> str:
    run = job.load.first
    cause = setup_obstacle(run, job.load.setup, job.free)
    for member in job.load.runs:
        cause = cause or run_obstacle(member, job.ready)
    return cause or f"at its turn, {run.machine} has no working time left in which its crews and tools are free"


def _shortage(timing: ListTiming, job: Job, material: str, stuck_in: dict[OpenOrder, Job]) -> Note:
    supplies = timing.floor.supplies
    run = next(one for one in job.load.runs if material in supplies.takes.get(one.operation, ()))
    left = figure(max(0, timing.stores[material].level))
    words = f"{run} cannot be timed: it needs {figure(job.takes[material])} of material {material}"
    words += f", and only {left} is left for it when the stock goes first come, first served"
    own = run.operation.order
    if makers := [order.given.id for order in supplies.makers[material] if order in stuck_in and order is not own]:
        words += f". More comes from {listing(makers)}, which cannot be timed either"
    return broken("shortage", words, run)


def _blocker(timing: ListTiming, job: Job, stuck_in: dict[OpenOrder, Job]) -> Job | None:
    """A job that is stuck, and must come before this one."""
    if job.previous and not job.previous.is_timed:
        return job.previous
    for run in job.load.runs:
        for earlier in run.operation.follows:
            if not timing.job_of[earlier].is_timed:
                return timing.job_of[earlier]
        if not run.operation.is_running:
            for order in run.operation.order.follows:
                if order in stuck_in:
                    return stuck_in[order]
    return None


def _follows_left_out(timing: ListTiming, job: Job) -> Iterator[Note]:
    for run in job.load.runs:
        order = run.operation.order
        for earlier in order.follows:
            if earlier.operations[0] not in timing.job_of and not run.operation.is_running:
                yield broken("after", f"order {order.given.id} follows {earlier.given.id}, which is left out", run)


def _circles(blockers: dict[Job, Job]) -> Iterator[list[Job]]:
    seen: set[Job] = set()
    for job in blockers:
        path = []
        while job in blockers and job not in seen:
            seen.add(job)
            path.append(job)
            job = blockers[job]
        if job in path:
            yield path[path.index(job) :]
