# Tangled from book/engine-room/81-films-on-a-circle.md. Edit it there.
"""The circle-graph method, step by step."""

from collections.abc import Sequence

from planarity._methods.circle_graph import decide
from planarity._objects.graph import Graph
from planarity._plot.scene import Scene, same_frame
from planarity._plot.wheel import watch


def film(graph: Graph, cycle: Sequence[int] | None = None) -> list[Scene]:
    """One scene for each letter of the word, and then the outcome."""
    wheel, scenes, steps = watch(decide, graph, cycle)
    before: list[list[int]] = []
    for chunk, data in steps:
        if "odd" in data:
            scenes.append(wheel.outcome(chunk, data["outside"], data["odd"]))
        else:
            c, lists = data["chord"], data["lists"]
            # Say what became of the chord
            met: list[int] = []
            own = next((i for i, one in enumerate(before) if c in one), None)
            if own is None:
                event = "opens"
            elif before[own][-1] != c:
                met = [before[own][before[own].index(c) + 1]]
                event = f"is hidden by {wheel.names(met)}"
            else:
                met = [one[-1] for one in before[own + 1 :]]
                event = f"closes, in conflict with {wheel.names(met) or 'nothing'}"
            # Draw the circle and the stack of lists
            styles = {d: "plain" for one in lists for d in one}
            styles |= dict.fromkeys(met, "second") | {c: "accent"}
            scene = wheel.scene(f"{wheel.names([c])} {event}.", chunk, styles)
            for i, one in enumerate(lists):
                scene.vertex(("list", i), (2.5, 0.6 * i - 1.2), wheel.names(one), shape="box")
            scenes.append(scene)
            before = lists
    return same_frame(scenes)
