"""Tries to reach the bound on a job shop's makespan at once, by keeping its bottlenecks fed."""

from collections.abc import Callable

import numpy as np

from workers.engine.clock import Clock
from workers.kernels import SmallInts
from workers.solvers.shop import work
from workers.solvers.shop.kernels.records import NEVER, NONE, Table, blank
from workers.solvers.shop.special.job_shop import feeding
from workers.solvers.shop.special.job_shop.jobs import Jobs
from workers.solvers.shop.special.job_shop.members import Member

WORK_PER_CALL = 3_000_000
MOST_SEEN_STATES = 1 << 22
SEEN_STATES_PER_TASK = 64


def _tasks(jobs: Jobs, member: Member) -> Table:
    board, options = jobs.board, jobs.board.option[member.options]
    task = blank(feeding.Task, len(options))
    task["machine"], task["length"] = options["machine"], options["time"]
    task["is_last"][board.job["end_visit"] - 1] = True
    task["lag"][1:] = board.travel[options["site"][:-1], options["site"][1:]]
    task["lag"][board.job["first_visit"]] = board.job["release"]
    elapsed = np.cumsum(task["lag"] + task["length"])
    task["tail"] = elapsed[board.job["end_visit"] - 1][jobs.job_of] - elapsed
    return task


def _stations(task: Table, count: int) -> Table:
    station, sizes = blank(feeding.Station, count), np.bincount(task["machine"], minlength=count)
    station["first_waiting"] = station["end_waiting"] = np.cumsum(sizes) - sizes
    station["last"] = NONE
    np.add.at(station["work_left"], task["machine"], task["length"])
    return station


def _least_makespan(task: Table, station: Table) -> int:
    """A machine cannot begin before its first task could, and the job of its last must still end."""
    elapsed = np.cumsum(task["lag"] + task["length"])
    job_begins = np.maximum.accumulate(np.append(0, np.where(task["is_last"], elapsed, 0)[:-1]))
    heads = elapsed - job_begins - task["length"]
    first_start, least_tail = np.full(len(station), NEVER), np.full(len(station), NEVER)
    np.minimum.at(first_start, task["machine"], heads)
    np.minimum.at(least_tail, task["machine"], task["tail"])
    by_machine = (first_start + station["work_left"] + least_tail)[station["work_left"] > 0]
    return int(max(by_machine.max(), (heads + task["length"] + task["tail"]).max()))


def _tournament(leaves: int) -> SmallInts:
    """Node 1 is the root, and each node begins with the winner of its left child."""
    winners = np.arange(-leaves, leaves, dtype=np.int32)
    for node in range(leaves - 1, 0, -1):
        winners[node] = winners[2 * node]
    return winners


def dive(jobs: Jobs, member: Member, clock: Clock, patience: float, over: Callable[[], bool]) -> Member | None:
    """A schedule on this member's machines that is as short as its busiest machine or longest job allows.

    None if there is none by the end, or the dive has got no farther for `patience` seconds.
    """
    task, leaves = _tasks(jobs, member), 1 << jobs.machine_count.bit_length()
    state = feeding.Feeding(
        task=task,
        station=_stations(task, jobs.machine_count),
        waiting=np.zeros(len(task), np.int32),
        sequence=np.zeros(len(task), np.int32),
        choices=np.zeros(len(task), np.int32),
        moments=np.full(leaves, NEVER),
        winners=_tournament(leaves),
        seen=np.zeros(min(MOST_SEEN_STATES, SEEN_STATES_PER_TASK << len(task).bit_length()), np.int64),
        dive=blank(feeding.Dive, 1),
    )
    progress, gives_up_at = state.dive[0], clock.now() + patience
    progress["target"] = _least_makespan(task, state.station)
    feeding.begin(state)
    while True:
        farthest = int(progress["farthest"])
        feeding.go_back_and_on(state, WORK_PER_CALL)
        clock.spend(work.CALL + work.FEEDING * int(progress["work"]))
        if progress["started"] == len(task):
            return Member(int((task["start"] + task["length"]).max()), member.options, task["start"].copy())
        if progress["farthest"] > farthest:
            gives_up_at = clock.now() + patience
        if not progress["choices"] or clock.now() >= gives_up_at or over():
            return None
