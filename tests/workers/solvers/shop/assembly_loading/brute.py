"""Every earliest plan of a tiny assembly system, from the contract's words alone, and a strategy for such systems."""

from itertools import combinations, groupby, pairwise, permutations, product

from hypothesis import strategies as st

from tests.support.drawing import chance, fields
from tests.support.schedules import earliest


@st.composite
def systems(draw):
    maybe, time, size = chance(draw), st.integers(0, 6), st.integers(1, 3)
    lengths = draw(st.sampled_from([[(3, 1), (2, 1)], [(2, 2), (1, 1)], [(2, 1), (2, 1), (1, 1)], [(2, 2)]]))
    names, stations = st.sampled_from("XY"), []
    for name, machines in zip("XY", draw(st.sampled_from([(1, 1), (1, 1), (2, 1)])), strict=True):
        buffers = maybe(st.tuples(*[st.sampled_from([None, 0, 0, 1])] * 2), 2) or (None, None)
        shared = st.builds(fields, side=st.sampled_from(["input", "output"]), machines=st.just(list("12"[:machines])))
        stations.append(
            fields(id=name, machines=machines, space=maybe(st.integers(2, 6), 2), input_buffer=buffers[0],
                   output_buffer=buffers[1], shared_buffers=maybe(st.lists(shared, min_size=1, max_size=1)))
        )  # fmt: skip
    products, orders = [], []
    for name, (length, quantity) in zip("ABC", lengths, strict=False):
        repeating = maybe(st.lists(st.sampled_from("tu"), min_size=length, max_size=length))
        tasks = repeating or draw(st.permutations("tuv"))[:length]
        steps = [
            {"task": task, "time": maybe(st.dictionaries(names, time, min_size=1), 2) or draw(time)} for task in tasks
        ]
        if not repeating:
            steps[-1] |= fields(after=maybe(st.just(tasks[: length - 2])))
        products.append({"id": name, "steps": steps})
        dates = fields(release=maybe(time), due=maybe(st.integers(0, 12), 2), priority=maybe(size))
        orders.append({"id": name, "product": name, "quantity": quantity, **dates})
    flow = maybe(st.sampled_from([{"layout": "line"}, {"revisits": False}]), 2) or {}
    ways = [{"origin": a, "destination": b, "time": draw(time)} for a, b in ("XY", "YX")]
    return fields(
        stations=stations, products=products, orders=orders, **flow,
        tasks=[{"id": task, "space": {"X": draw(size), "Y": draw(size)}} for task in "tu"],
        routing=maybe(st.just("fixed"), 3), overtaking=maybe(st.just("parallel"), 3),
        sequencing=maybe(st.just("batch"), 3), transport_times=maybe(st.just(ways), 3),
    )  # fmt: skip


class Brute:
    def __init__(self, problem):
        self.problem, self.stations = problem, {station["id"]: station for station in problem["stations"]}
        self.revisits = "layout" not in problem and "revisits" not in problem
        self.units = [(order, number) for order in problem["orders"] for number in range(order["quantity"])]
        self.travel = {(way["origin"], way["destination"]): way["time"] for way in problem.get("transport_times", [])}

    def routes(self, order):
        """Lists of (task, station, machine, time)."""
        steps = next(one["steps"] for one in self.problem["products"] if one["id"] == order["product"])
        for turn in permutations(steps) if any("after" in step for step in steps) else [steps]:
            if any(
                before not in [one["task"] for one in turn[:at]]
                for at, step in enumerate(turn)
                for before in step.get("after", [])
            ):
                continue
            options = [
                [
                    (step["task"], name, machine, time)
                    for name, time in (
                        step["time"] if isinstance(step["time"], dict) else dict.fromkeys("XY", step["time"])
                    ).items()
                    for machine in "12"[: self.stations[name]["machines"]]
                ]
                for step in turn
            ]
            for route in product(*options):
                visited = [name for (name, _), _ in groupby(step[1:3] for step in route)]
                one_way = "layout" not in self.problem or visited == sorted(visited)
                if one_way and (self.revisits or len(visited) == len(set(visited))):
                    yield route

    def can_be_tooled(self, routes):
        tools = {step[:2] for route in routes for step in route}
        space = {task["id"]: task["space"] for task in self.problem["tasks"]}
        used = {name: sum(space[task][name] for task, at in tools if at == name and task in space) for name in "XY"}
        once = "routing" not in self.problem or len(tools) == len({task for task, _ in tools})
        return once and all(used[name] <= station.get("space", 99) for name, station in self.stations.items())

    def buffer(self, step, side, begin, end):
        """The ways through a buffer, each as arcs and uses."""
        station = self.stations[step[1]]
        if f"{side}_buffer" not in station:
            return [([], [])]
        places = [(side, *step[1:3])] * station[f"{side}_buffer"]
        places += [(side, step[1]) for shared in station.get("shared_buffers", []) if shared["side"] == side]
        return [([], [(place, begin, end)]) for place in places] or [([(end, begin, 0)], [])]

    def ways(self, unit, route):
        """Each way in which a unit can follow its route, as arcs and uses of resources."""
        arrive, start, leave, depart = ([(unit, at, name) for at in range(len(route))] for name in "asld")
        enter = [self.buffer(step, "input", arrive[at], start[at]) for at, step in enumerate(route)]
        exit_ = [self.buffer(step, "output", leave[at], depart[at]) for at, step in enumerate(route)]
        arcs, uses, choices = [(0, start[0], self.units[unit][0].get("release", 0))], [], [enter[0], exit_[-1]]
        for at, step in enumerate(route):
            arcs += [(arrive[at], start[at], 0), (start[at], leave[at], step[3]), (leave[at], depart[at], 0)]
            stay_began = at if self.revisits else [other[1] for other in route].index(step[1])
            uses.append((step[1:3], start[stay_began], leave[at]))
        for at, (one, other) in enumerate(pairwise(route)):
            time = self.travel.get((one[1], other[1]), 0)
            go = [(depart[at], arrive[at + 1], time), (arrive[at + 1], depart[at], -time)]
            moves = [(go + a[0] + b[0], a[1] + b[1]) for a in exit_[at] for b in enter[at + 1]]
            stay = ([(leave[at], start[at + 1], 0), (start[at + 1], leave[at], 0)], [])
            choices.append([stay] * (one[1:3] == other[1:3]) + moves * (one[1] != other[1] or self.revisits))
        for parts in product(*choices):
            yield arcs + [arc for part in parts for arc in part[0]], uses + [use for part in parts for use in part[1]]

    def either_or(self, ways):
        """Pairs of sets of arcs, of which one must hold."""
        for (_, mine), (_, theirs) in combinations(ways, 2):
            shared = [([(a[2], b[1], 0)], [(b[2], a[1], 0)]) for a in mine for b in theirs if a[0] == b[0]]
            if "overtaking" in self.problem:
                shared = [([one[0][0] for one in shared], [one[1][0] for one in shared])]
            yield from shared
        for one, other in combinations(self.problem["orders"] if "sequencing" in self.problem else [], 2):
            firsts = [
                [(unit, 0, "s") for unit, (order, _) in enumerate(self.units) if order is own] for own in (one, other)
            ]
            yield [(a, b, 0) for a, b in product(*firsts)], [(b, a, 0) for a, b in product(*firsts)]

    def timings(self, arcs, choices):
        if time := earliest(arcs):
            broken = [sides for sides in choices if all(any(time[a] > time[b] for a, b, _ in side) for side in sides)]
            if not broken:
                yield time
            for side in broken[0] if broken else ():
                yield from self.timings(arcs + side, choices)

    def outcomes(self):
        for routes in filter(self.can_be_tooled, product(*(self.routes(order) for order, _ in self.units))):
            work = {name: sum(step[3] for route in routes for step in route if step[1] == name) for name in "XY"}
            for ways in product(*(self.ways(unit, route) for unit, route in enumerate(routes))):
                for time in self.timings([arc for arcs, _ in ways for arc in arcs], list(self.either_or(ways))):
                    ends = [
                        (self.units[unit][0], time[unit, len(route) - 1, "s"] + route[-1][3])
                        for unit, route in enumerate(routes)
                    ]
                    yield {
                        "makespan": max(end for _, end in ends),
                        "max_workload": max(work[name] / self.stations[name]["machines"] for name in "XY"),
                        "total_tardiness": sum(
                            order.get("priority", 1)
                            * max(0, max(end for own, end in ends if own is order) - order.get("due", 99))
                            for order in self.problem["orders"]
                        ),
                    }
