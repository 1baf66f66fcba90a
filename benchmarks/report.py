"""Turns the rows of a run into Markdown tables and a chart."""

import math
from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from statistics import mean
from typing import Any

from benchmarks.growth import STEPS
from benchmarks.race import MARKS, Score

Row = dict[str, Any]
OURS, EQUAL_TIME, SOON, LONG = "Taktplan", 10, 6, 60
NEVER = [math.inf]


def _at(trail: Row, mark: float) -> Score:
    """The plan held at a mark, or at the end if that comes first."""
    score: Score | None = trail["scores"][: MARKS.index(mark) + 1][-1]
    return score or NEVER


def _is_no_worse(one: Score, other: Score) -> bool:
    """Within the tolerance of `optimal`."""
    differing = ((a, b) for a, b in zip(one, other, strict=False) if not math.isclose(a, b, rel_tol=1e-6))
    return one != NEVER and next((a < b for a, b in differing), True)


def _peers(row: Row) -> list[Row]:
    return [trail for name, trail in row["trails"].items() if name != OURS]


def _best_of_peers(row: Row, mark: float) -> Score:
    return min(_at(trail, mark) for trail in _peers(row))


def _gap(row: Row, name: str, mark: float) -> float:
    return float(_at(row["trails"][name], mark)[0] / row["best_known"] - 1)


def _shown(trail: Row, mark: float) -> str:
    if (score := _at(trail, mark)) == NEVER:
        return "no plan"
    is_over = trail["is_proven"] and trail["seconds"] <= mark
    return ", ".join(f"{abs(value):,.7g}" for value in score) + (f" ({trail['seconds']:.1f} s)" if is_over else "")


def progress(row: Row) -> str:
    trails = [
        f"{name} {_shown(trail, EQUAL_TIME)} / {_shown(trail, LONG)}" for name, trail in row.get("trails", {}).items()
    ]
    return "; ".join([" ".join(str(value) for name, value in row.items() if name != "trails"), *trails])


def _table(head: Sequence[str], lines: Iterable[Sequence[object]]) -> str:
    body = ["| " + " | ".join(map(str, line)) + " |\n" for line in lines]
    return "".join(["| " + " | ".join(head) + " |\n", "|---" * len(head) + "|\n", *body, "\n"]) if body else ""


def _by_set(rows: list[Row]) -> dict[str, list[Row]]:
    sets = defaultdict(list)
    for row in rows:
        if "instance" in row:
            sets[row["part"]].append(row)
    return sets


def _is_sound(row: Row) -> bool:
    """A listed value below a proven bound is wrong, and one far above a plan comes from a run that had not converged."""
    ours = row["trails"][OURS]
    return bool(
        row["best_known"] and (ours["bound"] or 0) <= row["best_known"] * (1 + 1e-6) and _gap(row, OURS, LONG) > -0.05
    )


def _gaps(sets: dict[str, list[Row]]) -> Iterator[list[object]]:
    for name, rows in sets.items():
        gaps = {row["instance"]: _gap(row, OURS, LONG) for row in rows if _is_sound(row)}
        others = [
            f"{row['instance']} {_gap(row, OURS, LONG):+.1%}"
            for row in rows
            if row["best_known"] and not _is_sound(row)
        ]
        ours = [row["trails"][OURS] for row in rows]
        to_bound = mean(1 - (one["bound"] or 0) / _at(one, LONG)[0] for one in ours)
        figures = [f"{mean(gaps.values()):.2%}", f"{max(gaps.values()):.2%}"] if gaps else ["", ""]
        yield [name, len(rows), *figures, f"{to_bound:.2%}", sum(one["is_proven"] for one in ours), ", ".join(others)]


def _against_pyjobshop(sets: dict[str, list[Row]]) -> Iterator[list[object]]:
    for name, whole in sets.items():
        if rows := [row for row in whole if _peers(row)]:
            long = [row for row in rows if _peers(row)[0]["is_proven"] or len(_peers(row)[0]["scores"]) == len(MARKS)]
            late = [
                row["instance"]
                for row in long
                if not _is_no_worse(_at(row["trails"][OURS], SOON), _best_of_peers(row, LONG))
            ]
            pairs = [
                (_at(row["trails"][OURS], EQUAL_TIME)[0], _best_of_peers(row, EQUAL_TIME)[0], row["size"])
                for row in rows
            ]
            both = [theirs / ours - 1 for ours, theirs, _ in pairs if theirs < math.inf]
            worse = ", ".join(f"{size} ({ours:g} against {theirs:g})" for ours, theirs, size in pairs if theirs < ours)
            matched = f"{len(long) - len(late)} of {len(long)}" + (f"; not {', '.join(late)}" if late else "")
            yield [name, f"{mean(both or [0]):.2%}", len(rows) - len(both), worse or "none", matched]


def _against_printed(rows: list[Row]) -> Iterator[list[object]]:
    for row in (row for row in rows if "model" in row and _peers(row)):
        ours = row["trails"][OURS]
        tests = ((SOON, LONG), (EQUAL_TIME, EQUAL_TIME))
        verdicts = ["yes" if _is_no_worse(_at(ours, a), _best_of_peers(row, b)) else "**no**" for a, b in tests]
        theirs = [_shown(trail, mark) for trail in _peers(row) for mark in (EQUAL_TIME, LONG)]
        yield [f"`{row['part']}`", row["model"], _shown(ours, EQUAL_TIME), *theirs, *verdicts]


def _growth(rows: list[Row]) -> Iterator[list[object]]:
    for row in (row for row in rows if "costs" in row):
        units = ["{:.2f} s"] * 4 + ["{:.0f} MB"]
        cells = zip(units, *row["costs"], strict=True)
        yield [f"`{row['kind']}`", *(f"{unit.format(large)}, x{large / small:.1f}" for unit, small, large in cells)]


def _as_given(rows: list[Row]) -> Iterator[str]:
    """The parts that make their own lines. Lines with the same columns share a table."""
    by_head = defaultdict(list)
    for row in rows:
        if "line" in row:
            by_head[tuple(row["line"])].append(list(row["line"].values()))
    return (_table(head, lines) for head, lines in by_head.items())


def tables(rows: list[Row]) -> str:
    sets, rejected = _by_set(rows), defaultdict[str, int](int)
    for name, trail in (pair for row in rows for pair in row.get("trails", {}).items()):
        rejected[name] += trail["rejected"]
    peers = [f"{name}, {mark} s" for name in ("HiGHS", "SCIP") for mark in (EQUAL_TIME, LONG)]
    verdicts = [f"{LONG} s plan matched in {SOON} s", f"No worse at {EQUAL_TIME} s"]
    return "".join(
        [
            *_as_given(rows),
            _table(
                ["Set", "Instances", "Mean gap", "Worst", "Mean gap to the bound", "Proven", "Left out of the mean"],
                _gaps(sets),
            ),
            _table(
                [
                    "Set",
                    f"Its plans at {EQUAL_TIME} s are longer by",
                    "No plan",
                    "Size classes where it is ahead",
                    verdicts[0],
                ],
                _against_pyjobshop(sets),
            ),
            _table(["Kind", "Model", f"{OURS}, {EQUAL_TIME} s", *peers, *verdicts], _against_printed(rows)),
            _table(["Cost", "Figure"], ([row["what"], row["figure"]] for row in rows if "figure" in row)),
            _table(["Kind", *map(str.capitalize, STEPS)], _growth(rows)),
            _table(["Solver", "Plans rejected by the checker"], rejected.items()),
        ]
    )


def curves(rows: list[Row]) -> dict[str, dict[str, list[tuple[float, float]]]]:
    """By set and solver, the mean gap at each mark by which it has a plan for every instance.

    Only instances count on which every solver had its full time and found a plan.
    """
    found: dict[str, dict[str, list[tuple[float, float]]]] = {}
    for name, whole in _by_set(rows).items():
        kept = [row for row in whole if _peers(row) and _is_sound(row) and _best_of_peers(row, LONG) != NEVER]
        kept = [row for row in kept if _peers(row)[0]["is_proven"] or len(_peers(row)[0]["scores"]) == len(MARKS)]
        for solver in kept[0]["trails"] if kept else ():
            marks = MARKS[: max(len(row["trails"][solver]["scores"]) for row in kept)]
            points = [(mark, mean(_gap(row, solver, mark) for row in kept)) for mark in marks]
            found.setdefault(f"{name} ({len(kept)})", {})[solver] = [one for one in points if one[1] < math.inf]
    return found
