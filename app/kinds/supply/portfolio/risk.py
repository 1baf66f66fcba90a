"""The distribution of a portfolio's cost, listed or sampled, and its VaR and CVaR. (Sawik, section 9.6.1)"""

import math
from collections.abc import Mapping
from operator import add

from app.kinds.supply.portfolio.plan import CostChance, Scoring, TailCase
from app.kinds.supply.portfolio.problem import MOST_SCENARIOS, PortfolioProblem
from app.schema.values import tidy

Scenario = tuple[float, float, int]
"""Cost, probability, and a bit for each supplier that loses a delivery."""
MOST_POINTS, MOST_CASES = 2000, 10
STANDARD_ERRORS = 1.96
"""Half the width of a 95% confidence interval."""


def _both(these: list[Scenario], those: list[Scenario]) -> list[Scenario]:
    return [(a + b, p * q, lost | more) for a, p, lost in these for b, q, more in those]


def _listed(problem: PortfolioProblem, costs: Mapping[int, list[float]]) -> list[Scenario]:
    scenarios: list[Scenario] = [(0, 1, 0)]
    for fate in problem.fates:
        own, cases = [at for at in fate.sources if at in costs], list[Scenario]()
        for chance, lost in fate.cases if own else ():
            case: list[Scenario] = [(0, chance, 0)]
            for at in own:
                source = problem.sources[at]
                arrives = [(cost, each, 0) for cost, (_, each) in zip(costs[at], source.arrivals, strict=False)]
                case = _both(case, [(costs[at][-1], 1, 1 << source.supplier)] if at in lost else arrives)
            cases += case
        scenarios = _both(scenarios, cases) if own else scenarios
    return scenarios


def _sampled(problem: PortfolioProblem, costs: Mapping[int, list[float]]) -> list[Scenario]:
    size = len(problem.sample.chances)
    totals, lost = [0.0] * size, [0] * size
    for at, each in costs.items():
        states, bit, turn = problem.sample.states(at), 1 << problem.sources[at].supplier, -1
        totals = list(map(add, totals, map(each.__getitem__, states)))
        while (turn := states.find(len(each) - 1, turn + 1)) >= 0:
            lost[turn] |= bit
    return list(zip(totals, problem.sample.chances, lost, strict=True))


class Risk:
    def __init__(self, problem: PortfolioProblem, fixed: float, costs: Mapping[int, list[float]], mean: float) -> None:
        """`costs` holds each used source's cost per part for each of its arrivals, and last if it is lost.

        `mean` is the exact expected cost. No tail costs less than that on average, whatever a sample suggests.
        """
        self.mean = mean
        self.problem, self.is_exact = problem, problem.scenario_count(costs) <= MOST_SCENARIOS
        self.own = (_listed if self.is_exact else _sampled)(problem, costs)
        shock = problem.global_disruption_probability
        everyone = sum({1 << problem.sources[at].supplier for at in costs})
        scenarios = [(fixed + cost, chance * (1 - shock), lost) for cost, chance, lost in self.own]
        scenarios.append((fixed + math.fsum(each[-1] for each in costs.values()), shock, everyone))
        self.scenarios, self.fixed = sorted(one for one in scenarios if one[1]), fixed
        self.tail: list[Scenario] = []
        left = room = 1 - problem.confidence
        for cost, chance, lost in reversed(self.scenarios):
            self.var = cost
            self.tail.append((cost, max(0, min(chance, left)) / room, lost))
            if (left := left - chance) < -1e-12:
                break
        self.tail_mean = self.var + math.fsum((cost - self.var) * share for cost, share, _ in self.tail)
        self.cvar = max(self.tail_mean, mean)

    def _margin(self) -> float:
        """Half the interval of the drawn scenarios' mean excess over `var`, by the central limit theorem."""
        draws = self.problem.sample.draws
        excess = [max(0, self.fixed + cost - self.var) for cost, _, _ in self.own[:draws]]
        mean = sum(excess) / draws
        weight = (1 - self.problem.global_disruption_probability) / (1 - self.problem.confidence)
        return STANDARD_ERRORS * weight * math.sqrt(sum((one - mean) ** 2 for one in excess) / (draws - 1) / draws)

    def _interval(self) -> tuple[float, float]:
        if self.is_exact:
            return self.cvar, self.cvar
        margin = self._margin()
        high = self.tail_mean + margin
        if self.tail_mean < self.mean:
            # The sample lacks some of the exact mean, and all of that may belong to the tail.
            missed = self.mean - math.fsum(cost * chance for cost, chance, _ in self.scenarios)
            high += missed / (1 - self.problem.confidence)
        return max(self.tail_mean - margin, self.mean), max(high, self.cvar)

    def scoring(self) -> Scoring:
        low, high = self._interval()
        return {
            "method": "exact" if self.is_exact else "sample",
            "scenarios": len(self.own),
            "cvar_low": tidy(low),
            "cvar_high": tidy(high),
        }

    def distribution(self) -> list[CostChance]:
        least, most = self.scenarios[0][0], self.scenarios[-1][0]
        width = 1e-9 * max(1, most)
        if len({round(cost / width) for cost, _, _ in self.scenarios}) > MOST_POINTS:
            width = (most - least) / (MOST_POINTS - 2)
        points: dict[int, tuple[float, float]] = {}
        for cost, chance, _ in self.scenarios:
            total, weighted = points.get(round(cost / width), (0, 0))
            points[round(cost / width)] = total + chance, weighted + chance * cost
        return [
            {"cost": tidy(weighted / total), "probability": float(f"{total:.12g}")}
            for total, weighted in points.values()
        ]

    def cases(self) -> list[TailCase]:
        found: dict[int, tuple[float, float]] = {}
        for cost, share, lost in self.tail:
            total, weighted = found.get(lost, (0, 0))
            found[lost] = total + share, weighted + share * cost
        return [
            {
                "lost": [one.id for at, one in enumerate(self.problem.suppliers) if lost >> at & 1],
                "share": tidy(total),
                "cost": tidy(weighted / total),
            }
            for lost, (total, weighted) in sorted(found.items(), key=lambda case: -case[1][0])[:MOST_CASES]
            if total > 1e-9
        ]
