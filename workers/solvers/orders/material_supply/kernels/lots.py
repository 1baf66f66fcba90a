"""The cheapest deliveries of one material, with a minimum quantity and a price of holding for each period.

Some best plan delivers only when stock runs out, and between two moments with no stock to spare all its deliveries but
the last are of the minimum: otherwise a unit could come later for less.
"""

from workers.kernels import Floats, Ints, inner


@inner
def _cheapest(wanted: Ints, least: int, order: float, unit: Floats, cost: Floats, came: Ints, lots: Ints) -> None:
    """`wanted[t]` units must have come by period t, and one that comes then costs `unit[t]`.

    `cost[t]` is the least for exactly what is wanted before period t; its last entry allows a surplus at the end.
    """
    periods = len(wanted)
    for period in range(periods + 2):
        cost[period], came[period] = 1e300 if period else 0.0, -1
    for start in range(periods):
        had, paid, period = wanted[start - 1] if start else 0, cost[start], start
        if wanted[start] == had and paid <= cost[start + 1]:
            cost[start + 1], came[start + 1], came[periods + 3 + start] = paid, start, -1
        while wanted[start] > (wanted[start - 1] if start else 0) and paid < 1e300:
            for end in range(period, periods):
                total = paid + order + unit[period] * (wanted[end] - had)
                if wanted[end] - had >= least and total < cost[end + 1]:
                    cost[end + 1], came[end + 1], came[periods + 3 + end] = total, start, period
            had, paid = had + least, paid + order + unit[period] * least
            if had < wanted[period]:
                break
            while period < periods and wanted[period] <= had:
                period += 1
            if period == periods:
                if paid < cost[periods + 1]:
                    cost[periods + 1], came[periods + 1] = paid, start
                break
    end, closing = (periods, came[2 * periods + 2]) if cost[periods] <= cost[periods + 1] else (periods + 1, periods)
    while end > 0:
        start = came[end]
        had = wanted[start - 1] if start else 0
        for period in range(start, closing):
            if wanted[period] > had:
                lots[period], had = least, had + least
        if 0 <= closing < periods:
            lots[closing] = wanted[end - 1] - had
        end, closing = start, came[periods + 2 + start]


@inner
def cheapest(wanted: Ints, least: Ints, order: Floats, unit: Floats, cost: Floats, came: Ints, lots: Ints) -> None:
    """Fills `lots`, which start at 0, for a row per material."""
    for item in range(len(wanted)):
        _cheapest(wanted[item], least[item], order[item], unit[item], cost, came, lots[item])
