# Tangled from book/engine-room/12-one-door-for-all-layouts.md. Edit it there.
"""Coordinates for the vertices of a graph."""

from __future__ import annotations

from bisect import bisect_left
from cmath import phase
from collections.abc import Hashable, Iterable, Mapping
from numbers import Integral
from typing import TYPE_CHECKING, Any

from planarity._core.arrays import gather, subgraph
from planarity._errors import InputError, InputTypeError, VertexError
from planarity._functions.check import plane_map
from planarity._functions.outer import darts_of_cycle, with_outer_face
from planarity._inputs.numbering import look_up
from planarity._inputs.points import as_complex
from planarity._methods.answer import Observer
from planarity._methods.locality import Renumbering
from planarity._methods.reductions import simplify
from planarity._objects.graph import Graph, GraphLike, as_graph
from planarity._objects.map import Map
from planarity._plane.editing import submap
from planarity._plane.shift import shift_drawing
from planarity._plane.woods import schnyder_drawing
from planarity._types import NONE, Array

if TYPE_CHECKING:
    from planarity._plane.vectors import Net, Vector

Positions = dict[Any, tuple[float, float]]
OPTIONS = {
    "shift": ["outer"],
    "tutte": ["outer", "fixed"],
    "relaxed": ["outer"],
    "spring": ["fixed", "box", "iterations", "seed"],
    "schnyder": ["outer"],
}


def layout(
    graph: GraphLike,
    method: str = "shift",
    *,
    outer: Iterable[Hashable] | None = None,
    fixed: Mapping[Any, Iterable[float]] | None = None,
    box: Iterable[float] | None = None,
    iterations: int | None = None,
    seed: int | None = None,
) -> Positions:
    """Return a point `(x, y)` for each vertex, to be joined by straight edges.

    The first four methods need a planar graph, make no crossings, and keep the
    rotations of a `Map`. Loops and repeated edges are ignored; `draw` shows them.

    - "shift": integers on a grid of 2n - 4 by n - 2, in linear time.
    - "schnyder": integers on a grid of n - 2 by n - 2, in linear time.
    - "tutte": the outer face on the unit circle, and each other vertex at the average of
      its neighbours. Faces that would collapse are propped open. A deeply nested graph
      may be too fine for floating point, and is then refused.
    - "relaxed": edges of about unit length, pleasant to look at. See also `diagram`.
    - "spring": a spring embedder for any graph, which may make crossings.

    `outer` is the face to put outside: the vertices in order, or the first few, of a face
    of the `Map` or of `check(graph).embedding`. Failing that it is any cycle that bounds a
    face in some embedding, though a `Map` keeps its own. To have just a cycle outside, and
    never a longer face that begins with it, repeat its first two vertices at the end.

    For "tutte", `fixed` maps three or more vertices of the outer face to the corners of a
    convex polygon. The others are spaced evenly along its sides. Without `outer`, the
    corners choose the face. With `fixed`, a whole cycle goes before a longer face.

    For "spring", `fixed` maps vertices to points where they must stay, `box` is
    `(left, bottom, right, top)`, by default the unit square or a square round the fixed
    points, `iterations` is 200 by default, and `seed` chooses the random start.

    >>> import planarity
    >>> planarity.layout([("a", "b"), ("b", "c"), ("c", "a")])
    {'a': (2, 0), 'b': (0, 0), 'c': (1, 1)}
    """
    # Check the method of layout and its options
    if not isinstance(method, str) or method not in OPTIONS:
        raise InputError(f"unknown layout {method!r}: choose from {', '.join(OPTIONS)}")
    given: dict[str, Any] = {"outer": outer, "fixed": fixed, "box": box}
    given |= {"iterations": iterations, "seed": seed}
    options = {name: value for name, value in given.items() if value is not None}
    for name in options:
        if name not in OPTIONS[method]:
            raise InputError(f"the {method} layout does not take {name}")
        if name in ("outer", "box") and not isinstance(options[name], Iterable):
            raise InputTypeError(f"{name} must be a sequence, not {options[name]!r}")
    if method == "spring":
        return spring_layout(as_graph(graph), **options)
    plane, dart, keep = plane_map(graph), NONE, isinstance(graph, Map)
    if fixed is not None:
        return cornered_layout(plane, outer, pinned(plane, fixed), keep)
    if outer is not None:
        plane, dart = with_outer_face(plane, outer, keep, begun=True)
    if method in ("shift", "schnyder"):
        return grid_layout(plane, dart, method=method)
    return plane_layout(plane, method, dart, keep or outer is not None)


def simple_map(plane: Map, dart: int = NONE) -> tuple[Array, Array, int]:
    """Return `tail` and `after` of the simple map, and what became of a dart."""
    kept, twin = simplify(len(plane._labels), plane._tail)
    if len(kept) == len(twin):
        return plane._tail, plane._after, dart
    corner, d = NONE, dart
    while dart != NONE:
        d = plane._after[d]
        if twin[d // 2] == d - d % 2:
            corner = 2 * bisect_left(kept, d // 2) + d % 2
        if d == dart:
            break
    return *submap(plane._tail, plane._after, kept), corner


def grid_layout(
    plane: Map, dart: int, observe: Observer | None = None, method: str = "shift"
) -> Positions:
    """A layout on the grid. An observer is first told the order of the renumbering."""
    tail, after, dart = simple_map(plane, dart)
    n = len(plane._labels)
    close = Renumbering(n, tail)
    if observe is not None:
        observe("Laying out on the grid", order=list(close.order), darts=len(tail))
    outer = close.darts.index(max(dart, 0)) if tail else 0
    draw = shift_drawing if method == "shift" else schnyder_drawing
    drawing = draw(n, close.tail, close.rotations(after), outer, observe)
    x, y = (gather(values, close.number) for values in drawing)
    return dict(zip(plane._labels, zip(x, y, strict=True), strict=True))


def as_net(graph: Graph) -> Net:
    """The simple graph of a graph, or the simple map of a map."""
    import numpy as np

    from planarity._plane.vectors import Net

    n = len(graph._labels)
    if isinstance(graph, Map):
        tail, after, _ = simple_map(graph)
        return Net(n, np.array(tail, int), np.array(after, int))
    tail = subgraph(graph._tail, simplify(n, graph._tail)[0])
    return Net(n, np.array(tail, int), np.zeros(0, int))


def labelled(graph: Graph, z: Vector) -> Positions:
    """The point of each label."""
    return {v: (p.real, p.imag) for v, p in zip(graph._labels, z.tolist(), strict=True)}


def plane_layout(plane: Map, method: str, dart: int, keep: bool) -> Positions:
    """Tutte's or the relaxed layout. Unless we `keep` it, the map may be changed."""
    import numpy as np

    from planarity._plane.relaxed import relaxed_drawing
    from planarity._plane.tutte import tutte_drawing

    net = as_net(plane)
    dart = simple_map(plane, dart)[2]
    if method == "tutte":
        return labelled(plane, tutte_drawing(net, dart))
    net = net if keep else net._replace(after=net.after[:0])
    return labelled(plane, relaxed_drawing(net, np.ones(len(net.tail) // 2), dart))


def spring_layout(
    graph: Graph,
    fixed: Mapping[Any, Iterable[float]] | None = None,
    box: Iterable[float] | None = None,
    iterations: int = 200,
    seed: int = 0,
) -> Positions:
    """The spring embedder, on the caller's labels and in the caller's box."""
    from planarity._plane.springs import spring_drawing
    from planarity._plane.vectors import clipped

    # Check the fixed vertices and the counts
    number = {label: v for v, label in enumerate(graph.vertices)}
    pins = pinned(graph, {} if fixed is None else fixed)
    for name, count in ("iterations", iterations), ("seed", seed):
        if not isinstance(count, Integral) or count < 0:
            raise InputError(f"{name} must be a whole number, not {count!r}")
    # Check the box, or make one round the fixed vertices
    if box is None:
        middle = sum(pins.values()) / len(pins) if pins else 0.5 + 0.5j
        reach = 1.5 * max((abs(at - middle) for at in pins.values()), default=0) or 0.5
        low, high = middle - reach * (1 + 1j), middle + reach * (1 + 1j)
    else:
        sides = list(box)
        low, high = (as_complex(p, "the box", sides) for p in (sides[:2], sides[2:]))
    if not (low.real < high.real and low.imag < high.imag):
        raise InputError("the box is empty: give it as (left, bottom, right, top)")
    for v, at in pins.items():
        if not (low.real <= at.real <= high.real and low.imag <= at.imag <= high.imag):
            raise InputError(f"the fixed vertex {v!r} is outside the box")
    middle, half = (low + high) / 2, (high - low) / 2
    held = {number[v]: at - middle for v, at in pins.items()}
    z = middle + spring_drawing(as_net(graph), held, half, iterations, seed)
    z = clipped(z, low, high)
    z[list(held)] = list(pins.values())
    return labelled(graph, z)


def pinned(graph: Graph, fixed: Any) -> dict[Hashable, complex]:
    """The fixed vertices and their points, checked."""
    if not isinstance(fixed, Mapping):
        raise InputTypeError("fixed must be a mapping from vertices to points")
    pins = {v: as_complex(at, "vertex", v) for v, at in fixed.items()}
    for v, number in zip(pins, look_up(graph._labels, list(pins)), strict=True):
        if number == NONE:
            raise InputError(f"the fixed vertex {v!r} is not in the graph")
    return pins


def cornered_layout(
    plane: Map, outer: Iterable[Hashable] | None, pins: dict[Hashable, complex], keep: bool
) -> Positions:
    """Tutte's layout, with the corners of the outer face at given points."""
    from planarity._plane.corners import cornered_drawing

    if len(pins) < 3:
        raise InputError("the tutte layout needs at least three fixed corners")
    # If no outer face is given, let the corners choose it
    if outer is None:
        middle = sum(pins.values()) / len(pins)
        outer = sorted(pins, key=lambda v: -phase(pins[v] - middle))
        if not darts_of_cycle(plane, look_up(plane._labels, outer)):
            faces = [list(face) for face in plane.faces() if pins.keys() <= set(face)]
            if not faces:
                raise InputError("found no face with all the fixed vertices: give it as outer")
            outer = max(faces, key=len)
    plane, dart = with_outer_face(plane, outer, keep)
    corners = dict(zip(look_up(plane._labels, list(pins)), pins.values(), strict=True))
    try:
        z = cornered_drawing(as_net(plane), simple_map(plane, dart)[2], corners, keep)
    except VertexError as error:
        raise error.labelled(plane._labels, plane._details.names) from None
    return labelled(plane, z)
