"""The search where there is no bill of material: that of facility location, with the annealing of lots beside it.

The first is the stronger, but it is blind to stores and docks, and it may find no plan where capacity is very tight.
"""

from collections.abc import Callable

from workers.engine.step import Step
from workers.solvers.capacity.lot_sizing.level_search import LevelSearch
from workers.solvers.capacity.lot_sizing.plants import Plants
from workers.solvers.capacity.lot_sizing.search import Search

PATIENCE = 0.5
"""After this share of the time without a plan of its own, facility location keeps one thread at most."""


class OneLevelSearch(Search):
    def __init__(self, plants: Plants, step: Step) -> None:
        super().__init__(plants, step)
        self.of_lots = LevelSearch(plants, step)
        self._has_waited = step.until(PATIENCE * step.left)

    def _locates(self, stream: int) -> bool:
        """Whether this thread is to search by facility location now."""
        has_a_plan = self.step.best is not None
        if not self.current:
            return False
        if stream == 0:
            return has_a_plan or not self._has_waited()
        if self.plants.has_stores or not has_a_plan:
            return False
        return not self.current.overflow or not self._has_waited()

    def wander(self, stream: int) -> Callable[[Callable[[], bool]], None]:
        by_location = super().wander(stream)
        by_lots = self.of_lots.wander(stream)

        def run(over: Callable[[], bool]) -> None:
            best = self.step.best.state if self.step.best else None
            if self._locates(stream):
                if self.current and not self.current.overflow:
                    self.take(best)
                by_location(lambda: over() or not self._locates(stream))
            else:
                self.of_lots.take(best)
                by_lots(lambda: over() or self._locates(stream))

        return run
