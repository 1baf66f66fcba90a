"""Who is calling: the tenant of an API key, or, while no key was ever made, this machine's own programs."""

import math
from ipaddress import ip_address
from typing import Annotated
from urllib.parse import urlsplit

from fastapi import Depends, HTTPException, Request
from fastapi.concurrency import run_in_threadpool
from fastapi.security import HTTPAuthorizationCredentials, HTTPBearer

from app.api.service import Service, Shared
from app.jobs import keys
from app.jobs.store import TenantJobs
from app.settings import DEFAULT_TENANT

_bearer = HTTPBearer(auto_error=False, scheme_name="ApiKey", description="A key from `taktplan keys create`.")


def _is_loopback(host: str) -> bool:
    try:
        address = ip_address(host)
    except ValueError:
        return host == "localhost"
    return (getattr(address, "ipv4_mapped", None) or address).is_loopback


def keyless_refusal(request: Request, open_hosts: list[str]) -> str | None:
    """`Host` stops a foreign name that resolves to this machine, and `Origin` a foreign page in a local browser."""
    host = request.headers.get("host", "").lower()
    try:
        name = urlsplit(f"//{host}").hostname or ""
    except ValueError:
        name = ""
    local = _is_loopback(name) and request.client is not None and _is_loopback(request.client.host)
    if not local and not {name, "*"} & set(open_hosts):
        return "No API key exists, so only loopback is served. Run `taktplan keys create`, or set TAKTPLAN_OPEN_HOSTS."
    origin = request.headers.get("origin")
    foreign = origin is not None and origin.lower() not in (f"http://{host}", f"https://{host}")
    if foreign or request.headers.get("sec-fetch-site") in ("cross-site", "same-site"):
        return "No API key exists, so calls from other web pages are refused."
    return None


def _identify(service: Service, request: Request, key: str | None) -> str:
    if key and (tenant := keys.tenant_of(service.database, key)):
        return tenant
    if key or keys.any_made(service.database):
        detail = "This API key is unknown or revoked." if key else "Send an API key as `Authorization: Bearer KEY`."
        raise HTTPException(401, detail, {"WWW-Authenticate": "Bearer"})
    if refusal := keyless_refusal(request, service.settings.open_hosts):
        raise HTTPException(403, refusal)
    return DEFAULT_TENANT


async def caller(
    request: Request, service: Shared, given: Annotated[HTTPAuthorizationCredentials | None, Depends(_bearer)]
) -> TenantJobs:
    tenant = await run_in_threadpool(_identify, service, request, given.credentials if given else None)
    if wait := service.rate.wait_for(tenant):
        detail = f"The limit of {service.rate.per_second:g} calls a second is reached."
        raise HTTPException(429, detail, {"Retry-After": str(math.ceil(wait))})
    return TenantJobs(service.database, service.settings, tenant)


Jobs = Annotated[TenantJobs, Depends(caller)]
