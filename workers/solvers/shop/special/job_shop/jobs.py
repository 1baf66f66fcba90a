"""An instance whose orders are chains, as the quickest tabu search takes it."""

import numpy as np

from workers.kernels import Ints
from workers.solvers.shop import work
from workers.solvers.shop.instance import Feature, Instance
from workers.solvers.shop.kernels.records import Flags, blank
from workers.solvers.shop.special.job_shop import tabu
from workers.solvers.shop.special.job_shop.members import Visits

SUPPORTED = frozenset({Feature.ALTERNATIVES, Feature.RELEASES, Feature.TRAVEL})


def _chains(instance: Instance) -> tuple[Ints, list[int]]:
    """The operations chain by chain, and each chain's length."""
    operation, is_work = instance.shop.operation, instance.is_work.tolist()
    following = np.append(instance.shop.later, 0)[operation["first_later"]].tolist()
    listed, sizes = [], []
    for index in np.flatnonzero(operation["first_earlier"] == operation["end_earlier"]).tolist():
        sizes.append(0)
        while is_work[index]:
            listed.append(index)
            sizes[-1] += 1
            index = following[index]
    return np.array(listed, np.int64), sizes


class Jobs:
    def __init__(self, instance: Instance, is_usable: Flags) -> None:
        shop = instance.shop
        operations, sizes = _chains(instance)
        self.visits = visits = Visits(instance, is_usable, operations)
        self.machine_count = len(shop.machine)
        self.job_of = np.repeat(np.arange(len(sizes)), sizes)
        self.round_seconds = work.TABU_STEP * (len(operations) + len(visits.ways))
        job = blank(tabu.Job, len(sizes))
        job["end_visit"] = np.cumsum(sizes)
        job["first_visit"] = job["end_visit"] - sizes
        job["release"] = shop.operation["release"][operations[job["first_visit"]]]
        visit = blank(tabu.Visit, len(operations))
        visit["first_option"], visit["end_option"] = visits.option_bounds[:-1], visits.option_bounds[1:]
        option, ways = blank(tabu.Option, len(visits.ways)), shop.way[visits.ways]
        option["machine"], option["time"] = ways["machine"], ways["run"]
        option["site"] = np.maximum(ways["site"], 0)
        self.board = tabu.Board(job, visit, option, shop.travel if shop.travel.size else np.zeros((1, 1), np.int64))

    def new_graph(self, seed: Ints) -> tabu.Graph:
        visits = len(self.board.visit)
        return tabu.Graph(
            node=np.zeros(visits + 1, tabu.NODE),
            order=np.zeros(visits, np.uint32),
            path=np.zeros(visits, np.uint32),
            first=np.zeros(self.machine_count, np.uint32),
            best_options=np.zeros(visits, np.int64),
            best_starts=np.zeros(visits, np.int64),
            tabu=np.zeros(tabu.SLOTS, np.int64),
            counts=blank(tabu.Counts, 1),
            move=blank(tabu.Move, 2),
            seed=seed,
        )

    def begin(self, graph: tabu.Graph, options: Ints, order: Ints) -> None:
        tabu.begin(self.board, graph, options, order)

    def search(self, graph: tabu.Graph, rounds: int, tenure: int, patience: int) -> None:
        tabu.search(self.board, graph, rounds, tenure, patience)
