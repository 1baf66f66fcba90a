"""A token bucket per caller, with a burst of two seconds' worth."""

import time

MAX_CALLERS = 10_000


class RateLimit:
    def __init__(self, per_second: float) -> None:
        self.per_second = per_second
        self._burst = max(1, 2 * per_second)
        self._buckets: dict[str, tuple[float, float]] = {}

    def wait_for(self, caller: str) -> float:
        """Takes a token and gives 0, or gives the seconds until there is one."""
        now = time.monotonic()
        tokens, since = self._buckets.pop(caller, (self._burst, now))
        tokens = min(self._burst, tokens + (now - since) * self.per_second)
        self._buckets[caller] = (tokens - 1 if tokens >= 1 else tokens, now)
        if len(self._buckets) > MAX_CALLERS:
            del self._buckets[next(iter(self._buckets))]
        return 0 if tokens >= 1 else (1 - tokens) / self.per_second
