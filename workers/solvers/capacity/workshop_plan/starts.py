"""What still fits of a plan to start from."""

from typing import Any

import numpy as np

from workers.solvers.capacity.workshop_plan.shop import Flows, Shop


def started_from(shop: Shop, plan: Any) -> Flows:
    """Its quantities and shares, mended to keep the rules. A step that it does not know passes everything on."""
    steps = {(part.id, turn): at for at, (part, turn, _) in enumerate(shop.steps)}
    made = np.zeros(shop.blanks.shape)
    for row in plan["production"]:
        at = steps.get((row["part"], row["step"]))
        if at is not None and 1 <= row["period"] <= shop.periods:
            made[at, row["period"] - 1] += max(0, row["quantity"])
    is_new = ~made.any(1)
    made[is_new] = shop.straight_through().made[is_new]

    ways = {
        (step, shop.operations[operation][1], shop.centers[center][1].id): at
        for at, (step, operation, center) in enumerate(zip(shop.step, shop.operation, shop.center, strict=True))
        if shop.is_chosen[at]
    }
    shares = np.zeros((len(shop.step), shop.periods))
    for row in plan.get("shares", ()):
        at = ways.get((steps.get((row["part"], row["step"])), row["operation"], row["work_center"]))
        if at is not None and 1 <= row["period"] <= shop.periods:
            shares[at, row["period"] - 1] += max(0, row["quantity"])
    return Flows(shop, made, shares).mended()
