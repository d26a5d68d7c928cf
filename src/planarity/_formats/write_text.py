# Tangled from book/engine-room/55-writing-names.md. Edit it there.
"""Write the formats that name their vertices: tables and GraphML."""

import io
import re
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from itertools import repeat
from numbers import Integral
from typing import Any
from xml.etree.ElementTree import Element, SubElement, indent, tostring

from planarity._errors import InputError
from planarity._formats.formulas import guarded
from planarity._formats.reading import graphs_of
from planarity._formats.source import opened
from planarity._inputs.details import Details
from planarity._inputs.values import as_point
from planarity._objects.graph import Graph

PLAIN = re.compile(r"[.+-]*+\w[\w.+-]*+")
HEADERS = ("source", "target"), ("from", "to"), ("tail", "head"), ("parent", "child")
NOT_IN_TABLE = r"^$|^\s|\s$|[\x00-\x1f\ud800-\udfff\ufeff]"
TRIAL = 1200  # rows, which is more than the table reader takes for its sample
MIXED = "only some edges are directed, which NetworkX and igraph cannot read as it is"
Written = tuple[str, list[str]]


def names_of(graph: Graph, forbidden: str) -> list[str]:
    """The labels as distinct strings, none of which has the `forbidden` pattern."""
    names = [str(label) for label in graph._labels]
    for name, count in Counter(names).items():
        if count > 1:
            raise InputError(f"two vertices would both be written as {name!r}")
    for name in filter(re.compile(forbidden).search, names):
        writable(name, forbidden)
    return names


def writable(text: str, forbidden: str) -> str:
    """A label or a display name, unless it has the `forbidden` pattern."""
    if re.search(forbidden, text):
        raise InputError(f"the label {text!r} cannot be written in this format")
    return text


def checked_details(
    graph: Graph, positions: Mapping[Any, Sequence[float]] | None
) -> Details:
    """The details of a graph, with these positions if there are any."""
    names, points, weights, directed, _ = graph._details
    if positions is not None:
        points = [point_of(label, positions) for label in graph._labels]
    if weights is not None:
        kind = int if all(isinstance(w, Integral | None) for w in weights) else float
        weights = [None if w is None else kind(w) for w in weights]
    return Details(names, points and list(points), weights, directed).tidied()


def point_of(label: Any, positions: Any) -> tuple[float, float]:
    """The point that the caller gives for a vertex."""
    point = as_point(positions.get(label)) if hasattr(positions, "get") else None
    if point is None:
        raise InputError(f"positions must map vertex {label!r} to two finite numbers")
    return point[0], point[1]


def vertex_rows(ids: list[str], details: Details) -> Iterator[tuple[str, Any, Any]]:
    """The id, the display name and the point of each vertex."""
    names, points = details.names or repeat(None), details.points or repeat(None)
    return zip(ids, names, points, strict=False)


def edge_rows(graph: Graph, details: Details) -> Iterator[tuple[int, int, Any, bool]]:
    """The two ends and the weight of each edge, and whether it is directed."""
    weights, arrows = details.weights or repeat(None), details.directed or repeat(False)
    return zip(graph._tail[::2], graph._tail[1::2], weights, arrows, strict=False)


def table(graph: Graph, details: Details, delimiter: str) -> Written:
    """A row for each edge, and one for each vertex without an edge."""
    given = names_of(graph, NOT_IN_TABLE)
    cells = given if delimiter == " " else guarded(given)
    names = [
        name if PLAIN.fullmatch(name) else '"' + name.replace('"', '""') + '"'
        for name in cells
    ]
    used, ends = set(graph._tail), map(names.__getitem__, graph._tail)
    more = further_columns(details, delimiter)
    rows: list[tuple[str, ...]] = list(zip(ends, ends, *more.values(), strict=True))
    rows += ((name, '""') for v, name in enumerate(names) if v not in used)
    # Collect the cautions about a table
    cautions = []
    if len(used) < len(names):
        lone = next(name for v, name in enumerate(given) if v not in used)
        cautions += [f"other programs will see an edge in the row of the lone vertex {lone!r}"]
    if delimiter == " " and names != given:
        odd = next(a for a, b in zip(given, names, strict=True) if a != b)
        cautions += [f"NetworkX and igraph will misread the quoted name {odd!r}"]
    if cells != given:
        odd = next(b for a, b in zip(given, cells, strict=True) if a != b)
        cautions += [f"other programs will keep the apostrophe that makes text of {odd}"]
    taken = {name.lower() for name in names}
    first, second = next(filter(taken.isdisjoint, HEADERS), HEADERS[0])
    if delimiter != " ":
        rows.insert(0, (first, second, *(word + "_" * (word in taken) for word in more)))
    elif not needs_no_header(rows):
        rows.insert(0, (f"# {first}", second, *more))
        cautions += ["this edge list needs a comment for a header, which igraph refuses"]
    text = "\n".join(map(delimiter.join, rows)) + "\n"
    return text, [f"{caution}: use graphml" for caution in cautions]


def further_columns(details: Details, delimiter: str) -> dict[str, list[str]]:
    """The cells of each column after the two ends, by its heading."""
    more, bare = {}, delimiter == " "
    if weights := details.weights:
        gap, unit = ("nan", 1.0) if bare else ("", 1)
        more["weight"] = [gap if w is None else str(w * unit) for w in weights]
    if details.directed and not bare:
        more["type"] = ["Directed" if x else "Undirected" for x in details.directed]
    return more


def needs_no_header(rows: list[tuple[str, ...]]) -> bool:
    """Whether we would read these rows back as they are meant."""
    if not rows or str(len(rows) - 1) not in rows[0]:
        rows = rows[:TRIAL]
    text = "".join(" ".join(row) + "\n" for row in rows)
    try:
        with opened(io.BytesIO(text.encode())) as source:
            source.warn = lambda message: None  # type: ignore[method-assign]
            graphs = list(graphs_of(source, None))
    except InputError:
        return False
    edges = [row for row in rows if row[1] != '""']
    sizes = len({name for row in rows for name in row[:2]} - {'""'}), 2 * len(edges)
    return [(len(graph._labels), len(graph._tail)) for graph in graphs] == [sizes]


NOT_XML = r"[\0-\x08\v\f\x0e-\x1f\ud800-\udfff\ufeff\ufffe\uffff]"


def graphml(graph: Graph, details: Details) -> Written:
    """A GraphML document of one graph."""
    ids = names_of(graph, NOT_XML)
    root = Element("graphml", xmlns="http://graphml.graphdrawing.org/xmlns")
    # Declare the keys of GraphML
    whole = not any(isinstance(w, float) for w in details.weights or ())
    for name, owner, kind, column in [
        ("name", "node", "string", details.names),
        ("x", "node", "double", details.points),
        ("y", "node", "double", details.points),
        ("weight", "edge", "long" if whole else "double", details.weights),
    ]:
        if column is not None:
            key = {"id": name, "for": owner, "attr.name": name, "attr.type": kind}
            SubElement(root, "key", key)
    arrows = set(details.directed or [False])
    body = SubElement(root, "graph", edgedefault="un" * (False in arrows) + "directed")
    # Add the nodes and edges of GraphML
    for id, shown, point in vertex_rows(ids, details):
        node = SubElement(body, "node", id=id)
        if shown is not None:
            SubElement(node, "data", key="name").text = re.sub(NOT_XML, "\ufffd", shown)
        for axis, value in zip("xy", point or (), strict=False):
            SubElement(node, "data", key=axis).text = repr(float(value))
    for u, v, weight, arrow in edge_rows(graph, details):
        edge = SubElement(body, "edge", source=ids[u], target=ids[v])
        if arrow and False in arrows:
            edge.set("directed", "true")
        if weight is not None:
            SubElement(edge, "data", key="weight").text = repr(weight)
    indent(root)
    text = f'<?xml version="1.0" encoding="UTF-8"?>\n{tostring(root, "unicode")}\n'
    odd = [name for name in ids if not name or "&" in name]
    cautions = [f"igraph may misread the name {name!r}" for name in odd[:1]]
    return text, cautions + [MIXED] * (len(arrows) > 1)
