"""Each kind's request with its result. Generated."""

from typing import Any, overload

from .generated import models
from .transport import Transport


class Solving(Transport):
    @overload
    def solve(
        self, request: models.WorkOrdersRequest, *, idempotency_key: str | None = None, timeout: float | None = None
    ) -> models.WorkOrdersResult: ...
    @overload
    def solve(
        self, request: models.FlowShopRequest, *, idempotency_key: str | None = None, timeout: float | None = None
    ) -> models.FlowShopResult: ...
    @overload
    def solve(
        self,
        request: models.FeederBalancingRequest,
        *,
        idempotency_key: str | None = None,
        timeout: float | None = None,
    ) -> models.FeederBalancingResult: ...
    @overload
    def solve(
        self,
        request: models.AssemblyLoadingRequest,
        *,
        idempotency_key: str | None = None,
        timeout: float | None = None,
    ) -> models.AssemblyLoadingResult: ...
    @overload
    def solve(
        self, request: models.OrderPromisingRequest, *, idempotency_key: str | None = None, timeout: float | None = None
    ) -> models.OrderPromisingResult: ...
    @overload
    def solve(
        self, request: models.MasterScheduleRequest, *, idempotency_key: str | None = None, timeout: float | None = None
    ) -> models.MasterScheduleResult: ...
    @overload
    def solve(
        self, request: models.ReschedulingRequest, *, idempotency_key: str | None = None, timeout: float | None = None
    ) -> models.ReschedulingResult: ...
    @overload
    def solve(
        self, request: models.ShiftScheduleRequest, *, idempotency_key: str | None = None, timeout: float | None = None
    ) -> models.ShiftScheduleResult: ...
    @overload
    def solve(
        self, request: models.MaterialSupplyRequest, *, idempotency_key: str | None = None, timeout: float | None = None
    ) -> models.MaterialSupplyResult: ...
    @overload
    def solve(
        self,
        request: models.SupplyPortfolioRequest,
        *,
        idempotency_key: str | None = None,
        timeout: float | None = None,
    ) -> models.SupplyPortfolioResult: ...
    @overload
    def solve(
        self,
        request: models.DynamicSupplyPortfolioRequest,
        *,
        idempotency_key: str | None = None,
        timeout: float | None = None,
    ) -> models.DynamicSupplyPortfolioResult: ...
    @overload
    def solve(
        self,
        request: models.SupplyChainScheduleRequest,
        *,
        idempotency_key: str | None = None,
        timeout: float | None = None,
    ) -> models.SupplyChainScheduleResult: ...
    @overload
    def solve(
        self, request: models.LotSizingRequest, *, idempotency_key: str | None = None, timeout: float | None = None
    ) -> models.LotSizingResult: ...
    @overload
    def solve(
        self, request: models.WorkshopPlanRequest, *, idempotency_key: str | None = None, timeout: float | None = None
    ) -> models.WorkshopPlanResult: ...
    @overload
    def solve(
        self, request: models.LineCapacityRequest, *, idempotency_key: str | None = None, timeout: float | None = None
    ) -> models.LineCapacityResult: ...
    @overload
    def solve(
        self,
        request: models.NetworkCapacityRequest,
        *,
        idempotency_key: str | None = None,
        timeout: float | None = None,
    ) -> models.NetworkCapacityResult: ...
    def solve(self, request: Any, *, idempotency_key: str | None = None, timeout: float | None = None) -> Any:
        """Submits with an idempotency key, rides out outages, waits for the job, and returns its typed result.

        Pass an `idempotency_key` of your own to make a repeat of the whole call safe. After `timeout` seconds it raises
        `TimeoutError`; the job goes on.
        """
        kind, result = _KINDS[type(request)]
        return result.from_dict(self.run(kind, request.to_dict(), idempotency_key=idempotency_key, timeout=timeout))


_KINDS: dict[type, tuple[str, Any]] = {
    models.WorkOrdersRequest: ("work-orders", models.WorkOrdersResult),
    models.FlowShopRequest: ("flow-shop", models.FlowShopResult),
    models.FeederBalancingRequest: ("feeder-balancing", models.FeederBalancingResult),
    models.AssemblyLoadingRequest: ("assembly-loading", models.AssemblyLoadingResult),
    models.OrderPromisingRequest: ("order-promising", models.OrderPromisingResult),
    models.MasterScheduleRequest: ("master-schedule", models.MasterScheduleResult),
    models.ReschedulingRequest: ("rescheduling", models.ReschedulingResult),
    models.ShiftScheduleRequest: ("shift-schedule", models.ShiftScheduleResult),
    models.MaterialSupplyRequest: ("material-supply", models.MaterialSupplyResult),
    models.SupplyPortfolioRequest: ("supply-portfolio", models.SupplyPortfolioResult),
    models.DynamicSupplyPortfolioRequest: ("dynamic-supply-portfolio", models.DynamicSupplyPortfolioResult),
    models.SupplyChainScheduleRequest: ("supply-chain-schedule", models.SupplyChainScheduleResult),
    models.LotSizingRequest: ("lot-sizing", models.LotSizingResult),
    models.WorkshopPlanRequest: ("workshop-plan", models.WorkshopPlanResult),
    models.LineCapacityRequest: ("line-capacity", models.LineCapacityResult),
    models.NetworkCapacityRequest: ("network-capacity", models.NetworkCapacityResult),
}
