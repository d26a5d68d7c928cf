# Tangled from book/7-diagrams/08-boxes-and-short-edges.md. Edit it there.
"""The orthogonal style: topology, shape and metrics."""

from itertools import pairwise
from math import ceil

import numpy as np

from planarity._diagrams.geometry import Geometry
from planarity._diagrams.lanes import docked, spread_out
from planarity._diagrams.shape import Shape, few_bends
from planarity._diagrams.squeeze import GAP, squeezed
from planarity._nearly.assembly import Planarized
from planarity._plane.starts import with_blocks_outside
from planarity._plane.vectors import Net, pieces, side_by_side
from planarity._types import NONE

SMALL = 1000  # up to so many darts, we try several diagrams


def orthogonal(drawn: Planarized, sizes: list[complex], outer: int, keep: bool) -> Geometry:
    """A Kandinsky drawing of a planarization, with few bends and short edges."""
    n = len(sizes)
    net = Net(drawn.size, np.array(drawn.tail, int), np.array(drawn.after, int))
    if not keep and len(net.tail):
        after = np.where(net.tail < n, with_blocks_outside(net).after, net.after)
        net = net._replace(after=after)
    tries = 3 if len(net.tail) <= SMALL else 1
    # Draw each component, and note its vertices and edges
    parts = []
    known: dict[object, Geometry] = {}
    ends: dict[int, list[int]] = {}  # by edge of the graph
    for vertices, darts, part in pieces(net):
        boxes, at_boxes = vertices[vertices < n].tolist(), darts[net.tail[darts] < n].tolist()
        edges = [drawn.original[d // 2] for d in at_boxes[::2]]
        ends.update(zip(edges, net.tail[at_boxes].reshape(-1, 2).tolist(), strict=True))
        dart = darts.tolist().index(outer) if outer in darts else NONE
        given = [sizes[v] for v in boxes]
        if (kind := (part.tail.tobytes(), part.after.tobytes(), dart, *given)) not in known:
            known[kind] = best_diagram(part, given, dart, tries)
        parts.append((boxes, edges, known[kind]))
    # Set the components side by side
    frames = np.array([corners(found) for _, _, found in parts]).reshape(-1, 2)
    places = np.arange(frames.size).reshape(-1, 2)
    moved = side_by_side(frames.size, list(zip(places, frames / (2 * GAP), strict=True)))
    shifts = np.round(2 * GAP * moved[::2] - frames[:, 0]).tolist()
    centres, grown, routes = [0j] * n, sizes[:], [[0j]] * len(ends)
    for (boxes, edges, found), shift in zip(parts, shifts, strict=True):
        for v, centre, size in zip(boxes, found.centres, found.sizes, strict=True):
            centres[v], grown[v] = centre + shift, size
        for e, route in zip(edges, found.routes, strict=True):
            routes[e] = [z + shift for z in route]
    tail = [v for e in range(len(routes)) for v in ends[e]]
    return docked(Geometry(centres, grown, routes, drawn.size - n), tail)


def best_diagram(net: Net, sizes: list[complex], outer: int, tries: int) -> Geometry:
    """The best of a few diagrams of a connected map, with `outer` outside if given."""
    if not len(net.tail):
        return Geometry([0j], sizes, [], 0)
    longest = [face[0] for face in sorted(net.faces(), key=len, reverse=True)]
    darts = longest[:tries] if outer == NONE else [outer]
    shapes = [few_bends(net, len(sizes), dart) for dart in darts]
    ways = range(min(tries, 2))
    return min((compact(net, s, sizes, way) for s in shapes for way in ways), key=strain)


def compact(net: Net, shape: Shape, sizes: list[complex], first: int) -> Geometry:
    """A compact diagram of a shape, in which dart 0 has the heading `first`."""
    roomy = spread_out(net, shape, sizes, first)
    tail = net.tail[net.tail < len(sizes)].tolist()
    even = [2 * complex(ceil(size.real / 2), ceil(size.imag / 2)) for size in roomy.sizes]
    found = docked(roomy._replace(sizes=even), tail)
    for gap in 2 * GAP, 2 * GAP, GAP, GAP:
        found = mirrored(squeezed(found, tail, gap))
    return found._replace(sizes=roomy.sizes)


def mirrored(geometry: Geometry) -> Geometry:
    """The diagram with x and y exchanged."""
    centres, sizes, *routes = (
        [complex(z.imag, z.real) for z in points]
        for points in (geometry.centres, geometry.sizes, *geometry.routes)
    )
    return Geometry(centres, sizes, routes, geometry.crossings)


def corners(geometry: Geometry) -> tuple[complex, complex]:
    """The lower left and upper right corners of all that is drawn."""
    centres, halves = np.array(geometry.centres), np.array(geometry.sizes) / 2
    z = np.concatenate([centres - halves, centres + halves, *geometry.routes])
    return complex(z.real.min(), z.imag.min()), complex(z.real.max(), z.imag.max())


def strain(geometry: Geometry) -> float:
    """How hard a diagram is to read, in points."""
    low, high = corners(geometry)
    pieces = [abs(q - p) for route in geometry.routes for p, q in pairwise(route)]
    width, height = (high - low).real, (high - low).imag
    return sum(pieces) + 2 * GAP * len(pieces) + 5 * width + 6 * height
