# Tangled from book/engine-room/73-writing-a-plate.md. Edit it there.
"""The kinds of file that a plate can become, and the plate of a bare diagram."""

import os
from importlib import import_module

from planarity._errors import InputError
from planarity._formats.plates.plate import Box, Line, Plate, Text, spelt
from planarity._formats.replacing import replacing
from planarity._formats.source import File
from planarity._objects.diagram import Diagram

GEOMETRY = ("json", "dot", "tikz", "tex")
KINDS = ("svg", "pdf", "png", *GEOMETRY)


def kind_of(path: File, format: str | None, known: tuple[str, ...] = KINDS) -> str:
    """The kind of file that is asked for, by name or else by the ending of the path."""
    if format is None:
        name = path if isinstance(path, str | os.PathLike) else getattr(path, "name", "")
        ending = os.path.splitext(str(name))[1][1:].lower()
        if (format := {"gv": "dot"}.get(ending, ending)) not in known:
            remedy = f"end its name in .{', .'.join(known)}, or give a format"
            raise InputError(f"cannot write {name or 'this file'}: {remedy}")
    if format not in known:
        raise InputError(f"unknown format {format!r}: choose from {', '.join(known)}")
    return format


def content(plate: Plate, kind: str) -> bytes:
    """A file of any kind but PDF or PNG."""
    lines = import_module(f"planarity._formats.plates.{kind}").written(plate)
    return "\n".join([*lines, ""]).encode(errors="backslashreplace")


def write_diagram(diagram: Diagram, path: File, format: str | None) -> None:
    """Write the geometry of a diagram, with the names and directions of its graph."""
    kind, graph = kind_of(path, format, GEOMETRY), diagram._graph
    centres, sizes, routes, crossings = diagram._geometry
    plate, details = Plate([], [], crossings=crossings), graph._details
    for v, (key, at, size) in enumerate(zip(graph._labels, centres, sizes, strict=True)):
        corner = min(size.real, size.imag) / 2 if diagram.style == "smooth" else 0
        plate.boxes.append(Box(key, at, size, corner))
        plate.names[v] = Text(spelt(details.names and details.names[v] or key), at, size)
    for e, route in enumerate(routes):
        arrow = bool(details.directed and details.directed[e])
        plate.lines.append(Line(graph._tail[2 * e], graph._tail[2 * e + 1], route, arrow))
    with replacing(path) as put:
        put(content(plate, kind))
