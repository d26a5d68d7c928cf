# Tangled from book/7-diagrams/07-every-shape-can-be-drawn.md. Edit it there.
"""Whole coordinates for a map with straight edges, by cutting it into rectangles."""

from collections.abc import Iterator
from graphlib import TopologicalSorter
from itertools import pairwise, product

from planarity._types import NONE

Walk = list[tuple[int, int]]  # darts, each as a node and a heading


class Grid:
    """A plane map in which each edge runs east and west, or north and south."""

    def __init__(self, n: int) -> None:
        self.next = [[NONE] * 4 for _ in range(n)]  # by node and heading: the neighbour

    def join(self, a: int, heading: int, b: int = NONE) -> int:
        """Lead an edge from a to b, or to a new node. Return its far end."""
        if b == NONE:
            b = len(self.next)
            self.next.append([NONE] * 4)
        self.next[a][heading % 4], self.next[b][(heading + 2) % 4] = b, a
        return b

    def walks(self) -> Iterator[Walk]:
        """The walk round each face."""
        seen = set()
        for a, heading in product(range(len(self.next)), range(4)):
            walk = []
            while self.next[a][heading % 4] != NONE and (a, heading % 4) not in seen:
                seen.add((a, heading % 4))
                walk.append((a, heading))
                a, heading = self.next[a][heading % 4], heading + 1
                while self.next[a][heading % 4] == NONE:
                    heading -= 1
            if walk:
                yield [*walk, (a, heading)]


def grid_points(grid: Grid) -> list[complex]:
    """Cut a connected grid into rectangles, and return a point for each node."""
    enclose(grid)
    for walk in list(grid.walks()):
        if walk[-1][1] > walk[0][1]:
            cut_up(grid, walk)
    return list(map(complex, coordinates(grid, 0), coordinates(grid, 1)))


def enclose(grid: Grid) -> None:
    """Make the outer face an inner face, by putting a rectangle round it."""
    outer = next(walk for walk in grid.walks() if walk[-1][1] < walk[0][1])
    a, heading = next((a, h) for (_, h), (a, later) in pairwise(outer) if later < h)
    a = gate = grid.join(a, heading)
    for turns in range(1, 5):
        a = grid.join(a, heading + turns)
    grid.join(a, heading + 1, gate)


def cut_up(grid: Grid, walk: Walk) -> None:
    """Cut an inner face into rectangles."""
    first = max(range(len(walk) - 1), key=lambda i: walk[i][1])
    lap = walk[first:-1] + [(a, heading + 4) for a, heading in walk[: first + 1]]
    rays: Walk = []
    for (_, before), (a, heading) in pairwise(lap):
        rays += [(a, h) for h in range(before, heading, -1)]
        while rays and rays[-1][1] == heading - 1:
            # Put a new node on the dart that leaves a, and call it a
            beyond = grid.next[a][heading % 4]
            a = grid.join(a, heading)
            grid.join(a, heading, beyond)
            grid.join(*rays.pop(), a)


def coordinates(grid: Grid, heading: int) -> list[int]:
    """How far each node lies in this direction, which is 0 for east or 1 for north."""
    # Name the bar of each node after one of its ends
    bar = [NONE] * len(grid.next)
    for end in range(len(bar)):
        a = end if grid.next[end][heading - 1] == NONE else NONE
        while a != NONE:
            bar[a], a = end, grid.next[a][heading + 1]
    behind: dict[int, list[int]] = {b: [] for b in bar}
    for a, neighbours in enumerate(grid.next):
        if neighbours[heading] != NONE:
            behind[bar[neighbours[heading]]].append(bar[a])
    place: dict[int, int] = {}
    for b in TopologicalSorter(behind).static_order():
        place[b] = max((place[c] + 1 for c in behind[b]), default=0)
    return [place[b] for b in bar]
