"""Says what a portfolio's risk is made of, and how sure its figures are."""

from collections.abc import Iterator

from app.kinds.supply.portfolio.plan import PortfolioPlan, Purchase, Scoring, TailCase
from app.kinds.supply.portfolio.problem import PortfolioProblem
from app.schema.faults import pointer
from app.schema.result import Kpis, Note, note
from app.schema.values import about, counted, listing

NAMED_CASES = 4


def _sampled(scoring: Scoring, is_at_mean: bool) -> Note:
    message = (
        f"The scenarios are too many to list, so cvar and var come from a sample of {scoring['scenarios']:,}. "
        f"With 95% confidence, cvar lies from {about(scoring['cvar_low'])} to {about(scoring['cvar_high'])}."
    )
    if is_at_mean:
        message += " The sample's worst cases cost no more than the exact mean, so cvar is given as that mean."
    return note("sampled", message, "/plan/scoring")


def _tail(cases: list[TailCase], confidence: float, kpis: Kpis) -> Note:
    def failure(lost: list[str]) -> str:
        if len(lost) == kpis["suppliers_used"] > 2:
            return f"all {len(lost)} suppliers fail"
        verb = "fails" if len(lost) < 2 else "fail"
        return f"{listing(lost) or 'nobody'} {verb}"

    shares = "; ".join(
        f"{failure(case['lost'])} in {about(100 * case['share'])}%, at {about(case['cost'])}"
        for case in cases[:NAMED_CASES]
    )
    worst = f"In the worst {100 * (1 - confidence):.4g}% of all cases"
    return note("tail", f"{worst} a part costs {about(kpis['cvar'])} on average. Of those, {shares}.", "/plan/tail")


def _loss_words(supplier: str, purchases: list[Purchase], parts: float) -> str:
    """What it costs if all of the supplier's deliveries that can be lost are lost."""
    at_risk = [row for row in purchases if row["loss_probability"]]
    cost = sum(row["loss_cost"] for row in at_risk)
    lost = "them" if at_risk == purchases else f"its {sum(row['share'] for row in at_risk):.1%} that are at risk"
    return (
        f"{supplier} supplies {sum(row['share'] for row in purchases):.1%} of the parts. Losing {lost} would cost "
        f"{about(abs(cost))} {'less' if cost < 0 else 'more'} than getting them on time, "
        f"or {about(abs(cost) / parts)} on every part."
    )


def explain(problem: PortfolioProblem, plan: PortfolioPlan, kpis: Kpis) -> Iterator[Note]:
    is_sampled = plan["scoring"]["method"] == "sample"
    is_at_mean = is_sampled and kpis["cvar"] <= kpis["expected_cost"]
    if is_sampled:
        yield _sampled(plan["scoring"], is_at_mean)
    if len(plan["distribution"]) > 1 and not is_at_mean:
        yield _tail(plan["tail"], problem.confidence, kpis)
    for index, supplier in enumerate(problem.suppliers):
        own = [row for row in plan["purchases"] if row["supplier"] == supplier.id]
        if any(row["loss_probability"] for row in own):
            message = _loss_words(supplier.id, own, problem.parts)
            yield note("supplier_loss", message, pointer("problem", "suppliers", index))
    if bad := plan["bad_patterns"]:
        message = f"A rate passes its limit in {counted(len(bad), 'pattern')}: {listing([str(one) for one in bad])}."
        yield note("bad_patterns", message, "/plan/bad_patterns")
