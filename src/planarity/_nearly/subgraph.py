# Tangled from book/6-nearly/05-a-large-planar-subgraph.md. Edit it there.
"""A large planar subgraph."""

from array import array
from collections.abc import Iterator
from itertools import pairwise
from random import Random

from planarity._core.arrays import bucket_sort, identity, ints, subgraph
from planarity._nearly.assembly import assemble
from planarity._nearly.bounds import block_bound
from planarity._nearly.cores import Core, cores
from planarity._nearly.greedy import LONG, cycle_lengths, lost_edges, shuffled
from planarity._nearly.progress import Report, Tick, shares, ticker
from planarity._nearly.sketch import Sketch
from planarity._nearly.wheel import wheel_first
from planarity._types import Array

LARGE = 10_000  # a larger graph gets no more random moves than one with so many edges


def light_loss(core: Core, random: Random, tick: Tick) -> list[int]:
    """Return the edges that a maximal planar subgraph of the core lacks."""
    n, tail, m = core.n, core.tail, len(core.weight)
    first, second = shares(tick, [3, 1], 4)
    order = shuffled(m, random.getrandbits(31))
    edges, start = bucket_sort(order, cycle_lengths(n, tail), LONG + 1)
    classes = [edges[a:b] for a, b in pairwise(start)]
    lost = lost_edges(n, tail, wheel_first(core, classes), first)
    kept = all_but(m, lost)
    drawn = assemble(n, subgraph(tail, kept), {})._replace(original=kept)
    sketch = Sketch(n, tail, core.weight, drawn, random.getrandbits(31))
    better = sketch.exchange(lost, 600 * min(m, LARGE))
    if better == lost:
        return lost
    return lost_edges(n, tail, [all_but(m, better), array("i", better)], second)


def all_but(m: int, lost: list[int]) -> Array:
    """The numbers below m that are not lost, rising."""
    numbers, kept = identity(m), ints(0)
    for before, e in pairwise([-1, *sorted(lost), m]):
        kept += numbers[before + 1 : e]
    return kept


SMALL = 1000  # edges


def with_ticks(found: list[Core], tick: Tick) -> Iterator[tuple[Core, Tick]]:
    """Each core, with a share of the progress that suits its size."""
    sizes = [len(core.weight) for core in found]
    return zip(found, shares(tick, sizes, sum(sizes)), strict=True)


def attempts(core: Core, effort: int, tick: Tick) -> Iterator[Tick]:
    """A share of the progress for each attempt that the effort buys."""
    count = effort * (2 if len(core.weight) <= SMALL else 1)
    return shares(tick, (1 for _ in range(count)), count)


def planar_subgraph(
    n: int, tail: Array, effort: int, seed: int, report: Report | None = None
) -> Array:
    """Return the edges of a maximal planar subgraph of a multigraph, rising."""
    tick, gone = ticker(report), []
    for core, share in with_ticks(cores(n, tail), tick):
        random, bound = Random(seed), block_bound(core.n, core.tail)
        best: list[int] = []
        for step in attempts(core, effort, share):
            lost = light_loss(core, random, step)
            edges = [d >> 1 for e in lost for d in core.cut(e)]
            best = min(best or edges, edges, key=len)
            if len(best) == bound:
                break
        gone += best
    tick(1)
    return all_but(len(tail) // 2, gone)
