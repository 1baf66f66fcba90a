"""Order books that many tests use."""


def book(*orders, periods=3, time=100, **fields):
    """One stage with that much time, and a product that takes 1. An order is (quantity, due, other fields)."""
    return {
        "horizon": {"periods": periods},
        "stages": [{"id": "line", "available_time": time}],
        "products": [{"id": "P", "times": {"line": 1}, "lot_size": 10}],
        "orders": [
            {"id": chr(ord("A") + index), "product": "P", "quantity": quantity, "due": due, **(more[0] if more else {})}
            for index, (quantity, due, *more) in enumerate(orders)
        ],
        **fields,
    }


def rows(**orders):
    """`rows(A=1, B={2: 30, 3: 20})`: all of A in period 1, and B in two parts."""
    return [
        {"order": order, "period": period, **({} if units is None else {"quantity": units})}
        for order, where in orders.items()
        for period, units in (where.items() if isinstance(where, dict) else [(where, None)])
    ]


def periods_of(result):
    return {row["order"]: row["period"] for row in result["plan"]["schedule"]}
