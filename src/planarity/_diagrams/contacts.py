# Tangled from book/7-diagrams/01-room-for-every-name.md. Edit it there.
"""Which boxes and lines of a drawing are near each other, and how near."""

from typing import NamedTuple

import numpy as np

from planarity._plane.faces import face_walks
from planarity._plane.relaxation import Pairs
from planarity._plane.vectors import Net, Vector, as_flat


class Contacts(NamedTuple):
    """Boxes round the vertices v, each with a line from a to b that must stay out."""

    v: Vector
    a: Vector
    b: Vector
    half: Vector  # from the centre of the box to its upper right corner

    def only(self, chosen: Vector) -> "Contacts":
        """The contacts for which `chosen` is true."""
        return Contacts(*(field.compress(chosen) for field in self))

    def measure(self, z: Vector) -> tuple[Vector, Vector, Vector, Vector]:
        """How far along the line its nearest point is; the gap; the way to v; the need."""
        w, h, start = self.half.real, self.half.imag, z[self.a]
        line, offset = z[self.b] - start, z[self.v] - start
        flat = ((w + 0.1) / (h + 0.1)) ** 2
        along = line.real * offset.real + flat * line.imag * offset.imag
        along = (along / (line.real**2 + flat * line.imag**2 + 1e-300)).clip(0, 1)
        offset -= along * line
        x, y = offset.real, flat * offset.imag
        length = np.sqrt(x**2 + y**2) + 1e-300
        x, y = x / length, y / length
        gap = x * offset.real + y * offset.imag + 1e-30
        return along, gap, x + 1j * y, abs(x) * w + abs(y) * h

    def make_safe(self, move: Vector, gap: Vector, way: Vector) -> Vector:
        """The moves, each shortened until it takes at most two fifths of any gap."""
        return Pairs(self.v, self.a, self.b).make_safe(move, (gap - 1e-9).clip(0), way)


def meeting(one: Vector, other: Vector) -> tuple[Vector, Vector]:
    """All i and j such that column i of `one` plus column j of `other` is nowhere > 0."""
    levels = [np.array([one, other])]
    while (level := levels[-1]).shape[2] > 32:
        if level.shape[2] % 2:
            level = levels[-1] = np.dstack([level, np.full(level.shape[:2], np.inf)])
        levels.append(np.minimum(level[..., 0::2], level[..., 1::2]))
    i, j = np.indices((level.shape[2], level.shape[2])).reshape(2, -1)
    for depth, level in enumerate(reversed(levels)):
        if depth:
            i = np.concatenate([2 * i, 2 * i, 2 * i + 1, 2 * i + 1])
            j = np.concatenate([2 * j, 2 * j + 1, 2 * j, 2 * j + 1])
        for ours, theirs in zip(*level, strict=True):
            meet = np.flatnonzero(ours[i] + theirs[j] <= 0)
            i, j = i[meet], j[meet]
    return i, j


def contacts(net: Net, half: Vector, z: Vector, reach: float) -> Contacts:
    """Contacts within faces. Any that is left out is more than `reach` from touching."""
    # Set the triangles aside, and list the darts of the other faces
    darts, start = map(np.array, face_walks(as_flat(net.after)))
    length = np.diff(start)
    face = np.arange(len(length)).repeat(length)
    easy = length[face] == 3
    triangles, darts, face = darts[easy].reshape(-1, 3), darts[~easy], face[~easy]
    tips, bases = net.tail[triangles], np.roll(triangles, -1, axis=1)
    a, b = net.tail[darts], net.tail[darts ^ 1]
    # Let i and j be the corners and darts whose rectangles meet, in one face
    low, high = z - half, z + half
    sides = np.array([low.real, low.imag, -high.real, -high.imag])
    ours = np.vstack([sides[:, a] - reach, face, -face])
    around = np.minimum(sides[:, a], sides[:, b])
    theirs = np.vstack([around[2:], around[:2], -face, face])
    # Keep one column for each vertex of a face
    visit = face * net.n + a
    order = visit.argsort()
    again = order[1:][np.diff(visit[order]) == 0]
    ours[:, again] = np.inf
    i, j = meeting(ours, theirs)
    v, edge = distinct(np.append(a[i], tips), np.append(darts[j], bases) // 2)
    p, q = net.tail[2 * edge], net.tail[2 * edge + 1]
    lines = Contacts(v, p, q, half[v]).only((v != p) & (v != q))
    # Let boxes be the contacts of each v with the boxes of p and q
    one, other = np.r_[v, v], np.r_[p, q]
    both = (one < other) & (half[one] != 0) & (half[other] != 0)
    one, other = distinct(one[both], other[both])
    boxes = Contacts(one, other, other, half[one] + half[other])
    found = Contacts(*map(np.append, lines, boxes))
    _, gap, _, need = found.measure(z)
    return found.only(gap <= need + reach)


def distinct(first: Vector, second: Vector) -> tuple[Vector, Vector]:
    """Pairs of numbers, each pair only once."""
    key = np.sort(first.astype(np.int64) << 32 | second)
    key = key[np.diff(key, prepend=-1) > 0]
    return key >> 32, key & 0xFFFFFFFF


def misfit(net: Net, half: Vector, z: Vector) -> float:
    """A factor, at least 1, that magnifies an embedding until all the boxes fit."""
    _, gap, _, need = contacts(net, half, z, 0).measure(z)
    return float((need / gap).max(initial=1))
