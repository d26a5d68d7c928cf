# Tangled from book/engine-room/04-graphs-and-results.md. Edit it there.
"""A graph with labels."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Sequence
from typing import TYPE_CHECKING, Any, Literal, Protocol, Self, TypeAlias

from planarity._core.validity import require_graph
from planarity._errors import InputError, mention
from planarity._inputs.details import PLAIN, Details, storable
from planarity._inputs.libraries import from_networkx
from planarity._inputs.numbering import look_up, number_networkx, number_pairs
from planarity._inputs.readers import from_long_rows, reader_for
from planarity._inputs.shapes import Read, from_rows
from planarity._objects.stored import Stored
from planarity._types import Array


class Graph(Stored):
    """An undirected graph that may have loops and parallel edges.

    `edges` are pairs of hashable labels, or a graph in any form that `check` takes.
    `vertices` come first in the graph's order, and may include isolated ones; the
    others follow as the edges mention them, or in the order of the given graph.

    The `names`, `positions`, `weights` and directions that the input had are kept for
    pictures, messages and files. No test of planarity looks at them, nor does `==`:
    graphs are equal if they are of one class and have the same `vertices` and the same
    `edges`, in the same order and with their ends the same way round.

    >>> import planarity
    >>> graph = planarity.Graph([("a", "b")], vertices=["c"])
    >>> graph.vertices, graph.edges
    (['c', 'a', 'b'], [('a', 'b')])
    """

    _fields: tuple[str, ...] = ("_labels", "_tail")
    _labels: Sequence[Hashable]
    _tail: Array

    def __init__(
        self, edges: GraphLike = (), vertices: Iterable[Hashable] = ()
    ) -> None:
        if type(edges) is not list:
            # Read a graph that is more than its pairs
            shape: Any = type(edges)
            reader: Any = Graph._copied if isinstance(edges, Graph) else reader_for(shape)
            if reader is not None:
                self._take(reader(edges), vertices)
                return
        try:
            self._labels, self._tail, details = from_rows(edges, vertices)
        except InputError:
            if (matrix := from_long_rows(edges)) is None:
                raise
            self._take(matrix, vertices)
        else:
            if details is not PLAIN:
                self._with(details)

    @classmethod
    def _from_flat(cls, labels: Sequence[Hashable], *arrays: Array) -> Self:
        """Put labels on flat arrays, which are neither checked nor copied."""
        return cls._from_fields(labels, *arrays)

    def __repr__(self) -> str:
        n, m = len(self._labels), len(self._tail) // 2
        vertices, edges = "vertex" if n == 1 else "vertices", "edge" if m == 1 else "edges"
        return f"<{type(self).__name__} with {n} {vertices} and {m} {edges}>"

    def _take(self, read: Read, vertices: Iterable[Hashable] = ()) -> None:
        """Become what a reader found, with these vertices first."""
        self._labels, self._tail, details = read
        if vertices := list(vertices):
            old, edges = self._labels, self.edges
            self._labels, self._tail = number_pairs(edges, [*vertices, *old])
            details = details.picked(look_up(old, list(self._labels)), range(len(edges)))
        if details is not PLAIN:
            self._with(details)

    @staticmethod
    def _from_read(read: Read) -> Graph:
        """The graph that a reader found."""
        return Graph._from_flat(*read[:2])._with(read[2])

    @property
    def vertices(self) -> list[Any]:
        """The labels of the vertices, as a new list."""
        return list(self._labels)

    @property
    def edges(self) -> list[tuple[Any, Any]]:
        """The edges, as a new list of pairs of labels."""
        numbered = self._labels == range(len(self._labels))  # so no label need be looked up
        ends = iter(self._tail) if numbered else map(self._labels.__getitem__, self._tail)
        return list(zip(ends, ends, strict=True))

    def _copied(self) -> Read:
        """Return the labels and the tails, shared with nothing, and the details."""
        return list(self._labels), self._tail[:], self._details

    def __setstate__(self, state: tuple[Any, ...]) -> None:
        if state[0] in (2, 3):
            # Take the details off the end of the state
            details, state = Details(*state[-1]), (1, *state[1:-1])
            n, m = len(state[1]), len(state[2]) // 2
            for column, length in zip(details, (n, n, m, m, m), strict=True):
                if column is not None and len(column) != length:
                    raise InputError("the graph is damaged: its details do not fit it")
            self._with(details)
        super().__setstate__(state)
        require_graph(len(self._labels), (len(self._tail) + 1) // 2, self._tail)
    _details: Details = PLAIN

    def _with(self, details: Details) -> Self:
        """Give details to a graph that nobody has seen yet, and return it."""
        if details is not PLAIN and (details := details.tidied()) != PLAIN:
            self._details = details
        return self

    @property
    def names(self) -> dict[Any, str]:
        """The display name of each vertex that has one, as a new dictionary."""
        named = zip(self._labels, self._details.names or (), strict=False)
        return {label: name for label, name in named if name is not None}

    @property
    def positions(self) -> dict[Any, tuple[float, float]]:
        """The point `(x, y)` of each vertex that came with one, as a new dictionary."""
        placed = zip(self._labels, self._details.points or (), strict=False)
        return {label: point for label, point in placed if point is not None}

    @property
    def weights(self) -> list[float | None] | None:
        """For each of `edges` its weight, or None. Just None, if no edge has a weight."""
        weights = list(self._details.weights or ())
        return weights if weights.count(None) < len(weights) else None

    @property
    def directed(self) -> list[bool] | None:
        """For each of `edges`, whether it is an arrow to its second end. None if none is."""
        return None if self._details.directed is None else list(self._details.directed)

    def _mention(self, v: int) -> str:
        """How a message speaks of vertex v."""
        return mention(self._labels, self._details.names, v)

    def _branching_at(self, vertices: list[int]) -> str:
        """The last words about a witness: none, unless there are display names."""
        words = f", branching at {', '.join(map(self._mention, vertices))}"
        return words if self._details.names else ""

    def __getstate__(self) -> tuple[Any, ...]:
        state = super().__getstate__()
        if self._details == PLAIN:
            return state
        *columns, keys = (column and list(column) for column in self._details)
        if keys is None:
            return 2, *state[1:], tuple(columns)
        return 3, *state[1:], (*columns, storable(keys))

    def _part(self, edges: Sequence[int]) -> Graph:
        """The edges with these numbers and their ends, with what is known about them."""
        ends = [(self._tail[2 * e], self._tail[2 * e + 1]) for e in edges]
        vertices, tail = number_pairs(ends, (), trusted=True)
        part = Graph._from_flat([self._labels[v] for v in vertices], tail)
        return part._with(self._details.picked(vertices, edges))

    @staticmethod
    def from_adjacency(
        matrix: Any, vertices: Iterable[Hashable] | None = None, *, directed: bool = False
    ) -> Graph:
        """The graph of an adjacency matrix of any order: an array, sparse, lists or a frame.

        `vertices` name the rows and the columns, in order. By default they are those of
        the frame, or numbers from 0. An entry that is not zero is an edge, and its value is
        the weight unless all are 1. Mirrored entries are one edge, and if any two differ
        no weights are kept. With `directed`, each entry is an arrow from row to column.

        >>> import planarity
        >>> graph = planarity.Graph.from_adjacency([[0, 5], [5, 0]], ["a", "b"])
        >>> graph.edges, graph.weights
        ([('a', 'b')], [5])
        """
        from planarity._inputs.frames import from_any_matrix

        return Graph._from_read(from_any_matrix(matrix, vertices, directed))

    @staticmethod
    def from_columns(
        sources: Iterable[Hashable],
        targets: Iterable[Hashable],
        weights: Iterable[Any] | None = None,
        *,
        vertices: Iterable[Hashable] = (),
        directed: bool = False,
    ) -> Graph:
        """The graph with an edge from each of `sources` to the same place in `targets`.

        The columns are lists, arrays or series, of one length. An end may not be missing,
        as None, NaN or ""; a weight may. `vertices` come first, and may include isolated
        ones. With `directed`, the edges are arrows.

        >>> import planarity
        >>> graph = planarity.Graph.from_columns(["a", "b"], ["b", "c"], [2.5, None])
        >>> graph.edges, graph.weights
        ([('a', 'b'), ('b', 'c')], [2.5, None])
        """
        from planarity._inputs.columns import from_columns

        return Graph._from_read(from_columns(sources, targets, weights, vertices, directed))

    def to_networkx(self) -> Any:
        """This graph as a NetworkX graph, of the simplest class that holds every edge and key.

        Names and positions become the node attributes `name` and `pos`, and weights the edge
        attribute `weight`. If only some edges are arrows, the others are single arcs with
        the attribute `directed=False`. A multigraph gets back the keys that it came with; if
        all were 0, it comes back as a plain graph.

        >>> import planarity
        >>> planarity.Graph([("a", "b", 2.5)]).to_networkx().edges(data=True)
        EdgeDataView([('a', 'b', {'weight': 2.5})])
        """
        from planarity._inputs.handing_back import networkx_graph

        return networkx_graph(self._labels, self._tail, self._details)

    def to_frame(self, library: Literal["pandas", "polars"] = "pandas") -> Any:
        """A data frame with a row for each of `edges`, in the columns source and target.

        If the graph has them, there are also the columns weight, directed, source_name and
        target_name. A vertex without edges is in no row. The library must be installed.

        >>> import planarity
        >>> planarity.Graph([("a", "b", 2.5)]).to_frame()
          source target  weight
        0      a      b     2.5
        """
        from planarity._inputs.handing_back import edge_frame

        return edge_frame(self._labels, self._tail, self._details, library)


if TYPE_CHECKING:
    class IgraphGraph(Protocol):
        def get_edgelist(self) -> Any: ...

    class RustworkxGraph(Protocol):
        def weighted_edge_list(self) -> Any: ...

    class SpatialWeights(Protocol):
        @property
        def neighbors(self) -> Any: ...

    class SparseMatrix(Protocol):
        def tocsr(self) -> Any: ...

    Foreign: TypeAlias = IgraphGraph | RustworkxGraph | SpatialWeights | SparseMatrix
    GraphLike: TypeAlias = Graph | Iterable[Any] | Foreign
else:
    GraphLike = Graph | Iterable[Any]  # which keeps the printed signatures short


def as_graph(graph: Any) -> Graph:
    """Return the graph that `graph` stands for, safe from later changes to it."""
    return graph if type(graph) is Graph else Graph(graph)


def as_bare_graph(graph: Any) -> Graph:
    """The same, for a caller that will not miss the details."""
    shape: Any = type(graph)
    if shape is list or isinstance(graph, Graph) or reader_for(shape) is not from_networkx:
        return graph if shape is Graph else Graph(graph)
    labels, tail, _, _ = number_networkx(graph, False)
    return Graph._from_fields(labels, tail)
