"""Prometheus metrics. They are read from SQL, so every gateway shows the same."""

import time
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass

import sqlalchemy as sql
from fastapi import APIRouter, Response
from fastapi.responses import PlainTextResponse
from prometheus_client import CONTENT_TYPE_LATEST, generate_latest
from prometheus_client.core import CounterMetricFamily, GaugeMetricFamily, HistogramMetricFamily, Metric
from prometheus_client.registry import Collector

from app.api.access import Caller
from app.api.service import Shared
from app.jobs import presence
from app.jobs.database import Database
from app.jobs.keys import Rights
from app.jobs.states import SECONDS_BUCKETS
from app.jobs.tables import QUEUES, jobs, tallies

router = APIRouter(tags=["operations"])


def _visible(table: sql.Table, rights: Rights) -> sql.ColumnElement[bool]:
    return sql.true() if rights.is_operator else table.c.tenant == rights.tenant


def _queues(connection: sql.Connection, rights: Rights) -> Iterator[Metric]:
    depth = GaugeMetricFamily("taktplan_queue_depth", "Queued jobs.", labels=["queue"])
    age = GaugeMetricFamily("taktplan_queue_age_seconds", "The age of the oldest queued job.", labels=["queue"])
    running = GaugeMetricFamily("taktplan_running_jobs", "Running jobs.", labels=["queue"])
    visible = sql.select(sql.func.count(), sql.func.min(jobs.c.created_at)).where(_visible(jobs, rights))
    for queue in QUEUES:
        among = visible.where(jobs.c.queue == queue)
        count, oldest = connection.execute(among.where(jobs.c.state == "queued")).one()
        depth.add_metric([queue], count)
        age.add_metric([queue], max(0, time.time() - oldest) if count else 0)
        running.add_metric([queue], connection.execute(among.where(jobs.c.state == "running")).one()[0])
    yield from (depth, age, running)


def _ended(connection: sql.Connection, rights: Rights) -> Iterator[Metric]:
    rows = connection.execute(tallies.select().where(_visible(tallies, rights))).all()
    outcomes = CounterMetricFamily("taktplan_jobs", "Ended jobs.", labels=["kind", "outcome"])
    counts: Counter[tuple[str, str]] = Counter()
    for row in rows:
        counts[row.kind, row.outcome] += row.jobs
    for labels, count in sorted(counts.items()):
        outcomes.add_metric(labels, count)
    seconds = HistogramMetricFamily("taktplan_solve_seconds", "Solve time of ended jobs.", labels=["kind"])
    names = [*map(str, SECONDS_BUCKETS[:-1]), "+Inf"]
    for kind in sorted({row.kind for row in rows}):
        own = [row for row in rows if row.kind == kind]
        within = [sum(row.jobs for row in own if row.up_to_seconds <= most) for most in SECONDS_BUCKETS]
        seconds.add_metric([kind], list(zip(names, within, strict=True)), sum(row.seconds for row in own))
    yield from (outcomes, seconds)


@dataclass
class _Figures(Collector):
    database: Database
    rights: Rights

    def collect(self) -> Iterator[Metric]:
        yield GaugeMetricFamily("taktplan_workers", "Workers seen lately.", len(presence.alive(self.database)))
        with self.database.read() as connection:
            yield from _queues(connection, self.rights)
            yield from _ended(connection, self.rights)


@router.get("/metrics", response_class=PlainTextResponse)
def get_metrics(service: Shared, rights: Caller) -> Response:
    """Queue depth and age, solve time and outcomes of your own jobs. An operator's key shows those of all tenants."""
    return Response(generate_latest(_Figures(service.database, rights)), media_type=CONTENT_TYPE_LATEST)
