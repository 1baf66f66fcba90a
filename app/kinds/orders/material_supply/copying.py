"""Copies the production of another job's schedule into a material-supply problem."""

from collections.abc import Callable
from datetime import date, timedelta
from functools import cache
from typing import Any

from pydantic import ValidationError

from app.kinds.orders.order_book.copying import periods_of
from app.schema.faults import Invalid, fault
from app.schema.horizon import Horizon
from app.schema.links import Source, laid_over

COPIED_FIELDS = ("production", "production_before", "production_after")
ANY_MONDAY = "2001-01-01"
BEFORE = 0
"""Stands for any period that is over when the horizon starts."""


def _changed(horizon: Horizon, **fields: str) -> Horizon:
    return Horizon.model_validate(horizon.model_dump() | fields)


def _states_its_unit(horizon: Horizon) -> bool:
    return horizon.start is not None or "unit" in horizon.model_fields_set


def _by_date(master: Horizon, horizon: Horizon, start: date) -> Callable[[int], int]:
    """A master's period needs its material on its first working day, or at `start` if it is running then."""
    by_day = _changed(master, unit="day")
    further_days = timedelta(days=6 if master.unit == "week" else 0)

    @cache
    def period_of(period: int) -> int:
        begins = master.date_of(period)
        if begins is None:
            return horizon.periods + 1
        if start - date.fromisoformat(begins) > further_days:
            return BEFORE
        first_worked = by_day.date_of(by_day.since(begins)) or begins
        is_worked = master.at(first_worked) == period
        return max(1, horizon.at(first_worked if is_worked else begins))

    return period_of


def _matching(master: Horizon, horizon: Horizon) -> Callable[[int], int]:
    """From the master's periods to those of `horizon`. Unless both have dates, they are taken to start together."""
    if master.start and horizon.start:
        return _by_date(master, horizon, date.fromisoformat(horizon.start))
    if master.unit != horizon.unit and _states_its_unit(master) and _states_its_unit(horizon):
        start = master.start or horizon.start or ANY_MONDAY
        return _matching(_changed(master, start=start), _changed(horizon, start=start))
    return lambda period: period


def _production(source: Source, horizon: Horizon) -> list[dict[str, Any]]:
    """Each product with all of its scheduled units. What a rescheduled plan has done already needs no material."""
    products: dict[str, dict[str, Any]] = {
        product.id: {"id": product.id, "production": [0] * horizon.periods} for product in source.problem.products
    }
    period_of = _matching(source.problem.horizon, horizon)
    for row in source.plan["schedule"]:
        product = products[row["product"]]
        period = period_of(row["period"]) if row["period"] >= source.problem.first_period else BEFORE
        if 1 <= period <= horizon.periods:
            product["production"][period - 1] += row["quantity"]
        else:
            field = "production_before" if period == BEFORE else "production_after"
            product[field] = product.get(field, 0) + row["quantity"]
    return list(products.values())


def _refuse_own_production(given: object, source: Source) -> None:
    known = {product.id for product in source.problem.products}
    faults = [
        fault("`master_job` supplies this product's production.", "products", index, field)
        for index, product in enumerate(given if isinstance(given, list) else ())
        if isinstance(product, dict) and str(product.get("id")) in known
        for field in COPIED_FIELDS
        if field in product
    ]
    if faults:
        raise Invalid(faults)


def copy_production(problem: dict[str, Any], source: Source) -> dict[str, Any]:
    copied = {**source.problem.horizon.model_dump(exclude_unset=True), "periods": periods_of(source)}
    problem = {"horizon": copied, **problem}
    try:
        horizon = Horizon.model_validate(problem["horizon"])
    except ValidationError:
        return problem
    _refuse_own_production(problem.get("products"), source)
    return {**problem, "products": laid_over(_production(source, horizon), problem.get("products"))}
