"""Draws the benchmark as SVG: a row for each graph, and a mark for each code's solve time."""

import math
from html import escape

from solvers import Result

COLOURS = ("#000000", "#0072b2", "#e69f00", "#009e73", "#cc79a7", "#56b4e9", "#d55e00")
LEFT, WIDTH, TOP, ROW = 200, 600, 50, 17


def text(x: float, y: float, words: str, anchor: str) -> str:
    return f'<text x="{x:.0f}" y="{y:.0f}" text-anchor="{anchor}">{escape(words)}</text>'


def line(x1: float, y1: float, x2: float, y2: float, colour: str) -> str:
    return f'<path d="M{x1:.0f} {y1:.0f}L{x2:.0f} {y2:.0f}" stroke="{colour}"/>'


def mark(x: float, y: float, solver: int, finished: bool) -> str:
    colour = COLOURS[solver % len(COLOURS)]
    if finished:
        return f'<circle cx="{x:.0f}" cy="{y:.0f}" r="4.5" fill="{colour}"/>'
    return f'<path d="M{x + 8 * solver:.0f} {y - 5:.0f}l7 5l-7 5" fill="none" stroke="{colour}"/>'


def draw(rows: dict[str, dict[str, Result]], solvers: list[str]) -> str:
    shown = [(i, j, row[name]) for i, row in enumerate(rows.values())
             for j, name in enumerate(solvers) if row[name].status in ("ok", "timeout")]
    powers = [math.log10(max(result.solve, 1e-6)) for _, _, result in shown]
    low, high = math.floor(min(powers)), math.ceil(max(powers) + 0.2)
    bottom = TOP + ROW * len(rows)

    def x_of(power: float) -> float:
        return LEFT + WIDTH * (power - low) / (high - low)

    parts = ['<rect width="100%" height="100%" fill="white"/>']
    for j, name in enumerate(solvers):
        parts += [mark(LEFT + 120 * j, 20, j, True), text(LEFT + 120 * j + 9, 24, name, "start")]
    for power in range(low, high + 1):
        parts += [line(x_of(power), TOP - 12, x_of(power), bottom, "#ccc"),
                  text(x_of(power), bottom + 15, f"{10.0 ** power:g}", "middle")]
    for i, name in enumerate(rows):
        y = TOP + ROW * i
        parts += [line(LEFT, y, LEFT + WIDTH, y, "#eee"), text(LEFT - 8, y + 4, name, "end")]
    parts += [mark(x_of(power), TOP + ROW * i, j, result.status == "ok")
              for (i, j, result), power in zip(shown, powers)]
    parts.append(text(LEFT + WIDTH / 2, bottom + 34,
                      "solve time in seconds; an arrow is a run that met the time limit", "middle"))
    return (f'<svg xmlns="http://www.w3.org/2000/svg" width="{LEFT + WIDTH + 30}" '
            f'height="{bottom + 45}" font-family="sans-serif" font-size="12">\n'
            + "\n".join(parts) + "\n</svg>\n")
