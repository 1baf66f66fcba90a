"""Arithmetic in working time: work goes on in the windows of its hours, and pauses between them."""

from workers.helpers import helper, hot_helper
from workers.solvers.shop.kernels.records import NEVER, NONE, Shop, Table

NEARBY = 6
"""How many rows around a guess are tried one by one."""


@hot_helper
def locate(rows: Table, first: int, end: int, guess: int, at: int) -> int:
    """The last row from `first` to before `end` whose `at` is not past this one, or else the first."""
    row = min(guess, end - 1)
    for _ in range(NEARBY):
        if rows[row].at > at and row > first:
            end = row
            row -= 1
        elif row + 1 < end and rows[row + 1].at <= at:
            row += 1
            first = row
        else:
            return row
    while end - first > 1:
        row = (first + end) // 2
        if rows[row].at <= at:
            first = row
        else:
            end = row
    return first


@hot_helper
def window_at(shop: Shop, hours: int, moment: int) -> int:
    """The last window that opens by this moment, which must be before `NEVER`."""
    its = shop.hours[hours]
    guess = its.first_window + 1 + int(min(max(moment, 0) * its.pace, its.end_window))
    return locate(shop.window, int(its.first_window), its.end_window - 1, guess, moment)


@hot_helper
def worked_by(shop: Shop, hours: int, moment: int) -> int:
    """The working time from 0 to this moment."""
    window = shop.window[window_at(shop, hours, moment)]
    return int(window.worked + min(moment, window.close) - window.at)


@hot_helper
def first_fit(shop: Shop, hours: int, moment: int, unbroken: int) -> int:
    """The first moment from this one on at which work can go on for this long without a pause, or `NEVER`."""
    row = window_at(shop, hours, moment)
    while shop.window[row].at < NEVER and max(moment, shop.window[row].at) + unbroken > shop.window[row].close:
        row += 1
    return int(max(moment, shop.window[row].at))


@helper
def last_fit(shop: Shop, hours: int, moment: int, unbroken: int) -> int:
    """The last moment up to this one at which work can go on for this long without a pause, or `NONE`."""
    for row in range(window_at(shop, hours, moment), shop.hours[hours].first_window, -1):
        start = min(moment, shop.window[row].close - unbroken)
        if start >= shop.window[row].at:
            return int(start)
    return NONE


@hot_helper
def after_work(shop: Shop, hours: int, moment: int, work: int) -> int:
    """When this much work ends if it may begin at this moment, or `NEVER`."""
    if work == 0 or moment >= NEVER:
        return moment
    row = window_at(shop, hours, moment)
    goal = shop.window[row].worked + min(moment, shop.window[row].close) - shop.window[row].at + work
    if goal > shop.window[shop.hours[hours].end_window - 1].worked:
        return NEVER
    while shop.window[row + 1].worked < goal:
        row += 1
    return int(shop.window[row].at + goal - shop.window[row].worked)


@hot_helper
def before_work(shop: Shop, hours: int, moment: int, work: int) -> int:
    """The last moment at which this much work can begin and end by this moment, or `NONE`."""
    if work == 0:
        return moment
    row = window_at(shop, hours, moment)
    goal = shop.window[row].worked + min(moment, shop.window[row].close) - shop.window[row].at - work
    if goal < 0:
        return NONE
    while shop.window[row].worked > goal:
        row -= 1
    return int(shop.window[row].at + goal - shop.window[row].worked)
