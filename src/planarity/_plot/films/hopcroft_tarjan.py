# Tangled from book/engine-room/87-watching-hopcroft-and-tarjan.md. Edit it there.
"""The Hopcroft-Tarjan method, step by step."""

from collections.abc import Mapping, Sequence
from itertools import pairwise
from typing import Any

from planarity._core.search import depth_first
from planarity._methods.answer import Answer, Observer
from planarity._methods.hopcroft_tarjan import Plan, decide_simple
from planarity._objects.graph import Graph
from planarity._plot.blockwise import Steps, block_by_block
from planarity._plot.scene import Scene
from planarity._types import Array


def film(graph: Graph, cycle: Sequence[int] | None = None) -> list[Scene]:
    """One scene for each step of the test, and one for each finished rotation."""
    return block_by_block(graph, decide_block, block_scenes)


def decide_block(n: int, tail: Array, certify: bool, observe: Observer | None) -> Answer:
    """Report the plan of a block, and then run the method on it."""
    if observe is not None:
        order, spines = depth_first(n, tail).order, Plan(n, tail).spines()
        observe("Walk each block", order=order, spines=spines)
    return decide_simple(n, tail, certify, observe)


def palm(
    names: list[str],
    spines: list[list[int]],
    styles: Mapping[int, str],
    on_right: Sequence[int] = (),
) -> Scene:
    """The tree and its back edges, with a style for each segment's spine."""
    scene, place = Scene(), {0: (0.0, 0)}
    # Give each spine its column
    for s, spine in enumerate(spines):
        columns = [x for x, _ in place.values()]
        on_left = s > 0 and on_right and not on_right[s]
        x = min(columns) - 1.6 if on_left else max(columns) + 1.6 * (s > 0)
        for v, w in pairwise(spine[:-1]):
            place[w] = x, place[v][1] + 1
    for s, spine in enumerate(spines):
        style = styles.get(s, "muted")
        for v, w in pairwise(spine[:-1]):
            scene.edge(v, w, "plain" if style == "muted" else style)
        # Draw the back edge that closes the spine
        (x, y), (to_x, to_y) = place[spine[-2]], place[spine[-1]]
        swing = 1 if (on_right[s] if on_right else x != 0) else -1
        bend = swing * min(0.95, 0.6 + 0.06 * (y - to_y))
        if x != to_x and y - to_y == 2 and (not on_right or swing * (to_x - x) > 0):
            bend = 0
        scene.edge(spine[-2], spine[-1], style, bend=bend, arrow=True)
    for v, name in enumerate(names):
        scene.vertex(v, place[v], name)
    return scene


def block_scenes(labels: list[str], steps: Steps) -> list[Scene]:
    """The scenes of one block."""
    chunk, plan = steps[0]
    names, spines = [labels[v] for v in plan["order"]], plan["spines"]
    scenes = [palm(names, spines, {0: "bold"})]
    scenes[0].caption, scenes[0].chunk = "The tree, and the first cycle.", chunk
    on_right: list[int] = []
    for chunk, data in steps[1:]:
        on_right = data.get("on_right", on_right)
        if "rotation" in data:
            # Show a finished rotation
            v = data["rotation"][0][0]
            styles = {s: "accent" if right else "second" for s, right in enumerate(on_right)}
            scene = palm(names, spines, styles | {0: "bold"}, on_right)
            at = scene.vertices[v].at
            scene.vertex(v, (at.real, at.imag), names[v], "bold")
            around = ", ".join(names[w] for _, w in data["rotation"])
            scene.caption, scene.chunk = f"Planar. The rotation at {names[v]} is {around}.", chunk
            scenes.append(scene)
        elif "stack" in data and not chunk.startswith("Finish"):
            scenes.append(stack_scene(names, spines, chunk, data))
    if not on_right:
        # Show the step that failed
        chunk, data = steps[-1]
        spine = "-".join(names[v] for v in spines[data["segment"]])
        if chunk.startswith("Finish"):
            scene = stack_scene(names, spines, *parent_report(steps))
            scene.caption = f"Not planar: {spine} conflicts with both sides."
            scene.chunk = "Add the segment to the cycle of its parent"
        else:
            scene = stack_scene(names, spines, chunk, data)
            scene.caption = f"Not planar: both sides must go inside the cycle of {spine}."
            scene.chunk = "Finish the cycle of the segment"
        scenes.append(scene)
    return scenes


def parent_report(steps: Steps) -> tuple[str, Any]:
    """The last report on the cycle to which the last segment was to be added."""
    s = steps[-1][1]["segment"]
    chunk, data = next(step for step in reversed(steps) if step[1]["segment"] < s)
    return chunk, data | {"segment": s}


def stack_scene(names: list[str], spines: list[list[int]], chunk: str, data: Any) -> Scene:
    """A step of the test, with the stack beside the tree."""
    s, items = data["segment"], data["items"]
    styles = {t: "plain" for cluster in items for side in cluster for t in side}
    for inside, outside in items[-1:]:
        styles |= dict.fromkeys(inside, "accent") | dict.fromkeys(outside, "second")
    scene = palm(names, spines, {s: "bold"} | styles)
    x = max(mark.at.real for mark in scene.vertices.values()) + 3
    for i, cluster in enumerate(data["stack"]):
        label = " | ".join(" ".join(names[v] for v in side) for side in cluster)
        scene.vertex(("cluster", i), (x, i), label.strip(), shape="box")
    # Caption a step of the test
    scene.chunk, spine = chunk, "-".join(names[v] for v in spines[s])
    if chunk.startswith("Add"):
        scene.caption = f"Add the segment with the spine {spine}."
    else:
        scene.caption = f"Descend to {names[data['vertex']]}, and forget what ends there."
    return scene
