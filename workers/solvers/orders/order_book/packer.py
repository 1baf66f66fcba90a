"""Sets a board up for an aim, with a target for each peak, and runs the kernels on it."""

import math
from collections.abc import Mapping

import numpy as np

from workers.engine.aim import Aim, Row
from workers.engine.grid import exact
from workers.engine.mip import range_of
from workers.kernels import Floats, Ints, generator
from workers.solvers.orders.order_book.book import Book, Flags, Stock, with_tolerance
from workers.solvers.orders.order_book.kernels import board as b
from workers.solvers.orders.order_book.kernels import pack
from workers.solvers.orders.order_book.schedule import Schedule, spans

Targets = Mapping[str, float]
NEGLECTED = 0.01


def _limits(level: Floats, low: Floats | float, high: Floats | float, usual: Floats) -> Floats:
    return np.ascontiguousarray(np.stack(np.broadcast_arrays(level, low, high, usual, usual), axis=-1), np.float64)


class Packer:
    def __init__(self, book: Book, aim: Aim, targets: Targets, start: Schedule, seed: int, stream: int) -> None:
        """`targets` holds the worst allowed value of measures that are no tallies; the aim's rows count the rest."""
        caps = (Row({name: exact(1)}, -exact(most)) for name, most in targets.items() if name.startswith("max_"))
        self.book = book = book.within(Aim((), tuple(caps)))
        self.aim, self.targets, self.seed = aim, targets, generator(seed, stream)
        self.random = np.random.default_rng([seed, stream])
        self.machines: Ints | None = None
        """By period and stage, where their total has a target."""
        start = start.only(start.is_proper(book))
        orders = np.zeros((book.count, b.ORDER_FIELDS), np.int64)
        fields = (
            book.quantity,
            book.product,
            book.release,
            book.latest,
            book.due,
            book.longest,
            book.lot,
            book.optional,
        )
        orders[:, : b.FIRST] = np.stack([*fields, book.pin_first, book.pin_last, book.home_first, book.home_last], 1)
        orders[:, b.FIRST : b.BEST_FIRST] = np.where(start.last < 0, b.UNPLACED, [start.first, start.last]).T
        made, best = np.zeros((2, *book.pins.shape), np.int32)
        made[start.order, start.period] = start.units
        self.board = b.Board(
            orders,
            book.pins,
            book.home,
            made,
            best,
            book.calendar.open_before,
            book.calendar.open_periods,
            book.widest,
            *self._loads(start),
            *self._stocks(),
            *self._sums(),
            np.zeros(1, np.int64),
        )
        self.settings = np.zeros(pack.SETTINGS)
        self.lists, self.starts = np.zeros((3, book.count + 1), np.int64), np.zeros(book.periods + 3, np.int64)
        self.copies = np.zeros((2, book.periods + 2), np.int64)
        self._count_broken()
        pack.add_all(self.board)

    def _count_broken(self) -> None:
        limits = (self.board.loads, self.board.stocks, self.board.sums)
        self.board.broken[0] = sum(
            ((each[..., b.LEVEL] > each[..., b.HIGH]) | (each[..., b.LEVEL] < each[..., b.LOW])).sum()
            for each in limits
        )

    def _usual_weight(self, use: Floats) -> Floats:
        """Breaking a limit by an average order's worth weighs 1."""
        work = np.abs(use[self.book.product]) * self.book.quantity[:, None]
        return np.asarray(np.maximum((work > 0).sum(0), 1) / np.maximum(work.sum(0), 1e-9))

    def _machines(self, start: Schedule, total: int, periods: Flags) -> Ints:
        """By period and stage: the start's machines, brought to that total where it is least trouble.

        The work that the start lacks is taken to spread evenly over each stage's time.
        """
        book = self.book
        most = np.array([len(slots) - 1 for slots in book.slots]) * (book.machine_time > 0)
        lacking = (book.quantity * (start.last < 0) * ~book.optional) @ book.times[book.product]
        loads = start.loads + lacking * book.capacity / np.maximum(book.capacity.sum(0), 1e-9)
        machines = book.machines_for(loads)
        needed = self._machines_filled(loads) + 0.3 * self.random.random(machines.shape)
        for period in np.flatnonzero(periods):
            row = machines[period]
            while row.sum() > max(total, 0):
                row[np.argmin(np.where(row > 0, needed[period] - row, np.inf))] -= 1
            while row.sum() < min(total, most[period].sum()):
                row[np.argmax(np.where(row < most[period], needed[period] - row, -np.inf))] += 1
        return machines

    def _machines_filled(self, loads: Floats) -> Floats:
        """By period and stage, with the last machine counted by the share of it that the load fills."""
        slots_filled = loads / np.maximum(self.book.machine_time, 1e-9)
        filled = [np.interp(slots_filled[:, at], slots, range(len(slots))) for at, slots in enumerate(self.book.slots)]
        return np.stack(filled, axis=1)

    def _held_by(self, machines: Ints) -> Floats:
        slots = [each.take(machines[:, stage], mode="clip") for stage, each in enumerate(self.book.slots)]
        return with_tolerance(np.stack(slots, axis=1) * self.book.machine_time)

    def _loads(self, start: Schedule) -> tuple[Floats, Floats]:
        book, targets = self.book, self.targets
        use, low, high = book.times, np.full(book.capacity.shape, -np.inf), with_tolerance(book.capacity)
        if "peak_machines" in targets:
            self.machines = self._machines(start, int(targets["peak_machines"]), book.working)
            high = self._held_by(self.machines)
        if "lowest_machines" in targets:
            machines = self._machines(start, int(targets["lowest_machines"]), book.working)
            low = np.where((machines > 0) & book.working[:, None], self._held_by(machines - 1) + 1e-6, -np.inf)
        for name in ("production", "utilization"):
            if {f"peak_{name}", f"lowest_{name}"} & targets.keys():
                each, scale = book.pace(name)
                least, most = targets.get(f"lowest_{name}", 0) - 5e-10, targets.get(f"peak_{name}", 1e30) + 5e-10
                use = np.column_stack([use, each])
                low = np.column_stack([low, (least * scale - 1e-9) * book.working - 1e-9])
                high = np.column_stack([high, most * scale + 1e-9])
        return np.ascontiguousarray(use), _limits(0 * high, low, high, self._usual_weight(use))

    def _stocks(self) -> tuple[Floats, Floats]:
        book, targets = self.book, self.targets
        stocks: list[tuple[Stock, Floats]] = [
            (stock, np.minimum(stock.room, np.full(book.periods, targets.get(name, np.inf))))
            for name, stock in book.stocks.items()
        ]
        if "peak_inventory" in targets:
            stocks.append(
                (book.inventory(int(targets["max_earliness"])), np.full(book.periods, targets["peak_inventory"]))
            )
        stocks = [(stock, room) for stock, room in stocks if np.isfinite(room).any()]
        held = np.array([[stock.before_due, stock.from_due] for stock, _ in stocks]).reshape(
            len(stocks), 2, len(book.times)
        )
        base, room = (
            np.array(each).reshape(-1, book.periods).T
            for each in ([one.base for one, _ in stocks], [one for _, one in stocks])
        )
        held = np.ascontiguousarray(held.transpose(2, 0, 1))
        return held, _limits(base, -np.inf, with_tolerance(room), self._usual_weight(np.abs(held).max(2)))

    def _sums(self) -> tuple[Floats, Floats]:
        """First the rows of the aim that count tallies, then the caps on tallies. A usual cost is 1."""
        book, tallies = self.book, self.book.tallies
        fixed = {name: exact(self.targets.get(name, 0)) for name in self.aim.aimed_at - tallies.keys()}
        rows = [row for row in self.aim.given(fixed).rows if row.weights]
        self.aimed, most = len(rows), [math.inf] * len(rows)
        for name in sorted(self.aim.measures & tallies.keys()):
            low, high = range_of(self.aim, name, book.units)
            for sign, edge in ((1, high), (-1, -low)):
                if edge < math.inf:
                    rows, most = [*rows, Row({name: exact(sign)})], [*most, edge]
        costs, constants = np.zeros((book.count, len(rows), b.TRAITS)), np.zeros(len(rows))
        for index, row in enumerate(rows):
            constants[index] = row.constant
            for name, weight in row.weights.items():
                constants[index] += float(weight) * tallies[name].constant
                for trait, rates in tallies[name].rates.items():
                    costs[:, index, trait] += float(weight) * rates
        per_order = costs * np.where(np.arange(b.TRAITS) >= b.LATE_UNITS, book.quantity[:, None, None], 1)
        means = per_order.sum(0) / np.maximum((per_order > 0).sum(0), 1)
        usual = np.where(means > 0, means, np.inf).min(1, initial=np.inf)
        self.usual = np.where(np.isfinite(usual), usual, 1)
        sums = _limits(constants / self.usual, -np.inf, np.array(most) / self.usual + 1e-9, np.ones(len(rows)))
        sums[:, b.LEAN] = np.arange(len(rows)) < self.aimed
        return costs / self.usual[:, None], sums

    def ask(self, most: float, gain: float, *, presses: bool) -> None:
        """Keeps only boards whose aimed rows are at most this. Unless it `presses`, only their cost leads there."""
        sums = self.board.sums[: self.aimed]
        sums[:, b.HIGH], sums[:, b.WEIGHT] = most / self.usual[: self.aimed] + 1e-9, presses or self.aimed > 1
        self.settings[pack.GAIN] = gain / self.usual[0] if self.aimed == 1 else 0
        self._count_broken()

    def neglect_aim(self) -> None:
        """Leaves the aim just enough weight to break ties, so that the limits decide."""
        self.board.sums[:, b.LEAN] *= NEGLECTED

    def shift_machines(self) -> None:
        """In each period, moves a machine from one stage to another if that lessens their weighted overloads."""
        if self.machines is None:
            return
        machines = self.machines
        loads = self.board.loads[:, : machines.shape[1]]
        fewer, now, more = (
            loads[..., b.WEIGHT] * (loads[..., b.LEVEL] - self._held_by(machines + change)).clip(0)
            for change in (-1, 0, 1)
        )
        gain = now - more
        taker = gain.argmax(axis=1)
        may_give = (machines > 0) & (np.arange(machines.shape[1]) != taker[:, None])
        loss = np.where(may_give, fewer - now, np.inf)
        periods = np.flatnonzero(gain.max(axis=1) > loss.min(axis=1))
        machines[periods, taker[periods]] += 1
        machines[periods, loss.argmin(axis=1)[periods]] -= 1
        loads[..., b.HIGH] = self._held_by(machines)
        self._count_broken()

    def sizes(self) -> Floats:
        """By order, its load where that is largest beside the average order's."""
        per_unit = (self.board.use * self.board.loads[0, :, b.LEAN]).max(1)
        return np.asarray(per_unit[self.book.product] * self.book.quantity)

    def unplace_left_out(self) -> None:
        """So that they may be loaded. The sums still count them as left out, and so are of no further use."""
        orders = self.board.orders
        orders[orders[:, b.FIRST] == b.LEFT_OUT, b.FIRST : b.BEST_FIRST] = b.UNPLACED

    def place_rest(self, guide: Ints | None = None, left_out: Flags | None = None) -> bool:
        """Places the orders that the start lacks, the largest first. Returns whether each has a place.

        Under a guide, those whose window opens last come first and go as late as they can, which leaves the others
        the most room.
        """
        book, orders = self.book, self.board.orders
        size = self.sizes()
        own = np.stack([book.release, book.latest, book.due], axis=1)
        if left_out is not None:
            own[left_out & book.optional, 1] = -1
        rounds = [(own, np.lexsort((-size, book.optional, book.release < book.latest)))]
        if guide is not None:
            rounds.insert(
                0,
                (np.stack([guide[:, 0].clip(0), guide[:, 1], guide[:, 1]], axis=1), np.lexsort((-size, -guide[:, 0]))),
            )
        for limits in (self.board.loads, self.board.stocks):
            limits[..., b.WEIGHT] *= 1e4
        for windows, sequence in rounds:
            pack.place(self.board, sequence[orders[sequence, b.FIRST] == b.UNPLACED], windows, self.copies, self.seed)
        for limits in (self.board.loads, self.board.stocks):
            limits[..., b.WEIGHT] /= 1e4
        return not (orders[:, b.FIRST] == b.UNPLACED).any()

    def tidy(self) -> Schedule:
        """Moves each order as near to its due date as costs nothing, and gives the result."""
        windows = np.stack([self.book.release, self.book.latest, self.book.due], axis=1)
        late_first = np.lexsort((self.book.due, self.board.orders[:, b.LAST] <= self.book.due))
        for _ in range(2):
            pack.place(self.board, late_first, windows, self.copies, self.seed)
        return self.current()

    def current(self) -> Schedule:
        b.keep_best(self.board)
        return self.best()

    def anneal(self, sweeps: int) -> bool:
        return pack.anneal(self.board, sweeps, self.settings, self.lists, self.starts, self.copies, self.seed)

    def best(self) -> Schedule:
        first, last = self.board.orders[:, b.BEST_FIRST], self.board.orders[:, b.BEST_LAST]
        order, period = spans(np.maximum(first, 0), last)
        units = self.board.best[order, period].astype(np.int64)
        return Schedule(self.book, order[units > 0], period[units > 0], units[units > 0])
