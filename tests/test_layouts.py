"""The guarantees of the five layouts."""

import random
from math import dist

import networkx as nx
import numpy as np
import pytest
from support import (
    SHARED,
    graphs_up_to_8,
    manifest,
    needs_shared,
    random_multigraphs,
    uniform_graphs,
)

import planarity
from planarity import Graph, Map, find_crossing, generators, layout
from planarity._examples import complete_graph, small_graphs, us_states
from planarity._functions.layout import as_net, simple_map
from planarity._plane.relaxation import near_pairs, relax
from planarity._plane.starts import first_drawing
from planarity._plane.stress import Stress

pytestmark = pytest.mark.filterwarnings("ignore:.*edges are declared")


def assert_shows(plane, at):
    """The drawing is an embedding of the simple map, with its rotations."""
    simple = Map._from_flat(plane._labels, *simple_map(plane)[:2])
    assert list(at) == plane.vertices
    assert find_crossing(simple, at) is None
    assert Map.from_positions(simple, at) == simple


def assert_on_the_grid(plane, method="shift"):
    at, n = layout(plane, method), len(plane.vertices)
    assert_shows(plane, at)
    assert all(type(c) is int for point in at.values() for c in point)
    if n >= 3:
        width = 2 * n - 4 if method == "shift" else n - 2
        assert all(0 <= x <= width and 0 <= y <= n - 2 for x, y in at.values())


def plane_maps(graphs):
    return [result.embedding for result in map(planarity.check, graphs) if result]


@pytest.mark.thorough
def test_shift_on_all_small_graphs():
    for plane in plane_maps(graphs_up_to_8()):
        assert_on_the_grid(plane)


def test_shift_on_random_graphs():
    maps = [generators.random_planar_map(60, 3 * seed, seed=seed) for seed in range(59)]
    for plane in maps + plane_maps(random_multigraphs(300, seed=4)):
        assert_on_the_grid(plane)


@pytest.mark.parametrize("method", ["shift", "schnyder"])
def test_grids_on_uniform_triangulations(method):
    for plane in plane_maps(uniform_graphs(30, seed=4)):
        assert_on_the_grid(plane, method)


@pytest.mark.parametrize("method", ["tutte", "relaxed"])
def test_forces_on_uniform_triangulations(method):
    for plane in plane_maps(uniform_graphs(2, seed=5, largest=25)):
        assert_shows(plane, layout(plane, method))


def test_schnyder_on_random_multigraphs():
    for plane in plane_maps(random_multigraphs(80, seed=4)):
        assert_on_the_grid(plane, "schnyder")


@pytest.mark.thorough
def test_schnyder_on_all_small_graphs_and_a_long_path():
    for plane in plane_maps(graphs_up_to_8()):
        assert_on_the_grid(plane, "schnyder")
    n = 200_000
    at = layout(np.column_stack([np.arange(n - 1), np.arange(1, n)]), "schnyder")
    assert len(set(at.values())) == n and max(at.values()) == (n - 2, 1)


def planar_files(largest):
    rows = [row for row in manifest() if row["graphs"] == row["planar"] == "1"]
    return [planarity.read(row["path"]) for row in rows if int(row["vertices"]) <= largest]


@needs_shared
@pytest.mark.thorough
def test_shift_on_real_graphs():
    maps = plane_maps(planar_files(5_000))
    assert len(maps) > 50
    for plane in maps:
        assert_on_the_grid(plane)


def test_shift_on_a_long_path():
    n = 200_000
    at = layout(np.column_stack([np.arange(n - 1), np.arange(1, n)]))
    assert len(set(at.values())) == n
    assert max(at.values()) == (2 * n - 4, 0)


@pytest.mark.parametrize("method", ["shift", "schnyder", "tutte", "relaxed"])
def test_any_face_can_be_outside(method):
    plane = generators.delaunay_map(7, seed=3)[0]
    plane = planarity.check([*plane.edges[2:], (0, 7), (7, 8)]).embedding
    for face in plane.faces():
        at = layout(plane, method, outer=face)
        assert_shows(plane, at)
        assert plane.outer_face(at) == face


# Each list is a cycle, and begins a longer face. The points are those of release 1.0.0.
RELEASED = [
    ([(4, 2), (3, 2), (4, 0), (0, 2)], [4, 0, 2],
     {4: (4, 0), 2: (2, 1), 3: (2, 2), 0: (0, 0)}),
    ([(2, 0), (2, 1), (1, 0), (3, 1)], [1, 0, 2],
     {2: (2, 1), 0: (0, 0), 1: (4, 0), 3: (2, 2)}),
    ([(4, 0), (3, 4), (3, 2), (1, 2), (4, 1)], [4, 3, 2, 1],
     {4: (6, 0), 0: (3, 2), 3: (0, 0), 2: (3, 3), 1: (2, 1)}),
    ([(2, 4), (1, 3), (3, 0), (1, 2), (4, 1)], [1, 4, 2],
     {2: (2, 1), 4: (0, 0), 1: (6, 0), 3: (3, 2), 0: (3, 3)}),
]  # fmt: skip


@pytest.mark.parametrize("edges, outer, points", RELEASED)
def test_a_cycle_that_begins_a_longer_face_means_that_face(edges, outer, points):
    assert layout(edges, outer=outer) == layout(planarity.embed(edges), outer=outer) == points
    assert len(Map.from_positions(edges, points).outer_face(points)) > len(outer)


@pytest.mark.parametrize("edges, cycle", [case[:2] for case in RELEASED])
def test_two_vertices_again_mean_the_whole_cycle(edges, cycle):
    drawings = [layout(edges, m, outer=cycle + cycle[:2]) for m in ("shift", "tutte")]
    for at in *drawings, planarity.diagram(edges, outer=cycle).positions:
        assert sorted(Map.from_positions(edges, at).outer_face(at)) == sorted(cycle)


def test_a_cycle_through_parallel_edges_goes_outside():
    simple = [(v, end) for v in range(4) for end in (8, 9)]
    for v in 1, 2, 3:
        at = layout(simple * 2, outer=[8, 0, 9, v, 8, 0])
        assert set(Map.from_positions(simple, at).outer_face(at)) == {8, 0, 9, v}


@pytest.mark.parametrize("method, most", [("tutte", 6), ("relaxed", 5)])
@pytest.mark.thorough
def test_force_layouts_keep_the_map(method, most):
    graphs = [graph for n in range(most + 1) for graph in small_graphs(n)]
    for plane in plane_maps(graphs + list(random_multigraphs(25, seed=5))):
        assert_shows(plane, layout(plane, method))


@needs_shared
def test_tutte_on_real_graphs_is_right_or_says_why_not():
    refused = []
    for plane in plane_maps(planar_files(100)):
        try:
            assert_shows(plane, layout(plane, "tutte"))
        except planarity.InputError as error:
            assert "too fine for floating point" in str(error)
            refused.append(plane)
    # Four graphs are deep nests. Whether one of them just fits depends on SciPy's rounding.
    assert [len(plane.edges) for plane in refused] in ([294, 294, 294, 144], [294, 294, 144])


@needs_shared
@pytest.mark.thorough
def test_relaxed_on_real_graphs():
    for plane in plane_maps(planar_files(100)[::8]):
        assert_shows(plane, layout(plane, "relaxed"))


@needs_shared
def test_the_counties_of_virginia_are_relaxed_and_not_left_at_the_start():
    graph = planarity.read(SHARED / "pysal" / "virginia_rook.gal")
    at = layout(graph, "relaxed")
    assert min(dist(at[u], at[v]) for u, v in graph.edges) > 0.3


@pytest.mark.parametrize("graph", [nx.dodecahedral_graph(), nx.grid_2d_graph(5, 7)])
def test_tutte_puts_each_inner_vertex_amid_its_neighbors(graph):
    plane = planarity.check(graph).embedding
    at = layout(plane, "tutte")
    rim = set(plane.outer_face(at))
    for v in graph:
        if v in rim:
            assert dist(at[v], (0, 0)) == pytest.approx(1)
        else:
            assert np.allclose(at[v], np.mean([at[w] for w in graph[v]], axis=0))


@pytest.mark.parametrize("seed", range(6))
def test_relaxation_keeps_clear_without_the_final_test(seed):
    """The layout falls back on its start if the exact test fails, so look behind it."""
    graph = nx.Graph(generators.delaunay_graph(60, 110, seed=seed)[0].edges)
    graph = graph.subgraph(max(nx.connected_components(graph), key=len))
    net = as_net(planarity.check(graph).embedding)
    stress = Stress(net, np.ones(len(net.tail) // 2))
    start = stress.rescaled(first_drawing(net, max(net.faces(), key=len))) / 2  # cramped
    z = relax(net, stress, start, 150)
    assert net.is_embedded_by(z)
    assert (net.as_drawn(z).after == net.after).all()
    gaps = [near_pairs(net, y).measure(y)[1].min() for y in (start, z)]
    assert gaps[1] > max(0.25, 1.5 * gaps[0])


@pytest.mark.parametrize(
    "graph",
    [us_states(), nx.dodecahedral_graph(), nx.balanced_tree(3, 3), nx.grid_2d_graph(23, 23)],
)
def test_relaxed_edges_are_of_similar_length(graph):
    at = layout(graph, "relaxed")
    lengths = [dist(at[u], at[v]) for u, v in graph.edges]
    assert find_crossing(graph, at) is None
    assert max(lengths) < 5 * min(lengths)


def test_relaxed_draws_what_is_too_fine_for_tutte():
    nested = [(v, v + step) for v in range(450) for step in (1, 2, 3) if v + step < 450]
    net = as_net(planarity.check(nested).embedding)
    outer = next(face for face in net.faces() if set(net.tail[face]) == {0, 1, 2})
    assert net.is_embedded_by(first_drawing(net, outer))


def test_springs_respect_the_box_and_the_fixed_vertices():
    rng = random.Random(2)
    for graph in random_multigraphs(25, seed=6):
        pinned = rng.sample(graph.vertices, min(rng.randint(0, 3), len(graph.vertices)))
        fixed = {v: (rng.uniform(-3, 0.1), rng.choice([0.1, 0.7, 5])) for v in pinned}
        at = layout(graph, "spring", fixed=fixed, box=(-3, 0.1, 0.1, 5), iterations=40)
        assert fixed.items() <= at.items()
        assert all(-3 <= x <= 0.1 and 0.1 <= y <= 5 for x, y in at.values())
        assert len(set(at.values())) == len(graph.vertices)


@pytest.mark.parametrize("side", [1e-200, 1e200])
def test_springs_work_at_any_scale(side):
    at = layout(complete_graph(3), "spring", box=(0, 0, side, side))
    assert all(side / 2 < dist(at[v], at[(v + 1) % 3]) < 2 * side for v in at)


@pytest.mark.parametrize("method", ["shift", "schnyder"])
def test_the_film_ends_in_the_layout(method):
    graph = nx.relabel_nodes(nx.frucht_graph(), str)
    marks = planarity.steps(graph, method=method)._scenes[-1].vertices.values()
    assert {mark.label: (mark.at.real, mark.at.imag) for mark in marks} == layout(graph, method)


def test_springs_pull_neighbors_together_and_are_seeded():
    graph = nx.grid_2d_graph(6, 6)
    at = layout(graph, "spring")
    assert at == layout(graph, "spring", seed=0) != layout(graph, "spring", seed=1)
    assert np.mean([dist(at[u], at[v]) for u, v in graph.edges]) < 0.22


@pytest.mark.parametrize("method", ["shift", "schnyder", "tutte", "relaxed", "spring"])
def test_nothing_and_labels_that_cannot_be_sorted(method):
    assert layout([], method) == {}
    graph = Graph([(1, "1"), ("1", (0, 0)), (1, 1)], [None])
    assert len(set(layout(graph, method).values())) == 4


@pytest.mark.parametrize("method", ["shift", "schnyder", "tutte", "relaxed"])
def test_a_graph_that_is_not_planar_is_refused_with_its_witness(method):
    with pytest.raises(planarity.NotPlanarError) as caught:
        layout(complete_graph(5), method)
    assert caught.value.kuratowski.kind == "K5"
