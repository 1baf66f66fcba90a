"""The planner's pages. They hold no data themselves, and call the same routes as any other client."""

from fastapi import APIRouter, FastAPI, Response
from fastapi.responses import FileResponse, HTMLResponse
from fastapi.staticfiles import StaticFiles

from app.api import work
from app.api.access import Jobs
from app.api.job_routes import JobId, from_result
from app.api.service import Shared
from app.web.report import STATIC, plotly_path

POLICY = (
    "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src data: blob:; frame-ancestors 'none'; base-uri 'none'"
)
router = APIRouter(include_in_schema=False)


@router.get("/")
def index() -> Response:
    return FileResponse(STATIC / "index.html", headers={"Content-Security-Policy": POLICY, "Cache-Control": "no-cache"})


@router.get("/static/plotly.js")
def plotly() -> Response:
    return FileResponse(plotly_path(), headers={"Cache-Control": "max-age=86400"})


@router.get("/pages/jobs/{id}")
async def report(job_id: JobId, jobs: Jobs, service: Shared) -> Response:
    return HTMLResponse(
        await from_result(service, jobs, job_id, work.report), headers={"Content-Security-Policy": POLICY}
    )


def install(app: FastAPI) -> None:
    app.include_router(router)
    app.mount("/static", StaticFiles(directory=STATIC))
