# Tangled from book/engine-room/86-watching-auslander-and-parter.md. Edit it there.
"""The Auslander-Parter method, step by step."""

from collections.abc import Sequence
from typing import Any

from planarity._methods.auslander_parter import decide_block
from planarity._objects.graph import Graph
from planarity._plot.blockwise import block_by_block
from planarity._plot.scene import Scene
from planarity._plot.wheel import Wheel, arch, spot


def film(graph: Graph, cycle: Sequence[int] | None = None) -> list[Scene]:
    """One scene for each task."""
    return block_by_block(graph, decide_block, task_scenes)


def task_scenes(labels: list[str], steps: list[tuple[str, Any]]) -> list[Scene]:
    """The scenes of one block."""
    scenes: list[Scene] = []
    for chunk, data in (step for step in steps if "cycle" in step[1]):
        names = [labels[v] for v in data["cycle"]]
        segments, inside, odd = data["segments"], data["inside"], data["odd"]
        # Caption the task
        path = "-".join(names[segments[0][0][1] :] + names[:1])
        caption = f"Reroute along {path}" if scenes else f"Close a cycle along {path}"
        if odd:
            caption += f": {len(odd)} segments conflict in an odd cycle. Not planar."
        elif len(segments) > 1:
            caption += f": {sum(inside)} inside, {len(segments) - 1 - sum(inside)} outside."
        else:
            caption += ": nothing is left over."
        beta = range(segments[0][0][1] if scenes else 0)
        scene = Wheel(names, []).scene(caption, chunk, dropped=beta)
        # Add the shrunk segments to the scene
        for i, (attachments, inner) in enumerate(segments):
            label = " ".join([labels[v] for v in inner[:3]] + ["..."] * (len(inner) > 3))
            alike = sum(other == attachments for other, _ in segments[not scenes : i])
            outside = i == 0 or (not odd and not inside[i])
            style = "second" if outside else "accent" if i in odd or not odd else "muted"
            if i > 0 or scenes:
                style = style if i else "dashed"
                add_segment(scene, len(names), attachments, label, style, outside, alike)
        scenes.append(scene)
    return scenes


def add_segment(
    scene: Scene, n: int, at: list[int], label: str, style: str, out: bool, alike: int
) -> None:
    """Add a segment to a wheel of n vertices. A chord has an empty label."""
    cut = max(range(len(at)), key=lambda j: (at[j] - at[j - 1]) % n)
    at = at[cut:] + [p + n for p in at[:cut]]
    middle, height = (at[0] + at[-1]) / 2, 2.5 * (at[-1] - at[0]) / n + 0.3 * alike
    x, y = (sum(spot(n, p)[axis] for p in at) / len(at) for axis in (0, 1))
    dx, dy = spot(n, middle + 0.1, -0.35 * (alike + (n == 2)))
    hub = spot(n, middle, 1 + height) if out else (x + dx, y + dy)
    legs = [arch(n, p, middle, height) if out else [hub] for p in at]
    if label:
        key = ("segment", len(scene.vertices))
        scene.vertex(key, hub, label, style, "box")
        for p, via in zip(at, legs, strict=True):
            scene.edge(p % n, key, style, via=via[:-1])
    else:
        scene.edge(at[0], at[1] % n, style, via=legs[0] + legs[1][-2::-1])
