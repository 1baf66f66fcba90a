"""What the explanations of `material-supply` claim."""

from hypothesis import strategies as st

from tests.claims.claim import Claim, Claims
from tests.support.solving import solve
from tests.workers.solvers.orders.material_supply.test_against_brute_force import KIND, supplies


def no_plan_takes_less_room(said, match):
    unlimited = said.problem | {"storage": None, "objectives": ["peak_storage"]}
    result = solve(unlimited, KIND)
    assert result["status"] == "optimal"
    assert result["kpis"]["peak_storage"] >= float(match[1].replace(",", "")) - 1e-6


@st.composite
def tight(draw):
    return draw(supplies()) | {"storage": draw(st.integers(0, 8))}


OVERFULL = {
    "horizon": {"periods": 2},
    "materials": [{"id": "x", "min_quantity": 10, "space": 0.5}],
    "products": [{"id": "P", "bom": {"x": 1}, "production": 2}],
    "storage": 3,
}
CLAIMS = {KIND: Claims(tight(), [Claim(r"take at least ([\d,.]+) after", no_plan_takes_less_room)], [OVERFULL])}
