"""API keys. A key is 256 random bits, so a plain SHA-256 is hash enough."""

import hashlib
import secrets
from dataclasses import dataclass
from typing import Any

import sqlalchemy as sql

from app.jobs.database import Database
from app.jobs.tables import Now, api_keys


@dataclass(frozen=True)
class Rights:
    tenant: str
    is_operator: bool
    """An operator also sees the metrics of all tenants together."""


def _digest(key: str) -> str:
    return hashlib.sha256(key.encode()).hexdigest()


def create(database: Database, rights: Rights, label: str | None = None) -> tuple[str, str]:
    """The key's id, and the key itself, which is not kept."""
    key_id = secrets.token_hex(4)
    key = f"tp_{key_id}_{secrets.token_urlsafe(32)}"
    with database.write() as connection:
        row = {"id": key_id, "digest": _digest(key), "label": label, "created_at": Now()}
        connection.execute(api_keys.insert().values(**row, tenant=rights.tenant, is_operator=rights.is_operator))
    return key_id, key


def listed(database: Database) -> list[sql.Row[Any]]:
    with database.read() as connection:
        return list(connection.execute(api_keys.select().order_by(api_keys.c.created_at)))


def revoke(database: Database, key_id: str) -> bool:
    """The row stays, so that revoking the last key does not reopen the service."""
    revoked = api_keys.update().where(api_keys.c.id == key_id)
    with database.write() as connection:
        return bool(
            connection.execute(revoked.values(revoked_at=sql.func.coalesce(api_keys.c.revoked_at, Now()))).rowcount
        )


def rights_of(database: Database, key: str) -> Rights | None:
    query = api_keys.select().where(api_keys.c.digest == _digest(key), api_keys.c.revoked_at.is_(None))
    with database.read() as connection:
        row = connection.execute(query).first()
    return Rights(row.tenant, row.is_operator) if row else None


def any_made(database: Database) -> bool:
    with database.read() as connection:
        return connection.scalar(sql.select(api_keys.c.id).limit(1)) is not None
