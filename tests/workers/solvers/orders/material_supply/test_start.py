"""A plan to start from guides the search even if it no longer fits as a whole."""

import pytest

from tests.support.solving import codes, solve

KIND = "material-supply"


@pytest.mark.parametrize("policy", ["flexible", "independent-cycles", "common-cycle"])
@pytest.mark.parametrize("periods", [[1, 3], [1, 4]])
def test_its_periods_are_kept_with_the_quantities_that_are_needed_now(policy, periods):
    """Nothing costs anything, so only the start decides."""
    problem = {
        "horizon": {"periods": 4},
        "materials": [{"id": "x"}],
        "products": [{"id": "P", "bom": {"x": 1}, "production": 10}],
        "policy": policy,
    }
    start = {"deliveries": [{"material": "x", "period": period, "quantity": 1} for period in periods]}
    result = solve(problem, KIND, starts=[start])
    assert codes(result["warnings"]) == {"start_fits_in_part"}
    assert [row["period"] for row in result["plan"]["deliveries"]] == periods
