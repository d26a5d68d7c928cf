# Tangled from book/engine-room/78-the-function-draw.md. Edit it there.
"""Decide where the vertices and the edges of a picture go."""

from typing import Any

from planarity._core.arrays import subgraph
from planarity._errors import InputError, InputTypeError, TooTangled
from planarity._functions.check import is_planar
from planarity._functions.crossing import find_crossing
from planarity._functions.diagram import diagram, no_such_face
from planarity._functions.outer import with_outer_face
from planarity._inputs.geometry import look_up
from planarity._inputs.points import as_complex
from planarity._methods.reductions import simplify
from planarity._objects.diagram import Diagram
from planarity._objects.graph import Graph
from planarity._objects.map import Map
from planarity._objects.planarization import Planarization
from planarity._objects.result import Result
from planarity._plot.fitting import Layout
from planarity._plot.look import Look
from planarity._plot.portrait import Witness, place, witness_points

MOST_LOST = 250


def layout_of(look: Look, plane: Map | None, notes: list[str]) -> Layout:
    """The layout that the options ask for. A diagram shows the map `plane`, if any."""
    source, options = look.subject.source, look.options
    at, wishes = options["positions"], [options["style"], options["outer"]]
    is_free = all(wish is None for wish in wishes)
    if isinstance(source, Diagram):
        if at is not None or not is_free:
            raise InputError("a Diagram takes no positions, style or outer")
        return as_layout(source)
    if at is not None and not is_free:
        raise InputError("positions leave nothing for style or outer to decide")
    if isinstance(at, str):
        kinds = "a mapping, a list, or an attribute of a NetworkX graph's nodes"
        raise InputTypeError(f"positions must be {kinds}, not {at!r}")
    if at is None and is_free:
        at = own_positions(source, look.graph)
    if at is None:
        return computed(look, plane, notes)
    keys = look.graph._labels
    return Layout([as_complex(look_up(at, v, "position"), "vertex", v) for v in keys])


def own_positions(source: Any, graph: Graph) -> Any:
    """The positions that come with a witness or a graph, if they will do."""
    if isinstance(source, Witness) and source.kind in ("K5", "K3,3"):
        return {v: (z.real, z.imag) for v, z in witness_points(source).items()}
    points = graph._details.points
    if points is None or len(set(points) - {None}) < len(graph._labels):
        return None
    at = dict(zip(graph._labels, points, strict=True))
    if isinstance(source, Map) or find_crossing(graph, at) and is_planar(graph):
        return None
    return at


def computed(look: Look, plane: Map | None, notes: list[str]) -> Layout:
    """A layout made for the boxes of this look."""
    subject, outer = look.subject, look.options["outer"]
    style = "smooth" if look.options["style"] is None else look.options["style"]
    graph: Graph = look.graph if plane is None else plane
    if isinstance(subject.source, Result) and outer is not None and plane is None:
        graph = subject.source._graph
    if isinstance(subject.source, Planarization) and outer is not None:
        # Insist on a face of the planarization
        try:
            with_outer_face(subject.source.embedding, outer, keep=True)
        except InputError:
            raise no_such_face(subject.source._graph, outer) from None
    sizes = {v: (z.real, z.imag) for v, z in zip(graph._labels, look.sizes, strict=True)}
    try:
        is_free = look.options["style"] is None and outer is None
        if is_free and is_tangled(graph, MOST_LOST + len(sizes) // 20):
            raise TooTangled("the graph is too far from planar for a diagram")
        return as_layout(diagram(graph, style=style, sizes=sizes, outer=outer))
    except TooTangled as error:
        # Draw the graph by its distances, and say so
        if style != "smooth" or outer is not None:
            raise
        notes.append(f"{error}, so it is drawn with no attempt to make its crossings few")
        points, bends = place(graph, planar=False)
        ends = zip(graph._tail[::2], bends, graph._tail[1::2], strict=True)
        return Layout(points, [[points[u], *via, points[v]] for u, via, v in ends])


def is_tangled(graph: Graph, most: int) -> bool:
    """Whether the planar subgraph that we find loses more than so many edges."""
    n, m = len(graph._labels), len(graph._tail) // 2
    if m - n <= most or is_planar(graph):
        return False
    from planarity._nearly.subgraph import planar_subgraph

    simple = subgraph(graph._tail, simplify(n, graph._tail)[0])
    m = len(simple) // 2
    return m - 3 * n > most or m - len(planar_subgraph(n, simple, 1, 0)) > most


def as_layout(found: Diagram) -> Layout:
    """The layout of a diagram."""
    points, boxes, routes, crossings = found._geometry
    return Layout(points, routes, boxes, found.style == "orthogonal", crossings)
