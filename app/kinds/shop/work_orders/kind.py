"""The declaration of `work-orders`."""

from app.formats.job_shop import read_fjsplib_orders, read_job_shop_orders
from app.kinds.shop.work_orders.charts import VIEW
from app.kinds.shop.work_orders.check import check
from app.kinds.shop.work_orders.complete import complete
from app.kinds.shop.work_orders.copying import copy_baseline
from app.kinds.shop.work_orders.explain import explain
from app.kinds.shop.work_orders.plan import SentDraft, WorkOrdersPlan
from app.kinds.shop.work_orders.problem import WorkOrdersProblem
from app.schema.kind import Kind
from app.schema.links import Link
from app.schema.problem import SizeLimit

WORK_ORDERS = Kind(
    name="work-orders",
    question="Which machine does each operation of each work order, and when?",
    problem=WorkOrdersProblem,
    plan=WorkOrdersPlan,
    draft=SentDraft,
    methods={
        "auto": "Starts from the best dispatching rule, and improves that plan by search and with CP-SAT.",
        "exact": "Gives CP-SAT all the time, which proves the best plan of a small plant. A large one gets `auto`.",
        "edd": "A dispatching rule: the order with the earliest due date goes first.",
        "critical-ratio": "A dispatching rule: the order with the least time left for its remaining work goes first.",
        "atcs": "A dispatching rule that weighs priority, slack and setup time: apparent tardiness cost with setups.",
    },
    size_limits={
        "operations": SizeLimit(500_000, "operations"),
        "machines": SizeLimit(10_000, "machines"),
        "operation_machine_pairs": SizeLimit(5_000_000, "pairs of an operation and a machine that can do it"),
        "links": SizeLimit(5_000_000, "links from operations to earlier work and to materials"),
        "shifts": SizeLimit(10_000, "shifts in all calendars"),
    },
    complete=complete,
    check=check,
    explain=explain,
    view=VIEW,
    readers={"fjsplib": read_fjsplib_orders, "jobshop": read_job_shop_orders},
    solves_drafts=True,
    link=Link("baseline_job", ("work-orders",), copy_baseline),
    takes_effort=True,
)
