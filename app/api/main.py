"""Puts the gateway together."""

import asyncio
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from functools import cache, partial
from typing import Any

from fastapi import Depends, FastAPI
from fastapi.openapi.utils import get_openapi
from fastapi_offline import FastAPIOffline
from pydantic.json_schema import models_json_schema

from app.api import catalogue, errors, health, job_routes, metrics, pages, work
from app.api.access import caller
from app.api.kind_routes import routes_of
from app.api.service import Service
from app.api.tracing import Tracing
from app.kinds.registry import KINDS
from app.resources import VERSION
from app.schema.descriptions import describe_inherited_fields
from app.settings import Settings

SUMMARY = "Post a planning problem, poll the job, and get a checked plan with a proven bound."


def _spec(app: FastAPI) -> dict[str, Any]:
    """FastAPI's spec, with the types of the bodies that the routes read by hand."""
    spec = get_openapi(
        title=app.title, version=VERSION, summary=SUMMARY, routes=app.routes, separate_input_output_schemas=False
    )
    models = [errors.ProblemDetails, *(model for kind in KINDS.values() for model in (kind.request, kind.trial))]
    _, more = models_json_schema(
        [(model, "validation") for model in models], ref_template="#/components/schemas/{model}"
    )
    spec["components"]["schemas"] = dict(sorted({**spec["components"]["schemas"], **more["$defs"]}.items()))
    describe_inherited_fields(spec["components"]["schemas"])
    return spec


def create_app(settings: Settings, own_worker: str | None = None) -> FastAPI:
    """With `own_worker`, the gateway is ready only once that worker is."""

    @asynccontextmanager
    async def lifespan(app: FastAPI) -> AsyncIterator[None]:
        service = app.state.service = Service(settings, own_worker)
        watching = asyncio.create_task(service.watcher.run())
        service.offload.start(work.load_types)
        yield
        watching.cancel()
        service.offload.close()

    app: FastAPI = FastAPIOffline(
        title="Taktplan", lifespan=lifespan, generate_unique_id_function=lambda route: route.name, redoc_url=None
    )
    guarded = [job_routes.router, catalogue.router, *map(routes_of, KINDS.values()), metrics.router]
    for router in guarded:
        app.include_router(router, dependencies=[Depends(caller)], responses=errors.documented(401, 403, 429, 503))
    app.include_router(health.router)
    pages.install(app)
    app.add_middleware(Tracing)
    errors.install(app)
    app.openapi = cache(partial(_spec, app))  # type: ignore[method-assign]
    return app
