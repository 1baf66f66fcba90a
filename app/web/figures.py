"""Turns charts into Plotly's figures. Plotly reads tags in any text, so users' text is escaped for it."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from datetime import date, datetime
from functools import cache, partial
from html import escape
from typing import Any

from app.schema.charts import BLOCKED, DOWN, SETUP, WAITING, Bar, Chart, Gantt, Series
from app.schema.values import about

COLOURS = ("#2b7a99", "#e39b2d", "#5aa469", "#8e6bb3", "#7fb8d1", "#b08260", "#d98cb3", "#a3a847", "#38507a", "#69c2b0")
INK, ALARM = "#1d2b33", "#c8412f"
STATES = {SETUP: INK, BLOCKED: ALARM, DOWN: "#7d878c", WAITING: "#c9d3d8"}
Figure = dict[str, Any]
_text = partial(escape, quote=False)


def _figure(title: str, data: list[Any], height: int, x: dict[str, Any], y: dict[str, Any], **layout: Any) -> Figure:
    axis = {
        "automargin": True,
        "gridcolor": "#e8ecee",
        "zeroline": False,
        "exponentformat": "none",
        "separatethousands": True,
    }
    standing = {
        "height": height,
        "margin": {"l": 10, "r": 10, "t": 34, "b": 10},
        "font": {"family": "system-ui, sans-serif", "size": 12, "color": INK},
        "legend": {"orientation": "h", "x": 0, "y": 1, "yanchor": "bottom", "traceorder": "normal"},
        "hoverlabel": {"namelength": 60},
    }
    return {"title": title, "data": data, "layout": {**standing, "xaxis": axis | x, "yaxis": axis | y, **layout}}


def _trace(one: Series, x: list[Any], colour: str) -> dict[str, Any]:
    trace = {"name": _text(one.name), "x": x, "y": [*one.values], "yhoverformat": ",.2~f"}
    if one.style in ("bar", "excess"):
        return trace | {
            "type": "bar",
            "marker": {"color": ALARM if one.style == "excess" else STATES.get(one.name, colour)},
        }
    shape = {"limit": "hvh", "steps": "hv", "line": "linear"}[one.style]
    line = {"shape": shape, "color": INK if one.style == "limit" else colour, "width": 2}
    return trace | {
        "mode": "lines" if one.style == "steps" or len(x) > 40 else "lines+markers",
        "line": line,
        "marker": {"size": 4},
    }


def _coloured(chart: Chart, colours: dict[str, str]) -> list[str]:
    """A name keeps the colour that it had in an earlier chart, unless another name here has that one."""
    given = dict[str, str]()
    for one in sorted(chart.series, key=lambda one: one.name not in colours):
        free = [colour for colour in (colours.get(one.name), *COLOURS) if colour and colour not in given.values()]
        given[one.name] = free[0] if free else INK
    colours |= given
    return [given[one.name] for one in chart.series]


def _ticks(chart: Chart, x: list[Any]) -> dict[str, Any]:
    """Periods get a few short, level labels."""
    if x and not isinstance(x[0], str):
        return {}
    if not chart.is_over_periods:
        return {"type": "category", "nticks": 0 if len(x) <= 24 else 12}
    shown = x[:: -(-len(x) // (4 if chart.is_panel else 12))]
    texts = [f"{(day := date.fromisoformat(one)).day} {day:%b}" if len(one) == 10 else one for one in shown]
    # By name, since Plotly would take the position 2 for the period "2".
    return {"type": "category", "tickvals": shown, "ticktext": texts, "tickangle": 0}


def _chart(chart: Chart, colours: dict[str, str]) -> Figure:
    x = [_text(one) if isinstance(one, str) else one for one in chart.x]
    lines = [
        {
            "type": "line",
            "x0": at,
            "x1": at,
            "y0": 0,
            "y1": 1,
            "yref": "paper",
            "line": {"dash": "dot", "color": ALARM, "width": 1.5},
        }
        for at in chart.marks.values()
    ]
    labels = [
        {
            "x": at,
            "y": 0.22 - 0.09 * number,
            "yref": "paper",
            "text": f"{name} {about(at)}",
            "showarrow": False,
            "xanchor": "left",
            "bgcolor": "white",
        }
        for number, (name, at) in enumerate(chart.marks.items())
    ]
    return _figure(
        chart.title,
        [_trace(one, x, colour) for one, colour in zip(chart.series, _coloured(chart, colours), strict=True)],
        230 if chart.is_panel else 320,
        {"title": {"text": chart.x_title}, "showgrid": False} | _ticks(chart, x),
        {"title": {"text": chart.y_title, "standoff": 12}}
        | ({"type": "log", "dtick": 1} if chart.is_logarithmic else {"rangemode": "tozero"}),
        barmode="relative",
        hovermode="x unified",
        shapes=lines,
        annotations=labels,
    ) | {"panel": chart.is_panel}


def _pauses(gantt: Gantt) -> list[Any]:
    if not gantt.calendar or not gantt.bars:
        return []
    clock, end = gantt.calendar.clock, max(bar.end for bar in gantt.bars)
    spans = zip(clock.closes, clock.opens[1:], clock.worked[1:], strict=False)
    return [
        [datetime.fromtimestamp(at, clock.zone).isoformat()[:19] for at in (closes, opens)]
        for closes, opens, worked in spans
        if 0 < worked - clock.zero < end * clock.unit
    ][:500]


def _gantt(gantt: Gantt) -> Figure:
    """Its `data` are not Plotly's: `gantt.js` paints them."""
    calendar = gantt.calendar
    rows = {lane: at for at, lane in enumerate(gantt.lanes)}
    widths = Counter(stage for stage, _ in gantt.lanes)
    end = max((bar.end for bar in gantt.bars), default=0)
    clock = calendar.clock if calendar and all(calendar.clock.timestamp(at) for at in (0, end or 1)) else None

    @cache
    def place(number: float, is_end: bool) -> str | float:
        return (clock.timestamp(number, end=is_end) or "")[:19] if clock else number

    groups: dict[tuple[bool, str], list[Bar]] = defaultdict(list)
    for bar in gantt.bars:
        groups[not bar.label, bar.group].append(bar)
    data = [
        {
            "name": name,
            "legend": _text(name) if is_state or len(groups) <= 24 else None,
            "colour": STATES[name] if is_state else COLOURS[at % len(COLOURS)],
            "bars": [
                [rows[bar.lane], place(bar.start, False), place(bar.end, bar.end > bar.start), bar.label]
                for bar in bars
            ],
        }
        for at, ((is_state, name), bars) in enumerate(sorted(groups.items()))
    ]
    names = [_text(f"{stage} {machine}" if widths[stage] > 1 else stage) for stage, machine in gantt.lanes]
    return _figure(
        gantt.title,
        data,
        110 + len(names) * (34 if len(names) < 12 else 20),
        {"range": [place(0, False), place(end or 1, True)]}
        | ({"type": "date"} if clock else {"title": {"text": "Time"}}),
        {
            "tickvals": [*rows.values()],
            "ticktext": names,
            "range": [len(names) - 0.5, -0.5],
            "showgrid": False,
            "fixedrange": True,
            "ticklabelstandoff": 6,
        },
        hovermode=False,
        showlegend=True,
    ) | {"gantt": True, "pauses": _pauses(gantt) if clock else []}


def figures_of(charts: Iterable[Chart | Gantt]) -> list[Figure]:
    colours = dict[str, str]()
    return [_gantt(one) if isinstance(one, Gantt) else _chart(one, colours) for one in charts]


def front_figure(names: list[str], points: list[dict[str, float]]) -> Figure:
    x, y = ([point[name] for point in points] for name in names)
    titles = [name.replace("_", " ").capitalize() for name in names]
    trace = {
        "x": x,
        "y": y,
        "mode": "lines+markers",
        "marker": {"size": 13, "color": COLOURS[0]},
        "line": {"shape": "hv", "color": "#b9c6cc", "width": 1},
        "hovertemplate": f"{titles[0]} %{{x:,.4~f}}<br>{titles[1]} %{{y:,.4~f}}<extra></extra>",
    }
    return _figure(
        "The trade-off", [trace], 320, *({"title": {"text": title}} for title in titles), hovermode="closest"
    )
