# Tangled from book/7-diagrams/05-the-fewest-bends.md. Edit it there.
"""The angles and bends of an orthogonal drawing, by Tamassia's network."""

from typing import NamedTuple

import numpy as np

from planarity._core.maps import face_cycles
from planarity._diagrams.flows import Pipe, cheapest_flow
from planarity._plane.vectors import Net, Vector, as_flat

LEFT, RIGHT = 1, -1


class Shape(NamedTuple):
    """An orthogonal drawing without its lengths. Each list is by dart."""

    angle: list[int]  # in its corner, in right angles
    turns: list[int]  # its left turns less its right turns, apart from hooks
    hook: list[int]  # LEFT or RIGHT if it begins with a hook, and otherwise 0


def few_bends(net: Net, boxes: int, outer: int) -> Shape:
    """A shape of a connected plane map whose first `boxes` vertices may have hooks."""
    at_box = (net.tail < boxes).astype(int)
    flow = turning_flow(net, outer, np.array([at_box, at_box]))
    if (flow % 1).any():
        # Allow hooks without rivals, and find the flow again
        undecided = net.tail[(flow[-2:] % 1).any(axis=0)]
        left = np.where(np.isin(net.tail, undecided), 0, flow[-2])
        right = at_box * (1 - left) * (1 - left[net.after])
        flow = turning_flow(net, outer, np.array([left, right]))
    # Read the shape off the flow
    wide, wider, bend, left, right = flow.astype(int)
    angle = 1 + wide + wider - right - left[net.after]
    turns = bend - bend[np.arange(len(bend)) ^ 1]
    return Shape(angle.tolist(), turns.tolist(), (left - right).tolist())


def turning_flow(net: Net, outer: int, allowed: Vector) -> Vector:
    """A cheapest flow, with a row for each kind of pipe and a column for each dart."""
    tail, darts = net.tail.tolist(), range(len(net.tail))
    face = [net.n + f for f in face_cycles(as_flat(net.after))[1]]
    supply = (4 - np.bincount(tail + face)).tolist()
    supply[face[outer]] -= 8
    # Lay the pipes for angles and bends
    bend = 5 * len(darts)
    pipes = [Pipe(tail[d], face[d], 0, 1) for d in darts]
    pipes += [Pipe(tail[d], face[d], 1) for d in darts]
    pipes += [Pipe(face[d], face[d ^ 1], bend) for d in darts]
    # Lay the pipes for hooks, and pair the rivals
    suits = suiting_hooks(net)
    for hook, capacities in zip((LEFT, RIGHT), allowed.tolist(), strict=True):
        for d in darts:
            source = face[d if hook == LEFT else d ^ 1]
            pipes.append(Pipe(source, tail[d], bend + 1 + (hook != suits[d]), capacities[d]))
    lefts, rights = 3 * len(darts), 4 * len(darts)
    rivals = [(rights + d, lefts + e) for d in darts for e in (d, int(net.after[d]))]
    return cheapest_flow(supply, pipes, rivals).reshape(-1, len(darts))


def suiting_hooks(net: Net) -> dict[int, int]:
    """The hooks that would spread the darts of each vertex evenly over its sides."""
    suits: dict[int, int] = {}
    for d, k in enumerate(np.bincount(net.tail)[net.tail].tolist()):
        along = 0  # the way through the quarter, which has length k
        while d not in suits:
            suits[d] = 0 if along < 4 else LEFT if 2 * along < k + 4 else RIGHT
            d, along = int(net.after[d]), (along + 4) % k
    return suits
