"""The parts of `make bench` that are about work orders. Each takes a running service and the folder of public sets."""

from collections.abc import Callable, Iterator
from functools import partial
from pathlib import Path
from typing import Any

from benchmarks.shops import plants, public
from benchmarks.shops.lines import Line
from benchmarks.shops.replanning import replans
from benchmarks.shops.sets import ShopSet, against_best_known, circuit_boards

_SETS = {
    "job-shops-as-orders": ShopSet("jobshop", public.job_shop, is_sampled=True),
    "flexible-as-orders": ShopSet("flexible_jobshop", public.flexible_job_shop, is_sampled=True),
    "assemblies": ShopSet("assembly_jobshop", public.assembly_job_shop),
    "workers": ShopSet("flexible_jobshop_workers", public.job_shop_with_workers),
    "large-job-shops": ShopSet("large_jobshop", public.job_shop, seconds=60),
    "projects": ShopSet("rcpsp_materials", public.project),
}
SHOP_PARTS: dict[str, Callable[[Any, Path], Iterator[Line]]] = {
    "plants": partial(plants.against_rules, plants.MACHINE_SHOPS),
    "largest-plant": partial(plants.against_rules, plants.LARGEST),
    "moulders": partial(plants.against_rules, plants.MOULDERS),
    "long-runs": partial(plants.against_long_runs, plants.MACHINE_SHOPS),
    "replan": lambda service, _folder: replans(service),
    **{name: partial(against_best_known, one) for name, one in _SETS.items()},
    "boards": circuit_boards,
}
SLOW_PARTS = {"long-runs"}
"""They run only if they are named."""
