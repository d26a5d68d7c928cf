# Tangled from book/engine-room/73-writing-a-plate.md. Edit it there.
"""A plate as JSON, for a program that does its own painting."""

import json
from collections.abc import Iterator
from numbers import Integral
from typing import Any

from planarity._formats.plates.plate import Plate, Text


def written(plate: Plate) -> Iterator[str]:
    """The one line of the file."""
    # List the vertices and the edges for JSON
    vertices = [
        {"id": int(box.key) if isinstance(box.key, Integral) else str(box.key)}
        | {"position": pair(box.at), "size": pair(box.size), "color": box.fill}
        | label(plate.names.get(v))
        for v, box in enumerate(plate.boxes)
    ]
    edges = [
        {"source": line.tail, "target": line.head, "route": [*map(pair, line.points)]}
        | {"arrow": line.arrow, "color": line.color, "width": line.width}
        | label(plate.tags.get(e))
        for e, line in enumerate(plate.lines)
    ]
    faces = [{"points": [*map(pair, line)], "color": color} for line, color in plate.faces]
    whole = {"bounds": [*map(pair, plate.bounds())], "crossings": plate.crossings}
    parts = {"vertices": vertices, "edges": edges, "faces": faces}
    yield json.dumps(whole | parts, ensure_ascii=False)


def pair(z: complex) -> list[float]:
    """A point or a size."""
    return [z.real, z.imag]


def label(text: Text | None) -> dict[str, Any]:
    """The keys for a label, if there is one."""
    return {"label": text.text, "label_position": pair(text.at)} if text else {}
