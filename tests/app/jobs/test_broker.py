"""What Celery makes of the settings. No connection is opened to Redis."""

import ssl

import pytest

from app.jobs.broker import Broker
from app.settings import Settings


def connections(**settings):
    celery = Broker(Settings(**settings)).celery
    return celery.connection_for_read(), celery.connection_for_write()


@pytest.mark.parametrize(
    ("query", "expected"),
    [
        ("", {"ssl_cert_reqs": ssl.CERT_REQUIRED}),
        ("?ssl_ca_certs=ca.pem", {"ssl_cert_reqs": ssl.CERT_REQUIRED, "ssl_ca_certs": "ca.pem"}),
        ("?ssl_cert_reqs=none", {"ssl_cert_reqs": ssl.CERT_NONE}),
    ],
)
def test_a_certificate_is_checked_unless_the_url_says_otherwise(query, expected):
    assert [one.ssl for one in connections(broker_url=f"rediss://127.0.0.1:1/0{query}")] == [expected] * 2


def test_another_programs_celery_setting_is_ignored(monkeypatch, tmp_path):
    monkeypatch.setenv("CELERY_BROKER_URL", "memory://")
    assert [one.port for one in connections(broker_url="redis://127.0.0.1:1/0")] == [1, 1]
    assert all("broker.db" in one.hostname + one.virtual_host for one in connections(data_dir=tmp_path))
