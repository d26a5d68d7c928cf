# Tangled from book/7-diagrams/08-boxes-and-short-edges.md. Edit it there.
"""Shorten the horizontal pieces of an orthogonal diagram, by a linear programme."""

from array import array
from bisect import bisect_left, bisect_right
from collections.abc import Iterator
from itertools import accumulate, chain, pairwise
from math import inf
from typing import NamedTuple

import numpy as np
from scipy.optimize import linprog

from planarity._core.search import components
from planarity._diagrams.flows import pair_matrix
from planarity._diagrams.geometry import Geometry

GAP = 20  # the room to leave between boxes, and between edges that share no side


class Wall(NamedTuple):
    """A vertical piece of a route, or a side of a box."""

    x: float
    low: float
    high: float
    group: int


def facing(walls: list[Wall]) -> Iterator[tuple[Wall, Wall]]:
    """The pairs of walls, from west to east, that are next to each other somewhere."""
    heights: list[float] = [-inf]
    seen: list[Wall | None] = [None]
    for wall in sorted(walls):
        low, high = wall.low, wall.high + GAP
        in_view = seen[bisect_right(heights, low) - 1 : bisect_left(heights, high)]
        yield from ((other, wall) for other in in_view if other)
        i, j = bisect_left(heights, low), bisect_right(heights, high)
        heights[i:j], seen[i:j] = [low, high], [wall, seen[j - 1]]


def squeezed(geometry: Geometry, tail: list[int], gap: int = GAP) -> Geometry:
    """The diagram with its horizontal pieces as short as can be, and every y kept."""
    centres, sizes, routes, crossings = geometry
    z = list(chain(centres, *routes))
    firsts = accumulate(map(len, routes), initial=len(centres))
    paths = [range(i, j) for i, j in pairwise(firsts)]  # the routes, as places in z
    # Gather the points into groups, and list the walls
    pieces = [piece for path in paths for piece in pairwise(path)]
    upright = [(p, q) for p, q in pieces if z[p].real == z[q].real]
    ends = zip(tail, (p for path in paths for p in (path[0], path[-1])), strict=True)
    count, group = components(len(z), array("i", chain(*upright, *ends)))
    walls = []
    for p, q in upright:
        low, high = sorted((z[p].imag, z[q].imag))
        walls.append(Wall(z[p].real, low, high, group[p]))
    for v, size in enumerate(sizes):
        a, b = z[v] - size / 2, z[v] + size / 2
        walls += [Wall(x, a.imag, b.imag, group[v]) for x in (a.real, b.real)]
    # Find the best move for each group
    prices = np.zeros(count)
    for piece in pieces:
        west, east = sorted(piece, key=lambda p: z[p].real)
        prices[group[west]] -= 1
        prices[group[east]] += 1
    pairs = list(facing(walls))
    closing = pair_matrix([(a.group, b.group) for a, b in pairs], -1, count)
    room = [max(0, b.x - a.x - gap) for a, b in pairs]
    move = np.rint(np.asarray(linprog(prices, closing, room, method="highs-ds").x)).tolist()
    z = [point + move[g] for point, g in zip(z, group, strict=True)]
    return Geometry(z[: len(centres)], sizes, [[z[p] for p in r] for r in paths], crossings)
