# Tangled from book/engine-room/75-colours-sizes-and-labels.md. Edit it there.
"""Read the options of draw that name attributes, and doubt those that may be slips."""

import sys
from collections.abc import Iterable, Iterator, Mapping, Set
from contextlib import suppress
from typing import Any

from planarity._inputs.shapes import is_a
from planarity._objects.graph import Graph
from planarity._plot.look import Look


def attributes(graph: Any, options: Mapping[str, Any]) -> Iterator[tuple[str, Any]]:
    """Each option that names an attribute of a NetworkX graph, with the values."""
    if not is_a(type(graph), "networkx", "Graph"):
        return
    nx = sys.modules["networkx"]
    for option in "labels", "node_color", "node_size", "edge_labels", "edge_color", "width":
        of_edges = option.startswith(("edge", "width"))
        get = nx.get_edge_attributes if of_edges else nx.get_node_attributes
        if isinstance(name := options[option], str) and not (of_edges and name == "weight"):
            if (values := get(graph, name)) and not ("color" in option and is_color(name)):
                yield option, values


def is_color(name: str) -> bool:
    """Whether Matplotlib has a colour of this name."""
    from matplotlib.colors import is_color_like

    return is_color_like(name)


def has_chance_order(source: Any, graph: Graph) -> bool:
    """Whether the vertices come as the edges mention them, and that is not sorted."""
    is_mapping = isinstance(source, Mapping) and not isinstance(source, Set)
    if is_mapping or isinstance(source, Graph) or is_a(type(source), "networkx", "Graph"):
        return False
    keys: list[Any] = list(graph._labels)
    with suppress(TypeError):  # vertices need not be comparable
        if keys == sorted(keys):
            return False
    return list(dict.fromkeys(graph._tail)) == list(range(len(keys)))


def doubts(look: Look) -> Iterator[str]:
    """A warning for each option that may not mean what the caller thinks."""
    keys, labels = look.graph._labels, look.options["labels"]
    for option, values in ("node_color", look.fills), ("node_size", look.diameters):
        # Doubt a list that follows a chance order
        given = look.options[option]
        is_list = isinstance(given, Iterable) and not hasattr(given, "items")
        if is_list and len({*values}) > 1 and has_chance_order(look.subject.source, look.graph):
            order = ", ".join(map(repr, keys[:6])) + ", ..." * (len(keys) > 6)
            yield (
                f"{option} is a list, and follows the order in which the edges mention the "
                f"vertices: {order}; to be sure, give a mapping from vertices to values"
            )
    if isinstance(labels, Mapping):
        vertices = set(keys)
        spare = [key for key in labels if key not in vertices]
        bare = [v for v in keys[: len(keys) - len(look.subject.dots)] if v not in labels]
        if spare and bare:
            yield f"labels leaves out {bare[0]!r}, and its key {spare[0]!r} is no vertex"
