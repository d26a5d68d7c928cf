"""Figures for the chapters on the left-right test."""

import cmath
import math
from itertools import count, pairwise
from statistics import mean

from figures.plane import ring, scene_of, xy
from planarity._examples import flat
from planarity._methods.left_right import LeftRight, decide
from planarity._plot.scene import Scene, same_frame, show

__all__ = ["show"]

TREE = [(0, 1), (1, 2), (2, 3), (3, 4), (4, 5), (4, 6)]
BENDS = {(5, 0): -0.6, (5, 2): -0.35, (6, 1): 0.65, (6, 3): 0.3, (3, 1): 0.5, (2, 0): -0.5}
EXAMPLE = [*TREE, *BENDS]
SIDES = ("second", "accent")  # the styles of right and of left edges


def reports(edges, certify=False):
    """What an observer is told, and a function that gives a dart its two ends."""
    (n, tail), told = flat(edges), []
    decide(n, tail, certify, lambda step, **data: told.append({"step": step, **data}))
    return told, lambda dart: (tail[dart], tail[dart ^ 1])


def paint_example(scene, styles):
    for v, at in ({v: (0, v) for v in range(5)} | {5: (-1, 4.9), 6: (1, 4.9)}).items():
        scene.vertex(v, at)
    for edge in TREE:
        scene.edge(*edge, "bold", arrow=True)
    for edge, bend in BENDS.items():
        scene.edge(*edge, styles.get(edge, "muted"), bend=bend, arrow=True)
    return scene


def running_example():
    return paint_example(Scene(), {edge: SIDES[bend < 0] for edge, bend in BENDS.items()})


def a_fork():
    places = {v: (0, v) for v in range(5)} | {"a": (-1.3, 4.8), "b": (1.3, 4.8)}
    scene = scene_of(places, label="")
    scene.vertex(4, places[4], "v")
    for v in range(4):
        scene.edge(v, v + 1, "bold", arrow=True)
    scene.edge(4, "a", "bold", arrow=True, label="e1")
    scene.edge(4, "b", "bold", arrow=True, label="e2")
    round_the_right = [(2.1, 3.4), (1.7, 1.7)]
    scene.edge("b", 1, "second", via=round_the_right, arrow=True)
    scene.region([places[1], places[4], places["b"], *round_the_right], "second")
    scene.edge("a", 3, "accent", bend=-0.3, arrow=True)
    scene.edge("a", 2, "accent", bend=-0.45, arrow=True)
    scene.edge("a", 0, "dashed", bend=-0.55, arrow=True)
    scene.text((1.3, 0.7), "reach of e2")
    return scene


def a_valley():
    scene = scene_of({v: (0, v) for v in range(4)})
    scene.vertex("top", (0, 4.6), "the part above", "muted", "box")
    for v in range(3):
        scene.edge(v, v + 1, "bold", arrow=True)
    scene.edge(3, "top", "bold", arrow=True)
    for end, bend in ((3, -0.6), (1, -0.75)):
        scene.edge("top", end, "accent", bend=bend, arrow=True)
    for end, bend in ((0, 0.85), (2, 0.7)):
        scene.edge("top", end, "second", bend=bend, arrow=True)
    scene.text((3.9, 2.4), "clockwise from the tree:\n3, 1, 0, 2")
    return scene


def stacks(*wanted):
    """The running example beside its stack, after steps such as "obey 46"."""
    told, ends = reports(EXAMPLE)
    verbs, scenes = {"Push": "push", "Choose": "obey", "Come": "down"}, []
    for data in told:
        name = "{} {}{}".format(verbs[data["step"].split()[0]], *ends(data["dart"]))
        if name in wanted:
            scene, styles = Scene(f"after {name}"), {}
            for level, pair in enumerate(data["stack"]):
                for i, style in enumerate(("accent", "second")):
                    edges = list(map(ends, pair[i]))
                    styles |= dict.fromkeys(edges, style)
                    if text := " ".join(f"{v}{w}" for v, w in edges):
                        scene.vertex((level, i), (3.3 + 1.3 * i, level), text, style, "box")
            scenes.append(paint_example(scene, styles))
    return same_frame(scenes)


def a_rotation():
    scene = Scene()
    scene.vertex("v", (0, 0))
    kinds = ["parent", "", "left", "left", "tree", "right", "left", "tree", "right", "right", ""]
    for i, at in ring(range(len(kinds)), 2, -90).items():
        kind, (x, y) = kinds[i], at
        if kind:
            scene.vertex(i, (-x, y), kind, "muted", "box")
            style = {"left": "accent", "right": "second"}.get(kind, "bold")
            scene.edge(*(("v", i) if kind == "tree" else (i, "v")), style, arrow=True)
    return scene


FLANKED = [(int(v), int(w)) for v, w in "01 12 23 34 45 56 67 28 70 72 62 51 52 42 81".split()]


def embedded_example():
    left = reports(FLANKED, True)[0][-1]["left"]
    scene = scene_of({v: (0, v) for v in range(8)} | {8: (1.4, 2.2)})
    bends = {(7, 0): 0.95, (7, 2): 0.75, (6, 2): 0.55, (5, 1): 1.15, (5, 2): 0.68, (4, 2): 0.45}
    for v, w in FLANKED:
        if w > v:
            scene.edge(v, w, "bold", arrow=True)
        else:
            bend = bends.get((v, w), 0.05) * (-1 if (v, w) in left else 1)
            scene.edge(v, w, SIDES[(v, w) in left], bend=bend, arrow=True)
    return scene


def link_forest():
    """The links, with the free edges at the bottom."""
    told, ends = reports(FLANKED, True)
    links = [data["links"] for data in told if "links" in data][-1]
    follows = {ends(e): (ends(f), opposite) for e, f, opposite in links}
    scene, columns = Scene(), count()

    def place(edge, height):
        above = [place(e, height + 1) for e in follows if follows[e][0] == edge]
        x = mean(above) if above else next(columns)
        style = "accent" if edge in told[-1]["left"] else "plain"
        scene.vertex(edge, (x, height), "{}{}".format(*edge), style, "box")
        return x

    for edge in FLANKED:
        if edge not in follows:
            place(edge, 0)
    for edge, (other, opposite) in follows.items():
        scene.edge(edge, other, "bold" if opposite else "plain", arrow=True)
        if opposite:
            middle = (scene.vertices[edge].at + scene.vertices[other].at) / 2
            scene.text((middle.real + 0.6, middle.imag), "opposite")
    return scene


def insertions(v):
    """The darts at v after each edge that the third search adds to them."""
    told = [data for data in reports(FLANKED, True)[0] if v in data.get("edge", ())]
    final, scenes = told[-1]["rings"][v], []
    tree = [w for w in final if (v, w) in FLANKED]
    angles = {w: 90 + 28 * (final.index(tree[0]) - i) for i, w in enumerate(final)}
    angles[final[0]] = -90
    for data in told[1:]:
        here = data["rings"][v]
        scene = Scene("after {}{}:  ".format(*data["edge"]) + " ".join(map(str, here)))
        scene.vertex(v, (0, 0))
        for w in here:
            edge = (v, w) if w in tree else (w, v)
            style = "bold" if edge[0] < edge[1] else SIDES[edge in data["left"]]
            at = xy(cmath.rect(1.7, math.radians(angles[w])))
            scene.vertex(w, at, style=style if w in data["edge"] else "plain")
            scene.edge(*edge, style, arrow=True)
        scenes.append(scene)
    return same_frame(scenes)


def failed_part():
    trunk = {v: (0, y) for y, v in enumerate((0, 1, 3, 4, 5, 6))}
    others = {2: (1.1, 1.25), 10: (-0.9, 2.25), 9: (-0.95, 4.4), 7: (-1.1, 5.9), 8: (1.1, 5.9)}
    tree = [(0, 1), (1, 2), (1, 3), (3, 4), (4, 5), (5, 6), (6, 7), (6, 8), (5, 9), (3, 10)]
    bends = {(2, 0): 0, (7, 1): -0.65, (7, 4): -0.75, (8, 3): 0.75, (8, 4): 0.45, (8, 5): 0.15}
    bends |= {(5, 3): 0.6, (9, 4): 0, (10, 1): 0}
    edges = [*tree, *bends]
    n, tail = flat(edges)
    test = LeftRight(n, len(edges))
    test.is_planar(n, len(edges), tail)
    kept, scene = test.failed_edges()[3], scene_of(trunk | others)
    scene.vertex(test.failed_at, trunk[test.failed_at], style="bold")
    for e, (v, w) in enumerate(edges):
        style = "muted" if e not in kept else "second" if v < test.failed_at else "accent"
        scene.edge(v, w, style, bend=bends.get((v, w), 0), arrow=True)
    return scene


def shortening():
    """A failed part with a long path, and what `failed_edges` makes of it."""
    bends = {(7, 0): -0.4, (8, 3): 0.6, (9, 0): -0.8, (9, 4): -0.5, (3, 1): 0.7}
    edges = [*((v, v + 1) for v in range(9)), *bends]
    n, tail = flat(edges)
    test = LeftRight(n, len(edges))
    test.is_planar(n, len(edges), tail)
    _, _, start, taken = test.failed_edges()
    before, after = Scene("the failed part"), Scene("shortened")

    def paint(scene, v, w, used=True, label=None):
        style = "muted" if not used else "second" if v < test.failed_at else "accent"
        scene.edge(v, w, style, bend=bends.get((v, w), 0), arrow=True, label=label)
        for u in (v, w):
            scene.vertex(u, (0, 0.8 * u), style="bold" if u == test.failed_at else "plain")

    for e, edge in enumerate(edges):
        paint(before, *edge, e in taken)
    for i, j in pairwise(start):
        v, w = edges[taken[j - 1]][0], edges[taken[i]][1]
        paint(after, v, w, label=f"{j - i} edges" if j - i > 1 else None)
    return same_frame([before, after])
