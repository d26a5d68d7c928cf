# Tangled from book/engine-room/79-drawing-from-the-shell.md. Edit it there.
"""The options of planarity draw."""

from argparse import ArgumentParser, BooleanOptionalAction
from typing import Any

SWITCH: dict[str, Any] = {"action": BooleanOptionalAction}
NUMBER: dict[str, Any] = {"type": float, "metavar": "X"}
OPTIONS: dict[str, tuple[dict[str, Any], str]] = {
    # The options of draw, and their help
    "style": ({"metavar": "S"}, "smooth or orthogonal"),
    "outer": ({"metavar": "A,B,..."}, "the cycle to put outside"),
    "positions": ({"metavar": "P"}, "stored (those in FILE), or a table of vertex,x,y"),
    "witness": ({"action": "store_true"}, "pick out a Kuratowski subgraph, if there is one"),
    "with_labels": (SWITCH, "insist on labels, or leave them out"),
    "labels": ({"metavar": "TABLE"}, "a text for each vertex"),
    "edge_labels": ({"metavar": "L"}, "weight, or a table; by default, those in FILE"),
    "node_color": ({"metavar": "C"}, "a colour, four (for a four-colouring), or a table"),
    "node_size": ({"metavar": "A"}, "an area in square points, or a table"),
    "node_shape": ({"choices": ["o", "s"]}, "round or square"),
    "edge_color": ({"metavar": "C"}, "a colour, weight, or a table"),
    "width": ({"metavar": "W"}, "a width in points, weight, or a table"),
    "arrows": (SWITCH, "by default, directed edges have arrows"),
    "face_color": ({"metavar": "C"}, "a colour, or a table of cycles"),
    "alpha": (NUMBER, "the opacity of vertices and edges, from 0 to 1"),
    "cmap": ({"metavar": "NAME"}, "Matplotlib's colour map for vertices and faces"),
    "vmin": (NUMBER, "the number at its low end"),
    "vmax": (NUMBER, "the number at its high end"),
    "edge_cmap": ({"metavar": "NAME"}, "the colour map for edges"),
    "edge_vmin": (NUMBER, "the number at its low end"),
    "edge_vmax": (NUMBER, "the number at its high end"),
    "font_size": (NUMBER, "in points"),
    "font_color": ({"metavar": "C"}, "by default, dark or white to suit the vertex"),
    "font_family": ({"metavar": "NAME"}, "an installed font"),
}

TABLES = """A table is a file NAME.csv without a header. Each row has a vertex,
or the two ends of an edge, or the vertices of a cycle, and then its value."""


def add_options(command: ArgumentParser) -> None:
    """Give the command its options."""
    kinds = "OUT.svg, .pdf or .png; for other tools .json, .dot, .tikz or .tex; or -"
    command.add_argument("-o", "--output", "--out", required=True, help=kinds)
    command.add_argument("--to", metavar="KIND", help="svg, pdf, ..., if -o does not say")
    group = command.add_argument_group("how to draw it", TABLES)
    for name, (kind, text) in OPTIONS.items():
        group.add_argument("--" + name.replace("_", "-"), help=text, **kind)
