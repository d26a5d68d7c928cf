# Tangled from book/engine-room/76-filling-faces.md. Edit it there.
"""The faces that a caller wants filled, and their outlines in a drawing."""

import cmath
from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import Any

from planarity._core.arrays import ints, invert
from planarity._errors import InputError
from planarity._formats.plates.plate import Plate, Points
from planarity._functions.check import check
from planarity._objects.face import Face
from planarity._objects.graph import Graph
from planarity._objects.map import Map
from planarity._plot.colors import Shading, colors
from planarity._plot.columns import Things
from planarity._types import Array


class Filling:
    """Closed `walks` with their `colors`. The first are the faces of `plane`, if any."""

    def __init__(self, graph: Graph, given: Any, shading: Shading) -> None:
        self.graph, self.plane = graph, None
        keys = [key for key, _ in given.items()] if hasattr(given, "items") else None
        if keys is None or any(isinstance(key, Face) for key in keys):
            plane = graph if isinstance(graph, Map) and not graph.genus() else None
            self.plane = check(graph).embedding if plane is None else plane
            if self.plane is None:
                raise InputError("the graph is not planar: give face_color by cycles")
        # Number the faces, and after them the other cycles
        faces = [] if self.plane is None else self.plane.faces()
        number: dict[Any, list[int]] = {face: [f] for f, face in enumerate(faces)}
        self.walks, self.faces = walks_of(faces), len(faces)
        dart = {(u, v): 2 * e for e, (u, v) in enumerate(graph.edges)}
        dart = {(v, u): d + 1 for (u, v), d in dart.items()} | dart
        for key in keys or ():
            if key not in number and isinstance(key, Sequence) and len(key) > 0:
                steps = list(pairwise([*key, key[0]]))
                if all(step in dart for step in steps):
                    number[key] = [len(self.walks)]
                    self.walks.append([dart[step] for step in steps])
        things = Things("face", len(self.walks), lambda key: number.get(key, []))
        self.colors = colors("face_color", given, things, shading)
        self.is_list = keys is None
        if self.is_list and len(set(self.colors)) == 1:
            self.plane = None

    def outlines(self, plate: Plate) -> list[tuple[Points, str]]:
        """The polygons to fill on a plate, with their colours."""
        # Compare the faces with those of the drawing
        after, walks, fills, faces = rotations(plate), self.walks, self.colors, self.faces
        turn = 1 if self.plane is None or after == self.plane._after else -1
        if self.is_list and self.plane is None:
            walks = walks_of(Map._from_flat(self.graph._labels, self.graph._tail, after).faces())
            fills, faces = fills[:1] * len(walks), len(walks)
        elif self.plane is not None and turn < 0 and invert(after) != self.plane._after:
            if self.is_list:
                remedy = "name them as cycles, or draw Map.from_positions(graph, positions)"
                raise InputError(f"the drawing has other faces than face_color lists: {remedy}")
            faces = 0
        routes = [line.points[::way] for line in plate.lines for way in (1, -1)]
        rings = [[z for d in walk for z in routes[d]] for walk in walks]
        areas = list(map(area, rings))
        return [
            (rings[f], color)
            for f in sorted(range(len(rings)), key=lambda f: -abs(areas[f]))
            if (color := fills[f]) and (f >= faces or turn * areas[f] > 0)
        ]


def rotations(plate: Plate) -> Array:
    """Return `after` for the order in which the lines leave their boxes."""
    leaving: list[list[tuple[float, int]]] = [[] for _ in plate.boxes]
    for e, line in enumerate(plate.lines):
        for d, v, way in (2 * e, line.tail, 1), (2 * e + 1, line.head, -1):
            rays = (z - plate.boxes[v].at for z in line.points[::way])
            leaving[v].append((cmath.phase(next(filter(None, rays), 0)), d))
    after = ints(2 * len(plate.lines))
    for darts in map(sorted, leaving):
        for (_, d), (_, following) in pairwise(darts + darts[:1]):
            after[d] = following
    return after


def walks_of(faces: Iterable[Face]) -> list[list[int]]:
    """The darts of each face."""
    return [[dart.number for dart in face.darts] for face in faces]


def area(ring: Points) -> float:
    """The area inside a polygon, negative if it runs clockwise."""
    return sum((a.conjugate() * b).imag for a, b in pairwise(z - ring[0] for z in ring)) / 2
