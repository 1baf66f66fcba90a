"""One wait on a critical chain in words: in a few for a table, and in whole sentences for an explanation."""

from bisect import bisect_right

from app.kinds.shop.work_orders.chains import Awaited, Wait
from app.kinds.shop.work_orders.holds import FREE_TURN, RUNNING_TURN
from app.kinds.shop.work_orders.hours import Span
from app.kinds.shop.work_orders.runs import Load, Run
from app.kinds.shop.work_orders.schedule import Schedule
from app.kinds.shop.work_orders.work import OpenOrder
from app.schema.values import counted, listing

MOST_ORDERS_NAMED = 3
BUSY_SHARE = 0.8
"""A machine that works less of its open time while an operation waits for it is said to stand idle in part."""


def _orders_of(runs: list[Run]) -> str:
    return listing(list(dict.fromkeys(run.operation.order.given.id for run in runs)), MOST_ORDERS_NAMED)


class WaitWords:
    def __init__(self, schedule: Schedule) -> None:
        self._schedule = schedule
        self._words = schedule.floor.words

    def other_order(self, wait: Wait) -> OpenOrder | None:
        """The earlier order that is awaited, or the one that makes the material."""
        if isinstance(wait.subject, OpenOrder):
            return wait.subject
        if wait.awaited is Awaited.MATERIAL:
            return self._schedule.ledgers[str(wait.subject)].maker_at.get(wait.end)
        return None

    def short(self, wait: Wait) -> str:
        run = wait.run
        other = self.other_order(wait)
        match wait.awaited:
            case Awaited.MATERIAL:
                return f"material {wait.subject}" + (f" from order {other.given.id}" if other else "")
            case Awaited.EARLIER_ORDER if other:
                return f"earlier order {other.given.id}"
            case Awaited.PIN:
                return f"the pinned start of operation {run.operation.given.id}"
            case Awaited.MACHINE:
                held = self._held_ahead(run, [self._loads(run)[self._schedule.load_of[run].turn - 1]])
                return f"{held} work on {run.machine}" if held else f"the queue at {run.machine}"
            case Awaited.LOAD:
                return f"a shared load on {run.machine}"
            case Awaited.CREW_OR_TOOL:
                return str(wait.subject)
            case Awaited.SETUP:
                return f"the setup of {run.machine}"
            case Awaited.OPENING | Awaited.RESUMING:
                return self._short_closed(wait)
            case _:
                return f"the planned start of operation {run.operation.given.id}"

    def long(self, wait: Wait) -> str:
        run = wait.run
        subject = f"Operation {run.operation.given.id}"
        length = self._words.length(wait.length)
        until = self._words.moment(wait.end)
        waits = f"{subject} waits {length}, until {until},"
        match wait.awaited:
            case Awaited.MATERIAL:
                return f"{subject} {self._material(wait)}"
            case Awaited.EARLIER_ORDER if isinstance(wait.subject, OpenOrder):
                return f"It follows order {wait.subject.given.id}, which ends {self._words.at(wait.end)}."
            case Awaited.PIN:
                return f"{subject} is pinned to start {self._words.at(wait.end)}."
            case Awaited.MACHINE:
                return f"{waits} for {run.machine}, {self._queue(wait)}"
            case Awaited.LOAD:
                return f"{waits} to share a load with {wait.subject} on {run.machine}."
            case Awaited.CREW_OR_TOOL:
                return f"{waits} for {wait.subject}, which {self._other_users(wait)}."
            case Awaited.SETUP:
                setup = self._words.work(self._schedule.load_of[run].setup)
                return f"{waits} because {run.machine} first needs a setup of {setup} of working time."
            case Awaited.OPENING:
                return f"{waits} because {self._why_not_open(wait)}.{self._downtime_words(wait)}"
            case Awaited.RESUMING:
                return (
                    f"{subject} pauses for {length} in all, while {self._why_paused(wait)}.{self._downtime_words(wait)}"
                )
            case _:
                ready = f"it and {run.machine} are ready {length} before"
                asked = " The problem asks for `late` timing." if self._schedule.problem.timing == "late" else ""
                return f"{subject} starts {self._words.at(wait.end)}, although {ready}.{asked}"

    def _loads(self, run: Run) -> list[Load]:
        return self._schedule.loads[run.machine]

    def _held_ahead(self, run: Run, ahead: list[Load]) -> str | None:
        """`running` or `frozen`, if all these loads have a turn that must come before the run's."""
        turns = self._schedule.problem.holds.turns
        their_turns = {min(turns.get(one.operation, FREE_TURN) for one in load.runs) for load in ahead}
        if max(their_turns) >= turns.get(run.operation, FREE_TURN):
            return None
        if their_turns == {RUNNING_TURN}:
            return "running"
        return "running or frozen" if RUNNING_TURN in their_turns else "frozen"

    def _queue(self, wait: Wait) -> str:
        run = wait.run
        loads = self._loads(run)
        first = bisect_right(loads, wait.start, key=lambda load: load.first.end)
        own = self._schedule.load_of[run]
        ahead = loads[first : own.turn]
        runs = [one for load in ahead for one in load.runs]
        words = f"behind {counted(len(runs), 'operation')} of {_orders_of(runs)}."
        if held := self._held_ahead(run, ahead):
            words += f" That is {held} work, which must come first."
        is_open = run.machine.hours.between(wait.start, ahead[-1].first.end)
        worked = sum(_worked_from(load.first, wait.start) for load in ahead)
        if worked < BUSY_SHARE * is_open:
            idle = self._words.work(is_open - worked)
            words += f" Until that work ends, the machine stands idle for {idle} of its open time."
        return words

    def _other_users(self, wait: Wait) -> str:
        bookings = next(booked for one, booked in self._schedule.bookings.items() if one == wait.subject)
        others = [one for one in bookings if one.run is not wait.run and one.amount]
        meanwhile = [one.run for one in others if one.start < wait.end and one.end > wait.start]
        return f"is busy with {_orders_of(meanwhile)}" if meanwhile else "other work needs"

    def _material(self, wait: Wait) -> str:
        ledger = self._schedule.ledgers[str(wait.subject)]
        if maker := self.other_order(wait):
            source = f"order {maker.given.id} delivers it"
        elif ledger.purchase and ledger.purchase.moment == wait.end:
            source = "a purchase that is ordered now arrives"
        else:
            source = "a receipt arrives"
        words = f"lacks material {wait.subject} until {self._words.moment(wait.end)}, when {source}."
        takers = [run for moment in sorted(ledger.takers) if moment < wait.end for run in ledger.takers[moment]]
        return f"{words} The stock before that goes to {_orders_of(takers)}." if takers else words

    def _must_not_pause(self, wait: Wait) -> bool:
        """Whether it passes up working time, because that is too short."""
        return wait.awaited is Awaited.OPENING and wait.run.hours.between(wait.start, wait.end) > 0

    def _lacks_crew(self, wait: Wait) -> bool:
        run = wait.run
        return run.machine.hours.between(wait.start, wait.end) > run.hours.between(wait.start, wait.end)

    def _downtime(self, wait: Wait) -> Span | None:
        """The downtime that covers the most of the wait."""
        machine = wait.run.machine
        downtimes = self._schedule.problem.hours.downtimes_of(machine.center, machine.id)
        longest = max(downtimes, key=lambda span: _covered(span, wait), default=None)
        return longest if longest and _covered(longest, wait) > 0 else None

    def _short_closed(self, wait: Wait) -> str:
        run = wait.run
        downtime = self._downtime(wait)
        if downtime and 2 * _covered(downtime, wait) >= wait.length:
            return f"a downtime of {run.machine}"
        if self._must_not_pause(wait):
            return f"unbroken working time on {run.machine}"
        if self._lacks_crew(wait):
            return f"the shifts of {_crews_of(run)} at {run.machine}"
        return f"the closed hours of {run.machine}"

    def _why_not_open(self, wait: Wait) -> str:
        if self._must_not_pause(wait):
            length = self._words.work(self._schedule.load_of[wait.run].length)
            return f"its run on {wait.run.machine} needs {length} of working time without a pause"
        return self._why_paused(wait)

    def _why_paused(self, wait: Wait) -> str:
        run = wait.run
        closed = f"{run.machine} is closed"
        if not self._lacks_crew(wait):
            return closed
        short = f"too few people of {_crews_of(run)} are on shift"
        is_always_open = run.machine.hours.between(wait.start, wait.end) == wait.end - wait.start
        return short if is_always_open else f"{closed} or {short}"

    def _downtime_words(self, wait: Wait) -> str:
        if not (downtime := self._downtime(wait)):
            return ""
        start, end = downtime
        return f" There is a downtime from {self._words.moment(start)} to {self._words.moment(end)}."


def _covered(span: Span, wait: Wait) -> int:
    return min(span[1], wait.end) - max(span[0], wait.start)


def _crews_of(run: Run) -> str:
    return " or ".join(f"crew {crew}" for crew, need in run.crews.items() if need)


def _worked_from(run: Run, moment: int) -> int:
    """The working time of its setup and its run, from this moment on."""
    worked = run.hours.between(max(run.start, moment), max(run.end, moment))
    if run.setup_start is not None and run.setup_end is not None:
        worked += run.setup_hours.between(max(run.setup_start, moment), max(run.setup_end, moment))
    return worked
