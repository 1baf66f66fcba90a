"""What the routes of one gateway process share."""

from typing import Annotated

from fastapi import Depends, Request

from app.api.offload import Offload
from app.api.rate import RateLimit
from app.api.watch import Watcher
from app.jobs.broker import Broker
from app.jobs.database import Database
from app.jobs.dispatch import Dispatcher
from app.settings import Settings


class Service:
    def __init__(self, settings: Settings, own_worker: str | None) -> None:
        self.settings = settings
        self.own_worker = own_worker
        self.may_be_keyless = own_worker is not None or bool(settings.open_hosts)
        """A gateway without its own worker is meant for a network, so it is closed unless the operator opens it."""
        self.database = Database(settings)
        self.broker = Broker(settings)
        self.dispatcher = Dispatcher(self.database, self.broker)
        self.watcher = Watcher(self.database)
        self.rate = RateLimit(settings.max_requests_per_second)
        self.offload = Offload()


async def _service(request: Request) -> Service:
    service: Service = request.app.state.service
    return service


Shared = Annotated[Service, Depends(_service)]
