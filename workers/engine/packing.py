"""Finds things that plainly do not fit into the only places that can take them."""

from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction

from workers.engine.grid import exact

MOST_SETS = 200


@dataclass(frozen=True)
class Shortage:
    things: list[str]
    places: list[str]
    need: Fraction
    room: Fraction


def shortage(needs: Mapping[str, Mapping[str, float]], rooms: Mapping[str, float | None]) -> Shortage | None:
    """`needs` holds, by thing, the room that it takes in each place open to it. A room of None is unlimited."""
    for thing, need in needs.items():
        if all((room := rooms[place]) is not None and size > room for place, size in need.items()):
            largest = max((exact(rooms[place] or 0) for place in need), default=Fraction(0))
            return Shortage([thing], list(need), exact(min(need.values(), default=0)), largest)
    sets = sorted(dict.fromkeys(frozenset(need) for need in needs.values()), key=len)[:MOST_SETS]
    for places in [*sets, frozenset().union(*sets)]:
        if all(rooms[place] is not None for place in places):
            things = [thing for thing, need in needs.items() if need.keys() <= places and min(need.values())]
            total = sum((exact(min(needs[thing].values())) for thing in things), Fraction(0))
            if total > (space := sum((exact(rooms[place] or 0) for place in places), Fraction(0))):
                return Shortage(things, [place for place in rooms if place in places], total, space)
    return None
