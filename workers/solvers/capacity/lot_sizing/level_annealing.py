"""Makes a plan of several levels from the prices, and anneals it: it cools, mends what overflows, and polishes."""

import time
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

import numpy as np

from workers.engine.arrays import Flags, within
from workers.engine.slices import Slices, between, cool
from workers.kernels import Floats, Ints, generator
from workers.solvers.capacity.lot_sizing.echelon import Echelon
from workers.solvers.capacity.lot_sizing.kernels import levels as k
from workers.solvers.capacity.lot_sizing.kernels.echelon import cheapest_lots
from workers.solvers.capacity.lot_sizing.kernels.location import FAR
from workers.solvers.capacity.lot_sizing.kernels.moves import Walk, anneal
from workers.solvers.capacity.lot_sizing.plants import Lots, Plants, to_end
from workers.solvers.capacity.lot_sizing.roads import roads_of

HOLDING_SHARE = 0.2
"""Where setups cost next to nothing, this share of holding a lot for a period stands in for their cost."""


@dataclass(frozen=True)
class Schedule:
    heat: tuple[float, float] = (0.12, 0.015)
    """At the start and the end, in an item's usual setup cost."""
    stiffness: tuple[float, float] = (0.04, 2)
    """Twice the penalty for a usual lot too many, in usual setup costs."""
    learning: float = 0.05
    """The share of the way to its price that a multiplier goes after each batch of moves."""
    margin: float = 0.4
    """The multipliers aim this many usual lots below each ceiling, so that there is room for mending."""
    batch: float = 0.1
    """Moves per source and period."""
    cooling_share: float = 0.8
    polishing_share: float = 0.1
    patience: float = 0.15
    """Mending ends when this share of the round's time has passed without `progress`."""
    progress: float = 0.9
    """The overflow must fall to this share of its least so far."""
    first_weight: float = 0.2
    """For a usual lot too many while mending, in usual setup costs."""
    weight_growth: float = 1.2
    hard_weight: float = 1e6
    mending_moves: int = 40
    """In each batch, for each ceiling that is passed."""
    urgency_growth: float = 5
    """After a round that ends past a ceiling. A round that ends well takes half of such a step back."""
    most_urgency: float = 200
    """Heat and penalties both grow with the square root of the urgency, so that costs count for less."""
    most_hardening: float = 20
    """Up to here, the urgency also multiplies the stiffness, and its square root divides the margin."""


class LevelAnnealing:
    def __init__(self, plants: Plants, seed: int, stream: int, schedule: Schedule = Schedule()) -> None:
        self.plants, self.schedule, self.roads = plants, schedule, roads_of(plants, spares_docks=True)
        self.rank = np.argsort(plants.bill.top_down)
        """By item, its number in the kernels."""
        self.order = np.argsort(self.rank[plants.item], kind="stable")
        """The sources in the kernels' order, like `local_order` for the rows of local demand."""
        self.local_order = np.argsort(self.rank[plants.local_item], kind="stable")
        self.works = self._works()
        self.current, self.trial = self._empty_plan(), self._empty_plan()
        self.queue = np.zeros(plants.items + 1, np.int64)
        self.walk = Walk(self.works, self.current, self.trial, self.queue, generator(seed, stream), np.zeros((0, 0, 0)))
        self.offsets = np.zeros(plants.items, np.int64)
        self.can_make: Flags = plants.largest[self.order] > 0
        self.usual_cost, self.usual_use = np.ones((2, *plants.ceilings.shape))
        """Of a lot, for each ceiling, facility and period."""
        self.urgency = 1.0
        """Grows where the ceilings are hard to keep."""

    @property
    def _hardening(self) -> float:
        return min(self.urgency, self.schedule.most_hardening)

    def _works(self) -> k.Works:
        plants, bill, order = self.plants, self.plants.bill, self.order
        sources = np.zeros(len(order), k.SOURCE)
        sources["item"] = self.rank[plants.item[order]]
        for name in ("place", "unit_time", "setup_time", "opening", "quota"):
            sources[name] = getattr(plants, name)[order]
        entries = np.zeros(len(bill.usage), k.ENTRY)
        entries["component"] = self.rank[bill.component]
        entries["usage"] = bill.usage
        gross = plants.requirements.taken.sum(1) + plants.all_demand.sum(1)
        entries["share"] = bill.usage * plants.requirements.made.sum(1)[bill.parent] / (gross[bill.component] + 1e-30)
        items = np.zeros(plants.items, k.ITEM)
        for name, owners in (("source", sources["item"]), ("local", self.rank[plants.local_item[self.local_order]])):
            items[f"first_{name}"] = np.searchsorted(owners, np.arange(plants.items), "left")
            items[f"end_{name}"] = np.searchsorted(owners, np.arange(plants.items), "right")
        items["first_entry"] = bill.first[bill.top_down]
        items["end_entry"] = bill.first[bill.top_down + 1]
        items["lead_time"] = bill.lead_time[bill.top_down]
        # Above 0, so that a later lot is always the nearer.
        items["holding"] = plants.least(plants.holding).mean(1)[bill.top_down] + 1e-9
        rates = (plants.unit_cost, plants.setup_cost, plants.holding, plants.shipping)
        terms = np.stack([*rates, plants.largest, plants.receipts, to_end(plants.holding)], axis=1)[order]
        limits = np.zeros((*plants.ceilings.shape, 4))
        limits[..., k.MOST] = np.minimum(plants.binding, FAR)
        ceilings = 1 + max(np.flatnonzero(np.isfinite(plants.binding).any((1, 2))), default=0)
        local = plants.local[self.local_order], plants.local_place[self.local_order]
        return k.Works(
            items, sources, entries, np.ascontiguousarray(terms), *local, self.roads.far, limits, int(ceilings)
        )

    def _empty_plan(self) -> k.Plan:
        plants = self.plants
        flows = np.zeros((len(self.order), 4, plants.periods))
        required = np.zeros((plants.items, plants.periods + 1))
        return k.Plan(flows, required, np.zeros(plants.items), np.zeros(plants.ceilings.shape))

    def _rebuild(self, allowances: Floats, routed: Floats | None = None) -> bool:
        """Serves all items from nothing, which also clears the noise of many moves. Returns whether none runs short."""
        plants = self.plants
        allowances = allowances.copy()
        for array in (*self.current, *self.trial):
            array.fill(0)
        self.trial.flows[:, k.ALLOWANCE] = allowances
        self.trial.required[:, 1:] = plants.demand[plants.bill.top_down]
        self.works.items["is_queued"] = 1
        self.queue[:] = [plants.items, *range(plants.items)]
        return k.adopt(
            self.works, self.current, self.trial, self.queue, 0, self.walk.unrouted if routed is None else routed
        )

    def start_from_prices(self, echelon: Echelon, over: Callable[[], bool]) -> bool:
        """From lot for lot, each item in turn takes its best lots at the prices. Returns whether that gives a start."""
        self._take_prices(echelon)
        if not self._rebuild(np.full(self.can_make.shape, np.inf)):
            return False
        fixed, unit = (each[self.order] for each in echelon.lot_costs(echelon.prices, prices_own_stock=False))
        made = np.zeros(fixed.shape)
        for item, one in enumerate(self.works.items):
            if over():
                break
            own = np.arange(one["first_source"], one["end_source"])
            cheapest_lots(self.current.flows[own, k.MADE].sum(0), own, fixed, unit, made)
            self._adopt(item, own, np.where(made[own] > 0, np.inf, 0))
        self._begin()
        return True

    def start_lot_for_lot(self, echelon: Echelon) -> bool:
        """The rule that needs the least storage. Returns whether it gives a start."""
        self._take_prices(echelon)
        if not self._rebuild(np.full(self.can_make.shape, np.inf)):
            return False
        self._begin()
        return True

    def _adopt(self, item: int, own: Ints, allowances: Floats) -> None:
        """Where components come too late for these setups, ever more of the first periods stay lot for lot."""
        for periods in (0, *2 ** np.arange(self.plants.periods.bit_length())):
            allowances[:, : periods + bool(periods)] = np.inf
            self.trial.flows[own, k.ALLOWANCE] = allowances
            if k.adopt(self.works, self.current, self.trial, self.queue, item, self.walk.unrouted):
                return

    def start_from_lots(self, made: Floats, echelon: Echelon) -> bool:
        """Takes these lots as far as they serve. Returns whether that gives a start."""
        self._take_prices(echelon)
        if not self._rebuild(np.where(made > 0, np.inf, 0)[self.order]):
            return False
        # A lot that was smaller than its setup now makes it was held down for a reason.
        lots = made[self.order]
        unlimited = self.current.flows[:, k.ALLOWANCE].copy()
        is_held_down = (lots > 0) & ~within(self.current.flows[:, k.MADE], lots)
        if not self._rebuild(np.where(is_held_down, lots, unlimited)):
            self._rebuild(unlimited)
        self._begin()
        return True

    def _take_prices(self, echelon: Echelon) -> None:
        self.works.limits[..., k.MULTIPLIER :] = 0
        self.works.limits[k.CAPACITY, ..., k.MULTIPLIER] = echelon.split(echelon.prices)[0]

    def _begin(self) -> None:
        """Closes the setups that are not used, and measures the usual lot of each item and each facility."""
        plants, works = self.plants, self.works
        made = self.current.flows[:, k.MADE]
        for plan in (self.current, self.trial):
            plan.flows[:, k.ALLOWANCE][made == 0] = 0
        place, item = works.sources["place"], works.sources["item"]
        lots, units = (made > 0).sum(1), made.sum(1)
        time = units * works.sources["unit_time"] + lots * works.sources["setup_time"]
        price = works.limits[k.CAPACITY, place, :, k.MULTIPLIER].mean(1)
        setups = lots * (works.terms[:, k.SETUP_COST].mean(1) + price * works.sources["setup_time"])
        money = np.sqrt(self.urgency) * np.maximum(setups, HOLDING_SHARE * units * works.terms[:, k.HOLDING].mean(1))

        def per_lot(owners: Ints, amounts: Floats, count: int) -> Floats:
            overall = amounts.sum() / max(lots.sum(), 1) or 1.0
            each = np.bincount(owners, amounts, count) / np.bincount(owners, lots, count).clip(1)
            return np.where(each > 0, each, overall)

        works.items["usual_cost"] = per_lot(item, money, plants.items)
        self.usual_cost[:] = per_lot(place, money, plants.places)[:, None]
        self.usual_use[:] = per_lot(place, units, plants.places)[:, None]
        self.usual_use[k.CAPACITY] = per_lot(place, time, plants.places)[:, None]

    def _is_passed(self) -> Flags:
        return np.asarray(~within(self.current.used + 1e-6, self.plants.binding))

    def _cells(self) -> Ints:
        """Where moves are tried: wherever an item that is made can be."""
        item = self.works.sources["item"]
        is_made = np.bincount(item, self.current.flows[:, k.MADE].sum(1), self.plants.items) > 0
        return np.flatnonzero(self.can_make & is_made[item, None])

    def move(self, cells: Ints, heat: float, moves: int) -> None:
        if len(cells):
            anneal(self.walk, cells, self.offsets, heat, moves)

    def _learn(self) -> None:
        limits = self.works.limits
        aim = limits[..., k.MOST] - self.schedule.margin / np.sqrt(self._hardening) * self.usual_use
        prices = limits[..., k.MULTIPLIER] + limits[..., k.STIFFNESS] * (self.current.used - aim)
        limits[..., k.MULTIPLIER] += self.schedule.learning * (prices.clip(0) - limits[..., k.MULTIPLIER])

    def _stiffen(self, progress: float) -> None:
        stiffness = self._hardening * between(self.schedule.stiffness, progress)
        self.works.limits[..., k.STIFFNESS] = stiffness * self.usual_cost / self.usual_use**2

    def _cool(self, seconds: float, over: Callable[[], bool], first: float) -> None:
        schedule, limits, cells = self.schedule, self.works.limits, self._cells()
        slices, began = Slices(), time.monotonic()
        limits[..., k.WEIGHT] = 0
        while not over() and (done := (time.monotonic() - began) / seconds) < 1:
            progress = first + (1 - first) * done
            self._stiffen(progress)
            moves = partial(self.move, cells, between(schedule.heat, progress))
            slices.run(moves, at_most=max(200, schedule.batch * len(cells)))
            self._learn()

    def _mend(self, patience: float, over: Callable[[], bool]) -> None:
        """Moves lots near the ceilings that are passed. The longer one is passed, the more that costs."""
        schedule, limits, place = self.schedule, self.works.limits, self.works.sources["place"]
        usual = self.usual_cost / self.usual_use
        weights = limits[..., k.WEIGHT]
        self._stiffen(1)
        weights[:] = schedule.first_weight * usual
        everywhere, slices = self._cells(), Slices()
        least, give_up = np.inf, np.inf
        while (is_passed := self._is_passed()).any() and not over() and time.monotonic() < give_up:
            overflow = ((self.current.used - limits[..., k.MOST]) / self.usual_use)[is_passed].sum()
            if overflow < schedule.progress * least:
                least, give_up = overflow, time.monotonic() + patience
            weights[is_passed] = np.minimum(schedule.weight_growth * weights, schedule.hard_weight * usual)[is_passed]
            is_near = is_passed[k.CAPACITY][place] & (self.current.flows[:, k.MADE] > 0)
            is_near[:, 1:] |= is_near[:, :-1].copy()
            is_near |= is_passed[k.SHIPPING][place] | is_passed[k.STORAGE][place]
            is_near[:, 1:] |= is_passed[k.STORAGE][place, :-1]
            for cells in (np.flatnonzero(is_near), everywhere):
                slices.run(partial(self.move, cells, schedule.heat[1]), schedule.mending_moves * is_passed.sum() + 100)
            self._learn()

    def _polish(self, seconds: float, over: Callable[[], bool]) -> None:
        """Looks at true costs alone, within the ceilings."""
        limits, cells = self.works.limits, self._cells()
        limits[..., k.STIFFNESS] = 0
        limits[..., k.WEIGHT] = self.schedule.hard_weight * self.usual_cost / self.usual_use
        cool(over, seconds, lambda _, moves: self.move(cells, 0.0, moves))

    def mended(self, patience: float, over: Callable[[], bool]) -> Lots | None:
        """The plan once it keeps all ceilings, or as it is after `patience` seconds without progress."""
        self._mend(patience, over)
        if self._is_passed().any():
            return self._lots()
        lots = self._lots()
        # Clearing the noise may have tipped a lot over its allowance.
        if self._is_passed().any():
            self._mend(patience, over)
            return self._lots()
        return lots

    def annealed(self, seconds: float, over: Callable[[], bool], first: float = 0) -> Lots | None:
        """One round of about these seconds, which leaves out the `first` share of the schedule. It may overflow."""
        schedule = self.schedule
        self._cool(schedule.cooling_share * seconds, over, first)
        lots = self.mended(schedule.patience * seconds, over)
        if lots and not lots.overflow:
            self._polish(schedule.polishing_share * seconds, over)
            polished = self._lots()
            lots = polished if polished and not polished.overflow else lots
        growth = schedule.urgency_growth ** (1 if lots and lots.overflow else -0.5)
        self.urgency = min(max(1.0, growth * self.urgency), schedule.most_urgency)
        return lots

    def _lots(self) -> Lots | None:
        plants, works = self.plants, self.works
        outlets = 1 + int((works.items["end_local"] - works.items["first_local"]).max(initial=0))
        routed = np.zeros((len(self.order), outlets, plants.periods))
        before = [array.copy() for array in self.current]
        if not self._rebuild(self.current.flows[:, k.ALLOWANCE], routed):
            for plan in (self.current, self.trial):
                for array, kept in zip(plan, before, strict=True):
                    array[:] = kept
            return None
        lots = Lots.nothing(plants)
        lots.made[self.order] = self.current.flows[:, k.MADE]
        lots.stock[self.order] = self.current.flows[:, k.STOCK].clip(0)
        lots.shipped[self.order] = routed[:, 0]
        lots.early[self.order] = works.sources["early"]
        self._book_transfers(routed[:, 1:], lots)
        return lots

    def _book_transfers(self, routed: Floats, lots: Lots) -> None:
        """Sends what serves local demand along the cheapest ways, a leg at a time."""
        works = self.works
        source, outlet, period = np.nonzero(routed)
        units = routed[source, outlet, period]
        item = self.plants.item[self.order[source]]
        place = works.sources["place"][source]
        goal = works.local_place[works.items["first_local"][self.rank[item]] + outlet]
        while len(going := np.flatnonzero(place != goal)):
            way = self.roads.first_leg[period[going], place[going], goal[going]]
            np.add.at(lots.moved, (item[going], way, period[going]), units[going])
            place[going] = self.roads.destination[way]
