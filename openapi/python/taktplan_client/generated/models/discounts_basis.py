from typing import Literal

DiscountsBasis = Literal["quantity", "value"]

DISCOUNTS_BASIS_VALUES: set[DiscountsBasis] = {
    "quantity",
    "value",
}


def check_discounts_basis(value: str) -> DiscountsBasis:
    if value in DISCOUNTS_BASIS_VALUES:
        return value
    raise TypeError(f"Unexpected value {value!r}. Expected one of {DISCOUNTS_BASIS_VALUES!r}")
