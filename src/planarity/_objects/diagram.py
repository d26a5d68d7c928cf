# Tangled from book/engine-room/27-diagrams-with-labels.md. Edit it there.
"""Where the boxes and the edges of a graph go."""

from collections.abc import Collection, Mapping
from functools import cached_property
from typing import Any, Self

from planarity._diagrams.geometry import Geometry
from planarity._errors import CertificateError, InputError
from planarity._inputs.points import as_complex
from planarity._objects.graph import Graph
from planarity._objects.stored import Stored

Pair = tuple[float, float]


def pairs(points: list[complex]) -> list[Pair]:
    """Complex numbers as pairs."""
    return [(z.real, z.imag) for z in points]


def read_pairs(graph: Graph, table: Any, what: str = "position") -> list[complex]:
    """The pair that a table has for each vertex, checked."""
    if not isinstance(table, Mapping):
        raise InputError(f"the {what}s of a diagram must be a mapping from its vertices")
    for v in table.keys() ^ set(graph._labels):
        fault = "is no vertex, but has a" if v in table else "has no"
        raise InputError(f"{v!r} {fault} {what} in the diagram")
    return [as_complex(table[v], f"the {what} of", v) for v in graph._labels]


def read_sizes(graph: Graph, table: Any) -> list[complex]:
    """The size of each box, checked."""
    sizes = read_pairs(graph, table, "size")
    for v, size in zip(graph._labels, sizes, strict=True):
        if min(size.real, size.imag) <= 0:
            raise InputError(f"the size of {v!r} needs a width and a height above 0")
    return sizes


def read_routes(graph: Graph, routes: Any) -> list[list[complex]]:
    """The points of each route, checked."""
    if not isinstance(routes, list | tuple) or 2 * len(routes) != len(graph._tail):
        raise InputError("the routes of a diagram must be a list, with one for each edge")
    for e, route in enumerate(routes):
        if not isinstance(route, Collection) or len(route) < 2:
            raise InputError(f"route {e} needs two points or more, not {route!r}")
    return [[as_complex(p, "a point of route", e) for p in r] for e, r in enumerate(routes)]


class Diagram(Stored):
    """What `diagram` found: a box for each vertex, and a line for each edge.

    Lengths are in points, 72 to the inch, and y runs upwards. `crossings` is the number
    of points at which edges cross, and `style` is the style that was asked for.

    You may edit `positions`, `sizes` and `routes`. `verify`, `draw`, `write` and pickles
    go by what they then hold. Nothing else follows: a box moves without its edges.

    >>> import planarity
    >>> found = planarity.diagram({v: range(v) for v in range(5)})
    >>> found
    <Diagram with 1 crossing, of a graph with 5 vertices and 10 edges>
    >>> found.sizes[0], found.style
    ((20.0, 20.0), 'smooth')
    """

    _fields = ("_graph", "_centres", "_sizes", "_routes", "crossings", "style")
    _graph: Graph
    crossings: int
    style: str

    @classmethod
    def _from_geometry(cls, graph: Graph, geometry: Geometry, style: str) -> Self:
        """Put labels on a geometry."""
        return cls._from_fields(graph, *geometry, style)

    @property
    def _geometry(self) -> Geometry:
        """The diagram without its labels."""
        return Geometry(self._centres, self._sizes, self._routes, self.crossings)

    def __repr__(self) -> str:
        size = repr(self._graph).removeprefix("<Graph ")
        crossings = f"{self.crossings} crossing{'s' * (self.crossings != 1)}"
        return f"<Diagram with {crossings}, of a graph {size}"

    @cached_property
    def positions(self) -> dict[Any, Pair]:
        """For each vertex, the centre `(x, y)` of its box."""
        return dict(zip(self._graph._labels, pairs(self._centres), strict=True))

    @cached_property
    def sizes(self) -> dict[Any, Pair]:
        """For each vertex, the width and the height of its box."""
        return dict(zip(self._graph._labels, pairs(self._sizes), strict=True))

    @cached_property
    def routes(self) -> list[list[Pair]]:
        """For each edge, the points `(x, y)` of a line from its first end to its second.

        The edges are in the graph's order. A line begins and ends in or on the boxes.
        """
        return list(map(pairs, self._routes))

    @property
    def _centres(self) -> list[complex]:
        graph, own = self._graph, vars(self)
        return read_pairs(graph, self.positions) if "positions" in own else own["_centres"]

    @property
    def _sizes(self) -> list[complex]:
        own = vars(self)
        return read_sizes(self._graph, self.sizes) if "sizes" in own else own["_sizes"]

    @property
    def _routes(self) -> list[list[complex]]:
        own = vars(self)
        return read_routes(self._graph, self.routes) if "routes" in own else own["_routes"]

    def verify(self) -> None:
        """Check the diagram exactly, and raise `CertificateError` at the first fault.

        Boxes must be disjoint, and each route must join its own two and meet no other.
        Routes may meet only by crossing, and as often as `crossings` says. An error
        names boxes and edges by their places in the graph's order, from 0.
        """
        from planarity._diagrams.checker import check_diagram

        try:
            geometry = self._geometry
        except InputError as error:
            raise CertificateError(str(error)) from None
        check_diagram(len(self._graph._labels), self._graph._tail, geometry)

    def _repr_mimebundle_(self, **options: object) -> dict[str, Any]:
        """Return a picture for a notebook, if one can be made quickly."""
        from planarity._plot.picture import notebook_forms

        return notebook_forms(self)
