# Tangled from book/6-nearly/08-drawing-inside-a-cycle.md. Edit it there.
"""A drawing with few crossings, inside a given cycle."""

from array import array
from collections.abc import Sequence

from planarity._core.arrays import identity
from planarity._nearly.assembly import Planarized
from planarity._nearly.planarization import planarize
from planarity._nearly.wheel import cleared
from planarity._plane.editing import submap
from planarity._types import Array


def planarize_inside(
    n: int, tail: Array, cycle: Sequence[int], effort: int, seed: int, most: int
) -> Planarized:
    """A planarization in which the darts of a cycle are uncrossed, and are a face."""
    larger = tail + array("i", [v for d in cycle for v in (n, tail[d])])
    wheel = [*range(len(tail), len(larger), 2), *cycle]
    drawn = planarize(n + 1, larger, effort, seed, most=most, wheel=wheel)
    drawn = cleared(drawn, wheel)
    # Return the map without the hub
    kept = len(drawn.original) - len(cycle)
    parts, after = submap(drawn.tail, drawn.after, identity(kept))
    parts = array("i", [v - (v > n) for v in parts])
    return Planarized(drawn.size - 1, parts, after, drawn.original[:kept])
