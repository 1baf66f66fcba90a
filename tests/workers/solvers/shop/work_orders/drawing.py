"""Tiny work-orders problems in which all features are drawn at random, and every length is a whole number.

Each problem first draws the features that it has, and then uses those often, so that rare features meet.
"""

import json
import math
import random
from string import ascii_uppercase

from hypothesis import strategies as st

from tests.support.drawing import fields

FEATURES = (
    "windows", "shifts", "downtimes", "speeds", "machines", "alternatives", "families", "setups", "crews", "tools",
    "loads", "unlimited", "waits", "overlap", "unpausable", "no_length", "branches", "after", "release", "priorities",
    "materials", "progress", "pins", "baseline",
)  # fmt: skip
CLOCK = {"start": "2027-03-01T06:00:00", "time_zone": "Europe/Warsaw", "time_unit": "hour"}
SHIFTS = (
    [{"start": "06:00", "end": "14:00"}],
    [{"start": "06:00", "end": "10:00"}, {"start": "12:00", "end": "18:00"}],
    [{"start": "09:00", "end": "22:00", "days": ["mon", "wed", "thu", "fri", "sat", "sun"]}],
    [{"start": "16:00", "end": "10:00"}],
)
ROUTING_LENGTHS = ((1, 1, 1), (2, 1), (2, 2), (2, 1, 1), (2, 1, 1), (3, 1), (2, 2, 1), (3, 2), (3, 1, 1))
FAMILIES = ("red", "blue")
MOST_ASSIGNMENTS = 18
"""Of all operations to ways and machines. It keeps the enumeration quick."""


def machines_of(center):
    machines = center.get("machines", 1)
    if center.get("unlimited"):
        return [None]
    if isinstance(machines, int):
        return [str(number + 1) for number in range(machines)]
    return [machine["id"] for machine in machines]


def _is_fast(center):
    listed = center["machines"] if isinstance(center.get("machines"), list) else []
    return any(one.get("speed", 1) > 1 for one in [center, *listed])


class _Drawing:
    def __init__(self, draw, features, without, routing_lengths=None):
        self.draw = draw
        share = draw.choice([0.2, 0.35, 0.35, 0.6])
        self.features = {name for name in FEATURES if draw.random() < share and name not in without}
        self.features.update(features)
        self.calendars = self._calendars()
        self.centers = {name: self._center(name) for name in "XYZ"[: draw.choice([1, 2, 2, 2, 3])]}
        self.products = []
        self.routings = {}
        self.orders = []
        for name, length in zip(ascii_uppercase, routing_lengths or draw.choice(ROUTING_LENGTHS), strict=False):
            self.orders.append(self._order(name, length))

    def chance(self, share):
        return self.draw.random() < share

    def uses(self, feature, share=0.5):
        return feature in self.features and self.chance(share)

    def maybe(self, feature, values, share=0.5):
        """One of the values, or None if the feature is not used here."""
        return self.draw.choice(values) if self.uses(feature, share) else None

    def sometimes(self, values, share=0.5):
        return self.draw.choice(values) if self.chance(share) else None

    def several(self, make, most):
        return [make() for _ in range(self.draw.randint(1, most))]

    def _window(self, longest=4):
        start = self.draw.randint(-1, 9)
        return {"start": start, "end": start + self.draw.randint(1, longest)}

    def _calendars(self):
        if not self.features & {"windows", "shifts"}:
            return []
        return [self._calendar(name) for name in ("early", "late")]

    def _calendar(self, name):
        calendar = {"id": name}
        if self.chance(0.08):
            calendar["shifts"] = []
        elif self.uses("shifts", 0.85):
            calendar["shifts"] = self.draw.choice(SHIFTS)
        if self.uses("shifts", 0.15):
            calendar["holidays"] = [self.draw.choice(["2027-03-01", "2027-03-02"])]
        if "shifts" in calendar and self.uses("windows", 0.7):
            calendar["extra"] = self.several(lambda: self._window(longest=12), 2)
        if self.uses("windows", 0.8):
            calendar["closed"] = self.several(self._window, 2)
        return calendar

    def _hours_and_speed(self, share):
        calendar = self.sometimes([one["id"] for one in self.calendars], share) if self.calendars else None
        return fields(calendar=calendar, speed=self.maybe("speeds", [0.5, 1, 2], share))

    def _center(self, name):
        center = {"id": name, **self._hours_and_speed(0.6)}
        if name != "X" and self.uses("unlimited", 0.7):
            return center | {"unlimited": True}
        if self.uses("loads", 0.6):
            center["batch_capacity"] = self.draw.choice([2, 3, 4, 6])
        count = self.maybe("machines", [2], 0.7) or 1
        if self.chance(0.4):
            return center | {"machines": count}
        machines = [
            fields(id=f"M{number + 1}", set_up_for=self.maybe("families", FAMILIES), **self._hours_and_speed(0.3))
            for number in range(count)
        ]
        return center | {"machines": machines}

    def _place(self):
        center = self.draw.choice(list(self.centers.values()))
        return fields(work_center=center["id"], machine=self.sometimes(machines_of(center), 0.2))

    def _needs(self, share):
        people = [{"fitters": 1}, {"fitters": 1}, {"fitters": 0.5}, {"fitters": 2}, {"fitters": 0.5, "minders": 1}]
        tools = [{"jig": 1}] * 8 + [{"jig": 1, "mould": 1}, {"mould": 1}, {"mould": 2}]
        return fields(
            setup_crews=self.maybe("crews", people, share),
            crews=self.maybe("crews", [*people, {"minders": 1}], share * 0.7),
            tools=self.maybe("tools", tools, share),
        )

    def _times(self):
        setup_time = self.sometimes([1, 2, 3], 0.55)
        if self.uses("no_length", 0.35):
            return fields(setup_time=setup_time)
        unit_time = self.sometimes([1, 1, 2], 0.85 if "overlap" in self.features else 0.35)
        fixed_time = self.sometimes([1, 2], 0.3) if unit_time else self.draw.randint(1, 4)
        return fields(setup_time=setup_time, fixed_time=fixed_time, unit_time=unit_time)

    def _alternative(self, operation):
        place = self._place()
        if self.chance(0.25):
            place = fields(machine=self.sometimes(machines_of(self.centers[operation["work_center"]])))
        times = fields(
            setup_time=self.sometimes([0, 1, 2], 0.3),
            fixed_time=self.sometimes([0, 1, 2, 4]),
            unit_time=self.sometimes([0, 1], 0.2),
            tools=self.maybe("tools", [{}], 0.3),
            crews=self.maybe("crews", [{}], 0.3),
        )
        return place | times | self._needs(0.2)

    def _materials_for_a_unit(self, share):
        return self.maybe("materials", [{"bar": 1}, {"bar": 1}, {"bar": 0.5}, {"PA": 1}, {"bar": 1, "PA": 0.5}], share)

    def _operation(self, name):
        operation = fields(
            id=name,
            **self._place(),
            **self._times(),
            **self._needs(0.7),
            family=self.maybe("families", FAMILIES, 0.8) or self.maybe("loads", ["red"], 0.8),
            wait_time=self.maybe("waits", [1, 2, 3]),
            transfer_quantity=self.maybe("overlap", [1, 1, 2], 0.8),
            pausable=self.maybe("unpausable", [False]),
            space=self.maybe("loads", [0, 0.5, 2], 0.3),
            bom=self.maybe("materials", [{"bar": 1}], 0.2),
            by_products=self.maybe("materials", [{"bar": 1}, {"bar": 0.5}, {"PA": 1}], 0.2),
        )
        if self.uses("alternatives", 0.4):
            operation["alternatives"] = [self._alternative(operation)]
        self._keep_lengths_whole(operation)
        return operation

    def _keep_lengths_whole(self, operation):
        """Doubles the run times of an operation that a machine of speed 2 may do."""
        ways = [operation, *operation.get("alternatives", [])]
        if any(_is_fast(self.centers[way["work_center"]]) for way in ways if "work_center" in way):
            for way in ways:
                way.update({name: 2 * way[name] for name in ("fixed_time", "unit_time") if name in way})

    def _routing(self, length):
        operations = [self._operation(str(10 * (position + 1))) for position in range(length)]
        if length > 1 and self.uses("branches", 0.8):
            shuffled = self.draw.sample(operations, length)
            for position, operation in enumerate(shuffled[1:], 1):
                operation["after"] = [one["id"] for one in shuffled[:position] if self.chance(0.5)]
        return operations

    def _order(self, name, length):
        """It repeats an earlier product, names a new one, or brings its own routing."""
        order = fields(
            id=name,
            product=f"P{name}",
            quantity=self.draw.choice([2, 3, 3] if "overlap" in self.features else [None, 2, 2, 3]),
            release=self.maybe("release", [-2, 1, 2, 4, 7]),
            due=self.sometimes(range(-1, 20), 0.75),
            priority=self.maybe("priorities", [0.5, 2, 3], 0.7),
        )
        if self.orders and self.uses("after"):
            order["after"] = [self.draw.choice(self.orders)["id"]]
        bom = self._materials_for_a_unit(0.7) if self.orders else self.maybe("materials", [{"bar": 1}])
        alike = [product for product in self.products if len(product["operations"]) == length]
        if alike and self.chance(0.4):
            self.routings[name] = alike[0]["operations"]
            return order | fields(product=alike[0]["id"], bom=self.maybe("materials", [{}, {"bar": 2}], 0.3))
        self.routings[name] = self._routing(length)
        if self.chance(0.6):
            self.products.append(fields(id=order["product"], operations=self.routings[name], bom=bom))
            return order
        return order | fields(product=self.sometimes(["PA"], 0.2), operations=self.routings[name], bom=bom)

    def _downtime(self):
        return self._place() | self._window()

    def _setups(self):
        limited = [name for name, center in self.centers.items() if not center.get("unlimited")]
        return [
            fields(
                work_center=self.draw.choice(limited),
                previous=self.sometimes(FAMILIES, 0.6),
                next=self.sometimes(FAMILIES, 0.6),
                time=self.draw.randint(0, 4),
            )
            for _ in range(self.draw.randint(1, 4))
        ]

    def _crew(self, name):
        if self.calendars and self.chance(0.6):
            return {
                "id": name,
                "size": self.draw.choice([{"early": 2}, {"early": 1, "late": 1}, {"early": 2, "late": 0.5}]),
            }
        return {"id": name, "size": self.draw.choice([1, 1, 1.5, 2, 2])}

    def _material(self, name):
        def receipt():
            return {"at": self.draw.randint(-1, 10), "quantity": self.draw.randint(1, 4)}

        return fields(
            id=name,
            initial_stock=self.sometimes([1, 2, 3, 4], 0.8 if name == "bar" else 0.3),
            receipts=self.several(receipt, 2) if self.chance(0.5) else None,
            lead_time=self.sometimes([0, 3, 6, 11]),
        )

    def _work(self):
        return [(order, operation) for order in self.orders for operation in self.routings[order["id"]]]

    def places_of(self, operation):
        """A work center and a machine for each way to do the operation."""
        places = []
        for way in [{}, *operation.get("alternatives", [])]:
            center = way.get("work_center", operation["work_center"])
            machine = way.get("machine", None if "work_center" in way else operation.get("machine"))
            places += [(center, one) for one in machines_of(self.centers[center]) if machine in (None, one)]
        return places

    def _likely_place(self, operation):
        """Mostly one that the routing allows."""
        if self.chance(0.88):
            return self.draw.choice(self.places_of(operation))
        center = self.draw.choice(list(self.centers.values()))
        return center["id"], self.draw.choice(machines_of(center))

    def _report(self, order, operation):
        quantity = order.get("quantity", 1)
        report = fields(
            order=order["id"],
            operation=operation["id"],
            done=self.sometimes([*range(quantity), *range(quantity + 2)], 0.7),
            remaining_time=self.sometimes([0, 1, 2, 3, 5], 0.3),
        )
        if self.chance(0.4):
            return report
        center, machine = self._likely_place(operation)
        return report | fields(
            running=True, work_center=self.sometimes([center], 0.7), machine=self.sometimes([machine], 0.7)
        )

    def _pin(self):
        order, operation = self.draw.choice(self._work())
        center, machine = self._likely_place(operation)
        decision = fields(
            work_center=self.sometimes([center], 0.4),
            machine=self.sometimes([machine] * 7 + ["sold"], 0.4),
            start=self.sometimes(range(-1, 11), 0.65),
        )
        names = {"order": self.sometimes(["gone"], 0.07) or order["id"], "operation": operation["id"]}
        return names | (decision or {"work_center": center})

    def _baseline(self):
        rows = []
        for order, operation in self._work():
            center, machine = self._likely_place(operation)
            if machine and self.chance(0.05):
                machine = "sold"
            if self.chance(0.85):
                names = {"order": order["id"], "operation": operation["id"]}
                rows.append(names | fields(work_center=center, machine=machine, start=self.draw.randint(-1, 6)))
        if rows and self.chance(0.15):
            rows.append(rows[0] | {"order": "gone"})
        return rows

    def problem(self):
        problem = {"work_centers": list(self.centers.values()), "orders": self.orders}
        problem |= fields(calendars=self.calendars or None, products=self.products or None)
        if "shifts" in self.features:
            problem["clock"] = CLOCK
        if "downtimes" in self.features:
            problem["downtimes"] = self.several(self._downtime, 3)
        if "setups" in self.features:
            problem["setups"] = self._setups()
        if "crews" in self.features:
            problem["crews"] = [self._crew("fitters"), self._crew("minders")]
        if "tools" in self.features:
            problem["tools"] = [{"id": "jig"}, {"id": "mould", "count": self.draw.choice([1, 2, 2, 3])}]
        if "materials" in self.features:
            problem["materials"] = [self._material("bar"), self._material("PA")]
        if "progress" in self.features:
            problem["progress"] = [
                self._report(*work) for work in self.draw.sample(self._work(), self.draw.randint(1, 3))
            ]
        if "pins" in self.features:
            problem["pins"] = self.several(self._pin, 3)
        if "baseline" in self.features:
            problem["baseline"] = self._baseline()
            problem |= fields(freeze_until=self.sometimes([1, 3, 5, 9], 0.9 if "freeze" in self.features else 0.5))
        return problem

    def assignments(self):
        return math.prod(len(self.places_of(operation)) for _, operation in self._work())


def plant(seed, features=(), without=()):
    """The problem of this seed. It has the named features for certain; `freeze` makes a baseline's freeze likely."""
    draw = random.Random(seed)
    while True:
        drawing = _Drawing(draw, features, without)
        if drawing.assignments() <= MOST_ASSIGNMENTS:
            return json.loads(json.dumps(drawing.problem()))


def larger_plant(seed):
    """Too large for brute force, so that a search has room to go wrong."""
    draw = random.Random(seed)
    routing_lengths = [draw.randint(1, 3) for _ in range(draw.randint(8, 24))]
    return json.loads(json.dumps(_Drawing(draw, (), (), routing_lengths).problem()))


def plants(*features, without=()):
    """Hypothesis draws only a seed, since its own first draws are too plain."""
    return st.integers(0, 2**32).map(lambda seed: plant(seed, features, without))
