"""Compiles every kind's kernels into the cache, or finds them there: `python -m workers.warm`.

While the cache is not complete, a second process compiles the kinds from the other end of the list.
"""

import subprocess
import sys

from filelock import FileLock

from app.kinds.registry import KINDS
from app.schema.kind import Kind
from workers.engine.solve import solver_module
from workers.kernels import CACHE
from workers.process import usable_cores

COMPLETE = CACHE / "complete"


def _warm(kind: Kind) -> None:
    call_kernels = solver_module(kind).warm
    with FileLock(CACHE / f"{call_kernels.__module__}.lock"):
        call_kernels()


def warm() -> None:
    command = [sys.executable, "-P", "-m", "workers.warm", "--backwards"]
    is_worth_it = not COMPLETE.exists() and usable_cores() > 1
    second = subprocess.Popen(command, stdin=subprocess.DEVNULL) if is_worth_it else None
    for kind in KINDS.values():
        _warm(kind)
    if second:
        second.wait()
    COMPLETE.touch()


if __name__ == "__main__":
    if "--backwards" in sys.argv:
        for one in reversed(KINDS.values()):
            _warm(one)
    else:
        warm()
