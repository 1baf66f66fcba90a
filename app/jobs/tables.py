"""The tables. Every moment is in seconds since 1970, and leases run on the database's clock."""

from typing import Any

import sqlalchemy as sql
from sqlalchemy import JSON, Boolean, Column, Double, ForeignKey, Index, Integer, LargeBinary, String, Table, Text
from sqlalchemy.ext.compiler import compiles
from sqlalchemy.sql.functions import FunctionElement

ENDED = ("succeeded", "failed", "cancelled")
QUEUES = ("standard", "quick")

metadata = sql.MetaData(
    naming_convention={
        "pk": "pk_%(table_name)s",
        "fk": "fk_%(table_name)s_%(column_0_name)s",
        "ix": "ix_%(table_name)s_%(column_0_N_name)s",
    }
)


class Now(FunctionElement[float]):
    type = Double()
    inherit_cache = True


@compiles(Now, "postgresql")
def _now_on_postgresql(*_: Any, **__: Any) -> str:
    return "CAST(EXTRACT(EPOCH FROM statement_timestamp()) AS DOUBLE PRECISION)"


@compiles(Now, "sqlite")
def _now_on_sqlite(*_: Any, **__: Any) -> str:
    return "((julianday('now') - 2440587.5) * 86400.0)"


def _job_key() -> Column[str]:
    return Column("job_id", String, ForeignKey("jobs.id", ondelete="CASCADE"), primary_key=True)


jobs = Table(
    "jobs",
    metadata,
    Column("id", String, primary_key=True),
    Column("tenant", String, nullable=False),
    Column("kind", String, nullable=False),
    Column("name", String),
    Column("state", String, nullable=False),
    Column("queue", String, nullable=False),
    # `attempt` is what the cap counts, and falls when a job is handed back. `claim` only rises: it fences writes.
    Column("attempt", Integer, nullable=False, default=0),
    Column("claim", Integer, nullable=False, default=0),
    Column("time_limit", Double, nullable=False),
    Column("seconds_used", Double, nullable=False, default=0),
    Column("stop_requested", Boolean, nullable=False, default=False),
    Column("last_event", Integer, nullable=False, default=0),
    Column("progress", JSON(none_as_null=True)),
    Column("error", JSON(none_as_null=True)),
    Column("idempotency_key", String),
    Column("fingerprint", String, nullable=False),
    Column("callback_url", String),
    Column("created_at", Double, nullable=False),
    Column("published_at", Double),
    Column("started_at", Double),
    Column("lease_until", Double),
    Column("ended_at", Double),
    Index(None, "tenant", "idempotency_key", unique=True),
    Index(None, "tenant", "created_at", "id"),
    Index(None, "tenant", "state", "created_at", "id"),
    Index(None, "tenant", "kind", "created_at", "id"),
    Index(None, "tenant", "name", "created_at", "id"),
    Index(None, "state", "queue"),
    Index(None, "ended_at"),
)

# Bodies are JSON, packed with zlib. `start_plans` is a copy from the job in `start_from`, which may be deleted.
requests = Table(
    "requests", metadata, _job_key(), Column("body", LargeBinary, nullable=False), Column("start_plans", LargeBinary)
)

# `summary` is the result without `plan` and `front`, so that ending a job never has to parse a large plan.
results = Table(
    "results",
    metadata,
    _job_key(),
    Column("summary", Text, nullable=False),
    Column("plans", LargeBinary, nullable=False),
)

events = Table(
    "events",
    metadata,
    _job_key(),
    Column("number", Integer, primary_key=True),
    Column("type", String, nullable=False),
    Column("data", Text, nullable=False),
)

# One row per call of a callback. The one that is still to be made has a `due_at`.
deliveries = Table(
    "deliveries",
    metadata,
    _job_key(),
    Column("number", Integer, primary_key=True),
    Column("due_at", Double, index=True),
    Column("sent_at", Double),
    Column("status", Integer),
    Column("error", String),
)

api_keys = Table(
    "api_keys",
    metadata,
    Column("id", String, primary_key=True),
    Column("digest", String, nullable=False, index=True, unique=True),
    Column("tenant", String, nullable=False),
    Column("label", String),
    Column("created_at", Double, nullable=False),
    Column("revoked_at", Double),
    Column("is_operator", Boolean, nullable=False, server_default=sql.false()),
)

webhook_secrets = Table(
    "webhook_secrets", metadata, Column("tenant", String, primary_key=True), Column("secret", String, nullable=False)
)

workers = Table("workers", metadata, Column("id", String, primary_key=True), Column("seen_at", Double, nullable=False))

# Running totals for the metrics: they outlive the jobs that they count.
tallies = Table(
    "tallies",
    metadata,
    Column("tenant", String, primary_key=True),
    Column("kind", String, primary_key=True),
    Column("outcome", String, primary_key=True),
    Column("up_to_seconds", Double, primary_key=True),
    Column("jobs", sql.BigInteger, nullable=False),
    Column("seconds", Double, nullable=False),
)
