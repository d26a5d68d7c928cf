# Tangled from book/7-diagrams/05-the-fewest-bends.md. Edit it there.
"""Flows of least cost, by the simplex method."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from scipy.optimize import linprog
from scipy.sparse import coo_array

from planarity._plane.vectors import Vector


class Pipe(NamedTuple):
    """A way for flow to get from one node to another, at a price for each unit."""

    source: int
    target: int
    price: int
    capacity: float = np.inf


def pair_matrix(pairs: Sequence[tuple[int, int]], sign: int, width: int) -> Any:
    """The matrix that takes x to the list of x[i] + sign * x[j], for the pairs (i, j)."""
    rows, columns = np.arange(len(pairs)).repeat(2), np.array(pairs, int).ravel()
    entries = np.tile([1, sign], len(pairs))
    return coo_array((entries, (rows, columns)), shape=(len(pairs), width))


def cheapest_flow(
    supply: list[int], pipes: list[Pipe], rivals: Sequence[tuple[int, int]] = ()
) -> Vector:
    """The amount in each pipe. Two rivals together carry at most one unit."""
    outflow = pair_matrix([pipe[:2] for pipe in pipes], -1, len(supply)).T
    together, ones = pair_matrix(rivals, 1, len(pipes)), np.ones(len(rivals))
    prices, bounds = [p.price for p in pipes], [(0, p.capacity) for p in pipes]
    found = linprog(prices, together, ones, outflow, supply, bounds, method="highs-ds")
    return np.round(np.asarray(found.x), 6)
