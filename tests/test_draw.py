"""What `draw` puts on its plate, and what other programs make of its files."""

import io
import json
import pickle
import shutil
import subprocess
import sys
from itertools import combinations
from xml.etree import ElementTree

import networkx as nx
import numpy as np
import pandas as pd
import pytest
from matplotlib import font_manager
from matplotlib.figure import Figure
from support import random_multigraphs

import planarity
from planarity import InputError, draw
from planarity._cli import main
from planarity._cli.draw_options import OPTIONS
from planarity._examples import complete_graph, petersen
from planarity._formats.plates.plate import with_head
from planarity._plot.colors import PALETTE, lettering_on
from planarity._plot.fonts import ASCII, Lettering

pytestmark = pytest.mark.filterwarnings("error::UserWarning:test_draw")
AWKWARD = ["a\\", 'say "hi"', "<b>&amp;", r"$\x$ 50% #1_{^~}", "a--b", "[x]\n[y]", r"\N", "Zürich"]
CHAIN = list(zip(AWKWARD, AWKWARD[1:], strict=False))
DOOR = nx.MultiDiGraph()
for u, v, event in [
    ("shut", "open", "push"), ("shut", "open", "pull hard"), ("open", "shut", "let go"),
    ("open", "open", "hold"), ("shut", "locked", "lock"), ("locked", "shut", "unlock"),
    ("locked", "locked", "push"), ("locked", "locked", "kick"),
]:  # fmt: skip
    DOOR.add_edge(u, v, event=event)
EVENTS = nx.get_edge_attributes(DOOR, "event")


def overlap(one, other):
    apart, reach = one.at - other.at, (one.size + other.size) / 2
    return abs(apart.real) < reach.real and abs(apart.imag) < reach.imag


def saved(picture, kind):
    picture.save(file := io.BytesIO(), kind)
    return file.getvalue()


def svg_texts(data):
    return [text.text for text in ElementTree.fromstring(data).iterfind(".//{*}text")]


def needs(program):
    return pytest.mark.skipif(not shutil.which(program), reason=f"needs {program}")


@pytest.mark.thorough
@pytest.mark.parametrize("graph", list(random_multigraphs(12, seed=18)))
def test_any_graph_is_drawn_whole_with_the_crossings_of_its_diagram(graph):
    plate = draw(graph)._plate
    keys = [box.key for box in plate.boxes]
    assert [(keys[line.tail], keys[line.head]) for line in plate.lines] == graph.edges
    assert (plate.crossings == 0) == planarity.is_planar(graph)
    assert len({line.color for line in plate.lines}) <= 1 and len(plate.names) == len(keys)


def test_a_witness_is_picked_out_on_request():
    result = planarity.check(petersen())
    for picture in draw(result), draw(petersen(), witness=True):
        bold = [e for e, line in enumerate(picture._plate.lines) if line.width > 2]
        assert bold == sorted(result.kuratowski.edge_indices())
    assert not draw(result, witness=False)._plate.captions


def test_long_names_all_fit_their_boxes():
    graph = nx.relabel_nodes(nx.grid_2d_graph(6, 10), lambda v: f"billing-service-{v[0]}{v[1]}")
    picture = draw(graph)
    assert svg_texts(saved(picture, "svg")) == list(graph)
    assert not any(overlap(*pair) for pair in combinations(picture._plate.boxes, 2))
    ax = picture.figure.axes[0]
    for box, text in list(zip(picture._plate.boxes, ax.texts, strict=True))[::20]:
        assert text.get_window_extent().width * 72 / picture.figure.dpi < box.size.real


def test_a_diagram_is_enlarged_for_its_labels():
    found = planarity.diagram([("a long name", "another long name"), ("a long name", "b")])
    plate = draw(found)._plate
    assert plate.scale > 1 and not any(overlap(*pair) for pair in combinations(plate.boxes, 2))
    assert [box.at / plate.scale for box in plate.boxes] == pytest.approx(found._centres)


def test_the_known_widths_are_those_of_the_font():
    assert Lettering(ASCII, "DejaVu Sans").widths == ASCII


def test_a_character_comes_from_a_font_that_has_it():
    picture = draw([("𝒜", "b")])
    fonts = picture.figure.axes[0].texts[0].get_family()
    has = [font_manager.get_font(font_manager.findfont(f)).get_char_index(ord("𝒜")) for f in fonts]
    assert not has[0] and has[1] and fonts[1].encode() in picture._render("svg")
    with pytest.warns(UserWarning, match="no installed font"):
        draw([("\u0378", "b")])


def test_a_colouring_is_distinct_and_legible():
    graph = nx.icosahedral_graph()
    plate = draw(graph, node_color=planarity.five_color(graph))._plate
    assert all(plate.boxes[line.tail].fill != plate.boxes[line.head].fill for line in plate.lines)

    def light(color):
        shares = np.array(list(bytes.fromhex(color[1:]))) / 255
        return ((shares + 0.055) / 1.055) ** 2.4 @ [0.2126, 0.7152, 0.0722] + 0.05

    ratios = [light(fill) / light(lettering_on(fill)) for fill in PALETTE]
    assert min(max(ratio, 1 / ratio) for ratio in ratios) > 4


def test_arrays_mean_what_they_do_in_networkx():
    graph, at = nx.path_graph(5), [(v, 0) for v in range(5)]
    options = {"node_color": np.linspace(0, 3, 5), "cmap": "plasma", "vmax": 4}
    ours = draw(graph, Figure().subplots(), positions=at, **options).collections[-1]
    nx.draw_networkx_nodes(graph, at, ax=(ax := Figure().subplots()), **options)
    theirs = ax.collections[0]
    theirs.update_scalarmappable()
    assert np.allclose(ours.get_facecolor(), theirs.get_facecolor(), atol=0.003)
    plate = draw(graph, positions=at, node_size=np.full(5, 400), node_color=np.eye(5, 3))._plate
    assert plate.boxes[1][2:5] == (20 + 20j, 10, "#00ff00")


@pytest.mark.parametrize("positions", [None, {"shut": (0, 0), "open": (1, 0), "locked": (0, 1)}])
def test_the_labels_of_a_state_machine_cover_nothing(positions):
    plate = draw(DOOR, edge_labels=EVENTS, positions=positions)._plate
    assert [plate.tags[e].text for e in range(8)] == list(EVENTS.values())
    assert not any(overlap(*pair) for pair in combinations([*plate.boxes, *plate.tags.values()], 2))
    for line, _, (tip, *_) in plate.strokes():
        box = plate.boxes[line.head]
        assert not box.holds(tip) and box._replace(size=box.size + 1 + 1j).holds(tip)


def test_the_weights_of_a_pmfg():
    links = planarity.pmfg(np.corrcoef(np.random.RandomState(0).randn(9, 20)))
    plate = draw(links, width="weight", edge_labels="weight")._plate
    weights = np.array([w for _, _, w in links])
    assert [float(plate.tags[e].text) for e in range(21)] == pytest.approx(weights, rel=0.01)
    assert np.argsort([line.width for line in plate.lines]).tolist() == [*np.argsort(abs(weights))]
    assert not any(overlap(*pair) for pair in combinations(plate.tags.values(), 2))


@pytest.mark.parametrize("mirror", [1, -1])
def test_the_outer_face_stays_white(mirror):
    at = {0: (0, 0), 1: (4, 0), 2: (0, 4), 3: (1, 1)}
    plane = planarity.Map.from_positions(complete_graph(4), at)
    shown = {v: (mirror * x, y) for v, (x, y) in at.items()}
    plate = draw(plane, positions=shown, face_color=range(4))._plate
    inner = {PALETTE[f] for f, face in enumerate(plane.faces()) if 3 in face}
    assert {color for _, color in plate.faces} == inner


@pytest.mark.parametrize("prepare", [
    lambda ax: ax.imshow(np.eye(9)),
    lambda ax: ax.plot([0, 5], [0, 700]),
    lambda ax: ax.set(xscale="log", xlim=(0.1, 100), ylim=(9, -9)),
])  # fmt: skip
def test_axes_in_use_are_left_alone(prepare):
    prepare(ax := Figure().subplots())
    before = ax.axis(), ax.get_aspect(), ax.axison
    at = [(1, 1), (3, 7), (50, 2)]
    draw(complete_graph(3), ax, positions=at, arrows=True)
    assert (ax.axis(), ax.get_aspect(), ax.axison) == before
    assert np.allclose(ax.collections[-1].get_offsets(), at)


def test_a_label_far_outside_the_limits_does_no_harm():
    (ax := Figure((2, 2)).subplots()).plot([0, 1])
    draw([("near", "far")], ax, positions={"near": (0.5, 0.5), "far": (1e9, 1e9)})
    ax.figure.savefig(io.BytesIO(), format="png")
    assert [text.get_text() for text in ax.texts] == ["near", "far"]


def test_colours_may_be_an_array_of_names():
    plate = draw([(0, 1)], node_color=np.where([True, False], "red", "blue"))._plate
    assert [box.fill for box in plate.boxes] == ["#ff0000", "#0000ff"]


def test_an_edge_may_be_named_both_ways_if_the_values_agree():
    assert draw([(0, 1)], edge_labels={(0, 1): 0.3, (1, 0): 0.1 + 0.2})._plate.tags[0].text == "0.3"


@pytest.mark.parametrize("style", ["smooth", "orthogonal"])
def test_a_directed_multigraph_keeps_its_arrows(style):
    plate = draw(DOOR, style=style, edge_labels=EVENTS)._plate
    assert [plate.tags[e].text for e in range(8)] == list(EVENTS.values())
    for line, (_, v) in zip(plate.lines, DOOR.edges(), strict=True):
        box, tip = plate.boxes[line.head], with_head(line, plate.boxes[line.head])[1][0]
        assert box.key == v and box._replace(size=box.size + 1 + 1j).holds(tip)


@pytest.mark.thorough
def test_a_notebook_makes_no_diagram_of_a_tangle(monkeypatch):
    monkeypatch.delattr("planarity._plot.placing.diagram")
    svg = planarity.check(complete_graph(12))._repr_mimebundle_()["image/svg+xml"]
    assert (svg.count("<polyline"), len(svg_texts(svg.encode()))) == (66, 13)


def test_control_characters_and_spaces_survive():
    picture = draw([("a\0b", "c  d")])
    assert b"\0" not in saved(picture, "dot")
    assert saved(picture, "svg").count(b'<text xml:space="preserve"') == 1


def test_labels_are_text_in_svg():
    assert svg_texts(saved(draw(CHAIN), "svg")) == "\n".join(AWKWARD).split("\n")


def test_json_has_the_numbers_of_the_diagram():
    found = planarity.diagram(complete_graph(5), sizes=(30, 20))
    planarity.write(found, file := io.StringIO(), "json")
    for data in json.loads(file.getvalue()), json.loads(saved(draw(found), "json")):
        assert {v["id"]: tuple(v["position"]) for v in data["vertices"]} == found.positions
        assert [list(map(tuple, edge["route"])) for edge in data["edges"]] == found.routes
        assert data["crossings"] == 1 and data["vertices"][0]["size"] == [30, 20]


def test_a_failed_save_leaves_no_file(tmp_path):
    with pytest.raises(InputError, match="larger than TeX"):
        draw([(0, 1)], node_size=4e8).save(tmp_path / "huge.tex")
    assert not list(tmp_path.iterdir())


def test_the_command_has_every_option(tmp_path):
    assert {"pos", *OPTIONS} == set(draw.__kwdefaults__)
    (tmp_path / "k4.g6").write_text("C~\n")
    (tmp_path / "sizes.csv").write_text("2,900\n")
    options = ["--node-size", str(tmp_path / "sizes.csv"), "--outer", "0,1,2"]
    assert main(["draw", str(tmp_path / "k4.g6"), "-o", str(tmp_path / "k.json"), *options]) == 0
    assert json.loads((tmp_path / "k.json").read_text())["vertices"][2]["size"] == [30, 30]


@pytest.mark.thorough
def test_svg_needs_no_import_of_matplotlib():
    script = "import sys, planarity; print(planarity.draw([('ab', 1)])._repr_svg_(), end='')\n"
    script += "assert 'matplotlib' not in sys.modules"
    run = subprocess.run([sys.executable, "-c", script], check=True, capture_output=True, text=True)
    assert run.stdout == draw([("ab", 1)])._repr_svg_()


@needs("neato")
@pytest.mark.parametrize("arrows", [True, False])
def test_neato_keeps_the_places_and_the_labels(arrows):
    picture = draw(CHAIN, edge_labels=AWKWARD[1:], arrows=arrows)
    command = ["neato", "-n2", "-Tjson"]
    run = subprocess.run(command, input=saved(picture, "dot"), capture_output=True)
    assert (run.returncode, run.stderr) == (0, b"")
    data, boxes = json.loads(run.stdout), picture._plate.boxes
    at = np.array([complex(*map(float, node["pos"].split(","))) for node in data["objects"]])
    assert np.allclose(at - at[0], [box.at - boxes[0].at for box in boxes], atol=0.1)
    for things, labels in (data["objects"], AWKWARD), (data["edges"], AWKWARD[1:]):
        rows = [[op["text"] for op in thing["_ldraw_"] if op["op"] == "T"] for thing in things]
        assert list(map("\n".join, rows)) == labels
    for e, edge in enumerate(data["edges"]):
        assert ("P" in [op["op"] for op in edge["_ldraw_"]]) == picture._plate.tags[e].patch


@needs("neato")
def test_neato_fills_the_faces_between_their_vertices(tmp_path):
    grid = nx.grid_2d_graph(14, 14)  # whose faces make too long a string for one line
    at, square = {(x, y): (x - 40, y + 70) for x, y in grid}, ((0, 0), (1, 0), (1, 1), (0, 1))
    fills = {tuple((x + i, y + j) for i, j in square): "red" for x, y in grid if max(x, y) < 13}
    picture = draw(grid, positions=at, face_color=fills | {square: "blue"}, labels=False)
    picture.save(path := tmp_path / "grid.dot")
    run = subprocess.run(["neato", "-n2", "-Tsvg", path], capture_output=True)
    assert (run.returncode, run.stderr) == (0, b"")
    svg = ElementTree.fromstring(run.stdout)
    assert len(svg.findall(".//{*}polygon[@fill='#ff0000']")) == 168
    [blue] = svg.findall(".//{*}polygon[@fill='#0000ff']")
    discs = dict(zip(grid, svg.findall(".//{*}ellipse"), strict=True))
    centres = {"{cx},{cy}".format(**discs[v].attrib) for v in square}
    assert set(blue.get("points").split()) == centres
    assert len(planarity.read(path).edges) == len(grid.edges)


def weighed(keys):
    """Parallel edges with these keys, and a label for each that says what it weighs."""
    graph = nx.MultiGraph([("a", "b", key, {"weight": 10 + e}) for e, key in enumerate(keys)])
    return graph, nx.get_edge_attributes(graph, "weight")


def tags(thing, labels):
    return {e: tag.text for e, tag in draw(thing, edge_labels=labels)._plate.tags.items()}


@pytest.mark.parametrize("keys", [(1, 0), ("night", ("day", 2))])
def test_whatever_is_made_from_a_multigraph_knows_its_keys(keys):
    graph, labels = weighed(keys)
    makers = planarity.check, planarity.embed, planarity.planarize, planarity.diagram
    for thing in graph.edges, planarity.Graph(graph, ["b"]), *(make(graph) for make in makers):
        assert tags(pickle.loads(pickle.dumps(thing)), labels) == {0: "10", 1: "11"}


def test_the_usual_keys_stay_with_their_edges_through_edits():
    graph, labels = weighed(range(3))
    plane = planarity.embed(graph)
    plane.delete_edge(next(dart for dart in plane.darts("a") if dart.number == 0))
    with pytest.raises(InputError, match="which is no edge"):
        tags(plane, labels)
    plane.insert_edge("a", "b")
    assert tags(plane, {("a", "b", 1): "old", ("a", "b", 3): "new"}) == {0: "old", 2: "new"}


def test_an_edge_does_not_answer_for_a_parallel_one_that_is_crossed():
    graph = nx.MultiGraph(complete_graph(5).edges * 2)
    for e, (*_, data) in enumerate(graph.edges(data=True)):
        data["weight"] = e
    drawn = planarity.planarize(graph)
    assert tags(drawn, nx.get_edge_attributes(graph, "weight")) == tags(drawn, "weight")


def test_keys_that_cannot_be_pickled_are_refused_afterwards():
    graph, labels = weighed([lambda: None, 0])
    result = planarity.check(graph)
    assert tags(result, labels) == {0: "10", 1: "11"}
    copy = pickle.loads(pickle.dumps(result))
    assert tags(copy, {1: "second"}) == {1: "second"}
    with pytest.raises(InputError, match="could not be pickled"):
        tags(copy, {("a", "b", 0): "second"})


def pdf_text(path):
    return subprocess.check_output(["pdftotext", path, "-"], encoding="utf-8")


@pytest.mark.thorough
@needs("pdftotext")
def test_labels_are_text_in_pdf(tmp_path):
    draw(CHAIN).save(tmp_path / "chain.pdf")
    assert all(row in pdf_text(tmp_path / "chain.pdf") for row in "\n".join(AWKWARD).split("\n"))


@pytest.mark.thorough
@needs("pdflatex")
@needs("pdftotext")
def test_latex_compiles_the_picture(tmp_path):
    if not subprocess.run(["kpsewhich", "standalone.cls"], capture_output=True).stdout:
        pytest.skip("needs the class standalone")
    options = {"arrows": True, "face_color": "#ff000040", "edge_labels": range(8)}
    draw([*CHAIN, (AWKWARD[0], AWKWARD[-1])], **options).save(tmp_path / "ring.tex")
    command = ["pdflatex", "-interaction=batchmode", "-halt-on-error", "ring.tex"]
    subprocess.run(command, cwd=tmp_path, check=True, capture_output=True)
    text = pdf_text(tmp_path / "ring.pdf")
    assert all(row in text for row in ["<b>&amp;", "a--b", "50%", "[y]", r"\N"])


@pytest.mark.thorough
def test_a_sparse_tangle_is_drawn_by_its_distances():
    with pytest.warns(UserWarning, match="too far from planar"):
        plate = draw(nx.gnm_random_graph(400, 1000, seed=1), labels=False)._plate
    assert (len(plate.lines), plate.crossings) == (1000, None)


@pytest.mark.thorough
@needs("xelatex")
@needs("pdftotext")
def test_xelatex_loses_no_character(tmp_path):
    wanted = [["kpsewhich", "standalone.cls"], ["kpsewhich", "fontspec.sty"]]
    for command in *wanted, ["fc-list", "DejaVu Sans"]:
        if not subprocess.run(command, capture_output=True).stdout:
            pytest.skip(f"needs {command[1]}")

    def compiles(picture):
        picture.save(tmp_path / "x.tex")
        command = ["xelatex", "-interaction=batchmode", "x.tex"]
        return subprocess.run(command, cwd=tmp_path, capture_output=True).returncode == 0

    labels = ["α≤β₁", 'Ж"a"']
    assert compiles(draw([labels]))
    assert all(label in pdf_text(tmp_path / "x.pdf") for label in labels)
    with pytest.warns(UserWarning, match="no installed font"):
        assert not compiles(draw([("\u0378", "b")]))


def test_tex_changes_font_for_a_borrowed_character():
    picture = draw([("𝒜", "α")])
    text = saved(picture, "tex").decode()
    assert rf"\fontspec{{{picture._plate.fonts[1]}}}𝒜" in text and "{{α}}" in text


@pytest.mark.parametrize("make", [list, iter, pd.DataFrame])
def test_a_list_in_an_order_that_nobody_chose_is_doubted(make):
    with pytest.warns(UserWarning, match="node_size is a list.*: 1, 2, 0;"):
        draw(make([(1, 2), (0, 2)]), node_size=[300, 400, 500])


def test_what_cannot_be_misread_is_not_doubted():
    edges, at = [(1, 2), (0, 2)], [(0, 0), (1, 0), (0, 1)]
    draw(nx.Graph(edges), pos=at, node_color=["r", "g", "b"], labels={0: "a"})
    draw(edges, pos=at, node_color=["r"], node_size={0: 400}, labels=dict(enumerate("abcd")))
    witness = planarity.check([("tail", 0), *complete_graph(5).edges]).kuratowski
    draw(witness, labels={"tail": "s", 4: "t"})
    with pytest.warns(UserWarning, match="its key 'tale' is no vertex"):
        draw(witness, labels={"tale": "s", 4: "t"})


@pytest.mark.parametrize("make", [
    planarity.check, planarity.diagram, nx.to_pandas_adjacency, nx.to_dict_of_lists,
])  # fmt: skip
def test_an_order_that_the_caller_chose_is_not_doubted(make):
    draw(make(nx.path_graph("cab")), node_color=range(3))


def test_options_may_name_attributes():
    graph = nx.path_graph(2)
    graph.add_node(1, side="red", area=400, title="one")
    plate = draw(graph, node_color="side", node_size="area", labels="title")._plate
    assert (plate.boxes[1][2:5], plate.names[1].text) == ((20 + 20j, 10, "#ff0000"), "one")
    nx.set_node_attributes(graph, {0: (0, 0), 1: (3, 4)}, "xy")
    plate = draw(graph, pos="xy")._plate
    assert plate.boxes[1].at / plate.scale == pytest.approx(3 + 4j)
    assert tags(DOOR, "event") == dict(enumerate(EVENTS.values()))


@pytest.mark.parametrize("kind", ["dot", "graphml", "gexf", "gml", "json"])
def test_the_command_shows_the_labels_of_edges_in_a_file(kind, tmp_path, capsys):
    path, graph = tmp_path / f"in.{kind}", nx.DiGraph([("a", "b", {"label": "go"}), ("b", "c")])
    links = [{"source": 0, "target": 1, "label": "go"}, {"source": 1, "target": 2}]
    texts = {
        "dot": 'digraph { a -> b [label="go"]; b -> c }',
        "json": json.dumps({"nodes": [{"id": v} for v in range(3)], "links": links}),
    }
    path.write_text(texts[kind]) if kind in texts else getattr(nx, f"write_{kind}")(graph, path)
    for flags, labels in ([], ["go", None]), (["--no-with-labels"], [None, None]):
        assert main(["draw", str(path), "-o", "-", "--to", "json", *flags]) == 0
        edges = json.loads(capsys.readouterr().out)["edges"]
        assert [edge.get("label") for edge in edges] == labels


@pytest.mark.parametrize(("text", "labels"), [
    (r'digraph { a -> b [label="\E"]; b -> c [label="\T to \H"] }', ["a->b", "b to c"]),
    (r'graph g { edge [label="\G: \E \\T"]; a -- b -- c }', [r"g: a--b \T", r"g: b--c \T"]),
    *[(f"""<graphml><key id="k" for="{kind}" attr.name="label"><default>go</default></key>
        <graph><node id="a"/><edge source="a" target="a"/>
        <edge source="a" target="a"><data key="k">stop</data></edge>
        <edge source="a" target="a"><data><y:EdgeLabel>wait</y:EdgeLabel></data></edge>
        </graph></graphml>""", ["go", "stop", "wait"]) for kind in ("edge", "all")],
])  # fmt: skip
def test_labels_of_edges_may_have_escapes_and_defaults(text, labels, tmp_path, capsys):
    (path := tmp_path / "in").write_text(text)
    assert main(["draw", str(path), "-o", "-", "--to", "json"]) == 0
    assert [edge["label"] for edge in json.loads(capsys.readouterr().out)["edges"]] == labels


def test_escapes_cannot_blow_up_the_labels_of_edges():
    text = 'graph { %s -- b [label="%s"] }' % ("a" * 20_000, r"\T" * 20_000)  # noqa: UP031
    with pytest.raises(InputError, match="words in labels are too many"):
        planarity.read(io.StringIO(text))


def test_lines_reach_their_vertices_on_axes_that_may_be_rescaled():
    (ax := Figure().subplots()).set(xlim=(0, 3), ylim=(0, 3))
    draw([(0, 1)], ax, positions=(at := [(1, 1), (1.5, 1)]), alpha=0.5, arrows=True)
    assert np.allclose(ax.collections[0].get_segments()[0][[0, -1]], at)


def test_lines_stay_out_of_boxes_that_are_see_through():
    at = {"shut": (0, 0), "open": (1, 0), "locked": (0, 1)}
    for arrows in True, False:
        plate = draw(DOOR, pos=at, alpha=0.5, width=3, arrows=arrows)._plate
        assert {box.fill[7:] for box in plate.boxes} == {plate.lines[0].color[7:]} == {"80"}
        for _, shaft, _ in plate.strokes():
            assert not any(box.holds(z) for box in plate.boxes for z in shaft)


def test_labels_side_by_side_do_not_read_as_one():
    (ax := Figure((2, 2), dpi=72).add_axes((0, 0, 1, 1))).axis((0, 144, 0, 144))
    draw({20: [], 22: [], 1: []}, ax, pos={20: (50, 20), 22: (84, 20), 1: (92, 20)}, node_size=4)
    left, right = (text.get_window_extent() for text in ax.texts[:2])
    assert right.x0 - left.x1 > 6 or abs(right.y0 - left.y0) > 6


def test_orthogonal_arrowheads_stay_apart():
    plate = draw([(v, 0) for v in range(1, 10)], style="orthogonal", arrows=True, width=3)._plate
    for one, other in combinations([head for _, _, head in plate.strokes()], 2):
        assert abs(sum(one[1:]) - sum(other[1:])) / 2 > abs(one[1] - one[2])
