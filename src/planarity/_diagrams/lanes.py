# Tangled from book/7-diagrams/08-boxes-and-short-edges.md. Edit it there.
"""Boxes of given sizes for a shape, and a lane for each edge that shares a side."""

from math import ceil

from planarity._diagrams.geometry import Geometry
from planarity._diagrams.grid import grid_points
from planarity._diagrams.shape import Shape
from planarity._diagrams.squeeze import GAP
from planarity._diagrams.wiring import wired
from planarity._plane.vectors import Net

LANE = 4  # the least distance between two edges on one side of a box


def fitted(size: float, low: int, high: int) -> tuple[float, float, float]:
    """Along one axis, for so many lanes below and above the node: the box's size, how
    far its middle is from the node, and the width of a lane."""
    centred = 2 * max(low, high) + 1
    if centred == 1 or size >= LANE * centred:
        return size, 0, min(GAP, size // centred)
    return max(size, LANE * (low + high + 1)), LANE * (high - low) / 2, LANE


def spread_out(net: Net, shape: Shape, sizes: list[complex], first: int) -> Geometry:
    """A roomy diagram of a shape. Its routes begin and end inside the boxes."""
    grid, heading, lane, start, bends = wired(net, shape, first)
    n, tail = len(sizes), net.tail.tolist()
    aside = [(heading[d] + hook) % 4 for d, hook in enumerate(shape.hook)]
    lanes = [[0] * 4 for _ in range(net.n)]  # by vertex and direction
    for d, v in enumerate(tail):
        lanes[v][aside[d]] = max(lanes[v][aside[d]], lane[d])
    # Fit each box, across and upwards
    fits = [
        (fitted(size.real, west, east), fitted(size.imag, south, north))
        for size, (east, north, west, south) in zip(sizes, lanes[:n], strict=True)
    ]
    grown, shifts, widths = ([complex(x[i], y[i]) for x, y in fits] for i in range(3))
    unit = 2 * GAP + 2 * ceil(max(max(size.real, size.imag) for size in grown))
    at = [unit * z for z in grid_points(grid)]
    # Follow each edge from box to box
    ends: list[list[complex]] = [[] for _ in tail]  # by dart: its first point, and its hook
    for d, v in enumerate(tail):
        if v < n:
            offset = lane[d] * toward(aside[d], widths[v])
            ends[d] = [at[v] + offset] + [at[start[d]] + offset] * (lane[d] > 0)
    routes: list[list[complex]] = []
    for e, nodes in enumerate(bends):
        if tail[2 * e] < n:
            routes.append([])
        routes[-1] += ends[2 * e] + [at[a] for a in nodes] + ends[2 * e + 1][::-1]
    return Geometry([at[v] + shifts[v] for v in range(n)], grown, routes, net.n - n)


def toward(heading: int, size: complex) -> complex:
    """A step with this heading: of the width if it is level, and else of the height."""
    return (size.real, size.imag * 1j, -size.real, -size.imag * 1j)[heading]


def docked(geometry: Geometry, tail: list[int]) -> Geometry:
    """The same diagram, with each route beginning and ending on an outline."""
    routes = [route[:] for route in geometry.routes]
    for d, v in enumerate(tail):
        p, q = routes[d // 2][:2]
        heading = (1, 1j, -1, -1j).index((q - p) / abs(q - p))
        side = geometry.centres[v] + toward(heading, geometry.sizes[v] / 2)
        p = complex(p.real, side.imag) if heading % 2 else complex(side.real, p.imag)
        routes[d // 2] = [p, *routes[d // 2][1:]][::-1]
    return geometry._replace(routes=routes)
