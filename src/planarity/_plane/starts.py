# Tangled from book/engine-room/26-starting-and-finishing-a-relaxation.md. Edit it there.
"""Embeddings from which a relaxation may start."""

from collections.abc import Callable, Iterator

import numpy as np

from planarity._core.maps import genus
from planarity._core.search import blocks
from planarity._methods.left_right import decide
from planarity._plane.stress import ALL_PAIRS, Stress
from planarity._plane.vectors import Net, Vector, as_flat, snapped

SMALL = 60  # the most vertices for a start by Tutte's method


def with_blocks_outside(net: Net) -> Net:
    """A plane map of the same graph, whose blocks meet in their largest faces."""
    count, labels = blocks(net.n, as_flat(net.tail))
    if count == 1:
        return net
    block, after = np.array(labels).repeat(2), net.after.copy()
    # Let each dart skip to the next of its own block
    firsts, degrees = np.unique(net.tail, return_index=True, return_counts=True)[1:]
    for dart, degree in zip(firsts, degrees, strict=True):
        latest: dict[int, int] = {}
        for _ in range(2 * degree):
            after[latest.get(block[dart], dart)] = dart
            latest[block[dart]], dart = dart, net.after[dart]
    corners: list[dict[int, int]] = [{} for _ in range(net.n)]
    meeting = np.bincount(np.unique(net.tail * count + block) // count)
    faces = net._replace(after=after).faces()
    for face in sorted(faces, key=lambda face: meeting[net.tail[face]].sum()):
        for dart in face:
            corners[net.tail[dart]][block[dart]] = dart
    for heaviest in corners:
        if len(darts := list(heaviest.values())) > 1:
            after[darts] = after[darts[1:] + darts[:1]]
    return net._replace(after=after)


def some_maps(net: Net, free: Vector) -> Iterator[Net]:
    """A sample of the plane maps of a connected planar graph."""
    drawn = net.as_drawn(free)
    if genus(net.n, as_flat(net.tail), as_flat(drawn.after)) == 0:
        yield drawn
    random, m = np.random.default_rng(0), len(net.tail) // 2
    for _ in range(min(2 * (m - net.n) + 3, 32, 1 + 4000 // m)):
        darts: Vector = (2 * random.permutation(m)[:, None] + [0, 1]).ravel()
        shuffled = decide(net.n, as_flat(net.tail[darts])).proof
        after = np.empty_like(darts)
        after[darts] = darts[np.array(shuffled)]
        yield with_blocks_outside(net._replace(after=after))


def starts(
    net: Net, stress: Stress, outer: int | None,
    suits: Callable[[Net], bool] | None = None, crossings: Vector | None = None,
) -> list[tuple[Net, Vector]]:
    """Plane maps of a connected planar graph, each with an embedding.

    A net with rotations keeps them, except for other maps that it is told `suits`.
    If `outer` is a dart, its face is the outer one. `crossings` flags some vertices.
    """
    has_hope = np.bincount(net.tail).max() <= 4 and net.n < stress.table.max() ** 2
    steps = 100 if net.n <= ALL_PAIRS else 25 * has_hope
    free, given = snapped(stress.free_drawing(steps)), len(net.after) > 0
    # Return the free drawing if it will do
    for z in (free, free.conj()) if outer is None else ():
        plane = net.as_drawn(z)
        wanted = suits(plane) if suits else not given or (plane.after == net.after).all()
        roomy = net.n <= ALL_PAIRS or plane.openings(z).min() > 0.05
        if wanted and roomy and genus(net.n, as_flat(net.tail), as_flat(plane.after)) == 0:
            if net.is_embedded_by(z):
                return [(plane, z)]
    maps, choices = [net] if given else [], {}
    if suits or not given:
        maps += filter(suits, some_maps(net, free))
    # Score the three most promising outer faces of each map
    shunned = np.zeros(net.n) if crossings is None else crossings
    remote = stress.table.mean(axis=0) / stress.table.max()
    worth = (1 - shunned - remote / 1000)[net.tail].tolist()
    for plane in maps:
        faces = [face for face in plane.faces() if outer is None or outer in face]
        room = sum(len(face) ** 2 for face in faces)
        for face in sorted(faces, key=lambda face: sum(worth[dart] for dart in face))[-3:]:
            corners = net.tail[face]
            depth = stress.distances(corners.tolist()).sum()
            choices[depth * (1 + 0.05 * shunned[corners].sum()), -room] = plane, face
    best = [choices[score] for score in sorted(choices)[: 4 if net.n <= 150 else 1]]
    return [(plane, first_drawing(plane, face)) for plane, face in best]


def first_drawing(net: Net, outer: list[int]) -> Vector:
    """An embedding of a connected plane map, with the given outer face."""
    from planarity._plane.inflation import inflated
    from planarity._plane.tutte import braced

    if net.n <= SMALL and net.is_embedded_by(z := snapped(braced(net, outer))):
        if (net.as_drawn(z).after == net.after).all() and net.openings(z).min() > 0.003:
            return z
    return inflated(net, outer)
