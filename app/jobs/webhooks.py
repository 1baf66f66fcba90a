"""Callbacks, signed as Standard Webhooks and retried from a table. Only allow-listed hosts are ever called."""

import asyncio
import base64
import json
import secrets
from datetime import UTC, datetime
from typing import Any

import httpx
import sqlalchemy as sql
from standardwebhooks import Webhook

from app.jobs.database import Database, upsert
from app.jobs.tables import Now, deliveries, jobs, webhook_secrets
from app.jobs.view import view
from app.logs import log
from app.settings import Settings

CALL_SECONDS = 10
LONGEST_PAUSE = 6 * 3600
AT_ONCE = 20


def refusal(url: str, settings: Settings) -> str | None:
    """Why a URL may not be called. It is read by the same parser as the call itself uses."""
    if not settings.callback_hosts:
        return "Callbacks are off: the operator has allowed no host (TAKTPLAN_CALLBACK_HOSTS)."
    try:
        parsed = httpx.URL(url)
        host = parsed.host.lower()
    except (httpx.InvalidURL, ValueError):
        return "This is not a URL."
    if parsed.scheme not in ("http", "https") or not host or parsed.userinfo or not 0 <= (parsed.port or 0) < 2**16:
        return "A callback is an http or https URL with a host, and with no user name or password."
    host = f"[{host}]" if ":" in host else host
    port = parsed.port or (443 if parsed.scheme == "https" else 80)
    if not {host, f"{host}:{port}"} & set(settings.callback_hosts):
        return f"The host '{host}:{port}' is not on the operator's allow-list (TAKTPLAN_CALLBACK_HOSTS)."
    return None


def _new_secret() -> str:
    return "whsec_" + base64.b64encode(secrets.token_bytes(32)).decode()


def secret_of(database: Database, tenant: str) -> str:
    """Each tenant has its own, so that none can forge another's callback."""
    with database.write() as connection:
        connection.execute(
            upsert(connection, webhook_secrets).values(tenant=tenant, secret=_new_secret()).on_conflict_do_nothing()
        )
        return str(connection.scalar(sql.select(webhook_secrets.c.secret).where(webhook_secrets.c.tenant == tenant)))


def rotate_secret(database: Database, tenant: str) -> str:
    secret = _new_secret()
    with database.write() as connection:
        insert = upsert(connection, webhook_secrets).values(tenant=tenant, secret=secret)
        connection.execute(insert.on_conflict_do_update(index_elements=["tenant"], set_={"secret": secret}))
    return secret


def _this(call: sql.Row[Any]) -> sql.ColumnElement[bool]:
    return sql.and_(deliveries.c.job_id == call.id, deliveries.c.number == call.number)


def _take_due(database: Database) -> list[sql.Row[Any]]:
    """Puts each due call off for longer than it can take, so that it is made again if this process dies."""
    due = deliveries.c.due_at <= Now()
    with database.read() as connection:
        query = sql.select(jobs, deliveries.c.number).join(deliveries).where(due).order_by(deliveries.c.due_at)
        calls = list(connection.execute(query.limit(AT_ONCE)))
    taken = []
    for call in calls:
        with database.write() as connection:
            postponed = deliveries.update().where(_this(call), due).values(due_at=Now() + 3 * CALL_SECONDS)
            taken += [call] * connection.execute(postponed).rowcount
    return taken


async def _call(job: sql.Row[Any], secret: str, settings: Settings) -> tuple[int | None, str | None]:
    if refused := refusal(job.callback_url, settings):
        return None, refused
    shown = view(job).model_dump(mode="json")
    body = json.dumps({"type": f"job.{job.state}", "timestamp": shown["ended_at"], "data": shown})
    message_id, now = f"msg_{job.id}", datetime.now(UTC)
    headers = {
        "content-type": "application/json",
        "webhook-id": message_id,
        "webhook-timestamp": str(int(now.timestamp())),
        "webhook-signature": Webhook(secret).sign(message_id, now, body),
    }
    try:
        async with (
            asyncio.timeout(CALL_SECONDS),
            httpx.AsyncClient(follow_redirects=False, timeout=None) as client,
            client.stream("POST", job.callback_url, content=body, headers=headers) as reply,
        ):
            return reply.status_code, None if reply.is_success else f"The receiver answered {reply.status_code}."
    except TimeoutError:
        return None, f"The receiver did not answer in {CALL_SECONDS} seconds."
    except httpx.HTTPError as error:
        return None, f"The receiver could not be reached ({type(error).__name__})."


def _log_call(
    database: Database, settings: Settings, call: sql.Row[Any], status: int | None, error: str | None
) -> None:
    made = deliveries.update().where(_this(call), deliveries.c.sent_at.is_(None))
    with database.write() as connection:
        first = connection.execute(made.values(due_at=None, sent_at=Now(), status=status, error=error)).rowcount
        if first and error and status != 410 and call.number < settings.callback_attempts:
            pause = min(settings.callback_backoff_seconds * 3 ** min(call.number - 1, 30), LONGEST_PAUSE)
            connection.execute(deliveries.insert().values(job_id=call.id, number=call.number + 1, due_at=Now() + pause))
    log.info("callback_sent", job_id=call.id, number=call.number, status=status, delivered=error is None)


def deliver_due(database: Database, settings: Settings) -> None:
    async def deliver(call: sql.Row[Any]) -> None:
        _log_call(database, settings, call, *await _call(call, secret_of(database, call.tenant), settings))

    async def deliver_all(calls: list[sql.Row[Any]]) -> None:
        await asyncio.gather(*map(deliver, calls))

    while calls := _take_due(database):
        asyncio.run(deliver_all(calls))
