# Tangled from book/engine-room/71-pictures.md. Edit it there.
"""Scenes of graphs, maps, results and witnesses."""

from __future__ import annotations

import cmath
from collections.abc import Hashable, Mapping
from itertools import pairwise
from typing import Any

from planarity._functions.check import check
from planarity._functions.layout import Positions
from planarity._inputs.geometry import look_up
from planarity._inputs.points import as_complex
from planarity._objects.graph import Graph, GraphLike, as_graph
from planarity._objects.kuratowski import Kuratowski
from planarity._objects.map import Map
from planarity._objects.result import Result
from planarity._objects.subdivision import Subdivision
from planarity._plot.scene import Scene

Witness = Kuratowski | Subdivision
Drawable = GraphLike | Result | Kuratowski


def place(graph: Graph, planar: bool) -> tuple[list[complex], list[list[complex]]]:
    """A point for each vertex, and the points that each edge passes on its way."""
    import numpy as np

    from planarity._plane.curved import curved_drawing
    from planarity._plane.vectors import Net

    after = graph._after if isinstance(graph, Map) and graph.genus() == 0 else []
    net = Net(len(graph._labels), np.array(graph._tail, int), np.array(after, int))
    z, lines = curved_drawing(net, planar)
    return z.tolist(), [line[1:-1].tolist() for line in lines]


def positions(graph: GraphLike) -> Positions:
    """A good point for each vertex of any graph, planar or not."""
    given = graph if isinstance(graph, Map) else as_graph(graph)
    points, _ = place(given, planar=False)
    return {v: (z.real, z.imag) for v, z in zip(given._labels, points, strict=True)}


def emphasis(witness: Witness) -> dict[Hashable, str]:
    """The style of each vertex of a witness."""
    styles = dict.fromkeys((v for path in witness.paths for v in path), "plain")
    styles.update(dict.fromkeys(witness.branch_vertices, "accent"))
    if witness.sides:
        styles.update(dict.fromkeys(witness.sides[1], "second"))
    return styles


def witness_points(witness: Witness) -> dict[Hashable, complex]:
    """The branch vertices round a polygon, and the paths straight between them."""
    ring = witness.branch_vertices
    if witness.sides:
        ring = [v for pair in zip(*witness.sides, strict=True) for v in pair]
    at = {v: 1j * cmath.rect(1, -i * cmath.tau / len(ring)) for i, v in enumerate(ring)}
    for first, *inner, last in witness.paths:
        diameter = abs(at[first] + at[last]) < 0.1
        places = len(inner) + (len(inner) % 2 if diameter else 0)
        for i, v in enumerate(inner, 1):
            at[v] = at[first] + (at[last] - at[first]) * i / (places + 1)
    return at


def scene_of(thing: Drawable, at: Any = None, labels: Any = True) -> Scene:
    """The scene of a graph, map, result or witness, at the given positions if any."""
    # Find the graph to show, and its witness if it has one
    witness: Kuratowski | None
    if isinstance(thing, Kuratowski):
        graph = Graph(edge for path in thing.paths for edge in pairwise(path))
        witness, caption = thing, f"A subdivision of {thing.kind}"
    else:
        result = thing if isinstance(thing, Result) else check(thing)
        graph = thing if isinstance(thing, Map) else result._graph
        witness = result.kuratowski
        caption = f"Not planar: it has a subdivided {witness.kind}" if witness else ""
        if isinstance(thing, Result) and thing.embedding is not None:
            graph = thing.embedding
        elif isinstance(thing, Map) and not witness and at is None and thing.genus():
            caption = f"The graph of a map of genus {thing.genus()}, with other rotations"
    # Find the points of the vertices and the bends of the edges
    bends: list[list[complex]] = [[] for _ in range(len(graph._tail) // 2)]
    if at is not None:
        points = [
            as_complex(look_up(at, v, "position"), "vertex", v) for v in graph._labels
        ]
    elif isinstance(thing, Kuratowski):
        points = list(map(witness_points(thing).__getitem__, graph._labels))
    else:
        points, bends = place(graph, planar=not witness)
    scene = Scene(caption)
    styles = emphasis(witness) if witness else {}
    chosen = set(witness._edge_numbers()) if witness else set()
    if isinstance(thing, Kuratowski):
        chosen = set(range(len(bends)))
    rest = "muted" if witness else "plain"
    for v, z in zip(graph._labels, points, strict=True):
        text = labels.get(v, "") if isinstance(labels, Mapping) else v if labels else ""
        scene.vertex(v, (z.real, z.imag), str(text), styles.get(v, rest))
    for e, (u, v) in enumerate(graph.edges):
        via = [(z.real, z.imag) for z in bends[e]]
        scene.edge(u, v, "accent" if e in chosen else rest, via=via)
    return scene
