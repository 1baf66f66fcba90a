"""What `lot-sizing` says is short or lacking."""

import copy

from tests.claims.claim import Claim, Claims
from tests.support.solving import solve
from tests.workers.solvers.capacity.lot_sizing.brute import costs, works

FIGURE = r"([\d,]+(?:\.\d+)?)"


def number(text):
    return float(text.replace(",", ""))


def is_the_least_shortage(said, match):
    """Brute force meets all earlier demand, and is as short in that period as is said."""
    least = min(costs(said.problem, short_from=int(match[1]) - 1))
    assert 0 < number(match[2]) <= least + 1e-7 < number(match[2]) + 2e-3


def says(said, problem, words):
    return any(words in note["message"] for note in solve(problem, said.kind)["explanations"])


def with_more_stock(problem, item, units):
    problem = copy.deepcopy(problem)
    source = next(one for one in problem["sources"] if one["item"] == item)
    source["initial_stock"] = source.get("initial_stock", 0) + units
    return problem


def is_the_stock_that_lacks(said, match):
    """That much more ends the complaint, and with any less there is no plan."""
    item, lacking = match[1], number(match[2])
    assert not says(said, with_more_stock(said.problem, item, lacking), f"take {item} before period 1")
    assert not costs(with_more_stock(said.problem, item, lacking - 0.01))


def needs_a_source(said, match):
    assert not costs(said.problem)
    source = {"item": match[1], "facility": "F"}
    assert not says(said, said.problem | {"sources": [*said.problem["sources"], source]}, match[0])


def pumps(facility=(), lead_time=0, rotors=({"initial_stock": 1},)):
    return {
        "horizon": {"periods": 2},
        "facilities": [{"id": "F", **dict(facility)}],
        "items": [{"id": "pump", "demand": 4, "bom": {"rotor": 1 / 3}, "lead_time": lead_time}, {"id": "rotor"}],
        "sources": [{"item": "pump", "facility": "F"}, *({"item": "rotor", "facility": "F", **one} for one in rotors)],
    }


CLAIMS = {
    "lot-sizing": Claims(
        works(),
        [
            Claim(
                rf"Demand cannot be met in period (\d+): with all earlier demand met, it is short by at least {FIGURE}",
                is_the_least_shortage,
            ),
            Claim(
                rf"take (\w+) before period 1\. Its initial_stock is {FIGURE} units? too small", is_the_stock_that_lacks
            ),
            Claim(r"Lots that must be made take (\w+), but it has no source", needs_a_source),
        ],
        [pumps({"capacity": [5, 3]}), pumps(lead_time=1), pumps(rotors=())],
    )
}
