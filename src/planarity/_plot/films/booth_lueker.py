# Tangled from book/engine-room/84-watching-the-sweep.md. Edit it there.
"""The steps of the vertex-addition method, as pictures."""

from typing import Any

from planarity._methods.booth_lueker import decide
from planarity._methods.booth_lueker.embedding import bush_form, embed
from planarity._methods.booth_lueker.sweep import StGraph, sweep
from planarity._objects.graph import Graph
from planarity._plot.bushes import bush_scene, by_status, horizons, tidy, tree_scene
from planarity._plot.portrait import scene_of
from planarity._plot.scene import Scene, same_frame


def film(graph: Graph, cycle: list[int] | None = None) -> list[Scene]:
    """One scene for each step of the method on a small graph."""
    log: list[tuple[str, dict[str, Any]]] = []
    n, tail = len(graph._labels), graph._tail
    answer = decide(n, tail, True, lambda step, **data: log.append((step, data)))
    if not log:
        caption = "With fewer than two vertices there is nothing to sweep."
        return [Scene(caption, "Decide planarity by adding vertices")]
    st: StGraph = log[0][1]["graph"]
    # Show the st-numbering
    ends = [v + 1 for v in st.tail]
    first = scene_of(Graph(zip(ends[::2], ends[1::2], strict=True)))
    old = ", ".join(str(graph._labels[v]) for v in log[0][1]["order"])
    first.chunk = log[0][0]
    first.caption = f"Made simple and biconnected, with {old} numbered 1 to {st.n}."
    # Show the PQ-tree after each template and each vertex
    dash = "" if st.n < 10 else "-"
    names = [f"{u}{dash}{v}" for u, v in zip(ends[::2], ends[1::2], strict=True)]
    trees, k = [], 0
    for step, data in log:
        k = data.get("k", k)
        if "tree" in data and data.get("template") != "" and k < st.n:
            full = st.down[st.down_start[k] : st.down_start[k + 1]]
            trees.append(tree_scene(tidy(data["tree"]), names, by_status(full)))
            trees[-1].chunk = step
            trees[-1].caption = (
                f"Template {data['template']}, on the way to vertex {k + 1}."
                if "template" in data
                else f"Vertex {k} is in. The edges to {k + 1} must come together."
            )
    last = embedded(st) if answer.planar else obstructed(st, *log[-1])
    return [first, *same_frame(trees), last]


def embedded(graph: StGraph) -> Scene:
    """The bush form of a whole planar graph."""
    scene = bush_scene(graph, horizons(graph, graph.n, embed(graph, sweep(graph))), {})
    scene.caption = "All vertices are in. Tags and a leftmost search give this map."
    scene.chunk = "Add the upper edges by a leftmost depth-first search"
    return scene


def obstructed(graph: StGraph, step: str, data: dict[str, Any]) -> Scene:
    """The last bush form of a graph that is not planar, with the witness."""
    styles = dict.fromkeys(range(len(graph.down)), "muted")
    styles |= dict.fromkeys(data["gathered"], "dashed")
    styles |= dict.fromkeys(data["kept"], "accent")
    k = data["k"]
    scene = bush_scene(graph, horizons(graph, k, bush_form(graph, k)), styles, True)
    scene.caption = f"Vertex {k + 1} meets {data['case']}: not planar."
    scene.chunk = step
    return scene
