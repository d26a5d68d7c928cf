"""The backend and the conversions, judged by NetworkX itself."""

import os
import subprocess
import sys

import networkx as nx
import pytest
from support import random_multigraphs

import planarity


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("kind", [nx.Graph, nx.DiGraph, nx.MultiGraph, nx.MultiDiGraph])
def test_the_backend_answers_as_networkx_does(kind):
    for graph in [planarity.Graph(), *random_multigraphs(40, seed=1)]:
        G = kind(graph.edges)
        G.add_nodes_from(graph.vertices)
        expected, reference = nx.check_planarity(G)
        assert nx.is_planar(G, backend="planarity") is expected
        planar, proof = nx.check_planarity(G=G, counterexample=True, backend="planarity")
        assert planar is expected
        if planar:
            proof.check_structure()
            assert (set(proof), set(proof.edges)) == (set(G), set(reference.edges))
        else:
            assert type(proof) is nx.Graph and not nx.is_planar(proof)
            assert all(G.has_edge(u, v) or G.has_edge(v, u) for u, v in proof.edges)
            assert nx.check_planarity(G, backend="planarity") == (False, None)


def test_the_backend_is_loaded_only_when_used():
    script = (
        "import sys, networkx as nx\n"
        "assert 'planarity' not in sys.modules\n"
        "assert not nx.is_planar(nx.complete_graph(5))\n"
        "assert 'planarity._methods.left_right' in sys.modules"
    )
    environment = {**os.environ, "NETWORKX_BACKEND_PRIORITY": "planarity"}
    subprocess.run([sys.executable, "-c", script], check=True, env=environment)


def test_conversion_keeps_the_orientation():
    _, embedding = nx.check_planarity(nx.icosahedral_graph())
    plane = planarity.Map.from_networkx(embedding)
    for v, ring in plane.rotation().items():
        assert [embedding[v][w]["ccw"] for w in ring] == ring[1:] + ring[:1]
    assert nx.to_dict_of_dicts(plane.to_networkx()) == nx.to_dict_of_dicts(embedding)


def test_the_names_of_the_other_package():
    assert planarity.kuratowski_edges(nx.cubical_graph()) == []
    assert len(planarity.kuratowski_subgraph(nx.cubical_graph())) == 0
    subgraph = planarity.kuratowski_subgraph(nx.petersen_graph())
    assert not nx.is_planar(subgraph)
    assert all(nx.is_planar(nx.restricted_view(subgraph, [], [e])) for e in subgraph.edges)


def test_a_kuratowski_subgraph_has_the_details_of_a_file(tmp_path):
    G = nx.relabel_nodes(nx.DiGraph(nx.petersen_graph().edges), "n{}".format)
    nx.set_node_attributes(G, {v: v.upper() for v in G}, "name")
    nx.set_edge_attributes(G, {edge: e + 0.5 for e, edge in enumerate(G.edges)}, "weight")
    nx.write_graphml(G, tmp_path / "petersen.graphml")
    graph = planarity.read(tmp_path / "petersen.graphml")
    found, bare = planarity.kuratowski_subgraph(graph), planarity.kuratowski_subgraph(G)
    assert type(found) is type(bare) is nx.Graph
    assert nx.utils.graphs_equal(found, G.to_undirected().edge_subgraph(found.edges))
    assert nx.utils.graphs_equal(bare, nx.Graph(planarity.kuratowski_edges(G)))
    assert list(found) == list(nx.Graph(planarity.kuratowski_edges(graph)))


def test_keys_make_a_multigraph_but_not_of_a_kuratowski_subgraph():
    G = nx.MultiGraph([(u, v, "ferry", {}) for u, v in nx.complete_graph(5).edges])
    assert list(planarity.Graph(G).to_networkx().edges) == list(G.edges)
    assert type(planarity.kuratowski_subgraph(planarity.Graph(G))) is nx.Graph


def test_a_multigraph_gets_its_keys_back_and_loses_no_edge():
    G = nx.MultiGraph([(0, 1, 1, {"weight": 5}), (0, 1, 0, {"weight": 6}), (1, 2, 0, {})])
    plane = planarity.embed(G)
    assert nx.utils.graphs_equal(planarity.Graph(plane).to_networkx(), G)
    plane.move_edge((1, 2), 0, 1)
    moved = planarity.Graph(plane).to_networkx()
    assert moved[0][1] == {1: {"weight": 5}, 0: {"weight": 6}, 2: {}}
