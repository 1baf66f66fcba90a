"""Every kind that the service offers. A kind's solver is the package of the same name in `workers.solvers`."""

from app.kinds.assembly_loading.kind import ASSEMBLY_LOADING
from app.kinds.feeder_balancing.kind import FEEDER_BALANCING
from app.kinds.flow_shop.kind import FLOW_SHOP

KINDS = {kind.name: kind for kind in (FLOW_SHOP, FEEDER_BALANCING, ASSEMBLY_LOADING)}
