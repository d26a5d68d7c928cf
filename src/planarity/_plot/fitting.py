# Tangled from book/engine-room/77-composing-a-plate.md. Edit it there.
"""Choose the scale of a picture, and the zoom of its boxes and labels."""

import cmath
import math
from collections import defaultdict
from itertools import chain, pairwise
from typing import NamedTuple

from planarity._formats.plates.plate import Points, corners, head_size
from planarity._plot.look import Look

PAGE = complex(440, 340)  # what a picture of the caller's positions would like to fit


class Layout(NamedTuple):
    """Places for the vertices and perhaps the edges. A diagram has `boxes` too."""

    points: Points
    routes: list[Points] | None = None
    boxes: Points | None = None
    is_orthogonal: bool = False
    crossings: int | None = None


def needs(points: Points, sizes: Points) -> list[float]:
    """The least scale at which each box is clear of the others, in rising order."""
    if len(points) < 2:
        return [1.0]
    import numpy as np
    from scipy.spatial import KDTree

    at, size = (np.array(z, complex).view(float).reshape(-1, 2) for z in (points, sizes))
    even = at / size.mean(axis=0)
    near = np.array(KDTree(even).query(even, min(9, len(at)), p=np.inf)[1])
    with np.errstate(divide="ignore", over="ignore"):
        need = ((size[:, None] + size[near]) / 2 / abs(at[:, None] - at[near])).min(axis=2)
    need[near == np.arange(len(at))[:, None]] = 0
    return sorted(need.max(axis=1).tolist())


def lane_scale(routes: list[Points], look: Look) -> float:
    """The least scale at which the ends of upright and level edges stay apart."""
    sides = defaultdict(list)  # by box and direction: the place and breadth of each end
    for e, (route, width) in enumerate(zip(routes, look.widths, strict=True)):
        width = look.subject.edge_styles[e].width if width is None else width
        last = head_size(width).imag if look.arrows[e] else width
        for d, (end, near), breadth in (0, route[:2], width), (1, route[:-3:-1], last):
            way = 1j ** round(cmath.phase(near - end) / (math.pi / 2))
            sides[look.graph._tail[2 * e + d], way].append(((end / way).imag, breadth))
    pairs = (pair for side in sides.values() for pair in pairwise(sorted(side)))
    return max([1.0, *((a + b + 1) / 2 / (y - x) for (x, a), (y, b) in pairs if x < y)])


def fit(layout: Layout, look: Look, space: complex | None) -> tuple[float, float, int]:
    """The scale, the zoom, and how many boxes overlap. A `space` of 0 keeps the scale."""
    natural = 0.0
    for size, box in zip(look.sizes, layout.boxes or (), strict=False):
        natural = max(natural, 1, size.real / box.real, size.imag / box.imag)
    if natural and space is None:
        if layout.is_orthogonal:
            natural = max(natural, lane_scale(layout.routes or [], look))
        return natural, 1.0, 0
    need = needs(layout.points, look.sizes)
    finite = [x for x in need if x < math.inf] or [1.0]
    roomy = natural or (1.25 if look.has_text else 1.7) * finite[len(finite) * 9 // 10]
    scale = 1.0 if space == 0 else filling(layout, look, space or PAGE)
    if space is None:
        # Let the page grow until the boxes have room
        area = sum(size.real * size.imag for size in look.sizes)
        most = scale * (32 if look.options["labels"] else max(2.5, area**0.5 / 60))
        wanted = [1.05 * x * look.least_zoom for x in (finite if look.has_text else [roomy])]
        scale = max([min(scale, 2.1 * roomy), *(x for x in wanted if x <= most)])
    zoom = scale / max(roomy, 1.05 * finite[-1] * look.has_text)
    zoom = min(1.0, max(look.least_zoom, zoom))
    return scale, zoom, sum(0.85 * x * zoom > scale for x in need)


def filling(layout: Layout, look: Look, space: complex) -> float:
    """The scale at which a layout fills a space, but for a margin."""
    low, high = corners(chain(layout.points, *layout.routes or ()))
    _, largest = corners(look.sizes)
    free = space - largest - 10 * (1 + 1j) - 18j * bool(look.subject.caption)
    if layout.routes is None and any(u == v for u, v in look.graph.edges):
        free -= 50 * (1 + 1j)
    sides = [(max(free.real, space.real / 4), (high - low).real),
             (max(free.imag, space.imag / 4), (high - low).imag)]
    return min((room / side for room, side in sides if side), default=1.0)
