"""Who is calling: the holder of an API key or, while no key was ever made, a caller that needs none."""

import math
from typing import Annotated

from fastapi import Depends, HTTPException, Request
from fastapi.concurrency import run_in_threadpool
from fastapi.security import HTTPAuthorizationCredentials, HTTPBearer

from app.api import keyless
from app.api.service import Service, Shared
from app.jobs import keys
from app.jobs.keys import Rights
from app.jobs.store import TenantJobs
from app.settings import DEFAULT_TENANT

_bearer = HTTPBearer(auto_error=False, scheme_name="ApiKey", description="A key from `taktplan keys create`.")


def _unauthorized(detail: str) -> HTTPException:
    return HTTPException(401, detail, {"WWW-Authenticate": "Bearer"})


def _identify(service: Service, request: Request, key: str | None) -> Rights:
    if key:
        if rights := keys.rights_of(service.database, key):
            return rights
        raise _unauthorized("This API key is unknown or revoked.")
    if keys.any_made(service.database):
        raise _unauthorized("Send an API key as `Authorization: Bearer KEY`.")
    if not service.may_be_keyless:
        raise _unauthorized("This gateway needs an API key, and none exists yet. Run `taktplan keys create`.")
    if refusal := keyless.refusal(request, service.settings.open_hosts):
        raise HTTPException(403, refusal)
    return Rights(DEFAULT_TENANT, is_operator=keyless.is_local(request))


async def caller(
    request: Request, service: Shared, given: Annotated[HTTPAuthorizationCredentials | None, Depends(_bearer)]
) -> Rights:
    rights = await run_in_threadpool(_identify, service, request, given.credentials if given else None)
    if wait := service.rate.wait_for(rights.tenant):
        detail = f"The limit of {service.rate.per_second:g} calls a second is reached."
        raise HTTPException(429, detail, {"Retry-After": str(math.ceil(wait))})
    return rights


Caller = Annotated[Rights, Depends(caller)]


async def _jobs(rights: Caller, service: Shared) -> TenantJobs:
    return TenantJobs(service.database, service.settings, rights.tenant)


Jobs = Annotated[TenantJobs, Depends(_jobs)]
