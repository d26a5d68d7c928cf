# Tangled from book/6-nearly/09-all-the-crossings-of-a-drawing.md. Edit it there.
"""Every place where the parts of a drawing meet, by the sweep of Bentley and Ottmann."""

from bisect import bisect_left
from collections.abc import Callable, Iterator, Sequence
from fractions import Fraction
from heapq import heappop, heappush
from itertools import combinations, groupby, product
from typing import NamedTuple

from planarity._plane.geometry import Exact, Line, Point
from planarity._plane.sweep import BY_SLOPE, Fault, Straight, steeper, without_bends


class Stop(NamedTuple):
    """A point, with what is there. Each list of edges runs from bottom to top."""

    point: Point
    vertices: list[int]
    arriving: list[Straight]
    passing: list[Straight]  # these both arrive and leave
    leaving: list[Straight]
    cut: list[Straight]  # the sweep's own list, which changes at the next stop


def stops(points: Sequence[Point], tail: Sequence[int]) -> Iterator[Stop]:
    """Visit the vertices and the proper crossings of a drawing, from left to right."""
    # File the vertices and the starting edges under their points
    vertices_at: dict[Point, list[int]] = {}
    for v, point in enumerate(points):
        vertices_at.setdefault(point, []).append(v)
    starting: dict[Point, list[Straight]] = {}
    for e, (u, v) in enumerate(zip(tail[0::2], tail[1::2], strict=True)):
        if points[v] < points[u]:
            u, v = v, u
        if points[u] != points[v]:
            (x, y), (x2, y2) = points[u], points[v]
            starting.setdefault(points[u], []).append(Straight(x, y, x2 - x, y2 - y, v, e))
    queue = sorted(vertices_at)  # a sorted list is a heap
    cut: list[Straight] = []
    while queue:
        point = heappop(queue)
        while queue and queue[0] == point:
            heappop(queue)
        # Find the edges that arrive at the point
        height = height_over(point)
        low = high = bisect_left(cut, True, key=lambda edge: height(edge) >= 0)
        while high < len(cut) and height(cut[high]) == 0:
            high += 1
        arriving = cut[low:high]
        passing = [edge for edge in arriving if points[edge.end] != point]
        cut[low:high] = leaving = sorted(passing + starting.get(point, []), key=BY_SLOPE)
        # Look ahead for crossings of the new neighbours
        for i in {low, low + len(leaving)}:
            if 0 < i < len(cut):
                lower, upper = cut[i - 1], cut[i]
                closing = steeper(lower, upper) > 0
                if closing and lower.separates(upper) and upper.separates(lower):
                    heappush(queue, crossing_point(lower, upper))
        yield Stop(point, vertices_at.get(point, []), arriving, passing, leaving, cut)


def height_over(point: Point) -> Callable[[Straight], Exact]:
    """A function that is positive for an edge above the point, negative for one below."""
    (a, b), (c, d) = point[0].as_integer_ratio(), point[1].as_integer_ratio()
    x, y, w = a * d, c * b, b * d
    return lambda edge: edge.dy * (x - w * edge.x) - edge.dx * (y - w * edge.y)


def crossing_point(a: Straight, b: Straight) -> Point:
    """The point at which two edges cross properly."""
    s, t = b.above(a.x, a.y), b.above(a.x + a.dx, a.y + a.dy)
    w = s - t
    return Fraction(w * a.x + s * a.dx, w), Fraction(w * a.y + s * a.dy, w)


def faults_at(stop: Stop) -> Iterator[Fault]:
    """The pairs that meet at a stop, apart from edges that overlapped before it."""
    for pair in combinations(stop.vertices, 2):
        yield Fault(vertices=pair)
    for v, edge in product(stop.vertices, stop.passing):
        yield Fault((v,), (edge.edge,))
    for one, other in combinations(bundles(stop.passing), 2):
        yield from (Fault(edges=pair) for pair in product(one, other))
    # List the overlaps that begin at the stop
    old = {edge.edge for edge in stop.passing}
    for bundle in bundles(stop.leaving):
        for i, e in enumerate(bundle):
            if e not in old:
                yield from (Fault(edges=(f, e)) for f in bundle[:i])


def bundles(edges: list[Straight]) -> list[list[int]]:
    """The numbers of the edges, gathered into runs of equal slope."""
    return [[edge.edge for edge in run] for _, run in groupby(edges, BY_SLOPE)]


def all_faults(
    points: Sequence[Point], tail: Sequence[int], lines: Sequence[Line]
) -> list[Fault]:
    """Each pair that meets and should not, when the edges run along the given lines."""
    corners, pieces, blame = without_bends(points, tail, lines)
    faults = {fault for stop in stops(corners, pieces) for fault in faults_at(stop)}
    for e, (u, v) in enumerate(zip(pieces[0::2], pieces[1::2], strict=True)):
        if u == v:
            faults.add(Fault((u,), (e,)))
    return sorted(set(map(blame, faults)))
