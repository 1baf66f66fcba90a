"""Checks the feeders, then checks the schedule as that of the flow shop which those feeders make."""

from collections import Counter
from collections.abc import Iterator
from typing import Any

from app.kinds.shop.feeder_balancing.plan import Feeder, FeederBalancingDraft, FeederBalancingPlan
from app.kinds.shop.feeder_balancing.problem import Board, FeederBalancingProblem
from app.kinds.shop.flow_shop import check as line_check
from app.kinds.shop.flow_shop import explain as line_explain
from app.kinds.shop.flow_shop import timing
from app.kinds.shop.flow_shop.problem import FlowShopProblem
from app.kinds.shop.units import later
from app.schema.faults import Fault, pointer
from app.schema.result import Kpis, Note, Verdict, first_violations, note
from app.schema.rows import missing_row, stray_row
from app.schema.values import figure, tidy


def _ordered(problem: FeederBalancingProblem) -> list[tuple[Board, int]]:
    boards: Counter[str] = Counter()
    for order in problem.orders:
        boards[order.product] += order.quantity
    return [(board, boards[board.id]) for board in problem.products if boards[board.id]]


def _unusable(problem: FeederBalancingProblem, feeders: list[Feeder]) -> Iterator[Note]:
    """What keeps the feeders from giving every board its times."""
    waiting, boards = {component.id: component for component in problem.components}, _ordered(problem)
    for index, feeder in enumerate(feeders):
        name, stage, place = feeder["component"], feeder["stage"], pointer("plan", "feeders", index)
        component = waiting.pop(name, None)
        times = [time for board, _ in boards if isinstance(time := board.placements.get(name), dict)]
        if component is None:
            yield stray_row(f"names {name}, which is no component or has a feeder already", "feeders", index)
        elif any(stage not in allowed for allowed in (problem.slots_of, component.stages or [stage], *times)):
            yield note("feeder_stage", f"Stage {stage} cannot place {name}.", place)
    for name in waiting:
        yield missing_row(f"the feeder of {name}", "feeders")


def _placing(board: Board, stage_of: dict[str, str]) -> dict[str, float]:
    spent: dict[str, float] = {}
    for component, time in board.placements.items():
        stage = stage_of[component]
        spent[stage] = spent.get(stage, 0) + (time[stage] if isinstance(time, dict) else time)
    return spent


class _Setting:
    def __init__(self, problem: FeederBalancingProblem, feeders: list[Feeder]) -> None:
        stage_of = {feeder["component"]: feeder["stage"] for feeder in feeders}
        self.workloads: dict[str, float] = dict.fromkeys(problem.slots_of, 0)
        self.slots: dict[str, float] = dict.fromkeys(problem.slots_of, 0)
        for component in problem.components:
            self.slots[stage_of[component.id]] += component.slots
        timed = {}
        for board, quantity in _ordered(problem):
            times, placing = dict(board.times), _placing(board, stage_of)
            for stage in problem.slots_of:
                own, added = times.get(stage, 0), placing.get(stage, 0)
                times[stage] = (
                    {name: time + added for name, time in own.items()} if isinstance(own, dict) else own + added
                )
                self.workloads[stage] += quantity * added / len(problem.machines_of[stage])
            timed[board.id] = board.model_copy(update={"times": times})
        self.line: FlowShopProblem = problem.model_copy(
            update={"products": [timed.get(one.id, one) for one in problem.products]}
        )


def check(problem: FeederBalancingProblem, plan: FeederBalancingPlan) -> Verdict:
    if unusable := first_violations(_unusable(problem, plan["feeders"])):
        return Verdict(unusable, {})
    setting = _Setting(problem, plan["feeders"])
    verdict = line_check.check(setting.line, plan)
    for stage, used in setting.slots.items():
        if later(used, problem.slots_of[stage]):
            message = f"The feeders of {stage} take {figure(used)} slots, but it has {figure(problem.slots_of[stage])}."
            verdict.violations.insert(0, note("feeder_slots", message, "/plan/feeders"))
    if verdict.kpis:
        verdict.kpis["max_workload"] = tidy(max(setting.workloads.values(), default=0))
    return verdict


def complete(problem: FeederBalancingProblem, draft: FeederBalancingDraft) -> tuple[Any, list[Fault]]:
    if "operations" in draft:
        return timing.complete(problem, draft)
    if any(_unusable(problem, draft["feeders"])):
        return draft, []
    return timing.complete(_Setting(problem, draft["feeders"]).line, draft)


def explain(problem: FeederBalancingProblem, plan: FeederBalancingPlan, kpis: Kpis) -> Iterator[Note]:
    setting = _Setting(problem, plan["feeders"])
    for index, stage in enumerate(problem.stages):
        if stage.id in problem.slots_of:
            message = (
                f"{stage.id} uses {figure(setting.slots[stage.id])} of its {figure(problem.slots_of[stage.id])} slots, "
                f"and places for {problem.span(setting.workloads[stage.id])} per machine."
            )
            yield note("feeder_load", message, pointer("problem", "stages", index))
    yield from line_explain.explain(setting.line, plan, kpis, subject="With these feeders it")
