# Tangled from book/engine-room/77-composing-a-plate.md. Edit it there.
"""Find places for the labels of edges, and for those that stand beside their boxes."""

import cmath
from collections import defaultdict
from collections.abc import Iterable, Iterator
from itertools import pairwise, product
from math import ceil, floor

from planarity._formats.plates.plate import Box, Line, Plate, Points, Text, with_head

CELL = 2.5
Cell = tuple[int, int]
Spot = tuple[complex, bool]  # a centre for a label, and whether it lies on its own edge


def cells(at: complex, size: complex) -> Iterable[Cell]:
    """The cells that a rectangle with this centre touches."""
    low, high = (at - size / 2) / CELL, (at + size / 2) / CELL
    across = range(floor(low.real), floor(high.real) + 1)
    return product(across, range(floor(low.imag), floor(high.imag) + 1))


def samples(points: Points) -> Points:
    """Points along a line, a cell apart unless the line is very long."""
    step = max(CELL, sum(abs(b - a) for a, b in pairwise(points)) / 2000)
    found, ahead = [], 0.0
    for a, b in pairwise(points):
        count = ceil((abs(b - a) - ahead) / step)
        found += [a + (b - a) * (ahead + k * step) / abs(b - a) for k in range(count)]
        ahead = max(0, ahead + count * step - abs(b - a))
    return found


class Paper:
    """What is where on a plate."""

    def __init__(self, plate: Plate, has_faces: bool) -> None:
        self.has_faces = has_faces
        self.taken = {cell for box in plate.boxes for cell in cells(box.at, box.size)}
        self.inked: dict[Cell, set[int]] = defaultdict(set)
        self.along = [samples(line.points) for line in plate.lines]
        for e, line in enumerate(plate.lines):
            for z in self.along[e]:
                self.inked[floor(z.real / CELL), floor(z.imag / CELL)].add(e)
            if head := with_head(line, plate.boxes[line.head])[1]:
                self.taken.update(cells(sum(head) / 3, abs(head[1] - head[2]) * (1 + 1j)))
        self.margins: set[Cell] = set()  # the cells just left and right of labels
        self.on_edges = 0  # how many labels have had to lie on an edge not their own

    def place(self, text: Text, spots: Iterable[Spot], edge: int) -> tuple[Text, bool]:
        """Put a label in the best of the spots. Also say whether it hides something."""
        tried = []
        for at, is_on_edge in spots:
            under = list(cells(at, text.size))
            crossed = {e for cell in under for e in self.inked.get(cell, ())} - {edge}
            is_close = not self.margins.isdisjoint(under)
            cost = len(self.taken.intersection(under)), is_close, len(crossed)
            patch = self.has_faces or is_on_edge or bool(crossed)
            tried.append((cost, text._replace(at=at, patch=patch)))
            if not any(cost):
                break
        (hidden, _, edges), best = min(tried, key=lambda each: each[0])
        self.taken.update(cells(best.at, best.size))
        self.margins.update(cells(best.at, best.size + 1.5 * best.font))
        self.on_edges += edges > 0
        return best, hidden > 0


def spots_along(line: Line, seen: Points, size: complex) -> Iterator[Spot]:
    """Places for the label of a line, of which these samples can be seen."""
    seen = seen if len(seen) > 2 else [line.points[0], *seen, line.points[-1]]
    middle = (line.points[0] + line.points[-1]) / 2
    for share in 0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74, 0.18, 0.82, 0.1, 0.9:
        k = round(share * (len(seen) - 1))
        near = seen[max(k - 1, 0) : k + 2]
        way = cmath.rect(1, cmath.phase(near[-1] - near[0]))
        is_long = CELL * len(seen) > 2 * reach(size, way) + 16
        if is_long and not line.arrow and line.tail != line.head:
            yield seen[k], True
        else:
            side = 1j * way * (reach(size, 1j * way) + 1.5 + line.width / 2)
            side *= -1 if ((seen[k] - middle) / side).real < -0.01 else 1
            for at in seen[k] + side, seen[k] - side:
                if not any(map(Box(None, at, size, 0).holds, seen)):
                    yield at, False
    yield seen[len(seen) // 2], True


def reach(size: complex, way: complex) -> float:
    """How far a rectangle reaches from its centre, in the direction of a unit vector."""
    return (abs(way.real) * size.real + abs(way.imag) * size.imag) / 2


def spots_round(box: Box, size: complex) -> Iterator[Spot]:
    """Places for a label beside a box."""
    far = (box.size + size) / 2 + CELL * (1 + 1j)
    for x, y in (1, 0), (-1, 0), (0, 1), (0, -1), *product((1, -1), repeat=2):
        yield box.at + complex(x * far.real, y * far.imag), False


def place_labels(plate: Plate, beside: set[int], has_faces: bool) -> tuple[int, int, int]:
    """Move the loose labels. Count the names and tags that clash, and those on edges."""
    if not beside and not plate.tags:
        return 0, 0, 0
    paper, names, tags = Paper(plate, has_faces), 0, 0
    for v in sorted(beside):
        spots = spots_round(plate.boxes[v], plate.names[v].size)
        plate.names[v], clashes = paper.place(plate.names[v], spots, -1)
        names += clashes
    paper.on_edges = 0
    for e in sorted(plate.tags, key=lambda e: len(paper.along[e])):
        # Place the label of edge e
        line = plate.lines[e]
        first, last = plate.boxes[line.tail], plate.boxes[line.head]
        seen = [z for z in paper.along[e] if not first.holds(z) and not last.holds(z)]
        spots = spots_along(line, seen, plate.tags[e].size)
        plate.tags[e], clashes = paper.place(plate.tags[e], spots, e)
        tags += clashes
    return names, tags, paper.on_edges
