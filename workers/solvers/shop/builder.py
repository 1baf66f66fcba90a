"""Collects a kind's machines, levels and operations, and lays them out as the kernels' tables."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any

import numpy as np

from workers.kernels import Ints, SmallInts
from workers.solvers.shop.instance import Instance, Units
from workers.solvers.shop.kernels.records import (
    IN_SETUP,
    NEVER,
    NONE,
    THROUGHOUT,
    Changeover,
    Flow,
    Hours,
    Level,
    Machine,
    Operation,
    Order,
    Shop,
    Step,
    Table,
    Use,
    Way,
    Window,
    blank,
    table,
)
from workers.solvers.shop.kernels.timing import FAMILIES
from workers.solvers.shop.schedule import Schedule

ALWAYS_OPEN = 0
ROWS_AT_ONCE = 50_000
"""Rows are packed in lots of this size, since a packed row takes a third of the memory."""
STEPS_PER_SHORTCUT = 8
"""If a level had all the steps that it can have, and the plan were as short as the machines' mean load."""


class _Rows:
    def __init__(self, row: type) -> None:
        self._row = row
        self._loose: list[Any] = []
        self._packed: list[Table] = []
        self.count = 0

    def add(self, row: tuple[Any, ...]) -> int:
        self._loose.append(row)
        if len(self._loose) == ROWS_AT_ONCE:
            self._packed.append(table(self._row, self._loose))
            self._loose = []
        self.count += 1
        return self.count - 1

    def table(self) -> Table:
        return _joined(self._row, [*self._packed, table(self._row, self._loose)])


def _joined(row: type, parts: Sequence[Table]) -> Table:
    joined = blank(row, sum(map(len, parts)))
    if parts:
        np.concatenate(parts, out=joined)
    return joined


def _pace(moments: Ints) -> float:
    return (len(moments) - 1) / int(moments[-1]) if len(moments) > 1 else 0.0


def _set_ranges(rows: Table, name: str, owners: Any) -> None:
    """`owners` is sorted, and names the row to which each entry of another table belongs."""
    bounds = np.searchsorted(owners, np.arange(len(rows) + 1))
    rows[f"first_{name}"], rows[f"end_{name}"] = bounds[:-1], bounds[1:]


def _linked_order(operation: Table, later: SmallInts) -> SmallInts:
    """All operations, each after those that it follows."""
    first, end, followers = operation["first_later"].tolist(), operation["end_later"].tolist(), later.tolist()
    unlisted = (operation["end_earlier"] - operation["first_earlier"]).tolist()
    listed = [index for index, count in enumerate(unlisted) if count == 0]
    for index in listed:
        for follower in followers[first[index] : end[index]]:
            unlisted[follower] -= 1
            if unlisted[follower] == 0:
                listed.append(follower)
    return np.array(listed, np.int32)


class ShopBuilder:
    """An order is added as its operations, each followed by its ways and flows, and then `end_order`."""

    def __init__(self) -> None:
        self._operations, self._ways = _Rows(Operation), _Rows(Way)
        self._orders: list[Order] = []
        self._weights: list[int] = []
        self._machines: list[Machine] = []
        self._changeovers: list[Changeover] = []
        self._uses: list[Use] = []
        self._flows: list[Flow] = []
        self._flow_owners: list[int] = []
        self._links: list[tuple[int, int]] = []
        self._windows: list[Table] = []
        self._hours_by_content: dict[bytes, int] = {}
        self._capacities: list[Table] = []
        self.add_hours(np.array([0]), np.array([NEVER]))

    @property
    def order_count(self) -> int:
        return len(self._orders)

    def add_hours(self, opens: Ints, closes: Ints) -> int:
        """The windows are in order and apart. Equal hours get the same index."""
        content = opens.tobytes() + closes.tobytes()
        if content not in self._hours_by_content:
            windows = blank(Window, len(opens) + 2)
            windows["at"] = np.concatenate([[NONE], opens, [NEVER]])
            windows["close"] = np.concatenate([[NONE], closes, [NEVER]])
            windows["worked"][2:] = np.cumsum(closes - opens)
            self._hours_by_content[content] = len(self._windows)
            self._windows.append(windows)
        return self._hours_by_content[content]

    def add_level(self, moments: Ints, amounts: Ints) -> int:
        """A capacity that is each amount from its moment on. The first moment is 0."""
        steps = blank(Step, len(moments) + 1)
        steps["at"] = np.append(moments, NEVER)
        steps["amount"][:-1] = amounts
        self._capacities.append(steps)
        return len(self._capacities) - 1

    def add_changeovers(self, times: Mapping[tuple[int, int], int]) -> range:
        """`times` is by the previous and the next family, in which `NONE` stands for any."""
        first = len(self._changeovers)
        keyed = (((previous + 1) * FAMILIES + following + 1, time) for (previous, following), time in times.items())
        self._changeovers += sorted(Changeover(*entry) for entry in keyed)
        return range(first, len(self._changeovers))

    def add_machine(self, machine: Machine) -> int:
        self._machines.append(machine)
        return len(self._machines) - 1

    def add_uses(self, uses: Iterable[Use]) -> range:
        first = len(self._uses)
        self._uses += uses
        return range(first, len(self._uses))

    def add_operation(self, operation: Operation) -> int:
        return self._operations.add(operation)

    def add_way(self, way: Way) -> int:
        return self._ways.add(way)

    def add_flow(self, flow: Flow) -> None:
        """For the operation, or the order's end, that was added last."""
        self._flows.append(flow)
        self._flow_owners.append(self._operations.count - 1)

    def link(self, earlier: int, later: int) -> None:
        self._links.append((earlier, later))

    def end_order(self, due: int = NEVER, weight: int = 1) -> int:
        """Returns the operation that stands for the order's end."""
        end = self.add_operation(Operation(order=self.order_count, is_order_end=True))
        self.add_way(Way(end, machine=NONE, run=0, setup=NONE))
        first = self._orders[-1].end_operation if self._orders else 0
        self._orders.append(Order(first, end + 1, due, float(weight)))
        self._weights.append(weight)
        return end

    def _all_links(self, operation: Table, order: Table) -> tuple[SmallInts, SmallInts]:
        """An order's end follows each operation that nothing else must wait for in full."""
        links = np.array(self._links, np.int32).reshape(-1, 2)
        is_last = ~operation["is_order_end"]
        is_last[links[:, 0]] = False
        lasts = np.flatnonzero(is_last | (operation["transfer_quantity"] > 0))
        ends = order["end_operation"][operation["order"][lasts]] - 1
        return np.append(links[:, 0], lasts).astype(np.int32), np.append(links[:, 1], ends).astype(np.int32)

    def _hours(self) -> Table:
        ends = np.cumsum([len(windows) for windows in self._windows]).tolist()
        rows = [
            Hours(end - len(its), end, _pace(its["at"][1:-1])) for end, its in zip(ends, self._windows, strict=True)
        ]
        return table(Hours, rows)

    def _most_usage_steps(self, way: Table, use: Table, flow: Table, window: Table) -> Ints:
        """By level. A step lies where a use begins or ends, or where a crew's work pauses or goes on."""
        steps = 5 + np.bincount(flow["level"], minlength=len(self._capacities))
        using = way[way["first_use"] < way["end_use"]][["first_use", "end_use", "setup_hours", "run_hours"]]
        paused_by: set[tuple[int, int]] = set()
        for (first, end, setup_hours, run_hours), count in zip(*np.unique(using, return_counts=True), strict=True):
            for level, phase, _ in use[first:end].tolist():
                steps[level] += 2 * count
                if phase != THROUGHOUT:
                    paused_by.add((level, setup_hours if phase == IN_SETUP else run_hours))
        pauses = np.zeros_like(steps)
        for level, hours in paused_by:
            pauses[level] += 2 * len(self._windows[hours])
        if paused_by:
            pauses = np.minimum(pauses, len(np.unique(np.append(window["at"], window["close"]))))
        return steps + pauses

    def _levels(self, usage_steps: Ints, usual_length: float) -> Table:
        level = blank(Level, len(self._capacities))
        sizes = np.array([len(steps) for steps in self._capacities], np.int64)
        level["end_capacity"] = np.cumsum(sizes)
        level["first_capacity"] = level["end_capacity"] - sizes
        level["first_usage"] = np.cumsum(usage_steps) - usage_steps
        level["shortcut_mask"] = 2 ** np.log2(usage_steps).astype(np.int64) - 1
        level["shortcut_pace"] = np.minimum(usage_steps / (STEPS_PER_SHORTCUT * usual_length), 1)
        level["pace"] = [_pace(steps["at"][:-1]) for steps in self._capacities]
        return level

    def build(
        self,
        units: Units,
        cells: Mapping[str, int],
        write: Callable[[Schedule], Any] = lambda schedule: schedule,
        travel: Ints | None = None,
    ) -> Instance:
        """A kind that turns the search's schedules into its own before they are offered needs no `write`."""
        order, operation, way = table(Order, self._orders), self._operations.table(), self._ways.table()
        use, flow, window = table(Use, self._uses), table(Flow, self._flows), _joined(Window, self._windows)
        origins, targets = self._all_links(operation, order)
        by_target, by_origin = np.argsort(targets, kind="stable"), np.argsort(origins, kind="stable")
        _set_ranges(operation, "earlier", targets[by_target])
        _set_ranges(operation, "later", origins[by_origin])
        _set_ranges(operation, "way", way["operation"])
        _set_ranges(operation, "flow", np.array(self._flow_owners, np.int64))
        usage_steps = self._most_usage_steps(way, use, flow, window)
        shortest_runs = np.minimum.reduceat(way["run"], operation["first_way"])
        usual_length = max(1.0, shortest_runs.sum(dtype=np.float64) / max(1, len(self._machines)))
        shop = Shop(
            order=order,
            operation=operation,
            way=way,
            earlier=origins[by_target],
            later=targets[by_origin],
            use=use,
            flow=flow,
            machine=table(Machine, self._machines),
            changeover=table(Changeover, self._changeovers),
            hours=self._hours(),
            window=window,
            level=self._levels(usage_steps, usual_length),
            capacity=_joined(Step, self._capacities),
            travel=np.zeros((0, 0), np.int64) if travel is None else travel,
        )
        in_order = _linked_order(operation, shop.later)
        return Instance(shop, self._weights, units, cells, write, in_order, int(usage_steps.sum()))
