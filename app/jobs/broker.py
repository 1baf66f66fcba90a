"""The Celery application. A message carries a job id and nothing else, so losing or repeating one does no harm."""

import sqlite3
from contextlib import closing
from typing import Any

from celery import Celery
from filelock import FileLock

from app.jobs.database import Database
from app.jobs.private_files import data_folder, private_database
from app.jobs.tables import QUEUES, Now, jobs
from app.settings import Settings

TASK = "taktplan.solve"


class BrokerAway(Exception):
    pass


def _verifying(url: str) -> str:
    """Left to itself, kombu checks no certificate under `rediss://`."""
    if not url.startswith("rediss://") or "ssl_cert_reqs=" in url:
        return url
    return f"{url}{'&' if '?' in url else '?'}ssl_cert_reqs=required"


class Broker:
    def __init__(self, settings: Settings) -> None:
        self.celery: Any = Celery("taktplan", set_as_current=False)
        self.celery.conf.update(
            task_ignore_result=True,
            task_publish_retry=False,
            # A late acknowledgement keeps a busy slot from reserving a second job. Redelivery is harmless.
            task_acks_late=True,
            worker_prefetch_multiplier=1,
            worker_enable_prefetch_count_reduction=False,
            worker_cancel_long_running_tasks_on_connection_loss=False,
            worker_enable_remote_control=False,
            worker_hijack_root_logger=False,
            broker_connection_retry_on_startup=True,
            broker_connection_max_retries=None,
            broker_connection_timeout=1,
            broker_channel_error_retry=True,
        )
        if settings.broker_url:
            options = {"socket_timeout": 2, "socket_connect_timeout": 1, "global_keyprefix": "taktplan:"}
            self._use(_verifying(settings.broker_url), broker_transport_options=options)
        else:
            self._use_sqlite(settings)

    def _use(self, url: str, **more: object) -> None:
        """Another program's CELERY_BROKER_URL would win over `broker_url`, but not over these two."""
        self.celery.conf.update(broker_read_url=url, broker_write_url=url, **more)

    def _use_sqlite(self, settings: Settings) -> None:
        path = private_database(data_folder(settings) / "broker.db")
        self._use(f"sqlite:///{path}", broker_transport="app.jobs.sqlite_broker:Transport")
        # Processes that create the transport's tables at the same time trip over each other.
        with FileLock(path.with_suffix(".lock"), mode=0o600):
            with closing(sqlite3.connect(path, timeout=20)) as connection:
                connection.execute("PRAGMA journal_mode=WAL")
            for queue in QUEUES:
                self.depth(queue)

    def _connect(self) -> Any:
        return self.celery.connection_for_write(transport_options={"max_retries": 0})

    def depth(self, queue: str) -> int:
        """How many messages wait in a queue."""
        try:
            with self._connect() as connection:
                return int(connection.default_channel.queue_declare(queue).message_count)
        except Exception as error:
            raise BrokerAway from error

    def publish(self, database: Database, waiting: list[Any]) -> None:
        """Sends a message for each job, then notes that it was sent."""
        try:
            with self._connect() as connection:
                for job in waiting:
                    self.celery.send_task(TASK, [job.id], queue=job.queue, connection=connection)
        except Exception as error:
            raise BrokerAway from error
        with database.write() as connection:
            for job in sorted(waiting, key=lambda job: str(job.id)):
                unclaimed = (jobs.c.id == job.id) & (jobs.c.claim == job.claim)
                connection.execute(jobs.update().where(unclaimed).values(published_at=Now()))
