# Tangled from book/engine-room/12-one-door-for-all-layouts.md. Edit it there.
"""The face that the caller wants outside."""

from collections.abc import Hashable, Iterable

from planarity._core.arrays import invert
from planarity._errors import InputError, InputTypeError
from planarity._inputs.numbering import look_up
from planarity._objects.graph import Graph
from planarity._objects.map import Map
from planarity._plane.facing import facing
from planarity._types import NONE


def with_outer_face(
    plane: Map, outer: Iterable[Hashable], keep: bool, begun: bool = False
) -> tuple[Map, int]:
    """A map of the graph and a dart of its face `outer`; this map if we must `keep` it."""
    walk = look_up(plane._labels, named := listed(outer))
    if (dart := dart_of_face(plane, walk, whole=not begun)) != NONE:
        return plane, dart
    cycle = darts_of_cycle(plane, walk)
    if cycle and not keep and (after := facing(len(plane._labels), plane._tail, cycle)):
        return Map._from_flat(plane._labels, plane._tail, after), cycle[0]
    if (dart := dart_of_face(plane, walk, whole=False)) != NONE:
        return plane, dart
    # Say why there is no such face
    if cycle and not keep:
        raise InputError(f"the cycle {named!r} bounds a face in no embedding of the graph")
    if NONE in walk:
        reason = f"{named[walk.index(NONE)]!r} is no vertex"
    else:
        reason = "a Map keeps its rotations" if cycle else "nor is that a cycle of the graph"
    raise InputError(f"no face of the embedding runs through {named!r}; {reason}")


def listed(outer: Iterable[Hashable]) -> list[Hashable]:
    """The vertices that the caller names."""
    if not isinstance(outer, Iterable):
        raise InputTypeError(f"outer must be a sequence, not {outer!r}")
    return list(outer)


def dart_of_face(plane: Map, vertices: list[int], whole: bool) -> int:
    """A dart of a face that has, or else begins with, these vertices; or NONE."""
    tail, before = plane._tail, invert(plane._after)
    for walk in (vertices, vertices[::-1]) if vertices else ():
        for start in range(len(tail)):
            dart = start
            for v in walk:
                if tail[dart] != v:
                    break
                dart = before[dart ^ 1]
            else:
                if not whole or (dart == start and len(walk) > 2):
                    return start
    return NONE


def darts_of_cycle(graph: Graph, walk: list[int]) -> list[int]:
    """The darts from each vertex to the next; none unless the vertices form a cycle."""
    again = next((k for k in (2, 1) if walk[:k] == walk[-k:]), 0)
    walk, tail = walk[: len(walk) - again], graph._tail
    following = dict(zip(walk, walk[1:] + walk[:1], strict=True))
    backwards = reversed(range(len(tail)))  # so that of parallel edges the first is taken
    darts = {tail[d]: d for d in backwards if following.get(tail[d]) == tail[d ^ 1]}
    return [darts[v] for v in walk] if len(darts) == len(walk) > 2 else []
