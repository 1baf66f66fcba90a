import sys

import pytest
from hypothesis import HealthCheck, Phase, settings
from numba.core.registry import CPUDispatcher

from tests.support.receiver import receiving
from tests.support.servers import Postgres, Redis
from tests.support.service import Service
from workers.warm import warm

settings.register_profile(
    "seeded",
    derandomize=True,
    database=None,
    deadline=None,
    suppress_health_check=list(HealthCheck),
    phases=[Phase.explicit, Phase.generate],
)
settings.load_profile("seeded")

COLUMNS = ["embedded", pytest.param("production", marks=pytest.mark.full)]


def pytest_addoption(parser):
    parser.addoption("--full", action="store_true", help="include the tests marked `full`")


def pytest_collection_modifyitems(config, items):
    if not config.getoption("--full"):
        config.hook.pytest_deselected(items=[item for item in items if item.get_closest_marker("full")])
        items[:] = [item for item in items if not item.get_closest_marker("full")]


@pytest.fixture(scope="session", autouse=True)
def kernels():
    """The service compiles before its first job. A kernel that `warm` misses would use up some job's time limit."""
    warm()
    modules = [module for name, module in sys.modules.items() if name.startswith("workers.")]
    found = {one for module in modules for one in vars(module).values() if type(one) is CPUDispatcher}
    return {kernel: len(kernel.overloads) for kernel in found}


@pytest.fixture(autouse=True)
def no_kernel_is_compiled_late(kernels):
    yield
    late = [kernel for kernel, count in kernels.items() if len(kernel.overloads) > count]
    kernels.update({kernel: len(kernel.overloads) for kernel in late})
    assert not late, f"No `warm` calls these with such arguments: {late}"


@pytest.fixture(scope="session")
def postgres():
    with Postgres() as server:
        yield server


@pytest.fixture(scope="session")
def redis():
    with Redis() as server:
        yield server


def backends(request, column):
    if column == "embedded":
        return {}
    postgres, redis = request.getfixturevalue("postgres"), request.getfixturevalue("redis")
    return {"database_url": postgres.new_database(), "broker_url": redis.new_database()}


@pytest.fixture(scope="session", params=COLUMNS)
def service(request, tmp_path_factory):
    """A running service with no keys, shared by all tests that leave it as they found it."""
    settings = backends(request, request.param)
    with Service(
        tmp_path_factory.mktemp("service"),
        max_body_mb=2,
        callback_hosts="127.0.0.1",
        callback_backoff_seconds=0.1,
        callback_attempts=4,
        **settings,
    ) as running:
        yield running.start()


@pytest.fixture(params=COLUMNS)
def column(request):
    return request.param


@pytest.fixture
def receiver():
    with receiving() as server:
        yield server


@pytest.fixture
def new_service(request, tmp_path):
    """Makes a service for this test alone; the test starts what it needs of it."""

    def make(column="embedded", **settings):
        made = Service(tmp_path, **{**backends(request, column), **settings})
        request.addfinalizer(made.close)
        return made

    return make
