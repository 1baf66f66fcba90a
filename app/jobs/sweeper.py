"""Republishes jobs whose message or worker was lost, and erases those past their retention.

It never takes a job from anyone: an attempt loses its job only when another claims it.
"""

import time

import sqlalchemy as sql

from app.jobs import erasure
from app.jobs.broker import Broker
from app.jobs.database import UNAVAILABLE, Database
from app.jobs.lease import ABANDONED
from app.jobs.tables import QUEUES, Now, jobs
from app.logs import log
from app.settings import Settings

BATCH = 500
LARGEST_REWRITE_BYTES = 256 * 2**20
REWRITING_SHARE = 0.02
"""The most of the time for which rewriting the SQLite file may keep writers waiting."""


class Sweeper:
    def __init__(self, database: Database, broker: Broker, settings: Settings) -> None:
        self.database, self.broker, self.settings = database, broker, settings
        self.reachable_since: float | None = None
        self.next_rewrite = 0.0

    def sweep(self) -> None:
        """Leases are left alone until the database has been there for one, since nobody could renew before."""
        lease = self.settings.lease_seconds
        try:
            with self.database.write() as connection:
                # A write that changes nothing, since a full database can still be read.
                connection.execute(jobs.update().where(ABANDONED).values(claim=jobs.c.claim))
            self.reachable_since = self.reachable_since or time.monotonic()
            waiting = jobs.c.state == "queued"
            if time.monotonic() - self.reachable_since >= lease:
                waiting |= ABANDONED
            for queue in QUEUES:
                self._republish(queue, waiting & (jobs.c.queue == queue))
        except UNAVAILABLE:
            self.reachable_since = None
            raise

    def _republish(self, queue: str, waiting: sql.ColumnElement[bool]) -> None:
        """A long wait is no loss: sent jobs are sent again only while the broker holds fewer messages than wait."""
        depth = self.broker.depth(queue)
        oldest = sql.select(jobs.c.id, jobs.c.queue, jobs.c.claim).where(waiting)
        with self.database.read() as connection:
            unsent = oldest.where(jobs.c.published_at.is_(None), jobs.c.created_at < Now() - 1)
            lost = list(connection.execute(unsent.order_by(jobs.c.created_at).limit(BATCH)))
            sent = connection.scalar(sql.select(sql.func.count()).where(waiting, jobs.c.published_at.is_not(None)))
            if (missing := (sent or 0) - depth) > 0:
                stale = oldest.where(jobs.c.published_at < Now() - self.settings.lease_seconds)
                lost += connection.execute(stale.order_by(jobs.c.published_at).limit(min(missing, BATCH)))
        if lost:
            self.broker.publish(self.database, lost)
            log.info("jobs_republished", queue=queue, job_ids=[job.id for job in lost])

    def expire(self) -> None:
        if days := self.settings.retention_days:
            old = sql.select(jobs.c.id).where(jobs.c.ended_at < Now() - days * 86_400).limit(BATCH)
            erasure.erase(self.database, jobs.c.id.in_(old))

    def remove_scraps(self) -> None:
        began = time.monotonic()
        if began >= self.next_rewrite:
            erasure.remove_scraps(self.database, LARGEST_REWRITE_BYTES)
            self.next_rewrite = began + (time.monotonic() - began) / REWRITING_SHARE
