"""Compiled search loops: one cache for all of them, and the decorators that use it.

numba notices an edit to a function but not to what it calls, so the cache is keyed by all kernels' sources.
It compiles each installation anew, so the key holds their path too: a cache is complete for one installation only.
"""

import hashlib
import os
import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar, cast

import numba
import numpy as np
from numpy.typing import NDArray
from platformdirs import user_cache_path

from app.settings import Settings

F = TypeVar("F", bound=Callable[..., Any])
Ints = NDArray[np.int64]
Floats = NDArray[np.float64]
SmallInts = NDArray[np.int32]
SmallFloats = NDArray[np.float32]


def _cache_folder() -> Path:
    here = Path(__file__)
    compiled = [*here.parent.glob("solvers/**/kernels/*.py"), *here.parent.glob("solvers/shop/special/**/*.py")]
    sources = [here, here.with_name("helpers.py"), here.with_name("lanes.py"), *sorted(compiled)]
    installation = os.fsencode(here) + numba.__version__.encode()
    key = hashlib.sha256(b"".join(path.read_bytes() for path in sources) + installation).hexdigest()[:16]
    folder = (Settings().cache_dir or user_cache_path("taktplan")) / f"kernels-{key}"
    try:
        folder.mkdir(parents=True, exist_ok=True)
        if os.access(folder, os.W_OK):
            return folder
    except OSError:
        pass
    # With nowhere lasting to write, this process and its children share a private folder.
    if "TAKTPLAN_PRIVATE_CACHE" not in os.environ:
        os.environ["TAKTPLAN_PRIVATE_CACHE"] = tempfile.mkdtemp(prefix="taktplan-")
    return Path(os.environ["TAKTPLAN_PRIVATE_CACHE"])


CACHE = _cache_folder()
os.environ["NUMBA_CACHE_DIR"] = numba.config.CACHE_DIR = str(CACHE)


def kernel(function: F) -> F:
    """Compiled, and free of the GIL, so that threads search side by side."""
    return cast(F, numba.njit(cache=True, nogil=True, error_model="numpy", no_cfunc_wrapper=True)(function))


def inner(function: F) -> F:
    """A kernel that allocates nothing, and so need not count references to the arrays that it is passed."""
    return cast(F, numba.njit(cache=True, nogil=True, error_model="numpy", no_cfunc_wrapper=True, _nrt=False)(function))


def inlined(function: F) -> F:
    """An `inner` that is copied into its callers, where passing its arrays would cost more than its work."""
    return cast(
        F, numba.njit(cache=True, error_model="numpy", no_cfunc_wrapper=True, _nrt=False, forceinline=True)(function)
    )


@inner
def draw(seed: Ints, below: int) -> int:
    """A random whole number from 0 to `below` - 1. `seed` holds the generator's state."""
    seed[0] = seed[0] * 6364136223846793005 + 1442695040888963407
    return int((((seed[0] >> 33) & 0x7FFFFFFF) * below) >> 31)


@inner
def share(seed: Ints) -> float:
    """A random number between 0 and 1."""
    return (draw(seed, 1 << 30) + 0.5) / (1 << 30)


@inner
def bearable(seed: Ints, temperature: float) -> float:
    """Metropolis's rule: draws the most that the next move may lose."""
    return float(-temperature * np.log((draw(seed, 1 << 30) + 1) / (1 << 30)))


@inner
def accepts(seed: Ints, worse_by: float, temperature: float) -> bool:
    return worse_by <= 0 or worse_by < bearable(seed, temperature)


def generator(seed: int, stream: int) -> Ints:
    return np.random.default_rng([seed, stream]).integers(2**62, size=1)
