"""Why an order is left out."""

from collections import defaultdict
from itertools import islice

from app.kinds.shop.work_orders.alone import Alone
from app.kinds.shop.work_orders.floor import Machine
from app.kinds.shop.work_orders.obstacles import run_obstacle, setup_obstacle
from app.kinds.shop.work_orders.runs import Run, choices_of
from app.kinds.shop.work_orders.schedule import Schedule
from app.kinds.shop.work_orders.supplies import Amounts
from app.kinds.shop.work_orders.work import Family, OpenOperation, OpenOrder
from app.schema.values import figure, listing

MOST_OBSTACLES = 3
NO_CAUSE_FOUND = "No single machine, crew, tool or material was found that rules it out."


def _cannot_be_done(operation: OpenOperation, obstacles: list[str], is_held: bool) -> str:
    distinct = list(dict.fromkeys(obstacles))
    causes = "; ".join(distinct[:MOST_OBSTACLES])
    if len(distinct) > MOST_OBSTACLES:
        causes += "; and its other machines fail too"
    state = "running" if operation.is_running else "frozen"
    held = f" where it is {state}" if is_held else ""
    return f"Operation {operation.given.id} cannot be done{held}: {causes}."


class LeftOut:
    """Causes that hold in every plan come before those that hold beside the orders that this one has."""

    def __init__(self, schedule: Schedule) -> None:
        self._schedule = schedule
        self._floor = schedule.floor
        self._alone = Alone(schedule.floor)
        self._makers_left_out: dict[str, list[OpenOrder]] = {}
        self._families: dict[Machine, set[Family | None]] = {}

    def reason(self, order: OpenOrder) -> str:
        needs = self._net_needs(order)
        return (
            self._impossible_operation(order)
            or self._never_supplied(order, needs)
            or self._follows_left_out(order)
            or self._impossible_setup(order)
            or self._stock_used_up(order, needs)
            or NO_CAUSE_FOUND
        )

    def _is_held(self, operation: OpenOperation) -> bool:
        return operation in self._schedule.problem.holds.places

    def _impossible_operation(self, order: OpenOrder) -> str | None:
        times = self._alone.earliest(order)
        if times.impossible is None:
            return None
        return _cannot_be_done(times.impossible, times.obstacles, self._is_held(times.impossible))

    def _follows_left_out(self, order: OpenOrder) -> str | None:
        missing = [other.given.id for other in order.follows if other not in self._schedule.orders]
        if not missing or all(operation.is_running for operation in order.operations):
            return None
        return f"It follows {listing(missing)}, which {'is' if len(missing) == 1 else 'are'} left out."

    def _impossible_setup(self, order: OpenOrder) -> str | None:
        for operation in order.operations:
            obstacles = []
            for run in choices_of(self._floor, operation):
                if not (obstacle := self._obstacle_with_setup(run)):
                    break
                obstacles.append(obstacle)
            else:
                return _cannot_be_done(operation, obstacles, self._is_held(operation))
        return None

    def _obstacle_with_setup(self, run: Run) -> str | None:
        if obstacle := run_obstacle(run, 0):
            return obstacle
        if not setup_obstacle(run, run.setup_after(run.machine.set_up_for), 0):
            return None
        return setup_obstacle(run, self._shortest_setup(run), 0)

    def _shortest_setup(self, run: Run) -> int:
        """At the start of the plan, or after any work that the plan has on its machine."""
        machine = run.machine
        if machine not in self._families:
            loads = self._schedule.loads.get(machine, []) if machine.id is not None else []
            self._families[machine] = {machine.set_up_for, *(load.first.operation.family for load in loads)}
        families = self._families[machine]
        named = {previous for previous, _ in machine.setups} | {run.operation.family}
        any_other = islice((family for family in families if family not in named), 1)
        return min(map(run.setup_after, [*(named & families), *any_other]))

    def _net_needs(self, order: OpenOrder) -> Amounts:
        """What it takes, less its own by-products. Those of an operation come too late for that operation."""
        supplies = self._floor.supplies
        taken: Amounts = defaultdict(float)
        made: Amounts = defaultdict(float)
        for operation in order.operations:
            for material, amount in supplies.by_products.get(operation, {}).items():
                made[material] += amount
        needs: Amounts = defaultdict(float)
        for operation in order.operations:
            own = supplies.by_products.get(operation, {})
            for material, amount in supplies.takes.get(operation, {}).items():
                taken[material] += amount
                for_this_one = amount - made[material] + own.get(material, 0)
                needs[material] = max(needs[material], taken[material] - made[material], for_this_one)
        return needs

    def _never_supplied(self, order: OpenOrder, needs: Amounts) -> str | None:
        supplies = self._floor.supplies
        for material, need in needs.items():
            by_others = max(0, supplies.made[material] - supplies.makers[material].get(order, 0))
            most = supplies.total_from_outside(material) + by_others
            if need > most + supplies.noise(material):
                supply = f"only {figure(most)}" if most else "none"
                words = f"It needs {figure(need)} of material {material}, and stock, receipts and other orders supply"
                return f"{words} {supply}.{self._not_bought(material)}"
        return None

    def _stock_used_up(self, order: OpenOrder, needs: Amounts) -> str | None:
        supplies, ledgers = self._floor.supplies, self._schedule.ledgers
        for material, need in needs.items():
            ledger = ledgers.get(material)
            left = ledger.levels[-1] if ledger else supplies.total_from_outside(material)
            if need <= left + supplies.noise(material):
                continue
            amount = f"only {figure(left)}" if left > supplies.noise(material) else "none"
            rest = f"the planned orders leave {amount}" if ledger and ledger.takers else f"this plan has {amount}"
            words = f"It needs {figure(need)} of material {material}, and {rest}."
            return words + (self._makers_words(order, material) or self._not_bought(material))
        return None

    def _makers_words(self, order: OpenOrder, material: str) -> str:
        if material not in self._makers_left_out:
            makers = self._floor.supplies.makers[material]
            self._makers_left_out[material] = [maker for maker in makers if maker not in self._schedule.orders]
        others = [maker.given.id for maker in self._makers_left_out[material][:2] if maker is not order]
        return f" Order {others[0]}, which makes that material, is left out too." if others else ""

    def _not_bought(self, material: str) -> str:
        given = self._schedule.problem.materials[self._floor.supplies.position[material]]
        return " The material has no `lead_time`, so nothing is bought." if given.lead_time is None else ""
