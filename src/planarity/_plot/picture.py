# Tangled from book/engine-room/78-the-function-draw.md. Edit it there.
"""The function draw, and the pictures that objects show in a notebook."""

from __future__ import annotations

import warnings
from base64 import b64encode
from collections.abc import Hashable, Iterable
from importlib.util import find_spec
from typing import TYPE_CHECKING, Any, overload

from planarity._errors import InputTypeError
from planarity._objects.diagram import Diagram
from planarity._objects.graph import GraphLike
from planarity._objects.map import Map
from planarity._objects.planarization import Planarization
from planarity._objects.result import Result
from planarity._plot.making import plate_of
from planarity._plot.placing import is_tangled
from planarity._plot.portrait import Witness, positions
from planarity._plot.saving import Picture
from planarity._plot.subject import Subject
from planarity._plot.wishes import attributes

if TYPE_CHECKING:
    from matplotlib.axes import Axes

Shown = Result | Witness | Planarization | Diagram


@overload
def draw(graph: GraphLike | Shown, ax: None = None, **options: Any) -> Picture: ...
@overload
def draw(graph: GraphLike | Shown, ax: Axes, **options: Any) -> Axes: ...
def draw(  # type: ignore[misc]
    graph: GraphLike | Shown, ax: Axes | None = None, *,
    positions: Any = None, pos: Any = None, style: str | None = None,
    outer: Iterable[Hashable] | None = None, witness: bool | None = None,
    labels: Any = None, with_labels: bool | None = None, edge_labels: Any = None,
    node_color: Any = None, node_size: Any = None, node_shape: str | None = None,
    cmap: Any = None, vmin: float | None = None, vmax: float | None = None,
    edge_color: Any = None, width: Any = None, arrows: bool | None = None,
    edge_cmap: Any = None, edge_vmin: float | None = None, edge_vmax: float | None = None,
    face_color: Any = None, alpha: float | None = None,
    font_size: float | None = None, font_color: Any = None, font_family: str | None = None,
) -> Picture | Axes:
    """Draw a graph, `Map`, `Diagram`, `Planarization`, `Result` or witness.

    A planar graph is drawn without crossings, a plane map with its own rotations, and any
    other graph with few crossings. `style` and `outer` are as for `diagram`. `positions[v]`,
    if given, is the point for vertex `v`. A Kuratowski subgraph is picked out in a `Result`,
    or if `witness` is true. `labels` is True, False or a mapping from vertices to literal
    texts. The picture grows to hold them, and there is a warning if they do not fit.
    A witness, which is a `Kuratowski` or a `Subdivision`, is drawn without the rest.

    The other options are those of NetworkX, whose `pos` is `positions`. Each of `node_color`,
    `node_size`, `edge_color`, `width` and `face_color` is one value, a list in the graph's
    order, or a mapping from vertices, edges `(u, v)` or faces; `edge_labels` is a list or a
    mapping. For edges, "weight" stands for the graph's weights, and with a NetworkX graph
    any attribute may be named. Numbers as colours go through `cmap`, but by default 0 to 9
    are ten distinct colours. A directed graph has `arrows`.

    Given Matplotlib axes `ax`, it paints on them and returns them; with `positions`, axes
    that are in use keep their limits. Otherwise it returns a picture, which a notebook
    displays. The picture's `save(path, format=None)` writes svg, pdf, png, json, dot, tikz
    or tex, and its `figure` is the Matplotlib figure. To open a window, use
    `draw(graph, plt.gca())` and `plt.show()`. Needs Matplotlib.

    >>> import planarity
    >>> triangle = [("a", "b"), ("b", "c"), ("c", "a")]
    >>> planarity.draw(triangle, node_color=planarity.five_color(triangle))
    <Picture, ... inches>
    """
    options = dict(locals())
    # Check the axes, and tidy the options
    if find_spec("matplotlib") is None:
        wish = "draw needs Matplotlib: pip install 'planarity-book[plot]'"
        raise ImportError(wish, name="matplotlib")
    if ax is not None and not hasattr(ax, "transData"):
        raise InputTypeError("ax must be Matplotlib axes; give points as positions=")
    if with_labels is not None and (labels is None or not with_labels):
        options["labels"] = bool(with_labels)
    if isinstance(outer, Iterable):
        options["outer"] = list(outer)
    if pos is not None and positions is not None:
        raise InputTypeError("pos is another name for positions: give only one")
    options["positions"] = positions if pos is None else pos
    options |= dict(attributes(graph, options))
    notes: list[str] = []
    plate = plate_of(Subject(graph, witness), options, ax, notes)
    for note in dict.fromkeys(notes):
        warnings.warn(note, stacklevel=2)
    return Picture(plate) if ax is None else ax


def notebook_forms(thing: Map | Shown) -> dict[str, Any]:
    """The forms in which a notebook may show something, besides its text."""
    if isinstance(thing, Witness):
        size = len(thing.edges)
    elif isinstance(thing, Planarization):
        size = len(thing.embedding._labels) + len(thing.embedding._tail) // 2
    else:
        graph = thing if isinstance(thing, Map) else thing._graph
        size = len(graph._labels) + len(graph._tail) // 2
    if size > 600 and isinstance(thing, Result) and thing.kuratowski:
        return notebook_forms(thing.kuratowski)
    if size > 600 or find_spec("matplotlib") is None:
        return {}
    is_hard = isinstance(thing, Map | Result) and is_tangled(graph, 20)
    with warnings.catch_warnings(action="ignore"):
        picture = draw(thing, positions=positions(graph) if is_hard else None)
        svg, pdf = picture._repr_svg_(), b64encode(picture._repr_pdf_()).decode()
    return {"image/svg+xml": svg, "application/pdf": pdf}
