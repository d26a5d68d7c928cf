# Tangled from book/engine-room/27-diagrams-with-labels.md. Edit it there.
"""A box for each vertex and a line for each edge, of any graph."""

from collections import Counter
from collections.abc import Hashable, Iterable, Mapping, Sequence
from contextlib import suppress
from importlib import import_module
from typing import Any

from planarity._core.arrays import identity
from planarity._diagrams.geometry import BOX
from planarity._errors import InputError, TooTangled
from planarity._functions.nearly import checked, with_crossings
from planarity._functions.outer import darts_of_cycle, listed, with_outer_face
from planarity._inputs.numbering import look_up
from planarity._inputs.points import as_complex
from planarity._methods.left_right import decide
from planarity._nearly.assembly import Planarized
from planarity._objects.diagram import Diagram
from planarity._objects.graph import Graph, GraphLike, as_graph
from planarity._objects.map import Map
from planarity._objects.planarization import Planarization
from planarity._types import NONE

STYLES = ("smooth", "orthogonal")
TANGLE = 3000  # the most crossings, besides one for each vertex


def diagram(
    graph: GraphLike | Planarization,
    *,
    style: str = "smooth",
    sizes: Any = None,
    outer: Iterable[Hashable] | None = None,
    effort: int = 1,
    seed: int | None = None,
) -> Diagram:
    """Lay out any graph with few crossings, and with room for a box at each vertex.

    No two boxes overlap, and no edge runs through a box. A planar graph gets no crossings.
    A plane `Map` keeps its rotations, and a `Planarization` its crossings too. Any other
    graph goes through `planarize`, with `effort` and `seed`; one that would have some
    thousands of crossings more than it has vertices raises `InputError`. To have it drawn
    all the same, pass `planarize(graph)`.

    With `style="smooth"`, edges are straight or gently curved. With "orthogonal" they
    are made of horizontal and vertical pieces, with few bends, and boxes are at least 20
    points apart. There a box grows if its edges need the room, as `.sizes` then shows.

    `sizes` is one `(width, height)` for all boxes, or a mapping from vertices to such
    pairs, in points. A vertex that is given none gets 20 by 20. `outer` is the face to
    put outside, as for `layout`, but a whole cycle goes before a longer face that begins
    with it. If the graph is not planar, any cycle will do: nothing crosses it, and the rest
    of its component is drawn inside, which may take more crossings.

    >>> import planarity
    >>> found = planarity.diagram([("a", "b"), ("b", "c")], sizes={"b": (90, 20)})
    >>> found.sizes["b"], len(found.routes), found.crossings
    ((90.0, 20.0), 2, 0)
    """
    if not isinstance(style, str) or style not in STYLES:
        raise InputError(f"unknown style {style!r}: choose from {', '.join(STYLES)}")
    given = graph._graph if isinstance(graph, Planarization) else as_graph(graph)
    effort, seed = checked(given, effort, seed)
    boxes = box_sizes(given, sizes)
    # Let drawn be the planarization to draw, and dart be on its outer face
    keep, n, dart = True, len(given._labels), NONE
    if isinstance(graph, Planarization):
        graph.verify()
        plane = graph.embedding
        drawn = Planarized(len(plane._labels), plane._tail, plane._after, graph._original)
    elif isinstance(graph, Map) and graph.genus() == 0:
        drawn = Planarized(n, graph._tail, graph._after, identity(len(graph._tail) // 2))
    else:
        drawn, keep = planarized(given, effort, seed), False
    if outer is not None:
        (drawn, dart), keep = outwards(given, drawn, listed(outer), keep, effort, seed), True
    draw = getattr(import_module(f"planarity._diagrams.{style}"), style)
    return Diagram._from_geometry(given, draw(drawn, boxes, dart, keep), style)


def box_sizes(graph: Graph, sizes: Any) -> list[complex]:
    """The size of each vertex's box, from one pair or a mapping to pairs."""
    if not isinstance(sizes, Mapping):
        return [BOX if sizes is None else box_size(sizes, "sizes")] * len(graph._labels)
    boxes = dict.fromkeys(graph._labels, BOX)
    for v, size in sizes.items():
        if v not in boxes:
            raise InputError(f"a size is given for {v!r}, which is no vertex")
        boxes[v] = box_size(size, v)
    return list(boxes.values())


def box_size(size: Any, name: object) -> complex:
    """A width and a height, checked."""
    box = as_complex(size, "the box of", name)
    if not (0 < box.real <= 1e6 and 0 < box.imag <= 1e6):
        fault = "a width and a height above 0 and up to a million"
        raise InputError(f"the box of {name!r} needs {fault}, not {size!r}")
    return box


def outwards(
    graph: Graph, drawn: Planarized, outer: list[Any], keep: bool, effort: int, seed: int
) -> tuple[Planarized, int]:
    """A planarization with the face `outer`, and a dart of that face."""
    if drawn.size == len(graph._labels):
        return turned(graph, drawn, outer, keep)
    cycle = darts_of_cycle(graph, look_up(graph._labels, outer))
    pieces = Counter(drawn.original)
    if keep or not cycle or all(pieces[d // 2] == 1 for d in cycle):
        with suppress(InputError):
            return turned(graph, drawn, outer, keep)
    if keep or not cycle:
        raise no_such_face(graph, outer)
    drawn = planarized(graph, effort, seed, cycle)
    return drawn, 2 * drawn.original.index(cycle[0] // 2) + cycle[0] % 2


def no_such_face(graph: Graph, outer: list[Any]) -> InputError:
    """The error for a planarization of this graph that lacks the face `outer`."""
    fault = f"{outer!r} bounds no face of the planarization"
    if darts_of_cycle(graph, walk := look_up(graph._labels, outer)):
        return InputError(f"{fault}, which keeps its crossings: pass the graph itself")
    if NONE in walk:
        return InputError(f"{fault}; {outer[walk.index(NONE)]!r} is no vertex of the graph")
    return InputError(f"{fault}; nor is that a cycle of the graph")


def turned(
    graph: Graph, drawn: Planarized, outer: list[Any], keep: bool
) -> tuple[Planarized, int]:
    """The same crossings in a map with the face `outer`, and a dart of that face."""
    n, labels = len(graph._labels), with_crossings(graph._labels, drawn.size)
    plane = Map._from_flat(labels, drawn.tail, drawn.after)
    plane, dart = with_outer_face(plane, outer, keep)
    old, new = drawn.after, plane._after
    if any(old[old[d]] != new[new[d]] for d, v in enumerate(drawn.tail) if v >= n):
        raise InputError  # pragma: no cover - only if a crossing is needless
    return drawn._replace(after=new), dart


def planarized(
    graph: Graph, effort: int, seed: int, cycle: Sequence[int] = ()
) -> Planarized:
    """A planarization with few crossings, unless there would be far too many."""
    n, tail = len(graph._labels), graph._tail
    planar, after = decide(n, tail)
    if planar:
        return Planarized(n, tail, after, identity(len(tail) // 2))
    from planarity._nearly.inside import planarize_inside
    from planarity._nearly.planarization import planarize

    most = TANGLE + n
    if len(set(map(frozenset, graph.edges))) - 4 * n <= most:
        with suppress(InputError):
            if cycle:
                drawn = planarize_inside(n, tail, cycle, effort, seed, most)
            else:
                drawn = planarize(n, tail, effort, seed, most=most)
            if drawn.size - n <= most:
                return drawn
    wish = "a diagram inside this cycle" if cycle else "a diagram"
    raise TooTangled(f"the graph is too dense for {wish} (over {most:,} crossings)")
