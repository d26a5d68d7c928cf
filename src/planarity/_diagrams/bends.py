# Tangled from book/7-diagrams/04-bends-and-curves.md. Edit it there.
"""Bends where a straight edge is in the way, and curves in place of corners."""

from typing import NamedTuple

import numpy as np

from planarity._diagrams.contacts import Contacts, contacts, misfit
from planarity._diagrams.settling import hinges, settle
from planarity._plane.stress import ALL_PAIRS, Stress
from planarity._plane.vectors import Net, Vector


def divided(net: Net, counts: Vector) -> tuple[Net, Vector]:
    """The map with each edge e cut into counts[e] parts; and where each dart went."""
    stop = 2 * counts.cumsum()
    ends = np.column_stack([stop - 2 * counts, stop - 1]).ravel()
    inner = np.delete(np.arange(2 * counts.sum()), ends)
    tail, after = np.empty((2, len(ends) + len(inner)), int)
    tail[ends], after[ends] = net.tail, ends[net.after]
    tail[inner], after[inner] = net.n + np.arange(len(inner)) // 2, ((inner + 1) ^ 1) - 1
    return Net(net.n + len(inner) // 2, tail, after), ends


class Wiring(NamedTuple):
    """An embedding whose vertices are boxes, crossings and bends."""

    net: Net
    half: Vector  # by vertex: half the size of its box, or 0 if it has none
    z: Vector

    def cut(self, counts: Vector) -> "tuple[Wiring, Vector, Vector]":
        """Cut edges evenly. Also, of each new bend: its edge, and how far along it is."""
        edge = np.arange(len(counts)).repeat(counts - 1)
        rank = np.arange(len(edge)) - np.searchsorted(edge, edge) + 1
        along = rank / counts[edge]
        a, b = self.z[self.net.tail.reshape(-1, 2)[edge]].T
        half, z = np.r_[self.half, 0 * along], np.r_[self.z, a + along * (b - a)]
        return Wiring(divided(self.net, counts)[0], half, z), edge, along


def in_the_way(wiring: Wiring) -> Vector:
    """For each edge, whether it should get a bend in the middle."""
    net, half, z = wiring
    near = contacts(*wiring, 0.25)
    along, gap, _, need = near.measure(z)
    limit = np.select([gap < need + 0.03, gap < need + 0.11], [0.8, 1.6], 7.5)
    leaf = np.bincount(net.tail) == 1
    long = (abs(z[near.a] - z[near.b]) > limit) & ~leaf[near.a] & ~leaf[near.b]
    pressed = near.only(long & (along > 0) & (along < 1))
    # Let v and w be the ends of the long arms of badly strained hinges
    joints = hinges(net, half)
    v, w = np.tile(joints.v, 2), np.r_[joints.a, joints.b]
    error, length = np.tile(joints.error(z), 2), abs(z[v] - z[w])
    flat = (np.tile(joints.angle, 2) < np.pi) & (error < -0.95) & (length > 1.2)
    v, w = (end[flat | (abs(error) * length > 3)] for end in (v, w))
    keys = np.r_[pressed.a, v, w] * net.n + np.r_[pressed.b, w, v]
    return np.isin(net.tail[0::2] * net.n + net.tail[1::2], keys)


def curved(wiring: Wiring) -> Wiring:
    """The same diagram with curves through its bends and crossings."""
    net, half, z = wiring
    a, b = net.tail[0::2], net.tail[1::2]
    chord = z[b] - z[a]
    # Let first and last be the angles between each chord and its curve
    last = np.angle(np.roll(chord, -1) / chord) * (half[b] == 0) / 2
    first = np.roll(last, 1)
    first, last = np.where(half[a] == 0, first, last), np.where(half[b] == 0, last, first)
    turn, most = abs(first) + abs(last), 7 if net.n < 4000 else 2
    # Let hidden be the shares of each chord that its two boxes may hide
    hidden = []
    for v, w in (a, b), (b, a):
        _, gap, _, need = Contacts(v, w, w, half[v]).measure(z)
        hidden.append(need / gap)
    shown = 1 - (hidden[0] + hidden[1])
    fine, e, t = wiring.cut(1 + (turn / 0.08).astype(int).clip(0, most) * (shown > 0.01))
    if not len(e):
        return wiring
    t = hidden[0][e] + t * shown[e]
    z = np.r_[z, z[a[e]] + t * chord[e]]
    bulge = -1j * chord[e] * t * (1 - t) * ((1 - t) * first[e] + t * last[e])
    goal = z + np.r_[np.zeros(net.n), bulge]
    # Move z safely towards the goal
    near = contacts(fine.net, fine.half, z, 2 * min(abs(goal - z).max(), 0.48) + 0.01)
    near = near.only(np.maximum.reduce(near[:3]) >= net.n)
    _, gap, _, need = near.measure(z)
    spare = np.minimum(0.12, 0.7 * (gap - need))
    for _ in range(12):
        _, gap, way, need = near.measure(z)
        move = (goal - z) * 0.04 / abs(goal - z).clip(0.04)
        z = z + near.make_safe(move, np.minimum(gap, gap - need - spare), way)
    return fine._replace(z=z)


def with_room(wiring: Wiring, stress: Stress, work: float) -> Wiring:
    """Settle and bend in rounds, and end with a diagram of a connected map."""
    enough, longest = (6, 60) if wiring.net.n <= ALL_PAIRS else (2, 30)
    for number in range(1, 10):
        cost = len(wiring.net.tail) + 1500
        steps = int(np.clip(work / cost / 2, 15, longest))
        urge = 10 * number if number > 1 or steps < 60 else 0
        wiring = wiring._replace(z=settle(*wiring, stress, steps, urge))
        work, factor = work - steps * cost, misfit(*wiring)
        if work < 15 * cost or number >= (enough if factor == 1 else 9):
            break
        if not (bend := in_the_way(wiring)).any() and factor == 1:
            break
        wiring = wiring.cut(1 + bend)[0]
    wiring = curved(wiring._replace(z=wiring.z * factor))
    return wiring._replace(z=wiring.z * misfit(*wiring))


def boxless(net: Net, half: Vector, degree: int) -> Vector:
    """Flag the vertices of this degree that have no box: 2 for bends, 4 for crossings."""
    return np.asarray((half == 0) & (np.bincount(net.tail, minlength=net.n) == degree))


def routes(wiring: Wiring) -> list[list[complex]]:
    """The points of each route. A crossing gives way to two points near it."""
    net, half, z = wiring
    a, b = net.tail[0::2], net.tail[1::2]
    # Let radius be that of a free circle round each crossing
    radius = 0.5 * boxless(net, half, 4)
    if radius.any():
        near = contacts(*wiring, 1.25)
        np.minimum.at(radius, near.v, 0.4 * near.measure(z)[1])
    way = (z[b] - z[a]) / abs(z[b] - z[a])
    starts, stops = (z[a] + radius[a] * way).tolist(), (z[b] - radius[b] * way).tolist()
    lines: list[list[complex]] = []
    for v, start, stop in zip(a, starts, stops, strict=True):
        if half[v]:
            lines.append([start])
        elif radius[v]:
            lines[-1].append(start)
        lines[-1].append(stop)
    return lines
