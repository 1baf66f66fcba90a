"""Small order books, and every schedule of them, measured from the manual's definitions alone."""

from fractions import Fraction
from itertools import product
from math import ceil

from hypothesis import strategies as st

from tests.support.drawing import chance, fields


@st.composite
def books(draw, most_orders=4):
    maybe, periods = chance(draw), draw(st.integers(2, 3))
    time, slots = st.sampled_from([0, 3, 4, 6, 7.5, 12]), st.lists(st.integers(1, 3), min_size=2, max_size=2)
    stages = [
        {
            "id": name,
            "machines": draw(
                st.integers(1, 2) | slots.map(lambda each: [{"id": n, "slots": s} for n, s in enumerate(each)])
            ),
            "available_time": draw(st.sampled_from([5, 8, 10]) | st.lists(time, min_size=periods, max_size=periods)),
        }
        for name in "ab"
    ]
    if periods == 3 and maybe(st.just(True), 2):
        stages[0]["available_time"] = [draw(st.sampled_from([3, 4, 6])), 0, draw(st.sampled_from([3, 4, 6]))]
    times = st.dictionaries(st.sampled_from("ab"), st.sampled_from([1, 1.5, 2, 0.7, 1, 2, 4.5]), min_size=1)
    products = [fields(id=name, times=draw(times), lot_size=maybe(st.just(2), 2)) for name in "PQ"]
    orders = [
        fields(
            id=f"o{number}",
            product=draw(st.sampled_from("PQ")),
            quantity=draw(st.integers(1, 5)),
            due=draw(st.sampled_from([1, 2, periods, 1, 2, periods, 0, periods + 1])),
            release=maybe(st.integers(0, periods)),
            max_periods=maybe(st.integers(1, 3), 2) if number < 2 else None,
        )
        for number in range(draw(st.integers(most_orders - 1, most_orders)))
    ]
    return {"horizon": {"periods": periods}, "stages": stages, "products": products, "orders": orders}


@st.composite
def master_books(draw, most_orders=4):
    problem, maybe = draw(books(most_orders)), chance(draw)
    rooms = st.dictionaries(st.sampled_from(["input", "output", "central"]), st.integers(2, 10), min_size=1)
    pin = fields(
        order="o0", period=draw(st.integers(1, 2)), quantity=maybe(st.integers(0, problem["orders"][0]["quantity"]), 2)
    )
    return problem | fields(
        buffers=maybe(rooms, 3), allow_unscheduled=maybe(st.just(True), 3), pins=maybe(st.just([pin]))
    )


class Plant:
    def __init__(self, problem, first, last, repeats_last_worked=False):
        self.problem, self.periods = problem, range(first, last + 1)
        self.repeats_last_worked = repeats_last_worked
        self.products = {one["id"]: one for one in problem["products"]}

    def machines(self, stage, period):
        time, machines = stage["available_time"], stage.get("machines", 1)
        if isinstance(time, list):
            repeated = [0, *filter(None, time)][-1] if self.repeats_last_worked else time[-1]
            time = time[period - 1] if period <= len(time) else repeated
        slots = [1] * machines if isinstance(machines, int) else [one["slots"] for one in machines]
        return sorted((Fraction(str(time)) * each for each in slots), reverse=True)

    def needs(self, order):
        """Each stage that the order needs, with its time per unit."""
        times = self.products[order["product"]]["times"]
        return [(stage, Fraction(str(times[stage["id"]]))) for stage in self.problem["stages"] if stage["id"] in times]

    def fits_no_period(self, order):
        lengths = [stage["available_time"] for stage in self.problem["stages"]]
        longest = max(max(length) if isinstance(length, list) else length for length in lengths)
        return sum(time for _, time in self.needs(order)) > Fraction(str(longest))

    def max_periods(self, order):
        most = max(
            min(sum(self.machines(stage, period)) // time for stage, time in self.needs(order))
            for period in range(self.periods[0], self.problem["horizon"]["periods"] + 1)
        )
        return order.get("max_periods", ceil(order["quantity"] / most) + 1 if 0 < most < order["quantity"] else 1)

    def ways(self, order):
        if self.fits_no_period(order):
            return
        lot, quantity = self.products[order["product"]].get("lot_size", 1), order["quantity"]
        released = [period for period in self.periods if period >= order.get("release", 1)]
        usable = [at for at in released if all(sum(self.machines(stage, at)) for stage, _ in self.needs(order))]
        for start, first in enumerate(usable):
            yield {first: quantity}
            for count in range(2, min(self.max_periods(order), len(usable) - start) + 1):
                splits = (parts for parts in product(range(lot, quantity + 1), repeat=count) if sum(parts) == quantity)
                yield from (dict(zip(usable[start:], parts, strict=False)) for parts in splits)

    def load(self, stage, period, made):
        times = (self.products[order["product"]]["times"].get(stage["id"], 0) for order, _ in made)
        return sum(
            Fraction(str(time)) * parts[period] for time, (_, parts) in zip(times, made, strict=True) if period in parts
        )

    def schedules(self, orders, ways):
        stages = self.problem["stages"]
        capacity = [(stage, period, sum(self.machines(stage, period))) for stage in stages for period in self.periods]
        found = [[]]
        for order, its_ways in zip(orders, ways, strict=True):
            grown = ([*made, (order, parts)] for made, parts in product(found, its_ways))
            found = [
                made
                for made in grown
                if all(self.load(stage, at, made) <= most for stage, at, most in capacity if at in made[-1][1])
            ]
        return found

    def measures(self, made, finished=()):
        """None if a buffer overflows."""
        late = [max(parts) - order["due"] for order, parts in made if parts and max(parts) > order["due"]]
        early = [order["due"] - min(parts) for order, parts in made if parts and min(parts) < order["due"]]
        rows = []
        for period in self.periods:
            done = [(order, sum(units for at, units in parts.items() if at <= period)) for order, parts in made]
            waiting = sum(order["quantity"] - units for order, units in done if order.get("release", 1) <= period)
            ready = sum(units for order, units in done if period < order["due"])
            ready += sum(units for units, due in finished if period < due)
            coming = (
                order for order, _ in made if order.get("release", 1) <= period < order["due"] - max(early, default=0)
            )
            loads = [(self.load(stage, period, made), self.machines(stage, period)) for stage in self.problem["stages"]]
            capacity = sum(sum(machines) for _, machines in loads)
            rows.append(
                {
                    "production": sum(parts.get(period, 0) for _, parts in made),
                    "utilization": float(sum(load for load, _ in loads) / (capacity or 1)),
                    "machines": sum(
                        sum(machines[:count]) < load for load, machines in loads for count in range(len(machines))
                    ),
                    "input_stock": waiting,
                    "output_stock": ready,
                    "stock": waiting + ready,
                    "inventory": waiting + ready - sum(order["quantity"] for order in coming),
                    "capacity": capacity,
                }
            )
        kpis = {f"peak_{name}": max(row[name] for row in rows) for name in rows[0]}
        kpis |= {f"lowest_{name}": min((row[name] for row in rows if row["capacity"]), default=0) for name in rows[0]}
        for name, room in self.problem.get("buffers", {}).items():
            if kpis["peak_stock" if name == "central" else f"peak_{name}_stock"] > room:
                return None
        return kpis | {
            "tardy_orders": len(late),
            "total_tardiness": sum(late),
            "max_tardiness": max(late, default=0),
            "early_orders": len(early),
            "max_earliness": max(early, default=0),
            "unscheduled_orders": sum(not parts for _, parts in made),
        }

    def pins(self, order):
        pins = (pin for pin in self.problem.get("pins", []) if pin["order"] == order["id"])
        return {pin["period"]: pin.get("quantity", order["quantity"]) for pin in pins}

    def pinned(self, order, ways):
        return [parts for parts in ways if all(parts.get(at, 0) == units for at, units in self.pins(order).items())]


def master_outcomes(problem):
    plant = Plant(problem, 1, problem["horizon"]["periods"])
    orders = [one for one in problem["orders"] if one["due"] <= plant.periods[-1] or any(plant.pins(one).values())]
    ways = [plant.pinned(one, [*plant.ways(one), *[{}] * problem.get("allow_unscheduled", False)]) for one in orders]
    return [kpis for made in plant.schedules(orders, ways) if (kpis := plant.measures(made))]


def interrupted(problem):
    """The started orders that have work where what is left of the started orders overloads a stage."""
    first = problem["from_period"]
    plant, started = Plant(problem, first, 2 * problem["horizon"]["periods"]), []
    for order in problem["orders"]:
        old = {row["period"]: row["quantity"] for row in problem["baseline"] if row["order"] == order["id"]}
        if not order.get("changed") and sum(old.values()) == order["quantity"] and min(old) < first:
            started.append((order, old))
    return {
        order["id"]
        for order, old in started
        for stage, _ in plant.needs(order)
        for period in old.keys() & plant.periods
        if plant.load(stage, period, started) > sum(plant.machines(stage, period))
    }


def rescheduling_outcomes(problem, periods):
    """Those of a horizon of that length; None if it does not reach every due date."""
    first, limit = problem["from_period"], problem.get("earliness_limit", 99)
    plant, orders, ways, finished = Plant(problem, first, periods), [], [], []
    for order in problem["orders"]:
        old = {row["period"]: row["quantity"] for row in problem["baseline"] if row["order"] == order["id"]}
        home = {at: units for at, units in old.items() if at >= first}
        done = min(order["quantity"], sum(old.values()) - sum(home.values()))
        finished.append((done, order["due"]))
        rest = order | {
            "quantity": order["quantity"] - done,
            "release": max(order.get("release", 1), order["due"] - limit),
        }
        if not rest["quantity"]:
            continue
        if order["due"] > periods:
            return None
        own = [*plant.ways(rest), *[{}] * problem.get("allow_unscheduled", False)]
        is_changed = order.get("changed") or order["id"] in interrupted(problem)
        if not is_changed and sum(old.values()) == order["quantity"]:
            rest["home"] = home
            if done:
                rest["release"] = min(rest["release"], *home)
                own = [] if plant.fits_no_period(order) or max(home) > periods else [home]
            elif problem["policy"] == "none" or (problem["policy"] != "all" and min(old) <= first + limit):
                own = [parts for parts in own if parts == home]
        orders.append(rest)
        ways.append(own)
    return [
        kpis | {"periods": periods, "moved_orders": sum(one.get("home", parts) != parts for one, parts in made)}
        for made in plant.schedules(orders, ways)
        if (kpis := plant.measures(made, finished))
    ]


def promising_outcomes(problem):
    periods = problem["horizon"]["periods"]
    orders = [one for one in problem["orders"] if one["due"] <= periods or one.get("committed")]
    plant = Plant(problem, 1, max([periods, *(one["due"] for one in orders)]), repeats_last_worked=True)

    def ways(order):
        if order.get("committed"):
            return [one for one in plant.ways(order) if max(one) <= (order["due"] if order["due"] >= 1 else periods)]
        deadline = min(periods, order["due"] + order.get("max_delay", 99))
        return [*(one for one in plant.ways(order) if max(one) <= deadline), {}]

    schedules = plant.schedules(orders, [ways(order) for order in orders])
    overdue = [at for at, one in enumerate(orders) if one.get("committed") and one["due"] < 1]
    for index in sorted(overdue, key=lambda at: orders[at]["due"]):
        soonest = min((max(made[index][1]) for made in schedules), default=0)
        schedules = [made for made in schedules if max(made[index][1]) == soonest]
    return [_promised(made) for made in schedules]


def _promised(made):
    new = [(one, max(0, max(parts) - one["due"]) if parts else None) for one, parts in made if not one.get("committed")]
    delayed = [(one, delay) for one, delay in new if delay]

    def earned(order, delay):
        if delay is None:
            return -order.get("rejection_cost", 0)
        loss = order.get("delay_loss", {"fixed": 0, "per_period": 0})
        return order.get("unit_revenue", 0) * (1 - (loss["fixed"] + loss["per_period"] * delay) * (delay > 0))

    return {
        "rejected_orders": sum(one.get("priority", 1) for one, delay in new if delay is None),
        "delayed_orders": sum(one.get("priority", 1) for one, _ in delayed),
        "total_delay": sum(one.get("priority", 1) * delay for one, delay in delayed),
        "delayed_units": sum(one["quantity"] for one, _ in delayed),
        "max_delay": max((delay for _, delay in delayed), default=0),
        "max_earliness": max((max(one["due"], *parts) - min(parts) for one, parts in made if parts), default=0),
        "revenue": sum(one["quantity"] * earned(one, delay) for one, delay in new),
        "service_level": sum(delay == 0 for _, delay in new) / len(new) if new else 1,
    }
