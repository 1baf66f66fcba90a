from __future__ import annotations

from collections.abc import Mapping
from typing import Any, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

T = TypeVar("T", bound="Options")


@_attrs_define
class Options:
    """
    Attributes:
        time_limit (float | Unset): Wall seconds for the whole solve: model building, all objectives and all attempts
            included.

            Up to 10 s, or what the operator has set, the job has a queue and a slot of its own. Default: 30.0.
        effort (float | None | Unset): For `work-orders`: a limit on the work done, so that the same request and seed
            always give the same plan.

            1 is about a second of search. It runs on one thread. `time_limit` still holds, and is by default 30 plus five
            times the effort; only if `stopped_by` is `time_limit` may another run differ.
        gap (float | Unset): Move on from each objective once this relative gap is proven: 0.01 is 1%. Default: 0.0.
        unimproved_time (float | None | Unset): Move on from each objective after this many seconds without a better
            plan.
        method (str | Unset): `auto` is the best there is; `GET /v1/kinds` lists each kind's others. Default: 'auto'.
        seed (int | Unset): Seeds the random choices of the search. Runs that end by the clock still differ; see
            `effort`. Default: 0.
        threads (int | None | Unset): The most threads to search on; by default, the job's share of its worker's cores.
            CP-SAT takes two or more.
        start_from (None | str | Unset): The id of a job whose plan the search begins from, as far as it still fits.

            If all of it fits, the result is no worse, however short the time. It is copied, so that job may be deleted.
    """

    time_limit: float | Unset = 30.0
    effort: float | None | Unset = UNSET
    gap: float | Unset = 0.0
    unimproved_time: float | None | Unset = UNSET
    method: str | Unset = "auto"
    seed: int | Unset = 0
    threads: int | None | Unset = UNSET
    start_from: None | str | Unset = UNSET

    def to_dict(self) -> dict[str, Any]:
        time_limit = self.time_limit

        effort: float | None | Unset
        if isinstance(self.effort, Unset):
            effort = UNSET
        else:
            effort = self.effort

        gap = self.gap

        unimproved_time: float | None | Unset
        if isinstance(self.unimproved_time, Unset):
            unimproved_time = UNSET
        else:
            unimproved_time = self.unimproved_time

        method = self.method

        seed = self.seed

        threads: int | None | Unset
        if isinstance(self.threads, Unset):
            threads = UNSET
        else:
            threads = self.threads

        start_from: None | str | Unset
        if isinstance(self.start_from, Unset):
            start_from = UNSET
        else:
            start_from = self.start_from

        field_dict: dict[str, Any] = {}

        field_dict.update({})
        if time_limit is not UNSET:
            field_dict["time_limit"] = time_limit
        if effort is not UNSET:
            field_dict["effort"] = effort
        if gap is not UNSET:
            field_dict["gap"] = gap
        if unimproved_time is not UNSET:
            field_dict["unimproved_time"] = unimproved_time
        if method is not UNSET:
            field_dict["method"] = method
        if seed is not UNSET:
            field_dict["seed"] = seed
        if threads is not UNSET:
            field_dict["threads"] = threads
        if start_from is not UNSET:
            field_dict["start_from"] = start_from

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        time_limit = d.pop("time_limit", UNSET)

        def _parse_effort(data: object) -> float | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(float | None | Unset, data)

        effort = _parse_effort(d.pop("effort", UNSET))

        gap = d.pop("gap", UNSET)

        def _parse_unimproved_time(data: object) -> float | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(float | None | Unset, data)

        unimproved_time = _parse_unimproved_time(d.pop("unimproved_time", UNSET))

        method = d.pop("method", UNSET)

        seed = d.pop("seed", UNSET)

        def _parse_threads(data: object) -> int | None | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(int | None | Unset, data)

        threads = _parse_threads(d.pop("threads", UNSET))

        def _parse_start_from(data: object) -> None | str | Unset:
            if data is None:
                return data
            if isinstance(data, Unset):
                return data
            return cast(None | str | Unset, data)

        start_from = _parse_start_from(d.pop("start_from", UNSET))

        options = cls(
            time_limit=time_limit,
            effort=effort,
            gap=gap,
            unimproved_time=unimproved_time,
            method=method,
            seed=seed,
            threads=threads,
            start_from=start_from,
        )

        return options
