"""Every earliest plan of a tiny line, from the contract's words alone, and a strategy for such lines."""

from itertools import groupby, islice, pairwise, permutations, product
from math import gcd

from hypothesis import strategies as st

from tests.support.drawing import chance, fields
from tests.support.schedules import earliest

LAST_ENTRY = 200
"""By then each unit has had days to itself, and the days repeat."""


@st.composite
def lines(draw, most_machines=5, most_units=4):
    maybe, time = chance(draw), st.integers(0, 9)
    shapes = [(1, 1), (1, 1, 1), (2, 1), (1, 2), (2, 2), (1, 2, 1), (2, 1, 2)]
    widths = draw(st.sampled_from([shape for shape in shapes if sum(shape) <= most_machines]))
    mixes = [(1, 1, 1), (2, 1)] + [(2, 2), (1, 2, 1)] * (sum(widths) <= 3)
    quantities = draw(st.sampled_from([mix for mix in mixes if sum(mix) <= most_units]))
    lane = maybe(st.just("L"), 3)
    stages = [
        fields(id=f"s{index}", machines=width, buffer=maybe(st.integers(0, 1), 2), transport_time=maybe(time),
              lane=lane if width == 2 else None, type=maybe(st.just("buffer"), 8))
        for index, width in enumerate(widths)
    ]  # fmt: skip
    names, products, orders = "ABC"[: len(quantities)], [], []
    for index, (name, quantity) in enumerate(zip(names, quantities, strict=True)):
        times = {}
        for stage in stages:
            by_machine = st.dictionaries(st.sampled_from("12"[: stage["machines"]]), time, min_size=1)
            times[stage["id"]] = maybe(by_machine) or draw(time)
        times.pop(maybe(st.sampled_from(list(times))), None)
        products.append(
            fields(id=name, times=times, family=maybe(st.just("F"), 2), max_flow_time=maybe(st.integers(8, 25), 8))
        )
        made = draw(st.sampled_from([name, name, name, "A"]))
        orders.append(
            fields(id=name, product=made, quantity=quantity, release=maybe(time),
                  due=maybe(st.integers(-2, 25), 2), priority=maybe(st.integers(0, 3)),
                  after=maybe(st.just(names[index - 1]), 8) if index else None)
        )  # fmt: skip
    stage = st.sampled_from([stage["id"] for stage in stages])
    side = st.sampled_from([None, *names, *{one["family"] for one in products if "family" in one}])
    setup = st.builds(fields, stage=stage, previous=side, next=side, time=time)
    down = st.builds(fields, stage=stage, machine=st.sampled_from([None, "1"]), start=time, end=st.integers(9, 15))
    return fields(
        stages=stages, products=products, orders=orders,
        sequencing=maybe(st.sampled_from(["batch", "cyclic", "cyclic-batch"]), 2),
        overtaking=maybe(st.sampled_from(["never", "anywhere"]), 2),
        machine_choice=maybe(st.just("rotation")),
        sequence_start=maybe(st.lists(st.sampled_from(names), min_size=1, max_size=2, unique=True), 6),
        setups=maybe(st.lists(setup, min_size=1, max_size=4), 3),
        downtimes=maybe(st.lists(down, min_size=1, max_size=2)),
    )  # fmt: skip


@st.composite
def paused_lines(draw):
    """Lines with a break and a night each day, whose products mostly have a life that those pauses can break."""
    problem, maybe = draw(lines(most_machines=3, most_units=3)), chance(draw)
    noon, pause, night = draw(st.integers(3, 9)), draw(st.integers(1, 3)), draw(st.integers(18, 21))
    shifts = [{"start": "00:00", "end": f"{noon}:00"}, {"start": f"{noon + pause}:00", "end": f"{night}:00"}]
    start = f"2027-03-01T{23 - draw(st.integers(6, 23)):02}:00"
    problem["calendar"] = {"start": start, "time_unit": "hour", "shifts": shifts}
    travel = sum(stage.get("transport_time", 0) for stage in problem["stages"][1:])
    for made in problem["products"]:
        work = travel + sum(min(time.values()) if isinstance(time, dict) else time for time in made["times"].values())
        breaks = pause if work > noon else 0
        nights = 24 - night + pause if work > night - pause else 0
        made["max_flow_time"] = work + breaks + nights + draw(st.integers(0, 4))
        if maybe(st.just(True), 5):
            del made["max_flow_time"]
    return problem


def working_hours(calendar):
    """For each hour of work from time 0 on, the hours that have elapsed when it begins."""
    first = int(calendar["start"][11:13])
    shifts = [range(*(int(shift[side].split(":")[0]) for side in ("start", "end"))) for shift in calendar["shifts"]]
    return [hour for hour in range(10 * LAST_ENTRY) if any((first + hour) % 24 in shift for shift in shifts)]


class Brute:
    def __init__(self, problem):
        self.problem, self.mode = problem, problem.get("sequencing", "free")
        self.orders = {order["id"]: order for order in problem["orders"]}
        self.products = {one["id"]: one for one in problem["products"]}
        self.stages = {stage["id"]: stage for stage in problem["stages"]}
        self.entries = [order["id"] for order in problem["orders"] for _ in range(order["quantity"])]
        repeats = gcd(*(order["quantity"] for order in problem["orders"])) if "cyclic" in self.mode else 1
        self.cycle = len(self.entries) // repeats
        self.hours = working_hours(problem["calendar"]) if "calendar" in problem else None

    def made(self, unit):
        return self.products[self.orders[unit[0]]["product"]]

    def times(self, unit, stage):
        time = self.made(unit)["times"].get(stage, 0 if self.stages[stage].get("type") else {})
        return time if isinstance(time, dict) else dict.fromkeys("12"[: self.stages[stage]["machines"]], time)

    def route(self, unit):
        return [stage for stage in self.stages if self.times(unit, stage)]

    def setup(self, stage, before, after):
        def rank(name, made):
            return 0 if name is None else -9 if not made else {made.get("family"): 1, made["id"]: 2}.get(name, -9)

        entries = [entry for entry in self.problem.get("setups", []) if entry["stage"] == stage]
        ranked = [(rank(one.get("previous"), before) + rank(one.get("next"), after), one["time"]) for one in entries]
        return max((pair for pair in ranked if pair[0] >= (4 if before is after else 0)), default=(0, 0))[1]

    def sequences(self):
        frozen = self.problem.get("sequence_start", [])
        for sequence in sorted(set(permutations(self.entries))):
            pieces = [name for name, _ in groupby(sequence[: self.cycle])] if "batch" in self.mode else list(sequence)
            repeats = sequence == sequence[: self.cycle] * (len(sequence) // self.cycle)
            if (
                repeats
                and pieces[: len(frozen)] == frozen
                and ("batch" not in self.mode or len(pieces) == len(self.orders))
            ):
                yield [(name, sequence[: index + 1].count(name)) for index, name in enumerate(sequence)]

    def assignments(self, units):
        steps = [(unit, stage) for unit in units for stage in self.route(unit)]
        if "cyclic" in self.mode:
            turns = [(unit, later, self.cycle) for unit, later in zip(units, units[self.cycle :], strict=False)]
        else:
            turns = [((name, number - 1), (name, number), 1) for name, number in units if number > 1]
        for choice in product(*(self.times(*step) for step in steps)):
            on = dict(zip(steps, choice, strict=True))
            sides = [{on[unit, s] for s in self.route(unit) if "lane" in self.stages[s]} for unit in units]
            rotates = all(
                (int(on[unit, s]) + by - int(on[later, s])) % self.stages[s]["machines"] == 0
                for unit, later, by in turns
                for s in self.route(unit)
            )
            if all(len(used) <= 1 for used in sides) and (rotates or "machine_choice" not in self.problem):
                yield on

    def unit_arcs(self, units, on):
        first = {unit: ("start", unit, self.route(unit)[0]) for unit in units}
        last = {unit: ("end", unit, self.route(unit)[-1]) for unit in units}
        arcs = [(first[a], first[b], 0) for a, b in pairwise(units)]
        for (unit, stage), machine in on.items():
            start, end, time = ("start", unit, stage), ("end", unit, stage), self.times(unit, stage)[machine]
            arcs += [(start, end, time), (end, start, -time), (end, ("leave", unit, stage), 0)]
        for unit in units:
            order = self.orders[unit[0]]
            life = min(
                self.made(unit).get("max_flow_time", 999), self.problem.get("limits", {}).get("max_flow_time", 999)
            )
            arcs += [(0, first[unit], order.get("release", 0)), (last[unit], first[unit], -life)]
            arcs += [(last[before], first[unit], 0) for before in units if before == (order.get("after"), unit[1])]
            for a, b in pairwise(self.route(unit)):
                arcs.append((("leave", unit, a), ("start", unit, b), self.stages[b].get("transport_time", 0)))
        for stage in self.stages if self.problem.get("overtaking") == "never" else ():
            arcs += [
                (("start", a, stage), ("start", b, stage), 0) for a, b in pairwise(u for u in units if (u, stage) in on)
            ]
        return arcs

    def keeps_life(self, unit, start, end):
        elapsed = self.hours[end - 1] + 1 - self.hours[start] if end > start else 0
        return elapsed <= self.made(unit).get("max_flow_time", elapsed)

    def later_entry(self, time, on):
        """For one unit whose life a pause breaks, the arc that could mend it, if any; None if there is no such unit."""
        for unit in dict.fromkeys(unit for unit, _ in on):
            route = self.route(unit)
            first, end = ("start", unit, route[0]), time["end", unit, route[-1]]
            if not self.keeps_life(unit, time[first], end):
                work = sum(self.times(unit, stage)[on[unit, stage]] for stage in route)
                work += sum(self.stages[stage].get("transport_time", 0) for stage in route[1:])
                entries = (
                    at for at in range(time[first], LAST_ENTRY) if self.keeps_life(unit, at, max(end, at + work))
                )
                return [(0, first, entry) for entry in islice(entries, 1)]
        return None

    def ways_out(self, time, on):
        """For one broken life, downtime or buffer, each arc that could mend it; None if nothing is broken."""
        if self.hours and (ways := self.later_entry(time, on)) is not None:
            return ways
        for (unit, stage), machine in on.items():
            start, leave = ("start", unit, stage), ("leave", unit, stage)
            for down in self.problem.get("downtimes", []):
                applies = (
                    down["stage"] == stage and down.get("machine", machine) == machine and down["start"] < down["end"]
                )
                if applies and time[leave] > down["start"] and time[start] < down["end"]:
                    return [(0, start, down["end"])]
        for stage, own in self.stages.items():
            travel = own.get("transport_time", 0)
            waits = [
                (("leave", unit, route[route.index(stage) - 1]), ("start", unit, stage))
                for unit, at in on
                if at == stage and (route := self.route(unit))[0] != stage
            ]
            for moment in (time[leave] + travel for leave, _ in waits):
                waiting = [(leave, start) for leave, start in waits if time[leave] + travel <= moment < time[start]]
                if len(waiting) > own.get("buffer", 99):
                    return [(start, leave, -travel) for leave, _ in waiting for _, start in waiting]
        return None

    def timings(self, arcs, on):
        if time := earliest(arcs):
            ways = self.ways_out(time, on)
            if ways is None:
                yield time
            for arc in ways or ():
                yield from self.timings([*arcs, arc], on)

    def measures(self, units, time, setups):
        ends = {unit: time["end", unit, self.route(unit)[-1]] for unit in units}
        late = {
            name: max(0, max(end for unit, end in ends.items() if unit[0] == name) - order.get("due", 999))
            for name, order in self.orders.items()
        }
        return {
            "makespan": max(ends.values()),
            "total_completion_time": sum(ends.values()),
            "total_tardiness": sum(by * self.orders[name].get("priority", 1) for name, by in late.items()),
            "max_tardiness": max(late.values()),
            "tardy_orders": sum(by > 0 for by in late.values()),
            "total_setup_time": setups,
        }

    def outcomes(self):
        """The measures of every earliest plan within the limits."""
        anywhere, limits = self.problem.get("overtaking") == "anywhere", self.problem.get("limits", {})
        for units in self.sequences():
            for on in self.assignments(units):
                queues, common = {}, self.unit_arcs(units, on)
                for (unit, stage), machine in on.items():
                    queues.setdefault((stage, machine), []).append(unit)
                for turns in product(*(permutations(queue) if anywhere else [queue] for queue in queues.values())):
                    changes = [
                        (
                            a and ("leave", a, stage),
                            ("start", b, stage),
                            self.setup(stage, a and self.made(a), self.made(b)),
                        )
                        for (stage, _), queue in zip(queues, turns, strict=True)
                        for a, b in pairwise([0, *queue])
                    ]
                    for time in self.timings(common + changes, on):
                        kpis = self.measures(units, time, sum(arc[2] for arc in changes))
                        if all(kpis.get(name, 0) <= most for name, most in limits.items()):
                            yield kpis
