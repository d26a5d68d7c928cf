# Tangled from book/engine-room/80-stepping-through-an-algorithm.md. Edit it there.
"""Show an algorithm at work, one step at a time."""

from __future__ import annotations

import html
import importlib
import os
from collections.abc import Hashable, Iterable, Sequence
from dataclasses import replace
from importlib.resources import files
from pathlib import Path
from typing import TYPE_CHECKING
from urllib.parse import quote

from planarity._errors import InputError, VertexError
from planarity._functions.check import METHODS, number_cycle
from planarity._objects.graph import GraphLike, as_graph
from planarity._objects.stored import Stored
from planarity._plot.curves import frame_of
from planarity._plot.scene import Scene, show

if TYPE_CHECKING:
    from matplotlib.figure import Figure

    from planarity._plot.sheet import Picture

MOST_VERTICES, MOST_EDGES = 60, 180


def steps(
    graph: GraphLike, *, method: str = "auto", cycle: Iterable[Hashable] | None = None
) -> Steps:
    """Run a method on a small graph, and keep a captioned picture of every step.

    `method` and `cycle` are as for `check`, and `method` may also be "shift" or
    "schnyder", as for `layout`. A notebook shows the result as a figure to step through.
    The graph may have up to 60 vertices and 180 edges. Pictures need the extra [plot].

    >>> import planarity
    >>> planarity.steps([(0, 1), (1, 2), (2, 0)], method="left-right")
    <Steps: ... steps of left-right>
    """
    modules = {**METHODS, "auto": "left_right", "schnyder": "schnyder", "shift": "shift"}
    small = as_graph(graph)
    # Refuse what cannot be filmed
    if not isinstance(method, str) or method not in modules:
        raise InputError(f"unknown method {method!r}: choose from {', '.join(modules)}")
    n, m = len(small.vertices), len(small.edges)
    if n > MOST_VERTICES or m > MOST_EDGES:
        raise InputError(
            f"{n} vertices and {m} edges are too many to step through: "
            f"the limits are {MOST_VERTICES} and {MOST_EDGES}"
        )
    numbers = None if cycle is None else number_cycle(small, method, cycle)
    film = importlib.import_module(f"planarity._plot.films.{modules[method]}").film
    try:
        scenes = film(small, numbers) or [Scene("There is nothing to do.")]
    except VertexError as error:
        raise error.labelled(small._labels, small._details.names) from None
    return Steps._from_fields(modules[method].replace("_", "-"), scenes)


class Steps(Stored):
    """The steps of one run of a method, as `steps` returns them.

    A notebook displays it, `save` writes it to a file, and `len` counts the steps.
    """

    _fields = ("_method", "_scenes")
    _method: str
    _scenes: list[Scene]

    def __len__(self) -> int:
        return len(self._scenes)

    def __repr__(self) -> str:
        return f"<Steps: {len(self)} steps of {self._method}>"

    def _repr_html_(self) -> str:
        """The stepper, for a browser."""
        return stepper(self._method, self._scenes)

    @property
    def captions(self) -> list[str]:
        """What happened in each step, in words."""
        return [scene.caption for scene in self._scenes]

    @property
    def figure(self) -> Figure:
        """The filmstrip, as a Matplotlib figure."""
        return filmstrip(self._scenes).figure

    def _render(self, kind: str) -> bytes:
        """The filmstrip, as the content of a file of this kind."""
        return filmstrip(self._scenes)._render(kind)

    def _repr_pdf_(self) -> bytes:
        """The filmstrip, for print."""
        return self._render("pdf")

    def save(self, path: str | os.PathLike[str]) -> None:
        """Write the stepper (.html), or a filmstrip (.svg, .pdf or .png)."""
        kind = Path(path).suffix.lower()
        if kind == ".html":
            head = '<!DOCTYPE html><html lang="en"><meta charset="utf-8">'
            head += '<meta name="viewport" content="width=device-width">'
            head += f"<title>Steps of {self._method}</title>"
            Path(path).write_text(head + self._repr_html_(), encoding="utf-8")
        elif kind in (".svg", ".pdf", ".png"):
            filmstrip(self._scenes).save(path)
        else:
            raise InputError(f"cannot write {path}: use .html, .svg, .pdf or .png")


def stills(kinds: Sequence[str | None], room: int) -> list[int]:
    """The positions of the steps to print, given the chunk that made each."""
    by_rarity = sorted(dict.fromkeys(kinds), key=kinds.count)
    chosen = {0, len(kinds) - 1}
    for kind in by_rarity:
        if len(chosen) < room and all(kinds[i] != kind for i in chosen):
            chosen.add(kinds.index(kind))
    while len(chosen) < min(room, len(kinds)):
        gaps = [min(abs(i - j) for j in chosen) for i in range(len(kinds))]
        chosen.add(gaps.index(max(gaps)))
    return sorted(chosen)


def filmstrip(scenes: Sequence[Scene]) -> Picture:
    """Some of the scenes, on one page."""
    from planarity._plot.sheet import PAGE, Picture, set_out

    widest = max((f.high - f.low).real / f.spacing for f in map(frame_of, scenes))
    columns = min(len(scenes), 3 if widest < 4.5 else 2)
    panels = [
        replace(scenes[i], caption=f"Step {i + 1}: {scenes[i].caption}")
        for i in stills([scene.chunk for scene in scenes], 3 * columns)
    ]
    return Picture(set_out(panels, columns, True, complex(PAGE.real, 250)))


def stepper(method: str, scenes: Sequence[Scene]) -> str:
    """A fragment of HTML that shows the scenes one at a time."""
    style, script = (
        files("planarity._plot").joinpath(name).read_text(encoding="utf-8")
        for name in ("stepper.css", "stepper.js")
    )
    return (
        f'<div class="planarity-steps" role="group" aria-label="Steps of {method}">'
        f"<style>{style}</style><ol>{''.join(map(item, scenes))}</ol>"
        f"<script>{script}</script></div>"
    )


def item(scene: Scene) -> str:
    """One step: its picture, its caption and the name of its chunk."""
    svg = " ".join(show(scene, captions=False)._repr_svg_().split())
    address = "data:image/svg+xml," + quote(svg, safe=" /:;=,()")
    caption = html.escape(scene.caption)
    chunk = f"<cite>⟨{html.escape(scene.chunk)}⟩</cite>" if scene.chunk else ""
    return f'<li><img src="{address}" alt="{caption}"><p>{caption} {chunk}</p></li>'
