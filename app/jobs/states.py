"""The state machine: every change to a job is one conditional update, with its event in the same transaction."""

import json
from typing import Any

import sqlalchemy as sql

from app.jobs.database import upsert
from app.jobs.stored import StoredResult
from app.jobs.tables import ENDED, Now, deliveries, events, jobs, results, tallies

JobRow = sql.Row[Any]
SECONDS_BUCKETS = (0.1, 0.5, 1, 2, 5, 10, 30, 60, 300, 1800, 3600, 86_400, 1e18)


def change(connection: sql.Connection, condition: sql.ColumnElement[bool], **values: Any) -> JobRow | None:
    """Changes the job that meets the condition, if one does, and records a `state` or `progress` event."""
    update = jobs.update().where(condition).values(last_event=jobs.c.last_event + 1, **values).returning(jobs)
    job = connection.execute(update).first()
    if job:
        record(connection, job, "state" if "state" in values else "progress")
    return job


def record(connection: sql.Connection, job: JobRow, event_type: str) -> None:
    data = (
        job.progress if event_type == "progress" else {"state": job.state, "attempt": job.attempt, "error": job.error}
    )
    row = {"job_id": job.id, "number": job.last_event, "type": event_type, "data": json.dumps(data)}
    connection.execute(events.insert().values(row))


def result_of(connection: sql.Connection, job_id: str) -> StoredResult | None:
    row = connection.execute(sql.select(results.c.summary, results.c.plans).where(results.c.job_id == job_id)).first()
    return StoredResult(*row) if row else None


def store_result(connection: sql.Connection, job_id: str, result: StoredResult) -> None:
    insert = upsert(connection, results).values(job_id=job_id, summary=result.summary, plans=result.plans)
    replaced = {"summary": insert.excluded.summary, "plans": insert.excluded.plans}
    connection.execute(insert.on_conflict_do_update(index_elements=["job_id"], set_=replaced))


def end(
    connection: sql.Connection,
    condition: sql.ColumnElement[bool],
    state: str,
    outcome: StoredResult | str,
    **values: Any,
) -> JobRow | None:
    """Ends a job with its final result, or with the best stored one and the reason that it stopped."""
    job = change(connection, condition & jobs.c.state.not_in(ENDED), state=state, ended_at=Now(), **values)
    if job is None:
        return None
    if isinstance(outcome, StoredResult):
        result: StoredResult | None = outcome
    else:
        result = result_of(connection, job.id) or (
            StoredResult.without_plan(job.kind) if state == "succeeded" else None
        )
        result = result and result.changed(stopped_by=outcome, seconds=round(job.seconds_used, 3))
    if result:
        store_result(connection, job.id, result)
    if job.callback_url:
        connection.execute(deliveries.insert().values(job_id=job.id, number=1, due_at=Now()))
    _count(connection, job, result.status if result and state == "succeeded" else state)
    return job


def _count(connection: sql.Connection, job: JobRow, outcome: str) -> None:
    bucket = next(most for most in SECONDS_BUCKETS if job.seconds_used <= most)
    key = {"tenant": job.tenant, "kind": job.kind, "outcome": outcome, "up_to_seconds": bucket}
    added = {"jobs": tallies.c.jobs + 1, "seconds": tallies.c.seconds + job.seconds_used}
    insert = upsert(connection, tallies).values(**key, jobs=1, seconds=job.seconds_used)
    connection.execute(insert.on_conflict_do_update(index_elements=list(key), set_=added))
