# Tangled from book/engine-room/84-watching-the-sweep.md. Edit it there.
"""A copy of a PQ-tree as it was at one moment, for an observer."""

from collections.abc import Iterator, Sequence
from typing import Any, NamedTuple

from planarity._types import NONE


class Node(NamedTuple):
    """A node and all that is above it."""

    kind: str  # "P", "Q" or "leaf"; a direction indicator is a "Q" without children
    leaf: int  # which leaf it is, or NONE
    children: "tuple[Node, ...]" = ()
    mark: str = "empty"  # its status, which means something only during a reduction
    tag: int = NONE
    leftward: bool = False  # whether its port 0 is on the right

    def walk(self) -> "Iterator[Node]":
        """This node and those above it, parents first and from left to right."""
        yield self
        for child in self.children:
            yield from child.walk()

    def leaves(self) -> list[int]:
        """The leaves from left to right."""
        return [node.leaf for node in self.walk() if node.kind == "leaf"]

    def nested(self, names: Sequence[str]) -> Any:
        """The tree as tuples (P-nodes), lists (Q-nodes) and the names of leaves."""
        row = [child.nested(names) for child in self.children]
        return row if self.kind == "Q" else tuple(row) if self.kind == "P" else names[self.leaf]

    def text(self, names: Sequence[str]) -> str:
        """The tree in brackets, with its tags."""
        tag = "" if self.tag == NONE else f"{self.tag + 1}{'><'[self.leftward]}"
        row = " ".join(child.text(names) for child in self.children)
        if self.kind == "leaf":
            return tag + names[self.leaf]
        return tag + (f"({row})" if self.kind == "P" else f"[{row}]" if row else "*")
