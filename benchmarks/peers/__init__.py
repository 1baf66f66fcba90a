"""What a user could run in Taktplan's place. A peer takes a problem and reports ever better plans for `evaluate`."""

from collections.abc import Callable
from typing import Any

Problem = dict[str, Any]
Plan = dict[str, Any]
Found = Callable[[Callable[[], Plan | None]], None]
"""Is called as soon as there is a better solution. Writing it out as a plan is left until the clock has stopped."""
Peer = Callable[[Problem, float, Found], bool]
"""Also takes the seconds that it has, and returns whether it proved its last plan optimal."""
