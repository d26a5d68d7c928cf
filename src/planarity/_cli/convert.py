# Tangled from book/engine-room/63-six-thin-commands.md. Edit it there.
"""planarity convert: write each graph in another format."""

import warnings
from argparse import ArgumentParser, Namespace

from planarity._cli.answers import add_kinds, answer_each
from planarity._cli.spelling import GRAPHS, as_file
from planarity._cli.terminal import Progress
from planarity._objects.graph import Graph
from planarity._objects.map import Map

ALL = "labels names positions weights directions"
KEEPS = dict.fromkeys(["graphml", "gml", "dot", "json"], ALL)
KEEPS |= dict.fromkeys(["csv", "tsv"], "labels weights directions")
KEEPS |= {"edgelist": "labels weights", "planar_code": "rotations"}


def lost(graph: Graph, kind: str) -> list[str]:
    """What a graph has, and a format has no place for."""
    has = not isinstance(graph._labels, range), *graph._details[:4], isinstance(graph, Map)
    parts = zip([*ALL.split(), "rotations"], has, strict=True)
    return [part for part, there in parts if there and part not in KEEPS.get(kind, "")]


def add_options(command: ArgumentParser) -> None:
    """The options of convert."""
    add_kinds(command, GRAPHS)


def run(options: Namespace, progress: Progress) -> int:
    """Write each graph again."""
    return answer_each(options, progress, answer)


def answer(graph: Graph, kind: str, _: Namespace) -> bytes:
    """The graph itself."""
    data = as_file(graph, kind)
    if parts := lost(graph, kind):
        warnings.warn(f"{kind} does not keep the {', '.join(parts)}", stacklevel=1)
    return data
