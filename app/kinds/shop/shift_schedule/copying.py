"""Copies one period of a master schedule into a shift's problem."""

from typing import Any

from pydantic import TypeAdapter, ValidationError

from app.kinds.orders.order_book.copying import periods_of
from app.kinds.orders.order_book.plant import MachineStage
from app.kinds.orders.order_book.problem import BookProblem
from app.schema.faults import Invalid, fault
from app.schema.horizon import Period, in_period
from app.schema.links import Source, laid_over
from app.schema.values import MAX_MACHINES

_PERIOD: TypeAdapter[int | str] = TypeAdapter(Period)


def _period(given: object, source: Source) -> int:
    master: BookProblem = source.problem
    try:
        period = _PERIOD.validate_python(given)
    except ValidationError:
        raise Invalid([fault("With `master_job`, give the period as a number or a date.", "period")]) from None
    if faults := list(master.horizon.period_faults(period, "period", last=periods_of(source))):
        raise Invalid(faults)
    if master.horizon.at(period) < master.first_period:
        raise Invalid([fault(f"That job plans only from {master.horizon.words(master.first_period)}.", "period")])
    return master.horizon.at(period)


def _machines(stage: MachineStage, count: int) -> list[dict[str, Any]]:
    """That many of the stage's machines, largest first. Any that it lacks get a number and one slot."""
    own = [{"id": name, "slots": slots} for name, slots in stage.slots.items()]
    numbers = (str(number) for number in range(len(own) + 1, len(own) + count + 1))
    added = [{"id": number, "slots": 1} for number in numbers if number not in stage.slots]
    return [*own, *added][:count]


def _on_these_machines(product: Any, absent: dict[str, set[str]]) -> Any:
    """Operators may be given for all the plant's machines, though the period uses only some."""
    if not isinstance(product, dict) or not isinstance(operators := product.get("operators"), dict):
        return product
    kept = {
        stage: ({name: n for name, n in count.items() if name not in absent.get(stage, ())} or 0)
        if isinstance(count, dict)
        else count
        for stage, count in operators.items()
    }
    return {**product, "operators": kept}


def copy_period(problem: dict[str, Any], source: Source) -> dict[str, Any]:
    master: BookProblem = source.problem
    period = _period(problem.pop("period", None), source)
    used = {row["stage"]: max(1, row["machines"]) for row in source.plan["loads"] if row["period"] == period}
    given = problem.get("stages", [])
    if not isinstance(given, list) or not all(isinstance(one, dict) and str(one.get("id")) in used for one in given):
        raise Invalid([fault(f"With `master_job`, stages must be among its own: {', '.join(used)}.", "stages")])
    own, stages, absent = {str(one["id"]): one for one in given}, [], {}
    for stage in master.stages:
        count = own.get(stage.id, {}).get("machines", used[stage.id])
        if type(count) is int and 1 <= count <= MAX_MACHINES:
            absent[stage.id] = set(list(stage.slots)[count:])
            count = _machines(stage, count)
        stages.append({**own.get(stage.id, {}), "id": stage.id, "machines": count})
    copied = [product.model_dump(include={"id", "times", "lot_size"}, exclude_none=True) for product in master.products]
    products = laid_over(copied, problem.get("products"))
    orders = [
        {"id": row["order"], "product": row["product"], "quantity": row["quantity"]}
        for row in source.plan["schedule"]
        if row["period"] == period
    ]
    return {
        "length": max(in_period(stage.available_time, min(period, master.horizon.periods)) for stage in master.stages),
        **problem,
        "stages": stages,
        "products": [_on_these_machines(one, absent) for one in products] if isinstance(products, list) else products,
        "orders": laid_over(orders, problem.get("orders")),
    }
