# Tangled from book/engine-room/90-film-of-the-frame.md. Edit it there.
"""The method of Shih and Hsu, step by step."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import pairwise

from planarity._functions.check import check, run
from planarity._objects.graph import Graph
from planarity._plot.portrait import scene_of
from planarity._plot.scene import Scene, same_frame

Circuits = list[list[int]]
Steps = set[frozenset[int]]
RISE = 1.2  # how far a circuit stands above its root
CLIMB, COVER = "Find the active blocks", "Cover a path in the component of each child"
CLOSE = "Close this half of the new circuit"


def places(roots: list[int], circuits: Circuits) -> dict[int, tuple[float, float]]:
    """A point for each vertex that is still on the frame."""
    above: dict[int | None, list[int]] = {None: roots}
    for root, *others in circuits:
        above.setdefault(root, []).extend(others)
    order: list[int | None] = [None]
    for v in order:
        order += above.get(v, [])
    width: dict[int | None, int] = {}
    for v in reversed(order):
        width[v] = max(1, sum(width[u] for u in above.get(v, [])))
    point: dict[int, tuple[float, float]] = {}
    for v in order:
        x, y = (0.0, -RISE) if v is None else point[v]
        x -= width[v] / 2
        for u in above.get(v, []):
            point[u], x = (x + width[u] / 2, y + RISE), x + width[u]
    return point


def steps_of(circuits: Circuits) -> Steps:
    """The pairs of vertices that are neighbours on a circuit."""
    return {frozenset(pair) for c in circuits for pair in pairwise(c + c[:1])}


def covered(before: Circuits, after: Circuits) -> Steps:
    """The steps of the old frame that the new vertex has covered or dropped."""
    single = [c for c in before if len(c) == 2 and c not in after]
    return (steps_of(before) - steps_of(after)) | steps_of(single)


@dataclass
class Camera:
    """An observer that turns the reports of a frame into scenes."""

    names: Sequence[object]
    edges: set[tuple[int, int]]  # in both directions
    added: set[int] = field(default_factory=set)
    roots: list[int] = field(default_factory=list)  # of the components so far
    circuits: Circuits = field(default_factory=list)  # as last reported
    scenes: list[Scene] = field(default_factory=list)

    def picture(self, w: int, circuits: Circuits, thick: Steps, marked: bool) -> Scene:
        """The frame, with the neighbours of w marked or not."""
        scene, point = Scene(), places(self.roots, circuits)
        waiting = {u for u, v in self.edges if v not in self.added}
        for v, at in point.items():
            style = "accent" if marked and (v, w) in self.edges else "plain"
            shape = "box" if v in waiting and v != w else "circle"
            scene.vertex(v, at, self.names[v], "bold" if v == w else style, shape)
        for circuit in (c for c in circuits if c[0] in point):
            if len(circuit) > 2:
                scene.region([point[v] for v in circuit])
            for pair in pairwise(circuit + circuit[:1] if len(circuit) > 2 else circuit):
                style = "plain" if pair in self.edges else "dashed"
                scene.edge(*pair, "accent" if frozenset(pair) in thick else style)
        return scene

    def shoot(self, scene: Scene, caption: str, chunk: str) -> None:
        """Add a scene to the film."""
        scene.caption, scene.chunk = caption, chunk
        self.scenes.append(scene)

    def __call__(
        self,
        step: str,
        w: int,
        circuits: Sequence[list[int]] = (),
        stuck: Sequence[int] = (),
    ) -> None:
        """Take one report."""
        self.added.add(w)
        before = self.circuits + [[w, v] for v in self.roots if (v, w) in self.edges]
        self.roots = [w, *(v for v in self.roots if (v, w) not in self.edges)]
        thick, name = covered(self.circuits, list(circuits)), self.names[w]
        self.shoot(self.picture(w, before, set(), True), f"Add {name}.", CLIMB)
        if stuck:
            place = ", ".join(str(self.names[v]) for v in stuck)
            caption = f"There is an obstruction at {place}."
            self.shoot(self.picture(w, before, set(), True), caption, COVER)
        elif thick:
            caption = f"Find the path that {name} will cover."
            self.shoot(self.picture(w, before, thick, True), caption, COVER)
            scene = self.picture(w, list(circuits), set(), False)
            self.shoot(scene, f"Close the block of {name}.", CLOSE)
        self.circuits = list(circuits)


def film(graph: Graph, cycle: Sequence[int] | None = None) -> list[Scene]:
    """Scenes of each new vertex, of what it covers, and of the frame; then the answer."""
    tail = graph._tail
    camera = Camera(graph._labels, {(tail[d], tail[d ^ 1]) for d in range(len(tail))})
    run(graph, "shih-hsu", None, False, camera)
    result = check(graph, method="shih-hsu")
    last = scene_of(result)
    last.caption = (
        "Planar: the history gives this embedding."
        if result
        else "Not planar: the obstruction gives this witness."
    )
    return [*same_frame(camera.scenes), last]
