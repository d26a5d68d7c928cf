# Tangled from book/engine-room/68-handing-a-graph-back.md. Edit it there.
"""Turn a flat graph with labels and details into another library's object."""

from collections.abc import Hashable, Sequence
from importlib import import_module
from numbers import Real
from typing import Any

from planarity._errors import InputError
from planarity._inputs.details import LOST, Details, pick
from planarity._types import Array


def networkx_graph(labels: Sequence[Hashable], tail: Array, details: Details) -> Any:
    """The graph in NetworkX, with its details as attributes."""
    import networkx as nx

    if None in labels:
        raise InputError("NetworkX cannot have None for a vertex")
    names, points, weights, directed, keys = details
    pairs = list(zip(tail[::2], tail[1::2], strict=True))
    repeats = len(set(pairs if directed else map(frozenset, pairs))) < len(pairs)
    graph = getattr(nx, "Multi" * bool(repeats or keys) + "Di" * bool(directed) + "Graph")()
    plain = [None if arrow else False for arrow in directed or ()]
    for v, label in enumerate(labels):
        graph.add_node(label, **attributes(v, name=names, pos=points))
    for e, (u, v) in enumerate(pairs):
        edge, data = (labels[u], labels[v]), attributes(e, weight=weights, directed=plain)
        if keys and keys[e] is not LOST and not graph.has_edge(*edge, keys[e]):
            data["key"] = keys[e]
        graph.add_edge(*edge, **data)
    return graph


def attributes(i: int, **columns: Any) -> dict[str, Any]:
    """What the columns say about item i."""
    return {key: x[i] for key, x in columns.items() if x and x[i] is not None}


def edge_frame(labels: Sequence[Any], tail: Array, details: Details, library: str) -> Any:
    """The edges in a frame of the library with this name."""
    if library not in ("pandas", "polars"):
        raise InputError(f"unknown library {library!r}: choose from pandas, polars")
    module = import_module(library)
    ends = {"source": tail[::2], "target": tail[1::2]}
    columns = {key: pick(labels, vertices) for key, vertices in ends.items()}
    weights = details.weights
    if weights and float in map(type, weights):
        weights = [None if weight is None else float(weight) for weight in weights]
    columns |= {"weight": weights, "directed": details.directed}
    columns |= {f"{key}_name": pick(details.names, ends[key]) for key in ends}
    # Make a series of each column, without changing a label
    kinds = set(map(type, labels))
    boxed = len(kinds) > 1 or not all(issubclass(kind, Real | str) for kind in kinds)
    objects = getattr(module, "Object", object)
    series = {
        key: module.Series(list(column), dtype=objects if boxed and key in ends else None)
        for key, column in columns.items()
        if column is not None
    }
    return module.DataFrame(series)
