"""The earliest times that keep a set of arcs, for the brute-force solvers."""


def earliest(arcs):
    """An arc (a, b, n) says that b is at least n after a; 0 is the origin. None if the arcs contradict each other."""
    time = {node: 0 for arc in arcs for node in arc[:2]} | {0: 0}
    for _ in range(len(time) + 1):
        changed = False
        for first, second, lag in arcs:
            if time[first] + lag > time[second]:
                time[second], changed = time[first] + lag, True
        if time[0]:
            return None
        if not changed:
            return time
    return None
