"""Why a machine can never do a run or its setup, whatever else is planned."""

from collections.abc import Mapping

from app.kinds.shop.work_orders.runs import Run
from app.kinds.shop.work_orders.staffing import PEOPLE_NOISE
from app.kinds.shop.work_orders.working_time import NEVER, WorkingTime
from app.schema.values import figure, listing


def tool_too_few(run: Run) -> str | None:
    for tool, need in run.tools.items():
        if need > (count := run.floor.tool_counts[tool]):
            return f"it needs {figure(need)} of tool {tool}, and the plant has {figure(count)}"
    return None


def _never_works(run: Run, subject: str, crews: Mapping[str, float], hours: WorkingTime) -> str | None:
    if hours.opens:
        return None
    if not run.machine.hours.opens:
        return f"{run.machine} never opens"
    for crew, need in crews.items():
        most = run.floor.staff[crew].most
        if need > most + PEOPLE_NOISE:
            on_shift = f"never has more than {figure(most)} on shift" if most else "is never on shift"
            return f"{subject} needs {figure(need)} of crew {crew}, which {on_shift}"
    names = listing([f"{figure(need)} of crew {crew}" for crew, need in crews.items() if need])
    return f"{subject} needs {names}, and so many are never on shift while {run.machine} is open"


def run_obstacle(run: Run, ready: int) -> str | None:
    """What keeps the run from ever being done, if it cannot start before `ready`."""
    if not run.length:
        return None
    if cause := tool_too_few(run) or _never_works(run, "it", run.crews, run.hours):
        return cause
    if run.hours.first_start(ready, run.length, run.is_pausable) != NEVER:
        return None
    words = run.floor.words
    length = words.exactly(run.length)
    place = f"{run.machine} with its crew" if run.hours is not run.machine.hours else str(run.machine)
    if not run.is_pausable and run.length > run.hours.longest_window:
        longest = words.exactly(run.hours.longest_window)
        return f"it must run for {length} without a pause, and {place} never works for more than {longest} at a time"
    sort = "working time" if run.is_pausable else "unbroken working time"
    when = "after the operations before it" if ready >= NEVER else f"from {words.moment(ready)} on"
    return f"it needs {length} of {sort}, and {place} does not have so much {when}"


def setup_obstacle(run: Run, length: int, free: int) -> str | None:
    """What keeps a setup of this length from ever being done, if it cannot start before `free`."""
    if not length:
        return None
    if cause := tool_too_few(run) or _never_works(run, "its setup", run.setup_crews, run.setup_hours):
        return cause
    if run.setup_hours.end_of(free, length) != NEVER:
        return None
    words = run.floor.words
    lacks = f"{run.machine} does not have so much for it from {words.moment(free)} on"
    return f"its setup needs {words.exactly(length)} of working time, and {lacks}"
