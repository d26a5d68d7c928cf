# Tangled from book/6-nearly/07-planarizing-any-graph.md. Edit it there.
"""A drawing of any multigraph with few crossings."""

from collections.abc import Sequence
from random import Random

from planarity._core.arrays import gather, subgraph
from planarity._errors import InputError
from planarity._nearly.assembly import Planarized, assemble
from planarity._nearly.bounds import block_bound
from planarity._nearly.cores import Core, cores
from planarity._nearly.greedy import lost_edges, shuffled
from planarity._nearly.insertion import best_route
from planarity._nearly.progress import Report, Tick, shares, ticker
from planarity._nearly.sketch import MOST_CROSSINGS, Sketch, too_dense
from planarity._nearly.subgraph import (
    LARGE,
    SMALL,
    all_but,
    attempts,
    light_loss,
    with_ticks,
)
from planarity._nearly.wheel import cleared, wheel_first, with_wheel
from planarity._types import Array


def planarize(
    n: int,
    tail: Array,
    effort: int,
    seed: int,
    report: Report | None = None,
    most: int = MOST_CROSSINGS,
    wheel: Sequence[int] = (),
) -> Planarized:
    """Return a planarization of a multigraph, with few crossings."""
    tick, found = ticker(report), cores(n, tail)
    # Refuse a core that the crossing lemma puts beyond the limit
    for core in found:
        m = len(core.weight)
        if m >= 4 * core.n and m**3 > 64 * core.n**2 * most:
            raise too_dense(most)
    crossed: dict[int, list[int]] = {}
    for core, share in with_ticks(found, tick):
        weighted = with_wheel(core, wheel) if wheel else core
        best = best_sketch(weighted, effort, Random(seed), share, most)
        # Carry the crossings of the core over to the graph
        for e in range(len(core.weight)):
            if darts := best.crossed_by(2 * e):
                met = [d >> 1 for c in darts for d in core.cut(c >> 1)[:: 1 if c & 1 else -1]]
                for d in core.cut(e):
                    crossed[d >> 1] = met[::-1] if d & 1 else met
    drawn = assemble(n, tail, crossed)
    tick(1)
    return drawn


def best_sketch(
    core: Core, effort: int, random: Random, tick: Tick, most: int = MOST_CROSSINGS
) -> Sketch:
    """Make attempts until the effort is spent, or the lower bound is met."""
    m, bound = len(core.weight), block_bound(core.n, core.tail)
    best: list[Sketch] = []
    for step in attempts(core, effort, tick):
        one, two, three = shares(step, [1, 1, 2], 4)
        # Let lost be what a planar subgraph of the core lacks
        if best and m <= SMALL:
            order = shuffled(m, random.getrandbits(31))
            lost = lost_edges(core.n, core.tail, wheel_first(core, [order]), one)
        else:
            lost = light_loss(core, random, one)
        # Make a first sketch, or give this attempt up
        try:
            sketch = first_sketch(core, lost, random, two, most)
        except InputError:
            if not best:
                raise
            continue
        improve(sketch, m, bound, three)
        best = [min([*best, sketch], key=lambda each: each.crossings)]
        if sketch.crossings == bound:
            break
    return best[0]


def first_sketch(
    core: Core, lost: list[int], random: Random, tick: Tick, most: int = MOST_CROSSINGS
) -> Sketch:
    """Draw the planar subgraph to suit one lost edge, and then draw the others."""
    edges, lost = all_but(len(core.weight), lost), random.sample(lost, len(lost))
    tail = subgraph(core.tail, edges)
    crossed: dict[int, list[int]] = {}
    if len(lost) == 1 or len(edges) <= LARGE:
        # Add the first lost edge to the others, with its best route
        e = lost.pop(0)
        ends = core.tail[2 * e : 2 * e + 2]
        route = best_route(core.n, tail, gather(core.weight, edges), *ends)
        crossed = {len(edges): route} | {f: [len(edges)] for f in route}
        tail += ends
        edges.append(e)
    drawn = assemble(core.n, tail, crossed)
    drawn = drawn._replace(original=gather(edges, drawn.original))
    drawn = cleared(drawn, core.wheel) if core.wheel else drawn
    sketch = Sketch(core.n, core.tail, core.weight, drawn, random.getrandbits(31))
    for i, e in enumerate(lost):
        sketch.draw(2 * e)
        if sketch.crossings > most:
            raise too_dense(most)
        tick((i + 1) / len(lost))
    return sketch


SLICE = 1_000_000  # work between two ticks: about a hundredth of a second
MOST_WORK = 6_000_000


def improve(sketch: Sketch, m: int, bound: int, tick: Tick) -> None:
    """Move stars for a while, then shorten the m edges until no crossing is needless."""
    work = min(3000 * (m + 2 * sketch.crossings), MOST_WORK)
    for done in range(0, work, SLICE):
        if sketch.crossings > bound:
            sketch.stir(min(SLICE, work - done))
            tick(done / work)
    before, spent = None, 0
    while before != sketch.crossings:
        before, c = sketch.crossings, 0
        while c < 2 * m:
            c, spent = sketch.shorten(c, spent < MOST_WORK, SLICE), spent + SLICE
            tick(1)
