"""Every setting, each read from a `TAKTPLAN_` environment variable."""

from pathlib import Path
from typing import Annotated, Literal

from pydantic import BeforeValidator, Field, PositiveFloat, PositiveInt
from pydantic_settings import BaseSettings, NoDecode, SettingsConfigDict

DEFAULT_TENANT = "default"


def _split(value: object) -> object:
    return [part.strip().lower() for part in value.split(",") if part.strip()] if isinstance(value, str) else value


Hosts = Annotated[list[str], NoDecode, BeforeValidator(_split)]


class Settings(BaseSettings):
    model_config = SettingsConfigDict(env_prefix="TAKTPLAN_", env_ignore_empty=True, hide_input_in_errors=True)

    data_dir: Path = Path("taktplan-data")
    database_url: str | None = Field(None, pattern=r"^(postgres|postgresql|postgresql\+psycopg|sqlite)://")
    broker_url: str | None = Field(None, pattern=r"^rediss?://")
    cache_dir: Path | None = None
    log_level: Literal["debug", "info", "warning", "error"] = "info"

    slots: PositiveInt = 1
    cores: PositiveInt | None = None
    quick_seconds: float = Field(10, ge=0)
    lease_seconds: float = Field(10, ge=1)
    max_attempts: PositiveInt = 3
    memory_mb: PositiveInt = 8192
    retention_days: PositiveFloat | None = None

    open_hosts: Hosts = []
    callback_hosts: Hosts = []
    callback_attempts: PositiveInt = 12
    callback_backoff_seconds: PositiveFloat = 5

    max_body_mb: PositiveFloat = 128
    max_nesting: int = Field(32, ge=8, le=128)
    max_time_limit: PositiveFloat = 86_400
    max_queued_jobs: PositiveInt = 10_000
    max_requests_per_second: PositiveFloat = 1000
    max_sizes: dict[str, dict[str, PositiveInt]] = {}

    @property
    def max_body_bytes(self) -> int:
        return int(self.max_body_mb * 2**20)
