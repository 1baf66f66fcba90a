"""Simulated annealing over the order in which whole units are placed. It serves every system and never deadlocks."""

from typing import NamedTuple

from workers.kernels import Floats, Ints, accepts, draw, inner
from workers.solvers.shop.assembly_loading.kernels.board import (
    ARRIVE,
    DEPART,
    DUE,
    END_OPTION,
    END_VISIT,
    FIRST_OPTION,
    FIRST_VISIT,
    INPUT,
    INPUTS,
    LEAVE,
    MACHINE,
    NEVER,
    NONE,
    OPTION,
    ORDER,
    OUTPUT,
    OUTPUTS,
    RELEASE,
    START,
    STATION,
    TIME,
    WEIGHT,
    Board,
)  # fmt: skip

REMEMBERED = 96
EXCESS, COST, BEST_EXCESS, BEST_COST, USUAL_LOSS = range(5)


class Turns(NamedTuple):
    units: Ints
    pins: Ints
    """By visit, an option that is forced, or `NONE`."""
    timing: Ints
    best: Ints
    """The best timing."""
    spare: Ints
    free: Ints
    """When each machine, and after them each place, is free."""
    gaps: Ints
    """By machine, its latest idle spans."""
    gap_count: Ints
    ends: Ints
    rows: Floats
    """The aim: weights of makespan and tardiness, and a constant."""
    caps: Floats
    scores: Floats
    seed: Ints


@inner
def _first_place(machines: Ints, places: Ints, free: Ints, machine: int, side: int, wanted: int) -> int:
    """A place that is free when wanted, own ones first; else the one that is free soonest."""
    best = NONE
    for index in range(machines[machine, side], machines[machine, side + 1]):
        place = places[index]
        if best == NONE or free[len(machines) + place] < free[len(machines) + best]:
            best = place
        if free[len(machines) + place] <= wanted:
            break
    return best


@inner
def _occupy(gaps: Ints, gap_count: Ints, free: Ints, machine: int, gap: int, start: int, end: int) -> None:
    """Takes a span out of a machine's idle time. When the list is full, its oldest gap is forgotten."""
    if gap == NONE:
        low, high, at = free[machine], start, gap_count[machine]
        free[machine] = end
    else:
        low, high, at = gaps[machine, gap, 0], start, gap
        gaps[machine, gap, 0] = end
    if low >= high:
        return
    if gap_count[machine] == REMEMBERED:
        if at == 0:
            return
        at -= 1
        for index in range(at):
            gaps[machine, index, 0], gaps[machine, index, 1] = gaps[machine, index + 1, 0], gaps[machine, index + 1, 1]
    else:
        for index in range(gap_count[machine], at, -1):
            gaps[machine, index, 0], gaps[machine, index, 1] = gaps[machine, index - 1, 0], gaps[machine, index - 1, 1]
        gap_count[machine] += 1
    gaps[machine, at, 0], gaps[machine, at, 1] = low, high


@inner
def _place_unit(board: Board, turns: Turns, unit: int, gate: int) -> int:
    timing, free, machines, gaps = turns.timing, turns.free, board.machine, turns.gaps
    ready, station, end, places_at = max(gate, board.unit[unit, RELEASE]), NONE, 0, len(board.machine)
    for visit in range(board.unit[unit, FIRST_VISIT], board.unit[unit, END_VISIT]):
        low, high = board.visit[visit, FIRST_OPTION], board.visit[visit, END_OPTION]
        if turns.pins[visit] != NONE:
            low, high = turns.pins[visit], turns.pins[visit] + 1
        best, chosen, arrive, start, entry, in_gap = NEVER, low, 0, 0, NONE, NONE
        for option in range(low, high):
            machine, time = board.option[option, MACHINE], board.option[option, TIME]
            comes = ready if station == NONE else ready + board.travel[station, machines[machine, STATION]]
            place, gap = _first_place(machines, board.place, free, machine, INPUTS, comes), NONE
            comes = comes if place == NONE else max(comes, free[places_at + place])
            begins = max(comes, free[machine])
            for index in range(turns.gap_count[machine] - 1, -1, -1):
                if gaps[machine, index, 1] < comes + time:
                    break
                if gaps[machine, index, 0] + time <= gaps[machine, index, 1]:
                    begins, gap = max(comes, gaps[machine, index, 0]), index
            if 2 * begins + 3 * time < best:
                blocks = place == NONE and machines[machine, INPUTS] != NONE
                best, chosen, start, entry, in_gap = 2 * begins + 3 * time, option, begins, place, gap
                arrive = begins if blocks or station == NONE else comes
        machine = board.option[chosen, MACHINE]
        if station != NONE:
            # Only now is it known when the unit can set off from the station before.
            before = board.option[timing[visit - 1, OPTION], MACHINE]
            timing[visit - 1, DEPART] = arrive - board.travel[station, machines[machine, STATION]]
            if timing[visit - 1, OUTPUT] != NONE:
                free[places_at + timing[visit - 1, OUTPUT]] = timing[visit - 1, DEPART]
            elif machines[before, OUTPUTS] != NONE:
                free[before] = timing[visit - 1, LEAVE] = timing[visit - 1, DEPART]
        end, station = start + board.option[chosen, TIME], machines[machine, STATION]
        exit_ = _first_place(machines, board.place, free, machine, OUTPUTS, end)
        ready = end if exit_ == NONE else max(end, free[places_at + exit_])
        if board.fills_gaps:
            _occupy(gaps, turns.gap_count, free, machine, in_gap, start, end)
        else:
            free[machine] = ready
        if entry != NONE:
            free[places_at + entry] = start + board.pad
        if exit_ != NONE:
            free[places_at + exit_] = ready
        timing[visit, OPTION], timing[visit, ARRIVE], timing[visit, START] = chosen, arrive, start
        timing[visit, LEAVE], timing[visit, DEPART], timing[visit, INPUT], timing[visit, OUTPUT] = (
            ready,
            ready,
            entry,
            exit_,
        )
    return end


@inner
def _score(board: Board, turns: Turns) -> tuple[float, float, float]:
    """By how much the caps are passed, the aim's value, and that value with a slope on its plateaus."""
    for cells in (turns.free, turns.gap_count, turns.ends):
        for index in range(len(cells)):
            cells[index] = 0
    makespan, total, tardiness, gate, latest, order = 0, 0.0, 0.0, 0, 0, NONE
    for unit in turns.units:
        if board.batch and board.unit[unit, ORDER] != order:
            gate = latest
        end, order = _place_unit(board, turns, unit, gate), board.unit[unit, ORDER]
        latest = max(latest, turns.timing[board.unit[unit, FIRST_VISIT], START])
        makespan, total, turns.ends[order] = max(makespan, end), total + end, max(turns.ends[order], end)
    for order in range(len(board.order)):
        tardiness += float(max(0, turns.ends[order] - board.order[order, DUE])) * board.order[order, WEIGHT]
    excess, cost, slope = 0.0, -1e300, 1e-3
    for cap in range(len(turns.caps)):
        excess += max(0.0, turns.caps[cap, 0] * makespan + turns.caps[cap, 1] * tardiness + turns.caps[cap, 2])
    for row in range(len(turns.rows)):
        cost = max(cost, turns.rows[row, 0] * makespan + turns.rows[row, 1] * tardiness + turns.rows[row, 2])
        slope = max(slope, 0.2 * turns.rows[row, 0])
    return excess, cost, cost + slope * total / len(turns.units)


@inner
def _reorder(board: Board, turns: Turns) -> tuple[int, int]:
    """Moves a unit, or an order's run, ahead of or behind another. Returns the range of turns that changed."""
    units, seed = turns.units, turns.seed
    a = draw(seed, len(units))
    c = draw(seed, len(units)) if draw(seed, 2) else min(len(units) - 1, a + 1 + draw(seed, 8))
    a, c = min(a, c), max(a, c)
    b, d = a + 1, c + 1
    if board.unit[units[a], ORDER] != board.unit[units[c], ORDER] and (board.batch or draw(seed, 3) == 0):
        while a and board.unit[units[a - 1], ORDER] == board.unit[units[a], ORDER]:
            a -= 1
        while board.unit[units[b], ORDER] == board.unit[units[a], ORDER]:
            b += 1
        while c > b and board.unit[units[c - 1], ORDER] == board.unit[units[c], ORDER]:
            c -= 1
        while d < len(units) and board.unit[units[d], ORDER] == board.unit[units[c], ORDER]:
            d += 1
    if c < b:
        return 0, 0
    way, target = draw(seed, 3), a
    b, c = (b, c) if way == 0 else (b, d) if way == 1 else (a, c)
    for turn in range(a, d):
        turns.spare[turn] = units[turn]
    for low, high in ((c, d), (b, c), (a, b)):
        for turn in range(low, high):
            units[target] = turns.spare[turn]
            target += 1
    return a, d


@inner
def anneal(board: Board, turns: Turns, tries: int, heat: float) -> bool:
    """Returns whether `turns.best` got better."""
    scores, seed, improved = turns.scores, turns.seed, False
    for attempt in range(tries + 1):
        low, high, visit = 0, 0, draw(seed, len(turns.pins))
        pin, options = turns.pins[visit], board.visit[visit, END_OPTION] - board.visit[visit, FIRST_OPTION]
        if attempt == 0:
            scores[EXCESS] = 1e300
        elif options > 1 and draw(seed, 3) == 0:
            turns.pins[visit] = NONE if pin != NONE else board.visit[visit, FIRST_OPTION] + draw(seed, options)
        else:
            low, high = _reorder(board, turns)
        excess, cost, smoothed = _score(board, turns)
        loss = smoothed - scores[COST]
        if excess == scores[EXCESS] and loss > 0:
            scores[USUAL_LOSS] += (min(loss, 3 * scores[USUAL_LOSS] + 1e-3) - scores[USUAL_LOSS]) * 0.02
        if excess < scores[EXCESS] or (excess == scores[EXCESS] and accepts(seed, loss, heat * scores[USUAL_LOSS])):
            scores[EXCESS], scores[COST] = excess, smoothed
            if excess < scores[BEST_EXCESS] or (excess == scores[BEST_EXCESS] and cost < scores[BEST_COST]):
                scores[BEST_EXCESS], scores[BEST_COST], improved = excess, cost, True
                for row in range(len(turns.timing)):
                    for field in range(turns.timing.shape[1]):
                        turns.best[row, field] = turns.timing[row, field]
        else:
            turns.pins[visit] = pin
            for turn in range(low, high):
                turns.units[turn] = turns.spare[turn]
    return improved
