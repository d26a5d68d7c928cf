"""Pickles made by a release open, whole, in every later one.

A file in tests/pickles/ is never made again. A new format, or a new way to name the classes,
adds a new one, by `python tests/test_pickles.py NAME`.

    format-1.pickle               `samples()`, by release 1.0.0
    release-1.0.0-others.pickle   `others()`, by release 1.0.0
    format-1-public-names.pickle  `samples()`, with classes under their public names
    planarization.pickle          `samples()`, from when it first had a Planarization
    format-2.pickle               `samples()`, from when it first had graphs with details
    diagram.pickle                `samples()`, from when it first had a Diagram
    subdivision.pickle            `samples()`, from when it first had a Subdivision
    format-3.pickle               `samples()`, from when it first had graphs with keys
"""

import copy
import pickle
import pickletools
import subprocess
import sys
from functools import partial
from itertools import combinations
from pathlib import Path

import networkx as nx
import pytest

import planarity

FOLDER = Path(__file__).parent / "pickles"
K5 = list(combinations("abcde", 2))
DIAMOND = [(0, 1), (0, 2), (2, 1), (0, 3), (3, 1)]
TRIANGLE = {"a": ["b", "c"], "b": ["c", "a"], "c": ["a", "b"]}
ROADS = nx.DiGraph([("a", "b", {"weight": 2.5}), ("b", "c", {"directed": False})])
ROADS.add_node("b", name="Bern", pos=(7.4, 46.9))
FERRIES = nx.MultiGraph([("a", "b", "night", {"weight": 9}), ("a", "b", 0, {})])


def samples():
    """An object of each public class."""
    no, outer = planarity.check(K5), planarity.check_outerplanar(K5)
    tree, triangle = planarity.spqr_tree(DIAMOND), planarity.Map(TRIANGLE)
    square = {0: (0, 0), 1: (1, 1), 2: (0, 1), 3: (1, 0)}
    return {
        "Graph": planarity.Graph([(1, "1"), (1, 1), (1, "1")], [(0, 0)]),
        "Graph, with details": (roads := planarity.Graph(ROADS)),
        "Result, with details": planarity.check(roads),
        "Result, with keys": planarity.check(FERRIES),
        "Map": triangle,
        "Face": triangle.face(("a", "b")),
        "Dart": triangle.face(("a", "b")).darts[0],
        "Result": planarity.check(K5[1:]),
        "Result, not planar": no,
        "Kuratowski": no.kuratowski,
        "NotPlanarError": planarity.NotPlanarError(no.kuratowski),
        "OuterplanarResult": planarity.check_outerplanar(DIAMOND),
        "OuterplanarResult, not outerplanar": outer,
        "OuterplanarWitness": outer.witness,
        "Subdivision": planarity.find_subdivision(K5, "K2,3"),
        "SPQRTree": tree,
        "Skeleton": next(node for node in tree.nodes if node.kind == "P"),
        "GrowingGraph": planarity.GrowingGraph(K5[1:]),
        "Bipartition": planarity.bipartition_circle_graph([(0, 2), (1, 3)]),
        "Crossing": planarity.find_crossing([(0, 1), (2, 3)], square),
        "Planarization": planarity.planarize([(0, 1), (2, 3)], positions=square),
        "Diagram": planarity.diagram(K5, sizes={"a": (50, 20)}),
        "Steps": planarity.steps(DIAMOND[:3], method="left-right"),
    }


def others():
    """Whatever else can be pickled, by the oldest protocol and by the newest."""
    edited = planarity.Map(TRIANGLE)
    edited.delete_edge(("a", "b"))
    things = {
        "names": {n: getattr(planarity, n) for n in planarity.__all__ if n != "generators"},
        "errors": [planarity.InputError("x"), planarity.InputTypeError("y")],
        "partial": partial(planarity.is_planar, method="shih-hsu"),
        "method": edited.genus,
        "generated": planarity.generators.maximal_planar_map(5, seed=1),
        "film": planarity.steps(K5, method="circle-graph"),
    }
    return [pickle.dumps(things, protocol) for protocol in (0, 5)]


def test_every_public_class_has_a_sample_and_survives_copying():
    made = samples()
    classes = {name for name in planarity.__all__ if isinstance(getattr(planarity, name), type)}
    assert classes - set(made) == {"InputError", "InputTypeError", "CertificateError"}
    for thing in made.values():
        if not isinstance(thing, Exception):
            assert pickle.loads(pickle.dumps(thing)) == copy.deepcopy(thing) == thing


def test_classes_pickle_and_print_under_their_public_names():
    for name in planarity.__all__:
        if isinstance(cls := getattr(planarity, name), type):
            assert repr(cls) == f"<class 'planarity.{name}'>"
    made = samples()
    del made["Steps"]  # its scenes are private classes
    words = [str(word) for _, word, _ in pickletools.genops(pickle.dumps(made))]
    assert "planarity" in words and not [word for word in words if "planarity." in word]


def test_every_format_has_a_stored_sample():
    assert planarity.Graph(K5).__getstate__()[0] == 1
    assert planarity.Graph(nx.MultiGraph(K5)).__getstate__()[0] == 1
    assert planarity.Graph(ROADS).__getstate__()[0] == 2
    newest = planarity.Graph(FERRIES).__getstate__()[0]
    assert all((FOLDER / f"format-{k}.pickle").exists() for k in range(1, newest + 1))


def test_an_old_pickle_opens_before_the_package_is_imported():
    code = "import pickle, sys; print(pickle.load(open(sys.argv[1], 'rb'))['Map'])"
    command = [sys.executable, "-c", code, FOLDER / "format-1.pickle"]
    assert subprocess.check_output(command, text=True) == "<Map with 3 vertices and 3 edges>\n"


def test_the_other_pickles_of_the_first_release_open():
    for data in pickle.loads((FOLDER / "release-1.0.0-others.pickle").read_bytes()):
        old = pickle.loads(data)
        assert old["names"] == {name: getattr(planarity, name) for name in old["names"]}
        assert list(map(type, old["errors"])) == [planarity.InputError, planarity.InputTypeError]
        assert not old["partial"](K5) and old["method"]() == 0
        assert old["method"].__self__.edges == [("a", "c"), ("b", "c")]
        assert old["generated"] == planarity.generators.maximal_planar_map(5, seed=1)
        assert old["film"].captions[-1].startswith("Not planar")


@pytest.mark.parametrize("path", sorted(FOLDER.glob("format-*")), ids=lambda path: path.stem)
def test_stored_objects_open_and_work(path):
    old = pickle.loads(path.read_bytes())
    assert old["Graph"].vertices == [(0, 0), 1, "1"]
    assert old["Graph"].edges == [(1, "1"), (1, 1), (1, "1")]
    assert old["Map"].rotation() == planarity.Map(TRIANGLE).rotation()
    assert (list(old["Face"]), old["Dart"].head) == (["a", "b", "c"], "b")
    for name in old:
        if name.startswith(("Result", "OuterplanarResult", "SPQRTree")):
            old[name].verify()
    assert old["Result"].embedding.edges == K5[1:]
    assert old["Result, not planar"].kuratowski == old["Kuratowski"]
    assert sorted(old["Kuratowski"].edges) == sorted(old["NotPlanarError"].kuratowski.edges) == K5
    assert old["OuterplanarResult"] and not old["OuterplanarResult, not outerplanar"]
    assert set(old["OuterplanarWitness"].edges) <= set(K5)
    assert (old["Skeleton"].edges, len(old["SPQRTree"].nodes)) == ([(0, 1)], 3)
    assert old["GrowingGraph"].graph.edges == K5[1:] and not old["GrowingGraph"].can_add("a", "b")
    assert sorted(map(list, old["Bipartition"].sides)) == [[(0, 2)], [(1, 3)]]
    assert sorted(old["Crossing"].edges) == [(0, 1), (2, 3)]
    assert old["Steps"].captions[0] in old["Steps"]._repr_html_() and len(old["Steps"]) == 4


def test_stored_details_open():
    old = pickle.loads((FOLDER / "format-2.pickle").read_bytes())
    for graph in old["Graph, with details"], old["Result, with details"].embedding:
        assert (graph.names, graph.positions) == ({"b": "Bern"}, {"b": (7.4, 46.9)})
        assert (graph.weights, graph.directed) == ([2.5, None], [True, False])


def test_stored_keys_open():
    old = pickle.loads((FOLDER / "format-3.pickle").read_bytes())["Result, with keys"]
    assert nx.utils.graphs_equal(planarity.Graph(old.embedding).to_networkx(), FERRIES)


def test_a_stored_planarization_opens_and_works():
    old = pickle.loads((FOLDER / "planarization.pickle").read_bytes())["Planarization"]
    old.verify()
    assert (old.crossings, old.proved_optimal) == (1, False)
    assert old.routes == [[0, "x0", 1], [2, "x0", 3]] and len(old.embedding.faces()) == 1


def test_a_stored_diagram_opens_and_works():
    old = pickle.loads((FOLDER / "diagram.pickle").read_bytes())["Diagram"]
    assert (old.crossings, old.style, old.sizes["a"]) == (1, "smooth", (50, 20))
    assert [(r[0], r[-1]) for r in old.routes] == [tuple(map(old.positions.get, e)) for e in K5]


def test_a_stored_subdivision_opens_and_works():
    old = pickle.loads((FOLDER / "subdivision.pickle").read_bytes())["Subdivision"]
    old.verify()
    assert (old.kind, list(map(len, old.paths))) == ("K2,3", [3, 3, 3])
    assert set(old.edges) < set(K5)


@pytest.mark.parametrize("end", [-1, 5, 2**31 - 1])
def test_a_damaged_graph_neither_loads_nor_leads_a_kernel_astray(end):
    graph = planarity.Graph(K5)
    graph._tail[7] = end
    with pytest.raises(planarity.InputError, match="damaged"):
        pickle.loads(pickle.dumps(graph))
    for method in "auto", "left-right", "shih-hsu":
        with pytest.raises(planarity.InputError, match="damaged"):
            planarity.check(graph, method=method)
    for function in planarity.planarize, planarity.planar_subgraph:
        with pytest.raises(planarity.InputError, match="damaged"):
            function(graph)


if __name__ == "__main__":
    with (FOLDER / f"{sys.argv[1]}.pickle").open("xb") as file:
        pickle.dump(samples(), file, protocol=4)
