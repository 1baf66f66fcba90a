"""The cuts that stand for CVaR. A plan is scored exactly or on the sample, and each score has cuts of its own.

What is proven with one family of cuts holds only for the plans that get its score.
"""

from collections.abc import Callable
from dataclasses import dataclass

from workers.kernels import Floats
from workers.solvers.supply.portfolio.market import Market


@dataclass(frozen=True, eq=False)
class Cut:
    chances: Floats
    """By state. Under these chances, no plan's mean cost is above its score."""
    point: Floats | None = None
    """The costs of the states at which it was taken."""


class Cuts:
    def __init__(self, market: Market, *, is_sampled: bool) -> None:
        self.is_sampled = is_sampled
        self.known = [Cut(market.tail.chances)]
        """Those that are kept for later models. The first is the mean, which no score is below."""
        self._weigh = market.sampled_tail.weigh if is_sampled else market.tail_chances
        self._followed: set[Cut] = set()

    def at(self, costs: Floats) -> Cut:
        """The cut that is highest at these costs of the states."""
        return Cut(self._weigh(costs), costs)

    def follow(self, other: "Cuts", over: Callable[[], bool]) -> None:
        """Cuts where the other family did, newest first. The scores are close, so that saves most of a search."""
        for cut in other.known[::-1]:
            if over():
                return
            if cut.point is not None and cut not in self._followed:
                self._followed.add(cut)
                self.known.append(self.at(cut.point))
