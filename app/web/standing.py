"""Says in a sentence or two how good a result is proven to be, and which explanations to read first."""

import math
from collections import Counter
from typing import Any

from app.schema.values import listing

PROVEN_GAP = 1e-6
WIDEST_USEFUL_GAP = 0.5
MOST_ALIKE = 2
COUNTS_OF_THE_REST = ("more_orders", "more_pins")
ENDINGS = {
    "time_limit": "The time limit ended the search.",
    "gap": "The search reached the gap that was asked for.",
    "stalled": "The search had stopped finding better plans.",
    "user": "The search was stopped.",
    "method": "The method has run its course.",
    "error": "An error ended the search.",
    None: "The search is still running.",
}
_TRADEOFFS = {"weighted": "the weighted sum", "chebyshev": "the distance from the reference"}


def _words(objective: dict[str, Any]) -> str:
    name: str = objective["name"]
    return _TRADEOFFS.get(name, name.replace("_", " "))


def _is_proven(objective: dict[str, Any]) -> bool:
    return objective["gap"] is not None and objective["gap"] <= PROVEN_GAP


def _room(objectives: list[dict[str, Any]]) -> str:
    """A later objective's bound holds only among plans that are as good on the earlier ones."""
    place = next((place for place, one in enumerate(objectives) if not _is_proven(one)), None)
    if place is None:
        return "A better plan may exist."
    unproven = objectives[place]
    if unproven["gap"] is None or unproven["gap"] >= WIDEST_USEFUL_GAP:
        return "A better plan may exist."
    share = abs(unproven["bound"] - unproven["value"]) / abs(unproven["value"])
    rounded_up = math.ceil(round(share * 10_000, 6)) / 10_000
    rivals = f"plan that is as good on {listing([*map(_words, objectives[:place])])}" if place else "plan"
    return f"No {rivals} can be more than {rounded_up:.2%} better on {_words(unproven)}."


def standing(result: dict[str, Any]) -> str:
    if result["status"] == "infeasible":
        return "That is proven."
    if result["status"] == "optimal":
        return f"No {'trade-off is better than these' if result['front'] else 'plan is better'}: that is proven."
    ending = ENDINGS.get(result["stopped_by"], "")
    if not result["plan"]:
        return ending
    room = "Further or better trade-offs may exist." if result["front"] else _room(result["objectives"])
    return f"{ending} {room}".strip()


def proof_labels(result: dict[str, Any]) -> dict[str, str]:
    """By objective, the words for a value that meets its bound. An estimate gets none."""
    objectives = result["objectives"]
    has_estimates = any(one["code"] == "sampled" for one in (*result["warnings"], *result["explanations"]))
    if has_estimates and result["status"] != "optimal":
        return {}
    return {
        one["name"]: f"proven best, given the {listing([*map(_words, objectives[:place])])}" if place else "proven best"
        for place, one in enumerate(objectives)
        if _is_proven(one)
    }


def varied_first(notes: list[dict[str, Any]], shown: int) -> list[dict[str, Any]]:
    """If not all notes are shown, a few of each code come first, so that late orders do not hide all else."""
    if len(notes) <= shown:
        return notes
    seen = Counter[str]()
    first, rest = [], []
    for position, note in enumerate(notes):
        seen[note["code"]] += 1
        if seen[note["code"]] <= MOST_ALIKE and note["code"] not in COUNTS_OF_THE_REST:
            first.append(position)
        else:
            rest.append(position)
    ranked = first + rest
    return [notes[position] for position in (*sorted(ranked[:shown]), *sorted(ranked[shown:]))]
