# Tangled from book/7-diagrams/07-every-shape-can-be-drawn.md. Edit it there.
"""From a shape, with bends and hooks, to a map whose edges are all straight."""

from typing import NamedTuple

import numpy as np

from planarity._diagrams.grid import Grid
from planarity._diagrams.shape import LEFT, RIGHT, Shape
from planarity._plane.vectors import Net


class Wiring(NamedTuple):
    """A shape as a grid, whose first nodes are the vertices of the map."""

    grid: Grid
    heading: dict[int, int]  # by dart: how it leaves its tail
    lane: list[int]  # by dart: 0 if it has no hook
    start: list[int]  # by dart: the node from which it runs alone
    bends: list[list[int]]  # by edge: the nodes of its bends, apart from hooks


def wired(net: Net, shape: Shape, first: int = 0) -> Wiring:
    """The grid of a shape in which dart 0 has the heading `first`."""
    grid, after, (angle, turns, hook) = Grid(net.n), net.after.tolist(), shape
    # Work out the heading of each dart
    heading: dict[int, int] = {}
    stack = [(0, first)]
    while stack:
        d, h = stack.pop()
        if d not in heading:
            heading[d] = h % 4
            stack.append((after[d], h + angle[d]))
            stack.append((d ^ 1, h + hook[d] + turns[d] - hook[d ^ 1] + 2))
    # Let the darts on each side run together as far as their hooks
    start, lane, before = net.tail.tolist(), [0] * len(after), np.argsort(after).tolist()
    for main in (d for d in range(len(after)) if not hook[d]):
        in_lane: dict[int, list[int]] = {}
        for hand, step in (LEFT, after), (RIGHT, before):
            d = main
            while hook[step[d]] == hand:
                lane[step[d]], d = lane[d] + 1, step[d]
                in_lane.setdefault(lane[d], []).append(d)
        for k in sorted(in_lane, reverse=True):
            start[main] = grid.join(start[main], heading[main])
            for d in in_lane[k]:
                start[d] = start[main]
    # Lead each edge from start to start, through its bends
    bends: list[list[int]] = []
    for d in range(0, len(after), 2):
        path, h = [start[d]], heading[d] + hook[d]
        for _ in range(abs(turns[d])):
            path.append(grid.join(path[-1], h))
            h += LEFT if turns[d] > 0 else RIGHT
        grid.join(path[-1], h, start[d ^ 1])
        bends.append(path[1:])
    return Wiring(grid, heading, lane, start, bends)
