# Tangled from book/engine-room/75-colours-sizes-and-labels.md. Edit it there.
"""Read the options of draw that name attributes, and doubt those that may be slips."""

import sys
from collections.abc import Iterable, Iterator, Mapping, Sequence, Set
from contextlib import suppress
from typing import Any

from planarity._inputs.shapes import is_a, is_frame
from planarity._plot.look import Look
from planarity._plot.portrait import Witness


def attributes(graph: Any, options: Mapping[str, Any]) -> Iterator[tuple[str, Any]]:
    """Each option that names an attribute of a NetworkX graph, with the values."""
    if not is_a(type(graph), "networkx", "Graph"):
        return
    nx = sys.modules["networkx"]
    for_edges = "edge_labels", "edge_color", "width"
    for option in "positions", "labels", "node_color", "node_size", *for_edges:
        of_edges = option in for_edges
        get = nx.get_edge_attributes if of_edges else nx.get_node_attributes
        if isinstance(name := options[option], str) and not (of_edges and name == "weight"):
            if (values := get(graph, name)) and not ("color" in option and is_color(name)):
                yield option, values


def is_color(name: str) -> bool:
    """Whether Matplotlib has a colour of this name."""
    from matplotlib.colors import is_color_like

    return is_color_like(name)


def has_chance_order(source: Any, keys: Sequence[Any]) -> bool:
    """Whether the source is bare edges, which mention their vertices in no sorted order."""
    with suppress(TypeError):  # vertices need not be comparable
        if list(keys) == sorted(keys):
            return False
    if is_frame(type(source)):  # a matrix has a column for each vertex
        return not {*map(str, keys)} <= {*map(str, source.columns)}
    is_mapping = isinstance(source, Mapping) and not isinstance(source, Set)
    return isinstance(source, Iterable) and not (is_mapping or hasattr(source, "neighbors"))


def doubts(look: Look) -> Iterator[str]:
    """A warning for each option that may not mean what the caller thinks."""
    source, keys, labels = look.subject.source, look.graph._labels, look.options["labels"]
    for option, values in ("node_color", look.fills), ("node_size", look.diameters):
        # Doubt a list that follows a chance order
        given = look.options[option]
        is_list = isinstance(given, Iterable) and not hasattr(given, "items")
        if is_list and len({*values}) > 1 and has_chance_order(source, keys):
            order = ", ".join(map(repr, keys[:6])) + ", ..." * (len(keys) > 6)
            yield (
                f"{option} is a list, and follows the order in which the edges mention the "
                f"vertices: {order}; to be sure, give a mapping from vertices to values"
            )
    if isinstance(labels, Mapping):
        vertices = set(source._graph._labels if isinstance(source, Witness) else keys)
        spare = [key for key in labels if key not in vertices]
        bare = [v for v in keys[: len(keys) - len(look.subject.dots)] if v not in labels]
        if spare and bare:
            yield f"labels leaves out {bare[0]!r}, and its key {spare[0]!r} is no vertex"
