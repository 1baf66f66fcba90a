"""One annealing walk over lists of lots: the arrays that its kernel takes, and the calls to it."""

from dataclasses import dataclass

import numpy as np

from workers.kernels import Floats, Ints
from workers.solvers.shop.flow_shop.bounds import paths
from workers.solvers.shop.flow_shop.lots import Holding, LotPlanner
from workers.solvers.shop.special.lines import line as k
from workers.solvers.shop.special.lines.line import NEVER, NONE, Goal, Line
from workers.solvers.shop.special.lines.lot_anneal import READING, STATUS, Walk, anneal_lots
from workers.solvers.shop.special.lines.lot_moves import CHANGE, Draft
from workers.solvers.shop.special.lines.lots import LOT, OPEN_LOT, ORDER_PROGRESS, TALLY, Floor, Lots
from workers.solvers.shop.special.lines.place import clear


@dataclass(frozen=True)
class WalkParameters:
    lots_per_order: int = 4
    """The most that splitting makes, on average."""
    open_lots: int = 32
    """How far down the list a free machine looks for a lot."""
    reassigning: int = 25
    """The percentage of moves that change machines, where there is a choice."""
    weighty_draws: int = 3
    """A group that is held or has setups is drawn this many more times than another."""
    splitting: int = 15
    """The percentage of moves that split or merge, where orders may be split."""
    squeezing: int = 4
    """The percentage of moves that change the squeeze, where the flow time counts."""
    short_setup: float = 0.5
    """As a share of the mean setup: up to this, two lots belong to one campaign."""
    tardy_scale: float = 0.01
    """As a share of the bottleneck's load: so much lateness weighs in the guide like one more tardy order."""
    cells_per_pallet: int = 100
    """Checkpoints are so far apart that they copy no more cells than this for each pallet that is timed."""
    most_cells: int = 10**6
    """Of all checkpoints together."""
    time_prices: tuple[float, ...] = (1, 0, 4, 1, 1, 0.001, 0.1)
    """By measure, what a step of the bottleneck's time is worth in the guide, in that measure's own scale."""


PARAMETERS = WalkParameters()
CELL = np.dtype(np.int64).itemsize
NO_LOSSES = np.zeros(0)


def _on_pallets(line: Line, pallet: int) -> Line:
    """The line for pallets of units: buffers count pallets, lives are as much longer, and pauses are left out."""
    if pallet == 1:
        return line
    stage = line.stage.copy()
    stage[:, k.BUFFER] = np.where(stage[:, k.BUFFER] == NONE, NONE, -(-stage[:, k.BUFFER] // pallet))
    product = line.product.copy()
    product[:, k.LIFE] = np.minimum(product[:, k.LIFE], NEVER // pallet) * pallet
    return line._replace(stage=stage, product=product, pause=line.pause[:0])


class LotWalk:
    def __init__(self, planner: LotPlanner, holding: Holding, goal: Goal, seed: Ints, pallet: int = 1) -> None:
        self.planner = planner
        self.holding = holding
        shop = planner.shop
        self.line = _on_pallets(shop.line, pallet)
        most_lots = len(planner.frozen) + PARAMETERS.lots_per_order * len(shop.orders)
        self.capacity = len(shop.orders) if shop.line.runs else min(shop.units, most_lots)
        self.floor = self._new_floor(pallet)
        self.draft = self._new_draft(goal, seed)
        self.walk = self._new_walk(goal)
        self.status = self.walk.status[0]
        self.forget()

    def _new_floor(self, pallet: int) -> Floor:
        planner = self.planner
        shop = planner.shop
        line = self.line
        orders = len(shop.orders)
        open_lots = PARAMETERS.open_lots if self.holding else 1
        sizes = [
            TALLY.itemsize // CELL,
            line.width,
            open_lots * OPEN_LOT.itemsize // CELL,
            orders * ORDER_PROGRESS.itemsize // CELL,
            orders * shop.groups if line.rotation else 0,
        ]
        progress = np.zeros(sum(sizes), np.int64)
        tally, state, open_cells, order_cells, last_picks = np.split(progress, np.cumsum(sizes)[:-1])
        clear(line, state)
        head, least, tail = paths(shop)
        has_second_passes = (line.order[:, k.AFTER] != NONE).any()
        return Floor(
            groups=planner.groups,
            held=planner.mask_of(self.holding),
            held_stages=np.array(sorted(planner.key_stages[group] for group in self.holding), np.int64),
            head=head,
            path=head[:, 0] + least[:, 0] + tail[:, 0] - shop.visits @ line.stage[:, k.TRANSPORT],
            frozen=len(planner.frozen),
            pallet=pallet,
            saturation=np.ones(1),
            progress=progress,
            tally=tally.view(TALLY),
            state=state,
            open_lots=open_cells.view(OPEN_LOT),
            orders=order_cells.view(ORDER_PROGRESS),
            last_picks=last_picks.reshape(-1, shop.groups),
            unit_ends=np.zeros(shop.units if has_second_passes else 0, np.int64),
            lot_at=np.zeros(shop.units, np.int64),
            picks=np.zeros(shop.groups, np.int64),
            row=np.zeros((k.TIMING_ROWS, len(line.stage)), np.int64),
        )

    def _new_draft(self, goal: Goal, seed: Ints) -> Draft:
        planner = self.planner
        shop = planner.shop
        choices = [group for group, stage in planner.key_stages.items() if len(shop.machines(stage)) > 1]
        weighty = [group for group in choices if group in self.holding or planner.setups[planner.key_stages[group]]]
        return Draft(
            lots=np.zeros(self.capacity, LOT),
            change=np.zeros(1, CHANGE),
            spare=np.zeros(self.capacity, LOT),
            able=planner.able,
            choices=np.array(choices + PARAMETERS.weighty_draws * weighty, np.int64),
            short_setup=PARAMETERS.short_setup * float(planner.setups.sum()),
            reassigning=PARAMETERS.reassigning if choices else 0,
            splitting=PARAMETERS.splitting if self.capacity > len(shop.orders) else 0,
            squeezing=PARAMETERS.squeezing if goal.rows[:, k.FLOW].any() or goal.caps[:, k.FLOW].any() else 0,
            seed=seed,
        )

    def _scales(self) -> Floats:
        """By measure, about how much one step of time changes it."""
        scales = np.ones(len(k.MEASURES))
        scales[k.COMPLETION] = self.planner.shop.units
        scales[k.TARDINESS] = max(1, self.line.order[:, k.WEIGHT].mean())
        scales[k.TARDY] = 1 / (1 + PARAMETERS.tardy_scale * self.planner.loads.max())
        return scales

    def _new_walk(self, goal: Goal) -> Walk:
        shop = self.planner.shop
        cells = len(self.floor.progress)
        pallets_per_lot = max(1, shop.units // self.floor.pallet // len(shop.orders))
        stride = 1 + max(
            cells // (PARAMETERS.cells_per_pallet * pallets_per_lot), cells * self.capacity // PARAMETERS.most_cells
        )
        checkpoints = 1 + self.capacity // stride
        saved = np.zeros((checkpoints, cells), np.int64)
        saved[0] = self.floor.progress
        scales = self._scales()
        aim_scale = max(1e-9, (goal.rows[:, :-1] @ scales).max())
        return Walk(
            rows=goal.rows,
            caps=goal.caps,
            penalties=aim_scale / np.maximum(1e-9, goal.caps[:, :-1] @ scales),
            time_price=float((goal.rows[:, :-1] @ (scales * PARAMETERS.time_prices)).max()),
            bottleneck=int(self.planner.loads.argmax()),
            status=np.zeros(1, STATUS),
            lots=np.zeros(self.capacity, LOT),
            best=np.zeros(self.capacity, LOT),
            stride=stride,
            tardy_scale=1 / scales[k.TARDY],
            saved=saved,
            tried=np.zeros_like(saved),
            saved_readings=np.zeros((checkpoints + 1, READING)),
            tried_readings=np.zeros((checkpoints + 1, READING)),
            saved_unit_ends=self.floor.unit_ends.copy(),
            outlook=np.zeros(READING),
        )

    def forget(self) -> None:
        """The next list that the walk comes to counts as its best."""
        self.status["best_excess"] = np.inf
        self.status["best_value"] = np.inf

    @property
    def standing(self) -> tuple[float, float]:
        """By how much its best list passes the caps, and its value."""
        return float(self.status["best_excess"]), float(self.status["best_value"])

    @property
    def best(self) -> Lots:
        return self.walk.best[: self.status["best_count"]].copy()

    def move_to(self, lots: Lots) -> bool:
        """Returns whether these lots are the best so far. A list that is too long or gets stuck is passed over."""
        if not 0 < len(lots) <= self.capacity:
            return False
        self.draft.lots[: len(lots)] = self.planner.spelled_out(lots, self.holding)
        self.draft.change["count"] = len(lots)
        return self.anneal(0)

    def guide_of(self, lots: Lots) -> float:
        """Moves to these lots, if it can, and returns the guide's value there."""
        self.move_to(lots)
        return float(self.status["guide"])

    def set_guide(self, softness: float, saturation: float) -> None:
        """`saturation` is a share of the bottleneck's load."""
        self.status["softness"] = softness
        self.floor.saturation[0] = 1 + saturation * self.planner.loads.max()

    def retime(self) -> None:
        """Times the current lots again, as a new guide needs.

        They are also listed in the order in which they begin, so that neighbours in the list are so in time.
        """
        lots = self.walk.lots[: self.status["count"]].copy()
        self.move_to(lots)
        if self.holding:
            _, first_positions = np.unique(self.floor.lot_at[: self.floor.tally["position"][0]], return_index=True)
            self.move_to(lots[np.argsort(first_positions)])

    def anneal(self, tries: int, losses: Floats = NO_LOSSES) -> bool:
        return anneal_lots(self.line, self.floor, self.walk, self.draft, tries, losses)

    def by_position(self, lots: Lots) -> Lots:
        """The lot of each unit in entry order, for a walk without pallets. The walk moves to these lots."""
        self.move_to(lots)
        return self.walk.lots[self.floor.lot_at]
