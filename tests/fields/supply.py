"""The kinds that buy."""

from tests.fields.change import DATES, PRICED, SHOWN, Change

# One delivery of 12 costs 10, and 8 + 4 to hold.
STORE = {
    "horizon": {"periods": 3},
    "materials": [{"id": "M", "order_cost": 10, "holding_cost": 1}],
    "products": [{"id": "A", "bom": {"M": 1}, "production": 4}],
}
SECOND = {"products/1": {"id": "B", "bom": {"M": 1}, "production": [1, 0, 0]}}
BOUGHT = {"materials/0/receipts": [{"period": 1, "quantity": 12}]}
BOUGHT_FOR_A = BOUGHT | SECOND | {"materials/0/dedicated": True, "materials/0/receipts/0/product": "A"}
OF_MATERIALS = [
    *DATES,
    Change("horizon/periods", 4, "shortage"),
    Change("materials/0/order_cost", 11, PRICED),
    Change("materials/0/delivery_cost", 1, PRICED),
    Change("materials/0/holding_cost", 2, PRICED),
    Change("materials/0/min_quantity", 20, "min_quantity"),
    Change("materials/0/initial_stock", 0, "shortage", {"materials/0/initial_stock": 4}),
    Change("materials/0/safety_lead_time", 1, "shortage", {"products/0/production": [0, 0, 4]}),
    Change("materials/0/lead_time", 1, SHOWN),
    Change("materials/0/space", 2, "storage", {"storage": 8}),
    Change("materials/0/dedicated", True, "stray_row", SECOND),
    Change("materials/0/receipts/0/period", 2, "shortage", BOUGHT),
    Change("materials/0/receipts/0/quantity", 6, "shortage", BOUGHT),
    Change("materials/0/receipts/0/product", "B", "shortage", BOUGHT_FOR_A),
    Change("products/0/bom", {"M": 2}, "shortage"),
    Change("products/0/production", 5, "shortage"),
    Change("policy", "independent-cycles", "cycle", {"products/0/production": [4, 0, 40]}),
    Change("storage", 4, "storage"),
]

# S is the cheaper, and gets the order.
MARKET = {
    "suppliers": [{"id": "S"}, {"id": "T"}],
    "orders": [{"id": "a", "quantity": 10, "prices": {"S": 2, "T": 4}, "shortage_cost": 10}],
}
RISKY = {"suppliers/0/disruption_probability": 0.01}
TOO_MANY_SCENARIOS = {
    "suppliers": [{"id": f"S{n}", "disruption_probability": 0.1} for n in range(17)],
    "orders": [{"id": f"o{n}", "quantity": 1, "prices": {f"S{n}": 1}, "shortage_cost": 2 + n} for n in range(17)],
}
OF_PORTFOLIOS = [
    Change("suppliers/0/capacity", 5, "capacity"),
    Change("suppliers/0/order_cost", 1, PRICED),
    Change("suppliers/0/defect_rate", 0.1, PRICED),
    Change("suppliers/0/disruption_probability", 0.1, PRICED),
    Change("orders/0/quantity", 20, "quantity", {"suppliers/0/order_cost": 1}),
    Change("orders/0/prices", {"S": 3, "T": 4}, PRICED),
    Change("orders/0/shortage_cost", 20, PRICED, RISKY),
    Change("split_orders", False, "split", {"split_orders": True, "suppliers/0/capacity": 4}),
    Change("global_disruption_probability", 0.01, PRICED),
    Change("confidence", 0.9, PRICED, RISKY | {"objectives": ["cvar"]}),
    Change("max_defect_rate", 0.05, "rate_limit", {"suppliers/0/defect_rate": 0.1}),
    Change("scoring_seed", 1, SHOWN, TOO_MANY_SCENARIOS),
]
TIER = {"suppliers/0/discounts": {"tiers": [{"threshold": 15, "rate": 0.1}]}}
PATTERNS = {"suppliers/0/defect_rate": [0, 0.2], "max_defect_rate": 0.1}
OF_ONE_PERIOD = [
    Change("suppliers/0/late_rate", 0.1, PRICED),
    Change("suppliers/0/discounts/basis", "value", PRICED, TIER),
    Change("suppliers/0/discounts/tiers/0/threshold", 10, PRICED, TIER),
    Change("suppliers/0/discounts/tiers/0/rate", 0.2, PRICED, TIER | {"orders/0/quantity": 15}),
    Change("max_late_rate", 0.05, "rate_limit", {"suppliers/0/late_rate": 0.1}),
    Change("max_bad_patterns", 0, "rate_limit", PATTERNS | {"max_bad_patterns": 1}),
    Change("max_bad_probability", 0.4, "rate_limit", PATTERNS | {"max_bad_probability": 0.5}),
    Change("pattern_probabilities", [0.9, 0.1], PRICED, PATTERNS | {"max_bad_patterns": 1}),
]
FALLING = {"orders/0/prices/S": [3, 2, 1]}
DELAYED = {
    "orders/0/latest": 1,
    "orders/0/delay_cost": 1,
    "suppliers/0/delays": [{"periods": 0, "probability": 0.5}, {"periods": 1, "probability": 0.5}],
}
OF_PERIODS = [
    *DATES,
    Change("horizon/periods", 2, "stray_row", FALLING, {"orders/0/prices/S": [3, 2]}),
    Change("orders/0/earliest", 2, "stray_row", {"orders/0/prices/S": [1, 2, 3]}),
    Change("orders/0/latest", 2, "stray_row", FALLING),
    Change("orders/0/delay_cost", 2, PRICED, DELAYED),
    Change("suppliers/0/delays/1/periods", 3, PRICED, DELAYED | {"suppliers/0/delays/1/periods": 2}),
    Change("suppliers/0/delays/1/probability", 0.25, PRICED, DELAYED, {"suppliers/0/delays/0/probability": 0.75}),
    Change("delay_model", "longest", PRICED, DELAYED),
    Change("scenarios", "single-disruption", PRICED, RISKY),
    Change("max_mean_delay", 0.25, "rate_limit", DELAYED),
    Change("max_loss_probability", 0, "rate_limit", RISKY),
]

CASES = {
    "material-supply": (STORE, OF_MATERIALS),
    "supply-portfolio": (MARKET, OF_PORTFOLIOS + OF_ONE_PERIOD),
    "dynamic-supply-portfolio": (MARKET | {"horizon": {"periods": 3}}, OF_PORTFOLIOS + OF_PERIODS),
}
