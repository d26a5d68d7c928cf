# Tangled from book/engine-room/86-watching-auslander-and-parter.md. Edit it there.
"""Film a method that works on one block at a time."""

from array import array
from collections.abc import Callable
from typing import Any

from planarity._core.arrays import compact, subgraph
from planarity._core.search import blocks
from planarity._methods.answer import Decide
from planarity._methods.reductions import simplify
from planarity._objects.graph import Graph
from planarity._plot.scene import Scene, same_frame
from planarity._plot.wheel import spot

Steps = list[tuple[str, Any]]


def block_by_block(
    graph: Graph, decide: Decide, scenes_of: Callable[[list[str], Steps], list[Scene]]
) -> list[Scene]:
    """The scenes of each block in turn, up to the first that is not planar."""
    n, scenes = len(graph._labels), []
    tail = subgraph(graph._tail, simplify(n, graph._tail)[0])
    count, block_of = blocks(n, tail)
    steps: Steps = []

    def observe(chunk: str, **data: Any) -> None:
        """Keep a report."""
        steps.append((chunk, data))

    for b in range(count):
        edges = array("i", [e for e, block in enumerate(block_of) if block == b])
        part, vertices = compact(n, subgraph(tail, edges))
        if len(vertices) > 2:
            steps.clear()
            answer = decide(len(vertices), part, True, observe)
            scenes += scenes_of([str(graph._labels[v]) for v in vertices], steps)
            if not answer.planar:
                break
    # Show a graph without cycles as it is
    if not scenes:
        scenes.append(Scene("Planar: no block has three vertices."))
        for v, label in enumerate(graph._labels):
            scenes[0].vertex(v, spot(n, v), label)
        for u, v in zip(tail[::2], tail[1::2], strict=True):
            scenes[0].edge(u, v)
    return same_frame(scenes)
