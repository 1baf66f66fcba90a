"""An instance whose orders branch, or whose operations also need a worker or a tool, as its tabu search takes it."""

import numpy as np

from workers.kernels import Ints
from workers.solvers.shop import work
from workers.solvers.shop.instance import Feature, Instance
from workers.solvers.shop.kernels.records import NONE, Flags, blank
from workers.solvers.shop.special.job_shop import network_tabu as kernel
from workers.solvers.shop.special.job_shop import tabu
from workers.solvers.shop.special.job_shop.members import Visits

SUPPORTED = frozenset({Feature.ALTERNATIVES, Feature.RELEASES, Feature.WAITS, Feature.BRANCHES, Feature.CREWS_OR_TOOLS})
LONGER_RUN_SHARE = 0.5
"""In choosing a move, the share of what it adds to the visit's run that counts on top of the makespan."""


class Network:
    def __init__(self, instance: Instance, is_usable: Flags) -> None:
        shop = instance.shop
        operations = np.flatnonzero(instance.is_work)
        self.visits = visits = Visits(instance, is_usable, operations)
        self.machine_count = len(shop.machine)
        self.job_of = shop.operation["order"][operations].astype(np.int64)
        self.round_seconds = work.NETWORK_STEP * (len(operations) + len(visits.ways) / 4)
        visit = blank(kernel.Visit, len(operations))
        visit["first_option"], visit["end_option"] = visits.option_bounds[:-1], visits.option_bounds[1:]
        for name in ("release", "wait"):
            visit[name] = shop.operation[name][operations]
        targets = np.repeat(
            np.arange(len(shop.operation)), shop.operation["end_earlier"] - shop.operation["first_earlier"]
        )
        is_between_visits = instance.is_work[targets]
        origins, targets = visits.visit_of[shop.earlier[is_between_visits]], visits.visit_of[targets[is_between_visits]]
        by_origin = np.argsort(origins, kind="stable")
        for name, owners in (("earlier", targets), ("later", origins[by_origin])):
            bounds = np.searchsorted(owners, np.arange(len(visit) + 1))
            visit[f"first_{name}"], visit[f"end_{name}"] = bounds[:-1], bounds[1:]
        option, ways = blank(kernel.Option, len(visits.ways)), shop.way[visits.ways]
        workers = self.machine_count + np.append(shop.use["level"], 0)[ways["first_use"]]
        option["machine"], option["time"] = ways["machine"], ways["run"]
        option["worker"] = np.where(ways["first_use"] < ways["end_use"], workers, NONE)
        self.board = kernel.Board(
            visit=visit,
            option=option,
            earlier=origins.astype(np.int32),
            later=targets[by_origin].astype(np.int32),
            longer_run_share=LONGER_RUN_SHARE,
        )

    def new_graph(self, seed: Ints) -> kernel.Graph:
        visits = len(self.board.visit)
        return kernel.Graph(
            node=blank(kernel.Node, visits + 1),
            order=np.zeros(visits, np.int32),
            path=np.zeros(visits, np.int32),
            first=np.zeros(self.machine_count + len(self.visits.instance.shop.level), np.int32),
            best_options=np.zeros(visits, np.int64),
            best_starts=np.zeros(visits, np.int64),
            tabu=np.zeros(tabu.SLOTS, np.int64),
            counts=blank(tabu.Counts, 1),
            move=blank(kernel.Move, 3),
            seed=seed,
        )

    def begin(self, graph: kernel.Graph, options: Ints, order: Ints) -> None:
        kernel.begin(self.board, graph, options, order)

    def search(self, graph: kernel.Graph, rounds: int, tenure: int, patience: int) -> None:
        kernel.search(self.board, graph, rounds, tenure, patience)
