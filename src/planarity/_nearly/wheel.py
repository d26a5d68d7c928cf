# Tangled from book/6-nearly/08-drawing-inside-a-cycle.md. Edit it there.
"""Keeping a wheel free of crossings: its spokes from the hub, and then its cycle."""

from array import array
from collections.abc import Sequence

from planarity._core.arrays import invert
from planarity._nearly.assembly import Planarized
from planarity._nearly.cores import Core
from planarity._nearly.sketch import FAR
from planarity._types import Array


def with_wheel(core: Core, wheel: Sequence[int]) -> Core:
    """A copy of a core to search in, which knows the wheel if it has it."""
    weight = core.weight[:]
    dart = {d ^ (c & 1): c for c in range(len(core.tail)) for d in core.cut(c >> 1)}
    own = tuple(dart[d] for d in wheel if d in dart)
    for c in own:
        weight[c >> 1] = FAR
    return core._replace(weight=weight, wheel=own)


def wheel_first(core: Core, classes: list[Array]) -> list[Array]:
    """The classes of edges, with those of the wheel taken out and put in front."""
    if not (edges := {c >> 1 for c in core.wheel}):
        return classes
    others = (array("i", [e for e in each if e not in edges]) for each in classes)
    return [array("i", sorted(edges)), *others]


def cleared(drawn: Planarized, wheel: Sequence[int]) -> Planarized:
    """The drawing with each edge of the cycle beside its spokes, the hub on its left."""
    piece = {e: i for i, e in enumerate(drawn.original)}
    darts, k = [2 * piece[d >> 1] + (d & 1) for d in wheel], len(wheel) // 2
    spokes, cycle = darts[:k], darts[k:]
    after, before = drawn.after[:], invert(drawn.after)
    if after[spokes[0]] != spokes[1]:
        after, before = before, after
    for i in range(k):
        onward, inward, back = cycle[i], spokes[i] ^ 1, cycle[i - 1] ^ 1
        # Let onward, inward and back follow each other
        for d, corner in (back, inward), (onward, inward), (inward, onward):
            after[before[d]], before[after[d]] = after[d], before[d]
            before[d], after[d] = corner, after[corner]
            after[corner] = before[after[d]] = d
    return drawn._replace(after=after)
