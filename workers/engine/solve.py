"""Solves one request: the solver works on a thread, while this one checks and reports what it finds."""

import time
from collections.abc import Callable
from concurrent.futures import Future
from dataclasses import replace
from importlib import import_module
from threading import Event, Thread
from typing import Any

from app.schema.kind import Kind
from app.schema.problem import Pareto
from app.schema.request import Request
from app.schema.result import Progress, note
from workers.engine.aim import Aim
from workers.engine.candidate import Candidate, losing_ties, on_caps
from workers.engine.clock import WorkClock
from workers.engine.conflicts import explain_conflict
from workers.engine.front import find_front
from workers.engine.goals import is_lead_proven, meet_objectives, new_run, settle_leading, settle_overriding
from workers.engine.grid import exact
from workers.engine.report import Reporter
from workers.engine.run import Budget, Run
from workers.engine.trials import Trials
from workers.messages import Report

Listener = Callable[[Progress | Report], None]
REPORTING_SHARE = 0.1
SECONDS_PER_ROW = 8e-6


def solver_module(kind: Kind) -> Any:
    """It has a class `Solver`, and a function `warm` that calls each of its kernels once."""
    return import_module(f"workers.solvers.{kind.family}.{kind.module}.solver")


def _offer_starts(reporter: Reporter, starts: list[Any]) -> None:
    fitting = 0
    for plan in starts:
        decisions = {name: part for name, part in plan.items() if name not in reporter.kind.findings}
        plan, faults = reporter.kind.complete(reporter.problem, decisions)
        verdict = None if faults else reporter.kind.verdict(reporter.problem, plan)
        if verdict and not verdict.violations:
            fitting += 1
            values = {name: exact(value) for name, value in verdict.kpis.items()}
            if reporter.kind.findings:
                # The solver's equal plan has the findings that this one lacks.
                measures = reporter.problem.measures
                values = {name: losing_ties(value, measures[name].sign) for name, value in values.items()}
            if not verdict.is_provisional:
                start = Candidate(values, lambda plan=plan: plan)  # type: ignore[misc]
                reporter.run.offer(on_caps(Aim((), reporter.run.limits), start))
    if starts and not fitting:
        message = (
            "The plan to start from does not fit this problem as a whole; what still fits of it guided the search."
        )
        reporter.warnings.append(note("start_fits_in_part", message, "/options/start_from"))


def _search(reporter: Reporter, request: Request, starts: list[Any]) -> None:
    run, problem = reporter.run, request.problem
    make_solver = solver_module(reporter.kind).Solver
    solver = make_solver(problem, request.options, starts)
    reporter.solver = solver
    if run.leading and not settle_leading(run, solver):
        return
    if run.overriding and (settled := settle_overriding(run, solver, run.overriding)).value is None:
        run.infeasible = settled.infeasible
    elif isinstance(problem.tradeoff, Pareto):
        find_front(run, solver, problem.tradeoff.points)
    else:
        meet_objectives(run, solver)
    run.infeasible &= is_lead_proven(run)
    if run.infeasible:
        options = request.options.model_copy(update={"method": "auto"})
        trials = Trials(run, lambda changed: make_solver(changed, options, []))
        own_causes = run.causes
        for conflict in explain_conflict(reporter.kind, problem, trials, has_cause=bool(own_causes)):
            run.causes = [*own_causes, conflict]


def _in_background(work: Callable[[], None], run: Run) -> Future[None]:
    future: Future[None] = Future()

    def target() -> None:
        try:
            work()
            future.set_result(None)
        except BaseException as error:
            future.set_exception(error)
        run.changed.set()

    Thread(target=target, daemon=True).start()
    return future


def _report_while_searching(reporter: Reporter, search: Future[None], listen: Listener) -> None:
    """A solver that is late is left behind, after a little more patience if it has no plan yet."""
    run, shown, stored = reporter.run, None, None
    next_report, over_since = 0.0, None
    while not search.done():
        run.changed.wait(0.05)
        run.changed.clear()
        now, progress = time.monotonic(), reporter.progress()
        if run.wall_left <= 0:
            over_since = over_since or now
            if now - over_since > (0.2 if run.plans else 0.8):
                run.reasons.add("time_limit")
                return
        if (figures := (progress.objective, progress.value, progress.bound)) != shown:
            shown = figures
            listen(progress)
        state = (run.plans, shown)
        if run.plans and state != stored and now >= next_report and run.wall_left > run.reserve and not search.done():
            worked = time.thread_time()
            listen(Report(reporter.result(final=False), final=False))
            # The last check will not have to share the interpreter with the solver, as this one may have.
            cost = min(time.monotonic() - now, 1.3 * (time.thread_time() - worked))
            if run.first_check:
                run.first_check.set()
            run.reserve = max(run.reserve, 1.2 * cost)
            stored, next_report = state, now + max(cost / REPORTING_SHARE, 0.2)


def solve(kind: Kind, request: Request, budget: Budget, starts: list[Any], listen: Listener) -> None:
    if request.options.effort is not None:
        budget = replace(budget, threads=1, clock=WorkClock())
    run = new_run(request.problem, request.options, budget)
    reporter = Reporter(kind, request.problem, run)
    # Until a check has been timed, its cost is estimated from the size of the plan.
    run.reserve += request.problem.plan_rows() * SECONDS_PER_ROW
    run.first_check = Event() if run.reserve > 0.3 and run.wall_left > 2 * run.reserve else None
    _offer_starts(reporter, starts)
    search = _in_background(lambda: _search(reporter, request, starts), run)
    _report_while_searching(reporter, search, listen)
    with run.lock:
        run.closed = True
    if search.done() and search.exception() and run.plans:
        listen(Report(reporter.result(final=False), final=False))
    if search.done():
        search.result()
    listen(reporter.progress())
    listen(Report(reporter.result(final=True), final=True))
