# Tangled from book/4-maps/13-blowing-up-a-drawing.md. Edit it there.
"""An even drawing of a plane map, by blowing up the triangles that fill it."""

from itertools import accumulate
from typing import Any

import numpy as np
from scipy.sparse import coo_array
from scipy.sparse.linalg import splu

from planarity._plane.vectors import Net, Vector, as_flat, total
from planarity._plane.woods import schnyder_drawing

# The matrix of a unit spring on each side of a triangle, and of all three.
SIDES = np.array([np.outer(d, d) for d in ((1, -1, 0), (0, 1, -1), (-1, 0, 1))], float)
SPRINGS = SIDES.sum(axis=0)
WORK = 300_000  # triangles times rounds


def scaffold(net: Net, outer: int) -> tuple[Vector, Vector, list[int]]:
    """Triangles that fill all faces, their weights, and the triangle round them all."""
    n, tail, triangles, weights = net.n, net.tail.tolist(), [], list[float]()
    for face in net.faces():
        cycle, outside, weight = [tail[dart] for dart in face], outer in face, 1.0
        while len(cycle) > 3:
            # Line the cycle with a new one, and go on with that
            k = len(cycle)
            if len(set(cycle)) == k:
                # Share the places evenly among the new vertices
                if k <= 6:
                    size = 3 if outside else 1
                else:
                    size = (k + 1) // 2 if k < 500 else k // 8
                opposite = [n + (i * size) // k for i in range(k)]
            else:
                # Share the places so that no vertex is joined twice to a new one
                fresh = (i % 2 == 0 or cycle[i - 2] == cycle[i] or k == 4 for i in range(k))
                opposite = [n - 1 + count for count in accumulate(map(int, fresh))]
            for i in range(k):
                p, q = opposite[i - 1], opposite[i]
                triangles.append([cycle[i - 1], cycle[i], q])
                if p != q:
                    triangles.append([cycle[i - 1], q, p])
            cycle, n = list(range(n, opposite[-1] + 1)), opposite[-1] + 1
            weights += [weight / 2] * (len(triangles) - len(weights))
            weight *= 0.3 if outside else 1
        if outside:
            rim = cycle
        elif len(cycle) == 3:
            triangles.append(cycle)
            weights.append(weight if len(face) == 3 else weight / 2)
    return np.array(triangles), np.array(weights), rim


def measure(z: Vector, triangles: Vector) -> tuple[Vector, Vector, Vector]:
    """Of each triangle: the side opposite each corner, the spread, the signed area."""
    a, b, c = z[triangles.T]
    side = np.array([c - b, a - c, b - a])
    spread = np.sqrt((side.real**2 + side.imag**2).sum(axis=0))
    return side.T, spread, (side[0].conj() * side[1]).imag / 2


def energy(z: Vector, triangles: Vector, weights: Vector, power: float) -> float:
    """What a drawing costs: infinitely much unless it is an embedding."""
    _, spread, area = measure(z, triangles)
    if not (area > 1e-13 * spread**2).all():
        return np.inf
    return float(weights @ (spread + (spread / area) ** power / power))


def factors(triangles: Vector, blocks: Vector, nails: Vector, order: Any) -> Any:
    """Factor a matrix that is a sum of 3 by 3 blocks, plus `nails` on its diagonal."""
    n = len(nails)
    rows = np.r_[triangles.repeat(3, axis=1).ravel(), 0:n].astype(np.int32)
    columns = np.r_[np.tile(triangles, 3).ravel(), 0:n].astype(np.int32)
    matrix = coo_array((np.r_[blocks.ravel(), nails], (rows, columns))).tocsc()
    return splu(
        matrix, permc_spec=order, options={"SymmetricMode": True},
        diag_pivot_thresh=0, relax=1, panel_size=1,
    )


def solve(triangles: Vector, blocks: Vector, nails: Vector, load: Vector) -> Vector:
    """Solve for such a matrix, eliminating the vertices in the order of their numbers."""
    solver = factors(triangles, blocks, nails, "NATURAL")
    return np.asarray(solver.solve(load.real) + 1j * solver.solve(load.imag))


def good_numbers(triangles: Vector) -> Vector:
    """A new number for each vertex, such that the factors have few entries."""
    blocks, nails = np.tile(SPRINGS, (len(triangles), 1, 1)), np.ones(triangles.max() + 1)
    return np.asarray(factors(triangles, blocks, nails, "MMD_AT_PLUS_A").perm_c, int)


def unfolded(triangles: Vector, rim: list[int]) -> Vector:
    """Some embedding of the triangles: Tutte's, evened out, unless that is too fine."""
    u, n = np.vstack([triangles, rim]), triangles.max() + 1
    v = np.roll(u, -1, axis=1)
    key = np.minimum(u, v) * n + np.maximum(u, v)
    edge = np.unique(key, return_inverse=True)[1].reshape(-1, 3)
    # Let z be Tutte's drawing, with springs that we retune until it is roomy
    nails, load, excess = np.zeros(n), np.zeros(n, complex), np.zeros(3 * n - 6)
    nails[rim], load[rim] = 1e12, 1e12 * np.exp(-2j * np.pi * np.arange(3) / 3)
    for turn in range(24):
        stiffness = np.exp(excess - excess.max()).clip(1e-200)[edge[:-1]]
        z = solve(triangles, np.tensordot(stiffness, SIDES, 1), nails, load)
        _, spread, area = measure(z, triangles)
        if turn >= 2 and (area > 1e-3 / n * spread).all():
            break
        size = np.log(area.clip(1e-40))
        excess += 0.22 * np.bincount(edge.ravel(), np.append(size, size.max()).repeat(3))
    if (area > 1e-10 * spread).all():
        return np.asarray(z)
    # Draw the triangles on the grid
    darts = 2 * edge + (u > v)
    tail, after = np.empty((2, darts.size), int)
    tail[darts], after[darts] = u, np.roll(darts, 1, axis=1) ^ 1
    x, y = schnyder_drawing(n, as_flat(tail), as_flat(after), darts[-1, 0])
    return np.asarray(np.array(x) + (0.5 + 0.875j) * np.array(y))


def blown_up(
    z: Vector, triangles: Vector, weights: Vector, power: float
) -> tuple[Vector, float]:
    """Another embedding of the triangles, as a rule of less energy; and the gain."""
    _, spread, area = measure(z, triangles)
    z = z * (weights @ (spread / area) ** power / (weights @ spread)) ** (1 / (power + 1))
    side, spread, area = measure(z, triangles)
    # Let force be the pressure and the tension on each corner
    thin = weights * (spread / area) ** power
    pressure, tension = thin / area, (weights * spread + thin) / spread**2
    force = pressure[:, None] * 0.5j * side - tension[:, None] * (z[triangles] @ SPRINGS)
    # Let move be the answer of the sheet to the forces on the corners
    strain = (side[:, :, None] * side[:, None, :].conj()).real / 4
    blocks = (pressure / area)[:, None, None] * strain + tension[:, None, None] * SPRINGS
    nails = np.r_[1.0, np.zeros(len(z) - 1)]
    move = solve(triangles, blocks, nails, total(len(z), triangles.ravel(), force.ravel()))
    # Go along move as far as pays
    best, least = z, np.inf
    for share in [*4 * 0.6 ** np.arange(20), 0]:
        cost = energy(z + share * move, triangles, weights, power)
        if cost < least:
            best, least = z + share * move, cost
        elif least < np.inf:
            break
    gain = (energy(z, triangles, weights, power) - least) / (weights @ spread)
    return np.asarray(best), float(gain)


def inflated(net: Net, outer: list[int]) -> Vector:
    """An even embedding of a connected simple plane map, n >= 3, with this outer face."""
    triangles, weights, rim = scaffold(net, outer[0])
    number = good_numbers(triangles)
    triangles = number[triangles]
    z = unfolded(triangles, number[rim].tolist())
    rounds = min(WORK // len(triangles), 20 + net.n // 50)
    power, rise = 0.1, 20 ** (1 / (np.clip(rounds, 10, 30) - 1))
    while power < 2.01:
        z, gain = blown_up(z, triangles, weights, power)
        power *= rise if gain > 0.003 else 1.6
    return z[number[: net.n]]
