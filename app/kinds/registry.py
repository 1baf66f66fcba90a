"""Every kind that the service offers. A kind's solver has the same family and name in `workers.solvers`."""

from app.kinds.capacity.line_capacity.kind import LINE_CAPACITY
from app.kinds.capacity.lot_sizing.kind import LOT_SIZING
from app.kinds.capacity.network_capacity.kind import NETWORK_CAPACITY
from app.kinds.capacity.workshop_plan.kind import WORKSHOP_PLAN
from app.kinds.orders.master_schedule.kind import MASTER_SCHEDULE
from app.kinds.orders.material_supply.kind import MATERIAL_SUPPLY
from app.kinds.orders.order_promising.kind import ORDER_PROMISING
from app.kinds.orders.rescheduling.kind import RESCHEDULING
from app.kinds.shop.assembly_loading.kind import ASSEMBLY_LOADING
from app.kinds.shop.feeder_balancing.kind import FEEDER_BALANCING
from app.kinds.shop.flow_shop.kind import FLOW_SHOP
from app.kinds.shop.shift_schedule.kind import SHIFT_SCHEDULE
from app.kinds.shop.work_orders.kind import WORK_ORDERS
from app.kinds.supply.dynamic_supply_portfolio.kind import DYNAMIC_SUPPLY_PORTFOLIO
from app.kinds.supply.supply_chain_schedule.kind import SUPPLY_CHAIN_SCHEDULE
from app.kinds.supply.supply_portfolio.kind import SUPPLY_PORTFOLIO

KINDS = {
    kind.name: kind
    for kind in (
        WORK_ORDERS,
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
