# Tangled from book/engine-room/67-working-with-networkx.md. Edit it there.
"""The Kuratowski subgraph as plain edges, and as a NetworkX graph."""

from typing import Any

from planarity._functions.check import check
from planarity._inputs.details import PLAIN
from planarity._inputs.handing_back import networkx_graph
from planarity._objects.graph import Graph, GraphLike


def kuratowski_edges(graph: GraphLike) -> list[tuple[Any, Any]]:
    """The edges of a Kuratowski subgraph, or an empty list if the graph is planar.

    >>> import itertools, planarity
    >>> len(planarity.kuratowski_edges(itertools.combinations(range(5), 2)))
    10
    """
    witness = check(graph).kuratowski
    return [] if witness is None else witness.edges


def kuratowski_subgraph(graph: GraphLike) -> Any:
    """A Kuratowski subgraph as a `networkx.Graph`, empty if the graph is planar.

    If `graph` is a `Graph`, such as `read` returns, its names, positions and weights become
    the attributes `name`, `pos` and `weight`. Any other input gives no attributes.

    >>> import networkx, planarity
    >>> print(planarity.kuratowski_subgraph(networkx.complete_graph(5)))
    Graph with 5 nodes and 10 edges
    """
    import networkx as nx

    if (witness := check(graph).kuratowski) is None:
        return nx.Graph()
    part = witness._graph._part(witness._edge_numbers())
    details = part._details if isinstance(graph, Graph) else PLAIN
    details = details._replace(directed=None, keys=None)
    return networkx_graph(part._labels, part._tail, details)
