"""Reads the lot-sizing files of Trigeiro, Thomas and McClain, and the multi-plant files after Sambasivan and Yahya.

Both begin with the numbers of items and periods. Demand has a row per period, in blocks of 15 items or in one.
"""

from app.formats.text import Reading, Row, Unreadable, rows

BLOCK = 15


class _Lines:
    def __init__(self, text: str) -> None:
        self.rows, self.next = [row for row in rows(text) if not row.is_caption], 0
        if not self.rows:
            raise Unreadable("there is no row of numbers.")
        items, periods = self.take(2, "the numbers of items and periods")
        self.items = self.last.count(items, "the number of items")
        self.periods = self.last.count(periods, "the number of periods")

    @property
    def last(self) -> Row:
        return self.rows[self.next - 1]

    def take(self, count: int, what: str) -> list[float]:
        if self.next == len(self.rows):
            raise self.last.refuse(f"the file ends before {what}")
        self.next += 1
        if len(numbers := self.last.numbers()) != count:
            raise self.last.refuse(f"expected {what}: {count} numbers, not {len(numbers)}")
        if min(numbers) < 0:
            raise self.last.refuse("a number is negative")
        return numbers

    def demand(self, plants: int) -> list[list[list[float]]]:
        """By plant, item and period."""
        found: list[list[list[float]]] = [[] for _ in range(plants)]
        while left := self.items - len(found[0]):
            is_whole = self.next < len(self.rows) and len(self.rows[self.next].words) == left * plants
            width = left if is_whole else min(BLOCK, left)
            block = [self.take(width * plants, "a period's demand") for _ in range(self.periods)]
            for column, each in enumerate(zip(*block, strict=True)):
                found[column // width].append(list(each))
        return found

    def end(self) -> None:
        if self.next < len(self.rows) and all(word[0].isdigit() for word in self.rows[self.next].words):
            raise self.rows[self.next].refuse("there are more numbers than the sizes call for")


def read_trigeiro(text: str) -> Reading:
    lines = _Lines(text)
    lines.take(1, "a row with one number")
    (capacity,) = lines.take(1, "the capacity")
    names = ("unit_time", "holding_cost", "setup_time", "setup_cost")
    terms = [dict(zip(names, lines.take(4, "an item's times and costs"), strict=True)) for _ in range(lines.items)]
    (demand,) = lines.demand(1)
    lines.end()
    return Reading(
        {
            "horizon": {"periods": lines.periods},
            "facilities": [{"id": "F1", "capacity": capacity}],
            "items": [{"id": f"I{item}", "demand": each} for item, each in enumerate(demand, 1)],
            "sources": [{"item": f"I{item}", "facility": "F1", **each} for item, each in enumerate(terms, 1)],
        }
    )


def read_multi_plant(text: str) -> Reading:
    lines = _Lines(text)
    (count,) = lines.take(1, "the number of plants")
    plants = lines.last.count(count, "the number of plants")
    capacities = [lines.take(1, "a plant's capacity")[0] for _ in range(plants)]
    names = ("unit_time", "setup_time", "setup_cost", "unit_cost")
    terms = [
        dict(zip(names, lines.take(4, "an item's times and costs"), strict=True)) for _ in range(plants * lines.items)
    ]
    pairs = [
        {"item": f"I{item + 1}", "facility": f"F{plant + 1}"} for plant in range(plants) for item in range(lines.items)
    ]
    holding = lines.take(len(pairs), "the holding costs")
    demand = [each for plant in lines.demand(plants) for each in plant]
    ways = [(a, b, lines.take(1, "a transfer cost")[0]) for a in range(1, plants) for b in range(a + 1, plants + 1)]
    lines.end()
    return Reading(
        {
            "horizon": {"periods": lines.periods},
            "facilities": [{"id": f"F{plant}", "capacity": each} for plant, each in enumerate(capacities, 1)],
            "items": [{"id": f"I{item + 1}"} for item in range(lines.items)],
            "sources": [
                {**pair, **each, "holding_cost": cost} for pair, each, cost in zip(pairs, terms, holding, strict=True)
            ],
            "local_demand": [{**pair, "quantity": each} for pair, each in zip(pairs, demand, strict=True)],
            "transfers": [
                {"origin": f"F{origin}", "destination": f"F{destination}", "unit_cost": cost}
                for a, b, cost in ways
                for origin, destination in ((a, b), (b, a))
            ],
        }
    )
