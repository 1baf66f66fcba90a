"""Every assignment of feeders makes a flow shop, which that kind's brute force solves."""

from copy import deepcopy
from itertools import product

from hypothesis import given, settings
from hypothesis import strategies as st

from tests.support.drawing import EXAMPLES, chance, fields
from tests.support.solving import solve
from tests.workers.solvers.shop.flow_shop.brute import Brute, lines, paused_lines

KIND, PLACERS = "feeder-balancing", ["s0", "s1"]


@st.composite
def feeder_lines(draw):
    problem, maybe, time = draw(lines() | paused_lines()), chance(draw), st.integers(0, 5)
    for stage in problem["stages"][:2]:
        stage.pop("type", None)
        stage["feeder_slots"] = draw(st.integers(2, 4))
    only = st.sampled_from([["s0"], ["s1"]])
    problem["components"] = [fields(id=name, slots=draw(st.integers(1, 2)), stages=maybe(only, 6)) for name in "xyz"]
    by_stage = st.dictionaries(st.sampled_from(PLACERS), time, min_size=2)
    for board in problem["products"]:
        board["placements"] = draw(st.dictionaries(st.sampled_from("xyz"), time | by_stage, min_size=2))
    return problem


def outcomes(problem):
    for stages in product(*(component.get("stages", PLACERS) for component in problem["components"])):
        line, work = deepcopy(problem), []
        for stage in line["stages"][:2]:
            here = [one for one, at in zip(line["components"], stages, strict=True) if at == stage["id"]]
            if sum(one["slots"] for one in here) > stage["feeder_slots"]:
                break
            work.append(0)
            for board in line["products"]:
                times = [board["placements"].get(one["id"], 0) for one in here]
                added = sum(time[stage["id"]] if isinstance(time, dict) else time for time in times)
                own = board["times"].get(stage["id"], 0)
                board["times"][stage["id"]] = (
                    {m: time + added for m, time in own.items()} if isinstance(own, dict) else own + added
                )
                work[-1] += (
                    added
                    * sum(one["quantity"] for one in line["orders"] if one["product"] == board["id"])
                    / stage["machines"]
                )
        else:
            yield from (kpis | {"max_workload": max(work)} for kpis in Brute(line).outcomes())


@settings(max_examples=EXAMPLES)
@given(
    feeder_lines(),
    st.lists(st.sampled_from(["makespan", "max_workload", "total_tardiness"]), min_size=2, max_size=2, unique=True),
)
def test_priorities(problem, names):
    best = min(([kpis[name] for name in names] for kpis in outcomes(problem)), default=None)
    result = solve(problem | {"objectives": names}, KIND)
    assert result["status"] == ("optimal" if best else "infeasible")
    assert [result["kpis"].get(name) for name in names] == (best or [None, None])
