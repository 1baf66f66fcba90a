"""Runs work on large bodies in other processes, where it cannot hold up the gateway's other calls."""

import asyncio
import gc
import multiprocessing
import os
import signal
from collections.abc import Callable
from concurrent.futures import ProcessPoolExecutor
from concurrent.futures.process import BrokenProcessPool
from multiprocessing.connection import wait
from threading import Thread
from typing import Any, TypeVar

from fastapi.concurrency import run_in_threadpool

T = TypeVar("T")
SMALL_BYTES = 64 * 1024


def _end_with_parent() -> None:
    def watch() -> None:
        if parent := multiprocessing.parent_process():
            wait([parent.sentinel])
            os._exit(0)

    signal.signal(signal.SIGINT, signal.SIG_IGN)
    os.nice(5)
    # A body is many small objects without cycles, which the collector would only walk again and again.
    gc.set_threshold(200_000)
    Thread(target=watch, daemon=True).start()


def _new_pool() -> ProcessPoolExecutor:
    return ProcessPoolExecutor(2, multiprocessing.get_context("spawn"), _end_with_parent)


class Offload:
    def __init__(self) -> None:
        self._pool = _new_pool()

    def start(self, load: Callable[[], None]) -> None:
        """A process takes seconds to start, which the first large body should not wait for."""
        self._pool.submit(load)

    async def run(self, size: int, work: Callable[..., T], *arguments: Any) -> T:
        if size <= SMALL_BYTES:
            return await run_in_threadpool(work, *arguments)
        pool = self._pool
        try:
            return await asyncio.get_running_loop().run_in_executor(pool, work, *arguments)
        except BrokenProcessPool:
            if self._pool is pool:
                self._pool = _new_pool()
            raise

    def close(self) -> None:
        self._pool.shutdown(cancel_futures=True)
