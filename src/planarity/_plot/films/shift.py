# Tangled from book/engine-room/82-film-of-the-shift-method.md. Edit it there.
"""The film of the shift method."""

from collections.abc import Hashable, Sequence
from typing import Any

from planarity._functions.check import check
from planarity._functions.layout import grid_layout
from planarity._objects.graph import Graph
from planarity._objects.map import Map
from planarity._plot.portrait import scene_of
from planarity._plot.scene import Scene, same_frame
from planarity._types import NONE


def stage(
    scene: Scene,
    labels: Sequence[Hashable],
    tail: Sequence[int],
    darts: int,
    order: list[int],
    data: dict[str, Any],
    styles: dict[int, str],
) -> None:
    """Show the vertices placed so far. Darts from number `darts` on are dashed."""
    for x in range(2 * len(order) - 3):
        for y in range(len(order) - 1):
            scene.region([(x + i, y + j) for i, j in SPECK], "bold")
    for v in order[: data["k"]]:
        scene.vertex(v, (data["x"][v], data["y"][v]), labels[v], styles.get(v, "plain"))
    for d in range(0, len(tail), 2):
        u, v = tail[d], tail[d + 1]
        if u in scene.vertices and v in scene.vertices:
            new = "accent" in (styles.get(u), styles.get(v))
            scene.edge(u, v, "dashed" if d >= darts else "accent" if new else "plain")


SPECK = [(0.07, 0), (0, 0.07), (-0.07, 0), (0, -0.07)]  # marks a point of the grid


def plane_or_refusal(graph: Graph, method: str) -> Map | Scene:
    """A plane map of the graph, or else a scene that says what the method needs."""
    result = check(graph)
    plane = graph if isinstance(graph, Map) and graph.genus() == 0 else result.embedding
    if plane is not None and len(graph._labels) >= 3:
        return plane
    scene = scene_of(result)
    scene.caption = f"{method} needs a planar graph with n > 2."
    return scene


def film(graph: Graph, cycle: object = None) -> list[Scene]:
    """A scene for each shift and each new vertex, and the finished drawing."""
    plane = plane_or_refusal(graph, "The shift method")
    if isinstance(plane, Scene):
        return [plane]
    steps: list[tuple[str, dict[str, Any]]] = []
    grid_layout(plane, NONE, lambda chunk, **data: steps.append((chunk, data)))
    # Make a scene of each report of the shift method
    (_, close), (_, whole), _, *reports = steps
    labels = [graph._labels[v] for v in close["order"]]
    tail, darts, order, scenes = whole["tail"], close["darts"], whole["order"], []
    for chunk, data in reports:
        v, p, q = order[data["k"] - 1], data["p"], data["q"]
        ends, styles = f"{labels[p]} and {labels[q]}", {p: "second", q: "second"}
        caption = f"Make room between {ends}."
        if chunk.startswith("Put"):
            caption, styles[v] = f"Put {labels[v]} on top of {ends}.", "accent"
        scenes.append(Scene(caption, chunk))
        stage(scenes[-1], labels, tail, darts, order, data, styles)
    scenes.append(Scene("The finished drawing.", "Adding up the offsets"))
    stage(scenes[-1], labels, tail[:darts], darts, order, reports[-1][1], {})
    return same_frame(scenes)
