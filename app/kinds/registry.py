"""Every kind that the service offers. A kind's solver is the package of the same name in `workers.solvers`."""

from app.kinds.assembly_loading.kind import ASSEMBLY_LOADING
from app.kinds.dynamic_supply_portfolio.kind import DYNAMIC_SUPPLY_PORTFOLIO
from app.kinds.feeder_balancing.kind import FEEDER_BALANCING
from app.kinds.flow_shop.kind import FLOW_SHOP
from app.kinds.line_capacity.kind import LINE_CAPACITY
from app.kinds.lot_sizing.kind import LOT_SIZING
from app.kinds.master_schedule.kind import MASTER_SCHEDULE
from app.kinds.material_supply.kind import MATERIAL_SUPPLY
from app.kinds.network_capacity.kind import NETWORK_CAPACITY
from app.kinds.order_promising.kind import ORDER_PROMISING
from app.kinds.rescheduling.kind import RESCHEDULING
from app.kinds.shift_schedule.kind import SHIFT_SCHEDULE
from app.kinds.supply_chain_schedule.kind import SUPPLY_CHAIN_SCHEDULE
from app.kinds.supply_portfolio.kind import SUPPLY_PORTFOLIO
from app.kinds.workshop_plan.kind import WORKSHOP_PLAN

KINDS = {
    kind.name: kind
    for kind in (
        FLOW_SHOP,
        FEEDER_BALANCING,
        ASSEMBLY_LOADING,
        ORDER_PROMISING,
        MASTER_SCHEDULE,
        RESCHEDULING,
        SHIFT_SCHEDULE,
        MATERIAL_SUPPLY,
        SUPPLY_PORTFOLIO,
        DYNAMIC_SUPPLY_PORTFOLIO,
        SUPPLY_CHAIN_SCHEDULE,
        LOT_SIZING,
        WORKSHOP_PLAN,
        LINE_CAPACITY,
        NETWORK_CAPACITY,
    )
}
