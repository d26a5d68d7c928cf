# Tangled from book/7-diagrams/02-letting-the-boxes-push.md. Edit it there.
"""Forces that make room for boxes, in moves that cannot make a crossing."""

from typing import NamedTuple

import numpy as np

from planarity._diagrams.contacts import contacts
from planarity._plane.stress import ALL_PAIRS, Stress
from planarity._plane.vectors import Net, Vector, total

WELCOME, NEEDED = 0.4, 0.08  # the margins that a box would like, and insists on


class Hinges(NamedTuple):
    """Angles at v, counter-clockwise from a to b, and the sizes they would like."""

    v: Vector
    a: Vector
    b: Vector
    angle: Vector
    weight: Vector
    only_open: bool = False  # whether an angle may be as wide as it likes

    def error(self, z: Vector) -> Vector:
        """By how much each angle is too wide."""
        p, q = z[self.a] - z[self.v], z[self.b] - z[self.v]
        return np.asarray(np.angle(-q / p) + np.pi - self.angle)

    def forces(self, z: Vector) -> tuple[Vector, Vector]:
        """The force on each vertex, and its stiffness."""
        p, q = z[self.a] - z[self.v], z[self.b] - z[self.v]
        per_p, per_q = 1 / abs(p), 1 / abs(q)
        weight = self.weight / np.maximum(per_p, per_q).clip(1)
        error = self.error(z)
        weight *= error < 0 if self.only_open else 1
        torque = 1j * weight * error
        on_a, on_b, firm = torque / p.conj(), -torque / q.conj(), weight * (per_p + per_q)
        vertex = np.concatenate([self.a, self.b, self.v])
        force = total(len(z), vertex, np.concatenate([on_a, on_b, -on_a - on_b]))
        stiffness = np.concatenate([firm * per_p, firm * per_q, firm * (per_p + per_q)])
        return force, np.bincount(vertex, stiffness, len(z))


def hinges(net: Net, half: Vector, known: int = 0) -> Hinges:
    """Straight on at every bend and crossing, and right angles at the crossings."""
    darts = np.flatnonzero(half[net.tail] == 0)
    crossing = net.after[net.after[darts]] != darts
    bend, cross = darts[~crossing], darts[crossing]
    one = np.r_[bend, cross, cross]
    other = net.after[np.r_[bend, net.after[cross], cross]]
    kinds = [(np.pi, 2.5), (np.pi, 3), (np.pi / 2, 1.5)]
    angle, weight = np.repeat(kinds, [len(bend), len(cross), len(cross)], axis=0).T
    weight[np.flatnonzero(net.tail[bend] < known)] = 0.5
    return Hinges(net.tail[one], net.tail[one ^ 1], net.tail[other ^ 1], angle, weight)


def wedges(net: Net, half: Vector) -> Hinges:
    """Hinges that keep the edges of each box from running close together."""
    degree = np.bincount(net.tail)[net.tail]
    darts = np.flatnonzero((half[net.tail] != 0) & (degree > 1))
    v, a, b = net.tail[darts], net.tail[darts ^ 1], net.tail[net.after[darts] ^ 1]
    angle = np.minimum(0.35, 3 / degree[darts])
    return Hinges(v, a, b, angle, np.full(len(darts), 25.0), only_open=True)


def settle(
    net: Net, half: Vector, z: Vector, stress: Stress, steps: int, urge: float
) -> Vector:
    """Improve an embedding. `urge` is how hard the boxes insist on their room."""
    known = len(stress.stiffness)
    is_small = known <= ALL_PAIRS
    stride, reach = (0.25, 1.6) if is_small else (0.1, 0.64)
    # Make a rubber band of each edge
    u, w = net.tail[0::2], net.tail[1::2]
    bent = np.maximum(u, w) >= known
    slack, least = np.where(bent, 0.3, 1.2), np.where(bent | is_small, 0, -1)
    degree = np.bincount(net.tail)
    move, searched = np.zeros(net.n, complex), z + reach
    joints, corners = hinges(net, half, known), wedges(net, half * is_small)
    work = 8 * steps * (len(net.tail) + 300)
    for step in range(steps):
        if abs(z - searched).max() + stride > reach / 2:
            near, searched = contacts(net, half, z, reach), z
        force, stiffness = map(np.add, joints.forces(z), corners.forces(z))
        # Add the pull of the springs and the bands
        band = z[u] - z[w]
        length = abs(band)
        pull = 0.5 * (length - slack).clip(least, 1) / length * band
        force += total(net.n, w, pull) - total(net.n, u, pull)
        stiffness = stiffness + 0.5 * degree
        if is_small:
            force[:known] += stress.forces(z[:known], 0.08, 1)
            stiffness[:known] += stress.stiffness
        # Add the push of the contacts
        measures = _, gap, _, need = near.measure(z)
        chosen = gap <= need + max(WELCOME, 2 * stride)
        close = near.only(chosen)
        along, gap, way, need = (each.compress(chosen) for each in measures)
        push, firm, boxed = 0 * gap, 0 * gap, need > 0
        for strength, margin in (np.where(boxed, 3, 1), WELCOME), (urge, NEEDED):
            room = need + margin * np.where(boxed, 1, 0.75)
            ratio = room / gap
            push += strength * room * (ratio - 1).clip(0)
            firm += strength * ratio**2 * (ratio > 0.9)
        for vertex, share in (close.v, 1), (close.a, along - 1), (close.b, -along):
            force += total(net.n, vertex, share * push * way)
            stiffness += np.bincount(vertex, abs(share) * firm, net.n)
        # Move as far as is safe
        move = (0.9 if step < steps - 10 else 0.5) * move + 0.8 * force / stiffness
        move *= stride / abs(move).clip(stride)
        allowed = close.make_safe(move, gap, way)
        z = z + allowed
        move[allowed != move] = 0
        work -= len(near.v)
        if abs(allowed).max() < 1e-3 or work < 0:
            break
    return z
