# Tangled from book/engine-room/83-film-of-schnyders-method.md. Edit it there.
"""The film of Schnyder's method."""

from dataclasses import dataclass
from itertools import pairwise
from typing import Any

from planarity._functions.layout import grid_layout
from planarity._objects.graph import Graph
from planarity._plot.films.shift import SPECK, plane_or_refusal
from planarity._plot.scene import Frame, Scene
from planarity._types import NONE

COLORS = "accent", "second", "third"


@dataclass
class Wood:
    """A triangulation with its drawing, its three trees and its canonical ordering."""

    labels: list[Any]
    at: list[tuple[float, float]]
    edges: list[tuple[int, int]]
    parents: tuple[list[int], ...]
    order: list[int]

    def stage(self, caption: str, chunk: str, shown: list[int], bold: int = NONE) -> Scene:
        """A scene of the grid and some vertices, without edges."""
        scene, side = Scene(caption, chunk), len(self.order) - 2
        for x in range(side + 1):
            for y in range(side + 1):
                scene.region([(x + i / 2, y + j / 2) for i, j in SPECK], "bold")
        for v in shown:
            scene.vertex(v, self.at[v], self.labels[v], "bold" if v == bold else "plain")
        scene.frame = Frame(0j, complex(side, side), 0.5)
        return scene

    def grown(self, k: int) -> Scene:
        """The wood on the first k vertices of the ordering."""
        shown, v = self.order[:k], self.order[k - 1]
        caption = f"Add {self.labels[v]}, the last root: the three trees are complete."
        if k < len(self.order):
            p, q = (self.labels[parent[v]] for parent in self.parents[:2])
            caption = f"Add {self.labels[v]}, with the parents {p} and {q}."
        scene = self.stage(caption, "Finding a Schnyder wood", shown, v)
        for a, b in self.edges:
            if a in shown and b in shown:
                self.join(scene, a, b)
        return scene

    def join(self, scene: Scene, a: int, b: int) -> None:
        """Draw an edge with its colour and direction, if it has any."""
        for parent, color in zip(self.parents, COLORS, strict=True):
            for u, v in (a, b), (b, a):
                if parent[u] == v:
                    return scene.edge(u, v, color, arrow=True)
        return scene.edge(a, b)

    def regions(self, v: int) -> Scene:
        """The three paths of an inner vertex, and the regions between them."""
        x, y = self.at[v]
        sizes = f"{len(self.order) - 1 - x - y}, {x} and {y}"
        caption = f"The shares of {self.labels[v]} are {sizes}, so it is at ({x}, {y})."
        scene = self.stage(caption, "The sizes of the shares", self.order, v)
        paths = [[v], [v], [v]]
        for path, parent in zip(paths, self.parents, strict=True):
            while parent[path[-1]] != NONE:
                path.append(parent[path[-1]])
        for i, color in enumerate(COLORS):
            scene.region([self.at[w] for w in paths[i - 2] + paths[i - 1][:0:-1]], color)
        steps = {step for path in paths for step in pairwise(path)}
        for a, b in self.edges:
            if steps & {(a, b), (b, a)}:
                self.join(scene, a, b)
            else:
                scene.edge(a, b, "muted")
        return scene


def film(graph: Graph, cycle: object = None) -> list[Scene]:
    """A scene for each vertex as the trees grow, and one for each as it is placed."""
    plane, n = plane_or_refusal(graph, "Schnyder's method"), len(graph._labels)
    if isinstance(plane, Scene):
        return [plane]
    # Run Schnyder's method, and keep its wood
    reports: list[dict[str, Any]] = []
    at = grid_layout(plane, NONE, lambda _, **data: reports.append(data), "schnyder")
    close, found = reports
    labels, tail = [graph._labels[v] for v in close["order"]], found["tail"]
    parents, orders = zip(*found["trees"], strict=True)
    edges = list(zip(tail[0::2], tail[1::2], strict=True))
    wood = Wood(labels, [at[label] for label in labels], edges, parents, list(orders[0]))
    scenes = [wood.grown(k) for k in range(3, n + 1)]
    scenes += [wood.regions(v) for v in wood.order[2:-1]]
    scenes.append(wood.stage("The finished drawing.", "Drawing by counting", wood.order))
    for u, v in wood.edges[: close["darts"] // 2]:
        scenes[-1].edge(u, v)
    return scenes
