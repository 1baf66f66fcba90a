from typing import Literal

SupplyChainScheduleProblemSourcing = Literal["shared", "single"]

SUPPLY_CHAIN_SCHEDULE_PROBLEM_SOURCING_VALUES: set[SupplyChainScheduleProblemSourcing] = {
    "shared",
    "single",
}


def check_supply_chain_schedule_problem_sourcing(value: str) -> SupplyChainScheduleProblemSourcing:
    if value in SUPPLY_CHAIN_SCHEDULE_PROBLEM_SOURCING_VALUES:
        return value
    raise TypeError(f"Unexpected value {value!r}. Expected one of {SUPPLY_CHAIN_SCHEDULE_PROBLEM_SOURCING_VALUES!r}")
