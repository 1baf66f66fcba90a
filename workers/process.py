"""A solver process as its parent sees it. A crash, a leak or a hang there costs one attempt, never the worker."""

import os
import signal
import subprocess
import sys
from contextlib import suppress
from threading import Event, Thread
from typing import Any

import psutil

from app.jobs.stored import StoredResult
from app.schema.result import Progress
from workers.messages import Assignment, Failure, Ready, Report, Started, receive, send


def start_module(name: str, *arguments: str, **options: Any) -> "subprocess.Popen[bytes]":
    """`-P` keeps a user's own `app` folder from shadowing ours; a session of its own keeps Ctrl-C from it."""
    environment = {**os.environ, "OPENBLAS_NUM_THREADS": "1"}
    command = [sys.executable, "-P", "-m", name, *arguments]
    return subprocess.Popen(command, stdin=subprocess.PIPE, env=environment, start_new_session=True, **options)


def usable_cores() -> int:
    """The cores that this process may run on, within its container's quota."""
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    with suppress(OSError, ValueError), open("/sys/fs/cgroup/cpu.max") as limit:
        quota, period = map(int, limit.read().split())
        cores = min(cores, -(-quota // period))
    return cores


class Solve:
    """One job's solve. Its attributes hold the latest that the process has said."""

    def __init__(self, process: "SolverProcess") -> None:
        self._process = process
        self.pid: int | None = None
        self.done = Event()
        self.progress: dict[str, Any] | None = None
        self.result: StoredResult | None = None
        self.final = False
        self.failure: Failure | None = None

    def hear(self, message: object) -> None:
        match message:
            case _ if self.done.is_set():
                return
            case Started():
                self.pid = message.pid
            case Progress():
                self.progress = message.model_dump()
            case Report():
                self.result, self.final = message.result, message.final
            case Failure():
                self.failure = message
        if self.final or self.failure:
            self.done.set()

    def ask_to_stop(self) -> None:
        """Has no effect until the solve has started, so callers repeat it."""
        if self.pid and not self.done.is_set():
            with suppress(ProcessLookupError):
                os.kill(self.pid, signal.SIGUSR1)

    def enforce_memory(self, most_mb: int) -> None:
        with suppress(psutil.Error):
            if self.pid and not self.done.is_set() and psutil.Process(self.pid).memory_info().rss > most_mb * 2**20:
                message = f"The solver needed more than the worker's memory cap of {most_mb:,} MB."
                self.hear(Failure("out_of_memory", message, [], retry=True))
                self._process.kill()


class SolverProcess:
    """Solves one job after another, until a solve crashes or is killed."""

    def __init__(self) -> None:
        self._process = start_module("workers.child", stdout=subprocess.PIPE, stderr=subprocess.DEVNULL)
        self._solve = Solve(self)
        self._ready, self.gone = Event(), Event()
        Thread(target=self._listen, daemon=True).start()

    def is_ready(self, seconds: float) -> bool:
        """Whether `begin` would start at once, or fail at once."""
        return self._ready.wait(seconds)

    def begin(self, job: Assignment) -> Solve:
        assert self._process.stdin
        self._ready.clear()
        self._solve = Solve(self)
        send(self._process.stdin, job)
        if self.gone.is_set():
            self._report_crash()
        return self._solve

    def _listen(self) -> None:
        assert self._process.stdout
        with self._process.stdout as pipe:
            while (message := receive(pipe)) is not None:
                if isinstance(message, Ready):
                    self._ready.set()
                else:
                    self._solve.hear(message)
        self._process.wait()
        self.gone.set()
        self._report_crash()
        self._ready.set()

    def _report_crash(self) -> None:
        code = self._process.returncode
        number = -code if code < 0 else code - 128
        cause = (
            f"signal {number}, {signal.strsignal(number)}" if number in signal.valid_signals() else f"exit code {code}"
        )
        self._solve.hear(Failure("solver_crashed", f"The solver process crashed ({cause}).", [], retry=True))

    def kill(self) -> None:
        if not self.gone.is_set():
            with suppress(ProcessLookupError):
                os.killpg(self._process.pid, signal.SIGKILL)
        self.gone.wait()
        if self._process.stdin:
            with suppress(OSError):
                self._process.stdin.close()
