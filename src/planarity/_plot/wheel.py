# Tangled from book/engine-room/81-films-on-a-circle.md. Edit it there.
"""Scenes of a cycle drawn as a circle, with chords inside and outside."""

import math
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from planarity._objects.graph import Graph
from planarity._plot.scene import Scene


def spot(n: int, position: float, radius: float = 1) -> tuple[float, float]:
    """The point at a position of a circle with n positions; 0 is at the top."""
    angle = math.tau * position / n
    return -radius * math.sin(angle), radius * math.cos(angle)


def arch(n: int, p: int, middle: float, height: float) -> list[tuple[float, float]]:
    """The points of a curve that rises from position p to a height above `middle`."""
    turns = [math.pi * i / 40 for i in range(1, 21)]
    steps = [(middle + (p - middle) * math.cos(t), height * math.sin(t)) for t in turns]
    return [spot(n, position, 1 + rise) for position, rise in steps]


def detour(n: int, p: int, q: int) -> list[tuple[float, float]]:
    """The points of a curve from position p to position q, outside the circle."""
    way = (q - p + n // 2) % n - n // 2
    middle, height = p + way / 2, 1.4 * abs(way) / n
    return arch(n, p, middle, height) + arch(n, p + way, middle, height)[-2::-1]


@dataclass
class Wheel:
    """The labels round a circle, and its chords as pairs of positions."""

    labels: Sequence[object]
    chords: Sequence[tuple[int, int]]

    def scene(
        self,
        caption: str,
        chunk: str | None = None,
        styles: Mapping[int, str] | None = None,
        outside: Collection[int] = (),
        dropped: Collection[int] = (),
    ) -> Scene:
        """The circle and its chords. If styles are given, other chords are muted."""
        scene, n = Scene(caption, chunk), len(self.labels)
        for p, label in enumerate(self.labels):
            scene.vertex(p, spot(n, p), label)
            style = "muted" if p in dropped else "bold"
            scene.edge(p, (p + 1) % n, style, bend=-math.tan(math.pi / n / 2))
        for c, (p, q) in enumerate(self.chords):
            style = "plain" if styles is None else styles.get(c, "muted")
            scene.edge(p, q, style, via=detour(n, p, q) if c in outside else ())
        return scene

    def names(self, chords: Iterable[int]) -> str:
        """Some chords, named by their ends."""
        ends = (self.chords[c] for c in chords)
        return ", ".join(f"{self.labels[p]}-{self.labels[q]}" for p, q in ends)

    def outcome(self, chunk: str | None, outside: list[int], odd: list[int]) -> Scene:
        """The chords on their sides, or the odd cycle that prevents it."""
        if odd:
            caption = f"Not planar: {self.names(odd)} cross in an odd cycle."
            return self.scene(caption, chunk, dict.fromkeys(odd, "accent"))
        styles = {c: "second" if out else "accent" for c, out in enumerate(outside)}
        moved = [c for c, out in enumerate(outside) if out]
        return self.scene("Planar: one colour inside, one outside.", chunk, styles, moved)


def watch(
    decide: Callable[..., object], graph: Graph, cycle: Sequence[int] | None
) -> tuple[Wheel, list[Scene], list[tuple[str, dict[str, Any]]]]:
    """Run a method: its wheel, its opening scene, and its later reports."""
    steps: list[tuple[str, dict[str, Any]]] = []
    labels = graph._labels
    decide(len(labels), graph._tail, True, lambda c, **d: steps.append((c, d)), cycle)
    if not steps:
        scene = Scene("Planar: there are too few vertices for a cycle.")
        for v, label in enumerate(labels):
            scene.vertex(v, (v, 0), label)
        for u, v in zip(graph._tail[::2], graph._tail[1::2], strict=True):
            scene.edge(u, v)
        return Wheel([], []), [scene], []
    chunk, data = steps[0]
    wheel = Wheel([labels[v] for v in data["order"]], data["chords"])
    return wheel, [wheel.scene("The cycle and its chords.", chunk)], steps[1:]
