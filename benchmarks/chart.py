"""Draws the gap against time as an SVG, with a panel per set. Both axes are logarithmic, but for gaps below 0.1%."""

import math
from collections.abc import Iterator, Mapping

Curves = Mapping[str, list[tuple[float, float]]]
WIDTH, HEIGHT, LEFT, TOP, SPACE = 150, 190, 52, 58, 26
COLORS = ("#0b6bcb", "#c2570c")


def _x(seconds: float) -> float:
    return round(WIDTH * math.log(seconds / 0.4) / math.log(75 / 0.4), 1)


def _y(gap: float) -> float:
    return round(HEIGHT * (1 - math.asinh(min(max(gap, 0), 1) / 0.001) / math.asinh(1000)), 1)


def _panel(title: str, curves: Curves, is_first: bool) -> Iterator[str]:
    yield f'<text x="{WIDTH / 2}" y="-10" text-anchor="middle" font-weight="bold">{title}</text>'
    for gap in (0, 0.001, 0.01, 0.1, 1):
        yield f'<path d="M0 {_y(gap)}h{WIDTH}" stroke="#ddd"/>'
        yield f'<text x="-6" y="{_y(gap) + 4}" text-anchor="end">{gap * 100:g}%</text>' * is_first
    for seconds in (1, 10, 60):
        yield f'<text x="{_x(seconds)}" y="{HEIGHT + 16}" text-anchor="middle">{seconds} s</text>'
    for color, points in zip(COLORS, curves.values(), strict=False):
        line = " ".join(f"{_x(seconds)},{_y(gap)}" for seconds, gap in points)
        yield f'<polyline points="{line}" fill="none" stroke="{color}" stroke-width="2"/>'
        yield from (f'<circle cx="{_x(seconds)}" cy="{_y(gap)}" r="2.5" fill="{color}"/>' for seconds, gap in points)


def draw(panels: Mapping[str, Curves]) -> str:
    width, height = LEFT + max(3, len(panels)) * (WIDTH + SPACE), TOP + HEIGHT + 28
    names = zip(COLORS, next(iter(panels.values()), {}), strict=False)
    legend = "".join(f'<tspan dx="16" fill="{color}">● {name}</tspan>' for color, name in names)
    parts = [
        f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {height}" font-family="sans-serif" font-size="12">',
        f'<rect width="{width}" height="{height}" fill="#fff"/>',
        f'<text x="{LEFT}" y="20" font-size="14">Mean gap to the best-known makespan{legend}</text>',
    ]
    for at, (title, curves) in enumerate(panels.items()):
        parts += [
            f'<g transform="translate({LEFT + at * (WIDTH + SPACE)} {TOP})">',
            *_panel(title, curves, not at),
            "</g>",
        ]
    return "\n".join([*filter(None, parts), "</svg>\n"])
