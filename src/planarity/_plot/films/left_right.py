# Tangled from book/engine-room/88-room-and-a-film-for-the-left-right-test.md. Edit it there.
"""The left-right test, step by step."""

from typing import Any

from planarity._methods.left_right import decide
from planarity._objects.graph import Graph
from planarity._plot.portrait import positions
from planarity._plot.scene import Scene, same_frame

CAPTIONS = {
    "Push the back edge e as a pair by itself": "Push the back edge {}",
    "Choose the sides of the back edges": "Obey the forks of {}",
    "Come down the tree edge e": "Come down {} and trim",
}
VERDICTS = {True: "Every rule is met: planar", False: "The next fork fails: not planar"}


def film(graph: Graph, cycle: object = None) -> list[Scene]:
    """Show the graph beside the stack of conflict pairs, after each step."""
    steps: list[tuple[str, dict[str, Any]]] = []
    names, tail = graph.vertices, graph._tail
    planar = decide(len(names), tail, False, lambda s, **d: steps.append((s, d))).planar
    # Fit the graph into a square
    points = [complex(*xy) for xy in map(positions(graph).__getitem__, names)]
    corner = complex(
        min((p.real for p in points), default=0), min((p.imag for p in points), default=0)
    )
    size = max((max((p - corner).real, (p - corner).imag) for p in points), default=0)
    places = [4 * (p - corner) / (size or 1) for p in points]
    rise = 6 / max([6, *(len(data["stack"]) - 1 for _, data in steps)])
    scenes = []
    for step, data in steps:
        edge = f"{names[tail[data['dart']]]}→{names[tail[data['dart'] ^ 1]]}"
        scenes.append(Scene(CAPTIONS[step].format(edge), step))
        paint(scenes[-1], graph, places, rise, data["tree"], data["stack"])
    # End the film with the verdict
    last = steps[-1][1] if steps else {"tree": [], "stack": []}
    scenes.append(Scene(VERDICTS[planar], "Test the graph by the left-right criterion"))
    paint(scenes[-1], graph, places, rise, last["tree"], last["stack"])
    return same_frame(scenes)


def paint(
    scene: Scene, graph: Graph, places: list[complex], rise: float,
    tree: list[int], stack: list[Any],
) -> None:
    """Draw the tree, the back edges that are on the stack, and the stack."""
    names, tail = graph.vertices, graph._tail
    style = dict.fromkeys(tree, "plain")
    for level, pair in enumerate(stack):
        for side, color in enumerate(("accent", "second")):
            style |= dict.fromkeys(pair[side], color)
            arrows = (f"{names[tail[d]]}→{names[tail[d ^ 1]]}" for d in pair[side])
            if text := " ".join(arrows):
                at = 7.6 - 2 * side, rise * level
                scene.vertex((level, side), at, text, color, "box")
    for v, place in enumerate(places):
        scene.vertex(v, (place.real, place.imag), names[v])
    for even in range(0, len(tail), 2):
        d = even + 1 if even + 1 in style else even
        scene.edge(tail[d], tail[d ^ 1], style.get(d, "muted"), arrow=d in style)
