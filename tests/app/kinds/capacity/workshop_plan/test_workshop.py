import pytest

from tests.support.solving import codes, evaluate, faults, solve

KIND = "workshop-plan"


def shop(part=(), centers=("a", "b"), **changes):
    route = [
        {"cell": "X", "holding_cost": 1, "initial_stock": 1, "operations": [{"work_centers": list(centers), "time": 2}]}
    ]
    return {
        "horizon": {"periods": 2},
        "cells": [
            {
                "id": "X",
                "work_centers": [
                    {"id": name, "available_time": 2, "overtime_cost": 3, "idle_cost": 0.5} for name in "ab"
                ],
            }
        ],
        "parts": [{"id": "P", "demand": 4, "blanks": 2, "route": route, **dict(part)}],
    } | changes


def made(*quantities, **others):
    return {
        "production": [
            {"part": "P", "step": 1, "period": at, "quantity": units} for at, units in enumerate(quantities, 1)
        ],
        **others,
    }


def test_stock_overtime_and_idle_time_are_priced():
    assert evaluate(shop(), made(3, 1), KIND)["kpis"] == {"total_cost": (1 + 0 + 1) + 2 * 3 + 2 * 0.5}


def test_pulled_blanks_are_rounded_with_a_carry():
    releases = evaluate(shop({"blanks": None}), made(2.4, 1.6), KIND)["plan"]["releases"]
    assert [(row["quantity"], row["rounded"]) for row in releases] == [(1.4, 1), (1.6, 2)]


SHARE = {"part": "P", "step": 1, "operation": 1, "period": 1, "work_center": "a", "quantity": 1}


@pytest.mark.parametrize(
    ("problem", "plan", "code"),
    [
        (shop(), made(4, 0), "shortage"),
        (shop(), made(2, 1), "demand"),
        (shop(), made(2, 3), "demand"),
        (shop(), made(2, 2, 1), "stray_row"),
        (shop(whole_units=True), made(2.5, 1.5), "whole_units"),
        (shop(), made(1, 3, shares=[SHARE]), "stray_row"),
        (shop(split="optimal"), made(2, 2, shares=[SHARE]), "share"),
    ],
)
def test_broken_plans(problem, plan, code):
    assert codes(evaluate(problem, plan, KIND)["violations"]) == {code}


def test_too_few_blanks_are_named():
    assert "P make 3: 1 short" in solve(shop({"blanks": 1}), KIND)["explanations"][0]["message"]


def test_bad_input():
    assert "in cell 'X'" in faults(shop(centers=["c"]), KIND)["/problem/parts/0/route/0/operations/0/work_centers/0"]
    assert "whole number" in faults(shop({"demand": 1.5}, whole_units=True), KIND)["/problem/parts/0/demand"]
