# Tangled from book/engine-room/79-drawing-from-the-shell.md. Edit it there.
"""planarity draw: save a picture of a graph."""

import csv
from argparse import Namespace
from collections.abc import Callable, Hashable
from contextlib import suppress
from itertools import count
from typing import Any

import planarity
from planarity._cli.arguments import file_options, names
from planarity._cli.draw_options import OPTIONS
from planarity._cli.draw_options import add_options as add_options
from planarity._cli.terminal import Progress, output
from planarity._errors import InputError
from planarity._formats.plates.files import kind_of
from planarity._formats.reading import read_labelled
from planarity._objects.graph import Graph


def run(options: Namespace, progress: Progress) -> int:
    """Draw the one graph of a file."""
    kind = kind_of(options.output, options.to or ("svg" if options.output == "-" else None))
    progress.status = "reading"
    graph, edge_labels = read_labelled(options.file, **file_options(options))
    given = {name: getattr(options, name) for name in OPTIONS}
    chosen = {name: meaning(name, text, graph) for name, text in given.items()}
    if options.edge_labels is None and options.with_labels is not False:
        chosen["edge_labels"] = edge_labels or None
    progress.status = "drawing"
    with output(options.output, progress) as write:
        write(planarity.draw(graph, **chosen)._render(kind))
    return 0


def meaning(name: str, text: Any, graph: Graph) -> Any:
    """The value to give to draw for what was typed."""
    if not isinstance(text, str):
        return text
    if name == "outer":
        return list(map(speller(graph), names(text)))
    if text.lower().endswith(".csv"):
        return table(name, text, speller(graph))
    if (name, text) == ("node_color", "four"):
        return planarity.four_color(graph)
    if (name, text) == ("positions", "stored"):
        return graph.positions
    if name in ("positions", "labels", "edge_labels") and text != "weight":
        flag = "--" + name.replace("_", "-")
        raise InputError(f"{flag} cannot be {text!r}: the name of a table ends in .csv")
    return number(text) if name in ("node_size", "width") else text


def speller(graph: Graph) -> Callable[[str], Hashable]:
    """A function from the text of a vertex to the vertex."""
    vertices = {str(v): v for v in graph._labels}
    return lambda text: vertices.get(text, vertices.get(text.removeprefix("'"), text))


def number(text: str) -> Any:
    """The number that a text spells, or else the text."""
    for kind in int, float:
        with suppress(ValueError):
            return kind(text)
    return text


def table(name: str, path: str, vertex: Callable[[str], Hashable]) -> dict[Any, Any]:
    """The mapping in a CSV file, for the option with this name."""
    # Read the rows of the table, and check their length
    try:
        with open(path, encoding="utf-8-sig", newline="") as file:
            rows = [row for row in csv.reader(file, skipinitialspace=True) if row]
    except (UnicodeError, csv.Error):
        raise InputError(f"{path}: this is not CSV in UTF-8") from None
    wanted = {"labels": 2, "node_color": 2, "node_size": 2, "face_color": 0}.get(name, 3)
    for row in rows:
        if wanted and len(row) != wanted:
            raise InputError(f"{path}: the row {','.join(row)!r} should have {wanted} fields")
    found: dict[Any, Any] = {}
    for *keys, last in rows:
        key, value = tuple(map(vertex, keys)), last if "labels" in name else number(last)
        if name == "positions":
            found[key[0]] = number(keys[1]), value
        elif wanted == 3 and key in found:
            found[*key, next(k for k in count(1) if (*key, k) not in found)] = value
        else:
            found[key[0] if wanted == 2 else key] = value
    return found
