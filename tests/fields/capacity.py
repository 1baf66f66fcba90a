"""The workshop plan, and line and network capacity."""

from tests.fields.change import DATES, PRICED, SHOWN, Change

# Ten parts on a lathe with time for eight cost 4 in overtime.
LATHE = {"id": "lathe", "available_time": 4, "overtime_cost": 2}
WORKSHOP = {
    "horizon": {"periods": 2},
    "cells": [
        {"id": "C", "work_centers": [LATHE, {"id": "mill", "available_time": 1, "overtime_cost": 3}]},
        {"id": "D", "work_centers": [LATHE | {"available_time": 1}]},
    ],
    "parts": [
        {"id": "shaft", "demand": 10, "route": [{"cell": "C", "operations": [{"work_centers": ["lathe"], "time": 1}]}]}
    ],
}
STEP, OPERATION, CENTER = "parts/0/route/0", "parts/0/route/0/operations/0", "cells/0/work_centers"
OF_WORKSHOPS = [
    *DATES,
    Change("horizon/periods", 1, "stray_row"),
    Change(f"{CENTER}/0/available_time", 3, PRICED),
    Change(f"{CENTER}/0/overtime_cost", 3, PRICED),
    Change(f"{CENTER}/1/idle_cost", 1, PRICED),
    Change("parts/0/demand", 11, "demand"),
    Change("parts/0/blanks", [0, 10], "shortage"),
    Change(f"{STEP}/cell", "D", PRICED),
    Change(f"{STEP}/holding_cost", 1, PRICED, {f"{STEP}/initial_stock": 2}),
    Change(f"{STEP}/initial_stock", 2, PRICED, {f"{STEP}/holding_cost": 1}),
    Change(f"{OPERATION}/work_centers", ["mill"], PRICED),
    Change(f"{OPERATION}/time", 2, PRICED),
    Change("split", "even", "stray_row", {"split": "optimal", f"{OPERATION}/work_centers": ["lathe", "mill"]}),
    Change("whole_units", True, "whole_units", {f"{CENTER}/0/available_time": [4.5, 5.5]}),
]

# The line makes 5 an hour for 10 hours, and earns 150.
PLANTS = {
    "horizon": {"periods": 1},
    "plants": [{"id": "F", "normal_hours": 10}, {"id": "G", "normal_hours": 5}],
    "products": [{"id": "A", "price": 3, "demand": 100}, {"id": "B", "price": 1, "demand": 100}],
    "lines": [{"plant": "F", "product": "A", "max_rate": 5}],
}
OVERTIME = {"plants/0/overtime_hours": 5}
TWO_DEMANDS = {"scenarios": [{"probability": 0.5}, {"probability": 0.5, "demand": {"A": 20}}]}
MODEL = "products/0/demand_model"
NORMAL = {"samples": 4, "products/0/demand": 20, MODEL: {"type": "normal", "cv": 0.2}}
BASS = {"samples": 2, MODEL: {"type": "bass", "market_size": 100, "innovation": 0.3, "imitation": 0.4}}


def of_curve(name):
    given = {f"lines/0/{name}": [{"up_to_rate": 5, "fixed": 10}]}
    return [
        Change(f"lines/0/{name}/0/up_to_rate", 4, "rate", given),
        Change(f"lines/0/{name}/0/fixed", 20, PRICED, given),
        Change(f"lines/0/{name}/0/per_rate", 1, PRICED, given),
    ]


OF_LINES = [
    *DATES,
    *of_curve("setup_cost"),
    *of_curve("build_cost"),
    Change("horizon/periods", 1, "stray_row", {"horizon/periods": 2}),
    Change("plants/0/normal_hours", 5, "capacity"),
    Change("plants/0/overtime_hours", 0, "capacity", OVERTIME),
    Change("products/0/price", 4, PRICED),
    Change("products/0/demand", 20, "demand"),
    Change("products/0/shortage_penalty", 1, PRICED),
    Change("lines/0/plant", "G", "stray_row"),
    Change("lines/0/product", "B", "stray_row"),
    Change("lines/0/max_rate", 4, "rate"),
    Change("lines/0/unit_cost", 1, PRICED),
    Change("lines/0/labor_cost", 1, PRICED),
    Change("lines/0/overtime_labor_cost", 1, PRICED, OVERTIME),
    Change("penalty_discount", 0.5, PRICED, {"horizon/periods": 2, "products/0/shortage_penalty": 1}),
    Change("scenarios/0/probability", 0.25, PRICED, TWO_DEMANDS, {"scenarios/1/probability": 0.75}),
    Change("scenarios/1/demand", {"A": 10}, "demand", TWO_DEMANDS),
    Change("samples", 2, "stray_row", NORMAL),
    Change("scoring_seed", 1, "demand", NORMAL),
    Change(f"{MODEL}/cv", 0.4, "demand", NORMAL),
    Change(
        f"{MODEL}/type",
        "bass",
        "demand",
        NORMAL,
        {f"{MODEL}/market_size": 10, f"{MODEL}/innovation": 0.3, f"{MODEL}/imitation": 0.4},
    ),
    Change(f"{MODEL}/market_size", 50, "demand", BASS),
    Change(f"{MODEL}/innovation", 0.1, "demand", BASS),
    Change(f"{MODEL}/imitation", 0.1, "demand", BASS),
]

# Two machines for 10 each make 20 units for 5 each.
NETWORK = {
    "work_centers": [
        {"id": "mill", "machine_cost": 10, "available_time": 10},
        {"id": "press", "machine_cost": 20, "available_time": 10},
    ],
    "products": [{"id": "A", "price": 5, "demand": 20, "operations": [{"times": {"mill": 1}}]}],
    "materials": [{"id": "steel", "unit_cost": 1}],
}
WAITING = {"objectives": ["investment", "cycle_time"]}
IN_LINE = WAITING | {"products/0/operations/1": {"times": {"press": 1}}, "work_centers/1/arrival_cv": 0.1}
OF_STEEL = {"products/0/bom": {"steel": 1}}
TWO_CASES = {"scenarios": [{"probability": 0.5}, {"probability": 0.5, "demand": {"A": 10}}]}
DRAWN = {"samples": 8, "products/0/demand_cv": 0.2}
VARIANT = "products/0/variants"
VARIANTS = {VARIANT: [{"probability": 0.5}, {"probability": 0.5, "bom": {"steel": 1}}]}
OF_NETWORKS = [
    Change("work_centers/0/enterprise", "ours", SHOWN),
    Change("work_centers/0/machine_cost", 11, PRICED),
    Change("work_centers/0/available_time", 5, "capacity"),
    Change("work_centers/0/time_cost", 1, PRICED),
    Change("work_centers/0/max_machines", 1, "max_machines"),
    Change("work_centers/0/max_utilization", 0.5, "utilization"),
    Change("work_centers/0/max_utilization", 0.5, "utilization", WAITING),
    Change("work_centers/0/arrival_cv", 2, PRICED, WAITING),
    Change("work_centers/0/process_cv", 2, PRICED, WAITING),
    Change("variability", "propagated", PRICED, IN_LINE),
    Change("products/0/price", 6, PRICED),
    Change("products/0/demand", 10, "demand"),
    Change("products/0/operations/0/times", {"mill": 2}, "capacity"),
    Change("products/0/bom", {"steel": 1}, PRICED),
    Change("products/0/outsourcing_cost", 0.75, PRICED, {"products/0/outsourcing_cost": 0.5}),
    Change("products/0/demand_cv", 0.4, "demand", DRAWN),
    Change(f"{VARIANT}/0/probability", 1, PRICED, VARIANTS, {f"{VARIANT}/1": None}),
    Change(
        f"{VARIANT}/1/operations/0/times",
        {"mill": 2},
        "capacity",
        VARIANTS | {f"{VARIANT}/1/operations": [{"times": {"mill": 1}}]},
    ),
    Change(f"{VARIANT}/1/bom", {"steel": 2}, PRICED, VARIANTS),
    Change(f"{VARIANT}/1/bom", {"steel": 2}, PRICED, VARIANTS | {"samples": 8}),
    Change("materials/0/unit_cost", 2, PRICED, OF_STEEL),
    Change("materials/0/supply", 10, "supply", OF_STEEL),
    Change("scenarios/0/probability", 0.75, PRICED, TWO_CASES, {"scenarios/1/probability": 0.25}),
    Change("scenarios/1/demand", {"A": 5}, "demand", TWO_CASES),
    Change("scenarios/0/time_factor", 2, "capacity", TWO_CASES),
    Change("samples", 700, "stray_row", DRAWN),
    Change("scoring_seed", 1, "demand", DRAWN),
]

CASES = {
    "workshop-plan": (WORKSHOP, OF_WORKSHOPS),
    "line-capacity": (PLANTS, OF_LINES),
    "network-capacity": (NETWORK, OF_NETWORKS),
}
