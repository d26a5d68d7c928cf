"""The smooth style: always a diagram, and compact on the graphs that tend to clump."""

import random
from itertools import combinations, pairwise

import networkx as nx
import numpy as np
import pytest

import planarity
from planarity import Graph, Map, diagram, generators, layout
from planarity._diagrams.bends import Wiring, curved
from planarity._diagrams.contacts import misfit
from planarity._functions.layout import as_net


def points(pairs):
    return np.array([complex(*pair) for pair in pairs])


def fill(found):
    """The share of the picture that its boxes cover."""
    z = points(p for route in found.routes for p in route)
    return sum(w * h for w, h in found.sizes.values()) / np.ptp(z.real) / np.ptp(z.imag)


def apollonian(depth):
    edges, faces = [(0, 1), (1, 2), (2, 0)], [(0, 1, 2)]
    for _ in range(depth):
        new = list(enumerate(faces, len(edges) // 3 + 2))
        edges += [(corner, v) for v, face in new for corner in face]
        faces = [(a, b, v) for v, face in new for a, b in combinations(face, 2)]
    return edges


def random_case(seed):
    rng = random.Random(seed)
    n = rng.randint(1, 14)
    edges = [(rng.randrange(n), rng.randrange(n)) for _ in range(rng.randint(0, 3 * n))]
    sides = rng.choice([[20], [0.01, 20, 150], [5, 900]])
    return Graph(edges, range(n)), {v: tuple(rng.choices(sides, k=2)) for v in range(n)}


def slow(seeds):
    return [pytest.param(seed, marks=pytest.mark.thorough) for seed in seeds]


@pytest.mark.parametrize("seed", [*range(3), *slow(range(3, 20))])
def test_any_multigraph_with_any_boxes_gets_a_diagram(seed):
    graph, sizes = random_case(seed)
    found = diagram(graph, sizes=sizes)
    found.verify()
    assert found.crossings == planarity.planarize(graph).crossings and found.sizes == sizes


def test_a_map_keeps_its_rotations_and_its_outer_face():
    plane = planarity.random_embedding(generators.random_planar_graph(14, 22, seed=3), seed=1)
    face = min(plane.faces(), key=len)
    found = diagram(plane, outer=face)
    bends = {e: route[1:-1] for e, route in enumerate(found.routes)}
    assert Map.from_positions(plane, found.positions, bends) == plane
    assert plane.outer_face(found.positions, bends) == face


@pytest.mark.parametrize("style", ["smooth", "orthogonal"])
def test_any_two_of_four_paths_may_go_outside(style):
    graph = [(v, end) for v in range(4) for end in "ab"] + [(0, "leaf"), ("a", "a")]
    found = diagram(graph, style=style, outer=["a", 0, "b", 2])
    found.verify()
    z = points(found.positions.values())
    vertices = list(found.positions)
    corners = points(p for route in found.routes[:8] for p in route)
    leaf = z[vertices.index("leaf")]
    assert corners.real.min() < leaf.real < corners.real.max()
    assert corners.imag.min() < leaf.imag < corners.imag.max()


@pytest.mark.thorough
def test_nested_triangles_and_wide_names_leave_no_clumps():
    rng = random.Random(2)
    services = [(v, rng.randrange(v)) for v in range(1, 60)]
    services += [tuple(rng.sample(range(60), 2)) for _ in range(22)]
    series = np.random.default_rng(1).normal(size=(108, 300))
    weights = np.corrcoef(series[8:] + series[np.arange(100) % 8])
    pmfg = planarity.maximal_planar_subgraph(
        sorted(combinations(range(100), 2), key=lambda pair: -weights[pair])
    )
    for graph, sizes in (apollonian(5), None), (services, (110, 20)), (pmfg, (40, 20)):
        found = diagram(graph, sizes=sizes)
        found.verify()
        assert fill(found) > 0.055


def test_sibling_leaves_get_edges_of_about_one_length():
    tree = nx.balanced_tree(2, 4)
    z = points(diagram(tree).positions.values())
    lengths = [abs(z[v] - z[(v - 1) // 2]) for v in tree if tree.degree(v) == 1]
    assert max(lengths) < 1.25 * min(lengths)


@pytest.mark.thorough
def test_a_bundle_of_parallel_edges_is_not_spread_like_boxes():
    found = diagram([(0, 1)] * 150)
    found.verify()
    z = points(p for route in found.routes for p in route)
    assert max(np.ptp(z.real), np.ptp(z.imag)) < 10 * 150


def test_two_parallel_edges_have_room_for_their_arrowheads():
    one, other = (points(route) for route in diagram([(0, 1), (0, 1)]).routes)
    assert abs(one[len(one) // 2] - other[len(other) // 2]) > 11


def test_the_edges_of_a_box_leave_it_apart():
    found, edges = diagram(nx.complete_graph(6)), list(nx.complete_graph(6).edges)
    for v in range(6):
        own = [e for e in range(15) if v in edges[e]]
        lines = [points(found.routes[e])[:: 1 if edges[e][0] == v else -1] for e in own]
        ways = [line[1] - line[0] for line in lines]
        assert min(abs(np.angle(a / b)) for a, b in combinations(ways, 2)) > np.radians(5)


def test_a_triangulation_puts_a_central_face_outside():
    """Nested triangles are half as deep from the middle as from either end."""
    nest = Graph([(v, v + s) for v in range(21) for s in (1, 2, 3) if v + s < 21], range(21))
    at = layout(nest, "relaxed")
    assert set(Map.from_positions(nest, at).outer_face(at)) <= set(range(6, 15))


def test_crossings_are_wide():
    found = diagram(nx.petersen_graph())
    pieces = [piece for route in found.routes for piece in pairwise(points(route))]
    across = [(a + b, b - a) for a, b in pieces if abs(b - a) < 1.01]
    angles = [
        abs(np.sin(np.angle(one / other)))
        for (at, one), (near, other) in combinations(across, 2)
        if abs(at - near) < 2
    ]
    assert len(angles) == found.crossings == 2 and min(angles) > 0.85


@pytest.mark.parametrize("k", [24, *slow([100])])
def test_a_grid_keeps_its_corners(k):
    at = diagram(nx.grid_2d_graph(k, k)).positions
    z = points(at.values())
    z -= z.mean()
    corners = points(at[x, y] for x in (0, k - 1) for y in (0, k - 1))
    corners -= corners.mean()
    assert abs(corners.real).min() > 0.93 * z.real.max()
    assert abs(corners.imag).min() > 0.93 * z.imag.max()


@pytest.mark.thorough
def test_a_sparse_tangle_is_refused():
    with pytest.raises(planarity.InputError, match="too dense for a diagram"):
        diagram(nx.random_regular_graph(4, 2000, seed=1))


@pytest.mark.parametrize("method", ["shift", "schnyder", "tutte", "relaxed"])
def test_a_layout_takes_a_cycle_that_only_another_map_has_as_a_face(method):
    graph = [(v, end) for v in range(4) for end in "ab"] + [(0, "leaf"), ("a", "b")]
    for cycle in ["a", 0, "b", 2], ["b", 3, "a"]:
        at = layout(graph, method, outer=cycle + cycle[:1])
        assert planarity.find_crossing(graph, at) is None
        assert sorted(Map.from_positions(graph, at).outer_face(at), key=str) == sorted(
            cycle, key=str
        )


@pytest.mark.parametrize("scale", [1e-6, 1, -1e9])
def test_tutte_takes_corners_at_any_scale_and_either_way_round(scale):
    graph = nx.grid_2d_graph(5, 4)
    fixed = {v: (scale * v[0], abs(scale) * v[1]) for v in graph if graph.degree(v) == 2}
    at = layout(graph, "tutte", fixed=fixed)
    assert all(at[v] == fixed[v] for v in fixed)
    assert np.allclose(np.divide(list(at.values()), (scale, abs(scale))), list(at))


@pytest.mark.parametrize("edges", [[(0, 2), (2, 1)], [(1, 2), (2, 0)]])
@pytest.mark.parametrize("bend, end", [(1.1 + 0.45j, 1.1 - 5j), (1 + 1j, 6 + 2j)])
def test_a_bend_close_to_a_box_is_rounded_without_doubling_back(edges, bend, end):
    z = np.array([0, end, bend])
    net = as_net(Graph(edges, range(3))).as_drawn(z)
    wiring = Wiring(net, np.array([1 + 1j, 0.05 + 0.05j, 0]), z)
    assert misfit(*wiring) == pytest.approx(1)
    fine = curved(wiring)
    assert fine.net.n > 3 and fine.net.is_embedded_by(fine.z)
