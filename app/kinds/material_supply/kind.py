"""The declaration of `material-supply`."""

from typing import Any

from pydantic import ValidationError

from app.kinds.faults import Invalid, fault
from app.kinds.horizon import Horizon
from app.kinds.kind import Kind
from app.kinds.links import Link, Source, laid_over
from app.kinds.material_supply.charts import VIEW
from app.kinds.material_supply.check import check, complete, explain
from app.kinds.material_supply.plan import MaterialSupplyDraft, MaterialSupplyPlan
from app.kinds.material_supply.problem import MaterialSupplyProblem
from app.kinds.order_book.copying import SCHEDULING_KINDS, periods_of, shift_to
from app.kinds.problem import SizeLimit


def _copy_production(problem: dict[str, Any], source: Source) -> dict[str, Any]:
    """What a rescheduled plan has done already needs no more material."""
    copied = {**source.problem.horizon.model_dump(exclude_unset=True), "periods": periods_of(source)}
    problem = {"horizon": copied, **problem}
    try:
        periods = Horizon.model_validate(problem["horizon"]).periods
    except ValidationError:
        return problem
    given, known = problem.get("products"), {product.id for product in source.problem.products}
    for index, product in enumerate(given if isinstance(given, list) else ()):
        if isinstance(product, dict) and "production" in product and str(product.get("id")) in known:
            raise Invalid([fault("`master_job` supplies this product's production.", "products", index, "production")])
    made, shifted = {product.id: [0] * periods for product in source.problem.products}, shift_to(problem, source)
    for row in source.plan["schedule"]:
        if row["period"] >= source.problem.first_period and 1 <= shifted[row["period"]] <= periods:
            made[row["product"]][shifted[row["period"]] - 1] += row["quantity"]
    return {**problem, "products": laid_over([{"id": name, "production": each} for name, each in made.items()], given)}


MATERIAL_SUPPLY = Kind(
    name="material-supply",
    question="When is each material delivered, and how much?",
    problem=MaterialSupplyProblem,
    plan=MaterialSupplyPlan,
    draft=MaterialSupplyDraft,
    methods={"auto": "An exact recursion per material; under a shared store or limits, prices for them and a MIP."},
    size_limits={
        "material_periods": SizeLimit(2_000_000, "materials, a dedicated one for each of its products, times periods"),
        "bom_periods": SizeLimit(20_000_000, "products and bom entries, times periods"),
    },
    complete=complete,
    check=check,
    explain=explain,
    view=VIEW,
    solves_drafts=True,
    link=Link("master_job", SCHEDULING_KINDS, _copy_production),
)
