"""The value types that all kinds share: ids, numbers, moments and machines."""

from dataclasses import dataclass
from typing import Annotated, Any

from pydantic import (
    AfterValidator,
    BaseModel,
    BeforeValidator,
    ConfigDict,
    Discriminator,
    Field,
    GetPydanticSchema,
    Tag,
    WithJsonSchema,
)
from pydantic_core import CoreSchema, core_schema

LARGEST = 10**9
SMALLEST_VOLUME = 0.001
SMALLEST_POSITIVE = 1e-6
MAX_MACHINES = 1000
TOLERANCE = 1e-7
FLOW_TOLERANCE, FLOW_SHARE = 1e-5, 1e-9
PRINTABLE = r"^[^\x00-\x1f]*$"
CLOSED = ConfigDict(extra="forbid", use_attribute_docstrings=True)


class Model(BaseModel):
    model_config = CLOSED


@dataclass(frozen=True)
class Between:
    """A finite number in a range. Whole numbers stay whole, and `true` and `"3"` are no numbers."""

    low: float
    high: float

    def __get_pydantic_core_schema__(self, _source: object, _handler: object) -> CoreSchema:
        hint = " (5% is 0.05)" if (self.low, self.high) == (0, 1) else ""
        return core_schema.union_schema(
            [
                core_schema.int_schema(strict=True, ge=-int(-self.low // 1), le=int(self.high)),
                core_schema.float_schema(strict=True, ge=self.low, le=self.high, allow_inf_nan=False),
            ],
            custom_error_type="number",
            custom_error_message=f"Input should be a number from {self.low:g} to {self.high:g}{hint}",
        )

    def __get_pydantic_json_schema__(self, _schema: object, _handler: object) -> dict[str, Any]:
        return {"type": "number", "minimum": self.low, "maximum": self.high}


def _number_as_text(value: object) -> object:
    return str(value) if type(value) in (int, float) else value


def _whole(value: object) -> object:
    return int(value) if isinstance(value, float) and value.is_integer() else value


def _not_tiny(value: float) -> float:
    if 0 < value < SMALLEST_VOLUME:
        raise ValueError(f"Input should be 0 or at least {SMALLEST_VOLUME}, not {value:g}: count in a smaller unit.")
    return value


def _above_zero(value: float) -> float:
    if value < SMALLEST_POSITIVE:
        raise ValueError(f"Input should be above 0 (at least {SMALLEST_POSITIVE:.6f}), not {value:g}.")
    return value


Id = Annotated[str, Field(min_length=1, max_length=200), BeforeValidator(_number_as_text)]
Amount = Annotated[float, Between(0, LARGEST)]
Volume = Annotated[Amount, AfterValidator(_not_tiny)]
"""An amount that a measure is a mean over, so that it must stand clear of the checkers' tolerance."""
Positive = Annotated[Amount, AfterValidator(_above_zero)]
Number = Annotated[float, Between(-1e30, 1e30)]
Share = Annotated[float, Between(0, 1)]
Whole = Annotated[int, Field(strict=True), BeforeValidator(_whole)]
Count = Annotated[int, Field(strict=True, ge=0, le=10**15), BeforeValidator(_whole)]
Units = Annotated[int, Field(strict=True, ge=0, le=LARGEST), BeforeValidator(_whole)]
Flag = Annotated[bool, Field(strict=True)]


def branch_of(value: object) -> str:
    """Picks a union's branch by the JSON type, so that a fault is reported once and not per branch."""
    return "<list>" if isinstance(value, list) else "<object>" if isinstance(value, dict) else "<plain>"


def shapes(wanted: str) -> Discriminator:
    return Discriminator(branch_of, custom_error_type="shape", custom_error_message=f"Input should be {wanted}")


def one_or_list(number: Any, per: str) -> GetPydanticSchema:
    """Annotates `float | list[float]`."""
    either = Annotated[
        Annotated[number, Tag("<plain>")] | Annotated[list[number], Field(min_length=1), Tag("<list>")],
        shapes(f"a number, or a list with one per {per}"),
    ]
    return GetPydanticSchema(lambda _, handler: handler.generate_schema(either))


Moment = Annotated[
    Annotated[float, Between(-1e15, 1e15), Tag("<number>")] | Annotated[str, Field(max_length=40), Tag("<text>")],
    Discriminator(lambda value: "<text>" if isinstance(value, str) else "<number>"),
    WithJsonSchema({"anyOf": [{"type": "number"}, {"type": "string"}]}),
]
AmountOrById = Annotated[
    Annotated[Amount, Tag("<plain>")] | Annotated[dict[Id, Amount], Field(min_length=1), Tag("<object>")],
    shapes("a number, or an object with a number per id"),
]


class Listed(Model):
    meta: dict[str, Any] | None = None
    """Your own data: stored with the request and otherwise ignored."""


class Thing(Listed):
    id: Id
    """The name by which the rest of the request and the plan refer to it."""


class Machine(Thing):
    """One of several machines that work side by side."""


Machines = Annotated[
    Annotated[Count, Field(ge=1, le=MAX_MACHINES), Tag("<plain>")]
    | Annotated[list[Machine], Field(min_length=1, max_length=MAX_MACHINES), Tag("<list>")],
    shapes("a count, or a list of machines"),
]


def machine_ids(machines: int | list[Machine]) -> list[str]:
    if isinstance(machines, int):
        return [str(number + 1) for number in range(machines)]
    return [machine.id for machine in machines]


def tidy(value: float) -> float:
    """Drops the noise of floating-point sums, and the `.0` of a whole number."""
    rounded = round(value, 9)
    return int(rounded) if rounded == int(rounded) else rounded


def figure(value: float) -> str:
    """A number as it stands in a message."""
    return f"{value:,.6f}".rstrip("0").rstrip(".")


def about(value: float) -> str:
    """A figure for a headline."""
    return figure(round(value, 2) if abs(value) >= 1 else float(f"{value:.3g}"))


def counted(count: float, noun: str) -> str:
    return f"{figure(count)} {noun}{'' if count == 1 else 's'}"


def exceeds(amount: float, most: float) -> bool:
    """By more than the noise of floating-point sums."""
    return amount > most + TOLERANCE + 1e-12 * abs(most)


def passes(amount: float, most: float, scale: float = 0) -> bool:
    """For fractional quantities from a linear program, which are a little off; more so in sums as large as `scale`."""
    return amount > most + FLOW_TOLERANCE + FLOW_SHARE * max(abs(most), scale)


def listing(names: list[str], most: int = 6) -> str:
    """`A, B and C`, cut short when there are many."""
    if len(names) > most:
        return f"{', '.join(names[:most])} and {len(names) - most} more"
    return f"{', '.join(names[:-1])} and {names[-1]}" if len(names) > 1 else "".join(names)
