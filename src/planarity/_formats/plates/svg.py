# Tangled from book/engine-room/73-writing-a-plate.md. Edit it there.
"""A plate as SVG, with its labels as text."""

from collections.abc import Iterator
from html import escape
from itertools import groupby

from planarity._formats.plates.plate import LEADING, Plate, Points, Text, opacity


def written(plate: Plate) -> Iterator[str]:
    """The lines of the file."""
    low, high = plate.bounds()
    size = high - low
    fonts = "".join(f"'{escape(font)}', " for font in plate.fonts)
    yield '<?xml version="1.0" encoding="utf-8"?>'
    yield (
        f'<svg xmlns="http://www.w3.org/2000/svg" width="{size.real:.2f}pt" '
        f'height="{size.imag:.2f}pt" viewBox="0 0 {size.real:.2f} {size.imag:.2f}">'
    )
    origin = complex(low.real, high.imag)
    yield rectangle((low + high) / 2 - origin, size, 0, 'fill="#ffffff"')
    # Write the faces, lines and boxes as SVG
    for points, color in plate.faces:
        yield f'<polygon points="{listed(points, origin)}" {paint("fill", color)}/>'
    for (color, width), strokes in groupby(plate.strokes(), lambda each: each[0][-2:]):
        pen = f'{paint("stroke", color)} stroke-width="{width:.3g}"'
        yield f'<g fill="none" {pen} stroke-linecap="round" stroke-linejoin="round">'
        for _, shaft, head in strokes:
            yield f'<polyline points="{listed(shaft, origin)}"/>'
            if head:
                filled = f'stroke="none" {paint("fill", color)}'
                yield f'<polygon points="{listed(head, origin)}" {filled}/>'
        yield "</g>"
    yield f'<g stroke-width="{plate.rim:.3g}">'
    for box in plate.boxes:
        colors = f'{paint("fill", box.fill)} {paint("stroke", box.outline)}'
        yield rectangle(box.at - origin, box.size, box.corner, colors)
    yield "</g>"
    yield f'<g font-family="{fonts}Verdana, sans-serif" text-anchor="middle">'
    for text in plate.texts():
        yield from lettered(text, text.at - origin)
    yield "</g>\n</svg>"


def listed(points: Points, origin: complex) -> str:
    """Points as SVG lists them."""
    x, y = origin.real, origin.imag
    return " ".join([f"{z.real - x:.2f},{y - z.imag:.2f}" for z in points])


def paint(what: str, color: str) -> str:
    """The attributes that give a colour to the fill or the stroke."""
    faint = f' {what}-opacity="{opacity(color)}"' if color[7:] else ""
    return f'{what}="{color[:7]}"{faint}'


def rectangle(at: complex, size: complex, corner: float, colors: str) -> str:
    """A rectangle with this centre."""
    return (
        f'<rect x="{at.real - size.real / 2:.2f}" y="{-at.imag - size.imag / 2:.2f}" '
        f'width="{size.real:.2f}" height="{size.imag:.2f}" rx="{corner:.2f}" {colors}/>'
    )


def lettered(text: Text, at: complex) -> Iterator[str]:
    """The elements that show a text."""
    if text.patch:
        yield rectangle(at, text.size + 2, 2, 'fill="#ffffff"')
    rows = text.text.split("\n")
    for k, row in enumerate(rows):
        y = text.font * (0.35 + LEADING * (k - (len(rows) - 1) / 2)) - at.imag
        spaces = ' xml:space="preserve"' * ("  " in f" {row} ")
        yield (
            f'<text{spaces} x="{at.real:.2f}" y="{y:.2f}" font-size="{text.font:.3g}" '
            f'{paint("fill", text.color)}>{escape(row, quote=False)}</text>'
        )
