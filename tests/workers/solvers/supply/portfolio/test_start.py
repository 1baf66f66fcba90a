"""A plan to start from guides the search even if it no longer fits as a whole."""

import pytest

from tests.support.solving import codes, solve

KIND = "supply-portfolio"


@pytest.mark.parametrize("split_orders", [False, True])
@pytest.mark.parametrize("supplier", ["S", "T"])
def test_what_still_fits_stays_with_its_supplier(supplier, split_orders):
    """S and T are alike, so only the start decides who gets A. Order B is new."""
    problem = {
        "suppliers": [{"id": "S"}, {"id": "T"}, {"id": "U"}],
        "orders": [
            {"id": "A", "quantity": 10, "prices": {"S": 5, "T": 5}},
            {"id": "B", "quantity": 10, "prices": {"U": 5}},
        ],
        "split_orders": split_orders,
    }
    start = {"allocations": [{"order": "A", "supplier": supplier, "quantity": 10}]}
    result = solve(problem, KIND, starts=[start])
    assert codes(result["warnings"]) == {"start_fits_in_part"}
    assert [row["supplier"] for row in result["plan"]["allocations"]] == [supplier, "U"]
