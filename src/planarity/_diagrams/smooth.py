# Tangled from book/engine-room/28-setting-up-a-smooth-diagram.md. Edit it there.
"""The smooth style: edges as straight as may be, and curved where they must."""

import numpy as np

from planarity._diagrams.bends import Wiring, boxless, divided, routes, with_room
from planarity._diagrams.geometry import Geometry
from planarity._diagrams.settling import settle
from planarity._nearly.assembly import Planarized
from planarity._plane.relaxed import upright
from planarity._plane.starts import starts
from planarity._plane.stress import ALL_PAIRS, Stress
from planarity._plane.vectors import Net, Vector, pieces, side_by_side

MARGIN = 2 + 2j  # the points that are always left free round a box
WORK = 2_000_000  # darts times steps


def wanted_lengths(net: Net, half: Vector) -> Vector:
    """A length for each edge, from the boxes and the degrees of its ends."""
    u, v, degree = net.tail[0::2], net.tail[1::2], np.bincount(net.tail)
    radius = np.where(degree == 2, -0.08, 0.05)
    radius = np.where(half == 0, radius, np.sqrt(half.real * half.imag))
    busy = 1 + 0.15 * (np.sqrt(degree[u] + degree[v]) - 3).clip(0)
    return np.asarray(((0.52 + radius[u] + radius[v]) * busy).clip(0, 20))


def magnified(net: Net, half: Vector, z: Vector) -> Vector:
    """An embedding, magnified until most of its corners are open."""
    has_bend = boxless(net, half, 2)[net.tail].reshape(-1, 2).any(axis=1).repeat(2)
    openings = net.openings(z) * np.where(has_bend, 10, 1)
    shares, wanted = ([0.3], [0.4]) if net.n <= ALL_PAIRS else ([0.1, 0.6], [0.26, 0.65])
    return z * float((wanted / np.quantile(openings, shares)).max(initial=1))


def first_wiring(
    net: Net, half: Vector, stress: Stress, outer: int | None, keep: bool, work: float
) -> Wiring:
    """The most promising start for a connected map, turned upright."""
    darts = np.flatnonzero(half[net.tail] == 0)

    def crosses_alike(plane: Net) -> bool:
        return bool((plane.after[plane.after] == net.after[net.after])[darts].all())

    trials, crossings = [], boxless(net, half, 4)
    for plane, z in starts(net, stress, outer, None if keep else crosses_alike, crossings):
        z = magnified(plane, half, stress.rescaled(z))
        steps = 60 if net.n <= ALL_PAIRS else 0
        trials.append(Wiring(plane, half, settle(plane, half, z, stress, steps, 0)))
        if work < WORK / 10:
            break
    best = min(trials, key=lambda trial: stress.of(trial.z))
    return best._replace(z=upright(best.net, best.z))


def wired(net: Net, half: Vector, outer: int | None, keep: bool, work: float) -> Wiring:
    """A diagram of a connected simple map."""
    if net.n < 3:
        return Wiring(net, half, np.arange(net.n) * (half.real.sum() + 0.5 + 0j))
    stress = Stress(net, wanted_lengths(net, half), fading=3)
    return with_room(first_wiring(net, half, stress, outer, keep, work), stress, work)


def smooth(drawn: Planarized, sizes: list[complex], outer: int, keep: bool) -> Geometry:
    """A diagram of a planarization, whose first vertices have boxes of these sizes."""
    if not sizes:
        return Geometry([], [], [], 0)
    # Let net be the planarization, made simple by bends
    net = Net(drawn.size, np.array(drawn.tail, int), np.array(drawn.after, int))
    low, high = np.sort(net.tail.reshape(-1, 2)).T
    _, bundle, many = np.unique(low * net.n + high, return_inverse=True, return_counts=True)
    counts = np.where(low == high, 4, np.where(many[bundle] > 1, 2, 1))
    net, ends = divided(net, counts)
    original = np.array(drawn.original, int).repeat(counts)
    outer = ends[outer] if outer >= 0 else outer
    # Choose the units, and let half be the boxes in them
    size = np.array(sizes)
    unit = 27 + np.sqrt(size.real * size.imag).mean()
    wide = ((size.real.mean() + 10) / (size.imag.mean() + 10)) ** 0.14
    across, up = unit * wide, unit / wide
    size = size / 2 + MARGIN
    half = np.r_[size.real / across + 1j * size.imag / up, np.zeros(net.n - len(size))]
    # Let parts be the components, each with its wiring
    known: dict[tuple[object, ...], Wiring] = {}
    parts = []
    for vertices, darts, piece in pieces(net):
        dart = int(np.searchsorted(darts, outer)) if outer in darts else None
        key = piece.tail.tobytes(), piece.after.tobytes(), half[vertices].tobytes(), dart
        if key not in known:
            known[key] = wired(piece, half[vertices], dart, keep, WORK * piece.n / net.n)
        parts.append((vertices, darts, known[key]))
    # Let shifts be what sets the parts side by side
    frames = []
    for i, (_, _, (_, own, z)) in enumerate(parts):
        x, y = (corners := np.append(z - own, z + own)).real, corners.imag
        frame = np.array([x.min() + 1j * y.min(), x.max() + 1j * y.max()])
        frames.append((np.array([2 * i, 2 * i + 1]), 2 * frame))
    shifts = (side_by_side(2 * len(parts), frames)[0::2] - [f[0] for _, f in frames]) / 2
    # Collect the centres and the lines of the parts, in points
    centres, by_edge = np.zeros(net.n, complex), dict[int, list[complex]]()
    for (vertices, darts, (plane, own, z)), shift in zip(parts, shifts, strict=True):
        own, z = (each.real * across + 1j * each.imag * up for each in (own, z + shift))
        centres[vertices] = z[: len(vertices)]
        edges = dict.fromkeys(original[darts[0::2] // 2].tolist())
        by_edge.update(zip(edges, routes(Wiring(plane, own, z)), strict=True))
    lines = [by_edge[e] for e in sorted(by_edge)]
    n = len(sizes)
    return Geometry(centres[:n].tolist(), sizes, lines, drawn.size - n)
