from tests.support.solving import accept
from workers.solvers.orders.order_book.schedule import Schedule
from workers.solvers.orders.order_promising.solver import Solver


def test_relief_drops_the_smallest_new_orders_that_mend_an_overload():
    """Period 1 holds 1 + 2 + 3 + 8 of 10. The commitment of 1 stays, so 2 and 3 go."""
    orders = [
        {"id": size, "product": "P", "quantity": size, "due": 1, "committed": size == 1} for size in (8, 1, 3, 2, 9)
    ]
    problem = {
        "horizon": {"periods": 2},
        "stages": [{"id": "S", "available_time": 10}],
        "products": [{"id": "P", "times": {"S": 1}}],
        "orders": orders,
    }
    request = accept(problem, "order-promising")
    book = Solver(request.problem, request.options, []).planner.book
    relieved = Schedule.of_rows(book, [(str(size), 1 + (size == 9), size) for size in (8, 1, 3, 2, 9)]).relieved()
    assert sorted(relieved.units.tolist()) == [1, 8, 9]
    assert relieved.keeps_rules()
