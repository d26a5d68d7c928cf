# Tangled from book/engine-room/84-watching-the-sweep.md. Edit it there.
"""Pictures of bush forms and PQ-trees."""

import math
from collections.abc import Callable, Collection, Mapping, Sequence
from itertools import pairwise
from statistics import mean

from planarity._methods.booth_lueker.examples import Form
from planarity._methods.booth_lueker.sweep import StGraph
from planarity._methods.pq_snapshot import Node
from planarity._plot.scene import Scene
from planarity._types import NONE, Array

RISE = 1.0  # from one vertex of a bush to the next


def horizons(graph: StGraph, k: int, after: Array) -> Form:
    """The horizons of the bush form of B_k with these rotations."""
    form: Form = [()]
    st = graph.up_start[1] - 1
    for v in range(k):
        last = form[-1]
        full = [i for i, e in enumerate(last) if graph.tail[2 * e + 1] == v] or [0]
        dart, up = after[2 * last[full[-1]] + 1] if v else 2 * st, []
        for _ in range(graph.up_start[v], graph.up_start[v + 1]):
            up.append(dart // 2)
            dart = after[dart]
        form.append((*last[: full[0]], *reversed(up), *last[full[-1] + 1 :]))
    return form


def columns(form: Form) -> dict[int, float]:
    """An x-coordinate for each edge, increasing along every horizon."""
    beside = {pair for horizon in form for pair in pairwise(horizon)}
    left = {e: 0 for horizon in form for e in horizon}
    right = dict(left)
    for _ in left:
        for e, f in beside:
            left[f], right[e] = max(left[f], left[e] + 1), max(right[e], right[f] + 1)
    return {e: (left[e] - right[e]) / 2 for e in left}


def bush_scene(
    graph: StGraph, form: Form, styles: Mapping[int, str], whole: bool = False
) -> Scene:
    """A bush form, with styles for some edges. If `whole`, the other vertices too."""
    scene, x, k = Scene(), columns(form), len(form) - 1
    for v in range(k):
        own = [x[e] for e in x if v in graph.tail[2 * e : 2 * e + 2]]
        scene.vertex(v, ((min(own) + max(own)) / 2, RISE * (v or -0.6)), v + 1)
    for e in x:
        v, w = graph.tail[2 * e : 2 * e + 2]
        via = [(x[e], RISE * (v + 0.5)), (x[e], RISE * (min(w, k) - 0.5))]
        if w == v + 1 < k:
            middle = (scene.vertices[v].at + scene.vertices[w].at).real / 2
            via = via[:1] if abs(middle - x[e]) > 0.8 else []
        end = w if w < k or whole else (e,)
        if w >= k and not whole:
            scene.vertex(end, (x[e], RISE * k), w + 1, "accent" if w == k else "muted")
        scene.edge(v, end, styles.get(e, "plain"), via=dict.fromkeys(via))
    if whole:
        def pull(w: int) -> float:
            return mean([x[e] for e in form[k] if graph.tail[2 * e + 1] == w] or [0])

        radius = max(1.0, *x.values())
        for i, w in enumerate(sorted(range(k, graph.n), key=pull)):
            angle = math.pi * (i + 0.7) / (graph.n - k + 0.4)
            at = (-radius * math.cos(angle), RISE * k + 0.6 * radius * math.sin(angle))
            scene.vertex(w, at, w + 1)
        for e in range(graph.up_start[k], len(graph.down)):
            scene.edge(graph.tail[2 * e], graph.tail[2 * e + 1], styles.get(e, "plain"))
    return scene


def tidy(node: Node) -> Node:
    """The same tree, arranged with its small leaves on the left."""
    row = [tidy(child) for child in node.children]
    least = [min(child.leaves()) for child in row if child.leaves()]
    if node.kind == "P":
        row.sort(key=lambda child: min(child.leaves()))
    elif least > least[::-1]:
        row = [child._replace(leftward=not child.leftward) for child in reversed(row)]
    return node._replace(children=tuple(row))


def by_status(full: Collection[int]) -> Callable[[Node], str]:
    """Styles for the empty, partial and full nodes of a reduction by these leaves."""
    styles = {(False,): "plain", (False, True): "second"}
    return lambda x: styles.get(tuple(sorted({e in full for e in x.leaves()})), "accent")


def tree_scene(tree: Node, names: Sequence[str], style: Callable[[Node], str]) -> Scene:
    """A PQ-tree as it is arranged, with a style for each node."""
    scene = Scene()
    tips = [node for node in tree.walk() if not node.children]

    def place(node: Node) -> tuple[float, float]:
        # Place a node of the PQ-tree after its children
        children = [place(child) for child in node.children]
        if children:
            at = ((children[0][0] + children[-1][0]) / 2, min(y for _, y in children) - 1.25)
        else:
            at = (tips.index(node) - (len(tips) - 1) / 2, 0)
        label = names[node.leaf] if node.kind == "leaf" else node.kind if children else ""
        shape = "box" if label and node.kind == "Q" else "circle" if label else "dot"
        scene.vertex(at, at, label, style(node), shape)
        for x, y in children:
            direct = x == at[0] or (y - at[1] < 2 and abs(x - at[0]) < 2)
            scene.edge(at, (x, y), via=[] if direct else [(x, at[1] + 0.5)])
        if node.tag != NONE:
            arrow = f"←{node.tag + 1}" if node.leftward else f"{node.tag + 1}→"
            scene.text((at[0] + 0.7, at[1] - 0.3) if children else (at[0], 0.7), arrow)
        return at

    place(tree)
    return scene
