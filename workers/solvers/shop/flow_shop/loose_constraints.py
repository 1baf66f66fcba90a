"""Lets the searches that are made for plain lines run where further constraints hardly bind.

Such a search runs on the line without those constraints. Its bounds hold for the real line too. Each of its plans is
taken as it is if it keeps the constraints after all, and otherwise its sequence is timed anew.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

import numpy as np

from workers.engine.aim import Aim
from workers.engine.candidate import Candidate
from workers.engine.step import Step
from workers.solvers.shop.flow_shop.overtaking import overtakes_freely
from workers.solvers.shop.flow_shop.permutation import is_permutation
from workers.solvers.shop.flow_shop.schedule import Schedule
from workers.solvers.shop.flow_shop.sequences import can_dispatch, decode, genes_for
from workers.solvers.shop.flow_shop.shop import Shop
from workers.solvers.shop.special.lines import line as k
from workers.solvers.shop.special.lines.line import NEVER, NONE


@dataclass(frozen=True)
class Looseness:
    buffer: int = 5
    """A buffer with at least this many places seldom fills."""
    setup: float = 0.1
    """As a share of the mean operation: if no setup is longer, setups hardly change the best sequence."""
    release: float = 0.1
    """Likewise for releases, as a share of the best makespan so far."""
    time_shares: tuple[float, ...] = (0.1, 0.8)
    """Of the step's remaining time: a trial, and then a longer search if the constraints cost the trial nothing."""
    least_units: int = 30
    """On a shorter line only limits are left out, since the provers are soon done with it."""
    most_units: int = 5000
    """No special search takes a longer line."""


LOOSE = Looseness()


def plain_line(shop: Shop, makespan: int) -> Shop:
    """The line without lives and downtimes, and without such buffers, setups and releases as are loose."""
    problem = shop.problem
    line = shop.line
    stages = []
    for stage in problem.stages:
        places = problem.buffer_of(stage)
        stages.append(stage.model_copy(update={"buffer": None if places and places >= LOOSE.buffer else places}))
    products = [product.model_copy(update={"max_flow_time": None}) for product in problem.products]
    changes: dict[str, object] = {"stages": stages, "buffer": None, "products": products, "downtimes": []}
    longest_setup = max(line.setup.max(initial=0), line.repeat.max(initial=0))
    if longest_setup <= LOOSE.setup * line.time[line.time != NONE].mean():
        changes["setups"] = []
    is_series = (line.stage[:, k.COUNT] == 1).all()
    if is_series and line.order[:, k.RELEASE].max() <= LOOSE.release * makespan:
        changes["orders"] = [order.model_copy(update={"release": 0}) for order in problem.orders]
    return Shop(problem.model_copy(update=changes), shop.grid)


def _keeps_buffers(schedule: Schedule) -> bool:
    left = np.full(schedule.shop.units, NONE)
    for stage, row in enumerate(schedule.shop.line.stage):
        machine, start, leave, _ = schedule.timing[:, :, stage]
        arrival = left + row[k.TRANSPORT]
        waits = (machine != NONE) & (left != NONE) & (arrival < start)
        gone = np.searchsorted(np.sort(start[waits]), np.sort(arrival[waits]), side="right")
        if row[k.BUFFER] != NONE and (np.arange(len(gone)) - gone >= row[k.BUFFER]).any():
            return False
        left = np.where(machine == NONE, left, leave)
    return True


def _avoids_downtimes(schedule: Schedule) -> bool:
    machines, starts, leaves, _ = schedule.timing
    for machine in range(len(schedule.shop.machine_ids)):
        for start, end in schedule.shop.windows(machine):
            if ((machines == machine) & (starts < end) & (leaves > start)).any():
                return False
    return True


def keeps_constraints(schedule: Schedule) -> bool:
    """Whether a timing from the plain line is sure to be valid on the schedule's own."""
    line = schedule.shop.line
    lives = line.product[schedule.products, k.LIFE]
    if len(line.setup) or (len(line.pause) and (lives != NEVER).any()):
        return False
    visited = schedule.timing[k.MACHINE] != NONE
    entries = schedule.timing[k.START].min(axis=1, where=visited, initial=NEVER)
    ends = schedule.timing[k.LEAVE].max(axis=1, where=visited, initial=0)
    is_timely = (entries >= line.order[schedule.orders, k.RELEASE]).all() and (ends - entries <= lives).all()
    return bool(is_timely and _keeps_buffers(schedule) and _avoids_downtimes(schedule))


def _on_real_line(shop: Shop, fallback: Candidate, found: Candidate) -> Candidate:
    schedule = Schedule(shop, found.state.orders, found.state.timing)
    if keeps_constraints(schedule):
        return schedule.candidate()
    retimed = decode(shop, genes_for(shop, schedule.orders.tolist()), can_dispatch(shop))
    return retimed.candidate() if retimed else fallback


def _plain_step(shop: Shop, step: Step, best: Candidate, seconds: float) -> Step:
    """A step for the makespan alone."""
    caps = tuple(cap for cap in step.aim.caps if set(cap.weights) == {"makespan"})
    lifting = step.part(seconds, {}, partial(_on_real_line, shop, best))
    plain_step = lifting.aside(Aim(step.aim.rows, caps), math.inf, passes_on=True)
    plain_step.consider(best)
    return plain_step


def _has_special_search(shop: Shop, step: Step) -> bool:
    return is_permutation(shop, step) or overtakes_freely(shop, step)


def search_plain_line(shop: Shop, step: Step, search: Callable[[Shop, Step], None]) -> None:
    """Does nothing unless the step has a plan, and the plain line has a better search than the real one."""
    if step.aim.aimed_at != {"makespan"} or step.best is None or shop.units > LOOSE.most_units:
        return
    has_loose_buffers = (shop.line.stage[:, k.BUFFER] >= LOOSE.buffer).any()
    if _has_special_search(shop, step) and not has_loose_buffers:
        return
    makespan = int(step.best.values["makespan"] / shop.grid.step)
    plain = plain_line(shop, makespan) if shop.units >= LOOSE.least_units else shop
    for share in LOOSE.time_shares:
        plain_step = _plain_step(shop, step, step.best, share * step.left)
        if step.over or not _has_special_search(plain, plain_step):
            return
        search(plain, plain_step)
        if plain_step.bound is not None:
            step.prove(plain_step.bound)
        if plain_step.value != step.value:
            return
