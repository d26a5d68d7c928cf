"""Any cycle of a graph that is not planar can go round the outside of its diagram."""

import io
import json
import random
from itertools import combinations, pairwise

import networkx as nx
import numpy as np
import pytest

import planarity
from planarity import Graph, InputError, diagram
from planarity._nearly.checker import check_planarization
from planarity._nearly.inside import planarize_inside

STYLES = ["smooth", "orthogonal"]


def sides(cycle):
    return list(pairwise([*cycle, cycle[0]]))


def random_case(seed):
    """A multigraph that is not planar, and a cycle in any of its blocks or components."""
    rng = random.Random(seed)
    n = rng.randint(6, 13)
    cycle = rng.sample(range(n), rng.randint(3, 6))
    k = rng.sample(range(n), 6)
    edges = sides(cycle) + [(u, v) for u in k[:3] for v in k[3:]]
    edges += [(rng.randrange(n), rng.randrange(n)) for _ in range(rng.randint(0, n))]
    edges = [edge[:: rng.choice([1, -1])] for edge in rng.sample(edges, len(edges))]
    return Graph(edges, range(n)), cycle


def assert_is_outside(graph, cycle, found):
    """Some choice among parallel edges winds once round all else in the component."""
    found.verify()
    routes = [np.array([complex(*p) for p in route]) for route in found.routes]
    lines = list(zip(graph.edges, routes, strict=True))
    loops = [[]]
    for side in sides(cycle):
        ways = [(e, z) for e, (ends, z) in enumerate(lines) if ends == side]
        ways += [(e, z[::-1]) for e, (ends, z) in enumerate(lines) if ends == side[::-1]]
        loops = [[*loop, way] for loop in loops for way in ways]
    own = nx.node_connected_component(nx.Graph(graph.edges), cycle[0])
    boxes = [(complex(*found.positions[v]), complex(*found.sizes[v]) / 2) for v in cycle]

    def is_outside(loop):
        rim = [[at, *z] for (at, _), (_, z) in zip(boxes, loop, strict=True)]
        rim = np.concatenate([*rim, rim[0][:1]])
        rest = [z for e, ((u, _), z) in enumerate(lines) if u in own and e not in dict(loop)]
        z = np.concatenate([np.linspace(z[:-1], z[1:], 9)[1:-1].ravel() for z in rest] + [[]])
        for at, half in boxes:
            z = z[(abs((z - at).real) > half.real) | (abs((z - at).imag) > half.imag)]
        turns = np.angle((rim[1:] - z[:, None]) / (rim[:-1] - z[:, None])).sum(axis=1)
        return np.allclose(abs(turns), 2 * np.pi)

    assert any(map(is_outside, loops))


def slow(seeds):
    return [pytest.param(seed, marks=pytest.mark.thorough) for seed in seeds]


@pytest.mark.parametrize("style", STYLES)
@pytest.mark.parametrize("seed", slow(range(15)))
def test_the_cycle_is_the_outer_boundary(seed, style):
    graph, cycle = random_case(seed)
    assert_is_outside(graph, cycle, diagram(graph, style=style, outer=cycle, seed=seed))


@pytest.mark.parametrize("seed", [4, 12, *slow(range(13, 40))])
def test_the_darts_of_the_cycle_are_a_face_of_the_planarization(seed):
    graph, cycle = random_case(seed)
    n, tail = len(graph.vertices), graph._tail
    ends = [pair for edge in graph.edges for pair in (edge, edge[::-1])]
    darts = [ends.index(side) for side in sides(cycle)]
    drawn = planarize_inside(n, tail, darts, 1, seed, 1000)
    check_planarization(n, tail, *drawn)
    face = [2 * drawn.original.index(d // 2) + d % 2 for d in darts]
    assert all(drawn.after[d] == back ^ 1 for back, d in sides(face))


@pytest.mark.thorough
@pytest.mark.parametrize("style", STYLES)
def test_cycles_that_are_alike_fare_alike(style):
    k5 = Graph(nx.complete_graph(5))
    for triangle in combinations(range(5), 3):
        found = diagram(k5, style=style, outer=triangle + triangle[:1])
        assert found.crossings == 1
        assert_is_outside(k5, triangle, found)


def test_the_petersen_graph_is_drawn_in_its_pentagon():
    graph = Graph(nx.petersen_graph())
    assert_is_outside(graph, range(5), diagram(graph, outer=range(5)))
    picture = planarity.draw(nx.petersen_graph(), outer=iter(range(5)), style="orthogonal")
    picture.save(file := io.BytesIO(), format="json")
    assert json.loads(file.getvalue())["crossings"] == 2


def test_only_a_graph_that_needs_crossings_gets_more_for_the_sake_of_a_cycle():
    k4 = list(combinations(range(4), 2))
    with pytest.raises(InputError, match="bounds a face in no embedding"):
        diagram(k4, outer=range(4))
    assert diagram(k4 + list(combinations("abcde", 2)), outer=range(4)).crossings == 2


def test_a_cycle_that_needs_too_many_crossings_is_refused(monkeypatch):
    monkeypatch.setattr("planarity._functions.diagram.TANGLE", 0)
    with pytest.raises(InputError, match="too dense for a diagram inside this cycle"):
        diagram(nx.complete_graph(6), outer=range(6))
