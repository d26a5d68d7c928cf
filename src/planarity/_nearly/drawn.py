# Tangled from book/6-nearly/09-all-the-crossings-of-a-drawing.md. Edit it there.
"""The planarization that a straight-line drawing shows."""

from collections.abc import Sequence

from planarity._core.arrays import gather, ints, invert
from planarity._core.maps import close_rotations
from planarity._errors import InputError, VertexError
from planarity._nearly.meetings import stops
from planarity._plane.geometry import Point
from planarity._plane.sweep import steeper
from planarity._types import Array

MOST_CROSSINGS = 1_000_000


def planarize_drawing(
    points: Sequence[Point], tail: Array, limit: int = MOST_CROSSINGS
) -> tuple[int, Array, Array, Array]:
    """Return `size, new_tail, after, original` for a straight-line drawing."""
    size, m = len(points), len(tail) // 2
    vertex, start = ints(0), ints(1)  # the vertex of each slot; where rotations begin
    slots: list[list[int]] = [[] for _ in range(m)]

    def write(v: int, edges: list[int]) -> None:
        for e in edges:
            slots[e].append(len(vertex))
            vertex.append(v)
        start.append(len(vertex))
    # List the loops of each vertex, twice each
    loops: dict[int, list[int]] = {}
    for e in range(m):
        if tail[2 * e] == tail[2 * e + 1]:
            loops.setdefault(tail[2 * e], []).extend([e, e])
    for stop in stops(points, tail):
        if stop.vertices:
            # Write down the rotation of the one vertex at this stop
            v, *others = stop.vertices
            if others:
                raise VertexError("the vertices {} and {} are at the same point", v, others[0])
            if stop.passing:
                e = stop.passing[0].edge
                fault = "the vertex {} lies inside the edge from {} to {}"
                raise VertexError(fault, v, tail[2 * e], tail[2 * e + 1])
            write(v, [edge.edge for edge in stop.arriving[::-1] + stop.leaving] + loops.get(v, []))
        else:
            # Sort the passing edges, making a crossing of each exchange
            lanes = stop.passing[:]
            for i in range(1, len(lanes)):
                while i > 0 and steeper(lower := lanes[i - 1], upper := lanes[i]) > 0:
                    if size - len(points) == limit:
                        raise InputError(f"the drawing has more than {limit:,} crossings")
                    write(size, [upper.edge, lower.edge] * 2)
                    lanes[i - 1], lanes[i] = upper, lower
                    size, i = size + 1, i - 1
    # Number the darts route by route
    slot, original = ints(0), ints(0)  # the slot of each dart; the edge of each piece
    for e, along in enumerate(slots):
        slot.extend(along if vertex[along[0]] == tail[2 * e] else along[::-1])
        original.extend([e] * (len(along) // 2))
    return size, gather(vertex, slot), close_rotations(invert(slot), start), original
