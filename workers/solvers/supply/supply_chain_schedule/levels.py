"""Sawik's hierarchy: dates and suppliers, assembly, and the suppliers' lines, with any shortfall fed back."""

import copy
from dataclasses import replace
from fractions import Fraction

import numpy as np

from workers.engine.aim import Aim, Row
from workers.engine.step import Step
from workers.kernels import Floats, Ints
from workers.solvers.orders.order_book.book import Book, Stock
from workers.solvers.orders.order_book.calendar import Calendar
from workers.solvers.orders.order_book.planner import Planner
from workers.solvers.orders.order_book.schedule import Schedule
from workers.solvers.supply.supply_chain_schedule.chain import OF_ASSEMBLY, Chain
from workers.solvers.supply.supply_chain_schedule.rules import allot, serve
from workers.solvers.supply.supply_chain_schedule.supply import Supply


def assembly_aim(aim: Aim) -> Aim:
    """The share of an aim that assembly alone decides. No plan's value is below it."""
    given = aim.given(dict.fromkeys(aim.measures - OF_ASSEMBLY - {"holding_cost", "total_cost"}, Fraction(0)))
    return Aim(given.rows, tuple(cap for cap in given.caps if cap.weights))


def _with_stocks(book: Book, use: Floats, room: Floats) -> Book:
    """`use` is by product and stock, `room` by stock and period."""
    book = copy.copy(book)
    stocks = {
        f"parts {at}": book.without_idle_room(Stock(np.zeros(book.periods), use[:, at], use[:, at], room[at]))
        for at in np.flatnonzero(use.any(0))
    }
    book.stocks = book.stocks | stocks
    return book


def _single_source_releases(chain: Chain, came: Floats) -> Ints:
    """An unsplit order waits until one source alone could have brought its parts. `came` is by lane and period."""
    book = chain.book
    by_pool = np.vstack([np.tile(chain.opening[:, None], book.periods), came, np.zeros(book.periods)])
    release = book.release.copy()
    for product, bom in enumerate(chain.bom):
        parts = np.flatnonzero(bom)
        units = ((by_pool[chain.pool_of[:, parts]] + 1e-4) / bom[parts, None]).min(axis=1, initial=np.inf).max(axis=0)
        orders = (book.product == product) & (book.longest == 1)
        soonest = np.searchsorted(units * (1 + 1e-8), book.quantity[orders])
        release[orders] = np.maximum(release[orders], np.minimum(soonest, book.periods - 1))
    return release


def hopeful_book(chain: Chain) -> Book:
    """Assembly can use no more of a part than all its suppliers could bring, nor more line time than they have."""
    reach, period = chain.reach(), np.arange(chain.lead, chain.periods)
    dispatch = period - chain.transport[:, None]
    came = np.take_along_axis(reach, dispatch.clip(0)[chain.supplier], axis=1) * (dispatch >= 0)[chain.supplier]
    room = np.tile(chain.opening[:, None], len(period))
    np.add.at(room, chain.part, came)
    quickest = np.full(len(chain.opening), np.inf)
    np.minimum.at(quickest, chain.part, chain.time)
    quickest = np.where(np.isfinite(quickest), quickest, 0)
    worked = np.take_along_axis(np.cumsum(chain.can_ship, axis=1), dispatch.clip(0), axis=1) * (dispatch >= 0)
    time = (
        (chain.lines[:, None] * worked).sum(0)
        + (quickest * chain.opening).sum()
        + (quickest[chain.part] * chain.stock).sum()
    )
    use, room = np.column_stack([chain.bom, (chain.bom * quickest).sum(1)]), np.vstack([room, time])
    book = _with_stocks(chain.book, use, room * (1 + 1e-9) + 1e-5)
    if chain.is_single:
        book.release = _single_source_releases(chain, came)
    return book


def keeping_dates(book: Book, schedule: Schedule) -> Book:
    """The book in which the schedule's orders that are on time stay so, and its late ones come no earlier."""
    book, is_late = copy.copy(book), schedule.last > book.due
    book.release = np.where(is_late, np.maximum(book.release, schedule.first), book.release)
    book.latest = np.where(is_late, book.latest, np.minimum(book.latest, book.due))
    return book


def _supplied_book(chain: Chain, source: Ints, shipped: Floats) -> Book:
    """Orders count as another product for each source, and use no more than has come from it."""
    book = copy.copy(chain.book)
    (product, origin), kind = np.unique(np.stack([book.product, source]), axis=1, return_inverse=True)
    book.product, book.times, use = kind.ravel(), book.times[product], np.zeros((len(product), len(chain.pool_part)))
    book.calendar = Calendar.of(book.calendar.is_open[product])
    row, part = np.nonzero(chain.bom[product])
    use[row, chain.pool_of[origin[row], part]] = chain.bom[product[row], part]
    book.stocks = {}
    return _with_stocks(book, use, np.cumsum(chain.arrivals(shipped), axis=1)[:, chain.lead :] + 1e-6)


def assemble(book: Book, step: Step, start: Schedule | None, seconds: float) -> Step:
    """Its best is a schedule for the step's aim, as far as assembly decides it; with no say in that, the least late."""
    aim = assembly_aim(step.aim)
    aim = aim if aim.aimed_at else Aim((Row({"tardy_units": Fraction(1)}),), aim.caps)
    trial = step.aside(aim, seconds)
    Planner(book, aim.measures, [replace(start, book=book)] if start else []).improve(trial)
    return trial


def supply_for(chain: Chain, schedule: Schedule) -> Supply | None:
    """The lower levels by rule. The suppliers may fall behind."""
    schedule = replace(schedule, book=chain.book)
    source, wanted = allot(chain, schedule)
    return serve(chain, schedule, source, wanted) if chain.sources[np.arange(len(source)), source].all() else None


def refit(plan: Supply, step: Step, seconds: float) -> Supply | None:
    """Plans assembly again, within what the plan's lines can deliver."""
    plan = plan.flat_out()
    book = _supplied_book(plan.chain, plan.source, plan.shipped)
    again = assemble(book, step, plan.schedule, seconds).best
    return replace(plan, schedule=replace(again.state, book=plan.chain.book)) if again else None
