"""The declaration of `order-promising`."""

from app.kinds.orders.master_schedule.kind import MASTER_SCHEDULE
from app.kinds.orders.order_book.charts import PROMISES
from app.kinds.orders.order_book.plan import BookAnalysis
from app.kinds.orders.order_book.problem import SIZE_LIMITS
from app.kinds.orders.order_book.tables import load_index
from app.kinds.orders.order_promising.check import check, complete, explain
from app.kinds.orders.order_promising.plan import OrderPromisingDraft, OrderPromisingPlan
from app.kinds.orders.order_promising.problem import OrderPromisingProblem
from app.schema.kind import Kind


def _analysis(problem: OrderPromisingProblem) -> BookAnalysis:
    return load_index(problem, frozenset(demand.id for demand in problem.demands if not demand.optional))


ORDER_PROMISING = Kind(
    name="order-promising",
    question="Which new orders do we take, and for which date?",
    problem=OrderPromisingProblem,
    plan=OrderPromisingPlan,
    draft=OrderPromisingDraft,
    methods={
        **MASTER_SCHEDULE.methods,
        "hierarchical": "Sawik's three levels: choose the orders that keep their date, date the others, then schedule.",
    },
    size_limits=SIZE_LIMITS,
    complete=complete,
    check=check,
    explain=explain,
    view=PROMISES,
    solves_drafts=True,
    analysis=(BookAnalysis, _analysis),
)
