"""Turns charts into Plotly's figures. Plotly reads tags in any text, so users' text is escaped for it."""

from collections import Counter, defaultdict
from collections.abc import Iterable
from datetime import date, datetime, timedelta
from functools import cache, partial
from html import escape
from typing import Any

from app.schema.charts import (
    BLOCKED,
    DOWN,
    IDLE,
    LATE,
    SETUP,
    WAITING,
    Bar,
    Chart,
    Gantt,
    Picture,
    Piece,
    Series,
    Timetable,
)
from app.schema.values import about

COLOURS = ("#2b7a99", "#e39b2d", "#5aa469", "#8e6bb3", "#7fb8d1", "#b08260", "#d98cb3", "#a3a847", "#38507a", "#69c2b0")
INK, ALARM = "#1d2b33", "#c8412f"
STATES = {SETUP: INK, BLOCKED: ALARM, DOWN: "#7d878c", WAITING: "#c9d3d8", IDLE: "#c9d3d8"}
ZOOMS = {"First day": 1, "First 3 days": 3, "First week": 7, "First 4 weeks": 28}
"""In days."""
DATE_TICKS = [
    {"dtickrange": [None, 12 * 3_600_000], "value": "%H:%M\n%a %-d %b"},
    {"dtickrange": [12 * 3_600_000, None], "value": "%a %-d %b"},
]
"""By the milliseconds between two ticks."""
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


def _local(table: Timetable, ticks: int) -> str | float:
    """Plotly knows no time zones, so a timestamp loses its offset."""
    place = table.place(ticks)
    return place[:19] if isinstance(place, str) else place


def _piece_groups(table: Timetable) -> list[dict[str, Any]]:
    groups: dict[tuple[bool, str], list[tuple[int, Piece]]] = defaultdict(list)
    for row, lane in enumerate(table.lanes):
        for piece in lane.pieces:
            groups[not piece.is_work or piece.group == LATE, piece.group].append((row, piece))
    states = STATES | {LATE: ALARM}
    return [
        {
            "name": name,
            "legend": _text(name),
            "colour": states[name] if is_state else COLOURS[at % len(COLOURS)],
            "bars": [
                [row, _local(table, piece.start), _local(table, piece.end), piece.label, piece.details, piece.hours]
                for row, piece in pieces
            ],
        }
        for at, ((is_state, name), pieces) in enumerate(sorted(groups.items()))
    ]


def _zoom_buttons(start: str, end: str) -> list[dict[str, Any]]:
    first = datetime.fromisoformat(start)
    length = datetime.fromisoformat(end) - first
    ends = {label: (first + timedelta(days)).isoformat() for label, days in ZOOMS.items() if timedelta(days) < length}
    if not ends:
        return []
    buttons = [
        {"label": label, "method": "relayout", "args": [{"xaxis.range": [start, until]}]}
        for label, until in (ends | {"All": end}).items()
    ]
    above_the_axis = {"x": 0, "xanchor": "left", "y": 1, "yanchor": "bottom", "pad": {"b": 44}}
    return [{"type": "buttons", "direction": "right", "showactive": False, "buttons": buttons, **above_the_axis}]


def _timetable(table: Timetable) -> Figure:
    """As with `_gantt`, `gantt.js` paints its `data`. The time axis is on top, since the chart can be long."""
    start = _local(table, 0)
    end = _local(table, table.end)
    x: dict[str, Any] = {"range": [start, end], "side": "top", "showgrid": False, "ticks": "outside"}
    buttons = []
    if isinstance(start, str) and isinstance(end, str):
        x |= {"type": "date", "tickformatstops": DATE_TICKS}
        buttons = _zoom_buttons(start, end)
    count = len(table.lanes)
    y = {
        "tickvals": list(range(count)),
        "ticktext": [_text(lane.name) for lane in table.lanes],
        "range": [count - 0.5, -0.5],
        "showgrid": False,
        "fixedrange": True,
        "ticklabelstandoff": 6,
    }
    margin = {"l": 10, "r": 10, "t": 80 if buttons else 44, "b": 50}
    figure = _figure(
        table.title,
        _piece_groups(table),
        margin["t"] + margin["b"] + count * (30 if count < 20 else 20),
        x,
        y,
        hovermode=False,
        showlegend=True,
        margin=margin,
        legend={"orientation": "h", "x": 0, "y": 0, "yanchor": "top"},
        updatemenus=buttons,
    )
    return figure | {
        "gantt": True,
        "pauses": [],
        "hours": [[[_local(table, moment) for moment in span] for span in spans] for spans in table.hours],
        "lanes": [{"hours": lane.hours, "section": lane.section} for lane in table.lanes],
        "remark": f"Shaded hours are closed, and a thin line is work that pauses. {table.remark}".strip(),
    }


def _picture(picture: Picture, colours: dict[str, str]) -> Figure:
    if isinstance(picture, Timetable):
        return _timetable(picture)
    return _gantt(picture) if isinstance(picture, Gantt) else _chart(picture, colours)


def figures_of(charts: Iterable[Picture]) -> list[Figure]:
    colours = dict[str, str]()
    return [_picture(one, colours) for one in charts]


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
