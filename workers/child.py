"""The solver process. It loads everything once, and then forks a fresh copy of itself for each job.

The loader never solves and has no threads, so it is safe to fork. If a copy ends badly, the loader ends the same way.
SIGUSR1 asks a copy to stop, and the end of standard input means that the parent is gone.
"""

import gc
import os
import signal
import sys
import time
from threading import Event, Thread
from typing import BinaryIO

from app.jobs.stored import plans_in
from app.kinds.registry import KINDS
from app.logs import frames
from workers.engine.report import PlanRejected
from workers.engine.run import Budget
from workers.engine.solve import solve
from workers.messages import Assignment, Failure, Ready, Started, receive, send
from workers.warm import warm


def _end_with_parent() -> None:
    os.read(0, 1)
    os._exit(1)


def _solve(job: Assignment, channel: BinaryIO) -> None:
    kind, stop = KINDS[job.kind], Event()
    signal.signal(signal.SIGUSR1, lambda *_: stop.set())
    Thread(target=_end_with_parent, daemon=True).start()
    send(channel, Started(os.getpid()))
    budget = Budget(time.monotonic() - (time.time() - job.began), job.threads, stop)
    try:
        request = kind.request.model_validate_json(job.request)
        # A run with an effort begins anew, since where its last attempt broke off must not change its plan.
        earlier_plans = job.earlier_plans if request.options.effort is None else None
        starts = [plan for packed in (earlier_plans, job.start_plans) if packed for plan in plans_in(packed)]
        solve(kind, request, budget, starts, lambda message: send(channel, message))
    except PlanRejected as error:
        send(channel, Failure("plan_rejected", f"The solver made a plan that the checker rejects: {error}", []))
    except MemoryError:
        send(channel, Failure("out_of_memory", "The solver ran out of memory.", [], retry=True))
    except Exception as error:
        send(
            channel, Failure("solver_error", f"The solver failed: {type(error).__name__}: {error}"[:500], frames(error))
        )


def main() -> None:
    # Solvers print, so messages leave by a copy of standard output and the original goes to standard error.
    channel = os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)
    warm()
    for kind in KINDS.values():
        kind.request.model_rebuild()
    # Plans are many small objects without cycles, which the collector would only walk again and again.
    gc.freeze()
    gc.set_threshold(200_000)
    send(channel, Ready())
    while isinstance(job := receive(sys.stdin.buffer), Assignment):
        if not (copy := os.fork()):
            _solve(job, channel)
            os._exit(0)
        del job
        if code := os.waitstatus_to_exitcode(os.waitpid(copy, 0)[1]):
            os._exit(128 - code if code < 0 else code)
        send(channel, Ready())


if __name__ == "__main__":
    main()
