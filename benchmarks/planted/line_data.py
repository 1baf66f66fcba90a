"""Random lines, as yet without dates. Their orders are listed in a hidden sequence that needs little setup."""

from dataclasses import dataclass
from random import Random
from typing import Any

from benchmarks.peers import Problem

KEY_STAGE = "S1"
"""Every product visits it, and it has the longest setups."""
FAMILIES = 6


@dataclass(frozen=True)
class Shape:
    name: str
    machines: list[int]
    """By stage."""
    products: int
    orders: int
    quantities: list[int]
    setup: int
    """A usual change of family at the key stage, in seconds."""


def draw_shape(draw: Random) -> Shape:
    back_end = [draw.randint(1, 3) for _ in range(draw.randint(3, 5))]
    shapes = [
        Shape("SMT lines", [draw.randint(2, 4), *back_end], 20, draw.randint(14, 40), [40, 80, 120, 200], 2400),
        Shape("small orders", [draw.randint(1, 2), *back_end], 25, draw.randint(80, 200), list(range(1, 10)), 400),
        Shape("single machines", [1] * draw.randint(5, 10), 60, draw.randint(60, 120), [1, 1, 2], 60),
    ]
    return draw.choices(shapes, weights=[2, 2, 1])[0]


class RandomLine:
    """`features` names what was mixed in."""

    def __init__(self, draw: Random, shape: Shape) -> None:
        self.draw = draw
        self.shape = shape
        self.features = [shape.name]
        self.problem: Problem = {}
        self._add_modes()
        self._add_stages()
        self._add_products()
        self._add_setups()
        self._add_orders()
        self._add_downtimes()
        self._add_calendar()

    def has(self, feature: str, chance: float) -> bool:
        is_drawn = self.draw.random() < chance
        if is_drawn:
            self.features.append(feature)
        return is_drawn

    def _add_modes(self) -> None:
        modes = {
            "sequencing": {"free": 12, "batch": 5, "cyclic": 1, "cyclic-batch": 1},
            "overtaking": {"parallel": 4, "never": 1, "anywhere": 2},
            "machine_choice": {"free": 8, "rotation": 1},
        }
        for field, weights in modes.items():
            mode = self.draw.choices(list(weights), list(weights.values()))[0]
            self.problem[field] = mode
            if mode not in ("free", "parallel"):
                self.features.append(mode)

    def _add_stages(self) -> None:
        stages: list[dict[str, Any]] = [
            {"id": f"S{number}", "machines": count} for number, count in enumerate(self.shape.machines, 1)
        ]
        if self.has("lane", 0.2):
            stages[0]["lane"] = "front"
            stages.insert(1, {"id": "conveyor", "type": "buffer", "machines": stages[0]["machines"], "lane": "front"})
        if self.has("shared printer", 0.3):
            stages.insert(0, {"id": "print", "machines": 1})
        if self.has("buffers", 0.5):
            self.problem["buffer"] = self.draw.choice([2, 10, 500])
            self.draw.choice(stages[1:])["buffer"] = self.draw.choice([0, 1, 4])
        if self.has("transport", 0.5):
            for stage in stages:
                stage["transport_time"] = self.draw.choice([0, 2, 4.5])
        self.problem["stages"] = stages

    def _times(self, stage: dict[str, Any], is_unlike: bool) -> Any:
        """Stages are about equally loaded, but the key stage is the busiest."""
        share = {KEY_STAGE: 1, "print": 0.4}.get(stage["id"], 0.75)
        time = round(self.draw.uniform(12, 48) * stage["machines"] * share)
        if not is_unlike or stage["machines"] == 1:
            return time
        machines = range(1, stage["machines"] + 1)
        if self.problem["machine_choice"] == "free" and self.draw.random() < 0.6:
            able = self.draw.sample(machines, self.draw.randint(1, len(machines)))
        else:
            able = list(machines)
        return {str(machine): round(time * (0.6 + 0.25 * machine)) for machine in sorted(able)}

    def _add_products(self) -> None:
        stages = [stage for stage in self.problem["stages"] if "type" not in stage]
        unlike = {KEY_STAGE, self.draw.choice(stages)["id"]} if self.has("unlike machines", 0.7) else set()
        bypassed = stages[-2]["id"] if self.has("bypass", 0.4) else None
        is_perishable = self.has("paste life", 0.3)
        self.problem["products"] = []
        for number in range(self.shape.products):
            times = {stage["id"]: self._times(stage, stage["id"] in unlike) for stage in stages}
            if bypassed and self.draw.random() < 0.3:
                del times[bypassed]
            product: dict[str, Any] = {"id": f"P{number}", "family": f"F{number % FAMILIES}", "times": times}
            if is_perishable and self.draw.random() < 0.5:
                slowest = sum(max(time.values()) if isinstance(time, dict) else time for time in times.values())
                product["max_flow_time"] = round((slowest + 5 * len(stages)) * self.draw.uniform(1.2, 2.5))
            self.problem["products"].append(product)

    def _add_setups(self) -> None:
        """Of all changes of family, that to the next by number is the shortest."""
        self.problem["setups"] = setups = []
        if not self.has("setups", 0.85):
            return
        usual = {KEY_STAGE: self.shape.setup}
        if self.has("second setups", 0.4):
            usual[f"S{self.draw.randint(2, len(self.shape.machines))}"] = self.shape.setup // self.draw.choice([2, 40])
        for stage, time in usual.items():
            setups.append({"stage": stage, "time": time})
            for previous in range(FAMILIES):
                for following in range(FAMILIES):
                    share = {0: 0.15, 1: 0.5}.get((following - previous) % FAMILIES, self.draw.uniform(0.7, 1.5))
                    sides = {"previous": f"F{previous}", "next": f"F{following}"}
                    setups.append({"stage": stage, **sides, "time": round(time * share)})
        setups.append({"stage": KEY_STAGE, "previous": "P0", "next": "P1", "time": 0})

    def _add_orders(self) -> None:
        """The hidden sequence goes round the families, a few times if there are many orders."""
        rounds = 1 + self.shape.orders // 50
        drawn = [
            (self.draw.randrange(rounds), self.draw.randrange(self.shape.products)) for _ in range(self.shape.orders)
        ]
        drawn.sort(key=lambda pair: (pair[0], pair[1] % FAMILIES, pair[1]))
        names = self.draw.sample(range(len(drawn)), len(drawn))
        cycles = 2 if "cyclic" in self.problem["sequencing"] else 1
        orders: list[dict[str, Any]] = [
            {"id": f"WO{name}", "product": f"P{product}", "quantity": cycles * self.draw.choice(self.shape.quantities)}
            for name, (_, product) in zip(names, drawn, strict=True)
        ]
        if self.has("second passes", 0.4):
            for index in range(4, len(orders), 6):
                first_pass = orders[index - self.draw.randint(1, 3)]
                orders[index] |= {"after": first_pass["id"], "quantity": first_pass["quantity"]}
        if self.has("frozen start", 0.2):
            self.problem["sequence_start"] = [orders[0]["id"]]
        self.problem["orders"] = orders

    def _add_downtimes(self) -> None:
        if not self.has("downtimes", 0.4):
            return
        horizon = 35 * sum(order["quantity"] for order in self.problem["orders"])
        self.problem["downtimes"] = []
        for _ in range(10):
            start = self.draw.randrange(horizon)
            end = start + self.draw.randint(horizon // 100, horizon // 40)
            downtime = {"stage": self.draw.choice(self.problem["stages"])["id"], "start": start, "end": end}
            if self.draw.random() < 0.8:
                downtime["machine"] = "1"
            self.problem["downtimes"].append(downtime)

    def _add_calendar(self) -> None:
        if self.has("calendar", 0.25):
            shifts = [{"days": ["mon", "tue", "wed", "thu", "fri"], "start": "06:00", "end": "14:00"}]
            self.problem["calendar"] = {"start": "2027-03-01T06:00:00+01:00", "time_unit": "second", "shifts": shifts}
