"""A worker: one Celery worker for all jobs, one whose slot only quick jobs may take, and the housekeeping."""

import subprocess
import uuid
from collections.abc import Callable
from contextlib import suppress
from threading import Event, Thread

from app.jobs import presence, webhooks
from app.jobs.broker import Broker, BrokerAway
from app.jobs.database import UNAVAILABLE, Database
from app.jobs.sweeper import Sweeper
from app.jobs.tables import QUEUES
from app.logs import log
from app.settings import Settings
from workers.process import start_module
from workers.tasks import DRAIN_SECONDS


class Supervisor:
    def __init__(self, settings: Settings) -> None:
        self.id = uuid.uuid4().hex
        self.settings, self.database = settings, Database(settings)
        self.sweeper = Sweeper(self.database, Broker(settings), settings)
        self.stopping = Event()
        self.loaded = {role: Event() for role in QUEUES}
        self._keepers = [Thread(target=self._keep_alive, args=(role,), daemon=True) for role in QUEUES]

    def start(self) -> None:
        chores = (
            (self.sweeper.sweep, 1),
            (self.sweeper.expire, 5),
            (self.sweeper.remove_scraps, 5),
            (self._announce, 0),
            (lambda: webhooks.deliver_due(self.database, self.settings), 0.25),
        )
        for thread in [*self._keepers, *(Thread(target=self._repeat, args=chore, daemon=True) for chore in chores)]:
            thread.start()

    def stop(self) -> None:
        self.stopping.set()
        for keeper in self._keepers:
            keeper.join()
        with suppress(Exception):
            presence.withdraw(self.database, self.id)

    def _announce(self) -> None:
        if all(loaded.wait(0.1) for loaded in self.loaded.values()):
            presence.announce(self.database, self.id)
            self.stopping.wait(presence.SILENT_SECONDS / 5)

    def _repeat(self, chore: Callable[[], None], pause: float) -> None:
        failing = False
        while not self.stopping.wait(max(pause, failing)):
            try:
                chore()
                failing = False
            except Exception as error:
                if not failing:
                    log.warning(
                        "chore_failed",
                        exc_info=not isinstance(error, (BrokerAway, *UNAVAILABLE)),
                        error=type(error).__name__,
                    )
                failing = True

    def _keep_alive(self, role: str) -> None:
        while not self.stopping.is_set():
            with start_module("workers.tasks", role, stdout=subprocess.PIPE) as process:
                Thread(target=self._await_loading, args=(role, process), daemon=True).start()
                while not self.stopping.wait(0.5) and process.poll() is None:
                    pass
                self.loaded[role].clear()
                assert process.stdin
                process.stdin.close()
                try:
                    process.wait(DRAIN_SECONDS + 2)
                except subprocess.TimeoutExpired:
                    process.kill()
            if not self.stopping.wait(1):
                log.warning("worker_restarted", role=role, exit_code=process.returncode)

    def _await_loading(self, role: str, process: "subprocess.Popen[bytes]") -> None:
        with suppress(ValueError):
            if process.stdout and process.stdout.readline():
                self.loaded[role].set()
                log.info("worker_ready", role=role, pid=process.pid)
