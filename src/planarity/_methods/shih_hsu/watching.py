# Tangled from book/engine-room/90-film-of-the-frame.md. Edit it there.
"""Run the method of Shih and Hsu for an observer."""

from planarity._methods.answer import Observer
from planarity._methods.shih_hsu.frames import Frames
from planarity._methods.shih_hsu.notation import Notation
from planarity._types import NONE


def watch(frames: Frames, tree: Notation, observe: Observer) -> bool:
    """Do what `frames.run` does, and report the frame after each vertex."""
    order = tree.order
    for w in reversed(range(len(order))):
        if not frames.run(w):
            _, crowded, circuit, _ = frames.impasse()
            place = circuit if crowded == NONE else [crowded]
            observe("Add a vertex", w=order[w], stuck=[order[v] for v in place])
            return False
        circuits = [[order[v] for v in circuit] for circuit in frames.circuits()]
        observe("Add a vertex", w=order[w], circuits=circuits)
    return True
