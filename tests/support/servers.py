"""PostgreSQL and Redis servers of a test's own, which it may stop, freeze and empty."""

import glob
import itertools
import os
import shutil
import signal
import socket
import subprocess
import tempfile
import time
from pathlib import Path

import psycopg

_ports = itertools.count(20_000 + os.getpid() * 97 % 9_000)


def free_port():
    """Below the range of outgoing connections, so that none takes it while its server is down."""
    for port in _ports:
        with socket.socket() as probe:
            try:
                probe.bind(("127.0.0.1", port))
            except OSError:
                continue
        return port


def eventually(probe, what="the condition", seconds=120):
    """Polls until the probe gives something true, and returns that."""
    deadline = time.monotonic() + seconds
    while not (found := probe()):
        assert time.monotonic() < deadline, f"gave up waiting for {what}"
        time.sleep(0.05)
    return found


def program(name):
    found = shutil.which(name) or max(glob.glob(f"/usr/lib/postgresql/*/bin/{name}"), default=None)
    assert found, f"{name} is needed for the tests marked `full`"
    return found


class Server:
    process = None

    def __init__(self):
        self.port, self.folder, self.numbers = (
            free_port(),
            Path(tempfile.mkdtemp(prefix="taktplan-test-")),
            itertools.count(),
        )

    def __enter__(self):
        self.start()
        return self

    def __exit__(self, *_):
        self.stop()
        shutil.rmtree(self.folder, ignore_errors=True)


class Postgres(Server):
    user = "postgres" if os.geteuid() == 0 else None

    def start(self):
        quiet = {"user": self.user, "cwd": self.folder, "stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
        if not (self.folder / "data").exists():
            if self.user:
                shutil.chown(self.folder, self.user)
            subprocess.run(
                [program("initdb"), "-D", "data", "-U", "test", "-A", "trust", "-E", "UTF8", "--no-sync"],
                check=True,
                **quiet,
            )
        options = ["-p", str(self.port), "-h", "127.0.0.1", "-k", "", "-c", "fsync=off", "-c", "max_connections=200"]
        self.process = subprocess.Popen([program("postgres"), "-D", "data", *options], **quiet)
        eventually(self._answers, "PostgreSQL")

    def url(self, database="postgres"):
        return f"postgresql://test@127.0.0.1:{self.port}/{database}"

    def _answers(self):
        try:
            psycopg.connect(self.url()).close()
        except psycopg.OperationalError:
            return False
        return True

    def stop(self):
        self.process.send_signal(signal.SIGINT)
        self.process.wait()

    def new_database(self):
        name = f"test_{next(self.numbers)}"
        with psycopg.connect(self.url(), autocommit=True) as connection:
            connection.execute(f"CREATE DATABASE {name}")
        return self.url(name)


class Redis(Server):
    """It keeps nothing on disk, so a restart empties it."""

    def start(self):
        options = ["--port", str(self.port), "--bind", "127.0.0.1", "--save", "", "--databases", "256"]
        self.process = subprocess.Popen([program("redis-server"), *options], cwd=self.folder, stdout=subprocess.DEVNULL)
        eventually(self._answers, "Redis")

    def _answers(self):
        with socket.socket() as probe:
            return probe.connect_ex(("127.0.0.1", self.port)) == 0

    def stop(self):
        self.process.kill()
        self.process.wait()

    def new_database(self):
        return f"redis://127.0.0.1:{self.port}/{next(self.numbers)}"
