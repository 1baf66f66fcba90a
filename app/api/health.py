"""The probes. They need no key and say nothing of any job."""

from typing import Literal

from fastapi import APIRouter, Response

from app.api.service import Shared
from app.jobs import presence
from app.jobs.broker import BrokerAway
from app.jobs.database import UNAVAILABLE
from app.resources import VERSION
from app.schema.values import Model

router = APIRouter(prefix="/health", tags=["operations"])


class Liveness(Model):
    version: str
    """The version of Taktplan."""


class Readiness(Model):
    ready: bool
    """The database is reachable and migrated and, under `serve`, the worker has loaded its kernels."""
    database: Literal["ok", "not_migrated", "unreachable"]
    """Only `ok` is ready."""
    broker: Literal["ok", "unreachable"]
    """Jobs are accepted without the broker, and run once it is back."""
    workers: int
    """How many workers have been seen in the last 15 seconds."""


@router.get("/live")
async def check_live() -> Liveness:
    """The gateway answers."""
    return Liveness(version=VERSION)


@router.get("/ready", responses={503: {"model": Readiness, "description": "Not ready."}})
def check_ready(service: Shared, response: Response) -> Readiness:
    """Whether jobs can be accepted. Being busy never makes it red."""
    state = Readiness(ready=False, database="not_migrated", broker="ok", workers=0)
    try:
        if service.database.is_migrated():
            workers = presence.alive(service.database)
            state.database, state.workers, state.ready = "ok", len(workers), service.own_worker in (None, *workers)
    except UNAVAILABLE:
        state.database = "unreachable"
    try:
        service.broker.depth("standard")
    except BrokerAway:
        state.broker = "unreachable"
    if not state.ready:
        response.status_code, response.headers["Retry-After"] = 503, "2"
    return state
