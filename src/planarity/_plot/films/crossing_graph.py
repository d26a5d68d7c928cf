# Tangled from book/engine-room/81-films-on-a-circle.md. Edit it there.
"""The crossing-graph method, step by step."""

from collections.abc import Sequence

from planarity._methods.crossing_graph import decide
from planarity._objects.graph import Graph
from planarity._plot.scene import Scene, same_frame
from planarity._plot.wheel import Wheel, watch


def film(graph: Graph, cycle: Sequence[int] | None = None) -> list[Scene]:
    """One scene for the crossings of each chord, and then the outcome."""
    wheel, scenes, steps = watch(decide, graph, cycle)
    odd: list[int] = []
    for chunk, data in steps:
        if "crossings" in data:
            scenes += crossing_scenes(wheel, chunk, data["crossings"])
        elif "odd" in data:
            odd = data["odd"]
            scenes.append(wheel.outcome(chunk, data["outside"], odd))
        else:
            caption = "These chords and arcs are a Kuratowski subdivision."
            styles = dict.fromkeys(odd, "accent")
            scenes.append(wheel.scene(caption, chunk, styles, dropped=data["dropped"]))
    return same_frame(scenes)


def crossing_scenes(
    wheel: Wheel, chunk: str, crossings: list[tuple[int, int]]
) -> list[Scene]:
    """For each chord, a scene that picks out the chords it crosses."""
    scenes = []
    for c in range(len(wheel.chords)):
        crossed = [sum(pair) - c for pair in crossings if c in pair]
        caption = f"{wheel.names([c])} crosses {wheel.names(crossed) or 'nothing'}."
        styles = dict.fromkeys(crossed, "second") | {c: "accent"}
        scenes.append(wheel.scene(caption, chunk, styles))
    return scenes
