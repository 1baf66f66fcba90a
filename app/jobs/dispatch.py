"""Publishes new jobs beside the calls that made them, so that no caller waits for the broker."""

from contextlib import suppress
from queue import SimpleQueue
from threading import Thread

from app.jobs.broker import Broker, BrokerAway
from app.jobs.database import UNAVAILABLE, Database
from app.jobs.states import JobRow


class Dispatcher:
    def __init__(self, database: Database, broker: Broker) -> None:
        self._database, self._broker = database, broker
        self._pending: SimpleQueue[JobRow] = SimpleQueue()
        Thread(target=self._run, daemon=True).start()

    def send(self, job: JobRow) -> None:
        self._pending.put(job)

    def _run(self) -> None:
        while True:
            batch = [self._pending.get()]
            batch += [self._pending.get() for _ in range(self._pending.qsize())]
            # What cannot be sent now stays unpublished in SQL, where the sweeper finds it.
            with suppress(BrokerAway, *UNAVAILABLE):
                self._broker.publish(self._database, batch)
