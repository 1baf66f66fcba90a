"""Compiles every kind's kernels into the cache, or finds them there: `python -m workers.warm`."""

from filelock import FileLock

from app.kinds.registry import KINDS
from workers.engine.solve import solver_module
from workers.kernels import CACHE


def warm() -> None:
    with FileLock(CACHE / "lock"):
        for kind in KINDS.values():
            solver_module(kind).warm()


if __name__ == "__main__":
    warm()
