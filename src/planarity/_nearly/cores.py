# Tangled from book/6-nearly/04-stripping-a-graph.md. Edit it there.
"""The parts of a graph on which its crossings depend."""

from typing import NamedTuple

from planarity._core.arrays import (
    bucket_sort,
    darts_by_vertex,
    gather,
    identity,
    ints,
    owner,
)
from planarity._core.search import blocks
from planarity._methods.left_right import decide
from planarity._types import NONE, Array, Index, Ints, Wide


class Part(NamedTuple):
    """Some edges of a graph, as a flat graph of their own."""

    tail: Array
    old: Array  # by vertex: its number in the whole graph
    edges: Array  # by edge: the same, rising


def take_apart(n: Index, tail: Ints, group: Array, groups: Index) -> list[Part]:
    """Return a part for each group of edges, in linear time."""
    edges, start = bucket_sort(identity(len(group)), group, groups)
    new: Ints = ints(n, NONE)
    parts = []
    for k in range(groups):
        chosen: Ints = edges[start[k] : start[k + 1]]
        renamed: Ints = ints(2 * len(chosen))
        old = ints(0)
        for d in range(len(renamed)):
            v = tail[2 * chosen[d >> 1] + (d & 1)]
            if new[v] == NONE:
                new[v] = len(old)
                old.append(v)
            renamed[d] = new[v]
        for v in old:
            new[v] = NONE
        parts.append(Part(owner(renamed), old, owner(chosen)))
    return parts


class Core(NamedTuple):
    """A simple block that is not planar, and has no vertex of degree 2."""

    n: int
    tail: Array
    weight: Array  # by edge: the size of its cut
    last: Array  # by edge: the last dart of its cut, in the block
    following: Array  # by dart of the block: the next one of its cut, in a ring
    edges: Array  # by edge of the block: its number in the graph
    wheel: tuple[int, ...] = ()  # a dart of each edge that nothing may cross

    def cut(self, e: int) -> list[int]:
        """The darts of the graph that the edge e stands for, from left to right."""
        darts, d = [], self.last[e]
        for _ in range(self.weight[e]):
            d = self.following[d]
            darts.append(2 * self.edges[d >> 1] + (d & 1))
        return darts


def cores(n: Index, tail: Array) -> list[Core]:
    """Return the core of each block that is not planar."""
    if decide(n, tail, False).planar:
        return []
    count, block = blocks(n, tail)
    return [
        strip(part)
        for part in take_apart(n, tail, block, count)
        if len(part.edges) >= 9 and not decide(len(part.old), part.tail, False).planar
    ]


def strip(block: Part) -> Core:
    """Merge edges in parallel and in series, in a block that is not planar."""
    n: Wide = len(block.old)
    tail: Ints = block.tail
    # Let each edge stand for itself
    mate: Ints = ints(len(tail))  # the dart at the other end; NONE once merged away
    weight: Ints = ints(len(tail), 1)
    last: Ints = identity(len(tail))
    following: Ints = identity(len(tail))
    for d in range(len(tail)):
        mate[d] = d ^ 1
    lists = darts_by_vertex(n, tail)
    darts: Ints = lists[0]
    start: Ints = lists[1]
    degree: Ints = ints(n)
    for d in range(len(tail)):
        degree[tail[d]] += 1
    between: dict[int, int] = {}  # by pair of ends: the dart at the lesser
    fresh = list(range(len(tail) - 2, -1, -2))
    series = [v for v in range(n) if degree[v] == 2]
    while fresh or series:
        if fresh:
            # Enter a fresh edge, or merge it with a parallel one
            a: Index = fresh.pop()
            a = a if tail[a] < tail[mate[a]] else mate[a]
            b: Index = between.setdefault(tail[a] * n + tail[mate[a]], a)
            if b != a:
                for x, y in ((a, b), (mate[a], mate[b])):
                    p, q = last[x], last[y]
                    following[p], following[q], last[y] = following[q], following[p], p
                    weight[y], mate[x] = weight[y] + weight[x], NONE
                    degree[tail[x]] -= 1
                    if degree[tail[x]] == 2:
                        series.append(tail[x])
        else:
            # Merge the two edges at a vertex of degree 2 into a fresh one
            v: Index = series.pop()
            a, b = [d for d in lists[0][start[v] : start[v + 1]] if mate[d] != NONE]
            if weight[b] < weight[a]:
                a, b = b, a
            x, y = mate[a], mate[b]
            mate[x], mate[y], mate[a], mate[b] = y, x, NONE, NONE
            weight[y], last[y] = weight[a], last[a]
            fresh.append(x)
    # Gather the edges that are left into a core
    ends: Ints = ints(len(tail))
    left: Ints = ints(len(tail) // 2)
    m: Index = 0
    queue = [owner(degree).index(max(owner(degree)))]
    number: Ints = ints(n, NONE)
    number[queue[0]] = 0
    for v in queue:
        for i in range(start[v], start[v + 1]):
            d = darts[i]
            if mate[d] != NONE:
                w = tail[mate[d]]
                if number[w] == NONE:
                    number[w] = len(queue)
                    queue.append(w)
                if number[w] > number[v]:
                    ends[2 * m], ends[2 * m + 1], left[m] = number[v], number[w], d
                    m += 1
    cuts = gather(weight, left[:m]), gather(last, left[:m]), owner(following)
    return Core(len(queue), owner(ends)[: 2 * m], *cuts, block.edges)
