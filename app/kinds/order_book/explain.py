"""Says where an order book's bottleneck is, and why each order is late or left out."""

from collections.abc import Callable, Iterator

from app.kinds.faults import pointer
from app.kinds.order_book.check import Reading
from app.kinds.order_book.plan import BookPlan, Shortfall
from app.kinds.order_book.problem import Demand
from app.kinds.order_book.shortfalls import MOST_ORDERS, best_place, missed, wanted_periods
from app.kinds.result import Note, note
from app.kinds.values import counted, exceeds, figure, listing


def bottleneck(reading: Reading) -> Iterator[Note]:
    problem, shares = reading.problem, {}
    for index, stage in enumerate(problem.stages):
        if time := sum(problem.capacity[stage.id][period] for period in reading.periods):
            shares[index] = sum(reading.loads[stage.id]) / time
    if any(shares.values()):
        index = max(shares, key=shares.__getitem__)
        name = problem.stages[index].id
        full = sum(reading.loads[name][at] > 0.95 * problem.capacity[name][at] for at in reading.periods)
        message = f"The bottleneck is {name}: it works {shares[index]:.1%} of its time"
        message += f", and over 95% in {counted(full, 'period')}." if full else "."
        yield note("bottleneck", message, pointer("problem", "stages", index))


class Reasons:
    def __init__(self, reading: Reading, plan: BookPlan) -> None:
        self.reading, self.problem = reading, reading.problem
        self.lacks: dict[str, list[Shortfall]] = {}
        for row in plan["shortfalls"]:
            self.lacks.setdefault(row["order"], []).append(row)
        self.made_in: dict[int, list[tuple[Demand, int]]] = {}
        for demand, parts in reading.made:
            for period, units in parts.items():
                self.made_in.setdefault(period, []).append((demand, units))

    def notes(
        self,
        fate: Callable[[Demand, int | None], tuple[str, str]],
        why: Callable[[Demand], str | None] = lambda _: None,
    ) -> Iterator[Note]:
        """`fate` gives the code and the words for an order's last period; `why` a reason that comes before others."""
        late = missed(self.reading)
        for demand in late[:MOST_ORDERS]:
            code, words = fate(demand, max(self.reading.parts[demand.id], default=None))
            reason, rivals = self._reason(demand, why)
            yield note(code, f"{demand.id} {words}. {reason}", demand.pointer, *(one.pointer for one in rivals[:6]))
        if len(late) > MOST_ORDERS:
            yield note(
                "more_orders", f"{len(late) - MOST_ORDERS:,} more orders are late or left out.", "/problem/orders"
            )

    def _reason(self, demand: Demand, why: Callable[[Demand], str | None]) -> tuple[str, list[Demand]]:
        words, wanted = self.problem.horizon.words, wanted_periods(self.reading, demand)
        if demand.pins:
            return f"It is held there by {demand.held_by}.", []
        if not wanted and demand.due < self.problem.first_period:
            return f"It was due in {words(demand.due)}, before the plan begins.", []
        if not wanted:
            return f"It is due in {words(demand.due)}, but not released until {words(demand.release)}.", []
        aim = "made" if wanted[-1] > demand.due else "on time"
        rows, own = self.lacks.get(demand.id, []), why(demand)
        lacks = [
            f"{row['stage']} lacks {figure(row['time'])} in {words(row['period'])}, "
            f"where an available_time of {figure(row['available_time'])} would do"
            for row in rows
        ] + list(self._room(demand))
        if not lacks:
            return own or "The stages have time for it: it gives way to the objectives or limits.", []
        rivals = self._rivals(demand, rows)
        text = f"To be {aim} with no other order moved, {'; '.join(lacks)}."
        text += f" It competes there with {listing([one.id for one in rivals], 4)}." if rivals else ""
        return f"{own} {text}" if own else text, rivals

    def _room(self, demand: Demand) -> Iterator[str]:
        if (room := self.problem.rooms.get("output")) is not None:
            parts = best_place(self.reading, demand)
            own = self.reading.parts[demand.id]
            stock = self.reading.output_stock
            needed = max(
                (
                    stock[period] + sum(parts.get(at, 0) - own.get(at, 0) for at in {*parts, *own} if at <= period)
                    for period in range(min(parts), min(demand.due, len(stock)))
                ),
                default=0,
            )
            if exceeds(needed, room):
                yield f"the output buffer lacks room for {counted(needed - room, 'unit')}"

    def _rivals(self, demand: Demand, rows: list[Shortfall]) -> list[Demand]:
        """Those that take the most of the lacking time come first."""
        work: dict[int, tuple[float, Demand]] = {}
        for row in rows:
            for rival, units in self.made_in.get(row["period"], ()):
                if rival is not demand and (time := rival.product.times.get(row["stage"], 0)):
                    work[rival.index] = work.get(rival.index, (0, rival))[0] + time * units, rival
        return [rival for _, rival in sorted(work.values(), key=lambda pair: -pair[0])]


def late_or_unscheduled(demand: Demand, last: int | None) -> tuple[str, str]:
    if last is None:
        return "unscheduled_order", "is left unscheduled"
    return "late_order", f"is {counted(last - demand.due, 'period')} late"
