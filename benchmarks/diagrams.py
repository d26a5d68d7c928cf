"""Whole commands from a file to SVG: `planarity draw` against Graphviz.

The peer is neato up to 2,000 vertices and sfdp beyond, as their users would choose.
The commands take turns, and each is given the least of its three times.
"""

import resource
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

import networkx as nx
import numpy as np
from families import FAMILIES
from timing import GRAPHS, row

import planarity


def command(*words):
    """The processor time of a command."""
    before = resource.getrusage(resource.RUSAGE_CHILDREN)
    subprocess.run(words, check=True, capture_output=True)
    after = resource.getrusage(resource.RUSAGE_CHILDREN)
    return after.ru_utime + after.ru_stime - before.ru_utime - before.ru_stime


def tree(n):
    parents = np.random.default_rng(1).integers(0, np.arange(1, n))
    return np.column_stack([np.arange(1, n), parents])


def with_strays(n):
    strays = np.random.default_rng(1).choice(n, (10, 2), replace=False)
    return np.vstack([FAMILIES["Delaunay"](n), strays])


def thinned(n):
    """Like a road map: the largest part of a triangulation that has lost over half its edges."""
    edges = FAMILIES["Delaunay"](n)
    graph = nx.Graph(edges[: int(0.45 * len(edges))].tolist())
    return list(graph.subgraph(max(nx.connected_components(graph), key=len)).edges)


def cases():
    """A name, the edges, and the styles to try."""
    for n in 1_000, 10_000:
        for family in "Delaunay", "grid", "MP":
            yield family, FAMILIES[family](n).tolist(), ["smooth"]
        yield "random tree", tree(n).tolist(), ["smooth"]
        yield "thinned Delaunay", thinned(n), ["smooth"]
    yield "Delaunay with 10 strays", with_strays(1_000).tolist(), ["smooth"]
    if not GRAPHS.exists():
        print(f"diagrams: skipping the real files: {GRAPHS} is absent", file=sys.stderr)
        return
    for name in "3elt", "crack":
        yield name, planarity.read(GRAPHS / "walshaw" / f"{name}.graph").edges, ["smooth"]
    rome = max(nx.read_sparse6(GRAPHS / "crossings" / "sample.s6")[:100], key=nx.Graph.size)
    yield "largest Rome graph", list(rome.edges), ["smooth", "orthogonal"]


def measure():
    with tempfile.TemporaryDirectory() as folder:
        table, dot, svg = (Path(folder, f"graph.{suffix}") for suffix in ("txt", "dot", "svg"))
        for family, edges, styles in cases():
            n = len({v for edge in edges for v in edge})
            table.write_text("".join(f"{u} {v}\n" for u, v in edges))
            dot.write_text("graph {\n" + "".join(f"{u} -- {v}\n" for u, v in edges) + "}\n")
            draw = sys.executable, "-m", "planarity", "draw", table, "-o", svg, "--style"
            commands = {f"planarity draw, {style}": (*draw, style) for style in styles}
            if shutil.which(peer := "neato" if n <= 2_000 else "sfdp"):
                commands[peer] = peer, "-Tsvg", dot
            else:
                print(f"diagrams: skipping {peer}: it is not installed", file=sys.stderr)
            times = [[command(*words) for words in commands.values()] for _ in range(3)]
            assert svg.stat().st_size > 10 * len(edges)
            svg.unlink()
            for work, seconds in zip(commands, np.min(times, axis=0).tolist(), strict=True):
                yield row(work, family, n, seconds)


if __name__ == "__main__":
    for found in measure():
        print("{work:28} {family:24} {n:>7,} {seconds:7.2f} s".format(**found), flush=True)
