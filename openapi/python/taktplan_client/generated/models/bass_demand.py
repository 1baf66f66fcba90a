from __future__ import annotations

from collections.abc import Mapping
from typing import Any, Literal, TypeVar, cast

from attrs import define as _attrs_define

from ..types import UNSET, Unset

T = TypeVar("T", bound="BassDemand")


@_attrs_define
class BassDemand:
    """A new product's sales by Bass's diffusion, in place of its `demand`.

    Attributes:
        type_ (Literal['bass']): `normal` or `bass`.
        market_size (float): Units that are bought in the end.
        innovation (float): Bass's p: the share of those who have not bought that buy unprompted in a period.
        imitation (float): Bass's q: the share that follow them in a period, times the share that has bought.
        cv (float | Unset): The standard deviation of the market size over its mean. Default: 0.0.
    """

    type_: Literal["bass"]
    market_size: float
    innovation: float
    imitation: float
    cv: float | Unset = 0.0

    def to_dict(self) -> dict[str, Any]:
        type_ = self.type_

        market_size = self.market_size

        innovation = self.innovation

        imitation = self.imitation

        cv = self.cv

        field_dict: dict[str, Any] = {}

        field_dict.update(
            {
                "type": type_,
                "market_size": market_size,
                "innovation": innovation,
                "imitation": imitation,
            }
        )
        if cv is not UNSET:
            field_dict["cv"] = cv

        return field_dict

    @classmethod
    def from_dict(cls: type[T], src_dict: Mapping[str, Any]) -> T:
        d = dict(src_dict)
        type_ = cast(Literal["bass"], d.pop("type"))
        if type_ != "bass":
            raise ValueError(f"type must match const 'bass', got '{type_}'")

        market_size = d.pop("market_size")

        innovation = d.pop("innovation")

        imitation = d.pop("imitation")

        cv = d.pop("cv", UNSET)

        bass_demand = cls(
            type_=type_,
            market_size=market_size,
            innovation=innovation,
            imitation=imitation,
            cv=cv,
        )

        return bass_demand
