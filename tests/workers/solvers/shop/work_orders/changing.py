"""Plans that differ a little from a sound one, and so lie close to the edge of some rule."""

from itertools import islice

from tests.workers.solvers.shop.work_orders.brute import outlines
from tests.workers.solvers.shop.work_orders.rules import Plan, Times, between, option_in, row_of, span, times_in


def _retimed(option, start, setup_length):
    """A row whose run has its right length, with a setup directly before it where there is time for one."""
    run = span(option.run_slots, max(0, start), option.length) or (start, start + option.length)
    slots = between(option.setup_slots, 0, run[0])
    if 0 < setup_length <= len(slots):
        return row_of(option, Times(slots[-setup_length], slots[-1] + 1, *run))
    return row_of(option, Times(None, None, *run))


def _changed_row(plant, row, other, draw):
    option, times = option_in(plant, row), times_in(row)
    step = draw.choice([-3, -2, -1, -1, 1, 1, 2, 5])
    given = [name for name in Times._fields if row[name] is not None]
    setup_length = len(between(option.setup_slots, times.begin, times.setup_end or 0))
    another = draw.choice(option.operation.options)
    one_time = draw.choice(given)
    changes = [
        {one_time: row[one_time] + step},
        {name: row[name] + step for name in given},
        {name: row[name] + step for name in given if name.startswith("setup")},
        {"setup_start": None, "setup_end": None},
        {name: other[name] for name in Times._fields},
        row_of(another, times),
        _retimed(option, times.start + step, setup_length),
        _retimed(option, times.start + step, setup_length),
        _retimed(option, other["end"], setup_length),
        _retimed(another, times.start, draw.choice([0, setup_length, another.setup_time])),
    ]
    return row | draw.choice(changes)


def mutated(plant, rows, draw):
    rows = list(rows)
    position = draw.randrange(len(rows))
    row, sort = rows[position], draw.randrange(20)
    if sort == 0:
        return [one for one in rows if one is not row]
    if sort == 1:
        return [one for one in rows if one["order"] != row["order"]]
    if sort == 2:
        return draw.sample(rows, len(rows))
    rows[position] = _changed_row(plant, row, draw.choice(rows), draw)
    return rows


def rough_plans(plant, draw, count):
    """The earliest plans of some outlines. They heed no limit of crews, tools and stock."""
    found = list(islice(outlines(plant, plant.orders), 100))
    for outline in draw.sample(found, min(count, len(found))):
        if plan := outline.earliest_plan((), list(outline.layout.waits())):
            yield plan


def _with_times(plan, load, times):
    return Plan(plan.plant, plan.times | {load: times})


def with_run_at(plan, load, start):
    """The plans in which only this load has moved: its run to this start, and its setup to anywhere before that."""
    run = span(load.first.run_slots, start, load.length, load.is_pausable)
    if run is None or run[0] != start:
        return
    length = len(plan.setup_slots(load))
    if not length:
        yield _with_times(plan, load, Times(None, None, *run))
        return
    slots = between(load.first.setup_slots, 0, start)
    for first, last in zip(slots, slots[length - 1 :], strict=False):
        yield _with_times(plan, load, Times(first, last + 1, *run))


def with_closer_setup(plan, load):
    now = plan.times[load]
    return [other for other in with_run_at(plan, load, now.start) if other.times[load].begin > now.begin]
