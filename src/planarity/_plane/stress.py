# Tangled from book/4-maps/12-relaxing-a-drawing.md. Edit it there.
"""Stress: how far distances in a drawing are from distances in the graph."""

import numpy as np

from planarity._plane.distances import Distances
from planarity._plane.vectors import Net, Vector, as_flat, total

ALL_PAIRS, PIVOTS = 500, 40  # past so many vertices, use so many pivots


class Stress:
    """Springs between the vertices of a connected graph, given its edges' lengths."""

    def __init__(self, net: Net, lengths: Vector, fading: int = 2) -> None:
        n, u, v = net.n, net.tail[0::2], net.tail[1::2]
        self.search = Distances(n, as_flat(net.tail), as_flat(np.round(100 * lengths)))
        # Choose the springs of the stress
        if n <= ALL_PAIRS:
            self.table = np.array([self.distances([v]) for v in range(n)])
            self.i, self.j = np.triu_indices(n, 1)
            self.length = self.table[self.i, self.j]
            self.weight, self.mutual = self.length**-fading, len(self.i)
        else:
            pivots, rows, nearest = [], [], np.full(n, np.inf)
            for _ in range(PIVOTS):
                pivots.append(int(nearest.argmax()))
                rows.append(self.distances(pivots[-1:]))
                nearest = np.minimum(nearest, rows[-1])
            self.table = np.array(rows)
            row, j = np.nonzero(self.table)
            far = self.table[row, j]
            self.i, self.j = np.r_[u, np.array(pivots)[row]], np.r_[v, j]
            self.length = np.r_[lengths, far]
            self.weight = np.r_[lengths**-2, np.minimum(n / PIVOTS / far**2, 0.1)]
            self.mutual = len(u)
        self.stiffness = np.bincount(self.j, self.weight, n)
        self.stiffness += np.bincount(self.i[: self.mutual], self.weight[: self.mutual], n)
        self.size = np.ones(n)
        np.minimum.at(self.size, net.tail, lengths.repeat(2))

    def distances(self, sources: list[int]) -> Vector:
        """The distance of each vertex from the nearest source."""
        return np.asarray(np.divide(self.search.from_nearest(sources), 100))

    def of(self, z: Vector) -> float:
        """The stress of a drawing."""
        return float(self.weight @ (abs(z[self.i] - z[self.j]) - self.length) ** 2)

    def rescaled(self, z: Vector) -> Vector:
        """A drawing magnified, by a power of two, to about its least stress."""
        apart = abs(z[self.i] - z[self.j])
        best = self.weight @ (apart * self.length) / (self.weight @ apart**2)
        return z * 2.0 ** int(np.round(np.log2(best)))

    def forces(self, z: Vector, stretch: float = 0.3, most: float = np.inf) -> Vector:
        """The force on each vertex. Past `most`, a stretched spring pulls no harder."""
        apart, mutual = z[self.i] - z[self.j], slice(self.mutual)
        distance = abs(apart) + 1e-30
        squeeze = self.length - distance
        strength = np.maximum(squeeze, stretch * np.maximum(squeeze, -most))
        push, n = self.weight * strength / distance * apart, len(z)
        return np.asarray(total(n, self.i[mutual], push[mutual]) - total(n, self.j, push))

    def free_drawing(self, steps: int = 100) -> Vector:
        """A drawing of low stress, which may have crossings."""
        table = self.table**2 - (self.table**2).mean(axis=0)
        table -= table.mean(axis=1, keepdims=True)
        strength, axes = np.linalg.eigh(table @ table.T)
        y, x = axes[:, -2:].T @ table / (abs(strength[-2:, None]) + 1e-9) ** 0.25
        jitter = np.random.default_rng(0).normal(0, 0.003, (len(x), 2)) @ [1, 1j]
        z, move = self.rescaled(x + 1j * y) + jitter, 0 * jitter
        for _ in range(steps):
            move = 0.8 * move + self.forces(z) / self.stiffness
            z = z + move
        return z
