from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar

from attrs import define as _attrs_define

from ..models.readiness_broker import ReadinessBroker, check_readiness_broker
from ..models.readiness_database import ReadinessDatabase, check_readiness_database

T = TypeVar("T", bound="Readiness")


@_attrs_define
class Readiness:
    """
    Attributes:
        ready (bool): The database is reachable and migrated and, under `serve`, the worker has loaded its kernels.
        database (ReadinessDatabase): Only `ok` is ready.
        broker (ReadinessBroker): Jobs are accepted without the broker, and run once it is back.
        workers (int): How many workers have been seen in the last 15 seconds.
    """

    ready: bool
    database: ReadinessDatabase
    broker: ReadinessBroker
    workers: int

    def to_dict(self) -> dict[str, Any]:
        ready = self.ready

        database: str = self.database

        broker: str = self.broker

        workers = self.workers

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "ready": ready,
                "database": database,
                "broker": broker,
                "workers": workers,
            }
        )

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        ready = d.pop("ready")

        database = check_readiness_database(d.pop("database"))

        broker = check_readiness_broker(d.pop("broker"))

        workers = d.pop("workers")

        readiness = cls(
            ready=ready,
            database=database,
            broker=broker,
            workers=workers,
        )

        return readiness
