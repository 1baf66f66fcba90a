"""Which workers are alive: each writes its own row every few seconds."""

import sqlalchemy as sql

from app.jobs.database import Database, upsert
from app.jobs.tables import Now, workers

SILENT_SECONDS = 15


def announce(database: Database, worker_id: str) -> None:
    with database.write() as connection:
        insert = upsert(connection, workers).values(id=worker_id, seen_at=Now())
        connection.execute(insert.on_conflict_do_update(index_elements=["id"], set_={"seen_at": Now()}))


def withdraw(database: Database, worker_id: str) -> None:
    with database.write() as connection:
        connection.execute(workers.delete().where((workers.c.id == worker_id) | (workers.c.seen_at < Now() - 3600)))


def alive(database: Database) -> list[str]:
    with database.read() as connection:
        return list(connection.scalars(sql.select(workers.c.id).where(workers.c.seen_at > Now() - SILENT_SECONDS)))
