"""The rules that a whole plan must keep, a function for each family of them. Times are compared in whole ticks."""

from collections.abc import Iterator
from itertools import groupby

from app.kinds.shop.work_orders.floor import Machine
from app.kinds.shop.work_orders.holds import FREE_TURN, RUNNING_TURN
from app.kinds.shop.work_orders.runs import Load, Run, loads_for
from app.kinds.shop.work_orders.schedule import Schedule
from app.kinds.shop.work_orders.words import sentence
from app.kinds.shop.work_orders.working_time import WorkingTime
from app.schema.faults import pointer
from app.schema.result import Note, note
from app.schema.values import figure, listing

MOST_POINTERS = 20


def broken(code: str, words: str, *runs: Run) -> Note:
    pointers = [pointer("plan", "operations", run.row) for run in runs[:MOST_POINTERS] if run.row is not None]
    return note(code, sentence(words), *(pointers or [pointer("plan", "operations")]))


def _at(run: Run, moment: int) -> str:
    return run.floor.words.at(moment, exact=True)


def _listed(runs: list[Run]) -> str:
    return listing([str(run) for run in runs])


def _is_worked(hours: WorkingTime, start: int, end: int, length: int) -> bool:
    """Whether these are the first and the last moment of so much work."""
    if not length:
        return start == end
    return hours.resumes(start) == start and hours.end_of(start, length) == end


def _not_worked(run: Run, what: str, hours: WorkingTime, start: int, end: int, length: int) -> Note:
    """Says what is wrong with the times of a setup or a run."""
    words = run.floor.words
    subject = f"the {what} of {run}"
    if length and hours.resumes(start) != start:
        pause = "is closed" if run.machine.hours.resumes(start) != start else "lacks the crew for it"
        return broken("working_time", f"{subject} starts {_at(run, start)}, when {run.machine} {pause}", run)
    code = "setup" if what == "setup" else "duration"
    if end < start:
        return broken(code, f"{subject} ends before it starts", run)
    if (worked := hours.between(start, end)) != length:
        lengths = f"{words.exactly(worked)} of working time, but it takes {words.exactly(length)}"
        return broken(code, f"{subject} has {lengths}", run)
    done = hours.end_of(start, length)
    return broken("working_time", f"{subject} ends {_at(run, end)}, but its work is done {_at(run, done)}", run)


def _lengths(schedule: Schedule) -> Iterator[Note]:
    for load in schedule.all_loads():
        run = load.first
        if not _is_worked(run.hours, run.start, run.end, load.length):
            yield _not_worked(run, "run", run.hours, run.start, run.end, load.length)
        elif run.end - run.start != load.length and not load.is_pausable:
            rigid = next(one for one in load.runs if not one.is_pausable)
            pause = next(run.hours.pieces(run.start, run.end))[1]
            yield broken("pausable", f"{rigid} must not pause, but its run pauses {_at(run, pause)}", rigid)


def _milestones(schedule: Schedule) -> Iterator[Note]:
    for run in schedule.runs:
        if run.is_milestone and run.start != run.end:
            yield broken("duration", f"{run} is a milestone, so it must end when it starts", run)
        if run.is_milestone and run.setup_start is not None:
            yield broken("setup", f"{run} is a milestone, so it has no setup", run)


def _setups(schedule: Schedule) -> Iterator[Note]:
    for load in schedule.all_loads():
        run = load.first
        if run.setup_start is None or run.setup_end is None:
            if load.setup:
                needed = run.floor.words.exactly(load.setup)
                yield broken("setup", f"{run} needs a setup of {needed} on {run.machine}, but has none", run)
        elif not load.setup:
            yield broken("setup", f"{run} has a setup, but needs none at its turn on {run.machine}", run)
        elif not _is_worked(run.setup_hours, run.setup_start, run.setup_end, load.setup):
            yield _not_worked(run, "setup", run.setup_hours, run.setup_start, run.setup_end, load.setup)
        elif run.setup_end > run.start:
            yield broken("setup", f"the run of {run} starts before its setup ends {_at(run, run.setup_end)}", run)


def _one_at_a_time(schedule: Schedule) -> Iterator[Note]:
    for machine, loads in schedule.loads.items():
        if machine.id is None:
            continue
        holder = loads[0].first
        for load in loads[1:]:
            run = load.first
            if run.begin < holder.end:
                clash = f"{run} takes {machine} {_at(run, run.begin)}, but {holder} ends there {_at(run, holder.end)}"
                yield broken("overlap", clash, run, holder)
            if run.end > holder.end:
                holder = run


def _shared_load(load: Load, capacity: float) -> Iterator[Note]:
    runs = load.runs
    shared = f"{_listed(runs)} share a load on {load.first.machine}"
    room = sum(run.room for run in runs)
    if len({run.operation.family for run in runs}) > 1:
        yield broken("load", f"{shared}, but are not of one family", *runs)
    if loads_for(room, capacity) > 1:
        yield broken("load", f"{shared}, but need room for {figure(room)}, and a load has {figure(capacity)}", *runs)
    if len({run.operation.is_running for run in runs}) > 1:
        yield broken("load", f"{shared}, but work that is running shares no load with work that is not", *runs)


def _shared_loads(schedule: Schedule) -> Iterator[Note]:
    for machine, loads in schedule.loads.items():
        if machine.batch_capacity is not None:
            for load in loads:
                if len(load.runs) > 1:
                    yield from _shared_load(load, machine.batch_capacity)


def _routings(schedule: Schedule) -> Iterator[Note]:
    for run in schedule.runs:
        for operation in run.operation.follows:
            earlier = schedule.run_of[operation]
            if run.start >= (ready := run.ready_after(earlier)):
                continue
            if run.overlaps(earlier):
                cause = f"too soon for the transfer batches of operation {operation.given.id}"
            else:
                cause = f"but the units of operation {operation.given.id} are ready only {_at(run, ready)}"
            yield broken("precedence", f"{run} starts {_at(run, run.start)}, {cause}", run, earlier)


def _releases(schedule: Schedule) -> Iterator[Note]:
    for run in schedule.runs:
        release = run.operation.order.release
        if run.begin < 0:
            yield broken("release", f"{run} begins {_at(run, run.begin)}, which is past", run)
        elif run.start < release and not run.operation.is_running:
            early = f"{run} starts {_at(run, run.start)}, but its order is released {_at(run, release)}"
            yield broken("release", early, run)


def _earlier_orders(schedule: Schedule) -> Iterator[Note]:
    for order in schedule.orders:
        if not order.follows:
            continue
        bound = [schedule.run_of[operation] for operation in order.operations if not operation.is_running]
        if not bound:
            continue
        first = min(bound, key=lambda run: run.start)
        for earlier in order.follows:
            timed = schedule.orders.get(earlier)
            if timed is None:
                yield broken("after", f"order {order.given.id} follows {earlier.given.id}, which is left out", first)
            elif first.start < timed.end:
                ends = f"order {earlier.given.id}, which it follows, ends {_at(first, timed.end)}"
                yield broken("after", f"{first} starts {_at(first, first.start)}, but {ends}", first, timed.last)


def _crews_and_tools(schedule: Schedule) -> Iterator[Note]:
    for resource, capacity in schedule.capacities.items():
        for moment, excess in capacity.overloads():
            bookings = [one for one in schedule.bookings[resource] if one.amount and one.start <= moment < one.end]
            runs = [booking.run for booking in bookings]
            need = sum(booking.amount for booking in bookings)
            amounts = f"{resource} has {figure(abs(need - excess))} {_at(runs[0], moment)}, but {figure(need)}"
            yield broken(resource.sort, f"{amounts} {'is' if need == 1 else 'are'} needed by {_listed(runs)}", *runs)


def _stocks(schedule: Schedule) -> Iterator[Note]:
    for material, ledger in schedule.ledgers.items():
        if shortage := ledger.first_shortage():
            moment, amount = shortage
            runs = ledger.takers[moment]
            short = f"material {material} is {figure(amount)} short {_at(runs[0], moment)}"
            yield broken("shortage", f"{short}, at the start of {_listed(runs)}", *runs)


def _held_places(schedule: Schedule) -> Iterator[Note]:
    held = schedule.problem.holds.places
    if not held:
        return
    for run in schedule.runs:
        places = held.get(run.operation)
        if places is not None and run.machine.place not in places:
            code, state = ("running", "is running") if run.operation.is_running else ("freeze", "is frozen")
            where = schedule.floor.machines[places[0]] if len(places) == 1 else "another machine"
            yield broken(code, f"{run} {state} on {where}, so it cannot move to {run.machine}", run)


def _turns_on(machine: Machine, loads: list[Load], schedule: Schedule) -> Iterator[Note]:
    turns = schedule.problem.holds.turns
    runs = sorted((run for load in loads for run in load.runs), key=lambda run: run.start)
    highest = RUNNING_TURN
    ahead = runs[0]
    for _, together in groupby(runs, key=lambda run: run.start):
        starting = [(run, turns.get(run.operation, FREE_TURN)) for run in together]
        for run, turn in starting:
            if turn < highest:
                code, state = ("running", "is running") if turn == RUNNING_TURN else ("freeze", "is frozen")
                yield broken(code, f"{run} {state}, so {ahead} must not start before it on {machine}", run, ahead)
        for run, turn in starting:
            if turn > highest:
                highest = turn
                ahead = run


def _turns(schedule: Schedule) -> Iterator[Note]:
    turns = schedule.problem.holds.turns
    if not turns:
        return
    for machine, loads in schedule.loads.items():
        if machine.id is None:
            continue
        held = [load for load in loads for run in load.runs if run.operation in turns]
        if held:
            last_start = max(load.first.start for load in held)
            yield from _turns_on(machine, [load for load in loads if load.first.start <= last_start], schedule)


RULES = (
    _releases,
    _held_places,
    _lengths,
    _milestones,
    _one_at_a_time,
    _setups,
    _shared_loads,
    _routings,
    _earlier_orders,
    _turns,
    _crews_and_tools,
    _stocks,
)


def violations_of(schedule: Schedule) -> Iterator[Note]:
    for rule in RULES:
        yield from rule(schedule)
