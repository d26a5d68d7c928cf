# Tangled from book/engine-room/33-graphs-of-other-libraries.md. Edit it there.
"""Read the graphs of NetworkX, igraph, rustworkx and libpysal, and pandas' series."""

from array import array
from collections.abc import Hashable, Mapping
from contextlib import suppress
from itertools import chain
from typing import Any

from planarity._core.pairing import complete
from planarity._errors import InputTypeError
from planarity._inputs.details import PLAIN, Details
from planarity._inputs.numbering import number_arcs, number_networkx, number_pairs
from planarity._inputs.shapes import Read, from_rows, is_a
from planarity._inputs.values import merged, of_vertices, weight_in


def from_networkx(graph: Any) -> Read:
    """Read a graph of any of the four classes."""
    labels, tail, data, keys = number_networkx(graph, True)
    details = PLAIN
    if any(graph._node.values()):
        details = of_vertices(labels, [graph._node[label] for label in labels])
    if data:
        details = details._replace(weights=list(map(weight_in, data)))
    if graph.is_directed():
        arrows = [each.get("directed") is not False for each in data]
        details = details._replace(directed=arrows or [True] * (len(tail) // 2))
    return labels, tail, details._replace(keys=keys) if keys else details


def from_edge_view(view: Any) -> Read:
    """Read `graph.edges`, or what a call of it returns."""
    if not ("Multi" in type(view).__name__ and view.keys):  # a flag, or else a method
        return from_rows(view, trusted=True)
    rows = list(view)
    labels, tail = number_pairs(rows, (), trusted=True)
    weights = [weight_in(row[3]) for row in rows if len(row) == 4]
    return labels, tail, Details(weights=weights, keys=[row[2] for row in rows])


def from_igraph(graph: Any, weight: Hashable = "weight") -> Read:
    """Read a graph of igraph."""
    n, tail = graph.vcount(), array("i", chain.from_iterable(graph.get_edgelist()))
    keys = [k for k in ("name", "label", "pos", "x", "y") if k in graph.vs.attributes()]
    names = graph.vs["name"] if "name" in keys else ()
    labels = names if len(set(names)) == n else range(n)
    rows = zip(*(graph.vs[key] for key in keys), strict=True)
    details = of_vertices(labels, [dict(zip(keys, row, strict=True)) for row in rows])
    values = graph.es[weight] if weight in graph.es.attributes() else ()
    arrows = [True] * graph.ecount() if graph.is_directed() else None
    weights = list(map(weight_in, values))
    return labels, tail, details._replace(weights=weights, directed=arrows)


def from_rustworkx(graph: Any, weight: Hashable = "weight") -> Read:
    """Read a PyGraph or a PyDiGraph."""
    labels, payloads = list(graph.node_indices()), graph.nodes()
    number, edges = {i: v for v, i in enumerate(labels)}, graph.weighted_edge_list()
    with suppress(TypeError):  # a payload need not be hashable
        labels = payloads if len(set(payloads) - {None}) == len(labels) else labels
    tail = array("i", [number[end] for u, v, _ in edges for end in (u, v)])
    records = [x if isinstance(x, Mapping) else {"name": x} for x in payloads]
    weights = [weight_in(data, weight) for _, _, data in edges]
    arrows = [is_a(type(graph), "rustworkx", "PyDiGraph")] * len(edges)
    details = of_vertices(labels, records)._replace(weights=weights, directed=arrows)
    return labels, tail, details


def from_libpysal(graph: Any) -> Read:
    """Read a W or a Graph."""
    neighbors, weights = graph.neighbors, graph.weights
    regions = graph.id_order if hasattr(graph, "id_order") else graph.unique_ids.to_list()
    labels, tails, heads, _ = number_arcs({v: neighbors[v] for v in regions})
    tail, darts = complete(len(labels), tails, heads)
    values = [value for v in regions for value in weights[v]]
    return labels, tail, Details(weights=merged(darts, values, len(tail) // 2))


def from_series(series: Any) -> Read:
    """Read a pandas series of edges."""
    counted = series.index.name is None and series.index.dtype.kind in "iu"
    pairs = (type(x) is tuple and len(x) == 2 and type(i) is not tuple and i not in x
             for i, x in series.items())
    if not counted and not all(pairs):
        raise InputTypeError(
            "the index of this series may hold vertices: pass series.to_dict() for lists "
            "of neighbours, series.items() for one neighbour each, "
            "or list(series) for edges"
        )
    return from_rows(series)
