# Tangled from book/7-diagrams/03-checking-a-diagram.md. Edit it there.
"""The checker of diagrams. It depends on nothing that makes them."""

from collections.abc import Sequence
from fractions import Fraction
from itertools import chain, islice, pairwise
from math import isfinite

from planarity._diagrams.geometry import Geometry
from planarity._errors import CertificateError
from planarity._nearly.meetings import bundles, stops
from planarity._plane.geometry import Point, on_common_grid


def check_diagram(n: int, tail: Sequence[int], geometry: Geometry) -> None:
    """Raise CertificateError unless this is a diagram of the graph."""
    centres, sizes, routes, claimed = geometry
    if not len(centres) == len(sizes) == n or 2 * len(routes) != len(tail):
        raise CertificateError("the diagram needs one box a vertex and one route an edge")
    # Let boxes and lines be the diagram in exact numbers
    corners = [[z - size / 2, z + size / 2] for z, size in zip(centres, sizes, strict=True)]
    numbers = [x for z in chain(*corners, *routes) for x in (z.real, z.imag)]
    if not all(map(isfinite, numbers)):
        raise CertificateError("a coordinate is not finite")
    exact = iter(on_common_grid([x.as_integer_ratio() for x in numbers]))
    boxes = [list(islice(exact, 2)) for _ in corners]
    lines = [list(islice(exact, len(route))) for route in routes]
    # Test that the boxes are disjoint
    reaching: list[int] = []
    for v in sorted(range(n), key=boxes.__getitem__):
        (left, bottom), (right, top) = boxes[v]
        if left >= right or bottom >= top:
            raise CertificateError(f"box {v} has no area")
        reaching = [u for u in reaching if boxes[u][1][0] >= left]
        for u in reaching:
            if boxes[u][0][1] <= top and bottom <= boxes[u][1][1]:
                raise CertificateError(f"box {u} meets box {v}")
        reaching.append(v)
    # Cut the lines off at their boxes
    for dart, v in enumerate(tail):
        e = dart // 2
        lines[e] = from_outline(lines[e], boxes[v])[::-1]
        if not lines[e]:
            raise CertificateError(f"edge {e} does not come out of box {v}")
    outlines = [[(a, b), (c, b), (c, d), (a, d), (a, b)] for (a, b), (c, d) in boxes]
    if (found := count_crossings(lines, outlines)) != claimed:
        raise CertificateError(f"the number of crossings is {found}, not {claimed}")


def from_outline(line: list[Point], box: list[Point]) -> list[Point]:
    """The line from where it first leaves the box; empty unless it starts in it."""
    low, high = box
    inside = [low[0] <= x <= high[0] and low[1] <= y <= high[1] for x, y in line]
    if all(inside) or not inside[0]:
        return []
    i = inside.index(False)
    p, q = line[i - 1], line[i]
    share = min(
        Fraction((high if q[k] > p[k] else low)[k] - p[k], q[k] - p[k])
        for k in (0, 1)
        if q[k] != p[k]
    )
    return [(p[0] + share * (q[0] - p[0]), p[1] + share * (q[1] - p[1])), *line[i:]]


def count_crossings(lines: list[list[Point]], outlines: list[list[Point]]) -> int:
    """How often the lines cross. Raise CertificateError if anything else meets."""
    points: list[Point] = []
    owner: list[tuple[str, int]] = []  # by piece
    for kind, group in ("edge", lines), ("box", outlines):
        for number, line in enumerate(group):
            points += chain(*pairwise(line))
            owner += [(kind, number)] * (len(line) - 1)
    crossings = 0
    for stop in stops(points, range(len(points))):
        around = [owner[piece.edge] for piece in stop.arriving[::-1] + stop.leaving]
        # Test that the stop is of one of the four kinds, and count it if a crossing
        kinds = "".join(sorted(kind[0] for kind, _ in around))
        crossing = kinds == "eeee" and around[0] == around[2] != around[1] == around[3]
        overlap = len(bundles(stop.leaving)) < len(stop.leaving)
        if overlap or not (crossing or kinds in ("bb", "bbe", "ee")):
            names = " and ".join(f"{kind} {number}" for kind, number in sorted(set(around)))
            fault = "an overlap" if overlap else "a meeting that is no crossing"
            raise CertificateError(f"there is {fault}, of {names}")
        crossings += crossing
    return crossings
