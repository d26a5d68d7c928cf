"""Figures for the chapter on drawing inside a cycle."""

from itertools import pairwise

import networkx as nx

import planarity
from planarity._plot.scene import Scene, same_frame, show


def examples():
    cases = [
        ("Petersen", nx.petersen_graph(), [0, 1, 2, 3, 4]),
        ("K3,3", nx.complete_bipartite_graph(3, 3), [0, 3, 1, 4, 2, 5]),
        ("K5", nx.complete_graph(5), [0, 1, 2, 3]),
    ]
    scenes = []
    for name, graph, cycle in cases:
        found = planarity.diagram(graph, outer=cycle)
        scene = Scene(f"{name}: {found.crossings} crossings")
        for v, at in found.positions.items():
            scene.vertex(v, at)
        outside = list(map(set, pairwise(cycle + cycle[:1])))
        for (u, v), route in zip(graph.edges, found.routes, strict=True):
            scene.edge(u, v, "accent" if {u, v} in outside else "plain", via=route[1:-1])
        scenes.append(scene)
    return show(*scenes)


def clearing():
    at = {0: (-1.2, -1.2), 1: (1.2, -1.2), 2: (1.2, 0.7), 3: (-1.2, 0.7), 4: (0, -0.8)}
    scenes = [Scene("Shut in"), Scene("Cleared")]
    for scene, via in zip(scenes, ([], [(0, -0.3)]), strict=True):
        for v, point in (at | {5: (0, -1.8)}).items():
            scene.vertex(v, point)
        scene.vertex("hub", (0, 0.15), "", "second", "dot")
        for v in range(4):
            scene.edge(v, (v + 1) % 4, "accent", via=[] if v else via)
            scene.edge("hub", v, "second")
        for u, v in (0, 4), (1, 4), (0, 5), (1, 5):
            scene.edge(u, v)
        scene.edge(4, 5, "plain" if via else "dashed")
    return show(*same_frame(scenes))
