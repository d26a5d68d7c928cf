# Tangled from book/engine-room/29-whatever-the-caller-has.md. Edit it there.
"""Choose the function that turns what the caller has into a flat graph."""

import io
import os
from collections.abc import Callable, Mapping, Set
from functools import lru_cache
from typing import Any

from planarity._core.pairing import complete
from planarity._errors import InputError, InputTypeError
from planarity._inputs import libraries
from planarity._inputs.details import PLAIN, Details
from planarity._inputs.mappings import count_parallel_edges, doubt_mapping
from planarity._inputs.numbering import number_arcs
from planarity._inputs.rows import is_matrix
from planarity._inputs.shapes import Read, is_a, is_frame
from planarity._inputs.values import merged, of_vertices

Reader = Callable[[Any], Read]


@lru_cache
def reader_for(shape: type) -> Reader | None:
    """Return the function that reads graphs of this class; None for mere pairs."""
    if is_a(shape, "networkx", "PlanarEmbedding"):
        return from_embedding
    for reader, module, name in LIBRARIES:
        if is_a(shape, module, name):
            return reader
    if is_a(shape, "networkx.classes.reportviews", "OutEdgeView", "OutEdgeDataView"):
        return libraries.from_edge_view
    # Return the reader of an array, a sparse matrix or a frame
    if is_a(shape, "numpy", "ndarray"):
        from planarity._inputs.arrays import from_array
        return from_array
    if is_a(shape, "scipy.sparse", "sparray", "spmatrix"):
        from planarity._inputs.matrices import from_matrix
        return from_matrix
    if is_frame(shape):
        from planarity._inputs.frames import from_frame
        return from_frame
    if issubclass(shape, Mapping) and not issubclass(shape, Set):
        return from_adjacency
    if complaint := objection(shape):
        raise InputTypeError(complaint)
    return None


LIBRARIES: list[tuple[Reader, str, str]] = [
    (libraries.from_networkx, "networkx", "Graph"),
    (libraries.from_igraph, "igraph", "Graph"),
    (libraries.from_rustworkx, "rustworkx", "PyGraph"),
    (libraries.from_rustworkx, "rustworkx", "PyDiGraph"),
    (libraries.from_libpysal, "libpysal.weights", "W"),
    (libraries.from_libpysal, "libpysal.graph", "Graph"),
    (libraries.from_series, "pandas", "Series"),
]


def from_long_rows(rows: Any) -> Read | None:
    """Read rows as an adjacency matrix, if they can be nothing else."""
    lists = isinstance(rows, list | tuple) and {*map(type, rows)} <= {list, tuple}
    square = lists and len(rows) > 4 and is_matrix(rows)
    if not square or list(zip(*rows, strict=True)) != list(map(tuple, rows)):
        return None
    from planarity._inputs.matrices import from_matrix

    return from_matrix(rows)


def from_embedding(embedding: Any) -> Read:
    """Read a PlanarEmbedding, in which two opposite arcs are one edge."""
    labels, tail, details = from_adjacency(embedding.adj)
    found = of_vertices(labels, [embedding.nodes[v] for v in labels])
    return labels, tail, found._replace(weights=details.weights)


def from_adjacency(adjacency: Mapping[Any, Any]) -> Read:
    """Read a mapping from vertices to their neighbours."""
    adjacency = count_parallel_edges(adjacency)
    try:
        labels, tails, heads, _ = number_arcs(adjacency)
    except (InputError, InputTypeError):
        doubt_mapping(adjacency)  # which may know the cause
        raise
    n = len(adjacency)
    records = 0 < len(tails) == 2 * n and type(adjacency.get(labels[0])) is dict
    if len(labels) > n or len(tails) in (0, n * n) or records:
        doubt_mapping(adjacency)
    tail, darts = complete(len(labels), tails, heads)
    if not all(isinstance(row, Mapping) for row in adjacency.values()):
        return labels, tail, PLAIN
    values = [value for row in adjacency.values() for value in row.values()]
    return labels, tail, Details(weights=merged(darts, values, len(tail) // 2))


def objection(shape: type) -> str | None:
    """Say why objects of this class are not read, and what to pass instead."""
    if issubclass(shape, str | bytes | os.PathLike | io.IOBase):
        return "this is text, not a graph: try planarity.read"
    if hasattr(shape, "columns"):
        return (
            f"a {shape.__name__} cannot be read: collect it as a DataFrame of pandas or "
            "Polars, or pass the two columns of ends to planarity.Graph.from_columns"
        )
    if is_a(shape, "igraph", "Matrix", "VertexSeq", "EdgeSeq") or is_a(
        shape, "networkx.classes.reportviews", "NodeView", "DiDegreeView"
    ):
        return f"this {shape.__name__} is only a view of a graph: pass the graph itself"
    if hasattr(shape, "neighbors") or hasattr(shape, "vertices"):
        return f"a {shape.__name__} cannot be read: pass planarity.Graph(edges, vertices)"
    return None
