"""Gives each call an id and a log line, and turns what nothing else caught into a 500."""

import re
import time
import uuid

from starlette.datastructures import Headers, MutableHeaders
from starlette.types import ASGIApp, Message, Receive, Scope, Send
from structlog.contextvars import bound_contextvars

from app.api.errors import problem
from app.logs import log


class Tracing:
    def __init__(self, app: ASGIApp) -> None:
        self.app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            await self.app(scope, receive, send)
            return
        given = Headers(scope=scope).get("x-request-id", "")
        request_id = given if re.fullmatch(r"[A-Za-z0-9_.-]{1,64}", given) else uuid.uuid4().hex
        began, status = time.monotonic(), 0

        async def send_with_id(message: Message) -> None:
            nonlocal status
            if message["type"] == "http.response.start":
                status = message["status"]
                MutableHeaders(scope=message).update({"X-Request-ID": request_id, "X-Content-Type-Options": "nosniff"})
            await send(message)

        with bound_contextvars(request_id=request_id):
            try:
                await self.app(scope, receive, send_with_id)
            except Exception:
                log.exception("call_failed")
                if not status:
                    reply = problem(500, f"The service failed; its log has the cause under request id {request_id}.")
                    await reply(scope, receive, send_with_id)
            # The route's pattern, since a path or query may hold a customer's words.
            route = getattr(scope.get("route"), "path", None)
            job_id = scope.get("path_params", {}).get("id") if status < 400 else None
            write = log.info if route and route.startswith("/v1") else log.debug
            seconds = round(time.monotonic() - began, 4)
            write("call", method=scope["method"], route=route, status=status, seconds=seconds, job_id=job_id)
