# Tangled from book/engine-room/77-composing-a-plate.md. Edit it there.
"""Put the look of a graph and its layout together."""

from collections import Counter
from math import copysign

from planarity._formats.plates.plate import Box, Line, Plate, Points, Text, corners
from planarity._plot.curves import curves
from planarity._plot.fitting import Layout
from planarity._plot.look import Look
from planarity._plot.panel import INK
from planarity._plot.scene import Scene


def compose(layout: Layout, look: Look, scale: float, zoom: float) -> Plate:
    """The plate, with the loose labels not yet in their places."""
    weight = min(1.0, 0.25 + 1.1 * zoom)
    plate = Plate(boxes(layout, look, scale, zoom), [], rim=weight, scale=scale)
    plate.fonts, plate.crossings = tuple(look.lettering.fonts), layout.crossings
    plate.borrowed = look.lettering.borrowed
    # Add the lines to the plate
    ends = list(zip(look.graph._tail[::2], look.graph._tail[1::2], strict=True))
    if layout.routes is None:
        routes = fanned(plate.boxes, ends, zoom)
    else:
        routes = [[z * scale for z in route] for route in layout.routes]
    if len(ends) > 4 * len(plate.boxes):
        weight *= max(0.3, 4 * len(plate.boxes) / len(ends))
    for e, ((u, v), width) in enumerate(zip(ends, look.widths, strict=True)):
        width = weight * look.subject.edge_styles[e].width if width is None else width
        plate.lines.append(Line(u, v, routes[e], look.arrows[e], look.colors[e], width))
    if layout.is_orthogonal and scale > 1:
        dock(plate)
    # Add the labels to the plate
    font, ink = look.font * zoom, look.ink or INK
    for v, name in enumerate(look.names):
        if name:
            color = ink if v in look.beside else look.inks[v]
            plate.names[v] = Text(name, plate.boxes[v].at, look.extents[v] * zoom, font, color)
    font = max(min(font, 6), font * 8 / 9)
    for e, tag in enumerate(look.tags):
        if tag:
            plate.tags[e] = Text(tag, routes[e][0], look.lettering.size(tag, font), font, ink)
    return plate


def boxes(layout: Layout, look: Look, scale: float, zoom: float) -> list[Box]:
    """A box for each vertex."""
    is_square = look.options["node_shape"] == "s" or layout.is_orthogonal
    styles, found = look.subject.vertex_styles, []
    for v, key in enumerate(look.graph._labels):
        size = look.sizes[v] * zoom
        if layout.is_orthogonal and layout.boxes:
            least = layout.boxes[v] * min(scale, 1)
            size = complex(max(size.real, least.real), max(size.imag, least.imag))
        # Choose the radius of the corners
        corner = min(size.real, size.imag) / 2
        if is_square:
            corner = min(corner / 3, 1.5)
        elif "\n" in look.names[v] and v not in look.beside:
            corner = min(corner, look.font * zoom)
        at = layout.points[v] * scale
        found.append(Box(key, at, size, corner, look.fills[v], styles[v].color))
    return found


def fanned(boxes: list[Box], ends: list[tuple[int, int]], zoom: float) -> list[Points]:
    """A route for each edge, when only the boxes have been placed."""
    scene, total = Scene(), Counter(map(frozenset, ends))
    for v, box in enumerate(boxes):
        scene.vertex(v, (box.at.real, box.at.imag), "")
    left = total.copy()
    for u, v in ends:
        # Add the edge, bowed to its place in its bundle
        bundle, chord = frozenset((u, v)), abs(boxes[u].at - boxes[v].at)
        step = min(0.4, 1.2 / total[bundle], 30 / chord) if chord else 0
        left[bundle] -= 1
        scene.edge(u, v, bend=step * (left[bundle] - (total[bundle] - 1) / 2) * (-1) ** (u > v))
    widest = max((boxes[u].size.real for u, v in ends if u == v), default=0)
    return curves(scene, 0.8 * widest + 32 * zoom)


def dock(plate: Plate) -> None:
    """Bring upright and level lines and the sides of their boxes together again."""
    ends = [(line.points, v, i, j) for line in plate.lines
            for v, i, j in ((line.tail, 0, 1), (line.head, -1, -2))]
    for points, v, i, j in ends:
        box, way = plate.boxes[v], points[j] - points[i]
        off = points[i] - box.at
        need = 2j * abs(off.imag) + 6j if is_level(way) else 2 * abs(off.real) + 6
        plate.boxes[v] = box._replace(size=corners([box.size, need])[1])
    for points, v, i, j in ends:
        # Move this end of a line to the side of its box
        box, end, way = plate.boxes[v], points[i], points[j] - points[i]
        x = box.at.real + copysign(box.size.real / 2, way.real)
        y = box.at.imag + copysign(box.size.imag / 2, way.imag)
        points[i] = complex(x, end.imag) if is_level(way) else complex(end.real, y)


def is_level(way: complex) -> bool:
    """Whether a direction is across, and not up or down."""
    return abs(way.real) > abs(way.imag)
