"""Figures for the chapters on blowing up a drawing and on the smooth style."""

from cmath import phase, rect
from itertools import pairwise

import numpy as np

import planarity
from planarity._diagrams.bends import Wiring, curved, in_the_way, routes, with_room
from planarity._diagrams.contacts import Contacts, misfit
from planarity._diagrams.settling import settle
from planarity._functions.layout import as_net
from planarity._plane.inflation import blown_up, inflated, scaffold, unfolded
from planarity._plane.relaxation import relax
from planarity._plane.relaxed import upright
from planarity._plane.stress import Stress
from planarity._plot.scene import Scene, frame_of, same_frame, show
from planarity.generators import maximal_planar_map


def xy(z):
    return z.real, z.imag


def dots(scene, points, style="plain"):
    for v, z in points.items():
        scene.vertex(v, xy(z), "", style, "dot")


def straight(net, z, caption=""):
    scene = Scene(caption)
    dots(scene, dict(enumerate(z[: net.n])))
    for u, v in net.tail.reshape(-1, 2).tolist():
        scene.edge(u, v)
    return scene


def box(scene, z, half):
    scene.region([xy(z + h) for h in (half, -half.conjugate(), -half, half.conjugate())], "accent")


def boxed(wiring, scene):
    for v in np.flatnonzero(wiring.half):
        box(scene, wiring.z[v], wiring.half[v])
    for line in routes(wiring):
        dots(scene, {z: z for z in (line[0], line[-1])})
        scene.edge(line[0], line[-1], via=map(xy, line[1:-1]))
    return scene


def in_a_row(wirings, with_bends=""):
    """The wirings on one baseline, each over its caption."""
    scene, x = Scene(), 0
    for caption, wiring in wirings.items():
        z = wiring.z - complex(wiring.z.real.min() - x, wiring.z.imag.min())
        boxed(wiring._replace(z=z), scene)
        if caption == with_bends:
            dots(scene, {bend: bend for bend in z[wiring.half == 0]}, "second")
        scene.text((x + np.ptp(z.real) / 2, -1), caption)
        x = z.real.max() + 2
    scene.frame = frame_of(scene)._replace(spacing=0.35)
    return show(scene)


def blowing_up():
    plane = maximal_planar_map(40, seed=3)
    net = as_net(plane)
    outer = max(net.faces(), key=lambda face: np.bincount(net.tail)[net.tail[face]].sum())
    at = planarity.layout(plane, "tutte", outer=net.tail[outer].tolist())
    tutte = np.array([complex(*p) for p in at.values()])
    blown, (u, v) = inflated(net, outer), net.tail[outer[:2]]
    blown *= (tutte[u] - tutte[v]) / (blown[u] - blown[v])
    return show(
        straight(net, tutte, "Tutte's drawing"), straight(net, blown, "Blown up")
    )


def scaffolding():
    net = as_net(planarity.check([(v, (v + 1) % 12) for v in range(12)]).embedding)
    triangles, weights, rim = scaffold(net, 0)
    z = unfolded(triangles, rim)
    for _ in range(8):
        z, _ = blown_up(z, triangles, weights, 1)
    z = z / (z[rim[0]] - z[rim[1]])
    scene = straight(net, z)
    dots(scene, {v: z[v] for v in range(net.n, len(z))}, "muted")
    sides = {tuple(sorted(side)) for t in triangles.tolist() for side in pairwise([*t, t[0]])}
    for u, v in sorted(sides):
        if v >= net.n:
            scene.edge(u, v, "muted")
    return show(scene)


def crowded(half):
    """A graph whose straight drawings are tight, relaxed as if its vertices were points."""
    net = as_net(maximal_planar_map(11, seed=2))
    stress = Stress(net, np.ones(len(net.tail) // 2))
    z = relax(net, stress, stress.rescaled(inflated(net, net.faces()[0])), 100)
    return Wiring(net, np.full(net.n, half), upright(net, z)), stress


def making_room():
    wiring, stress = crowded(0.75 + 0.2j)
    wirings = {
        "Drawn for points": wiring,
        "Magnified": wiring._replace(z=wiring.z * misfit(*wiring)),
        "The smooth style": with_room(wiring, stress, 1e6),
    }
    return in_a_row(wirings)


def pushing():
    wiring, stress = crowded(0.5 + 0.2j)
    pushed = wiring._replace(z=settle(*wiring, stress, 60, 50))
    return in_a_row({"Before": wiring, "After": pushed})


def fading():
    net = as_net(planarity.check([(v, (v - 1) // 3) for v in range(1, 40)]).embedding)
    half, start, wirings = np.full(40, 0.2 + 0.2j), inflated(net, net.faces()[0]), {}
    for power, name in (2, "square"), (3, "cube"):
        stress = Stress(net, np.ones(39), power)
        z = upright(net, settle(net, half, stress.rescaled(start), stress, 120, 0))
        wirings[f"Fading with the {name}"] = Wiring(net, half, z)
    return in_a_row(wirings)


def contact():
    z, half = np.array([0, 2.6j, 6.6 + 0.3j]), 1.8 + 0.7j
    one = Contacts(*np.arange(3)[:, None], np.array([half]))
    _, gap, way, need = (x[0] for x in one.measure(z))
    scene, side = Scene(), 1j * way
    box(scene, z[0], half)
    for name, point in zip("vab", z, strict=True):
        scene.vertex(name, xy(point))
    scene.edge("a", "b", "accent")
    for depth, start in (0, -2), (need, -2):
        dots(scene, {(depth, t): t * side - depth * way for t in (start, 4.4)}, "muted")
        scene.edge((depth, start), (depth, 4.4), "dashed")
    for name, depth, t in ("need", need, 3.3), ("gap", gap, 4.4):
        dots(scene, {(name, 0): t * side - depth * way, (name, 1): t * side})
        scene.edge((name, 0), (name, 1), arrow=True, label=name)
    return show(scene)


def bending():
    wiring, stress = crowded(0.4 + 0.24j)
    wiring = wiring._replace(z=settle(*wiring, stress, 60, 0))
    stages = {"Straight edges": wiring}
    for turn in range(2, 5):
        wiring = wiring.cut(1 + in_the_way(wiring))[0]
        wiring = wiring._replace(z=settle(*wiring, stress, 60, 10 * turn))
    return in_a_row(stages | {"With bends": wiring, "Rounded": curved(wiring)}, "With bends")


def rounding():
    z = np.array([-2.2, 2.6, -0.9 + 1.5j, 1.2 + 1.7j])
    net = as_net(planarity.Graph([(0, 2), (2, 3), (3, 1)], range(4))).as_drawn(z)
    wiring = Wiring(net, np.array([0.2 + 0.2j] * 2 + [0] * 2), z)
    left = boxed(curved(wiring), Scene())
    dots(left, dict(enumerate(z)), "second")
    for u, v in (0, 2), (2, 3), (3, 1):
        left.edge(u, v, "dashed")
    left.text((-0.55, 1.95), "α")
    left.text((0.8, 2.1), "β")
    right, arms = Scene(), [2.4, 0.9 + 2j, -2.2 + 0.8j, -0.2 - 2.2j]
    right.region([xy(rect(1, k * np.pi / 20)) for k in range(40)], "second")
    dots(right, {"x": 0j}, "muted")
    for k, arm in enumerate(arms):
        dots(right, {k: complex(arm), (k, 0): rect(1, phase(arm))})
        right.edge(k, (k, 0))
        right.edge((k, 0), "x", "dashed")
    for k in 0, 1:
        right.edge((k, 0), (k + 2, 0))
    return show(left, right)


def facing():
    square = {0: -1 - 1j, 1: 1 - 1j, 2: 1 + 1j, 3: -1 + 1j}
    stages = {
        "Some map": {4: -0.3j, 5: 0.5 + 0.5j},
        "With the hub": {4: -1.7j, 5: 0.5 + 0.5j},
        "The face is clear": {4: -1.7j, 5: 1.5 + 1.5j},
    }
    scenes = []
    for caption, more in stages.items():
        scene = Scene(caption)
        for v, z in (square | more | {6: -1.7 + 0j}).items():
            scene.vertex(v, xy(z))
        for u, v in (0, 4), (4, 1), (2, 5), (0, 6), (6, 3):
            scene.edge(u, v)
        for v in square:
            scene.edge(v, (v + 1) % 4, "accent")
            if caption == "With the hub":
                dots(scene, {"hub": 0j, (v,): (square[v] + square[(v + 1) % 4]) / 2}, "second")
                scene.edge("hub", (v,), "second")
        scenes.append(scene)
    return show(*same_frame(scenes))


def named(scene, **points):
    for name, z in points.items():
        scene.vertex(name, xy(complex(z)))


def path(scene, points, style="plain", arrow=False):
    """Straight lines from point to point."""
    points = list(map(complex, points))
    dots(scene, {z: z for z in points}, "muted")
    for a, b in pairwise(points):
        scene.edge(a, b, style, arrow=arrow)


def outline(scene, z, half, style="dashed"):
    path(scene, [z + h for h in (half, -half.conjugate(), -half, half.conjugate(), half)], style)


def spokes():
    square, scenes = [-1 - 1j, 1 - 1j, 1 + 1j, -1 + 1j], []
    middles = [(square[v - 1] + square[v]) / 2 for v in range(4)]
    for caption, ends, z in ("To the vertices", square, -0.6j), ("To the middles", middles, -1.5j):
        scene = Scene(caption)
        for v, at in enumerate([*square, z]):
            scene.vertex(v, xy(at))
        dots(scene, {"hub": 0j}, "second")
        for v, end in enumerate(ends):
            scene.edge(v, (v + 1) % 4, "accent")
            if ends is middles:
                dots(scene, {(v,): end}, "second")
            scene.edge("hub", (v,) if ends is middles else v, "second")
        scene.edge(0, 4)
        scene.edge(4, 1)
        scenes.append(scene)
    return show(*same_frame(scenes))


def winding():
    a, b, c, d = 0, 2 - 1.2j, 4, 2 + 1.2j
    apart, joined = Scene("Two triangles"), Scene("Their sum")
    path(apart, [z - 0.3 for z in (a, b, d, a)], arrow=True)
    path(apart, [z + 0.3 for z in (b, c, d, b)], arrow=True)
    path(joined, [a, b, c, d, a], arrow=True)
    return show(*spaced([apart, joined], 1.2))


def spaced(scenes, spacing):
    """The scenes in one frame, with marks of a size that suits this spacing."""
    for scene in same_frame(scenes):
        scene.frame = scene.frame._replace(spacing=spacing)
    return scenes


def sheet():
    z, scenes = np.array([0, 2, 1.5j]) - (0.5 + 0.4j), []
    moves = {"Carried: no strain": 1.7 + 1.2j, "Doubled": z, "One corner lifted": [0, 0, 1.1j]}
    for caption, move in moves.items():
        scene = Scene(caption)
        scene.region(map(xy, z + move), "accent")
        path(scene, [*z, z[0]], "dashed")
        for old, new in zip(z, z + move, strict=True):
            if old != new:
                path(scene, [old, new], arrow=True)
        scenes.append(scene)
    return show(*spaced(scenes, 1))


def summed_box():
    scene, one, other, w = Scene(), 1.6 + 0.7j, 0.8 + 0.5j, 2.85 + 0.4j
    box(scene, 0j, one)
    box(scene, w, other)
    outline(scene, 0j, one + other)
    named(scene, v=0, w=w)
    path(scene, [w + other])
    return show(*spaced([scene], 1.2))


def squeeze():
    a, b, half, scenes = 1.5 + 1j, 3 + 2j, 2 + 0.5j, []
    s = (half.real + 0.1) / (half.imag + 0.1)
    stages = {"The obvious way": (1, 1), "Squeezed": (s, 1), "Carried back": (1, s**2)}
    for caption, (by, flat) in stages.items():
        p, q, corner = (complex(z.real / by, z.imag) for z in (a, b, half))
        scene, side = Scene(caption), rect(1.6, phase(1j * complex(p.real, flat * p.imag)))
        box(scene, 0j, corner)
        path(scene, [p - side, p + side], "dashed")
        named(scene, v=0, a=p, b=q)
        scene.edge("a", "b", "accent")
        scenes.append(scene)
    return show(*spaced(scenes, 0.75))


def within_faces():
    one, two = Scene("The first touch"), Scene("Two boxes meet")
    for scene in one, two:
        named(scene, v=0, a=-2.4 - 1.92j, b=-1.5 + 2.1j, c=4 + 1.9j, w=2.6, d=3.6 - 1.32j)
        for edge in "va", "vb", "bc", "cw", "wd", "da":
            scene.edge(*edge)
    q = 1.2 - 1.56j
    box(one, 0j, q.conjugate())
    outline(one, 0j, q.conjugate() / 2)
    dots(one, {"q": q}, "accent")
    one.text(xy(q - 0.5j), "q")
    one.edge("v", "q", "accent")
    box(two, 0j, 1.7 + 0.9j)
    box(two, 2.6 + 0j, 1.7 + 1.1j)
    dots(two, {"p": 1.3 + 0.55j}, "accent")
    two.text((1.3, 0), "p")
    two.edge("v", "p", "accent")
    two.edge("p", "w", "accent")
    return show(*spaced([one, two], 1.3))


def rectangles():
    scene, v = Scene(), 2 + 2.4j
    box(scene, v, 0.6 + 0.4j)
    outline(scene, v, 1 + 0.8j)
    for a, b in (2 + 0j, 5 + 2j), (4 + 4.2j, 7 + 2.6j):
        scene.region(map(xy, [a, complex(b.real, a.imag), b, complex(a.real, b.imag)]), "second")
    named(scene, v=v, a=2, b=5 + 2j, c=7 + 2.6j, d=4 + 4.2j)
    for edge in "ab", "bc", "cd":
        scene.edge(*edge, arrow=True)
    for x in range(1, 8):
        path(scene, [x - 0.6j])
        scene.text((x, -1), x)
    return show(*spaced([scene], 1.2))
