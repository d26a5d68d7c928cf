# Tangled from book/engine-room/78-the-function-draw.md. Edit it there.
"""What there is to see in each kind of thing that draw takes."""

from collections.abc import Sequence
from typing import Any

from planarity._errors import InputTypeError
from planarity._functions.check import check
from planarity._objects.diagram import Diagram
from planarity._objects.graph import Graph, as_graph
from planarity._objects.map import Map
from planarity._objects.planarization import Planarization
from planarity._objects.result import Result
from planarity._plot.columns import Things, edges_of, pieces_of
from planarity._plot.panel import STYLES, Style
from planarity._plot.portrait import Witness, emphasis

REST = Style("#87919e", 0.9, None, "#ffffff", "")
DOT = STYLES["accent"]._replace(fill=STYLES["accent"].color)


class Subject:
    """A `graph`, a style for each vertex and edge, and a `caption`."""

    def __init__(self, source: Any, witness: bool | None) -> None:
        self.source, self.caption, self.dots = source, "", range(0)
        self.sizes = source._sizes if isinstance(source, Diagram) else None
        # Find the graph of the source
        self.graph: Graph
        if isinstance(source, Witness):
            self.graph = source._graph._part(source._edge_numbers())
        elif isinstance(source, Result | Planarization) and source.embedding is not None:
            self.graph = source.embedding
        elif isinstance(source, Result | Diagram):
            self.graph = source._graph
        else:
            self.graph = source if isinstance(source, Map) else as_graph(source)
        self.vertex_styles = [STYLES["plain"]] * len(self.graph._labels)
        self.edge_styles = [STYLES["plain"]] * (len(self.graph._tail) // 2)
        if isinstance(source, Planarization):
            self.dots = range(len(source._graph._labels), len(self.graph._labels))
            self.vertex_styles[self.dots.start :] = [DOT] * len(self.dots)
        # Pick out a witness, if one is wanted
        if witness not in (None, True, False):
            raise InputTypeError("witness must be True or False")
        if isinstance(source, Witness) and witness is not False:
            self.pick_out(source, range(len(self.edge_styles)))
            self.caption = f"A subdivision of {source.kind}"
        elif witness or witness is None and isinstance(source, Result):
            result = source if isinstance(source, Result) else check(self.graph)
            if found := result.kuratowski:
                self.pick_out(found, found._edge_numbers())
                self.caption = f"Not planar: it has a subdivided {found.kind}"

    def edges(self, arrows: Sequence[bool]) -> Things:
        """The edges that are shown, under the names that the caller has for them."""
        if isinstance(self.source, Planarization):
            return pieces_of(self.source, arrows)
        return edges_of(self.graph, arrows)

    def pick_out(self, witness: Witness, edges: Any) -> None:
        """Give their styles to a witness, whose edges have these numbers, and to the rest."""
        names = emphasis(witness)
        self.vertex_styles = [STYLES.get(names.get(v, ""), REST) for v in self.graph._labels]
        self.edge_styles = [REST] * len(self.edge_styles)
        for e in edges:
            self.edge_styles[e] = STYLES["accent"]
